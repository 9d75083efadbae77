"""What a homework problem is: numbers to deal, a statement, a procedure, and which of its lines are asked."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from enum import Enum, auto
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.homework.extracts import table_extracts
from nautika_lib.homework.variants import Draw, kept_for_practice, student_key
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Line, Worksheet

Givens = Mapping[str, str]
"""A variant: every value as text, exactly as the statement prints it and the procedure then reads it."""

Values = Mapping[str, Any]
"""The lines so far, by key; within a tagged part, without the tag too. The line in hand has its right value."""

_ATTEMPTS = 5000


@dataclass(frozen=True)
class Mistake:
    advice: str
    """Names the mistake without giving a value. Mistakes with the same advice are charged once in a problem."""
    value: Callable[[Values], Any]
    """What the line would then be, or None if the advice would not be true of these numbers."""


@dataclass(frozen=True)
class Misreading:
    """A mistake that is made once, often in a line that is not asked, and shows in the lines worked from it."""

    advice: str
    lines: Mapping[str, Callable[[Values], Any]]
    """What each of these lines would then be, or None to leave it. A key without a tag stands for every tag."""


class Sign(Enum):
    REQUIRED = auto()
    OPTIONAL = auto()
    """A rule fixes it, so a size without a sign is taken as meant; the next line shows how it was applied."""
    IGNORED = auto()
    """Honest ways of working disagree about it."""


@dataclass(frozen=True)
class Ask:
    key: str
    mistakes: tuple[Mistake, ...] = ()
    _: KW_ONLY
    steps: float = 1
    """By how many units of its last digit an honest answer may differ."""
    sign: Sign = Sign.REQUIRED
    label: str = ""
    """For a line whose own meaning is too vague to ask by, or differs from one student to the next."""
    whose: str = ""
    """Tells this line from its twin, as in "the second star"."""

    def called(self, sheet: Worksheet) -> str:
        """What the line is, in words that can stand alone."""
        label = self.label or sheet[self.key].meaning
        return f"{label} ({self.whose})" if self.whose else label

    def heading(self, sheet: Worksheet) -> str:
        """The book's symbol and the label."""
        return f"{sheet[self.key].symbol}: {self.called(sheet)}"

    def mistaken_values(self, sheet: Worksheet) -> list[tuple[Any, str]]:
        """What each named mistake makes of this line on a faultless sheet, with its advice."""
        values = {line.key: line.value for line in sheet}
        so_far = values_at(sheet[self.key], sheet, values)
        mistaken = [(mistake.value(so_far), mistake.advice) for mistake in self.mistakes]
        return [(value, advice) for value, advice in mistaken if value is not None]


def values_at(line: Line, lines: Iterable[Line], values: Mapping[str, Any]) -> Values:
    """What a mistake in `line` is worked from: the `values` of the `lines` above it, and its own."""
    so_far = {}
    untagged = {}
    for each in lines:
        so_far[each.key] = each.value if each is line else values[each.key]
        if each.tag == line.tag:
            untagged[each.key.removesuffix(each.tag)] = so_far[each.key]
        if each is line:
            break
    return so_far | untagged


def tagged(tag: str, *asks: Ask, whose: str = "") -> tuple[Ask, ...]:
    """The same lines in the part of a worksheet that has this tag."""
    return tuple(replace(ask, key=f"{ask.key}_{tag}", whose=whose or ask.whose) for ask in asks)


@dataclass(frozen=True, kw_only=True, eq=False)
class Problem:
    name: str
    """Seeds the variants, so it never changes once released."""
    deal: Callable[[Draw], Givens | None]
    """None turns down a situation that is not usable, and another is drawn."""
    statement: str
    """With {fields} from the givens."""
    work: Callable[[Givens, Worksheet], object]
    asks: tuple[Ask, ...]
    misreadings: tuple[Misreading, ...] = ()
    by_calculator: bool = True
    """Whether a student may work sines and cosines for it, and so may have a calculator in radians."""
    almanac: Callable[[Givens], Iterable[Page]] = lambda givens: ()
    with_tables: bool = True
    """Whether the statement carries the rows of the tables that the model solution takes values from."""

    def variant(self, student_id: str | int, term: str = "") -> Givens:
        return self._deal((term, student_key(student_id)), practice=False)

    def practice_variant(self, number: int) -> Givens:
        return self._deal(("practice", str(number)), practice=True)

    def _deal(self, whose: tuple[str, str], practice: bool) -> Givens:
        for attempt in range(_ATTEMPTS):
            givens = self.deal(Draw((*whose, self.name, str(attempt))))
            if givens and not all(isinstance(value, str) for value in givens.values()):
                raise NautikaError(f"Problem {self.name} must deal every value as text, as the statement prints it.")
            if givens and kept_for_practice(givens) == practice:
                return givens
        raise NautikaError(
            f"Problem {self.name} turned down {_ATTEMPTS} situations in a row. Give it more to choose from."
        )

    def text(self, givens: Givens) -> str:
        return self.statement.format_map(givens)

    def solution(self, givens: Givens, *, rounded: bool = True) -> Worksheet:
        sheet = Worksheet(rounded=rounded)
        self.work(givens, sheet)
        return sheet

    def extracts(self, givens: Givens) -> tuple[Page, ...]:
        tables = table_extracts(self.solution(givens)) if self.with_tables else ()
        return (*self.almanac(givens), *tables)

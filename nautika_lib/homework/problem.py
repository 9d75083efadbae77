"""What a homework problem is: numbers to deal, a statement, a procedure, and which of its lines are asked."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from enum import Enum, auto
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.homework.variants import Draw, kept_for_practice, student_key
from nautika_lib.tables.catalogue import pages_used
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

Givens = Mapping[str, str]
"""A variant: every value as text, exactly as the statement prints it and the procedure then reads it."""

_ATTEMPTS = 5000


@dataclass(frozen=True)
class Mistake:
    advice: str
    """Names the mistake without giving a value."""
    value: Callable[[Mapping[str, Any]], Any]
    """What the line would then be, from the lines so far by key; this line's own key gives its right value."""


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

    def called(self, sheet: Worksheet) -> str:
        return self.label or sheet[self.key].meaning

    def mistaken_values(self, sheet: Worksheet) -> list[tuple[Any, str]]:
        """What each named mistake makes of this line on a faultless sheet, with its advice."""
        own = {each.key.removesuffix(each.tag): each.value for each in sheet if each.tag == sheet[self.key].tag}
        so_far = {each.key: each.value for each in sheet} | own
        return [(mistake.value(so_far), mistake.advice) for mistake in self.mistakes]


def tagged(tag: str, *asks: Ask) -> tuple[Ask, ...]:
    """The same lines in the part of a worksheet that has this tag."""
    return tuple(replace(ask, key=f"{ask.key}_{tag}") for ask in asks)


@dataclass(frozen=True, kw_only=True)
class Problem:
    name: str
    """Seeds the variants, so it never changes once released."""
    deal: Callable[[Draw], Givens | None]
    """None turns down a situation that is not usable, and another is drawn."""
    statement: str
    """With {fields} from the givens."""
    work: Callable[[Givens, Worksheet], object]
    asks: tuple[Ask, ...]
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
        tables = pages_used(self.solution(givens), rows=4, marked=False).pages if self.with_tables else ()
        return (*self.almanac(givens), *tables)

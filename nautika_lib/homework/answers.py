"""A typed answer against a line of a worksheet: its value, whether it agrees, and whether work can go on from it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Ask, Sign
from nautika_lib.notation.names import fold
from nautika_lib.notation.numbers import tidy
from nautika_lib.notation.units import Unit, WrongLetters
from nautika_lib.worksheet import Line

_LONGEST_ANSWER = 60


def tolerance(ask: Ask, unit: Unit) -> float:
    # The half step lets a calculator's unrounded value stand against our rounded one.
    return (ask.steps + 0.5001) * unit.step


def agree(first: Any, second: Any, ask: Ask, unit: Unit) -> bool:
    if not unit.step:
        return bool(first == second)
    return abs(unit.difference(first, second)) <= tolerance(ask, unit)


def is_bare_size(text: str, ask: Ask, unit: Unit) -> bool:
    """Whether the line's sign is left to the rule. A word such as south counts as a sign."""
    if ask.sign is not Sign.OPTIONAL:
        return ask.sign is Sign.IGNORED
    if any(words.split(text) for words in unit.sign_words):
        return False
    return not tidy(text).rpartition("=")[2].lstrip("≈~ ").startswith(("+", "-"))


@dataclass(frozen=True)
class Readings:
    """All that a typed text can mean in one unit. It is read once, however many workings it is held against."""

    unit: Unit
    values: list[tuple[Any, bool]]
    """Each with whether it is a bare size."""
    errors: list[NautikaError]

    @classmethod
    def of(cls, text: str, ask: Ask, line: Line) -> "Readings":
        if len(text) > _LONGEST_ANSWER:
            return cls(line.unit, [], [NautikaError(f"Write only the value, like {line.unit.example}")])
        values = []
        errors = []
        for spelling in _spellings(text, line):
            try:
                values.append((line.unit.read(spelling), is_bare_size(spelling, ask, line.unit)))
            except NautikaError as error:
                errors.append(error)
        return cls(line.unit, values, errors)

    def meant(self, ask: Ask, line: Line) -> Any:
        """The value that the student meant. Where the text has two honest readings, the line's own value chooses."""
        if not self.values:
            wrong_letters = [error for error in self.errors if isinstance(error, WrongLetters)]
            likeliest = [error for error in wrong_letters if _is_of_the_same_order(error.size, line)]
            raise (likeliest or wrong_letters or self.errors)[0]
        signed = [math.copysign(value, line.value) if is_bare else value for value, is_bare in self.values]
        if len(signed) == 1:
            return signed[0]
        right = [value for value in signed if agree(value, line.value, ask, line.unit)]
        of_the_same_order = [value for value in signed if _is_of_the_same_order(value, line)]
        return (right or of_the_same_order or signed)[0]


def read_answer(text: str, ask: Ask, line: Line) -> Any:
    return Readings.of(text, ask, line).meant(ask, line)


def _spellings(text: str, line: Line) -> Iterator[str]:
    """The text itself, and then whatever else it could mean."""
    yield text
    tidied = tidy(text)
    value = _without_symbol(tidied, line)
    if value != tidied:
        yield value
    if line.unit.step:
        yield from line.unit.respell(value)


def _without_symbol(text: str, line: Line) -> str:
    """The value alone, from Vp = 26°09.7′ or ≈ 26°09.7′."""
    name, equals, value = text.partition("=")
    own_names = (fold(line.symbol), fold(line.key), fold(line.key.removesuffix(line.tag)), "")
    if equals and fold(name) in own_names:
        text = value
    return text.lstrip("≈~ ")


def _is_of_the_same_order(value: Any, line: Line) -> bool:
    return not line.unit.step or abs(line.value) / 10 <= abs(value) <= abs(line.value) * 10


def is_possible(value: Any, unit: Unit) -> bool:
    return not unit.step or abs(value) <= unit.most


def is_trivial(value: Any, unit: Unit) -> bool:
    """Zero, or exactly a right angle: what follows from those takes no work."""
    if not unit.step:
        return False
    # A slip in whole degrees can land on 90° by chance, but hardly one in degrees and minutes.
    if unit.in_degrees_and_minutes:
        value = math.remainder(value, 90)
    elif unit.period:
        value = math.remainder(value, unit.period)
    return abs(value) < unit.step / 2

"""A typed answer against a line of a worksheet: its value, whether it agrees, and whether work can go on from it."""

import math
from collections.abc import Iterator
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


def read_answer(text: str, ask: Ask, line: Line) -> Any:
    """The value that the student meant. Where the text has two honest readings, the line's own value chooses."""
    if len(text) > _LONGEST_ANSWER:
        raise NautikaError(f"Write only the value, like {line.unit.example}")
    readings = []
    errors = []
    for spelling in _spellings(text, line):
        try:
            value = line.unit.read(spelling)
        except NautikaError as error:
            errors.append(error)
            continue
        if is_bare_size(spelling, ask, line.unit):
            value = math.copysign(value, line.value)
        if agree(value, line.value, ask, line.unit):
            return value
        readings.append(value)
    if not readings:
        wrong_letters = [error for error in errors if isinstance(error, WrongLetters)]
        likeliest = [error for error in wrong_letters if _is_of_the_same_order(error.size, line)]
        raise (likeliest or wrong_letters or errors)[0]
    of_the_same_order = [value for value in readings if _is_of_the_same_order(value, line)]
    return (of_the_same_order or readings)[0]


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
    """Zero, or an angle whose sine or cosine is zero: what follows from those takes no work."""
    if not unit.step:
        return False
    if unit.label == "°":
        value = math.remainder(value, 90)
    return abs(value) < unit.step / 2

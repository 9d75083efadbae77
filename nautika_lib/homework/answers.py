"""A typed answer against a line of a worksheet: its value, whether it agrees, and whether work can go on from it."""

import math
import re
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Ask, Sign
from nautika_lib.notation.numbers import tidy
from nautika_lib.notation.units import Unit
from nautika_lib.worksheet import Line

_LONGEST_ANSWER = 60


def tolerance(ask: Ask, unit: Unit) -> float:
    # The half step lets a calculator's unrounded value stand against our rounded one.
    return (ask.steps + 0.5001) * unit.step


def agree(first: Any, second: Any, ask: Ask, unit: Unit) -> bool:
    if not unit.step:
        return bool(first == second)
    return abs(unit.difference(first, second)) <= tolerance(ask, unit)


def is_bare_size(text: str, ask: Ask) -> bool:
    """Whether the line's sign is left to the rule."""
    if ask.sign is Sign.OPTIONAL:
        return not tidy(text).startswith(("+", "-"))
    return ask.sign is Sign.IGNORED


def read_answer(text: str, ask: Ask, line: Line) -> Any:
    if len(text) > _LONGEST_ANSWER:
        raise NautikaError(f"Write only the value, like {line.unit.example}")
    if line.unit.label.startswith("m") and abs(line.value) >= 1000:
        # In so many metres, the mark in 2,966 can only be for thousands.
        text = re.sub(r"^(\d{1,3})[.,](?=\d{3}(?!\d))", r"\1", text)
    value = line.unit.read(text)
    if is_bare_size(text, ask):
        return math.copysign(value, line.value)
    return value


def is_possible(value: Any, unit: Unit) -> bool:
    return not unit.step or abs(value) <= unit.most


def is_trivial(value: Any, unit: Unit) -> bool:
    """Zero, or an angle whose sine or cosine is zero: what follows from those takes no work."""
    if not unit.step:
        return False
    if unit.label == "°":
        value = math.remainder(value, 90)
    return abs(value) < unit.step / 2

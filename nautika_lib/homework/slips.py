"""Mistakes that can happen in any problem, and the advice for each."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from nautika_lib.calculator import Calculator
from nautika_lib.homework.answers import is_bare_size
from nautika_lib.homework.problem import Sign
from nautika_lib.homework.working import Attempt, Habit
from nautika_lib.notation.numbers import OneOrMany, plain
from nautika_lib.notation.units import Unit

IN_RADIANS = "Your calculator is set to radians. Set it to degrees (DEG), and check that sin 30 gives 0.5."
IN_DECIMALS = "Minutes read as decimals: a degree has 60 minutes, so 10°30′ is 10.5°, not 10.30°."
IN_MINUTES = "Decimals read as minutes: multiply the calculator's fraction of a degree by 60."
CARRY_OF_100 = "A carry went wrong: a degree is 60 minutes, not 100."
CARRY_OF_100_IN_TIME = "A carry went wrong: an hour is 60 minutes and a minute is 60 seconds, not 100."
_APPLIED_BACKWARD = "The size of {symbol} is right, but it was applied the wrong way. Check its sign."
_WRONG_SIGN = "The size is right, but the sign or the name is wrong."
_WRONG_WAY_ROUND = "The angle was counted the wrong way round, or its sign or name is wrong."
_WHOLE_DEGREES = "The minutes are right. Check the whole degrees, and any carry into them."
_SURPLUS = 100 - 60
"""What a carry of 100 puts in or leaves out."""


def minutes_as_decimals(angle: OneOrMany) -> OneOrMany:
    """45°24.9′ keyed in as 45.249."""
    fraction, whole = np.modf(angle)
    return plain(whole + fraction * 0.6)


def _minutes_keyed_as_decimals(attempt: Attempt) -> Calculator:
    """Angles that the sheet has in decimal degrees, such as a course, are keyed in correctly."""
    sizes = [
        abs(line.value) for line in attempt.solution if line.unit.label == "°" and not line.unit.in_degrees_and_minutes
    ]

    def key_in(angle: Any) -> Any:
        if np.ndim(angle) == 0 and abs(angle) in sizes:
            return np.radians(angle)
        return np.radians(minutes_as_decimals(angle))

    return Calculator(key_in=key_in)


def habits(attempt: Attempt) -> list[Habit]:
    """The faulty ways of working that are worth trying on this attempt, the most particular first."""
    found = [Habit(each.advice, misreading=each) for each in attempt.problem.misreadings]
    for key, ask in attempt.asks.items():
        typed = attempt.typed.get(key)
        line = attempt.solution[key]
        if ask.sign is Sign.OPTIONAL and typed and is_bare_size(typed, ask, line.unit):
            found.append(Habit(_APPLIED_BACKWARD.format(symbol=line.symbol), applied_backward=key))
    if attempt.problem.by_calculator:
        found.append(Habit(IN_RADIANS, Calculator(key_in=plain, read_off=plain)))
    if attempt.problem.by_calculator and any(line.unit.in_degrees_and_minutes for line in attempt.solution):
        found.append(Habit(IN_DECIMALS, _minutes_keyed_as_decimals(attempt)))
    return found


def sixties_as_hundreds(value: Any, right: Any, unit: Unit, tolerance: float) -> Iterator[str]:
    """Advice for counting in hundreds where there are sixties. That is one misunderstanding, however often it shows."""
    if not unit.step:
        return
    miss = abs(unit.difference(value, right))
    if unit.in_degrees_and_minutes:
        # 45°24.9′ may have been cut to 45.25.
        has_two_decimals = math.isclose(value, round(value, 2), abs_tol=1e-9)
        slack = 0.0051 if has_two_decimals else tolerance
        if abs(unit.difference(value, minutes_as_decimals(right))) <= slack:
            yield IN_DECIMALS
        fraction, whole = math.modf(right)
        if abs(unit.difference(value, whole + fraction / 0.6)) <= tolerance / 0.6:
            yield IN_MINUTES
        if abs(miss - _SURPLUS / 60) <= tolerance:
            yield CARRY_OF_100
    elif unit.label == "′" and abs(miss - _SURPLUS) <= tolerance:
        yield CARRY_OF_100
    elif unit.label == "s":
        in_seconds = unit.step < 60 and abs(miss - _SURPLUS) <= tolerance
        in_minutes = abs(miss - 60 * _SURPLUS) <= tolerance
        if in_seconds or in_minutes:
            yield CARRY_OF_100_IN_TIME


def slip_of_the_pen(value: Any, right: Any, unit: Unit, tolerance: float) -> str | None:
    """Advice for an accident, which is charged each time that it happens."""
    if not unit.step:
        return None
    if abs(unit.difference(value, -right)) <= tolerance:
        return _WRONG_WAY_ROUND if unit.period else _WRONG_SIGN
    miss = abs(unit.difference(value, right))
    if unit.in_degrees_and_minutes and abs(miss - round(miss)) <= tolerance:
        return _WHOLE_DEGREES
    return None

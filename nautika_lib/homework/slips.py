"""What to make of a wrong value on any line: a slip that can be named, a near miss, a wild one, or nonsense."""

import math
from enum import Enum, auto
from typing import Any

from nautika_lib.notation.units import Unit

_FARTHEST_DEGREES = 20
_NEAR_STEPS = 100
_IN_DECIMALS = "Minutes read as decimals: a degree has 60 minutes, so 10°30′ is 10.5°, not 10.30°."
_IN_MINUTES = "Decimals read as minutes: multiply the calculator's fraction of a degree by 60."


class Miss(Enum):
    NEAR = auto()
    WILD = auto()
    NONSENSE = auto()


def minutes_as_decimals(angle: float) -> float:
    """45°24.9′ keyed in as 45.249."""
    fraction, whole = math.modf(angle)
    return whole + fraction * 0.6


def common_slip(value: Any, right: Any, unit: Unit, tolerance: float) -> str | None:
    """Advice for a slip that could happen on any line."""
    if not unit.step:
        return None

    def equals(slipped: float, slack: float = tolerance) -> bool:
        return abs(unit.difference(value, slipped)) <= slack

    miss = abs(unit.difference(value, right))
    if equals(-right):
        return "It was counted the wrong way round, or its sign or name is the wrong one."
    if not unit.in_degrees_and_minutes:
        return None
    two_decimals = math.isclose(value, round(value, 2), abs_tol=1e-9)
    if equals(minutes_as_decimals(right), 0.0051 if two_decimals else tolerance):
        return _IN_DECIMALS
    fraction, whole = math.modf(right)
    if equals(whole + fraction / 0.6, tolerance / 0.6):
        return _IN_MINUTES
    if abs(miss - 40 / 60) <= tolerance:
        return "A carry went wrong: a degree is 60 minutes, not 100."
    if miss <= _FARTHEST_DEGREES and abs(miss - round(miss)) <= tolerance:
        return "Check the whole degrees, and any carry into them."
    return None


def size_of_miss(value: Any, right: Any, unit: Unit, tolerance: float) -> Miss:
    if not unit.step:
        return Miss.WILD
    miss = abs(unit.difference(value, right))
    large = unit.in_degrees_and_minutes or unit.period
    if value == 0:
        return Miss.NONSENSE
    if miss <= max(min(_NEAR_STEPS * unit.step, math.inf if large else abs(right) / 4), 4 * tolerance):
        return Miss.NEAR
    # A whole number of degrees would turn the sums and sines that follow into gifts.
    if unit.in_degrees_and_minutes and value % 1 == 0:
        return Miss.NONSENSE
    farthest = max(unit.period / 18, _FARTHEST_DEGREES) if large else max(3 * abs(right), _NEAR_STEPS * unit.step)
    return Miss.WILD if miss <= farthest else Miss.NONSENSE

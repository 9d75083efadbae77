"""The mistakes that can be made with more than one of the short tables."""

import math
from collections.abc import Callable

from nautika_lib.homework.problem import Mistake, Values
from nautika_lib.notation.numbers import round_to
from nautika_lib.reduction.entries import first_quadrant

Place = Callable[[float, float], tuple[float, float]]
"""From the two arguments of an entry to the column and the row that a student goes to."""

_ROUNDS_TO_ZERO = 0.05

CUT_OFF = "The minutes were cut off. Enter the table with the nearest whole degree: 30′ or more goes up."
_TENTHS_ADDED = (
    'The tenths of a minute were added. When your minutes are in the heading "or", subtract the part for the tenths.'
)


def cut_off(across: float, down: float) -> tuple[float, float]:
    return math.floor(across), math.floor(down)


def swapped(across: float, down: float) -> tuple[float, float]:
    """An argument over 90° stays over 90°, so that the signs are those of the right entry."""
    column = first_quadrant(round_to(down, 1))
    row = round_to(across, 1)
    return column, 180 - row if down > 90 else row


def reversed_if(key: str, advice: str, applies: Callable[[Values], bool] = lambda v: True) -> Mistake:
    """The line with the wrong sign or name, for the students whose numbers the advice is true of."""
    return Mistake(advice, lambda v: -v[key] if applies(v) else None)


def tenths_added(key: str, minutes_key: str) -> Mistake:
    """After rounding up, 34.3′ leaves out 26′ − 0.3′. This takes 26′ + 0.3′."""

    def value(v: Values) -> float | None:
        left_out = -v[minutes_key]
        if left_out < 1:
            return None
        whole = math.ceil(round(left_out, 1))
        tenths = whole - left_out
        return v[key] * (whole + tenths) / left_out

    return Mistake(_TENTHS_ADDED, value)


def triangle_in_radians(column: float, row: float) -> tuple[float, float, float]:
    """The three formulas of chapter 17, worked on a calculator that is set to radians."""
    perpendicular = math.asin(math.sin(row) * math.cos(column))
    from_pole = arctangent(math.cos(row), math.tan(column))
    angle = arctangent(1, math.tan(row) * math.sin(column))
    return perpendicular, from_pole, round_to(angle, 0.1)


def unless_zero(angle: float, added_to: float | None = None) -> float | None:
    """None for an angle, or a sum with it, that is written as zero. Almost any fault can give a zero."""
    if abs(angle) < _ROUNDS_TO_ZERO:
        return None
    if added_to is not None and abs(added_to + angle) < _ROUNDS_TO_ZERO:
        return None
    return angle


def arctangent(top: float, bottom: float) -> float:
    """In radians, as a calculator gives it."""
    return math.atan(top / bottom) if bottom else math.pi / 2

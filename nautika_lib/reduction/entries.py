"""What the short tables have in common: one right triangle solved for whole degrees, and minutes times a cosine."""

import numpy as np

from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.spherical import arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Entry


def perpendicular(column: Numbers, row: Numbers) -> Numbers:
    """sin P = sin s cos φ"""
    return arcsin(sin(row) * cos(column))


def foot_from_pole(column: Numbers, row: Numbers) -> Numbers:
    """tan R = cos s cot φ"""
    return arctan2(sin(90 - row) * cos(column), sin(column))


def angle_at_top(column: Numbers, row: Numbers) -> Numbers:
    """cot ω₁ = tan s sin φ"""
    return arctan2(sin(90 - row), sin(row) * sin(column))


def first_quadrant(angle: Numbers) -> Numbers:
    """The row, 0° to 90°, that an angle of any size or sign is found in."""
    return 90 - abs(90 - abs(wrap_180(angle)))


def sign_of(positive: Numbers) -> Numbers:
    return np.where(positive, 1, -1)


def second_angle(printed: Numbers, sum_entered: Numbers) -> Numbers:
    """ω₂ with its sign: minus when R + δ is over 90°, and counted from 180° when R + δ is negative."""
    signed = printed * sign_of(abs(sum_entered) <= 90)
    return np.where(sum_entered < 0, wrap_180(180 - signed), signed)


def circular(semicircular: Numbers, north: Numbers, east: Numbers) -> Numbers:
    """The azimuth from north through east, from one counted from the pole named toward the side named."""
    return wrap_360(np.where(north, 0, 180) + semicircular * sign_of(np.equal(north, east)))


def minutes_times_cosine(angle: Numbers, minutes: Numbers) -> Numbers:
    return minutes * cos(angle)


def from_table_ii(minutes: Numbers, angle: Numbers, interpolate: bool = False) -> tuple[Numbers, tuple[Entry, ...]]:
    """`minutes` × cos `angle` as it is taken out: one entry for the whole minutes and another for the tenths."""
    row, size = first_quadrant(angle), round_to(abs(minutes), 0.1)
    whole = np.floor(size)
    tenths, nearest = round_to(size - whole, 0.1), round_to(row, 1)

    def printed(row: Numbers, column: Numbers) -> Numbers:
        return round_to(minutes_times_cosine(row, column), 0.1)

    if interpolate:
        below = np.floor(row)
        main = printed(below, whole) + (row - below) * (printed(below + 1, whole) - printed(below, whole))
    else:
        row, main = nearest, printed(nearest, whole)
    value = round_to(main + printed(nearest, tenths), 0.1) * np.sign(minutes) * sign_of(cos(angle) >= 0)
    entries = Entry("42b", (row, whole)), Entry("42b", (nearest, tenths))
    return value, tuple(entry for entry in entries if np.any(entry.arguments[1]))

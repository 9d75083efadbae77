"""What the short tables have in common: one right triangle solved for whole degrees, and minutes times a cosine.

The formulas are Čumbelić's, as given by Franušić (1996). Chapters 17 and 18 derive them.
A `column` is the argument across the top of the page, and a `row` is the one down its side.
"""

import numpy as np

from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers, OneOrMany, plain, round_to
from nautika_lib.spherical import arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Entry


def perpendicular(column: OneOrMany, row: OneOrMany) -> OneOrMany:
    """sin P = sin s cos φ, with φ as the column and s as the row."""
    return plain(arcsin(np.multiply(sin(row), cos(column))))


def foot_from_pole(column: OneOrMany, row: OneOrMany) -> OneOrMany:
    """tan R = cos s cot φ, with φ as the column and s as the row."""
    return plain(arctan2(_exact_cos(row) * cos(column), sin(column)))


def angle_at_top(column: OneOrMany, row: OneOrMany) -> OneOrMany:
    """cot ω₁ = tan s sin φ, with φ as the column and s as the row."""
    return plain(arctan2(_exact_cos(row), np.multiply(sin(row), sin(column))))


def _exact_cos(angle: Numbers) -> Numbers:
    """A computer's cos 90° is not quite zero, but its sin 0° is. The tables' last row depends on that."""
    return sin(90 - angle)


def first_quadrant(angle: OneOrMany) -> OneOrMany:
    """The row, 0° to 90°, that an angle of any size or sign is found in."""
    up_to_180 = np.abs(wrap_180(angle))
    from_90 = np.abs(90 - up_to_180)
    return plain(90 - from_90)


def sign_of(positive: Numbers) -> Numbers:
    """+1 where the condition holds, and −1 where it does not."""
    if isinstance(positive, np.ndarray):
        return np.where(positive, 1, -1)
    return 1 if positive else -1


def second_angle(printed: Numbers, sum_entered: Numbers) -> Numbers:
    """ω₂ with its sign: minus when R + δ is over 90°, and counted from 180° when R + δ is negative."""
    signed = printed * sign_of(np.abs(sum_entered) <= 90)
    below_the_horizon = sum_entered < 0
    return np.where(below_the_horizon, wrap_180(180 - signed), signed)


def circular(semicircular: Numbers, north: Numbers, east: Numbers) -> Numbers:
    """The azimuth from north through east, from one counted from the pole named toward the side named."""
    start = np.where(north, 0, 180)
    # From north toward east, and from south toward west, the count runs clockwise.
    clockwise = np.equal(north, east)
    return wrap_360(start + semicircular * sign_of(clockwise))


def minutes_times_cosine(angle: Numbers, minutes: Numbers) -> Numbers:
    return minutes * cos(angle)


def _printed_in_table_ii(row: Numbers, minutes: Numbers) -> Numbers:
    return round_to(minutes_times_cosine(row, minutes), 0.1)


def _between_rows_of_table_ii(row: Numbers, minutes: Numbers) -> Numbers:
    below = np.floor(row)
    first = _printed_in_table_ii(below, minutes)
    second = _printed_in_table_ii(below + 1, minutes)
    return first + (row - below) * (second - first)


def from_table_ii(minutes: Numbers, angle: Numbers, interpolate: bool = False) -> tuple[Numbers, tuple[Entry, ...]]:
    """`minutes` × cos `angle` as it is taken out: one entry for the whole minutes and another for the tenths."""
    size = round_to(np.abs(minutes), 0.1)
    whole = np.floor(size)
    tenths = round_to(size - whole, 0.1)

    row = first_quadrant(angle)
    nearest_row = round_to(row, 1)
    if interpolate:
        for_whole = _between_rows_of_table_ii(row, whole)
    else:
        row = nearest_row
        for_whole = _printed_in_table_ii(row, whole)
    for_tenths = _printed_in_table_ii(nearest_row, tenths)

    sign = np.sign(minutes) * sign_of(cos(angle) >= 0)
    correction = round_to(for_whole + for_tenths, 0.1) * sign

    used = []
    if np.any(whole):
        used.append(Entry("42b", (row, whole)))
    if np.any(tenths):
        used.append(Entry("42b", (nearest_row, tenths)))
    return correction, tuple(used)

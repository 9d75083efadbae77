"""NT-3, proposed by Ivo Sjekavica: a perpendicular from the body, and logarithms for the second triangle.

The steps have the numbers of the instructions in his paper, "Nautičke tablice u kombinaciji s novim podacima za zvijezde
u Nautičkom godišnjaku". Step 1 is the almanac, and steps 3 and 4 are for the stars. Chapter 20 derives the formulas.
"""

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import format_angle
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, NAMED_ARC, number
from nautika_lib.reduction import entries, letters
from nautika_lib.reduction.assumed import is_whole, whole_and_rest
from nautika_lib.reduction.entries import first_quadrant, from_table_ii, sign_of
from nautika_lib.reduction.exact import Reduction
from nautika_lib.spherical import arccos, arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Entry, Worksheet

LARGEST_DECLINATION = 28.75
C_STEP = 0.25 / 60
AZIMUTH_COLUMN_STEP = 1 / 3
_MINUTE = 1 / 60
_LAST_COLUMN_OF_C = 269
_LAST_AZIMUTH_ROW = 89
"""The row of 90° is blank, for its B is infinite."""
_UNITS = 100_000
_AS_GOOD_AS_EQUAL = 0.05
"""B this close to an entry, as a share of the gap to the next, is read as that entry; so it is in the paper."""


def _write_quarters(angle: float) -> str:
    """Table C is printed for quarters of a minute: 16.25′, but 16.5′."""
    return re.sub(r"0′$", "′", format_angle(angle, decimals=2))


LOGARITHM = number(0, like=12345)
QUARTERS = replace(ANGLE, write=_write_quarters, step=0.05 / 60)


def log_cosecant(angle: Numbers) -> Numbers:
    """Table C: 100 000 log csc of the angle. It is infinite at 0°."""
    with np.errstate(divide="ignore"):
        return -_UNITS * np.log10(np.abs(sin(angle)))


def _sine_from(logarithm: Numbers) -> Numbers:
    """The sine whose `log_cosecant` this is."""
    return 10 ** (-np.abs(logarithm) / _UNITS)


def parameter_a(dec: Numbers, s: Numbers) -> Numbers:
    """tan A = cot δ cos s"""
    return entries.foot_from_pole(dec, s)


def named_a(dec: Numbers, lha: Numbers) -> Numbers:
    """A with the name of the declination, or the contrary one if the body is over 90° from the meridian."""
    size = parameter_a(np.abs(dec), first_quadrant(lha))
    within_90 = cos(lha) > -1e-9
    return size * sign_of(dec >= 0) * sign_of(within_90)


def parameter_b(dec: Numbers, s: Numbers) -> Numbers:
    """B = 100 000 log sec N, where sin N = cos δ sin s"""
    n = entries.perpendicular(dec, s)
    return log_cosecant(90 - np.abs(n))


def azimuth_entry(azimuth: Numbers, a_plus_lat: Numbers) -> Numbers:
    """The B that goes with an azimuth: tan N = tan ω cos(A + φ)."""
    complement_of_n = arctan2(sin(90 - azimuth), sin(azimuth) * cos(a_plus_lat))
    return log_cosecant(complement_of_n)


def lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers, interpolate: bool = False) -> Reduction:
    """The whole working for the Sun, Moon and planets."""
    if np.any(np.abs(dec) > LARGEST_DECLINATION + _MINUTE / 2):
        raise NautikaError(
            "NT-3's table A–B ends at a declination of 28°45′, as far as the Sun, Moon and planets go. "
            "For a star use reduce_star(lat, star, lha_aries, date)."
        )
    # Step 2: enter table A–B with the nearest minute of declination and the nearest degree of hour angle.
    whole_lha, ds = whole_and_rest(lha)
    column = np.abs(dec) if interpolate else round_to(np.abs(dec), _MINUTE)
    column = np.minimum(column, LARGEST_DECLINATION)
    north = dec >= 0
    east = whole_lha % 360 > 180
    named_as_north = _taken_out(lambda size: named_a(size, whole_lha), column, _MINUTE, ANGLE.step)
    printed_a = named_as_north * sign_of(north)
    printed_b = _taken_out(lambda size: parameter_b(size, whole_lha), column, _MINUTE, 1)

    source = _where_in_a_b(column, whole_lha, interpolate)
    entry = Entry("NT-3 A-B", (first_quadrant(whole_lha), column))
    a, b = a_b_lines(sheet.part("Table A–B"), printed_a, printed_b, whole_lha, source, entry)
    rest_arcmin = None if is_whole(lha) else ds
    return second_triangle(sheet, lat, a, b, north, east, rest_arcmin, interpolate, printed_a=printed_a)


def _where_in_a_b(dec: Numbers, lha: Numbers, interpolate: bool) -> str:
    if np.ndim(dec) or np.ndim(lha):
        return "table A–B"
    decimals = 1 if interpolate else 0
    return f"table A–B: δ {format_angle(float(dec), decimals=decimals)}, s {lha:g}°"


def a_b_lines(
    sheet: Worksheet, a: Numbers, b: Numbers, lha: Numbers, source: str, entry: Entry
) -> tuple[Numbers, Numbers]:
    """Write A with its name, and B with the side that the body is on."""
    if not np.all(np.isfinite(b)):
        raise NautikaError("Table A–B is blank for δ = 0° and s = 90°: the body is on the horizon, due east or west.")
    meaning = "from the pole to the foot, with its name"
    a = sheet.line("A", "A", ANGLE.rounded(a), NAMED_ARC, meaning, source, entry=entry)
    unit = letters.with_side(LOGARITHM, lha % 360 > 180, "1234 E")
    b = sheet.line("B", "B", round_to(b, 1), unit, "log sec N, with the body's side", "the same entry")
    return a, b


def second_triangle(
    sheet: Worksheet,
    lat: Numbers,
    a: Numbers,
    b: Numbers,
    north: Numbers,
    east: Numbers,
    rest_arcmin: Numbers | None,
    interpolate: bool,
    *,
    printed_a: Numbers | None = None,
) -> Reduction:
    """Steps 5 to 7: from A, B and the latitude to the azimuth and the altitude.

    `north` is the name of the declination. `rest_arcmin` is the hour angle left out, or None at an assumed position.
    `printed_a` is the table's own A, which tells a body below the horizon from a slip in a name.
    """
    part = sheet.part("Azimuth table and table C")
    east = np.equal(east, b >= 0)
    b = np.abs(b)

    # Step 5: add the latitude to A. The body is above the horizon when the sum has the name of the declination.
    rule = "same names add; contrary subtract, named as the larger"
    a_plus_lat = part.line("A_lat", "A + φ", a + lat, NAMED_ARC, "sum of A and φ", rule, result=True)
    true_sum = a_plus_lat if printed_a is None else ANGLE.rounded(printed_a) + lat
    is_up = np.equal(ANGLE.rounded(true_sum) >= 0, north)

    # Step 6: enter the azimuth table and table C with the sum.
    named_north = np.equal(a_plus_lat >= 0, is_up)
    azimuth = _azimuth_line(part, a_plus_lat, b, named_north, east, interpolate)
    c = _c_line(part, a_plus_lat, interpolate)

    # Step 7: add B and C, and read table C backward.
    b_plus_c = part.line("B_C", "B + C", b + c, LOGARITHM, "log csc V", "the sum")
    size = _angle_for(b_plus_c, interpolate)
    altitude = size * sign_of(is_up)
    source = "table C, backward"
    if rest_arcmin is None:
        altitude = part.line(
            "Vr", "Vr", altitude, QUARTERS, "computed altitude", source, result=True, entry=_in_c(size)
        )
        return Reduction(altitude, azimuth, worksheet=sheet)
    tabulated = part.line("V", "V", altitude, QUARTERS, "tabulated altitude", source, entry=_in_c(size))

    # From the dead reckoning there is one step more.
    part = sheet.part("Minutes of the hour angle")
    ks = _minutes_lines(part, rest_arcmin, azimuth, lat)
    altitude = part.line("Vr", "Vr", tabulated + ks / 60, QUARTERS, "computed altitude", "V + ks", result=True)
    return Reduction(altitude, azimuth, worksheet=sheet)


def _azimuth_line(
    sheet: Worksheet, a_plus_lat: Numbers, b: Numbers, named_north: Numbers, east: Numbers, interpolate: bool
) -> Numbers:
    """The azimuth is read under the names of A + φ and of B. Over 90° of A + φ, north and south change places."""
    column = round_to(first_quadrant(a_plus_lat), AZIMUTH_COLUMN_STEP)
    from_meridian = _azimuth_for(b, column, interpolate)
    from_north = np.equal(named_north, np.abs(a_plus_lat) <= 90)
    azimuth = entries.circular(from_meridian, from_north, east)
    entry = Entry("NT-3 azimuth", (from_meridian, column))
    source = "B found in the column of A + φ"
    return sheet.line("omega", "ω", azimuth, AZIMUTH, "azimuth", source, result=True, entry=entry)


def _azimuth_for(b: Numbers, column: Numbers, interpolate: bool) -> Numbers:
    """Run down the column to the two entries that B lies between."""
    n = arccos(_sine_from(b))
    exact = arctan2(sin(n), cos(n) * cos(column))
    row = np.minimum(np.floor(exact), _LAST_AZIMUTH_ROW)
    this_entry = round_to(azimuth_entry(row, column), 1)
    next_entry = round_to(azimuth_entry(row + 1, column), 1)

    gap = np.maximum(next_entry - this_entry, 1)
    share = np.clip((b - this_entry) / gap, 0, 1)
    share_in_last_row = np.where(b > this_entry, 0.5, 0)
    share = np.where(row == _LAST_AZIMUTH_ROW, share_in_last_row, share)
    fraction = round_to(share, 0.1) if interpolate else _by_eye(share)

    # The column of 90° is all zeros: the body is due east or west.
    return np.where(column > 89.9, 90, row + fraction)


def _by_eye(share: Numbers) -> Numbers:
    """Sjekavica takes the half degree between two rows, unless B is as good as equal to one of them."""
    clearly_between = np.abs(share - 0.5) < 0.5 - _AS_GOOD_AS_EQUAL
    return np.where(clearly_between, 0.5, round_to(share, 1))


def _c_line(sheet: Worksheet, a_plus_lat: Numbers, interpolate: bool) -> Numbers:
    angle = first_quadrant(a_plus_lat)
    if not interpolate:
        angle = round_to(angle, C_STEP)
    # The entry for 0° is blank.
    angle = np.maximum(angle, C_STEP)
    c = _taken_out(log_cosecant, angle, C_STEP, 1)
    return sheet.line("C", "C", c, LOGARITHM, "log csc (A + φ)", "table C", entry=_in_c(angle))


def _angle_for(logarithm: Numbers, interpolate: bool) -> Numbers:
    """Table C backward: the angle whose printed entry is nearest."""
    exact = arcsin(_sine_from(logarithm))
    nearest = np.maximum(round_to(exact, C_STEP), C_STEP)
    neighbour = np.clip(nearest + C_STEP * sign_of(exact > nearest), C_STEP, 90)

    # The printed entries are rounded, so the neighbour's can be the nearer one.
    miss = np.abs(round_to(log_cosecant(nearest), 1) - logarithm)
    neighbours_miss = np.abs(round_to(log_cosecant(neighbour), 1) - logarithm)
    if interpolate:
        gap = np.maximum(miss + neighbours_miss, 1)
        return ANGLE.rounded(nearest + (neighbour - nearest) * miss / gap)
    return np.where(neighbours_miss < miss, neighbour, nearest)


def _taken_out(formula: Callable[[Numbers], Numbers], at: Numbers, step: float, digit: float) -> Numbers:
    """The entry at a printed argument, or the straight line between the two entries around any other."""
    below = np.floor(at / step + 1e-6) * step
    share = (at - below) / step
    first = round_to(formula(below), digit)
    second = round_to(formula(below + step), digit)
    # An entry may be infinite, and the line from it is then not a number.
    with np.errstate(invalid="ignore"):
        between = first + share * (second - first)
        is_printed = share < 1e-6
        return round_to(np.where(is_printed, first, between), digit)


def place_in_c(angle: Numbers) -> tuple[Numbers, Numbers]:
    """The row, in minutes, and the column."""
    columns_before = np.floor(angle / AZIMUTH_COLUMN_STEP + 1e-9)
    column = np.minimum(columns_before, _LAST_COLUMN_OF_C) * AZIMUTH_COLUMN_STEP
    return 60 * (angle - column), column


def _in_c(angle: Numbers) -> Entry:
    return Entry("NT-3 C", place_in_c(angle))


def _minutes_lines(sheet: Worksheet, rest_arcmin: Numbers, azimuth: Numbers, lat: Numbers) -> Numbers:
    """ks = ds sin ω cos φ, by two entries into the table of minutes."""
    meaning = "what was left out of the hour angle"
    ds = sheet.line("ds", "ds", rest_arcmin, CORRECTION, meaning, "less the degree entered")
    ps, entry = _from_minutes_table(ds, 90 - azimuth)
    ps = sheet.line("Ps", "Ps", ps, CORRECTION, "first step", "ds sin ω", entry=entry)
    ks, entry = _from_minutes_table(ps, lat)
    return sheet.line("ks", "ks", ks, CORRECTION, "correction for ds", "Ps cos φ", entry=entry)


def _from_minutes_table(minutes: Numbers, angle: Numbers) -> tuple[Numbers, tuple[Entry, ...]]:
    """`minutes` × cos `angle`. The table is PRZ's Table II with its rows in the opposite order."""
    correction, in_table_ii = from_table_ii(minutes, angle)
    used = []
    for entry in in_table_ii:
        row, column = entry.arguments
        used.append(Entry("NT-3 minutes", (90 - row, column)))
    return correction, tuple(used)

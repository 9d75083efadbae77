"""NT-3, proposed by Ivo Sjekavica: a perpendicular from the body, and logarithms for the second triangle."""

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import format_angle
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, NAMED_ARC, letter, lettered, number
from nautika_lib.reduction import entries
from nautika_lib.reduction.assumed import is_whole, whole_and_rest
from nautika_lib.reduction.entries import first_quadrant, from_table_ii, sign_of
from nautika_lib.reduction.exact import Reduction
from nautika_lib.spherical import arccos, arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Entry, Worksheet

LARGEST_DECLINATION = 28.75
C_STEP = 0.25 / 60
AZIMUTH_COLUMN_STEP = 1 / 3
_UNITS = 100_000
_AS_GOOD_AS_EQUAL = 0.05
"""B this close to an entry, as a share of the gap to the next, is read as that entry; so it is in the paper."""

LOGARITHM = number(0)
# Table C is printed for quarters of a minute.
QUARTERS = replace(ANGLE, write=lambda value: re.sub(r"0′$", "′", format_angle(value, decimals=2)), step=0.05 / 60)


def log_cosecant(angle: Numbers) -> Numbers:
    """Table C. It is infinite at 0°."""
    with np.errstate(divide="ignore"):
        return -_UNITS * np.log10(np.abs(sin(angle)))


def parameter_a(dec: Numbers, s: Numbers) -> Numbers:
    """tan A = cot δ cos s"""
    return entries.foot_from_pole(dec, s)


def named_a(dec: Numbers, lha: Numbers) -> Numbers:
    """A with the name of the declination, or the contrary one if the body is over 90° from the meridian."""
    return parameter_a(abs(dec), first_quadrant(lha)) * sign_of(dec >= 0) * sign_of(cos(lha) > -1e-9)


def parameter_b(dec: Numbers, s: Numbers) -> Numbers:
    """log sec N, where sin N = cos δ sin s"""
    return log_cosecant(90 - abs(entries.perpendicular(dec, s)))


def azimuth_entry(azimuth: Numbers, a_plus_lat: Numbers) -> Numbers:
    """The B that goes with an azimuth: tan N = tan AZ cos(A + φ)."""
    return log_cosecant(arctan2(sin(90 - azimuth), sin(azimuth) * cos(a_plus_lat)))


def _taken_out(formula: Callable[[Numbers], Numbers], at: Numbers, step: float, digit: float) -> Numbers:
    """The entry at a printed argument, or the straight line between the two entries around any other."""
    below = np.floor(at / step + 1e-6) * step
    share, low, high = (at - below) / step, round_to(formula(below), digit), round_to(formula(below + step), digit)
    with np.errstate(invalid="ignore"):
        return round_to(np.where(share < 1e-6, low, low + share * (high - low)), digit)


def a_b_lines(
    sheet: Worksheet, a: Numbers, b: Numbers, lha: Numbers, source: str, entry: Entry
) -> tuple[Numbers, Numbers]:
    a, b = ANGLE.rounded(a), round_to(b, 1)
    if not np.all(np.isfinite(b)):
        raise NautikaError("Table A–B is blank for δ = 0° and s = 90°: the body is on the horizon, due east or west.")
    a = sheet.line("A", "A", a, NAMED_ARC, "from the pole to the foot, with its name", source, entry=entry)
    return a, sheet.line(
        "B",
        "B",
        b,
        lettered(LOGARITHM, "", letter(lha % 360 > 180, "EW"), "1234 E"),
        "log sec N, with the body's side",
        "the same entry",
    )


def lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers, interpolate: bool = False) -> Reduction:
    """For the Sun, Moon and planets."""
    if np.any(np.abs(dec) > LARGEST_DECLINATION + 0.5 / 60):
        raise NautikaError(
            "NT-3's table A–B ends at a declination of 28°45′, as far as the Sun, Moon and planets go. "
            "For a star use reduce_star(lat, star, lha_aries, date)."
        )
    whole, rest = whole_and_rest(lha)
    entered = np.clip(dec if interpolate else round_to(dec, 1 / 60), -LARGEST_DECLINATION, LARGEST_DECLINATION)
    source = (
        "table A–B"
        if np.ndim(entered + whole)
        else f"table A–B: δ {format_angle(abs(entered), decimals=int(interpolate))}, s {whole:g}°"
    )
    entry = Entry("NT-3 A-B", (first_quadrant(whole), abs(entered)))
    a = _taken_out(lambda size: named_a(size, whole), abs(entered), 1 / 60, ANGLE.step) * sign_of(dec >= 0)
    b = _taken_out(lambda size: parameter_b(size, whole), abs(entered), 1 / 60, 1)
    a, b = a_b_lines(sheet.part("Table A–B"), a, b, whole, source, entry)
    return second_triangle(sheet, lat, a, b, dec >= 0, whole % 360 > 180, None if is_whole(lha) else rest, interpolate)


def second_triangle(
    sheet: Worksheet,
    lat: Numbers,
    a: Numbers,
    b: Numbers,
    north: Numbers,
    east: Numbers,
    rest_arcmin: Numbers,
    interpolate: bool,
) -> Reduction:
    """`north` is the name of the declination; `rest_arcmin` the hour angle left out, or None at an assumed position."""
    part = sheet.part("Azimuth table and table C")
    total = part.line(
        "A_lat",
        "A + φ",
        a + lat,
        NAMED_ARC,
        "sum of A and φ",
        "same names add; contrary subtract, named as the larger",
        result=True,
    )
    folded = first_quadrant(total)
    column = round_to(folded, AZIMUTH_COLUMN_STEP)
    from_meridian = _azimuth_for(b, column, interpolate)
    azimuth = entries.circular(from_meridian, np.equal(north, abs(total) <= 90), east)
    source, entry = "B found in the column of A + φ", Entry("NT-3 azimuth", (from_meridian, column))
    azimuth = part.line("omega", "ω", azimuth, AZIMUTH, "azimuth", source, result=True, entry=entry)

    entered = np.maximum(folded if interpolate else round_to(folded, C_STEP), C_STEP)
    c = part.line(
        "C",
        "C",
        _taken_out(log_cosecant, entered, C_STEP, 1),
        LOGARITHM,
        "log csc (A + φ)",
        "table C",
        entry=_in_c(entered),
    )
    both = part.line("B_C", "B + C", b + c, LOGARITHM, "log csc V", "the sum")
    size = _angle_for(both, interpolate)
    # The body is above the horizon when the sum has the name of the declination.
    altitude = size * sign_of(np.equal(total >= 0, north))
    if rest_arcmin is None:
        altitude = part.line(
            "Vr", "Vr", altitude, QUARTERS, "computed altitude", "table C, backward", result=True, entry=_in_c(size)
        )
        return Reduction(altitude, azimuth, worksheet=sheet)
    altitude = part.line("V", "V", altitude, QUARTERS, "tabulated altitude", "table C, backward", entry=_in_c(size))
    altitude = altitude + _minutes_lines(sheet.part("Minutes of the hour angle"), rest_arcmin, azimuth, lat) / 60
    altitude = sheet.part("Minutes of the hour angle").line(
        "Vr", "Vr", altitude, QUARTERS, "computed altitude", "V + ks", result=True
    )
    return Reduction(altitude, azimuth, worksheet=sheet)


def _azimuth_for(b: Numbers, column: Numbers, interpolate: bool) -> Numbers:
    """Run down the column to the two entries that B lies between."""
    n = arccos(10 ** (-np.abs(b) / _UNITS))
    row = np.minimum(np.floor(arctan2(sin(n), cos(n) * cos(column))), 89)
    low, high = (round_to(azimuth_entry(each, column), 1) for each in (row, row + 1))
    share = np.where(row == 89, np.where(b > low, 0.5, 0), np.clip((b - low) / np.maximum(high - low, 1), 0, 1))
    by_eye = np.where(np.abs(share - 0.5) < 0.5 - _AS_GOOD_AS_EQUAL, 0.5, round_to(share, 1))
    return np.where(column > 89.9, 90, row + (round_to(share, 0.1) if interpolate else by_eye))


def _angle_for(logarithm: Numbers, interpolate: bool) -> Numbers:
    """Table C backward: the angle whose printed entry is nearest."""
    exact = arcsin(10 ** (-np.abs(logarithm) / _UNITS))
    nearest = np.maximum(round_to(exact, C_STEP), C_STEP)
    other = np.clip(nearest + C_STEP * sign_of(exact > nearest), C_STEP, 90)
    miss, other_miss = (np.abs(round_to(log_cosecant(each), 1) - logarithm) for each in (nearest, other))
    if interpolate:
        return ANGLE.rounded(nearest + (other - nearest) * miss / np.maximum(miss + other_miss, 1))
    return np.where(other_miss < miss, other, nearest)


def place_in_c(angle: Numbers) -> tuple[Numbers, Numbers]:
    """The row, in minutes, and the column."""
    column = np.minimum(np.floor(angle / AZIMUTH_COLUMN_STEP + 1e-9), 269) * AZIMUTH_COLUMN_STEP
    return 60 * (angle - column), column


def _in_c(angle: Numbers) -> Entry:
    return Entry("NT-3 C", place_in_c(angle))


def _minutes_lines(sheet: Worksheet, rest_arcmin: Numbers, azimuth: Numbers, lat: Numbers) -> Numbers:
    def taken(minutes: Numbers, angle: Numbers) -> tuple[Numbers, tuple[Entry, ...]]:
        value, used = from_table_ii(minutes, angle)
        return value, tuple(Entry("NT-3 minutes", (90 - entry.arguments[0], entry.arguments[1])) for entry in used)

    rest = sheet.line(
        "ds", "ds", rest_arcmin, CORRECTION, "what was left out of the hour angle", "less the degree entered"
    )
    value, entry = taken(rest, 90 - azimuth)
    value, entry = taken(sheet.line("Ps", "Ps", value, CORRECTION, "first step", "ds sin ω", entry=entry), lat)
    return sheet.line("ks", "ks", value, CORRECTION, "correction for ds", "Ps cos φ", entry=entry)

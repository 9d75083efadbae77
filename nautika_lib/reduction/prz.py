"""PRZ, first published as PRω by Petar Čumbelić: a perpendicular from the zenith, and one table entered twice."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, NAMED_ARC, degrees, letter, lettered
from nautika_lib.reduction import entries
from nautika_lib.reduction.assumed import is_whole, whole_and_rest
from nautika_lib.reduction.entries import first_quadrant, from_table_ii, sign_of
from nautika_lib.reduction.exact import Reduction, above_the_horizon, given_lines
from nautika_lib.worksheet import Entry, Worksheet

_SIGNED = degrees(plus=True)


def table_i(column: Numbers, row: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """The three printed values: P, R and ω₁ at the first entry; V, π′ and ω₂ at the second."""
    row = first_quadrant(row)
    return (
        ANGLE.rounded(entries.perpendicular(column, row)),
        ANGLE.rounded(entries.foot_from_pole(column, row)),
        round_to(entries.angle_at_top(column, row), 0.1),
    )


@dataclass(frozen=True)
class FirstEntry:
    """Angles here are counted from the raised pole: the latitude is positive, and the hour angle 0° to 180°."""

    north: Numbers
    east: Numbers
    lat: Numbers
    s: Numbers
    p: Numbers
    r_plus_dec: Numbers
    omega_1: Numbers


@dataclass(frozen=True)
class SecondEntry:
    altitude: Numbers
    pi: Numbers
    """Negative when R + δ is over 90°, which gives KR its sign."""
    omega_2: Numbers


def first_entry(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> FirstEntry:
    sheet = sheet.part("Table I, first entry")
    north, east = lat >= 0, lha > 180
    sided = lettered(ANGLE, "", letter(east, "EW"), "12°00' W")
    s = abs(wrap_180(lha))
    s = sheet.line("s_half", "s", s, sided, "hour angle from the meridian", "360° − s if s > 180°")
    column, row = round_to(abs(lat), 1), round_to(s, 1)
    p, r, omega_1 = table_i(column, row)
    same_side, pole = sign_of(row <= 90), sign_of(north)
    entry = Entry("42", (first_quadrant(row), column))
    p = sheet.line("P", "P", p, ANGLE, "the perpendicular", _where("φ", column, "s", row), entry=entry)
    omega_1 = sheet.line("omega_1", "ω₁", same_side * omega_1, _SIGNED, "first part of the azimuth", "− if s > 90°")
    r = sheet.line(
        "R", "R", same_side * pole * r, NAMED_ARC, "from the pole to its foot", "named as φ; contrary if s > 90°"
    )
    total = sheet.line(
        "R_dec",
        "R + δ",
        r + dec,
        NAMED_ARC,
        "sum of R and δ",
        "same names add; contrary subtract, named as the larger",
        result=True,
    )
    return FirstEntry(north, east, abs(lat), s, p, pole * total, omega_1)


def _where(across: str, column: Numbers, down: str, row: Numbers) -> str:
    return "table 42" if np.ndim(column + row) else f"table 42: {across} {column:g}°, {down} {abs(row):g}°"


def _second_values(column: Numbers, row: Numbers) -> SecondEntry:
    altitude, pi, omega_2 = table_i(column, row)
    return SecondEntry(altitude * sign_of(row >= 0), pi * sign_of(abs(row) <= 90), entries.second_angle(omega_2, row))


def second_entry(sheet: Worksheet, first: FirstEntry) -> SecondEntry:
    sheet = sheet.part("Table I, second entry")
    column, row = round_to(first.p, 1), round_to(first.r_plus_dec, 1)
    printed, entry = _second_values(column, row), Entry("42", (first_quadrant(row), column))
    altitude = sheet.line(
        "V", "V", printed.altitude, ANGLE, "tabulated altitude", _where("P", column, "R + δ", row), entry=entry
    )
    pi = sheet.line(
        "pi", "π′", round_to(abs(printed.pi), 1), degrees(0), "90° less the angle at the body", "to the nearest degree"
    )
    omega_2 = sheet.line("omega_2", "ω₂", printed.omega_2, _SIGNED, "second part of the azimuth", "− if R + δ > 90°")
    return SecondEntry(altitude, pi * sign_of(abs(row) <= 90), omega_2)


def azimuth_lines(sheet: Worksheet, first: FirstEntry, omega_2: Numbers) -> tuple[Numbers, Numbers]:
    """The semicircular and the circular azimuth."""
    sheet = sheet.part("Azimuth")
    unit, total = (
        lettered(degrees(), letter(first.north, "NS"), letter(first.east, "EW"), "N 123.4° E"),
        abs(wrap_180(first.omega_1 + omega_2)),
    )
    half = sheet.line("omega_half", "ω", total, unit, "semicircular azimuth", "ω₁ + ω₂, named as φ and as s")
    whole = entries.circular(half, first.north, first.east)
    return half, sheet.line("omega", "ω", whole, AZIMUTH, "circular azimuth", "from north through east", result=True)


def table_i_only(lat: Numbers, dec: Numbers, lha: Numbers, *, sheet: Worksheet | None = None) -> Reduction:
    """The working as far as chapter 17 takes it: the altitude is the tabulated one, still without its corrections."""
    sheet = sheet or Worksheet("PRZ, Table I", rounded=True)
    first = first_entry(sheet, *given_lines(sheet, lat, dec, lha))
    second = second_entry(sheet, first)
    return above_the_horizon(
        Reduction(second.altitude, azimuth_lines(sheet, first, second.omega_2)[1], worksheet=sheet)
    )


def _interpolated(sheet: Worksheet, first: FirstEntry) -> tuple[Numbers, Numbers, Numbers]:
    """ω₂ for the real P and R + δ; then ω₂ and π′ halfway there, which give the slope of the chord."""
    sheet = sheet.part("Interpolation")
    (column, across), (row, down) = whole_and_rest(first.p), whole_and_rest(first.r_plus_dec)
    here = _second_values(column, row)
    beside, below = _second_values(column + np.sign(across), row), _second_values(column, row + np.sign(down))

    def change(name: str) -> Numbers:
        start = getattr(here, name)
        return (
            abs(across) * wrap_180(getattr(beside, name) - start) + abs(down) * wrap_180(getattr(below, name) - start)
        ) / 60

    real = round_to(here.omega_2 + change("omega_2"), 0.1)
    real = sheet.line("omega_2_real", "ω₂", real, _SIGNED, "for the minutes of P and R + δ", "between the entries")
    omega_2 = round_to((here.omega_2 + real) / 2, 0.1)
    omega_2 = sheet.line("omega_2_mean", "ω₂", omega_2, _SIGNED, "halfway, for KP", "mean of the two")
    pi = sheet.line("pi_mean", "π′", round_to(here.pi + change("pi") / 2, 0.1), _SIGNED, "halfway, for KR", "likewise")
    return real, omega_2, pi


def lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers, interpolate: bool = False) -> Reduction:
    """From an assumed position, or from any other with two more corrections."""
    first = first_entry(sheet, lat, dec, lha)
    second = second_entry(sheet, first)
    omega_2, slope_p, pi = _interpolated(sheet, first) if interpolate else (second.omega_2, second.omega_2, second.pi)
    half, azimuth = azimuth_lines(sheet, first, omega_2)
    part = sheet.part("Table II, and the altitude")

    def rest(key: str, symbol: str, angle: Numbers, of: str) -> Numbers:
        return part.line(
            key, symbol, whole_and_rest(angle)[1], CORRECTION, f"what was left out of {of}", "less the degree entered"
        )

    def correction(key: str, symbol: str, minutes: Numbers, angle: Numbers, meaning: str, formula: str) -> Numbers:
        value, entry = from_table_ii(minutes, angle, interpolate)
        return part.line(key, symbol, value, CORRECTION, meaning, formula, entry=entry)

    total = correction("KP", "KP", -rest("dP", "dP", first.p, "P"), slope_p, "correction for dP", "−dP cos ω₂")
    left_out = rest("dR", "dR", first.r_plus_dec, "R + δ")
    total = total + correction("KR", "KR", left_out, 90 - pi, "correction for dR", "dR sin π′; reversed if R + δ > 90°")
    if not is_whole(lat, lha):
        total = total + correction(
            "Klat", "Kφ", rest("dlat", "dφ", first.lat, "φ"), half, "correction for dφ", "dφ cos ω"
        )
        miles = correction("Ks_miles", "Ks′", rest("ds", "ds", first.s, "s"), first.lat, "ds in miles", "ds cos φ")
        total = total + correction("Ks", "Ks", -miles, 90 - half, "correction for ds", "−Ks′ sin ω")
    altitude = second.altitude + total / 60
    altitude = part.line("Vr", "Vr", altitude, ANGLE, "computed altitude", "V with the corrections", result=True)
    return Reduction(altitude, azimuth, worksheet=sheet)

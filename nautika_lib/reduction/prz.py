"""PRZ, first published as PRω by Petar Čumbelić: a perpendicular from the zenith, and one table entered twice.

The steps have the numbers of his instructions, as reprinted by Franušić (1996). Steps 1 and 2 are the almanac and the
assumed position. Chapters 17 and 18 derive the formulas.
"""

from dataclasses import dataclass

import numpy as np

from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, NumbersOrText, round_to
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, NAMED_ARC, degrees
from nautika_lib.reduction import entries, letters
from nautika_lib.reduction.assumed import is_whole, minutes_left_out, whole_and_rest
from nautika_lib.reduction.entries import first_quadrant, from_table_ii, sign_of
from nautika_lib.reduction.exact import Reduction, above_the_horizon, given_lines
from nautika_lib.worksheet import Entry, Worksheet

_SIGNED = degrees(plus=True)
_WHOLE_DEGREES = degrees(0)


def table_i(column: Numbers, row: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """The three printed values: P, R and ω₁ at the first entry; V, π′ and ω₂ at the second."""
    row = first_quadrant(row)
    p = ANGLE.rounded(entries.perpendicular(column, row))
    r = ANGLE.rounded(entries.foot_from_pole(column, row))
    omega = round_to(entries.angle_at_top(column, row), 0.1)
    return p, r, omega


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


def lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers, interpolate: bool = False) -> Reduction:
    """The whole working: from an assumed position, or from any other with two more corrections."""
    first = first_entry(sheet, lat, dec, lha)
    second = second_entry(sheet, first)
    if interpolate:
        omega_2, angle_for_kp, angle_for_kr = _interpolated(sheet, first)
    else:
        omega_2 = second.omega_2
        angle_for_kp = second.omega_2
        angle_for_kr = second.pi
    semicircular, azimuth = azimuth_lines(sheet, first, omega_2)

    part = sheet.part("Table II, and the altitude")
    corrections = _kp(part, first.p, angle_for_kp, interpolate)
    corrections = corrections + _kr(part, first.r_plus_dec, angle_for_kr, interpolate)
    if not is_whole(lat, lha):
        corrections = corrections + _k_lat(part, first.lat, semicircular, interpolate)
        corrections = corrections + _ks(part, first.s, first.lat, semicircular, interpolate)

    # Step 9: add the corrections to the tabulated altitude.
    altitude = second.altitude + corrections / 60
    altitude = part.line("Vr", "Vr", altitude, ANGLE, "computed altitude", "V with the corrections", result=True)
    return Reduction(altitude, azimuth, worksheet=sheet)


def table_i_only(
    lat: NumbersOrText, dec: NumbersOrText, lha: NumbersOrText, *, sheet: Worksheet | None = None
) -> Reduction:
    """The working as far as chapter 17 takes it: the altitude is the tabulated one, still without its corrections."""
    sheet = sheet or Worksheet("PRZ, Table I", rounded=True)
    first = first_entry(sheet, *given_lines(sheet, lat, dec, lha))
    second = second_entry(sheet, first)
    _, azimuth = azimuth_lines(sheet, first, second.omega_2)
    return above_the_horizon(Reduction(second.altitude, azimuth, worksheet=sheet))


def first_entry(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> FirstEntry:
    """Steps 3 and 4: from φ, s and δ to P, ω₁ and R + δ."""
    sheet = sheet.part("Table I, first entry")
    north = lat >= 0
    east = lha > 180

    # The table counts the hour angle from the meridian, east or west.
    unit = letters.with_side(ANGLE, east, "123°00' W")
    s = sheet.line("s_half", "s", np.abs(wrap_180(lha)), unit, "hour angle from the meridian", "360° − s if s > 180°")
    east = np.equal(east, s >= 0)
    s = np.abs(s)

    # Step 3: enter with φ at the top and s at the side.
    column = round_to(np.abs(lat), 1)
    row = round_to(s, 1)
    p, r_size, omega_1_size = table_i(column, row)
    entry = Entry("42", (first_quadrant(row), column))
    p = sheet.line("P", "P", p, ANGLE, "the perpendicular", _where("φ", column, "s", row), entry=entry)

    # Over 90° of hour angle, ω₁ is minus and R is contrary to the latitude.
    margin_sign = sign_of(row <= 90)
    pole_sign = sign_of(north)
    omega_1 = margin_sign * omega_1_size
    omega_1 = sheet.line("omega_1", "ω₁", omega_1, _SIGNED, "first part of the azimuth", "− if s > 90°")
    named_r = margin_sign * pole_sign * r_size
    r = sheet.line("R", "R", named_r, NAMED_ARC, "arc from the pole to X", "name of φ; contrary if s > 90°")

    # Step 4: combine R with the declination.
    rule = "same names: add; contrary: subtract, name of the larger"
    r_plus_dec = sheet.line("R_dec", "R + δ", r + dec, NAMED_ARC, "sum of R and δ", rule, result=True)

    # The table is entered with the size of the sum. A slip in its name does not put the body below the horizon.
    is_up = pole_sign * (named_r + dec) >= 0
    from_raised_pole = np.abs(r_plus_dec) * sign_of(is_up)
    return FirstEntry(north, east, np.abs(lat), s, p, from_raised_pole, omega_1)


def second_entry(sheet: Worksheet, first: FirstEntry) -> SecondEntry:
    """Steps 5 and 6: from P and R + δ to V, π′ and ω₂."""
    sheet = sheet.part("Table I, second entry")

    # Step 5: round both to the nearest degree.
    column = round_to(first.p, 1)
    row = round_to(first.r_plus_dec, 1)

    # Step 6: enter with P at the top and R + δ at the side.
    printed = second_values(column, row)
    entry = Entry("42", (first_quadrant(row), column))
    where = _where("P", column, "R + δ", row)
    altitude = sheet.line("V", "V", printed.altitude, ANGLE, "tabulated altitude", where, entry=entry)
    pi = round_to(np.abs(printed.pi), 1)
    pi = sheet.line("pi", "π′", pi, _WHOLE_DEGREES, "90° less the angle at the body", "to the nearest degree")
    omega_2 = sheet.line("omega_2", "ω₂", printed.omega_2, _SIGNED, "second part of the azimuth", "− if R + δ > 90°")
    return SecondEntry(altitude, pi * sign_of(np.abs(row) <= 90), omega_2)


def second_values(column: Numbers, row: Numbers) -> SecondEntry:
    """What Table I gives for whole degrees of P and R + δ, with the signs."""
    altitude_size, pi_size, omega_2_size = table_i(column, row)
    altitude = altitude_size * sign_of(row >= 0)
    pi = pi_size * sign_of(np.abs(row) <= 90)
    return SecondEntry(altitude, pi, entries.second_angle(omega_2_size, row))


def _where(across: str, column: Numbers, down: str, row: Numbers) -> str:
    if np.ndim(column) or np.ndim(row):
        return "table 42"
    return f"table 42: {across} {column:g}°, {down} {np.abs(row):g}°"


def azimuth_lines(sheet: Worksheet, first: FirstEntry, omega_2: Numbers) -> tuple[Numbers, Numbers]:
    """Step 9 for the azimuth: ω₁ + ω₂ is the semicircular one, and from it comes the circular one."""
    sheet = sheet.part("Azimuth")
    total = np.abs(wrap_180(first.omega_1 + omega_2))
    unit = letters.semicircular(first.north, first.east)
    semicircular = sheet.line(
        "omega_half", "ω", total, unit, "semicircular azimuth", "ω₁ + ω₂, with the names of φ and s"
    )
    circular = entries.circular(semicircular, first.north, first.east)
    circular = sheet.line("omega", "ω", circular, AZIMUTH, "circular azimuth", "from north through east", result=True)
    return np.abs(semicircular), circular


def _kp(sheet: Worksheet, p: Numbers, omega_2: Numbers, interpolate: bool) -> Numbers:
    """Step 7: KP = −dP cos ω₂."""
    dp = _left_out(sheet, "dP", "dP", p, "what was left out of P")
    kp, entry = from_table_ii(-dp, omega_2, interpolate)
    return sheet.line("KP", "KP", kp, CORRECTION, "correction for dP", "−dP cos ω₂", entry=entry)


def _kr(sheet: Worksheet, r_plus_dec: Numbers, pi: Numbers, interpolate: bool) -> Numbers:
    """Step 8: KR = dR sin π′. A sine is taken out as the cosine of the complement."""
    dr = _left_out(sheet, "dR", "dR", r_plus_dec, "what was left out of R + δ")
    kr, entry = from_table_ii(dr, 90 - pi, interpolate)
    formula = "dR sin π′; reversed if R + δ > 90°"
    return sheet.line("KR", "KR", kr, CORRECTION, "correction for dR", formula, entry=entry)


def _k_lat(sheet: Worksheet, lat: Numbers, omega: Numbers, interpolate: bool) -> Numbers:
    """From the dead reckoning: Kφ = dφ cos ω, with the semicircular azimuth."""
    dlat = _left_out(sheet, "dlat", "dφ", lat, "what was left out of φ")
    k_lat, entry = from_table_ii(dlat, omega, interpolate)
    return sheet.line("Klat", "Kφ", k_lat, CORRECTION, "correction for dφ", "dφ cos ω", entry=entry)


def _ks(sheet: Worksheet, s: Numbers, lat: Numbers, omega: Numbers, interpolate: bool) -> Numbers:
    """From the dead reckoning: Ks = −ds cos φ sin ω, by two entries into Table II."""
    ds = _left_out(sheet, "ds", "ds", s, "what was left out of s")
    miles, entry = from_table_ii(ds, lat, interpolate)
    miles = sheet.line("Ks_miles", "Ks′", miles, CORRECTION, "ds in miles", "ds cos φ", entry=entry)
    ks, entry = from_table_ii(-miles, 90 - omega, interpolate)
    return sheet.line("Ks", "Ks", ks, CORRECTION, "correction for ds", "−Ks′ sin ω", entry=entry)


def _left_out(sheet: Worksheet, key: str, symbol: str, angle: Numbers, meaning: str) -> Numbers:
    return sheet.line(key, symbol, minutes_left_out(angle), CORRECTION, meaning, "real value − degree entered")


def _interpolated(sheet: Worksheet, first: FirstEntry) -> tuple[Numbers, Numbers, Numbers]:
    """Step 10, for high altitudes: ω₂ for the real P and R + δ; then ω₂ and π′ halfway there, for KP and KR."""
    sheet = sheet.part("Interpolation")
    column, dp = whole_and_rest(first.p)
    row, dr = whole_and_rest(first.r_plus_dec)
    here = second_values(column, row)
    next_column = second_values(column + np.sign(dp), row)
    next_row = second_values(column, row + np.sign(dr))

    def change(start: Numbers, in_next_column: Numbers, in_next_row: Numbers) -> Numbers:
        across = np.abs(dp) * wrap_180(in_next_column - start)
        down = np.abs(dr) * wrap_180(in_next_row - start)
        return (across + down) / 60

    omega_2_change = change(here.omega_2, next_column.omega_2, next_row.omega_2)
    real = round_to(here.omega_2 + omega_2_change, 0.1)
    real = sheet.line("omega_2_real", "ω₂", real, _SIGNED, "for the minutes of P and R + δ", "between the entries")

    # The slope that joins the two ends of a curve is the slope halfway along it.
    mean_omega_2 = round_to((here.omega_2 + real) / 2, 0.1)
    mean_omega_2 = sheet.line(
        "omega_2_mean", "ω₂", mean_omega_2, _SIGNED, "halfway, for KP", "mean of printed and interpolated"
    )
    pi_change = change(here.pi, next_column.pi, next_row.pi)
    mean_pi = round_to(here.pi + pi_change / 2, 0.1)
    mean_pi = sheet.line("pi_mean", "π′", mean_pi, _SIGNED, "halfway, for KR", "mean of printed and interpolated")
    return real, mean_omega_2, mean_pi

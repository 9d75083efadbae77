"""The concise tables of the Nautical Almanac Office: PRZ's triangles in whole minutes, with other letters and rules."""

import numpy as np

from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.units import AZIMUTH, angle, arcmin, degrees
from nautika_lib.reduction import entries
from nautika_lib.reduction.entries import first_quadrant, sign_of
from nautika_lib.reduction.exact import Reduction
from nautika_lib.worksheet import Entry, Worksheet

HIGHEST_ALTITUDE = 80.0
LARGEST_P = 80
"""The auxiliary table's last row, which is also that of Z₂ = 10°."""
MINUTES = angle(0)
_SIGNED_MINUTES, _SIGNED_DEGREES, _CORRECTION = angle(0, plus=True), degrees(plus=True), arcmin(0)


def main_table(column: Numbers, row: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """A, B and Z₁ at the first entry; H, P and Z₂ at the second."""
    return (
        MINUTES.rounded(entries.perpendicular(column, row)),
        MINUTES.rounded(entries.foot_from_pole(column, row)),
        round_to(entries.angle_at_top(column, row), 0.1),
    )


def auxiliary(p: Numbers, minutes: Numbers) -> Numbers:
    """The rows are P at the left and Z₂ = 90° − P at the right."""
    return entries.minutes_times_cosine(90 - p, minutes)


def first_entry(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """A, F and Z₁."""
    sheet = sheet.part("First entry")
    column, row = round_to(abs(lat), 1), round_to(first_quadrant(lha), 1)
    a, b, z1 = main_table(column, row)
    upper = sign_of(round_to(abs(wrap_180(lha)), 1) <= 90)
    a = sheet.line("A", "A", a, MINUTES, "the perpendicular", "with Lat and LHA", entry=Entry("NAO", (row, column)))
    b = sheet.line("B", "B", upper * b, _SIGNED_MINUTES, "from the pole to its foot", "− for 90° < LHA < 270°")
    z1 = sheet.line("Z1", "Z₁", upper * z1, _SIGNED_DEGREES, "first part of the azimuth", "same sign as B")
    dec = MINUTES.rounded(dec * sign_of(lat >= 0))
    dec = sheet.line("Dec", "Dec", dec, _SIGNED_MINUTES, "declination, to the minute", "− if contrary to Lat")
    return (
        a,
        sheet.line("F", "F", MINUTES.rounded(b + dec), _SIGNED_MINUTES, "sum of B and Dec", "B + Dec", result=True),
        z1,
    )


def lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> Reduction:
    a, f, z1 = first_entry(sheet, lat, dec, lha)
    part = sheet.part("Second entry")
    column, whole_f = round_to(a, 1), round_to(f, 1)
    row = first_quadrant(whole_f)
    h, p, z2 = main_table(column, row)
    entry = Entry("NAO", (row, column))
    h = part.line("H", "H", h * sign_of(whole_f >= 0), MINUTES, "tabulated altitude", "with A° and F°", entry=entry)
    p = part.line("P", "P°", round_to(p, 1), degrees(0), "90° less the angle at the body", "to the nearest degree")
    z2 = entries.second_angle(z2, whole_f)
    z2 = part.line("Z2", "Z₂", z2, _SIGNED_DEGREES, "second part of the azimuth", "− for F > 90°")

    part = sheet.part("Auxiliary table, and the result")

    def correction(key: str, symbol: str, rest: Numbers, row: Numbers, meaning: str, rule: str) -> Numbers:
        row, minutes = np.minimum(row, LARGEST_P), round_to(60 * abs(rest), 1)
        value = round_to(auxiliary(row, minutes), 1) * np.sign(rest)
        return part.line(key, symbol, value, _CORRECTION, meaning, rule, entry=Entry("NAO auxiliary", (row, minutes)))

    rule = "− if F < 90° and F′ > 29′, or F > 90° and F′ < 30′"
    corr_1 = correction(
        "corr1", "corr₁", (f - whole_f) * sign_of(abs(f) <= 90), p, "with F′ and P° (at most 80°)", rule
    )
    rest, row = (column - a) * sign_of(whole_f >= 0), 90 - round_to(first_quadrant(z2), 1)
    corr_2 = correction("corr2", "corr₂", rest, row, "with A′ and Z₂ (at least 10°)", "− if A′ < 30′")
    altitude = h + (corr_1 + corr_2) / 60
    altitude = part.line("Hc", "Hc", altitude, MINUTES, "computed altitude", "H + corr₁ + corr₂", result=True)
    z = part.line("Z", "Z", abs(wrap_180(z1 + z2)), degrees(), "azimuth angle", "Z₁ + Z₂")
    rule = "N: Z if LHA > 180°, else 360° − Z. S: 180° − Z if LHA > 180°, else 180° + Z"
    azimuth = part.line("Zn", "Zn", entries.circular(z, lat >= 0, lha > 180), AZIMUTH, "azimuth", rule, result=True)
    return Reduction(altitude, azimuth, worksheet=sheet)

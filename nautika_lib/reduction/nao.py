"""The concise tables of the Nautical Almanac Office: PRZ's triangles in whole minutes, with other letters and rules.

The rules are those on the pages of The Nautical Almanac that Franušić (1996) reproduces. The steps have the numbers
that they have in chapter 19.
"""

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
_SIGNED_MINUTES = angle(0, plus=True)
_DEGREES = degrees()
_SIGNED_DEGREES = degrees(plus=True)
_WHOLE_DEGREES = degrees(0)
_CORRECTION = arcmin(0)


def main_table(column: Numbers, row: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """A, B and Z₁ at the first entry; H, P and Z₂ at the second."""
    a = MINUTES.rounded(entries.perpendicular(column, row))
    b = MINUTES.rounded(entries.foot_from_pole(column, row))
    z = round_to(entries.angle_at_top(column, row), 0.1)
    return a, b, z


def auxiliary(p: Numbers, minutes: Numbers) -> Numbers:
    """The minutes times sin P. The rows are P at the left and Z₂ = 90° − P at the right."""
    return entries.minutes_times_cosine(90 - p, minutes)


def lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> Reduction:
    """The whole working, from an assumed position."""
    a, f, z1 = first_entry(sheet, lat, dec, lha)
    f, h, p, z2 = _second_entry(sheet, a, f)
    part = sheet.part("Auxiliary table, and the result")
    corr_1 = _first_correction(part, f, p)
    corr_2 = _second_correction(part, a, f, z2)

    # Step 6: add up the altitude and the azimuth.
    altitude = h + (corr_1 + corr_2) / 60
    altitude = part.line("Hc", "Hc", altitude, MINUTES, "computed altitude", "H + corr₁ + corr₂", result=True)
    z = part.line("Z", "Z", np.abs(wrap_180(z1 + z2)), _DEGREES, "azimuth angle", "Z₁ + Z₂")
    azimuth = entries.circular(z, north=lat >= 0, east=lha > 180)
    rule = "N: Z if LHA > 180°, else 360° − Z. S: 180° − Z if LHA > 180°, else 180° + Z"
    azimuth = part.line("Zn", "Zn", azimuth, AZIMUTH, "azimuth", rule, result=True)
    return Reduction(altitude, azimuth, worksheet=sheet)


def first_entry(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """Steps 1 and 2: from Lat, LHA and Dec to A, F and Z₁."""
    sheet = sheet.part("First entry")

    # Step 1: enter with Lat at the top and LHA at the side.
    column = round_to(np.abs(lat), 1)
    row = round_to(first_quadrant(lha), 1)
    a, b_size, z1_size = main_table(column, row)
    a = sheet.line("A", "A", a, MINUTES, "the perpendicular", "with Lat and LHA", entry=Entry("NAO", (row, column)))

    from_meridian = round_to(np.abs(wrap_180(lha)), 1)
    sign_by_lha = sign_of(from_meridian <= 90)
    signed_b = sign_by_lha * b_size
    b = sheet.line("B", "B", signed_b, _SIGNED_MINUTES, "from the pole to its foot", "− for 90° < LHA < 270°")
    sign_of_b = np.where(b == 0, sign_by_lha, np.sign(b))
    z1 = sheet.line("Z1", "Z₁", sign_of_b * z1_size, _SIGNED_DEGREES, "first part of the azimuth", "same sign as B")

    # Step 2: give the declination its sign, and add it to B.
    signed_dec = MINUTES.rounded(dec * sign_of(lat >= 0))
    dec = sheet.line("Dec", "Dec", signed_dec, _SIGNED_MINUTES, "declination, to the minute", "− if contrary to Lat")
    f = sheet.line("F", "F", MINUTES.rounded(b + dec), _SIGNED_MINUTES, "sum of B and Dec", "B + Dec", result=True)
    return a, f, z1


def _second_entry(sheet: Worksheet, a: Numbers, f: Numbers) -> tuple[Numbers, Numbers, Numbers, Numbers]:
    """Step 3: from the nearest degrees of A and F to H, P and Z₂. F comes back too, as the rest is to use it."""
    sheet = sheet.part("Second entry")
    column = round_to(a, 1)
    whole_f = round_to(f, 1)
    row = first_quadrant(whole_f)
    h_size, p, z2_size = main_table(column, row)

    h = h_size * sign_of(whole_f >= 0)
    h = sheet.line("H", "H", h, MINUTES, "tabulated altitude", "with A° and F°", entry=Entry("NAO", (row, column)))
    # A student whose F is negative by a slip may see that the body is up, and go on with the size of F.
    f = np.where(h > 0, np.abs(f), f)
    whole_f = round_to(f, 1)
    p = sheet.line("P", "P°", round_to(p, 1), _WHOLE_DEGREES, "90° less the angle at the body", "to the nearest degree")
    z2 = entries.second_angle(z2_size, whole_f)
    z2 = sheet.line("Z2", "Z₂", z2, _SIGNED_DEGREES, "second part of the azimuth", "− for F > 90°")
    return f, h, p, z2


def _first_correction(sheet: Worksheet, f: Numbers, p: Numbers) -> Numbers:
    """Step 4: corr₁ is the minutes left out of F, times sin P. It is PRZ's KR."""
    left_out = f - round_to(f, 1)
    size, entry = _from_auxiliary_table(p, left_out)
    corr_1 = size * np.sign(left_out) * sign_of(np.abs(f) <= 90)
    rule = "− if F < 90° and F′ > 29′, or F > 90° and F′ < 30′"
    return sheet.line("corr1", "corr₁", corr_1, _CORRECTION, "with F′ and P° (at most 80°)", rule, entry=entry)


def _second_correction(sheet: Worksheet, a: Numbers, f: Numbers, z2: Numbers) -> Numbers:
    """Step 5: corr₂ is the minutes left out of A, times −cos Z₂. It is PRZ's KP."""
    left_out = a - round_to(a, 1)
    whole_z2 = round_to(first_quadrant(z2), 1)
    size, entry = _from_auxiliary_table(90 - whole_z2, left_out)
    is_up = round_to(f, 1) >= 0
    corr_2 = size * np.sign(-left_out) * sign_of(is_up)
    meaning = "with A′ and Z₂ (at least 10°)"
    return sheet.line("corr2", "corr₂", corr_2, _CORRECTION, meaning, "− if A′ < 30′", entry=entry)


def _from_auxiliary_table(p: Numbers, left_out: Numbers) -> tuple[Numbers, Entry]:
    """The printed size, and where it stands. `left_out` is in degrees."""
    row = np.minimum(p, LARGEST_P)
    minutes = round_to(60 * np.abs(left_out), 1)
    size = round_to(auxiliary(row, minutes), 1)
    return size, Entry("NAO auxiliary", (row, minutes))

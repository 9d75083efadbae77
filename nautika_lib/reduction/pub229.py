"""The method of Pub. 229: altitude and azimuth printed for whole degrees, and one interpolation for the declination.

The entries are calculated from the cosine rule. The steps have the numbers that they have in chapter 20.
"""

from typing import NamedTuple

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, NumbersOrText, round_to
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, arcmin, degrees
from nautika_lib.reduction import entries
from nautika_lib.reduction.assumed import is_whole
from nautika_lib.reduction.exact import Reduction, above_the_horizon, given_lines
from nautika_lib.spherical import altitude_azimuth
from nautika_lib.worksheet import Worksheet

AZIMUTH_ANGLE = degrees()
LAST_ROW = 89
"""The last degree of declination that has another after it."""
_WHOLE_DEGREES = degrees(0)
_MINUTES = arcmin(plus=False)


class Printed(NamedTuple):
    """What stands in one place of a page."""

    hc: Numbers
    d_arcmin: Numbers
    """How much Hc changes from this row to the next."""
    z: Numbers
    """The azimuth angle, from the raised pole."""


def printed(lat: Numbers, row: Numbers, lha: Numbers, same_name: Numbers) -> Printed:
    """`row` is the size of the declination, in whole degrees."""
    sign = entries.sign_of(same_name)
    altitude, azimuth = altitude_azimuth(np.abs(lat), sign * row, lha)
    next_altitude, _ = altitude_azimuth(np.abs(lat), sign * (row + 1), lha)
    hc = ANGLE.rounded(altitude)
    d_arcmin = round_to(60 * (ANGLE.rounded(next_altitude) - hc), 0.1)
    z = AZIMUTH_ANGLE.rounded(np.abs(wrap_180(azimuth)))
    return Printed(hc, d_arcmin, z)


def row_of(dec: Numbers) -> Numbers:
    """The whole degrees of the declination. Its minutes are cut off, and never rounded up."""
    # A computer can hold 17°00.0′ as a hair less than 17.
    return np.minimum(np.floor(np.abs(dec) + 1e-9), LAST_ROW)


def has_same_name(lat: Numbers, dec: Numbers) -> Numbers:
    return np.equal(lat >= 0, dec >= 0)


def lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> Reduction:
    """The whole working, from an assumed position."""
    # Steps 2 and 3: find the page, the column and the row, and take out Hc, d and Z.
    part = sheet.part("From the page")
    same_name = has_same_name(lat, dec)
    row = part.line("row", "Dec", row_of(dec), _WHOLE_DEGREES, "whole degrees of declination", "not rounded up")
    here = printed(lat, row, lha, same_name)
    below = printed(lat, row + 1, lha, same_name)
    tabulated = part.line("Hc_tab", "Tab. Hc", here.hc, ANGLE, "tabulated altitude", "with LHA, Lat and Dec")
    d = part.line("d", "d", here.d_arcmin, CORRECTION, "change of Hc to the next row", "the same entry")
    z_here = part.line("Z_tab", "Tab. Z", here.z, AZIMUTH_ANGLE, "tabulated azimuth angle", "the same entry")
    z_below = part.line("Z_next", "next Z", below.z, AZIMUTH_ANGLE, "the same for one degree more", "the next row")

    # Steps 4 and 5: correct the altitude for the minutes of declination.
    part = sheet.part("For the minutes of declination")
    minutes = 60 * (np.abs(dec) - row)
    minutes = part.line("Dec_inc", "Dec. Inc.", minutes, _MINUTES, "minutes of declination", "what was cut off")
    share = minutes / 60
    correction = round_to(d * share, 0.1)
    correction = part.line("corr", "corr", correction, CORRECTION, "correction to the altitude", "d × Dec. Inc. / 60")
    altitude = tabulated + correction / 60
    altitude = part.line("Hc", "Hc", altitude, ANGLE, "computed altitude", "Tab. Hc + corr", result=True)

    # Steps 6 and 7: interpolate the azimuth angle, and turn it into the azimuth.
    z = z_here + share * (z_below - z_here)
    z = part.line("Z", "Z", z, AZIMUTH_ANGLE, "azimuth angle", "between the two rows")
    azimuth = entries.circular(z, north=lat >= 0, east=lha > 180)
    azimuth = part.line("Zn", "Zn", azimuth, AZIMUTH, "azimuth", "from Z, as for the NAO tables", result=True)
    return Reduction(altitude, azimuth, worksheet=sheet)


def by_pub_229(lat: NumbersOrText, dec: NumbersOrText, lha: NumbersOrText) -> Reduction:
    """The altitude and azimuth at an assumed position, without the book's second correction for high altitudes."""
    sheet = Worksheet("Pub. 229", rounded=True)
    phi, delta, s = given_lines(sheet, lat, dec, lha)
    if not is_whole(phi, s):
        raise NautikaError(
            "Pub. 229 is entered with whole degrees of latitude and hour angle. "
            "Choose an assumed position with assumed_position(lat, lon, gha)."
        )
    return above_the_horizon(lines(sheet, phi, delta, s))

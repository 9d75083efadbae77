"""The triangle solved by calculator."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_hour_angle, as_latitude, wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import ANGLE, AZIMUTH, HOUR_ANGLE, LATITUDE, degrees
from nautika_lib.spherical import altitude_azimuth, angle_by_cosine_rule
from nautika_lib.worksheet import Worked, Worksheet

_LOWEST_ALTITUDE = -1.0


@dataclass(frozen=True, repr=False)
class Reduction(Worked):
    altitude: Numbers
    azimuth: Numbers


def given_lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    lat = sheet.line("lat", "φ", as_latitude(lat), LATITUDE, "latitude", "given")
    dec = sheet.line("dec", "δ", as_latitude(dec, "declination"), LATITUDE, "declination", "given")
    lha = sheet.line("s", "s", as_hour_angle(lha), HOUR_ANGLE, "local hour angle", "given")
    try:
        np.broadcast(lat, dec, lha)
    except ValueError:
        raise NautikaError(
            "Latitude, declination and hour angle must each be one value, or all equally many."
        ) from None
    return lat, dec, lha % 360


def above_the_horizon(reduced: Reduction) -> Reduction:
    if not np.all(reduced.altitude >= _LOWEST_ALTITUDE):
        raise NautikaError(
            "The body is below the horizon, where the tables do not go. Check the names of the latitude and the "
            "declination, and the hour angle; or use method='exact'."
        )
    return reduced


def angle_after(written: Numbers, side: Numbers, angle: Numbers, lat: Numbers, opposite: Numbers) -> Numbers:
    """The triangle's angle, 0° to 180°, to go with the third side as it was written on the sheet.

    The cosine rule is weak near the meridian, so it is used only where a student's own side has replaced ours.
    """
    if np.all(np.abs(written - side) < ANGLE.step):
        return abs(wrap_180(angle))
    return angle_by_cosine_rule(lat, opposite, written)


def exact_lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> Reduction:
    altitude, azimuth = altitude_azimuth(lat, dec, lha)
    formula = "sin Vr = sin φ sin δ + cos φ cos δ cos s"
    vr = sheet.line("Vr", "Vr", altitude, ANGLE, "computed altitude", formula, result=True)
    from_north = angle_after(vr, altitude, azimuth, lat, dec)
    formula = "cos ωr = (sin δ − sin φ sin Vr) / (cos φ cos Vr)"
    from_north = sheet.line("omega_r", "ωr", from_north, degrees(), "angle from north", formula)
    azimuth = wrap_360(np.where(lha < 180, -from_north, from_north))
    rule = "ωr if s > 180° (east), else 360° − ωr"
    return Reduction(vr, sheet.line("omega", "ω", azimuth, AZIMUTH, "azimuth", rule, result=True), worksheet=sheet)

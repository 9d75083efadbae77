"""The triangle solved by calculator."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.calculator import SOUND, calculator_in_use
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_hour_angle, as_latitude, wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers, NumbersOrText, OneOrMany, plain
from nautika_lib.notation.units import ANGLE, AZIMUTH, HOUR_ANGLE, LATITUDE, degrees
from nautika_lib.spherical import altitude_azimuth, angle_by_cosine_rule
from nautika_lib.worksheet import Worked, Worksheet

_LOWEST_ALTITUDE = -1.0


@dataclass(frozen=True, repr=False)
class Reduction(Worked):
    altitude: Numbers
    azimuth: Numbers


def given_lines(
    sheet: Worksheet, lat: NumbersOrText, dec: NumbersOrText, lha: NumbersOrText
) -> tuple[Numbers, Numbers, Numbers]:
    """Read the three arguments of the triangle, and write them on the sheet."""
    phi = sheet.line("lat", "φ", as_latitude(lat), LATITUDE, "latitude", "given")
    delta = sheet.line("dec", "δ", as_latitude(dec, "declination"), LATITUDE, "declination", "given")
    s = sheet.line("s", "s", as_hour_angle(lha), HOUR_ANGLE, "local hour angle", "given")
    try:
        np.broadcast(phi, delta, s)
    except ValueError:
        raise NautikaError(
            "Latitude, declination and hour angle must each be one value, or all equally many."
        ) from None
    return phi, delta, s % 360


def above_the_horizon(reduced: Reduction) -> Reduction:
    if not np.all(reduced.altitude >= _LOWEST_ALTITUDE):
        raise NautikaError(
            "The body is below the horizon, where the tables do not go. Check the names of the latitude and the "
            "declination, and the hour angle; or use method='exact'."
        )
    return reduced


def angle_after(
    written: OneOrMany, side: OneOrMany, angle: OneOrMany, lat: OneOrMany, opposite: OneOrMany
) -> OneOrMany:
    """The triangle's angle, 0° to 180°, to go with the third side as it was `written` on the sheet.

    `side` and `angle` are the exact solution. Near the meridian the cosine rule magnifies the rounding of the side,
    so it is used only to follow a student who has another side, or a faulty calculator.
    """
    side_is_right = np.all(np.abs(np.subtract(written, side)) < ANGLE.step)
    if side_is_right and calculator_in_use() is SOUND:
        return plain(abs(wrap_180(angle)))
    return angle_by_cosine_rule(lat, opposite, written)


def exact_lines(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> Reduction:
    """The cosine rule for the altitude, and again for the azimuth (chapter 13)."""
    exact_altitude, exact_azimuth = altitude_azimuth(lat, dec, lha)
    formula = "sin Vr = sin φ sin δ + cos φ cos δ cos s"
    altitude = sheet.line("Vr", "Vr", exact_altitude, ANGLE, "computed altitude", formula, result=True)

    from_north = angle_after(altitude, exact_altitude, exact_azimuth, lat, dec)
    formula = "cos ωr = (sin δ − sin φ sin Vr) / (cos φ cos Vr)"
    from_north = sheet.line("omega_r", "ωr", from_north, degrees(), "angle from north", formula)

    in_the_west = lha < 180
    azimuth = wrap_360(np.where(in_the_west, -from_north, from_north))
    rule = "ωr if s > 180° (east), else 360° − ωr"
    azimuth = sheet.line("omega", "ω", azimuth, AZIMUTH, "azimuth", rule, result=True)
    return Reduction(altitude, azimuth, worksheet=sheet)

"""The speed error of a gyro compass, which feels the ship's motion as well as the Earth's. Chapter 06 derives it."""

from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_360
from nautika_lib.notation.numbers import Numbers, NumbersOrText, plain
from nautika_lib.notation.units import AZIMUTH, COMPASS_ERROR, KNOTS, LATITUDE, sided
from nautika_lib.spherical import arcsin, cos
from nautika_lib.worksheet import Worked, Worksheet

EQUATOR_SPEED_KN = 902.46
"""21 600 miles in a sidereal day."""
_ERROR = sided(replace(COMPASS_ERROR, period=360, example="+0.6°"))


def gyro_speed_error(lat: Numbers, speed_kn: Numbers, course: Numbers) -> Numbers:
    """sin ϑg = −b cos Kg / (902.46 cos φ), which is table 17.

    It is to be added to the gyro's course, and is nan where the ship is faster than the Earth's turning.
    """
    northward_kn = speed_kn * cos(course)
    earth_kn = EQUATOR_SPEED_KN * cos(lat)
    sine = northward_kn / earth_kn
    return plain(np.where(np.abs(sine) <= 1, -arcsin(sine), np.nan))


@dataclass(frozen=True, repr=False)
class TrueCourse(Worked):
    course: Numbers


def true_from_gyro(
    course: NumbersOrText, lat: NumbersOrText, speed_kn: NumbersOrText, *, sheet: Worksheet | None = None
) -> TrueCourse:
    """The true course, from a gyro that does not correct itself for speed."""
    sheet = sheet or Worksheet("The gyro's speed error")
    by_gyro = sheet.given("Kg", "Kg", course, AZIMUTH, "course by gyro", (0, 360))
    latitude = sheet.given("lat", "φ", lat, LATITUDE, "latitude", (-90, 90))
    speed = sheet.given("b", "b", speed_kn, KNOTS, "speed", (0, 100))

    error = gyro_speed_error(latitude, speed, by_gyro)
    if np.any(np.isnan(error)):
        raise NautikaError("So near the pole the ship moves faster than the ground turns, and a gyro cannot settle.")
    source = "sin ϑg = −b cos Kg / (902.46 cos φ), or table 17"
    error = sheet.line("error", "ϑg", error, _ERROR, "speed error of the gyro", source)

    true = wrap_360(by_gyro + error)
    true = sheet.line("Kp", "Kp", true, AZIMUTH, "true course", "Kg + ϑg", result=True)
    return TrueCourse(true, worksheet=sheet)

"""A whole compass check, from the chronometer's reading to the true course. Chapter 16."""

from dataclasses import dataclass
from datetime import datetime

from nautika_lib.almanac.book import from_almanac
from nautika_lib.almanac.timekeeping import universal_time
from nautika_lib.celestial.compass import abc_lines, compass_error
from nautika_lib.notation.angles import wrap_360
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import AZIMUTH, LATITUDE
from nautika_lib.worksheet import Worked, Worksheet


@dataclass(frozen=True, repr=False)
class CompassCheck(Worked):
    azimuth: Numbers
    deviation: Numbers
    true_course: Numbers


def compass_check(
    body: str,
    *,
    zone_time: str | datetime,
    chronometer: str,
    chronometer_s: float | str,
    lat: float | str,
    lon: float | str,
    by_compass: float | str,
    variation: float | str,
    compass_course: float | str,
    sheet: Worksheet | None = None,
) -> CompassCheck:
    """The deviation of a magnetic compass on one course, from the bearing `by_compass` of a body."""
    sheet = sheet or Worksheet("A compass check", rounded=True)
    ut = universal_time(zone_time, lon, chronometer, chronometer_s, sheet=sheet.part("The time")).time
    in_the_sky = from_almanac(body, ut, lon, sheet=sheet.part("The almanac"))
    assert in_the_sky.lha is not None

    part = sheet.part("The true bearing, by ABC")
    phi = part.given("lat", "φ", lat, LATITUDE, "latitude", (-90, 90))
    azimuth = abc_lines(part, phi, in_the_sky.dec, in_the_sky.lha)
    error = compass_error(azimuth, by_compass, variation, sheet=sheet.part("The compass"))

    part = sheet.part("The course")
    steered = part.given("Kk", "Kk", compass_course, AZIMUTH, "compass course", (0, 360))
    magnetic = wrap_360(steered + error.deviation)
    magnetic = part.line("Km", "Km", magnetic, AZIMUTH, "magnetic course", "Kk + ϑ")
    true = wrap_360(magnetic + sheet["var"].value)
    true = part.line("Kp", "Kp", true, AZIMUTH, "true course", "Km + var", result=True)
    return CompassCheck(azimuth, error.deviation, true, worksheet=sheet)

"""Latitude from a body that is near the meridian, but not on it."""

from dataclasses import dataclass

from nautika_lib.celestial.latitude import check_single, meridian_latitude, true_altitude_line
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_hour_angle, as_latitude, wrap_180, wrap_360
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, HOUR_ANGLE, LATITUDE, degrees, number
from nautika_lib.spherical import arcsin, cos, sin
from nautika_lib.worksheet import Worked, Worksheet

FIRST_MINUTE_ARCSEC = 1.9635
"""½ (15′)², turned from radians into seconds of arc."""
_MINUTES_PER_DEGREE = 4
_MINUTES = number(2, " min", like=12.34)
_FACTOR = number(2, "″", like=2.34)


@dataclass(frozen=True, repr=False)
class ExMeridian(Worked):
    lat: float
    """Where the line of position crosses the longitude that the hour angle was worked with."""
    azimuth: float


def first_minute_arcsec(lat: float, dec: float) -> float:
    """The factor a: how far a body sinks in the first minute after its upper passage (chapter 15)."""
    return FIRST_MINUTE_ARCSEC * cos(lat) * cos(dec) / sin(abs(lat - dec))


def ex_meridian_latitude(
    altitude: float | str, dec: float | str, lha: float | str, dr_lat: float | str, *, sheet: Worksheet | None = None
) -> ExMeridian:
    """From a true altitude near the upper passage, raised to the meridian by a t² (chapter 15)."""
    check_single(altitude, dec, lha, dr_lat)
    sheet = sheet or Worksheet("Latitude by ex-meridian altitude", rounded=True)
    vp = float(true_altitude_line(sheet, altitude, (0, 90)))
    delta = as_latitude(dec, "declination")
    if "dec" not in sheet:
        delta = sheet.given("dec", "δ", delta, LATITUDE, "declination")
    hour_angle = as_hour_angle(lha)
    if "s" not in sheet:
        hour_angle = sheet.given("s", "s", hour_angle, HOUR_ANGLE, "local hour angle")
    reckoned = sheet.given("lat", "φz", dr_lat, LATITUDE, "dead-reckoning latitude", (-89, 89))
    west_of_meridian = wrap_180(hour_angle)
    _check_near_meridian(west_of_meridian, reckoned, delta)

    minutes = _MINUTES_PER_DEGREE * abs(west_of_meridian)
    minutes = sheet.line(
        "t", "t", minutes, _MINUTES, "time from the passage", "4 min for each degree from the meridian"
    )
    rule = "1.9635 cos φz cos δ / sin |φz − δ|"
    factor = first_minute_arcsec(reckoned, delta)
    factor = sheet.line("a", "a", factor, _FACTOR, "fall in the first minute, in seconds of arc", rule)
    reduction = factor * minutes**2 / 60
    reduction = sheet.line("k_mer", "k", reduction, CORRECTION, "reduction to the meridian", "a t² / 60")
    on_meridian = sheet.line("Vm", "Vm", vp + reduction / 60, ANGLE, "altitude on the meridian", "Vp + k")

    bears_south = reckoned > delta
    found = meridian_latitude(on_meridian, delta, "S" if bears_south else "N", sheet=sheet)

    aside = arcsin(cos(delta) * abs(sin(hour_angle)) / cos(vp))
    rule = "sin u = cos δ |sin s| / cos Vp"
    aside = sheet.line("u", "u", aside, degrees(), "angle between the bearing and the meridian", rule)
    westward = aside if west_of_meridian > 0 else -aside
    azimuth = 180 + westward if bears_south else wrap_360(-westward)
    azimuth = sheet.line("omega", "ω", azimuth, AZIMUTH, "azimuth", "u from south or north", result=True)
    return ExMeridian(float(found.lat), azimuth, worksheet=sheet)


def _check_near_meridian(lha: float, lat: float, dec: float) -> None:
    """The minutes from the passage must be fewer than the degrees of the zenith distance."""
    minutes = _MINUTES_PER_DEGREE * abs(lha)
    zenith = abs(lat - dec)
    if minutes >= zenith:
        raise NautikaError(
            f"The body is {minutes:.0f} minutes from its upper passage, and the limit here is {zenith:.0f} minutes. "
            "Work this sight by the intercept method."
        )

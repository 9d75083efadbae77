"""The longitude method: where a line of position crosses the dead-reckoning latitude."""

from dataclasses import dataclass

from nautika_lib.celestial.latitude import check_single, true_altitude_line
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_hour_angle, as_latitude, wrap_180
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.units import AZIMUTH, HOUR_ANGLE, LATITUDE, LONGITUDE, degrees, number
from nautika_lib.spherical import angle_by_cosine_rule, arccos, cos, sin
from nautika_lib.worksheet import Worked, Worksheet

_SIDES = spellings({"E": "east,istok", "W": "west,zapad"})
_COSINE = number(5, like=0.56789)


@dataclass(frozen=True, repr=False)
class Longitude(Worked):
    lon: float
    azimuth: float


def hour_angle_cosine(lat: float, dec: float, altitude: float) -> float:
    """The cosine rule of the astronomical triangle, solved for cos s."""
    return (sin(altitude) - sin(lat) * sin(dec)) / (cos(lat) * cos(dec))


def longitude_by_altitude(
    altitude: float | str,
    dec: float | str,
    gha: float | str,
    dr_lat: float | str,
    side: str,
    *,
    sheet: Worksheet | None = None,
) -> Longitude:
    """From the true altitude of a body that is to the "E" or "W" of the meridian (chapter 15)."""
    check_single(altitude, dec, gha, dr_lat)
    sheet = sheet or Worksheet("The longitude method", rounded=True)
    in_the_east = choose(side, _SIDES, "side of the meridian") == "E"
    vp = float(true_altitude_line(sheet, altitude, (-2, 90)))
    delta = as_latitude(dec, "declination")
    if "dec" not in sheet:
        delta = sheet.given("dec", "δ", delta, LATITUDE, "declination")
    greenwich = as_hour_angle(gha)
    if "S" not in sheet:
        greenwich = sheet.given("S", "S", greenwich, HOUR_ANGLE, "Greenwich hour angle")
    lat = sheet.given("lat", "φz", dr_lat, LATITUDE, "dead-reckoning latitude", (-89, 89))

    cosine = hour_angle_cosine(lat, delta, vp)
    if abs(cosine) > 1:
        raise NautikaError(
            "The body never has that altitude in that latitude. Check the names of the latitude and the declination. "
            "If the body is near the meridian, use the ex-meridian method."
        )
    rule = "(sin Vp − sin φz sin δ) / (cos φz cos δ)"
    cosine = sheet.line("cos_s", "cos s", cosine, _COSINE, "cosine of the local hour angle", rule)
    from_meridian = arccos(cosine)
    lha = 360 - from_meridian if in_the_east else from_meridian
    rule = "360° − arccos: the body is east" if in_the_east else "arccos: the body is west"
    lha = sheet.line("s", "s", lha, HOUR_ANGLE, "local hour angle", rule)
    lon = sheet.line("lon_found", "λ", wrap_180(lha - greenwich), LONGITUDE, "longitude", "s − S", result=True)

    from_north = angle_by_cosine_rule(lat, delta, vp)
    rule = "cos ωr = (sin δ − sin φz sin Vp) / (cos φz cos Vp)"
    from_north = sheet.line("omega_r", "ωr", from_north, degrees(), "angle from north", rule)
    azimuth = from_north if in_the_east else 360 - from_north
    rule = "ωr: the body is east" if in_the_east else "360° − ωr: the body is west"
    azimuth = sheet.line("omega", "ω", azimuth, AZIMUTH, "azimuth", rule, result=True)
    return Longitude(lon, azimuth, worksheet=sheet)

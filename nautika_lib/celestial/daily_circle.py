"""What follows from a latitude and a declination alone, and the Sun's place on the ecliptic. Chapter 09b."""

from nautika_lib.almanac.kinds_of_time import ARC_IN_TIME
from nautika_lib.almanac.timekeeping import arc_to_time
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_360
from nautika_lib.notation.units import ANGLE, CLOCK, HOUR_ANGLE, LATITUDE, degrees
from nautika_lib.spherical import arccos, arcsin, arctan2, cos, sin, tan
from nautika_lib.worksheet import Worksheet

TILT_OF_THE_ECLIPTIC = 23.44
_NOON_S = 43200


def _latitude_line(sheet: Worksheet, lat: float | str) -> float:
    return float(sheet.given("lat", "φ", lat, LATITUDE, "latitude", (-90, 90)))


def _declination_line(sheet: Worksheet, dec: float | str) -> float:
    return float(sheet.given("dec", "δ", dec, LATITUDE, "declination", (-90, 90)))


def _upper_passage_lines(sheet: Worksheet, lat: float, dec: float) -> None:
    rule = "same name: the difference; contrary: the sum"
    z = sheet.line("z", "z", abs(lat - dec), ANGLE, "zenith distance at the upper passage", rule)
    sheet.line("V_upper", "V", 90 - z, ANGLE, "altitude at the upper passage", "90° − z", result=True)


def highest_and_lowest(lat: float | str, dec: float | str, *, sheet: Worksheet | None = None) -> Worksheet:
    """A body's altitudes where its daily circle crosses the meridian."""
    sheet = sheet or Worksheet("The two meridian passages", rounded=True)
    latitude = _latitude_line(sheet, lat)
    declination = _declination_line(sheet, dec)
    hemisphere = -1 if latitude < 0 else 1
    limit = hemisphere * (90 - abs(latitude))
    meaning = "declination beyond which a body is circumpolar"
    sheet.line("limit", "90° − φ", limit, LATITUDE, meaning, "with the name of φ")
    _upper_passage_lines(sheet, latitude, declination)

    rule = "same name: 90° − δ; contrary: 90° + δ"
    p = sheet.line("p", "p", 90 - hemisphere * declination, ANGLE, "polar distance, from the raised pole", rule)
    lowest = abs(latitude) - p
    if lowest < -90:
        # The arc has passed the nadir, so the altitude is counted from the opposite horizon.
        lowest = -180 - lowest
    meaning = "altitude at the lower passage, − below the horizon"
    sheet.line("V_lower", "V", lowest, ANGLE, meaning, "φ − p", result=True)
    return sheet


def sun_on_prime_vertical(
    lat: float | str, dec: float | str, *, morning: bool, sheet: Worksheet | None = None
) -> Worksheet:
    """The Sun due east or due west, where the astronomical triangle has a right angle at the zenith."""
    sheet = sheet or Worksheet("The Sun on the prime vertical", rounded=True)
    latitude = _latitude_line(sheet, lat)
    declination = _declination_line(sheet, dec)
    if latitude * declination < 0 or abs(declination) >= abs(latitude):
        raise NautikaError(
            "A body crosses the prime vertical above the horizon only if its declination has the same name as the "
            "latitude, and is smaller than the latitude."
        )
    altitude = arcsin(sin(abs(declination)) / sin(abs(latitude)))
    sheet.line("V", "V", altitude, ANGLE, "altitude on the prime vertical", "sin V = sin δ / sin φ", result=True)
    angle = arccos(tan(abs(declination)) / tan(abs(latitude)))
    angle = sheet.line("s_pole", "s′", angle, ANGLE, "angle at the pole", "cos s′ = tan δ / tan φ")
    westward = -1 if morning else 1
    rule = "s′ in the west, 360° − s′ in the east"
    sheet.line("s", "s", wrap_360(westward * angle), HOUR_ANGLE, "local hour angle", rule, result=True)
    from_noon = sheet.line("from_noon", "Δt", arc_to_time(angle), ARC_IN_TIME, "s′ in time", "15° is 1 h")
    apparent = _NOON_S + westward * from_noon
    sheet.line("tp", "tp", apparent, CLOCK, "local apparent time", "12 h − Δt before noon, + after it", result=True)
    return sheet


def sun_from_ecliptic(longitude: float | str, lat: float | str, *, sheet: Worksheet | None = None) -> Worksheet:
    """By Napier's rules, in the triangle of the ecliptic, the equator and the Sun's hour circle."""
    sheet = sheet or Worksheet("The Sun's place", rounded=True)
    along = sheet.given("L", "L", longitude, degrees(2), "ecliptic longitude", (0, 360))
    latitude = _latitude_line(sheet, lat)
    dec = arcsin(sin(TILT_OF_THE_ECLIPTIC) * sin(along))
    dec = sheet.line("dec", "δ", dec, LATITUDE, "declination", "sin δ = sin ε sin L", result=True)

    calculated = arctan2(cos(TILT_OF_THE_ECLIPTIC) * tan(along), 1)
    meaning = "the calculator's angle, with its sign"
    calculated = sheet.line("RA_calculator", "α′", calculated, degrees(2, plus=True), meaning, "tan α′ = cos ε tan L")
    half_turns = round(along / 180)
    rule = "α′ + 0°, 180° or 360°, to be near L"
    alpha = wrap_360(calculated + 180 * half_turns)
    alpha = sheet.line("RA", "α", alpha, degrees(2), "right ascension", rule, result=True)
    sheet.line("SHA", "360° − α", 360 - alpha, degrees(2), "sidereal hour angle", result=True)
    _upper_passage_lines(sheet, latitude, dec)
    return sheet

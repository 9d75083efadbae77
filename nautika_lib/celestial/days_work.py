"""The sums that tie a day's sights together: the noon position, and the current that the reckoning has missed."""

from dataclasses import dataclass

from nautika_lib.celestial.crossing import Crossing
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.units import EASTING, LATITUDE, LONGITUDE, MINUTES_OF_LONGITUDE, NORTHING, number
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial.measures import Place
from nautika_lib.terrestrial.sailings import rhumb_line
from nautika_lib.worksheet import Worked, Worksheet

_LEAST_CUT = 9.78
"""Degrees: about 10, where an error of the line is already multiplied by six."""
_HOURS = number(1, " h")
_RATE = number(2, " kn", like=1.75)


def noon_position(
    line: LineOfPosition, reckoning: Place, noon_lat: float | str, *, sheet: Worksheet | None = None
) -> Crossing:
    """Where an earlier Sun line, carried along with the dead reckoning, crosses the latitude found at noon."""
    _check_cut(line.azimuth)
    return noon_lines(sheet or Worksheet("The noon position", rounded=True), line, reckoning, noon_lat)


def noon_lines(sheet: Worksheet, line: LineOfPosition, reckoning: Place, noon_lat: float | str) -> Crossing:
    """By R = (ΔV − Δφ cos ω) / sin ω, which chapter 24 derives, however poor the cut."""
    lat_dr = sheet.given("lat_dr", "φz", reckoning[0], LATITUDE, "dead-reckoning latitude at noon")
    lon_dr = sheet.given("lon_dr", "λz", reckoning[1], LONGITUDE, "dead-reckoning longitude at noon")
    lat = sheet.given("lat_fix", "φp", noon_lat, LATITUDE, "latitude by the Sun")

    north = 60 * (lat - lat_dr)
    north = sheet.line("north", "Δφ", north, NORTHING, "difference of latitude from the reckoning, + north", "φp − φz")

    toward_sun = north * cos(line.azimuth)
    east = (line.intercept_arcmin - toward_sun) / sin(line.azimuth)
    east = sheet.line("east", "R", east, EASTING, "departure from the reckoning, + east", "(ΔV − Δφ cos ω) / sin ω")

    dlon = sheet.line(
        "east_arc", "Δλ", east / cos(lat), MINUTES_OF_LONGITUDE, "difference of longitude, + east", "R / cos φp"
    )
    lon = wrap_180(lon_dr + dlon / 60)
    lon = sheet.line("lon_fix", "λp", lon, LONGITUDE, "longitude at noon", "λz + Δλ", result=True)
    return Crossing(lat, lon, worksheet=sheet)


def _check_cut(azimuth: float) -> None:
    from_meridian = min(azimuth % 180, -azimuth % 180)
    if from_meridian < _LEAST_CUT:
        raise NautikaError(
            "That line was taken within 10° of the meridian. It runs with the latitude, and cannot cross it."
        )


@dataclass(frozen=True, repr=False)
class Current(Worked):
    set: float
    rate_kn: float


def current_found(reckoning: Place, fix: Place, hours: float | str, *, sheet: Worksheet | None = None) -> Current:
    """From the dead reckoning to the fix, over the hours since the last fix, as in chapter 24."""
    sheet = sheet or Worksheet("The current, from the dead reckoning (1) to the fix (2)")
    drift = rhumb_line(reckoning, fix, "mid-latitude", sheet=sheet)
    elapsed = sheet.given("hours", "t", hours, _HOURS, "time since the last fix", (0.1, 240))
    rate = drift.distance_nm / elapsed
    rate = sheet.line("rate", "bs", rate, _RATE, "rate of the current", "D / t; its set is K", result=True)
    return Current(float(drift.course), rate, worksheet=sheet)

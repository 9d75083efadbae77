"""The sums that tie a day's sights together: the noon position, and the current that the reckoning has missed."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.celestial.crossing import Crossing
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.units import EASTING, LATITUDE, LONGITUDE, NORTHING, number
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial.measures import Place
from nautika_lib.terrestrial.sailings import rhumb_line
from nautika_lib.worksheet import Worked, Worksheet


def noon_position(
    line: LineOfPosition, reckoning: Place, noon_lat: float | str, *, sheet: Worksheet | None = None
) -> Crossing:
    """Where an earlier Sun line, carried along with the dead reckoning, crosses the latitude found at noon."""
    sheet = sheet or Worksheet("The noon position", rounded=True)
    if np.abs(sin(line.azimuth)) < 0.17:
        raise NautikaError(
            "That line was taken within 10° of the meridian. It runs with the latitude, and cannot cross it."
        )
    lat = sheet.given("lat_dr", "φz", reckoning[0], LATITUDE, "dead reckoning at noon")
    lon = sheet.given("lon_dr", "λz", reckoning[1], LONGITUDE, "its longitude")
    found = sheet.given("lat_fix", "φp", noon_lat, LATITUDE, "latitude by the Sun")
    north = sheet.line("north", "Δφ", 60 * (found - lat), NORTHING, "north of the reckoning", "φp − φz")
    east = (line.intercept_arcmin - north * cos(line.azimuth)) / sin(line.azimuth)
    east = sheet.line("east", "R", east, EASTING, "miles east of it", "(ΔV − Δφ cos ω) / sin ω")
    east = sheet.line("east_arc", "Δλ", east / cos(found), EASTING, "in longitude", "R / cos φp")
    lon = sheet.line("lon_fix", "λp", wrap_180(lon + east / 60), LONGITUDE, "longitude at noon", "λz + Δλ", result=True)
    return Crossing(found, lon, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Current(Worked):
    set: float
    rate_kn: float


def current_found(reckoning: Place, fix: Place, hours: float | str, *, sheet: Worksheet | None = None) -> Current:
    """From the dead reckoning to the fix, over the hours since the last fix."""
    sheet = sheet or Worksheet("The current, from the dead reckoning (1) to the fix (2)")
    offset = rhumb_line(reckoning, fix, "mid-latitude", sheet=sheet)
    hours = sheet.given("hours", "t", hours, number(1, " h"), "time since the last fix", (0.1, 240))
    rate = sheet.line(
        "rate",
        "bs",
        offset.distance_nm / hours,
        number(2, " kn"),
        "rate of the current; its set is K",
        "D / t",
        result=True,
    )
    return Current(offset.course, rate, worksheet=sheet)

"""The Sun and the Moon to about a degree, from the largest terms of their motion.

This takes a fiftieth of the time of the ephemeris, and is enough to rule out a moment at which a body cannot be used.
"""

from datetime import datetime, timedelta
from math import asin, cos, degrees, radians, sin

MARGIN = 2.0
"""Degrees. No answer here is out by half of this."""
_J2000 = datetime(2000, 1, 1, 12)
_TILT = radians(23.44)


def _ecliptic_place(body: str, days: float) -> tuple[float, float]:
    """Latitude and longitude in radians, where the Sun's path through the year is the equator."""
    sun_from_perigee = radians(357.53 + 0.9856003 * days)
    mean_sun = 280.46 + 0.9856474 * days
    if body == "Sun":
        return 0.0, radians(mean_sun + 1.915 * sin(sun_from_perigee))
    mean_moon = 218.32 + 13.1763965 * days
    from_perigee = radians(134.96 + 13.0649930 * days)
    from_node = radians(93.27 + 13.2293502 * days)
    from_sun = radians(mean_moon - mean_sun)
    ellipse = 6.289 * sin(from_perigee) + 0.214 * sin(2 * from_perigee)
    pull_of_sun = 1.274 * sin(2 * from_sun - from_perigee) + 0.658 * sin(2 * from_sun)
    lat = 5.128 * sin(from_node + radians(ellipse))
    return radians(lat), radians(mean_moon + ellipse + pull_of_sun)


def rough_altitude(body: str, ut: datetime, lat: float, lon: float) -> float:
    """The true altitude of the "Sun" or the "Moon"."""
    days = (ut - _J2000) / timedelta(days=1)
    body_lat, body_lon = _ecliptic_place(body, days)
    # The body's direction: x toward Aries, y along the equator, and z toward the north pole.
    x = cos(body_lat) * cos(body_lon)
    along_ecliptic = cos(body_lat) * sin(body_lon)
    y = along_ecliptic * cos(_TILT) - sin(body_lat) * sin(_TILT)
    z = along_ecliptic * sin(_TILT) + sin(body_lat) * cos(_TILT)
    lha_aries = radians(280.46 + 360.9856474 * days + lon)
    toward_meridian = x * cos(lha_aries) + y * sin(lha_aries)
    up = toward_meridian * cos(radians(lat)) + z * sin(radians(lat))
    return degrees(asin(max(-1.0, min(up, 1.0))))

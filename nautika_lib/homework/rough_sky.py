"""The twilight sky to a few hundredths of a degree, without the ephemeris.

Most draws of a star problem are turned down. This sky turns down those that fail by a wide margin, and the exact one
judges the rest, so no variant depends on it.
"""

import math
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.ephemeris import star_places
from nautika_lib.calculator import remembered
from nautika_lib.homework.situations import Ship, at_local_hour
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Array
from nautika_lib.spherical import altitude_azimuth, angle_by_cosine_rule

ALTITUDE_MARGIN = 0.08
AZIMUTH_MARGIN = 0.2
"""Degrees. Each margin is over twice the greatest error of this sky, up to an altitude of 65°."""
_OBLIQUITY = math.radians(23.437)
_EPOCH = datetime(2000, 1, 1, 12)


def _days(ut: datetime) -> float:
    return (ut - _EPOCH) / timedelta(days=1)


def _gha_aries(ut: datetime) -> float:
    return 280.46062 + 360.98564737 * _days(ut)


def _sun(ut: datetime) -> tuple[float, float]:
    """Greenwich hour angle and declination, from the mean longitude and two terms of the equation of the centre."""
    days = _days(ut)
    anomaly = math.radians(357.528 + 0.9856003 * days)
    mean_longitude = 280.460 + 0.9856474 * days
    longitude = math.radians(mean_longitude + 1.915 * math.sin(anomaly) + 0.020 * math.sin(2 * anomaly))
    right_ascension = math.atan2(math.cos(_OBLIQUITY) * math.sin(longitude), math.cos(longitude))
    dec = math.asin(math.sin(_OBLIQUITY) * math.sin(longitude))
    return _gha_aries(ut) - math.degrees(right_ascension), math.degrees(dec)


def rough_twilight(draw: Draw) -> Ship:
    """The ship of `in_twilight`, with its time good to a few seconds."""
    noon = at_local_hour(draw, 12, 12)
    altitude = -draw.number("depression", 6.5, 9.5, 0.01)
    side = draw.choice("evening", (1, -1))
    gha, dec = _sun(noon.ut)
    turn = side * angle_by_cosine_rule(noon.lat, altitude, dec) - wrap_180(gha + noon.lon)
    return replace(noon, ut=noon.ut + timedelta(hours=turn / 15))


@remembered()
def _stars_in_midyear(year: int) -> tuple[Array, Array]:
    stars = star_places(NAVIGATIONAL_STARS, datetime(year, 7, 1))
    return stars.dec, stars.sha


def rough_places(ship: Ship) -> tuple[Array, Array]:
    """The declinations and local hour angles of the navigational stars."""
    decs, shas = _stars_in_midyear(ship.ut.year)
    return decs, shas + _gha_aries(ship.ut) + ship.lon


def rough_azimuth(ship: Ship, star: str) -> float:
    decs, lhas = rough_places(ship)
    index = NAVIGATIONAL_STARS.index(star)
    _, azimuth = altitude_azimuth(ship.lat, decs[index], lhas[index])
    return float(azimuth)


def rough_stars(ship: Ship, lowest: float = 15, highest: float = 65) -> dict[str, float] | None:
    """The same stars as `Ship.stars`, with rough azimuths; None if one is too near a limit to be sure of."""
    altitudes, azimuths = map(np.asarray, altitude_azimuth(ship.lat, *rough_places(ship)))
    inside_altitudes = np.minimum(altitudes - lowest, highest - altitudes)
    inside_azimuths = 75 - np.abs(azimuths % 180 - 90)
    surely = (inside_altitudes > ALTITUDE_MARGIN) & (inside_azimuths > AZIMUTH_MARGIN)
    possibly = (inside_altitudes > -ALTITUDE_MARGIN) & (inside_azimuths > -AZIMUTH_MARGIN)
    if np.any(surely != possibly):
        return None
    return {NAVIGATIONAL_STARS[index]: float(azimuths[index]) for index in np.flatnonzero(surely)}

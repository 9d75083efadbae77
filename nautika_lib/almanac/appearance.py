"""How the Moon and the planets look: phases, age and magnitudes."""

from bisect import bisect_right
from datetime import datetime, timedelta
from typing import overload

import numpy as np

from nautika_lib.almanac.ephemeris import place_by_days
from nautika_lib.almanac.events import Event
from nautika_lib.almanac.timescale import ManyMoments, Moment, Moments, days_from_2000
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Array, Numbers, plain
from nautika_lib.notation.times import to_second
from nautika_lib.spherical import arccos, arctan2, cos, sin, tan, unit_vector

PHASES = ("new Moon", "first quarter", "full Moon", "last quarter")
_LUNATION_DAYS = 29.530589
_A_NEW_MOON = 5.1
"""In days from 2000."""
_NOON_OF_2000 = datetime(2000, 1, 1, 12)
_TILT = 23.44
_SOLAR_PARALLAX_ARCMIN = 8.794143 / 60
# The magnitude at unit distances, as a polynomial in the phase angle. These are the Astronomical Almanac's laws of 1984,
# which the Godišnjak follows; newer ones make Venus up to 0.3 brighter.
_LAWS = {
    "Venus": (-4.40, 0.0009, 0.000239, -0.00000065),
    "Mars": (-1.52, 0.016),
    "Jupiter": (-9.40, 0.005),
    "Saturn": (-8.88, 0.044),
}
_SATURNS_POLE = unit_vector(83.54, 40.59)


def _ecliptic_longitude(body: str, days: Array) -> Array:
    """The angle east of Aries along the Sun's path, which is tilted to the equator."""
    at = place_by_days(body, days)
    right_ascension = -at.sha
    across = sin(right_ascension) * cos(_TILT) + tan(at.dec) * sin(_TILT)
    return arctan2(across, cos(right_ascension))


@remembered(16)
def moon_phases(year: int) -> tuple[Event, ...]:
    """From a new Moon before the year begins until after it has ended.

    At each phase the Moon is a whole number of right angles east of the Sun.
    """
    eve_of_year = days_from_2000(datetime(year, 1, 1)) - 1
    lunations = np.floor((eve_of_year - _A_NEW_MOON) / _LUNATION_DAYS)
    quarters = 4 * lunations + np.arange(56)
    days = _A_NEW_MOON + quarters * _LUNATION_DAYS / 4
    # The Moon's speed is within a fifth of its mean, so each round leaves at most that share of the error.
    for _ in range(8):
        east_of_sun = _ecliptic_longitude("Moon", days) - _ecliptic_longitude("Sun", days)
        too_far = wrap_180(east_of_sun - 90 * quarters)
        days = days - too_far / 360 * _LUNATION_DAYS
    moments = [to_second(_NOON_OF_2000 + timedelta(days=day)) for day in days.tolist()]
    return tuple(Event(PHASES[count % 4], moment) for count, moment in enumerate(moments))


def moon_age_days(moment: datetime) -> float:
    new_moons = [event.time for event in moon_phases(moment.year)[::4]]
    last_new_moon = new_moons[bisect_right(new_moons, moment) - 1]
    return (moment - last_new_moon) / timedelta(days=1)


def _from_earth_au(body: str, days: Array) -> Array:
    """With x, y and z along the first axis. A body's parallax is the Sun's mean one divided by its distance."""
    at = place_by_days(body, days)
    return unit_vector(at.dec, -at.sha).T * _SOLAR_PARALLAX_ARCMIN / at.hp_arcmin


@overload
def magnitude(planet: str, time: Moment) -> float: ...
@overload
def magnitude(planet: str, time: ManyMoments) -> Array: ...
def magnitude(planet: str, time: Moments) -> Numbers:
    """By the laws of the Astronomical Almanac of 1984."""
    days = days_from_2000(time)
    from_earth = _from_earth_au(planet, np.ravel(days))
    from_sun = from_earth - _from_earth_au("Sun", np.ravel(days))
    earth_distance = np.linalg.norm(from_earth, axis=0)
    sun_distance = np.linalg.norm(from_sun, axis=0)
    cos_phase = np.sum(from_earth * from_sun, axis=0) / (earth_distance * sun_distance)
    at_unit_distances = np.polynomial.polynomial.polyval(arccos(cos_phase), _LAWS[planet])
    value = 5 * np.log10(earth_distance * sun_distance) + at_unit_distances
    if planet == "Saturn":
        sin_tilt_of_rings = np.abs(_SATURNS_POLE @ from_earth) / earth_distance
        value += -2.60 * sin_tilt_of_rings + 1.25 * sin_tilt_of_rings**2
    return plain(value.reshape(np.shape(days)))

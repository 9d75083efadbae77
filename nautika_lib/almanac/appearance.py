"""How the Moon and the planets look: phases, age and magnitudes."""

from bisect import bisect_right
from datetime import datetime, timedelta

import numpy as np

from nautika_lib.almanac.ephemeris import Place, place_by_days
from nautika_lib.almanac.events import Event
from nautika_lib.almanac.timescale import Moments, days_from_2000
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.times import to_second
from nautika_lib.spherical import arcsin, arctan2, cos, sin, tan, unit_vector

PHASES = ("new Moon", "first quarter", "full Moon", "last quarter")
_LUNATION_DAYS, _A_NEW_MOON = 29.530589, 5.1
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


def _ecliptic_longitude(at: Place) -> Numbers:
    tilt, right_ascension = 23.44, -at.sha
    return arctan2(sin(right_ascension) * cos(tilt) + tan(at.dec) * sin(tilt), cos(right_ascension))


@remembered(16)
def moon_phases(year: int) -> tuple[Event, ...]:
    """From a new Moon before the year begins until after it has ended."""
    first = 4 * np.floor((days_from_2000(datetime(year, 1, 1)) - _A_NEW_MOON - 1) / _LUNATION_DAYS)
    quarters = first + np.arange(56)
    days = _A_NEW_MOON + quarters * _LUNATION_DAYS / 4
    # The Moon's speed is within a fifth of its mean, so each round leaves at most that share of the error.
    for _ in range(8):
        moon, sun = (_ecliptic_longitude(place_by_days(name, days)) for name in ("Moon", "Sun"))
        days = days - wrap_180(moon - sun - 90 * quarters) / 360 * _LUNATION_DAYS
    noon = datetime(2000, 1, 1, 12)
    return tuple(Event(PHASES[at % 4], to_second(noon + timedelta(days=day))) for at, day in enumerate(days.tolist()))


def moon_age_days(moment: datetime) -> float:
    new = [event.time for event in moon_phases(moment.year)[::4]]
    return (moment - new[bisect_right(new, moment) - 1]) / timedelta(days=1)


def magnitude(planet: str, time: Moments) -> Numbers:
    days = np.ravel(days_from_2000(time))
    to_planet, to_sun = (
        unit_vector(at.dec, -at.sha).T * _SOLAR_PARALLAX_ARCMIN / at.hp_arcmin
        for at in (place_by_days(name, days) for name in (planet, "Sun"))
    )
    distance, from_sun = np.linalg.norm(to_planet, axis=0), np.linalg.norm(to_planet - to_sun, axis=0)
    phase = 90 - arcsin(np.sum(to_planet * (to_planet - to_sun), axis=0) / (distance * from_sun))
    value = 5 * np.log10(distance * from_sun) + np.polynomial.polynomial.polyval(phase, _LAWS[planet])
    if planet == "Saturn":
        rings = np.abs(_SATURNS_POLE @ to_planet) / distance
        value += -2.60 * rings + 1.25 * rings**2
    return plain(value.reshape(np.shape(days_from_2000(time))))

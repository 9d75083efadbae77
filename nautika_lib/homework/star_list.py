"""Naming a body as a student does: by the nearest entry of the lists that the problem prints, however far off."""

from collections.abc import Sequence
from datetime import date, datetime, time

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS
from nautika_lib.almanac.book import listed_stars
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.celestial.identify import by_distance, name_line, rough_place_lines
from nautika_lib.spherical import arc_between
from nautika_lib.worksheet import Worksheet

_LEAST_APART = 6
"""Degrees between a body that is to be named and any other."""
_ECLIPTIC_POLE = (66.56, 90.0)
"""Its declination and sidereal hour angle."""
_PLANETS_REACH = 10
"""No planet is seen so many degrees from the ecliptic."""


def stands_alone(body: str, ut: datetime) -> bool:
    """Whether no other star or planet could be taken for this one. None that is dealt stands near Polaris."""
    at = place(body, ut)
    stars = star_places(NAVIGATIONAL_STARS, ut)
    for name, distance in by_distance(at.dec, at.sha, NAVIGATIONAL_STARS, stars.dec, stars.sha)[:2]:
        if name != body and distance < _LEAST_APART:
            return False

    from_pole, _ = arc_between(at.dec, at.sha, *_ECLIPTIC_POLE)
    if abs(90 - from_pole) > _PLANETS_REACH + _LEAST_APART:
        return True
    for name in PLANETS:
        planet = place(name, ut)
        distance, _ = arc_between(at.dec, at.sha, planet.dec, planet.sha)
        if name != body and distance < _LEAST_APART:
            return False
    return True


def nearest_listed_star(dec: float, sha: float, day: date) -> str:
    name, _ = _candidates(dec, sha, datetime.combine(day, time()), ())[0]
    return name


def name_from_the_lists(
    sheet: Worksheet,
    altitude: float,
    bearing: str,
    lat: float,
    lha_aries: float,
    ut: datetime,
    planets: Sequence[str] = (),
) -> str:
    dec, sha = rough_place_lines(sheet, altitude, bearing, lat, lha_aries)
    return name_line(sheet, _candidates(dec, sha, ut, planets)).body


def _candidates(dec: float, sha: float, ut: datetime, planets: Sequence[str]) -> list[tuple[str, float]]:
    stars = listed_stars(NAVIGATIONAL_STARS, ut.date())
    decs = [star.dec for star in stars]
    shas = [star.sha for star in stars]
    for name in planets:
        planet = place(name, ut)
        decs.append(planet.dec)
        shas.append(planet.sha)
    return by_distance(dec, sha, (*NAVIGATIONAL_STARS, *planets), np.array(decs), np.array(shas))

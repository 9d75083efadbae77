"""Naming a body as a student does: by the nearest entry of the lists that the problem prints, however far off."""

from collections.abc import Sequence
from datetime import date, datetime

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.book import listed_stars
from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.identify import by_distance, name_line, nearest_bodies, rough_place_lines
from nautika_lib.worksheet import Worksheet

_LEAST_APART = 6
"""Degrees between a body that is to be named and any other."""


def stands_alone(body: str, ut: datetime) -> bool:
    """Whether no other star or planet could be taken for this one."""
    at = place(body, ut)
    _, to_neighbour = nearest_bodies(at.dec, at.sha, ut)[1]
    return to_neighbour >= _LEAST_APART


def nearest_listed_star(dec: float, sha: float, day: date) -> str:
    name, _ = _candidates(dec, sha, datetime.combine(day, datetime.min.time()), ())[0]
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

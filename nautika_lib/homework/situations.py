"""Real situations to set problems in: a ship in open water, at a time when the body can be observed.

Every variant rests on these lists and rules, so they may be added to under new names but never changed.
"""

from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.almanac.rough import MARGIN, rough_altitude
from nautika_lib.celestial.sight import Sight
from nautika_lib.celestial.simulate import seen_from, sight_from
from nautika_lib.homework.problem import Givens
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.times import format_date, format_time, seconds_of_day, to_second
from nautika_lib.notation.units import ANGLE, CLOCK, CLOCK_CORRECTION, CORRECTION, LATITUDE, LONGITUDE
from nautika_lib.spherical import altitude_azimuth, angle_by_cosine_rule

TENTH = 1 / 600
"""A tenth of a minute, in degrees."""

# Boxes with no land in them: south, north, west, east.
WATERS = {
    "the southern Adriatic": (41.6, 42.1, 17.2, 18.2),
    "the Ionian Sea": (35.5, 37.5, 17, 20),
    "the North Atlantic": (28, 42, -58, -38),
    "the South Atlantic": (-35, -22, -27, -15),
    "the Indian Ocean": (-35, -22, 66, 100),
    "the North Pacific": (30, 42, 150, 175),
    "the South Pacific": (-42, -30, -150, -95),
}
# Years that are past, because the Earth's rotation is only predicted for the future, and predictions get revised.
_FIRST_DAY = date(2016, 1, 1)
_DAYS = 9 * 365


@dataclass(frozen=True)
class Ship:
    waters: str
    lat: float
    lon: float
    ut: datetime

    def sees(self, body: str) -> tuple[float, float]:
        """True altitude and azimuth."""
        return seen_from(self.lat, self.lon, body, self.ut)

    def has_above(self, body: str, altitude: float) -> bool:
        """Whether the Sun or the Moon is above a true altitude. The slow ephemeris is asked only where that is close."""
        roughly = rough_altitude(body, self.ut, self.lat, self.lon)
        if abs(roughly - altitude) > MARGIN:
            return roughly > altitude
        exactly, _ = self.sees(body)
        return exactly > altitude

    def stars(self, lowest: float = 15, highest: float = 65) -> dict[str, float]:
        """The azimuth of each navigational star between two altitudes and clear of the meridian."""
        stars = star_places(NAVIGATIONAL_STARS, self.ut)
        altitudes, azimuths = altitude_azimuth(self.lat, stars.dec, stars.gha + self.lon)
        usable = {}
        for name, altitude, azimuth in zip(NAVIGATIONAL_STARS, np.ravel(altitudes), np.ravel(azimuths), strict=True):
            if lowest < altitude < highest and 15 < azimuth % 180 < 165:
                usable[name] = float(azimuth)
        return usable

    def givens(self) -> Givens:
        return {
            "waters": self.waters,
            "lat": LATITUDE.write(self.lat),
            "lon": LONGITUDE.write(self.lon),
            "date": format_date(self.ut),
            "ut": format_time(self.ut),
        }


def at_local_hour(draw: Draw, earliest: float, latest: float, waters: str | None = None) -> Ship:
    """Somewhere at sea, between two hours of local mean time."""
    waters = waters or draw.choice("waters", tuple(WATERS))
    south, north, west, east = WATERS[waters]
    lat = draw.number("lat", south, north, TENTH)
    lon = draw.number("lon", west, east, TENTH)
    day = _FIRST_DAY + timedelta(days=draw.integer("day", 0, _DAYS))
    midnight = datetime.combine(day, time())
    local = timedelta(seconds=draw.integer("second", round(3600 * earliest), round(3600 * latest)))
    return Ship(waters, lat, lon, to_second(midnight + local - timedelta(hours=lon / 15)))


def in_twilight(draw: Draw) -> Ship:
    """Somewhere at sea, with the Sun 6° to 10° below the horizon: stars and horizon can both be seen."""
    noon = at_local_hour(draw, 12, 12)
    depression = draw.number("depression", 6.5, 9.5, 0.01)
    side = draw.choice("evening", (1, -1))
    return with_sun_at(noon, -depression, side)


def with_sun_at(ship: Ship, altitude: float, side: int) -> Ship:
    """The same ship and day when the Sun has this altitude: in the west if `side` is 1, and in the east if −1."""
    sun = place("Sun", ship.ut)
    lha_wanted = side * angle_by_cosine_rule(ship.lat, altitude, sun.dec)
    lha_now = wrap_180(sun.gha + ship.lon)
    wait = timedelta(hours=(lha_wanted - lha_now) / 15)
    return replace(ship, ut=to_second(ship.ut + wait))


def observe(draw: Draw, ship: Ship, body: str, **settings: object) -> Sight:
    """A sight with this student's own height of eye, sextant and chronometer."""
    own = {
        "eye_m": draw.integer("eye", 4, 30),
        "index_arcmin": draw.signed("index", 0.6, 3.0, 0.1),
        "eccentricity_arcmin": draw.signed("eccentricity", 0.1, 0.4, 0.1),
        "chronometer_s": draw.signed("chronometer", 8, 110, 1),
    }
    return sight_from(ship.lat, ship.lon, body, ship.ut, **own | settings)


def sight_givens(sight: Sight, tag: str = "") -> Givens:
    """A sight as a statement prints it. What belongs to this one sight alone gets the `tag`."""
    return {
        f"body{tag}": sight.body,
        f"Vo{tag}": ANGLE.write(sight.altitude),
        f"tk{tag}": CLOCK.write(seconds_of_day(sight.time)),
        "eye": f"{sight.eye_m:g} m",
        "ki": CORRECTION.write(sight.index_arcmin),
        "ke": CORRECTION.write(sight.eccentricity_arcmin),
        "St": CLOCK_CORRECTION.write(sight.chronometer_s),
    }


def given_sight(givens: Givens, body: str, tag: str = "", limb: str | None = None) -> Sight:
    """The sight that `sight_givens` wrote with this tag."""
    return Sight(
        body,
        f"{givens['date']} {givens[f'tk{tag}']}",
        givens[f"Vo{tag}"],
        eye_m=givens["eye"],
        limb=limb,
        index_arcmin=givens["ki"],
        eccentricity_arcmin=givens["ke"],
        chronometer_s=givens["St"],
    )


def reckoned_in_minutes(draw: Draw, ship: Ship) -> Ship:
    """Where the ship is believed to be: a few miles from where it is, in whole minutes, which are easy to plot from."""
    lat_arcmin = round(60 * ship.lat + draw.signed("lat error", 3, 7, 1))
    lon_arcmin = round(60 * ship.lon + draw.signed("lon error", 4, 9, 1))
    return replace(ship, lat=lat_arcmin / 60, lon=lon_arcmin / 60)

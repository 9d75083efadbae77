"""The problems of set 15 in which the Sun is not on the meridian: ex-meridian latitude, and the longitude method."""

from dataclasses import replace
from datetime import timedelta

from nautika_lib.almanac.book import from_almanac
from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.ex_meridian import FIRST_MINUTE_ARCSEC, ex_meridian_latitude
from nautika_lib.celestial.longitude import hour_angle_cosine, longitude_by_altitude
from nautika_lib.homework import sight_asks
from nautika_lib.homework.problem import Ask, Givens, Mistake, Values
from nautika_lib.homework.situations import TENTH, Ship, at_local_hour
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import ANGLE
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worksheet

_LEAST_DECLINATION = 3
"""Nearer to the equator, a wrong name would hardly show."""


def _sun_sight(ship: Ship, reckoned: Ship) -> Givens:
    """The Sun's true altitude at the `ship`, with the position that its navigator has `reckoned`."""
    altitude, azimuth = ship.sees("Sun")
    return {
        **reckoned.givens(),
        "body": "Sun",
        "Vp": ANGLE.write(altitude),
        "bearing": "south" if 90 < azimuth < 270 else "north",
        "side": "east" if azimuth < 180 else "west",
    }


def deal_ex_meridian(draw: Draw) -> Givens | None:
    midday = at_local_hour(draw, 12, 12)
    sun = place("Sun", midday.ut)
    zenith = abs(midday.lat - sun.dec)
    if zenith < 24 or abs(sun.dec) < _LEAST_DECLINATION:
        return None
    # Well inside the method's limit, so that a t² is right to a tenth of a minute.
    minutes = draw.signed("minutes from noon", 9, min(zenith / 2, 24), 0.05)
    minutes_at_midday = 4 * wrap_180(sun.gha + midday.lon)
    ship = replace(midday, ut=to_second(midday.ut + timedelta(minutes=minutes - minutes_at_midday)))
    reckoned = replace(ship, lat=ship.lat + draw.signed("error of latitude", 0.05, 0.15, TENTH))
    return _sun_sight(ship, reckoned)


def work_ex_meridian(givens: Givens, sheet: Worksheet) -> object:
    sun = from_almanac("Sun", givens["ut"], givens["lon"], sheet=sheet.part("Almanac"))
    assert sun.lha is not None
    return ex_meridian_latitude(givens["Vp"], sun.dec, sun.lha, givens["lat"], sheet=sheet.part("Latitude"))


def deal_longitude(draw: Draw) -> Givens | None:
    earliest, latest = draw.choice("half of the day", ((7, 9.5), (14.5, 17)))
    ship = at_local_hour(draw, earliest, latest)
    if not ship.has_above("Sun", 15):
        return None
    _, azimuth = ship.sees("Sun")
    near_east_or_west = 60 < azimuth % 180 < 120
    if not near_east_or_west or abs(place("Sun", ship.ut).dec) < _LEAST_DECLINATION:
        return None
    reckoned = replace(ship, lon=ship.lon + draw.signed("error of longitude", 0.05, 0.18, TENTH))
    return _sun_sight(ship, reckoned)


def work_longitude(givens: Givens, sheet: Worksheet) -> object:
    sun = from_almanac("Sun", givens["ut"], sheet=sheet.part("Almanac"))
    part = sheet.part("Longitude")
    return longitude_by_altitude(givens["Vp"], sun.dec, sun.gha, givens["lat"], givens["side"], sheet=part)


def _factor_with_names_ignored(v: Values) -> float | None:
    if v["lat"] * v["dec"] > 0:
        return None
    wrong_zenith = abs(v["lat"] + v["dec"])
    return FIRST_MINUTE_ARCSEC * cos(v["lat"]) * cos(v["dec"]) / sin(wrong_zenith)


def _cosine_with_names_ignored(v: Values) -> float | None:
    if v["lat"] * v["dec"] > 0:
        return None
    return hour_angle_cosine(abs(v["lat"]), abs(v["dec"]), v["Vp"])


TO_THE_MERIDIAN = (
    Ask(
        "t",
        (Mistake("That is the angle in degrees. Multiply it by 4 to get minutes.", lambda v: v["t"] / 4),),
        steps=6,
        label="minutes of time from the meridian passage",
    ),
    Ask(
        "a",
        (Mistake("φz and δ have contrary names, so add their sizes to get |φz − δ|.", _factor_with_names_ignored),),
        steps=2,
    ),
    Ask("k_mer", (Mistake("The time t was not squared.", lambda v: v["a"] * v["t"] / 60),), steps=2),
    Ask(
        "Vm",
        (
            Mistake(
                "k was subtracted. A body is highest on the meridian, so add k.", lambda v: v["Vp"] - v["k_mer"] / 60
            ),
        ),
        steps=2,
    ),
)
NEAR_MERIDIAN_AZIMUTH = Ask(
    "omega",
    (
        Mistake(
            "The azimuth is on the wrong side of the meridian. If s is over 180°, the Sun is still in the east.",
            lambda v: 360 - v["omega"],
        ),
    ),
    steps=5,
)
GREENWICH_SUN = Ask("S", (Mistake("That is S at the whole hour. Add the increment.", lambda v: v["S_hour"]),))
BY_LONGITUDE_METHOD = (
    Ask(
        "cos_s",
        (Mistake("A south latitude or declination goes in with a minus sign.", _cosine_with_names_ignored),),
        steps=8,
    ),
    Ask(
        "s",
        (
            Mistake(
                "s is on the wrong side. In the west, s is the calculator's angle. In the east, take that from 360°.",
                lambda v: 360 - v["s"],
            ),
        ),
        steps=4,
    ),
    Ask(
        "lon_found",
        (
            Mistake("The longitude has the wrong name. λ = s − S, and plus is east.", lambda v: -v["lon_found"]),
            Mistake("S was added. The longitude is s − S.", lambda v: wrap_180(v["s"] + v["S"])),
        ),
        steps=4,
    ),
    Ask("omega", sight_asks.DIRECTION.mistakes[:1], steps=5),
)

"""Problems of set 13: a sight of the Moon and one of Venus, each from the reading to the line of position."""

from dataclasses import replace
from datetime import datetime, timedelta

from nautika_lib.almanac.book import daily_page
from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.sight import work_sight
from nautika_lib.homework import sight_asks
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values
from nautika_lib.homework.rough_sky import rough_twilight
from nautika_lib.homework.sets import chapter_10, chapter_12
from nautika_lib.homework.situations import (
    Ship,
    at_local_hour,
    given_sight,
    observe,
    reckoned_in_minutes,
    sight_givens,
)
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.times import parse_time, seconds_of_day, to_second
from nautika_lib.notation.units import ARCMIN
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

# Venus passed between the Earth and the Sun on this day, and does so once in each cycle.
_VENUS_NEAREST = datetime(2020, 6, 3)
_VENUS_CYCLE_DAYS = 583.92
_MORNING_DAYS = (90, 180)
_EVENING_DAYS = (404, 494)
_LEAST_V_CORRECTION_ARCMIN = 0.3


def _late_in_the_hour(ship: Ship) -> bool:
    """Whether the corrections for v and d have grown, and the chronometer shows the same hour as UT."""
    return 20 <= ship.ut.minute <= 57


def _well_placed(ship: Ship, body: str) -> bool:
    altitude, azimuth = ship.sees(body)
    clear_of_meridian = 15 < azimuth % 180 < 165
    clear_of_equator = abs(place(body, ship.ut).dec) > 1
    return 12 < altitude < 65 and clear_of_meridian and clear_of_equator


def _deal_moon(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 6, 18)
    if not _late_in_the_hour(ship):
        return None
    limb = chapter_12.lit_limb_of_moon(ship)
    if limb is None or not _well_placed(ship, "Moon"):
        return None
    return {
        **chapter_12.disc_givens("Moon", limb, ship),
        **reckoned_in_minutes(draw, ship).givens(),
        **sight_givens(observe(draw, ship, "Moon", limb=limb)),
    }


def _venus_in_season(ship: Ship) -> bool:
    """Whether Venus is in this twilight's sky, far from the Sun and moving east faster than the Sun does."""
    days = (ship.ut - _VENUS_NEAREST) / timedelta(days=1) % _VENUS_CYCLE_DAYS
    local_hour = (seconds_of_day(ship.ut) / 3600 + ship.lon / 15) % 24
    first, last = _MORNING_DAYS if local_hour < 12 else _EVENING_DAYS
    return first < days < last


def _deal_venus(draw: Draw) -> Givens | None:
    ship = rough_twilight(draw)
    ship = replace(ship, ut=to_second(ship.ut))
    if not (_venus_in_season(ship) and _late_in_the_hour(ship) and _well_placed(ship, "Venus")):
        return None
    page = daily_page("Venus", ship.ut.date())
    if page.v_arcmin[ship.ut.hour] * ship.ut.minute / 60 > -_LEAST_V_CORRECTION_ARCMIN:
        return None
    return {
        **reckoned_in_minutes(draw, ship).givens(),
        **sight_givens(observe(draw, ship, "Venus")),
        "HP": ARCMIN.write(page.hp_arcmin[ship.ut.hour]),
    }


def _work(givens: Givens, sheet: Worksheet) -> object:
    sight = given_sight(givens, givens["body"], limb=givens.get("limb"))
    return work_sight(sight, givens["lat"], givens["lon"], sheet=sheet)


def _venus_extracts(givens: Givens) -> tuple[Page, ...]:
    hours, increments, *_ = chapter_10.extracts("Venus", givens["ut"])
    corrections = almanac_pages.all_v_and_d(parse_time(givens["ut"]).minute)
    # Neither v nor d of Venus reaches 2′ while v is negative.
    return hours, increments, replace(corrections, rows=corrections.rows[:2])


def _with_v_reversed(v: Values) -> float:
    return v["S"] - 2 * v["v_corr"] / 60


_V_LEFT_OUT = Mistake("The correction for v was left out.", lambda v: v["S"] - v["v_corr"] / 60)
_MOONS_V = Mistake("The correction for v was subtracted. The Moon's v is always plus, so add it.", _with_v_reversed)
_VENUS_V = Mistake("The correction for v was added. Here v is minus, so subtract its correction.", _with_v_reversed)
_LONGITUDE = Mistake(
    "The longitude was applied the wrong way. Add an east longitude, and subtract a west longitude.",
    lambda v: v["S"] - v["lon"],
)
_D_REVERSED = Mistake(
    "The correction for d was applied the wrong way. See whether δ grows or shrinks from your hour to the next.",
    lambda v: 2 * v["dec_hour"] - v["dec"],
)
_TO_THE_LINE = (
    Ask("s", (_LONGITUDE,), label="local hour angle"),
    Ask("dec", (_D_REVERSED,), label="declination"),
    sight_asks.COMPUTED,
    sight_asks.DIRECTION,
    sight_asks.INTERCEPT,
)
_THE_SIGHT = (
    "The dead-reckoning position is φz = {lat}, λz = {lon}. The date at Greenwich is {date}. "
    "The chronometer reads tk = {tk}, written with 24 hours, and its correction is St = {St}. "
    "The sextant reads Vo = {Vo}. Its corrections are ki = {ki} and ke = {ke}. The height of eye is {eye}."
)

MOON = Problem(
    name="the Moon from reading to line",
    deal=_deal_moon,
    statement=(
        f"In {{waters}} you observe the Moon's {{limb}} limb. {_THE_SIGHT} "
        "The almanac gives πh = {HP} and r = {r}. Find the azimuth and the intercept."
    ),
    work=_work,
    almanac=lambda givens: chapter_10.extracts("Moon", givens["ut"]),
    asks=(
        sight_asks.UT,
        chapter_12.APPARENT_FROM_READING,
        chapter_12.PARALLAX,
        replace(chapter_12.TRUE_OF_MOON, label="true altitude"),
        Ask("S", (_V_LEFT_OUT, _MOONS_V), label="Greenwich hour angle"),
        *_TO_THE_LINE,
    ),
)
VENUS = Problem(
    name="Venus from reading to line",
    deal=_deal_venus,
    statement=(
        f"At twilight in {{waters}} you observe Venus. {_THE_SIGHT} "
        "The horizontal parallax of Venus is πh = {HP}. Find the azimuth and the intercept. Look at the sign of v."
    ),
    work=_work,
    almanac=_venus_extracts,
    asks=(
        sight_asks.UT,
        chapter_12.APPARENT_FROM_READING,
        replace(chapter_12.TRUE_OF_STAR, label="true altitude"),
        Ask("S", (_V_LEFT_OUT, _VENUS_V), label="Greenwich hour angle"),
        *_TO_THE_LINE,
    ),
)

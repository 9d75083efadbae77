"""Latitude by meridian altitude and by Polaris."""

from dataclasses import replace
from datetime import datetime, timedelta
from math import copysign

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.book import from_almanac
from nautika_lib.almanac.days import one_day
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.almanac.event_tables import passage_time
from nautika_lib.calculator import remembered
from nautika_lib.celestial.latitude import meridian_latitude, polaris_latitude
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem
from nautika_lib.homework.sets import chapter_10, chapter_12
from nautika_lib.homework.short_tables import reversed_sign
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight, observe, sight_givens
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.times import parse_time, to_second
from nautika_lib.notation.units import ANGLE, LATITUDE
from nautika_lib.spherical import altitude_azimuth
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.daily_pages import summary_page
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

_CIRCUMPOLAR = (
    *((waters, "Kochab") for waters in ("the North Atlantic", "the North Pacific", "the southern Adriatic")),
    *((waters, star) for waters in ("the South Pacific", "the Indian Ocean") for star in ("Atria", "Miaplacidus")),
    ("the South Pacific", "Acrux"),
    ("the southern Adriatic", "Dubhe"),
)


def on_meridian(ship: Ship, body: str, lha: float = 0) -> Ship:
    """The same ship at the nearest moment when the body has this hour angle."""
    for _ in range(2):
        early = wrap_180(lha - place(body, ship.ut).gha - ship.lon)
        ship = replace(ship, ut=to_second(ship.ut + timedelta(hours=early / 15)))
    return ship


def bearing_of(ship: Ship, body: str) -> str:
    return "south" if 90 < ship.sees(body)[1] < 270 else "north"


def _passage(ship: Ship, body: str) -> Givens:
    return {
        **ship.givens(),
        "body": body,
        "bearing": bearing_of(ship, body),
        "dec": LATITUDE.write(place(body, ship.ut).dec),
    }


def _deal_star(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    stars = star_places(NAVIGATIONAL_STARS, ship.ut)
    altitudes = altitude_azimuth(ship.lat, stars.dec, 0)[0]
    usable = (altitudes > 10) & (altitudes < 75) & (abs(stars.dec) > 3) & (abs(stars.dec) + 90 - altitudes < 88)
    # Within 3° of the meridian, the star crosses it while the twilight lasts.
    near = np.flatnonzero(usable & (abs(wrap_180(stars.gha + ship.lon)) < 3))
    if not near.size:
        return None
    body = NAVIGATIONAL_STARS[near[0]]
    ship = on_meridian(ship, body)
    return {**_passage(ship, body), "Vp": ANGLE.write(ship.sees(body)[0])}


def _deal_lower(draw: Draw) -> Givens | None:
    """Few stars can be taken under the pole, so the star comes first, and then a date when it passes in twilight."""
    waters, body = draw.choice("star", _CIRCUMPOLAR)
    ship = at_local_hour(draw, 12, 12, waters)
    star, (sun_dec, sun_sha) = place(body, ship.ut), _sun_through(ship.ut.year)
    sun = altitude_azimuth(ship.lat, sun_dec, 180 - star.sha + sun_sha)[0]
    days = np.flatnonzero((sun > -10) & (sun < -5))
    if not days.size or abs(ship.lat) + abs(star.dec) < 100:
        return None
    ship = on_meridian(
        replace(ship, ut=datetime(ship.ut.year, 1, 1) + timedelta(days=draw.choice("date", days.tolist()))), body, 180
    )
    return {**_passage(ship, body), "Vp": ANGLE.write(ship.sees(body)[0])}


@remembered()
def _sun_through(year: int) -> tuple[Numbers, Numbers]:
    sun = place("Sun", np.datetime64(f"{year}-01-01", "s") + np.arange(360).astype("m8[D]"))
    return sun.dec, sun.sha


def _deal_noon(draw: Draw) -> Givens | None:
    ship = on_meridian(at_local_hour(draw, 12, 12), "Sun")
    if ship.sees("Sun")[0] > 80 or abs(place("Sun", ship.ut).dec) < 3 or not 1 < ship.ut.hour < 23:
        return None
    return {
        **_passage(ship, "Sun"),
        **chapter_12.disc_givens("Sun", "lower", ship),
        **sight_givens(observe(draw, ship, "Sun", limb="lower")),
    }


def _noon(givens: Givens, sheet: Worksheet) -> object:
    day = parse_time(givens["ut"]).replace(hour=0, minute=0, second=0)
    ut = day + timedelta(seconds=passage_time("Sun", day, givens["lon"], sheet=sheet.part("Time of noon")).ut_s)
    dec = sheet.part("Almanac").line(
        "dec", "δ", from_almanac("Sun", ut).dec, LATITUDE, "declination", "δ(h) with the correction for d"
    )
    altitude = chapter_12.corrected_altitude(givens, sheet.part("True altitude")).altitude
    return meridian_latitude(altitude, dec, givens["bearing"], sheet=sheet.part("Latitude"))


def _noon_extracts(givens: Givens) -> list[Page]:
    ut = parse_time(givens["ut"])
    first = min(max(ut.hour - 1 - ut.second % 3, 0), 19)
    return [summary_page(one_day(ut.date())), almanac_pages.hourly(ut.date(), ["Sun"], range(first, first + 5))]


def _deal_polaris(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    return {**ship.givens(), **sight_givens(observe(draw, ship, "Polaris"))} if ship.lat > 0 else None


def _polaris(givens: Givens, sheet: Worksheet) -> object:
    altitude = chapter_12.corrected_altitude(givens, sheet.part("True altitude")).altitude
    return polaris_latitude(altitude, givens["ut"], givens["lon"], sheet=sheet.part("Latitude"))


ZENITH = reversed_sign(
    "z", "The zenith distance is named opposite to the bearing: you are north of a body that bears south."
)
LATITUDE_FOUND = Ask(
    "lat_found", (Mistake("Add z and δ with their signs: contrary names are subtracted.", lambda v: v["z"] - v["dec"]),)
)

PROBLEMS = (
    Problem(
        name="a star on the meridian",
        deal=_deal_star,
        statement=(
            "In {waters}, {body} (δ = {dec}) is at its highest, bearing {bearing}. Its true altitude is {Vp}. "
            "Find your latitude."
        ),
        work=lambda g, sheet: meridian_latitude(g["Vp"], g["dec"], g["bearing"], sheet=sheet),
        asks=(ZENITH, LATITUDE_FOUND),
    ),
    Problem(
        name="under the pole",
        deal=_deal_lower,
        statement="In {waters}, {body} (δ = {dec}) sinks to a true altitude of {Vp}, and begins to rise. Find your latitude.",
        work=lambda g, sheet: meridian_latitude(g["Vp"], g["dec"], g["bearing"], lower=True, sheet=sheet),
        asks=(
            Ask("p"),
            Ask("lat_found", (Mistake("The pole is above the star, so p is added.",
                      lambda v: copysign(v["Vp"] - v["p"], v["dec"])),)),
        ),
    ),
    Problem(
        name="the noon sight",
        deal=_deal_noon,
        statement=(
            "On {date} you are in {waters}, in about {lon}. Find the UT of noon. You then take the Sun's lower "
            f"limb, bearing {{bearing}}. {chapter_12.SEXTANT} Find your latitude."
        ),
        work=_noon,
        asks=(
            Ask("UT", (Mistake("UT = Tm − λ, with east as plus.", lambda v: v["ts"] + v["lon_time"]),)),
            Ask("dec"), chapter_12.TRUE_OF_SUN, ZENITH, LATITUDE_FOUND,
        ),
        almanac=_noon_extracts,
    ),
    Problem(
        name="Polaris",
        deal=_deal_polaris,
        statement=(
            f"At {{ut}} UT, in {{waters}}, in about {{lon}}, you take Polaris. {chapter_12.SEXTANT} Find your latitude, and "
            "the star's true bearing."
        ),
        work=_polaris,
        asks=(
            chapter_12.TRUE_OF_STAR,
            chapter_10.LOCAL_ARIES,
            reversed_sign("kor1", "Take the sign as the table prints it."),
            Ask("lat_found", (Mistake("The corrections are added, with their signs.",
                      lambda v: v["lat_found"] - v["kor1"] / 30),), steps=2),
            Ask("omega"),
        ),
        almanac=lambda givens: chapter_10.extracts("Aries", givens["ut"]),
    ),
)  # fmt: skip

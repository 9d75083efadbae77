"""Latitude by meridian altitude, by Polaris and near the meridian; the longitude method."""

from dataclasses import replace
from datetime import datetime, time, timedelta
from math import copysign

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.book import daily_page, from_almanac
from nautika_lib.almanac.days import one_day
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.almanac.event_tables import passage_time
from nautika_lib.almanac.polaris import polaris_year
from nautika_lib.calculator import remembered
from nautika_lib.celestial.latitude import meridian_latitude, polaris_latitude
from nautika_lib.homework import off_meridian, sight_asks
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values
from nautika_lib.homework.rough_sky import AZIMUTH_MARGIN, rough_places, rough_twilight
from nautika_lib.homework.sets import chapter_10, chapter_12
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight, observe, sight_givens
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Array
from nautika_lib.notation.times import parse_time, to_second
from nautika_lib.notation.units import ANGLE, DATE, LATITUDE
from nautika_lib.spherical import altitude_azimuth
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.daily_pages import summary_page
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

_CIRCUMPOLAR = (
    ("the North Atlantic", "Kochab"),
    ("the North Pacific", "Kochab"),
    ("the southern Adriatic", "Kochab"),
    ("the South Pacific", "Atria"),
    ("the South Pacific", "Miaplacidus"),
    ("the Indian Ocean", "Atria"),
    ("the Indian Ocean", "Miaplacidus"),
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
    _, azimuth = ship.sees(body)
    return "south" if 90 < azimuth < 270 else "north"


def _passage(ship: Ship, body: str) -> Givens:
    dec = place(body, ship.ut).dec
    return {**ship.givens(), "body": body, "bearing": bearing_of(ship, body), "dec": LATITUDE.write(dec)}


def _star_passage(ship: Ship, body: str) -> Givens:
    altitude, _ = ship.sees(body)
    return {**_passage(ship, body), "Vp": ANGLE.write(altitude)}


def _near_meridian(lat: float, decs: Array, lhas: Array, margin: float = 0) -> Array:
    """The indices of the stars that can be taken on the meridian in this twilight."""
    altitudes = 90 - abs(lat - decs)
    well_placed = (altitudes > 10 - margin) & (altitudes < 75 + margin) & (abs(decs) > 3 - margin)
    # A z with the wrong name must still give a latitude that can be written down.
    either_name_works = abs(decs) + 90 - altitudes < 88 + margin
    # Within 3° of the meridian, the star crosses it while the twilight lasts.
    crossing = abs(wrap_180(lhas)) < 3 + margin
    return np.flatnonzero(well_placed & either_name_works & crossing)


def _deal_star(draw: Draw) -> Givens | None:
    rough = rough_twilight(draw)
    if not _near_meridian(rough.lat, *rough_places(rough), AZIMUTH_MARGIN).size:
        return None
    ship = in_twilight(draw)
    stars = star_places(NAVIGATIONAL_STARS, ship.ut)
    usable = _near_meridian(ship.lat, stars.dec, stars.gha + ship.lon)
    if not usable.size:
        return None
    body = NAVIGATIONAL_STARS[usable[0]]
    return _star_passage(on_meridian(ship, body), body)


def _deal_lower(draw: Draw) -> Givens | None:
    """Few stars can be taken under the pole, so the star comes first, and then a date when it passes in twilight."""
    waters, body = draw.choice("star", _CIRCUMPOLAR)
    ship = at_local_hour(draw, 12, 12, waters)
    star = place(body, ship.ut)
    if abs(ship.lat) + abs(star.dec) < 100:
        return None
    sun_dec, sun_sha = _sun_through(ship.ut.year)
    sun_altitudes, _ = altitude_azimuth(ship.lat, sun_dec, 180 - star.sha + sun_sha)
    twilight_days = np.flatnonzero((sun_altitudes > -10) & (sun_altitudes < -5))
    if not twilight_days.size:
        return None
    day = datetime(ship.ut.year, 1, 1) + timedelta(days=draw.choice("date", twilight_days.tolist()))
    return _star_passage(on_meridian(replace(ship, ut=day), body, 180), body)


@remembered()
def _sun_through(year: int) -> tuple[Array, Array]:
    """The Sun's declination and sidereal hour angle on each day."""
    days = np.datetime64(f"{year}-01-01", "s") + np.arange(360).astype("m8[D]")
    sun = place("Sun", days)
    return sun.dec, sun.sha


def _deal_noon(draw: Draw) -> Givens | None:
    midday = at_local_hour(draw, 12, 12)
    # The Sun passes within 17 minutes of mean noon, so this noon is sure to be too near midnight at Greenwich.
    if not time(1, 40) < midday.ut.time() < time(23, 20):
        return None
    ship = on_meridian(midday, "Sun")
    if not 1 < ship.ut.hour < 23:
        return None
    altitude, _ = ship.sees("Sun")
    if altitude > 80 or abs(place("Sun", ship.ut).dec) < 3:
        return None
    return {
        **_passage(ship, "Sun"),
        **chapter_12.disc_givens("Sun", "lower", ship),
        **sight_givens(observe(draw, ship, "Sun", limb="lower")),
    }


def noon_declination(sheet: Worksheet, ut: datetime) -> float:
    """The Sun's declination from the almanac, without the hour angle that a noon sight does not need."""
    day = sheet.line("date", "date", ut.date(), DATE, "date at Greenwich")
    at_hour = np.asarray(daily_page("Sun", day).dec)[ut.hour]
    sheet.line("dec_hour", "δ(h)", at_hour, LATITUDE, "declination at the whole hour", f"almanac, Sun, {ut.hour}h")
    dec = from_almanac("Sun", ut).dec
    return sheet.line("dec", "δ", dec, LATITUDE, "declination", "δ(h) with the correction for d")


def _noon(givens: Givens, sheet: Worksheet) -> object:
    midnight = datetime.combine(parse_time(givens["ut"]).date(), time())
    passage = passage_time("Sun", midnight, givens["lon"], sheet=sheet.part("Time of noon"))
    dec = noon_declination(sheet.part("Almanac"), midnight + timedelta(seconds=passage.ut_s))
    altitude = chapter_12.corrected_altitude(givens, sheet.part("True altitude")).altitude
    return meridian_latitude(altitude, dec, givens["bearing"], sheet=sheet.part("Latitude"))


def _noon_extracts(givens: Givens) -> list[Page]:
    """The whole day, because the hour is the first thing to find."""
    day = parse_time(givens["ut"]).date()
    return [summary_page(one_day(day)), almanac_pages.hourly(day, ["Sun"])]


def _deal_polaris(draw: Draw) -> Givens | None:
    # The latitude is drawn alike for any hour, so a southern ship is turned down before its twilight is found.
    if at_local_hour(draw, 12, 12).lat <= 0:
        return None
    ship = in_twilight(draw)
    return {**ship.givens(), **sight_givens(observe(draw, ship, "Polaris"))}


def _polaris(givens: Givens, sheet: Worksheet) -> object:
    altitude = chapter_12.corrected_altitude(givens, sheet.part("True altitude")).altitude
    part = sheet.part("Latitude")
    part.line("date", "date", parse_time(givens["ut"]).date(), DATE, "date at Greenwich", "given")
    return polaris_latitude(float(altitude), givens["ut"], givens["lon"], sheet=part)


Z_NAMED_AS_BEARING = (
    "The zenith distance has the wrong name. It is north if the body bears south, and south if the body bears north."
)
ALTITUDE_FOR_Z = "Vp was used in place of the zenith distance. The zenith distance is 90° − Vp."
_CONTRARY_NAMES = "z and δ have contrary names. Subtract the smaller from the larger, and give the name of the larger."
_SAME_NAMES = "z and δ have the same name, so add them."
_GREENWICH_ARIES = "The Polaris tables were entered with Sγ, which is for Greenwich. Enter them with the local sγ."


def _combined_wrongly(name_from: str) -> tuple[Mistake, Mistake]:
    """z and δ subtracted where they should be added, or the other way round, and named as one of them."""

    def value(v: Values) -> float:
        return 2 * v[name_from] - v["z"] - v["dec"]

    return (
        Mistake(_CONTRARY_NAMES, lambda v: value(v) if v["z"] * v["dec"] < 0 else None),
        Mistake(_SAME_NAMES, lambda v: value(v) if v["z"] * v["dec"] > 0 else None),
    )


def _declination_at_12h(v: Values) -> float:
    return np.asarray(daily_page("Sun", v["date"]).dec)[12]


def _with_sign_of_south(v: Values) -> float | None:
    return 90 - v["dec"] if v["dec"] < 0 else None


def _kor1_for_greenwich(v: Values) -> float:
    return float(polaris_year(v["date"].year).first_arcmin(v["S_aries"]))


def _latitude_for_greenwich(v: Values) -> float:
    """With the student's own kor₁, and the two small corrections for Sγ."""
    star = polaris_year(v["date"].year)
    rough = v["Vp"] + v["kor1"] / 60
    second = star.second_arcmin(rough, v["S_aries"])
    third = star.third_arcmin(v["date"].month, v["S_aries"])
    return rough + (second + third) / 60


def _azimuth_for_greenwich(v: Values) -> float:
    return float(polaris_year(v["date"].year).azimuth(v["lat_found"], v["S_aries"]))


ZENITH = Ask(
    "z",
    (Mistake(Z_NAMED_AS_BEARING, lambda v: -v["z"]), Mistake(ALTITUDE_FOR_Z, lambda v: copysign(v["Vp"], v["z"]))),
    label="zenith distance",
)
LATITUDE_FOUND = Ask("lat_found", (*_combined_wrongly("z"), *_combined_wrongly("dec")), label="latitude")
LATITUDE_FROM_ALTITUDE = Ask(
    "lat_found",
    (
        Mistake(Z_NAMED_AS_BEARING, lambda v: v["dec"] - v["z"]),
        Mistake(ALTITUDE_FOR_Z, lambda v: v["dec"] + copysign(v["Vp"], v["z"])),
        *_combined_wrongly("z"),
    ),
    label="latitude",
)
"""For a problem that does not ask for the zenith distance, whose mistakes then show here."""
SUNS_DECLINATION = Ask(
    "dec",
    (
        Mistake(
            "The correction for d was applied the wrong way. See whether the column grows or shrinks.",
            lambda v: 2 * v["dec_hour"] - v["dec"],
        ),
        Mistake("That is the declination at the whole hour. Apply the correction for d.", lambda v: v["dec_hour"]),
    ),
    label="declination",
)
NOON_DECLINATION = replace(
    SUNS_DECLINATION,
    mistakes=(
        Mistake("That is the declination at 12h UT. Take it for the UT of your own noon.", _declination_at_12h),
        *SUNS_DECLINATION.mistakes,
    ),
)
TRUE_OF_SUN = replace(chapter_12.TRUE_OF_SUN, label="true altitude")
_TIME_OF_NOON = Ask(
    "UT",
    (
        Mistake(
            "The longitude was applied the wrong way. UT = Tm − λ, with east as plus and west as minus.",
            lambda v: v["ts"] + v["lon_time"],
        ),
        Mistake("That is the time of noon at Greenwich. Apply your longitude, in time.", lambda v: v["ts"]),
        Mistake(
            "The Sun does not pass at exactly 12:00. Start from the almanac's time Tm.",
            lambda v: 12 * 3600 - v["lon_time"],
        ),
    ),
    label="universal time of your noon",
)
_UNDER_THE_POLE = (
    Ask(
        "p",
        (
            Mistake(
                "Count p from the nearer pole. It is 90° minus the size of δ, without its sign.", _with_sign_of_south
            ),
        ),
    ),
    Ask(
        "lat_found",
        (
            Mistake(
                "The star is under the pole, so p is added to Vp. The rule φ = δ + z is only for the upper passage.",
                lambda v: copysign(v["Vp"] - v["p"], v["dec"]),
            ),
            Mistake("The latitude has the name of the star's declination.", lambda v: -v["lat_found"]),
        ),
    ),
)
_BY_POLARIS = (
    Ask(
        "kor1",
        (
            Mistake("Take the sign as the table prints it.", lambda v: -v["kor1"]),
            Mistake(_GREENWICH_ARIES, _kor1_for_greenwich),
        ),
        label="first correction, from the Polaris table",
    ),
    Ask(
        "lat_found",
        (
            Mistake("The corrections are added, with their signs.", lambda v: v["lat_found"] - 2 * v["kor1"] / 60),
            Mistake(
                "That is the true altitude. Polaris is not at the pole, so add the corrections.", lambda v: v["Vp"]
            ),
            Mistake(_GREENWICH_ARIES, _latitude_for_greenwich),
        ),
        steps=2,
    ),
    Ask("omega", (Mistake(_GREENWICH_ARIES, _azimuth_for_greenwich),)),
)

PROBLEMS = (
    Problem(
        name="a star on the meridian",
        deal=_deal_star,
        statement=(
            "You are in {waters}. The star {body} is at its upper meridian passage, and it bears {bearing}. "
            "Its declination is δ = {dec}, and its true altitude is Vp = {Vp}. Find your latitude."
        ),
        work=lambda g, sheet: meridian_latitude(g["Vp"], g["dec"], g["bearing"], sheet=sheet),
        asks=(ZENITH, LATITUDE_FOUND),
        by_calculator=False,
    ),
    Problem(
        name="under the pole",
        deal=_deal_lower,
        statement=(
            "You are in {waters}. You watch the star {body}, whose declination is δ = {dec}. It sinks to a true "
            "altitude of Vp = {Vp}, and then it begins to rise again. Find your latitude."
        ),
        work=lambda g, sheet: meridian_latitude(g["Vp"], g["dec"], g["bearing"], lower=True, sheet=sheet),
        asks=_UNDER_THE_POLE,
        by_calculator=False,
    ),
    Problem(
        name="the noon sight",
        deal=_deal_noon,
        statement=(
            "On {date} you are in {waters}. Your longitude is about {lon}. First find the UT of the Sun's meridian "
            "passage. At that time you measure the altitude of the Sun's lower limb. The Sun bears {bearing}. "
            f"{chapter_12.SEXTANT} Find your latitude."
        ),
        work=_noon,
        asks=(_TIME_OF_NOON, NOON_DECLINATION, TRUE_OF_SUN, ZENITH, LATITUDE_FOUND),
        by_calculator=False,
        almanac=_noon_extracts,
    ),
    Problem(
        name="Polaris",
        deal=_deal_polaris,
        statement=(
            "You are in {waters}. Your longitude is about {lon}. On {ut} UT you measure the altitude of Polaris. "
            f"{chapter_12.SEXTANT} Find your latitude and the true bearing of the star. Use the Polaris tables, and "
            "interpolate in them."
        ),
        work=_polaris,
        asks=(replace(chapter_12.TRUE_OF_STAR, label="true altitude"), sight_asks.LOCAL_ARIES, *_BY_POLARIS),
        by_calculator=False,
        almanac=lambda givens: chapter_10.extracts("Aries", givens["ut"]),
    ),
    Problem(
        name="ex-meridian latitude",
        deal=off_meridian.deal_ex_meridian,
        statement=(
            "You are in {waters}. Your dead-reckoning position is {lat} {lon}. A cloud hides the Sun at noon, but you "
            "measure its altitude on {ut} UT. Its true altitude is Vp = {Vp}, and it bears nearly {bearing}. "
            "Find the latitude by the ex-meridian method, and the Sun's azimuth. Keep two decimals in t and in a."
        ),
        work=off_meridian.work_ex_meridian,
        asks=(
            sight_asks.LOCAL_SUN,
            SUNS_DECLINATION,
            *off_meridian.TO_THE_MERIDIAN,
            replace(ZENITH, mistakes=ZENITH.mistakes[:1], steps=2),
            replace(LATITUDE_FOUND, steps=3),
            off_meridian.NEAR_MERIDIAN_AZIMUTH,
        ),
        almanac=lambda givens: chapter_10.extracts("Sun", givens["ut"]),
    ),
    Problem(
        name="the longitude method",
        deal=off_meridian.deal_longitude,
        statement=(
            "You are in {waters}. Your dead-reckoning position is {lat} {lon}. On {ut} UT the Sun is in the {side}, "
            "and its true altitude is Vp = {Vp}. Use the longitude method. Find the longitude at which the line of "
            "position crosses your dead-reckoning latitude. Then find the Sun's azimuth. Keep five decimals in cos s."
        ),
        work=off_meridian.work_longitude,
        asks=(off_meridian.GREENWICH_SUN, SUNS_DECLINATION, *off_meridian.BY_LONGITUDE_METHOD),
        almanac=lambda givens: chapter_10.extracts("Sun", givens["ut"]),
    ),
)

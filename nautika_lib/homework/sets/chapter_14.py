"""Identifying stars and planning a round of sights."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS
from nautika_lib.almanac.book import aries_lines, listed_stars
from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.planner import HIGHEST, LOWEST
from nautika_lib.homework import sight_asks
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values, tagged
from nautika_lib.homework.rough_sky import AZIMUTH_MARGIN, rough_stars, rough_twilight
from nautika_lib.homework.sets import chapter_10
from nautika_lib.homework.situations import Ship, in_twilight
from nautika_lib.homework.star_list import name_from_the_lists, nearest_listed_star, stands_alone
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_360
from nautika_lib.notation.times import parse_time
from nautika_lib.notation.units import ANGLE, AZIMUTH, DATE, HOUR_ANGLE, LATITUDE, degrees
from nautika_lib.reduction.exact import exact_lines
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Page, listing
from nautika_lib.worksheet import Worksheet

_GAP = replace(degrees(0), example="105°")
_WIDEST_GAP = 250
_STARS_OF_A_ROUND = {"1": "first star", "2": "second star", "3": "third star"}


def _day(givens: Givens) -> date:
    return parse_time(givens["ut"]).date()


def _aries(ship: Ship) -> str:
    return HOUR_ANGLE.write(place("Aries", ship.ut).gha + ship.lon)


def _given_aries(givens: Givens, sheet: Worksheet) -> float:
    return sheet.given("s_aries", "sγ", givens["s_aries"], HOUR_ANGLE, "local hour angle of Aries")


def _aries_from_almanac(givens: Givens, sheet: Worksheet) -> float:
    _, lha_aries = aries_lines(sheet, parse_time(givens["ut"]), givens["lon"])
    assert lha_aries is not None
    return lha_aries


def _deal_preset(draw: Draw) -> Givens:
    ship = in_twilight(draw)
    body = draw.choice("star", sorted(ship.stars(20, 60)))
    return {**ship.givens(), "body": body, "s_aries": _aries(ship)}


def _setting_lines(givens: Givens, sheet: Worksheet, body: str, lha_aries: float) -> float:
    """Returns the star's azimuth."""
    lat = sheet.given("lat", "φ", givens["lat"], LATITUDE, "latitude")
    listed = listed_stars(NAVIGATIONAL_STARS, _day(givens))
    star = listed[NAVIGATIONAL_STARS.index(body)]
    sha = sheet.line("SHA", "360°−α", star.sha, HOUR_ANGLE, "sidereal hour angle", "star list")
    lha = sheet.line("s", "s", wrap_360(lha_aries + sha), HOUR_ANGLE, "local hour angle", "sγ + (360°−α)")
    dec = sheet.line("dec", "δ", star.dec, LATITUDE, "declination", "star list")
    return float(exact_lines(sheet, lat, dec, lha).azimuth)


def _preset(givens: Givens, sheet: Worksheet) -> object:
    return _setting_lines(givens, sheet, givens["body"], _given_aries(givens, sheet))


def _deal_star(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    return _unknown_givens(draw, ship, draw.choice("body", sorted(ship.stars())))


def _deal_star_or_planet(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    stars = rough_stars(ship) or ship.stars()
    every_fourth_star = sorted(stars)[::4]
    return _unknown_givens(draw, ship, draw.choice("body", [*PLANETS, *every_fourth_star]))


def _unknown_givens(draw: Draw, ship: Ship, body: str) -> Givens | None:
    altitude, azimuth = ship.sees(body)
    clear_of_meridian = 20 < azimuth % 180 < 160
    if not (LOWEST < altitude < HIGHEST and clear_of_meridian and stands_alone(body, ship.ut)):
        return None
    bearing = azimuth + draw.number("bearing error", -1, 1, 0.1)
    return {**ship.givens(), "s_aries": _aries(ship), "Vp": ANGLE.write(altitude), "bearing": AZIMUTH.write(bearing)}


def _name_star(givens: Givens, sheet: Worksheet) -> object:
    lat = sheet.given("lat", "φ", givens["lat"], LATITUDE, "latitude")
    altitude = sheet.given("Vp", "Vp", givens["Vp"], ANGLE, "true altitude")
    lha_aries = _given_aries(givens, sheet)
    return name_from_the_lists(sheet, altitude, givens["bearing"], lat, lha_aries, parse_time(givens["ut"]))


def _name_star_or_planet(givens: Givens, sheet: Worksheet) -> object:
    sheet.line("date", "date", _day(givens), DATE, "date at Greenwich", "given")
    altitude = sheet.given("Vp", "Vp", givens["Vp"], ANGLE, "true altitude")
    lat = sheet.given("lat", "φ", givens["lat"], LATITUDE, "latitude")
    lha_aries = _aries_from_almanac(givens, sheet)
    return name_from_the_lists(sheet, altitude, givens["bearing"], lat, lha_aries, parse_time(givens["ut"]), PLANETS)


def _star_list(givens: Givens) -> list[Page]:
    return [almanac_pages.stars(_day(givens), blocks=2)]


def _by_hour_angle(givens: Givens) -> list[Page]:
    day = _day(givens)
    listed = dict(zip(NAVIGATIONAL_STARS, listed_stars(NAVIGATIONAL_STARS, day), strict=True))
    names = sorted(listed, key=lambda name: listed[name].sha)
    return [almanac_pages.stars(day, names, blocks=2)]


def _with_planets(givens: Givens) -> list[Page]:
    places = [place(name, givens["ut"]) for name in PLANETS]
    columns = {
        "planet": PLANETS,
        "360°−α": [HOUR_ANGLE.write(at.sha) for at in places],
        "δ": [LATITUDE.write(at.dec) for at in places],
    }
    planets = listing(f"Planets, {givens['date']}", columns)
    return [*chapter_10.extracts("Aries", givens["ut"]), planets, *_by_hour_angle(givens)]


def _choose_round(draw: Draw, azimuths: Mapping[str, float], widest: float) -> Givens | None:
    bodies = {f"body{tag}": draw.choice(f"star {tag}", sorted(azimuths)) for tag in _STARS_OF_A_ROUND}
    names = set(bodies.values())
    if len(names) < 3:
        return None
    gaps = _gaps([azimuths[name] for name in names])
    return bodies if max(gaps) < widest else None


def _deal_round(draw: Draw) -> Givens | None:
    rough = rough_stars(rough_twilight(draw), 20, 60)
    if rough and not _choose_round(draw, rough, _WIDEST_GAP + 2 * AZIMUTH_MARGIN):
        return None
    ship = in_twilight(draw)
    bodies = _choose_round(draw, ship.stars(20, 60), _WIDEST_GAP)
    if bodies is None:
        return None
    return {**ship.givens(), **bodies}


def _gaps(azimuths: Sequence[float]) -> tuple[float, float, float]:
    """The last of them runs through north."""
    first, second, third = sorted(azimuths)
    return second - first, third - second, first + 360 - third


def _round(givens: Givens, sheet: Worksheet) -> object:
    lha_aries = _aries_from_almanac(givens, sheet)
    azimuths = []
    for tag in _STARS_OF_A_ROUND:
        body = givens[f"body{tag}"]
        azimuths.append(_setting_lines(givens, sheet.part(body, tag), body, lha_aries))
    widest = max(_gaps(azimuths))
    part = sheet.part("The round")
    return part.line(
        "gap", "Δω", widest, _GAP, "widest gap between the azimuths", "under 180° surrounds the ship", result=True
    )


def _without_gap_through_north(v: Values) -> float | None:
    *between, through_north = _gaps([v[f"omega_{tag}"] for tag in _STARS_OF_A_ROUND])
    return max(between) if through_north > max(between) else None


def _star_for_planet(v: Values) -> str | None:
    if v["star"] not in PLANETS:
        return None
    return nearest_listed_star(v["dec_rough"], v["SHA_rough"], v["date"])


# The set is worked in tenths of a degree, and every angle that goes into a line may be rounded by half a tenth.
_LOCAL_ARIES = replace(sight_asks.ROUGH_LOCAL_ARIES, steps=90)
_LOCAL_STAR = replace(sight_asks.LOCAL_STAR, steps=60)
_SETTING = (replace(sight_asks.COMPUTED, steps=120), replace(sight_asks.DIRECTION, steps=10))
_ROUGH_PLACE = (sight_asks.ROUGH_DEC, sight_asks.ROUGH_LHA, sight_asks.ROUGH_SHA)
_FORCED_FIT = Mistake("That is the nearest star, but another body is nearer. Look in every list.", _star_for_planet)
_THROUGH_NORTH = Mistake(
    "Three azimuths have three gaps. Count the gap that runs through north too.", _without_gap_through_north
)
_IN_TENTHS = "Work to a tenth of a degree."


def _round_asks() -> tuple[Ask, ...]:
    asks = [_LOCAL_ARIES]
    for tag, whose in _STARS_OF_A_ROUND.items():
        asks += tagged(tag, *_SETTING, whose=whose)
    asks.append(Ask("gap", (_THROUGH_NORTH,), steps=2))
    return tuple(asks)


PROBLEMS = (
    Problem(
        name="set the sextant",
        deal=_deal_preset,
        statement=(
            "At twilight in {waters} you will be in latitude {lat}. The local hour angle of Aries will be "
            "sγ = {s_aries}. You want to observe {body}. To what altitude do you set the sextant? "
            f"On what azimuth do you look? {_IN_TENTHS}"
        ),
        work=_preset,
        asks=(_LOCAL_STAR, *_SETTING),
        almanac=_star_list,
    ),
    Problem(
        name="name the star",
        deal=_deal_star,
        statement=(
            "You are in {waters}, in latitude {lat}. The local hour angle of Aries is sγ = {s_aries}. "
            "You see one star between the clouds. Its true altitude is {Vp}, and its true bearing is {bearing}. "
            f"Which star is it? {_IN_TENTHS}"
        ),
        work=_name_star,
        asks=(*_ROUGH_PLACE, Ask("star", label="name of the star")),
        almanac=_by_hour_angle,
    ),
    Problem(
        name="star or planet",
        deal=_deal_star_or_planet,
        statement=(
            "The time is {ut} UT, and your position is {lat} {lon}. You observe a bright body. Its true altitude is "
            f"{{Vp}}, and its true bearing is {{bearing}}. It may be a star or a planet. Find its name. {_IN_TENTHS}"
        ),
        work=_name_star_or_planet,
        asks=(_LOCAL_ARIES, *_ROUGH_PLACE, Ask("star", (_FORCED_FIT,), label="name of the star or planet")),
        almanac=_with_planets,
    ),
    Problem(
        name="judge a round",
        deal=_deal_round,
        statement=(
            "You plan a round of sights for {ut} UT, in twilight. Your position will be {lat} {lon}. "
            "The cadet wants to observe (1) {body1}, (2) {body2} and (3) {body3}. "
            "Find the altitude and the azimuth of each star. "
            f"Then find the widest gap between their azimuths. {_IN_TENTHS}"
        ),
        work=_round,
        asks=_round_asks(),
        misreadings=(Misreading(sight_asks.SHA_SUBTRACTED, {"s": lambda v: wrap_360(v["s_aries"] - v["SHA"])}),),
        almanac=lambda givens: [*chapter_10.extracts("Aries", givens["ut"]), *_star_list(givens)],
    ),
)

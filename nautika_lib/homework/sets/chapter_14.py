"""Identifying stars and planning a round of sights."""

from collections.abc import Callable
from dataclasses import replace

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS
from nautika_lib.almanac.book import aries_lines, listed_stars
from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.identify import identification_lines, identify, nearest_bodies
from nautika_lib.celestial.planner import HIGHEST, LOWEST
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.sets import chapter_10, chapter_13
from nautika_lib.homework.situations import Ship, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_360
from nautika_lib.notation.times import parse_time
from nautika_lib.notation.units import ANGLE, AZIMUTH, HOUR_ANGLE, LATITUDE, degrees
from nautika_lib.reduction.exact import exact_lines
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Page, listing
from nautika_lib.worksheet import Worksheet


def _aries(ship: Ship) -> str:
    return HOUR_ANGLE.write(place("Aries", ship.ut).gha + ship.lon)


def _deal_preset(draw: Draw) -> Givens:
    ship = in_twilight(draw)
    return {**ship.givens(), "body": draw.choice("star", sorted(ship.stars(20, 60))), "s_aries": _aries(ship)}


def _preset(givens: Givens, sheet: Worksheet, aries: float | None = None, body: str = "body") -> float:
    """The star's azimuth."""
    if aries is None:
        aries = sheet.given("s_aries", "sγ", givens["s_aries"], HOUR_ANGLE, "local hour angle of Aries")
    lat, star = (
        sheet.given("lat", "φ", givens["lat"], LATITUDE, "latitude"),
        listed_stars((givens[body],), parse_time(givens["ut"]).date())[0],
    )
    sha = sheet.line("SHA", "360°−α", star.sha, HOUR_ANGLE, "sidereal hour angle", "star list")
    lha = sheet.line("s", "s", wrap_360(aries + sha), HOUR_ANGLE, "local hour angle", "sγ + (360°−α)")
    return exact_lines(sheet, lat, sheet.line("dec", "δ", star.dec, LATITUDE, "declination", "star list"), lha).azimuth


def _deal_unknown(planet: bool) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = in_twilight(draw)
        body = draw.choice("body", [*PLANETS, *sorted(ship.stars())[::4]] if planet else sorted(ship.stars()))
        at, (altitude, azimuth) = place(body, ship.ut), ship.sees(body)
        if (
            not (LOWEST < altitude < HIGHEST and 20 < azimuth % 180 < 160)
            or nearest_bodies(at.dec, at.sha, ship.ut)[1][1] < 6
        ):
            return None
        bearing = AZIMUTH.write(azimuth + draw.number("bearing error", -1, 1, 0.1))
        return {**ship.givens(), "s_aries": _aries(ship), "Vp": ANGLE.write(altitude), "bearing": bearing}

    return deal


def _unknown(givens: Givens, sheet: Worksheet) -> object:
    lat, vp = (
        sheet.given("lat", "φ", givens["lat"], LATITUDE, "latitude"),
        sheet.given("Vp", "Vp", givens["Vp"], ANGLE, "true altitude"),
    )
    aries = sheet.given("s_aries", "sγ", givens["s_aries"], HOUR_ANGLE, "local hour angle of Aries")
    return identification_lines(sheet, vp, givens["bearing"], lat, aries, parse_time(givens["ut"]))


def _star_list(givens: Givens) -> list[Page]:
    return [almanac_pages.stars(parse_time(givens["ut"]).date(), blocks=2)]


def _by_hour_angle(givens: Givens) -> list[Page]:
    day = parse_time(givens["ut"]).date()
    sha = {name: star.sha for name, star in zip(NAVIGATIONAL_STARS, listed_stars(NAVIGATIONAL_STARS, day), strict=True)}
    return [almanac_pages.stars(day, sorted(sha, key=sha.__getitem__), blocks=2)]


def _with_planets(givens: Givens) -> list[Page]:
    places = [place(name, givens["ut"]) for name in PLANETS]
    columns = {
        "planet": PLANETS,
        "360°−α": [HOUR_ANGLE.write(at.sha) for at in places],
        "δ": [LATITUDE.write(at.dec) for at in places],
    }
    return [
        *chapter_10.extracts("Aries", givens["ut"]),
        listing(f"Planets, {givens['date']}", columns),
        *_by_hour_angle(givens),
    ]


def _deal_round(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    stars = ship.stars(20, 60)
    names = [draw.choice(f"star {tag}", sorted(stars)) for tag in "123"]
    gap = _widest_gap([stars[name] for name in names])
    return (
        {**ship.givens(), **{f"body{tag}": name for tag, name in zip("123", names, strict=True)}}
        if len(set(names)) == 3 and gap < 250
        else None
    )


def _widest_gap(azimuths: list[float]) -> float:
    first, second, third = sorted(azimuths)
    return max(second - first, third - second, first + 360 - third)


def _round(givens: Givens, sheet: Worksheet) -> object:
    _, aries = aries_lines(sheet, parse_time(givens["ut"]), givens["lon"])
    azimuths = [_preset(givens, sheet.part(givens[f"body{tag}"], tag), aries, f"body{tag}") for tag in "123"]
    return sheet.part("The round").line(
        "gap", "Δω", _widest_gap(azimuths), degrees(0), "widest gap: under 180° surrounds the ship", result=True
    )


_HOUR_ANGLE = Ask(
    "s", (Mistake("The sidereal hour angle is added to that of Aries.", lambda v: v["s_aries"] - v["SHA"]),), steps=30
)
# A sextant is set to the nearest few minutes, and a star found to the nearest degree.
_SETTING = (replace(chapter_13.COMPUTED, steps=60), replace(chapter_13.DIRECTION, steps=10))
_IDENTIFY = (
    Ask("dec_rough", steps=60),
    Ask(
        "s_rough",
        (Mistake("A body in the east has s over 180°: take the angle from 360°.", lambda v: -v["s_rough"]),),
        steps=150,
    ),
    Ask("SHA_rough", (Mistake("It is s minus sγ.", lambda v: v["s_rough"] + v["s_aries"]),), steps=150),
    Ask("star"),
)

PROBLEMS = (
    Problem(
        name="set the sextant",
        deal=_deal_preset,
        statement=(
            "At twilight in {waters} you will be in latitude {lat}, with sγ = {s_aries}. To what altitude do you set the "
            "sextant for {body}, and in which direction do you look? Work to a tenth of a degree."
        ),
        work=_preset,
        asks=(_HOUR_ANGLE, *_SETTING),
        almanac=_star_list,
    ),
    Problem(
        name="name the star",
        deal=_deal_unknown(planet=False),
        statement=(
            "In {waters}, in latitude {lat}, with sγ = {s_aries}, a star shows through a gap in the clouds. Its true "
            "altitude is {Vp} and its true bearing {bearing}. Which is it?"
        ),
        work=_unknown,
        asks=_IDENTIFY,
        almanac=_by_hour_angle,
    ),
    Problem(
        name="star or planet",
        deal=_deal_unknown(planet=True),
        statement=(
            "At {ut} UT, in {lat} {lon}, a bright body has the true altitude {Vp} and the true bearing {bearing}. It may "
            "be a planet. Name it."
        ),
        work=lambda g, sheet: identify(g["Vp"], g["bearing"], g["lat"], g["lon"], g["ut"], sheet=sheet),
        asks=(chapter_10.LOCAL_ARIES, *_IDENTIFY),
        almanac=_with_planets,
    ),
    Problem(
        name="judge a round",
        deal=_deal_round,
        statement=(
            "For twilight at {ut} UT, in {lat} {lon}, the cadet proposes (1) {body1}, (2) {body2} and (3) {body3}. Find the "
            "setting for each, and the widest gap between their azimuths. Work to a tenth of a degree."
        ),
        work=_round,
        asks=(chapter_10.LOCAL_ARIES, *(ask for tag in "123" for ask in tagged(tag, *_SETTING)), Ask("gap", steps=2)),
        almanac=lambda givens: [*chapter_10.extracts("Aries", givens["ut"]), *_star_list(givens)],
    ),
)

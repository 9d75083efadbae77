"""Lines of position and the fix."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.circles import Circle
from nautika_lib.celestial.crossing import advance, best_cut, direct_fix
from nautika_lib.celestial.identify import nearest_bodies
from nautika_lib.celestial.sight import UNKNOWN, LineOfPosition, Sight, intercept_line, work_sight
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.sets import chapter_10, chapter_12
from nautika_lib.homework.situations import TENTH, Ship, in_twilight, observe, sight_givens
from nautika_lib.homework.slips import minutes_as_decimals
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle, parse_arcmin
from nautika_lib.notation.times import format_time, parse_time, seconds_of_day
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, HOUR_ANGLE, KNOTS, LATITUDE
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.spherical import along_rhumb, altitude_azimuth, cos
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

_MINUS = "A south latitude or declination goes into the formula with a minus sign."
_DECIMALS = "Minutes read as decimals: 10°30′ goes into the calculator as 10.5, not 10.30."
_MISKEYED: tuple[tuple[str, Callable[..., tuple[float, ...]]], ...] = (
    (_MINUS, lambda lat, dec, s: (abs(lat), dec, s)),
    (_MINUS, lambda lat, dec, s: (lat, abs(dec), s)),
    (_DECIMALS, lambda *angles: tuple(map(minutes_as_decimals, angles))),
)


def _miskeyed(result: Callable[[float, float], float]) -> tuple[Mistake, ...]:
    """What a line becomes, from the altitude and azimuth, when the same wrong numbers go into both formulas."""

    def mistake(advice: str, keyed: Callable[..., tuple[float, ...]]) -> Mistake:
        return Mistake(advice, lambda v: result(*altitude_azimuth(*keyed(v["lat"], v["dec"], v["s"]))))

    return tuple(mistake(*each) for each in _MISKEYED)


COMPUTED = Ask("Vr", _miskeyed(lambda altitude, _: altitude))
_FROM_NORTH = Ask("omega_r", _miskeyed(lambda _, azimuth: min(azimuth, 360 - azimuth))[:2], steps=5)
_WEST = Mistake(
    "A body in the west (s < 180°) has its azimuth taken from 360°, and only such a body.", lambda v: -v["omega"]
)
# The course examples round an azimuth to half a degree, or to a whole one, before plotting it.
DIRECTION = Ask("omega", (_WEST, *_miskeyed(lambda _, azimuth: azimuth)[:2]), steps=5)
INTERCEPT = Ask("dV", (Mistake("The intercept is true minus computed, Vp − Vr.", lambda v: -v["dV"]),))
_FIX = (
    Ask(
        "dlat", (Mistake("Check the order in sin(ω₂ − ω₁), and the intercepts' signs.", lambda v: -v["dlat"]),), steps=2
    ),
    Ask(
        "lat_fix",
        (
            Mistake(
                "A Δφ to the north makes a south latitude smaller, and a north one larger.",
                lambda v: v["lat_dr"] - v["dlat"] / 60,
            ),
        ),
    ),
    Ask(
        "dlon",
        (
            Mistake(
                "That is miles to the east. Divide by cos φ for minutes of longitude.",
                lambda v: v["dlon"] * cos(v["lat_fix"]),
            ),
        ),
        steps=2,
    ),
    Ask(
        "lon_fix",
        (
            Mistake(
                "A Δλ to the east makes a west longitude smaller, and an east one larger.",
                lambda v: v["lon_dr"] - v["dlon"] / 60,
            ),
        ),
    ),
)


def reckoned(draw: Draw, ship: Ship) -> Ship:
    """Where the ship is believed to be: some miles from where it is."""
    lat, lon = (draw.signed(f"{name} error", 3 / 60, 11 / 60, TENTH) for name in ("lat", "lon"))
    return replace(ship, lat=ship.lat + lat, lon=ship.lon + lon)


def _line(ship: Ship, believed: Ship, body: str) -> LineOfPosition:
    at = place(body, ship.ut)
    return Circle(body, at.gha, at.dec, ship.sees(body)[0]).line_from(believed.lat, believed.lon)


def _line_givens(line: LineOfPosition, tag: int) -> Givens:
    texts = {"body": line.body, "omega": AZIMUTH.write(line.azimuth), "dV": CORRECTION.write(line.intercept_arcmin)}
    return {f"{name}{tag}": text for name, text in texts.items()}


def _given_line(givens: Givens, tag: int, sheet: Worksheet) -> LineOfPosition:
    part = sheet.part(f"Line {tag}: {givens[f'body{tag}']}", str(tag))
    azimuth = part.line("omega", "ω", parse_angle(givens[f"omega{tag}"]), AZIMUTH, "azimuth", "given")
    intercept = part.line("dV", "ΔV", parse_arcmin(givens[f"dV{tag}"]), CORRECTION, "intercept", "given")
    return LineOfPosition(givens[f"body{tag}"], azimuth, intercept)


def _two_stars(draw: Draw, ship: Ship) -> tuple[str, str] | None:
    stars = ship.stars()
    first, second = (draw.choice(which, sorted(stars)) for which in ("first star", "second star"))
    return (first, second) if best_cut([stars[first], stars[second]]) > 50 else None


def _deal_line(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    believed, body = reckoned(draw, ship), draw.choice("star", sorted(ship.stars()))
    at = place(body, ship.ut)
    known = {
        "dec": LATITUDE.write(at.dec),
        "s": HOUR_ANGLE.write(at.gha + believed.lon),
        "Vp": ANGLE.write(ship.sees(body)[0]),
    }
    return (
        {**believed.givens(), **known, "body": body} if abs(_line(ship, believed, body).intercept_arcmin) > 1 else None
    )


def _work_line(givens: Givens, sheet: Worksheet) -> object:
    computed = reduce_sight(givens["lat"], givens["dec"], givens["s"], sheet=sheet).altitude
    true = sheet.line("Vp", "Vp", parse_angle(givens["Vp"]), ANGLE, "true altitude", "given")
    return intercept_line(sheet, true, computed)


def _deal_crossing(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    believed, stars = reckoned(draw, ship), _two_stars(draw, ship)
    if not stars:
        return None
    first, second = (_line(ship, believed, star) for star in stars)
    return {**believed.givens(), **_line_givens(first, 1), **_line_givens(second, 2)}


def _work_crossing(givens: Givens, sheet: Worksheet) -> object:
    lines = _given_line(givens, 1, sheet), _given_line(givens, 2, sheet)
    return direct_fix(*lines, givens["lat"], givens["lon"], sheet=sheet.part("The fix"))


def _deal_run(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    course, speed, minutes = (
        draw.integer("course", 0, 359),
        2 * draw.integer("speed", 6, 11),
        draw.integer("minutes", 8, 16),
    )
    earlier = Ship(
        ship.waters,
        *along_rhumb(ship.lat, ship.lon, course, -speed * minutes / 60),
        ship.ut - timedelta(minutes=minutes),
    )
    believed, stars = reckoned(draw, ship), _two_stars(draw, ship)
    if not stars or not -12 < earlier.sees("Sun")[0] < -4:
        return None
    first, second = _line(earlier, believed, stars[0]), _line(ship, believed, stars[1])
    run = {"K": f"{course:03}°", "b": f"{speed} kn", "minutes": str(minutes)}
    telling = 0.35 < abs(cos(first.azimuth - course)) < 0.9
    return {**believed.givens(), **_line_givens(first, 1), **_line_givens(second, 2), **run} if telling else None


def _work_run(givens: Givens, sheet: Worksheet) -> object:
    run = parse_angle(givens["K"]), KNOTS.read(givens["b"]), 60 * int(givens["minutes"])
    moved = advance(_given_line(givens, 1, sheet), *run, sheet.part("Line 1 carried forward"))
    return direct_fix(moved, _given_line(givens, 2, sheet), givens["lat"], givens["lon"], sheet=sheet.part("The fix"))


def _deal_sights(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    later, stars = (
        replace(ship, ut=ship.ut + timedelta(seconds=draw.integer("between", 40, 110))),
        _two_stars(draw, ship),
    )
    if not stars or not 300 < seconds_of_day(ship.ut) < 86100:
        return None
    unknown = place(stars[0], ship.ut)
    if nearest_bodies(unknown.dec, unknown.sha, ship.ut)[1][1] < 6:
        return None
    first, second = observe(draw, ship, stars[0]), observe(draw, later, stars[1])
    bearing = AZIMUTH.write(ship.sees(stars[0])[1] + draw.number("bearing error", -0.6, 0.6, 0.1))
    rest = {"bearing": bearing, "ut2": format_time(later.ut)}
    return {**reckoned(draw, ship).givens(), **sight_givens(first, "1"), **sight_givens(second, "2"), **rest}


def _work_sights(givens: Givens, sheet: Worksheet) -> object:
    def line(tag: str, body: str) -> LineOfPosition:
        sight = Sight(
            body, f"{givens['date']} {givens[f'tk{tag}']}", givens[f"Vo{tag}"], eye_m=givens["eye"], bearing=givens["bearing"],
            index_arcmin=givens["ki"], eccentricity_arcmin=givens["ke"], chronometer_s=givens["St"],
        )  # fmt: skip
        return work_sight(sight, givens["lat"], givens["lon"], sheet=sheet.part("", tag)).line

    lines = line("1", UNKNOWN), line("2", givens["body2"])
    return direct_fix(*lines, givens["lat"], givens["lon"], sheet=sheet.part("The fix"))


def _sight_extracts(givens: Givens) -> tuple[Page, ...]:
    first, second = (chapter_10.extracts("Aries", givens[key]) for key in ("ut", "ut2"))
    return (first[0], first[1], second[1], almanac_pages.stars(parse_time(givens["ut"]).date(), blocks=2))


_SUNS_INCREMENT = Mistake("Aries has its own column of increments.", lambda v: v["s_aries"] - v["increment"] / 366.24)
_RECKONING = "The dead-reckoning position in {waters} is φz = {lat}, λz = {lon}."
_TO_THE_LINE = (chapter_10.LOCAL_STAR, COMPUTED, DIRECTION, INTERCEPT)
_FROM_THE_READINGS = (
    replace(chapter_10.UT, mistakes=chapter_10.UT.mistakes[:2]),
    chapter_12.TRUE_OF_STAR,
    replace(chapter_10.LOCAL_ARIES, mistakes=(*chapter_10.LOCAL_ARIES.mistakes, _SUNS_INCREMENT)),
)

PROBLEMS = (
    Problem(
        name="one line of position",
        deal=_deal_line,
        statement=(
            f"{_RECKONING} For that position {{body}} has s = {{s}} and δ = {{dec}}. Its true altitude is Vp = {{Vp}}. "
            "Find the computed altitude, the azimuth and the intercept."
        ),
        work=_work_line,
        asks=(COMPUTED, _FROM_NORTH, DIRECTION, INTERCEPT),
    ),
    Problem(
        name="two lines crossed",
        deal=_deal_crossing,
        statement=(
            f"{_RECKONING} Worked from it, {{body1}} gives ω₁ = {{omega1}}, ΔV₁ = {{dV1}}, and {{body2}} gives "
            "ω₂ = {omega2}, ΔV₂ = {dV2}. Plot the two lines, then find the fix by the direct formula."
        ),
        work=_work_crossing,
        asks=_FIX,
    ),
    Problem(
        name="a run between two stars",
        deal=_deal_run,
        statement=(
            f"{_RECKONING} The ship steers K = {{K}} at {{b}}. You observe {{body1}}, wait {{minutes}} minutes for a cloud, "
            "and observe {body2}. Both are worked from that one position: ω₁ = {omega1}, ΔV₁ = {dV1}; ω₂ = {omega2}, "
            "ΔV₂ = {dV2}. Bring the first line to the time of the second, and find the fix."
        ),
        work=_work_run,
        asks=(
            Ask("D"),
            Ask(
                "k_run",
                (
                    Mistake(
                        "Running toward a body raises it: k is positive when ω − K is within 90°.",
                        lambda v: -v["k_run"],
                    ),
                    Mistake(
                        "Only the part of the run along the azimuth counts: multiply by cos(ω − K).", lambda v: v["D"]
                    ),
                ),
                steps=2,
            ),
            Ask("dV_moved", (Mistake("k is added to the earlier sight.", lambda v: v["dV_1"] - v["k_run"]),)),
            *_FIX,
        ),
    ),
    Problem(
        name="an unknown star and a fix",
        deal=_deal_sights,
        statement=(
            f"{_RECKONING} The ship lies stopped. The chronometer is written as 24-hour time, on {{date}}. "
            "The height of eye is {eye}; "
            "ki = {ki}, ke = {ke}, St = {St}. Sight 1 is of an unknown star: tk = {tk1}, Vo = {Vo1}, true bearing {bearing}. "
            "Sight 2 is of {body2}: tk = {tk2}, Vo = {Vo2}. Name the star, and find the ship."
        ),
        work=_work_sights,
        almanac=_sight_extracts,
        asks=(
            *tagged("1", *_FROM_THE_READINGS),
            *tagged("1", Ask("dec_rough", steps=60), Ask("SHA_rough", steps=150), Ask("star"), *_TO_THE_LINE),
            *tagged("2", *_FROM_THE_READINGS, *_TO_THE_LINE),
            *_FIX,
        ),
    ),
)

"""Lines of position and the fix."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import timedelta

from nautika_lib.almanac.book import aries_lines, star_lines
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.timekeeping import chronometer_lines
from nautika_lib.celestial.circles import Circle
from nautika_lib.celestial.crossing import advance, best_cut, direct_fix
from nautika_lib.celestial.sight import UNKNOWN, LineOfPosition, intercept_line, work_sight
from nautika_lib.homework import sight_asks, three_star_fix, whole_sights
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values, tagged
from nautika_lib.homework.rough_sky import AZIMUTH_MARGIN, rough_azimuth, rough_stars, rough_twilight
from nautika_lib.homework.sets import chapter_10, chapter_12
from nautika_lib.homework.sight_asks import COMPUTED, DIRECTION, INTERCEPT, MILES_AS_LONGITUDE, SIGNS
from nautika_lib.homework.situations import TENTH, Ship, in_twilight, observe, sight_givens
from nautika_lib.homework.situations import given_sight as given_sight
from nautika_lib.homework.slips import IN_RADIANS
from nautika_lib.homework.star_list import name_from_the_lists, stands_alone
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle, parse_arcmin
from nautika_lib.notation.times import format_time, parse_time, seconds_of_day, to_second
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, HOUR_ANGLE, KNOTS, LATITUDE
from nautika_lib.reduction.exact import exact_lines
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.spherical import along_rhumb, cos, sin
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

_LEAST_CUT = 50


def reckoned(draw: Draw, ship: Ship) -> Ship:
    """Where the ship is believed to be: some miles from where it is."""
    lat_error = draw.signed("lat error", 3 / 60, 11 / 60, TENTH)
    lon_error = draw.signed("lon error", 3 / 60, 11 / 60, TENTH)
    return replace(ship, lat=ship.lat + lat_error, lon=ship.lon + lon_error)


def perfect_line(ship: Ship, believed: Ship, body: str) -> LineOfPosition:
    """The line of a faultless sight from the ship, worked from where it is believed to be."""
    at = place(body, ship.ut)
    altitude, _ = ship.sees(body)
    return Circle(body, at.gha, at.dec, altitude).line_from(believed.lat, believed.lon)


def _line_givens(line: LineOfPosition, tag: int) -> Givens:
    return {
        f"body{tag}": line.body,
        f"omega{tag}": AZIMUTH.write(line.azimuth),
        f"dV{tag}": CORRECTION.write(line.intercept_arcmin),
    }


def _given_line(givens: Givens, tag: int, sheet: Worksheet) -> LineOfPosition:
    body = givens[f"body{tag}"]
    part = sheet.part(f"Line {tag}: {body}", str(tag))
    azimuth = part.line("omega", "ω", parse_angle(givens[f"omega{tag}"]), AZIMUTH, "azimuth", "given")
    intercept = part.line("dV", "ΔV", parse_arcmin(givens[f"dV{tag}"]), CORRECTION, "intercept", "given")
    return LineOfPosition(body, azimuth, intercept)


def _choose_two(draw: Draw, azimuths: Mapping[str, float]) -> tuple[str, str]:
    names = sorted(azimuths)
    return draw.choice("first star", names), draw.choice("second star", names)


def _two_stars(draw: Draw, ship: Ship) -> tuple[str, str] | None:
    azimuths = ship.stars()
    stars = _choose_two(draw, azimuths)
    return stars if best_cut([azimuths[name] for name in stars]) > _LEAST_CUT else None


def _surely_unusable(draw: Draw, *, with_run: bool = False) -> bool:
    """Whether the rough sky is enough to turn down this draw of two stars."""
    ship = rough_twilight(draw)
    azimuths = rough_stars(ship)
    if azimuths is None:
        return False
    stars = _choose_two(draw, azimuths)
    if best_cut([azimuths[name] for name in stars]) < _LEAST_CUT - 2 * AZIMUTH_MARGIN:
        return True
    if not with_run:
        return False
    course, _, minutes = _run(draw)
    earlier = replace(ship, ut=ship.ut - timedelta(minutes=minutes))
    # The margin is for the error of the dead reckoning, which turns an azimuth by less than a degree.
    return not _run_shows(rough_azimuth(earlier, stars[0]), course, margin=0.03)


def _run(draw: Draw) -> tuple[int, int, int]:
    """Course, speed and minutes."""
    return draw.integer("course", 0, 359), 2 * draw.integer("speed", 6, 11), draw.integer("minutes", 8, 16)


def _run_shows(azimuth: float, course: float, margin: float = 0) -> bool:
    """Whether the correction is well away from nothing, and from the whole run."""
    return 0.35 - margin < abs(cos(azimuth - course)) < 0.9 + margin


def _deal_line(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    believed = reckoned(draw, ship)
    body = draw.choice("star", sorted(ship.stars()))
    if abs(perfect_line(ship, believed, body).intercept_arcmin) <= 1:
        return None
    at = place(body, ship.ut)
    altitude, _ = ship.sees(body)
    return {
        **believed.givens(),
        "dec": LATITUDE.write(at.dec),
        "s": HOUR_ANGLE.write(at.gha + believed.lon),
        "Vp": ANGLE.write(altitude),
        "body": body,
    }


def _work_line(givens: Givens, sheet: Worksheet) -> object:
    computed = reduce_sight(givens["lat"], givens["dec"], givens["s"], sheet=sheet).altitude
    true = sheet.line("Vp", "Vp", parse_angle(givens["Vp"]), ANGLE, "true altitude", "given")
    return intercept_line(sheet, true, float(computed))


def _deal_crossing(draw: Draw) -> Givens | None:
    if _surely_unusable(draw):
        return None
    ship = in_twilight(draw)
    stars = _two_stars(draw, ship)
    if not stars:
        return None
    believed = reckoned(draw, ship)
    first = perfect_line(ship, believed, stars[0])
    second = perfect_line(ship, believed, stars[1])
    return {**believed.givens(), **_line_givens(first, 1), **_line_givens(second, 2)}


def _work_crossing(givens: Givens, sheet: Worksheet) -> object:
    first = _given_line(givens, 1, sheet)
    second = _given_line(givens, 2, sheet)
    return direct_fix(first, second, givens["lat"], givens["lon"], sheet=sheet.part("The fix"))


def _deal_run(draw: Draw) -> Givens | None:
    if _surely_unusable(draw, with_run=True):
        return None
    ship = in_twilight(draw)
    stars = _two_stars(draw, ship)
    if not stars:
        return None
    course, speed, minutes = _run(draw)
    lat, lon = along_rhumb(ship.lat, ship.lon, course, -speed * minutes / 60)
    earlier = Ship(ship.waters, lat, lon, ship.ut - timedelta(minutes=minutes))
    believed = reckoned(draw, ship)

    first = perfect_line(earlier, believed, stars[0])
    if not _run_shows(first.azimuth, course):
        return None
    sun_altitude, _ = earlier.sees("Sun")
    if not -12 < sun_altitude < -4:
        return None
    second = perfect_line(ship, believed, stars[1])
    run = {"K": f"{course:03}°", "b": f"{speed} kn", "minutes": str(minutes)}
    return {**believed.givens(), **_line_givens(first, 1), **_line_givens(second, 2), **run}


def _work_run(givens: Givens, sheet: Worksheet) -> object:
    course = parse_angle(givens["K"])
    speed = KNOTS.read(givens["b"])
    seconds = 60 * int(givens["minutes"])
    first = _given_line(givens, 1, sheet)
    moved = advance(first, course, speed, seconds, sheet.part("Line 1 carried forward"))
    second = _given_line(givens, 2, sheet)
    return direct_fix(moved, second, givens["lat"], givens["lon"], sheet=sheet.part("The fix"))


def _deal_sights(draw: Draw) -> Givens | None:
    if _surely_unusable(draw):
        return None
    ship = in_twilight(draw)
    if not 300 < seconds_of_day(ship.ut) < 86100:
        return None
    stars = _two_stars(draw, ship)
    if not stars or not stands_alone(stars[0], ship.ut):
        return None
    later = replace(ship, ut=ship.ut + timedelta(seconds=draw.integer("between", 40, 110)))
    _, azimuth = ship.sees(stars[0])
    bearing = azimuth + draw.number("bearing error", -0.6, 0.6, 0.1)
    return {
        **reckoned(draw, ship).givens(),
        **sight_givens(observe(draw, ship, stars[0]), "1"),
        **sight_givens(observe(draw, later, stars[1]), "2"),
        "bearing": AZIMUTH.write(bearing),
        "ut2": format_time(later.ut),
    }


def _unknown_star_line(givens: Givens, sheet: Worksheet) -> LineOfPosition:
    """As `work_sight` does it, but with the nearest star of the list, even where a slip leaves none near."""
    sight = given_sight(givens, UNKNOWN, "1")
    reading = parse_time(f"{givens['date']} {givens['tk1']}")
    ut = to_second(chronometer_lines(sheet.part("Unknown star: time"), reading, givens["St"]))
    true = sight.true_altitude(None, ut, sheet.part("Unknown star: true altitude"))

    part = sheet.part("Unknown star: almanac")
    lat = part.given("lat", "φ", givens["lat"], LATITUDE, "latitude")
    gha_aries, lha_aries = aries_lines(part, ut, givens["lon"])
    assert lha_aries is not None
    name = name_from_the_lists(sheet.part("Which star?"), true, givens["bearing"], lat, lha_aries, ut)
    star = star_lines(sheet.part(f"{name}: almanac"), name, ut.date(), gha_aries, lha_aries)
    assert star.lha is not None

    part = sheet.part(f"{name}: line of position")
    computed = exact_lines(part, lat, star.dec, star.lha)
    intercept = intercept_line(part, true, float(computed.altitude))
    return LineOfPosition(name, float(computed.azimuth), intercept)


def _work_sights(givens: Givens, sheet: Worksheet) -> object:
    first = _unknown_star_line(givens, sheet.part("", "1"))
    known = given_sight(givens, givens["body2"], "2")
    second = work_sight(known, givens["lat"], givens["lon"], sheet=sheet.part("", "2")).line
    return direct_fix(first, second, givens["lat"], givens["lon"], sheet=sheet.part("The fix"))


def _sight_extracts(givens: Givens) -> tuple[Page, ...]:
    hours, first_increments = chapter_10.extracts("Aries", givens["ut"])
    _, second_increments = chapter_10.extracts("Aries", givens["ut2"])
    stars = almanac_pages.stars(parse_time(givens["ut"]).date(), blocks=2)
    return hours, first_increments, second_increments, stars


_ORDER_IN_FORMULA = (
    "The size is right, but the sign is wrong. Check the order in each subtraction of the direct formula."
)
_INTERCEPT_SIGNS = "An intercept that is away from the body goes into the direct formula with its minus sign."
_NOT_MOVED = "That is from the first intercept as it was given. Use the intercept that you moved for the run."
Intercepts = Callable[[Values], tuple[float, float] | None]


def _from_intercepts(advice: str, key: str, intercepts: Intercepts) -> Mistake:
    """The direct formula worked with other intercepts than the right ones."""

    def value(v: Values) -> float | None:
        used = intercepts(v)
        if used is None:
            return None
        first = LineOfPosition("", v["omega_1"], used[0])
        second = LineOfPosition("", v["omega_2"], used[1])
        return direct_fix(first, second, v["lat_dr"], v["lon_dr"]).worksheet[key].value

    return Mistake(advice, value)


def _without_signs(v: Values) -> tuple[float, float] | None:
    first = v.get("dV_moved", v["dV_1"])
    second = v["dV_2"]
    if first >= 0 and second >= 0:
        return None
    return abs(first), abs(second)


def _fix_asks(*, after_a_run: bool) -> tuple[Ask, ...]:
    def formula_mistakes(key: str) -> list[Mistake]:
        mistakes = [
            Mistake(_ORDER_IN_FORMULA, lambda v: -v[key]),
            _from_intercepts(_INTERCEPT_SIGNS, key, _without_signs),
        ]
        if after_a_run:
            mistakes.append(_from_intercepts(_NOT_MOVED, key, lambda v: (v["dV_1"], v["dV_2"])))
        return mistakes

    in_miles = Mistake(MILES_AS_LONGITUDE, lambda v: v["dlon"] * cos(v["lat_fix"]))
    return (
        Ask("dlat", tuple(formula_mistakes("dlat")), steps=2, label="difference of latitude to the fix, + north"),
        Ask("lat_fix", (Mistake(SIGNS, lambda v: v["lat_dr"] - v["dlat"] / 60),), label="latitude of the fix"),
        Ask("dlon", (*formula_mistakes("dlon"), in_miles), steps=2, label="difference of longitude to the fix, + east"),
        Ask("lon_fix", (Mistake(SIGNS, lambda v: v["lon_dr"] - v["dlon"] / 60),), label="longitude of the fix"),
    )


_RUN = (
    Ask("D", label="distance run between the sights"),
    Ask(
        "k_run",
        (
            # The procedure takes the short way round from K to ω, and in radians that is another cosine.
            Mistake(IN_RADIANS, lambda v: v["D"] * math.cos(v["omega_1"] - v["K"])),
            Mistake(
                "The sign is wrong. k is plus if the azimuth is within 90° of the course, and minus if it is not.",
                lambda v: -v["k_run"],
            ),
            Mistake("Only the part of the run along the azimuth counts: multiply by cos(ω − K).", lambda v: v["D"]),
            Mistake(
                "That is the part of the run across the azimuth. Use the cosine of ω − K, not the sine.",
                lambda v: v["D"] * sin(v["omega_1"] - v["K"]),
            ),
        ),
        steps=2,
        label="correction of the first intercept for the run",
    ),
    Ask(
        "dV_moved",
        (Mistake("Add k, with its sign, to the intercept of the earlier sight.", lambda v: v["dV_1"] - v["k_run"]),),
        label="first intercept at the time of the second sight",
    ),
)
_RECKONING = "The dead-reckoning position in {waters} is φz = {lat}, λz = {lon}."
_FROM_THE_READINGS = (sight_asks.UT, replace(chapter_12.TRUE_OF_STAR, label="true altitude"), sight_asks.LOCAL_ARIES)
_TO_THE_NAME = (sight_asks.ROUGH_DEC, sight_asks.ROUGH_SHA_FROM_DEC, Ask("star", label="name"))
_TO_THE_LINE = (sight_asks.LOCAL_STAR, COMPUTED, DIRECTION, INTERCEPT)

PROBLEMS = (
    Problem(
        name="one line of position",
        deal=_deal_line,
        statement=(
            f"{_RECKONING} For that position, the star {{body}} has the local hour angle s = {{s}}. "
            "Its declination is δ = {dec}. Your sight gives the true altitude Vp = {Vp}. "
            "Find the computed altitude, the azimuth and the intercept."
        ),
        work=_work_line,
        asks=(COMPUTED, sight_asks.FROM_NORTH, DIRECTION, INTERCEPT),
    ),
    Problem(
        name="two lines crossed",
        deal=_deal_crossing,
        statement=(
            f"{_RECKONING} You have worked two sights from that position. "
            "{body1} gives ω₁ = {omega1} and ΔV₁ = {dV1}. {body2} gives ω₂ = {omega2} and ΔV₂ = {dV2}. "
            "Plot the two lines of position. Then find the fix by the direct formula."
        ),
        work=_work_crossing,
        asks=_fix_asks(after_a_run=False),
    ),
    Problem(
        name="a run between two stars",
        deal=_deal_run,
        statement=(
            f"{_RECKONING} The ship steers K = {{K}} at {{b}}. You observe {{body1}}. A cloud passes, and "
            "{minutes} minutes later you observe {body2}. You work both sights from the same dead-reckoning position. "
            "The first gives ω₁ = {omega1} and ΔV₁ = {dV1}. The second gives ω₂ = {omega2} and ΔV₂ = {dV2}. "
            "Bring the first line to the time of the second sight. Then find the fix by the direct formula."
        ),
        work=_work_run,
        asks=(*_RUN, *_fix_asks(after_a_run=True)),
    ),
    Problem(
        name="an unknown star and a fix",
        deal=_deal_sights,
        statement=(
            f"{_RECKONING} The ship is not moving. The date at Greenwich is {{date}}. "
            "The chronometer's times are written with 24 hours, and its correction is St = {St}. "
            "The sextant's corrections are ki = {ki} and ke = {ke}. The height of eye is {eye}. "
            "Sight 1 is of an unknown star: tk = {tk1}, Vo = {Vo1}, true bearing {bearing}. "
            "Sight 2 is of {body2}: tk = {tk2}, Vo = {Vo2}. Name the unknown star. Then find the fix by the direct formula."
        ),
        work=_work_sights,
        almanac=_sight_extracts,
        asks=(
            *tagged("1", *_FROM_THE_READINGS, *_TO_THE_NAME, *_TO_THE_LINE, whose="first star"),
            *tagged("2", *_FROM_THE_READINGS, *_TO_THE_LINE, whose="second star"),
            *_fix_asks(after_a_run=False),
        ),
    ),
    whole_sights.MOON,
    whole_sights.VENUS,
    three_star_fix.PROBLEM,
)

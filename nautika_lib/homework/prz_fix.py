"""The fix of set 18: two stars worked by PRZ, and plotted from their two assumed positions."""

from collections.abc import Callable

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.celestial.assumed_lines import AssumedLine, plotted_fix, work_from_assumed
from nautika_lib.celestial.crossing import PARALLEL_CUT, Crossing, best_cut
from nautika_lib.homework.problem import Ask, Givens, Mistake, Values
from nautika_lib.homework.short_tables import well_placed_stars
from nautika_lib.homework.situations import TENTH, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle
from nautika_lib.notation.units import ANGLE
from nautika_lib.spherical import altitude_azimuth
from nautika_lib.worksheet import Worksheet

_TAGS = ("a", "b")
_HIGHEST_ALTITUDE = 58
_SHALLOWEST_CUT = 60

_FROM_RECKONING = "The intercepts were measured from the dead reckoning. Measure each from its own assumed position."
_FROM_ONE_POINT = "Both intercepts were measured from one assumed position. Each star has its own."
_WRONG_WAY = "The intercepts were measured the wrong way. Plus is toward the star, and minus is away from it."


def _seen_from(lat: float, lon: float, star: Givens) -> tuple[float, float]:
    return altitude_azimuth(lat, parse_angle(star["dec"]), parse_angle(star["S"]) + lon)


def _star_givens(lat: float, lon: float, star: Givens, tag: str) -> Givens:
    altitude, _ = _seen_from(lat, lon, star)
    return {
        f"body_{tag}": star["body"],
        f"S_{tag}": star["S"],
        f"dec_{tag}": star["dec"],
        f"Vp_{tag}": ANGLE.write(altitude),
    }


def two_stars(is_fair: Callable[[Givens], bool]) -> Callable[[Draw], Givens | None]:
    """Two stars whose lines cut well, seen from a ship that is a few miles from its dead reckoning."""

    def deal(draw: Draw) -> Givens | None:
        reckoned = in_twilight(draw)
        near_a_half_degree = abs(reckoned.lat % 1 - 0.5) <= 0.02
        if near_a_half_degree:
            return None
        lat = reckoned.lat + draw.signed("north", 0.05, 0.15, TENTH)
        lon = reckoned.lon + draw.signed("east", 0.05, 0.15, TENTH)

        start = draw.integer("star", 0, len(NAVIGATIONAL_STARS) - 1)
        stars = filter(is_fair, well_placed_stars(reckoned, start, _HIGHEST_ALTITUDE))
        first = next(stars, None)
        if first is None:
            return None
        _, first_azimuth = _seen_from(lat, lon, first)
        for second in stars:
            _, second_azimuth = _seen_from(lat, lon, second)
            if best_cut([first_azimuth, second_azimuth]) >= _SHALLOWEST_CUT:
                return {
                    **reckoned.givens(),
                    **_star_givens(lat, lon, first, "a"),
                    **_star_givens(lat, lon, second, "b"),
                }
        return None

    return deal


def work(givens: Givens, sheet: Worksheet) -> Crossing:
    lines = []
    for tag in _TAGS:
        sight = work_from_assumed(
            givens[f"body_{tag}"],
            givens["lat"],
            givens["lon"],
            gha=givens[f"S_{tag}"],
            dec=givens[f"dec_{tag}"],
            true_altitude=givens[f"Vp_{tag}"],
            sheet=sheet.part("", tag),
        )
        lines.append(sight.line)
    return plotted_fix(lines, givens["lat"], givens["lon"], sheet=sheet.part("The fix"))


def _line(v: Values, tag: str) -> AssumedLine:
    return AssumedLine("", v[f"lat_i_{tag}"], v[f"lon_i_{tag}"], v[f"omega_{tag}"], v[f"dV_{tag}"])


Misplot = Callable[[AssumedLine, Values], AssumedLine]
"""From a line to the line that a student draws in its place."""


def _from_reckoning(line: AssumedLine, v: Values) -> AssumedLine:
    return line._replace(lat=v["lat_dr_a"], lon=v["lon_dr_a"])


def _from_the_first(line: AssumedLine, v: Values) -> AssumedLine:
    return line._replace(lon=v["lon_i_a"])


def _from_the_second(line: AssumedLine, v: Values) -> AssumedLine:
    return line._replace(lon=v["lon_i_b"])


def _wrong_way(line: AssumedLine, v: Values) -> AssumedLine:
    return line._replace(intercept_arcmin=-line.intercept_arcmin)


def _misplotted(advice: str, misplot: Misplot, coordinate: Callable[[Crossing], float]) -> Mistake:
    def value(v: Values) -> float | None:
        lines = [misplot(_line(v, tag), v) for tag in _TAGS]
        if best_cut([line.azimuth for line in lines]) < PARALLEL_CUT:
            return None
        return coordinate(plotted_fix(lines, v["lat_dr_a"], v["lon_dr_a"]))

    return Mistake(advice, value)


def _mistakes(coordinate: Callable[[Crossing], float]) -> tuple[Mistake, ...]:
    return (
        _misplotted(_FROM_RECKONING, _from_reckoning, coordinate),
        _misplotted(_FROM_ONE_POINT, _from_the_first, coordinate),
        _misplotted(_FROM_ONE_POINT, _from_the_second, coordinate),
        _misplotted(_WRONG_WAY, _wrong_way, coordinate),
    )


# Two pencil lines, each drawn from some 30 miles away, cross to within about a mile and a half.
FIX = (
    Ask("lat_fix", _mistakes(lambda fix: fix.lat), steps=15),
    Ask("lon_fix", _mistakes(lambda fix: fix.lon), steps=20),
)

"""The shortest way on a sphere: its length, courses, vertex and waypoints; and composite sailing."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import format_angle, wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers, NumbersOrText, OneOrMany, plain, within
from nautika_lib.notation.units import ANGLE, AZIMUTH, LATITUDE, LONGITUDE, degrees
from nautika_lib.spherical import arccos, arcsin, arctan2, cos, sin, tan
from nautika_lib.terrestrial.measures import Differences, Place, differences
from nautika_lib.terrestrial.sailings import PASSAGE_MILES, check_off_the_poles
from nautika_lib.worksheet import Worked, Worksheet

_NEAREST_TO_ANTIPODES = 0.1 / 60
_VERTEX_AT_A_POLE = 89.9999
_SAME_MERIDIAN = 1e-9


def latitude_at(vertex: tuple[Numbers, Numbers], lon: OneOrMany) -> OneOrMany:
    """Where a great circle crosses a meridian: tan φ = tan φv cos(λ − λv). Chapter 09."""
    vertex_lat, vertex_lon = vertex
    from_vertex = wrap_180(lon - vertex_lon)
    return plain(arctan2(tan(vertex_lat) * cos(from_vertex), 1))


def half_convergency(middle_lat: Numbers, dlon: Numbers, dlat: Numbers = 0) -> Numbers:
    """Half the angle between the great circle's courses at its two ends: table 21, chapter 09."""
    return arctan2(tan(dlon / 2) * sin(middle_lat), cos(dlat / 2))


def half_convergency_when_near(middle_lat: Numbers, dlon: Numbers) -> Numbers:
    """The same for a short line, where each tangent is close to its angle: table 22, chapter 09."""
    return dlon / 2 * sin(middle_lat)


@dataclass(frozen=True, repr=False)
class GreatCircle(Worked):
    distance_nm: Numbers
    course: Numbers
    final_course: Numbers
    vertex: tuple[Numbers, Numbers]
    """The circle's nearest point to a pole, on the passage's side of the equator. It may lie beyond either end."""
    start: tuple[Numbers, Numbers]
    end: tuple[Numbers, Numbers]

    def waypoints(self, every: float = 10) -> list[tuple[float, float]]:
        """Both ends, and where the track crosses each meridian that is a multiple of `every` degrees."""
        if np.ndim(self.distance_nm):
            raise NautikaError("Waypoints are for one passage at a time.")
        step = within(every, 0.01, 180, "step of longitude", "°")
        lat1, lon1 = map(float, self.start)
        lat2, lon2 = map(float, self.end)
        vertex_lat, _ = self.vertex

        points = [(lat1, lon1)]
        # A track toward a pole runs along a meridian, and crosses no other.
        if np.abs(vertex_lat) <= _VERTEX_AT_A_POLE:
            for lon in _meridians_crossed(lon1, lon2, step):
                points.append((latitude_at(self.vertex, lon), lon))
        points.append((lat2, lon2))
        return points


def _meridians_crossed(lon1: float, lon2: float, step: float) -> list[float]:
    """The multiples of `step` between two longitudes, in the order in which the ship meets them."""
    steps_each_way = 180 // step
    multiples = step * np.arange(-steps_each_way, steps_each_way + 1)
    meridians = np.unique(wrap_180(multiples))
    dlon = wrap_180(lon2 - lon1)
    ahead = wrap_360((meridians - lon1) * np.sign(dlon))
    on_the_way = (ahead > _SAME_MERIDIAN) & (ahead < abs(dlon) - _SAME_MERIDIAN)
    order = np.argsort(ahead[on_the_way])
    return [float(lon) for lon in meridians[on_the_way][order]]


def great_circle(start: Place, end: Place, *, sheet: Worksheet | None = None) -> GreatCircle:
    """The shortest way from `start` to `end`, by the cosine rule and Napier's rules. Chapter 09."""
    sheet = sheet or Worksheet("Great-circle sailing")
    apart = differences(start, end, sheet=sheet)
    lat1, lon1 = apart.start
    lat2, _ = apart.end
    dlon = apart.dlon_arcmin / 60
    eastward = _sign(dlon)
    distance, from_north, course = _distance_and_course_lines(sheet, apart)

    _, back_from_north = _arc_and_angle(lat2, lat1, dlon)
    final = wrap_360(180 - eastward * back_from_north)
    final = sheet.line("K_final", "Kod", final, AZIMUTH, "final course", "the first course of the way back, ± 180°")

    vertex = _vertex_lines(sheet, lat1, lon1, from_north, northward=_sign(lat1 + lat2), eastward=eastward)
    return GreatCircle(distance, course, final, vertex, apart.start, apart.end, worksheet=sheet)


def _distance_and_course_lines(sheet: Worksheet, apart: Differences) -> tuple[Numbers, Numbers, Numbers]:
    """The distance in miles, the angle K′ from north, and the initial course."""
    lat1, _ = apart.start
    lat2, _ = apart.end
    dlon = apart.dlon_arcmin / 60
    eastward = _sign(dlon)
    check_off_the_poles(lat1, lat2)

    exact_arc, from_north = _arc_and_angle(lat1, lat2, dlon)
    if np.any(exact_arc > 180 - _NEAREST_TO_ANTIPODES):
        raise NautikaError("Those places are antipodes: every course leads from one to the other, in 10 800 miles.")
    formula = "cos Do = sin φ₁ sin φ₂ + cos φ₁ cos φ₂ cos Δλ"
    arc = sheet.line("arc", "Do", exact_arc, ANGLE, "great-circle distance, as an arc", formula)
    meaning = "great-circle distance, in miles"
    distance = sheet.line("D", "Do", 60 * arc, PASSAGE_MILES, meaning, "a mile for each minute", result=True)

    # The cosine rule is weak near a meridian, so it is used only where a student's own arc has replaced ours.
    if np.any(np.abs(arc - exact_arc) >= ANGLE.step):
        from_north = arccos((sin(lat2) - sin(lat1) * cos(arc)) / (cos(lat1) * sin(arc)))
    formula = "cos K′ = (sin φ₂ − sin φ₁ cos Do) / (cos φ₁ sin Do)"
    from_north = sheet.line("K_north", "K′", from_north, degrees(2), "angle from north at the start", formula)
    course = wrap_360(eastward * from_north)
    rule = "K′ going east, 360° − K′ going west"
    course = sheet.line("K", "Kpč", course, AZIMUTH, "initial course", rule, result=True)
    return distance, from_north, course


def _sign(value: Numbers) -> Numbers:
    """−1 for south or west, and otherwise +1."""
    return plain(np.where(value < 0, -1.0, 1.0))


def _arc_and_angle(lat1: Numbers, lat2: Numbers, dlon: Numbers) -> tuple[Numbers, Numbers]:
    """The arc Do, and the angle K′ from north at its start.

    These are the cosine rule's results. Each is taken from its sine and its cosine, so a short arc keeps its digits.
    """
    cos_arc = sin(lat1) * sin(lat2) + cos(lat1) * cos(lat2) * cos(dlon)
    northward = cos(lat1) * sin(lat2) - sin(lat1) * cos(lat2) * cos(dlon)
    sideways = np.abs(cos(lat2) * sin(dlon))
    sin_arc = np.hypot(northward, sideways)
    return arctan2(sin_arc, cos_arc), arctan2(sideways, northward)


def _vertex_lines(
    sheet: Worksheet, lat1: Numbers, lon1: Numbers, from_north: Numbers, *, northward: Numbers, eastward: Numbers
) -> tuple[Numbers, Numbers]:
    """`northward` is +1 for the northern vertex and −1 for the southern; `eastward` is the sign of Δλ."""
    sine = np.abs(sin(from_north))
    lat = northward * arccos(cos(lat1) * sine)
    lat = sheet.line("lat_v", "φv", lat, LATITUDE, "latitude of the vertex", "cos φv = cos φ₁ sin K′", result=True)

    ahead = arctan2(northward * cos(from_north), northward * sin(lat1) * sine)
    # A meridian's vertex is the pole, which has every longitude.
    ahead = np.where(sine < _SAME_MERIDIAN, 0, ahead)
    meaning = "longitude from the start to the vertex, + ahead"
    ahead = sheet.line("turn_v", "Δλv", ahead, ANGLE, meaning, "cot Δλv = sin φ₁ tan K′")
    lon = wrap_180(lon1 + eastward * ahead)
    rule = "λ₁ + Δλv going east, λ₁ − Δλv going west"
    lon = sheet.line("lon_v", "λv", lon, LONGITUDE, "longitude of the vertex", rule, result=True)
    return lat, lon


@dataclass(frozen=True, repr=False)
class WholeCircle(Worked):
    distance_nm: Numbers
    course: Numbers
    first_vertex: tuple[Numbers, Numbers]
    """On the same side of the equator as the start."""
    second_vertex: tuple[Numbers, Numbers]
    crossing_lon: Numbers
    """Where the circle next crosses the equator. The other crossing is 180° from it."""


def whole_circle(start: Place, end: Place, *, sheet: Worksheet | None = None) -> WholeCircle:
    """Both vertices of the great circle from `start` to `end`, and where it crosses the equator. Chapter 09."""
    sheet = sheet or Worksheet("A great circle, its vertices and the equator")
    apart = differences(start, end, sheet=sheet)
    lat1, lon1 = apart.start
    lat2, _ = apart.end
    eastward = _sign(apart.dlon_arcmin)
    distance, from_north, course = _distance_and_course_lines(sheet, apart)
    if np.any(np.abs(apart.dlon_arcmin) / 60 % 180 < _SAME_MERIDIAN):
        raise NautikaError("This great circle is a meridian, so its vertices are the two poles.")
    if np.any((lat1 == 0) & (lat2 == 0)):
        raise NautikaError("This great circle is the equator, so it has no vertex.")

    # A start on the equator is taken to be on the side that the ship sails into.
    northward = _sign(np.where(lat1 == 0, lat2, lat1))
    part = sheet.part("The vertex on the side of the start")
    lat = northward * arccos(cos(lat1) * np.abs(sin(from_north)))
    formula = "cos φv = cos φ₁ sin K′"
    lat = part.line("lat_v", "φv", lat, LATITUDE, "latitude of the first vertex", formula, result=True)
    turn = arctan2(np.abs(cos(from_north)), np.abs(sin(lat1) * sin(from_north)))
    meaning = "difference of longitude between the start and the first vertex"
    turn = part.line("turn_v", "Δλv", turn, ANGLE, meaning, "cot Δλv = sin φ₁ tan K′, without signs")
    ahead = _sign(northward * (90 - from_north))
    lon = wrap_180(lon1 + eastward * ahead * turn)
    rule = "Δλv ahead of λ₁ if you start toward that pole, astern if not"
    lon = part.line("lon_v", "λv", lon, LONGITUDE, "longitude of the first vertex", rule, result=True)

    part = sheet.part("The other vertex, and the equator")
    meaning = "latitude of the second vertex"
    other_lat = part.line("lat_v2", "φv₂", -lat, LATITUDE, meaning, "φv with the other name", result=True)
    meaning = "longitude of the second vertex"
    other_lon = part.line("lon_v2", "λv₂", wrap_180(lon + 180), LONGITUDE, meaning, "λv ± 180°", result=True)
    crossing = wrap_180(lon + eastward * 90)
    rule = "λv + 90° going east, λv − 90° going west"
    crossing = part.line("lon_s", "λs", crossing, LONGITUDE, "longitude of the equator crossing", rule, result=True)
    return WholeCircle(distance, course, (lat, lon), (other_lat, other_lon), crossing, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Composite(Worked):
    distance_nm: Numbers
    course: Numbers
    joins: tuple[Numbers, Numbers]
    leaves: tuple[Numbers, Numbers]
    """Where the track reaches the limiting parallel, and where it leaves it."""


def composite(start: Place, end: Place, limit: NumbersOrText, *, sheet: Worksheet | None = None) -> Composite:
    """The shortest way that goes no nearer to the pole than the latitude `limit`. Chapter 09."""
    sheet = sheet or Worksheet("Composite sailing")
    apart = differences(start, end, sheet=sheet)
    lat1, lon1 = apart.start
    lat2, lon2 = apart.end
    whole_turn = np.abs(apart.dlon_arcmin) / 60
    eastward = _sign(apart.dlon_arcmin)
    parallel = sheet.given("limit", "φgr", limit, LATITUDE, "limiting latitude", (-90, 90))
    _check_limit(lat1, lat2, parallel)

    first_arc = sheet.part("From the start to the parallel", "1")
    turn1, distance1 = _arc_to_the_limit(first_arc, lat1, parallel)
    last_arc = sheet.part("Parallel to the arrival", "2")
    turn2, distance2 = _arc_to_the_limit(last_arc, lat2, parallel)
    # The passage is judged by our own lines, so that a student's slip in one does not stop the working.
    if np.any(first_arc["turn"].value + last_arc["turn"].value > whole_turn):
        named = format_angle(np.ravel(parallel)[0], "NS")
        raise NautikaError(f"The great circle does not go beyond {named} on this passage, so sail it as it is.")

    rest = sheet.part("Along the parallel, and in all")
    turn = whole_turn - (turn1 + turn2)
    meaning = "difference of longitude along the parallel"
    turn = rest.line("turn", "Δλ", turn, ANGLE, meaning, "the whole, less those two")
    along = 60 * turn * cos(parallel)
    along = rest.line("D_parallel", "D", along, PASSAGE_MILES, "distance along the parallel", "Δλ cos φgr")
    total = distance1 + distance2 + along
    total = rest.line("D", "D", total, PASSAGE_MILES, "whole distance", "the sum", result=True)

    acute = arcsin(cos(parallel) / cos(lat1))
    acute = rest.line("K_acute", "α", acute, degrees(), "angle from the limit's pole", "sin α = cos φgr / cos φ₁")
    from_north = np.where(parallel > 0, acute, 180 - acute)
    course = wrap_360(eastward * from_north)
    course = rest.line("K", "Kpč", course, AZIMUTH, "initial course", "α from that pole, toward Δλ", result=True)

    joins = wrap_180(lon1 + eastward * turn1)
    joins = rest.line("lon_joins", "λ", joins, LONGITUDE, "where you reach the parallel")
    leaves = wrap_180(lon2 - eastward * turn2)
    leaves = rest.line("lon_leaves", "λ", leaves, LONGITUDE, "where you leave the parallel")
    return Composite(total, course, (parallel, joins), (parallel, leaves), worksheet=sheet)


def _check_limit(lat1: Numbers, lat2: Numbers, limit: Numbers) -> None:
    check_off_the_poles(lat1, lat2, limit)
    highest = np.maximum(np.abs(lat1), np.abs(lat2))
    if np.any(highest > np.abs(limit)) or np.any(limit == 0):
        raise NautikaError("Both ends of the passage must be nearer to the equator than the limiting latitude.")


def _arc_to_the_limit(part: Worksheet, lat: Numbers, limit: Numbers) -> tuple[Numbers, Numbers]:
    """The difference of longitude and the length of the great circle from `lat` that has its vertex on the limit."""
    turn = arccos(tan(lat) / tan(limit))
    turn = part.line("turn", "Δλ", turn, ANGLE, "difference of longitude", "cos Δλ = tan φ / tan φgr")
    distance = 60 * arccos(sin(lat) / sin(limit))
    distance = part.line("D", "D", distance, PASSAGE_MILES, "distance", "cos D = sin φ / sin φgr")
    return turn, distance

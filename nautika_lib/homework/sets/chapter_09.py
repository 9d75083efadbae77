"""Great-circle sailing."""

import math
from collections.abc import Callable

from nautika_lib.homework import passages, slips
from nautika_lib.homework.passages import BETWEEN, Box, ends, place_in
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Sign, Values, tagged
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import LATITUDE, LONGITUDE
from nautika_lib.spherical import arccos, arctan2, cos, sin, tan
from nautika_lib.terrestrial.great_circle import composite, great_circle, latitude_at, whole_circle
from nautika_lib.terrestrial.sailings import rhumb_line
from nautika_lib.worksheet import Worksheet

# Open water off the two ends of well-known routes.
_NORTHERN: dict[str, tuple[Box, Box]] = {
    "between Gibraltar and the Chesapeake": ((35.3, 36.5, -12, -9.6), (35.5, 37, -73.5, -71)),
    "between Japan and California": ((33.5, 35, 141.8, 144), (35.5, 37.5, -127, -124)),
}
_SOUTHERN: dict[str, tuple[Box, Box]] = {
    "between South Africa and Western Australia": ((-36.8, -35.6, 19, 23), (-36.5, -35.4, 112, 114.5)),
    "between New Zealand and Chile": ((-39, -37, 179, 179.9), (-38, -34.5, -77, -74.6)),
}
_OVER_THE_EQUATOR: dict[str, tuple[Box, Box]] = {
    "between South Africa and the Chesapeake": ((-35, -33.5, 15, 17), (35.5, 37, -73.5, -71)),
    "between California and New Zealand": ((32.5, 34, -123, -121.5), (-35.5, -34, 175.5, 178)),
}


def _route(routes: dict[str, tuple[Box, Box]]) -> Callable[[Draw], Givens]:
    def deal(draw: Draw) -> Givens:
        name = draw.choice("route", tuple(routes))
        start, end = routes[name]
        if draw.choice("way", ("out", "back")) == "back":
            start, end = end, start
        return {"route": name, **place_in(draw, start, 1), **place_in(draw, end, 2)}

    return deal


def _deal_waypoint(draw: Draw) -> Givens:
    givens = _route(_NORTHERN)(draw)
    lon1 = LONGITUDE.read(givens["lon1"])
    lon2 = LONGITUDE.read(givens["lon2"])
    lon = lon1 + wrap_180(lon2 - lon1) * draw.number("share", 0.12, 0.3, 0.01)
    return {**givens, "lon": LONGITUDE.write(5 * round(lon / 5))}


def _work_waypoint(givens: Givens, sheet: Worksheet) -> object:
    vertex = great_circle(*ends(givens), sheet=sheet).vertex
    part = sheet.part("The waypoint")
    lon = part.given("lon_m", "λm", givens["lon"], LONGITUDE, "longitude of the waypoint")
    lat = latitude_at(vertex, lon)
    formula = "tan φm = tan φv cos(λm − λv)"
    return part.line("lat_m", "φm", lat, LATITUDE, "latitude of the waypoint", formula, result=True)


def _deal_composite(draw: Draw) -> Givens | None:
    givens = _route(_SOUTHERN)(draw)
    limit = -draw.number("limit", 40, 47, 0.5)
    vertex_lat, _ = great_circle(*ends(givens)).vertex
    if vertex_lat >= limit - 2:
        return None
    return {**givens, "limit": LATITUDE.write(limit)}


# The distance and the initial course.


def _without_the_minus_of_the_cosine(values: Values) -> float | None:
    cos_dlon = cos(values["dlon"] / 60)
    if cos_dlon >= 0:
        return None
    sines = sin(values["lat1"]) * sin(values["lat2"])
    cosines = cos(values["lat1"]) * cos(values["lat2"])
    return arccos(sines + cosines * abs(cos_dlon))


def _rhumb_distance(values: Values) -> Numbers:
    start = (values["lat1"], values["lon1"])
    end = (values["lat2"], values["lon2"])
    return rhumb_line(start, end).distance_nm


def _fraction_as_minutes(values: Values) -> float:
    """An arc of 84.5° taken for 84°50′."""
    fraction, whole_degrees = math.modf(values["arc"])
    return 60 * whole_degrees + 100 * fraction


_IN_DEGREES = "That distance is in degrees. Each minute of arc is a mile, so multiply by 60."
_ARC = Ask(
    "arc",
    (
        Mistake(
            "Δλ is more than 90°, so its cosine is negative. Keep that minus in the formula.",
            _without_the_minus_of_the_cosine,
        ),
    ),
    steps=2,
)
_DISTANCE = Ask(
    "D",
    (
        Mistake(
            "That is the length of the rhumb line. Turn the arc of the great circle into minutes.", _rhumb_distance
        ),
        Mistake(_IN_DEGREES, lambda v: v["arc"]),
        Mistake(slips.IN_DECIMALS, lambda v: 60 * slips.minutes_as_decimals(v["arc"])),
        Mistake(slips.IN_MINUTES, _fraction_as_minutes),
    ),
    steps=5,
)
_ANGLE = Ask("K_north", steps=5)
_COURSE = Ask(
    "K",
    (
        Mistake("You are going west, so the course is 360° − K′.", lambda v: -v["K"] if v["dlon"] < 0 else None),
        Mistake("You are going east, so the course is K′ itself.", lambda v: -v["K"] if v["dlon"] > 0 else None),
    ),
    steps=5,
)
_START = (passages.LONGITUDE_OVER_THE_DATE_LINE, _ARC, _DISTANCE, _ANGLE, _COURSE)

# The marker's own trial keys every angle wrongly. Δλ is found in minutes, so a student may well key that one rightly.
_LATITUDES_AS_DECIMALS = Misreading(
    slips.IN_DECIMALS,
    {"lat1": lambda v: slips.minutes_as_decimals(v["lat1"]), "lat2": lambda v: slips.minutes_as_decimals(v["lat2"])},
)
_SOUTH_AS_PLUS = "A south latitude was taken as plus. Put both latitudes into the formulas with a minus."
_MINUS_OF_SOUTH_DROPPED = (
    Misreading(_SOUTH_AS_PLUS, {"lat1": lambda v: abs(v["lat1"]), "lat2": lambda v: abs(v["lat2"])}),
    Misreading(_SOUTH_AS_PLUS, {"lat2": lambda v: abs(v["lat2"])}),
)

# The vertex, and a waypoint.


def _longitude_ahead(values: Values, degrees_ahead: float) -> float:
    return values["lon1"] + math.copysign(1, values["dlon"]) * degrees_ahead


def _vertex_by_tangent(values: Values) -> float:
    turn = values["turn_v"]
    return _longitude_ahead(values, math.copysign(90 - abs(turn), turn))


def _turn_in_radians(values: Values) -> float:
    """The size of Δλv. A calculator in radians gives signs that mean nothing, so a sketch must choose the side."""
    cotangent = math.sin(values["lat1"]) * math.tan(values["K_north"])
    return abs(math.atan(1 / cotangent))


def _on_the_other_side(values: Values) -> float:
    return _longitude_ahead(values, -values["turn_v"])


_COTANGENT = "The formula gives the cotangent of Δλv, not the tangent. Divide 1 by it before you find the angle."

# K′ written to a hundredth of a degree leaves the vertex uncertain by most of a minute.
_VERTEX = (
    Ask("lat_v", steps=8),
    Ask(
        "lon_v",
        (
            Mistake(
                "The vertex is on the wrong side. The track starts toward the pole, so the vertex is ahead of you: "
                "apply Δλv in the direction in which you sail.",
                lambda v: _on_the_other_side(v) if v["turn_v"] > 0 else None,
            ),
            Mistake(_COTANGENT, _vertex_by_tangent),
            Mistake(slips.IN_RADIANS, lambda v: _longitude_ahead(v, _turn_in_radians(v))),
            Mistake(slips.IN_RADIANS, lambda v: _longitude_ahead(v, -_turn_in_radians(v))),
        ),
        steps=15,
    ),
)
_WAYPOINT = Ask(
    "lat_m",
    (
        Mistake(
            "You took the sine of φv. The formula for a waypoint has tangents on both sides.",
            lambda v: arctan2(sin(v["lat_v"]) * cos(v["lon_m"] - v["lon_v"]), 1),
        ),
        Mistake(
            "You counted the longitude from the start. Count it from the vertex.",
            lambda v: latitude_at((v["lat_v"], v["lon1"]), v["lon_m"]),
        ),
    ),
    steps=8,
)

# Both vertices, and the equator.

_OPPOSITE_POINT = "The second vertex is on the opposite side of the Earth. Add 180° to λv, or subtract 180° from it."
_WHOLE_CIRCLE = (
    Ask(
        "lat_v",
        (Mistake("The first vertex has the name of the start's latitude.", lambda v: -v["lat_v"]),),
        steps=8,
    ),
    Ask(
        "turn_v",
        (Mistake(_COTANGENT, lambda v: 90 - v["turn_v"]), Mistake(slips.IN_RADIANS, _turn_in_radians)),
        steps=15,
        sign=Sign.IGNORED,
    ),
    Ask(
        "lon_v",
        (
            Mistake(
                "The vertex is on the wrong side. The track starts toward the equator, so the first vertex is astern: "
                "apply Δλv against the direction in which you sail.",
                lambda v: 2 * v["lon1"] - v["lon_v"],
            ),
        ),
        steps=15,
    ),
    Ask(
        "lat_v2",
        (Mistake("The second vertex is on the other side of the equator. Change the name.", lambda v: v["lat_v"]),),
        steps=8,
    ),
    Ask("lon_v2", (Mistake(_OPPOSITE_POINT, lambda v: -v["lon_v"]),), steps=15),
    Ask(
        "lon_s",
        (
            Mistake(
                "That crossing is on the other side of the Earth. Count 90° from λv in the direction in which you sail.",
                lambda v: v["lon_s"] + 180,
            ),
            Mistake(
                "You counted 90° from the start. Count it from the first vertex.", lambda v: _longitude_ahead(v, 90)
            ),
        ),
        steps=15,
    ),
)
_ONE_SOUTH_AS_PLUS = Misreading(
    "The south latitude was taken as plus. Put it into the formulas with a minus.",
    {"lat1": lambda v: abs(v["lat1"]), "lat2": lambda v: abs(v["lat2"])},
)

# Composite sailing.


def _arc_to_the_limit(lat: str) -> tuple[Ask, Ask]:
    swapped = "The two formulas are swapped. The tangents give Δλ, and the sines give the distance."
    turn = Ask("turn", (Mistake(swapped, lambda v: arccos(sin(v[lat]) / sin(v["limit"]))),), steps=2)
    distance = Ask(
        "D",
        (
            Mistake(swapped, lambda v: 60 * arccos(tan(v[lat]) / tan(v["limit"]))),
            Mistake(_IN_DEGREES, lambda v: v["D"] / 60),
        ),
        steps=5,
    )
    return turn, distance


def _left_of_the_long_way(values: Values) -> float | None:
    bare = abs(values["lon2"] - values["lon1"])
    if bare <= 180:
        return None
    return bare - values["turn_1"] - values["turn_2"]


_COMPOSITE = (
    *tagged("1", *_arc_to_the_limit("lat1"), whose="from the start to the limiting parallel"),
    *tagged("2", *_arc_to_the_limit("lat2"), whose="from the limiting parallel to the arrival"),
    Ask("turn", (Mistake(passages.LONG_WAY_ROUND, _left_of_the_long_way),), steps=2),
    Ask(
        "D_parallel",
        (
            Mistake(
                "On the parallel a minute of longitude is less than a mile. Multiply by cos φgr.",
                lambda v: 60 * v["turn"],
            ),
            Mistake(
                "Multiply by cos φgr, do not divide: there are fewer miles than minutes of longitude.",
                lambda v: 60 * v["turn"] / cos(v["limit"]),
            ),
            Mistake(_IN_DEGREES, lambda v: v["D_parallel"] / 60),
        ),
        steps=5,
    ),
    Ask("D", steps=5),
    Ask(
        "K",
        (
            Mistake(
                "The limit is in the south, so count the angle α from south, not from north.", lambda v: 180 - v["K"]
            ),
            Mistake("You are going west, so the course is 180° + α.", lambda v: -v["K"] if v["dlon"] < 0 else None),
            Mistake("You are going east, so the course is 180° − α.", lambda v: -v["K"] if v["dlon"] > 0 else None),
        ),
        steps=5,
    ),
)

_PASSAGE = f"You are on a passage {{route}}. You sail {BETWEEN}."

PROBLEMS = (
    Problem(
        name="great circle in the north",
        deal=_route(_NORTHERN),
        statement=f"{_PASSAGE} Find the length of the great circle, and its initial course.",
        work=lambda givens, sheet: great_circle(*ends(givens), sheet=sheet),
        asks=_START,
        misreadings=(_LATITUDES_AS_DECIMALS,),
    ),
    Problem(
        name="great circle in the south",
        deal=_route(_SOUTHERN),
        statement=f"{_PASSAGE} Find the length of the great circle, its initial course, and its southern vertex.",
        work=lambda givens, sheet: great_circle(*ends(givens), sheet=sheet),
        asks=(*_START, *_VERTEX),
        misreadings=(*_MINUS_OF_SOUTH_DROPPED, _LATITUDES_AS_DECIMALS),
    ),
    Problem(
        name="a waypoint",
        deal=_deal_waypoint,
        statement=(
            f"{_PASSAGE} First find the northern vertex of the great circle. Then find the latitude in which the "
            f"great circle crosses the meridian of {{lon}}."
        ),
        work=_work_waypoint,
        asks=(_ARC, _ANGLE, *_VERTEX, _WAYPOINT),
        misreadings=(_LATITUDES_AS_DECIMALS,),
    ),
    Problem(
        name="composite sailing",
        deal=_deal_composite,
        statement=(
            f"{_PASSAGE} You must not go south of the limiting latitude φgr = {{limit}}. Find the length of the "
            f"composite track, and its initial course."
        ),
        work=lambda givens, sheet: composite(*ends(givens), givens["limit"], sheet=sheet),
        asks=_COMPOSITE,
    ),
    Problem(
        name="both vertices and the equator",
        deal=_route(_OVER_THE_EQUATOR),
        statement=(
            f"{_PASSAGE} Find the great-circle distance as an arc, and the initial course. Then find the first vertex, "
            f"which is on the same side of the equator as the start, and the second vertex. Give Δλv without a sign. "
            f"Last, find the longitude λs in which you cross the equator."
        ),
        work=lambda givens, sheet: whole_circle(*ends(givens), sheet=sheet),
        asks=(passages.LONGITUDE_OVER_THE_DATE_LINE, Ask("arc", steps=2), _ANGLE, _COURSE, *_WHOLE_CIRCLE),
        misreadings=(_ONE_SOUTH_AS_PLUS, _LATITUDES_AS_DECIMALS),
    ),
)

"""Great-circle sailing."""

from collections.abc import Callable

from nautika_lib.homework.passages import BETWEEN, Box, ends, place_in
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.units import LATITUDE, LONGITUDE
from nautika_lib.spherical import arctan2, cos, sin
from nautika_lib.terrestrial.great_circle import composite, great_circle, latitude_at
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


def _route(routes: dict[str, tuple[Box, Box]]) -> Callable[[Draw], Givens]:
    def deal(draw: Draw) -> Givens:
        name = draw.choice("route", tuple(routes))
        start, end = routes[name][:: draw.choice("way", (1, -1))]
        return {"route": name, **place_in(draw, start, 1), **place_in(draw, end, 2)}

    return deal


def _deal_waypoint(draw: Draw) -> Givens:
    givens = _route(_NORTHERN)(draw)
    line = great_circle(*ends(givens))
    lon = line.start[1] + wrap_180(line.end[1] - line.start[1]) * draw.number("share", 0.12, 0.3, 0.01)
    return {**givens, "lon": LONGITUDE.write(5 * round(lon / 5))}


def _work_waypoint(givens: Givens, sheet: Worksheet) -> object:
    vertex, part = great_circle(*ends(givens), sheet=sheet).vertex, sheet.part("The waypoint")
    lat = latitude_at(vertex, part.given("lon_m", "λm", givens["lon"], LONGITUDE, "its meridian"))
    return part.line(
        "lat_m", "φm", lat, LATITUDE, "latitude on that meridian", "tan φm = tan φv cos(λm − λv)", result=True
    )


def _deal_composite(draw: Draw) -> Givens | None:
    givens, limit = _route(_SOUTHERN)(draw), -draw.number("limit", 40, 47, 0.5)
    return {**givens, "limit": LATITUDE.write(limit)} if great_circle(*ends(givens)).vertex[0] < limit - 2 else None


_DISTANCE = Ask(
    "D",
    (
        Mistake(
            "That is the rhumb line's length.",
            lambda v: rhumb_line((v["lat1"], v["lon1"]), (v["lat2"], v["lon2"])).distance_nm,
        ),
    ),
    steps=5,
)
_COURSE = Ask(
    "K",
    (Mistake("Going west, the angle from north is taken from 360°; going east it is not.", lambda v: -v["K"]),),
    steps=5,
)
_START = (Ask("dlon", steps=0), Ask("arc", steps=2), _DISTANCE, Ask("K_north", steps=5), _COURSE)
# K′ written to a hundredth of a degree leaves the vertex uncertain by most of a minute.
_VERTEX = (Ask("lat_v", steps=8), Ask("lon_v", steps=15))
_PASSAGE = f"On a passage {{route}}, {BETWEEN},"

PROBLEMS = (
    Problem(
        name="great circle in the north",
        deal=_route(_NORTHERN),
        statement=f"{_PASSAGE} find the great circle's length and its initial course.",
        work=lambda givens, sheet: great_circle(*ends(givens), sheet=sheet),
        asks=_START,
    ),
    Problem(
        name="great circle in the south",
        deal=_route(_SOUTHERN),
        statement=f"{_PASSAGE} find the great circle's length, its initial course and its vertex.",
        work=lambda givens, sheet: great_circle(*ends(givens), sheet=sheet),
        asks=(*_START, *_VERTEX),
    ),
    Problem(
        name="a waypoint",
        deal=_deal_waypoint,
        statement=f"{_PASSAGE} in what latitude does the great circle cross the meridian of {{lon}}? Find the vertex first.",
        work=_work_waypoint,
        asks=(
            *_START[1:2],
            *_START[3:4],
            *_VERTEX,
            Ask(
                "lat_m",
                (
                    Mistake(
                        "The waypoint's formula has tangents on both sides.",
                        lambda v: arctan2(sin(v["lat_v"]) * cos(v["lon_m"] - v["lon_v"]), 1),
                    ),
                ),
                steps=8,
            ),
        ),
    ),
    Problem(
        name="composite sailing",
        deal=_deal_composite,
        statement=(
            f"{_PASSAGE} the owners forbid you to go south of {{limit}}. Find the composite track's length and "
            f"initial course."
        ),
        work=lambda givens, sheet: composite(*ends(givens), givens["limit"], sheet=sheet),
        asks=(
            *(ask for leg in "12" for ask in tagged(leg, Ask("turn", steps=2), Ask("D", steps=5))),
            Ask("turn", steps=2),
            Ask(
                "D_parallel",
                (Mistake("On the parallel a minute of longitude is only cos φ miles.", lambda v: 60 * v["turn"]),),
                steps=5,
            ),
            Ask("D", steps=5),
            Ask(
                "K",
                (
                    Mistake(
                        "The track heads toward the limit, so here the angle is counted from south.",
                        lambda v: 180 - v["K"],
                    ),
                ),
                steps=5,
            ),
        ),
    ),
)

"""The shortest way on a sphere: its length, courses, vertex and waypoints; and composite sailing."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import format_angle, wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers, within
from nautika_lib.notation.units import ANGLE, AZIMUTH, LATITUDE, LONGITUDE, MILES, degrees
from nautika_lib.reduction.exact import angle_after
from nautika_lib.spherical import along_arc, arc_between, arccos, arcsin, arctan2, cos, sin, tan
from nautika_lib.terrestrial.measures import Place, differences
from nautika_lib.terrestrial.sailings import check_off_the_poles
from nautika_lib.worksheet import Worked, Worksheet

_NEAREST_TO_ANTIPODES = 0.1 / 60


def latitude_at(vertex: tuple[Numbers, Numbers], lon: Numbers) -> Numbers:
    """tan φ = tan φv cos(λ − λv)"""
    return arctan2(tan(vertex[0]) * cos(lon - vertex[1]), 1)


def half_convergency(middle_lat: Numbers, dlon: Numbers, dlat: Numbers = 0) -> Numbers:
    """Half the angle between the great circle's courses at its two ends."""
    return arctan2(tan(dlon / 2) * sin(middle_lat), cos(dlat / 2))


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
        every, dlon = within(every, 0.01, 180, "step of longitude", "°"), wrap_180(self.end[1] - self.start[1])
        meridians = np.unique(wrap_180(every * np.arange(-(180 // every), 180 // every + 1)))
        ahead = wrap_360((meridians - self.start[1]) * np.sign(dlon))
        crossed = [
            (turn, lon) for turn, lon in sorted(zip(ahead, meridians, strict=True)) if 1e-9 < turn < abs(dlon) - 1e-9
        ]
        between = (
            [] if abs(self.vertex[0]) > 89.9999 else [(latitude_at(self.vertex, lon), float(lon)) for _, lon in crossed]
        )
        return [self.start, *between, self.end]


def great_circle(start: Place, end: Place, *, sheet: Worksheet | None = None) -> GreatCircle:
    sheet = sheet or Worksheet("Great-circle sailing")
    apart = differences(start, end, sheet=sheet)
    (lat1, lon1), (lat2, _), dlon = apart.start, apart.end, apart.dlon_arcmin / 60
    check_off_the_poles(lat1, lat2)
    exact, course = arc_between(lat1, 0, lat2, dlon)
    if np.any(exact > 180 - _NEAREST_TO_ANTIPODES):
        raise NautikaError("Those places are antipodes: every course leads from one to the other, in 10 800 miles.")
    arc = sheet.line("arc", "Do", exact, ANGLE, "the arc", "cos Do = sin φ₁ sin φ₂ + cos φ₁ cos φ₂ cos Δλ")
    distance = sheet.line("D", "Do", 60 * arc, MILES, "distance", "a mile for each minute", result=True)
    acute, formula = (
        angle_after(90 - arc, 90 - exact, course, lat1, lat2),
        "cos K′ = (sin φ₂ − sin φ₁ cos Do) / (cos φ₁ sin Do)",
    )
    acute = sheet.line("K_north", "K′", acute, degrees(2), "angle from north", formula)
    first = wrap_360(np.where(dlon < 0, -acute, acute))
    course = sheet.line(
        "K", "Kpč", first, AZIMUTH, "initial course", "K′ going east, 360° − K′ going west", result=True
    )
    final = wrap_360(arc_between(lat2, dlon, lat1, 0)[1] + 180)
    final = sheet.line("K_final", "Kod", final, AZIMUTH, "final course", "the first course of the way back, ± 180°")
    to_vertex = arctan2(cos(lat1) * cos(first), sin(lat1)) + 180 * (lat1 + lat2 < 0)
    lat, lon = along_arc(lat1, lon1, first, to_vertex)
    lat = sheet.line("lat_v", "φv", lat, LATITUDE, "latitude of the vertex", "cos φv = cos φ₁ sin K′", result=True)
    lon = sheet.line("lon_v", "λv", lon, LONGITUDE, "its longitude", "cot Δλv = sin φ₁ tan K′", result=True)
    return GreatCircle(distance, course, final, (lat, lon), apart.start, apart.end, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Composite(Worked):
    distance_nm: Numbers
    course: Numbers
    joins: tuple[Numbers, Numbers]
    leaves: tuple[Numbers, Numbers]
    """Where the track reaches the limiting parallel, and where it leaves it."""


def composite(start: Place, end: Place, limit: Numbers, *, sheet: Worksheet | None = None) -> Composite:
    """The shortest way that goes no nearer to the pole than the latitude `limit`."""
    sheet = sheet or Worksheet("Composite sailing")
    apart = differences(start, end, sheet=sheet)
    limit = sheet.given("limit", "φgr", limit, LATITUDE, "limiting latitude", (-90, 90))
    lats, way = (apart.start[0], apart.end[0]), np.where(apart.dlon_arcmin < 0, -1, 1)
    check_off_the_poles(*lats, limit)
    if any(np.any(np.abs(lat) > np.abs(limit)) for lat in lats) or np.any(limit == 0):
        raise NautikaError("Both ends of the passage must be nearer to the equator than the limiting latitude.")
    turns, arcs = [], []
    for index, (lat, name) in enumerate(
        zip(lats, ("Departure to the parallel", "Parallel to the arrival"), strict=True), start=1
    ):
        part = sheet.part(name, str(index))
        turns.append(
            part.line("turn", "Δλ", arccos(tan(lat) / tan(limit)), ANGLE, "of longitude", "cos Δλ = tan φ / tan φgr")
        )
        arcs.append(
            part.line("D", "D", 60 * arccos(sin(lat) / sin(limit)), MILES, "distance", "cos D = sin φ / sin φgr")
        )
    along, part = abs(apart.dlon_arcmin) / 60 - sum(turns), sheet.part("Along the parallel, and in all")
    if np.any(along < 0):
        first = format_angle(np.ravel(limit)[0], "NS")
        raise NautikaError(f"The great circle does not go beyond {first} on this passage, so sail it as it is.")
    along = part.line("turn", "Δλ", along, ANGLE, "left for the parallel", "the whole, less those two")
    middle = part.line("D_parallel", "D", 60 * along * cos(limit), MILES, "distance on it", "Δλ cos φgr")
    total = part.line("D", "D", sum(arcs) + middle, MILES, "whole distance", "the sum", result=True)
    acute = arcsin(cos(limit) / cos(lats[0]))
    acute = part.line("K_acute", "K′", acute, degrees(), "angle from the limit's pole", "sin K′ = cos φgr / cos φ₁")
    course = wrap_360(way * np.where(limit > 0, acute, 180 - acute))
    course = part.line("K", "Kpč", course, AZIMUTH, "initial course", "K′ from that pole, toward Δλ", result=True)
    joins = part.line(
        "lon_joins", "λ", wrap_180(apart.start[1] + way * turns[0]), LONGITUDE, "where you reach the parallel"
    )
    leaves = part.line("lon_leaves", "λ", wrap_180(apart.end[1] - way * turns[1]), LONGITUDE, "where you leave it")
    return Composite(total, course, (limit, joins), (limit, leaves), worksheet=sheet)

"""Circles of equal altitude on the sphere, and the point that lies nearest to all of them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from nautika_lib.celestial.crossing import BestPoint, least_squares
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError
from nautika_lib.spherical import along_arc, along_rhumb, altitude_azimuth, arc_between, arctan2, lat_lon, unit_vector

Position = tuple[float, float]
_SETTLED_NM = 1e-5
_LONGEST_STEP = 10.0
_MOST_ROUNDS = 100


def miles_between(first: Position, second: Position) -> float:
    arc, _ = arc_between(*first, *second)
    return 60 * arc


@dataclass(frozen=True)
class Circle:
    """Everywhere that a body at this hour angle and declination has this true altitude."""

    body: str
    gha: float
    dec: float
    altitude: float

    @property
    def centre(self) -> Position:
        """The body's geographical position."""
        return self.dec, -self.gha

    @property
    def radius(self) -> float:
        """The zenith distance, in degrees."""
        return 90 - self.altitude

    def line_from(self, lat: float, lon: float) -> LineOfPosition:
        computed, azimuth = altitude_azimuth(lat, self.dec, self.gha + lon)
        return LineOfPosition(self.body, azimuth, 60 * (self.altitude - computed))


@dataclass(frozen=True)
class Track:
    """The ship's run between sights in order of time: a course and a distance in miles for each leg."""

    legs: tuple[tuple[float, float], ...]

    def through(self, index: int, position: Position) -> list[Position]:
        """The ship at every sight, if it is at `position` at the sight numbered `index`."""
        positions = [position]
        for course, distance in self.legs[index:]:
            positions.append(along_rhumb(*positions[-1], course, distance))
        for course, distance in reversed(self.legs[:index]):
            positions.insert(0, along_rhumb(*positions[0], course, -distance))
        if any(abs(lat) > 90 for lat, _ in positions):
            raise NautikaError("That course and speed take the ship over a pole. Check them and the latitude.")
        return positions


@dataclass(frozen=True)
class Settled:
    position: Position
    lines: list[LineOfPosition]
    best: BestPoint


def settle(circles: Sequence[Circle], track: Track, start: Position, sigma_arcmin: float) -> Settled:
    """Work the sights from `start`, move to the best point, and repeat until the tangents no longer move it."""
    for attempt in range(_MOST_ROUNDS):
        positions = track.through(len(track.legs), start)
        lines = [circle.line_from(*position) for circle, position in zip(circles, positions, strict=True)]
        try:
            best = least_squares(lines, sigma_arcmin)
        except NautikaError:
            if attempt == 0:
                raise
            break
        step_nm = float(np.hypot(best.north_nm, best.east_nm))
        if step_nm < _SETTLED_NM:
            return Settled(start, lines, best)
        direction = arctan2(best.east_nm, best.north_nm)
        arc = min(step_nm / 60, _LONGEST_STEP)
        start = along_arc(*start, direction, arc)
    raise NautikaError("The circles of position do not cross. Check each sight's body, time and altitude.")


def mirrored(position: Position, first: Circle, second: Circle) -> Position:
    """The other crossing of two circles: the reflection in the great circle through their centres."""
    first_centre = unit_vector(*first.centre)
    second_centre = unit_vector(*second.centre)
    normal = np.cross(first_centre, second_centre)
    point = unit_vector(*position)
    # Only the direction counts, so the point is lengthened in place of dividing by a normal that may be tiny.
    reflected = point * (normal @ normal) - 2 * (point @ normal) * normal
    lat, lon = lat_lon(reflected)
    return float(lat), float(lon)

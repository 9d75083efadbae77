"""A sphere seen from far away, with what lies behind it drawn dashed."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import FAINT, GREY, INK, PAPER
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Array, Numbers, OneOrMany, plain
from nautika_lib.spherical import along_arc, arc_between, unit_vector

Point = tuple[float, float]
"""Latitude and longitude."""


class Globe:
    """The unit sphere at the origin of `ax`, seen from above the point `view` and turned clockwise by `roll`."""

    def __init__(self, ax: Axes, view: Point, colour: str = PAPER, roll: float = 0.0, *, outline: bool = True) -> None:
        self.ax = ax
        self._turn = pen.polar(-roll)
        lat, lon = view
        right = unit_vector(0, lon + 90)
        up = unit_vector(lat + 90, lon)
        toward_the_reader = unit_vector(lat, lon)
        self._axes = np.array([right, up, toward_the_reader])
        if outline:
            pen.fill(ax, pen.polar(np.linspace(0, 360, 181)), colour, edgecolor=GREY, linewidth=1.2)

    def project(self, lat: Numbers, lon: Numbers) -> tuple[Array, Array]:
        """Where points fall on the paper, and whether each faces the reader."""
        return self.project_vector(unit_vector(lat, lon))

    def project_vector(self, vector: Array | Sequence[Sequence[float]]) -> tuple[Array, Array]:
        x, y, depth = np.moveaxis(np.asarray(vector) @ self._axes.T, -1, 0)
        return (x + 1j * y) * self._turn, depth >= -1e-9

    def at(self, point: Point) -> complex:
        on_paper, _ = self.project(*point)
        return complex(on_paper)

    def curve(self, lat: Numbers, lon: Numbers, colour: str = INK, width: float = 2.0, *, behind: bool = True) -> None:
        points, facing = self.project(lat, lon)
        pen.line(self.ax, np.where(facing, points, np.nan), colour, width)
        if behind and not facing.all():
            pen.line(self.ax, np.where(facing, np.nan, points), colour, width * 0.6, (0, (3, 3)), alpha=0.7)

    def graticule(self, step: int = 30) -> None:
        # One curve draws them all, and each nan lifts the pen.
        along = np.append(np.linspace(-180, 180, 121), np.nan)
        parallels = np.arange(-90 + step, 90, step)
        meridians = np.arange(0, 180, step)
        lat = np.concatenate([np.repeat(parallels, len(along)), np.tile(along, len(meridians))])
        lon = np.concatenate([np.tile(along, len(parallels)), np.repeat(meridians, len(along))])
        self.curve(lat, lon, FAINT, 0.7, behind=False)

    def circle(self, centre: Point, radius: float = 90, colour: str = INK, width: float = 2.0, **more: Any) -> None:
        self.curve(*along_arc(*centre, np.linspace(0, 360, 241), radius), colour, width, **more)

    def arc(self, start: Point, end: Point, colour: str = INK, width: float = 2.0) -> None:
        self.curve(*between(start, end, np.linspace(0, 1, 80)), colour, width)

    def side(self, start: Point, end: Point, text: str, colour: str, away_from: Point, along: float = 0.5) -> None:
        """An arc with its name on the side that faces away from another point."""
        self.arc(start, end, colour, 2.4)
        here = self.at(between(start, end, along))
        ahead = self.at(between(start, end, along + 0.01))
        normal = (ahead - here) * 1j
        away = here - self.at(away_from)
        points_away = (normal.conjugate() * away).real > 0
        outward = normal if points_away else -normal
        pen.label(self.ax, here, text, colour, pen.direction(outward), boxed=True)

    def shade(self, corners: list[Point], colour: str, alpha: float = 0.18) -> None:
        edges = []
        for start, end in zip(corners, [*corners[1:], corners[0]], strict=True):
            on_paper, _ = self.project(*between(start, end, np.linspace(0, 1, 40)))
            edges.append(on_paper)
        outline = np.concatenate(edges)
        pen.fill(self.ax, outline, colour, alpha=alpha, zorder=1)

    def point(self, point: Point, text: str = "", colour: str = INK, toward: float | None = None, **more: Any) -> None:
        """A dot, hollow if it is behind, with its name outward from the centre unless `toward` says otherwise."""
        at, facing = self.project(*point)
        pen.dot(self.ax, at, colour, markerfacecolor=colour if facing else PAPER, **more)
        if text:
            pen.label(self.ax, complex(at), text, colour, pen.direction(at) if toward is None else toward, boxed=True)

    def angle(
        self, corner: Point, first: Point, second: Point, text: str, colour: str = INK, radius: float = 10
    ) -> None:
        """The angle at `corner` between the arcs to two points, with its name inside."""
        start, turn = _start_and_turn(corner, first, second)
        directions = start + turn * np.linspace(0, 1, 31)
        self.curve(*along_arc(*corner, directions, radius), colour, 1.4)
        inside = along_arc(*corner, start + turn / 2, radius + 5)
        pen.label(self.ax, self.at(inside), text, colour)

    def right_angle(self, corner: Point, first: Point, second: Point, size: float = 4) -> None:
        start, turn = _start_and_turn(corner, first, second)
        directions = start + turn * np.array([0, 0.5, 1])
        distances = size * np.array([1, 2**0.5, 1])
        self.curve(*along_arc(*corner, directions, distances), INK, 1)


def _start_and_turn(corner: Point, first: Point, second: Point) -> tuple[float, float]:
    """The direction from the corner to the first point, and the shorter turn from there to the second."""
    _, start = arc_between(*corner, *first)
    _, end = arc_between(*corner, *second)
    return start, wrap_180(end - start)


def as_point(position: tuple[Numbers, Numbers]) -> Point:
    lat, lon = position
    return float(lat), float(lon)


def between(start: Point, end: Point, fraction: OneOrMany) -> tuple[OneOrMany, OneOrMany]:
    """The point that is this fraction of the way along the great circle."""
    length, direction = arc_between(*start, *end)
    lat, lon = along_arc(*start, direction, np.multiply(length, fraction))
    return plain(lat), plain(lon)

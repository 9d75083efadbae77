"""A sphere seen from far away, with what lies behind it drawn dashed."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import FAINT, GREY, INK, PAPER
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers
from nautika_lib.spherical import along_arc, arc_between, unit_vector

Point = tuple[float, float]
"""Latitude and longitude."""


class Globe:
    """The unit sphere at the origin of `ax`, seen from above the point `view` and turned clockwise by `roll`."""

    def __init__(self, ax: Axes, view: Point, colour: str = PAPER, roll: float = 0.0) -> None:
        self.ax = ax
        self._turn = pen.polar(-roll)
        self._axes = np.array([unit_vector(0, view[1] + 90), unit_vector(view[0] + 90, view[1]), unit_vector(*view)])
        pen.fill(ax, pen.polar(np.linspace(0, 360, 181)), colour, edgecolor=GREY, linewidth=1.2)

    def project(self, lat: Numbers, lon: Numbers) -> tuple[Numbers, Numbers]:
        """Where points fall on the paper, and whether each faces the reader."""
        return self.project_vector(unit_vector(lat, lon))

    def project_vector(self, vector: Numbers) -> tuple[Numbers, Numbers]:
        x, y, depth = np.moveaxis(np.asarray(vector) @ self._axes.T, -1, 0)
        return (x + 1j * y) * self._turn, depth >= -1e-9

    def at(self, point: Point) -> complex:
        return complex(self.project(*point)[0])

    def curve(self, lat: Numbers, lon: Numbers, colour: str = INK, width: float = 2.0, *, behind: bool = True) -> None:
        points, facing = self.project(lat, lon)
        pen.line(self.ax, np.where(facing, points, np.nan), colour, width)
        if behind and not facing.all():
            pen.line(self.ax, np.where(facing, np.nan, points), colour, width * 0.6, (0, (3, 3)), alpha=0.7)

    def graticule(self, step: int = 30) -> None:
        along = np.append(np.linspace(-180, 180, 121), np.nan)
        parallels, meridians = np.arange(-90 + step, 90, step), np.arange(0, 180, step)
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
        here, ahead = (self.at(between(start, end, fraction)) for fraction in (along, along + 0.01))
        normal = (ahead - here) * 1j
        outward = normal if (normal.conjugate() * (here - self.at(away_from))).real > 0 else -normal
        pen.label(self.ax, here, text, colour, pen.direction(outward), boxed=True)

    def shade(self, corners: list[Point], colour: str, alpha: float = 0.18) -> None:
        edges = zip(corners, [*corners[1:], corners[0]], strict=True)
        outline = np.concatenate([self.project(*between(*edge, np.linspace(0, 1, 40)))[0] for edge in edges])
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
        start, end = (arc_between(*corner, *point)[1] for point in (first, second))
        sweep = start + wrap_180(end - start) * np.linspace(0, 1, 31)
        self.curve(*along_arc(*corner, sweep, radius), colour, 1.4)
        pen.label(self.ax, self.at(along_arc(*corner, sweep[15], radius + 5)), text, colour)

    def right_angle(self, corner: Point, first: Point, second: Point, size: float = 4) -> None:
        start, end = (arc_between(*corner, *point)[1] for point in (first, second))
        directions = start + wrap_180(end - start) * np.array([0, 0.5, 1])
        self.curve(*along_arc(*corner, directions, size * np.array([1, 2**0.5, 1])), INK, 1)


def between(start: Point, end: Point, fraction: Numbers) -> tuple[Numbers, Numbers]:
    length, direction = arc_between(*start, *end)
    return along_arc(*start, direction, length * fraction)

"""Plain shapes for the chart table. A point is miles east of the sheet's centre, plus i times the miles north."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import INK, PAPER

_POINTS_IN_A_PIXEL = 0.75


def _pair(point: complex) -> list[float]:
    return [round(float(point.real), 4), round(float(point.imag), 4)]


@dataclass(frozen=True)
class Path:
    """Straight pieces from point to point. Widths and sizes are in pixels."""

    points: Sequence[complex]
    colour: str = INK
    width: float = 1
    dashed: bool = False
    fill: str = "none"

    def for_script(self) -> dict[str, Any]:
        return vars(self) | {"kind": "path", "points": [_pair(point) for point in self.points]}

    def draw(self, ax: Axes) -> None:
        if self.fill != "none":
            pen.fill(ax, self.points, self.fill, zorder=2)
        style = "--" if self.dashed else "-"
        pen.line(ax, self.points, self.colour, self.width * _POINTS_IN_A_PIXEL, style, solid_capstyle="butt")


@dataclass(frozen=True)
class Label:
    at: complex
    text: str
    colour: str = INK
    size: float = 12
    align: str = "center"
    """Which part of the text is at the point: "left", "center" or "right"."""
    boxed: bool = False
    """On white, so that it can be read on top of a line."""

    def for_script(self) -> dict[str, Any]:
        return vars(self) | {"kind": "label", "at": _pair(self.at)}

    def draw(self, ax: Axes) -> None:
        size = self.size * _POINTS_IN_A_PIXEL
        pen.label(ax, self.at, self.text, self.colour, boxed=self.boxed, ha=self.align, fontsize=size)


@dataclass(frozen=True)
class Mark:
    """A point that the pencil jumps to when it comes near."""

    at: complex
    colour: str = INK
    square: bool = False

    def for_script(self) -> dict[str, Any]:
        return vars(self) | {"kind": "mark", "at": _pair(self.at)}

    def draw(self, ax: Axes) -> None:
        marker = "s" if self.square else "o"
        pen.dot(ax, self.at, self.colour, marker, 8, markerfacecolor=PAPER)
        pen.dot(ax, self.at, self.colour, size=2)


Shape: TypeAlias = Path | Label | Mark


def ring(centre: complex, radius_nm: float, colour: str = INK, width: float = 1) -> Path:
    points = centre + pen.polar(np.linspace(0, 360, 121), radius_nm)
    return Path(points.tolist(), colour, width)


def for_script(shapes: Iterable[Shape]) -> list[dict[str, Any]]:
    return [shape.for_script() for shape in shapes]

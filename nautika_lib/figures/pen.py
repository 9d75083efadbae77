"""Strokes for geometrical sketches. A point is a complex number, x + iy, so that turning it is multiplying."""

from collections.abc import Sequence
from typing import Any, TypeAlias, overload

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from nautika_lib.figures.canvas import FONT_SIZE, INK, PAPER
from nautika_lib.figures.style import default_settings
from nautika_lib.notation.numbers import Array, Numbers

Point: TypeAlias = complex | Array
"""One point. NumPy may hand it over as an array with no dimensions."""
Points: TypeAlias = Point | Sequence[Point]

_WHITE_BOX = {"facecolor": PAPER, "edgecolor": "none", "pad": 1.0, "alpha": 0.92}
_LABEL_GAP = 7
"""How far a label stands from its point, in typographic points."""
_ARROW_HEAD = np.array([0, -1 + 0.38j, -1 - 0.38j, 0])
"""With its tip at the origin, pointing along the x axis."""


@overload
def polar(angle: float, length: float = 1.0) -> complex: ...
@overload
def polar(angle: Array, length: Numbers = 1.0) -> Array: ...
@overload
def polar(angle: float, length: Array) -> Array: ...
def polar(angle: Numbers, length: Numbers = 1.0) -> complex | Array:
    """The point `length` from the origin, `angle` degrees anticlockwise from the x axis."""
    return length * np.exp(1j * np.radians(angle))


@overload
def compass(bearing: float, length: float = 1.0) -> complex: ...
@overload
def compass(bearing: Array, length: Numbers = 1.0) -> Array: ...
@overload
def compass(bearing: float, length: Array) -> Array: ...
def compass(bearing: Numbers, length: Numbers = 1.0) -> complex | Array:
    """The point `length` from the origin, `bearing` degrees clockwise from straight up."""
    return polar(90 - np.asarray(bearing), length)


def direction(vector: Point) -> float:
    """In degrees, as in `polar`."""
    return float(np.degrees(np.angle(vector)))


def _x_and_y(points: Points) -> Array:
    """A row for each point."""
    array = np.asarray(points, dtype=complex)
    return np.column_stack([array.real, array.imag])


def line(ax: Axes, points: Points, colour: str = INK, width: float = 1.5, style: Any = "-", **more: Any) -> None:
    array = np.asarray(points, dtype=complex)
    with default_settings(ax):
        ax.add_artist(Line2D(array.real, array.imag, color=colour, linewidth=width, linestyle=style, **more))


def fill(ax: Axes, points: Points, colour: str, **more: Any) -> None:
    more.setdefault("zorder", 0.5)
    with default_settings(ax):
        ax.add_artist(Polygon(_x_and_y(points), facecolor=colour, **more))


def dot(ax: Axes, at: Points, colour: str = INK, marker: Any = "o", size: float = 6, **more: Any) -> None:
    more.setdefault("zorder", 4)
    points = np.atleast_1d(np.asarray(at))
    line(ax, points, colour, style="none", marker=marker, markersize=size, **more)


def circle(ax: Axes, centre: Point, radius: float, colour: str = INK, width: float = 1.5, style: Any = "-") -> None:
    line(ax, centre + polar(np.linspace(0, 360, 181), radius), colour, width, style)


def _alignment(step: float, when_plus: str, when_minus: str) -> str:
    """Which edge of a label is nearest to its point, along one axis."""
    if step > 0.35:
        return when_plus
    if step < -0.35:
        return when_minus
    return "center"


def label(
    ax: Axes,
    at: Point,
    text: str,
    colour: str = INK,
    toward: float | None = None,
    *,
    boxed: bool = False,
    **more: Any,
) -> None:
    """Text centred on a point, or set just clear of it in the direction `toward` (degrees, as in `polar`)."""
    point = complex(at)
    style: dict[str, Any] = {"color": colour, "fontsize": FONT_SIZE, "ha": "center", "va": "center", "zorder": 6}
    if boxed:
        style["bbox"] = _WHITE_BOX
    if toward is None:
        style.update(more)
        ax.text(point.real, point.imag, text, **style)
        return
    step = polar(toward)
    style["ha"] = _alignment(step.real, "left", "right")
    style["va"] = _alignment(step.imag, "bottom", "top")
    style.update(more)
    offset = (_LABEL_GAP * step.real, _LABEL_GAP * step.imag)
    ax.annotate(text, (point.real, point.imag), offset, textcoords="offset points", annotation_clip=False, **style)


def note(ax: Axes, at: Point, text: str, colour: str = INK, **more: Any) -> None:
    """Lines of text that start at a point and run down."""
    style: dict[str, Any] = {"ha": "left", "va": "top", "linespacing": 1.45}
    style.update(more)
    label(ax, at, text, colour, **style)


def arrow(ax: Axes, points: Points, colour: str = INK, width: float = 1.5, style: Any = "-") -> None:
    """A line or a curve with a head on its last point."""
    array = np.asarray(points, dtype=complex)
    line(ax, array, colour, width, style)
    # The two axes may have different scales, so the head is aimed on the screen.
    before, tip = ax.transData.transform(_x_and_y(array[-2:]))
    last_step = complex(*(tip - before))
    if last_step:
        head = _ARROW_HEAD * polar(direction(last_step))
        dot(ax, array[-1], colour, _x_and_y(head), 13 + 2 * width, markeredgewidth=0.5)


def angle(
    ax: Axes,
    corner: Point,
    start: float,
    end: float,
    radius: float,
    text: str = "",
    colour: str = INK,
    *,
    head: bool = False,
) -> None:
    """The arc of an angle between two directions, with its name just outside."""
    arc = corner + polar(np.linspace(start, end, 90), radius)
    if head:
        arrow(ax, arc, colour)
    else:
        line(ax, arc, colour)
    if text:
        middle = (start + end) / 2
        label(ax, corner + polar(middle, radius), text, colour, middle)


def right_angle(ax: Axes, corner: Point, start: float, size: float, colour: str = INK) -> None:
    """The square in the right angle that runs anticlockwise from the direction `start`."""
    line(ax, corner + polar(start, size) * np.array([1, 1 + 1j, 1j]), colour, 1)

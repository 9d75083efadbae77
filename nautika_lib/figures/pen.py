"""Strokes for geometrical sketches. A point is a complex number, x + iy, so that turning it is multiplying."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from nautika_lib.figures.canvas import FONT_SIZE, INK, PAPER
from nautika_lib.notation.numbers import Numbers

_WHITE_BOX = {"facecolor": PAPER, "edgecolor": "none", "pad": 1.0, "alpha": 0.92}


def polar(angle: Numbers, length: Numbers = 1.0) -> Numbers:
    """The point `length` from the origin, `angle` degrees anticlockwise from the x axis."""
    return length * np.exp(1j * np.radians(angle))


def compass(bearing: Numbers, length: Numbers = 1.0) -> Numbers:
    """The point `length` from the origin, `bearing` degrees clockwise from straight up."""
    return polar(90 - np.asarray(bearing), length)


def direction(vector: complex) -> float:
    return float(np.degrees(np.angle(vector)))


def line(ax: Axes, points: Numbers, colour: str = INK, width: float = 1.5, style: Any = "-", **more: Any) -> None:
    points = np.asarray(points, dtype=complex)
    ax.add_artist(Line2D(points.real, points.imag, color=colour, linewidth=width, linestyle=style, **more))


def fill(ax: Axes, points: Numbers, colour: str, **more: Any) -> None:
    points = np.asarray(points, dtype=complex)
    ax.add_artist(Polygon(np.column_stack([points.real, points.imag]), facecolor=colour, **{"zorder": 0.5, **more}))


def dot(ax: Axes, at: Numbers, colour: str = INK, marker: Any = "o", size: float = 6, **more: Any) -> None:
    line(ax, np.atleast_1d(at), colour, style="none", marker=marker, markersize=size, **{"zorder": 4, **more})


def circle(ax: Axes, centre: complex, radius: float, colour: str = INK, width: float = 1.5, style: Any = "-") -> None:
    line(ax, centre + polar(np.linspace(0, 360, 181), radius), colour, width, style)


def label(
    ax: Axes,
    at: complex,
    text: str,
    colour: str = INK,
    toward: float | None = None,
    *,
    boxed: bool = False,
    **more: Any,
) -> None:
    """Text centred on a point, or set just clear of it in the direction `toward` (degrees, as in `polar`)."""
    style: dict[str, Any] = {"color": colour, "fontsize": FONT_SIZE, "ha": "center", "va": "center", "zorder": 6}
    if boxed:
        style["bbox"] = _WHITE_BOX
    if toward is None:
        ax.text(at.real, at.imag, text, **style | more)
        return
    step = polar(toward)
    style["ha"] = "left" if step.real > 0.35 else "right" if step.real < -0.35 else "center"
    style["va"] = "bottom" if step.imag > 0.35 else "top" if step.imag < -0.35 else "center"
    offset = (7 * step.real, 7 * step.imag)
    ax.annotate(text, (at.real, at.imag), offset, textcoords="offset points", annotation_clip=False, **style | more)


def note(ax: Axes, at: complex, text: str, colour: str = INK, **more: Any) -> None:
    """Lines of text that start at a point and run down."""
    label(ax, at, text, colour, **{"ha": "left", "va": "top", "linespacing": 1.45, **more})


def arrow(
    ax: Axes, points: Sequence[complex] | Numbers, colour: str = INK, width: float = 1.5, style: Any = "-"
) -> None:
    """A line or a curve with a head on its last point."""
    points = np.asarray(points, dtype=complex)
    line(ax, points, colour, width, style)
    before, tip = ax.transData.transform(np.column_stack([points.real, points.imag])[-2:]) @ (1, 1j)
    if tip != before:
        head = np.array([0, -1 + 0.38j, -1 - 0.38j, 0]) * polar(direction(tip - before))
        dot(ax, points[-1], colour, np.column_stack([head.real, head.imag]), 13 + 2 * width, markeredgewidth=0.5)


def angle(
    ax: Axes,
    corner: complex,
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
    (arrow if head else line)(ax, arc, colour, 1.5)
    if text:
        label(ax, corner + polar((start + end) / 2, radius), text, colour, (start + end) / 2)


def right_angle(ax: Axes, corner: complex, start: float, size: float, colour: str = INK) -> None:
    """The square in the right angle that runs anticlockwise from the direction `start`."""
    line(ax, corner + polar(start, size) * np.array([1, 1 + 1j, 1j]), colour, 1)

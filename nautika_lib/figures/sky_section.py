"""One great circle of the sky drawn flat, so that arcs along it can be added by eye.

A place on the circle is given in degrees, anticlockwise from where the circle meets the horizon on the right.
"""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import GREY, INK, SEA

X_LIMITS = (-1.75, 3.75)
Y_LIMITS = (-1.3, 1.32)
MARGIN = 1.85
"""Where the text beside the circle starts."""
_SHORTEST_ARROW = 1.0


def outline(ax: Axes) -> None:
    """The circle, with its half below the horizon shaded."""
    pen.fill(ax, pen.polar(np.linspace(180, 360, 91)), SEA)
    pen.circle(ax, 0, 1, INK, 1.8)
    pen.line(ax, [-1, 1], GREY, 1.5)


def mark(ax: Axes, place: float, name: str, colour: str = INK, marker: str = "o", size: float = 7) -> None:
    """A point on the circle, with a thin line to the centre and its name outside."""
    point = pen.polar(place)
    pen.line(ax, [0, point], colour, 0.8, ":")
    pen.dot(ax, point, colour, marker, size)
    pen.label(ax, 1.02 * point, name, colour, place)


def arc(ax: Axes, start: float, end: float, radius: float, name: str, colour: str) -> None:
    """An arrow inside the circle, from one place to another."""
    if abs(end - start) < _SHORTEST_ARROW:
        return
    pen.arrow(ax, pen.polar(np.linspace(start, end, 60), radius), colour, 2.2)
    middle = (start + end) / 2
    gap = 0.09 + 0.04 * len(name)
    pen.label(ax, pen.polar(middle, radius - gap), name, colour, boxed=True, fontweight="bold")

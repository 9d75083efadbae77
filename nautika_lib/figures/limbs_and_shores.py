"""Chapter 12: which edge of the body, and which edge of the sea, the sextant measures between."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREY, INK, LAND, ORANGE, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.spherical import arccos

_SUNLIT = "#f5edc8"


def _disc_on_horizon(ax: Axes, centre: complex, title: str, rule: str) -> None:
    pen.fill(ax, [-2.6, 2.6, 2.6 - 2.3j, -2.6 - 2.3j], SEA)
    pen.line(ax, [-2.6, 2.6], BLUE, 2)
    pen.label(ax, -2.6, "horizon", BLUE, 45)
    pen.fill(ax, centre + pen.polar(np.linspace(0, 360, 91)), _SUNLIT, edgecolor=ORANGE)
    pen.arrow(ax, [0, 0.9 * centre], PURPLE, 2)
    pen.dot(ax, centre)
    pen.label(ax, centre / 2, "r", PURPLE, 0, fontsize=13)
    pen.label(ax, centre, "centre", INK, pen.direction(centre))
    pen.label(ax, 2.4j, title, fontweight="bold")
    pen.label(ax, -2.65j, rule, PURPLE)


def limbs() -> Picture:
    canvas = Canvas(8.6, 3.4)
    left = canvas.sketch((-3.2, 3.2), (-3, 2.8), right=0.5)
    right = canvas.sketch((-3.2, 3.2), (-3, 2.8), left=0.5)
    _disc_on_horizon(left, 1j, "Lower limb", "The centre is higher: add r.")
    _disc_on_horizon(right, -1j, "Upper limb", "The centre is lower: subtract r.")
    return canvas.picture("The Sun in the sextant's telescope, with its lower limb and its upper limb on the horizon")


def shore_horizon() -> Picture:
    canvas = Canvas(8.6, 2.9)
    ax = canvas.sketch((-0.9, 6.9), (8.55, 11.15))
    radius = 10
    eye = 10.8j
    sea_dip = arccos(radius / abs(eye))
    shore = pen.polar(84, radius)
    pen.fill(ax, pen.polar(np.linspace(0, 360, 721), radius), SEA, edgecolor=BLUE, linewidth=1.5)
    island = pen.polar(np.array([84, 82, 79.5, 77, 74]), radius + np.array([0, 0.3, 0.55, 0.3, 0]))
    its_base = pen.polar(np.linspace(74, 84, 12), radius)
    pen.fill(ax, np.append(island, its_base), LAND, edgecolor=GREY)
    pen.line(ax, [radius * 1j, eye], INK, 3)
    pen.line(ax, [eye, eye + 4.8], GREY, 1.2, "--")
    pen.line(ax, [eye, eye + pen.polar(-sea_dip, 5)], BLUE, 1.2, ":")
    pen.line(ax, [eye, shore], RED, 2)
    pen.angle(ax, eye, pen.direction(shore - eye), 0, 0.75, "", RED)
    pen.dot(ax, [eye, shore])
    pen.label(ax, eye + 0.6, "dip of the shore", RED, 80)
    pen.label(ax, eye, "eye", INK, 150)
    pen.label(ax, 10.4j, "h", INK, 180)
    pen.label(ax, pen.polar(87, radius), "d", INK, 270)
    pen.label(ax, shore, "waterline", INK, -70)
    pen.label(ax, eye + 4.8, "horizontal", GREY, 0)
    pen.label(ax, pen.polar(90 - sea_dip, radius), "sea horizon, hidden by the island", BLUE, 40)
    return canvas.picture("The waterline of an island lies farther below the horizontal than the sea horizon")

"""What the observer sees: the view in the telescope, and the arc, drum and vernier."""

import math

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.celestial.sextant_scales import HIGHEST_READING, LOWEST_READING, Scales
from nautika_lib.celestial.sextant_targets import Kind, Target, image_altitude
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREY, INK, RED, Canvas, Picture

FIELD_ARCMIN = 75
"""The radius of the telescope's view."""
COLOURS = {
    Kind.STAR: {"sky": "#31456e", "sea": "#0d1830", "body": "#ffffff"},
    Kind.PLANET: {"sky": "#31456e", "sea": "#0d1830", "body": "#fff0c2"},
    Kind.SUN: {"sky": "#bcdcf2", "sea": "#2a6592", "body": "#f08a24"},
    Kind.MOON: {"sky": "#7fa9d1", "sea": "#1f4a72", "body": "#fbfbf0"},
    Kind.HORIZON: {"sky": "#bcdcf2", "sea": "#2a6592", "body": "#ffffff"},
    Kind.TWO_SUNS: {"sky": "#20242c", "sea": "#20242c", "body": "#f08a24"},
}
DIRECT_SUN = "#9fd68a"
"""The two sets of shades have different colours."""

MINUTE_ON_DRUM = 0.155

_SCALE = "#f1ecdc"
_VERNIER = "#e3e8ec"
_RIM = pen.polar(np.linspace(0, 360, 721))


def field(ax: Axes, centre: complex, kind: Kind, left: float = -1, right: float = -1) -> None:
    """A view of radius 1, with the horizon at these heights in its left half and its right half."""
    colours = COLOURS[kind]
    pen.fill(ax, centre + _RIM, colours["sky"])
    for side, height in ((-1, left), (1, right)):
        top = float(np.clip(height, -1, 1))
        heights = np.sin(np.linspace(-np.pi / 2, math.asin(top), 90))
        edge = side * np.sqrt(1 - heights**2) + 1j * heights
        pen.fill(ax, centre + np.append(edge, 1j * top), colours["sea"], edgecolor=colours["sea"], linewidth=0.4)
    pen.circle(ax, centre, 1, INK, 2.5)


def disc(ax: Axes, centre: complex, radius: float, colour: str) -> None:
    pen.fill(ax, centre + radius * _RIM, colour, zorder=1, alpha=0.9)


def telescope(ax: Axes, centre: complex, target: Target, angle_arcmin: float) -> None:
    """Through an upright sextant. As the observer does, the view follows an image that is far from the horizon."""
    colour = COLOURS[target.kind]["body"]
    radius = target.semidiameter_arcmin / FIELD_ARCMIN
    if target.kind is Kind.HORIZON:
        field(ax, centre, target.kind, 0, -angle_arcmin / FIELD_ARCMIN)
        return
    if target.kind is Kind.TWO_SUNS:
        field(ax, centre, target.kind)
        half = float(np.clip(angle_arcmin / FIELD_ARCMIN / 2, -0.7, 0.7))
        disc(ax, centre + 1j * half, radius, DIRECT_SUN)
        disc(ax, centre - 1j * half, radius, colour)
        return
    height = 60 * float(image_altitude(target.altitude, angle_arcmin / 60, 0)) / FIELD_ARCMIN
    in_view = float(np.clip(height, -0.6, 0.6))
    horizon = in_view - height
    field(ax, centre, target.kind, horizon, horizon)
    disc(ax, centre + 1j * in_view, max(radius, 0.025), colour)


def _box(ax: Axes, corner: complex, width: float, height: float, colour: str) -> None:
    outline = corner + np.array([0, width, width + 1j * height, 1j * height])
    pen.fill(ax, outline, colour, edgecolor=GREY)


def arc_window(ax: Axes, mark: complex, reading_arcmin: float) -> None:
    """A piece of the arc, 2 units wide, under the index mark. Its numbers grow to the left."""
    per_degree = 0.26
    reading = reading_arcmin / 60
    _box(ax, mark - 1 - 0.5j, 2, 0.5, _SCALE)
    first = max(math.ceil(reading - 3.4), LOWEST_READING)
    last = min(math.floor(reading + 3.4), HIGHEST_READING)
    for degree in range(first, last + 1):
        top = mark - (degree - reading) * per_degree
        length = 0.24 if degree % 5 == 0 else 0.15
        pen.line(ax, [top, top - 1j * length], INK, 1.2)
        if degree % 5 == 0:
            pen.label(ax, top - 0.37j, str(abs(degree)))
    pen.fill(ax, mark + np.array([0, 0.06 + 0.22j, -0.06 + 0.22j]), RED)


def drum_window(ax: Axes, zero: complex, reading_arcmin: float, *, matched: bool = False) -> None:
    """The drum on the left and the vernier on the right of `zero`, which is the vernier's 0."""
    _box(ax, zero - 0.6 - 3.4j * MINUTE_ON_DRUM, 0.6, 13.6 * MINUTE_ON_DRUM, _SCALE)
    _box(ax, zero - 0.6j * MINUTE_ON_DRUM, 0.5, 10.4 * MINUTE_ON_DRUM, _VERNIER)
    for minute in range(math.ceil(reading_arcmin - 3), math.floor(reading_arcmin + 9.8) + 1):
        edge = zero + 1j * (minute - reading_arcmin) * MINUTE_ON_DRUM
        length = 0.26 if minute % 5 == 0 else 0.16
        pen.line(ax, [edge, edge - length], INK, 1, solid_capstyle="butt", snap=False)
        if minute % 5 == 0:
            pen.label(ax, edge - 0.42, str(minute % 60))
    for tenth in range(11):
        edge = zero + 0.9j * tenth * MINUTE_ON_DRUM
        colour = INK if tenth else RED
        pen.line(ax, [edge, edge + 0.18], colour, 1, solid_capstyle="butt", snap=False)
        if tenth % 2 == 0:
            pen.label(ax, edge + 0.32, str(tenth), colour, fontsize=10)
    if matched:
        level = zero + 0.9j * Scales.at(reading_arcmin).tenths * MINUTE_ON_DRUM
        pen.line(ax, [level - 0.16, level + 0.18], BLUE, 3)


def view_and_scales(target: Target, reading_arcmin: float, index_error_arcmin: float) -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-1.2, 5.2), (-1.2, 1.4))
    telescope(ax, 0j, target, reading_arcmin - index_error_arcmin)
    arc_window(ax, 2.4 + 0.2j, reading_arcmin)
    drum_window(ax, 4.4 - 0.55j, reading_arcmin)
    pen.label(ax, 1.22j, f"Telescope: {target.name}", parse_math=False)
    pen.label(ax, 2.4 + 1.22j, "Arc: degrees")
    pen.label(ax, 4.35 + 1.22j, "Drum and vernier")
    return canvas.picture(f"The sextant, pointed at: {target.name}. Run the cell to use it")

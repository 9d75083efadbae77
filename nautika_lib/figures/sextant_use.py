"""Reading a sextant, checking it, and taking a sight with it."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.celestial.sextant_scales import Scales, write_reading
from nautika_lib.celestial.sextant_targets import HORIZON, Kind, image_altitude
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PAPER, RED, SEA, Canvas, Picture
from nautika_lib.figures.pen import polar
from nautika_lib.figures.sextant_view import (
    COLOURS,
    DIRECT_SUN,
    FIELD_ARCMIN,
    MINUTE_ON_DRUM,
    arc_window,
    disc,
    drum_window,
    field,
    telescope,
)
from nautika_lib.notation.angles import as_angle
from nautika_lib.notation.units import ANGLE, CLOCK

_SUN = COLOURS[Kind.SUN]["body"]
_APART = 2.5


def _row_of_views(*captions: str) -> tuple[Canvas, Axes, list[complex]]:
    """Room for three views through the telescope at most, with the centre of each."""
    canvas = Canvas(8.6, 3.3)
    ax = canvas.sketch((-3.8, 3.8), (-1.8, 1.1))
    first = -_APART * (len(captions) - 1) / 2
    centres = [complex(first + _APART * place) for place in range(len(captions))]
    for centre, caption in zip(centres, captions, strict=True):
        pen.label(ax, centre - 1.05j, caption, toward=270)
    return canvas, ax, centres


def what_is_measured() -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.sketch((-3.3, 4.3), (-1.25, 1.55))
    eye = 0.9 - 0.55j
    horizon = -3.1 - 0.8j
    sun = eye + polar(150, 3.5)
    pen.fill(ax, [horizon, 1.6 - 0.8j, 1.6 - 1.2j, horizon - 0.4j], SEA)
    pen.fill(ax, np.array([0.2 - 0.72j, 1.4 - 0.72j, 1.3 - 0.9j, 0.4 - 0.9j]), GREY)
    pen.line(ax, [eye, eye - 0.17j], INK, 2)
    pen.line(ax, [eye, horizon], GREEN)
    pen.line(ax, [eye, sun], RED)
    pen.dot(ax, eye)
    disc(ax, sun + polar(60, 0.17), 0.17, _SUN)
    pen.angle(ax, eye, 150, pen.direction(horizon - eye) % 360, 1.5, "the angle that\nyou measure")
    pen.label(ax, eye, "you", toward=60)
    pen.label(ax, horizon + 0.5, "sea horizon", GREEN, 90)
    field(ax, 3.1 + 0.25j, Kind.SUN, 0, 0)
    disc(ax, 3.1 + 0.47j, 0.22, _SUN)
    pen.label(ax, 3.1 - 0.8j, "in the telescope", toward=270)
    return canvas.picture("The sextant shows the Sun and the horizon together")


def scales(reading: float | str) -> Picture:
    """The arc, the drum and the vernier, with what each of them says."""
    arcmin = 60 * as_angle(reading, "reading", "")
    shown = Scales.at(arcmin)
    canvas = Canvas(8.6, 3.7)
    ax = canvas.sketch((-1.2, 4.7), (-1.2, 1.35))
    zero = 2.3 - 0.58j
    arc_window(ax, 0.4j, arcmin)
    drum_window(ax, zero, arcmin, matched=True)
    pen.label(ax, 0.62j, "index mark", RED, 90)
    pen.label(ax, 1.2j, "arc")
    pen.label(ax, zero - 0.3 + 1.78j, "drum")
    pen.label(ax, zero + 0.3 + 1.78j, "vernier")
    if arcmin < 0:
        pen.label(ax, -0.15j, "The mark is to the right of 0°:\noff the arc.", RED, 270)
    else:
        pen.label(ax, -0.15j, f"The mark has passed {shown.degrees}°.", RED, 270)
    pen.label(ax, zero + 0.5, f"The 0 has passed {shown.minutes}′.", RED, 0)
    level = zero + 0.9j * shown.tenths * MINUTE_ON_DRUM
    pen.label(ax, level + 0.5, f"Line {shown.tenths} is level: 0.{shown.tenths}′.", BLUE, 0)
    pen.label(ax, -0.9j, f"Reading: {write_reading(arcmin)}", fontweight="bold", fontsize=13)
    return canvas.picture(f"The scales of a sextant that reads {write_reading(arcmin)}")


def adjustable_errors() -> Picture:
    canvas, ax, (first, second, third) = _row_of_views(
        "1. Perpendicularity error:\na step in the arc",
        "2. Side error:\ntwo stars side by side",
        "3. Index error:\none star above the other",
    )
    pen.fill(ax, first + np.array([-1 - 0.6j, -0.6j, 0.6j, -1 + 0.6j]), SEA, edgecolor=INK)
    along = np.linspace(0, 0.95, 20)
    sag = -0.2j * along**2
    pen.line(ax, first - along + sag + 0.16j, ORANGE, 10, solid_capstyle="butt")
    pen.line(ax, first + along + sag - 0.04j, ORANGE, 10, solid_capstyle="butt")
    pen.label(ax, first - 0.5 + 0.6j, "index mirror", toward=90)
    pen.label(ax, first - 0.5 - 0.35j, "image of\nthe arc")
    pen.label(ax, first + 0.5 - 0.45j, "the arc\nitself")
    for centre, apart in ((second, 0.3), (third, 0.3j)):
        field(ax, centre, Kind.STAR)
        pen.dot(ax, [centre - apart / 2, centre + apart / 2], PAPER, "*", 11)
    return canvas.picture("How each of the three adjustable errors looks")


def index_by_horizon() -> Picture:
    canvas, ax, (before, after) = _row_of_views("The scales are at zero:\na step", "Turn the drum:\none straight line")
    telescope(ax, before, HORIZON, 12)
    telescope(ax, after, HORIZON, 0)
    for centre in (before, after):
        pen.line(ax, [centre - 1j, centre + 1j], PAPER, 0.8)
        pen.label(ax, centre - 0.45 + 0.4j, "seen\ndirectly")
        pen.label(ax, centre + 0.45 + 0.4j, "in the\nmirrors")
    return canvas.picture("Finding the index error by the horizon")


def index_by_sun() -> Picture:
    canvas, ax, centres = _row_of_views(
        "On the arc\nreading = IE + 2r", "One Sun covers the other\nreading = IE", "Off the arc\nreading = IE − 2r"
    )
    radius = 0.36
    for centre, half in zip(centres, (radius, 0, -radius), strict=True):
        field(ax, centre, Kind.TWO_SUNS)
        direct = centre + 1j * half
        mirrored = centre - 1j * half
        disc(ax, direct, radius, DIRECT_SUN)
        disc(ax, mirrored, radius, _SUN)
        if half:
            pen.label(ax, direct, "direct", fontsize=10)
            pen.label(ax, mirrored, "image", fontsize=10)
            pen.line(ax, np.array([direct, mirrored]) + 0.48, PAPER, 1.2, marker="_")
            pen.label(ax, centre + 0.48, "2r", PAPER, 0)
    return canvas.picture("Finding the index error by the Sun")


def limbs() -> Picture:
    canvas, ax, (lower, upper, moon) = _row_of_views(
        "The Sun's lower limb", "The Sun's upper limb", "The Moon: the limb that is lit.\nHere it is the upper limb."
    )
    radius = 0.3
    for centre, side in ((lower, 1), (upper, -1)):
        field(ax, centre, Kind.SUN, 0, 0)
        disc(ax, centre + side * 1j * radius, radius, _SUN)
    field(ax, moon, Kind.MOON, 0, 0)
    bright_edge = polar(np.linspace(0, 180, 60), radius)
    shadow_edge = bright_edge.real[::-1] - 0.35j * bright_edge.imag
    lit = np.append(bright_edge, shadow_edge) * polar(-35)
    pen.fill(ax, moon - 1j * radius + lit, COLOURS[Kind.MOON]["body"], zorder=1)
    return canvas.picture("The lower limb and the upper limb on the horizon")


def swing() -> Picture:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.sketch((-3.3, 3.0), (-1.35, 1.35))
    star = -2 + 1.1j
    foot = -2 - 0.8j
    tilt = 22
    aside = foot + abs(star - foot) * np.tan(np.radians(tilt))
    pen.fill(ax, foot + np.array([-1.2, 1.6, 1.6 - 0.45j, -1.2 - 0.45j]), SEA)
    pen.line(ax, [star, foot], GREEN, 2)
    pen.line(ax, [star, aside], RED, 2)
    pen.right_angle(ax, foot, 0, 0.1)
    pen.angle(ax, star, 270, 270 + tilt, 0.8, "τ")
    pen.dot(ax, star, ORANGE, "*", 17)
    pen.label(ax, (star + foot) / 2, "V\nupright", GREEN, 180)
    pen.label(ax, (star + aside) / 2, "Vo\ntilted", RED, 0)
    pen.label(ax, foot + 0.2 - 0.22j, "sea horizon", GREY)

    centre = 1.6 + 0.2j
    field(ax, centre, Kind.STAR, -0.2, -0.2)
    tilts = np.linspace(-12, 12, 49)
    heights = 60 * np.asarray(image_altitude(45, 45, tilts)) / FIELD_ARCMIN
    path = centre - 0.2j + tilts / 16 + 1j * heights
    pen.line(ax, path, ORANGE, 1.3, "--")
    pen.dot(ax, path[::12], PAPER, "*", 11)
    pen.label(ax, centre - 0.3j, "upright", PAPER, 270)
    for end in (path[0], path[-1]):
        pen.label(ax, end - 0.1 * np.sign((end - centre).real), "tilted", PAPER, 90)
    pen.label(ax, centre - 1.05j, "The swing, in the telescope", toward=270)
    return canvas.picture("A tilted sextant measures too large an angle, and the swing finds the upright")


def run_of_sights(sights: Sequence[tuple[str, str]], bad: int) -> Picture:
    """Each sight is a time and a reading. The line is fitted without the `bad` one, counted from 1."""
    times = np.array([CLOCK.read(time) for time, _ in sights])
    readings = np.array([ANGLE.read(reading) for _, reading in sights])
    minutes = (times - times[0]) / 60
    arcmin = 60 * (readings - readings[0])
    good_minutes = np.delete(minutes, bad - 1)
    good_arcmin = np.delete(arcmin, bad - 1)
    ends = np.array([-0.3, minutes[-1] + 0.3])
    fitted = np.polyval(np.polyfit(good_minutes, good_arcmin, 1), ends)

    canvas = Canvas(8.6, 3.8)
    heights = (arcmin.min() - 6, arcmin.max() + 6)
    ax = canvas.graph("Minutes of time after the first sight", "Change of the reading, ′", (ends[0], ends[1]), heights)
    pen.line(ax, ends + 1j * fitted, GREY, 1)
    for number, point in enumerate(minutes + 1j * arcmin, 1):
        colour = RED if number == bad else BLUE
        pen.dot(ax, point, colour)
        pen.label(ax, point, str(number), colour, 110)
    mean = good_minutes.mean() + 1j * good_arcmin.mean()
    pen.dot(ax, mean, GREEN, "X", 10)
    pen.label(ax, mean, "mean of the good sights", GREEN, 320)
    return canvas.picture("Good sights lie along a straight line, and a bad one does not")

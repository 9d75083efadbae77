"""Chapter 09b: each kind of time is an angle."""

from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.almanac.timekeeping import zone_index
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, ORANGE, PAPER, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.units import ZONE

_ROUND = np.linspace(0, 360, 181)


def _dial() -> tuple[Canvas, Axes]:
    """The celestial equator seen from above the north pole, with the ship's meridian upright. West is clockwise."""
    canvas = Canvas(8.6, 4.4)
    ax = canvas.sketch((-2.7, 2.7), (-1.35, 1.4))
    pen.circle(ax, 0, 1, GREEN)
    pen.line(ax, [0, 1j], INK, 2)
    pen.line(ax, [0, -1j], INK, 1, "--")
    pen.dot(ax, 0, GREEN)
    pen.label(ax, 0, "Pn", GREEN, 225)
    pen.label(ax, 1j, "your meridian: upper passage", INK, 90)
    pen.label(ax, -1j, "lower passage", INK, 270)
    pen.arrow(ax, pen.compass(np.linspace(230, 275, 30), 1.2), GREY)
    pen.label(ax, pen.compass(255, 1.2), "the sky turns\nwestward", GREY, 180)
    return canvas, ax


def _hand(ax: Axes, hour_angle: float, name: str, colour: str, marker: str = "o") -> None:
    pen.line(ax, [0, pen.compass(hour_angle)], colour)
    pen.dot(ax, pen.compass(hour_angle), colour, marker, 12)
    pen.label(ax, pen.compass(hour_angle, 1.05), name, colour, 90 - hour_angle)


def _westward(ax: Axes, start: float, end: float, radius: float, name: str, colour: str) -> None:
    pen.angle(ax, 0, 90 - start, 90 - end, radius, name, colour, head=True)


def solar_dial() -> Picture:
    canvas, ax = _dial()
    mean_sun = 55
    true_sun = 75
    _hand(ax, mean_sun, "mean Sun", GREY)
    _hand(ax, true_sun, "true Sun", ORANGE)
    _westward(ax, -180, mean_sun, 0.4, "ts", GREY)
    _westward(ax, -180, true_sun, 0.72, "tp", ORANGE)
    _westward(ax, mean_sun, true_sun, 0.5, "e", RED)
    pen.angle(ax, 0, 90, 90 - true_sun, 0.9, "", PURPLE, head=True)
    pen.label(ax, pen.compass(28, 0.81), "s", PURPLE)
    return canvas.picture("Apparent time and mean time as angles from the lower passage")


def sidereal_dial() -> Picture:
    canvas, ax = _dial()
    aries = 45
    star = 140
    _hand(ax, aries, "γ, the first point of Aries", BLUE)
    _hand(ax, star, "star", ORANGE, "*")
    _westward(ax, 0, aries, 0.62, "sγ = tz", BLUE)
    _westward(ax, aries, star, 0.5, "360°−α", RED)
    _westward(ax, 0, star, 0.25, "s", PURPLE)
    return canvas.picture("A star's hour angle is the hour angle of Aries plus its sidereal hour angle")


def two_kinds_of_day() -> Picture:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.sketch((-2.3, 5.7), (-0.85, 2.5))
    orbit = 4.2
    one_day = 24
    pen.dot(ax, 0, ORANGE, size=34)
    pen.label(ax, -0.45j, "Sun", ORANGE)
    pen.arrow(ax, pen.polar(np.linspace(-9, 34, 40), orbit), FAINT)
    today = pen.polar(0, orbit)
    tomorrow = pen.polar(one_day, orbit)
    for earth, name in ((today, "today"), (tomorrow, "tomorrow")):
        pen.fill(ax, earth + pen.polar(_ROUND, 0.35), SEA, edgecolor=GREY, zorder=2)
        pen.line(ax, [earth, 0], ORANGE, 1.2, zorder=3)
        pen.arrow(ax, [earth, -0.9 + 1j * earth.imag], BLUE, 1, "--")
        pen.label(ax, -0.9 + 1j * earth.imag, "to a far star", BLUE, 180)
        pen.arrow(ax, earth + pen.polar(np.linspace(-60, 60, 30), 0.48), GREY, 1)
        pen.label(ax, earth + 0.5, name, INK, 0)
    pen.angle(ax, tomorrow, 180, 180 + one_day, 1.3, "about 1°, or 4 minutes", RED, head=True)
    pen.angle(ax, 0, 0, one_day, 1.1, "about 1°", RED)
    return canvas.picture("The Earth must turn about one degree more to face the Sun again than to face a star again")


def zones_at_the_date_line() -> Picture:
    """At 20:00 UT on a Monday."""
    ut_hours = 20
    canvas = Canvas(8.6, 2.7)
    ax = canvas.sketch((140, 220), (-10, 15))
    edges = (142.5, 157.5, 172.5, 180, 187.5, 202.5, 217.5)
    for index, (west, east) in enumerate(pairwise(edges)):
        middle = (west + east) / 2
        x = zone_index(wrap_180(middle))
        days_on, hour = divmod(ut_hours + x, 24)
        colour = PAPER if index % 2 else SEA
        pen.fill(ax, [west - 4j, east - 4j, east + 10j, west + 10j], colour, edgecolor=GREY)
        pen.label(ax, middle + 7.5j, ZONE.write(x), BLUE)
        pen.label(ax, middle + 3j, f"{hour:02.0f}:00", fontweight="bold")
        pen.label(ax, middle - 1j, "Tuesday" if days_on else "Monday", fontsize=10)
    for lon, name in ((150, "150° E"), (165, "165° E"), (180, "180°"), (195, "165° W"), (210, "150° W")):
        pen.line(ax, [lon - 4j, lon - 5j], INK, 1)
        pen.label(ax, lon - 5j, name, INK, 270)
    pen.line(ax, [180 - 4j, 180 + 11j], RED, 3)
    pen.label(ax, 180 + 11j, "date line", RED, 90)
    pen.label(ax, 142.5 + 12.5j, "At Greenwich: Monday, 20:00", ha="left")
    return canvas.picture("The time zones on both sides of the date line at one moment")

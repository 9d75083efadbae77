"""Chapter 07: why there are two tides a day, and the tide's curve as it is used on paper."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, LAND, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial.tides import height_at, share_of_range, time_for_depth

_HOUR_S = 3600
_MORNING_LOW = ("07:10", 1.20)
_HIGH = ("13:10", 7.62)
_EVENING_LOW = ("19:32", 1.35)


def two_heaps() -> Picture:
    around = np.linspace(0, 360, 181)
    moon = 5.2 + 0j

    canvas = Canvas(8.6, 3.0)
    ax = canvas.sketch((-3.2, 6.2), (-1.65, 1.65))
    pen.fill(ax, 1.7 * cos(around) + 1.15j * sin(around), SEA, edgecolor=BLUE)
    pen.fill(ax, pen.polar(around), LAND, edgecolor=GREY, zorder=1)
    pen.fill(ax, moon + pen.polar(around, 0.3), FAINT, edgecolor=GREY)
    for start, pull in ((-1.55, 0.25), (0.0, 0.55), (1.2, 0.95)):
        pen.arrow(ax, [start, start + pull], RED, 2)
        pen.dot(ax, start, RED, size=5)
    pen.label(ax, 0.4j, "Earth")
    pen.label(ax, moon + 0.3j, "Moon", INK, 90)
    pen.label(ax, 1.5 + 0.55j, "high water", BLUE, 20)
    pen.label(ax, -1.5 + 0.55j, "high water", BLUE, 160)
    pen.label(ax, 1.15j, "low water", BLUE, 90)
    pen.label(ax, -1.15j, "low water", BLUE, 270)
    pen.note(ax, 2.2 - 0.5j, "The arrows show the Moon's pull.\nIt is stronger nearer the Moon.", RED)
    return canvas.picture("The Moon's pull makes two heaps of water, on opposite sides of the Earth")


def _point(time: str, height_m: float) -> complex:
    """Hours of the day, and metres above chart datum."""
    hours, minutes = time.split(":")
    return complex(int(hours) + int(minutes) / 60, height_m)


def _curve(ax: Axes, first: complex, second: complex) -> None:
    shares = np.linspace(0, 1, 80)
    change = second - first
    pen.line(ax, first + change.real * shares + 1j * change.imag * share_of_range(shares), BLUE, 2.4)
    pen.dot(ax, [first, second], BLUE)


def nearer_turn() -> Picture:
    low = _point(*_MORNING_LOW)
    high = _point(*_HIGH)

    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("time of day, hours", "height of tide, m", (6, 14.5), (0, 9))
    _curve(ax, low, high)
    for time, turn, time_side, height_side in (("09:32", low, 270, 0), ("11:40", high, 90, 180)):
        tide = height_at(time, _MORNING_LOW, _HIGH)
        here = _point(time, float(tide.height_m))
        corner = complex(here.real, turn.imag)
        pen.line(ax, [turn, corner], GREEN, 2)
        pen.line(ax, [corner, here], RED, 2)
        pen.dot(ax, here)
        pen.label(ax, (turn + corner) / 2, "Δt", GREEN, time_side)
        pen.label(ax, (corner + here) / 2, "Δh", RED, height_side)
        pen.label(ax, here, f"{time}, {here.imag:.2f} m", INK, -10)
    pen.label(ax, low, "low water", BLUE, 110)
    pen.label(ax, high, "high water", BLUE, 0)
    return canvas.picture("The time and the change of height are counted from the nearer turn of the tide")


def twelfths() -> Picture:
    moved = np.array([1, 2, 3, 3, 2, 1])
    risen = np.cumsum(moved)

    canvas = Canvas(8.6, 3.4)
    ax = canvas.graph("hours after low water", "twelfths of the range", (0, 6.2), (0, 13))
    _curve(ax, 0j, 6 + 12j)
    for hour, (step, total) in enumerate(zip(moved, risen, strict=True), start=1):
        end = complex(hour, total)
        corner = end - 1j * step
        pen.line(ax, [corner - 1, corner, end], RED, 1.4)
        pen.dot(ax, end, RED)
        pen.label(ax, (corner + end) / 2, str(step), RED, 0)
    pen.note(ax, 0.2 + 12j, "Curve: the formula", BLUE)
    pen.note(ax, 0.2 + 10.5j, "Steps: the rule of twelfths", RED)
    return canvas.picture("The rule of twelfths stays close to the tide's curve")


def time_on_the_bar() -> Picture:
    charted_m = 3.2
    draught_m = 6.5
    clearance_m = 1.0
    rising = time_for_depth(charted_m, draught_m, clearance_m, _MORNING_LOW, _HIGH)
    falling = time_for_depth(charted_m, draught_m, clearance_m, _HIGH, _EVENING_LOW)
    opens = complex(rising.seconds_of_day / _HOUR_S, rising.height_m)
    closes = complex(falling.seconds_of_day / _HOUR_S, falling.height_m)
    low = _point(*_MORNING_LOW)
    high = _point(*_HIGH)
    corner = complex(opens.real, low.imag)

    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("time of day, hours", "height of tide, m", (6, 20.5), (0, 9))
    _curve(ax, low, high)
    _curve(ax, high, _point(*_EVENING_LOW))
    pen.line(ax, [complex(6, opens.imag), complex(20.5, opens.imag)], GREY, 1, "--")
    pen.line(ax, [opens, closes], PURPLE, 3.5)
    pen.line(ax, [low, corner], GREEN, 2)
    pen.line(ax, [corner, opens], RED, 2)
    pen.dot(ax, [opens, closes], PURPLE)
    pen.label(ax, (low + corner) / 2, "Δt", GREEN, 270)
    pen.label(ax, (corner + opens) / 2, "Δh", RED, 0)
    pen.label(ax, (opens + closes) / 2, "enough water to cross", PURPLE, 90)
    pen.label(ax, complex(7.8, opens.imag), f"needed: {opens.imag:.1f} m", GREY, 90)
    pen.label(ax, high, "high water", BLUE, 90)
    pen.label(ax, opens, rising.worksheet["t"].text, PURPLE, -40)
    pen.label(ax, closes, falling.worksheet["t"].text, PURPLE, 220)
    return canvas.picture("The ship can cross the bar while the tide is above the height that she needs")

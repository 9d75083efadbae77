"""Chapter 01: position, minutes against decimals, and interpolation."""

from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.numbers import Array
from nautika_lib.tables.catalogue import table
from nautika_lib.terrestrial.measures import run_by_table


def latitude_and_longitude() -> Picture:
    canvas = Canvas(8.6, 4.3)
    ax = canvas.sketch((-1.5, 2.7), (-1.05, 1.1))
    globe = Globe(ax, (18, 14), SEA)
    lat = 42
    lon = 58
    ship = (lat, lon)
    on_the_equator = (0, lon)

    globe.circle((90, 0), 90, GREY, 1.2)
    globe.circle((90, 0), 90 - lat, GREY, 0.8, behind=False)
    for meridian in (0, lon):
        globe.curve(np.linspace(-90, 90, 91), meridian, GREY, 1.2, behind=False)
    for point in ((0, 0), on_the_equator, ship):
        pen.line(ax, [0, globe.at(point)], INK, 1, ":")
    globe.arc((0, 0), on_the_equator, BLUE, 3)
    globe.arc(on_the_equator, ship, RED, 3)

    # The two angles at the centre are small copies of those arcs.
    latitude_arc, _ = globe.project(np.linspace(0, lat, 20), lon)
    longitude_arc, _ = globe.project(0, np.linspace(0, lon, 20))
    pen.line(ax, 0.35 * latitude_arc, RED)
    pen.line(ax, 0.45 * longitude_arc, BLUE)
    pen.label(ax, 0.43 * globe.at((lat / 2, lon)), "φ", RED, fontsize=13)
    pen.label(ax, 0.7 * globe.at((0, lon / 2.4)), "λ", BLUE, fontsize=13)

    globe.point(ship, "ship", INK, 20)
    globe.point((90, 0), "north pole", INK, 20)
    pen.label(ax, globe.at((-30, 0)), "Greenwich\nmeridian", GREY, 180)
    pen.label(ax, globe.at((0, -20)), "equator", GREY, 270)
    pen.note(ax, 1.2 + 0.35j, "Along the red arc, each\nminute of φ is one mile.", RED, fontsize=12)
    return canvas.picture("Latitude and longitude as angles at the Earth's centre")


@backdrop
def _two_rulers() -> Canvas:
    canvas = Canvas(8.6, 2.7)
    ax = canvas.sketch((-0.8, 10.8), (-1.8, 1.8))
    pen.fill(ax, [-0.45j, 10 - 0.45j, 10 + 0.45j, 0.45j], "#f6f1e1", edgecolor=GREY)
    for minute in range(61):
        tick_end = 0.12j if minute % 10 == 0 else 0.3j
        pen.line(ax, [minute / 6 + 0.45j, minute / 6 + tick_end], INK, 1)
    for tenth in range(11):
        pen.line(ax, [tenth - 0.45j, tenth - 0.15j], INK, 1)
        pen.label(ax, tenth - 0.68j, f"{43 + tenth / 10:.1f}°", GREY, fontsize=10)
    for minute in range(0, 61, 10):
        degrees, rest = divmod(43 * 60 + minute, 60)
        pen.label(ax, minute / 6 + 0.68j, f"{degrees}°{rest:02}′", GREY, fontsize=10)
    return canvas


def two_rulers(minutes: int) -> Picture:
    canvas = _two_rulers()
    ax = canvas.axes[0]
    # The ruler is ten units long, so a unit is six miles.
    right = minutes / 6
    wrong = minutes / 10
    miles_short = 6 * (right - wrong)

    pen.line(ax, [right - 0.5j, right + 0.5j], BLUE, 3)
    pen.dot(ax, right + 0.98j, BLUE, "v", 10)
    text = f"43°{minutes:02}′ is {43 + minutes / 60:.3f}°"
    pen.label(ax, np.clip(right, 1.2, 8.8) + 1.4j, text, BLUE, fontsize=13)

    pen.line(ax, [wrong - 0.5j, wrong + 0.5j], RED, 2.5, ":")
    pen.dot(ax, wrong - 0.98j, RED, "^", 10)
    text = f"typed as 43.{minutes:02}: {miles_short:.1f} miles short"
    pen.label(ax, np.clip(wrong, 2.2, 8) - 1.4j, text, RED, fontsize=13)
    return canvas.picture("One degree divided into sixtieths and into tenths")


def _rectangle(ax: Axes, lower_left: complex, upper_right: complex, colour: str, text: str) -> None:
    lower_right = complex(upper_right.real, lower_left.imag)
    upper_left = complex(lower_left.real, upper_right.imag)
    pen.fill(ax, [lower_left, lower_right, upper_right, upper_left], colour, edgecolor=GREY)
    pen.label(ax, (lower_left + upper_right) / 2, text)


def distance_as_area() -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-1.5, 9.2), (-0.75, 3.6))
    sheet = run_by_table(36.7, 41.4).worksheet
    for_a_tenth_of_a_knot = sheet["for_knots"].value / 7
    for_a_tenth_of_a_minute = sheet["for_minutes"].value / 4
    _rectangle(ax, 0j, 6 + 2.5j, SEA, f"the entry: {sheet['entry'].text}")
    _rectangle(ax, 2.5j, 6 + 3.3j, "#fbe6d0", f"7 × {for_a_tenth_of_a_knot:.3f} M")
    _rectangle(ax, 6 + 0j, 7.1 + 2.5j, "#d7eee8", f"4 ×\n{for_a_tenth_of_a_minute:.3f} M")
    _rectangle(ax, 6 + 2.5j, 7.1 + 3.3j, "#eeeeee", "left out")
    pen.label(ax, 3 + 0j, "41 min", INK, 270)
    pen.label(ax, 6.55 + 0j, "0.4 min", GREEN, 270)
    pen.label(ax, 1.25j, "36 kn", INK, 180)
    pen.label(ax, 2.9j, "0.7 kn", ORANGE, 180)
    pen.note(ax, 7.4 + 1.4j, "not to scale", GREY)
    return canvas.picture("Distance as the area of a rectangle of speed and time, with two thin strips for the tenths")


def interpolation() -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.sketch((-1.2, 9.5), (-0.6, 3.4))
    first = 1 + 1j
    second = 7 + 3j
    wanted = first + 0.4 * (second - first)
    pen.arrow(ax, [0, 8], GREY, 1)
    pen.arrow(ax, [0, 3.3j], GREY, 1)
    pen.label(ax, 8, "argument", GREY, 0)
    pen.label(ax, 3.3j, "entry", GREY, 0)
    pen.line(ax, [first, second], BLUE, 2)
    for point, index, colour in ((first, "₁", BLUE), (second, "₂", BLUE), (wanted, "", RED)):
        pen.line(ax, [point.real, point, 1j * point.imag], colour, 1, ":")
        pen.dot(ax, point, colour)
        pen.label(ax, point.real, f"x{index}", colour, 270, fontsize=13)
        pen.label(ax, 1j * point.imag, f"y{index}", colour, 180, fontsize=13)
    corner = complex(wanted.real, first.imag)
    pen.line(ax, [first, corner], GREY, 1)
    pen.line(ax, [corner, wanted], GREEN, 3)
    pen.label(ax, (corner + wanted) / 2, "the step that you add to y₁", GREEN, 0)
    return canvas.picture("Interpolation follows a straight line from one entry of a table to the next")


class _Curve(NamedTuple):
    """A table's entries, against a part of its first argument."""

    number: int
    held: tuple[float, ...]
    """What its other arguments are held at."""
    low: float
    high: float
    across: str
    up: str

    def at(self, arguments: Array) -> Array:
        return np.abs(table(self.number).value(arguments, *self.held))


CURVES = {
    "distance run at 36 kn (table 1)": _Curve(1, (36,), 0, 32, "minutes", "miles"),
    "refraction of starlight (table 37)": _Curve(37, (), 0, 16, "degrees of altitude", "minutes of arc"),
    "dip of the horizon (table 31)": _Curve(31, (), 0, 32, "metres above the sea", "minutes of arc"),
}


@backdrop
def _curve(name: str) -> Canvas:
    curve = CURVES[name]
    x = np.linspace(curve.low, curve.high, 300)
    y = curve.at(x)
    canvas = Canvas(8.6, 3.7)
    ax = canvas.graph(curve.across, curve.up, (curve.low, curve.high), (0, 1.1 * y.max()))
    ax.plot(x, y, color=INK, linewidth=2.2)
    return canvas


def chords(name: str, rows: int) -> Picture:
    """A table's curve with the straight lines that interpolation puts in its place."""
    canvas = _curve(name)
    ax = canvas.axes[0]
    curve = CURVES[name]
    printed = np.linspace(curve.low, curve.high, rows + 1)
    entries = curve.at(printed)
    pen.line(ax, printed + 1j * entries, BLUE, 1.5, "--", marker="o", markersize=6)

    x = np.linspace(curve.low, curve.high, 1601)
    true = curve.at(x)
    interpolated = np.interp(x, printed, entries)
    misses = np.abs(interpolated - true)
    worst = np.argmax(misses)
    pen.line(ax, [complex(x[worst], true[worst]), complex(x[worst], interpolated[worst])], RED, 3)

    # The text goes under a curve that rises, and over one that falls.
    share_of_height = 0.3 if true[-1] > true[0] else 0.9
    gap = (curve.high - curve.low) / rows
    text = f"The rows are {gap:g} apart.\nLargest error: {misses[worst]:.2f} {curve.up}"
    pen.note(ax, complex(0.56 * curve.high, share_of_height * true.max()), text, RED, fontsize=13)
    return canvas.picture("Straight lines between a table's entries, against the true curve")

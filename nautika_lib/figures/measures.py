"""Chapter 01: position, minutes against decimals, and interpolation."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.figures.globe import Globe
from nautika_lib.tables.catalogue import table


def latitude_and_longitude() -> Picture:
    canvas = Canvas(8.6, 4.3)
    ax = canvas.sketch((-1.5, 2.7), (-1.05, 1.1))
    globe, ship = Globe(ax, (18, 14), SEA), (42, 58)
    globe.circle((90, 0), 90, GREY, 1.2)
    globe.circle((90, 0), 90 - ship[0], GREY, 0.8, behind=False)
    for lon in (0, ship[1]):
        globe.curve(np.linspace(-90, 90, 91), lon, GREY, 1.2, behind=False)
    for point in ((0, 0), (0, ship[1]), ship):
        pen.line(ax, [0, globe.at(point)], INK, 1, ":")
    globe.arc((0, 0), (0, ship[1]), BLUE, 3)
    globe.arc((0, ship[1]), ship, RED, 3)
    pen.line(ax, 0.35 * globe.project(np.linspace(0, ship[0], 20), ship[1])[0], RED)
    pen.line(ax, 0.45 * globe.project(0, np.linspace(0, ship[1], 20))[0], BLUE)
    pen.label(ax, 0.43 * globe.at((ship[0] / 2, ship[1])), "φ", RED, fontsize=13)
    pen.label(ax, 0.7 * globe.at((0, ship[1] / 2.4)), "λ", BLUE, fontsize=13)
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
        pen.line(ax, [minute / 6 + 0.45j, minute / 6 + (0.3j if minute % 10 else 0.12j)], INK, 1)
    for tenth in range(11):
        pen.line(ax, [tenth - 0.45j, tenth - 0.15j], INK, 1)
        pen.label(ax, tenth - 0.68j, f"{43 + tenth / 10:.1f}°", GREY, fontsize=10)
    for minute in range(0, 61, 10):
        pen.label(ax, minute / 6 + 0.68j, f"43°{minute:02}′" if minute < 60 else "44°00′", GREY, fontsize=10)
    return canvas


def two_rulers(minutes: int) -> Picture:
    canvas = _two_rulers()
    ax, right, wrong = canvas.axes[0], minutes / 6, minutes / 10
    pen.line(ax, [right - 0.5j, right + 0.5j], BLUE, 3)
    pen.dot(ax, right + 0.98j, BLUE, "v", 10)
    pen.label(ax, np.clip(right, 1.2, 8.8) + 1.4j, f"43°{minutes:02}′ is {43 + minutes / 60:.3f}°", BLUE, fontsize=13)
    pen.line(ax, [wrong - 0.5j, wrong + 0.5j], RED, 2.5, ":")
    pen.dot(ax, wrong - 0.98j, RED, "^", 10)
    pen.label(
        ax,
        np.clip(wrong, 2.2, 8) - 1.4j,
        f"keyed as 43.{minutes:02}: {0.4 * minutes:.1f} miles short",
        RED,
        fontsize=13,
    )
    return canvas.picture("One degree divided into sixtieths and into tenths")


def distance_as_area() -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-1.5, 9.2), (-0.75, 3.6))
    for left, bottom, right, top, colour, text in (
        (0, 0, 6, 2.5, SEA, "the entry: 24.6 M"), (0, 2.5, 6, 3.3, "#fbe6d0", "7 × 0.068 M"),
        (6, 0, 7.1, 2.5, "#d7eee8", "4 ×\n0.060 M"), (6, 2.5, 7.1, 3.3, "#eeeeee", "left out"),
    ):  # fmt: skip
        pen.fill(
            ax,
            [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)],
            colour,
            edgecolor=GREY,
        )
        pen.label(ax, complex(left + right, bottom + top) / 2, text)
    for at, text, colour, toward in (
        (3, "41 min", INK, 270),
        (6.55, "0.4 min", GREEN, 270),
        (1.25j, "36 kn", INK, 180),
        (2.9j, "0.7 kn", ORANGE, 180),
    ):
        pen.label(ax, complex(at), text, colour, toward)
    pen.note(ax, 7.4 + 1.4j, "not to scale", GREY)
    return canvas.picture("Distance as the area of a rectangle of speed and time, with two thin strips for the tenths")


# Which table, what its other argument is held at, and the part of its first argument that is shown.
CURVES = {
    "distance run at 36 kn (table 1)": (1, (36,), 0, 32, "minutes", "miles"),
    "refraction of starlight (table 37)": (37, (), 0, 16, "degrees of altitude", "minutes of arc"),
    "dip of the horizon (table 31)": (31, (), 0, 32, "metres above the sea", "minutes of arc"),
}


@backdrop
def _curve(name: str) -> Canvas:
    number, held, low, high, across, up = CURVES[name]
    x = np.linspace(low, high, 300)
    y = np.abs(table(number).value(x, *held))
    canvas = Canvas(8.6, 3.7)
    canvas.graph(across, up, (low, high), (0, 1.1 * y.max())).plot(x, y, color=INK, linewidth=2.2)
    return canvas


def chords(name: str, rows: int) -> Picture:
    """A table's curve with the straight lines that interpolation puts in its place."""
    canvas, (number, held, low, high, _, up) = _curve(name), CURVES[name]
    ax, printed, x = canvas.axes[0], np.linspace(low, high, rows + 1), np.linspace(low, high, 1601)
    entries, true = (np.abs(table(number).value(each, *held)) for each in (printed, x))
    misses = np.interp(x, printed, entries) - true
    worst = int(np.argmax(np.abs(misses)))
    pen.line(ax, printed + 1j * entries, BLUE, 1.5, "--", marker="o", markersize=6)
    pen.line(ax, x[worst] + 1j * (true[worst] + np.array([0, misses[worst]])), RED, 3)
    text = f"A row every {(high - low) / rows:g}.\nWorst error: {abs(misses[worst]):.2f} {up}"
    pen.note(ax, complex(0.56 * high, (0.3 if true[-1] > true[0] else 0.9) * true.max()), text, RED, fontsize=13)
    return canvas.picture("Straight lines between a table's entries, against the true curve")

"""Chapter 12: what stands between the sextant's reading and the true altitude."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.celestial import corrections
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, SKY, Canvas, Picture, backdrop
from nautika_lib.notation.numbers import format_number
from nautika_lib.spherical import arccos, arcsin, tan
from nautika_lib.worksheet import Worksheet


def _earth(ax: Axes, radius: float) -> None:
    """A circle of sea about the origin."""
    pen.fill(ax, pen.polar(np.linspace(0, 360, 721), radius), SEA, edgecolor=BLUE, linewidth=1.5)


def three_altitudes() -> Picture:
    canvas = Canvas(8.6, 4.2)
    ax = canvas.sketch((-0.5, 7.7), (9.0, 13.0))
    eye, dip = 10.25j, arccos(10 / 10.25)
    _earth(ax, 10)
    pen.line(ax, [10j, eye], INK, 3)
    pen.dot(ax, eye)
    pen.label(ax, eye, "eye", INK, 120)
    pen.line(ax, [eye, eye + 5.6], GREY, 1.2, "--")
    pen.label(ax, eye + 5.6, "true horizontal", GREY, 0)
    pen.line(ax, [eye, eye + pen.polar(-dip, 4.6)], BLUE, 1.5)
    pen.label(ax, eye + pen.polar(-dip, 4.6), "to the sea horizon", BLUE, 0)
    for altitude, text, colour, style, face in (
        (26, "where it is seen", ORANGE, "-", "white"),
        (17, "where it is", GREEN, "--", GREEN),
    ):
        tip = eye + pen.polar(altitude, 5.6)
        pen.line(ax, [eye, tip], colour, 1.5, style)
        pen.dot(ax, tip, colour, "*", 19, markerfacecolor=face)
        pen.label(ax, tip + 0.1, text, colour, 0)
    for start, end, radius, text, colour, at in (
        (-dip, 26, 1.5, "Vi", INK, 8), (0, 26, 2.6, "Va", ORANGE, 8), (0, 17, 3.7, "Vp", GREEN, 8),
        (0, -dip, 3.2, "dep", BLUE, -dip / 2), (26, 17, 4.7, "ρ", RED, 21.5),
    ):  # fmt: skip
        pen.angle(ax, eye, start, end, radius, "", colour, head=True)
        pen.label(ax, eye + pen.polar(at, radius), text, colour, at, fontsize=13)
    return canvas.picture("Measured, apparent and true altitude of a star, with dip and refraction much enlarged")


def dip_triangle() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.3, 1.75), (-0.1, 1.32))
    eye, dip = 1.2j, arccos(1 / 1.2)
    horizon = pen.polar(90 - dip)
    _earth(ax, 1)
    pen.line(ax, [horizon, 0, 1j], INK)
    pen.line(ax, [1j, eye], RED, 3)
    pen.line(ax, [eye, eye + 1.15], GREY, 1.2, "--")
    pen.line(ax, [eye, eye + pen.polar(-dip, 1.15)], BLUE)
    pen.right_angle(ax, horizon, 180 - dip, 0.06)
    pen.angle(ax, eye, -dip, 0, 0.42, "θ", BLUE)
    pen.angle(ax, 0, 90 - dip, 90, 0.3, "θ", BLUE)
    pen.dot(ax, [0, eye, horizon])
    for at, text, toward in ((0, "C, the Earth's centre", 0), (eye, "E, the eye", 160), (horizon, "H, the sea horizon", 15),
                             (0.5j, "R", 180), (horizon / 2, "R", -30), (eye + 1.15, "horizontal", 0)):  # fmt: skip
        pen.label(ax, complex(at), text, INK, toward)
    pen.label(ax, 1.09j, "h", RED, 180)
    return canvas.picture("The right triangle of the Earth's centre, the eye and the sea horizon")


def shore_dip(eye_m: float) -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.graph("distance of the shore, M", "dip, minutes of arc", (0, 10), (0, 40))
    distance, sea = np.linspace(0.3, 10, 200), corrections.dip_arcmin(eye_m)
    ax.plot(distance, corrections.shore_dip_arcmin(eye_m, distance), color=RED, linewidth=2.2)
    ax.axhline(sea, color=BLUE, linestyle="--")
    pen.label(ax, complex(0.2, sea), f"open sea, eye {eye_m:g} m: {sea:.1f}′", BLUE, -45)
    for shore in (1, 2, 4):
        at = complex(shore, corrections.shore_dip_arcmin(eye_m, shore))
        pen.dot(ax, at, RED)
        pen.label(ax, at, f"{shore} M: {at.imag:.1f}′", RED, 45)
    return canvas.picture("The dip of a shore horizon against its distance")


def bent_ray() -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-1.6, 5.6), (-0.25, 2.7))
    top, true, seen = 1.3, 58, 42
    entry = complex(top * tan(seen), top)
    pen.fill(ax, [-2, 6, 6 + top * 1j, -2 + top * 1j], SKY, alpha=0.22)
    pen.line(ax, [-2, 6], BLUE, 2.5)
    pen.line(ax, [entry - 1.0j, entry + 1.2j], GREY, 1, "--")
    pen.line(ax, [0, 1.1j], GREY, 1, "--")
    pen.line(ax, [0, entry, entry + pen.compass(true, 2.0)], GREEN, 2)
    pen.line(ax, [entry, entry + pen.compass(seen, 1.6)], ORANGE, 1.5, "--")
    for bearing, length, text, colour, face in (
        (true, 2.0, "where it is", GREEN, GREEN),
        (seen, 1.6, "where it is seen", ORANGE, "white"),
    ):
        pen.dot(ax, entry + pen.compass(bearing, length), colour, "*", 18, markerfacecolor=face)
        pen.label(ax, entry + pen.compass(bearing, length) + 0.08 + 0.07j * (bearing == seen), text, colour, 0)
    pen.angle(ax, entry, 90 - seen, 90, 0.55, "z", ORANGE)
    pen.angle(ax, entry, 90 - true, 90 - seen, 1.0, "ρ", RED)
    pen.angle(ax, entry, 270 - seen, 270, 0.45, "z", ORANGE)
    pen.angle(ax, 0, 0, 90 - seen, 0.45, "Va", INK)
    pen.dot(ax, 0)
    pen.label(ax, 0j, "eye", INK, 135)
    pen.label(ax, 4.3 + 0.65j, "air: n = 1.000283")
    pen.label(ax, 4.3 + 1.6j, "empty space: n = 1")
    return canvas.picture("A ray bent downward where it enters a flat layer of air")


@backdrop
def _refraction_axes() -> Canvas:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.graph("apparent altitude Va, degrees", "refraction, minutes of arc", (0, 20), (0, 50))
    altitude = np.linspace(0, 20, 300)
    ax.plot(altitude[1:], 0.973 / tan(altitude[1:]), color=GREY, linestyle=":", label="flat air, 0.97′ cot Va")
    ax.plot(altitude, corrections.mean_refraction_arcmin(altitude), color=BLUE, linestyle="--", label="table 37")
    ax.plot([], [], color=RED, linewidth=2.2, label="with table 38")
    ax.set_xticks(range(0, 21, 2))
    ax.legend(loc="upper right", frameon=False, fontsize=11)
    return canvas


def refraction_in_weather(altitude: float, temperature_c: float, pressure_hpa: float) -> Picture:
    canvas, altitudes = _refraction_axes(), np.append(np.linspace(0, 20, 200), altitude)
    ax, mean = canvas.axes[0], corrections.mean_refraction_arcmin(altitudes)
    change = corrections.temperature_correction_arcmin(mean, temperature_c)
    change += corrections.pressure_correction_arcmin(mean, pressure_hpa)
    pen.line(ax, (altitudes + 1j * (mean + change))[:-1], RED, 2.2)
    pen.dot(ax, complex(altitude, mean[-1] + change[-1]), RED, size=9)
    text = (
        f"At {altitude:g}°: mean refraction {mean[-1]:.1f}′\nthis weather adds {format_number(change[-1], plus=True)}′"
    )
    pen.note(ax, 5 + 33j, text, fontsize=13)
    return canvas.picture("Refraction against altitude, in standard air and in the weather chosen")


def parallax_triangle() -> Picture:
    canvas = Canvas(8.6, 4.1)
    ax = canvas.sketch((-1.1, 4.5), (-0.22, 2.45))
    eye, moon, radius = 1j, pen.polar(33, 3.7), 0.26
    seen, true = pen.direction(moon - eye), pen.direction(moon)
    half = arcsin(radius / abs(moon - eye))
    _earth(ax, 1)
    pen.fill(ax, moon + pen.polar(np.linspace(0, 360, 91), radius), "#f5edc8", edgecolor=ORANGE)
    pen.line(ax, [moon, 0, eye], INK)
    pen.line(ax, [eye, moon], RED)
    pen.line(ax, [eye, eye + pen.polar(seen - half, 3.9)], PURPLE, 1.2, "-.")
    pen.label(ax, eye + pen.polar(seen - half, 3.9), "lower\nlimb", PURPLE, 0)
    pen.angle(ax, eye, seen - half, seen, 3.72, "r", PURPLE)
    pen.line(ax, [moon, eye + pen.polar(seen, 3.9)], RED, 1)
    pen.line(ax, [eye, eye + 1.25], GREY, 1.2, "--")
    pen.line(ax, [0, 2.2], GREY, 1.2, "--")
    pen.angle(ax, eye, 0, seen, 0.95, "", RED)
    pen.label(ax, eye + pen.polar(6.5, 0.95), "V", RED, 0)
    pen.angle(ax, 0, 0, true, 0.55, "Vp", GREEN)
    pen.angle(ax, moon, 180 + seen, 180 + true, 0.55, "", BLUE)
    pen.label(ax, moon + pen.polar(180 + (seen + true) / 2, 0.76), "πv", BLUE)
    pen.dot(ax, [0, eye, moon])
    for at, text, toward in (
        (0, "C", 180),
        (eye, "E", 110),
        (moon + 0.24j, "M, the Moon", 90),
        (0.5j, "R", 180),
        (moon * 0.45, "D", -55),
    ):
        pen.label(ax, complex(at), text, INK, toward)
    pen.note(ax, 2.3 + 0.08j, "both dashed lines are horizontal", GREY)
    return canvas.picture("The Moon seen from the Earth's surface and from its centre")


_STEPS = {"dep": "dip", "rho": "refraction", "r": "semidiameter", "parallax": "parallax"}


@backdrop
def _ladder_axes(low: float, high: float) -> Canvas:
    canvas = Canvas(8.6, 3.4)
    ax = canvas.graph("minutes of arc from the measured altitude Vi", "", (low, high), (4.6, -0.6), left=0.06)
    ax.set_yticks(range(5), [*_STEPS.values(), "all together"], fontsize=11)
    ax.grid(axis="y", visible=False)
    ax.axvline(0, color=INK, linewidth=1)
    return canvas


def corrections_ladder(sheet: Worksheet, moon: bool) -> Picture:
    """A worksheet's corrections laid end to end."""
    canvas = _ladder_axes(-45, 90 if moon else 25)
    ax, reached = canvas.axes[0], 0.0

    def bar(row: int, start: float, size: float, colour: str, text: str) -> None:
        pen.fill(
            ax,
            [complex(start + x, row + y) for x, y in ((0, -0.3), (size, -0.3), (size, 0.3), (0, 0.3))],
            colour,
            zorder=2,
        )
        pen.label(ax, complex(max(start, start + size, 0), row), text, colour, 0, boxed=True, fontsize=12)

    for row, key in enumerate(_STEPS):
        size = sheet[key].value if key in sheet else 0.0
        bar(
            row, reached, size, BLUE if size > 0 else RED if size else GREY, sheet[key].text if key in sheet else "none"
        )
        reached += size
    pen.note(ax, -44 + 2.7j, f"{sheet.title}\nVi {sheet['Vi'].text}\neye {sheet['eye'].text}", GREY)
    bar(4, 0, reached, INK, f"{format_number(reached, plus=True)}′")
    return canvas.picture("Dip, refraction, semidiameter and parallax laid end to end")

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
    eye = 10.25j
    dip = arccos(10 / 10.25)
    _earth(ax, 10)
    pen.line(ax, [10j, eye], INK, 3)
    pen.dot(ax, eye)
    pen.label(ax, eye, "eye", INK, 120)
    pen.line(ax, [eye, eye + 5.6], GREY, 1.2, "--")
    pen.label(ax, eye + 5.6, "horizontal", GREY, 0)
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
    eye = 1.2j
    dip = arccos(1 / 1.2)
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
    pen.label(ax, 0j, "C, the Earth's centre", INK, 0)
    pen.label(ax, eye, "E, the eye", INK, 160)
    pen.label(ax, horizon, "H, the sea horizon", INK, 15)
    pen.label(ax, 0.5j, "R", INK, 180)
    pen.label(ax, horizon / 2, "R", INK, -30)
    pen.label(ax, eye + 1.15, "horizontal", INK, 0)
    pen.label(ax, 1.09j, "h", RED, 180)
    return canvas.picture("The right triangle of the Earth's centre, the eye and the sea horizon")


def shore_dip(eye_m: float) -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.graph("distance of the shore, M", "dip, minutes of arc", (0, 10), (0, 40))
    distance = np.linspace(0.3, 10, 200)
    sea = corrections.dip_arcmin(eye_m)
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
    top = 1.3
    true, seen = 58, 42
    entry = complex(top * tan(seen), top)
    pen.fill(ax, [-2, 6, 6 + top * 1j, -2 + top * 1j], SKY, alpha=0.22)
    pen.line(ax, [-2, 6], BLUE, 2.5)
    pen.line(ax, [entry - 1.0j, entry + 1.2j], GREY, 1, "--")
    pen.line(ax, [0, 1.1j], GREY, 1, "--")
    pen.line(ax, [0, entry, entry + pen.compass(true, 2.0)], GREEN, 2)
    pen.line(ax, [entry, entry + pen.compass(seen, 1.6)], ORANGE, 1.5, "--")
    true_star = entry + pen.compass(true, 2.0)
    pen.dot(ax, true_star, GREEN, "*", 18, markerfacecolor=GREEN)
    pen.label(ax, true_star + 0.08, "where it is", GREEN, 0)
    seen_star = entry + pen.compass(seen, 1.6)
    pen.dot(ax, seen_star, ORANGE, "*", 18, markerfacecolor="white")
    pen.label(ax, seen_star + 0.08 + 0.07j, "where it is seen", ORANGE, 0)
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
    canvas = _refraction_axes()
    ax = canvas.axes[0]
    # The curve's altitudes, and last of all the one that was chosen.
    altitudes = np.append(np.linspace(0, 20, 200), altitude)
    mean = corrections.mean_refraction_arcmin(altitudes)
    for_temperature = corrections.temperature_correction_arcmin(mean, temperature_c)
    for_pressure = corrections.pressure_correction_arcmin(mean, pressure_hpa)
    change = np.add(for_temperature, for_pressure)
    points = altitudes + 1j * (mean + change)
    pen.line(ax, points[:-1], RED, 2.2)
    pen.dot(ax, points[-1], RED, size=9)
    added = format_number(change[-1], plus=True)
    text = f"At {altitude:g}°: mean refraction {mean[-1]:.1f}′\nthis weather adds {added}′"
    pen.note(ax, 5 + 33j, text, fontsize=13)
    return canvas.picture("Refraction against altitude, in standard air and in the weather chosen")


def parallax_triangle() -> Picture:
    canvas = Canvas(8.6, 4.1)
    ax = canvas.sketch((-1.1, 4.5), (-0.22, 2.45))
    eye = 1j
    moon = pen.polar(33, 3.7)
    radius = 0.26
    seen = pen.direction(moon - eye)
    true = pen.direction(moon)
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


def _colour_of(correction: float) -> str:
    if correction == 0:
        return GREY
    return BLUE if correction > 0 else RED


def _bar(ax: Axes, row: int, start: float, size: float, colour: str, text: str) -> None:
    end = start + size
    top, bottom = row - 0.3, row + 0.3
    corners = [complex(start, top), complex(end, top), complex(end, bottom), complex(start, bottom)]
    pen.fill(ax, corners, colour, zorder=2)
    pen.label(ax, complex(max(start, end, 0), row), text, colour, 0, boxed=True, fontsize=12)


def corrections_ladder(sheet: Worksheet, moon: bool) -> Picture:
    """A worksheet's corrections laid end to end."""
    canvas = _ladder_axes(-45, 90 if moon else 25)
    ax = canvas.axes[0]
    reached = 0.0
    for row, key in enumerate(_STEPS):
        if key not in sheet:
            _bar(ax, row, reached, 0.0, GREY, "none")
            continue
        size = sheet[key].value
        _bar(ax, row, reached, size, _colour_of(size), sheet[key].text)
        reached += size
    pen.note(ax, -44 + 2.7j, f"{sheet.title}\nVi {sheet['Vi'].text}\neye {sheet['eye'].text}", GREY)
    _bar(ax, len(_STEPS), 0, reached, INK, f"{format_number(reached, plus=True)}′")
    return canvas.picture("Dip, refraction, semidiameter and parallax laid end to end")

"""Chapter 04: two bearings of one light."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, Canvas, Picture, backdrop, sketch_pad
from nautika_lib.terrestrial.bearings import distance_off, second_distance_factor


def _light(ax: Axes, at: complex) -> None:
    pen.dot(ax, at, ORANGE, "*", 20, markeredgecolor=INK, markeredgewidth=0.6)


def two_bearings(first: float, second: float) -> Picture:
    worked = distance_off(first, second, 5)
    canvas, light = sketch_pad((-1.2, 11.2), (-0.95, 4.4), 3.7), 5 + pen.polar(second, worked.distance_nm)
    # Shrunk or enlarged to fill the paper; the figures at the side carry the scale.
    left = min(light.real, 0)
    scale = min(3.8 / light.imag, 7.6 / (max(light.real, 5) - left))
    ax, (a, b, c, foot) = canvas.axes[0], (np.array([0, 5, light, light.real]) - left) * scale
    pen.arrow(ax, [-0.9, 8.2], GREY, 1.2)
    pen.line(ax, [a, b], BLUE, 3)
    pen.line(ax, [a, c], INK, 1.2)
    pen.line(ax, [b, c], RED, 2.4)
    pen.line(ax, [foot, c], GREEN, 2, "--")
    pen.right_angle(ax, foot, 0 if second < 90 else 90, 0.2)
    pen.angle(ax, a, 0, first, 0.6, "L₁")
    pen.angle(ax, b, 0, second, 0.45, "L₂")
    pen.dot(ax, [a, b])
    _light(ax, c)
    for at, text, colour, toward in (
        (a, "A", INK, 270), (b, "B", INK, 270), ((a + b) / 2, "D", BLUE, 270),
        (0.6 * b + 0.4 * c, "d", RED, second + 90 * np.sign(90.5 - second)),
        ((foot + c) / 2, "d⊥", GREEN, 0 if second <= 90 else 180),
    ):  # fmt: skip
        pen.label(ax, complex(at), text, colour, toward, fontsize=12)
    for row, (text, colour) in enumerate(
        ((f"D = {5:.2f} M", BLUE), (f"d = {worked.distance_nm:.2f} M", RED), (f"d⊥ = {worked.abeam_nm:.2f} M", GREEN))
    ):
        pen.note(ax, complex(8.8, 3.6 - 0.6 * row), text, colour, fontsize=13)
    return canvas.picture("The triangle of two bearings of a light and the run between them")


def sensitivity() -> Picture:
    canvas, turn = Canvas(8.6, 3.2), np.linspace(4, 90, 200)
    ax = canvas.graph("change of bearing L₂ − L₁, degrees", "error in d, %", (0, 90), (0, 30))
    error = 100 * (second_distance_factor(32, 31 + turn) / second_distance_factor(32, 32 + turn) - 1)
    ax.plot(turn, error, color=RED, linewidth=2.4)
    for each in (5, 10, 30):
        at = complex(each, np.interp(each, turn, error))
        pen.dot(ax, at, RED)
        pen.label(ax, at, f"{each}°: {at.imag:.0f} %", RED, 40)
    pen.note(ax, 42 + 26j, "if the second bearing is read 1° too small", GREY)
    return canvas.picture("The error in the distance from one degree of bearing")


@backdrop
def _coast() -> Canvas:
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-11.5, 7.5), (-7.3, 1.3))
    pen.fill(ax, pen.polar(np.linspace(0, 360, 90), 3), RED, alpha=0.1)
    pen.circle(ax, 0, 3, RED, 1, ":")
    pen.label(ax, 1.6 + 0.5j, "rocks", RED)
    _light(ax, 0)
    return canvas


def in_a_current(along_kn: float, toward_kn: float) -> Picture:
    """A ship at 10 kn sees the light at 32° and, half an hour later, at 62°, whatever the current."""
    canvas, first, second = _coast(), pen.polar(32), pen.polar(62)
    ax = canvas.axes[0]
    results = []
    for run, colour, style in ((5 + 0j, GREY, "--"), (5 + complex(along_kn, toward_kn) / 2, BLUE, "-")):
        at_second = -second * (run / first).imag / -(second / first).imag
        passing = abs((at_second / run).imag) * abs(run)
        pen.arrow(ax, [at_second - run, at_second + run * 0.75], colour, 2, style)
        pen.dot(ax, [at_second - run, at_second], colour)
        results.append(passing)
    for bearing in (first, second):
        pen.line(ax, [0, -14 * bearing], INK, 0.8)
    pen.note(ax, 3.3 - 0.4j, f"Worked out\n(dashed):\nwill pass {results[0]:.1f} M off", GREY, fontsize=12)
    pen.note(ax, 3.3 - 2.6j, f"In truth:\nwill pass {results[1]:.1f} M off", BLUE, fontsize=12)
    return canvas.picture("The same two bearings in a current: the track worked out, and the true one")


def cross_bearings() -> Picture:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.sketch((-8, 10), (-1.5, 6.4))
    lights = {338: pen.compass(338, 6), 64: pen.compass(64, 6.5)}
    pen.line(ax, list(lights.values()), GREY, 1.2, ":")
    pen.label(ax, sum(lights.values()) / 2, "the base line, from the chart", GREY, 60)
    for (bearing, light), colour, side in zip(lights.items(), (BLUE, GREEN), (200, -30), strict=True):
        pen.arrow(ax, [0.96 * light, -0.2 * light], colour, 2)
        pen.label(
            ax, 0.55 * light, f"it bears {bearing:03}°,\nso rule {(bearing + 180) % 360:03}° from it", colour, side
        )
        _light(ax, light)
    pen.angle(ax, 0, 90 - 64, 90 + 22, 0.9, "86°", RED)
    pen.dot(ax, 0j, INK, size=11, markerfacecolor="none", markeredgewidth=1.6)
    pen.label(ax, -0.3 + 0.15j, "the fix", INK, 170)
    return canvas.picture("Bearings of two lights, ruled back from each, cross at the ship")

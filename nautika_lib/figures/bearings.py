"""Chapter 04: two bearings of one light."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PURPLE,
    RED,
    Canvas,
    Picture,
    backdrop,
    sketch_pad,
)
from nautika_lib.terrestrial.bearings import distance_off, second_distance_factor

_RUN_NM = 5
# The night off Palagruža: the two angles on the bow, half an hour apart.
_FIRST, _SECOND = 32, 62
_HOURS = 0.5


def _light(ax: Axes, at: complex) -> None:
    pen.dot(ax, at, ORANGE, "*", 20, markeredgecolor=INK, markeredgewidth=0.6)


def two_bearings(first: float, second: float) -> Picture:
    worked = distance_off(first, second, _RUN_NM)
    canvas = sketch_pad((-1.2, 11.2), (-0.95, 4.4), 3.7)
    ax = canvas.axes[0]
    light = complex(_RUN_NM + float(worked.to_run_nm), float(worked.abeam_nm))

    # Shrunk or enlarged to fill the paper; the figures at the side carry the scale.
    left = min(light.real, 0)
    right = max(light.real, _RUN_NM)
    scale = min(3.8 / light.imag, 7.6 / (right - left))
    a = -left * scale
    b = a + _RUN_NM * scale
    c = a + light * scale
    foot = c.real

    pen.arrow(ax, [-0.9, 8.2], GREY, 1.2)
    pen.line(ax, [a, b], BLUE, 3)
    pen.line(ax, [a, c], INK, 1.2)
    pen.line(ax, [b, c], RED, 2.4)
    pen.line(ax, [foot, c], GREEN, 2, "--")
    pen.right_angle(ax, foot, 0 if second < 90 else 90, 0.2)
    pen.angle(ax, a, 0, first, 0.6, "L₁")
    pen.angle(ax, b, 0, second, 0.45, "L₂")
    pen.angle(ax, c, 180 + first, 180 + second, 0.7, "", PURPLE)
    pen.label(ax, c + 0.15j, "light", INK, 20)
    pen.label(ax, c + pen.polar(180 + first, 0.6), "L₂ − L₁", PURPLE, first + 110, fontsize=12)
    pen.dot(ax, [a, b])
    _light(ax, c)

    # d and d⊥ are named on their outer sides, which change over at the beam.
    if second <= 90:
        beside_d = second + 90
        beside_abeam = 0
    else:
        beside_d = second - 90
        beside_abeam = 180
    pen.label(ax, a, "A", INK, 270, fontsize=12)
    pen.label(ax, b, "B", INK, 270, fontsize=12)
    pen.label(ax, (a + b) / 2, "D", BLUE, 270, fontsize=12)
    pen.label(ax, 0.6 * b + 0.4 * c, "d", RED, beside_d, fontsize=12)
    pen.label(ax, (foot + c) / 2, "d⊥", GREEN, beside_abeam, fontsize=12)
    pen.note(ax, 8.8 + 3.6j, f"D = {_RUN_NM:.2f} M", BLUE, fontsize=13)
    pen.note(ax, 8.8 + 3.0j, f"d = {worked.distance_nm:.2f} M", RED, fontsize=13)
    pen.note(ax, 8.8 + 2.4j, f"d⊥ = {worked.abeam_nm:.2f} M", GREEN, fontsize=13)
    pen.note(ax, 8.8 + 1.8j, f"L₂ − L₁ = {second - first:g}°", PURPLE, fontsize=13)
    return canvas.picture("The triangle of two bearings of a light and the run between them")


def sensitivity() -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.graph("change of bearing L₂ − L₁, degrees", "error in d, %", (0, 90), (0, 30))
    turn = np.linspace(4, 90, 200)
    true = second_distance_factor(_FIRST, _FIRST + turn)
    misread = second_distance_factor(_FIRST, _FIRST + turn - 1)
    error = 100 * (misread / true - 1)
    ax.plot(turn, error, color=RED, linewidth=2.4)
    for each in (5, 10, 30):
        at = complex(each, np.interp(each, turn, error))
        pen.dot(ax, at, RED)
        pen.label(ax, at, f"{each}°: {at.imag:.0f} %", RED, 40)
    pen.note(ax, 42 + 26j, "if L₂ is measured 1° too small", GREY)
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


def _track(ax: Axes, run: complex, colour: str, style: str) -> float:
    """Draw the track that has this run over the ground between the two bearings. Return how far off it passes."""
    off_the_heading = pen.direction(run)
    worked = distance_off(_FIRST - off_the_heading, _SECOND - off_the_heading, abs(run))
    at_second = -pen.polar(_SECOND, float(worked.distance_nm))
    at_first = at_second - run
    pen.arrow(ax, [at_first, at_second + 0.75 * run], colour, 2, style)
    pen.dot(ax, [at_first, at_second], colour)
    return float(worked.abeam_nm)


def in_a_current(along_kn: float, toward_kn: float) -> Picture:
    """A ship at 10 kn sees the light at 32° and, half an hour later, at 62°, whatever the current."""
    canvas = _coast()
    ax = canvas.axes[0]
    drift = _HOURS * complex(along_kn, toward_kn)
    expected_nm = _track(ax, _RUN_NM, GREY, "--")
    true_nm = _track(ax, _RUN_NM + drift, BLUE, "-")
    for on_the_bow in (_FIRST, _SECOND):
        pen.line(ax, [0, -pen.polar(on_the_bow, 14)], INK, 0.8)
    pen.note(ax, 3.3 - 0.4j, f"Calculated\n(dashed):\nwill pass {expected_nm:.1f} M off", GREY, fontsize=12)
    pen.note(ax, 3.3 - 2.6j, f"In truth:\nwill pass {true_nm:.1f} M off", BLUE, fontsize=12)
    return canvas.picture("The same two bearings in a current: the track worked out, and the true one")


def _ruled_back(ax: Axes, light: complex, bearing: int, colour: str, side: float) -> None:
    pen.arrow(ax, [0.96 * light, -0.2 * light], colour, 2)
    opposite = (bearing + 180) % 360
    pen.label(ax, 0.55 * light, f"bearing {bearing:03}°, so draw\n{opposite:03}° from the light", colour, side)
    _light(ax, light)


def cross_bearings() -> Picture:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.sketch((-8, 10), (-1.5, 6.4))
    left = pen.compass(338, 6)
    right = pen.compass(64, 6.5)
    pen.line(ax, [left, right], GREY, 1.2, ":")
    pen.label(ax, (left + right) / 2, "the base line, from the chart", GREY, 60)
    _ruled_back(ax, left, 338, BLUE, 200)
    _ruled_back(ax, right, 64, GREEN, -30)
    pen.angle(ax, 0, pen.direction(right), pen.direction(left), 0.9, "86°", RED)
    pen.dot(ax, 0j, INK, size=11, markerfacecolor="none", markeredgewidth=1.6)
    pen.label(ax, -0.3 + 0.15j, "the fix", INK, 170)
    return canvas.picture("Bearings of two lights, ruled back from each, cross at the ship")

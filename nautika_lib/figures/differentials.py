"""Chapter 18: corrections for the minutes that were left out."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, ORANGE, PURPLE, RED, Canvas, Picture, backdrop
from nautika_lib.notation.angles import format_angle, parse_angle
from nautika_lib.notation.numbers import Array, Numbers
from nautika_lib.notation.units import CORRECTION
from nautika_lib.reduction import entries
from nautika_lib.reduction.assumed import whole_and_rest
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.spherical import cos

_EXAMPLE_LAT = -15
_EXAMPLE_LHA = 308


def small_step() -> Picture:
    canvas = Canvas(8.6, 3.4)
    ax = canvas.sketch((-1.2, 6.6), (-0.75, 2.35))
    toward = pen.polar(8)
    step = pen.polar(56, 2.2)
    gained = toward * (step / toward).real
    pen.arrow(ax, [0, 5.6 * toward], INK, 1.1, "--")
    pen.dot(ax, 5.8 * toward, ORANGE, "*", 20)
    pen.label(ax, 5.8 * toward - 0.15j, "the body", INK, 270)
    for foot, text, colour, side in ((0j, "altitude V", GREY, 180), (gained, "altitude V + dV", BLUE, 0)):
        pen.line(ax, foot + toward * 1j * np.array([-0.55, 2.05]), colour, 1.2, ":")
        pen.label(ax, foot + toward * 2.0j, text, colour, side)
    pen.arrow(ax, [0, step], RED, 2.2)
    pen.line(ax, [0, gained], BLUE, 3.5)
    pen.right_angle(ax, gained, 98, 0.16)
    pen.angle(ax, 0, 8, 56, 0.55, "θ")
    pen.dot(ax, 0)
    pen.label(ax, 0j, "Z", INK, 200)
    pen.label(ax, step * 0.62, "d", RED, 146, fontsize=13)
    pen.label(ax, gained * 0.42, "d cos θ", BLUE, 278, fontsize=12)
    return canvas.picture("A short step d at an angle θ to the body raises it by d cos θ")


def left_out(*angles: str) -> Picture:
    """Each angle between its two whole degrees, with an arrow from the degree that the table is entered with."""
    canvas = Canvas(8.6, 1.35 * len(angles))
    ax = canvas.sketch((-8, 68), (-12 * len(angles) + 5.5, 5.5))
    for index, text in enumerate(angles):
        angle = parse_angle(text)
        below = np.floor(angle)
        entered, rest_arcmin = whole_and_rest(angle)
        start = -12j * index
        real_at = start + 60 * (angle - below)
        entered_at = start + 60 * (entered - below)
        pen.line(ax, [start, start + 60], GREY, 1.2)
        pen.dot(ax, start + np.arange(0, 61, 10), GREY, "|", 8)
        pen.label(ax, start, f"{below:.0f}°", INK, 180)
        pen.label(ax, start + 60, f"{below + 1:.0f}°", INK, 0)
        pen.dot(ax, [entered_at, real_at], INK)
        pen.label(ax, entered_at, "entered", INK, 270)
        pen.label(ax, real_at, f"real: {format_angle(angle)}", INK, 270)
        pen.arrow(ax, [entered_at + 1.4j, real_at + 1.4j], RED, 2)
        pen.label(ax, (entered_at + real_at) / 2 + 1.4j, f"d = {CORRECTION.write(rest_arcmin)}", RED, 90)
    return canvas.picture("The minutes left out run from the degree entered to the real value")


@backdrop
def _staircase_axes() -> Canvas:
    canvas = Canvas(8.6, 3.7)
    canvas.graph("declination, degrees north", "altitude, degrees", (36, 41), (15.8, 19.6))
    return canvas


def staircase(keys: tuple[str, ...]) -> Picture:
    """The example's altitude as the declination runs on, with only some of the corrections applied."""
    canvas = _staircase_axes()
    ax = canvas.axes[0]
    dec = np.arange(36, 41, 1 / 120)
    worked = reduce_sight(_EXAMPLE_LAT, dec, _EXAMPLE_LHA, "prz").worksheet
    ours = worked["V"].value + sum(worked[key].value for key in keys) / 60
    exact = reduce_sight(_EXAMPLE_LAT, dec, _EXAMPLE_LHA).altitude
    pen.line(ax, dec + 1j * exact, FAINT, 6)
    pen.line(ax, dec + 1j * ours, RED, 1.6)
    pen.note(ax, 38.7 + 19.5j, "thick grey: the true altitude", GREY, fontsize=12)
    terms = " + ".join(("V", *keys))
    worst_arcmin = 60 * np.abs(ours - exact).max()
    pen.note(ax, 38.7 + 19.15j, f"thin red: {terms}\nworst error {worst_arcmin:.1f}′", RED, fontsize=12)
    return canvas.picture("The tabulated altitude is a staircase, which the corrections turn into the true slope")


@backdrop
def _tangent_axes() -> Canvas:
    canvas = Canvas(8.6, 3.7)
    wide = canvas.graph(
        "change of P, degrees", "change of V, degrees", (-6, 6), (-6, 6), right=0.5, title="Curve and tangent"
    )
    wide.axvspan(-0.5, 0.5, color=ORANGE, alpha=0.15)
    near = canvas.graph("dP, minutes", "error, minutes", (-30, 30), (-4, 4), left=0.5, title="Error of the tangent")
    near.axhline(0, color=GREY, linewidth=1)
    return canvas


def tangent(p: float, r_plus_dec: float) -> Picture:
    canvas = _tangent_axes()
    wide, near = canvas.axes
    altitude = entries.perpendicular(p, r_plus_dec)

    def change(step: Array) -> Numbers:
        return entries.perpendicular(p + step, r_plus_dec) - altitude

    def slope(step: Numbers) -> Numbers:
        return -cos(entries.angle_at_top(p + step, r_plus_dec))

    far = np.linspace(-6, 6, 121)
    close = np.linspace(-0.5, 0.5, 41)
    pen.line(wide, far + 1j * change(far), INK, 2.4)
    pen.line(wide, far + 1j * far * slope(0), RED, 1.6, "--")
    pen.note(wide, 0.9 + 5.7j, f"V = {altitude:.1f}°", fontsize=12)
    for share, text, colour, style, top in (
        (0, "slope at the entry (- -)", RED, "--", 3.9),
        (0.5, "slope halfway (—)", GREEN, "-", -2.2),
        (1, "slope at the far end (···)", PURPLE, ":", -3.1),
    ):
        error = 60 * (close * slope(share * close) - change(close))
        pen.line(near, 60 * close + 1j * error, colour, 2, style)
        pen.label(near, complex(0, top), f"{text}: {np.abs(error).max():.2f}′", colour, va="top", boxed=True)
    return canvas.picture("The altitude against P with its tangent, and the error left by the tangent")

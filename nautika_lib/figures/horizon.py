"""Chapter 05: looking over the curve of the sea."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, LAND, ORANGE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.notation.numbers import Array, Numbers, format_number
from nautika_lib.terrestrial.dip import ARCMIN_PER_METRE_AT_A_MILE, shore_dip_arcmin
from nautika_lib.terrestrial.horizon import (
    far_distance_nm,
    hidden_height_m,
    horizon_nm,
    near_distance_nm,
    rising_distance,
)


def horizon_triangle() -> Picture:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((-1.5, 1.6), (-0.08, 1.3))
    touch = 1j
    eye = touch - 0.48
    light = touch + 0.78
    pen.fill(ax, pen.polar(np.linspace(0, 180, 181)), SEA, edgecolor=BLUE, linewidth=1.5)
    pen.line(ax, [0, touch], INK, 1.2)
    pen.right_angle(ax, touch, 180, 0.06)
    for top, name, height, distance, colour, side in (
        (eye, "eye", "Voka", "d₁", RED, 195),
        (light, "light", "Vob", "d₂", GREEN, -15),
    ):
        foot = top / abs(top)
        pen.line(ax, [0, foot], INK, 1.2)
        pen.line(ax, [foot, top], colour, 3.5)
        pen.line(ax, [top, touch], colour, 1.6)
        pen.label(ax, (top + foot) / 2, height, colour, side)
        pen.label(ax, top, name, INK, 90)
        pen.label(ax, (top + touch) / 2, distance, colour, 90, fontsize=13)
    pen.dot(ax, [0, touch, eye, light])
    pen.label(ax, 0.08 + 0.05j, "centre of the Earth", INK, 0)
    pen.label(ax, 0.5j, "R", INK, 0)
    pen.label(ax, 0.45 * eye, "R", INK, 200)
    pen.label(ax, touch + 0.1j, "horizon", INK, 90)
    return canvas.picture("A line of sight that just touches the sea, between an eye and a light")


def _sea(miles: Numbers) -> Array:
    """The sea's surface, dropping away from under the ship."""
    drop_m = hidden_height_m(np.abs(miles), eye_m=0)
    return np.asarray(miles - 1j * drop_m)


@backdrop
def _offing() -> Canvas:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("miles from the ship", "metres above your own sea level", (-1, 36), (-300, 80))
    pen.fill(ax, [*_sea(np.linspace(-1, 36, 100)), 36 - 400j, -1 - 400j], SEA, edgecolor=BLUE, zorder=1)
    return canvas


def dipping_light(distance_nm: float, eye_m: float, light_m: float) -> Picture:
    canvas = _offing()
    ax = canvas.axes[0]
    edge_nm = horizon_nm(eye_m)
    hidden_m = hidden_height_m(distance_nm, eye_m)
    rising_nm = rising_distance(eye_m, light_m).distance_nm

    eye = 1j * eye_m
    touch = complex(_sea(edge_nm))
    end_of_sight = eye + (touch - eye) * 36 / edge_nm
    pen.line(ax, [0, eye], INK, 4)
    pen.line(ax, [eye, end_of_sight], RED, 1.2, "--")
    pen.dot(ax, touch, RED, size=5)

    foot = complex(_sea(distance_nm))
    light = foot + 1j * light_m
    pen.line(ax, [foot, light], GREY, 5, solid_capstyle="butt")
    if hidden_m <= light_m:
        pen.dot(ax, light, ORANGE, "*", 18)
        verdict = "The light is in sight."
    else:
        pen.dot(ax, light, GREY, "*", 18, markerfacecolor="white")
        verdict = "The light is below the horizon."
    sentences = (
        verdict,
        f"The horizon is at {edge_nm:.1f} M. It hides {hidden_m:.0f} m at the light.",
        f"The light rises at {rising_nm:.1f} M.",
    )
    pen.note(ax, 0.5 - 160j, "\n".join(sentences), fontsize=12)
    return canvas.picture("A lighthouse coming over the horizon, with heights much enlarged")


def vertical_angle() -> Picture:
    canvas = Canvas(8.6, 3.4)
    ax = canvas.sketch((-0.9, 9.6), (-1.25, 2.9))
    miles = np.linspace(-1, 10, 60)
    eye = 0.7j
    foot = 7.4 - 0.55j
    summit = 7.75 + 2.55j
    pen.fill(ax, [*(miles - 0.01j * miles**2), 10 - 2j, -1 - 2j], SEA, edgecolor=BLUE)
    pen.fill(ax, [foot, 7.55 + 0.9j, summit, 8.5 + 1.2j, 9.3 - 0.87j], LAND, edgecolor=GREY, zorder=1)
    pen.line(ax, [0, eye], INK, 3)
    pen.line(ax, [summit, eye, foot], INK, 1.2)
    pen.line(ax, [eye, 7.75 + 0.7j], GREY, 1.2, "--")
    pen.line(ax, [7.75 + 0.7j, summit], GREEN, 2.5)
    up = pen.direction(summit - eye)
    down = pen.direction(foot - eye)
    for start, end, radius, text, colour, at in (
        (down, up, 2.0, "α", INK, 6),
        (0, up, 3.8, "α′", RED, up / 2),
        (down, 0, 4.4, "dep", BLUE, down / 2),
    ):
        pen.angle(ax, eye, start, end, radius, "", colour)
        pen.label(ax, eye + pen.polar(at, radius), text, colour, 0, fontsize=13)
    pen.label(ax, eye, "eye", INK, 150)
    pen.label(ax, 7.75 + 1.3j, "Δh", GREEN, 0, fontsize=12)
    pen.label(ax, 5.9 + 0.7j, "horizontal, d", GREY, 90)
    pen.label(ax, summit, "summit", INK, 20)
    pen.label(ax, foot, "waterline", INK, 235)
    return canvas.picture("The vertical angle of a summit above its waterline, and its part above the horizontal")


@backdrop
def _formula_axes() -> Canvas:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.graph("true distance, M", "error in the distance, %", (0, 12), (-5, 45))
    ax.axhline(0, color=GREY, linewidth=1)
    return canvas


def _error_curve(ax: Axes, true: Array, found: Numbers, name: str, colour: str, style: str, text_at: complex) -> None:
    error = 100 * (found / true - 1)
    pen.line(ax, true + 1j * error, colour, 2.4, style)
    last_error = format_number(error[-1], 0, plus=True)
    pen.note(ax, text_at, f"{name}: {last_error} % at {true[-1]:.1f} M", colour, fontsize=12)


def flat_sea_error(object_m: float, eye_m: float) -> Picture:
    """Out to the horizon, for the angle that a sextant would really show."""
    canvas = _formula_axes()
    ax = canvas.axes[0]
    true = np.linspace(0.3, min(horizon_nm(eye_m), 12), 80)
    angle = ARCMIN_PER_METRE_AT_A_MILE * object_m / true
    elevation = angle - shore_dip_arcmin(eye_m, true)
    # Table 12 divides by the elevation, so it needs a summit that is clearly above the horizontal.
    usable = elevation > 0.5
    true = true[usable]
    elevation = elevation[usable]

    rise_m = object_m - eye_m
    _error_curve(ax, true, near_distance_nm(elevation, rise_m), "table 12", RED, "-", 0.3 + 43j)
    _error_curve(ax, true, far_distance_nm(elevation, rise_m), "table 13 (dashed)", BLUE, "--", 0.3 + 37j)
    return canvas.picture("The errors of tables 12 and 13 for an object whose waterline can be seen")

"""Chapter 05: looking over the curve of the sea."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, LAND, ORANGE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.notation.numbers import Numbers
from nautika_lib.terrestrial import horizon
from nautika_lib.terrestrial.horizon import SEA_HORIZON_FACTOR, hidden_height_m, horizon_nm


def horizon_triangle() -> Picture:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((-1.5, 1.6), (-0.08, 1.3))
    touch, eye, light = 1j, -0.48 + 1j, 0.78 + 1j
    pen.fill(ax, pen.polar(np.linspace(0, 180, 181)), SEA, edgecolor=BLUE, linewidth=1.5)
    pen.line(ax, [0, touch], INK, 1.2)
    pen.right_angle(ax, touch, 180, 0.06)
    for top, height, name, distance, colour in ((eye, "h", "eye", "d₁", RED), (light, "Vob", "light", "d₂", GREEN)):
        side = 180 if top.real < 0 else 0
        pen.line(ax, [0, top / abs(top)], INK, 1.2)
        pen.line(ax, [top / abs(top), top], colour, 3.5)
        pen.line(ax, [top, touch], colour, 1.6)
        pen.label(ax, (top + top / abs(top)) / 2, height, colour, side + 15 * np.sign(-top.real))
        pen.label(ax, top, name, INK, 90)
        pen.label(ax, (top + touch) / 2, distance, colour, 90, fontsize=13)
    pen.dot(ax, [0, touch, eye, light])
    pen.label(ax, 0.5j, "R", INK, 0)
    pen.label(ax, 0.45 * eye, "R", INK, 200)
    pen.label(ax, touch + 0.1j, "horizon", INK, 90)
    return canvas.picture("A line of sight that just touches the sea, between an eye and a light")


def _sea(miles: Numbers) -> Numbers:
    """The sea's surface, dropping away from under the ship."""
    return miles - 1j * (miles / SEA_HORIZON_FACTOR) ** 2


@backdrop
def _offing() -> Canvas:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("miles from the ship", "metres above your own sea level", (-1, 36), (-300, 80))
    pen.fill(ax, [*_sea(np.linspace(-1, 36, 100)), 36 - 400j, -1 - 400j], SEA, edgecolor=BLUE, zorder=1)
    return canvas


def dipping_light(distance_nm: float, eye_m: float, light_m: float) -> Picture:
    canvas = _offing()
    ax, edge = canvas.axes[0], horizon_nm(eye_m)
    foot, touch = _sea(distance_nm), _sea(edge)
    hidden = hidden_height_m(distance_nm, eye_m)
    pen.line(ax, [0, 1j * eye_m], INK, 4)
    pen.line(ax, 1j * eye_m + (touch - 1j * eye_m) * np.array([0, 36 / edge]), RED, 1.2, "--")
    pen.dot(ax, touch, RED, size=5)
    pen.line(ax, [foot, foot + 1j * light_m], GREY, 5, solid_capstyle="butt")
    seen = hidden <= light_m
    pen.dot(ax, foot + 1j * light_m, ORANGE if seen else GREY, "*", 18, markerfacecolor=ORANGE if seen else "white")
    verdict = "The light is in sight." if seen else "The light is below the horizon."
    text = f"{verdict}\nHorizon at {edge:.1f} M; it hides {hidden:.0f} m at the light."
    text += f"\nThe light rises at {edge + horizon_nm(light_m):.1f} M."
    pen.note(ax, 0.5 - 160j, text, fontsize=12)
    return canvas.picture("A lighthouse coming over the horizon, with heights much enlarged")


def vertical_angle() -> Picture:
    canvas = Canvas(8.6, 3.4)
    ax = canvas.sketch((-0.9, 9.6), (-1.25, 2.9))
    miles = np.linspace(-1, 10, 60)
    eye, foot, summit = 0.7j, 7.4 - 0.55j, 7.75 + 2.55j
    pen.fill(ax, [*(miles - 0.01j * miles**2), 10 - 2j, -1 - 2j], SEA, edgecolor=BLUE)
    pen.fill(ax, [foot, 7.55 + 0.9j, summit, 8.5 + 1.2j, 9.3 - 0.87j], LAND, edgecolor=GREY, zorder=1)
    pen.line(ax, [0, eye], INK, 3)
    pen.line(ax, [summit, eye, foot], INK, 1.2)
    pen.line(ax, [eye, 7.75 + 0.7j], GREY, 1.2, "--")
    pen.line(ax, [7.75 + 0.7j, summit], GREEN, 2.5)
    up, down = pen.direction(summit - eye), pen.direction(foot - eye)
    for start, end, radius, text, colour, at in (
        (down, up, 2.0, "αi", INK, 6),
        (0, up, 3.8, "α′", RED, up / 2),
        (down, 0, 4.4, "dep", BLUE, down / 2),
    ):
        pen.angle(ax, eye, start, end, radius, "", colour)
        pen.label(ax, eye + pen.polar(at, radius), text, colour, 0, fontsize=13)
    pen.label(ax, eye, "eye", INK, 150)
    pen.label(ax, 7.75 + 1.3j, "Δh", GREEN, 0, fontsize=12)
    pen.label(ax, 6.3 + 0.7j, "d", GREY, 90, fontsize=13)
    return canvas.picture("The vertical angle of a summit above its waterline, and its part above the horizontal")


@backdrop
def _formula_axes() -> Canvas:
    canvas = Canvas(8.6, 3.5)
    canvas.graph("true distance, M", "error in the distance, %", (0, 12), (-5, 45)).axhline(0, color=GREY, linewidth=1)
    return canvas


def flat_sea_error(object_m: float, eye_m: float) -> Picture:
    """Out to the horizon, for the angle that a sextant would really show."""
    canvas, true = _formula_axes(), np.linspace(0.3, min(horizon_nm(eye_m), 12), 80)
    ax, angle = canvas.axes[0], horizon.ARCMIN_PER_METRE_AT_A_MILE * object_m / true
    alpha = angle - horizon.shore_dip_arcmin(eye_m, true)
    true, alpha = true[alpha > 0.5], alpha[alpha > 0.5]
    for formula, name, colour, style, top in (
        (horizon.near_distance_nm, "table 12", RED, "-", 43),
        (horizon.far_distance_nm, "table 13 (dashed)", BLUE, "--", 37),
    ):
        error = 100 * (formula(alpha, object_m - eye_m) / true - 1)
        pen.line(ax, true + 1j * error, colour, 2.4, style)
        pen.note(
            ax,
            complex(0.3, top),
            f"{name}: {error[-1]:+.0f} % at {true[-1]:.1f} M".replace("-0 ", "0 ").replace("-", "−"),
            colour,
            fontsize=12,
        )
    return canvas.picture("The errors of tables 12 and 13 for an object whose waterline can be seen")

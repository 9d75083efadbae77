"""The sextant's parts, and the path of the light through it. The observer is on the right, and looks to the left."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, ORANGE, RED, SEA, Canvas, Picture, sketch_pad
from nautika_lib.figures.pen import polar

_ARM_AT_ZERO = 300
_TOWARD_HORIZON_MIRROR = 210
_NORMAL_AT_ZERO = 195
"""Of the index mirror, whose centre is the origin."""
_HORIZON_MIRROR = polar(_TOWARD_HORIZON_MIRROR, 0.62)
_EYE = 0.95 + 1j * _HORIZON_MIRROR.imag
_BRASS = "#d9cfa8"


def _mirror(ax: Axes, centre: complex, normal: float, colour: str = INK, size: float = 0.11) -> None:
    half = polar(normal + 90, size)
    pen.line(ax, [centre - half, centre + half], colour, 4.5, zorder=3, solid_capstyle="butt")


def _star(ax: Axes, at: complex) -> None:
    pen.dot(ax, at, ORANGE, "*", 17)


def _toward_body(arm: float) -> float:
    """The direction from which light must come to reach the horizon mirror, by the law of reflection."""
    normal = _NORMAL_AT_ZERO - arm
    return 2 * normal - _TOWARD_HORIZON_MIRROR


def _instrument(ax: Axes, arm: float, turn: complex = 1) -> None:
    """`arm` is how far the arm has turned from zero. Multiplying by `turn` tips the whole instrument."""
    tipped = pen.direction(turn)
    rim = turn * polar(np.linspace(_ARM_AT_ZERO + 6, _ARM_AT_ZERO - 66, 60))
    pen.line(ax, [rim[0], 0, rim[-1]], FAINT, 6, zorder=1)
    pen.line(ax, turn * np.array([_HORIZON_MIRROR, polar(234, 0.62)]), FAINT, 6, zorder=1)
    pen.line(ax, rim, _BRASS, 13, zorder=1)
    for reading in range(0, 121, 10):
        outward = turn * polar(_ARM_AT_ZERO - reading / 2)
        pen.line(ax, [0.97 * outward, 1.02 * outward], INK, 1)
        if reading % 30 == 0:
            pen.label(ax, 1.11 * outward, f"{reading}°", fontsize=9)
    pen.line(ax, [0, turn * polar(_ARM_AT_ZERO - arm)], BLUE, 7)
    _mirror(ax, 0, _NORMAL_AT_ZERO - arm + tipped)
    _mirror(ax, turn * _HORIZON_MIRROR, _NORMAL_AT_ZERO + tipped)
    pen.line(ax, turn * (_EYE - np.array([0.6, 0.15])), "#444444", 15, zorder=3, solid_capstyle="butt")


def _rays(ax: Axes, arm: float, turn: complex = 1) -> None:
    source = polar(_toward_body(arm), 1.0)
    pen.arrow(ax, turn * np.array([source, source / 2]), RED)
    pen.line(ax, turn * np.array([source / 2, 0, _HORIZON_MIRROR]), RED)
    pen.arrow(ax, turn * np.array([_HORIZON_MIRROR, _EYE]), RED)
    pen.arrow(ax, turn * (_HORIZON_MIRROR - np.array([0.8, 0.45])), GREEN)
    pen.line(ax, turn * (_HORIZON_MIRROR - np.array([0.45, 0])), GREEN)
    _star(ax, turn * source * 1.06)


def _drum(ax: Axes, start: complex, axis: complex) -> None:
    outline = np.array([-0.09j, 0.14 - 0.09j, 0.14 + 0.09j, 0.09j])
    pen.fill(ax, start + axis * outline, _BRASS, edgecolor=INK, zorder=3)
    for across in np.linspace(-0.06, 0.06, 5):
        pen.line(ax, start + axis * (np.array([0, 0.06]) + 1j * across), INK, 0.8, zorder=4)


def parts() -> Picture:
    canvas = Canvas(8.6, 5.2)
    ax = canvas.sketch((-1.95, 1.75), (-1.45, 0.92))
    arm = 22.5
    _instrument(ax, arm)
    _rays(ax, arm)
    index_shades = 0.5 * _HORIZON_MIRROR
    horizon_shades = _HORIZON_MIRROR - 0.22
    for gap in (-0.04, 0, 0.04):
        _mirror(ax, index_shades + polar(_TOWARD_HORIZON_MIRROR, gap), _TOWARD_HORIZON_MIRROR, GREY, 0.06)
        _mirror(ax, horizon_shades + gap, 0, GREY, 0.06)
    foot = polar(_ARM_AT_ZERO - arm, 1.22)
    drum = foot + polar(_ARM_AT_ZERO - arm + 90, 0.2)
    pen.line(ax, [polar(_ARM_AT_ZERO - arm), foot, drum], BLUE, 5)
    _drum(ax, drum, polar(_ARM_AT_ZERO - arm + 90))
    pen.dot(ax, polar(_ARM_AT_ZERO - arm, 0.94), RED, "v", 7)
    names = (
        ("index mirror", 0.05 + 0.06j, 0.5 + 0.4j),
        ("telescope", _EYE - 0.35 + 0.05j, 0.9 + 0.05j),
        ("index shades", index_shades + 0.07j, -0.85 + 0.15j),
        ("horizon shades", horizon_shades - 0.07j, -1.15 - 0.56j),
        ("horizon mirror", _HORIZON_MIRROR - 0.1j, -0.95 - 0.76j),
        ("arc", polar(236), -0.95 - 1.02j),
        ("frame", polar(306, 0.62), 0.9 - 0.55j),
        ("arm", polar(_ARM_AT_ZERO - arm, 0.68), 0.9 - 0.72j),
        ("index mark", polar(_ARM_AT_ZERO - arm, 0.94) + 0.04, 0.9 - 0.89j),
        ("drum and vernier", drum + 0.13, 0.9 - 1.2j),
        ("clamp", foot, -0.3 - 1.33j),
    )
    for name, part, text in names:
        pen.line(ax, [part, text], GREY, 0.8)
        pen.label(ax, text, name, toward=0 if text.real > 0 else 180)
    pen.label(ax, _EYE, "eye", RED, 0)
    pen.label(ax, polar(_toward_body(arm), 1.1), "light from the star", RED, 180)
    pen.label(ax, _HORIZON_MIRROR - 0.9, "light from the horizon", GREEN, 90)
    return canvas.picture("The parts of a sextant")


def _reflection(ax: Axes, arm: float) -> None:
    normal = _NORMAL_AT_ZERO - arm
    source = _toward_body(arm)
    horizon_mirror = polar(_TOWARD_HORIZON_MIRROR, 1.25)
    _mirror(ax, 0, normal, BLUE, 0.22)
    _mirror(ax, horizon_mirror, _NORMAL_AT_ZERO, INK, 0.16)
    pen.line(ax, [0, polar(normal, 0.95)], GREY, 1.2, "--")
    pen.label(ax, polar(normal, 0.95), "normal", GREY, 180)
    pen.arrow(ax, polar(source, np.array([1.4, 1.15])), RED)
    pen.line(ax, [polar(source, 1.15), 0, horizon_mirror], RED)
    pen.arrow(ax, [horizon_mirror, horizon_mirror + 1.3], RED)
    pen.label(ax, horizon_mirror + 1.3, "eye", RED, 0)
    pen.label(ax, horizon_mirror - 0.15j, "horizon mirror", toward=270)
    pen.label(ax, 0.12 + 0.25j, "index\nmirror", BLUE, 90)
    name = "i + x" if arm else "i"
    pen.angle(ax, 0, normal, _TOWARD_HORIZON_MIRROR, 0.55, "", GREEN)
    pen.angle(ax, 0, source, normal, 0.6, "", GREEN)
    pen.label(ax, polar((normal + _TOWARD_HORIZON_MIRROR) / 2, 0.74), name, GREEN)
    pen.label(ax, polar((source + normal) / 2, 0.76), name, GREEN)


def double_reflection() -> Picture:
    canvas = Canvas(8.6, 4.1)
    limits = ((-1.75, 0.5), (-1.0, 1.4))
    at_zero = canvas.sketch(*limits, right=0.5)
    _reflection(at_zero, 0)
    pen.label(at_zero, -1.35, "from the horizon", RED, 70)
    pen.label(at_zero, -0.6 + 1.3j, "The arm is at zero", fontweight="bold")

    arm = 25
    turned = canvas.sketch(*limits, left=0.5)
    _reflection(turned, arm)
    pen.line(turned, [0, -1.6], FAINT, 1.5, zorder=1)
    pen.label(turned, -1.25, "to the horizon", GREY, 270)
    pen.angle(turned, 0, _toward_body(arm), 180, 1.38, "V", RED)
    _star(turned, polar(_toward_body(arm), 1.5))
    before = _NORMAL_AT_ZERO + 90
    pen.line(turned, [0, polar(before, 0.42)], GREY, 1, ":")
    pen.line(turned, [0, polar(before - arm, 0.42)], BLUE, 1, ":")
    pen.angle(turned, 0, before - arm, before, 0.36, "x", BLUE)
    pen.label(turned, -0.6 + 1.3j, "The arm has turned by x", fontweight="bold")
    return canvas.picture("Turning the index mirror by x turns the ray by 2x")


def mirrors(arm: float, tipped: float) -> Picture:
    """The two directions that the observer sees together, with the whole sextant `tipped` upward."""
    canvas = sketch_pad((-1.6, 3.5), (-1.25, 1.2))
    ax = canvas.axes[0]
    turn = polar(-tipped)
    _instrument(ax, arm, turn)
    _rays(ax, arm, turn)
    by_mirrors = 180 - (_toward_body(arm) - tipped)
    lines = (
        f"The arm has turned by {arm:g}°.",
        f"Ray by the mirrors: {by_mirrors:+g}° from the horizontal",
        f"Direct ray (green): {tipped:+g}° from the horizontal",
        f"Angle between the rays: {by_mirrors - tipped:g}°",
    )
    pen.note(ax, 1.15 + 0.9j, "\n".join(lines).replace("-", "−"))
    return canvas.picture("The two rays that the observer sees together")


def artificial_horizon() -> Picture:
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-2.6, 2.6), (-0.45, 1.95))
    altitude = 30
    eye = polar(altitude, 1.35)
    toward_sun = polar(180 - altitude)
    pen.fill(ax, [-0.9, 0.9, 0.9 - 0.16j, -0.9 - 0.16j], SEA, edgecolor=GREY)
    pen.label(ax, -0.16j, "liquid at rest: exactly horizontal", toward=270)
    pen.arrow(ax, [2.4 * toward_sun, 1.2 * toward_sun], GREEN)
    pen.line(ax, [1.2 * toward_sun, 0, eye], GREEN)
    pen.arrow(ax, eye + toward_sun * np.array([2.1, 1.1]), RED)
    pen.line(ax, [eye + 1.1 * toward_sun, eye], RED)
    pen.line(ax, [eye - 1.5, eye + 0.3], GREY, 1, "--")
    pen.label(ax, eye - 1.5, "horizontal", GREY, 180)
    pen.angle(ax, 0, 180 - altitude, 180, 0.55, "Va", GREEN)
    pen.angle(ax, 0, 0, altitude, 0.55, "Va", GREEN)
    pen.angle(ax, eye, 180 - altitude, 180, 0.62, "Va", RED)
    pen.angle(ax, eye, 180, 180 + altitude, 0.55, "Va", GREEN)
    pen.dot(ax, eye)
    pen.label(ax, eye + 0.3, "sextant", toward=0)
    pen.label(ax, 2.4 * toward_sun, "from the Sun", GREEN, 90)
    pen.label(ax, eye + 2.1 * toward_sun, "from the Sun", RED, 90)
    return canvas.picture("With an artificial horizon the sextant measures twice the altitude")

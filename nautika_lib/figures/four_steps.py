"""Chapter 18: each of the four corrections as a small step, on the sphere and magnified."""

from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, PURPLE, RED, Canvas, Picture
from nautika_lib.figures.globe import Globe, Point, between
from nautika_lib.figures.split_triangle import POLE, SplitTriangle, close_up, name_point, whole_sphere

_WITH_X_INSIDE = SplitTriangle(lat=25, s=55, dec=-8)
_ON_THE_POLES_SIDE = SplitTriangle(lat=25, s=60, dec=42)
_STEP = 11
"""In degrees: far longer than a real step, so that it can be seen on the sphere."""
_STEP_LENGTH = 1.45
_RAY_LENGTH = 1.75


class _Ray(NamedTuple):
    bearing: float
    name: str


def _sphere(canvas: Canvas, triangle: SplitTriangle, *, with_cut: bool) -> Globe:
    globe = whole_sphere(canvas, triangle, 0, 0.47) if with_cut else close_up(canvas, triangle, 0, 0.47, margin=0.24)
    globe.arc(POLE, triangle.zenith, GREY, 1.4)
    globe.arc(POLE, triangle.body, GREY, 1.4)
    globe.arc(triangle.zenith, triangle.body, INK, 2)
    name_point(globe, POLE, "pole", triangle.body)
    globe.point(triangle.body, "body", INK, 0)
    if with_cut:
        globe.shade([triangle.zenith, triangle.foot, triangle.body], RED, 0.12)
        globe.side(triangle.zenith, triangle.foot, "P", PURPLE, triangle.body, along=0.6)
        globe.right_angle(triangle.foot, triangle.zenith, triangle.body)
        name_point(globe, triangle.foot, "X", triangle.zenith, PURPLE)
    return globe


def _step_on_the_sphere(globe: Globe, start: Point, end: Point, other_end: Point) -> None:
    """The step, and the side 90° − V as it is after the step."""
    new_side, _ = globe.project(*between(end, other_end, np.linspace(0, 1, 40)))
    pen.line(globe.ax, new_side, INK, 1.2, "--")
    pen.arrow(globe.ax, [globe.at(start), globe.at(end)], GREEN, 3)


def _magnified(canvas: Canvas, corner: str, sight: _Ray, reference: _Ray, step: _Ray, gain: str) -> Axes:
    """The flat picture around the corner that moves: the step, and its part along the line of sight."""
    ax = canvas.sketch((-2.0, 3.0), (-2.0, 2.3), 0.48, 1)
    pen.label(ax, -1.95 + 2.12j, "Magnified", ha="left", fontweight="bold")
    for ray, colour in ((sight, INK), (reference, GREY)):
        end = pen.compass(ray.bearing, _RAY_LENGTH)
        pen.line(ax, [0, end], colour, 1.3)
        pen.label(ax, end, ray.name, colour, 90 - ray.bearing)

    toward = pen.compass(sight.bearing)
    end = pen.compass(step.bearing, _STEP_LENGTH)
    along = toward * (end / toward).real
    pen.line(ax, [0, along], RED, 5, solid_capstyle="butt")
    pen.line(ax, [end, along], GREY, 1.2, ":")
    pen.arrow(ax, [0, end], GREEN, 3)
    to_corner = -along / abs(along)
    to_step = (end - along) / abs(end - along)
    pen.line(ax, along + 0.13 * np.array([to_corner, to_corner + to_step, to_step]), INK, 1)

    away_from_gain = end / abs(end) * 1j
    if (away_from_gain / along).real > 0:
        away_from_gain = -away_from_gain
    pen.label(ax, 0.75 * end, step.name, GREEN, pen.direction(away_from_gain), fontsize=12, fontweight="bold")
    pen.label(ax, 0.75 * along, gain, RED, pen.direction(-to_step), fontsize=12, fontweight="bold")
    pen.dot(ax, 0)
    pen.label(ax, 0.04 - 0.12j, corner, INK, 270)
    return ax


def _angle(ax: Axes, first: float, second: float, text: str, radius: float = 0.45) -> None:
    """Between two bearings."""
    pen.angle(ax, 0, 90 - first, 90 - second, radius, text, BLUE)


def _verdict(ax: Axes, text: str) -> None:
    pen.label(ax, 0.4 - 1.8j, text, fontsize=12)


def longer_perpendicular() -> Picture:
    triangle = _WITH_X_INSIDE
    canvas = Canvas(8.6, 3.9)
    globe = _sphere(canvas, triangle, with_cut=True)
    moved = between(triangle.foot, triangle.zenith, 1 + _STEP / triangle.p)
    _step_on_the_sphere(globe, triangle.zenith, moved, triangle.body)
    globe.angle(triangle.zenith, triangle.foot, triangle.body, "ω₂", BLUE, 8)
    globe.point(triangle.zenith, "Z", INK, 140)

    sight = _Ray(triangle.omega, "to the body")
    step = _Ray(triangle.omega_1 + 180, "dP")
    ax = _magnified(canvas, "Z", sight, _Ray(triangle.omega_1, "to X"), step, "dP cos ω₂")
    _angle(ax, triangle.omega_1, triangle.omega, "ω₂")
    _angle(ax, step.bearing, triangle.omega + 180, "", 0.3)
    _verdict(ax, "Z goes farther from the body. V falls.")
    return canvas.picture("A longer P moves the zenith away from the body by dP cos ω₂")


def larger_sum() -> Picture:
    triangle = _WITH_X_INSIDE
    canvas = Canvas(8.6, 3.9)
    globe = _sphere(canvas, triangle, with_cut=True)
    moved = (triangle.dec + 2 * _STEP, triangle.s)
    _step_on_the_sphere(globe, triangle.body, moved, triangle.zenith)
    globe.angle(triangle.body, triangle.foot, triangle.zenith, "π", BLUE, 8)
    globe.point(triangle.zenith, "Z", INK, 180)

    ax = _magnified(canvas, "body", _Ray(-triangle.pi, "to Z"), _Ray(0, "to X"), _Ray(0, "dR"), "dR cos π")
    _angle(ax, 0, -triangle.pi, "π")
    _verdict(ax, "The body comes nearer to Z. V rises.")
    return canvas.picture("A larger R + δ moves the body toward the zenith by dR cos π, which is dR sin π′")


def higher_latitude() -> Picture:
    triangle = _ON_THE_POLES_SIDE
    canvas = Canvas(8.6, 3.9)
    globe = _sphere(canvas, triangle, with_cut=False)
    _step_on_the_sphere(globe, triangle.zenith, (triangle.lat + 2 * _STEP, 0.0), triangle.body)
    globe.angle(triangle.zenith, POLE, triangle.body, "ω", BLUE, 7)
    globe.point(triangle.zenith, "Z", INK, 220)

    sight = _Ray(triangle.omega, "to the body")
    ax = _magnified(canvas, "Z", sight, _Ray(0, "to the pole"), _Ray(0, "dφ"), "dφ cos ω")
    _angle(ax, 0, triangle.omega, "ω", 0.35)
    _verdict(ax, "Z comes nearer to the body. V rises.")
    return canvas.picture("A higher latitude moves the zenith toward the body by dφ cos ω")


def larger_hour_angle() -> Picture:
    triangle = _ON_THE_POLES_SIDE
    canvas = Canvas(8.6, 3.9)
    globe = _sphere(canvas, triangle, with_cut=False)
    moved = (triangle.lat, -float(_STEP))
    globe.curve(np.full(40, triangle.lat), np.linspace(-2 * _STEP, 2 * _STEP, 40), GREY, 0.7)
    globe.arc(POLE, moved, GREEN, 1)
    _step_on_the_sphere(globe, triangle.zenith, moved, triangle.body)
    globe.angle(POLE, triangle.zenith, triangle.body, "s", INK, 12)
    pen.label(globe.ax, globe.at((triangle.lat + 25, -_STEP / 2)), "ds", GREEN)
    globe.angle(triangle.zenith, POLE, triangle.body, "ω", BLUE, 11)
    globe.point(triangle.zenith, "Z", INK, 260)

    sight = _Ray(triangle.omega, "to the body")
    ax = _magnified(canvas, "", sight, _Ray(0, "to the pole"), _Ray(270, "ds cos φ"), "ds cos φ sin ω")
    pen.label(ax, 0j, "Z", INK, 320)
    _angle(ax, 0, triangle.omega, "ω")
    end = pen.compass(270, _STEP_LENGTH)
    pen.angle(ax, end, 0, -triangle.omega, 0.3, "ω", BLUE)
    _verdict(ax, "Z goes farther from the body. V falls.")
    return canvas.picture("A larger hour angle moves the zenith away from the body by ds cos φ sin ω")

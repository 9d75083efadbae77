"""Chapter 17: how PRZ counts its angles, the two halves of the triangle, and the three places where X can fall."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.figures.globe import Globe
from nautika_lib.figures.split_triangle import POLE, SplitTriangle, close_up, name_point, whole_sphere
from nautika_lib.notation.angles import format_azimuth, wrap_180
from nautika_lib.notation.numbers import MINUS
from nautika_lib.reduction import entries

_GENERAL = SplitTriangle(lat=25, s=55, dec=-8)


def _signed(angle: float) -> str:
    return f"{angle:+.1f}°".replace("-", MINUS)


def hour_angle_both_ways(lha: float = 308) -> Picture:
    """A body in the east, seen from above the north pole."""
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-3.4, 3.4), (-1.45, 1.3))
    from_meridian = abs(wrap_180(lha))
    # Seen from above the north pole, west is clockwise.
    to_body = -90 - lha
    for centre, end, text, colour in (
        (-1.7, to_body, f"s = {lha:.0f}°", BLUE),
        (1.6, -90 + from_meridian, f"s = {from_meridian:.0f}° E", RED),
    ):
        pen.fill(ax, centre + pen.polar(np.linspace(0, 360, 181)), SEA, edgecolor=GREY)
        pen.line(ax, [centre, centre - 1j], INK, 2)
        pen.line(ax, [centre, centre + pen.polar(to_body)], ORANGE, 2)
        pen.dot(ax, centre + pen.polar(to_body), ORANGE, "*", 18)
        pen.dot(ax, centre)
        pen.label(ax, centre, "pole", INK, 100)
        pen.label(ax, centre - 1j, "your meridian", INK, 270)
        pen.label(ax, centre + pen.polar(to_body, 1.05), "body", INK, 0)
        pen.label(ax, centre - 1, "west", GREY, 180)
        pen.label(ax, centre + 1, "east", GREY, 0)
        pen.angle(ax, centre, -90, end, 0.6, colour=colour, head=True)
        pen.label(ax, centre + 1.15j, text, colour, fontsize=13, fontweight="bold")
    return canvas.picture("One hour angle, counted westward all the way, and counted eastward from the meridian")


def _name_corners(globe: Globe, triangle: SplitTriangle) -> None:
    name_point(globe, POLE, "pole", triangle.body)
    name_point(globe, triangle.zenith, "Z", triangle.foot)
    name_point(globe, triangle.body, "body", POLE)


def whole_triangle() -> Picture:
    canvas = Canvas(8.6, 4.0)
    triangle = _GENERAL
    globe = whole_sphere(canvas, triangle, 0, 0.55)
    globe.shade([POLE, triangle.zenith, triangle.body], GREEN, 0.12)
    globe.side(POLE, triangle.zenith, "90° − φ", INK, triangle.body)
    globe.side(POLE, triangle.body, "90° − δ", INK, triangle.zenith)
    globe.side(triangle.zenith, triangle.body, "90° − V", RED, POLE)
    globe.angle(POLE, triangle.zenith, triangle.body, "s", INK, 16)
    globe.angle(triangle.zenith, POLE, triangle.body, "ω", RED, 7)
    _name_corners(globe, triangle)
    words = canvas.sketch((0, 3.8), (0, 4), 0.56, 1)
    pen.note(words, 0.1 + 3.4j, "We know:\nφ, the latitude\nδ, the declination\ns, the hour angle", fontsize=12)
    pen.note(words, 0.1 + 1.7j, "We want:\nV, the altitude\nω, the azimuth", RED, fontsize=12)
    return canvas.picture("The navigational triangle, with the three parts that we know and the two that we want")


def _half_at_the_pole(globe: Globe, triangle: SplitTriangle) -> None:
    zenith = triangle.zenith
    foot = triangle.foot
    globe.shade([POLE, zenith, foot], BLUE)
    globe.side(POLE, zenith, "90° − φ", INK, foot)
    globe.side(POLE, foot, "R", BLUE, zenith)
    globe.angle(POLE, zenith, foot, "s", INK, 16)
    globe.angle(zenith, POLE, foot, "ω₁", BLUE, 10)
    globe.right_angle(foot, zenith, POLE)
    name_point(globe, POLE, "pole", triangle.body)


def _half_at_the_body(globe: Globe, triangle: SplitTriangle) -> None:
    zenith = triangle.zenith
    foot = triangle.foot
    body = triangle.body
    globe.shade([body, zenith, foot], RED)
    globe.side(zenith, body, "90° − V", INK, foot)
    globe.side(foot, body, "90° − (R + δ)", RED, zenith)
    globe.angle(body, zenith, foot, "π", INK, 10)
    globe.angle(zenith, body, foot, "ω₂", RED, 8)
    globe.right_angle(foot, zenith, body)
    name_point(globe, body, "body", POLE)


def _perpendicular(globe: Globe, triangle: SplitTriangle, label_away_from: tuple[float, float]) -> None:
    globe.side(triangle.zenith, triangle.foot, "P", PURPLE, label_away_from, along=0.62)
    name_point(globe, triangle.zenith, "Z", triangle.foot)
    name_point(globe, triangle.foot, "X", triangle.zenith, PURPLE)


def the_cut() -> Picture:
    canvas = Canvas(8.6, 4.8)
    globe = whole_sphere(canvas, _GENERAL, 0.15, 0.85)
    _half_at_the_pole(globe, _GENERAL)
    _half_at_the_body(globe, _GENERAL)
    _perpendicular(globe, _GENERAL, _GENERAL.body)
    return canvas.picture("A perpendicular from the zenith cuts the triangle into two right triangles")


def two_halves() -> Picture:
    canvas = Canvas(8.6, 4.2)
    first = whole_sphere(canvas, _GENERAL, 0, 0.49)
    _half_at_the_pole(first, _GENERAL)
    _perpendicular(first, _GENERAL, POLE)
    second = whole_sphere(canvas, _GENERAL, 0.51, 1)
    _half_at_the_body(second, _GENERAL)
    _perpendicular(second, _GENERAL, _GENERAL.body)
    pen.label(first.ax, -0.1 - 0.55j, "First half\nWe know φ and s.\nWe find P, R and ω₁.", BLUE, fontsize=12)
    pen.label(second.ax, 0.62j, "Second half\nWe know P and R + δ.\nWe find V, π′ and ω₂.", RED, fontsize=12)
    return canvas.picture("The two halves of the triangle, each with what is known and what is found")


def semicircular_azimuths(omega: float = 139.5) -> Picture:
    """One semicircular azimuth under each of its four names."""
    canvas = Canvas(8.6, 2.9)
    ax = canvas.sketch((-1.45, 10.15), (-2.3, 1.6))
    names = (("N", "E", "ω"), ("N", "W", "360° − ω"), ("S", "E", "180° − ω"), ("S", "W", "180° + ω"))
    for index, (pole, side, rule) in enumerate(names):
        centre = 2.9 * index
        circular = float(entries.circular(omega, pole == "N", side == "E"))
        start = 90 if pole == "N" else -90
        turn = wrap_180(90 - circular - start)
        pen.circle(ax, centre, 1, FAINT)
        for letter, bearing in zip("NESW", (0, 90, 180, 270), strict=True):
            pen.label(ax, centre + pen.compass(bearing, 1.2), letter, GREY)
        pen.line(ax, [centre, centre + pen.polar(start)], INK, 2)
        pen.line(ax, [centre, centre + pen.compass(circular)], ORANGE, 2)
        pen.dot(ax, centre + pen.compass(circular), ORANGE, "*", 16)
        pen.angle(ax, centre, start, start + turn, 0.55, colour=RED, head=True)
        pen.label(ax, centre - 1.65j, f"{pole} {omega:.1f}° {side}", RED, fontweight="bold")
        pen.label(ax, centre - 2.02j, f"{rule} = {format_azimuth(circular)}")
    return canvas.picture("The four names of a semicircular azimuth, and the circular azimuth for each")


def case(lat: float, s: float, dec: float) -> Picture:
    """The triangle on the sphere, the body's meridian laid out straight, and the directions at the zenith."""
    triangle = SplitTriangle(lat, s, dec)
    canvas = Canvas(8.6, 4.6)
    _on_the_sphere(close_up(canvas, triangle, 0, 0.47, margin=0.12), triangle)
    ax = canvas.sketch((0, 4.47), (0, 4.6), 0.48, 1)
    _along_the_meridian(ax, triangle)
    _at_the_zenith(ax, triangle)
    return canvas.picture("Where X falls on the body's meridian, and how the two parts of the azimuth add up")


def _on_the_sphere(globe: Globe, triangle: SplitTriangle) -> None:
    zenith = triangle.zenith
    foot = triangle.foot
    body = triangle.body
    globe.shade([POLE, zenith, foot], BLUE)
    globe.shade([body, zenith, foot], RED)
    globe.arc(POLE, zenith)
    globe.arc(zenith, body)
    globe.arc(foot, body, RED, 2.4)
    globe.arc(POLE, foot, BLUE, 2.4)
    globe.side(zenith, foot, "P", PURPLE, body)
    globe.right_angle(foot, zenith, POLE, 2.5)
    globe.angle(POLE, zenith, body, "s", INK, 4 if triangle.r < 0 or triangle.dec > 60 else 16)
    name_point(globe, zenith, "Z", foot)
    globe.point(POLE, "pole", INK, 150 if triangle.r < 0 else 90)
    name_point(globe, body, "body", zenith)
    name_point(globe, foot, "X", zenith, PURPLE)


def _along_the_meridian(ax: Axes, triangle: SplitTriangle) -> None:
    from_pole = np.array([0, triangle.r, 90 - triangle.dec])
    pole, foot, body = 0.4 + 3.6 * (from_pole - from_pole.min()) / np.ptp(from_pole) + 3.75j
    pen.label(ax, 0.1 + 4.4j, "Along the body's meridian", ha="left", fontweight="bold")
    pen.line(ax, [0.15 + 3.75j, 4.25 + 3.75j], GREY, 1)
    for point, name, colour in ((pole, "pole", INK), (foot, "X", PURPLE), (body, "body", INK)):
        pen.dot(ax, point, colour)
        pen.label(ax, point, name, colour, 90)
        pen.line(ax, [point, point - 0.85j], FAINT, 0.8)
    rest = 90 - (triangle.r + triangle.dec)
    for start, end, drop, text, colour in (
        (pole, foot, 0.35j, f"R = {_signed(triangle.r)}", BLUE),
        (foot, body, 0.8j, f"90° − (R + δ) = {_signed(rest)}", RED),
    ):
        pen.arrow(ax, [start - drop, end - drop], colour, 2)
        pen.label(ax, (start + end) / 2 - drop + 0.17j, text, colour, boxed=True, fontsize=10)


def _at_the_zenith(ax: Axes, triangle: SplitTriangle) -> None:
    pen.label(ax, 0.1 + 2.5j, "The directions from Z", ha="left", fontweight="bold")
    # A wide fan needs room below Z, and a narrow one can have longer lines.
    is_wide = max(triangle.omega, triangle.omega_1) > 100
    zenith = 0.45 + 1.1j if is_wide else 1.2 + 0.3j
    length = 0.95 if is_wide else 1.6
    for bearing, name, colour in ((0, "pole", INK), (triangle.omega_1, "X", PURPLE), (triangle.omega, "body", INK)):
        end = zenith + pen.compass(bearing, length)
        pen.line(ax, [zenith, end], colour, 1.3)
        pen.label(ax, end, name, colour, 90 - bearing)
    pen.dot(ax, zenith)
    pen.label(ax, zenith, "Z", INK, 200)
    pen.angle(ax, zenith, 90, 90 - triangle.omega_1, 0.5 * length, colour=BLUE, head=True)
    pen.angle(ax, zenith, 90 - triangle.omega_1, 90 - triangle.omega, 0.8 * length, colour=RED, head=True)
    pen.note(ax, 3.1 + 1.7j, f"ω₁ = {_signed(triangle.omega_1)}", BLUE, fontsize=12)
    pen.note(ax, 3.1 + 1.35j, f"ω₂ = {_signed(triangle.omega_2)}", RED, fontsize=12)
    pen.note(ax, 3.1 + 1.0j, f"ω = {triangle.omega:.1f}°", fontsize=12)

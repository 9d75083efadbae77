"""Chapter 08: right triangles on the sphere, and Napier's circle."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import (
    BLUE,
    FAINT,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PAPER,
    PURPLE,
    RED,
    Canvas,
    Picture,
    sketch_pad,
)
from nautika_lib.figures.globe import Globe, Point
from nautika_lib.reduction.napier import CIRCLE, LEGS, Rule, right_triangle
from nautika_lib.spherical import arctan2, unit_vector


def _triangle(globe: Globe, a: float, b: float) -> None:
    """A on the equator at longitude 0°, C on it at b, and B above C."""
    at_a: Point = (0, 0)
    at_b: Point = (a, b)
    at_c: Point = (0, b)
    corners = [at_a, at_b, at_c]
    _, facing = globe.project(*np.transpose(corners))
    if facing.all():
        globe.shade(corners, ORANGE)
    globe.side(at_c, at_b, "a", RED, at_a)
    globe.side(at_a, at_c, "b", BLUE, at_b)
    globe.side(at_a, at_b, "c", GREEN, at_c)
    globe.right_angle(at_c, at_a, at_b, min(a, b, 25) / 5)
    centre = sum(globe.at(corner) for corner in corners) / 3
    for name, point in (("A", at_a), ("B", at_b), ("C", at_c)):
        globe.point(point, name, INK, pen.direction(globe.at(point) - centre))


def turning_sphere(a: float, b: float, turn: float, tilt: float) -> Picture:
    canvas = sketch_pad((-1.3, 3.5), (-1.15, 1.15))
    ax = canvas.axes[0]
    solved = right_triangle(a=a, b=b)
    globe = Globe(ax, (tilt, turn))
    globe.graticule()
    globe.circle((90, 0), 90, GREY, 1)
    _triangle(globe, a, b)
    rows = (
        ("", "sphere", "flat"),
        ("c", f"{solved.c:.1f}°", f"{np.hypot(a, b):.1f}°"),
        ("A", f"{solved.A:.1f}°", f"{arctan2(a, b):.1f}°"),
        ("B", f"{solved.B:.1f}°", f"{arctan2(b, a):.1f}°"),
        ("A + B + C", f"{solved.A + solved.B + 90:.1f}°", "180.0°"),
    )
    names, on_the_sphere, flat = zip(*rows, strict=True)
    for x, column, side in ((1.35, names, "left"), (2.7, on_the_sphere, "right"), (3.35, flat, "right")):
        pen.note(ax, complex(x, 0.55), "\n".join(column), fontsize=13, ha=side)
    pen.note(ax, 1.35 - 0.6j, "Dashed arcs and hollow dots\nare on the far side.", GREY)
    return canvas.picture("A right triangle on a sphere, beside what a flat one with the same legs would give")


def three_coordinates() -> Picture:
    canvas = Canvas(8.6, 4.6)
    ax = canvas.sketch((-0.45, 1.95), (-0.5, 0.78))
    globe = Globe(ax, (20, -12))
    a, b = 42, 55
    globe.circle((90, 0), 90, GREY, 1)
    _triangle(globe, a, b)
    x, y, z = unit_vector(a, b)
    steps, _ = globe.project_vector([(0, 0, 0), (x, 0, 0), (x, y, 0), (x, y, z)])
    origin, along, under, top = steps
    for point in ((0, 0), (0, b), (a, b)):
        pen.line(ax, [origin, globe.at(point)], GREY, 1, ":")
    pen.line(ax, [origin, along, under, top], PURPLE, 2.2)
    pen.line(ax, [along, top], PURPLE, 1.2, "--")
    pen.dot(ax, [origin, along, under], PURPLE, size=4)
    for at, text, toward in (
        (along / 2, "x", 200),
        (along * 0.35 + under * 0.65, "y", 285),
        ((under + top) / 2, "z", 180),
        (origin, "O", 130),
        (along, "D", 215),
    ):
        pen.label(ax, at, text, PURPLE, toward, fontsize=13)
    pen.note(
        ax,
        1.15 + 0.45j,
        "From the centre O to B:\n\nx along OA,\ny across, in the plane\n   of the equator,\nz straight up.",
        PURPLE,
    )
    return canvas.picture("The corner B of a right spherical triangle, reached from the centre in three straight steps")


def circle_of_parts(
    ax: Axes, centre: complex, labels: Mapping[str, str], fills: Mapping[str, str] | None = None
) -> None:
    """The five parts in their order round the triangle, with the two legs at the bottom."""
    for index, part in enumerate(CIRCLE):
        start = -90 + 72 * index
        wedge = [centre, *(centre + pen.polar(np.linspace(start, start + 72, 30)))]
        pen.fill(ax, wedge, (fills or {}).get(part, PAPER), edgecolor=GREY, linewidth=1.2)
        pen.label(ax, centre + pen.polar(start + 36, 0.62), labels[part], fontsize=12)


def napier_circle(middle: str) -> Picture:
    canvas = sketch_pad((-1.15, 4.6), (-1.1, 1.1), 3.3)
    ax = canvas.axes[0]
    by_tangents = Rule(middle, adjacent=True)
    by_cosines = Rule(middle, adjacent=False)
    names = {part: part if part in LEGS else f"90°−{part}" for part in CIRCLE}
    labels = {}
    fills = {}
    for parts, role, fill in (
        ((middle,), "middle", "#ffd98a"),
        (by_tangents.others, "adjacent", "#cfe6f5"),
        (by_cosines.others, "opposite", "#f1f1f1"),
    ):
        for part in parts:
            labels[part] = f"{names[part]}\n{role}"
            fills[part] = fill
    circle_of_parts(ax, 0, labels, fills)
    for rule, heading, function, top, colour in (
        (by_tangents, "Adjacent parts: tangents", "tan", 0.95, BLUE),
        (by_cosines, "Opposite parts: cosines", "cos", -0.15, INK),
    ):
        product = " ".join(f"{function}({names[part]})" for part in rule.others)
        pen.note(ax, complex(1.35, top), heading, GREY)
        pen.note(ax, complex(1.35, top - 0.24), f"sin({names[middle]}) = {product}", colour, fontsize=12)
        pen.note(ax, complex(1.35, top - 0.52), str(rule), colour, fontsize=15, fontweight="bold")
    return canvas.picture(f"Napier's circle with {middle} as the middle part, and its two rules")


def two_triangles(declination: float, obliquity: float) -> Picture:
    canvas = Canvas(8.6, 2.9)
    ax = canvas.sketch((-1.75, 1.75), (-0.12, 1.06))
    globe = Globe(ax, (-12, 90))
    first = right_triangle(a=declination, A=obliquity)
    second = first.other or first
    globe.circle((90, 0), 90, BLUE, 1.6, behind=False)
    globe.circle((90 - obliquity, -90), 90, ORANGE, 2, behind=False)
    globe.circle((90, 0), 90 - declination, FAINT, 1.2, behind=False)
    for lon, text, toward in ((float(first.b), "May", 110), (float(second.b), "August", 70)):
        globe.arc((0, lon), (declination, lon), RED, 2.4)
        globe.right_angle((0, lon), (0, 0), (declination, lon))
        globe.point((declination, lon), text, ORANGE, toward, size=10)
        pen.label(ax, globe.at((declination / 2, lon)), "a", RED, 0 if lon < 90 else 180)
    globe.point((0, 0), "A, the March\nequinox", INK, 180)
    globe.point((0, 180), "the September\nequinox", INK, 0)
    pen.label(ax, globe.at((0, 90)), "equator", BLUE, 270)
    pen.label(ax, globe.at((obliquity, 90)), "the Sun's path", ORANGE, 90)
    return canvas.picture(
        "The Sun reaches the same declination twice a year: two right triangles from the same two parts"
    )


def two_halves() -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-1.45, 1.45), (-0.42, 0.76))
    half = right_triangle(c=50, A=55)
    globe = Globe(ax, (14, 35))
    at_a: Point = (0, 0)
    at_b: Point = (0, 70)
    at_c: Point = (float(half.a), float(half.b))
    foot: Point = (0, float(half.b))
    globe.shade([at_a, foot, at_c], BLUE)
    globe.shade([at_b, foot, at_c], RED)
    globe.side(at_a, at_c, "b", INK, at_b)
    globe.side(at_b, at_c, "a", INK, at_a)
    globe.side(at_a, foot, "m", BLUE, at_c)
    globe.side(foot, at_b, "c − m", RED, at_c)
    globe.side(foot, at_c, "h", PURPLE, at_b)
    globe.right_angle(foot, at_b, at_c)
    for point, name, toward in ((at_a, "A", 180), (at_b, "B", 0), (at_c, "C", 90)):
        globe.point(point, name, INK, toward)
    return canvas.picture("Any spherical triangle cut into two right ones")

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
from nautika_lib.notation.numbers import Array
from nautika_lib.reduction.napier import CIRCLE, LEGS, Rule, right_triangle
from nautika_lib.spherical import arctan2, unit_vector

_LEG_A = 40
_LEG_B = 60
_STEPS_VIEW = (27, -24)


def _triangle(globe: Globe, a: float, b: float, *, shaded: bool = True, c_named_at: float = 0.5) -> None:
    """A on the equator at longitude 0°, C on it at b, and B above C."""
    at_a: Point = (0, 0)
    at_b: Point = (a, b)
    at_c: Point = (0, b)
    corners = [at_a, at_b, at_c]
    _, facing = globe.project(*np.transpose(corners))
    if shaded and facing.all():
        globe.shade(corners, ORANGE)
    globe.side(at_c, at_b, "a", RED, at_a)
    globe.side(at_a, at_c, "b", BLUE, at_b)
    globe.side(at_a, at_b, "c", GREEN, at_c, c_named_at)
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


def _steps_from_the_centre(ax: Axes, title: str) -> tuple[Globe, Array]:
    """The tug's triangle, and the points O, D, E and B on the way from the centre to its corner B."""
    globe = Globe(ax, _STEPS_VIEW, outline=False)
    _triangle(globe, _LEG_A, _LEG_B, shaded=False, c_named_at=0.12)
    x, y, z = unit_vector(_LEG_A, _LEG_B)
    steps, _ = globe.project_vector([(0, 0, 0), (x, 0, 0), (x, y, 0), (x, y, z)])
    origin, along, under, top = steps
    for corner in ((0, 0), (0, _LEG_B), (_LEG_A, _LEG_B)):
        pen.line(ax, [origin, globe.at(corner)], GREY, 1)
    pen.line(ax, steps, PURPLE, 2.2)
    pen.dot(ax, [origin, along, under], PURPLE, size=4)
    pen.label(ax, along / 2, "x", PURPLE, 220, fontsize=13)
    pen.label(ax, 0.6 * along + 0.4 * under, "y", PURPLE, 280, fontsize=13)
    pen.label(ax, (under + top) / 2, "z", PURPLE, 0, fontsize=13)
    pen.label(ax, origin, "O", PURPLE, 140)
    pen.label(ax, along, "D", PURPLE, 220)
    pen.label(ax, under, "E", PURPLE, 280)
    pen.note(ax, -0.85 + 0.3j, title, fontsize=12)
    return globe, steps


def _flat_angle(
    ax: Axes, corner: complex, ends: tuple[complex, complex], radius: float, text: str, colour: str
) -> None:
    start, end = [pen.direction(point - corner) for point in ends]
    pen.angle(ax, corner, start, end, radius, text, colour)


def by_the_legs() -> Picture:
    canvas = Canvas(8.6, 4.6)
    ax = canvas.sketch((-0.95, 1.3), (-0.55, 0.65))
    _, steps = _steps_from_the_centre(ax, "First way: by the legs\n\nEB = sin a\nOE = cos a")
    origin, along, under, top = steps
    pen.fill(ax, [origin, under, top], RED, alpha=0.2, zorder=1)
    pen.fill(ax, [origin, along, under], BLUE, alpha=0.2, zorder=1)
    _flat_angle(ax, origin, (under, top), 0.2, "a", RED)
    _flat_angle(ax, origin, (along, under), 0.15, "b", BLUE)
    return canvas.picture("The corner B reached through the flat triangles OEB and ODE, with the angles a and b at O")


def by_the_hypotenuse() -> Picture:
    canvas = Canvas(8.6, 4.6)
    ax = canvas.sketch((-0.95, 1.3), (-0.55, 0.65))
    _, steps = _steps_from_the_centre(ax, "Second way: by the hypotenuse\n\nOD = cos c\nDB = sin c")
    origin, along, under, top = steps
    pen.fill(ax, [origin, along, top], GREEN, alpha=0.2, zorder=1)
    pen.fill(ax, [along, under, top], PURPLE, alpha=0.2, zorder=1)
    pen.line(ax, [along, top], PURPLE, 1.4, "--")
    _flat_angle(ax, origin, (along, top), 0.12, "", GREEN)
    pen.label(ax, origin + pen.polar(15, 0.12), "c", GREEN, 15)
    _flat_angle(ax, along, (under, top), 0.13, "A", INK)
    return canvas.picture("The corner B reached through the flat triangles ODB and DEB, with c at O and A at D")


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
    names = {part: _english(part) for part in CIRCLE}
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


def _english(part: str) -> str:
    return part if part in LEGS else f"90°−{part}"


def _continental(part: str) -> str:
    return f"90°−{part}" if part in LEGS else part


def parts_in_a_ring() -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.sketch((-4.4, 2.2), (-1.2, 1.2))
    at_a = -3.9 + 0.45j
    at_b = -1.5 + 0.45j
    at_c = -2.7 - 0.75j
    pen.fill(ax, [at_a, at_b, at_c], "#f7ecd6", edgecolor=INK, linewidth=1.6)
    pen.right_angle(ax, at_c, 45, 0.16)
    pen.angle(ax, at_a, -45, 0, 0.35, "A")
    pen.angle(ax, at_b, 180, 225, 0.35, "B")
    pen.label(ax, (at_b + at_c) / 2, "a", RED, -45, fontsize=13)
    pen.label(ax, (at_a + at_c) / 2, "b", BLUE, 225, fontsize=13)
    pen.label(ax, (at_a + at_b) / 2, "c", GREEN, 90, fontsize=13)
    pen.label(ax, at_c, "the right angle is left out", GREY, 270)
    pen.arrow(ax, [-1.2, -0.3], GREY)
    circle_of_parts(ax, 1, {part: part for part in CIRCLE})
    return canvas.picture("The five parts of a right triangle, and the same parts in the same order in a ring")


def both_forms(middle: str) -> Picture:
    canvas = sketch_pad((-2.5, 2.5), (-1.95, 1.35), 4.9)
    ax = canvas.axes[0]
    by_adjacent = Rule(middle, adjacent=True)
    by_opposite = Rule(middle, adjacent=False)
    fills = dict.fromkeys(by_adjacent.others, "#cfe6f5") | dict.fromkeys(by_opposite.others, "#f1f1f1")
    fills[middle] = "#ffd98a"
    roles = dict.fromkeys(by_adjacent.others, "adjacent") | dict.fromkeys(by_opposite.others, "opposite")
    roles[middle] = "middle"
    forms = (
        (-1.35, "English form", _english, "sin", ("tan", "cos")),
        (1.35, "Continental form", _continental, "cos", ("cot", "sin")),
    )
    rows = ((by_adjacent, -1.2, BLUE), (by_opposite, -1.62, INK))
    for x, title, written, of_middle, of_others in forms:
        pen.label(ax, complex(x, 1.18), title, fontweight="bold", fontsize=12)
        circle_of_parts(ax, x, {part: f"{written(part)}\n{roles[part]}" for part in CIRCLE}, fills)
        for (rule, y, colour), function in zip(rows, of_others, strict=True):
            product = " ".join(f"{function}({written(part)})" for part in rule.others)
            pen.label(ax, complex(x, y), f"{of_middle}({written(middle)}) = {product}", colour)
    for rule, y, colour in rows:
        pen.label(ax, complex(0, y - 0.19), f"both say:  {rule}", colour, fontweight="bold", fontsize=12)
    return canvas.picture(f"Napier's circle in both forms, with {middle} as the middle part")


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
    pen.label(ax, globe.at((0, 90)), "equator, with the arc b", BLUE, 270)
    pen.label(ax, globe.at((obliquity, 90)), "the Sun's path, with the arc c", ORANGE, 90)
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
    globe.angle(at_a, at_b, at_c, "A", INK, 8)
    globe.angle(at_b, at_a, at_c, "B", INK, 8)
    globe.point(foot, "F", INK, 270)
    for point, name, toward in ((at_a, "A", 180), (at_b, "B", 0), (at_c, "C", 90)):
        globe.point(point, name, INK, toward)
    return canvas.picture("Any spherical triangle cut into two right ones")

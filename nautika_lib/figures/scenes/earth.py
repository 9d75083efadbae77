"""Chapters 08 and 09: a spherical triangle, and a passage along a great circle."""

from collections.abc import Sequence

import numpy as np

from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, PURPLE, RED, SKY
from nautika_lib.figures.globe import Point
from nautika_lib.figures.scenes.scene import DIRECTION, EAST_WEST, MILES, NORTH_SOUTH, Scene
from nautika_lib.figures.scenes.terms import (
    FRONT,
    POINTER,
    TOP,
    Term,
    apply,
    arc,
    clockwise,
    foot,
    from_0_to_360,
    height,
    middle,
    opposite,
    place,
    pole,
    turn,
)
from nautika_lib.spherical import lat_lon, unit_vector

_NEARLY_NOTHING = 0.01
"""In degrees."""


def view_of(points: Sequence[Point]) -> Point:
    """From above the middle of some points."""
    vectors = [unit_vector(*point) for point in points]
    lat, lon = lat_lon(np.sum(vectors, axis=0))
    return float(lat), float(lon)


def _longitude(point: Term) -> Term:
    return turn(TOP, FRONT, point)


def _movable(scene: Scene, name: str, labels: tuple[str, str], start: Point, colour: str, highest: float) -> Term:
    lat_label, lon_label = labels
    start_lat, start_lon = start
    lat = scene.setting(f"lat_{name}", lat_label, start_lat, (-highest, highest), NORTH_SOUTH)
    lon = scene.setting(f"lon_{name}", lon_label, start_lon, (-180, 180), EAST_WEST)
    point = place(lat, lon)
    scene.handle(point, colour, {f"lat_{name}": height(POINTER, TOP), f"lon_{name}": _longitude(POINTER)})
    return point


def _neither_0_nor_180(angle: Term) -> Term:
    return 90 - _NEARLY_NOTHING - abs(angle - 90)


def spherical_triangle(a: Point, b: Point, c: Point) -> Scene:
    scene = Scene("A spherical triangle with its three sides and three angles", view_of([a, b, c]))
    scene.graticule()
    corners = []
    for name, start, colour in (("A", a, BLUE), ("B", b, RED), ("C", c, GREEN)):
        labels = (f"Latitude of {name}", f"Longitude of {name}")
        corners.append((name, _movable(scene, name.lower(), labels, start, colour, 90), colour))
    points = [point for _, point, _ in corners]
    across = [(points[index - 2], points[index - 1]) for index in range(3)]
    sides = [arc(first, second) for first, second in across]
    is_a_triangle = [_neither_0_nor_180(side) for side in sides]
    scene.shade(points, SKY)

    for (name, point, colour), (first, second), side in zip(corners, across, sides, strict=True):
        scene.point(point, name, colour, middle(first, second))
        scene.side(first, second, name.lower(), colour, point)
        scene.reading(f"Side {name.lower()}", side, colour=colour)
    with scene.layer("Angles"):
        angles = []
        for (name, point, colour), (first, second) in zip(corners, across, strict=True):
            angles.append(abs(turn(point, first, second)))
            scene.angle_between(point, first, second, "", colour)
            scene.reading(f"Angle {name}", angles[-1], colour=colour, when=is_a_triangle)
        scene.reading("A + B + C", angles[0] + angles[1] + angles[2], when=is_a_triangle)
    with scene.layer("Whole great circles"):
        for (_, _, colour), (first, second) in zip(corners, across, strict=True):
            scene.great_circle(pole(first, second), colour, 0.9)
    with scene.layer("Lines from the centre"):
        for point in points:
            scene.chord(apply("centre"), point, GREY)
        scene.point(apply("centre"), "O", GREY, TOP)
    for ends, usable in zip(("B and C", "C and A", "A and B"), is_a_triangle, strict=True):
        scene.note(f"{ends} are the same point or opposite points. Move one of them.", -usable)
    return scene


def great_circle(start: Point, end: Point) -> Scene:
    view_lat, view_lon = view_of([start, end])
    scene = Scene("The great circle and the rhumb line between two places", (0.6 * view_lat, view_lon))
    scene.graticule()
    scene.great_circle(TOP, GREY, 1.1)
    scene.point(TOP, "Pn", GREY)
    scene.point(opposite(TOP), "Ps", GREY)
    first = _movable(scene, "1", ("Start φ₁", "Start λ₁"), start, INK, 89)
    last = _movable(scene, "2", ("End φ₂", "End λ₂"), end, INK, 89)
    distance = arc(first, last)
    usable = _neither_0_nor_180(distance)
    axis = pole(first, last)
    scene.sweep(first, axis, distance, RED, 3.2)
    scene.point(first, "P₁", INK, last)
    scene.point(last, "P₂", INK, first)
    scene.reading("Great circle Do", 60 * distance, MILES, RED)
    scene.reading("Initial course Kpč", clockwise(first, TOP, last), DIRECTION, RED, [usable])
    scene.reading("Final course", from_0_to_360(clockwise(last, TOP, first) + 180), DIRECTION, RED, [usable])
    scene.note("The two places are the same or opposite, so no one great circle joins them. Move one.", -usable)

    with scene.layer("Rhumb line"):
        rhumb_arc = apply("rhumb arc", first, last)
        scene.curve(apply("rhumb line", first, last), BLUE, 2.2)
        scene.reading("Rhumb line, on a sphere", 60 * rhumb_arc, MILES, BLUE)
        scene.reading("Its course K", apply("rhumb course", first, last), DIRECTION, BLUE, [usable])
    with scene.layer("Whole circle and vertices"):
        scene.great_circle(axis, RED, 1)
        northern = foot(TOP, axis)
        has_vertices = [usable, _neither_0_nor_180(arc(TOP, axis))]
        for vertex, name, latitude, longitude in (
            (northern, "Vn", "Northern vertex Vn, φv", "Northern vertex Vn, λv"),
            (opposite(northern), "Vs", "Southern vertex Vs, φv", "Southern vertex Vs, λv"),
        ):
            scene.point(vertex, name, PURPLE, foot(vertex, TOP), has_vertices)
            scene.reading(latitude, height(vertex, TOP), NORTH_SOUTH, PURPLE, has_vertices)
            off_the_poles = _neither_0_nor_180(arc(TOP, vertex))
            scene.reading(longitude, _longitude(vertex), EAST_WEST, PURPLE, [*has_vertices, off_the_poles])
    with scene.layer("Triangle with the pole"):
        scene.shade([TOP, first, last], GREEN)
        scene.side(TOP, first, "90°−φ₁", GREEN, last)
        scene.side(TOP, last, "90°−φ₂", GREEN, first)
        scene.angle_between(TOP, first, last, "Δλ", GREEN)
        scene.reading("Δλ", turn(TOP, first, last), EAST_WEST, GREEN)
    return scene

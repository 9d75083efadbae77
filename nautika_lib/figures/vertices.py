"""Chapter 09: the triangles of a great circle, one at a time."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Canvas, Picture
from nautika_lib.figures.globe import Globe, Point, as_point
from nautika_lib.terrestrial.great_circle import composite, great_circle, latitude_at

_POLE: Point = (90, 0)
_START: Point = (22, -52)
_END: Point = (34, 50)


def _northern_globe() -> tuple[Canvas, Globe]:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.sketch((-1.6, 1.6), (-0.3, 1.04))
    return canvas, Globe(ax, (34, 0))


def _mark_the_corners(globe: Globe) -> None:
    globe.point(_POLE, "north pole", INK, 90)
    globe.point(_START, "P₁, the start", INK, 200)
    globe.point(_END, "P₂, the destination", INK, 0)


def ends_and_pole() -> Picture:
    canvas, globe = _northern_globe()
    globe.shade([_POLE, _START, _END], ORANGE)
    globe.side(_POLE, _START, "90° − φ₁", BLUE, _END, along=0.55)
    globe.side(_POLE, _END, "90° − φ₂", GREEN, _START, along=0.55)
    globe.side(_START, _END, "Do", RED, _POLE)
    globe.angle(_POLE, _START, _END, "Δλ", INK, 14)
    globe.angle(_START, _POLE, _END, "K′", INK, 13)
    _mark_the_corners(globe)
    return canvas.picture("The triangle of the pole and the two ends of a passage")


def waypoint_triangle() -> Picture:
    canvas, globe = _northern_globe()
    vertex = as_point(great_circle(_START, _END).vertex)
    lon = -34.0
    waypoint = (latitude_at(vertex, lon), lon)
    globe.shade([_POLE, waypoint, vertex], ORANGE)
    globe.arc(_START, _END, RED)
    globe.side(_POLE, waypoint, "90° − φm", BLUE, vertex, along=0.6)
    globe.side(_POLE, vertex, "90° − φv", PURPLE, waypoint, along=0.6)
    globe.angle(_POLE, waypoint, vertex, "λm − λv", INK, 29)
    globe.right_angle(vertex, _POLE, waypoint)
    globe.point(vertex, "vertex", INK, 280)
    globe.point(waypoint, "waypoint", INK, 300)
    _mark_the_corners(globe)
    return canvas.picture("The right triangle of the pole, the vertex and a waypoint")


def composite_triangles() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.6, 1.6), (-0.62, 0.87))
    globe = Globe(ax, (58, 0))
    start = (24.0, -72.0)
    end = (28.0, 70.0)
    limit = 45
    route = composite(start, end, limit)
    joins = as_point(route.joins)
    leaves = as_point(route.leaves)
    globe.circle(_POLE, 90 - limit, GREY, 1)
    for port, on_the_limit in ((start, joins), (end, leaves)):
        globe.shade([_POLE, port, on_the_limit], ORANGE)
        globe.right_angle(on_the_limit, _POLE, port)
    globe.side(_POLE, start, "90° − φ₁", BLUE, joins, along=0.35)
    globe.side(_POLE, end, "90° − φ₂", BLUE, leaves, along=0.35)
    globe.arc(_POLE, joins, PURPLE)
    globe.arc(_POLE, leaves, PURPLE)
    pen.label(ax, globe.at((56, 0)), "90° − φgr", PURPLE, boxed=True)
    globe.side(start, joins, "D₁", GREEN, _POLE)
    globe.side(leaves, end, "D₂", GREEN, _POLE)
    globe.curve(np.full(30, limit), np.linspace(joins[1], leaves[1], 30), GREEN, 2.4)
    globe.angle(_POLE, start, joins, "Δλ₁", INK, 14)
    globe.angle(_POLE, end, leaves, "Δλ₂", INK, 14)
    globe.angle(start, _POLE, joins, "α", INK, 11)
    pen.label(ax, globe.at((limit, 0)), "along the limiting parallel", GREEN, 270)
    for point, name, toward in (
        (_POLE, "pole", 90),
        (start, "P₁", 180),
        (end, "P₂", 0),
        (joins, "", 0),
        (leaves, "", 0),
    ):
        globe.point(point, name, INK, toward)
    return canvas.picture("The two right triangles of a composite track, and the parallel between them")

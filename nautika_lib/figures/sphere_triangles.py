"""Chapter 08: circles on a sphere, the sides and angles of a triangle, and the triangle with no right angle."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.figures.globe import Globe, Point
from nautika_lib.spherical import arcsin, cos, sin

_NORTH_POLE: Point = (90, 0)


def great_and_small() -> Picture:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.sketch((-2.6, 2.6), (-1.1, 1.1))
    globe = Globe(ax, (20, 0), SEA)
    globe.circle(_NORTH_POLE, 90, BLUE)
    globe.circle((0, 50), 90, GREEN)
    globe.circle(_NORTH_POLE, 35, RED)
    globe.point(_NORTH_POLE)
    pen.dot(ax, 0j)
    pen.label(ax, 0j, "centre O", INK, 0)
    pen.label(ax, globe.at((0, 90)), "the equator:\na great circle", BLUE, 0)
    pen.label(ax, globe.at((55, 85)) + 0.1, "a parallel:\na small circle", RED, 0)
    on_the_meridian = globe.at((-15, -40))
    pen.line(ax, [on_the_meridian, -1.1 - 0.5j], GREEN, 0.8)
    pen.label(ax, -1.1 - 0.5j, "a meridian:\nhalf of a great circle", GREEN, 180)
    return canvas.picture("Two great circles and a small circle on a globe")


def side_and_angle() -> Picture:
    canvas = Canvas(8.6, 3.8)
    left = canvas.sketch((-1.3, 1.3), (-1.05, 1.3), right=0.5)
    pen.circle(left, 0j, 1, GREY, 1.2)
    start = pen.polar(10)
    end = pen.polar(70)
    pen.line(left, [start, 0, end], GREY, 1.2)
    pen.line(left, pen.polar(np.linspace(10, 70, 40)), BLUE, 3)
    pen.angle(left, 0j, 10, 70, 0.3, "60°", BLUE)
    pen.dot(left, [start, 0, end])
    pen.label(left, 0j, "centre O", INK, 250)
    pen.label(left, pen.polar(40), "a side\nof 60°", BLUE, 30)
    pen.label(left, 1.2j, "A side is measured at the centre", fontweight="bold")

    right = canvas.sketch((-1.3, 1.3), (-1.05, 1.3), left=0.5)
    globe = Globe(right, (30, 45), SEA)
    corners = [_NORTH_POLE, (0.0, 0.0), (0.0, 90.0)]
    globe.circle(_NORTH_POLE, 90, GREY, 1, behind=False)
    globe.shade(corners, ORANGE, 0.3)
    for corner, second, third in zip(corners, corners[1:] + corners[:1], corners[2:] + corners[:2], strict=True):
        globe.arc(corner, second, INK)
        globe.right_angle(corner, second, third, 9)
    pen.label(right, globe.at((0, 45)), "equator", GREY, 270)
    pen.label(right, globe.at((32, 45)), "90° + 90° + 90°\n= 270°")
    pen.label(right, 1.2j, "Three right angles in one triangle", fontweight="bold")
    return canvas.picture("A side as an angle at the centre, and a triangle with three right angles")


def sine_and_cosine(angle: float = 37) -> Picture:
    canvas = Canvas(8.6, 3.0)
    every = np.linspace(0, 180, 181)
    twin = 180 - angle
    left = canvas.graph("angle, °", "sine", (0, 180), (-1.1, 1.1), right=0.5, title="One sine, two angles")
    pen.line(left, every + 1j * sin(every), RED, 2)
    height = sin(angle)
    pen.line(left, [1j * height, 180 + 1j * height], GREY, 1, "--")
    for each in (arcsin(height), twin):
        pen.line(left, [each, each + 1j * height], GREY, 1, ":")
        pen.dot(left, each + 1j * height)
        pen.label(left, complex(each), f"{each:.0f}°", INK, 270)
    right = canvas.graph("angle, °", "cosine", (0, 180), (-1.1, 1.1), left=0.5, title="One cosine, one angle")
    pen.line(right, every + 1j * cos(every), BLUE, 2)
    for each in (angle, twin):
        pen.dot(right, each + 1j * cos(each))
        pen.label(right, each + 1j * cos(each), f"{each:.0f}°", INK, 45)
    for ax in (left, right):
        ax.set_xticks([0, 90, 180])
    return canvas.picture("The sine and the cosine of angles from 0° to 180°")


def with_the_pole(tug: Point, ship: Point) -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.7, 1.7), (-0.75, 0.85))
    middle_lon = (tug[1] + ship[1]) / 2
    globe = Globe(ax, (48, middle_lon), SEA)
    globe.graticule()
    globe.shade([_NORTH_POLE, tug, ship], ORANGE, 0.25)
    globe.side(_NORTH_POLE, ship, "b = 90° − φ₂", BLUE, tug)
    globe.side(_NORTH_POLE, tug, "c = 90° − φ₁", GREEN, ship)
    globe.side(tug, ship, "a", RED, _NORTH_POLE)
    globe.angle(_NORTH_POLE, tug, ship, "A", PURPLE, 11)
    globe.angle(tug, _NORTH_POLE, ship, "B", PURPLE, 11)
    globe.angle(ship, _NORTH_POLE, tug, "C", PURPLE, 5)
    globe.point(_NORTH_POLE, "A, the north pole", INK, 90)
    globe.point(tug, "B, the tug", INK, 200)
    globe.point(ship, "C, the ship", INK, 0)
    return canvas.picture("The oblique triangle of the north pole, a tug and a ship")

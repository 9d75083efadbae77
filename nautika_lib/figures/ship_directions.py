"""Chapters 02 and 04: directions measured from north, and directions measured from the ship."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, LAND, ORANGE, RED, Canvas, Picture
from nautika_lib.terrestrial.sailings import course_in_quadrant

_HALF_OF_A_HULL = np.array([1j, 0.17 + 0.75j, 0.28 + 0.35j, 0.3 - 0.5j, 0.22 - 1j])
"""The starboard side of a ship that heads up the page, from bow to stern."""


def _ship(ax: Axes, heading: float, size: float) -> None:
    port_side = -np.conj(_HALF_OF_A_HULL[::-1])
    hull = np.concatenate([_HALF_OF_A_HULL, port_side])
    pen.fill(ax, hull * pen.polar(-heading, size), LAND, edgecolor=INK)


def _north(ax: Axes, length: float) -> None:
    pen.arrow(ax, [0, 1j * length], GREY, 1.2)
    pen.label(ax, 1j * length, "true north", GREY, 90)


def course_and_heading() -> Picture:
    canvas = Canvas(8.6, 3.7)
    left = canvas.sketch((-1.7, 1.7), (-1.4, 1.4), 0, 0.5)
    pen.circle(left, 0, 1, FAINT, 1)
    for direction, name in ((0, "north\n000°"), (90, "east\n090°"), (180, "south\n180°"), (270, "west\n270°")):
        pen.line(left, [0, pen.compass(direction)], GREY, 1)
        pen.label(left, pen.compass(direction), name, INK, 90 - direction)
    pen.angle(left, 0, 90, -240, 0.45, "", RED, head=True)
    pen.label(left, 0.5 + 0.5j, "clockwise", RED)

    right = canvas.sketch((-0.9, 2.5), (-1.1, 1.7), 0.5, 1)
    course = 101
    heading = 70
    _north(right, 1.3)
    _ship(right, heading, 0.42)
    pen.arrow(right, [0, pen.compass(course, 1.9)], RED, 2.4)
    pen.arrow(right, [0, pen.compass(heading, 1.7)], BLUE, 1.5, "--")
    pen.angle(right, 0, 90, 90 - course, 0.75, "", RED, head=True)
    pen.label(right, pen.compass(35, 0.75), "course K", RED, 55)
    pen.label(right, pen.compass(course + 4, 1.4), "where the ship moves", RED, 270)
    pen.label(right, pen.compass(heading, 1.8), "heading: where\nthe ship points", BLUE, 90)
    return canvas.picture("Directions are counted clockwise from north; a ship's course and its heading")


def quadrants() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-2.7, 2.7), (-1.25, 1.25))
    for direction, name in zip(range(0, 360, 90), "NESW", strict=True):
        pen.line(ax, [0, pen.compass(direction)], GREY, 1)
        pen.label(ax, pen.compass(direction, 1.12), name, GREY)
    rules = (
        (1, 1, "north-east: Δφ +, R +\nK = K′", BLUE),
        (-1, 1, "south-east: Δφ −, R +\nK = 180° − K′", GREEN),
        (-1, -1, "south-west: Δφ −, R −\nK = 180° + K′", RED),
        (1, -1, "north-west: Δφ +, R −\nK = 360° − K′", ORANGE),
    )
    for north, east, rule, colour in rules:
        tip = pen.compass(float(course_in_quadrant(55, north, east)))
        meridian = 90 * north
        pen.arrow(ax, [0, tip], colour, 2.2)
        pen.angle(ax, 0, meridian, meridian - 55 * north * east, 0.42, "K′", colour)
        pen.label(ax, tip + 0.85 * east, rule, colour, fontsize=12)
    return canvas.picture("The angle from the meridian, and the course, in each of the four quadrants")


def parts_of_a_ship() -> Picture:
    canvas = Canvas(8.6, 4.2)
    ax = canvas.sketch((-4.5, 4.5), (-2.2, 2.2))
    _ship(ax, 0, 1.1)
    pen.arrow(ax, [1.15j, 1.85j], GREY)
    pen.arrow(ax, [-1.15j, -1.85j], GREY)
    pen.label(ax, 1.85j, "ahead, 0°", INK, 90)
    pen.label(ax, -1.85j, "astern, 180°", INK, 270)
    pen.label(ax, 0.1 + 1.05j, "bow", INK, 0, fontweight="bold")
    pen.label(ax, 0.25 - 1.05j, "stern", INK, 0, fontweight="bold")
    for side, name, colour in ((-1, "port", RED), (1, "starboard", GREEN)):
        pen.arrow(ax, [0.36 * side, 2.4 * side], colour, 2)
        pen.label(ax, 3.4 * side, f"abeam to\n{name}, 90°", colour)
        pen.label(ax, 1.3 * side + 0.2j, f"{name} side", colour, fontweight="bold")
        pen.label(ax, 2.5 * side + 1.2j, "before the beam:\nless than 90°", GREY)
        pen.label(ax, 2.5 * side - 1.2j, "abaft the beam:\nmore than 90°", GREY)
    return canvas.picture("A ship seen from above: bow, stern, port, starboard, abeam and abaft the beam")


def angle_on_the_bow(course: float = 60, bearing: float = 105) -> Picture:
    """For a light to starboard, with a bearing larger than the course."""
    canvas = Canvas(8.6, 3.6)
    ax = canvas.sketch((-1.2, 5.4), (-0.9, 2.1))
    light = pen.compass(bearing, 2.5)
    _north(ax, 1.7)
    _ship(ax, course, 0.35)
    pen.arrow(ax, [0, pen.compass(course, 2.6)], BLUE)
    pen.line(ax, [0, light], INK, 1.2)
    pen.dot(ax, light, ORANGE, "*", 20, markeredgecolor=INK, markeredgewidth=0.6)
    pen.label(ax, light + 0.1, "light", INK, 0)
    pen.label(ax, pen.compass(course, 2.6), "ahead", BLUE, 30)
    pen.angle(ax, 0, 90, 90 - course, 1.2, "K", BLUE, head=True)
    pen.angle(ax, 0, 90, 90 - bearing, 0.65, "", GREEN, head=True)
    pen.label(ax, pen.compass(course / 2, 0.8), "ω", GREEN)
    pen.angle(ax, 0, 90 - course, 90 - bearing, 1.6, "L", RED, head=True)
    pen.note(ax, 3.1 + 1.1j, f"course K = {course:03.0f}°", BLUE, fontsize=12)
    pen.note(ax, 3.1 + 0.75j, f"true bearing ω = {bearing:03.0f}°", GREEN, fontsize=12)
    pen.note(ax, 3.1 + 0.4j, f"angle on the bow L = {bearing - course:.0f}°", RED, fontsize=12)
    return canvas.picture("The true bearing is measured from north, and the angle on the bow from the ship's bow")

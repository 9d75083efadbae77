"""Chapter 02: the course triangle, the shrinking parallels, and a traverse."""

from collections.abc import Sequence

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.units import DLAT
from nautika_lib.spherical import cos
from nautika_lib.terrestrial.sailings import DEPARTURE, sail


@backdrop
def _compass_rose() -> Canvas:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.5, 3.6), (-1.18, 1.18))
    pen.circle(ax, 0, 1, FAINT, 1)
    for bearing, name in zip(range(0, 360, 90), "NESW", strict=True):
        pen.line(ax, [0, pen.compass(bearing)], FAINT, 1)
        pen.label(ax, pen.compass(bearing, 1.1), name, GREY)
    return canvas


def course_triangle(course: float) -> Picture:
    canvas, tip = _compass_rose(), complex(pen.compass(course))
    ax, corner = canvas.axes[0], 1j * tip.imag
    pen.line(ax, [0, corner], BLUE, 3)
    pen.line(ax, [corner, tip], GREEN, 3)
    pen.arrow(ax, [0, tip], RED, 2.4)
    pen.angle(ax, 0, 90, 90 - course, 0.16, "", INK, head=course > 20)
    pen.label(ax, pen.compass(min(course / 2, 300), 0.26), "K")
    if min(abs(tip.real), abs(tip.imag)) > 0.15:
        pen.label(ax, corner * 0.62, "Δφ", BLUE, 180 if tip.real > 0 else 0, fontsize=13)
        pen.label(ax, (corner + tip) / 2, "R", GREEN, 90 if tip.imag > 0 else 270, fontsize=13)
    pen.label(ax, tip * 0.62, "D", RED, pen.direction(tip * 1j * -np.sign(tip.real * tip.imag or 1)), fontsize=13)
    acute = 90 - abs(course % 180 - 90)
    pen.note(ax, 1.6 + 0.7j, f"K = {course:03.0f}°,  D = 100 M\n{acute:.0f}° from the meridian", RED, fontsize=13)
    pen.note(ax, 1.6 + 0.1j, f"Δφ = {DLAT.write(100 * tip.imag)}", BLUE, fontsize=13)
    pen.note(ax, 1.6 - 0.2j, f"R = {DEPARTURE.write(100 * tip.real)}", GREEN, fontsize=13)
    return canvas.picture("The course triangle for a run of 100 miles")


def shrinking_parallel() -> Picture:
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-1.15, 2.1), (-0.38, 1.08))
    globe, lat, west, east = Globe(ax, (16, 0), SEA), 48, 22, 66
    globe.circle((90, 0), 90, GREY, 1, behind=False)
    globe.circle((90, 0), 90 - lat, GREY, 1, behind=False)
    centre, pole = globe.project_vector([(0, 0, np.sin(np.radians(lat))), (0, 0, 1)])[0]
    pen.line(ax, [0, pole], GREY, 1, "--")
    for lon in (west, east):
        globe.curve(np.linspace(-10, 90, 50), lon, GREY, 1, behind=False)
        pen.line(ax, [globe.at((0, lon)), 0], BLUE, 1)
        pen.line(ax, [globe.at((lat, lon)), centre], GREEN, 1)
    globe.curve(0, np.linspace(west, east, 30), BLUE, 3.5)
    globe.curve(lat, np.linspace(west, east, 30), GREEN, 3.5)
    pen.line(ax, [0, globe.at((lat, east))], INK, 1, ":")
    pen.line(ax, 0.3 * globe.project(np.linspace(0, lat, 20), east)[0], INK, 1.2)
    for at, text, colour, toward in (
        (0.3 * globe.at((lat / 2, east)), "φ", INK, 20), (0.68 * globe.at((lat, east)), "1", INK, -30),
        (globe.at((0, 44)), "Δλ", BLUE, 280), (globe.at((lat, 32)), "R", GREEN, 275),
        ((centre + globe.at((lat, east))) / 2, "cos φ", GREEN, 90),
    ):  # fmt: skip
        pen.label(ax, at, text, colour, toward, fontsize=13)
    pen.note(ax, 1.12 + 0.7j, "Two slices with the\nsame angle. The upper\nis cos φ times the size.", fontsize=12)
    return canvas.picture("The same difference of longitude on the equator and on a parallel")


def traverse(legs: Sequence[tuple[float, float]]) -> Picture:
    canvas = Canvas(8.6, 3.8)
    points = np.cumsum([0, *(pen.compass(*leg) for leg in legs)])
    ax = canvas.graph(
        "miles to the east", "miles to the north", (-4, 44), (points.imag.min() - 3, points.imag.max() + 3)
    )
    ax.set_aspect("equal")
    for start, end, (course, distance) in zip(points, points[1:], legs, strict=False):
        pen.arrow(ax, [start, end], BLUE, 2)
        pen.label(
            ax,
            0.4 * start + 0.6 * end,
            f"{course:03}°, {distance:g} M",
            BLUE,
            pen.direction((end - start) * (-1j if end == points[-1] else 1j)),
            boxed=True,
        )
    pen.arrow(ax, [0, points[-1]], RED, 1.5, "--")
    pen.label(ax, points[-1] * 0.4, "made good", RED, 240, boxed=True)
    return canvas.picture("Three legs and the course made good")


@backdrop
def _error_axes() -> Canvas:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("distance run, M", "error of the arrival, M", (0, 1500), (0, 12))
    ax.axhline(1, color=GREY, linestyle=":")
    return canvas


def middle_latitude_error(lat: float, course: float) -> Picture:
    """Against the exact rhumb line on a sphere."""
    canvas, distance = _error_axes(), np.linspace(10, 1500, 150)
    distance = distance[np.abs(lat + distance * cos(course) / 60) < 88]
    rough, exact = (
        sail((lat, 0), course, distance, method, ellipsoid="sphere") for method in ("mid-latitude", "mercator")
    )
    error = 60 * np.abs((rough.lon - exact.lon + 180) % 360 - 180) * cos(exact.lat)
    pen.line(canvas.axes[0], distance + 1j * error, RED, 2.4)
    verdict = f"A mile out after {distance[np.argmax(error > 1)]:.0f} M" if error.max() > 1 else "Never a mile out"
    pen.note(canvas.axes[0], 40 + 11.5j, verdict, RED, fontsize=13)
    return canvas.picture("The error of mid-latitude sailing as the run grows")

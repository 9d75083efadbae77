"""Chapter 03: the rhumb line, and the chart that makes it straight."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import (
    BLUE,
    FAINT,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PURPLE,
    RED,
    SEA,
    Canvas,
    Picture,
    backdrop,
    sketch_pad,
)
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.numbers import Numbers
from nautika_lib.spherical import along_arc, along_rhumb, cos
from nautika_lib.terrestrial.ellipsoid import BESSEL, ELLIPSOIDS

_SPHERE = ELLIPSOIDS["sphere"]


def spiral() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.6, 2.7), (-1.03, 1.03))
    globe, course = Globe(ax, (42, 0), SEA), 72
    globe.graticule(30)
    lat = 90 - 100 * np.exp(-np.linspace(0, 5, 900))
    lon = -50 + (_SPHERE.meridional_parts(lat) - _SPHERE.meridional_parts(lat[0])) / 60 * np.tan(np.radians(course))
    globe.curve(lat, lon, RED, 2.2)
    for meridian in (-30, 0, 30, 60):
        here = (float(np.interp(meridian, lon, lat)), float(meridian))
        globe.angle(here, (90, 0), along_arc(*here, course, 5), "K", INK, 6)
    pen.note(ax, 1.15 + 0.3j, "Course 072°, held for ever:\nthe same angle with\nevery meridian.", RED, fontsize=12)
    return canvas.picture("A rhumb line spiralling toward the pole")


def stretching(east_west: float, north_south: float) -> Picture:
    """Both stretches are in per cent of what Mercator's chart needs."""
    canvas = sketch_pad((-112, 215), (-12, 137))
    ax = canvas.axes[0]

    def draw(lat: Numbers, lon: Numbers, colour: str, width: float) -> None:
        x = lon * (cos(lat) + east_west / 100 * (1 - cos(lat)))
        y = lat + north_south / 100 * (_SPHERE.meridional_parts(lat) / 60 - lat)
        pen.line(ax, x + 1j * y, colour, width)

    along = np.append(np.linspace(0, 1, 30), np.nan)
    draw(np.tile(75 * along, 7), np.repeat(np.arange(-90, 91, 30), 31), FAINT, 1)
    draw(np.repeat(np.arange(0, 76, 15), 31), np.tile(180 * along - 90, 6), FAINT, 1)
    turn = np.append(np.linspace(0, 360, 37), np.nan)
    for lon in (-60, 0, 60):
        draw(*along_arc(np.repeat([8, 37, 66], 38), lon, np.tile(turn, 3), 5), BLUE, 1.5)
    draw(*along_rhumb(0, -88, 58, np.linspace(0, 8200, 80)), RED, 2.4)
    for lat in (0, 30, 60, 75):
        y = lat + north_south / 100 * (_SPHERE.meridional_parts(lat) / 60 - lat)
        pen.label(ax, complex(-92, y), f"{lat}°", GREY, 180)
    pen.note(ax, 102 + 90j, "Every blue ring is a true\ncircle on the Earth, and\nall are the same size.", BLUE)
    pen.note(ax, 102 + 45j, "The red track is one\nunchanging course.", RED)
    return canvas.picture("The Earth's surface stretched, east–west and north–south, into a Mercator chart")


def two_triangles() -> Picture:
    canvas = Canvas(8.6, 3.4)
    ax = canvas.sketch((-1.1, 7.6), (-0.35, 3.2))
    tip, scale = 3.3 + 2.0j, 1.38
    for origin, end, names, colours in (
        (0j, tip * 0.78, ("Δφ", "R", "D"), (BLUE, GREEN, RED)),
        (3.9 + 0j, tip * 0.78 * scale, ("ΔφM", "Δλ", ""), (PURPLE, ORANGE, GREY)),
    ):
        corner = origin + 1j * end.imag
        for points, name, colour, toward in zip(
            ([origin, corner], [corner, origin + end], [origin, origin + end]),
            names,
            colours,
            (180, 90, -50),
            strict=True,
        ):
            pen.line(ax, points, colour, 2.6)
            pen.label(ax, sum(points) / 2, name, colour, toward, fontsize=13)
        pen.right_angle(ax, corner, -90, 0.16)
        pen.angle(ax, origin, pen.direction(end), 90, 0.5, "K")
    pen.label(ax, 1.3 + 2.9j, "On the sea, in miles", fontweight="bold")
    pen.label(ax, 5.6 + 2.9j, "On the chart, in minutes of longitude", fontweight="bold")
    return canvas.picture("The course triangle and the Mercator triangle have the same angle K")


def length_of_a_minute() -> Picture:
    canvas, lat = Canvas(8.6, 3.0), np.linspace(0, 90, 91)
    ax = canvas.graph("latitude, degrees", "metres", (0, 90), (1840, 1864))
    ax.plot(lat, BESSEL.minute_of_meridian_m(lat), color=BLUE, linewidth=2.2)
    ax.axhline(1852, color=GREY, linestyle="--")
    pen.label(ax, 2 + 1852j, "the nautical mile", GREY, 45)
    pen.label(ax, complex(62, BESSEL.minute_of_meridian_m(62)), "one minute of latitude", BLUE, 135)
    return canvas.picture("The length of a minute of latitude, from the equator to the pole")


@backdrop
def _course_axes() -> Canvas:
    canvas = Canvas(8.6, 3.4)
    canvas.graph("angle from the meridian K′, degrees", "error in D, miles", (0, 90), (0, 40))
    return canvas


def cost_of_rounding(distance_nm: float, step: float) -> Picture:
    """D = Δφ / cos K′, when K′ is out by half of its last digit."""
    canvas, acute = _course_axes(), np.linspace(0, 89.4, 400)
    error = distance_nm * (cos(acute) / cos(acute + step / 2) - 1)
    pen.line(canvas.axes[0], acute + 1j * error, RED, 2.4)
    readings = "\n".join(f"K′ = {each}°: {np.interp(each, acute, error):.1f} M" for each in (45, 80, 88))
    pen.note(canvas.axes[0], 3 + 38j, f"{distance_nm:g} miles, K′ rounded to {step:g}°\n{readings}", fontsize=12)
    return canvas.picture("The error in the distance that comes from rounding the course")

"""Chapter 02: the course triangle, the shrinking parallels, and a traverse."""

from collections.abc import Sequence

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.units import DLAT
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial import sailings
from nautika_lib.terrestrial.sailings import DEPARTURE, sail
from nautika_lib.worksheet import Worksheet

_RUN_NM = 100


def _made_good(course: float, distance_nm: float) -> complex:
    """The miles to the east and to the north, as a point on the paper."""
    _, north, east = sailings.course_triangle(Worksheet(), course % 360, distance_nm)
    return complex(float(east), float(north))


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
    canvas = _compass_rose()
    ax = canvas.axes[0]
    made = _made_good(course, _RUN_NM)
    tip = made / _RUN_NM
    corner = 1j * tip.imag
    pen.line(ax, [0, corner], BLUE, 3)
    pen.line(ax, [corner, tip], GREEN, 3)
    pen.arrow(ax, [0, tip], RED, 2.4)
    pen.angle(ax, 0, 90, 90 - course, 0.16, "", INK, head=course > 20)
    pen.label(ax, pen.compass(min(course / 2, 300), 0.26), "K")

    # Each name goes outside the triangle, and the legs are named only while both are long enough.
    if min(abs(tip.real), abs(tip.imag)) > 0.15:
        beside_the_meridian = 180 if tip.real > 0 else 0
        beside_the_parallel = 90 if tip.imag > 0 else 270
        pen.label(ax, corner * 0.62, "Δφ", BLUE, beside_the_meridian, fontsize=13)
        pen.label(ax, (corner + tip) / 2, "R", GREEN, beside_the_parallel, fontsize=13)
    quarter_turn = 1j if tip.real * tip.imag < 0 else -1j
    pen.label(ax, tip * 0.62, "D", RED, pen.direction(tip * quarter_turn), fontsize=13)

    acute = 90 - abs(course % 180 - 90)
    text = f"K = {course:03.0f}°,  D = {_RUN_NM} M\n{acute:.0f}° from the meridian"
    pen.note(ax, 1.6 + 0.7j, text, RED, fontsize=13)
    pen.note(ax, 1.6 + 0.1j, f"Δφ = {DLAT.write(made.imag)}", BLUE, fontsize=13)
    pen.note(ax, 1.6 - 0.2j, f"R = {DEPARTURE.write(made.real)}", GREEN, fontsize=13)
    return canvas.picture("The course triangle for a run of 100 miles")


def shrinking_parallel() -> Picture:
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-1.15, 2.1), (-0.38, 1.08))
    globe = Globe(ax, (16, 0), SEA)
    lat = 48
    west, east = 22, 66
    globe.circle((90, 0), 90, GREY, 1, behind=False)
    globe.circle((90, 0), 90 - lat, GREY, 1, behind=False)
    on_the_axis, _ = globe.project_vector(np.array([0, 0, sin(lat)]))
    centre = complex(on_the_axis)
    pole = globe.at((90, 0))
    pen.line(ax, [0, pole], GREY, 1, "--")
    for lon in (west, east):
        globe.curve(np.linspace(-10, 90, 50), lon, GREY, 1, behind=False)
        pen.line(ax, [globe.at((0, lon)), 0], BLUE, 1)
        pen.line(ax, [globe.at((lat, lon)), centre], GREEN, 1)
    globe.curve(0, np.linspace(west, east, 30), BLUE, 3.5)
    globe.curve(lat, np.linspace(west, east, 30), GREEN, 3.5)

    corner = globe.at((lat, east))
    latitude_arc, _ = globe.project(np.linspace(0, lat, 20), east)
    pen.line(ax, [0, corner], INK, 1, ":")
    pen.line(ax, 0.3 * latitude_arc, INK, 1.2)
    pen.label(ax, 0.3 * globe.at((lat / 2, east)), "φ", INK, 20, fontsize=13)
    pen.label(ax, 0.68 * corner, "1", INK, -30, fontsize=13)
    pen.label(ax, globe.at((0, 44)), "Δλ", BLUE, 280, fontsize=13)
    pen.label(ax, globe.at((lat, 32)), "R", GREEN, 275, fontsize=13)
    pen.label(ax, (centre + corner) / 2, "cos φ", GREEN, 90, fontsize=13)
    pen.note(ax, 1.12 + 0.7j, "Two slices with the\nsame angle. The upper\nis cos φ times the size.", fontsize=12)
    return canvas.picture("The same difference of longitude on the equator and on a parallel")


def traverse(legs: Sequence[tuple[float, float]]) -> Picture:
    canvas = Canvas(8.6, 3.8)
    runs = [_made_good(course, distance) for course, distance in legs]
    points = np.cumsum([0, *runs])
    northings = (points.imag.min() - 3, points.imag.max() + 3)
    ax = canvas.graph("miles to the east", "miles to the north", (-4, 44), northings)
    ax.set_aspect("equal")
    for index, (course, distance) in enumerate(legs):
        start = points[index]
        end = points[index + 1]
        pen.arrow(ax, [start, end], BLUE, 2)
        # The last leg is named on its right, clear of the line made good.
        quarter_turn = -1j if index == len(legs) - 1 else 1j
        side = pen.direction(runs[index] * quarter_turn)
        # A leg slopes, so its name stands a little away from it.
        aside = 0.05 * runs[index] * quarter_turn
        pen.label(ax, 0.4 * start + 0.6 * end + aside, f"{course:03}°, {distance:g} M", BLUE, side, boxed=True)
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
    canvas = _error_axes()
    ax = canvas.axes[0]
    distance = np.linspace(10, 1500, 150)
    _, north, _ = sailings.course_triangle(Worksheet(), course, distance)
    clear_of_the_pole = np.abs(lat + north / 60) < 88
    distance = distance[clear_of_the_pole]

    rough = sail((lat, 0), course, distance, "mid-latitude")
    exact = sail((lat, 0), course, distance, "mercator", ellipsoid="sphere")
    error_arcmin = 60 * np.abs(wrap_180(rough.lon - exact.lon))
    error_nm = error_arcmin * cos(exact.lat)
    pen.line(ax, distance + 1j * error_nm, RED, 2.4)

    too_far = distance[error_nm > 1]
    verdict = f"The error is over 1 M after {too_far[0]:.0f} M" if too_far.size else "The error stays under 1 M"
    pen.note(ax, 40 + 11.5j, verdict, RED, fontsize=13)
    return canvas.picture("The error of mid-latitude sailing as the run grows")

"""Chapter 03: the rhumb line, and the chart that makes it straight."""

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
from nautika_lib.terrestrial.ellipsoid import BESSEL, SPHERE
from nautika_lib.terrestrial.sailings import sail


def spiral() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.6, 2.7), (-1.03, 1.03))
    globe = Globe(ax, (42, 0), SEA)
    globe.graticule(30)
    course = 72
    # The steps get shorter toward the pole, where the track turns fastest.
    degrees_north = 100 * (1 - np.exp(-np.linspace(0, 5, 900)))
    track = sail((-10, -50), course, 60 * degrees_north / cos(course), ellipsoid="sphere")
    lat = track.lat
    lon = np.unwrap(track.lon, period=360)
    globe.curve(lat, lon, RED, 2.2)
    for meridian in (-30, 0, 30, 60):
        here = (float(np.interp(meridian, lon, lat)), float(meridian))
        globe.angle(here, (90, 0), along_arc(*here, course, 5), "K", INK, 6)
    pen.note(ax, 1.15 + 0.3j, "Course 072°, never changed:\nthe same angle with\nevery meridian.", RED, fontsize=12)
    return canvas.picture("A rhumb line spiralling toward the pole")


def stretching(east_west: float, north_south: float) -> Picture:
    """Both stretches are in per cent of what Mercator's chart needs."""
    canvas = sketch_pad((-112, 215), (-12, 137))
    ax = canvas.axes[0]

    def height(lat: Numbers) -> Numbers:
        on_the_chart = SPHERE.meridional_parts(lat) / 60
        return lat + north_south / 100 * (on_the_chart - lat)

    def draw(lat: Numbers, lon: Numbers, colour: str, width: float) -> None:
        length_of_parallel = cos(lat) + east_west / 100 * (1 - cos(lat))
        pen.line(ax, lon * length_of_parallel + 1j * height(lat), colour, width)

    # A nan lifts the pen, so that many curves are drawn quickly as one line.
    along = np.append(np.linspace(0, 1, 30), np.nan)
    meridians, lats_along = np.meshgrid(np.arange(-90, 91, 30), 75 * along, indexing="ij")
    draw(lats_along.ravel(), meridians.ravel(), FAINT, 1)
    parallels, lons_along = np.meshgrid(np.arange(0, 76, 15), 180 * along - 90, indexing="ij")
    draw(parallels.ravel(), lons_along.ravel(), FAINT, 1)

    all_round = np.append(np.linspace(0, 360, 37), np.nan)
    centres, directions = np.meshgrid([8, 37, 66], all_round, indexing="ij")
    for lon in (-60, 0, 60):
        ring_lats, ring_lons = along_arc(centres.ravel(), lon, directions.ravel(), 5)
        draw(ring_lats, ring_lons, BLUE, 1.5)

    track_lats, track_lons = along_rhumb(0, -88, 58, np.linspace(0, 8200, 80))
    draw(track_lats, track_lons, RED, 2.4)
    for lat in (0, 30, 60, 75):
        pen.label(ax, -92 + 1j * height(lat), f"{lat}°", GREY, 180)
    pen.note(ax, 102 + 90j, "Every blue ring is a true\ncircle on the Earth, and\nall are the same size.", BLUE)
    pen.note(ax, 102 + 45j, "The red track is one\nunchanging course.", RED)
    return canvas.picture("The Earth's surface stretched, east–west and north–south, into a Mercator chart")


def _side(ax: Axes, start: complex, end: complex, name: str, colour: str, toward: float) -> None:
    pen.line(ax, [start, end], colour, 2.6)
    pen.label(ax, (start + end) / 2, name, colour, toward, fontsize=13)


def _triangle(ax: Axes, start: complex, run: complex, names: tuple[str, ...], colours: tuple[str, ...]) -> None:
    """The names and colours are for the side to the north, the side to the east, and the track."""
    end = start + run
    corner = start + 1j * run.imag
    _side(ax, start, corner, names[0], colours[0], 180)
    _side(ax, corner, end, names[1], colours[1], 90)
    _side(ax, start, end, names[2], colours[2], -50)
    pen.right_angle(ax, corner, -90, 0.16)
    pen.angle(ax, start, pen.direction(run), 90, 0.5, "K")


def two_triangles() -> Picture:
    canvas = Canvas(8.6, 3.4)
    ax = canvas.sketch((-1.1, 7.6), (-0.35, 3.2))
    run = 2.574 + 1.56j
    stretch = 1.38
    _triangle(ax, 0j, run, ("Δφ", "R", "D"), (BLUE, GREEN, RED))
    _triangle(ax, 3.9 + 0j, run * stretch, ("ΔφM", "Δλ", ""), (PURPLE, ORANGE, GREY))
    pen.label(ax, 1.3 + 2.9j, "On the sea, in miles", fontweight="bold")
    pen.label(ax, 5.6 + 2.9j, "On the chart, in minutes of longitude", fontweight="bold")
    return canvas.picture("The course triangle and the Mercator triangle have the same angle K")


def length_of_a_minute() -> Picture:
    canvas = Canvas(8.6, 3.0)
    lat = np.linspace(0, 90, 91)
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
    canvas = _course_axes()
    acute = np.linspace(0, 89.4, 400)
    dlat = distance_nm * cos(acute)
    from_the_rounded_angle = dlat / cos(acute + step / 2)
    error = from_the_rounded_angle - distance_nm
    pen.line(canvas.axes[0], acute + 1j * error, RED, 2.4)
    readings = "\n".join(f"K′ = {each}°: {np.interp(each, acute, error):.1f} M" for each in (45, 80, 88))
    pen.note(canvas.axes[0], 3 + 38j, f"{distance_nm:g} miles, K′ rounded to {step:g}°\n{readings}", fontsize=12)
    return canvas.picture("The error in the distance that comes from rounding the course")

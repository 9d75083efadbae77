"""Chapter 15: the ex-meridian altitude and the longitude method."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.celestial.ex_meridian import ExMeridian, first_minute_arcsec
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture, sketch_pad
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.angles import wrap_180
from nautika_lib.spherical import altitude_azimuth, cos, tan


def reduction(found: ExMeridian) -> Picture:
    """The altitude about noon, the sight's place on that curve, and the line of position that it gives."""
    sheet = found.worksheet
    dec = sheet["dec"].value
    canvas = Canvas(8.6, 3.7)
    ax = canvas.graph("minutes from the passage", "altitude minus Vm, ′", (-28, 28), (-26, 5), right=0.58)
    minutes = np.linspace(-28, 28, 113)
    altitudes, _ = altitude_azimuth(found.lat, dec, minutes / 4)
    highest = np.max(altitudes)
    pen.line(ax, minutes + 60j * (altitudes - highest), ORANGE, 2.4)
    sight = complex(4 * wrap_180(sheet["s"].value), -sheet["k_mer"].value)
    pen.line(ax, [-28, 28], GREY, 1, ":")
    pen.line(ax, [sight, sight.real], RED, 2.4)
    pen.line(ax, [sight, 1j * sight.imag], BLUE, 2.4)
    pen.line(ax, [0, -26j], GREY, 1, ":")
    pen.dot(ax, [sight, 0j], INK)
    pen.label(ax, 0j, "Vm, on the meridian", INK, 90)
    pen.label(ax, sight + 1.5 - 0.5j, "Vp, the sight", INK, 300)
    pen.label(ax, complex(sight.real, sight.imag / 2), "k", RED, 180, fontsize=13)
    pen.label(ax, complex(sight.real / 2, sight.imag), "t", BLUE, 90, fontsize=13)

    chart = canvas.sketch((-12, 12), (-13, 12), left=0.6)
    reckoned = 60j * (sheet["lat"].value - found.lat)
    pen.line(chart, [-11j, 10j], GREY, 1, ":")
    pen.label(chart, 10j, "meridian of Pz", GREY, 90)
    _line_of_position(chart, 0j, found.azimuth, 11, 8)
    pen.dot(chart, reckoned, INK, "s")
    pen.label(chart, reckoned, "Pz", INK, 0)
    pen.label(chart, 0j, "φ found", RED, 225)
    pen.label(chart, pen.compass(found.azimuth - 90, 6), "line of position", BLUE, 270, fontsize=10)
    return canvas.picture("An altitude near noon is raised to the meridian, and gives a line of position")


def _line_of_position(ax: Axes, through: complex, azimuth: float, half_length: float, arrow_length: float) -> None:
    along = pen.compass(azimuth + 90, half_length)
    pen.line(ax, [through - along, through + along], BLUE, 2.4)
    tip = through + pen.compass(azimuth, arrow_length)
    pen.arrow(ax, [through, tip], ORANGE)
    pen.label(ax, tip, "to the Sun", ORANGE, 90 - azimuth, boxed=True)
    pen.dot(ax, through, RED, size=8)


def reduction_errors(lat: float, zenith_distances: list[float]) -> Picture:
    """By how much a t² is too large, for the Sun at several heights in one northern latitude."""
    canvas = Canvas(8.6, 3.3)
    ax = canvas.graph("t, minutes from the passage", "error of a t², miles", (0, 70), (0, 3))
    minutes = np.linspace(0, 70, 281)
    for zenith, colour in zip(zenith_distances, (RED, GREEN, BLUE, PURPLE), strict=False):
        dec = lat - zenith
        altitudes, _ = altitude_azimuth(lat, dec, minutes / 4)
        exact = 60 * (90 - zenith - altitudes)
        errors = first_minute_arcsec(lat, dec) * minutes**2 / 60 - exact
        pen.line(ax, minutes + 1j * errors, colour, 2)
        limit = complex(zenith, np.interp(zenith, minutes, errors))
        pen.dot(ax, limit, colour, size=8)
        pen.label(ax, limit, f"z = {zenith:g}°", colour, 150)
    return canvas.picture("The error of the ex-meridian method grows quickly with the time from the passage")


def longitude_triangle() -> Picture:
    canvas = Canvas(8.6, 4.2)
    ax = canvas.sketch((-1.3, 3.0), (-1.05, 1.15))
    globe = Globe(ax, (32, -48), SEA)
    pole = (90, 0)
    ship = (30, -32)
    under = (8, -84)
    globe.circle(pole, 90, GREY, 1)
    globe.curve(np.linspace(-60, 90, 76), 0, GREY, 1.2, behind=False)
    for start, end, colour in ((pole, ship, PURPLE), (pole, under, GREEN), (ship, under, RED)):
        globe.arc(start, end, colour, 2.4)
    pen.arrow(ax, globe.project(70, np.linspace(ship[1], under[1], 30))[0], BLUE, 2)
    pen.label(ax, globe.at((70, -58)), "s", BLUE, 270, fontsize=13)
    pen.arrow(ax, globe.project(0, np.linspace(0, under[1], 40))[0], INK, 2)
    pen.label(ax, globe.at((0, -45)), "S", INK, 270, fontsize=13)
    pen.arrow(ax, globe.project(ship[0], np.linspace(0, ship[1], 30))[0], INK, 1.5)
    pen.label(ax, globe.at((ship[0], -14)), "λ", INK, 270, fontsize=13)
    pen.label(ax, globe.at((48, ship[1])), "90° − φz", PURPLE, 0, boxed=True)
    pen.label(ax, globe.at((42, under[1])), "90° − δ", GREEN, 180)
    pen.label(ax, globe.at((20, -56)), "90° − Vp", RED, 300)
    globe.point(pole, "pole", INK, 90)
    globe.point(ship, "ship", INK, 290)
    globe.point(under, "GP", INK, 180)
    pen.label(ax, globe.at((55, 0)), "Greenwich meridian", GREY, 20, boxed=True)
    text = (
        "Three sides are known:\n90° − φz, from dead reckoning\n90° − δ, from the almanac\n90° − Vp, from the sextant"
    )
    pen.note(ax, 1.3 + 0.4j, f"{text}\n\nThey give the angle s.\nThen λ = s − S.", fontsize=12)
    return canvas.picture("The triangle of the pole, the ship and the geographical position, with three known sides")


def longitude_line(azimuth: float, lat_error_nm: float) -> Picture:
    """In 40° N. The dead-reckoning latitude is `lat_error_nm` north of the ship."""
    canvas = sketch_pad((-46, 46), (-20, 22), 3.9)
    ax = canvas.axes[0]
    east_nm = -lat_error_nm / tan(azimuth)
    found = complex(east_nm, lat_error_nm)
    pen.line(ax, [-46 + 1j * lat_error_nm, 46 + 1j * lat_error_nm], GREY, 1.2, "--")
    pen.label(ax, complex(45, lat_error_nm), "dead-reckoning latitude φz", GREY, 90, ha="right")
    _line_of_position(ax, found, azimuth, 70, 9)
    pen.dot(ax, 0j, INK, "s", 8)
    pen.label(ax, 0j, "the ship", INK, 180, boxed=True)
    pen.label(ax, found, "point found", RED, 135, boxed=True)
    error_arcmin = abs(east_nm) / cos(40)
    text = f"ω = {azimuth:03.0f}°\nError of φz: {abs(lat_error_nm):g}′\nError of λ: {error_arcmin:.1f}′"
    pen.note(ax, -45 - 10j, text, boxed=True, fontsize=12)
    return canvas.picture("The longitude method finds where the line of position crosses the dead-reckoning latitude")

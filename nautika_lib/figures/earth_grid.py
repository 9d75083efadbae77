"""Chapters 01 and 03: the meridians and parallels, on the globe and on a Mercator chart."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.numbers import Numbers
from nautika_lib.spherical import along_arc
from nautika_lib.terrestrial.ellipsoid import BESSEL
from nautika_lib.terrestrial.sailings import rhumb_line

_NORTH_POLE = (90, 0)
_SOUTH_POLE = (-90, 0)
_CHANNEL = (49.75, -(6 + 35 / 60))
_BARBADOS = (13 + 10 / 60, -(59 + 25 / 60))


def poles_and_equator() -> Picture:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((-2.9, 2.9), (-1.3, 1.3))
    globe = Globe(ax, (12, 0), SEA)
    pen.line(ax, [-1.25j, 1.25j], GREY, 1.2, "--")
    globe.circle(_NORTH_POLE, 90, RED, 2.4)
    pen.dot(ax, [globe.at(_NORTH_POLE), globe.at(_SOUTH_POLE)])
    pen.label(ax, 1.1j, "north pole", INK, 0)
    pen.label(ax, -1.12j, "south pole", INK, 0)
    pen.label(ax, 1.18j, "axis", GREY, 180)
    pen.label(ax, 1 + 0j, "equator", RED, 0, fontsize=13)
    pen.arrow(ax, [globe.at((28, lon)) for lon in range(-35, 36, 5)], BLUE, 2)
    pen.label(ax, -0.95 + 0.45j, "The Earth turns\ntoward the east.", BLUE, 180)
    pen.label(ax, 0.95 + 0.55j, "northern hemisphere", GREY, 0)
    pen.label(ax, 0.95 - 0.55j, "southern hemisphere", GREY, 0)
    return canvas.picture("The Earth's axis, its two poles and the equator")


def parallels_and_meridians() -> Picture:
    canvas = Canvas(8.6, 3.9)
    left = canvas.sketch((-1.5, 1.5), (-1.35, 1.35), 0, 0.5)
    globe = Globe(left, (14, 0), SEA)
    for lat, name in ((60, "60° N"), (30, "30° N"), (-30, "30° S"), (-60, "60° S")):
        globe.circle(_NORTH_POLE, 90 - lat, GREEN, 1.6, behind=False)
        pen.label(left, globe.at((lat, 0)), name, GREEN, 90)
    globe.circle(_NORTH_POLE, 90, RED, 2.4, behind=False)
    pen.label(left, globe.at((0, 0)), "equator, 0°", RED, 90)
    pen.label(left, 1.2j, "Parallels run east and west", GREEN, fontweight="bold")

    right = canvas.sketch((-1.5, 1.5), (-1.35, 1.35), 0.5, 1)
    globe = Globe(right, (14, 0), SEA)
    pole_to_pole = np.linspace(-90, 90, 91)
    for lon, name in ((-60, "60° W"), (-30, "30° W"), (30, "30° E"), (60, "60° E")):
        globe.curve(pole_to_pole, lon, BLUE, 1.6, behind=False)
        pen.label(right, globe.at((10, lon)), name, BLUE, boxed=True, fontsize=9)
    globe.curve(pole_to_pole, 0, INK, 2.4, behind=False)
    pen.label(right, -1.15j, "meridian of Greenwich, 0°")
    pen.label(right, 1.2j, "Meridians run north and south", BLUE, fontweight="bold")
    return canvas.picture("A globe with parallels, and a globe with meridians")


def over_the_180th_meridian(start: tuple[float, float], end: tuple[float, float]) -> Picture:
    """An eastward passage. The positions are in signed degrees."""
    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((172, 189), (-3.8, 3.6))
    first = complex(start[1] % 360, start[0])
    second = complex(end[1] % 360, end[0])
    corner = complex(first.real, second.imag)
    pen.line(ax, [174, 186], GREY, 1.2)
    pen.line(ax, [180 - 3.2j, 180 + 3j], GREY, 1.2)
    pen.label(ax, 186, "equator", GREY, 0)
    pen.label(ax, 180 + 3j, "180°", GREY, 90)
    pen.label(ax, 179.7 + 2.7j, "east longitudes (+)", GREY, 180)
    pen.label(ax, 180.3 + 2.7j, "west longitudes (−)", GREY, 0)
    pen.label(ax, 174, "north (+)", GREY, 45)
    pen.label(ax, 174, "south (−)", GREY, -45)
    pen.arrow(ax, [first, corner], RED, 2.4)
    pen.arrow(ax, [corner, second], BLUE, 2.4)
    pen.line(ax, [first, second], INK, 1.2, "--")
    pen.dot(ax, [first, second])
    pen.label(ax, first, "start: φ₁, λ₁", INK, 200)
    pen.label(ax, second, "end: φ₂, λ₂", INK, 0)
    pen.label(ax, (first + corner) / 2 - 0.5j, "Δφ, to the north", RED, 180)
    pen.label(ax, (corner + second) / 2 + 0.7, "Δλ, to the east", BLUE, 90)
    return canvas.picture("A passage over the equator and the 180th meridian, with its two differences")


def _on_the_chart(lat: Numbers, lon: Numbers) -> pen.Point:
    """In degrees of longitude."""
    return lon + 1j * BESSEL.meridional_parts(lat) / 60


def mercator_grid() -> Picture:
    canvas = Canvas(8.6, 5.4)
    ax = canvas.sketch((-92, 82), (-8, 103))
    for lat in range(0, 71, 10):
        west_end = _on_the_chart(lat, -80)
        east_end = _on_the_chart(lat, 10)
        pen.line(ax, [west_end, east_end], GREY, 0.8)
        pen.label(ax, west_end, f"{lat}° N" if lat else "0°", INK, 180, fontsize=10)
        pen.label(ax, east_end, f"φM = {BESSEL.meridional_parts(lat):.0f}′", PURPLE, 0, fontsize=10)
    for lon in range(-80, 11, 10):
        pen.line(ax, [lon, _on_the_chart(70, lon)], GREY, 0.8)
    for lon in range(-80, 1, 20):
        pen.label(ax, lon, f"{-lon}° W" if lon else "0°", INK, 270, fontsize=10)
    for lat in (5, 35, 65):
        ring_lats, ring_lons = along_arc(lat, -70, np.linspace(0, 360, 73), 3)
        pen.line(ax, _on_the_chart(ring_lats, ring_lons), BLUE, 1.6)

    start = _on_the_chart(*_CHANNEL)
    end = _on_the_chart(*_BARBADOS)
    corner = complex(start.real, end.imag)
    course = float(rhumb_line(_CHANNEL, _BARBADOS).course)
    pen.line(ax, [start, corner], PURPLE, 2.4)
    pen.line(ax, [corner, end], ORANGE, 2.4)
    pen.arrow(ax, [start, end], RED, 2.4)
    pen.line(ax, [start, start + 8j], GREEN, 1.2)
    pen.angle(ax, start, 90, 90 - course, 4, "", GREEN, head=True)
    pen.dot(ax, start)
    pen.label(ax, start + 3 - 2j, "K", GREEN, -40, boxed=True)
    pen.label(ax, start, "English Channel", INK, 160, boxed=True)
    pen.label(ax, end, "Barbados", INK, 225, boxed=True)
    pen.label(ax, (start + corner) / 2, "ΔφM", PURPLE, 180, boxed=True)
    pen.label(ax, (corner + end) / 2, "Δλ", ORANGE, 90, boxed=True)
    pen.note(ax, 36 + 92j, "The three blue rings\nhave the same size\non the Earth.", BLUE)
    pen.note(ax, 36 + 50j, f"The rhumb line is straight.\nIts course K is {course:.0f}°.", RED)
    return canvas.picture("A finished Mercator grid of the North Atlantic, with the rhumb line to Barbados")

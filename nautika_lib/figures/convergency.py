"""Chapter 09: how the meridians lean together, and what that does to a bearing on the chart."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREY, INK, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.figures.globe import Globe, Point, between
from nautika_lib.terrestrial.ellipsoid import SPHERE
from nautika_lib.terrestrial.great_circle import great_circle

_POLE: Point = (90, 0)
_SHIP: Point = (45, -36)
_STATION: Point = (45, 36)


def _on_the_globe(ax: Axes) -> None:
    globe = Globe(ax, (55, 0), SEA)
    beyond = between(_SHIP, _STATION, 1.35)
    for lat, lon in (_SHIP, _STATION):
        globe.arc(_POLE, (lat - 12, lon), GREY, 1.4)
    globe.arc(_SHIP, beyond, RED, 2.2)
    globe.angle(_SHIP, _POLE, _STATION, "Kpč", INK, 11)
    globe.angle(_STATION, _POLE, beyond, "Kod", INK, 8)
    globe.point(_POLE, "pole", INK, 90)
    globe.point(_SHIP, "P₁", INK, 180)
    globe.point(_STATION, "P₂", INK, 240)
    track = great_circle(_SHIP, _STATION)
    convergency = track.final_course - track.course
    text = f"c = Kod − Kpč\n= {track.final_course:.1f}° − {track.course:.1f}° = {convergency:.1f}°"
    pen.label(ax, -0.42j, text, PURPLE)


def _on_the_chart(ax: Axes) -> None:
    lat, lon = between(_SHIP, _STATION, np.linspace(0, 1, 80))
    height = (SPHERE.meridional_parts(lat) - SPHERE.meridional_parts(lat[0])) / 60
    curve = lon + 1j * height
    ship = curve[0]
    station = curve[-1]
    for end in (ship, station):
        pen.line(ax, [end - 12j, end + 30j], GREY, 1.4)
        pen.label(ax, end + 30j, "N", GREY, 90)
    pen.line(ax, curve, RED, 2.2)
    pen.line(ax, [ship, station], BLUE, 2, "--")
    bearing = pen.direction(curve[1] - ship)
    pen.arrow(ax, [ship, ship + pen.polar(bearing, 44)], RED, 1)
    pen.label(ax, ship + pen.polar(bearing, 44), "the bearing\nthat you take", RED, 60)
    pen.angle(ax, ship, 0, bearing, 15, "c/2", PURPLE)
    pen.angle(ax, station, 180 - bearing, 180, 15, "c/2", PURPLE)
    pen.label(ax, 0j, "rhumb line: the line to draw", BLUE, 270)
    pen.label(ax, curve[58], "great circle", RED, 60)
    pen.label(ax, -17j, "↓ toward the equator", GREY)
    pen.dot(ax, [ship, station])
    pen.label(ax, ship, "P₁", INK, 180)
    pen.label(ax, station, "P₂", INK, 0)


def convergency() -> Picture:
    canvas = Canvas(8.6, 3.6)
    _on_the_globe(canvas.sketch((-1.03, 1.03), (-1.03, 1.03), right=0.44))
    _on_the_chart(canvas.sketch((-44, 44), (-24, 40), left=0.46))
    return canvas.picture("Convergency on the globe, and half of it at each end of the line on a Mercator chart")

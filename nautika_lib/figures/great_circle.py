"""Chapter 09: the great circle on the globe and on the chart."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.figures.globe import Globe, Point, between
from nautika_lib.notation.numbers import Numbers
from nautika_lib.spherical import along_rhumb
from nautika_lib.terrestrial.ellipsoid import ELLIPSOIDS
from nautika_lib.terrestrial.great_circle import composite, great_circle
from nautika_lib.terrestrial.sailings import rhumb_line

_ALONG = np.linspace(0, 1, 90)


def _on_chart(lat: Numbers, lon: Numbers) -> Numbers:
    return lon + 1j * ELLIPSOIDS["sphere"].meridional_parts(np.clip(lat, -89, 89)) / 60


def _chart(canvas: Canvas, lons: tuple[int, int], lats: Sequence[int], left: float = 0) -> Axes:
    heights = _on_chart(np.array(lats), 0).imag
    ax = canvas.graph(
        "longitude", "", lons, (heights[0], heights[-1]), left=left, title="On the Mercator chart" * bool(left)
    )
    ax.set_yticks(heights, [f"{abs(lat)}° {'NS'[lat < 0]}" if lat else "0°" for lat in lats])
    ax.set_xticks(range(lons[0] + 10, lons[1], 30), [f"{lon}°" for lon in range(lons[0] + 10, lons[1], 30)])
    return ax


@backdrop
def _globe_and_chart() -> Canvas:
    canvas = Canvas(8.6, 3.9)
    canvas.sketch((-1.08, 1.08), (-1.08, 1.45), right=0.38)
    _chart(canvas, (-10, 170), (-10, 0, 20, 40, 60, 70, 80), left=0.38)
    return canvas


def two_tracks(lat1: float, lat2: float, dlon: float) -> Picture:
    canvas, start, end = _globe_and_chart(), (lat1, 0.0), (lat2, dlon)
    shortest, rhumb = great_circle(start, end), rhumb_line(start, end, ellipsoid="sphere")
    globe = Globe(canvas.axes[0], between(start, end, 0.5), SEA)
    globe.graticule()
    for track, colour, style in (
        (between(start, end, _ALONG), RED, "-"),
        (along_rhumb(*start, rhumb.course, rhumb.distance_nm * _ALONG), BLUE, "--"),
    ):
        pen.line(canvas.axes[0], globe.project(*track)[0], colour, 2.2, style)
        pen.line(canvas.axes[1], _on_chart(*track), colour, 2.2, style)
    pen.label(canvas.axes[0], 1.38j, f"great circle {shortest.distance_nm:.0f} M", RED)
    saving = max(rhumb.distance_nm - shortest.distance_nm, 0)
    pen.label(canvas.axes[0], 1.17j, f"rhumb line, dashed: {saving:.0f} M more", BLUE)
    return canvas.picture("A great circle and a rhumb line, on the globe and on the chart")


def polar_triangle() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.7, 1.7), (-0.55, 1.03))
    pole, start, end = (90.0, 0.0), (22.0, -52.0), (34.0, 50.0)
    globe, vertex = Globe(ax, (34, 0)), great_circle(start, end).vertex
    globe.shade([pole, start, vertex], ORANGE)
    globe.side(pole, start, "90° − φ₁", BLUE, end, along=0.55)
    globe.side(pole, end, "90° − φ₂", GREEN, start, along=0.55)
    globe.side(start, end, "Do", RED, pole, along=0.4)
    globe.side(pole, vertex, "90° − φv", PURPLE, end, along=0.72)
    globe.right_angle(vertex, pole, end)
    globe.angle(pole, start, vertex, "Δλv", PURPLE, 22)
    globe.angle(pole, start, end, "", INK, 7)
    pen.label(ax, globe.at((84, 50)), "Δλ", INK, 10)
    globe.angle(start, pole, end, "K′", INK, 11)
    for point, name, toward in ((pole, "pole", 90), (start, "P₁", 200), (end, "P₂", 0), (vertex, "vertex", 280)):
        globe.point(point, name, INK, toward)
    return canvas.picture("The triangle of the pole and the two ports, with the vertex")


@backdrop
def _southern_ocean() -> Canvas:
    canvas = Canvas(8.6, 3.8)
    _chart(canvas, (10, 160), (-66, -60, -50, -40, -30))
    return canvas


def with_a_limit(start: Point, end: Point, limit: float) -> Picture:
    canvas, route, shortest = _southern_ocean(), composite(start, end, limit), great_circle(start, end)
    ax = canvas.axes[0]
    pen.fill(ax, _on_chart(np.array([limit, limit, -70, -70]), np.array([0, 170, 170, 0])), "#e8e8f4")
    pen.line(ax, _on_chart(*between(start, end, _ALONG)), RED, 1.5, ":")
    pen.line(ax, _on_chart(*np.transpose([start, end])), BLUE, 1.5, "--")
    legs = (between(start, route.joins, _ALONG), between(route.leaves, end, _ALONG))
    pen.line(ax, np.concatenate([_on_chart(*leg) for leg in legs]), GREEN, 2.8)
    pen.dot(ax, _on_chart(*np.transpose([start, route.joins, route.leaves, end])))
    rhumb = rhumb_line(start, end, ellipsoid="sphere").distance_nm
    for lon, lat, text, colour in (
        (62, -31.5, f"rhumb line {rhumb:.0f} M", BLUE),
        (62, max(limit + 5.5, -56), f"composite {route.distance_nm:.0f} M", GREEN),
        (12, -63.5, f"great circle {shortest.distance_nm:.0f} M", RED), (146, -63.5, "ice", GREY),
    ):  # fmt: skip
        pen.note(ax, complex(_on_chart(lat, lon)), text, colour, fontsize=12)
    return canvas.picture("A composite track that keeps clear of a limiting latitude")

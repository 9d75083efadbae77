"""Chapter 09: the great circle on the globe and on the chart."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.figures.globe import Globe, Point, as_point, between
from nautika_lib.notation.angles import format_angle, wrap_180
from nautika_lib.notation.numbers import Array, Numbers
from nautika_lib.spherical import along_rhumb
from nautika_lib.terrestrial.ellipsoid import SPHERE
from nautika_lib.terrestrial.great_circle import composite, great_circle, latitude_at, whole_circle
from nautika_lib.terrestrial.sailings import rhumb_line

_ALONG = np.linspace(0, 1, 90)


def _on_chart(lat: Numbers, lon: Numbers) -> Array:
    height = SPHERE.meridional_parts(np.clip(lat, -89, 89)) / 60
    return np.asarray(lon + 1j * height)


def _named(lat: int) -> str:
    if lat > 0:
        return f"{lat}° N"
    if lat < 0:
        return f"{-lat}° S"
    return "0°"


def _chart(canvas: Canvas, lons: tuple[int, int], lats: Sequence[int], left: float = 0, title: str = "") -> Axes:
    heights = _on_chart(np.array(lats), 0).imag
    ax = canvas.graph("longitude", "", lons, (heights[0], heights[-1]), left=left, title=title)
    ax.set_yticks(heights, [_named(lat) for lat in lats])
    west, east = lons
    meridians = range(west + 10, east, 30)
    ax.set_xticks(meridians, [_longitude_named(lon) for lon in meridians])
    return ax


@backdrop
def _globe_and_chart() -> Canvas:
    canvas = Canvas(8.6, 3.9)
    canvas.sketch((-1.08, 1.08), (-1.08, 1.45), right=0.38)
    _chart(canvas, (-10, 170), (-10, 0, 20, 40, 60, 70, 80), left=0.38, title="On the Mercator chart")
    return canvas


def two_tracks(lat1: float, lat2: float, dlon: float) -> Picture:
    canvas = _globe_and_chart()
    globe_ax, chart_ax = canvas.axes
    start = (lat1, 0.0)
    end = (lat2, dlon)
    shortest = great_circle(start, end)
    rhumb = rhumb_line(start, end, ellipsoid="sphere")
    halfway = as_point(between(start, end, 0.5))
    globe = Globe(globe_ax, halfway, SEA)
    globe.graticule()

    def draw(track: tuple[Numbers, Numbers], colour: str, style: str) -> None:
        on_the_globe, _ = globe.project(*track)
        pen.line(globe_ax, on_the_globe, colour, 2.2, style)
        pen.line(chart_ax, _on_chart(*track), colour, 2.2, style)

    draw(between(start, end, _ALONG), RED, "-")
    draw(along_rhumb(*start, rhumb.course, rhumb.distance_nm * _ALONG), BLUE, "--")
    saving = max(float(rhumb.distance_nm - shortest.distance_nm), 0)
    pen.label(globe_ax, 1.38j, f"great circle {shortest.distance_nm:.0f} M", RED)
    pen.label(globe_ax, 1.17j, f"rhumb line, dashed: {saving:.0f} M more", BLUE)
    return canvas.picture("A great circle and a rhumb line, on the globe and on the chart")


def polar_triangle() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.7, 1.7), (-0.55, 1.03))
    pole = (90.0, 0.0)
    start = (22.0, -52.0)
    end = (34.0, 50.0)
    vertex = as_point(great_circle(start, end).vertex)
    globe = Globe(ax, (34, 0))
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


def _longitude_named(lon: float) -> str:
    east = wrap_180(lon)
    if abs(east) in (0, 180):
        return f"{abs(east):.0f}°"
    name = "E" if east > 0 else "W"
    return f"{abs(east):.0f}° {name}"


def round_the_world(start: Point, end: Point) -> Picture:
    """The whole circle of a passage that sails west and south across the equator."""
    circle = whole_circle(start, end)
    first = as_point(circle.first_vertex)
    first_lat, first_lon = first
    west = first_lon - 300
    east = first_lon + 60
    canvas = Canvas(8.6, 3.9)
    ax = canvas.graph("longitude", "", (west, east), (-72, 72))
    parallels = (-40, -20, 0, 20, 40)
    ax.set_yticks(_on_chart(np.array(parallels), 0).imag, [_named(lat) for lat in parallels])
    meridians = np.arange(np.ceil(west / 60), east / 60) * 60
    ax.set_xticks(meridians, [_longitude_named(lon) for lon in meridians])

    def on_the_circle(lon: Numbers) -> Array:
        return _on_chart(latitude_at(first, np.asarray(lon)), lon)

    start_lon = first_lon + wrap_180(start[1] - first_lon)
    end_lon = start_lon + wrap_180(end[1] - start[1])
    pen.line(ax, [west, east], BLUE, 1.2)
    pen.line(ax, on_the_circle(np.linspace(west, east, 200)), GREY, 1.2, "--")
    pen.line(ax, on_the_circle(np.linspace(start_lon, end_lon, 90)), RED, 3)
    places = (
        (first_lon, f"first vertex\n{format_angle(first_lat, 'NS')}", PURPLE, 90),
        (first_lon - 180, f"second vertex\n{format_angle(-first_lat, 'NS')}", PURPLE, 270),
        (first_lon - 90, "λs", BLUE, 300),
        (first_lon - 270, "the other crossing", BLUE, 50),
        (start_lon, "start", RED, 130),
        (end_lon, "destination", RED, 80),
    )
    for lon, name, colour, toward in places:
        pen.dot(ax, on_the_circle(lon), colour)
        pen.label(ax, on_the_circle(lon), name, colour, toward)
    pen.line(ax, [on_the_circle(first_lon), first_lon - 30j], PURPLE, 0.8, ":")
    for lon, height, name in ((start_lon, 7, "Δλv"), (first_lon - 90, -22, "90°")):
        pen.arrow(ax, [first_lon + 1j * height, lon + 1j * height], INK, 1)
        pen.label(ax, (first_lon + lon) / 2 + 1j * height, name, INK, 90)
    return canvas.picture("A whole great circle on a Mercator chart, with both vertices and both equator crossings")


def with_waypoints(start: Point, end: Point, every: float) -> Picture:
    canvas = _southern_ocean()
    ax = canvas.axes[0]
    track = great_circle(start, end)
    waypoints = [_on_chart(*point) for point in track.waypoints(every)]
    pen.line(ax, _on_chart(*between(start, end, _ALONG)), RED, 1.5, ":")
    pen.line(ax, waypoints, BLUE, 2)
    pen.dot(ax, waypoints)
    pen.label(ax, waypoints[0], "start", INK, 20)
    pen.label(ax, waypoints[-1], "destination", INK, 90)
    pen.label(ax, _on_chart(*track.vertex), "great circle, dotted", RED, 270)
    pen.label(ax, _on_chart(-55, 90), "rhumb lines between the waypoints", BLUE)
    return canvas.picture("A great circle, and the rhumb lines that a ship steers between its waypoints")


@backdrop
def _southern_ocean() -> Canvas:
    canvas = Canvas(8.6, 3.8)
    _chart(canvas, (10, 160), (-66, -60, -50, -40, -30))
    return canvas


def with_a_limit(start: Point, end: Point, limit: float) -> Picture:
    canvas = _southern_ocean()
    ax = canvas.axes[0]
    route = composite(start, end, limit)
    shortest = great_circle(start, end)
    rhumb = rhumb_line(start, end, ellipsoid="sphere")
    joins = as_point(route.joins)
    leaves = as_point(route.leaves)

    ice = [(limit, 0), (limit, 170), (-70, 170), (-70, 0)]
    pen.fill(ax, [_on_chart(*corner) for corner in ice], "#e8e8f4")
    pen.line(ax, _on_chart(*between(start, end, _ALONG)), RED, 1.5, ":")
    pen.line(ax, [_on_chart(*start), _on_chart(*end)], BLUE, 1.5, "--")
    first_arc = _on_chart(*between(start, joins, _ALONG))
    last_arc = _on_chart(*between(leaves, end, _ALONG))
    pen.line(ax, np.concatenate([first_arc, last_arc]), GREEN, 2.8)
    pen.dot(ax, [_on_chart(*point) for point in (start, joins, leaves, end)])

    def note(lat: float, lon: float, text: str, colour: str) -> None:
        pen.note(ax, complex(_on_chart(lat, lon)), text, colour, fontsize=12)

    note(-31.5, 62, f"rhumb line {rhumb.distance_nm:.0f} M", BLUE)
    note(max(limit + 5.5, -56), 62, f"composite {route.distance_nm:.0f} M", GREEN)
    note(-63.5, 12, f"great circle {shortest.distance_nm:.0f} M", RED)
    note(-63.5, 146, "ice", GREY)
    return canvas.picture("A composite track that keeps clear of a limiting latitude")

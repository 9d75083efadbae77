"""Chapters 17 and 20: the navigational triangle split in two by a perpendicular."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.errors import NautikaError
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, PURPLE, RED, Canvas, Picture, sketch_pad
from nautika_lib.figures.globe import Globe, Point
from nautika_lib.figures.napier import circle_of_parts
from nautika_lib.notation.angles import format_angle
from nautika_lib.notation.numbers import MINUS, Array
from nautika_lib.notation.units import LONGITUDE
from nautika_lib.reduction import entries
from nautika_lib.reduction.napier import CIRCLE
from nautika_lib.spherical import altitude_azimuth, arc_between, lat_lon, unit_vector

_POLE = (90.0, 0.0)
_PAD = ((-1.3, 3.5), (-1.15, 1.15))


def _toward(vector: Array) -> Point:
    lat, lon = lat_lon(vector)
    return float(lat), float(lon)


def _if_room(there_is_room: bool, name: str) -> str:
    return name if there_is_room else ""


def _values(ax: Axes, at: complex, lines: list[str], colour: str = INK) -> None:
    pen.note(ax, at, "\n".join(lines).replace("-", MINUS), colour, fontsize=12)


def _split(ax: Axes, top: Point, other: Point, names: tuple[str, str]) -> tuple[Globe, Point]:
    """The triangle of the pole and two points, with a perpendicular from `top` to the meridian of `other`."""
    top_lat, top_lon = top
    _, other_lon = other
    from_pole = entries.foot_from_pole(top_lat, other_lon - top_lon)
    foot = _toward(unit_vector(90 - from_pole, other_lon))
    corners = [_POLE, top, other]
    vectors = np.array([unit_vector(*point) for point in (*corners, foot)])
    globe = Globe(ax, _toward(vectors.sum(axis=0)))
    globe.circle(_POLE, 90, GREY, 0.8, behind=False)
    globe.circle((0, other_lon + 90), 90, GREY, 0.8, behind=False)
    globe.shade([_POLE, top, foot], BLUE)
    globe.shade([other, top, foot], RED)
    foot_to_other, _ = arc_between(*foot, *other)
    along_the_meridian = other if foot_to_other > 4 else _POLE
    globe.right_angle(foot, top, along_the_meridian, 3.5)
    centre = sum(globe.at(corner) for corner in corners) / 3
    for point, name in ((_POLE, "Pn"), (top, names[0]), (other, names[1])):
        globe.point(point, name, INK, pen.direction(globe.at(point) - centre))
    return globe, foot


def _check_visible(lat: float, dec: float, s: float) -> float:
    altitude, _ = altitude_azimuth(lat, dec, s)
    if altitude < 0:
        raise NautikaError(f"That puts the body {-altitude:.0f}° below the horizon. Make s smaller, or make δ larger.")
    return altitude


def at_the_zenith(lat: float, s: float, dec: float) -> Picture:
    altitude = _check_visible(lat, dec, s)
    canvas = sketch_pad(*_PAD)
    ax = canvas.axes[0]
    zenith = (lat, 0.0)
    body = (dec, s)
    globe, foot = _split(ax, zenith, body, ("Z", "body"))
    p = entries.perpendicular(lat, s)
    r = entries.foot_from_pole(lat, s)
    omega_1 = entries.angle_at_top(lat, s)
    omega_2 = entries.angle_at_top(p, r + dec)
    # Where the halves overlap, the longer names would land on one another.
    inside = r > 0 and r + dec < 90
    globe.side(_POLE, zenith, _if_room(inside, "90°−φ"), INK, foot)
    globe.side(zenith, body, _if_room(inside, "90°−V"), INK, _POLE)
    globe.side(zenith, foot, "P", PURPLE, body, along=0.68)
    globe.side(foot, body, _if_room(inside and r + dec < 78, "90°−(R+δ)"), RED, zenith)
    globe.side(_POLE, foot, _if_room(r + dec < 90, "R"), BLUE, zenith)
    for other, angle, text, colour, radius in (
        (_POLE, omega_1, "ω₁", BLUE, 7),
        (body, omega_2, "ω₂", RED, 7 if inside else 17),
    ):
        if abs(angle) > 12 and p > 25:
            globe.angle(zenith, other, foot, text, colour, radius)
    if inside and min(r, 90 - r - dec) > 30:
        globe.angle(_POLE, zenith, foot, "s", INK, 13)
        globe.angle(body, zenith, foot, "π", INK, 10)
    globe.point(foot, "X", PURPLE, pen.direction(globe.at(foot) - globe.at(zenith)))
    _values(ax, 1.55 + 0.95j, [f"P = {p:.1f}°", f"R = {r:+.1f}°", f"ω₁ = {omega_1:+.1f}°"], BLUE)
    _values(ax, 1.55 + 0.3j, [f"R + δ = {r + dec:.1f}°", f"V = {altitude:.1f}°", f"ω₂ = {omega_2:+.1f}°"], RED)
    if r < 0:
        where = "X lies beyond the pole."
    elif r + dec > 90:
        where = "X lies beyond the body."
    else:
        where = "X lies between pole and body."
    _values(ax, 1.55 - 0.35j, [f"ω = ω₁ + ω₂ = {omega_1 + omega_2:.1f}°", where])
    return canvas.picture("The navigational triangle with a perpendicular from the zenith")


def at_the_body(lat: float, s: float, dec: float) -> Picture:
    altitude = _check_visible(lat, dec, s)
    canvas = sketch_pad(*_PAD)
    ax = canvas.axes[0]
    zenith = (lat, 0.0)
    body = (dec, s)
    globe, foot = _split(ax, body, zenith, ("body", "Z"))
    n = entries.perpendicular(dec, s)
    a = entries.foot_from_pole(dec, s)
    inside = a > 0 and a + lat < 90
    globe.side(_POLE, body, _if_room(a > 0, "90°−δ"), INK, foot)
    globe.side(zenith, body, _if_room(inside, "90°−V"), INK, _POLE)
    globe.side(body, foot, "N", PURPLE, zenith, along=0.6)
    globe.side(foot, zenith, _if_room(inside and a + lat < 78, "90°−(A+φ)"), RED, body)
    globe.side(_POLE, foot, _if_room(a + lat < 90, "A"), BLUE, body)
    if inside and min(a, 90 - a - lat) > 25 and n > 20:
        globe.angle(_POLE, zenith, body, "s", INK, 12)
        globe.angle(zenith, foot, body, "ω", INK, 9)
    globe.point(foot, "G", PURPLE, pen.direction(globe.at(foot) - globe.at(body)))
    _values(ax, 1.55 + 0.8j, ["From δ and s alone:", f"N = {n:.1f}°", f"A = {a:+.1f}°"], BLUE)
    _values(ax, 1.55 + 0j, ["With the latitude:", f"A + φ = {a + lat:.1f}°", f"V = {altitude:.1f}°"], RED)
    return canvas.picture("The navigational triangle with a perpendicular from the body")


def twin_circles() -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-3.0, 3.0), (-1.08, 1.36))
    for centre, title, colour, fill, known, labels in (
        (-1.5, "Pole, Z and X", BLUE, "#dcecf7", ("B", "c"), ("R", "90°−s", "φ", "90°−ω₁", "P")),
        (1.5, "Body, Z and X", RED, "#fbe6d0", ("a", "b"), ("90°−\n(R+δ)", "π′", "V", "90°−ω₂", "P")),
    ):
        circle_of_parts(ax, centre, dict(zip(CIRCLE, labels, strict=True)), dict.fromkeys(known, fill))
        pen.label(ax, centre + 1.18j, title, colour, fontweight="bold")
    return canvas.picture("Napier's circles for the two halves of the triangle, with the known parts shaded")


def assumed_position(lat: float, lon: float, lat_i: float, lon_i: float, gha: float) -> Picture:
    """The dead reckoning among the points that have a whole latitude and a whole hour angle."""
    canvas = Canvas(8.6, 3.3)
    ax = canvas.graph("longitude", "latitude", (lon_i - 1.6, lon_i + 1.6), (lat_i - 1.25, lat_i + 1.25), left=0.03)
    steps = np.arange(-1, 2)
    ax.set_xticks(lon_i + steps, [f"{LONGITUDE.write(each)}\ns = {(gha + each) % 360:.0f}°" for each in lon_i + steps])
    ax.set_yticks(lat_i + steps, [format_angle(each, "NS", 0) for each in lat_i + steps])
    ax.set(xlabel="", ylabel="")
    pen.dot(ax, (lon_i + steps + 1j * (lat_i + steps[:, None])).ravel(), GREY)
    pen.fill(ax, complex(lon_i, lat_i) + np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j]) / 2, GREEN, alpha=0.12)
    pen.dot(ax, complex(lon_i, lat_i), GREEN, size=11)
    pen.dot(ax, complex(lon, lat), INK, "s", 8)
    pen.label(ax, complex(lon_i, lat_i), "Pi", GREEN, 45, fontweight="bold")
    pen.label(ax, complex(lon, lat), "Pz", INK, 180)
    return canvas.picture("The assumed position is the nearest point with whole degrees of latitude and hour angle")


def in_two_alphabets() -> Picture:
    canvas = Canvas(8.6, 4.1)
    zenith = (30.0, 0.0)
    body = (0.0, 55.0)
    for left, title, (p, r, rest, altitude, first, second) in (
        (0, "PRZ", ("P", "R", "90°−(R+δ)", "90°−V", "ω₁", "ω₂")),
        (0.5, "NAO", ("A", "B", "90°−F", "90°−H", "Z₁", "Z₂")),
    ):
        ax = canvas.sketch((-1.1, 1.1), (-1.05, 1.05), left, left + 0.5)
        globe, foot = _split(ax, zenith, body, ("Z", "body"))
        globe.arc(_POLE, zenith)
        globe.side(zenith, body, altitude, INK, _POLE)
        globe.side(zenith, foot, p, PURPLE, body, along=0.68)
        globe.side(_POLE, foot, r, BLUE, zenith)
        globe.side(foot, body, rest, RED, zenith)
        globe.angle(zenith, _POLE, foot, first, BLUE, 7)
        globe.angle(zenith, body, foot, second, RED, 7)
        pen.label(ax, -0.92 + 0.92j, title, fontweight="bold", fontsize=13)
    return canvas.picture("The split triangle with the letters of PRZ and with those of the NAO tables")

"""Chapter 09b: the sky in still pictures."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.celestial.daily_circle import TILT_OF_THE_ECLIPTIC
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.angles import format_angle
from nautika_lib.notation.numbers import Array
from nautika_lib.notation.times import MONTHS
from nautika_lib.spherical import altitude_azimuth, cos

_SUNLIGHT = "#ffe9a8"
_SHADOW = "#55606b"
_ROUND = np.linspace(0, 360, 181)
_RIGHT_HALF = np.linspace(-90, 90, 91)


def _named(angle: float) -> str:
    return format_angle(angle, "NS", 0).replace("00′", "")


def height_of_the_pole(lat: float = 42) -> Picture:
    canvas = Canvas(8.6, 4.4)
    ax = canvas.sketch((-2.0, 3.4), (-0.5, 2.3))
    pen.fill(ax, pen.polar(_ROUND), SEA, edgecolor=GREY)
    ship = pen.polar(lat)
    northward = pen.polar(lat + 90)
    pen.line(ax, [-1, 1], GREY)
    pen.label(ax, -0.5, "equator", GREY, 270)
    pen.arrow(ax, [-0.5j, 2.05j], GREEN)
    pen.label(ax, 1.85j, "the Earth's axis,\ntoward Pn", GREEN, 180)
    pen.arrow(ax, [ship, ship + 1.38j], GREEN)
    pen.label(ax, ship + 1.18j, "your line of sight,\nalso toward Pn", GREEN, 0)
    pen.arrow(ax, [ship, ship + 1.2], GREY, style="--")
    pen.label(ax, ship + 1.2, "toward Q, on the\ncelestial equator", GREY, 0)
    pen.arrow(ax, [0, 2 * ship], INK)
    pen.label(ax, 2 * ship, "toward your zenith Z", INK, 0)
    pen.line(ax, [ship - 0.9 * northward, ship + 0.95 * northward], BLUE, 2.2)
    pen.label(ax, ship - 0.9 * northward, "your horizon", BLUE, 0)
    pen.label(ax, ship + 0.95 * northward, "N", BLUE, 60)
    pen.angle(ax, 0, 0, lat, 0.35, "φ", RED)
    pen.angle(ax, ship, 0, lat, 0.4, "φ", RED)
    pen.angle(ax, ship, 90, 90 + lat, 0.4, "φ", RED)
    pen.angle(ax, ship, lat, 90, 0.55, "90°−φ", PURPLE)
    pen.dot(ax, [0, ship])
    pen.label(ax, ship, "you", INK, 185)
    return canvas.picture("The altitude of the celestial pole is equal to the latitude")


def _meridian(ax: Axes, lat: float, dec: float) -> tuple[float, float]:
    """The sky of a north latitude, seen from due west. Returns the directions of the upper and lower passages."""
    pen.fill(ax, pen.polar(np.linspace(180, 360, 91)), SEA)
    pen.circle(ax, 0, 1, INK, 1.2)
    pen.line(ax, [-1, 1], BLUE, 2)
    pen.line(ax, [0, 1j], GREY, 1)
    north_pole = 180 - lat
    top_of_equator = 90 - lat
    for direction in (north_pole, top_of_equator):
        pen.line(ax, [-pen.polar(direction), pen.polar(direction)], GREEN, 1)
    for direction, name, colour in (
        (180, "N", BLUE),
        (0, "S", BLUE),
        (90, "Z", INK),
        (north_pole, "Pn", GREEN),
        (top_of_equator, "Q", GREEN),
    ):
        pen.dot(ax, pen.polar(direction), colour, size=4)
        pen.label(ax, pen.polar(direction), name, colour, direction)
    upper = top_of_equator + dec
    lower = north_pole + 90 - dec
    pen.line(ax, [pen.polar(upper), pen.polar(lower)], ORANGE, 2, "--")
    pen.label(ax, 1.38j, f"φ = {_named(lat)}, δ = {_named(dec)}", fontweight="bold")
    return upper, lower


def _body_at(ax: Axes, direction: float) -> None:
    pen.line(ax, [0, pen.polar(direction)], ORANGE, 1)
    pen.dot(ax, pen.polar(direction), ORANGE, "*", 15)


def _panels(canvas: Canvas, count: int, x: tuple[float, float], y: tuple[float, float]) -> list[Axes]:
    return [canvas.sketch(x, y, index / count, (index + 1) / count) for index in range(count)]


def upper_passage(lat: float, first_dec: float, second_dec: float) -> Picture:
    canvas = Canvas(8.6, 4.0)
    for ax, dec in zip(_panels(canvas, 2, (-1.4, 1.4), (-1.08, 1.52)), (first_dec, second_dec), strict=True):
        upper, _ = _meridian(ax, lat, dec)
        _body_at(ax, upper)
        pen.angle(ax, 0, 90 - lat, 90, 0.36, "", GREEN)
        pen.label(ax, pen.polar(79, 0.46), "φ", GREEN)
        pen.angle(ax, 0, 90 - lat, upper, 0.55, "δ", RED)
        pen.angle(ax, 0, upper, 90, 0.78, "z", PURPLE)
        nearer_horizon = 0 if upper <= 90 else 180
        pen.angle(ax, 0, nearer_horizon, upper, 1.22, "V", BLUE)
    return canvas.picture("The meridian, with a body at its upper passage")


def lower_passage(lat: float, first_dec: float, second_dec: float) -> Picture:
    canvas = Canvas(8.6, 4.0)
    for ax, dec in zip(_panels(canvas, 2, (-1.5, 1.3), (-1.08, 1.52)), (first_dec, second_dec), strict=True):
        _, lower = _meridian(ax, lat, dec)
        _body_at(ax, lower)
        pen.angle(ax, 0, 180 - lat, 180, 0.3, "φ", GREEN)
        pen.angle(ax, 0, 180 - lat, lower, 0.62, "p", RED)
        pen.angle(ax, 0, 180, lower, 1.22, "V", BLUE)
    return canvas.picture("The meridian, with a body at its lower passage")


def _dome(ax: Axes, lat: float, paths: Mapping[float, str]) -> None:
    """The daily circles of some declinations, each in its colour. Only what is above the horizon is drawn."""
    globe = Globe(ax, (16, -103 if lat >= 0 else -77))
    horizon, _ = globe.project(0, _ROUND)
    pen.fill(ax, horizon, SEA, edgecolor=BLUE, zorder=1)
    for dec, colour in paths.items():
        altitude, azimuth = altitude_azimuth(lat, dec, _ROUND)
        globe.curve(np.where(altitude > -0.5, altitude, np.nan), 180 - azimuth, colour, 1.8)
    # At a pole of the Earth, every direction is south or every direction is north.
    if abs(lat) < 90:
        for lon, name in ((180, "N"), (0, "S"), (-90, "W")):
            globe.point((0, lon), name, BLUE, size=4)
    raised_pole = (abs(lat), 180 if lat >= 0 else 0)
    globe.point(raised_pole, "Pn" if lat >= 0 else "Ps", GREEN, 100, size=5)


def three_skies() -> Picture:
    canvas = Canvas(8.6, 3.0)
    titles = {0: "On the equator", 42: "In 42° N", 90: "At the North Pole"}
    paths: dict[float, str] = dict.fromkeys((-70, -45, -20, 20, 45, 70), ORANGE)
    for ax, (lat, title) in zip(_panels(canvas, 3, (-1.25, 1.25), (-1.08, 1.55)), titles.items(), strict=True):
        _dome(ax, lat, {**paths, 0: GREEN})
        pen.label(ax, 1.4j, title, fontweight="bold")
    return canvas.picture("The daily circles of the stars at three latitudes")


def suns_paths(first_lat: float = 42, second_lat: float = -35) -> Picture:
    canvas = Canvas(8.6, 3.9)
    paths = {TILT_OF_THE_ECLIPTIC: RED, 0: GREEN, -TILT_OF_THE_ECLIPTIC: PURPLE}
    for ax, lat in zip(_panels(canvas, 2, (-1.35, 1.35), (-1.08, 1.4)), (first_lat, second_lat), strict=True):
        _dome(ax, lat, paths)
        pen.label(ax, 1.27j, f"In {_named(lat)}", fontweight="bold")
        for row, (name, colour) in enumerate(
            zip(("June", "March, September", "December"), paths.values(), strict=True)
        ):
            pen.label(ax, -1j * (0.53 + 0.16 * row), name, colour)
    return canvas.picture("The Sun's daily circle at the solstices and the equinoxes")


def _lit_ball(ax: Axes, centre: complex, radius: float, toward_the_sun: float) -> None:
    pen.fill(ax, centre + pen.polar(_ROUND, radius), _SHADOW, zorder=2)
    pen.fill(ax, centre + pen.polar(_RIGHT_HALF + toward_the_sun, radius), _SUNLIGHT, zorder=2)
    pen.circle(ax, centre, radius, GREY, 1)


def tilted_earth() -> Picture:
    canvas = Canvas(8.6, 3.3)
    ax = canvas.sketch((-4.6, 4.6), (-1.75, 1.55))
    pen.dot(ax, 0, ORANGE, size=42)
    pen.label(ax, -0.55j, "Sun", ORANGE)
    axis = pen.polar(90 - TILT_OF_THE_ECLIPTIC)
    for centre, toward_the_sun, text in (
        (-3 + 0j, 0, "21 June: the Sun is north\nof the equator"),
        (3 + 0j, 180, "21 December: the Sun is south\nof the equator"),
    ):
        _lit_ball(ax, centre, 0.7, toward_the_sun)
        pen.line(ax, [centre, 0], ORANGE, 1.2, zorder=3)
        pen.line(ax, [centre - 0.95 * axis, centre + 1.15 * axis], GREEN, 2, zorder=3)
        pen.label(ax, centre + 1.15 * axis, "north", GREEN, 60)
        along_the_equator = 1j * axis * np.array([-1.25, 1.25])
        pen.line(ax, centre + along_the_equator, BLUE, 1.6, zorder=3)
        pen.angle(ax, centre, toward_the_sun - TILT_OF_THE_ECLIPTIC, toward_the_sun, 1.1, "23.44°", RED)
        pen.label(ax, centre - 1.35j, text)
    pen.label(ax, -3 + 1.25j * axis, "equator", BLUE, 60)
    return canvas.picture("The Earth's axis keeps its direction while the Earth goes round the Sun")


def through_the_year(values: Array, label: str) -> Picture:
    """One value for each day, from 1 January."""
    canvas = Canvas(8.6, 2.8)
    most = 1.15 * float(np.max(np.abs(values)))
    ax = canvas.graph("", label, (0, len(values)), (-most, most))
    ax.axhline(0, color=GREY, linewidth=1)
    ax.plot(values, color=ORANGE, linewidth=2.2)
    month_starts = np.linspace(0, len(values), 12, endpoint=False)
    ax.set_xticks(month_starts, [month[:3] for month in MONTHS], ha="left")
    return canvas.picture(f"Through a year: {label}")


def _moon_as_seen(ax: Axes, centre: complex, radius: float, from_the_sun: float) -> None:
    """From a north latitude, with the Moon so many degrees east of the Sun."""
    lit_side = 1 if from_the_sun <= 180 else -1
    edge = pen.polar(_RIGHT_HALF, radius)
    bright_edge = lit_side * edge.real + 1j * edge.imag
    shadow_edge = lit_side * cos(from_the_sun) * edge.real + 1j * edge.imag
    pen.fill(ax, centre + pen.polar(_ROUND, radius), _SHADOW)
    pen.fill(ax, centre + np.concatenate([bright_edge, shadow_edge[::-1]]), _SUNLIGHT, zorder=1)
    pen.circle(ax, centre, radius, GREY, 1)


def moon_phases() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.6, 5.7), (-1.6, 1.8))
    pen.label(ax, 0.3 + 1.62j, "Seen from above the North Pole", fontweight="bold")
    pen.label(ax, 4 + 1.62j, "Seen from your ship", fontweight="bold")
    pen.line(ax, pen.polar(_ROUND), FAINT, 1, zorder=0)
    pen.arrow(ax, pen.polar(np.linspace(10, 70, 30), 0.62), GREY, 1)
    _lit_ball(ax, 0j, 0.26, 0)
    pen.label(ax, -0.26j, "Earth", INK, 270)
    for level in (-0.8, 0, 0.8):
        pen.arrow(ax, [2.15 + 1j * level, 1.6 + 1j * level], ORANGE)
    pen.label(ax, 1.9 + 0.4j, "sunlight", ORANGE)
    names = ("new Moon", "", "first quarter", "", "full Moon", "", "last quarter", "")
    for index, name in enumerate(names):
        from_the_sun = 45 * index
        _lit_ball(ax, pen.polar(from_the_sun), 0.14, 0)
        pen.label(ax, pen.polar(from_the_sun, 1.3), str(index + 1))
        row, column = divmod(index, 2)
        centre = complex(3.1 + 1.75 * column, 1.05 - 0.72 * row)
        _moon_as_seen(ax, centre, 0.25, from_the_sun)
        pen.label(ax, centre - 0.25, str(index + 1), INK, 180)
        pen.label(ax, centre + 0.25, name.replace(" ", "\n"), INK, 0)
    return canvas.picture("The Moon at eight places of its orbit, and how it looks from the Earth at each")

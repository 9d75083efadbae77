"""Chapter 16: the angles of a compass check, each kind in its own sketch."""

from matplotlib.axes import Axes

from nautika_lib.celestial.compass import amplitude_angle
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Canvas, Picture
from nautika_lib.figures.globe import Globe, Point
from nautika_lib.reduction.entries import circular
from nautika_lib.spherical import altitude_azimuth

_HULL = (0.3j, 0.08 + 0.14j, 0.08 - 0.22j, -0.08 - 0.22j, -0.08 + 0.14j)


def _turn(ax: Axes, start: float, end: float, radius: float, text: str, colour: str, at: float) -> None:
    """An arrow from one bearing round to another, with its name at the bearing `at`."""
    pen.angle(ax, 0j, 90 - start, 90 - end, radius, "", colour, head=True)
    pen.label(ax, pen.compass(at, radius), text, colour, 90 - at, fontsize=12)


def _horizon(ax: Axes) -> None:
    pen.circle(ax, 0j, 1, GREY, 1.2)
    for bearing, name in ((0, "N"), (90, "E"), (180, "S"), (270, "W")):
        pen.line(ax, [0, pen.compass(bearing)], GREY, 0.8, ":")
        pen.label(ax, pen.compass(bearing), name, GREY, 90 - bearing)


def _body(ax: Axes, bearing: float) -> None:
    pen.line(ax, [0, pen.compass(bearing)], ORANGE, 1.5)
    pen.dot(ax, pen.compass(bearing), ORANGE, size=12)


def three_courses() -> Picture:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((-0.9, 3.6), (-0.4, 1.62))
    magnetic = 17
    compass = 31
    course = 100
    for bearing, text, colour, toward in (
        (0, "true", INK, 100),
        (magnetic, "magnetic", BLUE, 80),
        (compass, "compass", RED, 40),
    ):
        pen.arrow(ax, [0, pen.compass(bearing, 1.42)], colour, 1.6)
        pen.label(ax, pen.compass(bearing, 1.42), text, colour, toward)
    pen.fill(ax, [corner * pen.polar(-course) for corner in _HULL], "#dddddd", edgecolor=GREY)
    pen.arrow(ax, [0, pen.compass(course, 1.6)], GREEN, 1.8)
    pen.label(ax, pen.compass(course, 1.6), "where the bow points", GREEN, 0)
    _turn(ax, 0, course, 0.42, "Kp", INK, 68)
    _turn(ax, magnetic, course, 0.76, "Km", BLUE, 68)
    _turn(ax, compass, course, 1.1, "Kk", RED, 68)
    _turn(ax, 0, magnetic, 1.1, "var", BLUE, magnetic / 2)
    _turn(ax, magnetic, compass, 1.1, "ϑ", RED, (magnetic + compass) / 2)
    pen.note(ax, 2 + 1.2j, "Km = Kk + ϑ\nKp = Km + var", fontsize=13)
    return canvas.picture("One direction of the bow, counted from true, magnetic and compass north")


def azimuth_triangle(lat: float = 45, dec: float = 20, lha: float = 60) -> Picture:
    """The sky from outside, with the horizon as the globe's equator and the west toward the reader."""
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.7, 1.7), (-0.45, 1.14))
    altitude, azimuth = altitude_azimuth(lat, dec, lha)
    globe = Globe(ax, (18, 80))
    zenith: Point = (90, 0)
    pole: Point = (lat, 0)
    body: Point = (altitude, 360 - azimuth)
    globe.circle(zenith, 90, BLUE, 1.4, behind=False)
    globe.shade([zenith, pole, body], ORANGE)
    globe.side(zenith, pole, "90° − φ", PURPLE, body)
    globe.side(pole, body, "90° − δ", GREEN, zenith, along=0.4)
    globe.side(zenith, body, "90° − V", RED, pole, along=0.65)
    globe.angle(pole, zenith, body, "s", INK, 13)
    globe.angle(zenith, pole, body, "Z", INK, 15)
    globe.point(zenith, "zenith", INK, 70)
    globe.point(pole, "raised pole", INK, 170)
    globe.point(body, "", ORANGE, size=13)
    pen.label(ax, globe.at(body), "  Sun", ORANGE, 0)
    globe.point((0, 0), "north", INK, 200)
    globe.point((0, 90), "west", INK, 270)
    pen.label(ax, globe.at((0, 125)), "horizon", BLUE, 280)
    return canvas.picture("The triangle of the raised pole, the zenith and the Sun")


def four_cases(z: float = 120) -> Picture:
    canvas = Canvas(8.6, 2.9)
    cases = (
        (True, True, "φ north, body east", "ωp = Z"),
        (True, False, "φ north, body west", "ωp = 360° − Z"),
        (False, True, "φ south, body east", "ωp = 180° − Z"),
        (False, False, "φ south, body west", "ωp = 180° + Z"),
    )
    for index, (north, east, title, rule) in enumerate(cases):
        ax = canvas.sketch((-1.45, 1.45), (-1.9, 1.9), left=index / 4, right=(index + 1) / 4)
        _horizon(ax)
        bearing = float(circular(z, north, east))
        _body(ax, bearing)
        pole = 0 if north else 180
        turn = z if north == east else -z
        pen.line(ax, [0, pen.compass(pole)], INK, 1.5)
        _turn(ax, pole, pole + turn, 0.45, "Z", RED, pole + turn / 2)
        pen.label(ax, 1.65j, title, fontweight="bold")
        pen.label(ax, -1.65j, rule, RED)
    return canvas.picture("The angle Z and the true bearing, in each of the four cases")


def local_hour_angle(gha: float, lon: float) -> Picture:
    """Seen from above the north pole, where west is clockwise. For a ship in west longitude."""
    canvas = Canvas(8.6, 3.3)
    ax = canvas.sketch((-2.2, 3.8), (-1.05, 1.25))
    pen.circle(ax, 0j, 1, GREY, 1.2)
    for bearing, name, colour in (
        (0.0, "Greenwich", INK),
        (-lon, "our meridian", BLUE),
        (gha, "the Sun's meridian", ORANGE),
    ):
        pen.line(ax, [0, pen.compass(bearing)], colour, 1.8)
        pen.label(ax, pen.compass(bearing), name, colour, 90 - bearing)
    _turn(ax, 0, gha, 0.3, "S", INK, (gha - lon) / 2)
    _turn(ax, 0, -lon, 0.68, "λ", BLUE, -lon / 2)
    _turn(ax, -lon, gha, 0.68, "s", RED, (gha - lon) / 2)
    pen.label(ax, 0j, "north pole", GREY, 220)
    pen.note(ax, 1.9 + 0.85j, "The almanac gives S.\nThe triangle needs s.", fontsize=12)
    return canvas.picture("The Greenwich hour angle, a west longitude and the local hour angle")


def amplitudes(lat: float = 51, dec: float = 19) -> Picture:
    canvas = Canvas(8.6, 3.7)
    for left, signed_dec, title in ((0.0, dec, "δ north: A is plus"), (0.5, -dec, "δ south: A is minus")):
        ax = canvas.sketch((-1.9, 1.9), (-1.3, 1.6), left=left, right=left + 0.5)
        _horizon(ax)
        amplitude = float(amplitude_angle(lat, signed_dec))
        for start, bearing, event in ((90, 90 - amplitude, "rises"), (270, 270 + amplitude, "sets")):
            _body(ax, bearing)
            _turn(ax, start, bearing, 0.6, "A", RED, (start + bearing) / 2)
            pen.label(ax, pen.compass(bearing, 1.06), f"{event}\n{bearing:05.1f}°", ORANGE, 90 - bearing)
        pen.label(ax, 1.48j, title, fontweight="bold")
    return canvas.picture("The amplitude at rising and at setting, for a north and a south declination")

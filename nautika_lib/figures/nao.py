"""Chapter 19: the letters and the signs of the NAO tables."""

from typing import NamedTuple

from matplotlib.axes import Axes

from nautika_lib.figures import pen, sky_section
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Canvas, Picture, sketch_pad
from nautika_lib.figures.globe import Globe, Point
from nautika_lib.notation.numbers import NumbersOrText
from nautika_lib.reduction import entries, nao
from nautika_lib.reduction.exact import given_lines
from nautika_lib.spherical import along_arc, arc_between
from nautika_lib.worksheet import Worksheet

_POLE = (90.0, 0.0)
_ZENITH = (22.0, 0.0)
_BODY = (-14.0, 56.0)
_VIEW = (30.0, 36.0)


class _Letters(NamedTuple):
    title: str
    hour_angle: str
    pole_to_zenith: str
    perpendicular: str
    pole_to_foot: str
    foot_to_body: str
    zenith_to_body: str
    first_angle: str
    second_angle: str
    at_the_body: str


_PRZ = _Letters("PRZ", "s", "90°−φ", "P", "R", "90°−(R+δ)", "90°−V", "ω₁", "ω₂", "π′")
_NAO = _Letters("NAO", "LHA", "90°−Lat", "A", "B", "90°−F", "90°−H", "Z₁", "Z₂", "P")


def _foot(zenith: Point, body: Point) -> Point:
    """Where the perpendicular from the zenith meets the body's hour circle."""
    lat, _ = zenith
    _, hour_angle = body
    return 90 - entries.foot_from_pole(lat, hour_angle), hour_angle


def _lettered_triangle(ax: Axes, letters: _Letters) -> None:
    globe = Globe(ax, _VIEW)
    foot = _foot(_ZENITH, _BODY)
    globe.shade([_POLE, _ZENITH, foot], BLUE)
    globe.shade([_BODY, _ZENITH, foot], RED)
    globe.side(_POLE, _ZENITH, letters.pole_to_zenith, INK, foot, along=0.6)
    globe.side(_ZENITH, _BODY, letters.zenith_to_body, INK, _POLE)
    globe.side(_ZENITH, foot, letters.perpendicular, PURPLE, _BODY, along=0.68)
    globe.side(_POLE, foot, letters.pole_to_foot, BLUE, _ZENITH, along=0.6)
    globe.side(foot, _BODY, letters.foot_to_body, RED, _ZENITH, along=0.4)
    globe.right_angle(foot, _ZENITH, _BODY)
    globe.angle(_POLE, _ZENITH, foot, letters.hour_angle, INK, 19)
    globe.angle(_ZENITH, _POLE, foot, letters.first_angle, BLUE, 8)
    globe.angle(_ZENITH, _BODY, foot, letters.second_angle, RED, 8)

    # The dashed line leaves the body at a right angle to its hour circle.
    _, to_the_foot = arc_between(*_BODY, *foot)
    lat, lon = along_arc(*_BODY, to_the_foot - 90, 30)
    aside = (float(lat), float(lon))
    pen.line(ax, [globe.at(_BODY), globe.at(aside)], GREEN, 1.2, "--")
    globe.angle(_BODY, _ZENITH, foot, "π", INK, 10)
    globe.angle(_BODY, _ZENITH, aside, letters.at_the_body, GREEN, 13)

    globe.point(_POLE, "pole", INK, 90)
    globe.point(_ZENITH, "zenith", INK, 190)
    globe.point(_BODY, "body", INK, 300)
    globe.point(foot, "X", PURPLE, 10)
    pen.label(ax, -0.9 + 0.95j, letters.title, fontweight="bold", fontsize=13)


def two_alphabets() -> Picture:
    canvas = Canvas(8.6, 4.3)
    _lettered_triangle(canvas.sketch((-1.06, 1.06), (-1.04, 1.08), 0, 0.5), _PRZ)
    _lettered_triangle(canvas.sketch((-1.06, 1.06), (-1.04, 1.08), 0.5, 1), _NAO)
    return canvas.picture("The split triangle with the letters of PRZ and with those of the NAO tables")


def _where_the_body_is(f: float) -> str:
    if f < 0:
        return "F is minus: the body is\nbelow the horizon."
    if f > 90:
        return "F is over 90°: the body\nhas passed X."
    return "F is between 0° and 90°: the\nbody is between K and X."


def hour_circle(lat: NumbersOrText, dec: NumbersOrText, lha: NumbersOrText) -> Picture:
    """B, Dec and F as arcs of the body's hour circle, which meets the horizon at K."""
    sheet = Worksheet(rounded=True)
    nao.first_entry(sheet, *given_lines(sheet, lat, dec, lha))
    b = sheet["B"].value
    f = sheet["F"].value

    canvas = sketch_pad(sky_section.X_LIMITS, sky_section.Y_LIMITS)
    ax = canvas.axes[0]
    sky_section.outline(ax)
    pen.label(ax, -0.55 - 0.1j, "horizon", GREY)
    pen.dot(ax, 1, INK)
    pen.label(ax, 0.92 - 0.09j, "K")
    pen.line(ax, [0, 1j], PURPLE, 0.8, ":")
    pen.dot(ax, 1j, PURPLE)
    pen.label(ax, -0.07 + 0.9j, "X", PURPLE)
    sky_section.mark(ax, b + 90, "pole")
    sky_section.mark(ax, b, "equator", BLUE)
    sky_section.mark(ax, f, "body", ORANGE, "*", 15)
    sky_section.arc(ax, 0, b, 0.6, "B", BLUE)
    sky_section.arc(ax, b, f, 0.84, "Dec", GREEN)
    sky_section.arc(ax, 0, f, 0.36, "F", RED)

    left = sky_section.MARGIN
    givens = f"Lat  {sheet['lat'].text}\nDec  {sheet['dec'].text}\nLHA  {sheet['s'].text}"
    pen.note(ax, left + 1.15j, givens)
    pen.note(ax, left + 0.4j, f"B = {sheet['B'].text}", BLUE)
    pen.note(ax, left + 0.2j, f"Dec = {sheet['Dec'].text}", GREEN)
    pen.note(ax, left + 0j, f"F = B + Dec = {sheet['F'].text}", RED)
    pen.note(ax, left - 0.4j, _where_the_body_is(f))
    return canvas.picture("The body's hour circle drawn flat, with the arcs B, Dec and F")

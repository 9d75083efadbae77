"""Chapter 15: the meridian in section, the Sun's altitude about noon, and Polaris going round the pole."""

import numpy as np

from nautika_lib.almanac.polaris import polaris_year
from nautika_lib.celestial.latitude import meridian_latitude
from nautika_lib.errors import NautikaError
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
)
from nautika_lib.notation.numbers import format_number
from nautika_lib.spherical import altitude_azimuth


@backdrop
def _dome() -> Canvas:
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-1.45, 2.1), (-0.3, 1.3))
    pen.fill(ax, [-1.1, 1.1, 1.1 - 0.3j, -1.1 - 0.3j], SEA)
    pen.line(ax, pen.polar(np.linspace(0, 180, 91)), GREY, 1)
    pen.line(ax, [-1.1, 1.1], BLUE, 1.5)
    pen.line(ax, [0, 1j], INK, 1, ":")
    for at, text, toward in ((-0.95, "south", 270), (0.95, "north", 270), (0j, "you", 270), (1.14j, "zenith", 90)):
        pen.label(ax, complex(at), text, INK, toward)
    return canvas


def _named(angle: float) -> str:
    degrees = round(angle)
    if degrees == 0:
        return "0°"
    return f"{degrees}° N" if degrees > 0 else f"{-degrees}° S"


def _meridian(lat: float, body: float, colour: str) -> Canvas:
    """Directions are counted up from the north point."""
    canvas = _dome()
    ax = canvas.axes[0]
    pole = lat if lat >= 0 else 180 + lat
    for direction, text, shade in ((pole, "pole", PURPLE), (90 + lat, "equator", GREEN)):
        pen.line(ax, [0, pen.polar(direction)], shade, 1.5, "--")
        pen.label(ax, pen.polar(direction, 1.03), text, shade, direction)
    pen.line(ax, [0, pen.polar(body)], colour, 2)
    pen.dot(ax, pen.polar(body), colour, size=12)
    horizon = 0 if body < 90 else 180
    pen.angle(ax, 0, horizon, body, 0.24, "", colour)
    pen.label(ax, pen.polar(abs(horizon - 12), 0.24), "Vp", colour, horizon)
    return canvas


def upper_passage(lat: float, dec: float) -> Picture:
    if abs(lat - dec) >= 90:
        raise NautikaError("That body never rises there.")
    altitude, _ = altitude_azimuth(lat, dec, 0.0)
    bearing = "S" if lat > dec else "N"
    sheet = meridian_latitude(altitude, dec, bearing).worksheet
    zenith = round(sheet["z"].value, 9)

    canvas = _meridian(lat, 90 + zenith, ORANGE)
    ax = canvas.axes[0]
    angles = (
        (90, 90 + lat, 0.46, "φ", PURPLE),
        (90, 90 + zenith, 0.68, "z", RED),
        (90 + zenith, 90 + lat, 0.84, "δ", GREEN),
    )
    for start, end, radius, text, colour in angles:
        if start != end:
            pen.angle(ax, 0, start, end, radius, text, colour)

    if zenith > 0:
        where = "The Sun bears south."
    elif zenith < 0:
        where = "The Sun bears north."
    else:
        where = "The Sun is overhead."
    found = sheet["lat_found"].value
    rows = f"{where}\nVp = {altitude:.0f}°\n\nz = {_named(zenith)}\nδ = {_named(dec)}\nφ = {_named(found)}"
    pen.note(ax, 1.3 + 1.1j, rows, fontsize=12)
    return canvas.picture("The meridian in section: latitude is declination plus zenith distance")


def lower_passage() -> Picture:
    found = meridian_latitude(24, 62, "N", lower=True)
    lat = float(found.lat)
    polar = found.worksheet["p"].value
    canvas = _meridian(lat, lat - polar, ORANGE)
    ax = canvas.axes[0]
    pen.angle(ax, 0, lat - polar, lat, 0.55, "p", RED)
    pen.angle(ax, 0, 0, lat, 0.8, "", PURPLE)
    pen.label(ax, pen.polar(11, 0.8), "φ", PURPLE, 11)
    pen.angle(ax, 0, 90, 90 + lat, 0.5, "φ", PURPLE)
    pen.line(ax, pen.polar(np.array([lat - polar, lat + polar])), GREY, 1, ":")
    pen.dot(ax, pen.polar(lat + polar), ORANGE, size=12, markerfacecolor="white")
    text = "p = 90° − |δ|\nφ = Vp + p\n\nThe open circle is\nthe same star,\ntwelve hours later."
    pen.note(ax, 1.3 + 0.9j, text, fontsize=12)
    return canvas.picture("A star passing under the pole, whose altitude is the latitude")


@backdrop
def _noon_axes() -> Canvas:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.graph("minutes from the meridian passage", "altitude, against that at passage, ′", (-15, 15), (-7, 3))
    ax.axvline(0, color=GREY, linewidth=1)
    return canvas


def around_noon(lat: float, southward_kn: float) -> Picture:
    """With the Sun at 10° S."""
    canvas = _noon_axes()
    ax = canvas.axes[0]
    minutes = np.linspace(-15, 15, 601)
    lats = lat - southward_kn * minutes / 3600
    altitudes, _ = altitude_azimuth(lats, -10, minutes / 4)
    at_passage = np.asarray(altitudes)[len(minutes) // 2]
    curve = minutes + 60j * (altitudes - at_passage)
    top = curve[curve.imag.argmax()]
    flat = minutes[curve.imag > top.imag - 0.5]
    pen.fill(ax, [flat[0] - 7j, flat[-1] - 7j, flat[-1] + 3j, flat[0] + 3j], SEA)
    pen.line(ax, curve, RED, 2.2)
    pen.dot(ax, top, INK, size=7)
    text = f"Highest at {format_number(top.real, 1, plus=True)} min, and {top.imag:.1f}′ too high"
    pen.note(ax, -14.6 + 2.7j, f"{text}\nShaded: within 0.5′ of the top", boxed=True, fontsize=12)
    return canvas.picture("The Sun's altitude for a quarter of an hour on each side of noon")


@backdrop
def _round_the_pole() -> Canvas:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.sketch((-105, 105), (-85, 85), right=0.5)
    pen.line(ax, [-85, 85], FAINT, 1)
    pen.line(ax, [-80j, 80j], FAINT, 1)
    pen.dot(ax, 0j, PURPLE, "+", 12, markeredgewidth=2)
    for at, text, toward in ((-85, "W", 180), (85, "E", 0)):
        pen.label(ax, complex(at), text, GREY, toward)
    graph = canvas.graph("sγ, °", "kor₁, ′", (0, 360), (-80, 80), left=0.5)
    graph.set_xticks(range(0, 361, 90))
    return canvas


def polaris(lha_aries: float, year: int) -> Picture:
    canvas = _round_the_pole()
    sky, graph = canvas.axes
    star = polaris_year(year)
    lha = (lha_aries + star.sha) % 360
    correction = float(star.first_arcmin(lha_aries))
    at = pen.polar(90 + lha, star.polar_arcmin)
    pen.circle(sky, 0, star.polar_arcmin, GREY, 1, ":")
    pen.line(sky, [0, at], GREY, 1.2)
    pen.line(sky, [at, at.real], RED, 2.6)
    pen.angle(sky, 0, 90, 90 + lha, 11, "s", BLUE)
    pen.dot(sky, at, ORANGE, "*", 16)
    pen.note(sky, -98 + 84j, f"{year}: p = {star.polar_arcmin:.1f}′", fontsize=12)
    pen.note(sky, -98 - 70j, f"kor₁ = {format_number(correction, 1, plus=True)}′", RED, fontsize=12)
    aries = np.arange(361)
    pen.line(graph, aries + 1j * star.first_arcmin(aries), RED, 2)
    pen.dot(graph, lha_aries + 1j * correction, INK, size=8)
    return canvas.picture("Polaris on its circle round the pole, seen facing north, and the first correction")


def three_cases() -> Picture:
    """The upper passage, for each order in which the zenith, the Sun and the equator can stand."""
    canvas = Canvas(8.6, 2.9)
    for column, (lat, dec) in enumerate(((55, 22), (35, -22), (8, 23))):
        ax = canvas.sketch((-1.25, 1.25), (-0.95, 1.45), column / 3, (column + 1) / 3)
        zenith = lat - dec
        pen.line(ax, pen.polar(np.linspace(0, 180, 91)), GREY, 1)
        pen.line(ax, [-1, 1], BLUE, 1.5)
        pen.line(ax, [0, 1j], INK, 1, ":")
        pen.line(ax, [0, pen.polar(90 + lat)], GREEN, 1.5, "--")
        pen.line(ax, [0, pen.polar(90 + zenith)], ORANGE, 2)
        pen.dot(ax, pen.polar(90 + zenith), ORANGE, size=10)
        pen.angle(ax, 0, 90, 90 + zenith, 0.62, "z", RED)
        pen.label(ax, 1j, "Z", INK, 90)
        pen.label(ax, pen.polar(90 + lat), "Q", GREEN, 90 + lat)
        pen.label(ax, -1 + 0j, "S", INK, 180)
        pen.label(ax, 1 + 0j, "N", INK, 0)
        pen.label(ax, 1.35j, f"Case {column + 1}", fontweight="bold")
        pen.note(ax, -0.4 - 0.1j, f"δ = {_named(dec)}\nz = {_named(zenith)}\nφ = {_named(lat)}")
    return canvas.picture("Three cases of the upper passage, which all obey one rule")


def first_correction() -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-2.6, 3.6), (-1.25, 1.25))
    lha = 55
    star = pen.polar(90 + lha)
    foot = 1j * star.imag
    pen.circle(ax, 0, 1, GREY, 1, ":")
    pen.line(ax, [-1.2j, 1.2j], GREY, 1)
    pen.line(ax, [0, star], INK, 1.5)
    pen.line(ax, [0, foot], RED, 3)
    pen.line(ax, [foot, star], GREEN, 3)
    pen.right_angle(ax, foot, 180, 0.08)
    pen.angle(ax, 0, 90, 90 + lha, 0.2, "s", BLUE)
    pen.angle(ax, 0, 170, 205, 1.12, "", GREY, head=True)
    pen.dot(ax, star, ORANGE, "*", 17)
    pen.dot(ax, [0, foot], INK)
    for at, text, colour, toward in (
        (star, "Polaris", INK, 150),
        (0j, "pole", INK, 315),
        (foot, "F", INK, 30),
        (star / 2, "p", INK, 235),
        (foot / 2, "p cos s", RED, 0),
        (foot + star.real / 2, "x", GREEN, 90),
        (-1.15j, "meridian", GREY, 0),
        (-1.5 + 0j, "west", GREY, 180),
    ):
        pen.label(ax, at, text, colour, toward)
    pen.note(ax, 1.4 + 0.6j, "You are facing north.\n\nAbove the pole: p cos s\nTo the side: x = p sin s", fontsize=12)
    return canvas.picture("Polaris is p cos s above the pole, and p sin s to one side")


def second_correction() -> Picture:
    """The star's distance from the meridian is drawn far larger than it is."""
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.15, 1.75), (-1.25, 0.12))
    star = pen.polar(238)
    foot = 1j * star.imag
    pen.line(ax, [0, -1.22j], GREY, 1)
    pen.line(ax, pen.polar(np.linspace(222, 300, 60)), BLUE, 1.8, "--")
    pen.line(ax, [0, star], INK, 1.5)
    pen.line(ax, [0, foot], PURPLE, 2.4)
    pen.line(ax, [foot, star], GREEN, 3)
    pen.line(ax, [foot, -1j], RED, 4)
    pen.right_angle(ax, foot, 90, 0.05)
    pen.dot(ax, star, ORANGE, "*", 17)
    pen.dot(ax, [0, foot, -1.15j], INK)
    for at, text, colour, toward in (
        (0j, "zenith", INK, 20),
        (star, "Polaris", INK, 215),
        (foot, "F", INK, 30),
        (-1.15j, "pole", INK, 0),
        (star / 2, "z = 90° − Vp", INK, 150),
        (foot / 2, "about 90° − φ", PURPLE, 0),
        (foot + star.real / 2, "x", GREEN, 90),
        ((foot - 1j) / 2, "kor₂", RED, 0),
        (pen.polar(300), "every point of this curve\nhas the altitude Vp", BLUE, 0),
    ):
        pen.label(ax, at, text, colour, toward)
    pen.note(
        ax, 0.7 - 0.1j, "Polaris is farther from the\nzenith than F is.\nSo it is lower than F, by kor₂.", fontsize=12
    )
    return canvas.picture("The second correction: a line of equal altitude curves round the zenith")

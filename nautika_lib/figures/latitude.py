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

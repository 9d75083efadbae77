"""Chapter 20: the triangle split at the body, and the small steps of Sjekavica's analysis."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen, sky_section
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture, sketch_pad
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.numbers import NumbersOrText
from nautika_lib.notation.units import CORRECTION
from nautika_lib.reduction import entries, nt3
from nautika_lib.reduction.exact import given_lines
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worksheet

_POLE = (90.0, 0.0)
_ZENITH = (-8.0, 0.0)
_BODY = (26.0, 56.0)
_VIEW = (34.0, 18.0)


def triangle() -> Picture:
    canvas = Canvas(8.6, 4.6)
    ax = canvas.sketch((-1.15, 2.85), (-1.06, 1.08))
    globe = Globe(ax, _VIEW)
    foot = (90 - entries.foot_from_pole(*_BODY), 0.0)
    globe.shade([_POLE, _BODY, foot], BLUE)
    globe.shade([_ZENITH, _BODY, foot], RED)
    globe.side(_POLE, _BODY, "90°−δ", INK, foot, along=0.6)
    globe.side(_ZENITH, _BODY, "90°−V", INK, _POLE)
    globe.side(_BODY, foot, "N", PURPLE, _ZENITH, along=0.6)
    globe.side(_POLE, foot, "A", BLUE, _BODY, along=0.6)
    globe.side(foot, _ZENITH, "90°−(A+φ)", RED, _BODY, along=0.4)
    globe.right_angle(foot, _BODY, _ZENITH)
    globe.angle(_POLE, foot, _BODY, "s", INK, 15)
    globe.angle(_ZENITH, foot, _BODY, "ω", INK, 10)
    globe.angle(_BODY, _POLE, _ZENITH, "", GREEN, 8)
    pen.label(ax, globe.at(_BODY) - 0.19 - 0.06j, "U", GREEN)
    globe.point(_POLE, "pole", INK, 90)
    globe.point(_ZENITH, "zenith", INK, 250)
    globe.point(_BODY, "body", INK, 0)
    globe.point(foot, "G", PURPLE, 180)
    pen.note(ax, 1.25 + 0.75j, "The half at the pole\nWe know δ and s.\nWe find A and N.", BLUE)
    pen.note(ax, 1.25 + 0.1j, "The half at the zenith\nWe know N and A + φ.\nWe find V and ω.", RED)
    pen.note(ax, 1.25 - 0.55j, "U is the whole angle\nat the body.", GREEN)
    return canvas.picture("The navigational triangle with a perpendicular from the body")


def _where_the_foot_is(a_plus_lat: float, is_up: bool) -> str:
    if not is_up:
        return "G is below the horizon,\nand so is the body."
    if abs(a_plus_lat) > 90:
        return "A + φ is over 90°: G has\npassed the zenith."
    if a_plus_lat > 0:
        return "G is north of the zenith."
    return "G is south of the zenith."


def meridian(lat: NumbersOrText, dec: NumbersOrText, lha: NumbersOrText) -> Picture:
    """φ, A and A + φ as arcs of the observer's meridian, counted from the horizon on the side of the declination."""
    sheet = Worksheet(rounded=True)
    reduced = nt3.lines(sheet, *given_lines(sheet, lat, dec, lha))
    phi = sheet["lat"].value
    a_plus_lat = sheet["A_lat"].value

    # North is on the right. From either end of the horizon, an arc named N runs anticlockwise.
    start = 0 if sheet["dec"].value >= 0 else 180
    pole = start + phi
    foot = start + a_plus_lat

    canvas = sketch_pad(sky_section.X_LIMITS, sky_section.Y_LIMITS)
    ax = canvas.axes[0]
    sky_section.outline(ax)
    pen.label(ax, 1.02, "north", GREY, 0)
    pen.label(ax, -1.02, "south", GREY, 180)
    pen.label(ax, -0.13j, "horizon", GREY, backgroundcolor=SEA)
    pen.dot(ax, 1j, INK)
    pen.label(ax, 1.1j, "zenith", INK, 90)
    sky_section.mark(ax, phi, "north pole")
    sky_section.mark(ax, phi + 180, "south pole")
    sky_section.mark(ax, foot, "G", PURPLE)
    sky_section.arc(ax, start, pole, 0.7, "φ", GREEN)
    sky_section.arc(ax, pole, foot, 0.9, "A", BLUE)
    sky_section.arc(ax, start, foot, 0.47, "A+φ", RED)

    left = sky_section.MARGIN
    pen.note(ax, left + 1.15j, f"δ  {sheet['dec'].text}\ns  {sheet['s'].text}")
    pen.note(ax, left + 0.5j, f"A = {sheet['A'].text}", BLUE)
    pen.note(ax, left + 0.3j, f"φ = {sheet['lat'].text}", GREEN)
    pen.note(ax, left + 0.1j, f"A + φ = {sheet['A_lat'].text}", RED)
    pen.note(ax, left - 0.3j, _where_the_foot_is(a_plus_lat, bool(reduced.altitude >= 0)))
    return canvas.picture("The observer's meridian drawn flat, with the arcs φ, A and A + φ")


def _part_toward(ax: Axes, step: complex, toward: complex, colour: str) -> None:
    """The part of a step that lies along a line through the origin."""
    along = (step * toward.conjugate()).real * toward
    pen.line(ax, [step, along], colour, 1, ":")
    pen.line(ax, [0, along], colour, 6, alpha=0.45, solid_capstyle="butt")


def star_steps(dk_arcmin: float = 0.3, dd_arcmin: float = 0.5, u: float = 35) -> Picture:
    """A star's steps from its mean place, as you see them on the sky: north up, and west to the right."""
    canvas = sketch_pad((-0.85, 1.75), (-0.5, 0.8), 4.3)
    ax = canvas.axes[0]
    to_the_zenith = pen.polar(90 + u)
    west = complex(dk_arcmin)
    north = 1j * dd_arcmin
    pen.line(ax, [-0.6, 0.6], GREY, 0.8)
    pen.line(ax, [-0.35j, 0.68j], GREY, 0.8)
    pen.label(ax, 0.68j, "north", GREY, 90)
    pen.label(ax, 0.6, "west", GREY, 0)
    pen.label(ax, -0.6, "east", GREY, 180)
    pen.arrow(ax, [-0.35 * to_the_zenith, 0.7 * to_the_zenith], INK, 1.2, "--")
    pen.label(ax, 0.7 * to_the_zenith, "to the zenith", INK, 90 + u)
    pen.angle(ax, 0, 90, 90 + u, 0.2, "U", GREEN, head=True)

    _part_toward(ax, west, to_the_zenith, RED)
    _part_toward(ax, north, to_the_zenith, BLUE)
    pen.arrow(ax, [0, west], RED, 2.4)
    pen.arrow(ax, [0, north], BLUE, 2.4)
    pen.label(ax, west / 2, "dk", RED, 90)
    pen.label(ax, 0.65 * north, "dd", BLUE, 0)
    pen.label(ax, -west.real * sin(u) * to_the_zenith, "−dk sin U", RED, -10)
    pen.label(ax, 0.7 * north.imag * cos(u) * to_the_zenith, "dd cos U", BLUE, 215)
    pen.line(ax, [west, west + north, north], GREY, 0.8, ":")
    pen.dot(ax, 0, INK)
    pen.label(ax, 0, "mean place", INK, 215)
    pen.dot(ax, west + north, ORANGE, "*", 16)
    pen.label(ax, west + north, "the star today", INK, 30)

    from_dk = -dk_arcmin * sin(u)
    from_dd = dd_arcmin * cos(u)
    pen.note(ax, 1 + 0.4j, f"dk = {dk_arcmin:g}′\ndd = {dd_arcmin:g}′\nU = {u:g}°")
    pen.note(ax, 1 + 0.05j, f"−dk sin U = {CORRECTION.write(from_dk)}", RED)
    pen.note(ax, 1 - 0.05j, f"dd cos U = {CORRECTION.write(from_dd)}", BLUE)
    pen.note(ax, 1 - 0.15j, f"dV = {CORRECTION.write(from_dk + from_dd)}", fontweight="bold")
    return canvas.picture("The steps dk and dd of a star, and the part of each that leads toward the zenith")


def azimuth_step() -> Picture:
    """A larger A + φ puts the zenith nearer to G, and the azimuth grows."""
    canvas = Canvas(8.6, 3.3)
    ax = canvas.sketch((-1.7, 3.5), (-1.65, 0.35))
    body = 1.9 + 0j
    zenith = -1.35j
    moved = -0.8j
    pen.line(ax, [-1.6j, 0.3j], GREY, 1)
    pen.label(ax, 0.22j, "your meridian", GREY, 0)
    pen.line(ax, [0, body], PURPLE, 2.2)
    pen.label(ax, body / 2, "N", PURPLE, 90)
    pen.right_angle(ax, 0, -90, 0.1)
    for corner, name, colour, style in ((zenith, "ω", INK, "-"), (moved, "ω + dω", RED, "--")):
        pen.line(ax, [corner, body], colour, 1.6, style)
        pen.angle(ax, corner, pen.direction(body - corner), 90, 0.22, name, colour)
        pen.dot(ax, corner, colour)
    pen.arrow(ax, np.array([zenith, moved]) - 0.12, RED)
    pen.label(ax, (zenith + moved) / 2 - 0.14, "d(A + φ)", RED, 180)
    pen.label(ax, zenith, "zenith", INK, -30)
    pen.label(ax, (zenith + body) / 2, "90°−V", INK, -50)
    pen.dot(ax, 0, PURPLE)
    pen.label(ax, 0, "G", PURPLE, 180)
    pen.dot(ax, body, ORANGE, "*", 16)
    pen.label(ax, body + 0.04, "body", INK, 0)
    return canvas.picture("An error in A + φ moves the zenith along the meridian, and changes the azimuth")

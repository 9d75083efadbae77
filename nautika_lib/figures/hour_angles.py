"""Chapter 10: the geographical position, hour angles, clocks, and the almanac's interpolation."""

from datetime import datetime, timedelta

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.almanac import book
from nautika_lib.almanac.bodies import STARS
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.timekeeping import zone_index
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
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Array, format_number
from nautika_lib.notation.times import MONTHS
from nautika_lib.notation.units import HOUR_ANGLE, LONGITUDE, ZONE

_MIDNIGHT = datetime(2014, 6, 14)


def geographical_position() -> Picture:
    canvas = Canvas(8.6, 4.4)
    ax = canvas.sketch((-2.2, 2.2), (-1.1, 1.15))
    globe = Globe(ax, (22, -32), SEA)
    under = (32, -78)
    ship = (12, -28)
    pole = (90, 0)
    globe.circle(pole, 90, GREY, 1.2)
    for lon, colour in ((0, INK), (ship[1], GREY), (under[1], GREY)):
        globe.curve(np.linspace(-90, 90, 91), lon, colour, 1.2, behind=False)
    for lat, start, colour, text in ((0, 0, RED, "S"), (52, ship[1], BLUE, "s")):
        pen.arrow(ax, globe.project(lat, np.linspace(start, under[1], 40))[0], colour, 2.4)
        pen.label(ax, globe.at((lat, -53)), text, colour, 270, fontsize=14)
    pen.arrow(ax, globe.project(-20, np.linspace(0, ship[1], 40))[0], PURPLE, 2.4)
    pen.label(ax, globe.at((-20, ship[1] / 2)), "λ (W)", PURPLE, 270)
    pen.arrow(ax, globe.project(np.linspace(0, under[0], 30), under[1])[0], GREEN, 2.4)
    pen.label(ax, globe.at((15, under[1])), "δ", GREEN, 180, fontsize=14)
    pen.line(ax, [0, globe.at(under)], ORANGE, 1, ":")
    pen.line(ax, globe.at(under) * np.array([1, 2.5]), ORANGE, 1.5)
    pen.dot(ax, 2.5 * globe.at(under), ORANGE, "*", 22)
    pen.label(ax, 2.5 * globe.at(under) + 0.05j, "the body", ORANGE, 90)
    pen.dot(ax, 0, GREY, "+")
    globe.point(under, "GP", INK, 10)
    globe.point(ship, "ship", INK, 0)
    globe.point(pole, "Pn", INK, 60)
    globe.point((51.5, 0), "Greenwich", INK, 10)
    pen.label(ax, globe.at((0, 58)), "equator", GREY, 0)
    pen.note(ax, 1.2 - 0.4j, "At the GP, the body\nis straight overhead.", INK)
    return canvas.picture("The Earth with a body's geographical position, its declination and its hour angles")


@backdrop
def _dial() -> Canvas:
    canvas = Canvas(8.6, 4.1)
    ax = canvas.sketch((-1.6, 3.85), (-1.3, 1.3))
    pen.fill(ax, pen.polar(np.linspace(0, 360, 181)), "#f3f8fc", edgecolor=GREY)
    for bearing in range(0, 360, 15):
        pen.line(ax, pen.compass(bearing, np.array([0.96, 1])), GREY, 1)
    pen.line(ax, [0, 1j], INK, 2)
    pen.label(ax, 0.97j, "G", INK, 90, fontweight="bold")
    pen.note(ax, 1.65 - 0.82j, "Seen from above the north pole.\nG is Greenwich; west is clockwise.", GREY)
    return canvas


def hour_angle_diagram(body: str, hours: float, lon: float) -> Picture:
    canvas = _dial()
    ax = canvas.axes[0]
    moment = _MIDNIGHT + timedelta(hours=hours)
    at = place(body, moment)
    lha = wrap_360(at.gha + lon)

    def hand(hour_angle: float, length: float, text: str, colour: str, marker: str, size: float) -> None:
        pen.line(ax, [0, pen.compass(hour_angle, length)], colour, 2)
        pen.dot(ax, pen.compass(hour_angle, length), colour, marker, size)
        pen.label(ax, pen.compass(hour_angle, length + 0.02), text, colour, 90 - hour_angle, boxed=True)

    def sweep(start: float, size: float, radius: float, text: str, colour: str) -> None:
        pen.angle(ax, 0, 90 - start, 90 - start - size, radius, "", colour, head=True)
        pen.label(ax, pen.compass(start + size / 2, radius), text, colour, boxed=True, fontsize=13)

    rows = [
        ("S", HOUR_ANGLE.write(at.gha), RED),
        ("+ λ", LONGITUDE.write(lon), PURPLE),
        ("s", HOUR_ANGLE.write(lha), BLUE),
    ]
    if body in STARS:
        aries = place("Aries", moment).gha
        hand(aries, 1.0, "γ", GREEN, "o", 5)
        sweep(aries, at.sha, 0.86, "360°−α", GREEN)
        rows = [("Sγ", HOUR_ANGLE.write(aries), GREEN), ("+ 360°−α", HOUR_ANGLE.write(at.sha), GREEN), *rows]
    hand(-lon, 1.0, "ship", PURPLE, "s", 7)
    hand(at.gha, 1.12, "", ORANGE, "*" if body in STARS else "o", 15)
    sweep(0, -lon, 0.24, "λ", PURPLE)
    sweep(0, at.gha, 0.45, "S", RED)
    sweep(-lon, lha, 0.66, "s", BLUE)
    pen.note(ax, 1.65 + 1.15j, f"{body} on 14 June, UT {moment:%H:%M}", fontweight="bold")
    for number, (symbol, value, colour) in enumerate(rows):
        pen.label(ax, complex(1.65, 0.75 - 0.22 * number), symbol, colour, ha="left", fontsize=13)
        pen.label(ax, complex(3.5, 0.75 - 0.22 * number), value, colour, ha="right", fontsize=13)
    pen.note(ax, 1.65 - 0.4j, "west of the ship, sinking" if lha < 180 else "east of the ship, climbing")
    return canvas.picture(f"Hour-angle diagram for {body}")


def equation_of_time(days: Array, minutes: Array) -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.graph("", "e, minutes of time", (0, 365), (-20, 20))
    ax.axhline(0, color=GREY, linewidth=1)
    ax.plot(days, minutes, color=BLUE, linewidth=2.2)
    first_days = np.cumsum([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30])
    ax.set_xticks(first_days, [month[:3] for month in MONTHS], ha="left")
    for index, text, toward in (
        (np.argmax(minutes), "Sun ahead", 90),
        (np.argmin(minutes), "Sun behind", 270),
    ):
        at = complex(days[index], minutes[index])
        pen.dot(ax, at, RED)
        clear_of_the_axis = at + 8
        pen.label(ax, clear_of_the_axis, f"{text}: {format_number(at.imag, plus=True)} min", RED, toward)
    return canvas.picture("The equation of time through a year")


@backdrop
def _day_strips() -> Canvas:
    canvas = Canvas(8.6, 2.9)
    ax = canvas.figure.add_axes((0.01, 0, 0.98, 1), xlim=(-14, 38), ylim=(-2.5, 2.5))
    ax.set_axis_off()
    _strip(ax, 0.25, 0)
    return canvas


def _strip(ax: Axes, bottom: float, shift: float) -> None:
    """Three days side by side, with the middle one starting at `shift`."""
    for day, colour in ((-1, "#f1f1f1"), (0, SEA), (1, "#fbe6d0")):
        start = max(shift + 24 * day, -14)
        end = min(shift + 24 * day + 24, 38)
        corners = [complex(x, bottom + y) for x, y in ((start, 0), (end, 0), (end, 1.2), (start, 1.2))]
        pen.fill(ax, corners, colour, edgecolor=GREY)
        if end - start > 5:
            pen.label(ax, complex((start + end) / 2, bottom + 0.88), f"{14 + day} June", fontweight="bold", zorder=2)
    hours = [hour for hour in range(-24, 49, 6) if -13.5 < hour + shift < 37.5 and hour % 24]
    pen.dot(ax, np.array(hours) + shift + 1j * bottom, GREY, 2, 5)
    for hour in hours:
        pen.label(ax, complex(hour + shift, bottom + 0.34), f"{hour % 24}h", GREY, fontsize=9, zorder=2)


def two_calendars(zone_hours: float, lon: float) -> Picture:
    canvas = _day_strips()
    ax = canvas.axes[0]
    x = zone_index(lon)
    ship = _MIDNIGHT + timedelta(hours=zone_hours)
    ut = ship - timedelta(hours=x)
    _strip(ax, -1.45, x)
    pen.line(ax, [zone_hours - 1.6j, zone_hours + 1.6j], RED, 2.5)
    pen.label(ax, zone_hours + 1.95j, f"On board, x = {ZONE.write(x)}: {ship.day} June, tx {ship:%H:%M}", RED)
    dial = f"{ut.hour % 12:02}:{ut:%M}"
    pen.label(ax, zone_hours - 2j, f"Greenwich: {ut.day} June, UT {ut:%H:%M}, dial {dial}", RED)
    return canvas.picture("The ship's calendar above that of Greenwich")


@backdrop
def _hour_axes(limit: float) -> Canvas:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.graph("minutes past the whole hour", "error in S, minutes of arc", (0, 60), (-limit, limit / 3))
    ax.axhline(0, color=FAINT)
    return canvas


def interpolation_error(body: str, day: int) -> Picture:
    """How far the book's hour angle is from the ephemeris through the hour after noon, without and with v."""
    noon = datetime(2014, 6, day, 12)
    seconds = np.arange(0, 3600, 20)
    page = book.daily_page(body, noon.date())
    exact = place(body, np.datetime64(noon) + seconds.astype("timedelta64[s]")).gha
    increments = book.increment(book.increment_column(body), seconds)
    without_v = 60 * wrap_180(page.gha[12] + increments - exact)
    with_v = without_v + book.v_or_d_correction(page.v_arcmin[12], seconds // 60)
    canvas = _hour_axes(18 if body == "Moon" else 3)
    ax = canvas.axes[0]
    pen.line(ax, seconds / 60 + 1j * without_v, RED, 2.2, "--")
    pen.line(ax, seconds / 60 + 1j * with_v, BLUE, 2)
    low = ax.get_ylim()[0]
    pen.note(ax, 1 + 0.55j * low, f"{body}, {day} June 2014, v = {format_number(page.v_arcmin[12], plus=True)}′")
    pen.note(ax, 1 + 0.68j * low, f"- - increment alone: up to {np.abs(without_v).max():.1f}′", RED)
    pen.note(ax, 1 + 0.81j * low, f"— with the v correction: up to {np.abs(with_v).max():.2f}′", BLUE)
    return canvas.picture(f"The error of the interpolated hour angle of {body} through one hour")

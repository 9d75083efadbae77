"""Chapter 11: the horizon, the day's curve of the Sun and Moon, and the almanac's three diagrams for a year."""

from datetime import date, timedelta

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.almanac.appearance import magnitude
from nautika_lib.almanac.bodies import PLANETS
from nautika_lib.almanac.ephemeris import Place, place
from nautika_lib.almanac.events import SUNRISE_ALTITUDE, TWILIGHTS, path, rise_set
from nautika_lib.almanac.timescale import as_ut1
from nautika_lib.calculator import remembered
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import (
    BLUE,
    DASHES,
    GREY,
    INK,
    ORANGE,
    PAPER,
    RED,
    SEA,
    SERIES,
    Canvas,
    Picture,
    backdrop,
)
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Array
from nautika_lib.notation.times import MONTHS, format_date, format_hours
from nautika_lib.spherical import altitude_azimuth, angle_by_cosine_rule, arcsin

SUNRISE = SUNRISE_ALTITUDE
_DAY, _CIVIL, _NAUTICAL, _NIGHT = "#fff6d6", "#cfe0f2", "#93b3d6", "#4a6488"


def sunrise_geometry() -> Picture:
    canvas = Canvas(8.6, 3.3)
    ax = canvas.sketch((-120, 150), (-72, 30))
    pen.fill(ax, [-120, 150, 150 - 72j, -120 - 72j], SEA, edgecolor=BLUE, zorder=3, alpha=0.6)
    disc = pen.polar(np.linspace(0, 360, 60), 16)
    for centre, colour, style in ((-16j, ORANGE, "-"), (-50j, PAPER, "--")):
        pen.fill(ax, centre + disc, colour, edgecolor=RED, zorder=4, linestyle=style)
        pen.dot(ax, centre, INK, size=3, zorder=5)
    pen.label(ax, -16 - 16j, "where the Sun is seen", INK, 180)
    pen.label(ax, -16 - 50j, "where it would be without air", INK, 180)
    pen.label(ax, -100 + 0j, "horizon", BLUE, 90)
    for top, foot, text in ((0, -16, "semidiameter, 16′"), (-16, -50, "refraction, 34′")):
        pen.line(ax, [28 + 1j * top, 28 + 1j * foot], INK, 1.3, marker="_", markersize=10, zorder=5)
        pen.label(ax, 28 + 0.5j * (top + foot), text, INK, 0)
    pen.label(ax, 0 + 15j, "Sunrise: the true altitude of the centre is −50′", INK, fontsize=13)
    return canvas.picture("At sunrise the Sun's centre is truly 50′ below the horizon")


@backdrop
def _day_axes() -> Canvas:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph(
        "hours, with the meridian passage at 12", "altitude of the Sun, °", (0, 24), (-24, 24), right=0.85
    )
    ax.set_xticks(range(0, 25, 3))
    ax.set_yticks(range(-24, 25, 6))
    for top, foot, colour, text in (
        (24, SUNRISE, _DAY, "day"),
        (SUNRISE, -6, _CIVIL, "civil"),
        (-6, -12, _NAUTICAL, "nautical"),
        (-12, -24, "#7f95b3", "dark"),
    ):
        ax.axhspan(foot, top, color=colour, linewidth=0)
        pen.label(ax, 24 + 0.5j * (top + foot), text, INK, 0)
    return canvas


def sun_curve(lat: float, dec: float) -> Picture:
    canvas = _day_axes()
    hours = np.linspace(0, 24, 1441)
    altitude = np.asarray(altitude_azimuth(lat, dec, 15 * (hours - 12))[0])
    pen.line(canvas.axes[0], hours + 1j * altitude, RED, 2.6)
    each_minute = altitude[1:]
    daylight_minutes = int(np.count_nonzero(each_minute > SUNRISE))
    # There are two twilights in the day.
    star_minutes = np.count_nonzero((each_minute < -3) & (each_minute > -9)) / 2
    text = f"φ = {lat:g}° N. Daylight: {format_hours(60 * daylight_minutes)}\nFrom −3° to −9°: {star_minutes:.0f} min"
    pen.note(canvas.axes[0], 7.4 - 13.5j, text, boxed=True, fontsize=12)
    return canvas.picture("The Sun's altitude through one day, against the bands of twilight")


@backdrop
def _moon_axes() -> Canvas:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("hours of UT from the start of the day", "Moon above the horizon, °", (-12, 36), (-25, 25))
    ax.set_xticks(range(-12, 37, 6))
    ax.axvspan(0, 24, color=_DAY, linewidth=0)
    ax.axhspan(-25, 0, color=SEA, alpha=0.7, linewidth=0)
    ax.axhline(0, color=BLUE)
    return canvas


def moon_curve(lat: float, day: int) -> Picture:
    """On the meridian of Greenwich, on a day of June 2023."""
    canvas = _moon_axes()
    ax = canvas.axes[0]
    when = date(2023, 6, day)
    three_days = path("Moon", when - timedelta(days=1), 3)
    height = three_days.height(lat, 0)[::5]
    pen.line(ax, np.linspace(-24, 48, len(height)) + 1j * arcsin(height), INK, 2)
    events = rise_set("Moon", when, lat, 0)
    for kind, moment in events:
        hour = moment.hour + moment.minute / 60
        if kind == "rise":
            pen.dot(ax, hour, RED, "^", 11)
            pen.label(ax, hour + 1j, kind, RED, 90, boxed=True)
        else:
            pen.dot(ax, hour, RED, "v", 11)
            pen.label(ax, hour - 1j, kind, RED, 270, boxed=True)
    count = "1 event" if len(events) == 1 else f"{len(events)} events"
    pen.note(ax, -11.5 + 24j, f"{lat:g}° N, {format_date(when)}: {count}", boxed=True, fontsize=12)
    return canvas.picture("The Moon's height through two days, with one day's risings and settings marked")


@remembered(16)
def _through_the_year(body: str, year: int) -> Place[Array]:
    return place(body, _noons(year))


def _noons(year: int) -> Array:
    return np.datetime64(as_ut1(f"{year}-01-01 12:00")) + np.arange(365).astype("m8[D]")


def _passage_hours(body: str, year: int) -> Array:
    """From the hour angle at noon; good to a minute or two, which is a hair's breadth on these diagrams."""
    hours_since_passage = wrap_180(_through_the_year(body, year).gha) / 15
    return (12 - hours_since_passage) % 24


def _year_axes(canvas: Canvas, label: str, limits: tuple[float, float], title: str, right: float = 1) -> Axes:
    ax = canvas.graph("", label, (0, 364), limits, right=right, title=title)
    first_days = [(date(2023, month, 1) - date(2023, 1, 1)).days for month in range(1, 13)]
    ax.set_xticks(first_days, [month[:3] for month in MONTHS], ha="left")
    if limits == (0, 24):
        ax.set_yticks(range(0, 25, 3))
    return ax


@backdrop
def _daylight_axes(year: int) -> Canvas:
    canvas = Canvas(8.6, 3.9)
    ax = _year_axes(canvas, "local mean time, h", (0, 24), f"Sunrise, sunset and twilight, {year}", 0.86)
    ax.set_facecolor(_NIGHT)
    ax.grid(False)
    for row, (colour, text) in enumerate(((_DAY, "day"), (_CIVIL, "civil"), (_NAUTICAL, "nautical"), (_NIGHT, "dark"))):
        pen.dot(ax, complex(375, 20 - 3 * row), colour, "s", 12, clip_on=False, markeredgecolor=GREY)
        pen.label(ax, complex(378, 20 - 3 * row), text, INK, 0)
    return canvas


def sunrise_diagram(year: int, lat: float) -> Picture:
    canvas = _daylight_axes(year)
    ax = canvas.axes[0]
    days = np.arange(365)
    noon = _passage_hours("Sun", year)
    dec = _through_the_year("Sun", year).dec
    for altitude, colour in ((TWILIGHTS["nautical"], _NAUTICAL), (TWILIGHTS["civil"], _CIVIL), (SUNRISE, _DAY)):
        half = _half_day_hours(lat, dec, altitude)
        mornings = days + 1j * (noon - half)
        evenings = days + 1j * (noon + half)
        pen.fill(ax, np.concatenate([mornings, evenings[::-1]]), colour, zorder=1)
    pen.line(ax, days + 1j * noon, RED, 1.2, "--")
    pen.label(ax, 100 + 1j * noon[100], "noon", RED, 90)
    if 4 < abs(lat) < 66:
        half = _half_day_hours(lat, dec, SUNRISE)
        shortest = _day_of_least(half, year)
        earliest = _day_of_least(noon + half, year)
        side = "S" if lat < 0 else "N"
        text = f"{abs(lat):g}° {side}.  Shortest day: {shortest}.  Earliest sunset: {earliest}."
        pen.label(ax, 182 + 10.8j, text, INK, boxed=True)
    return canvas.picture("Day, twilight and night through the year in one latitude")


def _day_of_least(daily: Array, year: int) -> str:
    day = date(year, 1, 1) + timedelta(days=int(daily.argmin()))
    return f"{day.day} {MONTHS[day.month - 1]}"


def _half_day_hours(lat: float, dec: Array, altitude: float) -> Array:
    hours = angle_by_cosine_rule(lat, altitude, dec) / 15
    # A day without end must cover the diagram wherever noon falls.
    return np.where(hours > 11.999, 13, hours)


def _curves(ax: Axes, curves: dict[str, Array], gap: float) -> None:
    """Each with its name at the right, moved apart by at least `gap`."""
    styles = dict(zip(curves, zip(SERIES, DASHES, strict=False), strict=False))
    name_height = -np.inf
    for name in sorted(curves, key=lambda name: curves[name][-1]):
        values = curves[name]
        colour, dashes = styles.get(name, (GREY, "-"))
        # The line is broken where a time passes midnight.
        jumps = np.abs(np.diff(values, prepend=values[0])) > 12
        pen.line(ax, np.arange(365) + 1j * np.where(jumps, np.nan, values), colour, 2, dashes)
        name_height = max(values[-1], name_height + gap)
        pen.label(ax, 364 + 1j * name_height, name, colour, 0)


def passage_diagram(year: int) -> Picture:
    canvas = Canvas(8.6, 4.6)
    ax = _year_axes(canvas, "local mean time, h", (0, 24), f"Meridian passages, {year}", 0.92)
    curves = {body: _passage_hours(body, year) for body in (*PLANETS, "Sun", "Aries")}
    ax.fill_between(range(365), curves["Sun"] - 0.75, curves["Sun"] + 0.75, color=_DAY, linewidth=0)
    _curves(ax, curves, 1.1)
    return canvas.picture("When the Sun, the planets and Aries cross the meridian through the year")


def magnitude_diagram(year: int) -> Picture:
    canvas = Canvas(8.6, 3.4)
    ax = _year_axes(canvas, "magnitude: up is brighter", (2.2, -5), f"Magnitudes of the planets, {year}", 0.92)
    _curves(ax, {planet: magnitude(planet, _noons(year)) for planet in PLANETS}, 0.5)
    return canvas.picture("The magnitudes of the four planets through the year")

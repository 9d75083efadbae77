"""Chapter 11: the horizon, the day's curve of the Sun and Moon, and the almanac's three diagrams for a year."""

from datetime import date, timedelta
from functools import lru_cache

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.almanac.appearance import magnitude
from nautika_lib.almanac.bodies import PLANETS
from nautika_lib.almanac.ephemeris import Place, place
from nautika_lib.almanac.events import TWILIGHTS, horizon_altitude, path, rise_set
from nautika_lib.almanac.timescale import as_ut1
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
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.times import MONTHS, format_date, format_hours
from nautika_lib.spherical import altitude_azimuth, angle_by_cosine_rule, arcsin

SUNRISE = horizon_altitude(0, 16)
_DAY, _CIVIL, _NAUTICAL, _NIGHT = "#fff6d6", "#cfe0f2", "#93b3d6", "#4a6488"


def sunrise_geometry() -> Picture:
    canvas = Canvas(8.6, 3.3)
    ax = canvas.sketch((-120, 150), (-72, 30))
    pen.fill(ax, [-120, 150, 150 - 72j, -120 - 72j], SEA, edgecolor=BLUE, zorder=3, alpha=0.6)
    for centre, colour in ((-16j, ORANGE), (-50j, PAPER)):
        pen.fill(
            ax,
            centre + pen.polar(np.linspace(0, 360, 60), 16),
            colour,
            edgecolor=RED,
            zorder=4,
            linestyle="-" if colour == ORANGE else "--",
        )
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
    canvas, hours = _day_axes(), np.linspace(0, 24, 1441)
    altitude = altitude_azimuth(lat, dec, 15 * (hours - 12))[0]
    pen.line(canvas.axes[0], hours + 1j * altitude, RED, 2.6)
    day, stars = 60 * np.sum(altitude[1:] > SUNRISE), np.sum((altitude[1:] < -3) & (altitude[1:] > -9)) / 2
    text = f"φ = {lat:g}° N. Daylight: {format_hours(day)}\nFrom −3° to −9°: {stars:.0f} min"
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
    canvas, when = _moon_axes(), date(2023, 6, day)
    ax, height = canvas.axes[0], path("Moon", when - timedelta(days=1), 3).height(lat, 0)[::5]
    pen.line(ax, np.linspace(-24, 48, len(height)) + 1j * arcsin(height), INK, 2)
    events = rise_set("Moon", when, lat, 0)
    for kind, moment in events:
        hour = moment.hour + moment.minute / 60
        pen.dot(ax, hour, RED, "^" if kind == "rise" else "v", 11)
        pen.label(ax, hour + (1j if kind == "rise" else -1j), kind, RED, 90 if kind == "rise" else 270, boxed=True)
    pen.note(
        ax,
        -11.5 + 24j,
        f"{lat:g}° N, {format_date(when)}: {len(events)} event{'s' * (len(events) != 1)}",
        boxed=True,
        fontsize=12,
    )
    return canvas.picture("The Moon's height through two days, with one day's risings and settings marked")


@lru_cache(maxsize=16)
def _through_the_year(body: str, year: int) -> Place:
    return place(body, _noons(year))


def _noons(year: int) -> Numbers:
    return np.datetime64(as_ut1(f"{year}-01-01 12:00")) + np.arange(365).astype("m8[D]")


def _passage_hours(body: str, year: int) -> Numbers:
    """From the hour angle at noon; good to a minute or two, which is a hair's breadth on these diagrams."""
    return (12 - ((_through_the_year(body, year).gha + 180) % 360 - 180) / 15) % 24


def _year_axes(canvas: Canvas, label: str, limits: tuple[float, float], title: str, right: float = 1) -> Axes:
    ax = canvas.graph("", label, (0, 364), limits, right=right, title=title)
    ax.set_xticks(
        [(date(2023, month, 1) - date(2023, 1, 1)).days for month in range(1, 13)],
        [month[:3] for month in MONTHS],
        ha="left",
    )
    if limits == (0, 24):
        ax.set_yticks(range(0, 25, 3))
    return ax


@backdrop
def _daylight_axes(year: int) -> Canvas:
    canvas = Canvas(8.6, 3.9)
    _year_axes(canvas, "local mean time, h", (0, 24), f"Sunrise, sunset and twilight, {year}", 0.86).set_facecolor(
        _NIGHT
    )
    canvas.axes[0].grid(False)
    for row, (colour, text) in enumerate(((_DAY, "day"), (_CIVIL, "civil"), (_NAUTICAL, "nautical"), (_NIGHT, "dark"))):
        pen.dot(canvas.axes[0], complex(375, 20 - 3 * row), colour, "s", 12, clip_on=False, markeredgecolor=GREY)
        pen.label(canvas.axes[0], complex(378, 20 - 3 * row), text, INK, 0)
    return canvas


def sunrise_diagram(year: int, lat: float) -> Picture:
    canvas, noon, days = _daylight_axes(year), _passage_hours("Sun", year), np.arange(365)
    for altitude, colour in ((TWILIGHTS["nautical"], _NAUTICAL), (TWILIGHTS["civil"], _CIVIL), (SUNRISE, _DAY)):
        half = _half_day_hours(lat, _through_the_year("Sun", year).dec, altitude)
        outline = np.concatenate([days + 1j * (noon - half), (days + 1j * (noon + half))[::-1]])
        pen.fill(canvas.axes[0], outline, colour, zorder=1)
    pen.line(canvas.axes[0], days + 1j * noon, RED, 1.2, "--")
    pen.label(canvas.axes[0], 100 + 1j * noon[100], "noon", RED, 90)
    if 4 < abs(lat) < 66:
        shortest, earliest = (date(year, 1, 1) + timedelta(days=int(hours.argmin())) for hours in (half, noon + half))
        text = f"Shortest day: {format_date(shortest)[:-5]}.  Earliest sunset: {format_date(earliest)[:-5]}."
        text = f"{abs(lat):g}° {'NS'[lat < 0]}.  {text}"
        pen.label(canvas.axes[0], 182 + 10.8j, text, INK, boxed=True)
    return canvas.picture("Day, twilight and night through the year in one latitude")


def _half_day_hours(lat: float, dec: Numbers, altitude: float) -> Numbers:
    hours = angle_by_cosine_rule(lat, altitude, dec) / 15
    # A day without end must cover the diagram wherever noon falls.
    return np.where(hours > 11.999, 13, hours)


def _curves(ax: Axes, curves: dict[str, Numbers], gap: float) -> None:
    """Each with its name at the right, moved apart by at least `gap`."""
    last = -np.inf
    for name in sorted(curves, key=lambda name: curves[name][-1]):
        style, values = list(curves).index(name), curves[name]
        colour, dashes = (SERIES[style], DASHES[style]) if style < len(SERIES) else (GREY, "-")
        pen.line(
            ax,
            np.arange(365) + 1j * np.where(np.abs(np.diff(values, prepend=values[0])) > 12, np.nan, values),
            colour,
            2,
            dashes,
        )
        last = max(values[-1], last + gap)
        pen.label(ax, 364 + 1j * last, name, colour, 0)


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

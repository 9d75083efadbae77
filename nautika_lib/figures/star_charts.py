"""Chapter 14: the sky as a chart, as a panorama for a band of hour angle, and as three lines of position."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import cache
from itertools import combinations

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS, STARS
from nautika_lib.almanac.ephemeris import Place, place, star_places
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.celestial.crossing import least_squares
from nautika_lib.celestial.identify import FURTHEST_MATCH
from nautika_lib.celestial.planner import HIGHEST, LOWEST, Seen, sky
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import (
    BLUE,
    FAINT,
    GREEN,
    GREY,
    INK,
    RED,
    SEA,
    SERIES,
    SKY,
    Canvas,
    Picture,
    backdrop,
    sketch_pad,
)
from nautika_lib.notation.angles import as_latitude, as_longitude, format_position, wrap_180
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.times import format_time
from nautika_lib.spherical import altitude_azimuth, arc_between

_FIGURES = (
    "Alkaid Mizar Alioth Megrez Dubhe Merak Phecda Megrez", "Caph Schedar γ_Cassiopeiae Ruchbah", "Vega Deneb Altair Vega",
    "Betelgeuse Bellatrix Mintaka Rigel Saiph Alnitak Betelgeuse", "Alnitak Alnilam Mintaka", "Castor Pollux", "Acrux Gacrux",
    "Mimosa Imai", "Hadar Rigil_Kentaurus", "Regulus Algieba Zosma Denebola Regulus", "Markab Scheat Alpheratz Algenib Markab",
    "Alpheratz Mirach Almach Mirfak", "Dschubba Antares Larawag Sargas Shaula", "Polaris Kochab Pherkad", "Sirius Wezen Adhara",
)  # fmt: skip
# The Plough needs one star that is too faint for the almanac: its declination, sidereal hour angle and magnitude.
_MEGREZ = 56.9, 175.8, 3.3
_NAMED = (*NAVIGATIONAL_STARS, "Polaris", *PLANETS)
_CORNERS = ((45, 1, 1), (135, -1, 1), (225, -1, -1), (315, 1, -1))


def _size(magnitude: float) -> float:
    return min(7.8 - 1.9 * magnitude, 9)


def _name_them(ax: Axes, labels: Iterable[tuple[complex, str, str]], avoid: Numbers, size: float = 10) -> None:
    """Put each label on whichever side of its point is clearest of the points to `avoid` and of earlier labels."""

    def in_points(at: Numbers) -> Numbers:
        return ax.transData.transform(np.column_stack([at.real, at.imag])) @ (1, 1j) * 72 / ax.figure.dpi

    ax.apply_aspect()
    taken, (low, high) = in_points(np.asarray(avoid)), ax.bbox.get_points() @ (1, 1j) * 72 / ax.figure.dpi
    for at, text, colour in labels:
        centre, width = in_points(np.array([at]))[0], 0.6 * size * len(text)
        line = np.linspace(-width / 2, width / 2, 8)
        sides = {0: width / 2 + 8, 180: -width / 2 - 8, 90: 12j, 270: -12j}
        sides |= {toward: side * (width / 2 + 5) + up * 10j for toward, side, up in _CORNERS}
        spots = {toward: centre + offset + line for toward, offset in sides.items()}

        others = taken[np.abs(taken - centre) > 1]
        room = {
            side: min(np.abs(spot[:, None] - others).min(), 13)
            for side, spot in spots.items()
            if low.real < spot[0].real and spot[-1].real < high.real and low.imag + 5 < spot[0].imag < high.imag - 5
        }
        toward = max(room, key=room.__getitem__, default=0)
        taken = np.append(taken, spots[toward])
        pen.label(ax, at, text, colour, toward, fontsize=size)


def sky_chart(time: Moments, lat: float | str, lon: float | str, ringed: Sequence[str] = ()) -> Picture:
    """Every star to magnitude 3 and the planets, as seen looking up; `time` is UT."""
    ut, phi, east = as_ut1(time), as_latitude(lat), as_longitude(lon)
    canvas = Canvas(8.6, 7.4)
    ax = canvas.sketch((-1.22, 1.22), (-1.1, 1.1))

    def at(altitude: Numbers, azimuth: Numbers) -> Numbers:
        return pen.compass(-azimuth, (90 - altitude) / 90)

    pen.fill(ax, at(0, np.arange(361)), "#f4f8fc", edgecolor=BLUE, linewidth=1.5)
    for altitude in (30, 60):
        pen.line(ax, at(altitude, np.arange(361)), FAINT, 0.8)
    for azimuth in range(0, 360, 30):
        pen.line(ax, at(np.array([0, 3]), azimuth), BLUE, 1)
        pen.label(ax, at(-5.5, azimuth), {0: "N", 90: "E", 180: "S", 270: "W"}.get(azimuth, f"{azimuth:03}°"), BLUE)
    pen.dot(ax, 0j, GREY, "+", 9)
    seen = sorted(sky(phi, east, ut, tuple(STARS)), key=lambda each: each.magnitude)
    megrez = Seen("Megrez", *altitude_azimuth(phi, _MEGREZ[0], place("Aries", ut).gha + east + _MEGREZ[1]), _MEGREZ[2])
    seen += [megrez] if megrez.altitude > 0 else []
    points = {each.body: at(each.altitude, each.azimuth) for each in seen}
    strokes = []
    for figure in _FIGURES:
        corners = np.array([points.get(name.replace("_", " "), np.nan) for name in figure.split()], dtype=complex)
        pen.line(ax, corners, SKY, 1)
        strokes += [point for point in np.linspace(corners[:-1], corners[1:], 9).ravel() if np.isfinite(point)]
    for each in seen:
        pen.dot(ax, points[each.body], *(RED, "D") if each.body in PLANETS else (INK, "o"), _size(each.magnitude))
        if each.body in ringed:
            pen.dot(ax, points[each.body], GREEN, size=17, markerfacecolor="none", markeredgewidth=2)
    labels = [
        (points[each.body], " " * (each.body in ringed) + each.body, RED if each.body in PLANETS else INK)
        for each in seen
        if each.body in _NAMED
    ]
    _name_them(ax, labels, [*points.values(), *strokes, *at(-5.5, np.arange(0, 360, 30)), *at(0, np.arange(0, 360, 2))])
    pen.note(ax, -1.22 + 1.09j, f"{format_time(ut)[:-4]} UT\n{format_position(phi, east)}", GREY, fontsize=10)
    pen.note(ax, -1.22 - 0.96j, "Rings at 30° and 60°;\nthe cross is the zenith.", GREY, fontsize=10)
    return canvas.picture("The stars and planets above the horizon")


@cache
def _mean_places() -> Place:
    return star_places(NAVIGATIONAL_STARS, date(2025, 7, 1))


@backdrop
def _panorama() -> Canvas:
    canvas = Canvas(8.6, 4.1)
    ax = canvas.graph("azimuth", "altitude, °", (0, 360), (5, 80))
    ax.set_xticks(range(0, 361, 45), ["N", "045°", "E", "135°", "S", "225°", "W", "315°", "N"])
    ax.axhspan(LOWEST, HIGHEST, color=SEA, alpha=0.45, linewidth=0)
    ax.set_ylabel(f"altitude, ° (shaded: {LOWEST}° to {HIGHEST}°)")
    return canvas


def band_chart(lat: float, first: float) -> Picture:
    """The navigational stars' tracks while the hour angle of Aries grows from `first` by 20°."""
    canvas, stars = _panorama(), _mean_places()
    altitude, azimuth = altitude_azimuth(lat, stars.dec[:, None], stars.sha[:, None] + first + np.linspace(0, 20, 9))
    tracks = azimuth[:, 4:5] + wrap_180(azimuth - azimuth[:, 4:5]) + 1j * altitude
    ax, shown = canvas.axes[0], np.flatnonzero((altitude[:, 4] > 8) & (altitude[:, 4] < 77))
    pen.line(ax, np.column_stack([tracks[shown], np.full(len(shown), np.nan)]).ravel(), BLUE, 1.3)
    pen.dot(ax, tracks[shown, 0], BLUE, size=4, markerfacecolor="white")
    pen.dot(ax, tracks[shown, 4], INK, size=5)
    _name_them(
        ax,
        [(tracks[star, 4], NAVIGATIONAL_STARS[star].replace("Kentaurus", "Kent."), INK) for star in shown],
        tracks[shown].ravel(),
        9,
    )
    return canvas.picture(f"Star chart for sγ from {first:g}° to {first + 20:g}°: each track starts at its open circle")


@backdrop
def _near_the_twins() -> Canvas:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.graph("azimuth, °", "altitude, °", (60, 150), (18, 54), right=0.72)
    for each in _twins_sky():
        pen.dot(
            ax,
            complex(each.azimuth, each.altitude),
            *(RED, "D") if each.body in PLANETS else (INK, "o"),
            _size(each.magnitude),
        )
        if 60 < each.azimuth < 143 and 19 < each.altitude < 51 and each.magnitude < 3:
            pen.label(
                ax,
                complex(each.azimuth, each.altitude),
                each.body,
                GREY,
                270 if each.body == "Pollux" else 90,
                fontsize=10,
            )
    return canvas


@cache
def _twins_sky() -> tuple[Seen, ...]:
    return tuple(sky(42, 17.5, as_ut1("2025-02-20 16:58"), tuple(STARS)))


def doubt(azimuth: float, altitude: float) -> Picture:
    """The eastern sky from the southern Adriatic, at dusk on 20 February 2025."""
    canvas = _near_the_twins()
    misses = sorted(
        (arc_between(altitude, azimuth, each.altitude, each.azimuth)[0], each.body) for each in _twins_sky()
    )
    ax = canvas.axes[0]
    pen.line(ax, azimuth + np.array([-3, 3]) + 1j * altitude, GREEN, 2, marker="|", markersize=9)
    rows = [f"{miss:.1f}°  {name}" + " *" * (name not in _NAMED) for miss, name in misses[:4]]
    verdict = "\nNothing fits." * (misses[0][0] > FURTHEST_MATCH / 2)
    pen.note(
        ax, 153 + 53j, "\n".join(["Nearest to your sight:", *rows, "", "* not among the 57", verdict]), fontsize=12
    )
    return canvas.picture("A measured altitude and bearing among the stars and planets that it might be")


def cocked_hat(spread: float, error_arcmin: float) -> Picture:
    """Three stars `spread` degrees apart, with the same error in every altitude."""
    canvas = sketch_pad((-6.5, 15), (-5, 5), 3.9)
    ax, lines = canvas.axes[0], [LineOfPosition("", azimuth % 360, error_arcmin) for azimuth in (-spread, 0, spread)]
    for line, colour in zip(lines, SERIES, strict=False):
        toward = pen.compass(line.azimuth)
        foot = min(toward * (error_arcmin + np.array([-3.6j, 3.6j])), key=lambda point: point.imag)
        pen.arrow(ax, [foot, foot + toward], colour, 1.2)
        pen.line(ax, toward * (error_arcmin + np.array([-4.2j, 4.2j])), colour, 2)
    corners = [least_squares(pair) for pair in combinations(lines, 2)]
    hat = np.array([complex(corner.east_nm, corner.north_nm) for corner in corners])
    pen.fill(ax, hat, FAINT)
    middle = hat.mean()
    pen.dot(ax, middle, INK, "x", 10, markeredgewidth=2)
    pen.dot(ax, 0j, INK, "o", 7)
    where = "inside" if spread > 90 or not error_arcmin else "outside"
    pen.note(
        ax,
        6.4 + 3j,
        f"● the ship: {where} the hat\n× middle of the hat: {abs(middle):.1f} M out\n\nArrows point to each line's star.",
        fontsize=12,
    )
    return canvas.picture("The triangle of three lines of position that all have the same error")

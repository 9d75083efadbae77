"""Chapter 14: the sky as a chart, as a panorama for a band of hour angle, and as three lines of position."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from functools import cache
from itertools import chain, combinations

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS, STARS
from nautika_lib.almanac.ephemeris import Place, place, star_places
from nautika_lib.almanac.timescale import Moment, as_ut1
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
from nautika_lib.notation.numbers import Array
from nautika_lib.notation.times import format_time
from nautika_lib.spherical import altitude_azimuth, arc_between

# Each constellation or well-known pattern, with the strokes that join its bright stars.
_CONSTELLATIONS = {
    "the Plough": (("Alkaid", "Mizar", "Alioth", "Megrez", "Dubhe", "Merak", "Phecda", "Megrez"),),
    "Cassiopeia": (("Caph", "Schedar", "γ Cassiopeiae", "Ruchbah"),),
    "Summer Triangle": (("Vega", "Deneb", "Altair", "Vega"),),
    "Orion": (
        ("Betelgeuse", "Bellatrix", "Mintaka", "Rigel", "Saiph", "Alnitak", "Betelgeuse"),
        ("Alnitak", "Alnilam", "Mintaka"),
    ),
    "Gemini": (("Castor", "Pollux", "Alhena", "Tejat", "Castor"),),
    "Auriga": (("Capella", "Menkalinan", "Elnath", "Capella"),),
    "Taurus": (("Elnath", "Aldebaran", "Alcyone"),),
    "Southern Cross": (("Acrux", "Gacrux"), ("Mimosa", "Imai")),
    "Centaurus": (("Rigil Kentaurus", "Hadar", "Menkent"),),
    "Leo": (("Regulus", "Algieba", "Zosma", "Denebola", "Regulus"),),
    "Pegasus": (("Markab", "Scheat", "Alpheratz", "Algenib", "Markab"),),
    "Andromeda": (("Alpheratz", "Mirach", "Almach"),),
    "Perseus": (("Mirfak", "Algol"),),
    "Scorpius": (("Dschubba", "Antares", "Larawag", "Sargas", "Shaula"),),
    "Little Bear": (("Polaris", "Kochab", "Pherkad"),),
    "Great Dog": (("Mirzam", "Sirius", "Wezen", "Adhara"),),
}
# The Plough needs one star that is too faint for the almanac: its declination, sidereal hour angle and magnitude.
_MEGREZ = 56.9, 175.8, 3.3
_NAMED = (*NAVIGATIONAL_STARS, "Polaris", *PLANETS)
_HALF_LETTER = 0.0125
"""Half the width of a letter in a constellation's name, where the sky chart has a radius of 1."""
# For the lab's part of the sky: a star of each constellation, and how many degrees from it the name stands.
_BESIDE_THE_TWINS = {
    "GEMINI": ("Pollux", -4.5j),
    "LITTLE DOG": ("Procyon", -2.5j),
    "GREAT DOG": ("Sirius", -10),
    "ORION": ("Betelgeuse", -3j),
}
_CARDINAL_POINTS = {0: "N", 90: "E", 180: "S", 270: "W"}
_CORNERS = ((45, 1, 1), (135, -1, 1), (225, -1, -1), (315, 1, -1))


def _size(magnitude: float) -> float:
    return min(7.8 - 1.9 * magnitude, 9)


def _colour(body: str) -> str:
    return RED if body in PLANETS else INK


def _draw_body(ax: Axes, at: complex, seen: Seen) -> None:
    marker = "D" if seen.body in PLANETS else "o"
    pen.dot(ax, at, _colour(seen.body), marker, _size(seen.magnitude))


def _in_points(ax: Axes, pixels: Array) -> Array:
    """Rows of x and y on the screen, as complex numbers in printer's points."""
    return (pixels[:, 0] + 1j * pixels[:, 1]) * 72 / ax.figure.dpi


def _on_paper(ax: Axes, at: Sequence[complex] | Array) -> Array:
    points = np.asarray(at)
    pixels = ax.transData.transform(np.column_stack([points.real, points.imag]))
    return _in_points(ax, pixels)


def _label_spots(centre: complex, width: float) -> dict[int, Array]:
    """For each direction from a point, some points along a label of this width that stands there."""
    offsets: dict[int, complex] = {0: width / 2 + 8, 180: -width / 2 - 8, 90: 12j, 270: -12j}
    for toward, right, up in _CORNERS:
        offsets[toward] = right * (width / 2 + 5) + up * 10j
    along = np.linspace(-width / 2, width / 2, 8)
    return {toward: centre + offset + along for toward, offset in offsets.items()}


def _name_them(
    ax: Axes, labels: Iterable[tuple[complex, str, str]], avoid: Sequence[complex] | Array, size: float = 10
) -> list[complex]:
    """Put each label on whichever side of its point is clearest of the points to `avoid` and of earlier labels.

    Returns some points along the labels.
    """
    ax.apply_aspect()
    taken = _on_paper(ax, avoid)
    low, high = _in_points(ax, ax.bbox.get_points())
    for at, text, colour in labels:
        centre = _on_paper(ax, [at])[0]
        spots = _label_spots(centre, width=0.6 * size * len(text))
        others = taken[np.abs(taken - centre) > 1]
        room = {}
        for side, spot in spots.items():
            fits_across = low.real < spot[0].real and spot[-1].real < high.real
            fits_in_height = low.imag + 5 < spot[0].imag < high.imag - 5
            if fits_across and fits_in_height:
                nearest = np.abs(spot[:, None] - others).min()
                room[side] = min(nearest, 13)
        toward = max(room, key=room.__getitem__, default=0)
        taken = np.append(taken, spots[toward])
        pen.label(ax, at, text, colour, toward, fontsize=size)
    pixels = taken[len(avoid) :] * ax.figure.dpi / 72
    in_data = ax.transData.inverted().transform(np.column_stack([pixels.real, pixels.imag]))
    return [complex(x, y) for x, y in in_data]


def _overhead(altitude: float, azimuth: float) -> complex:
    """A point of the chart. East is on the left, as it is for one who looks up."""
    return pen.compass(-azimuth, (90 - altitude) / 90)


def _ring(altitude: float, azimuths: Iterable[float]) -> list[complex]:
    return [_overhead(altitude, azimuth) for azimuth in azimuths]


def _draw_dome(ax: Axes) -> None:
    pen.fill(ax, _ring(0, range(361)), "#f4f8fc", edgecolor=BLUE, linewidth=1.5)
    for altitude in (30, 60):
        pen.line(ax, _ring(altitude, range(361)), FAINT, 0.8)
    for azimuth in range(0, 360, 30):
        pen.line(ax, [_overhead(0, azimuth), _overhead(3, azimuth)], BLUE, 1)
        name = _CARDINAL_POINTS.get(azimuth, f"{azimuth:03}°")
        pen.label(ax, _overhead(-5.5, azimuth), name, BLUE)
    pen.dot(ax, 0j, GREY, "+", 9)


def _brightest_first(lat: float, lon: float, ut: datetime) -> list[Seen]:
    seen = sorted(sky(lat, lon, ut, tuple(STARS)), key=lambda each: each.magnitude)
    dec, sha, magnitude = _MEGREZ
    altitude, azimuth = altitude_azimuth(lat, dec, place("Aries", ut).gha + lon + sha)
    if altitude > 0:
        seen.append(Seen("Megrez", altitude, azimuth, magnitude))
    return seen


def _draw_constellations(ax: Axes, points: Mapping[str, complex]) -> list[complex]:
    """Returns some points along the strokes, for the labels to keep clear of."""
    strokes = []
    for figure in chain.from_iterable(_CONSTELLATIONS.values()):
        corners = np.array([points.get(name, np.nan) for name in figure], dtype=complex)
        pen.line(ax, corners, SKY, 1)
        along = np.linspace(corners[:-1], corners[1:], 9).ravel()
        strokes += along[np.isfinite(along)].tolist()
    return strokes


def _constellation_labels(points: Mapping[str, complex]) -> list[tuple[complex, str, str]]:
    """A name in the middle of each constellation that has most of its stars above the horizon."""
    labels = []
    for name, figures in _CONSTELLATIONS.items():
        stars = sorted(set(chain.from_iterable(figures)))
        risen = [points[star] for star in stars if star in points]
        if len(risen) > len(stars) / 2:
            labels.append((complex(np.mean(risen)), name.upper(), BLUE))
    return labels


def _name_constellations(ax: Axes, points: Mapping[str, complex], avoid: Sequence[complex]) -> None:
    """Each name goes on the clearest spot near its stars."""
    steps = np.linspace(-0.14, 0.14, 15)
    shifts = (steps[:, None] + 1j * steps).ravel()
    taken = list(avoid)
    for middle, name, colour in _constellation_labels(points):
        along = np.linspace(-1, 1, 9) * _HALF_LETTER * len(name)
        # A row for each place that the name might have.
        spots = (middle + shifts)[:, None] + along
        clearances = np.abs(spots[:, :, None] - np.array(taken)).min(axis=(1, 2))
        merits = np.minimum(clearances, 0.045) - 0.1 * np.abs(shifts)
        merits[np.abs(spots).max(axis=1) > 0.98] = -1
        best = spots[np.argmax(merits)]
        pen.label(ax, best.mean(), name, colour, fontsize=9, fontstyle="italic")
        taken += best.tolist()


def sky_chart(time: Moment, lat: float | str, lon: float | str, ringed: Sequence[str] = ()) -> Picture:
    """Every star to magnitude 3 and the planets, as seen looking up; `time` is UT."""
    ut = as_ut1(time)
    phi = as_latitude(lat)
    east = as_longitude(lon)
    canvas = Canvas(8.6, 7.4)
    ax = canvas.sketch((-1.22, 1.22), (-1.1, 1.1))
    _draw_dome(ax)

    seen = _brightest_first(phi, east, ut)
    points = {each.body: _overhead(each.altitude, each.azimuth) for each in seen}
    strokes = _draw_constellations(ax, points)
    labels = []
    for each in seen:
        at = points[each.body]
        _draw_body(ax, at, each)
        name = each.body
        if each.body in ringed:
            pen.dot(ax, at, GREEN, size=17, markerfacecolor="none", markeredgewidth=2)
            name = f" {name}"
        if each.body in _NAMED:
            labels.append((at, name, _colour(each.body)))
    rim = _ring(-5.5, range(0, 360, 30)) + _ring(0, range(0, 360, 2))
    drawn = [*points.values(), *strokes, *rim]
    star_names = _name_them(ax, labels, drawn)
    _name_constellations(ax, points, [*drawn, *star_names])

    to_the_minute = format_time(ut)[:-4]
    pen.note(ax, -1.22 + 1.09j, f"{to_the_minute} UT\n{format_position(phi, east)}", GREY, fontsize=10)
    pen.note(ax, -1.22 - 0.96j, "Rings at 30° and 60°;\nthe cross is the zenith.", GREY, fontsize=10)
    return canvas.picture("The stars and planets above the horizon")


@cache
def _mean_places() -> Place[Array]:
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
    canvas = _panorama()
    ax = canvas.axes[0]
    stars = _mean_places()
    # A row for each star, and a column for each step through the band.
    lhas = stars.sha[:, None] + first + np.linspace(0, 20, 9)
    altitudes, azimuths = map(np.asarray, altitude_azimuth(lat, stars.dec[:, None], lhas))
    middle = 4
    mid_azimuths = azimuths[:, [middle]]
    unbroken_azimuths = mid_azimuths + wrap_180(azimuths - mid_azimuths)
    mid_altitudes = altitudes[:, middle]
    shown = np.flatnonzero((mid_altitudes > 8) & (mid_altitudes < 77))
    tracks = (unbroken_azimuths + 1j * altitudes)[shown]

    pen_lifts = np.full(len(tracks), np.nan)
    pen.line(ax, np.column_stack([tracks, pen_lifts]).ravel(), BLUE, 1.3)
    pen.dot(ax, tracks[:, 0], BLUE, size=4, markerfacecolor="white")
    pen.dot(ax, tracks[:, middle], INK, size=5)
    labels = []
    for star, track in zip(shown, tracks, strict=True):
        name = NAVIGATIONAL_STARS[star].replace("Kentaurus", "Kent.")
        labels.append((track[middle], name, INK))
    _name_them(ax, labels, tracks.ravel(), 9)
    return canvas.picture(f"Star chart for sγ from {first:g}° to {first + 20:g}°: each track starts at its open circle")


@backdrop
def _near_the_twins() -> Canvas:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.graph("azimuth, °", "altitude, °", (60, 150), (18, 54), right=0.72)
    for each in _twins_sky():
        at = complex(each.azimuth, each.altitude)
        _draw_body(ax, at, each)
        in_view = 60 < each.azimuth < 143 and 19 < each.altitude < 51
        if in_view and each.magnitude < 3:
            toward = 270 if each.body == "Pollux" else 90
            pen.label(ax, at, each.body, GREY, toward, fontsize=10)
    points = {each.body: complex(each.azimuth, each.altitude) for each in _twins_sky()}
    for name, (star, shift) in _BESIDE_THE_TWINS.items():
        pen.label(ax, points[star] + shift, name, BLUE, fontsize=9, fontstyle="italic")
    return canvas


@cache
def _twins_sky() -> tuple[Seen, ...]:
    return tuple(sky(42, 17.5, as_ut1("2025-02-20 16:58"), tuple(STARS)))


def doubt(azimuth: float, altitude: float) -> Picture:
    """The eastern sky from the southern Adriatic, at dusk on 20 February 2025."""
    canvas = _near_the_twins()
    ax = canvas.axes[0]
    pen.line(ax, azimuth + np.array([-3, 3]) + 1j * altitude, GREEN, 2, marker="|", markersize=9)
    misses = []
    for each in _twins_sky():
        miss, _ = arc_between(altitude, azimuth, each.altitude, each.azimuth)
        misses.append((miss, each.body))
    misses.sort()

    rows = ["Nearest to your sight:"]
    for miss, name in misses[:4]:
        star = "" if name in _NAMED else " *"
        rows.append(f"{miss:.1f}°  {name}{star}")
    rows += ["", "* not among the 57", ""]
    least_miss, _ = misses[0]
    if least_miss > FURTHEST_MATCH / 2:
        rows.append("No body is near.")
    pen.note(ax, 153 + 53j, "\n".join(rows), fontsize=12)
    return canvas.picture("A measured altitude and bearing among the stars and planets that it might be")


def cocked_hat(spread: float, error_arcmin: float) -> Picture:
    """Three stars `spread` degrees apart, with the same error in every altitude."""
    canvas = sketch_pad((-6.5, 15), (-5, 5), 3.9)
    ax = canvas.axes[0]
    lines = [LineOfPosition("", azimuth % 360, error_arcmin) for azimuth in (-spread, 0, spread)]
    for line, colour in zip(lines, SERIES, strict=False):
        toward = pen.compass(line.azimuth)
        near_ends = toward * (error_arcmin + np.array([-3.6j, 3.6j]))
        foot = min(near_ends, key=lambda point: point.imag)
        pen.arrow(ax, [foot, foot + toward], colour, 1.2)
        pen.line(ax, toward * (error_arcmin + np.array([-4.2j, 4.2j])), colour, 2)
    corners = [least_squares(pair) for pair in combinations(lines, 2)]
    hat = np.array([complex(corner.east_nm, corner.north_nm) for corner in corners])
    pen.fill(ax, hat, FAINT)
    middle = hat.mean()
    pen.dot(ax, middle, INK, "x", 10, markeredgewidth=2)
    pen.dot(ax, 0j, INK, "o", 7)
    surrounded = spread > 90
    where = "● the ship: inside the hat" if surrounded or error_arcmin == 0 else "● the ship: outside the hat"
    text = f"{where}\n× middle of the hat: {abs(middle):.1f} M out\n\nArrows point to each line's star."
    pen.note(ax, 6.4 + 3j, text, fontsize=12)
    return canvas.picture("The triangle of three lines of position that all have the same error")

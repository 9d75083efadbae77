"""Chapter 16: three norths, and the Sun near the horizon."""

import numpy as np

from nautika_lib.celestial.compass import by_amplitude
from nautika_lib.celestial.corrections import dip_arcmin, mean_refraction_arcmin
from nautika_lib.errors import NautikaError
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.angles import wrap_180
from nautika_lib.spherical import altitude_azimuth, angle_by_cosine_rule

_EYE_M = 16
_SUN_RADIUS = 16 / 60
_ON_THE_SEA = 12
"""Which point of the Sun's path has its centre on the sea horizon."""


def three_norths() -> Picture:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((-1.0, 3.3), (-0.35, 1.62))
    norths = ((0, "true", INK, 100), (17, "magnetic", BLUE, 80), (31, "compass", RED, 40))
    for bearing, text, colour, toward in norths:
        tip = pen.compass(bearing, 1.42)
        pen.arrow(ax, [0, tip], colour, 1.6)
        pen.label(ax, tip, text, colour, toward)
    sun = pen.compass(98, 1.9)
    pen.line(ax, [0, sun], ORANGE, 1.5, "--")
    pen.dot(ax, sun, ORANGE, size=18)
    angles = (
        (0, 17, 1.1, "var", BLUE, 8.5),
        (17, 31, 1.1, "ϑ", RED, 24),
        (0, 98, 0.4, "ωp", INK, 66),
        (31, 98, 0.8, "ωk", RED, 66),
    )
    for start, end, radius, text, colour, at in angles:
        pen.angle(ax, 0, 90 - start, 90 - end, radius, "", colour, head=True)
        pen.label(ax, pen.compass(at, radius), text, colour, 90 - at, fontsize=12)
    pen.note(ax, 1.7 + 1.2j, "ωp = ωk + ϑ + var\n\nBoth errors are drawn\neast, and so are plus.", fontsize=12)
    return canvas.picture("True, magnetic and compass north, and the Sun's bearing from the first and the last")


def rising_triangle() -> Picture:
    """The sky from outside, with the horizon as the globe's equator and the east toward the reader."""
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-1.9, 1.9), (-0.45, 1.14))
    globe = Globe(ax, (16, 18))
    pole = (45.0, 90.0)
    north = (0.0, 90.0)
    sun = (0.0, 30.0)
    east = (0.0, 0.0)
    globe.circle((90, 0), 90, BLUE, 1.4)
    globe.circle(pole, 90, GREY, 1, behind=False)
    globe.shade([pole, north, sun], ORANGE)
    globe.side(north, pole, "φ", PURPLE, sun)
    globe.side(pole, sun, "90° − δ", GREEN, north, along=0.55)
    globe.side(sun, north, "90° − A", INK, pole, along=0.35)
    globe.side(east, sun, "A", RED, pole)
    globe.right_angle(north, sun, pole, 7)
    globe.point(pole, "pole", INK, 50)
    globe.point(north, "north", INK, -10)
    globe.point(east, "east", INK, 225)
    globe.point((90, 0), "zenith", INK, 90)
    globe.point(sun, "", ORANGE, size=13)
    pen.label(ax, globe.at((0, -28)), "horizon", BLUE, 265)
    pen.label(ax, globe.at((38, -52)), "equator", GREY, 30)
    return canvas.picture("The right triangle of the pole, the north point of the horizon and the rising Sun")


@backdrop
def _horizon() -> Canvas:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("bearing minus the bearing from table 41, °", "altitude as seen, °", (-1.7, 5.1), (-0.65, 1.85))
    ax.set_aspect("equal")
    pen.fill(ax, [-3, 6, 6 - 2j, -3 - 2j], SEA, edgecolor=BLUE, zorder=3)
    return canvas


def sunset(lat: float, dec: float) -> Picture:
    canvas = _horizon()
    ax = canvas.axes[0]
    tabulated = float(by_amplitude(lat, dec, rising=False).azimuth)
    above_sea = np.linspace(-0.6, 2.2, 57)
    apparent = above_sea - dip_arcmin(_EYE_M) / 60
    true = apparent - mean_refraction_arcmin(apparent) / 60
    at_midnight = lat + dec - 90
    if at_midnight > true[_ON_THE_SEA]:
        raise NautikaError("Here the Sun's centre comes close to the sea horizon, but never goes below it.")

    bearing = -angle_by_cosine_rule(lat, dec, true)
    path = wrap_180(bearing - tabulated) + 1j * above_sea
    pen.line(ax, path[_ON_THE_SEA:], GREY, 1, ":")
    in_time = complex(np.interp(0, true, path.real), np.interp(0, true, path.imag))
    too_late = path[_ON_THE_SEA]
    for centre, degrees_seen, colour in ((in_time, 360, ORANGE), (too_late, 180, "#f0c9a8")):
        rim = pen.polar(np.linspace(0, degrees_seen, 60), _SUN_RADIUS)
        pen.fill(ax, centre + rim, colour, edgecolor=RED, zorder=2)
    pen.label(ax, in_time + 0.3, "centre on the true horizon: take the bearing now", INK, 0, boxed=True)
    under_it = complex(min(too_late.real, 3.6), -0.33)
    pen.label(ax, under_it, f"centre on the sea: error {too_late.real:.1f}°", RED)
    pen.note(ax, 2.6 + 1.8j, f"Table 41: {tabulated:.1f}°", fontsize=13)
    return canvas.picture("The setting Sun at the moment for an amplitude, and when its centre touches the sea")


@backdrop
def _day_axes() -> Canvas:
    canvas = Canvas(8.6, 3.4)
    canvas.graph("hours from noon", "change of bearing, ° a minute", (-9, 9), (0, 3))
    return canvas


def bearing_rate(lat: float, dec: float) -> Picture:
    canvas = _day_axes()
    hours = np.linspace(-9, 9, 18 * 60 + 1)
    altitude, azimuth = map(np.asarray, altitude_azimuth(lat, dec, 15 * hours))
    change_each_minute = np.abs(wrap_180(np.diff(azimuth)))
    rate = np.where(altitude[1:] > 0, change_each_minute, np.nan)
    if np.isnan(rate).all():
        raise NautikaError("The Sun does not rise there at that season.")
    ax = canvas.axes[0]
    pen.line(ax, hours[1:] + 1j * rate, RED, 2.2)
    text = f"Altitude at noon: {altitude.max():.0f}°\nFastest: {np.nanmax(rate):.1f}° a minute"
    pen.note(ax, -8.7 + 2.9j, text, fontsize=12)
    return canvas.picture("How fast the Sun's bearing changes through the day")

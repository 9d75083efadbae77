"""Chapter 11: the triangle at sunset, the duration of twilight, the Moon's delay, and noon for a moving ship."""

import numpy as np

from nautika_lib.almanac.events import SUNRISE_ALTITUDE, TWILIGHTS
from nautika_lib.celestial.under_way import UnderWay
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.figures.globe import Globe
from nautika_lib.notation.units import LONGITUDE, TIME_OF_DAY
from nautika_lib.spherical import along_arc, altitude_azimuth, angle_by_cosine_rule, arc_between


def sunset_triangle(lat: float, dec: float) -> Picture:
    """The sky from outside and from the west. On this globe, latitude is altitude and longitude is minus azimuth."""
    canvas = Canvas(8.6, 4.2)
    ax = canvas.sketch((-1.45, 3.0), (-1.05, 1.2))
    globe = Globe(ax, (18, 80), SEA)
    zenith = (90.0, 0.0)
    pole = (lat, 0.0)
    lha = angle_by_cosine_rule(lat, SUNRISE_ALTITUDE, dec)
    altitudes, azimuths = altitude_azimuth(lat, dec, np.linspace(0, lha, 60))
    sun = (SUNRISE_ALTITUDE, -float(np.ravel(azimuths)[-1]))
    globe.circle(zenith, 90, BLUE, 1.5)
    pen.arrow(ax, globe.project(altitudes, -azimuths)[0][:-2], ORANGE, 1.5, "--")
    for start, end, text, colour, toward in (
        (pole, zenith, "90° − φ", PURPLE, 120),
        (pole, sun, "90° − δ", GREEN, 200),
        (sun, zenith, "90° − V", RED, 0),
    ):
        length, direction = arc_between(*start, *end)
        globe.curve(*along_arc(*start, direction, np.linspace(0, length, 40)), colour, 2.4)
        pen.label(ax, globe.at(along_arc(*start, direction, 0.6 * length)), text, colour, toward, boxed=True)
    corner = along_arc(*pole, np.linspace(0, lha, 30), 12.0)
    pen.line(ax, globe.project(*corner)[0], INK, 1.5)
    pen.label(ax, globe.at(along_arc(*pole, lha / 2, 12.0)), "s", INK, 0, fontsize=13)
    globe.point(zenith, "zenith", INK, 80)
    globe.point(pole, "pole", INK, 150)
    pen.dot(ax, globe.at(sun), ORANGE, size=13)
    pen.label(ax, globe.at(sun) - 0.03j, "Sun, setting", INK, 270)
    pen.label(ax, globe.at((0, 130)), "horizon", BLUE, 290)
    pen.label(ax, globe.project(altitudes, -azimuths)[0][0], "noon", ORANGE, 45)
    text = (
        "The sky, seen from the west.\n\nThe dashed line is the Sun's path\nfrom noon to sunset. On the way,\n"
        "the angle s at the pole grows\nby 15° in each hour."
    )
    pen.note(ax, 1.25 + 0.5j, text, fontsize=12)
    return canvas.picture("The astronomical triangle at sunset")


def twilight_duration() -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.graph("latitude, ° N", "duration of civil twilight, min", (0, 62), (0, 120))
    lats = np.linspace(0, 60, 121)
    for dec, text, colour, style in (
        (23.44, "21 June", RED, "-"),
        (-23.44, "21 December", BLUE, "--"),
        (0.0, "March and September", GREEN, "-."),
    ):
        at_sunset = angle_by_cosine_rule(lats, SUNRISE_ALTITUDE, dec)
        at_dusk = angle_by_cosine_rule(lats, TWILIGHTS["civil"], dec)
        ax.plot(lats, 4 * (at_dusk - at_sunset), color=colour, linestyle=style, linewidth=2, label=text)
    ax.legend(loc="upper left", fontsize=11)
    return canvas.picture("Civil twilight is short near the equator, and long in high latitudes")


def moons_delay() -> Picture:
    canvas = Canvas(8.6, 2.6)
    ax = canvas.figure.add_axes((0.01, 0, 0.98, 1), xlim=(-470, 470), ylim=(-3, 3))
    ax.set_axis_off()
    pen.arrow(ax, [430, -440], GREY, 1.5)
    for lon, text in ((360, "yesterday\nt₁′"), (0, "today\nt₁"), (-360, "tomorrow\nt₁′")):
        pen.dot(ax, complex(lon), INK, size=9)
        pen.label(ax, complex(lon), f"Greenwich\n{text}", INK, 270)
    for lon, text, colour in ((120, "a ship in 120° E", BLUE), (-90, "a ship in 90° W", RED)):
        pen.dot(ax, complex(lon), colour, "s", 9)
        pen.line(ax, [0.35j, lon + 0.35j], colour, 3)
        share = f"1/{360 // abs(lon)} of the way"
        pen.label(ax, 1.15 * lon + 0.35j, f"{text}:\n{share}", colour, 90)
    pen.label(ax, 2.5j, "The moonrise travels westward, once round the Earth in about a day", INK, fontsize=12)
    for middle in (-200, 220):
        pen.label(ax, complex(middle), "360°", GREY, 270)
    return canvas.picture("A ship has its moonrise between two moonrises at Greenwich")


def noon_meets_ship(noon: UnderWay) -> Picture:
    """The ship's longitude and the longitude that has noon, against the ship's clock."""
    sheet = noon.worksheet
    start = complex(sheet["tx_start"].value / 3600, sheet["lon_1"].value)
    first = complex(sheet["tx_1"].value / 3600, start.imag)
    moved = complex(first.real, noon.lon)
    second = complex(noon.zone_s / 3600, noon.lon)
    margin = 0.4 * abs(noon.lon - start.imag)
    lons = np.array([min(start.imag, noon.lon) - margin, max(start.imag, noon.lon) + margin])

    canvas = Canvas(8.6, 3.7)
    hours = (start.real - 0.3, first.real + 1.9)
    ax = canvas.graph("zone time, h", "longitude, ° (east +)", hours, (lons[0], lons[1]))
    noon_hours = first.real - (lons - start.imag) / 15
    pen.line(ax, noon_hours + 1j * lons, ORANGE, 2.4)
    pen.label(ax, complex(noon_hours[1], lons[1] - margin / 3), "the Sun's meridian", ORANGE, 0)
    pen.line(ax, [start, start + 1.12 * (moved - start)], BLUE, 2.4)
    pen.label(ax, (start + moved) / 2, "the ship", BLUE, 225)
    pen.line(ax, [start, first, moved, second], GREY, 1.2, "--")
    pen.dot(ax, [start, first, moved, second], INK)
    pen.label(ax, start, f"start: {LONGITUDE.write(start.imag)}", INK, 60)
    pen.label(ax, first, f"1. first estimate, {sheet['tx_1'].text}", INK, 10)
    pen.label(ax, moved, f"2. the ship is then in {LONGITUDE.write(noon.lon)}", INK, 215)
    pen.label(ax, second, f"3. second estimate, {TIME_OF_DAY.write(noon.zone_s)}", INK, 35)
    return canvas.picture("Noon comes when the Sun's meridian reaches the moving ship")

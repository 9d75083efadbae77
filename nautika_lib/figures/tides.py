"""Chapter 07: the tide's levels, its curve, and the waves that it is made of."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, LAND, ORANGE, PURPLE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.spherical import cos
from nautika_lib.terrestrial.tides import share_of_range

_MOON_HOURS = 12.4206
_SUN_HOURS = 12.0
_DAILY_HOURS = 23.9345


def _level(ax: Axes, height: float, text: str, colour: str, style: str) -> None:
    right_end = complex(8.6, height)
    pen.line(ax, [complex(0, height), right_end], colour, 1.4, style, zorder=1.2)
    pen.label(ax, right_end, text, colour, 0)


def _span(ax: Axes, x: float, low: float, high: float, text: str, colour: str, text_at: float) -> None:
    """An upright arrow with two heads."""
    middle = complex(x, (low + high) / 2)
    pen.arrow(ax, [middle, complex(x, low)], colour, 1.8)
    pen.arrow(ax, [middle, complex(x, high)], colour, 1.8)
    pen.label(ax, complex(x, text_at), text, colour, 0)


def levels() -> Picture:
    high_water = 1.4
    surface = 0.9
    low_water = -0.05
    datum = -0.5
    keel = -1.3
    bottom = -2.2
    hull = [3.6 + 1.6j, 6.2 + 1.6j, 6.2 - 1j, complex(5.9, keel), complex(3.9, keel), 3.6 - 1j]

    canvas = Canvas(8.6, 3.7)
    ax = canvas.sketch((0, 10.8), (-2.7, 1.95))
    pen.fill(ax, [complex(0, surface), complex(8.6, surface), 8.6 - 3j, -3j], SEA)
    pen.fill(ax, [complex(0, bottom), complex(8.6, bottom), 8.6 - 3j, -3j], LAND, edgecolor=GREY, zorder=1)
    pen.fill(ax, hull, "#b9b9b9", edgecolor=INK, zorder=1.5)
    _level(ax, high_water, "high water", GREY, ":")
    _level(ax, surface, "the sea now", BLUE, "-")
    _level(ax, low_water, "low water", GREY, ":")
    _level(ax, datum, "chart datum", INK, "--")
    _span(ax, 0.4, datum, surface, "height of tide, h", RED, text_at=0.45)
    _span(ax, 0.4, bottom, datum, "depth on the chart, H", GREEN, text_at=-1.35)
    _span(ax, 4.1, keel, surface, "draught", INK, text_at=-0.2)
    _span(ax, 4.1, bottom, keel, "under the keel, Ho", PURPLE, text_at=-1.75)
    _span(ax, 7.1, low_water, high_water, "range", ORANGE, text_at=0.45)
    return canvas.picture("Chart datum, the height of the tide, and the water under a ship")


def wheel() -> Picture:
    """The wheel's radius is 1, so the range is 2."""
    share_of_time = 0.36
    axle = 1j
    spoke = -90 + 180 * share_of_time
    rim = axle + pen.polar(spoke)
    start = 1.6
    width = 3
    end = start + width
    shares = np.linspace(0, 1, 60)
    curve = start + width * shares + 2j * share_of_range(shares)
    here = complex(start + width * share_of_time, 2 * float(share_of_range(share_of_time)))

    canvas = Canvas(8.6, 3.3)
    ax = canvas.sketch((-1.5, 5.4), (-0.4, 2.25))
    pen.circle(ax, axle, 1, GREY, 1.2)
    pen.line(ax, [0, axle, rim], INK, 1.2)
    pen.angle(ax, axle, -90, spoke, 0.18, "θ")
    pen.line(ax, [1j * rim.imag, rim], RED, 1, ":")
    pen.line(ax, [0, 1j * rim.imag], RED, 2.4)
    pen.label(ax, 0.5j * rim.imag, "Δh", RED, 180)
    pen.label(ax, (axle + 1j * rim.imag) / 2, "r cos θ", INK, 180)
    pen.label(ax, (axle + rim) / 2, "r", INK, 90 + spoke)
    pen.line(ax, curve, BLUE, 2.6)
    pen.line(ax, [start, end], GREY, 1)
    pen.line(ax, [rim, here], RED, 1, ":")
    pen.line(ax, [here.real, here], RED, 2.4)
    pen.line(ax, [end, end + 2j], ORANGE, 2.4)
    pen.dot(ax, [rim, here], RED)
    pen.label(ax, here.real + 0.25j, "Δh", RED, 0)
    pen.label(ax, end + 1j, "ΔA", ORANGE, 0)
    pen.label(ax, start, "low water", INK, 270)
    pen.label(ax, end, "ΔT", INK, 270)
    pen.label(ax, here.real, "Δt", RED, 270)
    pen.label(ax, end + 2j, "high water", INK, 90)
    return canvas.picture("The tide rises like a point on a wheel that makes half a turn from low to high water")


@backdrop
def _time_axes(unit: str, length: float, limit_m: float) -> Canvas:
    canvas = Canvas(8.6, 3.5)
    canvas.graph(unit, "metres from mean level", (0, length), (-limit_m, 1.3 * limit_m))
    return canvas


def fortnight(sun_m: float, daily_m: float) -> Picture:
    """The Moon's wave is 0.25 m high."""
    hours = np.linspace(0, 16 * 24, 1500)
    moon = 0.25 * cos(360 * hours / _MOON_HOURS)
    sun = sun_m * cos(360 * hours / _SUN_HOURS)
    daily = daily_m * cos(360 * hours / _DAILY_HOURS - 60)
    height = moon + sun + daily

    canvas = _time_axes("days", 16, 0.8)
    ax = canvas.axes[0]
    pen.line(ax, hours / 24 + 1j * height, BLUE, 1.5)
    for day, text in ((0.2, "new Moon"), (6.4, "first quarter"), (13.9, "full Moon")):
        pen.note(ax, day + 1j, text, GREY)
    return canvas.picture("Sixteen days of tide made from three waves")


def shallow_water(distortion: float, surge_m: float) -> Picture:
    """A range of 4 m, with a second wave of half the period `distortion` per cent as high."""
    hours = np.linspace(0, _MOON_HOURS, 500)
    phase = 360 * hours / _MOON_HOURS
    main_wave = -2 * cos(phase)
    second_wave = 2 * distortion / 100 * (cos(2 * phase) - 1)
    predicted = main_wave + second_wave
    real = predicted + surge_m

    high_water = len(hours) // 2
    rising = slice(0, high_water + 1)
    tidal_range = predicted[high_water] - predicted[0]
    share_of_time = hours[rising] / hours[high_water]
    tabulated = predicted[0] + tidal_range * share_of_range(share_of_time)
    missing_m = max(np.max(tabulated - real[rising]), 0)

    canvas = _time_axes("hours", 12, 3)
    ax = canvas.axes[0]
    pen.line(ax, hours + 1j * real, BLUE, 2.4)
    pen.line(ax, hours[rising] + 1j * tabulated, RED, 2, "--")
    text = f"Dashed: table 27, which promises up to {missing_m:.2f} m more water than there is."
    pen.note(ax, 0.2 + 3.8j, text, RED, fontsize=12)
    return canvas.picture("A real tide in shallow water against the table's curve")

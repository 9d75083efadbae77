"""Chapter 07: the tide's levels, its curve, and the waves that it is made of."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, LAND, ORANGE, PURPLE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.spherical import cos
from nautika_lib.terrestrial.tides import share_of_range

_MOON_HOURS, _SUN_HOURS, _DAILY_HOURS = 12.4206, 12.0, 23.9345


def levels() -> Picture:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.sketch((0, 10.8), (-2.7, 1.95))
    pen.fill(ax, [0.9j, 8.6 + 0.9j, 8.6 - 3j, -3j], SEA)
    pen.fill(ax, [-2.2j, 8.6 - 2.2j, 8.6 - 3j, -3j], LAND, edgecolor=GREY, zorder=1)
    pen.fill(
        ax, [3.6 + 1.6j, 6.2 + 1.6j, 6.2 - 1j, 5.9 - 1.3j, 3.9 - 1.3j, 3.6 - 1j], "#b9b9b9", edgecolor=INK, zorder=1.5
    )
    for level, text, colour, style in (
        (1.4, "high water", GREY, ":"),
        (0.9, "the sea now", BLUE, "-"),
        (-0.05, "low water", GREY, ":"),
        (-0.5, "chart datum", INK, "--"),
    ):
        pen.line(ax, [1j * level, 8.6 + 1j * level], colour, 1.4, style, zorder=1.2)
        pen.label(ax, 8.6 + 1j * level, text, colour, 0)
    for x, low, high, text, colour, at in (
        (0.4, -0.5, 0.9, "height of tide, h", RED, 0.45), (0.4, -2.2, -0.5, "depth on the chart, H", GREEN, -1.35),
        (4.1, -1.3, 0.9, "draught", INK, -0.2), (4.1, -2.2, -1.3, "under the keel, Ho", PURPLE, -1.75),
        (7.1, -0.05, 1.4, "range", ORANGE, 0.45),
    ):  # fmt: skip
        for end in (low, high):
            pen.arrow(ax, [complex(x, (low + high) / 2), complex(x, end)], colour, 1.8)
        pen.label(ax, complex(x, at), text, colour, 0)
    return canvas.picture("Chart datum, the height of the tide, and the water under a ship")


def wheel() -> Picture:
    canvas, share = Canvas(8.6, 3.3), 0.36
    ax = canvas.sketch((-1.5, 5.4), (-0.4, 2.25))
    rim = 1j + pen.polar(-90 + 180 * share)
    pen.circle(ax, 1j, 1, GREY, 1.2)
    pen.line(ax, [0, 1j, rim], INK, 1.2)
    pen.angle(ax, 1j, -90, -90 + 180 * share, 0.3, "θ")
    time = np.linspace(0, 1, 60)
    pen.line(ax, 1.6 + 3 * time + 2j * share_of_range(time), BLUE, 2.6)
    pen.line(ax, [1.6, 4.6], GREY, 1)
    here = complex(1.6 + 3 * share, rim.imag)
    pen.line(ax, [rim, here], RED, 1, ":")
    pen.line(ax, [here.real, here], RED, 2.4)
    pen.line(ax, [4.6, 4.6 + 2j], ORANGE, 2.4)
    pen.dot(ax, [rim, here], RED)
    for at, text, colour, toward in (
        (here.real + 0.25j, "Δh", RED, 0), (4.6 + 1j, "ΔA", ORANGE, 0), (1.6, "low water", INK, 270), (4.6, "ΔT", INK, 270),
        (here.real, "Δt", RED, 270), (4.6 + 2j, "high water", INK, 90),
    ):  # fmt: skip
        pen.label(ax, complex(at), text, colour, toward)
    return canvas.picture("The tide rises like a point on a wheel that makes half a turn from low to high water")


@backdrop
def _days(count: float, limit: float) -> Canvas:
    canvas = Canvas(8.6, 3.5)
    canvas.graph(
        "days" if count > 2 else "hours",
        "metres from mean level",
        (0, count if count > 2 else 24 * count),
        (-limit, 1.3 * limit),
    )
    return canvas


def fortnight(sun_m: float, daily_m: float) -> Picture:
    """The Moon's wave is 0.25 m high."""
    canvas, hours = _days(16, 0.8), np.linspace(0, 16 * 24, 1500)
    height = (
        0.25 * cos(360 * hours / _MOON_HOURS)
        + sun_m * cos(360 * hours / _SUN_HOURS)
        + daily_m * cos(360 * hours / _DAILY_HOURS - 60)
    )
    pen.line(canvas.axes[0], hours / 24 + 1j * height, BLUE, 1.5)
    for day, text in ((0.2, "new Moon"), (6.4, "first quarter"), (13.9, "full Moon")):
        pen.note(canvas.axes[0], day + 1j, text, GREY)
    return canvas.picture("Sixteen days of tide made from three waves")


def shallow_water(distortion: float, surge_m: float) -> Picture:
    """A range of 4 m, with a second wave of half the period `distortion` per cent as high."""
    canvas, hours = _days(0.5, 3), np.linspace(0, _MOON_HOURS, 500)
    ax, phase = canvas.axes[0], 360 * hours / _MOON_HOURS
    predicted = -2 * cos(phase) + 2 * distortion / 100 * (cos(2 * phase) - 1)
    low, high = 0, len(hours) // 2
    share = (hours[low : high + 1] - hours[low]) / (hours[high] - hours[low])
    tabulated = predicted[low] + (predicted[high] - predicted[low]) * share_of_range(share)
    pen.line(ax, hours + 1j * (predicted + surge_m), BLUE, 2.4)
    pen.line(ax, hours[low : high + 1] + 1j * tabulated, RED, 2, "--")
    short = np.max(tabulated - predicted[low : high + 1] - surge_m)
    pen.note(
        ax,
        0.2 + 3.8j,
        f"Dashed: table 27, which promises up to {max(short, 0):.2f} m more water than there is.",
        RED,
        fontsize=12,
    )
    return canvas.picture("A real tide in shallow water against the table's curve")

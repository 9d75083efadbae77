"""Chapter 22: the psychrometer, its chart, and a cold cargo carried south."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, PURPLE, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.weather.humidity import dew_point_c, psychrometer, saturation_hpa

# An invented but typical January, day by day from Rijeka.
_DEW_POINTS = (-1, 6, 9, 10, 10, 11, 17, 21)
_AIR = (5, 12, 15, 16, 17, 20, 24, 27)
_LANDMARKS = {0: "Rijeka", 1.3: "Otranto", 4.2: "Port Said", 7: "Jeddah"}


def _saturation_curve(canvas: Canvas, right: float = 1) -> Axes:
    ax = canvas.graph("temperature, °C", "vapour pressure, hPa", (-5, 36), (0, 45), right=right)
    celsius = np.arange(-5, 37)
    curve = celsius + 1j * saturation_hpa(celsius)
    pen.fill(ax, [*curve, -5 + 60j], SEA)
    pen.line(ax, curve, BLUE, 2.2)
    pen.label(ax, 6 + 34j, "too much vapour:\nit turns into water", BLUE)
    return ax


def saturation() -> Picture:
    canvas = Canvas(8.6, 3.8)
    ax = _saturation_curve(canvas)
    celsius = 24
    vapour = 19.4
    air = complex(celsius, vapour)
    dew = complex(float(dew_point_c(vapour)), vapour)
    full = complex(celsius, float(saturation_hpa(celsius)))
    pen.arrow(ax, [air, dew + 0.2], GREEN, 2)
    pen.line(ax, [dew, dew.real], GREEN, 1, ":")
    pen.line(ax, [full, air.real], RED, 1.2, "--")
    pen.dot(ax, np.array([air, full]), RED, size=8)
    pen.label(ax, air, "this air: T and e", RED, 0)
    pen.label(ax, full, "the most it could have: E", RED, -15)
    pen.label(ax, (air + dew) / 2, "cool it", GREEN, 270)
    pen.label(ax, dew.real + 2j, "dew point Td", GREEN, 180)
    pen.label(ax, 28 + 38.5j, "saturation", BLUE, 170)
    return canvas.picture("Saturation vapour pressure against temperature, with the dew point of one sample of air")


def two_thermometers() -> Picture:
    canvas = Canvas(8.6, 3.1)
    ax = canvas.sketch((-5.2, 8.6), (-1.2, 3.9))
    for x, top, text in ((-1.6, 2.7, "dry, T"), (1.6, 1.9, "wet, T′")):
        pen.fill(ax, x + np.array([-0.14, 0.14, 0.14 + 3.3j, -0.14 + 3.3j]), "none", edgecolor=GREY)
        pen.line(ax, [x, x + 1j * top], RED, 3.5)
        pen.dot(ax, x, RED, size=19)
        pen.label(ax, x + 3.3j, text, INK, 90)
    pen.line(ax, [-1.4 + 2.7j, 2.6 + 2.7j], GREY, 1, ":")
    pen.line(ax, [1.8 + 1.9j, 2.6 + 1.9j], GREY, 1, ":")
    pen.label(ax, 2.5 + 2.3j, "the depression, T − T′", INK, 0)
    pen.fill(ax, 1.6 + pen.polar(np.linspace(0, 360, 40), 0.44), SEA, edgecolor=BLUE, hatch="xxx")
    pen.label(ax, 1.6 - 0.45j, "wet cloth", BLUE, 270)
    for start, end, colour in ((-4.8, -2.3, GREEN), (-0.9, 0.9, GREEN), (2.3, 4, BLUE)):
        pen.arrow(ax, [start, end], colour, 2)
    pen.label(ax, -3.6 + 0j, "air arrives\nat T, with e", GREEN, 90)
    pen.label(ax, 4 + 0j, "it leaves cooler, at T′,\nand saturated, with E′", BLUE, 0)
    return canvas.picture("Air passing the dry and the wet bulb of a psychrometer")


@backdrop
def _chart() -> Canvas:
    canvas = Canvas(8.6, 3.8)
    ax = _saturation_curve(canvas, 0.76)
    celsius = np.arange(-5, 37)
    for per_cent, label_c in ((20, 33), (40, 33), (60, 33), (80, 32)):
        share = per_cent / 100
        pen.line(ax, celsius + 1j * share * saturation_hpa(celsius), FAINT, 1.2)
        on_the_line = label_c + 1j * share * saturation_hpa(label_c)
        pen.label(ax, on_the_line, f"{per_cent} %", GREY, boxed=True, fontsize=9, zorder=2)
    return canvas


def chart(dry: float, fall: float, ventilated: bool) -> Picture:
    wet = dry - fall
    found = psychrometer(dry, wet, ventilated=ventilated)
    vapour = float(found.vapour_hpa)
    air = complex(dry, vapour)
    bulb = complex(wet, found.worksheet["E_wet"].value)
    dew = complex(float(found.dew_point_c), vapour)

    canvas = _chart()
    ax = canvas.axes[0]
    pen.line(ax, [air, bulb], PURPLE, 2)
    pen.line(ax, [air, dew, dew.real], GREEN, 1.5, "--")
    rows = (
        (air, RED, "o", f"air {dry:.1f} °C\n{found.vapour_hpa:.1f} hPa, {found.per_cent:.0f} %"),
        (bulb, PURPLE, "s", f"wet bulb {wet:.1f} °C"),
        (dew, GREEN, "D", f"dew point {found.dew_point_c:.1f} °C".replace("-", "−")),
    )
    for row, (point, colour, marker, text) in enumerate(rows):
        pen.dot(ax, point, colour, marker, 8)
        pen.dot(ax, complex(38.3, 38 - 9 * row), colour, marker, 8, clip_on=False)
        pen.label(ax, complex(38.6, 38 - 9 * row), text, colour, 0, fontsize=12)
    return canvas.picture("The psychrometric chart, with the air, its wet bulb and its dew point")


def _hold(ax: Axes, title: str, cargo: str, outside: str, colour: str) -> None:
    """A cross-section of a ship, with her cargo in the middle."""
    pen.fill(ax, [-3.4, 3.4, 3.4 - 1.8j, -3.4 - 1.8j], SEA)
    pen.fill(ax, [-2.4 + 1.8j, -2.4 - 1.3j, 2.4 - 1.3j, 2.4 + 1.8j], "white", edgecolor=INK, linewidth=2)
    pen.fill(ax, [-1.6 + 0.2j, -1.6 - 1.25j, 1.6 - 1.25j, 1.6 + 0.2j], FAINT, edgecolor=GREY)
    pen.label(ax, -0.55j, cargo, colour)
    pen.label(ax, 2.2j, outside, INK)
    pen.label(ax, 2.9j, title, INK, fontweight="bold")


def two_kinds_of_sweat() -> Picture:
    canvas = Canvas(8.6, 3.3)
    outward = canvas.sketch((-3.5, 3.5), (-1.9, 3.3), 0, 0.5)
    _hold(outward, "Cargo sweat", "cold cargo", "warm air outside", BLUE)
    pen.dot(outward, np.linspace(-1.4, 1.4, 8) + 0.32j, BLUE, size=7)
    pen.arrow(outward, [-3.2 + 1.4j, -1.7 + 1.4j, -1.2 + 0.6j], RED, 2)
    pen.label(outward, 0.4 + 0.9j, "drops on the cargo", BLUE)

    homeward = canvas.sketch((-3.5, 3.5), (-1.9, 3.3), 0.5, 1)
    _hold(homeward, "Ship's sweat", "warm, moist cargo", "cold air and cold sea outside", RED)
    pen.dot(homeward, np.linspace(-2.1, 2.1, 11) + 1.65j, BLUE, size=7)
    pen.arrow(homeward, [-1.4 + 0.3j, -1.4 + 1.4j], RED, 2)
    pen.label(homeward, 0.5 + 1.15j, "drops under the deck", BLUE)
    return canvas.picture("Water forms on a cold cargo, or on the cold steel of the ship")


@backdrop
def _voyage_axes() -> Canvas:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("days from Rijeka", "°C", (-0.75, 8.3), (-4, 32))
    for values, colour, style, text in ((_AIR, GREY, ":", "air"), (_DEW_POINTS, GREEN, "--", "dew point")):
        pen.line(ax, np.arange(8) + 1j * np.array(values), colour, 2, style)
        pen.label(ax, 7 + 1j * values[-1], text, colour, 0)
    for day, name in _LANDMARKS.items():
        pen.label(ax, day + 30j, name, GREY)
    return canvas


def voyage(loaded_c: float, lag_days: float) -> Picture:
    """The cargo closes its gap to the air's temperature at a rate of one part in `lag_days` a day."""
    hours = 7 * 24
    days = np.linspace(0, 7, hours + 1)
    air = np.interp(days, range(8), _AIR)
    dew = np.interp(days, range(8), _DEW_POINTS)
    gap_left_after_an_hour = np.exp(-1 / 24 / lag_days)
    hourly = [loaded_c]
    for outside in air[1:]:
        gap = hourly[-1] - outside
        hourly.append(outside + gap * gap_left_after_an_hour)
    steel = np.array(hourly, dtype=float)
    wet_hours = np.count_nonzero(steel[1:] < dew[1:])

    canvas = _voyage_axes()
    ax = canvas.axes[0]
    lower_edge = days + 1j * steel
    upper_edge = days + 1j * np.maximum(steel, dew)
    wetted = np.concatenate([lower_edge, upper_edge[::-1]])
    pen.fill(ax, wetted, SEA, hatch="//", edgecolor=BLUE, linewidth=0)
    pen.line(ax, lower_edge, RED, 2.4)
    pen.label(ax, 1j * loaded_c, "steel", RED, 180)
    pen.note(ax, 3 - 0.6j, f"Outside air would wet it for {wet_hours} of {hours} hours", fontsize=12)
    return canvas.picture("The temperature of a cargo and the dew point of the air on a voyage south in January")

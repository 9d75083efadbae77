"""Chapter 21: the wind triangle, the sea that a wind raises, and a cyclone."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import (
    BLUE,
    FAINT,
    GREEN,
    GREY,
    INK,
    PURPLE,
    RED,
    SEA,
    Canvas,
    Picture,
    backdrop,
    sketch_pad,
)
from nautika_lib.terrestrial.measures import METRES_PER_MILE
from nautika_lib.weather import pressure, scales
from nautika_lib.weather.wind import apparent_wind

_HULL = np.array([1j, 0.3 + 0.45j, 0.3 - 1j, -0.3 - 1j, -0.3 + 0.45j])
_KNOT_M_S = METRES_PER_MILE / 3600


def triangle() -> Picture:
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-14, 42), (-5.5, 20))
    felt, ship = pen.compass(45, 24), 11j
    true = felt - ship
    pen.fill(ax, 3.2 * _HULL - 1j, FAINT, edgecolor=GREY)
    pen.line(ax, [0, 19j], GREY, 1, "--")
    pen.line(ax, [true, true.real, 0], GREY, 1, ":")
    for start, end, colour in ((felt, 0, RED), (felt, true, GREEN), (true, 0, BLUE)):
        pen.arrow(ax, [start, end + 0.04 * (start - end)], colour, 2.4)
    pen.angle(ax, 0, 90, 45, 7.5, "LP", RED)
    pen.angle(ax, 0, 90, pen.direction(true), 4.8, "", BLUE)
    pen.label(ax, pen.compass(58, 4.8), "L", BLUE, 32)
    pen.label(ax, 0.8 * felt, "apparent, w", RED, 135)
    pen.label(ax, (felt + true) / 2, "the ship's own wind, b", GREEN, 0)
    pen.label(ax, 0.62 * true, "true, wp", BLUE, -55)
    pen.label(ax, true.real + 0.5j * true.imag, "x = w cos LP − b", INK, 0)
    pen.label(ax, true.real / 2, "y = w sin LP", INK, 270)
    pen.label(ax, 18j, "ahead", GREY, 180)
    return canvas.picture("The apparent wind as the sum of the true wind and the wind of the ship's own motion")


def on_deck(course: float, ship_kn: float, true_kn: float) -> Picture:
    """North up, with the jugo blowing from the south-east."""
    canvas, wind = sketch_pad((-50, 115), (-46, 32), 3.9), apparent_wind(course, ship_kn, 135, true_kn)
    ax, true = canvas.axes[0], pen.compass(135, true_kn)
    felt = true + pen.compass(course, ship_kn)
    scale = 1 / max(0.77, -felt.imag / 44, felt.real / 56)
    pen.fill(ax, 7 * _HULL * pen.polar(-course), FAINT, edgecolor=GREY)
    pen.arrow(ax, [-42 + 12j, -42 + 24j], GREY, 1)
    pen.label(ax, -42 + 24j, "N", GREY, 90)
    legs = (
        (true, 0, BLUE, "-", "true wind, from 135°"),
        (felt, true, GREEN, "--", "the ship's own wind"),
        (felt, 0, RED, ":", "apparent wind"),
    )
    for row, (start, end, colour, style, text) in enumerate(legs):
        pen.arrow(ax, [scale * start, scale * end], colour, 2.4, style)
        pen.line(ax, np.array([62, 70]) + 1j * (24 - 7 * row), colour, 2.4, style)
        pen.label(ax, complex(70, 24 - 7 * row), text, colour, 0)
    side = "starboard" if wind.from_bow > 0 else "port"
    where = (
        ""
        if wind.speed_kn < 0.5
        else {0: "from ahead", 180: "from astern"}.get(
            round(abs(wind.from_bow)), f"{abs(wind.from_bow):.0f}° to {side}"
        )
    )
    blows, feels = scales.beaufort_force(np.array([true_kn, wind.speed_kn]))
    text = f"It blows force {blows}.\nIt feels like force {feels}:\n{wind.speed_kn:.0f} kn {where}"
    pen.note(ax, 62 - 4j, text, fontsize=13)
    return canvas.picture("The wind triangle as the ship turns in a steady south-easterly wind")


@backdrop
def _fetch_axes() -> Canvas:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.graph("fetch: miles of open water to windward", "wave height, m", (0, 450), (0, 13), right=0.84)
    for grade in range(4, 9):
        low, state = scales.SEA_STATES[grade - 1].most_m, scales.SEA_STATES[grade]
        ax.axhspan(low, state.most_m, color=SEA, alpha=0.7 * (grade % 2), linewidth=0)
        pen.label(ax, complex(450, (low + min(state.most_m, 13)) / 2), f"{grade} {state.name}", INK, 0)
    ax.grid(False)
    return canvas


def waves(knots: float, fetch_nm: float) -> Picture:
    canvas, miles = _fetch_axes(), np.linspace(0, 450**0.5, 120) ** 2
    ax, height = canvas.axes[0], scales.wave_height_m(knots * _KNOT_M_S, fetch_nm * METRES_PER_MILE)
    pen.line(ax, miles + 1j * scales.wave_height_m(knots * _KNOT_M_S, miles * METRES_PER_MILE), BLUE, 2.2)
    pen.dot(ax, complex(fetch_nm, height), RED, size=9)
    text = (
        f"Force {scales.beaufort_force(knots):.0f}: waves of {height:.1f} m, sea state {scales.sea_state(height):.0f}"
    )
    pen.note(ax, 8 + 12.5j, text, fontsize=13)
    return canvas.picture("The height of the waves against the distance over which the wind has blown")


def buys_ballot() -> Picture:
    canvas = Canvas(8.6, 3.6)
    for left, sense, title in ((0, 1, "Northern hemisphere"), (0.5, -1, "Southern hemisphere")):
        ax = canvas.sketch((-1.7, 1.7), (-1.5, 1.35), left, left + 0.5)
        for radius in (0.3, 0.6, 1):
            pen.circle(ax, 0, radius, FAINT, 1)
        turned = np.linspace(0, 62, 30)
        for start in (0, 72, 144, 216):
            spiral = np.exp(-np.radians(turned) * np.tan(np.radians(pressure.INFLOW)))
            pen.arrow(ax, pen.polar(-90 + sense * (start + 40 + turned), 0.95 * spiral), BLUE, 1.3)
        ship, upwind = -1j, 90 + sense * (90 + pressure.INFLOW)
        pen.arrow(ax, [ship + pen.polar(upwind, 0.9), ship + pen.polar(upwind, 0.06)], BLUE, 2.4)
        pen.label(ax, ship + pen.polar(upwind, 0.9), "wind", BLUE, 90 + 90 * sense)
        pen.line(ax, [ship, -0.15j], RED, 1.5, "--")
        pen.angle(ax, ship, upwind, 90, 0.25, "110°", RED, head=True)
        pen.dot(ax, ship)
        pen.label(ax, ship, "you", INK, 270 + 45 * sense)
        pen.label(ax, 0j, "low", INK, fontweight="bold")
        pen.label(ax, 1.2j, title, INK, fontweight="bold")
    return canvas.picture("The wind spirals into a low, so its centre is 110° to one side of the wind")


@backdrop
def _cyclone_axes() -> Canvas:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("distance of the centre, miles", "fall of the barometer, hPa/h", (30, 300), (0, 7))
    falls = np.array(pressure.CYCLONE_FALLS)
    pen.line(ax, pressure.cyclone_distance_nm(falls) + 1j * falls, INK, 1.5, "--", marker="s")
    pen.label(ax, 200 + 1.35j, "table 48", INK, 60)
    return canvas


def cyclone(depth_hpa: float, radius_nm: float, closing_kn: float) -> Picture:
    canvas, miles = _cyclone_axes(), np.arange(30, 601.0)
    fall = -closing_kn * np.gradient(pressure.cyclone_deficit_hpa(miles, depth_hpa, radius_nm))
    pen.line(canvas.axes[0], miles + 1j * fall, PURPLE, 2.4)
    text = "never falls that fast until the centre is under 30 M away"
    if fall.max() >= 2:
        distance = np.interp(2, fall[::-1], miles[::-1])
        pen.dot(canvas.axes[0], distance + 2j, RED, size=9)
        text = f"is really {distance:.0f} M away"
    pen.note(canvas.axes[0], 118 + 6.8j, f"At 2 hPa an hour the table says 150 M. This storm\n{text}.", boxed=True)
    return canvas.picture("How fast the barometer falls ahead of a model cyclone, and what table 48 says")

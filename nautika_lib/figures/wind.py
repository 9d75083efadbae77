"""Chapter 21: the wind triangle, the sea that a wind raises, and a cyclone."""

import numpy as np
from matplotlib.axes import Axes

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
from nautika_lib.spherical import tan
from nautika_lib.terrestrial.measures import METRES_PER_MILE
from nautika_lib.weather import pressure, scales
from nautika_lib.weather.wind import Wind, apparent_wind, true_wind

_HULL = np.array([1j, 0.3 + 0.45j, 0.3 - 1j, -0.3 - 1j, -0.3 + 0.45j])
_KNOT_M_S = METRES_PER_MILE / 3600


def _upwind(wind: Wind) -> complex:
    """The tail of a wind's arrow whose head is at the origin, with north up."""
    if np.isnan(wind.direction):
        return 0j
    return pen.compass(float(wind.direction), float(wind.speed_kn))


def triangle() -> Picture:
    """The ship heads up the page."""
    felt_angle = 45
    felt_kn = 24
    felt = pen.compass(felt_angle, felt_kn)
    true = _upwind(true_wind(course=0, speed_kn=11, from_bow=felt_angle, apparent_kn=felt_kn))

    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-14, 42), (-5.5, 20))
    pen.fill(ax, 3.2 * _HULL - 1j, FAINT, edgecolor=GREY)
    pen.line(ax, [0, 19j], GREY, 1, "--")
    pen.line(ax, [true, true.real, 0], GREY, 1, ":")
    for start, end, colour in ((felt, 0, RED), (felt, true, GREEN), (true, 0, BLUE)):
        just_short = end + 0.04 * (start - end)
        pen.arrow(ax, [start, just_short], colour, 2.4)
    pen.angle(ax, 0, 90, pen.direction(felt), 7.5, "LP", RED)
    pen.angle(ax, 0, 90, pen.direction(true), 4.8, "", BLUE)
    pen.label(ax, pen.compass(58, 4.8), "L", BLUE, 32)
    pen.label(ax, 0.8 * felt, "apparent, w", RED, 135)
    pen.label(ax, (felt + true) / 2, "the ship's own wind, b", GREEN, 0)
    pen.label(ax, 0.62 * true, "true, wp", BLUE, -55)
    pen.label(ax, true.real + 0.5j * true.imag, "x = w cos LP − b", INK, 0)
    pen.label(ax, true.real / 2, "y = w sin LP", INK, 270)
    pen.label(ax, 18j, "ahead", GREY, 180)
    return canvas.picture("The apparent wind as the sum of the true wind and the wind of the ship's own motion")


def around_the_ship() -> Picture:
    """The sea words for directions, and the signs of x and y in each quarter."""
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-3.2, 3.2), (-1.5, 1.5))
    pen.fill(ax, 0.5 * _HULL, FAINT, edgecolor=GREY)
    pen.line(ax, [-1.15j, 1.15j], GREY, 1, "--")
    pen.line(ax, [-1.7, 1.7], GREY, 1, "--")
    pen.label(ax, 1.15j, "ahead, 0°", INK, 90)
    pen.label(ax, -1.15j, "astern, 180°", INK, 270)
    pen.label(ax, 1.7 + 0j, "starboard beam,\n+90°", INK, 0)
    pen.label(ax, -1.7 + 0j, "port beam,\n−90°", INK, 180)
    pen.label(ax, 0.5j, "bow", INK, 30)
    pen.label(ax, -0.5j, "stern", INK, -45)
    for from_bow, signs in ((55, "x +, y +"), (125, "x −, y +"), (-125, "x −, y −"), (-55, "x +, y −")):
        tail = pen.compass(from_bow, 1.25)
        pen.arrow(ax, [tail, pen.compass(from_bow, 0.65)], BLUE, 2)
        text = f"wind from {from_bow:+}°\n{signs}".replace("-", "−")
        pen.label(ax, tail, text, BLUE, pen.direction(tail))
    return canvas.picture("Directions from the bow, and the signs of the two parts of a wind")


def moving_sideways() -> Picture:
    """The bow points up the page, and the ship moves to starboard of that. The angle is large, to be easy to see."""
    track = 25
    felt_angle = 55
    felt_kn = 26
    felt = pen.compass(felt_angle, felt_kn)
    true = _upwind(true_wind(0, 12, felt_angle, felt_kn, ground_course=track))

    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-14, 42), (-5.5, 20))
    pen.fill(ax, 3.2 * _HULL - 1j, FAINT, edgecolor=GREY)
    pen.line(ax, [0, 17j], GREY, 1, "--")
    pen.label(ax, 16j, "the bow points here: K", GREY, 180)
    pen.line(ax, [0, pen.compass(track, 18)], GREEN, 1, "--")
    pen.label(ax, pen.compass(track, 18), "the ship moves here: Kpd", GREEN, 70)
    for start, end, colour in ((felt, 0, RED), (felt, true, GREEN), (true, 0, BLUE)):
        just_short = end + 0.04 * (start - end)
        pen.arrow(ax, [start, just_short], colour, 2.4)
    pen.angle(ax, 0, 90, 90 - track, 11, "ΔK", GREEN)
    pen.angle(ax, 0, 90, pen.direction(felt), 6.5, "", RED)
    pen.label(ax, pen.compass(40, 6.5), "LP", RED, 50)
    pen.label(ax, 0.8 * felt, "apparent, w", RED, 135)
    pen.label(ax, (felt + true) / 2 + 1, "the ship's own wind, b:\nparallel to her motion", GREEN, -20)
    pen.label(ax, 0.62 * true, "true, wp", BLUE, -65)
    return canvas.picture("The wind triangle of a ship that does not move where her bow points")


def air_below_the_barometer() -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.sketch((-6, 9), (-0.8, 4.8))
    pen.fill(ax, [-6, 9, 9 - 1j, -6 - 1j], SEA)
    pen.fill(ax, [-5.3 + 1j, -5 - 0.4j, -0.4 - 0.4j, 0.3 + 1j], FAINT, edgecolor=GREY)
    pen.fill(ax, [-4.6 + 1j, -3.2 + 1j, -3.2 + 3.4j, -4.6 + 3.4j], FAINT, edgecolor=GREY)
    pen.dot(ax, -3.9 + 3j, RED, size=9)
    pen.label(ax, -3.9 + 3.4j, "barometer", RED, 90)
    pen.line(ax, [-3.9 + 3j, 3.5 + 3j], RED, 1, ":")
    pen.fill(ax, [2, 3.2, 3.2 + 4.8j, 2 + 4.8j], "none", edgecolor=GREY)
    pen.fill(ax, [2, 3.2, 3.2 + 3j, 2 + 3j], "none", edgecolor=BLUE, hatch="//")
    pen.line(ax, [1.4, 1.4 + 3j], INK, 1.5, marker="_", markersize=10)
    pen.label(ax, 1.4 + 1.7j, "h", INK, 180)
    pen.label(ax, 3.5 + 4.1j, "the air above the barometer", GREY, 0)
    pen.label(ax, 3.5 + 3j, "pressure here: B", RED, 0)
    pen.label(ax, 3.5 + 1.6j, "the air below it adds ΔB\n(density ρ, temperature T)", BLUE, 0)
    pen.label(ax, 3.5 + 0.3j, "pressure here: B₀ = B + ΔB", INK, 0)
    return canvas.picture("The column of air between a ship's barometer and the sea")


def _where_from(wind: Wind) -> str:
    if wind.speed_kn < 0.5:
        return ""
    angle = round(abs(float(wind.from_bow)))
    if angle == 0:
        return "from ahead"
    if angle == 180:
        return "from astern"
    if wind.from_bow > 0:
        return f"{angle}° to starboard"
    return f"{angle}° to port"


def on_deck(course: float, ship_kn: float, true_kn: float) -> Picture:
    """North up, with the jugo blowing from the south-east."""
    jugo = 135
    wind = apparent_wind(course, ship_kn, jugo, true_kn)
    true = pen.compass(jugo, true_kn)
    felt = _upwind(wind)
    # A strong wind is drawn smaller, to stay on the page.
    scale = 1 / max(0.77, -felt.imag / 44, felt.real / 56)

    canvas = sketch_pad((-50, 115), (-46, 32), 3.9)
    ax = canvas.axes[0]
    pen.fill(ax, 7 * _HULL * pen.polar(-course), FAINT, edgecolor=GREY)
    pen.arrow(ax, [-42 + 12j, -42 + 24j], GREY, 1)
    pen.label(ax, -42 + 24j, "N", GREY, 90)
    legs = (
        (true, 0j, BLUE, "-", f"true wind, from {jugo}°"),
        (felt, true, GREEN, "--", "the ship's own wind"),
        (felt, 0j, RED, ":", "apparent wind"),
    )
    for row, (start, end, colour, style, text) in enumerate(legs):
        # A stopped ship has no wind of her own, so that arrow must not get a head from a rounding error.
        if abs(end - start) > 1e-6:
            pen.arrow(ax, [scale * start, scale * end], colour, 2.4, style)
        in_the_key = complex(70, 24 - 7 * row)
        pen.line(ax, [in_the_key - 8, in_the_key], colour, 2.4, style)
        pen.label(ax, in_the_key, text, colour, 0)

    blows = scales.beaufort_force(true_kn)
    feels = scales.beaufort_force(wind.speed_kn)
    on_board = f"{wind.speed_kn:.0f} kn {_where_from(wind)}"
    text = f"True wind: force {blows:.0f}\n{true_kn:.0f} kn\n\nApparent wind: force {feels:.0f}\n{on_board}"
    pen.note(ax, 62 - 4j, text, fontsize=12)
    return canvas.picture("The wind triangle as the ship turns in a steady south-easterly wind")


@backdrop
def _fetch_axes() -> Canvas:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.graph(
        "fetch: miles of open water that the wind has crossed", "wave height, m", (0, 450), (0, 13), right=0.84
    )
    for grade in range(4, 9):
        state = scales.SEA_STATES[grade]
        low = scales.SEA_STATES[grade - 1].most_m
        is_shaded = grade % 2 == 1
        if is_shaded:
            ax.axhspan(low, state.most_m, color=SEA, alpha=0.7, linewidth=0)
        middle = (low + min(state.most_m, 13)) / 2
        pen.label(ax, complex(450, middle), f"{grade} {state.name}", INK, 0)
    ax.grid(False)
    return canvas


def waves(knots: float, fetch_nm: float) -> Picture:
    wind_m_s = knots * _KNOT_M_S
    # The points are closer together near the shore, where the curve is steep.
    miles = np.linspace(0, 450**0.5, 120) ** 2
    heights = scales.wave_height_m(wind_m_s, miles * METRES_PER_MILE)
    height = float(scales.wave_height_m(wind_m_s, fetch_nm * METRES_PER_MILE))

    canvas = _fetch_axes()
    ax = canvas.axes[0]
    pen.line(ax, miles + 1j * heights, BLUE, 2.2)
    pen.dot(ax, complex(fetch_nm, height), RED, size=9)
    force = scales.beaufort_force(knots)
    state = scales.sea_state(height)
    pen.note(ax, 8 + 12.5j, f"Force {force:.0f}: waves of {height:.1f} m, sea state {state:.0f}", fontsize=13)
    return canvas.picture("The height of the waves against the distance over which the wind has blown")


def _low_and_ship(ax: Axes, lat: float, title: str) -> None:
    """The low is at the origin, and the ship is south of it."""
    to_centre = float(pressure.wind_to_centre(lat))
    anticlockwise = 1 if to_centre > 0 else -1
    for radius in (0.3, 0.6, 1):
        pen.circle(ax, 0, radius, FAINT, 1)

    # A curve that crosses every circle at the same angle is a logarithmic spiral.
    turned = np.linspace(0, 62, 30)
    radii = 0.95 * np.exp(-np.radians(turned) * tan(pressure.INFLOW))
    for start in (40, 112, 184, 256):
        directions = -90 + anticlockwise * (start + turned)
        pen.arrow(ax, pen.polar(directions, radii), BLUE, 1.3)

    ship = -1j
    upwind = 90 + to_centre
    tail = ship + pen.polar(upwind, 0.9)
    pen.arrow(ax, [tail, ship + pen.polar(upwind, 0.06)], BLUE, 2.4)
    pen.label(ax, tail, "wind", BLUE, 90 + 90 * anticlockwise)
    pen.line(ax, [ship, -0.15j], RED, 1.5, "--")
    pen.angle(ax, ship, upwind, 90, 0.25, f"{abs(to_centre):.0f}°", RED, head=True)
    pen.dot(ax, ship)
    pen.label(ax, ship, "you", INK, 270 + 45 * anticlockwise)
    pen.label(ax, 0j, "low", INK, fontweight="bold")
    pen.label(ax, 1.2j, title, INK, fontweight="bold")


def buys_ballot() -> Picture:
    canvas = Canvas(8.6, 3.6)
    _low_and_ship(canvas.sketch((-1.7, 1.7), (-1.5, 1.35), 0, 0.5), 20, "Northern hemisphere")
    _low_and_ship(canvas.sketch((-1.7, 1.7), (-1.5, 1.35), 0.5, 1), -20, "Southern hemisphere")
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
    miles = np.arange(30, 601.0)
    deficit = pressure.cyclone_deficit_hpa(miles, depth_hpa, radius_nm)
    fall_per_mile = -np.gradient(deficit)
    fall = closing_kn * fall_per_mile

    canvas = _cyclone_axes()
    ax = canvas.axes[0]
    pen.line(ax, miles + 1j * fall, PURPLE, 2.4)
    example_fall = 2
    by_table = pressure.cyclone_distance_nm(example_fall)
    claim = f"At {example_fall} hPa an hour the table says {by_table:.0f} M."
    if fall.max() >= example_fall:
        # np.interp needs rising values, and the fall grows toward the centre.
        distance = float(np.interp(example_fall, fall[::-1], miles[::-1]))
        pen.dot(ax, complex(distance, example_fall), RED, size=9)
        truth = f"This storm\nis really {distance:.0f} M away."
    else:
        truth = "In this storm\nthe barometer falls so fast only within 30 M of the centre."
    pen.note(ax, 118 + 6.8j, f"{claim} {truth}", boxed=True)
    return canvas.picture("How fast the barometer falls ahead of a model cyclone, and what table 48 says")

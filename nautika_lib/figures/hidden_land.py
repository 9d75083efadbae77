"""Chapter 05: how far the horizon is, and how much of the land it hides."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, LAND, PURPLE, RED, SEA, Canvas, Picture
from nautika_lib.notation.numbers import Array, Numbers
from nautika_lib.terrestrial.horizon import RADAR_HORIZON_FACTOR, SEA_HORIZON_FACTOR, hidden_height_m, horizon_nm


def _surface(miles: Numbers, factor: float = SEA_HORIZON_FACTOR) -> Array:
    """Points of the sea, as miles from the ship and metres above the level at the ship."""
    drop_m = hidden_height_m(np.abs(miles), 0, factor)
    return np.asarray(miles - 1j * drop_m)


def horizon_by_height() -> Picture:
    canvas = Canvas(8.6, 3.3)
    ax = canvas.graph("height of eye, m", "distance of the horizon, M", (0, 50), (0, 16))
    heights = np.linspace(0, 50, 400)
    pen.line(ax, heights + 1j * horizon_nm(heights), BLUE, 2.4)
    for height, place in ((1.0, "a liferaft"), (4.0, "a fishing boat"), (16.0, "a ferry"), (36.0, "a tanker")):
        distance = horizon_nm(height)
        point = complex(height, distance)
        pen.dot(ax, point, RED)
        pen.label(ax, point, f"{place}: {height:.0f} m, {distance:.1f} M", INK, -30)
    return canvas.picture("The distance of the horizon grows as the square root of the height of eye")


def mountain() -> Picture:
    """The eye is very high, so that its share of the mountain can be seen."""
    eye_m = 75
    summit_m = 587
    distance_nm = 29
    # Each unit of the sketch is this many miles across, and this many metres up.
    miles_a_unit = 3.6
    metres_a_unit = 150

    def place(points: Numbers | complex) -> Array:
        array = np.asarray(points)
        return np.asarray(array.real / miles_a_unit + 1j * array.imag / metres_a_unit)

    eye = complex(place(1j * eye_m))
    touch = complex(place(_surface(horizon_nm(eye_m))))
    foot = complex(place(_surface(distance_nm)))
    summit = foot + 1j * summit_m / metres_a_unit
    at_sea_level = complex(foot.real)
    at_eye_level = at_sea_level + eye
    near_shore = place(_surface(distance_nm - 4))
    far_shore = place(_surface(distance_nm + 2))

    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((-0.8, 11.4), (-2.1, 3.1))
    sea = place(_surface(np.linspace(-4, 42, 90)))
    pen.fill(ax, [*sea, 12 - 3j, -1.2 - 3j], SEA, edgecolor=BLUE)
    pen.fill(ax, [near_shore, summit - 0.5 - 1.3j, summit, far_shore], LAND, edgecolor=GREY, zorder=1)
    pen.line(ax, [0, eye], INK, 3)
    pen.line(ax, [summit, eye, touch], INK, 1.2)
    pen.line(ax, [eye, at_eye_level], GREY, 1.2, "--")
    pen.line(ax, [0, at_sea_level], GREY, 1, ":")
    for low, high, text, colour in (
        (at_eye_level, summit, "above the horizontal:\nα′ d / 1.856", RED),
        (at_sea_level, at_eye_level, "Voka", INK),
        (foot, at_sea_level, "the drop of the sea:\n(d / 2.081)²", PURPLE),
    ):
        pen.line(ax, [low, high], colour, 3.5, solid_capstyle="butt")
        pen.label(ax, (low + high) / 2 + 0.5, text, colour, 0)
    up = pen.direction(summit - eye)
    down = pen.direction(touch - eye)
    pen.angle(ax, eye, 0, up, 3.6, "α′", RED)
    pen.angle(ax, eye, down, 0, 3.9, "", BLUE)
    pen.label(ax, eye + pen.polar(-3.5, 3.9), "dep", BLUE, 0)
    pen.angle(ax, eye, down, up, 1.8, "", INK)
    pen.label(ax, eye + pen.polar(up / 2, 1.8), "α", INK, 0)
    pen.dot(ax, [eye, touch, summit])
    pen.label(ax, eye, "eye", INK, 120)
    pen.label(ax, touch, "sea horizon", INK, 250)
    pen.label(ax, summit, "summit, Vob above the sea", INK, 90)
    pen.label(ax, eye + 6, "horizontal, d", GREY, 90)
    return canvas.picture("A mountain beyond the horizon, with its height divided into three parts")


def dead_space() -> Picture:
    aerial_m = 25
    distance_nm = 30
    factor = RADAR_HORIZON_FACTOR
    aerial = 1j * aerial_m
    edge_nm = horizon_nm(aerial_m, factor)
    hidden_m = hidden_height_m(distance_nm, aerial_m, factor)
    foot = complex(_surface(distance_nm, factor))
    echo = foot + 1j * hidden_m
    shore = complex(_surface(25, factor))
    beyond_horizon = _surface(np.linspace(edge_nm, 25, 40), factor)
    under_land = _surface(np.linspace(36, 25, 40), factor)

    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("miles from the ship", "metres above your own sea level", (-1, 36), (-260, 70))
    pen.fill(ax, [*_surface(np.linspace(-1, 36, 90), factor), 36 - 400j, -1 - 400j], SEA, edgecolor=BLUE, zorder=1)
    pen.fill(ax, [*beyond_horizon, echo], FAINT, zorder=1)
    pen.fill(ax, [shore, echo, 33 - 10j, 36 - 60j, *under_land], LAND, edgecolor=GREY, zorder=1)
    pen.line(ax, [0, aerial], INK, 4)
    pen.line(ax, [aerial, echo], RED, 1.4, "--")
    pen.line(ax, [foot, echo], PURPLE, 3)
    pen.dot(ax, [echo, shore], RED)
    pen.dot(ax, beyond_horizon[0], GREEN)
    pen.label(ax, aerial, "aerial", INK, 45)
    pen.label(ax, beyond_horizon[0], "radar horizon", GREEN, 60)
    pen.label(ax, shore, "the real shore", RED, 225)
    pen.label(ax, echo + 0.6 + 20j, "nearest echo", RED, 130)
    pen.label(ax, 18.5 - 56j, "dead space (grey)", GREY, 45)
    pen.label(ax, (foot + echo) / 2, f"{hidden_m:.0f} m hidden", PURPLE, 0)
    return canvas.picture("A low shore lies in the radar's dead space, and the echo comes from the hill behind it")

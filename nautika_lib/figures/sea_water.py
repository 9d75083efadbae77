"""Chapter 23: the echo, the sound profile, and a ship in lighter water."""

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, LAND, RED, SEA, Canvas, Picture, backdrop
from nautika_lib.weather.sea_water import STANDARD_M_S, relative_density, sinkage, sound_speed

# Simplified profiles: depths, the temperatures there, and one salinity.
WATERS = {
    "southern Adriatic, August": ((0, 15, 50, 200, 1200), (25, 24, 15.5, 14, 13), 38.7),
    "southern Adriatic, February": ((0, 200, 1200), (13.7, 13.5, 13), 38.7),
    "Atlantic, off the Canaries": ((0, 80, 500, 1100, 2000, 5000), (23, 20, 12, 6.5, 3.8, 2.4), 35.3),
    "Norwegian Sea": ((0, 300, 700, 3500), (6, 3, -0.5, -0.9), 34.9),
}
_DEEPER_SEA = "#b5d6ec"
_SHIP_TONNES = 45000
_SHIP_WATERPLANE_M2 = 5000
_PLOCE_CELSIUS = 13
_PLOCE_SALINITY = 38
_PLOCE_ON_THE_GRAPH = complex(_PLOCE_SALINITY, _PLOCE_CELSIUS)


def echo() -> Picture:
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-6, 8.5), (-4.8, 1.1))
    x = np.linspace(-6, 8.5, 60)
    bottom = x + 1j * (-4.1 + 0.12 * np.sin(1.3 * x))
    pen.fill(ax, [*bottom, 8.5, -6], SEA)
    pen.fill(ax, [*bottom, 8.5 - 5j, -6 - 5j], LAND, edgecolor=GREY)
    pen.fill(ax, [-3 + 0.7j, -2.7 - 0.8j, 2.3 - 0.8j, 3.2 + 0.7j], FAINT, edgecolor=GREY)
    pen.dot(ax, -0.8j, INK, "s", 8)
    pen.label(ax, -0.75j, "transducer", INK, 90)
    pen.arrow(ax, [-0.15 - 1j, -0.15 - 4.05j], RED, 2)
    pen.arrow(ax, [0.15 - 4.05j, 0.15 - 1j], RED, 2, "--")
    pen.label(ax, -0.2 - 2.4j, "down and back in the time t,\nat the speed bm", RED, 180)
    for top, foot, text, colour in ((0, -0.8, "draught: not measured", GREY), (-0.8, -4.2, "H = ½ bm t", BLUE)):
        pen.line(ax, [4 + 1j * top, 4 + 1j * foot], colour, 1.5, marker="_", markersize=10)
        pen.label(ax, 4 + 0.5j * (top + foot), text, colour, 0)
    return canvas.picture("An echo sounder's pulse going to the bottom and back")


def two_layers() -> Picture:
    """The depths are those of the chapter's example, in metres."""
    boundary = 60
    bottom = 300
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-130, 730), (-330, 20))
    layers = (("upper", 0, boundary, SEA), ("lower", boundary, bottom, _DEEPER_SEA))
    for name, top, foot, colour in layers:
        middle = (top + foot) / 2
        pen.fill(ax, [-1j * top, 720 - 1j * top, 720 - 1j * foot, -1j * foot], colour)
        pen.line(ax, [30 - 1j * top, 30 - 1j * foot], INK, 1.5, marker="_", markersize=10)
        pen.label(ax, 30 - 1j * middle, f"{name} layer: {foot - top} m thick", INK, 0)
        pen.dot(ax, 380 - 1j * middle, RED, size=8)
        pen.label(ax, 385 - 1j * middle, f"its middle is {middle:.0f} m deep", INK, 0)
    pen.fill(ax, [-1j * bottom, 720 - 1j * bottom, 720 - 330j, -330j], LAND)
    for depth in (0, boundary, bottom):
        pen.label(ax, -1j * depth, f"{depth} m", INK, 180)
    return canvas.picture("Two layers of water, with the thickness and the middle of each")


def _box_afloat(ax: Axes, title: str, sunk_by: float) -> None:
    """A ship drawn as a box. The part that is under water in the denser water is grey."""
    waterline = np.array([-2.2, 2.2])
    first_waterline = waterline - 1j * sunk_by
    keel = first_waterline - 1.3j
    deck = first_waterline + 1.1j
    pen.fill(ax, [-3.5, 3.5, 3.5 - 2.4j, -3.5 - 2.4j], SEA)
    pen.fill(ax, [*keel, *deck[::-1]], "white", edgecolor=INK)
    pen.fill(ax, [*keel, *first_waterline[::-1]], FAINT, edgecolor=INK)
    pen.line(ax, waterline, BLUE, 3)
    pen.label(ax, -1j * (sunk_by + 0.65), "volume ∇₁", INK)
    pen.label(ax, 0j, "waterplane, area A", BLUE, 90)
    pen.label(ax, 1.8j, title, INK, fontweight="bold")


def floating() -> Picture:
    """The same ship in two waters. The change of draught is drawn much too large."""
    sunk_by = 0.5
    canvas = Canvas(8.6, 3.0)
    denser = canvas.sketch((-3.6, 3.6), (-2.4, 2.4), 0, 0.5)
    _box_afloat(denser, "Denser water, ρ₁", 0)

    lighter = canvas.sketch((-3.6, 3.6), (-2.4, 2.4), 0.5, 1)
    _box_afloat(lighter, "Less dense water, ρ₂", sunk_by)
    pen.label(lighter, -0.55j * sunk_by, "extra volume ∇₂ − ∇₁", RED)
    pen.line(lighter, [2.45, 2.45 - 1j * sunk_by], RED, 1.5, marker="_", markersize=8)
    pen.label(lighter, 2.5 - 0.5j * sunk_by, "Δg", RED, 0)
    return canvas.picture("A ship floats deeper in less dense water, by a thin layer with the area of her waterplane")


@backdrop
def _profile_axes(waters: str) -> Canvas:
    depths, temperatures, _ = WATERS[waters]
    canvas = Canvas(8.6, 3.8)
    ax = canvas.graph("temperature, °C", "depth, m", (-3, 27), (depths[-1], 0), right=0.32)
    pen.line(ax, np.array(temperatures) + 1j * np.array(depths), GREEN, 2.2)
    ax = canvas.graph("speed of sound, m/s", "", (1450, 1550), (depths[-1], 0), 0.29, 0.74)
    ax.axvline(STANDARD_M_S, color=GREY, linestyle=":")
    return canvas


def profile(waters: str, per_cent: float) -> Picture:
    depths, temperatures, salinity = WATERS[waters]
    bottom = depths[-1] * per_cent / 100
    down = np.linspace(0, bottom, 401)
    celsius = np.interp(down, depths, temperatures)
    speeds = np.asarray(sound_speed(celsius, salinity, down).speed_m_s)
    # It is the times through the layers that add up, not the speeds.
    layer_speeds = (speeds[1:] + speeds[:-1]) / 2
    seconds_per_metre = np.mean(1 / layer_speeds)
    mean = float(1 / seconds_per_metre)

    canvas = _profile_axes(waters)
    ax = canvas.axes[1]
    pen.line(ax, speeds + 1j * down, BLUE, 2.2)
    pen.line(ax, [mean, mean + 1j * bottom], RED, 1.8, "--")
    pen.fill(ax, [1450 + 1j * bottom, 1550 + 1j * bottom, 1550 + 6000j, 1450 + 6000j], LAND, edgecolor=GREY)
    shown = bottom * STANDARD_M_S / mean
    text = f"true depth {bottom:.0f} m\nmean speed (dashed)\n{mean:.0f} m/s\n\nthe sounder shows\n{shown:.0f} m"
    pen.note(ax, 1556 + 0.1j * depths[-1], text, fontsize=12)
    return canvas.picture("Temperature and the speed of sound from the surface to the bottom")


@backdrop
def _density_axes() -> Canvas:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.graph("salinity, ‰", "temperature, °C", (-1, 41), (-1, 31), right=0.74)
    salinity, temperature = np.meshgrid(np.linspace(0, 41, 83), np.linspace(0, 31, 32))
    levels = np.arange(1, 1.031, 0.005)
    densities = relative_density(temperature, salinity)
    lines = ax.contour(salinity, temperature, densities, levels, colors=BLUE, linewidths=1)
    label_places = [(3 + 6.6 * step, 23) for step in range(6)]
    label_places.append((38.5, 6))
    ax.clabel(lines, fmt="%.3f", fontsize=9, manual=label_places)
    ax.grid(False)
    pen.dot(ax, _PLOCE_ON_THE_GRAPH, INK, "s", 8)
    pen.label(ax, _PLOCE_ON_THE_GRAPH, "Ploče", INK, 100, boxed=True)
    return canvas


def draught(temperature_c: float, salinity: float) -> Picture:
    loaded_in = (_PLOCE_CELSIUS, _PLOCE_SALINITY)
    worked = sinkage(_SHIP_TONNES, _SHIP_WATERPLANE_M2, loaded_in, (temperature_c, salinity))
    deeper_cm = float(worked.sinkage_cm)
    density = relative_density(temperature_c, salinity)

    canvas = _density_axes()
    ax = canvas.axes[0]
    here = complex(salinity, temperature_c)
    pen.line(ax, [_PLOCE_ON_THE_GRAPH, here], RED, 1.2, "--")
    pen.dot(ax, here, RED, size=10)
    moves = f"she sinks {deeper_cm:.1f} cm" if deeper_cm >= 0 else f"she rises {-deeper_cm:.1f} cm"
    pen.note(ax, 43 + 24j, f"density {density:.4f}\n\n{moves}", fontsize=13)
    return canvas.picture("Lines of equal density by temperature and salinity, and the change in a ship's draught")

"""Sea water: how fast sound travels in it, and how heavy it is."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyval

from nautika_lib.notation.numbers import Numbers, NumbersOrText, as_numbers, plain
from nautika_lib.notation.units import CELSIUS, DENSITY, METRES, number
from nautika_lib.worksheet import Entry, Worked, Worksheet

STANDARD_M_S = 1500
"""The speed of sound that most echo sounders assume."""
SPEED = number(1, " m/s", like=1500)
SPEED_CHANGE = number(1, " m/s", plus=True)
SALINITY = number(1, " ‰")
_DEPTH = number(1, " m", like=567.8)
_DEPTH_CHANGE = number(1, " m", plus=True)
_TONNES = number(0, " t")
_AREA = number(0, " m²")
_VOLUME = number(0, " m³", like=12345)
_SINKAGE = number(1, " cm", plus=True)

Water = tuple[NumbersOrText, NumbersOrText]
"""A temperature in °C, and a salinity in ‰."""


def surface_speed_m_s(temperature_c: Numbers, salinity: Numbers) -> Numbers:
    """The equation of Mackenzie (1981) without its terms in depth, which is table 55."""
    # polyval(x, (a, b, c)) is a + b x + c x².
    in_ocean_water = polyval(temperature_c, (1448.96, 4.591, -0.05304, 2.374e-4))
    for_each_part_of_salt = 1.340 - 0.01025 * temperature_c
    return plain(in_ocean_water + for_each_part_of_salt * (salinity - 35))


def depth_term_m_s(depth_m: Numbers, temperature_c: Numbers) -> Numbers:
    """The terms in depth of the equation of Mackenzie (1981), which are table 56."""
    return 0.01630 * depth_m + 1.675e-7 * depth_m**2 - 7.139e-13 * temperature_c * depth_m**3


def sounding_correction_m(shown_m: Numbers, difference_m_s: Numbers) -> Numbers:
    """ΔH = Ho (bm − 1500) / 1500, which is table 57 of the Nautičke tablice. Chapter 23 derives it."""
    return shown_m * difference_m_s / STANDARD_M_S


def relative_density(temperature_c: Numbers, salinity: Numbers) -> Numbers:
    """Against pure water at 4 °C, by the equations of Knudsen (1901), which give table 58 of the Nautičke tablice.

    He works in sigma: the thousandths by which the density is over 1.
    """
    chlorinity = (salinity - 0.030) / 1.805
    salty_sigma_at_0 = polyval(chlorinity, (-0.069, 1.4708, -0.001570, 0.0000398))
    pure_sigma_at_0 = -0.1324
    # His line through the salinities misses pure water: even the freshest sea water has a river's salts.
    sigma_at_0 = np.where(salinity > 0, salty_sigma_at_0, pure_sigma_at_0)

    from_heaviest = temperature_c - 3.98
    pure_sigma = -(from_heaviest**2) / 503.570 * (temperature_c + 283) / (temperature_c + 67.26)

    # The salt adds less in warm water. A and B are his names for the two terms that say how much less.
    a = polyval(temperature_c, (0, 4.7867e-3, -9.8185e-5, 1.0843e-6))
    b = polyval(temperature_c, (0, 18.030e-6, -0.8164e-6, 0.01667e-6))
    salt_at_0 = sigma_at_0 - pure_sigma_at_0
    share_left = 1 - a + b * (sigma_at_0 + pure_sigma_at_0)

    sigma = pure_sigma + salt_at_0 * share_left
    return plain(1 + sigma / 1000)


def _water_lines(sheet: Worksheet, temperature_c: NumbersOrText, salinity: NumbersOrText) -> tuple[Numbers, Numbers]:
    temperature = sheet.given("T", "T", temperature_c, CELSIUS, "water temperature", (-2, 35))
    salt = sheet.given("S", "S", salinity, SALINITY, "salinity", (0, 42))
    return temperature, salt


@dataclass(frozen=True, repr=False)
class Sound(Worked):
    speed_m_s: Numbers


def sound_speed(
    temperature_c: NumbersOrText, salinity: NumbersOrText, depth_m: NumbersOrText = 0, *, sheet: Worksheet | None = None
) -> Sound:
    """At one depth. For the mean speed from the surface to the bottom, give half the depth."""
    sheet = sheet or Worksheet("The speed of sound")
    temperature, salt = _water_lines(sheet, temperature_c, salinity)
    depth = sheet.given("depth", "h", depth_m, METRES, "depth", (0, 8000))

    at_surface = surface_speed_m_s(temperature, salt)
    entry = Entry("55", (temperature, salt))
    at_surface = sheet.line(
        "bo", "bo", at_surface, SPEED, "speed of sound at surface pressure", "table 55", entry=entry
    )

    for_depth = depth_term_m_s(depth, temperature)
    # The temperature hardly matters in table 56, so its middle column is enough.
    entry = Entry("56", (depth, 10))
    for_depth = sheet.line("db", "Δb", for_depth, SPEED_CHANGE, "correction for the pressure", "table 56", entry=entry)

    speed = sheet.line("bm", "bm", at_surface + for_depth, SPEED, "speed of sound", "bo + Δb", result=True)
    return Sound(speed, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Depth(Worked):
    depth_m: Numbers


def true_depth(shown_m: NumbersOrText, speed_m_s: NumbersOrText, *, sheet: Worksheet | None = None) -> Depth:
    """Below the transducer, from the mean speed of sound on the way down."""
    sheet = sheet or Worksheet("The depth by echo sounder")
    shown = sheet.given("Ho", "Ho", shown_m, _DEPTH, "depth shown", (0, 12000))
    if "bm" in sheet:
        # The speed has been worked out higher on this sheet.
        speed = as_numbers(speed_m_s, "mean speed of sound", SPEED.read)
    else:
        speed = sheet.given("bm", "bm", speed_m_s, SPEED, "mean speed of sound", (1380, 1700))

    faster = speed - STANDARD_M_S
    faster = sheet.line("faster", f"bm − {STANDARD_M_S}", faster, SPEED_CHANGE, "real speed minus assumed speed")

    correction = sounding_correction_m(shown, faster)
    source = "table 57, with the same sign"
    entry = Entry("57", (shown, abs(faster)))
    correction = sheet.line("dH", "ΔH", correction, _DEPTH_CHANGE, "correction to the depth shown", source, entry=entry)

    depth = sheet.line("H", "H", shown + correction, _DEPTH, "true depth", "Ho + ΔH", result=True)
    return Depth(depth, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Sinkage(Worked):
    sinkage_cm: Numbers


def _volume_lines(sheet: Worksheet, mass: Numbers, water: Water) -> Numbers:
    """A floating ship pushes aside her own mass of water."""
    temperature, salt = _water_lines(sheet, *water)
    density = relative_density(temperature, salt)
    entry = Entry("58", (temperature, salt))
    density = sheet.line("rho", "ρ", density, DENSITY, "density of the water in t/m³", "table 58", entry=entry)
    return sheet.line("volume", "∇", mass / density, _VOLUME, "volume under water", "m / ρ")


def sinkage(
    tonnes: NumbersOrText, waterplane_m2: NumbersOrText, before: Water, after: Water, *, sheet: Worksheet | None = None
) -> Sinkage:
    """How much deeper a ship floats after moving between two waters: Δg = (∇₂ − ∇₁) / A. Chapter 23 derives it."""
    sheet = sheet or Worksheet("The change of draught")
    mass = sheet.given("m", "m", tonnes, _TONNES, "displacement", (0, 1e6))
    area = sheet.given("area", "A", waterplane_m2, _AREA, "area of the waterplane", (1, 1e5))
    volume_before = _volume_lines(sheet.part("Before", "1"), mass, before)
    volume_after = _volume_lines(sheet.part("After", "2"), mass, after)

    deeper_cm = 100 * (volume_after - volume_before) / area
    deeper_cm = sheet.part("Change").line(
        "sinks", "Δg", deeper_cm, _SINKAGE, "change of draught, + if she sinks", "(∇₂ − ∇₁) / A", result=True
    )
    return Sinkage(deeper_cm, worksheet=sheet)

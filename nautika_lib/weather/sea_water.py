"""Sea water: how fast sound travels in it, and how heavy it is."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyval

from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.units import CELSIUS, METRES, number
from nautika_lib.worksheet import Entry, Worked, Worksheet

STANDARD_M_S = 1500
"""The speed of sound that most echo sounders assume."""
SPEED, SPEED_CHANGE = number(1, " m/s", like=1500), number(1, " m/s", plus=True)
SALINITY = number(1, " ‰")


def surface_speed_m_s(temperature_c: Numbers, salinity: Numbers) -> Numbers:
    """Mackenzie's equation (1981) without its terms in depth."""
    salt = (1.340 - 0.01025 * temperature_c) * (salinity - 35)
    return plain(polyval(temperature_c, (1448.96, 4.591, -0.05304, 2.374e-4)) + salt)


def depth_term_m_s(depth_m: Numbers, temperature_c: Numbers) -> Numbers:
    return 0.01630 * depth_m + 1.675e-7 * depth_m**2 - 7.139e-13 * temperature_c * depth_m**3


def sounding_correction_m(shown_m: Numbers, difference_m_s: Numbers) -> Numbers:
    return shown_m * difference_m_s / STANDARD_M_S


def relative_density(temperature_c: Numbers, salinity: Numbers) -> Numbers:
    """Knudsen's equations (1901), against pure water at 4 °C."""
    t, pure_at_0 = temperature_c, -0.1324
    # His line through the salinities misses zero: even the freshest sea water has a river's salts.
    at_0 = np.where(
        salinity > 0, polyval((salinity - 0.030) / 1.805, (-0.069, 1.4708, -0.001570, 0.0000398)), pure_at_0
    )
    pure = -((t - 3.98) ** 2) / 503.570 * (t + 283) / (t + 67.26)
    a, b = polyval(t, (0, 4.7867e-3, -9.8185e-5, 1.0843e-6)), polyval(t, (0, 18.030e-6, -0.8164e-6, 0.01667e-6))
    return plain(1 + (pure + (at_0 - pure_at_0) * (1 - a + b * (at_0 + pure_at_0))) / 1000)


def _water(sheet: Worksheet, temperature_c: Numbers, salinity: Numbers) -> tuple[Numbers, Numbers]:
    return (
        sheet.given("T", "T", temperature_c, CELSIUS, "water temperature", (-2, 35)),
        sheet.given("S", "S", salinity, SALINITY, "salinity", (0, 42)),
    )


@dataclass(frozen=True, repr=False)
class Sound(Worked):
    speed_m_s: Numbers


def sound_speed(
    temperature_c: Numbers, salinity: Numbers, depth_m: Numbers = 0, *, sheet: Worksheet | None = None
) -> Sound:
    sheet = sheet or Worksheet("The speed of sound")
    water = _water(sheet, temperature_c, salinity)
    depth = sheet.given("depth", "h", depth_m, METRES, "at a depth of", (0, 8000))
    surface = sheet.line(
        "bo", "bo", surface_speed_m_s(*water), SPEED, "speed without the pressure", "table 55", entry=Entry("55", water)
    )
    more = depth_term_m_s(depth, water[0])
    more = sheet.line("db", "Δb", more, SPEED_CHANGE, "for the pressure", "table 56", entry=Entry("56", (depth, 10)))
    return Sound(
        sheet.line("bm", "bm", surface + more, SPEED, "speed of sound", "bo + Δb", result=True), worksheet=sheet
    )


@dataclass(frozen=True, repr=False)
class Depth(Worked):
    depth_m: Numbers


def true_depth(shown_m: Numbers, speed_m_s: Numbers, *, sheet: Worksheet | None = None) -> Depth:
    """Below the transducer, from the mean speed of sound on the way down."""
    sheet = sheet or Worksheet("The depth by echo sounder")
    shown = sheet.given("Ho", "Ho", shown_m, METRES, "depth shown", (0, 12000))
    if "bm" not in sheet:
        speed_m_s = sheet.given("bm", "bm", speed_m_s, SPEED, "mean speed of sound", (1380, 1700))
    faster = sheet.line(
        "faster", f"bm − {STANDARD_M_S}", speed_m_s - STANDARD_M_S, SPEED_CHANGE, "faster than the sounder assumes"
    )
    correction = sheet.line(
        "dH", "ΔH", sounding_correction_m(shown, faster), number(1, " m", plus=True), "correction",
        "table 57, with the same sign", entry=Entry("57", (shown, abs(faster))),
    )  # fmt: skip
    return Depth(
        sheet.line("H", "H", shown + correction, METRES, "true depth", "Ho + ΔH", result=True), worksheet=sheet
    )


@dataclass(frozen=True, repr=False)
class Sinkage(Worked):
    sinkage_cm: Numbers


def sinkage(
    tonnes: Numbers,
    waterplane_m2: Numbers,
    before: tuple[Numbers, Numbers],
    after: tuple[Numbers, Numbers],
    *,
    sheet: Worksheet | None = None,
) -> Sinkage:
    """How much deeper a ship floats after moving between two waters, each given as temperature and salinity."""
    sheet = sheet or Worksheet("The change of draught")
    mass = sheet.given("m", "m", tonnes, number(0, " t"), "displacement", (0, 1e6))
    area = sheet.given("area", "A", waterplane_m2, number(0, " m²"), "area of the waterplane", (1, 1e5))
    volumes = []
    for tag, title, water in (("1", "Before", before), ("2", "After", after)):
        part = sheet.part(title, tag)
        water = _water(part, *water)
        density = part.line(
            "rho",
            "ρ",
            relative_density(*water),
            number(4, like=1.025),
            "density, t/m³",
            "table 58",
            entry=Entry("58", water),
        )
        volumes.append(
            part.line("volume", "∇", mass / density, number(0, " m³", like=12345), "volume under water", "m / ρ")
        )
    deeper = 100 * (volumes[1] - volumes[0]) / area
    deeper = sheet.part("Change").line(
        "sinks", "Δg", deeper, number(1, " cm", plus=True), "she sinks by", "(∇₂ − ∇₁) / A", result=True
    )
    return Sinkage(deeper, worksheet=sheet)

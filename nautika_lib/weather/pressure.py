"""The barometer: its reading brought down to the sea, and what its fall says of a tropical cyclone."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.units import AZIMUTH, CELSIUS, HECTOPASCALS, LATITUDE, METRES, number
from nautika_lib.worksheet import Entry, Worked, Worksheet

_GRAVITY, _GAS_CONSTANT, _LAPSE_PER_M = 9.80665, 287.05, 0.0065
_CHANGE = number(1, " hPa", plus=True)

# Piddington's Sailor's Horn-Book, converted from inches of mercury.
CYCLONE_FALLS, _CYCLONE_MILES = (0.7, 2.0, 2.7, 4.1, 5.1), (250, 150, 100, 80, 50)
INFLOW = 20
"""About how many degrees the wind at sea blows inward across the isobars."""


def reduction_hpa(height_m: Numbers, temperature_c: Numbers, pressure_hpa: Numbers = 1013.25) -> Numbers:
    """The weight of the air between the barometer and the sea, at the temperature of its middle."""
    kelvins = temperature_c + 273.15 + _LAPSE_PER_M * height_m / 2
    return pressure_hpa * np.expm1(_GRAVITY * height_m / (_GAS_CONSTANT * kelvins))


@dataclass(frozen=True, repr=False)
class Pressure(Worked):
    hpa: Numbers


def sea_level_pressure(
    reading_hpa: Numbers,
    height_m: Numbers,
    temperature_c: Numbers,
    index_hpa: Numbers = 0,
    *,
    sheet: Worksheet | None = None,
) -> Pressure:
    sheet = sheet or Worksheet("Pressure at sea level")
    reading = sheet.given("reading", "B′", reading_hpa, HECTOPASCALS, "barometer reading", (800, 1100))
    index = sheet.given("ki", "ki", index_hpa, _CHANGE, "its index correction", (-20, 20))
    height = sheet.given("h", "h", height_m, METRES, "height above the sea", (0, 500))
    air = sheet.given("t", "t", temperature_c, CELSIUS, "outside temperature", (-60, 60))
    here = sheet.line("B", "B", reading + index, HECTOPASCALS, "pressure at the barometer", "B′ + ki")
    column = reduction_hpa(height, air, here)
    column = sheet.line(
        "dB",
        "ΔB",
        column,
        _CHANGE,
        "weight of the air below",
        "B g h / R T, or table 50",
        entry=Entry("50", (height, air)),
    )
    return Pressure(
        sheet.line("B0", "B₀", here + column, HECTOPASCALS, "at sea level", "B + ΔB", result=True), worksheet=sheet
    )


def cyclone_distance_nm(fall_hpa_per_h: Numbers) -> Numbers:
    return plain(np.interp(fall_hpa_per_h, CYCLONE_FALLS, _CYCLONE_MILES, np.nan, np.nan))


def cyclone_deficit_hpa(distance_nm: Numbers, depth_hpa: Numbers, radius_nm: Numbers) -> Numbers:
    """How far the pressure is below normal in Schloemer's model storm, whose wind is strongest at `radius_nm`."""
    return -depth_hpa * np.expm1(-radius_nm / distance_nm)


@dataclass(frozen=True, repr=False)
class Centre(Worked):
    bearing: Numbers
    distance_nm: Numbers


def cyclone_centre(
    lat: Numbers, wind_from: Numbers, fall_hpa: Numbers, hours: Numbers, *, sheet: Worksheet | None = None
) -> Centre:
    """A rough bearing by Buys Ballot's law, and a rougher distance by table 48."""
    sheet = sheet or Worksheet("Where the cyclone is")
    lat = sheet.given("lat", "φ", lat, LATITUDE, "latitude", (-90, 90))
    if "omega_w" not in sheet:
        wind_from = sheet.given("omega_w", "ωw", wind_from, AZIMUTH, "direction of the true wind", (0, 360))
    fall = sheet.given("fall", "ΔB", fall_hpa, HECTOPASCALS, "fall of the barometer")
    hours = sheet.given("hours", "Δt", hours, number(1, " h"), "time that it took", (0.1, 48))
    rate = sheet.line("rate", "ΔB/Δt", fall / hours, number(2, " hPa/h"), "fall in an hour", "ΔB / Δt")
    if np.any(np.isnan(cyclone_distance_nm(rate))):
        raise NautikaError(f"Table 48 knows only falls from {CYCLONE_FALLS[0]} to {CYCLONE_FALLS[-1]} hPa an hour.")
    distance = sheet.line(
        "d",
        "d",
        cyclone_distance_nm(rate),
        number(0, " M"),
        "distance, very roughly",
        "table 48",
        result=True,
        entry=Entry("48", (rate,)),
    )
    bearing = (wind_from + np.where(lat < 0, -1, 1) * (90 + INFLOW)) % 360
    bearing = sheet.line(
        "omega", "ω", bearing, AZIMUTH, "bearing of the centre", f"ωw ± {90 + INFLOW}°, + in the north", result=True
    )
    return Centre(bearing, distance, worksheet=sheet)

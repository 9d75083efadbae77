"""The barometer: its reading brought down to the sea, and what its fall says of a tropical cyclone."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, NumbersOrText, as_numbers, plain
from nautika_lib.notation.units import AZIMUTH, CELSIUS, HECTOPASCALS, LATITUDE, METRES, number
from nautika_lib.worksheet import Entry, Worked, Worksheet

FREEZING_K = 273.15
_GRAVITY = 9.80665
"""In m/s²."""
_GAS_CONSTANT = 287.05
"""Of dry air, in joules for each kilogram and kelvin."""
_COOLING_PER_M = 0.0065
"""How much colder the standard atmosphere is one metre higher."""

# Piddington's Sailor's Horn-Book (1848), converted from inches of mercury.
CYCLONE_FALLS = (0.7, 2.0, 2.7, 4.1, 5.1)
_CYCLONE_MILES = (250, 150, 100, 80, 50)
INFLOW = 20
"""About how many degrees the wind at sea blows inward across the isobars."""

_CHANGE = number(1, " hPa", plus=True, like=0.3)
_HOURS = number(1, " h")
_RATE = number(2, " hPa/h")
_WHOLE_MILES = number(0, " M", like=260)


def reduction_hpa(height_m: Numbers, temperature_c: Numbers, pressure_hpa: Numbers = 1013.25) -> Numbers:
    """The weight of the air between the barometer and the sea, at the temperature of its middle.

    ΔB = B (exp(g h / R T) − 1), which is table 50. Chapter 21 derives it.
    """
    middle_k = temperature_c + FREEZING_K + _COOLING_PER_M * height_m / 2
    exponent = _GRAVITY * height_m / (_GAS_CONSTANT * middle_k)
    return pressure_hpa * np.expm1(exponent)


@dataclass(frozen=True, repr=False)
class Pressure(Worked):
    hpa: Numbers


def sea_level_pressure(
    reading_hpa: NumbersOrText,
    height_m: NumbersOrText,
    temperature_c: NumbersOrText,
    index_hpa: NumbersOrText = 0,
    *,
    sheet: Worksheet | None = None,
) -> Pressure:
    """The pressure for a weather report, from a barometer `height_m` above the sea."""
    sheet = sheet or Worksheet("Pressure at sea level")
    reading = sheet.given("reading", "B′", reading_hpa, HECTOPASCALS, "barometer reading", (800, 1100))
    index = sheet.given("ki", "ki", index_hpa, _CHANGE, "index correction", (-20, 20))
    height = sheet.given("h", "h", height_m, METRES, "height above the sea", (0, 500))
    temperature = sheet.given("t", "t", temperature_c, CELSIUS, "outside temperature", (-60, 60))
    here = sheet.line("B", "B", reading + index, HECTOPASCALS, "pressure at the barometer", "B′ + ki")

    air_below = reduction_hpa(height, temperature, here)
    entry = Entry("50", (height, temperature))
    air_below = sheet.line(
        "dB", "ΔB", air_below, _CHANGE, "correction for the height", "B g h / R T, or table 50", entry=entry
    )
    at_sea = sheet.line("B0", "B₀", here + air_below, HECTOPASCALS, "pressure at sea level", "B + ΔB", result=True)
    return Pressure(at_sea, worksheet=sheet)


def cyclone_distance_nm(fall_hpa_per_h: Numbers) -> Numbers:
    """Piddington's figures, which are table 48; nan outside them."""
    return plain(np.interp(fall_hpa_per_h, CYCLONE_FALLS, _CYCLONE_MILES, left=np.nan, right=np.nan))


def cyclone_deficit_hpa(distance_nm: Numbers, depth_hpa: Numbers, radius_nm: Numbers) -> Numbers:
    """How far the pressure is below normal in the model storm of Schloemer (1954): depth × (1 − exp(−R / r)).

    Its wind is strongest at `radius_nm`, which is R.
    """
    return -depth_hpa * np.expm1(-radius_nm / distance_nm)


def wind_to_centre(lat: Numbers) -> Numbers:
    """Buys Ballot's law: face the true wind, and the centre is this many degrees to your right."""
    to_one_side = 90 + INFLOW
    return plain(np.where(lat < 0, -to_one_side, to_one_side))


@dataclass(frozen=True, repr=False)
class Centre(Worked):
    bearing: Numbers
    distance_nm: Numbers


def cyclone_centre(
    lat: NumbersOrText,
    wind_from: NumbersOrText,
    fall_hpa: NumbersOrText,
    hours: NumbersOrText,
    *,
    sheet: Worksheet | None = None,
) -> Centre:
    """A rough bearing by Buys Ballot's law, and a rougher distance by table 48."""
    sheet = sheet or Worksheet("Where the cyclone is")
    latitude = sheet.given("lat", "φ", lat, LATITUDE, "latitude", (-90, 90))
    if "omega_w" in sheet:
        # The true wind has been worked out higher on this sheet.
        wind = as_numbers(wind_from, "direction of the true wind", AZIMUTH.read)
    else:
        wind = sheet.given("omega_w", "ωw", wind_from, AZIMUTH, "direction of the true wind", (0, 360))
    fall = sheet.given("fall", "ΔB", fall_hpa, HECTOPASCALS, "fall of the barometer")
    duration = sheet.given("hours", "Δt", hours, _HOURS, "duration of the fall", (0.1, 48))
    rate = sheet.line("rate", "ΔB/Δt", fall / duration, _RATE, "fall in an hour", "ΔB / Δt")

    distance = cyclone_distance_nm(rate)
    if np.any(np.isnan(distance)):
        least = CYCLONE_FALLS[0]
        most = CYCLONE_FALLS[-1]
        raise NautikaError(f"Table 48 knows only falls from {least} to {most} hPa an hour.")
    entry = Entry("48", (rate,))
    distance = sheet.line(
        "d", "d", distance, _WHOLE_MILES, "rough distance of the centre", "table 48", result=True, entry=entry
    )

    bearing = (wind + wind_to_centre(latitude)) % 360
    source = f"ωw ± {90 + INFLOW}°, + in the north"
    bearing = sheet.line("omega", "ω", bearing, AZIMUTH, "bearing of the centre", source, result=True)
    return Centre(bearing, distance, worksheet=sheet)

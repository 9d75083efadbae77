"""Water vapour in the air, from the two thermometers of a psychrometer. Chapter 22 derives the formulas.

The constants are from the World Meteorological Organization's Guide to Instruments and Methods of Observation, but for
that of an unventilated psychrometer over ice, which is scaled from the one over water.
"""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, NumbersOrText, plain
from nautika_lib.notation.units import CELSIUS, HECTOPASCALS, number
from nautika_lib.worksheet import Entry, Worked, Worksheet

# Magnus's formula is E = 6.112 exp(slope × T / (offset + T)).
SATURATION_AT_FREEZING_HPA = 6.112
_WATER_SLOPE = 17.62
_WATER_OFFSET_C = 243.12
_ICE_SLOPE = 22.46
_ICE_OFFSET_C = 272.62

_VAPOUR = number(2, " hPa")
_PER_CENT = number(0, " %", like=95)


def saturation_hpa(temperature_c: Numbers, over_ice: Numbers = False) -> Numbers:
    """Magnus's formula: the most vapour that air at this temperature can have."""
    slope = np.where(over_ice, _ICE_SLOPE, _WATER_SLOPE)
    offset = np.where(over_ice, _ICE_OFFSET_C, _WATER_OFFSET_C)
    exponent = slope * temperature_c / (offset + temperature_c)
    return plain(SATURATION_AT_FREEZING_HPA * np.exp(exponent))


def dew_point_c(vapour_hpa: Numbers) -> Numbers:
    """Magnus's formula over water, solved for the temperature."""
    logarithm = np.log(vapour_hpa / SATURATION_AT_FREEZING_HPA)
    return plain(_WATER_OFFSET_C * logarithm / (_WATER_SLOPE - logarithm))


def relative_humidity(vapour_hpa: Numbers, temperature_c: Numbers) -> Numbers:
    """U = 100 e / E: per cent of saturation over water, in frost too."""
    return 100 * vapour_hpa / saturation_hpa(temperature_c)


def _is_iced(wet_c: Numbers) -> Numbers:
    """A wet bulb below 0 °C is taken to be coated with ice."""
    return wet_c < 0


def constant_per_kelvin(wet_c: Numbers, ventilated: bool) -> Numbers:
    """The psychrometer's constant, C."""
    if ventilated:
        over_water = 6.53e-4 * (1 + 0.000944 * wet_c)
        over_ice = 5.75e-4
    else:
        over_water = 7.99e-4
        over_ice = 7.20e-4
    return plain(np.where(_is_iced(wet_c), over_ice, over_water))


def _shortfall_hpa(wet_c: Numbers, depression: Numbers, ventilated: bool, pressure_hpa: Numbers) -> Numbers:
    """C B (T − T′): by how much the air's vapour is less than saturation at the wet bulb."""
    return constant_per_kelvin(wet_c, ventilated) * pressure_hpa * depression


def vapour_hpa(dry_c: Numbers, wet_c: Numbers, ventilated: bool = True, pressure_hpa: Numbers = 1000) -> Numbers:
    """e = E′ − C B (T − T′); nan where no air is dry enough to cool the wet bulb so far."""
    at_wet_bulb = saturation_hpa(wet_c, _is_iced(wet_c))
    vapour = at_wet_bulb - _shortfall_hpa(wet_c, dry_c - wet_c, ventilated, pressure_hpa)
    return plain(np.where(vapour > 0, vapour, np.nan))


@dataclass(frozen=True, repr=False)
class Humidity(Worked):
    vapour_hpa: Numbers
    per_cent: Numbers
    dew_point_c: Numbers


def psychrometer(
    dry_c: NumbersOrText,
    wet_c: NumbersOrText,
    *,
    ventilated: bool = True,
    pressure_hpa: NumbersOrText = 1000,
    sheet: Worksheet | None = None,
) -> Humidity:
    """Tables 52 and 54 for a psychrometer with a fan, and 51 and 53 for one without."""
    title = "Humidity by ventilated psychrometer" if ventilated else "Humidity by unventilated psychrometer"
    sheet = sheet or Worksheet(title)
    vapour, per_cent = humidity_lines(sheet, dry_c, wet_c, ventilated, pressure_hpa)
    dew_point = dew_point_line(sheet, vapour, ventilated)
    return Humidity(vapour, per_cent, dew_point, worksheet=sheet)


def humidity_lines(
    sheet: Worksheet, dry_c: NumbersOrText, wet_c: NumbersOrText, ventilated: bool, pressure_hpa: NumbersOrText = 1000
) -> tuple[Numbers, Numbers]:
    """From the two readings to the vapour pressure and the relative humidity."""
    dry = sheet.given("T", "T", dry_c, CELSIUS, "dry bulb", (-45, 60))
    wet = sheet.given("T_wet", "T′", wet_c, CELSIUS, "wet bulb", (-45, 60))
    pressure = sheet.given("B", "B", pressure_hpa, HECTOPASCALS, "air pressure", (800, 1100))
    if np.any(wet > dry):
        raise NautikaError(
            "The wet bulb reads higher than the dry one. Have they been swapped? The dry bulb comes first."
        )
    if np.any(np.isnan(vapour_hpa(dry, wet, ventilated, pressure))):
        raise NautikaError("Not even perfectly dry air cools a wet bulb that far. Read the thermometers again.")
    depression = sheet.line("fall", "T − T′", dry - wet, CELSIUS, "depression of the wet bulb")

    iced = _is_iced(wet)
    at_wet_bulb = saturation_hpa(wet, iced)
    source = "Magnus, with T′, over ice" if np.any(iced) else "Magnus, with T′"
    at_wet_bulb = sheet.line("E_wet", "E′", at_wet_bulb, _VAPOUR, "saturation at the wet bulb", source)

    shortfall = _shortfall_hpa(wet, depression, ventilated, pressure)
    source = "C B (T − T′), over ice" if np.any(iced) else "C B (T − T′)"
    shortfall = sheet.line("short", "E′ − e", shortfall, _VAPOUR, "amount to subtract from E′", source)

    vapour = at_wet_bulb - shortfall
    entry = Entry("54" if ventilated else "53", (dry, depression))
    vapour = sheet.line("e", "e", vapour, _VAPOUR, "vapour pressure", "by subtraction", result=True, entry=entry)

    at_dry_bulb = sheet.line("E", "E", saturation_hpa(dry), _VAPOUR, "saturation at the dry bulb", "Magnus, with T")
    per_cent = 100 * vapour / at_dry_bulb
    per_cent = sheet.line("U", "U", per_cent, _PER_CENT, "relative humidity", "100 e / E", result=True)
    return vapour, per_cent


def dew_point_line(sheet: Worksheet, vapour: Numbers, ventilated: bool) -> Numbers:
    """The dew point, on a sheet that has the `humidity_lines`."""
    table_arguments = (sheet["T"].value, sheet["fall"].value)
    entry = Entry("52" if ventilated else "51", table_arguments)
    dew_point = dew_point_c(vapour)
    return sheet.line("Td", "Td", dew_point, CELSIUS, "dew point", "where E would equal e", result=True, entry=entry)

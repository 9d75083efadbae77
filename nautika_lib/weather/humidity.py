"""Water vapour in the air, from the two thermometers of a psychrometer. Constants as in the WMO's guide to instruments."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.units import CELSIUS, HECTOPASCALS, number
from nautika_lib.worksheet import Entry, Worked, Worksheet

_AT_FREEZING_HPA = 6.112
_OVER_WATER, _OVER_ICE = (17.62, 243.12), (22.46, 272.62)
_VAPOUR = number(2, " hPa")


def saturation_hpa(temperature_c: Numbers, over_ice: Numbers = False) -> Numbers:
    """Magnus's formula."""
    slope, offset = (np.where(over_ice, ice, water) for ice, water in zip(_OVER_ICE, _OVER_WATER, strict=True))
    return plain(_AT_FREEZING_HPA * np.exp(slope * temperature_c / (offset + temperature_c)))


def dew_point_c(vapour_hpa: Numbers) -> Numbers:
    """Magnus's formula backward, over water."""
    (slope, offset), logarithm = _OVER_WATER, np.log(vapour_hpa / _AT_FREEZING_HPA)
    return plain(offset * logarithm / (slope - logarithm))


def relative_humidity(vapour_hpa: Numbers, temperature_c: Numbers) -> Numbers:
    """Per cent of saturation over water, in frost too."""
    return 100 * vapour_hpa / saturation_hpa(temperature_c)


def constant_per_kelvin(wet_c: Numbers, ventilated: bool) -> Numbers:
    """The psychrometer's constant. A wet bulb below 0 °C is taken to be coated with ice."""
    water, ice = (6.53e-4 * (1 + 0.000944 * wet_c), 5.75e-4) if ventilated else (7.99e-4, 7.20e-4)
    return plain(np.where(wet_c < 0, ice, water))


def vapour_hpa(dry_c: Numbers, wet_c: Numbers, ventilated: bool = True, pressure_hpa: Numbers = 1000) -> Numbers:
    """e = E′ − C B (T − T′); nan where no air is dry enough to cool the wet bulb so far."""
    vapour = saturation_hpa(wet_c, wet_c < 0) - constant_per_kelvin(wet_c, ventilated) * pressure_hpa * (dry_c - wet_c)
    return plain(np.where(vapour > 0, vapour, np.nan))


@dataclass(frozen=True, repr=False)
class Humidity(Worked):
    vapour_hpa: Numbers
    per_cent: Numbers
    dew_point_c: Numbers


def psychrometer(
    dry_c: Numbers,
    wet_c: Numbers,
    *,
    ventilated: bool = True,
    pressure_hpa: Numbers = 1000,
    sheet: Worksheet | None = None,
) -> Humidity:
    sheet = sheet or Worksheet(f"Humidity by {'ventilated' if ventilated else 'unventilated'} psychrometer")
    dry = sheet.given("T", "T", dry_c, CELSIUS, "dry bulb", (-45, 60))
    wet = sheet.given("T_wet", "T′", wet_c, CELSIUS, "wet bulb", (-45, 60))
    pressure = sheet.given("B", "B", pressure_hpa, HECTOPASCALS, "air pressure", (800, 1100))
    if np.any(wet > dry):
        raise NautikaError(
            "The wet bulb reads higher than the dry one. Have they been swapped? The dry bulb comes first."
        )
    if np.any(np.isnan(vapour_hpa(dry, wet, ventilated, pressure))):
        raise NautikaError("Not even perfectly dry air cools a wet bulb that far. Read the thermometers again.")
    fall = sheet.line("fall", "T − T′", dry - wet, CELSIUS, "depression of the wet bulb")
    humidity_entry, dew_entry = (Entry(table, (dry, fall)) for table in (("54", "52") if ventilated else ("53", "51")))
    iced = ", over ice" * bool(np.any(wet < 0))
    full = sheet.line(
        "E_wet", "E′", saturation_hpa(wet, wet < 0), _VAPOUR, "saturation at the wet bulb", "Magnus, with T′" + iced
    )
    short = constant_per_kelvin(wet, ventilated) * pressure * fall
    short = sheet.line("short", "E′ − e", short, _VAPOUR, "what the air lacks of that", "C B (T − T′)" + iced)
    vapour = sheet.line(
        "e", "e", full - short, _VAPOUR, "vapour pressure", "by subtraction", result=True, entry=humidity_entry
    )
    most = sheet.line("E", "E", saturation_hpa(dry), _VAPOUR, "saturation at the dry bulb", "Magnus, with T")
    per_cent = sheet.line("U", "U", 100 * vapour / most, number(0, " %"), "relative humidity", "100 e / E", result=True)
    dew = sheet.line(
        "Td", "Td", dew_point_c(vapour), CELSIUS, "dew point", "where E would equal e", result=True, entry=dew_entry
    )
    return Humidity(vapour, per_cent, dew, worksheet=sheet)

"""What the curve of the sea hides: the horizon, the range of lights and radar, and distance by vertical angle."""

from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, NumbersOrText, OneOrMany, plain
from nautika_lib.notation.units import ARCMIN, CORRECTION, METRES, MILES, number
from nautika_lib.terrestrial.dip import ARCMIN_PER_METRE_AT_A_MILE, dip_arcmin, shore_dip_arcmin
from nautika_lib.terrestrial.measures import Distance
from nautika_lib.worksheet import Entry, Worksheet

SEA_HORIZON_FACTOR = 2.081
RADAR_HORIZON_FACTOR = 2.23
CHART_EYE_M = 5.0
"""The height of eye for which the book's charts give the range of a light."""

_EYE_LIMITS_M = (0, 500)
_OBJECT_LIMITS_M = (0, 9000)
_HUNDREDTHS = number(2, " M", like=12.34)
_NEAR_HUNDREDTHS = number(2, " M", like=2.34)
_NEAR_MILES = number(1, " M", like=2.3)
_GAIN = number(1, " M", plus=True, like=1.2)
_RISE = number(1, " m", like=456.0)
_ELEVATION = replace(ARCMIN, example="123.4'")


@dataclass(frozen=True)
class _Ray:
    """Light and radar waves are bent by different amounts, so each has its own horizon."""

    factor: float
    table: str
    height_symbol: str
    height_meaning: str
    horizon_meaning: str


_LIGHT = _Ray(SEA_HORIZON_FACTOR, "11", "Voka", "height of the eye", "distance of the eye's horizon")
_RADAR = _Ray(RADAR_HORIZON_FACTOR, "15", "Van", "height of the aerial", "distance of the aerial's horizon")


def horizon_nm(height_m: OneOrMany, factor: float = SEA_HORIZON_FACTOR) -> OneOrMany:
    """d = 2.081 √h. Nautičke tablice, table 11; with the radar's factor, table 15."""
    return plain(factor * np.sqrt(height_m))


def hidden_height_m(distance_nm: OneOrMany, eye_m: OneOrMany, factor: float = SEA_HORIZON_FACTOR) -> OneOrMany:
    """How much of an object at this distance is below the horizon: the formula of table 14, solved for the height."""
    root_of_height = distance_nm / factor - np.sqrt(eye_m)
    return plain(np.maximum(root_of_height, 0) ** 2)


def near_distance_nm(elevation_arcmin: Numbers, above_eye_m: Numbers) -> Numbers:
    """Nautičke tablice, table 12, which takes the sea for flat. Its formula says 1.86, but its entries use 1.856."""
    return ARCMIN_PER_METRE_AT_A_MILE * above_eye_m / elevation_arcmin


def far_distance_nm(elevation_arcmin: Numbers, above_eye_m: Numbers) -> Numbers:
    """Table 13: Δh = α′ d / 1.856 + (d / 2.081)², solved for d. Chapter 05 derives it."""
    angle_term = SEA_HORIZON_FACTOR**2 * elevation_arcmin / (2 * ARCMIN_PER_METRE_AT_A_MILE)
    height_term = SEA_HORIZON_FACTOR**2 * above_eye_m
    return plain(np.sqrt(angle_term**2 + height_term) - angle_term)


def rising_distance(
    eye_m: NumbersOrText, object_m: NumbersOrText, *, radar: bool = False, sheet: Worksheet | None = None
) -> Distance:
    """Where the top of an object comes over the horizon, for the eye or for a radar's aerial.

    Nautičke tablice, explanation of table 11.
    """
    sheet = sheet or Worksheet("Distance on rising")
    ray = _RADAR if radar else _LIGHT
    eye = sheet.given("eye", ray.height_symbol, eye_m, METRES, ray.height_meaning, _EYE_LIMITS_M)
    top = sheet.given("top", "Vob", object_m, METRES, "height of the object", _OBJECT_LIMITS_M)
    from_eye = _horizon_line(sheet, "d_eye", "d₁", eye, ray.horizon_meaning, ray)
    from_top = _horizon_line(sheet, "d_top", "d₂", top, "distance of the object's horizon", ray)
    distance = sheet.line("d", "d", from_eye + from_top, MILES, "distance of the object", "d₁ + d₂", result=True)
    return Distance(distance, worksheet=sheet)


def charted_light(eye_m: NumbersOrText, charted_nm: NumbersOrText, *, sheet: Worksheet | None = None) -> Distance:
    """A geographical range charted for an eye at 5 m, corrected for another height.

    Nautičke tablice, explanation of table 11.
    """
    sheet = sheet or Worksheet("The range of a light")
    shortest_range = horizon_nm(CHART_EYE_M)
    charted = sheet.given("charted", "ds", charted_nm, MILES, "range on the chart", (shortest_range, 100))
    eye = sheet.given("eye", "Voka", eye_m, METRES, "height of the eye", _EYE_LIMITS_M)
    from_eye = _horizon_line(sheet, "d_eye", "d₁", eye, _LIGHT.horizon_meaning, _LIGHT)
    from_chart = _horizon_line(sheet, "d_chart", "d₅", CHART_EYE_M, "distance of the horizon from 5 m", _LIGHT)
    gain = sheet.line("gain", "Δ", from_eye - from_chart, _GAIN, "distance gained by your height of eye", "d₁ − d₅")
    distance = sheet.line("d", "d", charted + gain, MILES, "distance at which the light rises", "ds + Δ", result=True)
    return Distance(distance, worksheet=sheet)


def by_vertical_angle(
    angle_arcmin: NumbersOrText,
    object_m: NumbersOrText,
    eye_m: NumbersOrText,
    index_arcmin: NumbersOrText = 0,
    *,
    beyond_horizon: bool = False,
    sheet: Worksheet | None = None,
) -> Distance:
    """From the sextant's angle between a summit and its waterline, or the sea horizon if the waterline is beyond it.

    Nautičke tablice, explanation of table 12; and chapter 05 for table 13.
    """
    sheet = sheet or Worksheet("Distance by vertical angle")
    top = sheet.given("top", "Vob", object_m, METRES, "height of the object", _OBJECT_LIMITS_M)
    eye = sheet.given("eye", "Voka", eye_m, METRES, "height of the eye", _EYE_LIMITS_M)
    rise = sheet.line("rise", "Δh", top - eye, _RISE, "height of the summit above the eye", "Vob − Voka")
    reading = sheet.given("angle", "αi", angle_arcmin, ARCMIN, "sextant reading", (0.1, 1200))
    index = sheet.given("ki", "ki", index_arcmin, CORRECTION, "index correction", (-60, 60))
    angle = reading + index
    if np.any(top <= eye) or np.any(angle <= 0):
        raise NautikaError("The object must be higher than the eye, and the corrected angle greater than zero.")
    if beyond_horizon:
        return Distance(_from_the_horizon(sheet, angle, eye, rise), worksheet=sheet)
    return Distance(_from_the_waterline(sheet, angle, eye, top, rise), worksheet=sheet)


def _horizon_line(sheet: Worksheet, key: str, symbol: str, height: Numbers, meaning: str, ray: _Ray) -> Numbers:
    distance = horizon_nm(height, ray.factor)
    source = f"{ray.factor} √h, or table {ray.table}"
    return sheet.line(key, symbol, distance, _HUNDREDTHS, meaning, source, entry=Entry(ray.table, (height,)))


def _from_the_horizon(sheet: Worksheet, angle: Numbers, eye: Numbers, rise: Numbers) -> Numbers:
    dip = -dip_arcmin(eye)
    dip = sheet.line("dep", "dep", dip, CORRECTION, "dip of the sea horizon", "table 31", entry=Entry("31", (eye,)))
    elevation = _elevation_line(sheet, angle + dip)
    distance = far_distance_nm(elevation, rise)
    entry = Entry("13", (elevation, rise))
    return sheet.line("d", "d", distance, _HUNDREDTHS, "distance of the summit", "table 13", result=True, entry=entry)


def _from_the_waterline(sheet: Worksheet, angle: Numbers, eye: Numbers, top: Numbers, rise: Numbers) -> Numbers:
    # The dip of a shore depends on its distance, so a rough distance comes first.
    rough = near_distance_nm(angle, top)
    rough = sheet.line("rough", "d ≈", rough, _NEAR_MILES, "rough distance, for the dip", "1.856 Vob / (αi + ki)")
    dip = -shore_dip_arcmin(eye, np.maximum(rough, 0.01))
    nearest_in_table = Entry("39", (np.clip(rough, 0.2, 10), np.clip(eye, 2, 30)))
    dip = sheet.line("dep", "dep", dip, CORRECTION, "dip of the shore", "table 39", entry=nearest_in_table)

    elevation = _elevation_line(sheet, angle + dip)
    if np.any(elevation <= 0):
        raise NautikaError(
            "That summit is below the horizontal, so table 12 does not apply. Is its foot beyond the horizon?"
        )
    distance = near_distance_nm(elevation, rise)
    formula = "1.856 Δh / α′, or table 12"
    return sheet.line("d", "d", distance, _NEAR_HUNDREDTHS, "distance of the summit", formula, result=True)


def _elevation_line(sheet: Worksheet, elevation: Numbers) -> Numbers:
    meaning = "angle of the summit above the horizontal"
    return sheet.line("alpha", "α′", elevation, _ELEVATION, meaning, "αi + ki + dep")

"""What the curve of the sea hides: the horizon, the range of lights and radar, and distance by vertical angle."""

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.units import ARCMIN, CORRECTION, METRES, MILES, number
from nautika_lib.terrestrial.dip import ARCMIN_PER_METRE_AT_A_MILE, dip_arcmin, shore_dip_arcmin
from nautika_lib.terrestrial.measures import Distance
from nautika_lib.worksheet import Entry, Worksheet

SEA_HORIZON_FACTOR = 2.081
RADAR_HORIZON_FACTOR = 2.23
CHART_EYE_M = 5.0
"""The height of eye for which the book's charts give the range of a light."""
_HUNDREDTHS = number(2, " M")
_EYE, _OBJECT = (0, 500), (0, 9000)


def horizon_nm(height_m: Numbers, factor: float = SEA_HORIZON_FACTOR) -> Numbers:
    return plain(factor * np.sqrt(height_m))


def hidden_height_m(distance_nm: Numbers, eye_m: Numbers, factor: float = SEA_HORIZON_FACTOR) -> Numbers:
    """How much of an object at this distance is below the horizon."""
    return plain(np.maximum(distance_nm / factor - np.sqrt(eye_m), 0) ** 2)


def near_distance_nm(elevation_arcmin: Numbers, above_eye_m: Numbers) -> Numbers:
    """Table 12, which takes the sea for flat. The book's formula says 1.86, but its entries use 1.856."""
    return ARCMIN_PER_METRE_AT_A_MILE * above_eye_m / elevation_arcmin


def far_distance_nm(elevation_arcmin: Numbers, above_eye_m: Numbers) -> Numbers:
    """Table 13: the root of Δh = α d / 1.856 + (d / 2.081)²."""
    half = SEA_HORIZON_FACTOR**2 * elevation_arcmin / (2 * ARCMIN_PER_METRE_AT_A_MILE)
    return plain(np.sqrt(half**2 + SEA_HORIZON_FACTOR**2 * above_eye_m) - half)


def _horizon_line(sheet: Worksheet, key: str, symbol: str, height: Numbers, whose: str, radar: bool = False) -> Numbers:
    factor, table = (RADAR_HORIZON_FACTOR, "15") if radar else (SEA_HORIZON_FACTOR, "11")
    entry, source = Entry(table, (height,)), f"{factor} √h, or table {table}"
    return sheet.line(key, symbol, horizon_nm(height, factor), _HUNDREDTHS, f"horizon of {whose}", source, entry=entry)


def rising_distance(
    eye_m: Numbers, object_m: Numbers, *, radar: bool = False, sheet: Worksheet | None = None
) -> Distance:
    """Where the top of an object comes over the horizon, for the eye or for a radar's aerial."""
    sheet, seer = sheet or Worksheet("Distance on rising"), "the aerial" if radar else "the eye"
    eye = sheet.given("eye", "Van" if radar else "Voka", eye_m, METRES, f"height of {seer}", _EYE)
    top = sheet.given("top", "Vob", object_m, METRES, "height of the object", _OBJECT)
    total = _horizon_line(sheet, "d_eye", "d₁", eye, seer, radar) + _horizon_line(
        sheet, "d_top", "d₂", top, "the object", radar
    )
    return Distance(sheet.line("d", "d", total, MILES, "distance", "d₁ + d₂", result=True), worksheet=sheet)


def charted_light(eye_m: Numbers, charted_nm: Numbers, *, sheet: Worksheet | None = None) -> Distance:
    """A geographical range charted for an eye at 5 m, corrected for another height."""
    sheet = sheet or Worksheet("The range of a light")
    charted = sheet.given("charted", "ds", charted_nm, MILES, "range on the chart", (horizon_nm(CHART_EYE_M), 100))
    eye = _horizon_line(
        sheet, "d_eye", "d₁", sheet.given("eye", "Voka", eye_m, METRES, "height of the eye", _EYE), "the eye"
    )
    gain = eye - _horizon_line(sheet, "d_chart", "d₅", CHART_EYE_M, "the chart's 5 m")
    gain = sheet.line("gain", "Δ", gain, number(1, " M", plus=True), "what your height gains", "d₁ − d₅")
    return Distance(
        sheet.line("d", "d", charted + gain, MILES, "distance on rising", "ds + Δ", result=True), worksheet=sheet
    )


def by_vertical_angle(
    angle_arcmin: Numbers,
    object_m: Numbers,
    eye_m: Numbers,
    index_arcmin: Numbers = 0,
    *,
    beyond_horizon: bool = False,
    sheet: Worksheet | None = None,
) -> Distance:
    """From the sextant's angle between a summit and its waterline, or the sea horizon if the waterline is beyond it."""
    sheet = sheet or Worksheet("Distance by vertical angle")
    top = sheet.given("top", "Vob", object_m, METRES, "height of the object", _OBJECT)
    eye = sheet.given("eye", "Voka", eye_m, METRES, "height of the eye", _EYE)
    rise = sheet.line("rise", "Δh", top - eye, METRES, "the summit above the eye", "Vob − Voka")
    angle = sheet.given("angle", "αi", angle_arcmin, ARCMIN, "sextant reading", (0.1, 1200))
    angle = angle + sheet.given("ki", "ki", index_arcmin, CORRECTION, "index correction", (-60, 60))
    if np.any(rise <= 0) or np.any(angle <= 0):
        raise NautikaError("The object must be higher than the eye, and the corrected angle greater than zero.")
    if beyond_horizon:
        dip = sheet.line(
            "dep", "dep", -dip_arcmin(eye), CORRECTION, "dip of the sea horizon", "table 31", entry=Entry("31", (eye,))
        )
    else:
        rough = sheet.line(
            "rough", "d ≈", near_distance_nm(angle, top), MILES, "distance, roughly", "1.856 Vob / (αi + ki)"
        )
        entry = Entry("39", (np.clip(rough, 0.2, 10), np.clip(eye, 2, 30)))
        dip = sheet.line(
            "dep",
            "dep",
            -shore_dip_arcmin(eye, np.maximum(rough, 0.01)),
            CORRECTION,
            "dip of the shore",
            "table 39",
            entry=entry,
        )
    angle = sheet.line("alpha", "α′", angle + dip, ARCMIN, "the summit above the horizontal", "αi + ki + dep")
    if beyond_horizon:
        distance, source = far_distance_nm(angle, rise), "table 13"
    elif np.all(angle > 0):
        distance, source = near_distance_nm(angle, rise), "1.856 Δh / α′, or table 12"
    else:
        raise NautikaError(
            "That summit is below the horizontal, so table 12 does not apply. Is its foot beyond the horizon?"
        )
    return Distance(
        sheet.line(
            "d",
            "d",
            distance,
            _HUNDREDTHS,
            "distance",
            source,
            result=True,
            entry=(Entry("13", (angle, rise)),) * beyond_horizon,
        ),
        worksheet=sheet,
    )

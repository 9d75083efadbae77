"""Latitude without a triangle: from a body on the meridian, and from Polaris."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.almanac.book import aries_lines
from nautika_lib.almanac.polaris import polaris_year
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_longitude
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, LATITUDE
from nautika_lib.worksheet import Entry, Worked, Worksheet

_BEARINGS = spellings({"N": "north,sjever", "S": "south,jug"})
POLARIS_HIGHEST = 72


@dataclass(frozen=True, repr=False)
class Latitude(Worked):
    lat: Numbers


def meridian_latitude(
    altitude: Numbers, dec: Numbers, bearing: str, *, lower: bool = False, sheet: Worksheet | None = None
) -> Latitude:
    """From the true altitude of a body that bears "N" or "S". With `lower`, it is passing under the pole."""
    sheet = sheet or Worksheet(f"Latitude by {'lower' if lower else 'upper'} meridian passage")
    toward = 1 if choose(bearing, _BEARINGS, "bearing on the meridian") == "N" else -1
    if "Vp" not in sheet:
        altitude = sheet.given("Vp", "Vp", altitude, ANGLE, "true altitude", (-2, 90))
    if "dec" not in sheet:
        dec = sheet.given("dec", "δ", dec, LATITUDE, "declination", (-90, 90))
    if lower:
        if np.any(toward * dec <= 0):
            raise NautikaError("A body under the pole bears north if its declination is north, and south if south.")
        polar = sheet.line("p", "p", 90 - abs(dec), ANGLE, "polar distance", "90° − |δ|")
        lat, rule = toward * (altitude + polar), "Vp + p, named as δ"
    else:
        zenith = sheet.line(
            "z", "z", -toward * (90 - altitude), LATITUDE, "zenith distance", "90° − Vp, named opposite to the bearing"
        )
        lat, rule = dec + zenith, "δ + z"
    if np.any(np.abs(lat) > 90):
        raise NautikaError(
            "That comes to a latitude over 90°. Check the bearing, and whether the passage was upper or lower."
        )
    return Latitude(sheet.line("lat_found", "φ", lat, LATITUDE, "latitude", rule, result=True), worksheet=sheet)


@dataclass(frozen=True, repr=False)
class ByPolaris(Worked):
    lat: float
    azimuth: float


def polaris_latitude(
    altitude: float | str, time: Moments, lon: float | str, *, sheet: Worksheet | None = None
) -> ByPolaris:
    """From the true altitude of Polaris, by the almanac's three corrections. The longitude need only be rough."""
    sheet, moment = sheet or Worksheet("Latitude by Polaris"), to_second(as_ut1(time))
    vp = altitude if "Vp" in sheet else sheet.given("Vp", "Vp", altitude, ANGLE, "true altitude", (0, POLARIS_HIGHEST))
    _, aries = aries_lines(sheet, moment, as_longitude(lon))
    star, table = polaris_year(moment.year), f"Polaris {moment.year}"
    first = sheet.line(
        "kor1",
        "kor₁",
        star.first_arcmin(aries),
        CORRECTION,
        "for sγ",
        "−p cos s",
        entry=Entry(f"{table} kor1", (aries,)),
    )
    lat = vp + first / 60
    row = float(np.clip(lat, 0, POLARIS_HIGHEST))
    second = sheet.line(
        "kor2",
        "kor₂",
        star.second_arcmin(lat, aries),
        CORRECTION,
        "for the latitude",
        "(p sin s)² tan φ / 6876",
        entry=Entry(f"{table} kor2", (aries, row)),
    )
    third = sheet.line(
        "kor3",
        "kor₃",
        star.third_arcmin(moment.month, aries),
        CORRECTION,
        "for the month",
        "the star's yearly wander",
        entry=Entry(f"{table} kor3", (aries, moment.month)),
    )
    lat = sheet.line(
        "lat_found", "φ", lat + (second + third) / 60, LATITUDE, "latitude", "Vp and the three corrections", result=True
    )
    azimuth = sheet.line(
        "omega",
        "ωp",
        star.azimuth(row, aries),
        AZIMUTH,
        "its true bearing",
        "azimuth table",
        entry=Entry(f"{table} azimuth", (aries, row)),
    )
    return ByPolaris(lat, azimuth, worksheet=sheet)

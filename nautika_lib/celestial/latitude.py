"""Latitude without a triangle: from a body on the meridian, and from Polaris."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.almanac.book import aries_lines
from nautika_lib.almanac.polaris import polaris_year
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_longitude
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers, NumbersOrText, as_numbers
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, LATITUDE
from nautika_lib.worksheet import Entry, Worked, Worksheet

_BEARINGS = spellings({"N": "north,sjever", "S": "south,jug"})
POLARIS_HIGHEST = 72


@dataclass(frozen=True, repr=False)
class Latitude(Worked):
    lat: Numbers


def meridian_latitude(
    altitude: NumbersOrText, dec: NumbersOrText, bearing: str, *, lower: bool = False, sheet: Worksheet | None = None
) -> Latitude:
    """From the true altitude of a body that bears "N" or "S". With `lower`, it is passing under the pole.

    Chapter 15 derives φ = δ + z for the upper passage, and φ = Vp + p for the lower.
    """
    if sheet is None:
        sheet = Worksheet("Latitude by lower meridian passage" if lower else "Latitude by upper meridian passage")
    bears_north = choose(bearing, _BEARINGS, "bearing on the meridian") == "N"
    toward = 1 if bears_north else -1
    vp = true_altitude_line(sheet, altitude, (-2, 90))
    if "dec" in sheet:
        delta = as_numbers(dec, "declination", LATITUDE.read)
    else:
        delta = sheet.given("dec", "δ", dec, LATITUDE, "declination", (-90, 90))

    if lower:
        if np.any(toward * delta <= 0):
            raise NautikaError("A body under the pole bears north if its declination is north, and south if south.")
        polar = sheet.line("p", "p", 90 - np.abs(delta), ANGLE, "polar distance", "90° − |δ|")
        lat = toward * (vp + polar)
        rule = "Vp + p, named as δ"
    else:
        zenith = -toward * (90 - vp)
        altitude_used = "Vm" if "Vm" in sheet else "Vp"
        source = f"90° − {altitude_used}, named opposite to the bearing"
        zenith = sheet.line("z", "z", zenith, LATITUDE, "zenith distance", source)
        lat = delta + zenith
        rule = "δ + z"

    if np.any(np.abs(lat) > 90):
        raise NautikaError(
            "That comes to a latitude over 90°. Check the bearing, and whether the passage was upper or lower."
        )
    lat = sheet.line("lat_found", "φ", lat, LATITUDE, "latitude", rule, result=True)
    return Latitude(lat, worksheet=sheet)


def check_single(*values: object) -> None:
    """For a procedure that works one case at a time."""
    if any(np.ndim(np.asarray(value, dtype=object)) for value in values):
        raise NautikaError("Give one value for each argument, and not a list. This method works one case at a time.")


def true_altitude_line(sheet: Worksheet, altitude: NumbersOrText, limits: tuple[float, float]) -> Numbers:
    """It gets a line of its own, unless it has just been worked out on this sheet."""
    if "Vp" in sheet:
        return as_numbers(altitude, "true altitude", ANGLE.read)
    return sheet.given("Vp", "Vp", altitude, ANGLE, "true altitude", limits)


@dataclass(frozen=True, repr=False)
class ByPolaris(Worked):
    lat: float
    azimuth: float


def polaris_latitude(
    altitude: float | str, time: Moments, lon: float | str, *, sheet: Worksheet | None = None
) -> ByPolaris:
    """From the true altitude of Polaris, by the almanac's three corrections. The longitude need only be rough.

    The corrections are those of Nautički godišnjak 2022, and chapter 15 derives them.
    """
    sheet = sheet or Worksheet("Latitude by Polaris")
    moment = to_second(as_ut1(time))
    vp = true_altitude_line(sheet, altitude, (0, POLARIS_HIGHEST))
    _, aries = aries_lines(sheet, moment, as_longitude(lon))
    assert aries is not None
    star = polaris_year(moment.year)
    table = f"Polaris {moment.year}"

    first = star.first_arcmin(aries)
    entry = Entry(f"{table} kor1", (aries,))
    first = sheet.line("kor1", "kor₁", first, CORRECTION, "correction for sγ", "−p cos s", entry=entry)
    rough_lat = vp + first / 60
    tabulated_lat = float(np.clip(rough_lat, 0, POLARIS_HIGHEST))

    second = star.second_arcmin(rough_lat, aries)
    entry = Entry(f"{table} kor2", (aries, tabulated_lat))
    rule = "(p sin s)² tan φ / 6876"
    second = sheet.line("kor2", "kor₂", second, CORRECTION, "correction for the latitude", rule, entry=entry)

    third = star.third_arcmin(moment.month, aries)
    entry = Entry(f"{table} kor3", (aries, moment.month))
    rule = "the star's small yearly movement"
    third = sheet.line("kor3", "kor₃", third, CORRECTION, "correction for the month", rule, entry=entry)

    lat = rough_lat + (second + third) / 60
    latitude = sheet.line("lat_found", "φ", lat, LATITUDE, "latitude", "Vp and the three corrections", result=True)

    azimuth = star.azimuth(tabulated_lat, aries)
    entry = Entry(f"{table} azimuth", (aries, tabulated_lat))
    bearing = sheet.line("omega", "ωp", azimuth, AZIMUTH, "true bearing of Polaris", "azimuth table", entry=entry)
    return ByPolaris(latitude, bearing, worksheet=sheet)

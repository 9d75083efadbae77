"""Sailing on one course: the course triangle, the traverse, and mid-latitude and Mercator sailing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers, NumbersOrText
from nautika_lib.notation.units import AZIMUTH, DLAT, DLON, LATITUDE, LONGITUDE, MILES, degrees, number, worded
from nautika_lib.spherical import arctan2, cos, sin, tan
from nautika_lib.terrestrial.ellipsoid import BESSEL, Ellipsoid, degrees_and_minutes, ellipsoid_named
from nautika_lib.terrestrial.measures import LONGEST_NM, SUBSCRIPTS, Place, differences, is_pair, position_lines
from nautika_lib.worksheet import Entry, Worked, Worksheet

DEPARTURE = worded(number(1, " M", plus=True), "E", "W")
PASSAGE_MILES = number(1, " M", like=1234.5)
_PARTS = replace(DLAT, example="+1234.5'")
_PARTS_MEANINGS = {1: "meridional parts of φ₁, + north", 2: "meridional parts of φ₂, + north"}

_HIGHEST_LATITUDE = 89.99
_NO_NORTHING_ARCMIN = 1e-6
_NO_COSINE = 1e-9
_NEARLY_EAST_OR_WEST = 85.0
"""The angle from the meridian beyond which the middle latitude is the better way to find the distance."""
_NOTE_ON_FLATTENING = (
    "Note: this course is nearly east or west. The meridional parts allow for the flattening of the Earth, and "
    "sailing along a parallel does not. So D can be up to 0.7 % longer than the same passage due east or west."
)


class _Method(Enum):
    MERCATOR = "mercator"
    MID_LATITUDE = "mid-latitude"


_METHOD_SPELLINGS = spellings({"mercator": "", "mid-latitude": "middle latitude"})
_ARRIVAL_TITLES = {
    _Method.MERCATOR: "The position of arrival, by Mercator sailing",
    _Method.MID_LATITUDE: "The position of arrival, by mid-latitude sailing",
}
_COURSE_TITLES = {
    _Method.MERCATOR: "Course and distance, by Mercator sailing",
    _Method.MID_LATITUDE: "Course and distance, by mid-latitude sailing",
}


@dataclass(frozen=True, repr=False)
class RhumbLine(Worked):
    distance_nm: Numbers
    course: Numbers


@dataclass(frozen=True, repr=False)
class Landfall(Worked):
    lat: Numbers
    lon: Numbers


def check_off_the_poles(*lats: Numbers) -> None:
    for lat in lats:
        if np.any(np.abs(lat) > _HIGHEST_LATITUDE):
            raise NautikaError("That reaches a pole, where every way is south or north and a course has no meaning.")


def course_triangle(
    sheet: Worksheet, course: NumbersOrText, distance_nm: NumbersOrText
) -> tuple[Numbers, Numbers, Numbers]:
    """The course as read, and the miles made to the north and to the east. Nautičke tablice, table 3."""
    steered = sheet.given("K", "K", course, AZIMUTH, "course", (0, 360))
    distance = sheet.given("D", "D", distance_nm, MILES, "distance", (0, LONGEST_NM))
    north = distance * cos(steered)
    north = sheet.line("dlat", "Δφ", north, DLAT, "difference of latitude, + north", "D cos K, or table 3")
    east = distance * sin(steered)
    east = sheet.line("R", "R", east, DEPARTURE, "departure, + east", "D sin K, or table 3")
    return steered, north, east


def course_in_quadrant(acute: Numbers, north: Numbers, east: Numbers) -> Numbers:
    """The course that is `acute` degrees from the meridian, on the side that the two signs point to. Chapter 02."""
    from_north = np.where(north < 0, 180 - acute, acute)
    clockwise = np.where(east < 0, -from_north, from_north)
    return wrap_360(clockwise)


def sail(
    start: Place,
    course: NumbersOrText,
    distance_nm: NumbersOrText,
    method: str = "mercator",
    *,
    ellipsoid: str = "Bessel",
    sheet: Worksheet | None = None,
) -> Landfall:
    """Where a course and a distance lead. Chapter 02 derives mid-latitude sailing, and chapter 03 Mercator sailing."""
    chosen = _method_named(method)
    earth = ellipsoid_named(ellipsoid)
    sheet = sheet or Worksheet(_ARRIVAL_TITLES[chosen])
    lat1, lon1 = position_lines(sheet, start, 1)
    steered, north, east = course_triangle(sheet, course, distance_nm)
    lat2 = _arrival_latitude(sheet, lat1, north)

    along_a_parallel = np.abs(north) < _NO_NORTHING_ARCMIN
    if chosen is _Method.MID_LATITUDE or np.all(along_a_parallel):
        middle = _middle_latitude(sheet, lat1, lat2)
        lon2 = _arrival_longitude(sheet, lon1, east / cos(middle), "R / cos φs, or table 4")
    else:
        dparts = meridional_lines(sheet, lat1, lat2, earth)
        # Among many passages at once, some may still be along a parallel.
        dlon = np.where(along_a_parallel, east / cos(lat2), dparts * tan(steered))
        lon2 = _arrival_longitude(sheet, lon1, dlon, "ΔφM tan K")
    return Landfall(lat2, lon2, worksheet=sheet)


def traverse(start: Place, legs: Sequence[Sequence[float | str]], *, sheet: Worksheet | None = None) -> Landfall:
    """Several legs, each a course and a distance, added up and then turned into longitude once. Chapter 02."""
    if not _are_legs(legs):
        raise NautikaError("Give the legs as courses with their distances, like [(135, 12.5), (220, 8)].")
    sheet = sheet or Worksheet("Traverse")
    lat1, lon1 = position_lines(sheet, start, 1)
    northings = []
    departures = []
    for count, (course, distance) in enumerate(legs, start=1):
        leg = sheet.part(f"Leg {count}", str(count))
        _, north, east = course_triangle(leg, course, distance)
        northings.append(north)
        departures.append(east)

    sheet = sheet.part("All together")
    meaning = "difference of latitude for all the legs, + north"
    north = sheet.line("dlat", "ΣΔφ", sum(northings), DLAT, meaning, "the sum", result=True)
    meaning = "departure for all the legs, + east"
    east = sheet.line("R", "ΣR", sum(departures), DEPARTURE, meaning, "the sum", result=True)
    lat2 = _arrival_latitude(sheet, lat1, north)
    middle = _middle_latitude(sheet, lat1, lat2)
    lon2 = _arrival_longitude(sheet, lon1, east / cos(middle), "ΣR / cos φs")
    return Landfall(lat2, lon2, worksheet=sheet)


def rhumb_line(
    start: Place, end: Place, method: str = "mercator", *, ellipsoid: str = "Bessel", sheet: Worksheet | None = None
) -> RhumbLine:
    """The one course that leads from `start` to `end`, and its length, with a minute of latitude taken as a mile.

    Chapter 02 derives mid-latitude sailing, and chapter 03 Mercator sailing.
    """
    chosen = _method_named(method)
    earth = ellipsoid_named(ellipsoid)
    sheet = sheet or Worksheet(_COURSE_TITLES[chosen])
    apart = differences(start, end, sheet=sheet)
    lat1, _ = apart.start
    lat2, _ = apart.end
    check_off_the_poles(lat1, lat2)

    along_a_parallel = np.abs(apart.dlat_arcmin) < _NO_NORTHING_ARCMIN
    if chosen is _Method.MID_LATITUDE or np.all(along_a_parallel):
        return _by_middle_latitude(sheet, lat1, lat2, apart.dlat_arcmin, apart.dlon_arcmin)
    return _by_mercator(sheet, lat1, lat2, apart.dlat_arcmin, apart.dlon_arcmin, earth)


def meridional_lines(sheet: Worksheet, first: Numbers, second: Numbers, earth: Ellipsoid) -> Numbers:
    """Write the meridional parts of two latitudes, and return their difference ΔφM."""
    parts1 = _parts_line(sheet, 1, first, earth)
    parts2 = _parts_line(sheet, 2, second, earth)
    return sheet.line("dparts", "ΔφM", parts2 - parts1, DLAT, "difference of meridional parts, + north", "φM₂ − φM₁")


def _method_named(name: str) -> _Method:
    return _Method(choose(name, _METHOD_SPELLINGS, "method"))


def _are_legs(legs: Sequence[Sequence[float | str]]) -> bool:
    if not hasattr(legs, "__len__") or len(legs) == 0:
        return False
    return all(is_pair(leg) and np.asarray(leg, dtype=object).ndim == 1 for leg in legs)


def _by_middle_latitude(sheet: Worksheet, lat1: Numbers, lat2: Numbers, dlat: Numbers, dlon: Numbers) -> RhumbLine:
    middle = _middle_latitude(sheet, lat1, lat2)
    east = sheet.line("R", "R", dlon * cos(middle), DEPARTURE, "departure, + east", "Δλ cos φs, or table 4")
    _, course = _course_lines(sheet, dlat, east, "R / Δφ")
    distance = sheet.line("D", "D", np.hypot(dlat, east), MILES, "distance", "√(Δφ² + R²)", result=True)
    return RhumbLine(distance, course, worksheet=sheet)


def _by_mercator(
    sheet: Worksheet, lat1: Numbers, lat2: Numbers, dlat: Numbers, dlon: Numbers, earth: Ellipsoid
) -> RhumbLine:
    dparts = meridional_lines(sheet, lat1, lat2, earth)
    acute, course = _course_lines(sheet, dparts, dlon, "Δλ / ΔφM")

    # Due east or west the cosine is zero, and the distance is measured along the parallel.
    cosine = np.abs(cos(acute))
    across_parallels = np.abs(dlat) / np.maximum(cosine, _NO_COSINE)
    along_the_parallel = np.abs(dlon) * cos(lat1)
    distance = np.where(cosine < _NO_COSINE, along_the_parallel, across_parallels)
    distance = sheet.line("D", "D", distance, PASSAGE_MILES, "distance", "Δφ / cos K′", result=True)

    if earth.flattening and np.any(acute > _NEARLY_EAST_OR_WEST):
        departure = dlon * cos((lat1 + lat2) / 2)
        to_compare = np.hypot(dlat, departure)
        note = sheet.part(_NOTE_ON_FLATTENING)
        note.line("D_middle", "D", to_compare, PASSAGE_MILES, "distance by middle latitude", "√(Δφ² + (Δλ cos φs)²)")
    return RhumbLine(distance, course, worksheet=sheet)


def _arrival_latitude(sheet: Worksheet, lat1: Numbers, dlat: Numbers) -> Numbers:
    lat2 = lat1 + dlat / 60
    check_off_the_poles(lat1, lat2)
    return sheet.line("lat2", "φ₂", lat2, LATITUDE, "latitude of arrival", "φ₁ + Δφ", result=True)


def _arrival_longitude(sheet: Worksheet, lon1: Numbers, dlon: Numbers, source: str) -> Numbers:
    dlon = sheet.line("dlon", "Δλ", dlon, DLON, "difference of longitude, + east", source)
    lon2 = wrap_180(lon1 + dlon / 60)
    return sheet.line("lon2", "λ₂", lon2, LONGITUDE, "longitude of arrival", "λ₁ + Δλ", result=True)


def _middle_latitude(sheet: Worksheet, lat1: Numbers, lat2: Numbers) -> Numbers:
    return sheet.line("lat_mid", "φs", (lat1 + lat2) / 2, LATITUDE, "middle latitude", "(φ₁ + φ₂) / 2")


def _parts_line(sheet: Worksheet, index: int, lat: Numbers, earth: Ellipsoid) -> Numbers:
    key = f"parts{index}"
    symbol = f"φM{SUBSCRIPTS[index]}"
    meaning = _PARTS_MEANINGS[index]
    parts = earth.meridional_parts(lat)
    if earth is BESSEL:
        return sheet.line(key, symbol, parts, _PARTS, meaning, "table 5", entry=Entry("5", degrees_and_minutes(lat)))
    return sheet.line(key, symbol, parts, _PARTS, meaning, "formula")


def _course_lines(sheet: Worksheet, north: Numbers, east: Numbers, ratio: str) -> tuple[Numbers, Numbers]:
    """Write the angle from the meridian, and the course."""
    acute = arctan2(np.abs(east), np.abs(north))
    formula = f"tan K′ = {ratio}, without signs"
    acute = sheet.line("K_acute", "K′", acute, degrees(2), "angle from the meridian", formula)
    course = course_in_quadrant(acute, north, east)
    rule = "NE: K′; SE: 180° − K′; SW: 180° + K′; NW: 360° − K′"
    course = sheet.line("K", "K", course, AZIMUTH, "course", rule, result=True)
    return acute, course

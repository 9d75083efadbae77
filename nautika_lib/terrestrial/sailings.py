"""Sailing on one course: the course triangle, the traverse, and mid-latitude and Mercator sailing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import AZIMUTH, DLAT, DLON, LATITUDE, LONGITUDE, MILES, degrees, number, worded
from nautika_lib.spherical import arctan2, cos, sin, tan
from nautika_lib.terrestrial.ellipsoid import Ellipsoid, degrees_and_minutes, ellipsoid_named
from nautika_lib.terrestrial.measures import LONGEST_NM, Place, differences, position_lines
from nautika_lib.worksheet import Entry, Worked, Worksheet

DEPARTURE = worded(number(1, " M", plus=True), "E", "W")
_METHODS = spellings({"mercator": "", "mid-latitude": "middle latitude"})
_HIGHEST_LATITUDE = 89.99
_NO_NORTHING = 1e-6


@dataclass(frozen=True, repr=False)
class RhumbLine(Worked):
    distance_nm: Numbers
    course: Numbers


@dataclass(frozen=True, repr=False)
class Landfall(Worked):
    lat: Numbers
    lon: Numbers


def check_off_the_poles(*lats: Numbers) -> None:
    if any(np.any(np.abs(lat) > _HIGHEST_LATITUDE) for lat in lats):
        raise NautikaError("That reaches a pole, where every way is south or north and a course has no meaning.")


def course_triangle(sheet: Worksheet, course: Numbers, distance_nm: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """The course as read, and the miles made to the north and to the east."""
    course = sheet.given("K", "K", course, AZIMUTH, "course", (0, 360))
    distance = sheet.given("D", "D", distance_nm, MILES, "distance", (0, LONGEST_NM))
    north = sheet.line(
        "dlat", "Δφ", distance * cos(course), DLAT, "difference of latitude, + north", "D cos K, or table 3"
    )
    return (
        course,
        north,
        sheet.line("R", "R", distance * sin(course), DEPARTURE, "departure, + east", "D sin K, or table 3"),
    )


def sail(
    start: Place,
    course: Numbers,
    distance_nm: Numbers,
    method: str = "mercator",
    *,
    ellipsoid: str = "Bessel",
    sheet: Worksheet | None = None,
) -> Landfall:
    """Where a course and a distance lead."""
    method, earth = choose(method, _METHODS, "method"), ellipsoid_named(ellipsoid)
    sheet = sheet or Worksheet(f"The position of arrival, by {method.replace('mer', 'Mer')} sailing")
    start = position_lines(sheet, start, 1)
    course, north, east = course_triangle(sheet, course, distance_nm)
    lat = _arrival_latitude(sheet, start[0], north)
    if method == "mercator" and not np.all(along_parallel := np.abs(north) < _NO_NORTHING):
        dlon = np.where(along_parallel, east / cos(lat), meridional_lines(sheet, start[0], lat, earth) * tan(course))
        return _arrival_longitude(sheet, start[1], lat, dlon, "ΔφM tan K")
    return _arrival_longitude(
        sheet, start[1], lat, east / cos(_middle_line(sheet, start[0], lat)), "R / cos φs, or table 4"
    )


def traverse(start: Place, legs: Sequence[tuple[Numbers, Numbers]], *, sheet: Worksheet | None = None) -> Landfall:
    """Several legs, each a course and a distance, added up and then turned into longitude once."""
    if (
        isinstance(legs, str)
        or not len(legs)
        or any(np.ndim(np.asarray(leg, dtype=object)) != 1 or len(leg) != 2 for leg in legs)
    ):
        raise NautikaError("Give the legs as courses with their distances, like [(135, 12.5), (220, 8)].")
    sheet = sheet or Worksheet("Traverse")
    start = position_lines(sheet, start, 1)
    made = [course_triangle(sheet.part(f"Leg {number}", str(number)), *leg) for number, leg in enumerate(legs, start=1)]
    sheet = sheet.part("All together")
    north = sheet.line("dlat", "ΣΔφ", sum(leg[1] for leg in made), DLAT, "made to the north", "the sum", result=True)
    east = sheet.line("R", "ΣR", sum(leg[2] for leg in made), DEPARTURE, "made to the east", "the sum", result=True)
    lat = _arrival_latitude(sheet, start[0], north)
    return _arrival_longitude(sheet, start[1], lat, east / cos(_middle_line(sheet, start[0], lat)), "ΣR / cos φs")


def rhumb_line(
    start: Place, end: Place, method: str = "mercator", *, ellipsoid: str = "Bessel", sheet: Worksheet | None = None
) -> RhumbLine:
    """The one course that leads from `start` to `end`, and its length, with a minute of latitude taken as a mile."""
    method, earth = choose(method, _METHODS, "method"), ellipsoid_named(ellipsoid)
    sheet = sheet or Worksheet(f"Course and distance, by {method.replace('mer', 'Mer')} sailing")
    apart = differences(start, end, sheet=sheet)
    (lat1, _), (lat2, _), north, dlon = apart.start, apart.end, apart.dlat_arcmin, apart.dlon_arcmin
    check_off_the_poles(lat1, lat2)
    if method == "mercator" and not np.all(np.abs(north) < _NO_NORTHING):
        acute, course = _course_lines(sheet, meridional_lines(sheet, lat1, lat2, earth), dlon, "Δλ / ΔφM")
        distance = np.where(cos(acute) < 1e-9, np.abs(dlon) * cos(lat1), np.abs(north) / np.maximum(cos(acute), 1e-9))
        source = "Δφ / cos K′"
    else:
        east = dlon * cos(_middle_line(sheet, lat1, lat2))
        east = sheet.line("R", "R", east, DEPARTURE, "departure, + east", "Δλ cos φs, or table 4")
        (_, course), distance, source = (
            _course_lines(sheet, north, east, "R / Δφ"),
            np.hypot(north, east),
            "√(Δφ² + R²)",
        )
    return RhumbLine(sheet.line("D", "D", distance, MILES, "distance", source, result=True), course, worksheet=sheet)


def _arrival_latitude(sheet: Worksheet, lat: Numbers, north: Numbers) -> Numbers:
    check_off_the_poles(lat, lat + north / 60)
    return sheet.line("lat2", "φ₂", lat + north / 60, LATITUDE, "latitude of arrival", "φ₁ + Δφ", result=True)


def _arrival_longitude(sheet: Worksheet, lon: Numbers, lat: Numbers, dlon: Numbers, source: str) -> Landfall:
    dlon = sheet.line("dlon", "Δλ", dlon, DLON, "difference of longitude, + east", source)
    lon = sheet.line("lon2", "λ₂", wrap_180(lon + dlon / 60), LONGITUDE, "longitude of arrival", "λ₁ + Δλ", result=True)
    return Landfall(lat, lon, worksheet=sheet)


def _middle_line(sheet: Worksheet, first: Numbers, second: Numbers) -> Numbers:
    return sheet.line("lat_mid", "φs", (first + second) / 2, LATITUDE, "middle latitude", "(φ₁ + φ₂) / 2")


def meridional_lines(sheet: Worksheet, first: Numbers, second: Numbers, earth: Ellipsoid) -> Numbers:
    def parts(index: int, lat: Numbers) -> Numbers:
        tabulated = earth is ellipsoid_named("Bessel")
        entry = (Entry("5", degrees_and_minutes(lat)),) * tabulated
        source, symbol = "table 5" if tabulated else "formula", f"φM{'₁₂'[index - 1]}"
        return sheet.line(
            f"parts{index}", symbol, earth.meridional_parts(lat), DLAT, "meridional parts, + north", source, entry=entry
        )

    before, after = parts(1, first), parts(2, second)
    return sheet.line("dparts", "ΔφM", after - before, DLAT, "their difference", "φM₂ − φM₁")


def _course_lines(sheet: Worksheet, north: Numbers, east: Numbers, ratio: str) -> tuple[Numbers, Numbers]:
    acute = arctan2(np.abs(east), np.abs(north))
    acute = sheet.line(
        "K_acute", "K′", acute, degrees(2), "angle from the meridian", f"tan K′ = {ratio}, without signs"
    )
    course = wrap_360(np.where(north < 0, 180 - acute, acute) * np.where(east < 0, -1, 1))
    return acute, sheet.line(
        "K", "K", course, AZIMUTH, "course", "NE: K′; SE: 180° − K′; SW: 180° + K′; NW: 360° − K′", result=True
    )

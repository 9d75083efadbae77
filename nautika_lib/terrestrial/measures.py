"""Distance, speed and time, and the differences between two positions."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude, wrap_180
from nautika_lib.notation.numbers import Array, Numbers, NumbersOrText, round_to
from nautika_lib.notation.units import (
    DLAT,
    DLON,
    HOURS_AND_MINUTES,
    KNOTS,
    LATITUDE,
    LONGITUDE,
    MILES,
    TIME_OF_DAY,
    ZONE,
    number,
)
from nautika_lib.worksheet import Entry, Worked, Worksheet

METRES_PER_MILE = 1852.0
LONGEST_NM = 100_000
SUBSCRIPTS = {1: "₁", 2: "₂"}

_SECONDS_PER_HOUR = 3600
_SECONDS_PER_DAY = 86400
_ENDS = {1: "the start", 2: "arrival"}
_FROM_A_MARGIN = number(3, " M", like=0.211)
_THOUSANDTHS = number(3, " M", like=12.345)
_HOURS = number(2, " h", like=23.45)

Place: TypeAlias = Sequence[NumbersOrText] | Array
"""A latitude and a longitude, each in degrees or as text."""


def distance_run(speed_kn: Numbers, minutes: Numbers) -> Numbers:
    """D = b t / 60, in miles. Nautičke tablice, table 1."""
    return speed_kn * minutes / 60


def is_pair(candidate: object) -> bool:
    if isinstance(candidate, str) or not hasattr(candidate, "__len__"):
        return False
    try:
        return len(candidate) == 2
    except TypeError:
        # A NumPy array of one bare number has no length.
        return False


def position_lines(sheet: Worksheet, place: Place, index: int) -> tuple[Numbers, Numbers]:
    """Write the position of the start (1) or of arrival (2)."""
    if not is_pair(place):
        raise NautikaError(f"A position is a latitude and a longitude, like ('43 30.0 N', '16 26.0 E'), not {place!r}.")
    subscript = SUBSCRIPTS[index]
    end = _ENDS[index]
    lat = as_latitude(place[0])
    lat = sheet.line(f"lat{index}", f"φ{subscript}", lat, LATITUDE, f"latitude of {end}", "given")
    lon = as_longitude(place[1])
    lon = sheet.line(f"lon{index}", f"λ{subscript}", lon, LONGITUDE, f"longitude of {end}", "given")
    return lat, lon


@dataclass(frozen=True, repr=False)
class Differences(Worked):
    start: tuple[Numbers, Numbers]
    end: tuple[Numbers, Numbers]
    dlat_arcmin: Numbers
    dlon_arcmin: Numbers


def differences(start: Place, end: Place, *, sheet: Worksheet | None = None) -> Differences:
    """The end minus the start, in minutes of arc, with north and east as plus. Chapter 01."""
    sheet = sheet or Worksheet("From one position to another")
    lat1, lon1 = position_lines(sheet, start, 1)
    lat2, lon2 = position_lines(sheet, end, 2)

    dlat = 60 * (lat2 - lat1)
    dlat = sheet.line("dlat", "Δφ", dlat, DLAT, "difference of latitude, + north", "φ₂ − φ₁")
    dlon = 60 * wrap_180(lon2 - lon1)
    dlon = sheet.line("dlon", "Δλ", dlon, DLON, "difference of longitude, + east", "λ₂ − λ₁, the short way round")
    return Differences((lat1, lon1), (lat2, lon2), dlat, dlon, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Distance(Worked):
    distance_nm: Numbers


def run_by_table(speed_kn: NumbersOrText, minutes: NumbersOrText, *, sheet: Worksheet | None = None) -> Distance:
    """The entry for the whole numbers, and the margins for the tenths. Nautičke tablice, explanation of table 1."""
    sheet = sheet or Worksheet("Distance run, by table 1", rounded=True)
    speed = sheet.given("b", "b", speed_kn, KNOTS, "speed", (5, 48))
    time = sheet.given("t", "t", minutes, number(1, " min"), "time", (1, 60))
    whole_knots = np.floor(speed)
    whole_minutes = np.floor(time)

    printed = round_to(distance_run(whole_knots, whole_minutes), 0.1)
    meaning = "distance for the whole knots and minutes"
    entry = Entry("1", (whole_minutes, whole_knots))
    printed = sheet.line("entry", "D", printed, MILES, meaning, "table 1", entry=entry)

    side_margin = round_to(distance_run(0.1, whole_minutes), 0.001)
    for_knots = side_margin * 10 * (speed - whole_knots)
    meaning = "distance for the tenths of a knot"
    entry = Entry("1b", (whole_minutes,))
    for_knots = sheet.line("for_knots", "ΔD", for_knots, _FROM_A_MARGIN, meaning, "tenths × Δ 0.1 kn", entry=entry)

    bottom_margin = round_to(distance_run(whole_knots, 0.1), 0.001)
    for_time = bottom_margin * 10 * (time - whole_minutes)
    meaning = "distance for the tenths of a minute"
    entry = Entry("1c", (whole_knots,))
    for_time = sheet.line("for_minutes", "ΔD", for_time, _FROM_A_MARGIN, meaning, "tenths × Δ 0.1 min", entry=entry)

    total = printed + for_knots + for_time
    total = sheet.line("D", "D", total, _THOUSANDTHS, "distance run", "the sum", result=True)
    return Distance(total, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Arrival(Worked):
    days_later: Numbers
    seconds_of_day: Numbers


def arrival(
    departure: NumbersOrText,
    distance_nm: NumbersOrText,
    speed_kn: NumbersOrText,
    clocks_ahead_h: NumbersOrText = 0,
    *,
    sheet: Worksheet | None = None,
) -> Arrival:
    """The time of arrival, by a clock that is put forward `clocks_ahead_h` hours on the way. Chapter 01."""
    sheet = sheet or Worksheet("Time of arrival", rounded=True)
    distance = sheet.given("D", "D", distance_nm, MILES, "distance", (0, LONGEST_NM))
    speed = sheet.given("b", "b", speed_kn, KNOTS, "speed", (0.1, 100))
    hours = sheet.line("hours", "t", distance / speed, _HOURS, "time under way, in decimal hours", "D / b")
    under_way = _SECONDS_PER_HOUR * hours
    meaning = "time under way, in hours and minutes"
    under_way = sheet.line("t", "t", under_way, HOURS_AND_MINUTES, meaning, "the decimal part × 60")

    start = sheet.given("start", "t₁", departure, TIME_OF_DAY, "time of the start")
    shift = sheet.given("shift", "Δx", clocks_ahead_h, ZONE, "change of the clocks, + forward", (-24, 24))
    since_midnight = start + under_way + _SECONDS_PER_HOUR * shift
    days, end = divmod(since_midnight, _SECONDS_PER_DAY)
    end = sheet.line("ETA", "t₂", end, TIME_OF_DAY, "time of arrival", "t₁ + t + Δx, less whole days", result=True)
    days = sheet.line("days", "days", days, number(0), "days after the day of the start")
    return Arrival(days, end, worksheet=sheet)

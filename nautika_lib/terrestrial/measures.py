"""Distance, speed and time, and the differences between two positions."""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude, wrap_180
from nautika_lib.notation.numbers import Numbers, round_to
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

Place: TypeAlias = Any
"""A latitude and a longitude, each in degrees or as text."""


def distance_run(speed_kn: Numbers, minutes: Numbers) -> Numbers:
    return speed_kn * minutes / 60


def position_lines(sheet: Worksheet, place: Place, index: int) -> tuple[Numbers, Numbers]:
    """Write the position of departure (1) or of arrival (2)."""
    if isinstance(place, str) or not hasattr(place, "__len__") or len(place) != 2:
        raise NautikaError(f"A position is a latitude and a longitude, like ('43 30.0 N', '16 26.0 E'), not {place!r}.")
    low, which = "₁₂"[index - 1], ("departure", "arrival")[index - 1]
    lat = sheet.line(f"lat{index}", f"φ{low}", as_latitude(place[0]), LATITUDE, f"latitude of {which}", "given")
    return lat, sheet.line(
        f"lon{index}", f"λ{low}", as_longitude(place[1]), LONGITUDE, f"longitude of {which}", "given"
    )


@dataclass(frozen=True, repr=False)
class Differences(Worked):
    start: tuple[Numbers, Numbers]
    end: tuple[Numbers, Numbers]
    dlat_arcmin: Numbers
    dlon_arcmin: Numbers


def differences(start: Place, end: Place, *, sheet: Worksheet | None = None) -> Differences:
    sheet = sheet or Worksheet("From one position to another")
    first, second = position_lines(sheet, start, 1), position_lines(sheet, end, 2)
    dlat = sheet.line("dlat", "Δφ", 60 * (second[0] - first[0]), DLAT, "difference of latitude, + north", "φ₂ − φ₁")
    dlon = 60 * wrap_180(second[1] - first[1])
    dlon = sheet.line("dlon", "Δλ", dlon, DLON, "difference of longitude, + east", "λ₂ − λ₁, the short way round")
    return Differences(first, second, dlat, dlon, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Distance(Worked):
    distance_nm: Numbers


def run_by_table(speed_kn: Numbers, minutes: Numbers, *, sheet: Worksheet | None = None) -> Distance:
    """Table 1 as its explanation uses it: the entry for the whole numbers, and the margins for the tenths."""
    sheet = sheet or Worksheet("Distance run, by table 1", rounded=True)
    speed = sheet.given("b", "b", speed_kn, KNOTS, "speed", (5, 48))
    time = sheet.given("t", "t", minutes, number(1, " min"), "time", (1, 60))
    knots, whole, thousandths = np.floor(speed), np.floor(time), number(3, " M")
    total = round_to(distance_run(knots, whole), 0.1)
    total = sheet.line("entry", "D", total, MILES, "for the whole numbers", "table 1", entry=Entry("1", (whole, knots)))
    extra = round_to(distance_run(0.1, whole), 0.001) * 10 * (speed - knots)
    total += sheet.line(
        "for_knots",
        "ΔD",
        extra,
        thousandths,
        "for the tenths of a knot",
        "tenths × Δ 0.1 kn",
        entry=Entry("1b", (whole,)),
    )
    extra = round_to(distance_run(knots, 0.1), 0.001) * 10 * (time - whole)
    total += sheet.line(
        "for_minutes",
        "ΔD",
        extra,
        thousandths,
        "for the tenths of a minute",
        "tenths × Δ 0.1 min",
        entry=Entry("1c", (knots,)),
    )
    return Distance(sheet.line("D", "D", total, thousandths, "distance run", "the sum", result=True), worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Arrival(Worked):
    days_later: Numbers
    seconds_of_day: Numbers


def arrival(
    departure: Numbers,
    distance_nm: Numbers,
    speed_kn: Numbers,
    clocks_ahead_h: Numbers = 0,
    *,
    sheet: Worksheet | None = None,
) -> Arrival:
    """The time of arrival, by a clock that is put forward `clocks_ahead_h` hours on the way."""
    sheet = sheet or Worksheet("Time of arrival", rounded=True)
    distance = sheet.given("D", "D", distance_nm, MILES, "distance", (0, LONGEST_NM))
    speed = sheet.given("b", "b", speed_kn, KNOTS, "speed", (0.1, 100))
    hours = sheet.line("hours", "t", distance / speed, number(2, " h"), "time under way", "D / b")
    under_way = sheet.line(
        "t", "t", 3600 * hours, HOURS_AND_MINUTES, "the same in hours and minutes", "the fraction × 60"
    )
    start = sheet.given("start", "t₁", departure, TIME_OF_DAY, "time of departure")
    shift = sheet.given("shift", "Δx", clocks_ahead_h, ZONE, "change of the clocks, + forward", (-24, 24))
    days, end = divmod(start + under_way + 3600 * shift, 86400)
    end = sheet.line("ETA", "t₂", end, TIME_OF_DAY, "time of arrival", "t₁ + t + Δx, less whole days", result=True)
    return Arrival(sheet.line("days", "days", days, number(0), "days after the day of departure"), end, worksheet=sheet)

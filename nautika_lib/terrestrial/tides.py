"""The height of the tide between high and low water, and depths. Chapter 07 derives the formulas."""

from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, NumbersOrText
from nautika_lib.notation.units import HOURS_AND_MINUTES, TIME_OF_DAY, number
from nautika_lib.spherical import arcsin, sin
from nautika_lib.worksheet import Entry, Worked, Worksheet

HEIGHT = number(2, " m", like=1.25)
DAY_S = 86400
_DEPTH = number(2, " m", like=12.35)
_DURATION = replace(HOURS_AND_MINUTES, example="5h 25m")
_INTERVAL = replace(HOURS_AND_MINUTES, example="2h 45m")
_SHARE = number(3, like=0.123)
_HEIGHT_LIMITS_M = (-5, 20)
_LONGEST_TIDE_S = 16 * 3600
_HAIR_M = 1e-9
"""What binary arithmetic may add to a sum of heights."""

Turn = tuple[NumbersOrText, NumbersOrText]
"""A high or a low water: its time of day and its height."""


def share_of_range(share_of_time: Numbers) -> Numbers:
    """Δh / ΔA = sin²(90° Δt / ΔT), which is tables 24 and 27."""
    return sin(90 * share_of_time) ** 2


def share_of_duration(share_of_height: Numbers) -> Numbers:
    """Δt / ΔT = arcsin √(Δh / ΔA) / 90°: the same formula, solved for the time."""
    sine = np.sqrt(np.abs(share_of_height))
    return arcsin(sine) / 90


@dataclass(frozen=True, repr=False)
class Tide(Worked):
    height_m: Numbers
    seconds_of_day: Numbers


@dataclass(frozen=True)
class _RiseOrFall:
    """The tide from one turn to the next. Times are in seconds."""

    start: Numbers
    end: Numbers
    first_height: Numbers
    second_height: Numbers
    duration: Numbers
    tidal_range: Numbers

    @property
    def direction(self) -> Numbers:
        """+1 for a rising tide, and −1 for a falling one."""
        return np.sign(self.second_height - self.first_height)


def _seconds_between(earlier: Numbers, later: Numbers) -> Numbers:
    """A time of day that looks earlier than the one before it is on the next day."""
    return (later - earlier) % DAY_S


def _turn_lines(sheet: Worksheet, first: Turn, second: Turn) -> _RiseOrFall:
    start = sheet.given("t1", "t₁", first[0], TIME_OF_DAY, "time of the turn before")
    first_height = sheet.given("h1", "h₁", first[1], HEIGHT, "height at the turn before", _HEIGHT_LIMITS_M)
    end = sheet.given("t2", "t₂", second[0], TIME_OF_DAY, "time of the turn after")
    second_height = sheet.given("h2", "h₂", second[1], HEIGHT, "height at the turn after", _HEIGHT_LIMITS_M)

    duration = _seconds_between(start, end)
    if np.any(duration == 0) or np.any(duration > _LONGEST_TIDE_S):
        raise NautikaError("Give one high and one low water that follow each other, the earlier one first.")
    duration = sheet.line("duration", "ΔT", duration, _DURATION, "duration of the tide", "t₂ − t₁")

    tidal_range = abs(second_height - first_height)
    tidal_range = sheet.line("range", "ΔA", tidal_range, HEIGHT, "range of the tide", "high water − low water")
    return _RiseOrFall(start, end, first_height, second_height, duration, tidal_range)


def height_at(time: NumbersOrText, first: Turn, second: Turn, *, sheet: Worksheet | None = None) -> Tide:
    """Counted from whichever turn is nearer, as table 27 is."""
    sheet = sheet or Worksheet("The height of the tide")
    tide = _turn_lines(sheet, first, second)
    wanted = sheet.given("t", "t", time, TIME_OF_DAY, "time wanted")
    since_first = _seconds_between(tide.start, wanted)
    if np.any(since_first > _seconds_between(tide.start, tide.end)):
        raise NautikaError("That time is not between those two turns of the tide. Take the two on either side of it.")

    until_second = tide.duration - since_first
    first_is_nearer = since_first <= until_second
    interval = np.where(first_is_nearer, since_first, until_second)
    interval = sheet.line("interval", "Δt", interval, _INTERVAL, "time from the nearer turn")

    share_of_time = interval / tide.duration
    step = tide.tidal_range * share_of_range(share_of_time)
    source = "ΔA sin²(90° Δt / ΔT), or table 27"
    entry = Entry("27", (share_of_time, tide.tidal_range))
    step = sheet.line("step", "Δh", step, HEIGHT, "change of height from the nearer turn", source, entry=entry)

    from_first = tide.first_height + tide.direction * step
    from_second = tide.second_height - tide.direction * step
    height = np.where(first_is_nearer, from_first, from_second)
    source = "low water + Δh, or high water − Δh"
    height = sheet.line("h", "h", height, HEIGHT, "height of the tide", source, result=True)
    return Tide(height, wanted, worksheet=sheet)


def _check_that_the_tide_passes(height: Numbers, tide: _RiseOrFall) -> None:
    low_water = np.minimum(tide.first_height, tide.second_height)
    high_water = np.maximum(tide.first_height, tide.second_height)
    is_passed = (low_water - _HAIR_M <= height) & (height <= high_water + _HAIR_M)
    if np.all(is_passed) and np.all(low_water < high_water):
        return
    if np.any(height > high_water + _HAIR_M):
        raise NautikaError("The tide does not pass that height between these two turns: there is never water enough.")
    raise NautikaError("The tide does not pass that height between these two turns: there is always water enough.")


def time_for_depth(
    charted_m: NumbersOrText,
    draught_m: NumbersOrText,
    clearance_m: NumbersOrText,
    first: Turn,
    second: Turn,
    *,
    sheet: Worksheet | None = None,
) -> Tide:
    """When the tide is just high enough to leave this clearance under the keel."""
    sheet = sheet or Worksheet("When there is water enough")
    draught = sheet.given("draught", "draught", draught_m, HEIGHT, "draught", (0, 40))
    clearance = sheet.given("clearance", "clearance", clearance_m, HEIGHT, "clearance under the keel", (0, 20))
    charted = sheet.given("charted", "H", charted_m, HEIGHT, "depth on the chart, − if it dries", (-20, 100))
    missing_depth = draught + clearance - charted
    needed = sheet.line(
        "h", "h", missing_depth, HEIGHT, "height of tide needed", "draught + clearance − H", result=True
    )

    tide = _turn_lines(sheet, first, second)
    _check_that_the_tide_passes(missing_depth, tide)
    whole_change = tide.direction * tide.tidal_range
    share = (needed - tide.first_height) / whole_change
    share = sheet.line(
        "share", "share", share, _SHARE, "share of the range, from the turn before", "(h − h₁) / (h₂ − h₁)"
    )

    interval = tide.duration * share_of_duration(share)
    interval = sheet.line("interval", "Δt", interval, _INTERVAL, "time from the turn before", "ΔT arcsin(√share) / 90°")
    time = (tide.start + interval) % DAY_S
    time = sheet.line("t", "t", time, TIME_OF_DAY, "time when the tide has that height", "t₁ + Δt", result=True)
    return Tide(needed, time, worksheet=sheet)


@dataclass(frozen=True, repr=False)
class Depth(Worked):
    depth_m: Numbers


def reduce_sounding(
    sounding_m: NumbersOrText,
    draught_m: NumbersOrText,
    time: NumbersOrText,
    first: Turn,
    second: Turn,
    *,
    sheet: Worksheet | None = None,
) -> Depth:
    """An echo sounder's depth under the keel, turned into the depth that the chart should show."""
    sheet = sheet or Worksheet("Reducing a sounding")
    tide = height_at(time, first, second, sheet=sheet.part("The tide"))

    sheet = sheet.part("The sounding")
    sounding = sheet.given("sounding", "Ho", sounding_m, HEIGHT, "depth under the keel", (0, 11000))
    draught = sheet.given("draught", "draught", draught_m, HEIGHT, "draught", (0, 40))
    depth = sheet.line("depth", "depth", sounding + draught, _DEPTH, "depth from the surface", "Ho + draught")
    charted = depth - tide.height_m
    charted = sheet.line("H", "H", charted, _DEPTH, "depth below chart datum", "depth − h", result=True)
    return Depth(charted, worksheet=sheet)

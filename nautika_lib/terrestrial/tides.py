"""The height of the tide between high and low water, and depths."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import HOURS_AND_MINUTES, TIME_OF_DAY, number
from nautika_lib.spherical import arcsin, sin
from nautika_lib.worksheet import Entry, Worked, Worksheet

HEIGHT = number(2, " m")
_HEIGHTS, _DAY_S = (-5, 20), 86400

Turn = tuple[Numbers, Numbers]
"""A high or a low water: its time of day and its height."""


def share_of_range(share_of_time: Numbers) -> Numbers:
    return sin(90 * share_of_time) ** 2


@dataclass(frozen=True, repr=False)
class Tide(Worked):
    height_m: Numbers
    seconds_of_day: Numbers


def _turn_lines(sheet: Worksheet, first: Turn, second: Turn) -> tuple[Numbers, Numbers, Numbers, Numbers]:
    """The earlier turn's time and height, the duration, and the change of height."""
    start, before = (
        sheet.given("t1", "t₁", first[0], TIME_OF_DAY, "the turn before"),
        sheet.given("h1", "h₁", first[1], HEIGHT, "its height", _HEIGHTS),
    )
    end, after = (
        sheet.given("t2", "t₂", second[0], TIME_OF_DAY, "the turn after"),
        sheet.given("h2", "h₂", second[1], HEIGHT, "its height", _HEIGHTS),
    )
    duration = sheet.line("duration", "ΔT", (end - start) % _DAY_S, HOURS_AND_MINUTES, "duration", "t₂ − t₁")
    if np.any((duration == 0) | (duration > 16 * 3600)):
        raise NautikaError("Give one high and one low water that follow each other, the earlier one first.")
    return (
        start,
        before,
        duration,
        np.sign(after - before) * sheet.line("range", "ΔA", abs(after - before), HEIGHT, "range", "high less low"),
    )


def height_at(time: Numbers, first: Turn, second: Turn, *, sheet: Worksheet | None = None) -> Tide:
    """Counted from whichever turn is nearer, as table 27 is."""
    sheet = sheet or Worksheet("The height of the tide")
    start, before, duration, change = _turn_lines(sheet, first, second)
    time = sheet.given("t", "t", time, TIME_OF_DAY, "the time wanted")
    since = (time - start) % _DAY_S
    if np.any(since > duration):
        raise NautikaError("That time is not between those two turns of the tide. Take the two on either side of it.")
    early = since <= duration / 2
    interval = sheet.line(
        "interval", "Δt", np.where(early, since, duration - since), HOURS_AND_MINUTES, "from the nearer turn"
    )
    step, entry = abs(change) * share_of_range(interval / duration), Entry("27", (interval / duration, abs(change)))
    step = sheet.line(
        "step", "Δh", step, HEIGHT, "change from that turn", "ΔA sin²(90° Δt / ΔT), or table 27", entry=entry
    )
    height = np.where(early, before + np.sign(change) * step, before + change - np.sign(change) * step)
    height = sheet.line(
        "h", "h", height, HEIGHT, "height of the tide", "low water + Δh, or high water − Δh", result=True
    )
    return Tide(height, time, worksheet=sheet)


def time_for_depth(
    charted_m: Numbers,
    draught_m: Numbers,
    clearance_m: Numbers,
    first: Turn,
    second: Turn,
    *,
    sheet: Worksheet | None = None,
) -> Tide:
    """When the tide is just high enough to leave this clearance under the keel."""
    sheet = sheet or Worksheet("When there is water enough")
    needed = sheet.given("draught", "draught", draught_m, HEIGHT, "draught", (0, 40))
    needed = needed + sheet.given("clearance", "clearance", clearance_m, HEIGHT, "wanted under the keel", (0, 20))
    needed = needed - sheet.given("charted", "H", charted_m, HEIGHT, "depth on the chart, − if it dries", (-20, 100))
    needed = sheet.line("h", "h", needed, HEIGHT, "height of tide needed", "draught + clearance − H", result=True)
    start, before, duration, change = _turn_lines(sheet, first, second)
    if (
        np.any(needed > np.maximum(before, before + change))
        or np.any(needed < np.minimum(before, before + change))
        or np.any(change == 0)
    ):
        enough = "always" if np.all(needed <= np.minimum(before, before + change)) else "never"
        raise NautikaError(
            f"The tide does not pass that height between these two turns: there is {enough} water enough."
        )
    share = sheet.line(
        "share",
        "share",
        (needed - before) / change,
        number(3, like=0.123),
        "of the range, from the turn before",
        "(h − h₁) / (h₂ − h₁)",
    )
    since = sheet.line(
        "interval",
        "Δt",
        duration * arcsin(np.sqrt(np.abs(share))) / 90,
        HOURS_AND_MINUTES,
        "after that turn",
        "ΔT arcsin(√share) / 90°",
    )
    return Tide(
        needed,
        sheet.line("t", "t", (start + since) % _DAY_S, TIME_OF_DAY, "the time", "t₁ + Δt", result=True),
        worksheet=sheet,
    )


@dataclass(frozen=True, repr=False)
class Depth(Worked):
    depth_m: Numbers


def reduce_sounding(
    sounding_m: Numbers, draught_m: Numbers, time: Numbers, first: Turn, second: Turn, *, sheet: Worksheet | None = None
) -> Depth:
    """An echo sounder's depth under the keel, turned into the depth that the chart should show."""
    sheet = sheet or Worksheet("Reducing a sounding")
    tide, sheet = height_at(time, first, second, sheet=sheet.part("The tide")).height_m, sheet.part("The sounding")
    depth = sheet.given("sounding", "Ho", sounding_m, HEIGHT, "under the keel", (0, 11000))
    depth = depth + sheet.given("draught", "draught", draught_m, HEIGHT, "draught", (0, 40))
    depth = sheet.line("depth", "depth", depth, HEIGHT, "from the surface", "Ho + draught")
    return Depth(
        sheet.line("H", "H", depth - tide, HEIGHT, "depth below chart datum", "depth − h", result=True), worksheet=sheet
    )

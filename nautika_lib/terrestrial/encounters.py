"""Two ships: how their distance and bearing change, and how close they will pass. Chapter 06 derives it."""

from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, NumbersOrText, plain
from nautika_lib.notation.units import AZIMUTH, KNOTS, degrees, number, sided
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worked, Worksheet

Ship = tuple[NumbersOrText, NumbersOrText]
"""A course, and a speed in knots."""

_ON_THE_BOW = sided(replace(degrees(plus=True), period=360))
_CABLES = number(1, " kab")
_RATE = number(2, " kab/min", plus=True, like=0.25)
_BEARING_RATE = number(2, "°/min", plus=True)
_MINUTES = number(1, " min")


def cables_a_minute(speed_kn: Numbers) -> Numbers:
    """A knot is ten cables in sixty minutes."""
    return speed_kn / 6


def closing_rate(speed_kn: Numbers, on_the_bow: Numbers) -> Numbers:
    """One ship's share of VIR, (b / 6) cos q, in cables a minute. This is table 23."""
    return cables_a_minute(speed_kn) * cos(on_the_bow)


def crossing_rate(speed_kn: Numbers, on_the_bow: Numbers) -> Numbers:
    """One ship's share of BP, (b / 6) sin q, in cables a minute. This is table 23."""
    return cables_a_minute(speed_kn) * sin(on_the_bow)


def bearing_rate(crossing: Numbers, cables: Numbers) -> Numbers:
    """VIP = 57.3 BP / d, in degrees a minute. This is table 23b."""
    radians_a_minute = crossing / cables
    return plain(np.degrees(radians_a_minute))


@dataclass(frozen=True, repr=False)
class Encounter(Worked):
    closest_cables: Numbers
    minutes: Numbers
    """Until the closest approach; negative if it is past."""


def _share_lines(sheet: Worksheet, ship: Ship, line_of_sight: Numbers, source_of_q: str) -> tuple[Numbers, Numbers]:
    """One ship's shares of VIR and BP. She sees the other ship on the true bearing `line_of_sight`."""
    given_course, given_speed = ship
    course = sheet.given("K", "K", given_course, AZIMUTH, "course", (0, 360))
    speed = sheet.given("b", "b", given_speed, KNOTS, "speed", (0, 100))

    q = wrap_180(line_of_sight - course)
    q = sheet.line("q", "q", q, _ON_THE_BOW, "angle from the bow to the other, + to starboard", source_of_q)
    closing = closing_rate(speed, q)
    closing = sheet.line("VIR", "VIR", closing, _RATE, "speed along the line of sight", "(b / 6) cos q, or table 23")
    crossing = crossing_rate(speed, q)
    crossing = sheet.line("BP", "BP", crossing, _RATE, "speed across the line of sight", "(b / 6) sin q")
    return closing, crossing


def encounter(
    own: Ship, other: Ship, bearing: NumbersOrText, cables: NumbersOrText, *, sheet: Worksheet | None = None
) -> Encounter:
    """Two ships, each a course and a speed, with the other's true bearing and distance from us."""
    sheet = sheet or Worksheet("Two ships")
    toward_her = sheet.given("omega", "ω", bearing, AZIMUTH, "bearing of the other ship", (0, 360))
    distance = sheet.given("d", "d", cables, _CABLES, "distance", (0.1, 10_000))
    toward_us = toward_her + 180
    our_closing, our_crossing = _share_lines(sheet.part("Our ship", "1"), own, toward_her, "bearing − K")
    her_closing, her_crossing = _share_lines(sheet.part("The other", "2"), other, toward_us, "bearing + 180° − K")

    together = sheet.part("Together")
    closing = our_closing + her_closing
    closing = together.line("VIR", "VIR", closing, _RATE, "rate of closing", "the sum", result=True)
    crossing = our_crossing + her_crossing
    crossing = together.line("BP", "BP", crossing, _RATE, "rate of moving sideways", "the sum", result=True)
    together.line("VIP", "VIP", bearing_rate(crossing, distance), _BEARING_RATE, "change of bearing", "57.3 BP / d")

    relative_speed = np.hypot(closing, crossing)
    if np.any(relative_speed < 1e-9):
        raise NautikaError("The two ships have the same course and speed, so their distance never changes.")
    closest = distance * abs(crossing) / relative_speed
    closest = together.line(
        "CPA", "d min", closest, _CABLES, "distance at the closest approach", "d |BP| / √(VIR² + BP²)", result=True
    )
    minutes = distance * closing / relative_speed**2
    minutes = together.line(
        "TCPA", "t", minutes, _MINUTES, "time until the closest approach", "d VIR / (VIR² + BP²)", result=True
    )
    return Encounter(closest, minutes, worksheet=sheet)

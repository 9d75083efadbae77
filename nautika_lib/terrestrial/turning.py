"""Where a turn must begin, if its arc is to end on the new course line. Chapter 06 derives it."""

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, NumbersOrText
from nautika_lib.notation.units import AZIMUTH, degrees, number, sided
from nautika_lib.spherical import tan
from nautika_lib.terrestrial.measures import Distance
from nautika_lib.worksheet import Entry, Worksheet

_CABLES_PER_MILE = 10
_CABLES = number(1, " kab", like=0.8)
_ALTERATION = sided(degrees(0))


def turn_lead(radius: Numbers, alteration: Numbers) -> Numbers:
    """d = rk tan(ΔK / 2), which is table 26: how far before the corner the turn begins, in the unit of the radius."""
    return radius * tan(alteration / 2)


def start_of_turn(
    old: NumbersOrText, new: NumbersOrText, radius_cables: NumbersOrText, *, sheet: Worksheet | None = None
) -> Distance:
    """The distance from the start of the turn to the corner, where the two course lines cross."""
    sheet = sheet or Worksheet("The start of a turn")
    old_course = sheet.given("K1", "K₁", old, AZIMUTH, "old course", (0, 360))
    new_course = sheet.given("K2", "K₂", new, AZIMUTH, "new course", (0, 360))
    radius = sheet.given("rk", "rk", radius_cables, _CABLES, "radius of the turn", (0, 100))

    between_courses = abs(wrap_180(new_course - old_course))
    alteration = sheet.line("dK", "ΔK", between_courses, _ALTERATION, "alteration of course", "the short way round")
    if np.any(sheet["dK"].value > 179):
        raise NautikaError("Opposite courses never cross, so there is no corner to measure from.")

    lead = turn_lead(radius, alteration)
    entry = Entry("26", (alteration, radius))
    lead = sheet.line(
        "lead", "d", lead, _CABLES, "distance before the corner", "rk tan(ΔK / 2)", result=True, entry=entry
    )
    return Distance(lead / _CABLES_PER_MILE, worksheet=sheet)

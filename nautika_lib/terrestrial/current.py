"""The current triangle: the ship's motion through the water, and the water's over the ground. Chapter 06 derives it."""

from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers, NumbersOrText, plain
from nautika_lib.notation.units import AZIMUTH, KNOTS, degrees, number, sided
from nautika_lib.spherical import arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Entry, Worked, Worksheet

_TURN = sided(replace(degrees(plus=True), period=360))
_PART = number(2, " kn", plus=True, like=3.25)


def drift_angle(ratio: Numbers, q: Numbers) -> Numbers:
    """sin Za = (bs / bv) sin q, which is table 18; nan where the current is too strong to hold the track."""
    sine = ratio * sin(q)
    return plain(np.where(np.abs(sine) <= 1, arcsin(sine), np.nan))


def speed_factor(ratio: Numbers, q: Numbers, drift: Numbers) -> Numbers:
    """bpd / bv = cos Za + (bs / bv) cos q, which is table 19: knots over the ground for each knot through the water."""
    return cos(drift) + ratio * cos(q)


@dataclass(frozen=True, repr=False)
class InCurrent(Worked):
    course: Numbers
    speed_kn: Numbers
    """Over the ground."""


def _given_lines(
    sheet: Worksheet, speed_kn: NumbersOrText, current_set: NumbersOrText, current_kn: NumbersOrText
) -> tuple[Numbers, Numbers, Numbers]:
    speed = sheet.given("bv", "bv", speed_kn, KNOTS, "speed through the water", (0.1, 100))
    toward = sheet.given("Ss", "Ss", current_set, AZIMUTH, "set of the current", (0, 360))
    current = sheet.given("bs", "bs", current_kn, KNOTS, "speed of the current", (0, 20))
    return speed, toward, current


def course_to_steer(
    track: NumbersOrText,
    speed_kn: NumbersOrText,
    current_set: NumbersOrText,
    current_kn: NumbersOrText,
    *,
    sheet: Worksheet | None = None,
) -> InCurrent:
    """The course on which the ship's own speed cancels the current's part across the track."""
    sheet = sheet or Worksheet("The course to steer")
    wanted = sheet.given("Kpd", "Kpd", track, AZIMUTH, "course wanted over the ground", (0, 360))
    speed, toward, current = _given_lines(sheet, speed_kn, current_set, current_kn)
    ratio = current / speed

    q = wrap_180(toward - wanted)
    q = sheet.line("q", "q", q, _TURN, "angle from the track to the current, + to starboard", "Ss − Kpd")
    table_arguments = (abs(q), ratio)

    drift = drift_angle(ratio, q)
    makes_progress = speed_factor(ratio, q, drift) > 0
    if not np.all(makes_progress):
        raise NautikaError("The current is too strong: at that speed no course will take the ship along the track.")
    entry = Entry("18", table_arguments)
    drift = sheet.line("Za", "Za", drift, _TURN, "drift angle", "sin Za = (bs / bv) sin q", entry=entry)

    course = wrap_360(wanted - drift)
    course = sheet.line("Kpv", "Kpv", course, AZIMUTH, "course to steer", "Kpd − Za", result=True)

    made_good = speed * speed_factor(ratio, q, drift)
    entry = Entry("19", table_arguments)
    made_good = sheet.line(
        "bpd", "bpd", made_good, KNOTS, "speed over the ground", "bv cos Za + bs cos q", result=True, entry=entry
    )
    return InCurrent(course, made_good, worksheet=sheet)


def course_made_good(
    course: NumbersOrText,
    speed_kn: NumbersOrText,
    current_set: NumbersOrText,
    current_kn: NumbersOrText,
    *,
    sheet: Worksheet | None = None,
) -> InCurrent:
    """Where the ship really goes, from the current's parts along her heading and across it."""
    sheet = sheet or Worksheet("The course made good")
    steered = sheet.given("Kpv", "Kpv", course, AZIMUTH, "course steered", (0, 360))
    speed, toward, current = _given_lines(sheet, speed_kn, current_set, current_kn)
    from_heading = toward - steered

    ahead = speed + current * cos(from_heading)
    ahead = sheet.line("ahead", "ahead", ahead, _PART, "speed along the heading", "bv + bs cos(Ss − Kpv)")
    aside = current * sin(from_heading)
    aside = sheet.line("aside", "aside", aside, sided(_PART), "speed to starboard", "bs sin(Ss − Kpv)")

    drift = arctan2(aside, ahead)
    drift = sheet.line("Za", "Za", drift, _TURN, "drift angle", "tan Za = aside / ahead")
    track = wrap_360(steered + drift)
    track = sheet.line("Kpd", "Kpd", track, AZIMUTH, "course over the ground", "Kpv + Za", result=True)

    made_good = np.hypot(ahead, aside)
    made_good = sheet.line("bpd", "bpd", made_good, KNOTS, "speed over the ground", "√(ahead² + aside²)", result=True)
    return InCurrent(track, made_good, worksheet=sheet)

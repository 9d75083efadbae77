"""The wind triangle: what blows over the sea, and what is felt on a moving ship. Chapter 21 derives it."""

from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, NumbersOrText, plain
from nautika_lib.notation.units import AZIMUTH, BEAUFORT, KNOTS, degrees, number, sided
from nautika_lib.spherical import arctan2, cos, sin
from nautika_lib.weather.scales import beaufort_force
from nautika_lib.worksheet import Entry, Worked, Worksheet

FROM_THE_BOW = sided(replace(degrees(0, plus=True), period=360))
_PART = number(1, " kn", plus=True)


def parts(angle: Numbers, speed: Numbers, headwind: Numbers) -> tuple[Numbers, Numbers]:
    """How much of a wind comes from ahead and from starboard, once a headwind has been added to it."""
    ahead = speed * cos(angle) + headwind
    abeam = speed * sin(angle)
    return ahead, abeam


def angle_of(ahead: Numbers, abeam: Numbers) -> Numbers:
    """From the bow; nan in a calm, which has no direction."""
    is_calm = np.hypot(ahead, abeam) < 1e-9
    return plain(np.where(is_calm, np.nan, arctan2(abeam, ahead)))


def _can_be_written(angle: Numbers) -> bool:
    """A single calm gets no line for its direction. Among many winds it stays in its place, as nan."""
    return np.ndim(angle) > 0 or not np.isnan(angle)


@dataclass(frozen=True, repr=False)
class Wind(Worked):
    speed_kn: Numbers
    from_bow: Numbers
    """Starboard is plus."""
    direction: Numbers
    """Where it blows from; nan in a calm."""


def _ship_lines(sheet: Worksheet, course: NumbersOrText, speed_kn: NumbersOrText) -> tuple[Numbers, Numbers]:
    heading = sheet.given("K", "K", course, AZIMUTH, "course", (0, 360))
    speed = sheet.given("b", "b", speed_kn, KNOTS, "ship's speed", (0, 100))
    return heading, speed


def _own_wind_lines(sheet: Worksheet, heading: Numbers, ground_course: NumbersOrText) -> Numbers:
    """The ship's own wind comes from where she is going, which need not be where her bow points."""
    track = sheet.given("Kpd", "Kpd", ground_course, AZIMUTH, "course over the ground", (0, 360))
    own_angle = wrap_180(track - heading)
    return sheet.line("dK", "ΔK", own_angle, FROM_THE_BOW, "angle of the ship's own wind from the bow", "Kpd − K")


def true_wind(
    course: NumbersOrText,
    speed_kn: NumbersOrText,
    from_bow: NumbersOrText,
    apparent_kn: NumbersOrText,
    *,
    ground_course: NumbersOrText | None = None,
    sheet: Worksheet | None = None,
) -> Wind:
    """The wind over the sea: the apparent wind, with the ship's own wind taken out. This is table 49.

    `course` is where the bow points. If the ship moves in another direction, give that as `ground_course`, and give
    her speed over the ground as `speed_kn`.
    """
    sheet = sheet or Worksheet("The true wind")
    heading, ship_kn = _ship_lines(sheet, course, speed_kn)
    felt_angle = sheet.given("LP", "LP", from_bow, FROM_THE_BOW, "apparent wind, + to starboard", (-180, 360))
    felt_angle = wrap_180(felt_angle)
    felt_kn = sheet.given("w", "w", apparent_kn, KNOTS, "speed of the apparent wind", (0, 250))

    if ground_course is None:
        ahead, abeam = parts(felt_angle, felt_kn, headwind=-ship_kn)
        ahead_source = "w cos LP − b"
        abeam_source = "w sin LP"
    else:
        own_angle = _own_wind_lines(sheet, heading, ground_course)
        ahead = felt_kn * cos(felt_angle) - ship_kn * cos(own_angle)
        abeam = felt_kn * sin(felt_angle) - ship_kn * sin(own_angle)
        ahead_source = "w cos LP − b cos ΔK"
        abeam_source = "w sin LP − b sin ΔK"
    ahead = sheet.line("x", "x", ahead, _PART, "part of the true wind from ahead", ahead_source)
    abeam = sheet.line("y", "y", abeam, sided(_PART), "part of the true wind from starboard", abeam_source)

    speed = np.hypot(ahead, abeam)
    entry = Entry("49", (abs(felt_angle), felt_kn, ship_kn))
    speed = sheet.line("wp", "wp", speed, KNOTS, "speed of the true wind", "√(x² + y²)", result=True, entry=entry)

    angle = angle_of(ahead, abeam)
    direction: Numbers = np.nan
    if _can_be_written(angle):
        angle = sheet.line("L", "L", angle, FROM_THE_BOW, "angle of the true wind from the bow", "tan L = y / x")
        direction = (heading + angle) % 360
        direction = sheet.line(
            "omega_w", "ωw", direction, AZIMUTH, "direction that the true wind blows from", "K + L", result=True
        )
    sheet.line("Bf", "Bf", beaufort_force(speed), BEAUFORT, "force on the Beaufort scale", "table 46", result=True)
    return Wind(speed, angle, direction, worksheet=sheet)


def apparent_wind(
    course: NumbersOrText,
    speed_kn: NumbersOrText,
    direction: NumbersOrText,
    true_kn: NumbersOrText,
    *,
    sheet: Worksheet | None = None,
) -> Wind:
    """What will be felt on board when the true wind blows from `direction`."""
    sheet = sheet or Worksheet("The wind on board")
    heading, ship_kn = _ship_lines(sheet, course, speed_kn)
    true_direction = sheet.given("omega_w", "ωw", direction, AZIMUTH, "direction of the true wind", (0, 360))
    true_speed = sheet.given("wp", "wp", true_kn, KNOTS, "speed of the true wind", (0, 250))

    true_angle = wrap_180(true_direction - heading)
    true_angle = sheet.line("L", "L", true_angle, FROM_THE_BOW, "angle of the true wind from the bow", "ωw − K")

    ahead, abeam = parts(true_angle, true_speed, headwind=ship_kn)
    ahead = sheet.line("x", "x", ahead, _PART, "part of the apparent wind from ahead", "wp cos L + b")
    abeam = sheet.line("y", "y", abeam, _PART, "part of the apparent wind from starboard", "wp sin L")

    speed = np.hypot(ahead, abeam)
    speed = sheet.line("w", "w", speed, KNOTS, "speed of the apparent wind", "√(x² + y²)", result=True)

    angle = angle_of(ahead, abeam)
    if _can_be_written(angle):
        angle = sheet.line(
            "LP", "LP", angle, FROM_THE_BOW, "angle of the apparent wind from the bow", "tan LP = y / x", result=True
        )
    felt_direction = (heading + angle) % 360
    return Wind(speed, angle, felt_direction, worksheet=sheet)

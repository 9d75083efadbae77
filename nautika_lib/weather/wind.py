"""The wind triangle: what blows over the sea, and what is felt on a moving ship."""

from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.units import AZIMUTH, KNOTS, degrees, number, sided
from nautika_lib.spherical import arctan2, cos, sin
from nautika_lib.weather.scales import beaufort_force
from nautika_lib.worksheet import Entry, Worked, Worksheet

FROM_THE_BOW = sided(replace(degrees(0, plus=True), period=360))
_PART = number(1, " kn", plus=True)


def parts(angle: Numbers, speed: Numbers, headwind: Numbers) -> tuple[Numbers, Numbers]:
    """How much of a wind comes from ahead and from starboard, once a headwind has been added to it."""
    return speed * cos(angle) + headwind, speed * sin(angle)


def angle_of(ahead: Numbers, abeam: Numbers) -> Numbers:
    """From the bow; nan in a calm, which has no direction."""
    return plain(np.where(np.hypot(ahead, abeam) < 1e-9, np.nan, arctan2(abeam, ahead)))


@dataclass(frozen=True, repr=False)
class Wind(Worked):
    speed_kn: Numbers
    from_bow: Numbers
    """Starboard is plus."""
    direction: Numbers
    """Where it blows from; nan in a calm."""


def _ship(sheet: Worksheet, course: Numbers, speed_kn: Numbers) -> tuple[Numbers, Numbers]:
    return (
        sheet.given("K", "K", course, AZIMUTH, "course", (0, 360)),
        sheet.given("b", "b", speed_kn, KNOTS, "ship's speed", (0, 100)),
    )


def true_wind(
    course: Numbers, speed_kn: Numbers, from_bow: Numbers, apparent_kn: Numbers, *, sheet: Worksheet | None = None
) -> Wind:
    sheet = sheet or Worksheet("The true wind")
    course, ship = _ship(sheet, course, speed_kn)
    angle = wrap_180(sheet.given("LP", "LP", from_bow, FROM_THE_BOW, "apparent wind, + to starboard", (-180, 360)))
    felt = sheet.given("w", "w", apparent_kn, KNOTS, "its speed", (0, 250))
    ahead, abeam = parts(angle, felt, -ship)
    ahead = sheet.line("x", "x", ahead, _PART, "true wind from ahead", "w cos LP − b")
    abeam = sheet.line("y", "y", abeam, _PART, "and from starboard", "w sin LP")
    entry = Entry("49", (abs(angle), felt, ship))
    speed = sheet.line("wp", "wp", np.hypot(ahead, abeam), KNOTS, "true speed", "√(x² + y²)", result=True, entry=entry)
    angle = direction = angle_of(ahead, abeam)
    if np.ndim(angle) or not np.isnan(angle):
        angle = sheet.line("L", "L", angle, FROM_THE_BOW, "true wind from the bow", "tan L = y / x")
        direction = sheet.line("omega_w", "ωw", (course + angle) % 360, AZIMUTH, "it blows from", "K + L", result=True)
    sheet.line("Bf", "Bf", beaufort_force(speed), number(0), "force", "table 46", result=True)
    return Wind(speed, angle, direction, worksheet=sheet)


def apparent_wind(
    course: Numbers, speed_kn: Numbers, direction: Numbers, true_kn: Numbers, *, sheet: Worksheet | None = None
) -> Wind:
    """What will be felt on board when the true wind blows from `direction`."""
    sheet = sheet or Worksheet("The wind on board")
    course, ship = _ship(sheet, course, speed_kn)
    direction = sheet.given("omega_w", "ωw", direction, AZIMUTH, "direction of the true wind", (0, 360))
    true = sheet.given("wp", "wp", true_kn, KNOTS, "its speed", (0, 250))
    angle = sheet.line("L", "L", wrap_180(direction - course), FROM_THE_BOW, "true wind from the bow", "ωw − K")
    ahead, abeam = parts(angle, true, ship)
    ahead = sheet.line("x", "x", ahead, _PART, "apparent wind from ahead", "wp cos L + b")
    abeam = sheet.line("y", "y", abeam, _PART, "and from starboard", "wp sin L")
    speed = sheet.line("w", "w", np.hypot(ahead, abeam), KNOTS, "apparent speed", "√(x² + y²)", result=True)
    angle = angle_of(ahead, abeam)
    if np.ndim(angle) or not np.isnan(angle):
        angle = sheet.line("LP", "LP", angle, FROM_THE_BOW, "apparent wind from the bow", "tan LP = y / x", result=True)
    return Wind(speed, angle, (course + angle) % 360, worksheet=sheet)

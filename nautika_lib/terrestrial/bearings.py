"""The distance of one object, from two bearings of it and the run between them."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.units import AZIMUTH, KNOTS, degrees, number, sided
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial.measures import distance_run
from nautika_lib.worksheet import Entry, Worked, Worksheet

HUNDREDTHS = number(2, " M")
_FACTOR = number(2, like=1.23)
_ON_THE_BOW = sided(degrees())


def second_distance_factor(first: Numbers, second: Numbers) -> Numbers:
    """K₁ = sin L₁ / sin(L₂ − L₁); nan where the bearing has not drawn aft."""
    with np.errstate(all="ignore"):
        return plain(np.where(second > first, np.divide(sin(first), sin(second - first)), np.nan))


def abeam(distance_nm: Numbers, on_the_bow: Numbers) -> Numbers:
    return distance_nm * sin(on_the_bow)


@dataclass(frozen=True, repr=False)
class DistanceOff(Worked):
    distance_nm: Numbers
    """At the second bearing."""
    abeam_nm: Numbers
    to_run_nm: Numbers
    """Until the object is abeam; negative if it is past."""


def distance_off(first: Numbers, second: Numbers, run_nm: Numbers, *, sheet: Worksheet | None = None) -> DistanceOff:
    """From two angles on the bow, 0° to 180° on the same side, and the run between them."""
    sheet = sheet or Worksheet("Distance off")
    first = sheet.given("L1", "L₁", first, degrees(), "first angle on the bow", (0, 180))
    second = sheet.given("L2", "L₂", second, degrees(), "second angle on the bow", (0, 180))
    return _triangle(sheet, first, second, sheet.given("D", "D", run_nm, HUNDREDTHS, "run between them", (0, 1000)))


def distance_from_bearings(
    course: Numbers,
    first: Numbers,
    second: Numbers,
    speed_kn: Numbers,
    minutes: Numbers,
    *,
    sheet: Worksheet | None = None,
) -> DistanceOff:
    """The same from what the log book has: the course, two true bearings, the speed and the time between."""
    sheet = sheet or Worksheet("Distance off")
    course = sheet.given("K", "K", course, AZIMUTH, "course", (0, 360))
    angles, sides = [], []
    for index, bearing in enumerate((first, second), start=1):
        low = "₁₂"[index - 1]
        turn = wrap_180(sheet.given(f"omega{index}", f"ω{low}", bearing, AZIMUTH, "true bearing", (0, 360)) - course)
        angles.append(sheet.line(f"L{index}", f"L{low}", abs(turn), _ON_THE_BOW, "angle on the bow", "between ω and K"))
        sides.append(turn > 0)
    if np.any(sides[0] != sides[1]):
        raise NautikaError("Those bearings are on opposite bows. On a steady course a fixed object stays on one side.")
    speed = sheet.given("b", "b", speed_kn, KNOTS, "speed", (0, 100))
    run = distance_run(speed, sheet.given("t", "t", minutes, number(0, " min"), "time between the bearings", (0, 1440)))
    return _triangle(sheet, angles[0], angles[1], sheet.line("D", "D", run, HUNDREDTHS, "run between them", "b t / 60"))


def _triangle(sheet: Worksheet, first: Numbers, second: Numbers, run: Numbers) -> DistanceOff:
    if np.any((second <= first) | (first <= 0) | (second >= 180)):
        raise NautikaError(
            "A fixed object draws aft: the second angle must be greater, and neither dead ahead nor astern."
        )
    exact, entry = second_distance_factor(first, second), Entry("8", (second, first))
    factor = sheet.line("K1", "K₁", exact, _FACTOR, "first factor", "sin L₁ / sin(L₂ − L₁), or table 8", entry=entry)
    distance = sheet.line("d", "d", run * factor, HUNDREDTHS, "distance at the second bearing", "D K₁", result=True)
    # The table makes K₂ from the unrounded K₁.
    factor = np.where(np.abs(factor - exact) < _FACTOR.step, exact, factor)
    factor = sheet.line("K2", "K₂", abeam(factor, second), _FACTOR, "second factor", "K₁ sin L₂")
    # Abaft the beam the table has no K₂.
    nearest, source = (abeam(distance, second), "d sin L₂") if np.all(second > 90) else (run * factor, "D K₂")
    nearest = sheet.line("d_abeam", "d⊥", nearest, HUNDREDTHS, "distance abeam", source, result=True)
    ahead = sheet.line("to_run", "run", distance * cos(second), HUNDREDTHS, "still to go until abeam", "d cos L₂")
    return DistanceOff(distance, nearest, ahead, worksheet=sheet)

"""The distance of one object, from two bearings of it and the run between them."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, NumbersOrText, plain
from nautika_lib.notation.units import AZIMUTH, KNOTS, degrees, number, sided
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial.measures import SUBSCRIPTS, distance_run
from nautika_lib.worksheet import Entry, Worked, Worksheet

HUNDREDTHS = number(2, " M", like=3.21)
_FACTOR = number(2, like=1.23)
_ON_THE_BOW = sided(degrees())
_ANGLE_MEANINGS = {1: "first angle on the bow", 2: "second angle on the bow"}
_BOOK_ROUNDING_NM = 0.05
"""The book writes its distances to a tenth of a mile."""


def second_distance_factor(first: Numbers, second: Numbers) -> Numbers:
    """K₁ = sin L₁ / sin(L₂ − L₁), or nan where the second angle is not the greater. Nautičke tablice, table 8."""
    factor = _by_the_sine_rule(first, second)
    return plain(np.where(second > first, factor, np.nan))


def abeam(distance_nm: Numbers, on_the_bow: Numbers) -> Numbers:
    """d⊥ = d sin L. Nautičke tablice, table 10."""
    return distance_nm * sin(on_the_bow)


@dataclass(frozen=True, repr=False)
class DistanceOff(Worked):
    distance_nm: Numbers
    """At the second bearing."""
    abeam_nm: Numbers
    to_run_nm: Numbers
    """Until the object is abeam; negative if it is past."""


def distance_off(
    first: NumbersOrText, second: NumbersOrText, run_nm: NumbersOrText, *, sheet: Worksheet | None = None
) -> DistanceOff:
    """From two angles on the bow, 0° to 180° on the same side, and the run between them. Chapter 04."""
    sheet = sheet or Worksheet("Distance off")
    angle1 = sheet.given("L1", "L₁", first, degrees(), _ANGLE_MEANINGS[1], (0, 180))
    angle2 = sheet.given("L2", "L₂", second, degrees(), _ANGLE_MEANINGS[2], (0, 180))
    run = sheet.given("D", "D", run_nm, HUNDREDTHS, "run between the bearings", (0, 1000))
    _check_angles(angle1, angle2)
    return _triangle(sheet, angle1, angle2, run)


def distance_from_bearings(
    course: NumbersOrText,
    first: NumbersOrText,
    second: NumbersOrText,
    speed_kn: NumbersOrText,
    minutes: NumbersOrText,
    *,
    sheet: Worksheet | None = None,
) -> DistanceOff:
    """The same from what the log book has: the course, two true bearings, the speed and the time between."""
    sheet = sheet or Worksheet("Distance off")
    steered = sheet.given("K", "K", course, AZIMUTH, "course", (0, 360))
    to_starboard1, angle1 = _angle_on_the_bow(sheet, 1, first, steered)
    to_starboard2, angle2 = _angle_on_the_bow(sheet, 2, second, steered)
    if np.any((to_starboard1 > 0) != (to_starboard2 > 0)):
        raise NautikaError("Those bearings are on opposite bows. On a steady course a fixed object stays on one side.")
    _check_angles(np.abs(to_starboard1), np.abs(to_starboard2))

    speed = sheet.given("b", "b", speed_kn, KNOTS, "speed", (0, 100))
    time = sheet.given("t", "t", minutes, number(0, " min"), "time between the bearings", (0, 1440))
    run = sheet.line("D", "D", distance_run(speed, time), HUNDREDTHS, "run between the bearings", "b t / 60")
    return _triangle(sheet, angle1, angle2, run)


def _angle_on_the_bow(sheet: Worksheet, index: int, bearing: NumbersOrText, course: Numbers) -> tuple[Numbers, Numbers]:
    """The angle with its sign, plus to starboard, and its size as the sheet has it."""
    subscript = SUBSCRIPTS[index]
    true_bearing = sheet.given(f"omega{index}", f"ω{subscript}", bearing, AZIMUTH, "true bearing", (0, 360))
    to_starboard = wrap_180(true_bearing - course)
    meaning = _ANGLE_MEANINGS[index]
    size = sheet.line(f"L{index}", f"L{subscript}", abs(to_starboard), _ON_THE_BOW, meaning, "between ω and K")
    return to_starboard, size


def _check_angles(first: Numbers, second: Numbers) -> None:
    if np.any(second <= first) or np.any(first <= 0) or np.any(second >= 180):
        raise NautikaError(
            "A fixed object draws aft: the second angle must be greater, and neither dead ahead nor astern."
        )


def _by_the_sine_rule(first: Numbers, second: Numbers) -> Numbers:
    with np.errstate(all="ignore"):
        return np.divide(sin(first), sin(second - first))


def _triangle(sheet: Worksheet, first: Numbers, second: Numbers, run: Numbers) -> DistanceOff:
    exact_k1 = _by_the_sine_rule(first, second)
    meaning = "factor for the distance at the second bearing"
    formula = "sin L₁ / sin(L₂ − L₁), or table 8"
    k1 = sheet.line("K1", "K₁", exact_k1, _FACTOR, meaning, formula, entry=Entry("8", (second, first)))
    distance = sheet.line("d", "d", run * k1, HUNDREDTHS, "distance at the second bearing", "D K₁", result=True)

    # The table makes K₂ from the unrounded K₁.
    only_rounded = np.abs(k1 - exact_k1) < _FACTOR.step
    k2 = np.where(only_rounded, exact_k1, k1) * sin(second)
    k2 = sheet.line("K2", "K₂", k2, _FACTOR, "factor for the distance abeam", "K₁ sin L₂")

    # Abaft the beam the table has no K₂.
    if np.all(second > 90) or _goes_on_from_distance(sheet, distance, k2, run):
        nearest = abeam(distance, second)
        formula = "d sin L₂"
    else:
        nearest = run * k2
        formula = "D K₂"
    nearest = sheet.line("d_abeam", "d⊥", nearest, HUNDREDTHS, "distance abeam", formula, result=True)
    to_run = distance * cos(second)
    to_run = sheet.line("to_run", "to go", to_run, HUNDREDTHS, "distance to go until the object is abeam", "d cos L₂")
    return DistanceOff(distance, nearest, to_run, worksheet=sheet)


def _goes_on_from_distance(sheet: Worksheet, distance: Numbers, k2: Numbers, run: Numbers) -> bool:
    """Both d and K₂ lead to the distance abeam. In a student's working, follow the one that is further from ours."""
    change_by_distance = np.abs(distance - sheet["d"].value)
    change_by_factor = np.abs(run * (k2 - sheet["K2"].value))
    return bool(np.any(change_by_distance > change_by_factor + _BOOK_ROUNDING_NM))

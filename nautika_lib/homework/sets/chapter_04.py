"""Distance off from bearings."""

import math
from collections.abc import Callable
from dataclasses import replace

from nautika_lib.homework import slips
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Sign, Values
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import number
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial.bearings import DistanceOff, distance_from_bearings, distance_off
from nautika_lib.worksheet import Worksheet

_SIDES = {1: "starboard", -1: "port"}
# Lights with open water beside them, each with a course that passes it and the side that it is then on.
_LIGHTS = (
    ("Palagruža", 305, 1),
    ("Sušac", 290, 1),
    ("Stončica", 135, 1),
    ("Blitvenica", 135, -1),
    ("Sveti Andrija", 120, -1),
)


def _even_angle(draw: Draw, name: str, limits: tuple[int, int]) -> int:
    """Table 8 has only the even angles."""
    low, high = limits
    return 2 * draw.integer(name, low // 2, high // 2)


def _deal(first_limits: tuple[int, int], second_limits: tuple[int, int]) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        light, course, side = draw.choice("light", _LIGHTS)
        course += draw.integer("course", -12, 12)
        first = _even_angle(draw, "first", first_limits)
        second = _even_angle(draw, "second", second_limits)
        speed = draw.number("speed", 9, 21, 0.5)
        minutes = draw.integer("minutes", 12, 40)
        run = speed * minutes / 60
        if second - first < 30:
            return None
        if not 4 < distance_off(first, second, run).abeam_nm < 9:
            return None
        return {
            "light": light,
            "K": f"{course:03}°",
            "b": f"{speed:g} kn",
            "t": f"{minutes} min",
            "D": f"{run:.1f} M",
            "L1": f"{first}°",
            "omega1": f"{(course + side * first) % 360:03}°",
            "L2": f"{second}°",
            "omega2": f"{(course + side * second) % 360:03}°",
            "side": _SIDES[side],
        }

    return deal


def _from_angles(givens: Givens, sheet: Worksheet) -> object:
    return distance_off(givens["L1"], givens["L2"], givens["D"], sheet=sheet)


def _from_the_log(givens: Givens, sheet: Worksheet) -> DistanceOff:
    return distance_from_bearings(
        givens["K"], givens["omega1"], givens["omega2"], givens["b"], givens["t"], sheet=sheet
    )


def _until_abeam(givens: Givens, sheet: Worksheet) -> object:
    to_run = _from_the_log(givens, sheet).to_run_nm
    minutes = 60 * to_run / sheet["b"].value
    meaning = "time until the object is abeam"
    return sheet.line("minutes", "t", minutes, number(1, " min"), meaning, "60 run / b", result=True)


_TRUE_BEARING = (
    "You used the true bearing. The triangle needs the angle on the bow, between the bearing and the course."
)
_SIXTY_MINUTES = "An hour has 60 minutes, not 100."
_SWAPPED = "Sine and cosine are swapped. The distance abeam takes sin L₂, and the run along the track takes cos L₂."
_FIRST_ANGLE = "You used the first angle. The distance abeam takes the sine of the second angle, L₂."

_WRONG_FACTORS: dict[str, Callable[[Values], float]] = {
    "The fraction is upside down. The distance d is opposite L₁, so sin L₁ is on top.": (
        lambda v: sin(v["L2"] - v["L1"]) / sin(v["L1"])
    ),
    "That gives the distance at the first bearing. For the second bearing, sin L₁ is on top.": (
        lambda v: sin(v["L2"]) / sin(v["L2"] - v["L1"])
    ),
    "You divided by sin L₂. Divide by the sine of the angle at the light, which is L₂ − L₁.": (
        lambda v: sin(v["L1"]) / sin(v["L2"])
    ),
}


def _in_the_distance(advice: str, factor: Callable[[Values], float]) -> Mistake:
    return Mistake(advice, lambda v: v["D"] * factor(v))


def _in_radians_from_the_unrounded_run(values: Values) -> float:
    """In radians the factor can be so large that the last digit of the run shows in d."""
    run = values["b"] * values["t"] / 60
    return run * math.sin(values["L1"]) / math.sin(values["L2"] - values["L1"])


_ON_THE_BOW = (
    Ask("L1", (Mistake(_TRUE_BEARING, lambda v: v["omega1"]),), sign=Sign.IGNORED),
    Ask("L2", (Mistake(_TRUE_BEARING, lambda v: v["omega2"]),), sign=Sign.IGNORED),
)
_RUN = Ask("D", (Mistake(_SIXTY_MINUTES, lambda v: v["b"] * v["t"] / 100),), steps=5)
_K1 = Ask("K1", tuple(Mistake(advice, factor) for advice, factor in _WRONG_FACTORS.items()))
_K2 = Ask(
    "K2",
    (
        Mistake(_FIRST_ANGLE, lambda v: v["K1"] * sin(v["L1"])),
        Mistake(_SWAPPED, lambda v: v["K1"] * cos(v["L2"])),
    ),
)
# The book's factors have two decimals, and its distances one.
_DISTANCE = Ask("d", steps=8)
_IN_RADIANS = Mistake(slips.IN_RADIANS, _in_radians_from_the_unrounded_run)
_DISTANCE_FROM_THE_LOG = replace(_DISTANCE, mistakes=(_IN_RADIANS,))
_BY_A_WRONG_FACTOR = [_in_the_distance(advice, factor) for advice, factor in _WRONG_FACTORS.items()]
_DISTANCE_WITHOUT_FACTOR = replace(_DISTANCE, mistakes=(*_BY_A_WRONG_FACTOR, _IN_RADIANS))
_ABEAM = Ask(
    "d_abeam",
    (
        Mistake(_FIRST_ANGLE, lambda v: v["d"] * sin(v["L1"])),
        Mistake(_SWAPPED, lambda v: abs(v["d"] * cos(v["L2"]))),
    ),
    steps=8,
)
_ABEAM_FROM_THE_LOG = replace(
    _ABEAM, mistakes=(*_ABEAM.mistakes, Mistake(_TRUE_BEARING, lambda v: abs(v["d"] * sin(v["omega2"]))))
)
_TO_RUN = Ask(
    "to_run",
    (
        Mistake(_SWAPPED, lambda v: v["d"] * sin(v["L2"])),
        Mistake(_TRUE_BEARING, lambda v: abs(v["d"] * cos(v["omega2"]))),
    ),
    steps=8,
)
_TIME_TO_RUN = Ask(
    "minutes",
    (
        Mistake("That is the time in hours. Multiply it by 60 to get minutes.", lambda v: v["to_run"] / v["b"]),
        Mistake(_SIXTY_MINUTES, lambda v: 100 * v["to_run"] / v["b"]),
    ),
    steps=5,
)

_ANGLES = (
    "The light of {light} is {L1} on the {side} bow. You run {D} on the same course. Now the angle on the bow is {L2}."
)
_LOG = (
    "Your course is {K} and your speed is {b}. The true bearing of the light of {light} is {omega1}. "
    "After {t}, its true bearing is {omega2}."
)

PROBLEMS = (
    Problem(
        name="distance off by table 8",
        deal=_deal((24, 50), (56, 86)),
        statement=f"{_ANGLES} How far away is the light now? How far away will it be when it is abeam?",
        work=_from_angles,
        asks=(_K1, _DISTANCE, _K2, _ABEAM),
    ),
    Problem(
        name="distance off abaft the beam",
        deal=_deal((44, 76), (104, 136)),
        statement=f"{_ANGLES} How far away is the light now? How far away was it when it was abeam?",
        work=_from_angles,
        asks=(_K1, _DISTANCE, _ABEAM),
    ),
    Problem(
        name="distance off from the log book",
        deal=_deal((24, 50), (56, 86)),
        statement=f"{_LOG} How far away is the light now? How far away will it be when it is abeam?",
        work=_from_the_log,
        asks=(*_ON_THE_BOW, _RUN, _K1, _DISTANCE_FROM_THE_LOG, _ABEAM_FROM_THE_LOG),
    ),
    Problem(
        name="when it will be abeam",
        deal=_deal((22, 38), (52, 70)),
        statement=(
            f"{_LOG} You must change course when the light is abeam. How far away will it be then? "
            "How many minutes after the second bearing will that be?"
        ),
        work=_until_abeam,
        asks=(_RUN, _DISTANCE_WITHOUT_FACTOR, _ABEAM_FROM_THE_LOG, _TO_RUN, _TIME_TO_RUN),
        misreadings=(Misreading(_TRUE_BEARING, {"L1": lambda v: v["omega1"], "L2": lambda v: v["omega2"]}),),
    ),
)

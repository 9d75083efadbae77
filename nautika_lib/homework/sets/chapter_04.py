"""Distance off from bearings."""

from collections.abc import Callable

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import number
from nautika_lib.spherical import sin
from nautika_lib.terrestrial.bearings import DistanceOff, distance_from_bearings, distance_off
from nautika_lib.worksheet import Worksheet

# Lights with open water beside them, each with a course that passes it and the side that it is then on.
_LIGHTS = (
    ("Palagruža", 305, 1),
    ("Sušac", 290, 1),
    ("Stončica", 135, 1),
    ("Blitvenica", 135, -1),
    ("Sveti Andrija", 120, -1),
)

_K1 = Ask(
    "K1",
    (
        Mistake("Upside down: d is opposite L₁, so sin L₁ is on top.", lambda v: 1 / v["K1"]),
        Mistake(
            "That gives the distance at the first bearing. For the second, sin L₁ is on top.",
            lambda v: sin(v["L2"]) / sin(v["L2"] - v["L1"]),
        ),
    ),
)
# The book's factors have two decimals, and its distances one.
_DISTANCE = Ask("d", steps=8)
_ABEAM = Ask(
    "d_abeam",
    (Mistake("The distance abeam takes the sine of the second angle.", lambda v: v["d"] * sin(v["L1"])),),
    steps=8,
)


def _deal(first: tuple[int, int], second: tuple[int, int]) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        light, course, side = draw.choice("light", _LIGHTS)
        course += draw.integer("course", -12, 12)
        angles = [
            2 * draw.integer(name, low // 2, high // 2) for name, (low, high) in (("first", first), ("second", second))
        ]
        speed, minutes = draw.number("speed", 9, 21, 0.5), draw.integer("minutes", 12, 40)
        if angles[1] - angles[0] < 30 or not 4 < distance_off(angles[0], angles[1], speed * minutes / 60).abeam_nm < 9:
            return None
        givens = {
            "light": light,
            "K": f"{course:03}°",
            "b": f"{speed:g} kn",
            "t": f"{minutes} min",
            "D": f"{speed * minutes / 60:.1f} M",
        }
        for index, angle in enumerate(angles, start=1):
            givens |= {f"L{index}": f"{angle}°", f"omega{index}": f"{(course + side * angle) % 360:03}°"}
        return {**givens, "side": "starboard" if side > 0 else "port"}

    return deal


def _from_angles(givens: Givens, sheet: Worksheet) -> object:
    return distance_off(givens["L1"], givens["L2"], givens["D"], sheet=sheet)


def _from_the_log(givens: Givens, sheet: Worksheet) -> DistanceOff:
    return distance_from_bearings(*(givens[key] for key in ("K", "omega1", "omega2", "b", "t")), sheet=sheet)


def _until_abeam(givens: Givens, sheet: Worksheet) -> object:
    minutes = 60 * _from_the_log(givens, sheet).to_run_nm / sheet["b"].value
    return sheet.line("minutes", "t", minutes, number(1, " min"), "time until abeam", "60 run / b", result=True)


_LOG = "You steer {K} at {b}. The light of {light} bears {omega1}, and {t} later {omega2}."
_TRUE = "That is the true bearing. The triangle needs the angle from the bow."
_ON_THE_BOW = (
    Ask("L1", (Mistake(_TRUE, lambda v: v["omega1"]),), sign=Sign.IGNORED),
    Ask("L2", (Mistake(_TRUE, lambda v: v["omega2"]),), sign=Sign.IGNORED),
)
_RUN = Ask("D", (Mistake("Minutes are sixtieths of an hour.", lambda v: v["b"] * v["t"] / 100),), steps=5)

PROBLEMS = (
    Problem(
        name="distance off by table 8",
        deal=_deal((24, 50), (56, 86)),
        statement="The light of {light} is {L1} on the {side} bow, and after a run of {D} it is {L2}. "
        "How far off is it, and how close will you pass?",
        work=_from_angles,
        asks=(_K1, _DISTANCE, Ask("K2"), _ABEAM),
    ),
    Problem(
        name="distance off abaft the beam",
        deal=_deal((44, 76), (104, 136)),
        statement="The light of {light} is {L1} on the {side} bow, and after a run of {D} it is {L2}. "
        "How far off is it, and how close did you pass?",
        work=_from_angles,
        asks=(_K1, _DISTANCE, _ABEAM),
    ),
    Problem(
        name="distance off from the log book",
        deal=_deal((24, 50), (56, 86)),
        statement=f"{_LOG} Find its distance now, and when abeam.",
        work=_from_the_log,
        asks=(*_ON_THE_BOW, _RUN, _K1, _DISTANCE, _ABEAM),
    ),
    Problem(
        name="when it will be abeam",
        deal=_deal((22, 38), (52, 70)),
        statement=f"{_LOG} You are to alter course when it is abeam. How far off will it be, and in how many minutes?",
        work=_until_abeam,
        asks=(
            _RUN,
            _DISTANCE,
            _ABEAM,
            Ask(
                "to_run",
                (Mistake("The run to the beam is along the track, so it takes the cosine.", lambda v: v["d_abeam"]),),
                steps=8,
            ),
            Ask("minutes", steps=5),
        ),
    ),
)

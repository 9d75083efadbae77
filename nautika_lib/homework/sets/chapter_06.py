"""Current, gyro error and manoeuvring."""

import math

from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Sign, Values, tagged
from nautika_lib.homework.slips import IN_RADIANS
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import LATITUDE
from nautika_lib.spherical import cos, sin, tan
from nautika_lib.terrestrial.current import course_made_good, course_to_steer
from nautika_lib.terrestrial.encounters import Encounter, closing_rate, crossing_rate, encounter
from nautika_lib.terrestrial.gyro import EQUATOR_SPEED_KN, gyro_speed_error, true_from_gyro
from nautika_lib.terrestrial.turning import start_of_turn
from nautika_lib.worksheet import Worksheet


def _deal_current(draw: Draw) -> Givens:
    course = draw.integer("course", 0, 359)
    side = draw.choice("side", (1, -1))
    from_the_beam = round(draw.signed("q", 15, 60, 1))
    current_set = (course + side * (90 + from_the_beam)) % 360
    return {
        "K": f"{course:03}°",
        "bv": f"{draw.number('speed', 4.5, 9, 0.1):.1f} kn",
        "Ss": f"{current_set:03}°",
        "bs": f"{draw.number('current', 0.9, 2.2, 0.1):.1f} kn",
    }


_CURRENT_REVERSED = Misreading(
    "The current is reversed. A current is named for where it goes, not for where it comes from.",
    {"Ss": lambda v: wrap_360(v["Ss"] + 180)},
)


def _set_from_heading(v: Values) -> float:
    """Within ±180°. In radians that is not the same angle as the plain difference, which the marker tries itself."""
    return wrap_180(v["Ss"] - v["Kpv"])


_COURSE_MADE_GOOD = Problem(
    name="course made good",
    deal=_deal_current,
    statement=(
        "A yacht steers {K}, and her speed through the water is {bv}. The current sets toward {Ss} at {bs}. Split her "
        "speed over the ground into a part along her heading and a part across it. Then find her course and speed "
        "over the ground."
    ),
    work=lambda g, sheet: course_made_good(g["K"], g["bv"], g["Ss"], g["bs"], sheet=sheet),
    asks=(
        Ask(
            "ahead",
            (
                # By chance radians can give the same value, and this is the likelier cause.
                Mistake(_CURRENT_REVERSED.advice, lambda v: 2 * v["bv"] - v["ahead"]),
                Mistake("This is only the current's part. Add the yacht's own speed.", lambda v: v["ahead"] - v["bv"]),
                Mistake(IN_RADIANS, lambda v: v["bv"] + v["bs"] * math.cos(_set_from_heading(v))),
            ),
            steps=5,
            label="speed over the ground, along the heading",
        ),
        Ask(
            "aside",
            (
                Mistake(
                    "The current carries the yacht to the other side. Starboard is plus, and port is minus.",
                    lambda v: -v["aside"],
                ),
                Mistake(IN_RADIANS, lambda v: v["bs"] * math.sin(_set_from_heading(v))),
            ),
            steps=5,
            label="speed over the ground, across the heading (+ to starboard)",
        ),
        Ask(
            "Kpd",
            (
                Mistake(
                    "The current carries the yacht with it. Add the drift angle, with its sign, to the course steered.",
                    lambda v: v["Kpv"] - v["Za"],
                ),
                Mistake(IN_RADIANS, lambda v: v["Kpv"] + math.atan(v["aside"] / v["ahead"])),
            ),
            steps=5,
        ),
        Ask("bpd"),
    ),
    misreadings=(_CURRENT_REVERSED,),
)

_SPEED_ALONG_TRACK = "You drew the boat's own speed along the track. Draw it along the heading, which you must find."


def _drift_with_speed_along_track(v: Values) -> float:
    along = v["bv"] + v["bs"] * cos(v["q"])
    across = v["bs"] * sin(v["q"])
    return math.degrees(math.atan2(across, along))


def _speed_with_speed_along_track(v: Values) -> float:
    along = v["bv"] + v["bs"] * cos(v["q"])
    across = v["bs"] * sin(v["q"])
    return math.hypot(along, across)


def _drift_in_radians(v: Values) -> float:
    """This may round to zero, in which the marker does not look for a faulty calculator."""
    return math.asin(v["bs"] / v["bv"] * math.sin(v["q"]))


def _opposing_current_added(v: Values) -> float | None:
    along_track = v["bs"] * cos(v["q"])
    if along_track >= 0:
        return None
    return v["bpd"] - 2 * along_track


def _helping_current_subtracted(v: Values) -> float | None:
    along_track = v["bs"] * cos(v["q"])
    if along_track <= 0:
        return None
    return v["bpd"] - 2 * along_track


_COURSE_TO_STEER = Problem(
    name="course to steer",
    deal=_deal_current,
    statement=(
        "A fishing boat must follow a course of {K} over the ground. Her speed through the water is {bv}, and the "
        "current sets toward {Ss} at {bs}. Find the course to steer and the speed over the ground."
    ),
    work=lambda g, sheet: course_to_steer(g["K"], g["bv"], g["Ss"], g["bs"], sheet=sheet),
    asks=(
        Ask(
            "q",
            (Mistake("You subtracted the wrong way round. q is the set minus the track.", lambda v: -v["q"]),),
            label="angle from the track to the current (+ to starboard)",
        ),
        Ask(
            "Za",
            (
                Mistake("The size is right. Give Za the same sign as q.", lambda v: -v["Za"]),
                Mistake(_SPEED_ALONG_TRACK, _drift_with_speed_along_track),
                Mistake(IN_RADIANS, _drift_in_radians),
            ),
            steps=3,
            label="drift angle (+ to starboard)",
        ),
        Ask(
            "Kpv",
            (
                Mistake(
                    "This course turns the bow with the current. Steer against it: subtract Za, with its sign.",
                    lambda v: v["Kpd"] + v["Za"],
                ),
            ),
            steps=5,
        ),
        Ask(
            "bpd",
            (
                Mistake("q is over 90°, so cos q is minus and the current slows the boat.", _opposing_current_added),
                Mistake(
                    "q is under 90°, so cos q is plus and the current helps the boat.", _helping_current_subtracted
                ),
                Mistake(_SPEED_ALONG_TRACK, _speed_with_speed_along_track),
            ),
        ),
    ),
    misreadings=(_CURRENT_REVERSED,),
)


def _deal_gyro_and_turn(draw: Draw) -> Givens:
    north_or_south = draw.choice("way", (0, 180))
    course = (north_or_south + draw.integer("course", -40, 40)) % 360
    alteration = round(draw.signed("alteration", 35, 115, 1))
    return {
        "lat": LATITUDE.write(draw.signed("lat", 48, 66, 1)),
        "b": f"{draw.integer('speed', 15, 28)} kn",
        "Kg": f"{course:03}°",
        "K2": f"{(course + alteration) % 360:03}°",
        "rk": f"{draw.number('radius', 3, 9, 0.5):g} kab",
    }


def _gyro_and_turn(givens: Givens, sheet: Worksheet) -> object:
    true = true_from_gyro(givens["Kg"], givens["lat"], givens["b"], sheet=sheet.part("The true course"))
    return start_of_turn(wrap_360(true.course), givens["K2"], givens["rk"], sheet=sheet.part("The turn"))


def _sign_changed_in_the_south(v: Values) -> float | None:
    return -v["error"] if v["lat"] < 0 else None


def _sign_changed_in_the_north(v: Values) -> float | None:
    return -v["error"] if v["lat"] > 0 else None


def _speed_error_in_radians(v: Values) -> float:
    """This mostly rounds to zero, in which the marker does not look for a faulty calculator."""
    northward_kn = v["b"] * math.cos(v["Kg"])
    earth_kn = EQUATOR_SPEED_KN * math.cos(v["lat"])
    return -math.asin(northward_kn / earth_kn)


_GYRO_AND_TURN = Problem(
    name="gyro error and a turn",
    deal=_deal_gyro_and_turn,
    statement=(
        "In latitude {lat} a ship steers {Kg} by gyro, at {b}. The gyro is not corrected for speed. Find her true "
        "course. She must then turn to {K2} true, on a radius of {rk}. How far before the corner must the turn begin? "
        "Assume that she starts to turn as soon as the order is given."
    ),
    work=_gyro_and_turn,
    asks=(
        Ask(
            "error",
            (
                Mistake(
                    "The sign does not change in the southern hemisphere. It is minus on a northerly course, and plus "
                    "on a southerly one.",
                    _sign_changed_in_the_south,
                ),
                Mistake(
                    "The size is right. The sign is minus on a northerly course, and plus on a southerly one.",
                    _sign_changed_in_the_north,
                ),
                Mistake(
                    "This is the error on the equator. Divide by cos φ as well.",
                    lambda v: gyro_speed_error(0, v["b"], v["Kg"]),
                ),
                Mistake(IN_RADIANS, _speed_error_in_radians),
            ),
        ),
        Ask("Kp", (Mistake("Add ϑg, with its sign, to the course by gyro.", lambda v: v["Kg"] - v["error"]),)),
        # The turn has a side, but only its size is needed. So these two lines may have a sign or not.
        Ask(
            "dK",
            (
                Mistake("This is the long way round. A ship turns the short way.", lambda v: 360 - v["dK"]),
                Mistake(
                    "The new course is true. Count from your true course, not from the course by gyro.",
                    lambda v: abs(wrap_180(v["K2"] - v["Kg"])),
                ),
            ),
            sign=Sign.IGNORED,
        ),
        Ask(
            "lead",
            (
                Mistake(
                    "You took the tangent of the whole alteration. Take the tangent of half of it.",
                    lambda v: abs(v["rk"] * tan(v["dK"])),
                ),
                Mistake(IN_RADIANS, lambda v: abs(v["rk"] * math.tan(v["dK"] / 2))),
            ),
            steps=2,
            sign=Sign.IGNORED,
            label="distance from the start of the turn to the corner",
        ),
    ),
)


def _ships(givens: Givens, sheet: Worksheet | None = None) -> Encounter:
    own = (givens["K1"], givens["b1"])
    other = (givens["K2"], givens["b2"])
    return encounter(own, other, givens["omega"], givens["d"], sheet=sheet)


def _deal_ships(draw: Draw) -> Givens | None:
    course = draw.integer("course", 0, 359)
    side = draw.choice("side", (1, -1))
    bearing = course + side * draw.integer("on the bow", 15, 70)
    her_course = bearing + 180 + side * draw.integer("aspect", 15, 70)
    givens = {
        "K1": f"{course:03}°",
        "K2": f"{her_course % 360:03}°",
        "omega": f"{bearing % 360:03}°",
        "d": f"{draw.integer('distance', 45, 110)} kab",
        "b1": f"{draw.integer('speed 1', 9, 22)} kn",
        "b2": f"{draw.integer('speed 2', 9, 22)} kn",
    }
    closest = float(_ships(givens).closest_cables)
    return givens if 7 < closest < 30 else None


def _sine_for_cosine(v: Values) -> Numbers:
    return crossing_rate(v["b"], abs(v["q"]))


def _cosine_for_sine(v: Values) -> float:
    return math.copysign(closing_rate(v["b"], v["q"]), v["q"])


def _time_without_the_square(v: Values) -> float:
    return v["d"] * v["VIR"] / math.hypot(v["VIR"], v["BP"])


_SINE_AND_COSINE = "The sine and the cosine are swapped. VIR takes cos q, and BP takes sin q."
_SHARES = (
    Ask("VIR", (Mistake(_SINE_AND_COSINE, _sine_for_cosine),), steps=2),
    Ask(
        "BP",
        (
            Mistake("BP has the sign of q. It is plus if that ship sees the other to starboard.", lambda v: -v["BP"]),
            Mistake(_SINE_AND_COSINE, _cosine_for_sine),
        ),
        steps=2,
    ),
)
_HER_ANGLE = Ask(
    "q",
    (
        Mistake(
            "You used your own bearing. The other ship sees you on the opposite bearing, so add 180° to it.",
            lambda v: wrap_180(v["q"] + 180),
        ),
        Mistake(
            "You subtracted the wrong way round. q is the bearing on which she sees you, minus her course.",
            lambda v: -v["q"],
        ),
    ),
    label="angle from her bow to your ship",
)

_TWO_SHIPS = Problem(
    name="two ships",
    deal=_deal_ships,
    statement=(
        "In the Strait of Otranto you steer {K1} at {b1}. Another ship bears {omega}, at a distance of {d}, and steers "
        "{K2} at {b2}. Find VIR and BP for each ship, and then their sums. How close will the ships pass, and "
        "after how many minutes?"
    ),
    work=_ships,
    asks=(
        *tagged("1", *_SHARES, whose="your ship"),
        *tagged("2", _HER_ANGLE, *_SHARES, whose="the other ship"),
        Ask("VIR", steps=2, label="rate at which the two ships are closing"),
        Ask(
            "BP",
            (
                Mistake(
                    "You added the sizes of the two shares. Add them with their signs.",
                    lambda v: abs(v["BP_1"]) + abs(v["BP_2"]),
                ),
            ),
            steps=2,
            label="rate at which the two ships move sideways past each other",
        ),
        Ask("CPA", steps=3),
        Ask(
            "TCPA",
            (Mistake("Divide by VIR² + BP², without the square root.", _time_without_the_square),),
            steps=3,
        ),
    ),
    misreadings=(
        Misreading("The speed is still in knots. Divide it by 6 to get cables a minute.", {"b": lambda v: 6 * v["b"]}),
    ),
)

PROBLEMS = (_COURSE_MADE_GOOD, _COURSE_TO_STEER, _GYRO_AND_TURN, _TWO_SHIPS)

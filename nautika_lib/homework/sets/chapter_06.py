"""Current, gyro error and manoeuvring."""

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import LATITUDE
from nautika_lib.spherical import cos, sin, tan
from nautika_lib.terrestrial.motion import (
    Encounter,
    course_made_good,
    course_to_steer,
    encounter,
    start_of_turn,
    true_from_gyro,
)
from nautika_lib.worksheet import Worksheet


def _deal_current(draw: Draw) -> Givens:
    course = draw.integer("course", 0, 359)
    q = draw.choice("side", (1, -1)) * (90 + round(draw.signed("q", 15, 60, 1)))
    return {
        "K": f"{course:03}°",
        "bv": f"{draw.number('speed', 4.5, 9, 0.1):.1f} kn",
        "Ss": f"{(course + q) % 360:03}°",
        "bs": f"{draw.number('current', 0.9, 2.2, 0.1):.1f} kn",
    }


def _deal_gyro_and_turn(draw: Draw) -> Givens:
    course = (draw.choice("way", (0, 180)) + draw.integer("course", -40, 40)) % 360
    alteration = round(draw.signed("alteration", 35, 115, 1))
    return {
        "lat": LATITUDE.write(draw.signed("lat", 48, 66, 1)),
        "b": f"{draw.integer('speed', 15, 28)} kn",
        "Kg": f"{course:03}°",
        "K2": f"{(course + alteration) % 360:03}°",
        "rk": f"{draw.number('radius', 3, 9, 0.5):g} kab",
    }


def _work_gyro_and_turn(givens: Givens, sheet: Worksheet) -> object:
    true = true_from_gyro(givens["Kg"], givens["lat"], givens["b"], sheet=sheet.part("The true course")).course
    return start_of_turn(true % 360, givens["K2"], givens["rk"], sheet=sheet.part("The turn"))


def _ships(givens: Givens, sheet: Worksheet | None = None) -> Encounter:
    return encounter(
        (givens["K1"], givens["b1"]), (givens["K2"], givens["b2"]), givens["omega"], givens["d"], sheet=sheet
    )


def _deal_ships(draw: Draw) -> Givens | None:
    course, side = draw.integer("course", 0, 359), draw.choice("side", (1, -1))
    bearing = course + side * draw.integer("on the bow", 15, 70)
    givens = {
        "K1": f"{course:03}°",
        "K2": f"{(bearing + 180 + side * draw.integer('aspect', 15, 70)) % 360:03}°",
        "omega": f"{bearing % 360:03}°",
        "d": f"{draw.integer('distance', 45, 110)} kab",
        **{f"b{ship}": f"{draw.integer(f'speed {ship}', 9, 22)} kn" for ship in "12"},
    }
    return givens if 7 < _ships(givens).closest_cables < 30 else None


_SHIP = (
    Ask(
        "VIR",
        (
            Mistake(
                "Along the line of sight is the cosine; across it the sine.", lambda v: v["b"] / 6 * abs(sin(v["q"]))
            ),
        ),
        steps=2,
    ),
    Ask(
        "BP",
        (Mistake("BP has the sign of q: plus when that ship sees the other to starboard.", lambda v: -v["BP"]),),
        steps=2,
    ),
)
_THE_CURRENT = "at {bv}, in a current that sets toward {Ss} at {bs}."

PROBLEMS = (
    Problem(
        name="course made good",
        deal=_deal_current,
        statement=(
            f"A yacht steers {{K}} {_THE_CURRENT} What does it make good? Split its speed over the ground into parts "
            f"along and "
            f"across its heading."
        ),
        work=lambda g, sheet: course_made_good(g["K"], g["bv"], g["Ss"], g["bs"], sheet=sheet),
        asks=(
            Ask(
                "ahead",
                (
                    Mistake(
                        "A current is named for where it goes, not where it comes from.",
                        lambda v: 2 * v["bv"] - v["ahead"],
                    ),
                ),
                steps=5,
            ),
            Ask("aside", steps=5),
            Ask(
                "Kpd",
                (
                    Mistake(
                        "The current carries the ship with it: add Za to the course steered.",
                        lambda v: v["Kpv"] - v["Za"],
                    ),
                ),
                steps=5,
            ),
            Ask("bpd"),
        ),
    ),
    Problem(
        name="course to steer",
        deal=_deal_current,
        statement=(
            f"A fishing boat must make good {{K}}. It goes {_THE_CURRENT} Find the course to steer and the speed "
            f"over the ground."
        ),
        work=lambda g, sheet: course_to_steer(g["K"], g["bv"], g["Ss"], g["bs"], sheet=sheet),
        asks=(
            Ask("q", (Mistake("q is the set minus the track.", lambda v: -v["q"]),)),
            Ask("Za", steps=3),
            Ask(
                "Kpv",
                (Mistake("That steers with the current. Head up into it: subtract Za.", lambda v: v["Kpd"] + v["Za"]),),
                steps=5,
            ),
            Ask(
                "bpd",
                (
                    Mistake(
                        "Past 90° the current's part along the track is against you: mind the cosine's sign.",
                        lambda v: v["bpd"] - 2 * v["bs"] * cos(v["q"]),
                    ),
                ),
            ),
        ),
    ),
    Problem(
        name="gyro error and a turn",
        deal=_deal_gyro_and_turn,
        statement=(
            "In latitude {lat} a ship makes {b} on {Kg} by a gyro that is not corrected for speed. Find its true course. "
            "It is to come round to {K2} true, on a radius of {rk}: how far before the corner must the turn begin? "
            "Neglect the run before it answers the helm."
        ),
        work=_work_gyro_and_turn,
        asks=(
            Ask(
                "error",
                (
                    Mistake(
                        "On northerly courses the correction is minus, and on southerly ones plus, in either hemisphere.",
                        lambda v: -v["error"],
                    ),
                ),
            ),
            Ask("Kp"),
            Ask("dK"),
            Ask(
                "lead",
                (Mistake("Take the tangent of half the alteration.", lambda v: v["rk"] * abs(tan(v["dK"]))),),
                steps=2,
            ),
        ),
    ),
    Problem(
        name="two ships",
        deal=_deal_ships,
        statement=(
            "In the Strait of Otranto you steer {K1} at {b1}. Another ship bears {omega}, {d} off, and steers {K2} at {b2}. "
            "Find each ship's share of VIR and BP, their sums, the closest approach and the time to it."
        ),
        work=_ships,
        asks=(
            *tagged("1", *_SHIP),
            *tagged(
                "2",
                Ask(
                    "q",
                    (
                        Mistake(
                            "The other ship sees you on the opposite bearing.", lambda v: (v["q"] + 360) % 360 - 180
                        ),
                    ),
                ),
                *_SHIP,
            ),
            Ask("VIR", steps=2),
            Ask("BP", steps=2),
            Ask("CPA", steps=3),
            Ask("TCPA", steps=3),
        ),
    ),
)

"""PRZ: the corrections from Table II."""

from collections.abc import Callable
from math import copysign

from nautika_lib.celestial.sight import intercept_line
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem
from nautika_lib.homework.sets.chapter_13 import INTERCEPT
from nautika_lib.homework.sets.chapter_17 import OMEGA_2, SUM
from nautika_lib.homework.short_tables import (
    AT_ASSUMED,
    AT_RECKONING,
    Case,
    azimuth,
    by_method,
    reversed_sign,
    star_sight,
)
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle
from nautika_lib.notation.units import ANGLE
from nautika_lib.reduction.assumed import assumed_position
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worksheet

# A calculator uses the angle's tenths, where the table is entered with whole degrees: up to 0.3′ apart.
_SLACK = 3


def _sight(wanted: Callable[[Case], bool], *, assumed: bool = True) -> Callable[[Draw], Givens | None]:
    """One whose angles are not halfway between two rows of Table II, where either row would be honest."""
    any_sight = star_sight(wanted, assumed=assumed)

    def deal(draw: Draw) -> Givens | None:
        if not (givens := any_sight(draw)):
            return None
        by_method("prz")(givens, sheet := Worksheet(rounded=True))
        angles = (sheet[key].value for key in ("omega_2", "omega_half"))
        return givens if all(abs(angle % 1 - 0.5) > 0.05 for angle in angles) else None

    return deal


def _left_out(key: str) -> Ask:
    advice = "Count the minutes from the degree that you entered with: after rounding up they are negative."
    return Ask(key, (Mistake(advice, lambda v: v[key] % 60), Mistake(advice, lambda v: -v[key])))


_KP = Ask(
    "KP",
    (
        Mistake("A longer perpendicular puts the body lower, so KP has the opposite sign to dP.", lambda v: -v["KP"]),
        Mistake("KP takes a cosine: enter Table II with ω₂ at the left.", lambda v: -v["dP"] * abs(sin(v["omega_2"]))),
    ),
    steps=_SLACK,
)
_KR = Ask(
    "KR",
    (
        Mistake("KR has the sign of dR, unless R + δ is over 90°.", lambda v: -v["KR"]),
        Mistake(
            "KR takes a sine: enter Table II with π′ at the right.", lambda v: copysign(v["dR"] * cos(v["pi"]), v["KR"])
        ),
    ),
    steps=_SLACK,
)
_COMPUTED = Ask("Vr", steps=2)
_FROM_THE_SECOND_ENTRY = (Ask("V"), OMEGA_2, _left_out("dP"), _KP, _left_out("dR"), _KR, _COMPUTED)


def _work_to_the_intercept(givens: Givens, sheet: Worksheet) -> object:
    chosen = assumed_position(givens["lat"], givens["lon"], givens["S"], sheet=sheet.part("Assumed position"))
    computed = reduce_sight(chosen.lat, givens["dec"], chosen.lha, "prz", sheet=sheet.part("Arguments")).altitude
    part = sheet.part("Intercept")
    return intercept_line(
        part, part.line("Vp", "Vp", parse_angle(givens["Vp"]), ANGLE, "true altitude", "given"), computed
    )


PROBLEMS = (
    Problem(
        name="KP and KR",
        deal=_sight(lambda case: case.r_plus_dec < 75 and case.altitude < 55),
        statement=f"{AT_ASSUMED} Find the computed altitude by PRZ, without interpolation.",
        work=by_method("prz"),
        asks=_FROM_THE_SECOND_ENTRY,
    ),
    Problem(
        name="KR reversed",
        deal=_sight(lambda case: case.r_plus_dec > 100 and case.altitude < 60),
        statement=f"{AT_ASSUMED} Find the computed altitude by PRZ, without interpolation.",
        work=by_method("prz"),
        asks=(SUM, *_FROM_THE_SECOND_ENTRY),
    ),
    Problem(
        name="PRZ to the intercept",
        deal=_sight(lambda case: case.altitude < 60),
        statement=(
            "In {waters} the dead reckoning is φz = {lat}, λz = {lon}. For {body} you have S = {S}, δ = {dec} and "
            "Vp = {Vp}. Choose an assumed position, and find the azimuth and the intercept from it by PRZ."
        ),
        work=_work_to_the_intercept,
        asks=(
            Ask("lon_i", steps=0),
            Ask("s_i", steps=0),
            Ask("P"),
            SUM,
            Ask("V"),
            azimuth("omega"),
            _KP,
            _KR,
            _COMPUTED,
            INTERCEPT,
        ),
    ),
    Problem(
        name="PRZ from the dead reckoning",
        deal=_sight(lambda case: case.altitude < 55, assumed=False),
        statement=f"{AT_RECKONING} Find the computed altitude for that very position by PRZ, with all four corrections.",
        work=by_method("prz"),
        asks=(
            Ask("P"),
            SUM,
            Ask("V"),
            Ask("omega_half"),
            _KP,
            _KR,
            reversed_sign(
                "Klat", "Kφ is dφ cos ω with ω from the raised pole, so the cosine is negative beyond 90°.", _SLACK
            ),
            Ask(
                "Ks",
                (
                    Mistake(
                        "Farther from the meridian the body is lower, so Ks has the opposite sign to ds.",
                        lambda v: -v["Ks"],
                    ),
                    Mistake(
                        "Minutes of hour angle are not miles: multiply by cos φ first.",
                        lambda v: v["Ks"] / cos(v["lat"]),
                    ),
                ),
                steps=_SLACK,
            ),
            _COMPUTED,
        ),
    ),
)

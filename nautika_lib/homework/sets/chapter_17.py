"""PRZ: the two entries into Table I."""

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem
from nautika_lib.homework.short_tables import AT_ASSUMED, azimuth, reversed_sign, star_sight
from nautika_lib.notation.angles import wrap_180
from nautika_lib.reduction.assumed import assumed_position
from nautika_lib.reduction.entries import first_quadrant
from nautika_lib.reduction.prz import table_i, table_i_only
from nautika_lib.worksheet import Worksheet

_R = reversed_sign("R", "R is named as the latitude when s is under 90°, and contrary to it when s is over.")
SUM = Ask(
    "R_dec",
    (
        Mistake(
            "Add the same names; of contrary ones subtract, and keep the greater's name.", lambda v: v["R"] - v["dec"]
        ),
    ),
)
_OMEGA_1 = reversed_sign("omega_1", "ω₁ is minus only when s is over 90°.")
OMEGA_2 = reversed_sign("omega_2", "ω₂ is minus only when R + δ is over 90°.")


def _misentered(column: int) -> tuple[Mistake, ...]:
    """V (0) or ω₂ (2) from the wrong place in the table."""

    def taken(across: float, down: float) -> float:
        return table_i(first_quadrant(across), down)[column] * (-1 if column and down > 90 else 1)

    swapped = "At the second entry P goes across the top, and R + δ down the side."
    cut = "Enter with the nearest whole degrees; do not just cut off the minutes."
    return (
        Mistake(swapped, lambda v: taken(round(abs(v["R_dec"])), round(v["P"]))),
        Mistake(cut, lambda v: taken(v["P"] // 1, abs(v["R_dec"]) // 1)),
    )


_SIZES_ADDED = Mistake("Add ω₁ and ω₂ with their signs.", lambda v: abs(wrap_180(v["omega_1"] - v["omega_2"])))
_BOTH_ENTRIES = (
    Ask("P"),
    _OMEGA_1,
    _R,
    SUM,
    Ask("V", _misentered(0)),
    Ask("omega_2", (*OMEGA_2.mistakes, *_misentered(2))),
    Ask("omega_half", (_SIZES_ADDED,)),
    azimuth("omega"),
)
_TASK = "Enter Table I twice, and find the tabulated altitude and the azimuth."


def _work(givens: Givens, sheet: Worksheet) -> object:
    return table_i_only(givens["phi"], givens["dec"], givens["s"], sheet=sheet)


PROBLEMS = (
    Problem(
        name="an assumed position",
        deal=star_sight(lambda case: True),
        statement=(
            "In {waters} the dead reckoning is φz = {lat}, λz = {lon}. The Greenwich hour angle of {body} is S = {S}. "
            "Choose the assumed position, and give the local hour angle there, from 0° to 360°."
        ),
        work=lambda givens, sheet: assumed_position(givens["lat"], givens["lon"], givens["S"], sheet=sheet),
        asks=(
            Ask("lat_i", steps=0),
            Ask(
                "lon_i",
                (
                    Mistake(
                        "In west longitude the minutes are those of S; in east longitude, 60′ less those.",
                        lambda v: round(v["lon_dr"] - v["S"] % 1) + v["S"] % 1,
                    ),
                ),
                steps=0,
            ),
            Ask(
                "s_i",
                (Mistake("East longitude is added and west subtracted.", lambda v: round(v["S"] - v["lon_i"])),),
                steps=0,
            ),
        ),
    ),
    Problem(
        name="Table I, the plain case",
        deal=star_sight(lambda case: case.s < 88 and case.r_plus_dec < 85 and case.dec < -5),
        statement=f"{AT_ASSUMED} {_TASK}",
        work=_work,
        asks=_BOTH_ENTRIES,
    ),
    Problem(
        name="Table I, sum over 90",
        deal=star_sight(lambda case: case.r_plus_dec > 95),
        statement=f"{AT_ASSUMED} {_TASK}",
        work=_work,
        asks=_BOTH_ENTRIES,
    ),
    Problem(
        name="Table I, hour angle over 90",
        deal=star_sight(lambda case: case.s > 95),
        statement=f"{AT_ASSUMED} {_TASK}",
        work=_work,
        asks=(
            Ask("s_half", (Mistake("An hour angle over 180° is taken from 360°.", lambda v: v["s"] % 180),)),
            *_BOTH_ENTRIES,
        ),
    ),
)

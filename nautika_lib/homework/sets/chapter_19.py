"""The NAO concise tables."""

from collections.abc import Callable

from nautika_lib.homework import slips
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values
from nautika_lib.homework.short_tables import azimuth, by_method, star_sight
from nautika_lib.homework.table_mistakes import (
    CUT_OFF,
    Place,
    cut_off,
    reversed_if,
    swapped,
    triangle_in_radians,
    unless_zero,
)
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.reduction.assumed import minutes_left_out
from nautika_lib.reduction.entries import first_quadrant, sign_of
from nautika_lib.reduction.exact import given_lines
from nautika_lib.reduction.nao import first_entry, main_table
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worksheet

_SITUATION = (
    "You are in {waters}, and you take a sight of {body}. Its declination is {dec}. "
    "At the assumed position, the latitude is Lat = {phi} and the local hour angle is LHA = {s}."
)
_WHOLE_SIGHT = f"{_SITUATION} Use the NAO tables to find the computed altitude Hc and the true azimuth Zn."

_B_SIGN = "B is minus when LHA is between 90° and 270°, and otherwise plus. The hemisphere makes no difference."
_SOUTH_AS_MINUS = (
    "South is not minus in these tables. Dec is plus if it has the name of the latitude, and minus if it is contrary. "
    "The sign of B depends on LHA alone."
)
_F_OVER_90 = "F is over 90°. So Z₂ is minus, and corr₁ is minus if the minutes of F are under 30, and otherwise plus."
_MARGIN = (
    "Check the row of the auxiliary table. For corr₁, find P in the left margin: that is the P from the second entry, "
    "and not the perpendicular. For corr₂, find Z₂ in the right margin."
)
_SWAPPED = "The two arguments changed places. At the second entry A goes across the top, and F down the side."


def _reversed_in_the_south(key: str) -> Callable[[Values], float | None]:
    return lambda v: -v[key] if v["lat"] < 0 else None


def _second_entry_at(place: Place) -> dict[str, Callable[[Values], Numbers]]:
    """H, P and Z₂, all taken from the same wrong place in the table."""

    def printed(v: Values) -> tuple[Numbers, Numbers, Numbers]:
        column, row = place(v["A"], abs(v["F"]))
        return main_table(column, first_quadrant(row))

    return {
        "H": lambda v: printed(v)[0],
        "P": lambda v: round_to(printed(v)[1], 1),
        "Z2": lambda v: printed(v)[2] * sign_of(v["Z2"] >= 0),
    }


def _first_in_radians(v: Values) -> tuple[float, float, float]:
    return triangle_in_radians(abs(v["lat"]), v["s"])


def _second_in_radians(v: Values) -> tuple[float, float, float]:
    return triangle_in_radians(round_to(v["A"], 1), round_to(v["F"], 1))


_DEC_BY_NAME = Misreading(_SOUTH_AS_MINUS, {"Dec": _reversed_in_the_south("Dec")})
_BOTH_BY_NAME = {"B": _reversed_in_the_south("B"), "Dec": _reversed_in_the_south("Dec")}
_WHERE_B_IS_ASKED = (_DEC_BY_NAME, Misreading(_B_SIGN, _BOTH_BY_NAME))
_WHERE_B_IS_NOT_ASKED = (
    _DEC_BY_NAME,
    Misreading(_SOUTH_AS_MINUS, _BOTH_BY_NAME),
    Misreading(_B_SIGN, {"B": _reversed_in_the_south("B")}),
)
_IN_RADIANS = Misreading(
    slips.IN_RADIANS,
    {
        "A": lambda v: unless_zero(_first_in_radians(v)[0]),
        "B": lambda v: unless_zero(_first_in_radians(v)[1]),
        "Z1": lambda v: unless_zero(_first_in_radians(v)[2]),
        "H": lambda v: unless_zero(_second_in_radians(v)[0]),
        "Z2": lambda v: unless_zero(_second_in_radians(v)[2], added_to=v["Z1"]),
    },
)
_MISREADINGS = (
    Misreading(CUT_OFF, _second_entry_at(cut_off)),
    Misreading(_SWAPPED, _second_entry_at(swapped)),
    _IN_RADIANS,
)

_A = Ask("A", steps=0, label="perpendicular from the zenith")
_B = Ask("B", (reversed_if("B", _B_SIGN),), steps=0, label="arc from the pole to the foot of A, with its sign")
_Z1 = Ask("Z1", (reversed_if("Z1", "Z₁ has the same sign as B."),))
_DEC = Ask(
    "Dec",
    (reversed_if("Dec", "Dec is contrary to the latitude, so it is minus.", lambda v: v["lat"] > 0 and v["Dec"] < 0),),
    label="declination to the nearest minute, with its sign",
)


def _dec_the_wrong_way(v: Values) -> float:
    return v["B"] - v["Dec"]


_F_FROM_DEC = Ask("F", (Mistake("F is B + Dec, each with its sign.", _dec_the_wrong_way),), steps=0)
_F = Ask(
    "F",
    (
        Mistake(
            "F is B + Dec, each with its sign. Dec is plus if it has the name of the latitude, and minus if contrary.",
            lambda v: _dec_the_wrong_way(v) if v["lat"] > 0 else None,
        ),
    ),
    steps=0,
)


def _is_over_90(v: Values) -> bool:
    return bool(abs(v["F"]) > 90)


def _is_under_90(v: Values) -> bool:
    return not _is_over_90(v)


def _corr_1_from(v: Values, factor: float) -> float:
    return minutes_left_out(abs(v["F"])) * factor * sign_of(_is_under_90(v))


def _rest(z2_sign: Mistake, corr_1_sign: Mistake) -> tuple[Ask, ...]:
    """The lines from the second entry on."""
    corr_1_mistakes = (
        corr_1_sign,
        Mistake(_MARGIN, lambda v: _corr_1_from(v, cos(v["P"]))),
        Mistake(_MARGIN, lambda v: _corr_1_from(v, sin(v["A"]))),
    )
    corr_2_mistakes = (
        reversed_if("corr2", "corr₂ is minus if the minutes of A are under 30, and otherwise plus."),
        Mistake(_MARGIN, lambda v: -minutes_left_out(v["A"]) * abs(sin(v["Z2"]))),
    )
    return (
        Ask("H", steps=0),
        Ask("Z2", (z2_sign,)),
        Ask("corr1", corr_1_mistakes, label="correction for the minutes of F"),
        Ask("corr2", corr_2_mistakes, label="correction for the minutes of A"),
        Ask("Hc", steps=0),
        azimuth("Zn", label="true azimuth"),
    )


_REST_UNDER_90 = _rest(
    reversed_if("Z2", "F is under 90°, so Z₂ is plus.", _is_under_90),
    reversed_if(
        "corr1",
        "F is under 90°, so corr₁ is minus if the minutes of F are 30 or more, and otherwise plus.",
        _is_under_90,
    ),
)
_REST_OVER_90 = _rest(reversed_if("Z2", _F_OVER_90, _is_over_90), reversed_if("corr1", _F_OVER_90, _is_over_90))


def _work_first_entry(givens: Givens, sheet: Worksheet) -> object:
    lat, dec, lha = given_lines(sheet, givens["phi"], givens["dec"], givens["s"])
    return first_entry(sheet, lat, dec, lha)


PROBLEMS = (
    Problem(
        name="NAO, the first entry",
        deal=star_sight(lambda case: case.dec < -5),
        statement=(
            f"{_SITUATION} Find A, B and Z₁ in the NAO table. Give B, Z₁ and the declination their signs. Then find F."
        ),
        work=_work_first_entry,
        asks=(_A, _B, _Z1, _DEC, _F_FROM_DEC),
        misreadings=(*_WHERE_B_IS_ASKED, _IN_RADIANS),
        by_calculator=False,
    ),
    Problem(
        name="NAO, the plain case",
        deal=star_sight(lambda case: case.s < 88 and case.r_plus_dec < 80),
        statement=_WHOLE_SIGHT,
        work=by_method("nao"),
        asks=(_A, _F, *_REST_UNDER_90),
        misreadings=(*_WHERE_B_IS_NOT_ASKED, *_MISREADINGS),
        by_calculator=False,
    ),
    Problem(
        name="NAO, F over 90",
        deal=star_sight(lambda case: case.r_plus_dec > 100 and case.altitude < 70),
        statement=_WHOLE_SIGHT,
        work=by_method("nao"),
        asks=(_A, _F, *_REST_OVER_90),
        misreadings=(*_WHERE_B_IS_NOT_ASKED, *_MISREADINGS),
        by_calculator=False,
    ),
    Problem(
        name="NAO, below the pole",
        deal=star_sight(lambda case: case.s > 95),
        statement=_WHOLE_SIGHT,
        work=by_method("nao"),
        asks=(_A, _B, _Z1, _F, *_REST_UNDER_90),
        misreadings=(*_WHERE_B_IS_ASKED, *_MISREADINGS),
        by_calculator=False,
    ),
)

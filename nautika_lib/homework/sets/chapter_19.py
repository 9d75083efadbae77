"""The NAO concise tables."""

from nautika_lib.homework.problem import Ask, Mistake, Problem
from nautika_lib.homework.short_tables import AT_ASSUMED, azimuth, by_method, reversed_sign, star_sight
from nautika_lib.reduction.exact import given_lines
from nautika_lib.reduction.nao import first_entry

_B = reversed_sign("B", "B takes no name from the latitude. It is minus only for LHA between 90° and 270°.", 0)
_DEC = reversed_sign("Dec", "Dec is minus when it is contrary to the latitude, whichever of them is south.")
_F = Ask("F", (Mistake("F is B + Dec, each with its sign.", lambda v: v["B"] - v["Dec"]),), steps=0)
_Z1 = reversed_sign("Z1", "Z₁ has the same sign as B.")
_REST = (
    Ask("H", steps=0),
    reversed_sign("Z2", "Z₂ is minus only when F is over 90°."),
    reversed_sign("corr1", "corr₁ is minus if F < 90° and F′ > 29′, or if F > 90° and F′ < 30′."),
    reversed_sign("corr2", "corr₂ is minus if A′ < 30′, and otherwise plus."),
    Ask("Hc", steps=0),
    azimuth("Zn"),
)
_TASK = f"{AT_ASSUMED} Find Hc and Zn by the NAO tables."

PROBLEMS = (
    Problem(
        name="NAO, the first entry",
        deal=star_sight(lambda case: case.dec < -5),
        statement=f"{AT_ASSUMED} Enter the NAO table once, give everything its sign, and find F.",
        work=lambda givens, sheet: first_entry(sheet, *given_lines(sheet, givens["phi"], givens["dec"], givens["s"])),
        asks=(Ask("A", steps=0), _B, _Z1, _DEC, _F),
    ),
    Problem(
        name="NAO, the plain case",
        deal=star_sight(lambda case: case.s < 88 and case.r_plus_dec < 80),
        statement=_TASK,
        work=by_method("nao"),
        asks=(Ask("A", steps=0), _F, *_REST),
    ),
    Problem(
        name="NAO, F over 90",
        deal=star_sight(lambda case: case.r_plus_dec > 100 and case.altitude < 70),
        statement=_TASK,
        work=by_method("nao"),
        asks=(Ask("A", steps=0), _F, *_REST),
    ),
    Problem(
        name="NAO, below the pole",
        deal=star_sight(lambda case: case.s > 95),
        statement=_TASK,
        work=by_method("nao"),
        asks=(Ask("A", steps=0), _B, _Z1, _F, *_REST),
    ),
)

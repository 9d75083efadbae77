"""PRZ: the corrections from Table II."""

import math
from collections.abc import Callable
from dataclasses import replace

from nautika_lib.celestial.assumed_lines import work_from_assumed
from nautika_lib.homework import prz_fix, slips
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values, tagged
from nautika_lib.homework.sets.chapter_17 import (
    ASSUMED_HOUR_ANGLE,
    ASSUMED_LONGITUDE,
    LESS_180,
    NEAREST_LONGITUDE,
    OMEGA_2,
    OTHER_MINUTES,
    PERPENDICULAR,
    SUM,
    SWAPPED,
    TABLE_I_IN_RADIANS,
    WRONG_LETTERS,
    second_entry_at,
)
from nautika_lib.homework.short_tables import AT_ASSUMED, AT_RECKONING, THE_SHIP, Case, azimuth, by_method, star_sight
from nautika_lib.homework.table_mistakes import CUT_OFF, cut_off, reversed_if, tenths_added
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle, wrap_180
from nautika_lib.notation.numbers import Numbers
from nautika_lib.reduction.entries import sign_of
from nautika_lib.reduction.prz import first_entry, second_entry, table_i
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worksheet

# A calculator uses the angle's tenths, where the table is entered with whole degrees: up to 0.3′ apart.
_SLACK = 3

_OVER_90 = "R + δ is over 90°, so ω₂ is minus, and KR has the opposite sign to dR."
_EITHER_WAY = (
    "Check the signs. When R + δ is under 90°, ω₂ is plus and KR has the sign of dR. When it is over 90°, ω₂ is minus "
    "and KR has the opposite sign. Add ω₁ and ω₂ with their signs."
)
_NAME_OF_R = (
    "Check the name of R. Within 90° of the meridian it is that of the latitude, and ω₁ is plus. "
    "Beyond 90° it is contrary, and ω₁ is minus."
)
_MARGIN = "Table II was entered from the wrong margin. Use the left one for a cosine, and the right one for a sine."
_REAL_LESS_ENTERED = "The minutes left out are the real value less the degree that you entered with, in that order."


def _is_between_rows(givens: Givens) -> bool:
    """Whether ω₂ or the azimuth ends in a half degree."""
    lat, dec, lha = (parse_angle(givens[name]) for name in ("phi", "dec", "s"))
    sheet = Worksheet(rounded=True)
    first = first_entry(sheet, lat, dec, lha)
    omega_2 = second_entry(sheet, first).omega_2
    return any(abs(float(angle) % 1 - 0.5) <= 0.05 for angle in (omega_2, first.omega_1 + omega_2))


def _sight(wanted: Callable[[Case], bool], *, assumed: bool = True) -> Callable[[Draw], Givens | None]:
    """One whose angles are not halfway between two rows of Table II, where either row would be honest."""
    any_sight = star_sight(wanted, assumed=assumed)

    def deal(draw: Draw) -> Givens | None:
        givens = any_sight(draw)
        if givens is None or _is_between_rows(givens):
            return None
        return givens

    return deal


def _as_written(key: str) -> Callable[[Values], float]:
    """The angle's own minutes, such as 34′ where −26′ was left out."""
    return lambda v: v[key] % 60


def _first_entry_cut_off(v: Values) -> tuple[Numbers, Numbers, Numbers]:
    return table_i(*cut_off(abs(v["lat"]), abs(v["s_half"])))


_MINUTES_OF_SECOND_ENTRY = {"dP": _as_written("dP"), "dR": _as_written("dR")}
_MINUTES_OF_FIRST_ENTRY = {"dlat": _as_written("dlat"), "ds": _as_written("ds")}
_SECOND_ENTRY_CUT_OFF = Misreading(CUT_OFF, second_entry_at(cut_off) | _MINUTES_OF_SECOND_ENTRY)
_BOTH_ENTRIES_CUT_OFF = Misreading(
    CUT_OFF,
    {
        "P": lambda v: _first_entry_cut_off(v)[0],
        "R": lambda v: _first_entry_cut_off(v)[1] * sign_of(v["R"] >= 0),
        "omega_1": lambda v: _first_entry_cut_off(v)[2] * sign_of(v["omega_1"] >= 0),
        **_MINUTES_OF_FIRST_ENTRY,
        **_SECOND_ENTRY_CUT_OFF.lines,
    },
)
_ROUNDED_UP = Misreading(
    "You entered with the next higher degree, so count the minutes back from it. They are then negative.",
    _MINUTES_OF_SECOND_ENTRY | _MINUTES_OF_FIRST_ENTRY,
)
_MISREADINGS = (_ROUNDED_UP, _SECOND_ENTRY_CUT_OFF, SWAPPED, TABLE_I_IN_RADIANS)


def _left_out(key: str, label: str) -> Ask:
    return Ask(key, (reversed_if(key, _REAL_LESS_ENTERED), tenths_added(key, key)), label=label)


def _is_over_90(v: Values) -> bool:
    return bool(abs(v["R_dec"]) > 90)


def _kr_from(v: Values, factor: float) -> float:
    return v["dR"] * factor * sign_of(not _is_over_90(v))


def _kr(*of_sign: Mistake) -> Ask:
    others = (
        Mistake(_MARGIN, lambda v: _kr_from(v, cos(v["pi"]))),
        tenths_added("KR", "dR"),
        Mistake(slips.IN_RADIANS, lambda v: _kr_from(v, math.sin(v["pi"]))),
    )
    return Ask("KR", (*of_sign, *others), steps=_SLACK, label="correction for the minutes of R + δ")


_DP = _left_out("dP", "minutes left out of P")
_DR = _left_out("dR", "minutes left out of R + δ")
_KP = Ask(
    "KP",
    (
        reversed_if("KP", "A longer perpendicular puts the body lower, so KP has the opposite sign to dP."),
        Mistake(_MARGIN, lambda v: -v["dP"] * abs(sin(v["omega_2"]))),
        tenths_added("KP", "dP"),
        Mistake(slips.IN_RADIANS, lambda v: -v["dP"] * math.cos(v["omega_2"])),
    ),
    steps=_SLACK,
    label="correction for the minutes of P",
)
_KR_UNDER_90 = reversed_if("KR", "R + δ is under 90°, so KR has the sign of dR.", lambda v: not _is_over_90(v))
_KR_OVER_90 = reversed_if("KR", _OVER_90, _is_over_90)
_KR_EITHER_WAY = reversed_if("KR", _EITHER_WAY)


def _omega(v: Values) -> float:
    return abs(v["omega_half"])


_K_LAT = Ask(
    "Klat",
    (
        reversed_if(
            "Klat",
            "Take dφ from the size of the latitude, although it is south. Kφ has the sign of dφ when the semicircular "
            "azimuth is under 90°, and the opposite sign when over.",
            lambda v: v["lat"] < 0,
        ),
        reversed_if(
            "Klat",
            "Kφ has the sign of dφ when the semicircular azimuth is under 90°, and the opposite sign when over.",
            lambda v: v["lat"] >= 0,
        ),
        Mistake(_MARGIN, lambda v: v["dlat"] * sin(_omega(v)) * sign_of(_omega(v) <= 90)),
        tenths_added("Klat", "dlat"),
        Mistake(slips.IN_RADIANS, lambda v: v["dlat"] * math.cos(_omega(v))),
    ),
    steps=_SLACK,
    label="correction for the minutes of latitude",
)
_KS = Ask(
    "Ks",
    (
        reversed_if(
            "Ks",
            "This body is in the east, so take ds from 360° − s, which you entered with. Ks has the opposite sign to ds.",
            lambda v: v["s"] > 180,
        ),
        reversed_if(
            "Ks",
            "Farther from the meridian the body is lower, so Ks has the opposite sign to ds.",
            lambda v: v["s"] <= 180,
        ),
        Mistake(
            "Minutes of hour angle are not miles. Multiply ds by cos φ first.", lambda v: -v["ds"] * sin(_omega(v))
        ),
        Mistake(_MARGIN, lambda v: -v["Ks_miles"] * abs(cos(_omega(v)))),
        Mistake(_MARGIN, lambda v: -v["ds"] * abs(sin(v["lat"]) * cos(_omega(v)))),
        tenths_added("Ks", "ds"),
        Mistake(slips.IN_RADIANS, lambda v: -v["ds"] * math.cos(v["lat"]) * math.sin(_omega(v))),
    ),
    steps=_SLACK,
    label="correction for the minutes of hour angle",
)
_SEMICIRCULAR = Ask(
    "omega_half", (Mistake(_EITHER_WAY, lambda v: abs(wrap_180(v["omega_1"] - v["omega_2"]))), *WRONG_LETTERS)
)
_COMPUTED = Ask("Vr", steps=2)
_INTERCEPT = Ask("dV", (reversed_if("dV", "The intercept is true minus computed, Vp − Vr."),), label="intercept")
_SUM_FROM_R = replace(SUM, mistakes=(*SUM.mistakes, Mistake(_NAME_OF_R, lambda v: v["dec"] - v["R"])))


# Where neither ω₁ nor ω₂ is asked, a forgotten rule of signs shows in the azimuth as well.
_RULES_OF_SIGNS = (
    Misreading(_EITHER_WAY, {"omega_2": lambda v: -v["omega_2"], "KR": lambda v: -v["KR"]}),
    Misreading(_NAME_OF_R, {"R": lambda v: -v["R"], "omega_1": lambda v: -v["omega_1"]}),
)


def _work_to_the_intercept(givens: Givens, sheet: Worksheet) -> object:
    return work_from_assumed(
        givens["body"],
        givens["lat"],
        givens["lon"],
        gha=givens["S"],
        dec=givens["dec"],
        true_altitude=givens["Vp"],
        sheet=sheet,
    )


# KP and KR are not asked, so Vr carries their slack.
_ONE_STAR = (ASSUMED_LONGITUDE, azimuth("omega"), Ask("Vr", steps=2 * _SLACK), _INTERCEPT)

PROBLEMS = (
    Problem(
        name="KP and KR",
        deal=_sight(lambda case: case.r_plus_dec < 75 and case.altitude < 55),
        statement=f"{AT_ASSUMED} Find the computed altitude Vr by PRZ. Do not interpolate.",
        work=by_method("prz"),
        asks=(Ask("V"), OMEGA_2, _DP, _KP, _DR, _kr(_KR_UNDER_90), _COMPUTED),
        misreadings=(*_MISREADINGS, LESS_180),
        by_calculator=False,
    ),
    Problem(
        name="KR reversed",
        deal=_sight(lambda case: case.r_plus_dec > 100 and case.altitude < 60),
        statement=f"{AT_ASSUMED} Find the computed altitude Vr by PRZ. Do not interpolate.",
        work=by_method("prz"),
        asks=(
            _SUM_FROM_R,
            Ask("V"),
            Ask("omega_2", (reversed_if("omega_2", _OVER_90, _is_over_90),)),
            _DP,
            _KP,
            _DR,
            _kr(_KR_OVER_90),
            _COMPUTED,
        ),
        misreadings=_MISREADINGS,
        by_calculator=False,
    ),
    Problem(
        name="PRZ to the intercept",
        deal=_sight(lambda case: case.altitude < 60),
        statement=(
            THE_SHIP + " You observe {body}. Its Greenwich hour angle is S = {S}, its declination is δ = {dec}, and "
            f"its true altitude is Vp = {{Vp}}. Choose the assumed position. {NEAREST_LONGITUDE} "
            "Find the azimuth and the intercept from that position by PRZ. Do not interpolate."
        ),
        work=_work_to_the_intercept,
        asks=(
            ASSUMED_LONGITUDE,
            ASSUMED_HOUR_ANGLE,
            PERPENDICULAR,
            _SUM_FROM_R,
            Ask("V"),
            azimuth("omega"),
            _KP,
            _kr(_KR_EITHER_WAY),
            _COMPUTED,
            _INTERCEPT,
        ),
        misreadings=(OTHER_MINUTES, *_MISREADINGS, *_RULES_OF_SIGNS),
        by_calculator=False,
    ),
    Problem(
        name="PRZ from the dead reckoning",
        deal=_sight(lambda case: case.altitude < 55, assumed=False),
        statement=(
            f"{AT_RECKONING} Find the computed altitude Vr for this position by PRZ. Use all four corrections: "
            "KP, KR, Kφ and Ks. Do not interpolate."
        ),
        work=by_method("prz"),
        asks=(PERPENDICULAR, _SUM_FROM_R, Ask("V"), _SEMICIRCULAR, _KP, _kr(_KR_EITHER_WAY), _K_LAT, _KS, _COMPUTED),
        misreadings=(*_MISREADINGS, _BOTH_ENTRIES_CUT_OFF, *_RULES_OF_SIGNS),
        by_calculator=False,
    ),
    Problem(
        name="a PRZ fix",
        deal=prz_fix.two_stars(lambda star: not _is_between_rows(star)),
        statement=(
            THE_SHIP + " The ship is stopped, and you observe two stars. "
            "The first is {body_a}, with S = {S_a}, δ = {dec_a} and Vp = {Vp_a}. "
            "The second is {body_b}, with S = {S_b}, δ = {dec_b} and Vp = {Vp_b}. "
            f"Choose an assumed position for each star. {NEAREST_LONGITUDE} "
            "Find each azimuth and intercept by PRZ. Do not interpolate. Plot the two lines, and read the fix."
        ),
        work=prz_fix.work,
        asks=(
            *tagged("a", *_ONE_STAR, whose="the first star"),
            *tagged("b", *_ONE_STAR, whose="the second star"),
            *prz_fix.FIX,
        ),
        misreadings=(OTHER_MINUTES, *_RULES_OF_SIGNS),
        by_calculator=False,
    ),
)

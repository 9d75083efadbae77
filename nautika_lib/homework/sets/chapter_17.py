"""PRZ: the two entries into Table I."""

import math
from collections.abc import Callable

from nautika_lib.celestial.assumed_lines import intercept_point, work_from_assumed
from nautika_lib.homework import sight_asks, slips
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values
from nautika_lib.homework.short_tables import AT_ASSUMED, THE_SHIP, Case, azimuth, star_sight
from nautika_lib.homework.table_mistakes import (
    CUT_OFF,
    Place,
    cut_off,
    reversed_if,
    swapped,
    triangle_in_radians,
    unless_zero,
)
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle, wrap_180
from nautika_lib.notation.numbers import round_to
from nautika_lib.notation.units import ANGLE
from nautika_lib.reduction.assumed import assumed_position
from nautika_lib.reduction.prz import SecondEntry, second_values, table_i_only
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worksheet

NEAREST_LONGITUDE = "If two assumed longitudes are equally near, take the one farther east."
_OVER_90 = "R + δ is over 90°, so you enter Table I from the right-hand margin. That makes ω₂ minus."
_UNDER_90 = "R + δ is under 90°, so ω₂ is plus."
_S_UNDER_90 = (
    "Count the hour angle from the meridian: if it is over 180°, take it from 360°. Counted so, it is under 90°. "
    "Then R has the name of the latitude, and ω₁ is plus."
)
_S_OVER_90 = "The hour angle is over 90° from the meridian, so R is contrary to the latitude and ω₁ is minus."
_NAMED_AS_DECLINATION = "R takes the name of the latitude, not of the declination."
_SWAPPED = "The two arguments changed places. At the second entry P goes across the top, and R + δ down the side."
_SIDE = "Check the side. An hour angle under 180° is west, and over 180° is east."


def _other_minutes(v: Values) -> float:
    """The longitude by the rule for the other hemisphere."""
    fraction_of_s = v["S"] % 1
    return round(v["lon_dr"] - fraction_of_s) + fraction_of_s


OTHER_MINUTES = Misreading(
    "These minutes do not make s whole. In west longitude take the minutes of S, and in east longitude 60′ less those.",
    {"lon_i": _other_minutes, "s_i": lambda v: round(v["S"] + v["lon_i"])},
)
_ASSUMED_LATITUDE = Ask("lat_i", (Mistake(CUT_OFF, lambda v: math.trunc(v["lat_dr"])),), steps=0)
ASSUMED_LONGITUDE = Ask("lon_i", steps=0)
ASSUMED_HOUR_ANGLE = Ask(
    "s_i",
    (
        Mistake("East longitude is added to S, and west is subtracted.", lambda v: v["S"] - v["lon_i"]),
        Mistake("East longitude is added to S, and west is subtracted.", lambda v: round(v["S"] - v["lon_i"])),
        Mistake("Use the assumed longitude, not that of the dead reckoning.", lambda v: v["S"] + v["lon_dr"]),
    ),
    steps=0,
    label="local hour angle at the assumed position",
)


def second_entry_at(place: Place) -> dict[str, Callable[[Values], object]]:
    """V, π′ and ω₂, all taken from the same wrong place in Table I."""

    def printed(v: Values) -> SecondEntry:
        return second_values(*place(v["P"], abs(v["R_dec"])))

    return {
        "V": lambda v: printed(v).altitude,
        "pi": lambda v: abs(round_to(float(printed(v).pi), 1)),
        "omega_2": lambda v: printed(v).omega_2,
    }


def _first_in_radians(v: Values) -> tuple[float, float, float]:
    return triangle_in_radians(round_to(abs(v["lat"]), 1), round_to(abs(v["s_half"]), 1))


def _second_in_radians(v: Values) -> tuple[float, float, float]:
    return triangle_in_radians(round_to(v["P"], 1), round_to(abs(v["R_dec"]), 1))


SWAPPED = Misreading(_SWAPPED, second_entry_at(swapped))
TABLE_I_IN_RADIANS = Misreading(
    slips.IN_RADIANS,
    {
        "P": lambda v: unless_zero(_first_in_radians(v)[0]),
        "R": lambda v: unless_zero(_first_in_radians(v)[1] * math.copysign(1, v["lat"])),
        "omega_1": lambda v: unless_zero(_first_in_radians(v)[2]),
        "V": lambda v: unless_zero(_second_in_radians(v)[0]),
        "omega_2": lambda v: unless_zero(_second_in_radians(v)[2], added_to=v["omega_1"]),
    },
)
LESS_180 = Misreading(
    "An hour angle over 180° is taken from 360°, and named E. Do not subtract 180° from it.",
    {"s_half": lambda v: v["s"] - 180 if v["s"] > 180 else None},
)
_LESS_180_IN_THE_SIGNS = Misreading(_S_UNDER_90, LESS_180.lines)
"""Where the hour angle is not asked, the mistake first shows in the sign of ω₁."""
_MISREADINGS = (Misreading(CUT_OFF, second_entry_at(cut_off)), SWAPPED, TABLE_I_IN_RADIANS)

PERPENDICULAR = Ask("P", label="perpendicular from the zenith")
SUM = Ask(
    "R_dec",
    (
        Mistake(
            "Check the names of R and δ. If they are the same, add. If they are contrary, subtract the smaller from "
            "the larger, and keep the name of the larger.",
            lambda v: v["R"] - v["dec"],
        ),
    ),
    label="sum of R and δ, with its name",
)
OMEGA_2 = Ask("omega_2", (reversed_if("omega_2", _UNDER_90, lambda v: abs(v["R_dec"]) < 90),))
WRONG_LETTERS = (
    Mistake("The first letter of this azimuth is the name of the latitude.", lambda v: 180 - v["omega_half"]),
    reversed_if("omega_half", _SIDE),
)
_WITHOUT_SIGNS = Mistake("Add ω₁ and ω₂ with their signs.", lambda v: abs(wrap_180(v["omega_1"] - v["omega_2"])))
_OMEGA_2_OVER_90 = Ask("omega_2", (reversed_if("omega_2", _OVER_90, lambda v: abs(v["R_dec"]) > 90),))


def _is_within_90(v: Values) -> bool:
    return bool(abs(v["s_half"]) <= 90)


def _is_over_90(v: Values) -> bool:
    return not _is_within_90(v)


def _both_entries(omega_1: Mistake, r: tuple[Mistake, ...], omega_2: Ask) -> tuple[Ask, ...]:
    return (
        PERPENDICULAR,
        Ask("omega_1", (omega_1,)),
        Ask("R", r, label="arc from the pole to the foot of P, with its name"),
        SUM,
        Ask("V"),
        omega_2,
        Ask("omega_half", (_WITHOUT_SIGNS, *WRONG_LETTERS)),
        azimuth("omega"),
    )


def _work(givens: Givens, sheet: Worksheet) -> object:
    return table_i_only(givens["phi"], givens["dec"], givens["s"], sheet=sheet)


def _table_i(name: str, wanted: Callable[[Case], bool], asks: tuple[Ask, ...], less_180: Misreading) -> Problem:
    return Problem(
        name=name,
        deal=star_sight(wanted),
        statement=f"{AT_ASSUMED} Enter Table I twice. Find the tabulated altitude V and the azimuth ω.",
        work=_work,
        asks=asks,
        misreadings=(*_MISREADINGS, less_180),
        by_calculator=False,
    )


_SHORTEST_INTERCEPT_ARCMIN = 8
_FROM_RECKONING = "The intercept was measured from the dead-reckoning position. Measure it from the assumed position."
_WRONG_WAY = "The intercept was measured the wrong way. Plus is toward the body, and minus is away from it."


def _deal_a_line(draw: Draw) -> Givens | None:
    """A sight from a ship a few miles off its dead reckoning, with an intercept long enough to plot."""
    givens = star_sight(lambda case: case.altitude < 65)(draw)
    if givens is None:
        return None
    measured = parse_angle(givens["Vp"]) + draw.signed("off", 2, 6, 0.1) / 60
    givens = {**givens, "Vp": ANGLE.write(measured)}
    sheet = Worksheet(rounded=True)
    _work_a_line(givens, sheet)
    if abs(sheet["dV"].value) < _SHORTEST_INTERCEPT_ARCMIN:
        return None
    return givens


def _work_a_line(givens: Givens, sheet: Worksheet) -> object:
    sight = work_from_assumed(
        givens["body"],
        givens["lat"],
        givens["lon"],
        gha=givens["S"],
        dec=givens["dec"],
        true_altitude=givens["Vp"],
        method="exact",
        sheet=sheet,
    )
    return intercept_point(sight.line, sheet.part("The plot"))


def _northward(v: Values) -> float:
    """The intercept's difference of latitude, in degrees."""
    return v["dV"] * cos(v["omega"]) / 60


def _eastward(v: Values) -> float:
    """The intercept's difference of longitude, in degrees."""
    return v["dV"] * sin(v["omega"]) / cos(v["lat_i"]) / 60


# A pencil and a protractor are good to about a mile.
_PLOTTED_LATITUDE = Ask(
    "lat_r",
    (
        Mistake(_FROM_RECKONING, lambda v: v["lat_dr"] + _northward(v)),
        Mistake(_WRONG_WAY, lambda v: v["lat_i"] - _northward(v)),
    ),
    steps=10,
)
_PLOTTED_LONGITUDE = Ask(
    "lon_r",
    (
        Mistake(_FROM_RECKONING, lambda v: v["lon_dr"] + _eastward(v)),
        Mistake(_WRONG_WAY, lambda v: v["lon_i"] - _eastward(v)),
        Mistake(sight_asks.MILES_AS_LONGITUDE, lambda v: v["lon_i"] + _eastward(v) * cos(v["lat_i"])),
    ),
    steps=12,
)

PROBLEMS = (
    Problem(
        name="an assumed position",
        deal=star_sight(lambda case: True),
        statement=(
            THE_SHIP + " The Greenwich hour angle of {body} is S = {S}. Choose the assumed position. "
            f"{NEAREST_LONGITUDE} Then find the local hour angle at the assumed position, from 0° to 360°."
        ),
        work=lambda givens, sheet: assumed_position(givens["lat"], givens["lon"], givens["S"], sheet=sheet),
        asks=(_ASSUMED_LATITUDE, ASSUMED_LONGITUDE, ASSUMED_HOUR_ANGLE),
        misreadings=(OTHER_MINUTES,),
        by_calculator=False,
    ),
    _table_i(
        "Table I, the plain case",
        lambda case: case.s < 88 and case.r_plus_dec < 85 and case.dec < -5,
        _both_entries(
            omega_1=reversed_if("omega_1", _S_UNDER_90, _is_within_90),
            r=(reversed_if("R", _NAMED_AS_DECLINATION, _is_within_90),),
            omega_2=OMEGA_2,
        ),
        _LESS_180_IN_THE_SIGNS,
    ),
    _table_i(
        "Table I, sum over 90",
        lambda case: case.r_plus_dec > 95,
        _both_entries(
            omega_1=reversed_if("omega_1", _S_UNDER_90, _is_within_90),
            r=(reversed_if("R", _S_UNDER_90, _is_within_90),),
            omega_2=_OMEGA_2_OVER_90,
        ),
        _LESS_180_IN_THE_SIGNS,
    ),
    _table_i(
        "Table I, hour angle over 90",
        lambda case: case.s > 95,
        (
            Ask("s_half", (reversed_if("s_half", _SIDE),), label="hour angle from the meridian, east or west"),
            *_both_entries(
                omega_1=reversed_if("omega_1", _S_OVER_90, _is_over_90),
                r=(reversed_if("R", _S_OVER_90, _is_over_90),),
                omega_2=OMEGA_2,
            ),
        ),
        LESS_180,
    ),
    Problem(
        name="a line from an assumed position",
        deal=_deal_a_line,
        statement=(
            THE_SHIP + " You observe {body}. Its Greenwich hour angle is S = {S}, its declination is δ = {dec}, and "
            "its true altitude is Vp = {Vp}. Choose the assumed position. "
            f"{NEAREST_LONGITUDE} Find Vr and ω for that position with a calculator, and then the intercept. "
            "Plot the line of position. Read the latitude and longitude of the intercept point from your plot."
        ),
        work=_work_a_line,
        asks=(
            _ASSUMED_LATITUDE,
            ASSUMED_LONGITUDE,
            ASSUMED_HOUR_ANGLE,
            sight_asks.COMPUTED,
            sight_asks.DIRECTION,
            sight_asks.INTERCEPT,
            _PLOTTED_LATITUDE,
            _PLOTTED_LONGITUDE,
        ),
        misreadings=(OTHER_MINUTES,),
    ),
)

"""NT-3."""

import math
from collections.abc import Callable

from nautika_lib.almanac.ephemeris import place
from nautika_lib.homework import slips
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values
from nautika_lib.homework.short_tables import by_method, clear_of_rounding, givens_for
from nautika_lib.homework.situations import at_local_hour, in_twilight
from nautika_lib.homework.table_mistakes import arctangent, reversed_if, triangle_in_radians
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.units import DATE, HOUR_ANGLE, LATITUDE, Unit
from nautika_lib.reduction import nt3, nt3_stars
from nautika_lib.reduction.entries import circular
from nautika_lib.reduction.methods import reduce_star
from nautika_lib.spherical import cos
from nautika_lib.worksheet import Worksheet

_NAME = Unit(str, str, "Rigel")
_FIND = (
    "Use NT-3 to find the computed altitude Vr and the azimuth ω at that position. "
    "In each table use the nearest printed value, and do not interpolate."
)
_SUN = "You are in {waters}, and you take a sight of the {body}. Its declination is δ = {dec}."
_SUN_ANGLES = "the latitude is φ = {phi} and the local hour angle is s = {s}."
_STAR = "On {date} you are in {waters}, and you take a sight of {body}."
_STAR_ANGLES = "the latitude is φ = {phi} and the local hour angle of Aries is sγ = {s_aries}."

_NAMES_NOT_CHANGED = "sγ is 180° or more, so change both names in the star table: N and S for A, and E and W for B."
_NAMES_CHANGED = "sγ is under 180°, so take the names of A and B as the star table prints them."
_LAST_YEAR = "That value is in the star table of the year before. Each year has its own table."


def _is_telling(bearing: float) -> bool:
    """The hour angle matters, and the body is not due east or west, where the azimuth table is all zeros."""
    from_meridian = bearing % 180
    return 20 < from_meridian < 160 and abs(from_meridian - 90) > 3


def _deal_sun(assumed: bool) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = at_local_hour(draw, 7, 17)
        altitude, bearing = ship.sees("Sun")
        if not (15 < altitude < 58 and _is_telling(bearing)):
            return None
        # A declination near enough to a whole minute for a calculator to agree with the table.
        dec = LATITUDE.rounded(place("Sun", ship.ut).dec)
        if not (abs(dec) > 3 and abs(60 * dec % 1 - 0.5) > 0.25):
            return None
        givens = givens_for(ship, "Sun", assumed)
        if assumed or clear_of_rounding(HOUR_ANGLE.read(givens["s"])):
            return givens
        return None

    return deal


def _deal_star(assumed: bool) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = in_twilight(draw)
        aries = place("Aries", ship.ut).gha + ship.lon
        if not (assumed or clear_of_rounding(aries)):
            return None
        bearings = ship.stars(15, 58)
        body = draw.choice("star", sorted(bearings))
        if not _is_telling(bearings[body]):
            return None
        lat = round(ship.lat) if assumed else ship.lat
        entered = round(aries) if assumed else aries
        return {**ship.givens(), "body": body, "phi": LATITUDE.write(lat), "s_aries": HOUR_ANGLE.write(entered)}

    return deal


def _work_star(monthly: bool) -> Callable[[Givens, Worksheet], object]:
    def work(givens: Givens, sheet: Worksheet) -> object:
        star = sheet.line("star", "star", givens["body"], _NAME, "the star observed", "given")
        day = sheet.line("date", "date", DATE.read(givens["date"]), DATE, "the day of the sight", "given")
        return reduce_star(givens["phi"], star, givens["s_aries"], day, monthly=monthly, sheet=sheet)

    return work


def _aries_entered(v: Values) -> float:
    return round_to(v.get("s_corrected", v["s_aries"]), 1) % 360


def _from_180(v: Values) -> bool:
    return _aries_entered(v) >= 180


def _under_180(v: Values) -> bool:
    return not _from_180(v)


def _contrary_to_latitude(v: Values) -> bool:
    return bool(v["A"] * v["lat"] < 0)


def _last_years_place(v: Values) -> tuple[Numbers, Numbers]:
    return nt3_stars.mean_place(v["star"], v["date"].year - 1, _aries_entered(v))


def _log_cosecant(sine: float) -> float:
    return -100_000 * math.log10(abs(sine))


def _sine_from(logarithm: float) -> float:
    return 10 ** (-abs(logarithm) / 100_000)


def _sun_in_radians(v: Values) -> tuple[float, float]:
    """A and B."""
    from_meridian = abs(wrap_180(round_to(v["s"], 1)))
    n, a, _ = triangle_in_radians(abs(v["dec"]), from_meridian)
    return a if v["dec"] >= 0 else -a, _log_cosecant(math.cos(n))


def _azimuth_in_radians(v: Values) -> Numbers:
    n = math.acos(_sine_from(v["B"]))
    from_meridian = abs(arctangent(math.tan(n), math.cos(v["A_lat"])))
    return circular(from_meridian, north=cos(v["omega"]) > 0, east=v["omega"] < 180)


_A_LABEL = "arc from the pole to the foot of N, with its name"
_B_LABEL = "log sec N, with its side E or W"
_SUN_A_B = (
    Ask(
        "A",
        (
            reversed_if("A", "A takes the name of the declination, not of the latitude.", _contrary_to_latitude),
            Mistake(slips.IN_RADIANS, lambda v: _sun_in_radians(v)[0]),
            Mistake(slips.IN_DECIMALS, lambda v: nt3.named_a(slips.minutes_as_decimals(v["dec"]), round_to(v["s"], 1))),
        ),
        steps=8,
        label=_A_LABEL,
    ),
    Ask(
        "B",
        (
            reversed_if("B", "B is W when s is under 180°, and E when s is over 180°."),
            Mistake(slips.IN_RADIANS, lambda v: _sun_in_radians(v)[1]),
            Mistake(
                slips.IN_DECIMALS, lambda v: nt3.parameter_b(slips.minutes_as_decimals(v["dec"]), round_to(v["s"], 1))
            ),
        ),
        steps=8,
        label=_B_LABEL,
    ),
)
_STAR_A_B = (
    Ask(
        "A",
        (
            reversed_if("A", _NAMES_NOT_CHANGED, _from_180),
            reversed_if("A", "Take the name of A from the star table, not from the latitude.", _contrary_to_latitude),
            reversed_if("A", _NAMES_CHANGED, _under_180),
            Mistake(_LAST_YEAR, lambda v: nt3.named_a(*_last_years_place(v))),
        ),
        label=_A_LABEL,
    ),
    Ask(
        "B",
        (
            reversed_if("B", _NAMES_NOT_CHANGED, _from_180),
            reversed_if("B", _NAMES_CHANGED, _under_180),
            Mistake(_LAST_YEAR, lambda v: nt3.parameter_b(*_last_years_place(v))),
        ),
        label=_B_LABEL,
    ),
)
_MIDDLE = (
    Ask(
        "A_lat",
        (
            Mistake(
                "Check the names of A and φ. If they are the same, add. If they are contrary, subtract the smaller from "
                "the larger, and keep the name of the larger.",
                lambda v: v["A"] - v["lat"],
            ),
        ),
        label="sum of A and φ, with its name",
    ),
    Ask(
        "omega",
        (
            Mistake(
                "The azimuth was read under the wrong one of N and S. Take the name of A + φ, and change it only if "
                "A + φ is over 90°.",
                lambda v: 180 - v["omega"],
            ),
            reversed_if("omega", "The azimuth was read under the wrong one of E and W. Take the letter of B."),
            Mistake(
                "The azimuth was read under the wrong pair of letters. Take N or S from A + φ, and E or W from B.",
                lambda v: 180 + v["omega"],
            ),
            Mistake(slips.IN_RADIANS, _azimuth_in_radians),
        ),
        steps=6,
    ),
    Ask(
        "C",
        (
            Mistake(slips.IN_RADIANS, lambda v: _log_cosecant(math.sin(v["A_lat"]))),
            Mistake(slips.IN_DECIMALS, lambda v: nt3.log_cosecant(slips.minutes_as_decimals(v["A_lat"]))),
        ),
        # One row of table C, and what interpolating in it changes.
        steps=8,
        label="log csc (A + φ), from table C",
    ),
    Ask(
        "B_C",
        (Mistake("B and C are always added, whatever their names.", lambda v: abs(v["C"] - abs(v["B"]))),),
        label="sum of the two logarithms",
    ),
)


def _from_table_c(key: str) -> Ask:
    return Ask(key, (Mistake(slips.IN_RADIANS, lambda v: math.asin(_sine_from(v["B_C"]))),), steps=6)


_MINUTES = (
    _from_table_c("V"),
    Ask(
        "ks",
        (
            reversed_if(
                "ks",
                "Check the sign of ks. It is plus if the real hour angle puts the body nearer to the meridian than the "
                "degree that you entered with, and otherwise minus.",
            ),
            Mistake("That is Ps, the first step. Enter the table again with Ps and the latitude.", lambda v: v["Ps"]),
            Mistake(slips.IN_RADIANS, lambda v: v["ds"] * math.sin(v["omega"]) * math.cos(v["lat"])),
        ),
        # The azimuth often ends in a half degree, and the row on either side of it is honest.
        steps=6,
        label="correction for the minutes of hour angle",
    ),
    Ask("Vr", steps=6),
)
_CORRECTED = Ask(
    "s_corrected",
    (
        Mistake(
            "Add the month's correction with the sign that the table gives.", lambda v: v["s_aries"] - v["dSu"] / 60
        ),
    ),
    steps=0,
    label="hour angle of Aries, corrected for the month",
)

PROBLEMS = (
    Problem(
        name="NT-3, the Sun",
        deal=_deal_sun(assumed=True),
        statement=f"{_SUN} At the assumed position, {_SUN_ANGLES} {_FIND}",
        work=by_method("nt3"),
        asks=(*_SUN_A_B, *_MIDDLE, _from_table_c("Vr")),
        by_calculator=False,
    ),
    Problem(
        name="NT-3, a star",
        deal=_deal_star(assumed=True),
        statement=f"{_STAR} At the assumed position, {_STAR_ANGLES} Do not use the month's correction. {_FIND}",
        work=_work_star(monthly=False),
        asks=(*_STAR_A_B, *_MIDDLE, _from_table_c("Vr")),
        by_calculator=False,
    ),
    Problem(
        name="NT-3, the Sun from the dead reckoning",
        deal=_deal_sun(assumed=False),
        statement=f"{_SUN} At the dead-reckoning position, {_SUN_ANGLES} {_FIND}",
        work=by_method("nt3"),
        asks=(*_SUN_A_B, *_MIDDLE, *_MINUTES),
        by_calculator=False,
    ),
    Problem(
        name="NT-3, a star from the dead reckoning",
        deal=_deal_star(assumed=False),
        statement=(
            f"{_STAR} At the dead-reckoning position, {_STAR_ANGLES} First add the month's correction to sγ. {_FIND}"
        ),
        work=_work_star(monthly=True),
        asks=(_CORRECTED, *_STAR_A_B, *_MIDDLE, *_MINUTES),
        by_calculator=False,
    ),
)

"""NT-3."""

from collections.abc import Callable

from nautika_lib.almanac.ephemeris import place
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem
from nautika_lib.homework.short_tables import (
    AT_ASSUMED,
    AT_RECKONING,
    azimuth,
    by_method,
    clear_of_rounding,
    givens_for,
    reversed_sign,
)
from nautika_lib.homework.situations import at_local_hour, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import HOUR_ANGLE, LATITUDE
from nautika_lib.reduction.methods import reduce_star
from nautika_lib.worksheet import Worksheet


def _off_the_prime_vertical(bearing: float) -> bool:
    """Due east or west, A + φ is 90°, and that column of the azimuth table is all zeros."""
    return abs(bearing % 180 - 90) > 3


def _deal_sun(assumed: bool) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = at_local_hour(draw, 7, 17)
        (altitude, bearing), givens = ship.sees("Sun"), givens_for(ship, "Sun", assumed)
        dec = LATITUDE.read(givens["dec"])
        # A declination near enough to a whole minute for a calculator to agree with the table,
        # and an azimuth at which the hour angle matters.
        telling = abs(dec) > 3 and abs(60 * dec % 1 - 0.5) > 0.25 and 20 < bearing % 180 < 160
        usable = 15 < altitude < 58 and (assumed or clear_of_rounding(HOUR_ANGLE.read(givens["s"])))
        return givens if telling and usable and _off_the_prime_vertical(bearing) else None

    return deal


def _deal_star(assumed: bool) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = in_twilight(draw)
        aries, stars = place("Aries", ship.ut).gha + ship.lon, ship.stars(15, 58)
        body = draw.choice("star", sorted(stars))
        lat, entered = (round(ship.lat), round(aries)) if assumed else (ship.lat, aries)
        givens = {**ship.givens(), "body": body, "phi": LATITUDE.write(lat), "s_aries": HOUR_ANGLE.write(entered)}
        telling = 20 < stars[body] % 180 < 160 and _off_the_prime_vertical(stars[body])
        return givens if telling and (assumed or clear_of_rounding(aries)) else None

    return deal


def _work_star(monthly: bool) -> Callable[[Givens, Worksheet], object]:
    return lambda givens, sheet: reduce_star(
        givens["phi"], givens["body"], givens["s_aries"], givens["date"], monthly=monthly, sheet=sheet
    )


_SUN_A = reversed_sign(
    "A", "A is named as the declination, and contrary to it only if the body is over 90° from the meridian.", 8
)
_STAR_A = reversed_sign("A", "Take A's name from the table, and change it if sγ is 180° or more.")
_MIDDLE = (
    Ask(
        "A_lat",
        (
            Mistake(
                "Add the same names; of contrary ones subtract, and keep the greater's name.",
                lambda v: v["A"] - v["lat"],
            ),
        ),
    ),
    azimuth("omega", 6),
    # One row of table C, and what interpolating in it changes.
    Ask("C", steps=8),
    Ask("B_C", (Mistake("The logarithms are added.", lambda v: abs(v["C"] - v["B"])),)),
)
_ALTITUDE = Ask("Vr", steps=6)
_MINUTES = (
    Ask("V", steps=6),
    reversed_sign("ks", "ks has the sign of ds for a body in the east, and the opposite sign in the west.", 3),
    _ALTITUDE,
)
_STAR = "On {date}, in {waters}, you observe {body}."

PROBLEMS = (
    Problem(
        name="NT-3, the Sun",
        deal=_deal_sun(assumed=True),
        statement=f"{AT_ASSUMED} Find the altitude and azimuth by NT-3, entering with the nearest printed values.",
        work=by_method("nt3"),
        asks=(_SUN_A, Ask("B", steps=8), *_MIDDLE, _ALTITUDE),
    ),
    Problem(
        name="NT-3, a star",
        deal=_deal_star(assumed=True),
        statement=f"{_STAR} At the assumed position φ = {{phi}} and sγ = {{s_aries}}. Find the altitude and azimuth by NT-3.",
        work=_work_star(monthly=False),
        asks=(_STAR_A, Ask("B"), *_MIDDLE, _ALTITUDE),
    ),
    Problem(
        name="NT-3, the Sun from the dead reckoning",
        deal=_deal_sun(assumed=False),
        statement=f"{AT_RECKONING} Find the altitude and azimuth for that position by NT-3.",
        work=by_method("nt3"),
        asks=(_SUN_A, Ask("B", steps=8), *_MIDDLE, *_MINUTES),
    ),
    Problem(
        name="NT-3, a star from the dead reckoning",
        deal=_deal_star(assumed=False),
        statement=(
            f"{_STAR} At the dead-reckoning position φ = {{phi}} and sγ = {{s_aries}}. Add the month's correction to sγ, "
            "then find the altitude and azimuth by NT-3."
        ),
        work=_work_star(monthly=True),
        asks=(Ask("s_corrected", steps=0), _STAR_A, Ask("B"), *_MIDDLE, *_MINUTES),
    ),
)

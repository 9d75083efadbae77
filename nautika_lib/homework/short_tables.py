"""What the problems of chapters 17 to 20 share: real sights that fall in a chosen case of the tables."""

from collections.abc import Callable
from dataclasses import dataclass

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.homework.problem import Ask, Givens, Mistake
from nautika_lib.homework.situations import Ship, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import ANGLE, HOUR_ANGLE, LATITUDE, LONGITUDE
from nautika_lib.reduction import entries
from nautika_lib.reduction.assumed import assumed_position, whole_and_rest
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.worksheet import Worksheet

_CLEAR_ARCMIN = (4, 27)


@dataclass(frozen=True)
class Case:
    """A sight's triangle, counted from the raised pole."""

    s: float
    dec: float
    r_plus_dec: float
    altitude: float


def clear_of_rounding(*angles: float) -> bool:
    """Whether each has minutes worth a correction, and no doubt about its nearest degree."""
    return all(_CLEAR_ARCMIN[0] < abs(whole_and_rest(angle)[1]) < _CLEAR_ARCMIN[1] for angle in angles)


def _entered(ship: Ship, gha: Numbers, assumed: bool) -> tuple[Numbers, Numbers, Numbers]:
    """The latitude and hour angle that the problem is worked for, and the assumed longitude."""
    chosen = assumed_position(ship.lat, ship.lon, gha)
    return (chosen.lat, chosen.lha, chosen.lon) if assumed else (ship.lat, gha + ship.lon, chosen.lon)


def givens_for(ship: Ship, body: str, assumed: bool) -> Givens:
    at = place(body, ship.ut)
    gha = HOUR_ANGLE.rounded(at.gha)
    lat, lha, lon = _entered(ship, gha, assumed)
    return {
        **ship.givens(),
        "body": body,
        "phi": LATITUDE.write(lat),
        "dec": LATITUDE.write(at.dec),
        "s": HOUR_ANGLE.write(lha),
        "S": HOUR_ANGLE.write(gha),
        "lambda": LONGITUDE.write(lon),
        "Vp": ANGLE.write(ship.sees(body)[0]),
    }


def star_sight(wanted: Callable[[Case], bool], *, assumed: bool = True) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = in_twilight(draw)
        first, up = draw.integer("star", 0, len(NAVIGATIONAL_STARS) - 1), ship.stars(10, 78)
        # All the stars at once, for grading deals every student's numbers again.
        at = star_places(NAVIGATIONAL_STARS, ship.ut)
        lat, lha, _ = _entered(ship, HOUR_ANGLE.rounded(at.gha), assumed)
        dec, s = LATITUDE.rounded(at.dec) * (1 if lat > 0 else -1), abs(wrap_180(HOUR_ANGLE.rounded(lha)))
        entered = round(abs(lat)), s.round()
        p, total = entries.perpendicular(*entered), entries.foot_from_pole(*entered) + dec
        for star in (*range(first, len(NAVIGATIONAL_STARS)), *range(first)):
            body = NAVIGATIONAL_STARS[star]
            no_tie = abs(60 * dec[star] % 1 - 0.5) > 0.05 and abs(ship.lat % 1 - 0.5) > 0.02
            if not (body in up and no_tie and abs(s[star] - 90) > 2):
                continue
            telling = clear_of_rounding(p[star], total[star]) and (assumed or clear_of_rounding(lat, s[star]))
            if telling and wanted(Case(s[star], dec[star], total[star], ship.sees(body)[0])):
                return givens_for(ship, body, assumed)
        return None

    return deal


def by_method(method: str, interpolate: bool = False) -> Callable[[Givens, Worksheet], object]:
    return lambda givens, sheet: reduce_sight(
        givens["phi"], givens["dec"], givens["s"], method, interpolate=interpolate, sheet=sheet
    )


def reversed_sign(key: str, advice: str, steps: float = 1) -> Ask:
    return Ask(key, (Mistake(advice, lambda v: -v[key]),), steps=steps)


def azimuth(key: str, steps: float = 5) -> Ask:
    pole = Mistake("Counted from the wrong pole: look at the name that the rule goes by.", lambda v: 180 - v[key])
    side = Mistake("Counted toward the wrong side: s under 180° is west, and over 180° east.", lambda v: -v[key])
    return Ask(key, (pole, side), steps=steps)


AT_ASSUMED = "In {waters} you take a sight ({body}, δ = {dec}). At the assumed position φ = {phi} and s = {s}."
AT_RECKONING = "In {waters} you take a sight ({body}, δ = {dec}). At the dead-reckoning position φ = {phi} and s = {s}."

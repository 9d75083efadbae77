"""What the problems of chapters 17 to 20 share: real sights that fall in a chosen case of the tables."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.homework.problem import Ask, Givens, Mistake
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Array, Numbers, OneOrMany, plain, round_to
from nautika_lib.notation.units import ANGLE, HOUR_ANGLE, LATITUDE, LONGITUDE
from nautika_lib.reduction import entries
from nautika_lib.reduction.assumed import assumed_longitude, minutes_left_out
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.spherical import altitude_azimuth
from nautika_lib.worksheet import Worksheet

_FEWEST_ARCMIN = 4
_MOST_ARCMIN = 27

_SIGHT = "Your ship is in {waters}. You observe {body}, whose declination is δ = {dec}."
AT_ASSUMED = _SIGHT + " At the assumed position the latitude is φ = {phi}, and the local hour angle is s = {s}."
AT_RECKONING = (
    _SIGHT + " At the dead-reckoning position the latitude is φ = {phi}, and the local hour angle is s = {s}."
)
THE_SHIP = "Your ship is in {waters}. The dead-reckoning position is φz = {lat}, λz = {lon}."


@dataclass(frozen=True)
class Case:
    """A sight's triangle, counted from the raised pole."""

    s: float
    dec: float
    r_plus_dec: float
    altitude: float


@dataclass(frozen=True)
class _Seen:
    """A body at the moment of the sight."""

    body: str
    gha: float
    dec: float
    altitude: float


def _is_clear(angle: Numbers) -> Array:
    minutes = np.abs(minutes_left_out(angle))
    return (minutes > _FEWEST_ARCMIN) & (minutes < _MOST_ARCMIN)


def clear_of_rounding(*angles: float) -> bool:
    """Whether each has minutes worth a correction, and no doubt about its nearest degree."""
    return all(_is_clear(angle) for angle in angles)


def _entered(ship: Ship, gha: OneOrMany, assumed: bool) -> tuple[float, OneOrMany]:
    """The latitude and hour angle that the problem is worked for."""
    lha = np.add(gha, ship.lon)
    if assumed:
        return round_to(ship.lat, 1), plain(round_to(lha % 360, 1) % 360)
    return ship.lat, plain(lha)


def _givens(ship: Ship, seen: _Seen, assumed: bool) -> Givens:
    gha = HOUR_ANGLE.rounded(seen.gha)
    lat, lha = _entered(ship, gha, assumed)
    return {
        **ship.givens(),
        "body": seen.body,
        "phi": LATITUDE.write(lat),
        "dec": LATITUDE.write(seen.dec),
        "s": HOUR_ANGLE.write(lha),
        "S": HOUR_ANGLE.write(gha),
        "lambda": LONGITUDE.write(assumed_longitude(ship.lon, gha)),
        "Vp": ANGLE.write(seen.altitude),
    }


def givens_for(ship: Ship, body: str, assumed: bool) -> Givens:
    at = place(body, ship.ut)
    altitude, _ = ship.sees(body)
    return _givens(ship, _Seen(body, at.gha, at.dec, altitude), assumed)


def _telling_stars(ship: Ship, first: int, assumed: bool) -> Iterator[tuple[Case, _Seen]]:
    """The stars that are well placed and leave no doubt about any rounding, from the one numbered `first` on."""
    at = star_places(NAVIGATIONAL_STARS, ship.ut)
    lat, lha = _entered(ship, HOUR_ANGLE.rounded(at.gha), assumed)
    pole_sign = 1 if lat > 0 else -1
    dec = pole_sign * LATITUDE.rounded(at.dec)
    s = np.abs(wrap_180(HOUR_ANGLE.rounded(lha)))
    column = round(abs(lat))
    row = np.round(s)
    p = entries.perpendicular(column, row)
    r_plus_dec = np.add(entries.foot_from_pole(column, row), dec)

    dec_is_clear = np.abs(60 * dec % 1 - 0.5) > 0.05
    telling = dec_is_clear & (np.abs(s - 90) > 2) & _is_clear(p) & _is_clear(r_plus_dec)
    if not assumed:
        telling &= _is_clear(s)

    altitudes, azimuths = altitude_azimuth(np.asarray(ship.lat), at.dec, at.gha + ship.lon)
    from_meridian = azimuths % 180
    telling &= (altitudes > 10) & (altitudes < 78) & (from_meridian > 15) & (from_meridian < 165)

    found = np.flatnonzero(telling).tolist()
    in_turn = sorted(found, key=lambda star: (star - first) % len(NAVIGATIONAL_STARS))
    for star in in_turn:
        case = Case(s[star], dec[star], r_plus_dec[star], altitudes[star])
        yield case, _Seen(NAVIGATIONAL_STARS[star], at.gha[star], at.dec[star], altitudes[star])


def star_sight(wanted: Callable[[Case], bool], *, assumed: bool = True) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        # The latitude is known before the ephemeris is asked, and that is the slow part.
        lat = at_local_hour(draw, 12, 12).lat
        near_a_half_degree = abs(lat % 1 - 0.5) <= 0.02
        if near_a_half_degree or not (assumed or clear_of_rounding(lat)):
            return None
        ship = in_twilight(draw)
        first = draw.integer("star", 0, len(NAVIGATIONAL_STARS) - 1)
        for case, seen in _telling_stars(ship, first, assumed):
            if wanted(case):
                return _givens(ship, seen, assumed)
        return None

    return deal


def well_placed_stars(ship: Ship, first: int, highest: float) -> Iterator[Givens]:
    """The givens for each star that suits the tables from an assumed position, from the one numbered `first` on."""
    for case, seen in _telling_stars(ship, first, assumed=True):
        if case.altitude < highest:
            yield _givens(ship, seen, assumed=True)


def by_method(method: str, interpolate: bool = False) -> Callable[[Givens, Worksheet], object]:
    def work(givens: Givens, sheet: Worksheet) -> object:
        return reduce_sight(givens["phi"], givens["dec"], givens["s"], method, interpolate=interpolate, sheet=sheet)

    return work


def reversed_sign(key: str, advice: str, steps: float = 1, *, label: str = "") -> Ask:
    return Ask(key, (Mistake(advice, lambda v: -v[key]),), steps=steps, label=label)


def azimuth(key: str, steps: float = 5, *, label: str = "") -> Ask:
    """A circular azimuth that was made from a semicircular one."""
    pole = "The azimuth was counted from the wrong pole. Check whether it starts from north or from south."
    side = "The azimuth was counted toward the wrong side. An hour angle under 180° is west, and over 180° is east."
    mistakes = (Mistake(pole, lambda v: 180 - v[key]), Mistake(side, lambda v: -v[key]))
    return Ask(key, mistakes, steps=steps, label=label)

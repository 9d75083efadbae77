"""Which star was that? The triangle solved backward, from altitude and bearing."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from nautika_lib.almanac.bodies import BODY, NAVIGATIONAL_STARS, PLANETS, STARS
from nautika_lib.almanac.book import aries_lines
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle, as_direction, as_latitude, as_longitude, wrap_360
from nautika_lib.notation.numbers import Array, within
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import ANGLE, AZIMUTH, HOUR_ANGLE, LATITUDE
from nautika_lib.reduction.exact import angle_after
from nautika_lib.spherical import altitude_azimuth, arc_between
from nautika_lib.worksheet import Worked, Worksheet

FURTHEST_MATCH = 8.0
"""Degrees on the sky: a bearing taken by hand can be out by a few, but hardly by this many."""
_DOUBT = 2.0
"""A second body that fits within so many degrees as well as the best one is its rival."""
_STARS = (*NAVIGATIONAL_STARS, "Polaris")


@dataclass(frozen=True, repr=False)
class Identification(Worked):
    body: str
    rival: str | None
    """Another body that fits nearly as well, if there is one."""
    candidates: tuple[tuple[str, float], ...]
    """The five nearest bodies, each with its distance in degrees."""


def identify(
    altitude: float | str,
    bearing: float | str,
    lat: float | str,
    lon: float | str,
    time: Moments,
    *,
    all_stars: bool = False,
    sheet: Worksheet | None = None,
) -> Identification:
    """The navigational star or planet nearest to a true altitude and bearing. `all_stars` adds the rest to magnitude 3."""
    sheet = sheet or Worksheet("Identification", rounded=True)
    moment = to_second(as_ut1(time))
    vp = within(as_angle(altitude, "altitude", ""), -2, 90, "altitude", "°")
    vp = sheet.line("Vp", "Vp", vp, ANGLE, "true altitude", "given")
    phi = sheet.line("lat", "φ", as_latitude(lat), LATITUDE, "latitude", "given")
    _, lha_aries = aries_lines(sheet, moment, as_longitude(lon))
    assert lha_aries is not None
    return identification_lines(sheet, vp, bearing, phi, lha_aries, moment, all_stars)


def identification_lines(
    sheet: Worksheet,
    altitude: float,
    bearing: float | str,
    lat: float,
    lha_aries: float,
    moment: datetime,
    all_stars: bool = False,
) -> Identification:
    dec, sha = rough_place_lines(sheet, altitude, bearing, lat, lha_aries)
    stars = tuple(STARS) if all_stars else _STARS
    candidates = nearest_bodies(dec, sha, moment, stars)
    best, miss = candidates[0]
    if miss > FURTHEST_MATCH:
        raise NautikaError(
            f"No navigational star or planet stands at that altitude and bearing: the nearest, {best}, is "
            f"{miss:.0f}° away. Check the bearing, the time and the position."
        )
    return name_line(sheet, candidates)


def rough_place_lines(
    sheet: Worksheet, altitude: float, bearing: float | str, lat: float, lha_aries: float
) -> tuple[float, float]:
    """The body's declination and sidereal hour angle, by the two cosine rules of chapter 13."""
    omega = sheet.line("bearing", "ωp", as_direction(bearing, "bearing"), AZIMUTH, "true bearing", "given")
    exact_dec, exact_lha = altitude_azimuth(lat, altitude, omega)
    formula = "sin δ = sin φ sin Vp + cos φ cos Vp cos ωp"
    dec = sheet.line("dec_rough", "δ ≈", exact_dec, LATITUDE, "rough declination", formula)

    from_meridian = angle_after(dec, exact_dec, exact_lha, lat, altitude)
    in_the_east = omega < 180
    lha = wrap_360(-from_meridian if in_the_east else from_meridian)
    formula = "cos s = (sin Vp − sin φ sin δ) / (cos φ cos δ); from 360° if ωp < 180°"
    lha = sheet.line("s_rough", "s ≈", lha, HOUR_ANGLE, "rough local hour angle", formula)

    sha = wrap_360(lha - lha_aries)
    return dec, sheet.line("SHA_rough", "360°−α ≈", sha, HOUR_ANGLE, "rough sidereal hour angle", "s − sγ")


def name_line(sheet: Worksheet, candidates: Sequence[tuple[str, float]]) -> Identification:
    """The first of the `candidates`, which are bodies with their distances from the rough place, nearest first."""
    best, miss = candidates[0]
    second, second_miss = candidates[1]
    if second_miss < miss + _DOUBT:
        rival = second
        source = f"star list: {miss:.1f}° from this place; next is {second}, {second_miss:.1f}°, so it is in doubt"
    else:
        rival = None
        source = f"star list: {miss:.1f}° from this place; next is {second}, {second_miss:.1f}°"
    body = sheet.line("star", "body", best, BODY, "name of the body", source, result=True)
    return Identification(body, rival, tuple(candidates[:5]), worksheet=sheet)


def nearest_bodies(
    dec: float, sha: float, moment: datetime, names: tuple[str, ...] = _STARS
) -> list[tuple[str, float]]:
    """Stars and planets with their distances in degrees from a place on the sky, nearest first."""
    stars = star_places(names, moment)
    planets = [place(name, moment) for name in PLANETS]
    decs = np.append(stars.dec, [planet.dec for planet in planets])
    shas = np.append(stars.sha, [planet.sha for planet in planets])
    return by_distance(dec, sha, (*names, *PLANETS), decs, shas)


def by_distance(dec: float, sha: float, names: Sequence[str], decs: Array, shas: Array) -> list[tuple[str, float]]:
    """The bodies named, which stand at `decs` and `shas`, with their distances in degrees from a place, nearest first."""
    distances, _ = arc_between(dec, sha, decs, shas)
    bodies = zip(names, np.asarray(distances).tolist(), strict=True)
    return sorted(bodies, key=lambda body: body[1])

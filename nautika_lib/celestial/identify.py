"""Which star was that? The triangle solved backward, from altitude and bearing."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from nautika_lib.almanac.bodies import BODY, NAVIGATIONAL_STARS, PLANETS, STARS
from nautika_lib.almanac.book import aries_lines
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle, as_direction, as_latitude, as_longitude, wrap_360
from nautika_lib.notation.numbers import within
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import ANGLE, AZIMUTH, HOUR_ANGLE, LATITUDE
from nautika_lib.reduction.exact import angle_after
from nautika_lib.spherical import altitude_azimuth, arc_between
from nautika_lib.worksheet import Worked, Worksheet

FURTHEST_MATCH = 8.0
"""Degrees on the sky: a bearing taken by hand can be out by a few, but hardly by this many."""
_DOUBT = 2.0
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
    sheet, moment = sheet or Worksheet("Identification", rounded=True), to_second(as_ut1(time))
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
    omega = sheet.line("bearing", "ωp", as_direction(bearing, "bearing"), AZIMUTH, "true bearing", "given")
    side, lha = altitude_azimuth(lat, altitude, omega)
    formula = "sin δ = sin φ sin Vp + cos φ cos Vp cos ωp"
    dec = sheet.line("dec_rough", "δ ≈", side, LATITUDE, "declination, roughly", formula)
    lha = wrap_360(angle_after(dec, side, lha, lat, altitude) * (-1 if omega < 180 else 1))
    formula = "cos s = (sin Vp − sin φ sin δ) / (cos φ cos δ); from 360° if ωp < 180°"
    lha = sheet.line("s_rough", "s ≈", lha, HOUR_ANGLE, "local hour angle, roughly", formula)
    sha = wrap_360(lha - lha_aries)
    sha = sheet.line("SHA_rough", "360°−α ≈", sha, HOUR_ANGLE, "sidereal hour angle, roughly", "s − sγ")
    candidates = tuple(nearest_bodies(dec, sha, moment, tuple(STARS) if all_stars else _STARS)[:5])
    (best, miss), (second, second_miss) = candidates[:2]
    if miss > FURTHEST_MATCH:
        raise NautikaError(
            f"No navigational star or planet stands at that altitude and bearing: the nearest, {best}, is "
            f"{miss:.0f}° away. Check the bearing, the time and the position."
        )
    rival = second if second_miss < miss + _DOUBT else None
    source = (
        f"star list: {miss:.1f}° from this place; next is {second}, {second_miss:.1f}°"
        + ", so it is in doubt" * bool(rival)
    )
    return Identification(
        sheet.line("star", "body", best, BODY, "its name", source, result=True), rival, candidates, worksheet=sheet
    )


def nearest_bodies(
    dec: float, sha: float, moment: datetime, names: tuple[str, ...] = _STARS
) -> list[tuple[str, float]]:
    """Stars and planets with their distances in degrees from a place on the sky, nearest first."""
    stars, planets = star_places(names, moment), [place(name, moment) for name in PLANETS]
    decs = np.append(stars.dec, [planet.dec for planet in planets])
    shas = np.append(stars.sha, [planet.sha for planet in planets])
    distances, _ = arc_between(dec, sha, decs, shas)
    return sorted(zip((*names, *PLANETS), distances.tolist(), strict=True), key=lambda pair: pair[1])

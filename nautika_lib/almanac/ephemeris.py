"""Apparent geocentric places, from JPL's DE421 and the Hipparcos catalogue by way of Skyfield."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Generic, overload

import numpy as np

from nautika_lib.almanac import orbits
from nautika_lib.almanac.bodies import STARS, body_name
from nautika_lib.almanac.timescale import ManyMoments, Moment, Moments, days_from_2000, skyfield_time
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import format_angle, wrap_360
from nautika_lib.notation.numbers import Array, Numbers, OneOrMany, format_number
from nautika_lib.spherical import arcsin, arctan2

if TYPE_CHECKING:
    from skyfield.starlib import Star

EARTH_RADIUS_KM = 6378.137
MOON_TO_EARTH = 0.2724
_RADIUS_KM = {
    "Sun": 696000.0,
    "Moon": MOON_TO_EARTH * EARTH_RADIUS_KM,
    "Venus": 6051.8,
    "Mars": 3396.2,
    "Jupiter": 71492.0,
    "Saturn": 60268.0,
}
_AU_KM = 149597870.7
_LIGHT_KM_A_DAY = 299792.458 * 86400
_HIPPARCOS_EPOCH = 2448349.0625


@dataclass(frozen=True, repr=False)
class Place(Generic[OneOrMany]):
    """Greenwich hour angle S, declination δ and sidereal hour angle 360° − α, in degrees."""

    gha: OneOrMany
    dec: OneOrMany
    sha: OneOrMany
    hp_arcmin: OneOrMany
    sd_arcmin: OneOrMany

    def __repr__(self) -> str:
        if np.ndim(self.gha):
            return f"<{np.size(self.gha)} places: .gha .dec .sha .hp_arcmin .sd_arcmin>"
        gha = format_angle(float(self.gha), circular=True)
        dec = format_angle(float(self.dec), "NS")
        hp = format_number(float(self.hp_arcmin))
        sd = format_number(float(self.sd_arcmin))
        return f"S {gha}   δ {dec}   π {hp}′   r {sd}′"


@overload
def place(body: str, time: Moment) -> Place[float]: ...
@overload
def place(body: str, time: ManyMoments) -> Place[Array]: ...
def place(body: str, time: Moments) -> Place[float] | Place[Array]:
    """Where a body is at one or many moments of UT1. Venus is at its centre of light, as in the printed almanac."""
    name = body_name(body)
    days = days_from_2000(time)
    if isinstance(days, np.ndarray):
        return place_by_days(name, days)
    return _place_at_one_moment(name, float(days))


def place_by_days(name: str, days: Array) -> Place[Array]:
    """For an array of days from 2000. A page may need a little time beyond the almanac's years, so none is refused."""
    earth = _earth_at_many_moments(np.asarray(days, dtype=float).tobytes())
    columns = vars(_place(name, earth)).values()
    return Place(*(np.reshape(column, days.shape) for column in columns))


def hourly_places(name: str, first: date, days: int) -> Place[Array]:
    """At each whole hour of some days, and at the midnight that ends them."""
    hours = np.arange(24 * days + 1)
    return place_by_days(name, days_from_2000(first) + hours / 24)


def star_places(names: Sequence[str], time: Moment) -> Place[Array]:
    """Many stars at one moment, in the order of `names`."""
    stars = _stars_at_one_moment(tuple(names), float(days_from_2000(time)))
    # Copies, so that a caller who changes them does not change what is remembered.
    return Place(*map(np.copy, vars(stars).values()))


class _Earth:
    """The Earth at one moment or many. Its place and its axis are most of the work, and all the bodies share them."""

    def __init__(self, days: Numbers) -> None:
        self.time = skyfield_time(days)

    @cached_property
    def position_km(self) -> Array:
        return orbits.position_km("Earth", self.time)

    @cached_property
    def velocity_km_a_day(self) -> Array:
        return orbits.velocity_km_a_day("Earth", self.time)


@remembered(64)
def _earth_at_one_moment(days: float) -> _Earth:
    return _Earth(days)


@remembered(2)
def _earth_at_many_moments(days: bytes) -> _Earth:
    return _Earth(np.frombuffer(days))


# A worksheet, its replays and a lab's sliders ask for the same few moments again and again.
@remembered(4096)
def _place_at_one_moment(name: str, days: float) -> Place[float]:
    found = _place(name, _earth_at_one_moment(days))
    return Place(*map(float, vars(found).values()))


@remembered(32)
def _stars_at_one_moment(names: tuple[str, ...], days: float) -> Place[Numbers]:
    return _place_of_stars(_catalogued(names), _earth_at_one_moment(days))


@remembered()
def _catalogued(names: str | tuple[str, ...]) -> "Star":
    """One star or many, as Skyfield wants them."""
    from skyfield.starlib import Star

    def column(field: str) -> Numbers:
        if isinstance(names, str):
            return getattr(STARS[names], field)
        return np.array([getattr(STARS[name], field) for name in names])

    return Star(
        ra_hours=column("ra_deg") / 15,
        dec_degrees=column("dec_deg"),
        ra_mas_per_year=column("ra_mas_per_year"),
        dec_mas_per_year=column("dec_mas_per_year"),
        parallax_mas=column("parallax_mas"),
        epoch=_HIPPARCOS_EPOCH,
    )


def _place(name: str, earth: _Earth) -> Place[Numbers]:
    if name == "Aries":
        zero = np.zeros(earth.time.shape)
        return Place(wrap_360(15 * earth.time.gast), zero, zero, zero, zero)
    if name in STARS:
        return _place_of_stars(_catalogued(name), earth)
    seen_km = _as_seen_km(name, earth)
    distance_km = _length(seen_km)
    hp = arcsin(EARTH_RADIUS_KM / distance_km)
    sd = arcsin(_RADIUS_KM[name] / distance_km)
    if name == "Venus":
        seen_km = _centre_of_light_km(seen_km, earth, _RADIUS_KM[name])
    return _hour_angles(earth, seen_km, 60 * hp, 60 * sd)


def _place_of_stars(stars: "Star", earth: _Earth) -> Place[Numbers]:
    from skyfield.positionlib import Barycentric

    observer = Barycentric(earth.position_km / _AU_KM, earth.velocity_km_a_day / _AU_KM, earth.time)
    # apparent(()) leaves out the bending of light, under 0.03′ even at the Sun's edge.
    seen = observer.observe(stars).apparent(())
    return _hour_angles(earth, seen.xyz.au, 0.0, 0.0)


def _as_seen_km(name: str, earth: _Earth) -> Array:
    """From the Earth to where the body was when its light left it, turned by the aberration of that light."""
    from skyfield.relativity import add_aberration

    light_days: Numbers = 0.0
    # Each round makes the light's travel time 10,000 times more exact, since light is that much faster than a planet.
    for _ in range(3):
        to_body_km = orbits.position_km(name, earth.time, light_days) - earth.position_km
        light_days = _length(to_body_km) / _LIGHT_KM_A_DAY
    to_body_au = to_body_km / _AU_KM
    add_aberration(to_body_au, earth.velocity_km_a_day / _AU_KM, light_days)
    return to_body_au * _AU_KM


def _centre_of_light_km(seen_km: Array, earth: _Earth, radius_km: float) -> Array:
    """A crescent's light lies toward the Sun, by 0.42 (1 − cos i) radii at phase angle i."""
    sight_line = _direction(seen_km)
    sunward = _direction(orbits.position_km("Sun", earth.time) - earth.position_km - seen_km)
    cos_phase = -np.sum(sight_line * sunward, axis=0)
    across_the_disc = _direction(sunward + cos_phase * sight_line)
    shift_km = 0.42 * (1 - cos_phase) * radius_km
    return seen_km + shift_km * across_the_disc


def _hour_angles(earth: _Earth, seen: Array, hp_arcmin: Numbers, sd_arcmin: Numbers) -> Place[Numbers]:
    """For the direction `seen`. Skyfield's matrix M turns it to the equator and the equinox of that moment."""
    x, y, z = np.einsum("ij...,j...->i...", earth.time.M, seen)
    dec = arctan2(z, np.hypot(x, y))
    right_ascension = arctan2(y, x)
    sha = wrap_360(-right_ascension)
    gha = wrap_360(15 * earth.time.gast + sha)
    zero = np.zeros(np.shape(dec))
    return Place(gha, dec, sha, hp_arcmin + zero, sd_arcmin + zero)


def _length(vector: Array) -> Numbers:
    return np.sqrt((vector * vector).sum(axis=0))


def _direction(vector: Array) -> Array:
    return vector / _length(vector)

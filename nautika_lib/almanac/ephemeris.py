"""Apparent geocentric places, from JPL's DE421 and the Hipparcos catalogue by way of Skyfield."""

import atexit
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from importlib.resources import files
from typing import Any, Generic, overload

import numpy as np

from nautika_lib.almanac.bodies import STARS, body_name
from nautika_lib.almanac.timescale import ManyMoments, Moment, Moments, days_from_2000, skyfield_time
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import format_angle, wrap_360
from nautika_lib.notation.numbers import Array, Numbers, OneOrMany, format_number, plain
from nautika_lib.spherical import arcsin, lat_lon

EARTH_RADIUS_KM = 6378.137
MOON_TO_EARTH = 0.2724
_HIPPARCOS_EPOCH = 2448349.0625
_KERNEL_NAME_AND_RADIUS_KM = {
    "Sun": ("sun", 696000.0),
    "Moon": ("moon", MOON_TO_EARTH * EARTH_RADIUS_KM),
    "Venus": ("venus", 6051.8),
    "Mars": ("mars", 3396.2),
    "Jupiter": ("jupiter barycenter", 71492.0),
    "Saturn": ("saturn barycenter", 60268.0),
}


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
        return (
            f"S {format_angle(float(self.gha), circular=True)}   δ {format_angle(float(self.dec), 'NS')}   "
            f"π {format_number(float(self.hp_arcmin))}′   r {format_number(float(self.sd_arcmin))}′"
        )


@remembered()
def _kernel() -> Any:
    from skyfield.jpllib import SpiceKernel

    # Not by skyfield_data's own path function, which warns about an Earth-rotation file that is not used here.
    kernel = SpiceKernel(str(files("skyfield_data") / "data" / "de421.bsp"))
    atexit.register(kernel.close)
    return kernel


@overload
def place(body: str, time: Moment) -> Place[float]: ...
@overload
def place(body: str, time: ManyMoments) -> Place[Array]: ...
def place(body: str, time: Moments) -> Place[float] | Place[Array]:
    """Where a body is at one or many moments of UT1. Venus is at its centre of light, as in the printed almanac."""
    name, days = body_name(body), days_from_2000(time)
    if np.ndim(days) == 0:
        return _place_at_one_moment(name, float(days))
    return place_by_days(name, days)


def place_by_days(name: str, days: Array) -> Place[Array]:
    """For an array of days from 2000. A page may need a little time beyond the almanac's years, so none is refused."""
    values = _place(name, _earth_at_many_moments(np.asarray(days, dtype=float).tobytes()))
    return Place(*(np.reshape(value, days.shape) for value in values))


def hourly_places(name: str, first: date, days: int) -> Place[Array]:
    """At each whole hour of some days, and at the midnight that ends them."""
    return place_by_days(name, days_from_2000(first) + np.arange(24 * days + 1) / 24)


def star_places(names: Sequence[str], time: Moment) -> Place[Array]:
    """Many stars at one moment, in the order of `names`."""
    return Place(*map(np.copy, _stars_at_one_moment(tuple(names), float(days_from_2000(time)))))


@remembered(32)
def _stars_at_one_moment(names: tuple[str, ...], days: float) -> tuple[Numbers, ...]:
    earth = _earth_at_one_moment(days)
    return _hour_angles(earth, earth.observe(_stars(names)).apparent(()), 0.0, 0.0)


# A worksheet, its replays and a lab's sliders ask for the same few moments again and again.
@remembered(4096)
def _place_at_one_moment(name: str, days: float) -> Place[float]:
    return Place(*map(plain, _place(name, _earth_at_one_moment(days))))


def _earth(days: Numbers) -> Any:
    return _kernel()["earth"].at(skyfield_time(days))


_earth_at_one_moment = remembered(64)(_earth)


# Most of the work is the Earth's place and axis, which all the bodies of a page share.
@remembered(2)
def _earth_at_many_moments(days: bytes) -> Any:
    return _earth(np.frombuffer(days))


@remembered()
def _stars(names: str | tuple[str, ...]) -> Any:
    from skyfield.starlib import Star

    def column(field: str) -> Numbers:
        if isinstance(names, str):
            return getattr(STARS[names], field)
        return np.array([getattr(STARS[name], field) for name in names])

    motion = {field: column(field) for field in ("ra_mas_per_year", "dec_mas_per_year", "parallax_mas")}
    return Star(ra_hours=column("ra_deg") / 15, dec_degrees=column("dec_deg"), epoch=_HIPPARCOS_EPOCH, **motion)


def _place(name: str, earth: Any) -> tuple[Numbers, ...]:
    if name == "Aries":
        zero = np.zeros(earth.t.shape)
        return wrap_360(15 * earth.t.gast), zero, zero, zero, zero
    # apparent(()) leaves out the bending of light, under 0.03′ even at the Sun's edge.
    if name in STARS:
        return _hour_angles(earth, earth.observe(_stars(name)).apparent(()), 0.0, 0.0)
    kernel_name, radius_km = _KERNEL_NAME_AND_RADIUS_KM[name]
    seen = earth.observe(_kernel()[kernel_name]).apparent(())
    distance_km = seen.distance().km
    if name == "Venus":
        seen = _centre_of_light(seen, earth, radius_km)
    hp, sd = arcsin(EARTH_RADIUS_KM / distance_km), arcsin(radius_km / distance_km)
    return _hour_angles(earth, seen, 60 * hp, 60 * sd)


def _centre_of_light(seen: Any, earth: Any, radius_km: float) -> Any:
    """A crescent's light lies toward the Sun, by 0.42 (1 − cos i) radii at phase angle i."""
    from skyfield.units import Distance

    def unit(vector: Numbers) -> Numbers:
        return vector / np.linalg.norm(vector, axis=0)

    sight_line = unit(seen.xyz.km)
    sunward = unit(_kernel()["sun"].at(earth.t).xyz.km - earth.xyz.km - seen.xyz.km)
    cos_phase = -np.sum(sight_line * sunward, axis=0)
    shift_km = 0.42 * (1 - cos_phase) * radius_km * unit(sunward + cos_phase * sight_line)
    seen.xyz = Distance(km=seen.xyz.km + shift_km)
    return seen


def _hour_angles(earth: Any, seen: Any, hp_arcmin: Numbers, sd_arcmin: Numbers) -> tuple[Numbers, ...]:
    dec, right_ascension = lat_lon(np.einsum("ij...,j...->...i", earth.t.M, seen.xyz.au))
    sha, zero = wrap_360(-right_ascension), np.zeros(np.shape(dec))
    return wrap_360(15 * earth.t.gast + sha), dec, sha, hp_arcmin + zero, sd_arcmin + zero

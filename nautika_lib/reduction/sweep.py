"""How wrong each table method is: a great many sights worked by it and exactly."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Array, Numbers, round_to
from nautika_lib.notation.units import ANGLE
from nautika_lib.reduction import nao, nt3, prz, pub229
from nautika_lib.reduction.exact import Reduction
from nautika_lib.reduction.nt3_stars import StarYear, star_year
from nautika_lib.spherical import altitude_azimuth, arcsin, sin
from nautika_lib.worksheet import Worksheet

CHAPTER_SIGHTS = 200_000
_LOWEST = 1.0
_TRIES_FOR_A_SIGHT = 2.3
"""Half of all bodies are below the horizon, and some more are too low or too high."""


@dataclass(frozen=True)
class Way:
    """A method, and the sights that it is meant for."""

    lines: Callable[[Worksheet, Numbers, Numbers, Numbers], Reduction]
    assumed_position: bool = True
    largest_declination: float = 90.0
    highest_altitude: float = 90.0


_NT3 = partial(Way, largest_declination=nt3.LARGEST_DECLINATION)
WAYS = {
    "PRZ": Way(prz.lines),
    "PRZ, interpolated": Way(partial(prz.lines, interpolate=True)),
    "PRZ, dead reckoning": Way(prz.lines, assumed_position=False),
    "NAO": Way(nao.lines, highest_altitude=nao.HIGHEST_ALTITUDE),
    "NT-3": _NT3(nt3.lines),
    "NT-3, interpolated": _NT3(partial(nt3.lines, interpolate=True)),
    "NT-3, dead reckoning": _NT3(nt3.lines, assumed_position=False),
    "Pub. 229": Way(pub229.lines),
}
STAR_WAYS = {"NT-3 stars": False, "NT-3 stars, monthly correction": True}
"""Whether each adds the month's correction."""


@dataclass(frozen=True, repr=False)
class Sweep:
    """For each sight: its exact altitude and azimuth from the raised pole, and the sizes of the method's errors."""

    name: str
    altitude: Array
    azimuth: Array
    altitude_error_arcmin: Array
    azimuth_error: Array

    def between(self, low: float, high: float) -> "Sweep":
        inside = (low <= self.altitude) & (self.altitude < high)
        return Sweep(
            self.name,
            self.altitude[inside],
            self.azimuth[inside],
            self.altitude_error_arcmin[inside],
            self.azimuth_error[inside],
        )

    def __repr__(self) -> str:
        return f"{self.name}: {self.altitude.size} sights"


def _spread(count: int, prime: int) -> Array:
    """Numbers spread evenly from 0 to 1, the same on every machine: the fractions of the multiples of √prime.

    Each prime gives numbers that have nothing to do with those of another.
    """
    tries = round(_TRIES_FOR_A_SIGHT * count)
    return np.arange(1, tries + 1) * np.sqrt(prime) % 1


def _latitudes_and_hour_angles(count: int, step: float) -> tuple[Array, Array]:
    lat = round_to(179 * _spread(count, 2) - 89.5, step)
    lha = round_to(360 * _spread(count, 3), step) % 360
    return lat, lha


@remembered(8)
def sweep(name: str, count: int = CHAPTER_SIGHTS, year: int = 2024) -> Sweep:
    """`count` sights above 1°: all latitudes and hour angles alike, and bodies spread evenly over the method's sky."""
    if name in WAYS:
        return _body_sweep(name, count)
    if name in STAR_WAYS:
        return _star_sweep(name, count, year)
    names = "; ".join([*WAYS, *STAR_WAYS])
    raise NautikaError(f"There is no sweep {name!r}. Use one of: {names}.")


def _body_sweep(name: str, count: int) -> Sweep:
    way = WAYS[name]
    step = 1 if way.assumed_position else ANGLE.step
    lat, lha = _latitudes_and_hour_angles(count, step)
    # Even steps in sin δ cover equal areas of the sky.
    sin_dec = (2 * _spread(count, 5) - 1) * sin(way.largest_declination)
    dec = ANGLE.rounded(arcsin(sin_dec))

    altitude, azimuth = altitude_azimuth(lat, dec, lha)
    usable = (altitude > _LOWEST) & (altitude < way.highest_altitude)
    kept = np.flatnonzero(usable)[:count]
    reduced = way.lines(Worksheet(), lat[kept], dec[kept], lha[kept])
    return _compared(name, reduced, lat[kept], altitude[kept], azimuth[kept])


def _star_sweep(name: str, count: int, year: int) -> Sweep:
    stars = star_year(year)
    lat, lha_aries = _latitudes_and_hour_angles(count, 1)
    star = (_spread(count, 5) * len(NAVIGATIONAL_STARS)).astype(int)
    date = (_spread(count, 7) * len(stars.days)).astype(int)
    table_dec = stars.mean_dec[star]
    table_lha = (lha_aries + stars.mean_sha[star]) % 360

    sha_off_arcmin = stars.sha_off_arcmin[date, star]
    if STAR_WAYS[name]:
        # The correction moves the assumed longitude, so the real hour angle of Aries is that much short of the degree.
        sha_off_arcmin = sha_off_arcmin - _monthly_corrections(stars, year, date, star)
    real_dec = table_dec + stars.dec_off_arcmin[date, star] / 60
    real_lha = table_lha + sha_off_arcmin / 60

    altitude, azimuth = altitude_azimuth(lat, real_dec, real_lha)
    kept = np.flatnonzero(altitude > _LOWEST)[:count]
    reduced = _by_the_star_table(lat[kept], table_dec[kept], table_lha[kept])
    return _compared(name, reduced, lat[kept], altitude[kept], azimuth[kept])


def _monthly_corrections(stars: StarYear, year: int, date: Array, star: Array) -> Array:
    days = np.datetime64(f"{year}-01-01") + stars.days[date]
    months_since_january = days.astype("datetime64[M]").astype(int) % 12
    table = np.array([stars.monthly_arcmin(month) for month in range(1, 13)])
    return table[months_since_january, star]


def _by_the_star_table(lat: Array, dec: Array, lha: Array) -> Reduction:
    a = ANGLE.rounded(nt3.named_a(dec, lha))
    b = round_to(nt3.parameter_b(dec, lha), 1)
    north = dec >= 0
    east = lha > 180
    return nt3.second_triangle(Worksheet(), lat, a, b, north, east, rest_arcmin=None, interpolate=False)


def _compared(name: str, reduced: Reduction, lat: Array, altitude: Array, azimuth: Array) -> Sweep:
    altitude_error_arcmin = 60 * np.abs(reduced.altitude - altitude)
    azimuth_error = np.abs(wrap_180(reduced.azimuth - azimuth))
    raised_pole = np.where(lat < 0, 180, 0)
    from_raised_pole = np.abs(wrap_180(azimuth + raised_pole))
    return Sweep(name, altitude, from_raised_pole, altitude_error_arcmin, azimuth_error)

"""How wrong each table method is: a great many sights worked by it and exactly."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.units import ANGLE
from nautika_lib.reduction import nao, nt3, prz
from nautika_lib.reduction.exact import Reduction
from nautika_lib.reduction.nt3_stars import star_year
from nautika_lib.spherical import altitude_azimuth, arcsin, sin
from nautika_lib.worksheet import Worksheet

CHAPTER_SIGHTS = 200_000
_LOWEST = 1.0


@dataclass(frozen=True)
class Way:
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
}
STAR_WAYS = {"NT-3 stars": False, "NT-3 stars, monthly correction": True}


@dataclass(frozen=True, repr=False)
class Sweep:
    """For each sight: its exact altitude and azimuth from the raised pole, and the sizes of the method's errors."""

    name: str
    altitude: Numbers
    azimuth: Numbers
    altitude_error_arcmin: Numbers
    azimuth_error: Numbers

    def between(self, low: float, high: float) -> "Sweep":
        inside = (low <= self.altitude) & (self.altitude < high)
        columns = (self.altitude, self.azimuth, self.altitude_error_arcmin, self.azimuth_error)
        return Sweep(self.name, *(column[inside] for column in columns))

    def __repr__(self) -> str:
        return f"{self.name}: {self.altitude.size} sights"


def _spread(count: int, dimensions: int) -> Numbers:
    """Points spread evenly through a unit cube, the same on every machine: multiples of irrational numbers."""
    return np.arange(1, count + 1) * np.sqrt([2, 3, 5, 7])[:dimensions, None] % 1


@remembered(8)
def sweep(name: str, count: int = CHAPTER_SIGHTS, year: int = 2024) -> Sweep:
    """`count` sights above 1°: all latitudes and hour angles alike, and bodies spread evenly over the method's sky."""
    if name not in WAYS and name not in STAR_WAYS:
        raise NautikaError(f"There is no sweep {name!r}. Use one of: {'; '.join([*WAYS, *STAR_WAYS])}.")
    way = WAYS.get(name, WAYS["NT-3"])
    u = _spread(round(2.3 * count), 4)
    step = 1 if way.assumed_position else ANGLE.step
    lat, lha = round_to(179 * u[0] - 89.5, step), round_to(360 * u[1], step) % 360
    if name in STAR_WAYS:
        return _star_sweep(name, lat, lha, u[2:], year, count)
    dec = ANGLE.rounded(arcsin((2 * u[2] - 1) * sin(way.largest_declination)))
    altitude, azimuth = altitude_azimuth(lat, dec, lha)
    up = np.flatnonzero((altitude > _LOWEST) & (altitude < way.highest_altitude))[:count]
    return _compared(name, way.lines(Worksheet(), lat[up], dec[up], lha[up]), lat[up], altitude[up], azimuth[up])


def _star_sweep(name: str, lat: Numbers, lha_aries: Numbers, u: Numbers, year: int, count: int) -> Sweep:
    stars = star_year(year)
    star, date = (u[0] * len(NAVIGATIONAL_STARS)).astype(int), (u[1] * len(stars.days)).astype(int)
    month = (np.datetime64(f"{year}-01-01") + stars.days[date]).astype("datetime64[M]").astype(int) % 12
    monthly = np.array([stars.monthly_arcmin(each) for each in range(1, 13)])[month, star] * STAR_WAYS[name]
    # The correction moves the assumed longitude, so the real hour angle of Aries is that much short of the whole degree.
    lha, dec = (lha_aries + stars.mean_sha[star]) % 360, stars.mean_dec[star]
    real = dec + stars.dec_off_arcmin[date, star] / 60, lha + (stars.sha_off_arcmin[date, star] - monthly) / 60
    altitude, azimuth = altitude_azimuth(lat, *real)
    up, sheet = np.flatnonzero(altitude > _LOWEST)[:count], Worksheet()
    a, b = ANGLE.rounded(nt3.named_a(dec[up], lha[up])), round_to(nt3.parameter_b(dec[up], lha[up]), 1)
    reduced = nt3.second_triangle(sheet, lat[up], a, b, dec[up] >= 0, lha[up] > 180, None, interpolate=False)
    return _compared(name, reduced, lat[up], altitude[up], azimuth[up])


def _compared(name: str, reduced: Reduction, lat: Numbers, altitude: Numbers, azimuth: Numbers) -> Sweep:
    errors = 60 * np.abs(reduced.altitude - altitude), np.abs(wrap_180(reduced.azimuth - azimuth))
    return Sweep(name, altitude, np.abs(wrap_180(azimuth + 180 * (lat < 0))), *errors)

"""The flattened Earth: its meridional parts, and the length of a minute on it."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.spherical import arccos, cos, sin, tan

ARCMIN_PER_RADIAN = 10800 / np.pi


@dataclass(frozen=True)
class Ellipsoid:
    radius_m: float
    flattening: float

    @property
    def eccentricity(self) -> float:
        return float(np.sqrt(self.flattening * (2 - self.flattening)))

    def meridional_parts(self, lat: Numbers) -> Numbers:
        """From the equator to a parallel on a Mercator chart, in minutes of the equator."""
        e = self.eccentricity
        return plain(ARCMIN_PER_RADIAN * (np.arcsinh(tan(lat)) - e * np.arctanh(e * sin(lat))))

    def minute_of_meridian_m(self, lat: Numbers) -> Numbers:
        return self.radius_m * (1 - self.eccentricity**2) / self._flatness(lat) ** 3 / ARCMIN_PER_RADIAN

    def minute_of_parallel_m(self, lat: Numbers) -> Numbers:
        return self.radius_m * cos(lat) / self._flatness(lat) / ARCMIN_PER_RADIAN

    def middle_latitude_correction_arcmin(self, middle: Numbers, dlat: Numbers) -> Numbers:
        """cos(φs + x) = Δφ / ΔφM. Near the equator that exceeds 1, and the result is nan."""
        ratio = 60 * dlat / (self.meridional_parts(middle + dlat / 2) - self.meridional_parts(middle - dlat / 2))
        return np.where(ratio <= 1, 60 * (arccos(ratio) - middle), np.nan)

    def _flatness(self, lat: Numbers) -> Numbers:
        return (1 - (self.eccentricity * sin(lat)) ** 2) ** 0.5


ELLIPSOIDS = {
    "Bessel": Ellipsoid(6377397.155, 1 / 299.1528128),
    "WGS 84": Ellipsoid(6378137.0, 1 / 298.257223563),
    "sphere": Ellipsoid(1852 * ARCMIN_PER_RADIAN, 0.0),
}
BESSEL = ELLIPSOIDS["Bessel"]


def ellipsoid_named(name: str) -> Ellipsoid:
    return ELLIPSOIDS[choose(name, spellings(dict.fromkeys(ELLIPSOIDS, "")), "ellipsoid")]


def degrees_and_minutes(lat: Numbers) -> tuple[Numbers, Numbers]:
    """A latitude as table 5 is entered: the minutes for the row, then the degrees for the column."""
    whole = np.floor(np.abs(lat) + 1e-9)
    return plain(np.maximum(60 * (np.abs(lat) - whole), 0)), plain(whole)

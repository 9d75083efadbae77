"""The flattened Earth: its meridional parts, and the length of a minute on it."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers, OneOrMany, plain
from nautika_lib.spherical import arccos, cos, sin

ARCMIN_PER_RADIAN = 10800 / np.pi


@dataclass(frozen=True)
class Ellipsoid:
    radius_m: float
    """Of the equator."""
    flattening: float

    @property
    def eccentricity(self) -> float:
        return float(np.sqrt(self.flattening * (2 - self.flattening)))

    def meridional_parts(self, lat: OneOrMany) -> OneOrMany:
        """From the equator to a parallel on a Mercator chart, in minutes of the equator.

        Nautičke tablice, table 5. Its ln tan(45° + φ/2) is arsinh(tan φ), and its series adds up to e artanh(e sin φ).
        """
        # A navigator takes the parts from the table, so a faulty calculator must not change them.
        lat_radians = np.radians(lat)
        e = self.eccentricity
        on_a_sphere = np.arcsinh(np.tan(lat_radians))
        for_flattening = e * np.arctanh(e * np.sin(lat_radians))
        return plain(ARCMIN_PER_RADIAN * (on_a_sphere - for_flattening))

    def minute_of_meridian_m(self, lat: OneOrMany) -> OneOrMany:
        """The length of a minute of latitude. Nautičke tablice, table 6."""
        radius_of_curve_m = self.radius_m * (1 - self.eccentricity**2) / self._w(lat) ** 3
        return plain(radius_of_curve_m / ARCMIN_PER_RADIAN)

    def minute_of_parallel_m(self, lat: OneOrMany) -> OneOrMany:
        """The length of a minute of longitude. Nautičke tablice, table 6."""
        radius_of_parallel_m = self.radius_m * cos(lat) / self._w(lat)
        return plain(radius_of_parallel_m / ARCMIN_PER_RADIAN)

    def middle_latitude_correction_arcmin(self, middle: Numbers, dlat: Numbers) -> Numbers:
        """The x in cos(φs + x) = Δφ / ΔφM. Nautičke tablice, table 7.

        Near the equator that ratio is more than 1, and the result is nan.
        """
        upper_parts = self.meridional_parts(middle + dlat / 2)
        lower_parts = self.meridional_parts(middle - dlat / 2)
        ratio = 60 * dlat / (upper_parts - lower_parts)
        correction = 60 * (arccos(ratio) - middle)
        return np.where(ratio <= 1, correction, np.nan)

    def _w(self, lat: Numbers) -> Numbers:
        """w = √(1 − e² sin²φ), which both lengths of a minute need."""
        return (1 - (self.eccentricity * sin(lat)) ** 2) ** 0.5


BESSEL = Ellipsoid(6377397.155, 1 / 299.1528128)
SPHERE = Ellipsoid(1852 * ARCMIN_PER_RADIAN, 0.0)
ELLIPSOIDS = {
    "Bessel": BESSEL,
    "WGS 84": Ellipsoid(6378137.0, 1 / 298.257223563),
    "sphere": SPHERE,
}
_NAMES = spellings(dict.fromkeys(ELLIPSOIDS, ""))


def ellipsoid_named(name: str) -> Ellipsoid:
    return ELLIPSOIDS[choose(name, _NAMES, "ellipsoid")]


def degrees_and_minutes(lat: Numbers) -> tuple[Numbers, Numbers]:
    """A latitude as table 5 is entered: the minutes for the row, then the degrees for the column."""
    size = np.abs(lat)
    # Binary arithmetic can leave 42° as 41.999…°.
    whole_degrees = np.floor(size + 1e-9)
    minutes = np.maximum(60 * (size - whole_degrees), 0)
    return plain(minutes), plain(whole_degrees)

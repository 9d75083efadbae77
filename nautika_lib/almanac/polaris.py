"""The formulas of the Polaris tables, which are made afresh for each year."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from nautika_lib.almanac.ephemeris import place
from nautika_lib.calculator import remembered
from nautika_lib.notation.numbers import Numbers
from nautika_lib.spherical import altitude_azimuth, cos, sin, tan


@dataclass(frozen=True)
class PolarisYear:
    """Where the star is from the pole, as p (cos SHA + i sin SHA) in minutes of arc, on the 15th of each month."""

    monthly: Numbers

    @property
    def polar_arcmin(self) -> float:
        return float(abs(self.monthly.mean()))

    @property
    def sha(self) -> float:
        return float(np.angle(self.monthly.mean(), deg=True) % 360)

    def first_arcmin(self, lha_aries: Numbers) -> Numbers:
        return -self.polar_arcmin * cos(lha_aries + self.sha)

    def second_arcmin(self, lat: Numbers, lha_aries: Numbers) -> Numbers:
        return self.polar_arcmin / 2 * sin(self.polar_arcmin / 60) * sin(lha_aries + self.sha) ** 2 * tan(lat)

    def third_arcmin(self, month: Numbers, lha_aries: Numbers) -> Numbers:
        wander = self.monthly[np.asarray(month, dtype=int) - 1] - self.monthly.mean()
        return -(wander * np.exp(1j * np.radians(lha_aries))).real

    def azimuth(self, lat: Numbers, lha_aries: Numbers) -> Numbers:
        return altitude_azimuth(lat, 90 - self.polar_arcmin / 60, lha_aries + self.sha)[1]


@remembered()
def polaris_year(year: int) -> PolarisYear:
    star = place("Polaris", [datetime(year, month, 15) for month in range(1, 13)])
    return PolarisYear(60 * (90 - star.dec) * np.exp(1j * np.radians(star.sha)))

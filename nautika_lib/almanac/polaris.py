"""The formulas of the Polaris tables, which are made afresh for each year. Chapter 15 derives them."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from nautika_lib.almanac.ephemeris import place
from nautika_lib.calculator import remembered
from nautika_lib.notation.numbers import Array, Numbers
from nautika_lib.spherical import altitude_azimuth, cos, sin, tan


@dataclass(frozen=True)
class PolarisYear:
    """Where the star is from the pole, as p (cos SHA + i sin SHA) in minutes of arc, on the 15th of each month."""

    monthly: Array

    @property
    def polar_arcmin(self) -> float:
        """The polar distance p of the year's mean place."""
        return float(abs(self.monthly.mean()))

    @property
    def sha(self) -> float:
        return float(np.angle(self.monthly.mean(), deg=True) % 360)

    def first_arcmin(self, lha_aries: Numbers) -> Numbers:
        """kor₁ = −p cos s: how far the star is below the pole, as if the sky were flat."""
        lha = lha_aries + self.sha
        return -self.polar_arcmin * cos(lha)

    def second_arcmin(self, lat: Numbers, lha_aries: Numbers) -> Numbers:
        """kor₂ = ½ p sin p sin² s tan φ: what the curve of the sky adds."""
        lha = lha_aries + self.sha
        return self.polar_arcmin / 2 * sin(self.polar_arcmin / 60) * sin(lha) ** 2 * tan(lat)

    def third_arcmin(self, month: Numbers, lha_aries: Numbers) -> Numbers:
        """kor₃: how much −p cos s changes when the month's place is taken instead of the year's."""
        this_month = self.monthly[np.asarray(month, dtype=int) - 1]
        from_mean_place = this_month - self.monthly.mean()
        turned_with_the_sky = from_mean_place * np.exp(1j * np.radians(lha_aries))
        return -turned_with_the_sky.real

    def azimuth(self, lat: Numbers, lha_aries: Numbers) -> Numbers:
        dec = 90 - self.polar_arcmin / 60
        _, azimuth = altitude_azimuth(lat, dec, lha_aries + self.sha)
        return azimuth


@remembered()
def polaris_year(year: int) -> PolarisYear:
    star = place("Polaris", [datetime(year, month, 15) for month in range(1, 13)])
    polar_arcmin = 60 * (90 - star.dec)
    return PolarisYear(polar_arcmin * np.exp(1j * np.radians(star.sha)))

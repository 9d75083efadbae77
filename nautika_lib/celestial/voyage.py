"""A ship under way in a current that her navigator does not know of, and the sights that he would get."""

import random
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from nautika_lib.celestial.circles import Position
from nautika_lib.celestial.sight import Sight
from nautika_lib.celestial.simulate import sight_from
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import ANGLE
from nautika_lib.spherical import along_rhumb

NOISE_ARCMIN = 0.5
"""The standard error of one altitude, for a practised hand on a fair day."""


@dataclass(frozen=True)
class Voyage:
    start: datetime
    position: Position
    """Known exactly at the `start`, which is in UT."""
    course: float
    speed_kn: float
    current_set: float
    current_kn: float
    eye_m: float = 14
    index_arcmin: float = -0.8

    def _hours(self, ut: datetime) -> float:
        return (ut - self.start) / timedelta(hours=1)

    def reckoning(self, ut: datetime) -> Position:
        run_nm = self.speed_kn * self._hours(ut)
        lat, lon = along_rhumb(*self.position, self.course, run_nm)
        return float(lat), float(lon)

    def truth(self, ut: datetime) -> Position:
        drift_nm = self.current_kn * self._hours(ut)
        lat, lon = along_rhumb(*self.reckoning(ut), self.current_set, drift_nm)
        return float(lat), float(lon)

    def sight(self, body: str, ut: datetime, chronometer_s: float = 0) -> Sight:
        """As it would be written down. The same body at the same time always has the same error."""
        ut = to_second(ut)
        limb = "lower" if body in ("Sun", "Moon") else None
        lat, lon = self.truth(ut)
        perfect = sight_from(
            lat, lon, body, ut, eye_m=self.eye_m, index_arcmin=self.index_arcmin, limb=limb, chronometer_s=chronometer_s
        )
        error_arcmin = random.Random(f"{body} {ut}").gauss(0, NOISE_ARCMIN)
        reading = ANGLE.write(float(perfect.altitude) + error_arcmin / 60)
        return replace(perfect, altitude=reading, bearing=None, course=self.course, speed_kn=self.speed_kn)


FROM_OTRANTO = Voyage(
    start=datetime(2024, 10, 15, 19),
    position=(39 + 50 / 60, 18 + 55 / 60),
    course=200,
    speed_kn=11,
    current_set=118,
    current_kn=0.55,
)
"""The ship of chapter 24."""

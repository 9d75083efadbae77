"""Sights made to order: what a perfect observer at a known position would write down."""

from datetime import datetime, timedelta
from typing import Any

from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.timekeeping import as_chronometer_correction
from nautika_lib.celestial.observation import Horizon, as_horizon
from nautika_lib.celestial.sight import Sight
from nautika_lib.errors import NautikaError
from nautika_lib.spherical import altitude_azimuth

_CLOSE_ENOUGH = 1e-7


def seen_from(lat: float, lon: float, body: str, ut: datetime) -> tuple[float, float]:
    """True altitude and azimuth."""
    at = place(body, ut)
    altitude, azimuth = altitude_azimuth(lat, at.dec, at.gha + lon)
    return float(altitude), float(azimuth)


def sight_from(lat: float, lon: float, body: str, ut: datetime, **settings: Any) -> Sight:
    """`settings` are those of `Sight`; the reading and the time carry the errors that their corrections remove."""
    altitude, azimuth = seen_from(lat, lon, body, ut)
    if not 0 < altitude < 89:
        raise NautikaError(f"{body} cannot be observed from there: its altitude is {altitude:.0f}°.")
    correction_s = as_chronometer_correction(settings.get("chronometer_s", 0))
    chronometer = ut - timedelta(seconds=correction_s)
    # An artificial horizon doubles the reading.
    scale = 2 if as_horizon(settings.get("horizon") or "sea") is Horizon.ARTIFICIAL else 1
    reading = scale * min(max(altitude, 1), 88)
    # The corrections change slowly with the altitude, so each round leaves a fraction of the last one's miss.
    while True:
        sight = Sight(body, chronometer, reading, bearing=azimuth, **settings)
        short_by = altitude - sight.true_altitude(body, ut)
        if abs(short_by) <= _CLOSE_ENOUGH:
            return sight
        reading += scale * short_by

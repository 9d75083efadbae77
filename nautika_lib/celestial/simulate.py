"""Sights made to order: what a perfect observer at a known position would write down."""

from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.sight import Sight
from nautika_lib.errors import NautikaError
from nautika_lib.spherical import altitude_azimuth


def seen_from(lat: float, lon: float, body: str, ut: datetime) -> tuple[float, float]:
    """True altitude and azimuth."""
    at = place(body, ut)
    return altitude_azimuth(lat, at.dec, at.gha + lon)


def sight_from(lat: float, lon: float, body: str, ut: datetime, **settings: Any) -> Sight:
    """`settings` are those of `Sight`; the reading and the time carry the errors that their corrections remove."""
    altitude, azimuth = seen_from(lat, lon, body, ut)
    if not 0 < altitude < 89:
        raise NautikaError(f"{body} cannot be observed from there: its altitude is {altitude:.0f}°.")
    reading = ut - timedelta(seconds=settings.get("chronometer_s", 0))
    sight = Sight(body, reading, min(max(altitude, 1), 88), bearing=azimuth, **settings)
    # The corrections change slowly with the altitude, so each round leaves a fraction of the last one's miss.
    while abs(short_by := altitude - sight.true_altitude(body, ut)) > 1e-7:
        sight = replace(sight, altitude=float(sight.altitude) + short_by)
    return sight

"""The globe, with a scene for each of chapters 08, 09, 09b, 17 and 20.

Angles may be numbers or text. Each button of a scene switches on one part of it.
`parts` says how many start switched on, and None means all.
"""

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.figures.globe import Point
from nautika_lib.figures.scenes import earth, sky, split
from nautika_lib.instruments.globe import GlobeInstrument
from nautika_lib.notation.angles import as_angle, as_direction, as_hour_angle, as_latitude, as_longitude
from nautika_lib.notation.numbers import Numbers

Angle = float | str
Position = tuple[Angle, Angle]


def _one(angle: Numbers) -> float:
    if np.ndim(angle):
        raise NautikaError("The globe shows one value of each angle at a time.")
    return float(angle)


def _point(position: Position) -> Point:
    if not isinstance(position, tuple | list) or len(position) != 2:
        raise NautikaError("Give each point as a latitude and a longitude, like (43.5, 16.4).")
    lat, lon = position
    return _one(as_latitude(lat)), _one(as_longitude(lon))


def _body(lat: Angle, dec: Angle, lha: Angle) -> tuple[float, float, float]:
    return _one(as_latitude(lat)), _one(as_latitude(dec, "declination")), _one(as_hour_angle(lha)) % 360


def spherical_triangle(
    a: Position = (60, -10), b: Position = (0, -40), c: Position = (10, 35), *, parts: int | None = 1
) -> GlobeInstrument:
    """The corners A, B and C. Parts: the angles, the whole great circles, the lines from the centre."""
    return GlobeInstrument(earth.spherical_triangle(_point(a), _point(b), _point(c)), parts)


def great_circle(
    start: Position = (35, 141), end: Position = (37.5, -123), *, parts: int | None = 2
) -> GlobeInstrument:
    """Parts: the rhumb line, the whole circle with both vertices, the triangle with the pole."""
    return GlobeInstrument(earth.great_circle(_point(start), _point(end)), parts)


def split_at_zenith(lat: Angle = 30, dec: Angle = 10, lha: Angle = 305, *, parts: int | None = 2) -> GlobeInstrument:
    """PRZ's perpendicular P. `lha` is westward, or text such as "55 E". Parts: the two halves."""
    return GlobeInstrument(split.at_the_zenith(*_body(lat, dec, lha)), parts)


def split_at_body(lat: Angle = 10, dec: Angle = 35, lha: Angle = 310, *, parts: int | None = 2) -> GlobeInstrument:
    """NT-3's perpendicular N. `lha` is westward, or text such as "50 E". Parts: the two halves."""
    return GlobeInstrument(split.at_the_body(*_body(lat, dec, lha)), parts)


def horizon_system(altitude: Angle = 40, azimuth: Angle = 130, *, parts: int | None = 4) -> GlobeInstrument:
    """Parts: zenith and nadir, the meridian, the altitude, the azimuth."""
    scene = sky.horizon_system(_one(as_angle(altitude, "altitude")), _one(as_direction(azimuth, "azimuth")))
    return GlobeInstrument(scene, parts)


def equator_system(lat: Angle = 43, dec: Angle = 30, lha: Angle = 50, *, parts: int | None = 4) -> GlobeInstrument:
    """Parts: the axis, the equator, the declination, the hour angle."""
    return GlobeInstrument(sky.equator_system(*_body(lat, dec, lha)), parts)


def daily_motion(lat: Angle = 43, dec: Angle = 20, lha: Angle = 60, *, parts: int | None = 1) -> GlobeInstrument:
    """Parts: the daily circle, the circumpolar limit, the prime vertical."""
    return GlobeInstrument(sky.daily_motion(*_body(lat, dec, lha)), parts)


def astronomical_triangle(
    lat: Angle = 43, dec: Angle = 10, lha: Angle = 55, *, parts: int | None = 4
) -> GlobeInstrument:
    """Parts: each of the three sides, and the angles."""
    return GlobeInstrument(sky.astronomical_triangle(*_body(lat, dec, lha)), parts)


def ecliptic_system(longitude: Angle = 50, *, parts: int | None = 4) -> GlobeInstrument:
    """Parts: the ecliptic, the equinoxes and solstices, the declination, the right ascension."""
    return GlobeInstrument(sky.ecliptic_system(_one(as_angle(longitude, "ecliptic longitude"))), parts)

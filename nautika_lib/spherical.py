"""Trigonometry in degrees, and the one triangle on the sphere that the rest of navigation keeps solving."""

import numpy as np

from nautika_lib.calculator import calculator_in_use
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers, OneOrMany, plain


def _radians(angle: Numbers) -> Numbers:
    return calculator_in_use().key_in(angle)


def _degrees(angle: Numbers) -> Numbers:
    return calculator_in_use().read_off(angle)


def sin(angle: OneOrMany) -> OneOrMany:
    return plain(np.sin(_radians(angle)))


def cos(angle: OneOrMany) -> OneOrMany:
    return plain(np.cos(_radians(angle)))


def tan(angle: OneOrMany) -> OneOrMany:
    return plain(np.tan(_radians(angle)))


def arcsin(ratio: OneOrMany) -> OneOrMany:
    # Rounding can leave a ratio a hair beyond 1.
    return plain(_degrees(np.arcsin(np.clip(ratio, -1, 1))))


def arccos(ratio: OneOrMany) -> OneOrMany:
    right_angle = _degrees(np.pi / 2)
    return plain(right_angle - arcsin(ratio))


def arctan2(opposite: OneOrMany, adjacent: OneOrMany) -> OneOrMany:
    return plain(_degrees(np.arctan2(opposite, adjacent)))


def altitude_azimuth(lat: Numbers, dec: Numbers, lha: Numbers) -> tuple[Numbers, Numbers]:
    """Solve the triangle pole–zenith–body.

    The triangle is symmetrical: given an altitude and an azimuth, this returns the declination and the hour angle.
    """
    up = sin(lat) * sin(dec) + cos(lat) * cos(dec) * cos(lha)
    north = cos(lat) * sin(dec) - sin(lat) * cos(dec) * cos(lha)
    east = -cos(dec) * sin(lha)
    return arctan2(up, np.hypot(north, east)), wrap_360(arctan2(east, north))


def angle_by_cosine_rule(lat: Numbers, dec: Numbers, altitude: Numbers) -> Numbers:
    """The angle at the zenith, 0° to 180°, from all three sides. Swap `dec` and `altitude` for the one at the pole."""
    return arccos((sin(dec) - sin(lat) * sin(altitude)) / (cos(lat) * cos(altitude)))


def arc_between(lat1: Numbers, lon1: Numbers, lat2: Numbers, lon2: Numbers) -> tuple[Numbers, Numbers]:
    """The great-circle arc from the first point to the second: its length in degrees and its first direction."""
    altitude, azimuth = altitude_azimuth(lat1, lat2, lon1 - lon2)
    return 90 - altitude, azimuth


def along_arc(lat: Numbers, lon: Numbers, direction: Numbers, arc: Numbers) -> tuple[Numbers, Numbers]:
    """The point `arc` degrees along the great circle that starts in `direction`."""
    new_lat, hour_angle = altitude_azimuth(lat, 90 - arc, direction)
    return new_lat, wrap_180(lon - hour_angle)


def along_rhumb(lat: Numbers, lon: Numbers, course: Numbers, distance_nm: Numbers) -> tuple[Numbers, Numbers]:
    """Dead reckoning on a sphere: the point reached by holding one course."""
    new_lat = lat + distance_nm * cos(course) / 60
    stretched = np.arcsinh(tan(new_lat)) - np.arcsinh(tan(lat))
    due_east_or_west = np.abs(stretched) < 1e-9
    shrink = np.where(due_east_or_west, cos(lat), np.radians(new_lat - lat) / np.where(due_east_or_west, 1, stretched))
    return new_lat, plain(wrap_180(lon + distance_nm * sin(course) / 60 / shrink))


def unit_vector(lat: Numbers, lon: Numbers) -> Numbers:
    """x toward longitude 0°, y toward 90° E, z toward the north pole, along the last axis."""
    return np.stack(np.broadcast_arrays(cos(lat) * cos(lon), cos(lat) * sin(lon), sin(lat)), axis=-1)


def lat_lon(vector: Numbers) -> tuple[Numbers, Numbers]:
    x, y, z = np.moveaxis(vector, -1, 0)
    return arctan2(z, np.hypot(x, y)), arctan2(y, x)

"""Trigonometry in degrees, and the one triangle on the sphere that the rest of navigation keeps solving."""

import numpy as np

from nautika_lib.calculator import calculator_in_use
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Array, Numbers, OneOrMany, plain

_NO_CHANGE_OF_LATITUDE = 1e-9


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
    # Rounding can leave a ratio a little beyond 1 or −1.
    possible = np.maximum(-1.0, np.minimum(ratio, 1.0))
    return plain(_degrees(np.arcsin(possible)))


def arccos(ratio: OneOrMany) -> OneOrMany:
    right_angle = _degrees(np.pi / 2)
    return plain(right_angle - arcsin(ratio))


def arctan2(opposite: OneOrMany, adjacent: OneOrMany) -> OneOrMany:
    """The angle, −180° to 180°, whose tangent is opposite / adjacent. The two signs choose its quadrant."""
    return plain(_degrees(np.arctan2(opposite, adjacent)))


def _sin_and_cos(angle: Numbers) -> tuple[Numbers, Numbers]:
    return sin(angle), cos(angle)


def altitude_azimuth(lat: OneOrMany, dec: OneOrMany, lha: OneOrMany) -> tuple[OneOrMany, OneOrMany]:
    """Solve the triangle pole–zenith–body (chapter 13), by splitting the body's direction into up, north and east.

    The triangle is symmetrical: given an altitude and an azimuth, this returns the declination and the hour angle.
    """
    sin_lat, cos_lat = _sin_and_cos(lat)
    sin_dec, cos_dec = _sin_and_cos(dec)
    sin_lha, cos_lha = _sin_and_cos(lha)
    up = sin_lat * sin_dec + cos_lat * cos_dec * cos_lha
    north = cos_lat * sin_dec - sin_lat * cos_dec * cos_lha
    east = -cos_dec * sin_lha
    level = np.hypot(north, east)
    altitude = arctan2(up, level)
    azimuth = wrap_360(arctan2(east, north))
    return plain(altitude), plain(azimuth)


def angle_by_cosine_rule(lat: OneOrMany, dec: OneOrMany, altitude: OneOrMany) -> OneOrMany:
    """The angle at the zenith, 0° to 180°, from all three sides (chapter 13).

    Swap `dec` and `altitude` for the angle at the pole.
    """
    sin_lat, cos_lat = _sin_and_cos(lat)
    sin_altitude, cos_altitude = _sin_and_cos(altitude)
    sin_dec, _ = _sin_and_cos(dec)
    top = sin_dec - sin_lat * sin_altitude
    bottom = cos_lat * cos_altitude
    return plain(arccos(top / bottom))


def arc_between(lat1: OneOrMany, lon1: OneOrMany, lat2: OneOrMany, lon2: OneOrMany) -> tuple[OneOrMany, OneOrMany]:
    """The great-circle arc from the first point to the second: its length in degrees and its first direction.

    The second point is taken as a body that is seen from the first (chapter 09).
    """
    hour_angle = np.subtract(lon1, lon2)
    altitude, azimuth = altitude_azimuth(lat1, lat2, hour_angle)
    return plain(90 - altitude), plain(azimuth)


def along_arc(lat: OneOrMany, lon: OneOrMany, direction: OneOrMany, arc: OneOrMany) -> tuple[OneOrMany, OneOrMany]:
    """The point `arc` degrees along the great circle that starts in `direction` (chapter 09)."""
    new_lat, hour_angle = altitude_azimuth(lat, 90 - arc, direction)
    new_lon = wrap_180(lon - hour_angle)
    return plain(new_lat), plain(new_lon)


def along_rhumb(
    lat: OneOrMany, lon: OneOrMany, course: OneOrMany, distance_nm: OneOrMany
) -> tuple[OneOrMany, OneOrMany]:
    """Dead reckoning on a sphere: the point reached by holding one course (Mercator sailing, chapter 03)."""
    sin_course, cos_course = _sin_and_cos(course)
    new_lat = lat + cos_course * distance_nm / 60
    dlat_on_globe = np.radians(new_lat - lat)
    dlat_on_chart = np.arcsinh(tan(new_lat)) - np.arcsinh(tan(lat))

    # Due east or west both are zero, and their ratio becomes cos φ.
    along_a_parallel = np.abs(dlat_on_chart) < _NO_CHANGE_OF_LATITUDE
    divisor = np.where(along_a_parallel, 1, dlat_on_chart)
    shrink = np.where(along_a_parallel, cos(lat), dlat_on_globe / divisor)

    departure_nm = sin_course * distance_nm
    dlon = departure_nm / 60 / shrink
    return plain(new_lat), plain(wrap_180(lon + dlon))


def unit_vector(lat: Numbers, lon: Numbers) -> Array:
    """x toward longitude 0°, y toward 90° E, z toward the north pole, along the last axis."""
    x = cos(lat) * cos(lon)
    y = cos(lat) * sin(lon)
    z = sin(lat)
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1)


def lat_lon(vector: Array) -> tuple[Numbers, Numbers]:
    """Where a vector points: the reverse of `unit_vector`."""
    x, y, z = np.moveaxis(vector, -1, 0)
    from_the_axis = np.hypot(x, y)
    return arctan2(z, from_the_axis), arctan2(y, x)

"""How each step of a construction is worked out. `instruments/globe_operations.js` has the same operations."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Array
from nautika_lib.spherical import along_rhumb, arccos, arctan2, cos, lat_lon, sin, tan, unit_vector

_NEARLY_NOTHING = 1e-9
_IN_NO_SPECIAL_DIRECTION = np.array([0.36, 0.48, 0.8])
CURVE_POINTS = 181


def rotate(point: Array, axis: Array, angle: Any) -> Array:
    """Rodrigues's formula. A column of angles gives a row for each."""
    on_the_axis = axis * (axis @ point)
    return np.asarray(on_the_axis + (point - on_the_axis) * cos(angle) + np.cross(axis, point) * sin(angle))


def _pole(start: Array, end: Array) -> Array:
    normal = np.cross(start, end)
    # Many great circles join points that are the same or opposite, and any of them will do.
    if np.linalg.norm(normal) < _NEARLY_NOTHING:
        normal = np.cross(start, _IN_NO_SPECIAL_DIRECTION)
    return np.asarray(normal / np.linalg.norm(normal))


def _arc(start: Array, end: Array) -> float:
    sine = float(np.linalg.norm(np.cross(start, end)))
    return arctan2(sine, float(start @ end))


def _turn(corner: Array, first: Array, second: Array) -> float:
    first_pole = _pole(corner, first)
    second_pole = _pole(corner, second)
    sine = float(corner @ np.cross(first_pole, second_pole))
    return arctan2(sine, float(first_pole @ second_pole))


def _north_and_east(start: Array, end: Array) -> tuple[float, float]:
    """The two legs of the rhumb line's course triangle on a sphere, in degrees of arc."""
    lat1, lon1 = map(float, lat_lon(start))
    lat2, lon2 = map(float, lat_lon(end))
    dlat_on_chart = float(np.arcsinh(tan(lat2)) - np.arcsinh(tan(lat1)))
    along_a_parallel = abs(dlat_on_chart) < _NEARLY_NOTHING
    shrink = cos(lat1) if along_a_parallel else np.radians(lat2 - lat1) / dlat_on_chart
    return lat2 - lat1, wrap_180(lon2 - lon1) * shrink


def _rhumb_course(start: Array, end: Array) -> float:
    north, east = _north_and_east(start, end)
    return wrap_360(arctan2(east, north))


def _rhumb_arc(start: Array, end: Array) -> float:
    return float(np.hypot(*_north_and_east(start, end)))


def _rhumb_line(start: Array, end: Array) -> Array:
    miles = np.linspace(0, 60 * _rhumb_arc(start, end), CURVE_POINTS)
    lat, lon = lat_lon(start)
    return unit_vector(*along_rhumb(lat, lon, _rhumb_course(start, end), miles))


def _sweep(start: Array, axis: Array, angle: float) -> Array:
    return rotate(start, axis, np.linspace(0, angle, CURVE_POINTS)[:, np.newaxis])


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "sum": lambda first, second: first + second,
    "product": lambda first, second: first * second,
    "sign": lambda amount: -1 if amount < 0 else 1,
    "wrap": wrap_360,
    "tan": tan,
    "arccos": arccos,
    "place": unit_vector,
    "rotate": rotate,
    "pole": _pole,
    "arc": _arc,
    "turn": _turn,
    "rhumb course": _rhumb_course,
    "rhumb arc": _rhumb_arc,
    "rhumb line": _rhumb_line,
    "sweep": _sweep,
    "chord": lambda start, end: np.array([start, end]),
    "centre": lambda: np.zeros(3),
}


def work_out(steps: Sequence[Mapping[str, Any]], settings: Mapping[str, float]) -> list[Any]:
    """The value of every step: a number, a point or a row of points."""
    values: list[Any] = []
    for step in steps:
        if step["operation"] == "number":
            values.append(step["constant"])
        elif step["operation"] == "setting":
            values.append(settings[step["constant"]])
        elif step["operation"] == "pointer":
            values.append(_IN_NO_SPECIAL_DIRECTION)
        else:
            inputs = [values[index] for index in step["inputs"]]
            values.append(_OPERATIONS[step["operation"]](*inputs))
    return values

"""Where the Sun, the Earth, the Moon and the planets are in space, from JPL's ephemeris DE421.

The ephemeris cuts each orbit into stretches of a few days, and holds a Chebyshev series for each stretch. Skyfield
opens the file. The series are summed here, all terms at once, which is several times faster for a few moments.
"""

import atexit
from dataclasses import dataclass
from importlib.resources import files
from typing import TYPE_CHECKING

import numpy as np
from numpy.polynomial.chebyshev import chebder

from nautika_lib.calculator import remembered
from nautika_lib.notation.numbers import Array, Numbers

if TYPE_CHECKING:
    from skyfield.jpllib import SpiceKernel
    from skyfield.timelib import Time

# JPL's numbers for the points on the way to each body. 0 is the solar system's centre of mass, and 3 is that of the
# Earth and the Moon. Venus and Mars are at their own centres of mass, and the giant planets nearly so.
_ROUTES = {
    "Sun": (10,),
    "Earth": (3, 399),
    "Moon": (3, 301),
    "Venus": (2,),
    "Mars": (4,),
    "Jupiter": (5,),
    "Saturn": (6,),
}


@dataclass(frozen=True)
class _Orbit:
    """One point's motion about the point before it on the route."""

    first_julian_day: float
    stretch_days: float
    coefficients: Array
    """In kilometres, by axis, stretch and term."""
    to_rate: Array
    """The matrix that turns a series into the series of its change in a day."""

    def position_km(self, julian_day: Numbers, fraction: Numbers) -> Array:
        series, angle = self._stretch_at(julian_day, fraction)
        return _sum_series(series, angle)

    def velocity_km_a_day(self, julian_day: Numbers, fraction: Numbers) -> Array:
        series, angle = self._stretch_at(julian_day, fraction)
        return _sum_series(series @ self.to_rate, angle)

    def _stretch_at(self, julian_day: Numbers, fraction: Numbers) -> tuple[Array, Numbers]:
        """The series, and the moment as an angle that falls from π to 0 along the stretch."""
        # The fraction is added last, to a small number, so that none of its digits is lost.
        stretches, days_over = np.divmod(julian_day - self.first_julian_day, self.stretch_days)
        more_stretches, days_over = np.divmod(days_over + fraction, self.stretch_days)
        stretch = (stretches + more_stretches).astype(int)
        return self.coefficients[:, stretch], np.arccos(2 * days_over / self.stretch_days - 1)


def _sum_series(series: Array, angle: Numbers) -> Array:
    """The Chebyshev polynomial of degree n at cos θ is cos nθ."""
    degrees = np.arange(series.shape[-1])
    polynomials = np.cos(np.multiply.outer(angle, degrees))
    return (series * polynomials).sum(axis=-1)


@remembered()
def _kernel() -> "SpiceKernel":
    from skyfield.jpllib import SpiceKernel

    # Not by skyfield_data's own path function, which warns about an Earth-rotation file that is not used here.
    kernel = SpiceKernel(str(files("skyfield_data") / "data" / "de421.bsp"))
    atexit.register(kernel.close)
    return kernel


@remembered()
def _orbit(point: int) -> _Orbit:
    segment = next(each for each in _kernel().spk.segments if each.target == point)
    first_julian_day, stretch_days, coefficients = segment.load_array()
    terms = coefficients.shape[-1]
    to_rate = chebder(np.eye(terms), scl=2 / stretch_days).T
    return _Orbit(first_julian_day, stretch_days, coefficients, to_rate)


def position_km(body: str, time: "Time", days_earlier: Numbers = 0.0) -> Array:
    """From the solar system's centre of mass, with x, y and z along the first axis."""
    fraction = time.tdb_fraction - days_earlier
    steps = [_orbit(point).position_km(time.whole, fraction) for point in _ROUTES[body]]
    return np.add.reduce(steps)


def velocity_km_a_day(body: str, time: "Time") -> Array:
    steps = [_orbit(point).velocity_km_a_day(time.whole, time.tdb_fraction) for point in _ROUTES[body]]
    return np.add.reduce(steps)

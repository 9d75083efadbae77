"""Straight lines of position on the plotting sheet: moving them, and where they cross."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude, wrap_180
from nautika_lib.notation.numbers import Array, OneOrMany, plain
from nautika_lib.notation.units import (
    AZIMUTH,
    CORRECTION,
    INTERCEPT,
    INTERVAL,
    KNOTS,
    LATITUDE,
    LONGITUDE,
    MILES,
    MINUTES_OF_LONGITUDE,
    NORTHING,
)
from nautika_lib.spherical import arctan2, cos, sin
from nautika_lib.worksheet import Entry, Worked, Worksheet

PARALLEL_CUT = 1.0
_NEAR_POLE = 89.5
_CHI_95_PERCENT = float(np.sqrt(-2 * np.log(0.05)))
"""A normal error in two dimensions stays within this many standard errors 19 times in 20."""


def altitude_rate_arcmin(lat: OneOrMany, azimuth: OneOrMany) -> OneOrMany:
    """How much a body climbs in one minute of time: table 43 of the Nautičke tablice, derived in chapter 13."""
    return plain(15 * cos(lat) * sin(azimuth))


def run_correction_arcmin(distance_nm: OneOrMany, angle_to_body: OneOrMany) -> OneOrMany:
    """How much a body's altitude grows when the ship runs this far, at this angle to its azimuth: table 45."""
    return plain(np.multiply(distance_nm, cos(angle_to_body)))


def advance(line: LineOfPosition, course: float, speed_kn: float, seconds: float, sheet: Worksheet) -> LineOfPosition:
    """The line carried along the ship's run, still to be plotted from the position that it was worked from."""
    course = sheet.line("K", "K", course, AZIMUTH, "course", "given")
    speed = sheet.line("b", "b", speed_kn, KNOTS, "speed", "given")
    seconds = sheet.line("dt", "Δt", seconds, INTERVAL, "time to the fix", "given")
    run = sheet.line("D", "D", speed * seconds / 3600, MILES, "distance run", "b Δt")
    angle = abs(wrap_180(line.azimuth - course))
    change = run_correction_arcmin(run, angle)
    entry = Entry("45", (angle, speed))
    change = sheet.line("k_run", "k", change, CORRECTION, "for the run", "D cos(ω − K), or table 45 × Δt", entry=entry)
    moved = line.intercept_arcmin + change
    moved = sheet.line("dV_moved", "ΔV′", moved, INTERCEPT, "intercept at the time of the fix", "ΔV + k", result=True)
    return replace(line, intercept_arcmin=moved)


def _cuts(azimuths: Sequence[float]) -> Iterator[float]:
    """The angle, 0° to 90°, at which each pair of lines crosses."""
    for first, second in combinations(azimuths, 2):
        between = (first - second) % 180
        yield 90 - abs(between - 90)


def best_cut(azimuths: Sequence[float]) -> float:
    """The widest angle, 0° to 90°, at which any two of the lines cross."""
    return max(_cuts(azimuths), default=0.0)


def _check_cut(lines: Sequence[LineOfPosition]) -> None:
    azimuths = [line.azimuth for line in lines]
    if all(cut < PARALLEL_CUT for cut in _cuts(azimuths)):
        raise NautikaError(
            "The lines of position are parallel, so they give no fix. Take a body whose bearing is at least 30° "
            "from these and from their opposites."
        )


@dataclass(frozen=True, repr=False)
class Crossing(Worked):
    lat: float
    lon: float


def direct_fix(
    first: LineOfPosition, second: LineOfPosition, lat: float | str, lon: float | str, *, sheet: Worksheet | None = None
) -> Crossing:
    """Where two lines cross, both worked from `lat`, `lon`. Chapter 13 derives the formula."""
    if not isinstance(first, LineOfPosition) or not isinstance(second, LineOfPosition):
        raise NautikaError(
            "Give two lines of position, like direct_fix(work_sight(…).line, work_sight(…).line, lat, lon)"
        )
    _check_cut((first, second))
    sheet = sheet or Worksheet("The fix by the direct formula", rounded=True)
    lat_dr = sheet.line("lat_dr", "φz", as_latitude(lat), LATITUDE, "dead-reckoning latitude", "given")
    lon_dr = sheet.line("lon_dr", "λz", as_longitude(lon), LONGITUDE, "dead-reckoning longitude", "given")
    sin_cut = sin(second.azimuth - first.azimuth)

    north = (first.intercept_arcmin * sin(second.azimuth) - second.intercept_arcmin * sin(first.azimuth)) / sin_cut
    formula = "(ΔV₁ sin ω₂ − ΔV₂ sin ω₁) / sin(ω₂ − ω₁)"
    dlat = sheet.line("dlat", "Δφ", north, NORTHING, "difference of latitude, + north", formula)
    lat_fix = sheet.line("lat_fix", "φp", lat_dr + dlat / 60, LATITUDE, "latitude of the fix", "φz + Δφ", result=True)
    # Checked on the formula's own value, so that a student's slip in Δφ or φp does not stop the working.
    if abs(lat_dr + north / 60) >= _NEAR_POLE:
        raise NautikaError("The direct formula fails this close to a pole, where the meridians are not parallel.")

    east = (second.intercept_arcmin * cos(first.azimuth) - first.intercept_arcmin * cos(second.azimuth)) / sin_cut
    formula = "(ΔV₂ cos ω₁ − ΔV₁ cos ω₂) / (cos φp sin(ω₂ − ω₁))"
    dlon = sheet.line(
        "dlon", "Δλ", east / cos(lat_fix), MINUTES_OF_LONGITUDE, "difference of longitude, + east", formula
    )
    lon_fix = wrap_180(lon_dr + dlon / 60)
    lon_fix = sheet.line("lon_fix", "λp", lon_fix, LONGITUDE, "longitude of the fix", "λz + Δλ", result=True)
    return Crossing(lat_fix, lon_fix, worksheet=sheet)


@dataclass(frozen=True)
class Ellipse:
    """The region that holds the ship 19 times in 20, if the altitudes' errors are random."""

    major_nm: float
    minor_nm: float
    direction: float
    """Of the major semi-axis, 0° to 180°."""


@dataclass(frozen=True)
class BestPoint:
    north_nm: float
    east_nm: float
    residuals_arcmin: Array
    freedom: Array
    """For each line, the share of its own error that shows in its residual; the fix absorbs the rest."""
    ellipse: Ellipse


def least_squares(lines: Sequence[LineOfPosition], sigma_arcmin: float = 1.0) -> BestPoint:
    """The point with the least sum of squared distances from the lines, by the normal equations.

    The ellipse is for altitudes with a standard error of `sigma_arcmin`, or of what the residuals show if that is more.
    """
    _check_cut(lines)
    # Each line says that north × cos ω + east × sin ω = ΔV.
    toward = np.array([(cos(line.azimuth), sin(line.azimuth)) for line in lines])
    intercepts = np.array([line.intercept_arcmin for line in lines])
    covariance = np.linalg.inv(toward.T @ toward)
    point = covariance @ toward.T @ intercepts
    north, east = point.tolist()

    residuals = intercepts - toward @ point
    absorbed = np.sum((toward @ covariance) * toward, axis=1)
    spare_lines = max(len(lines) - 2, 1)
    scatter = np.sqrt(residuals @ residuals / spare_lines)
    ellipse = _ellipse(covariance, max(sigma_arcmin, scatter))
    return BestPoint(north, east, residuals, 1 - absorbed, ellipse)


def _ellipse(covariance: Array, sigma_arcmin: float) -> Ellipse:
    """The axes of the ellipse are the eigenvectors of the covariance, the short one first."""
    variances, axes = np.linalg.eigh(covariance)
    semi_axes = _CHI_95_PERCENT * sigma_arcmin * np.sqrt(variances)
    minor, major = semi_axes.tolist()
    major_north, major_east = axes[:, 1].tolist()
    return Ellipse(major, minor, arctan2(major_east, major_north) % 180)

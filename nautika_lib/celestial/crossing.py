"""Straight lines of position on the plotting sheet: moving them, and where they cross."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude, wrap_180
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import (
    AZIMUTH,
    CORRECTION,
    EASTING,
    INTERCEPT,
    INTERVAL,
    KNOTS,
    LATITUDE,
    LONGITUDE,
    MILES,
    NORTHING,
)
from nautika_lib.spherical import arctan2, cos, sin
from nautika_lib.worksheet import Entry, Worked, Worksheet

PARALLEL_CUT = 1.0
_CHI_95_PERCENT = float(np.sqrt(-2 * np.log(0.05)))


def altitude_rate_arcmin(lat: Numbers, azimuth: Numbers) -> Numbers:
    """How much a body climbs in one minute of time."""
    return 15 * cos(lat) * sin(azimuth)


def run_correction_arcmin(distance_nm: Numbers, angle_to_body: Numbers) -> Numbers:
    """How much a body's altitude grows when the ship runs this far, at this angle to its azimuth."""
    return distance_nm * cos(angle_to_body)


def advance(line: LineOfPosition, course: float, speed_kn: float, seconds: float, sheet: Worksheet) -> LineOfPosition:
    """The line carried along the ship's run, still to be plotted from the position that it was worked from."""
    course = sheet.line("K", "K", course, AZIMUTH, "course", "given")
    speed = sheet.line("b", "b", speed_kn, KNOTS, "speed", "given")
    seconds = sheet.line("dt", "Δt", seconds, INTERVAL, "time to the fix", "given")
    run = sheet.line("D", "D", speed * seconds / 3600, MILES, "distance run", "b Δt")
    angle = abs(wrap_180(line.azimuth - course))
    change, entry = run_correction_arcmin(run, angle), Entry("45", (angle, speed))
    change = sheet.line("k_run", "k", change, CORRECTION, "for the run", "D cos(ω − K), or table 45 × Δt", entry=entry)
    moved = line.intercept_arcmin + change
    moved = sheet.line("dV_moved", "ΔV′", moved, INTERCEPT, "intercept at the time of the fix", "ΔV + k", result=True)
    return replace(line, intercept_arcmin=moved)


def best_cut(azimuths: Sequence[float]) -> float:
    """The widest angle, 0° to 90°, at which any two of the lines cross."""
    return max((90 - abs((first - second) % 180 - 90) for first, second in combinations(azimuths, 2)), default=0.0)


def _check_cut(lines: Sequence[LineOfPosition]) -> None:
    if best_cut([line.azimuth for line in lines]) < PARALLEL_CUT:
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
    """Where two lines cross, both worked from `lat`, `lon`."""
    if not isinstance(first, LineOfPosition) or not isinstance(second, LineOfPosition):
        raise NautikaError(
            "Give two lines of position, like direct_fix(work_sight(…).line, work_sight(…).line, lat, lon)"
        )
    _check_cut((first, second))
    sheet = sheet or Worksheet("The fix by the direct formula", rounded=True)
    phi = sheet.line("lat_dr", "φz", as_latitude(lat), LATITUDE, "dead-reckoning latitude", "given")
    lam = sheet.line("lon_dr", "λz", as_longitude(lon), LONGITUDE, "dead-reckoning longitude", "given")
    (w1, v1), (w2, v2) = (first.azimuth, first.intercept_arcmin), (second.azimuth, second.intercept_arcmin)
    north = (v1 * sin(w2) - v2 * sin(w1)) / sin(w2 - w1)
    formula = "(ΔV₁ sin ω₂ − ΔV₂ sin ω₁) / sin(ω₂ − ω₁)"
    north = sheet.line("dlat", "Δφ", north, NORTHING, "difference of latitude, + north", formula)
    phi = sheet.line("lat_fix", "φp", phi + north / 60, LATITUDE, "latitude of the fix", "φz + Δφ", result=True)
    if abs(phi) >= 89.5:
        raise NautikaError("The direct formula fails this close to a pole, where the meridians are not parallel.")
    east = (v2 * cos(w1) - v1 * cos(w2)) / sin(w2 - w1)
    formula = "(ΔV₂ cos ω₁ − ΔV₁ cos ω₂) / (cos φp sin(ω₂ − ω₁))"
    east = sheet.line("dlon", "Δλ", east / cos(phi), EASTING, "difference of longitude, + east", formula)
    lam = wrap_180(lam + east / 60)
    lam = sheet.line("lon_fix", "λp", lam, LONGITUDE, "longitude of the fix", "λz + Δλ", result=True)
    return Crossing(phi, lam, worksheet=sheet)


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
    residuals_arcmin: Numbers
    freedom: Numbers
    """For each line, the share of its own error that shows in its residual; the fix absorbs the rest."""
    ellipse: Ellipse


def least_squares(lines: Sequence[LineOfPosition], sigma_arcmin: float = 1.0) -> BestPoint:
    """The point with the least sum of squared distances from the lines.

    The ellipse is for altitudes with a standard error of `sigma_arcmin`, or of what the residuals show if that is more.
    """
    _check_cut(lines)
    toward = np.array([(cos(line.azimuth), sin(line.azimuth)) for line in lines])
    intercepts = np.array([line.intercept_arcmin for line in lines])
    spread = np.linalg.inv(toward.T @ toward)
    point = spread @ toward.T @ intercepts
    residuals = intercepts - toward @ point
    sigma = max(sigma_arcmin, np.sqrt(residuals @ residuals / max(len(lines) - 2, 1)))
    variances, axes = np.linalg.eigh(spread)
    minor, major = (_CHI_95_PERCENT * sigma * np.sqrt(variances)).tolist()
    ellipse = Ellipse(major, minor, arctan2(axes[1, 1], axes[0, 1]) % 180)
    return BestPoint(float(point[0]), float(point[1]), residuals, 1 - np.sum(toward @ spread * toward, axis=1), ellipse)

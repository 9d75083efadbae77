"""The fix from any number of sights, unrounded, with what a navigator should be warned of."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise

import numpy as np

from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.circles import Circle, Position, Settled, Track, mirrored, settle
from nautika_lib.celestial.crossing import Ellipse, best_cut
from nautika_lib.celestial.identify import identify
from nautika_lib.celestial.sight import LineOfPosition, Sight
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_direction, as_latitude, as_longitude, format_azimuth, format_position
from nautika_lib.notation.numbers import Numbers, within
from nautika_lib.notation.times import format_time
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, LATITUDE, LONGITUDE, MILES, Unit
from nautika_lib.spherical import arc_between
from nautika_lib.worksheet import Worked, Worksheet

SHALLOW_CUT = 30.0
_FAR_FROM_RECKONING_NM = 60.0
_OUTLIER_SIGMAS = 3.0
_BEARING_DOUBT = 10.0
_WORDS = Unit(str, str, "")


@dataclass(frozen=True)
class FixedSight:
    body: str
    time: datetime
    true_altitude: float
    line: LineOfPosition
    """Worked from the dead-reckoning position at the sight's own time."""
    residual_arcmin: float


@dataclass(frozen=True, repr=False)
class Fix(Worked):
    lat: float
    lon: float
    time: datetime
    dead_reckoning: Position
    """At the time of the fix."""
    sights: tuple[FixedSight, ...]
    """In order of time."""
    ellipse: Ellipse
    warnings: tuple[str, ...]


def as_speed(speed_kn: Numbers) -> Numbers:
    return within(speed_kn, 0, 100, "speed", "kn")


def fix(sights: Sequence[Sight], lat: float | str, lon: float | str, *, sigma_arcmin: float = 1.0) -> Fix:
    """The position at the time of the latest sight. `lat`, `lon` are the dead reckoning for the first one listed.

    `sigma_arcmin` is the standard error expected of one altitude; the ellipse and the warnings rest on it.
    """
    if not isinstance(sights, Sequence) or not all(isinstance(sight, Sight) for sight in sights):
        raise NautikaError("Give a list of sights. With a log from read_log, that is fix(log.sights, log.lat, log.lon)")
    if len(sights) < 2:
        raise NautikaError(f"A fix needs at least two sights, and there {'is one' if sights else 'are none'}.")
    sigma = within(sigma_arcmin, 0.01, 60, "standard error of an altitude", "′")
    order = sorted(range(len(sights)), key=lambda index: sights[index].ut)
    labels = [sights[index].label or f"sight {index + 1}" for index in order]
    sights = [sights[index] for index in order]
    track = Track(tuple(_leg(*pair, label) for pair, label in zip(pairwise(sights), labels, strict=False)))
    reckoned = track.through(order.index(0), (as_latitude(lat), as_longitude(lon)))

    warnings: list[str] = []
    circles = [_circle(*each, warnings) for each in zip(sights, reckoned, labels, strict=True)]
    found = _nearer_crossing(circles, track, reckoned[-1], sigma, warnings)
    warnings += _doubts(found, reckoned[-1], labels, sigma)
    fixed = tuple(
        FixedSight(circle.body, sight.ut, circle.altitude, circle.line_from(*position), float(residual))
        for circle, sight, position, residual in zip(
            circles, sights, reckoned, found.best.residuals_arcmin, strict=True
        )
    )
    sheet = _report(found, fixed, reckoned[-1], warnings)
    ellipse = found.best.ellipse
    return Fix(*found.position, sights[-1].ut, reckoned[-1], fixed, ellipse, tuple(warnings), worksheet=sheet)


@contextmanager
def _blaming(label: str) -> Iterator[None]:
    try:
        yield
    except NautikaError as error:
        raise NautikaError(f"In {label}: {error}") from None


def _leg(sight: Sight, following: Sight, label: str) -> tuple[float, float]:
    with _blaming(label):
        speed = as_speed(sight.speed_kn)
        if speed and sight.course is None:
            raise NautikaError("There is a speed but no course. Give both, or neither for a ship that lies stopped.")
        return as_direction(sight.course or 0, "course"), speed * (following.ut - sight.ut).total_seconds() / 3600


def _circle(sight: Sight, reckoned: Position, label: str, warnings: list[str]) -> Circle:
    with _blaming(label):
        name, ut = sight.name, sight.ut
        if name is None:
            assert sight.bearing is not None
            found = identify(sight.true_altitude(None, ut), sight.bearing, *reckoned, ut)
            name = found.body
            if found.rival:
                warnings.append(f"The body in {label} is taken to be {name}, but {found.rival} fits nearly as well.")
        body = place(name, ut)
        circle = Circle(name, body.gha, body.dec, sight.true_altitude(name, ut))
        if sight.bearing is not None and circle.altitude < 80:
            azimuth = circle.line_from(*reckoned).azimuth
            if abs(AZIMUTH.difference(as_direction(sight.bearing, "bearing"), azimuth)) > _BEARING_DOUBT:
                warnings.append(f"{name} ({label}) bore {format_azimuth(azimuth)}, far from the bearing written down.")
        return circle


def _miles(first: Position, second: Position) -> float:
    return 60 * arc_between(*first, *second)[0]


def _nearer_crossing(
    circles: Sequence[Circle], track: Track, reckoned: Position, sigma: float, warnings: list[str]
) -> Settled:
    found = settle(circles, track, reckoned, sigma)
    if len(circles) == 2:
        # With a long run between the sights there may be no second crossing to find.
        with suppress(NautikaError):
            other = settle(circles, track, mirrored(found.position, *circles), sigma)
            found, other = sorted((found, other), key=lambda each: _miles(reckoned, each.position))
            distinct = _miles(found.position, other.position) > 0.1
            if (
                distinct
                and _miles(reckoned, other.position) < _miles(reckoned, found.position) + _FAR_FROM_RECKONING_NM
            ):
                where = format_position(*other.position)
                warnings.append(f"The two circles also cross at {where}. A third sight would tell which is the ship.")
    return found


def _doubts(found: Settled, reckoned: Position, labels: Sequence[str], sigma: float) -> Iterator[str]:
    if (off_nm := _miles(reckoned, found.position)) > _FAR_FROM_RECKONING_NM:
        yield f"The fix is {off_nm:.0f} M from the dead reckoning. Check the date, the bodies' names, N/S and E/W."
    if (cut := best_cut([line.azimuth for line in found.lines])) < SHALLOW_CUT:
        yield f"Shallow cut: the lines cross at only {cut:.0f}°, so the fix is weak along them."
    freedom = np.maximum(found.best.freedom, 1e-6)
    surprise = np.abs(found.best.residuals_arcmin) / (sigma * np.sqrt(freedom))
    if surprise.max() <= _OUTLIER_SIGMAS:
        return
    # Sights that only check one another share the blame equally: three always do.
    suspects = np.flatnonzero(surprise > 0.98 * surprise.max()).tolist()
    named = [f"{found.lines[index].body} ({labels[index]})" for index in suspects]
    if len(suspects) == 1:
        miss = abs(found.best.residuals_arcmin[suspects[0]]) / freedom[suspects[0]]
        yield f"Outlying sight: {named[0]} lies {miss:.1f} M from the fix of the others. Check it, or leave it out."
    else:
        yield f"Outlying sight: one of {', '.join(named)} is in error, and only another sight could tell which."


def _report(found: Settled, sights: Sequence[FixedSight], reckoned: Position, warnings: Sequence[str]) -> Worksheet:
    sheet = Worksheet()
    for number, sight in enumerate(sights, start=1):
        part = sheet.part(f"{sight.body}, {format_time(sight.time)} UT", str(number))
        part.line("Vp", "Vp", sight.true_altitude, ANGLE, "true altitude")
        part.line("omega", "ω", sight.line.azimuth, AZIMUTH, "azimuth")
        part.line("dV", "ΔV", sight.line.intercept_arcmin, CORRECTION, "intercept from the dead reckoning")
        part.line("residual", "residual", sight.residual_arcmin, CORRECTION, "intercept from the fix")
    part, ellipse = sheet.part(f"Fix at {format_time(sights[-1].time)} UT"), found.best.ellipse
    distance, direction = arc_between(*reckoned, *found.position)
    part.line("off", "Pz→Pp", 60 * distance, MILES, f"from the dead reckoning, toward {format_azimuth(direction, 0)}")
    along = format_azimuth(ellipse.direction, 0)
    part.line("major", "a", ellipse.major_nm, MILES, f"long semi-axis of the 95 % ellipse, along {along}")
    part.line("minor", "b", ellipse.minor_nm, MILES, "short semi-axis")
    part.line("lat", "φp", found.position[0], LATITUDE, "latitude", result=True)
    part.line("lon", "λp", found.position[1], LONGITUDE, "longitude", result=True)
    for number, warning in enumerate(warnings, start=1):
        sheet.part("Warnings").line(f"warning_{number}", "!", "", _WORDS, warning)
    return sheet

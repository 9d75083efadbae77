"""The fix from any number of sights, unrounded, with what a navigator should be warned of."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise

from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.circles import Circle, Position, Settled, Track, miles_between, mirrored, settle
from nautika_lib.celestial.crossing import Ellipse, best_cut
from nautika_lib.celestial.identify import identify
from nautika_lib.celestial.observation import as_speed as as_speed
from nautika_lib.celestial.outliers import outlier_warnings
from nautika_lib.celestial.sight import LineOfPosition, Sight
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_direction, as_latitude, as_longitude, format_azimuth, format_position
from nautika_lib.notation.numbers import within
from nautika_lib.notation.times import format_time
from nautika_lib.notation.units import ANGLE, AZIMUTH, CORRECTION, LATITUDE, LONGITUDE, MILES, Unit
from nautika_lib.spherical import arc_between
from nautika_lib.worksheet import Worked, Worksheet

SHALLOW_CUT = 30.0
FAR_FROM_RECKONING_NM = 60.0
_SAME_CROSSING_NM = 0.1
_BEARING_DOUBT = 10.0
_TOO_HIGH_FOR_A_BEARING = 80.0
_WORDS = Unit(str, str, "")


@dataclass(frozen=True)
class FixedSight:
    body: str
    time: datetime
    true_altitude: float
    line: LineOfPosition
    """Worked from the dead-reckoning position at the sight's own time."""
    residual_arcmin: float
    line_from_fix: LineOfPosition | None = None
    """Worked from the fix, run back to the sight's own time."""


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
    run_nm: float = 0.0
    """From the earliest sight to the latest."""


def fix(sights: Sequence[Sight], lat: float | str, lon: float | str, *, sigma_arcmin: float = 1.0) -> Fix:
    """The position at the time of the latest sight. `lat`, `lon` are the dead reckoning for the first one listed.

    `sigma_arcmin` is the standard error expected of one altitude; the ellipse and the warnings rest on it.
    """
    if not isinstance(sights, Sequence) or not all(isinstance(sight, Sight) for sight in sights):
        raise NautikaError("Give a list of sights. With a log from read_log, that is fix(log.sights, log.lat, log.lon)")
    if len(sights) < 2:
        raise NautikaError(f"A fix needs at least two sights, not {len(sights)}.")
    sigma = within(sigma_arcmin, 0.01, 60, "standard error of an altitude", "′")
    warnings = _warnings_from_logs(sights)

    labels = [sight.label or f"sight {number}" for number, sight in enumerate(sights, start=1)]
    order = _order_of_time(sights, labels)
    sights = [sights[index] for index in order]
    labels = [labels[index] for index in order]
    track = track_of(sights, labels)
    first_listed = order.index(0)
    reckoned = track.through(first_listed, (as_latitude(lat), as_longitude(lon)))
    reckoned_at_fix = reckoned[-1]

    circles = []
    for sight, position, label in zip(sights, reckoned, labels, strict=True):
        with _blaming(label):
            circles.append(_circle(sight, position, label, warnings))
    found = _nearer_crossing(circles, track, reckoned_at_fix, sigma, warnings)
    warnings += _doubts(found, reckoned_at_fix)
    warnings += outlier_warnings(found.lines, labels, sigma)

    fixed = []
    for index, circle in enumerate(circles):
        line = circle.line_from(*reckoned[index])
        residual = float(found.best.residuals_arcmin[index])
        fixed.append(FixedSight(circle.body, sights[index].ut, circle.altitude, line, residual, found.lines[index]))
    sheet = _report(found, fixed, reckoned_at_fix, warnings)
    return Fix(
        *found.position,
        time=sights[-1].ut,
        dead_reckoning=reckoned_at_fix,
        sights=tuple(fixed),
        ellipse=found.best.ellipse,
        warnings=tuple(warnings),
        run_nm=sum(distance for _, distance in track.legs),
        worksheet=sheet,
    )


@contextmanager
def _blaming(label: str) -> Iterator[None]:
    try:
        yield
    except NautikaError as error:
        raise NautikaError(f"In {label}: {error}") from None


def _warnings_from_logs(sights: Sequence[Sight]) -> list[str]:
    """Each of them once, though every sight of a log carries them all."""
    warnings: dict[str, None] = {}
    for sight in sights:
        warnings.update(dict.fromkeys(sight.warnings))
    return list(warnings)


def _order_of_time(sights: Sequence[Sight], labels: Sequence[str]) -> list[int]:
    times = []
    for sight, label in zip(sights, labels, strict=True):
        with _blaming(label):
            times.append(sight.ut)
    return sorted(range(len(sights)), key=lambda index: times[index])


def track_of(sights: Sequence[Sight], labels: Sequence[str]) -> Track:
    """The ship's run through sights that are in order of time."""
    legs = []
    for (sight, following), label in zip(pairwise(sights), labels, strict=False):
        with _blaming(label):
            legs.append(_leg(sight, following))
    return Track(tuple(legs))


def _leg(sight: Sight, following: Sight) -> tuple[float, float]:
    speed = float(as_speed(sight.speed_kn))
    if speed and sight.course is None:
        raise NautikaError("There is a speed but no course. Give both, or neither for a ship that lies stopped.")
    course = as_direction(sight.course or 0, "course")
    seconds = (following.ut - sight.ut).total_seconds()
    return course, speed * seconds / 3600


def _circle(sight: Sight, reckoned: Position, label: str, warnings: list[str]) -> Circle:
    name = sight.name
    ut = sight.ut
    if name is None:
        assert sight.bearing is not None
        found = identify(sight.true_altitude(None, ut), sight.bearing, *reckoned, ut)
        name = found.body
        if found.rival:
            warnings.append(f"The body in {label} is taken to be {name}, but {found.rival} fits nearly as well.")
    body = place(name, ut)
    circle = Circle(name, float(body.gha), float(body.dec), sight.true_altitude(name, ut))
    if sight.bearing is not None and circle.altitude < _TOO_HIGH_FOR_A_BEARING:
        bearing = as_direction(sight.bearing, "bearing")
        azimuth = circle.line_from(*reckoned).azimuth
        if abs(AZIMUTH.difference(bearing, azimuth)) > _BEARING_DOUBT:
            warnings.append(f"{name} ({label}) bore {format_azimuth(azimuth)}, far from the bearing written down.")
    return circle


def _nearer_crossing(
    circles: Sequence[Circle], track: Track, reckoned: Position, sigma: float, warnings: list[str]
) -> Settled:
    found = settle(circles, track, reckoned, sigma)
    if len(circles) > 2:
        return found
    try:
        other = settle(circles, track, mirrored(found.position, *circles), sigma)
    except NautikaError:
        # With a long run between the sights there may be no second crossing to find.
        return found
    nearer, farther = sorted((found, other), key=lambda each: miles_between(reckoned, each.position))
    apart_nm = miles_between(nearer.position, farther.position)
    farther_by_nm = miles_between(reckoned, farther.position) - miles_between(reckoned, nearer.position)
    if apart_nm > _SAME_CROSSING_NM and farther_by_nm < FAR_FROM_RECKONING_NM:
        where = format_position(*farther.position)
        warnings.append(f"The two circles also cross at {where}. A third sight would tell which is the ship.")
    return nearer


def _doubts(found: Settled, reckoned: Position) -> Iterator[str]:
    off_nm = miles_between(reckoned, found.position)
    if off_nm > FAR_FROM_RECKONING_NM:
        yield f"The fix is {off_nm:.0f} M from the dead reckoning. Check the date, the bodies' names, N/S and E/W."
    cut = best_cut([line.azimuth for line in found.lines])
    if cut < SHALLOW_CUT:
        yield f"Shallow cut: the lines cross at only {cut:.0f}°, so the fix is weak along them."


def _report(found: Settled, sights: Sequence[FixedSight], reckoned: Position, warnings: Sequence[str]) -> Worksheet:
    sheet = Worksheet()
    for number, sight in enumerate(sights, start=1):
        part = sheet.part(f"{sight.body}, {format_time(sight.time)} UT", str(number))
        part.line("Vp", "Vp", sight.true_altitude, ANGLE, "true altitude")
        part.line("omega", "ω", sight.line.azimuth, AZIMUTH, "azimuth")
        part.line("dV", "ΔV", sight.line.intercept_arcmin, CORRECTION, "intercept from the dead reckoning")
        part.line("residual", "residual", sight.residual_arcmin, CORRECTION, "intercept from the fix")

    part = sheet.part(f"Fix at {format_time(sights[-1].time)} UT")
    lat, lon = found.position
    arc, direction = arc_between(*reckoned, lat, lon)
    part.line("off", "Pz→Pp", 60 * arc, MILES, f"from the dead reckoning, toward {format_azimuth(direction, 0)}")
    ellipse = found.best.ellipse
    along = format_azimuth(ellipse.direction, 0)
    part.line("major", "a", ellipse.major_nm, MILES, f"long semi-axis of the 95 % ellipse, along {along}")
    part.line("minor", "b", ellipse.minor_nm, MILES, "short semi-axis")
    part.line("lat", "φp", lat, LATITUDE, "latitude", result=True)
    part.line("lon", "λp", lon, LONGITUDE, "longitude", result=True)

    for number, warning in enumerate(warnings, start=1):
        sheet.part("Warnings").line(f"warning_{number}", "!", "", _WORDS, warning)
    return sheet

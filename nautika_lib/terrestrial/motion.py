"""Velocities added: a current, the Earth's turning under a gyro compass, another ship; and the turning circle."""

from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers, plain
from nautika_lib.notation.units import AZIMUTH, KNOTS, LATITUDE, degrees, number, sided
from nautika_lib.spherical import arcsin, arctan2, cos, sin, tan
from nautika_lib.terrestrial.measures import Distance
from nautika_lib.worksheet import Entry, Worked, Worksheet

EQUATOR_SPEED_KN = 902.46
"""21 600 miles in a sidereal day."""
_TURN, _SPEED, _CIRCLE = sided(replace(degrees(plus=True), period=360)), (0.1, 100), (0, 360)
_CABLES, _RATE = number(1, " kab"), number(2, " kab/min", plus=True)


def drift_angle(ratio: Numbers, q: Numbers) -> Numbers:
    """sin Za = (bs / bv) sin q; nan where the current is too strong to hold the track."""
    return plain(np.where(np.abs(ratio * sin(q)) <= 1, arcsin(ratio * sin(q)), np.nan))


def speed_factor(ratio: Numbers, q: Numbers, drift: Numbers) -> Numbers:
    """Speed over the ground for each knot through the water."""
    return cos(drift) + ratio * cos(q)


@dataclass(frozen=True, repr=False)
class InCurrent(Worked):
    course: Numbers
    speed_kn: Numbers
    """Over the ground."""


def _current_lines(
    sheet: Worksheet, speed_kn: Numbers, current_set: Numbers, current_kn: Numbers
) -> tuple[Numbers, ...]:
    return (
        sheet.given("bv", "bv", speed_kn, KNOTS, "speed through the water", _SPEED),
        sheet.given("Ss", "Ss", current_set, AZIMUTH, "set: where the current goes", _CIRCLE),
        sheet.given("bs", "bs", current_kn, KNOTS, "speed of the current", (0, 20)),
    )


def course_to_steer(
    track: Numbers, speed_kn: Numbers, current_set: Numbers, current_kn: Numbers, *, sheet: Worksheet | None = None
) -> InCurrent:
    sheet = sheet or Worksheet("The course to steer")
    track = sheet.given("Kpd", "Kpd", track, AZIMUTH, "course wanted over the ground", _CIRCLE)
    speed, current_set, current = _current_lines(sheet, speed_kn, current_set, current_kn)
    q = sheet.line(
        "q", "q", wrap_180(current_set - track), _TURN, "the current from the track, + to starboard", "Ss − Kpd"
    )
    drift = drift_angle(current / speed, q)
    if not np.all(speed_factor(current / speed, q, drift) > 0):
        raise NautikaError("The current is too strong: at that speed no course will take the ship along the track.")
    place = (abs(q), current / speed)
    drift = sheet.line("Za", "Za", drift, _TURN, "drift angle", "sin Za = (bs / bv) sin q", entry=Entry("18", place))
    course = sheet.line("Kpv", "Kpv", wrap_360(track - drift), AZIMUTH, "course to steer", "Kpd − Za", result=True)
    made = speed * speed_factor(current / speed, q, drift)
    made = sheet.line(
        "bpd",
        "bpd",
        made,
        KNOTS,
        "speed over the ground",
        "bv cos Za + bs cos q",
        result=True,
        entry=Entry("19", place),
    )
    return InCurrent(course, made, worksheet=sheet)


def course_made_good(
    course: Numbers, speed_kn: Numbers, current_set: Numbers, current_kn: Numbers, *, sheet: Worksheet | None = None
) -> InCurrent:
    sheet, signed = sheet or Worksheet("The course made good"), number(2, " kn", plus=True)
    course = sheet.given("Kpv", "Kpv", course, AZIMUTH, "course steered", _CIRCLE)
    speed, current_set, current = _current_lines(sheet, speed_kn, current_set, current_kn)
    ahead = sheet.line(
        "ahead",
        "ahead",
        speed + current * cos(current_set - course),
        signed,
        "along the heading",
        "bv + bs cos(Ss − Kpv)",
    )
    aside = sheet.line(
        "aside", "aside", current * sin(current_set - course), sided(signed), "to starboard", "bs sin(Ss − Kpv)"
    )
    drift = sheet.line("Za", "Za", arctan2(aside, ahead), _TURN, "drift angle", "tan Za = aside / ahead")
    track = sheet.line(
        "Kpd", "Kpd", wrap_360(course + drift), AZIMUTH, "course over the ground", "Kpv + Za", result=True
    )
    made = sheet.line(
        "bpd", "bpd", np.hypot(ahead, aside), KNOTS, "speed over the ground", "√(ahead² + aside²)", result=True
    )
    return InCurrent(track, made, worksheet=sheet)


def gyro_speed_error(lat: Numbers, speed_kn: Numbers, course: Numbers) -> Numbers:
    """To be added to the gyro's course; nan where the ship outruns the Earth's turning."""
    ratio = speed_kn * cos(course) / (EQUATOR_SPEED_KN * cos(lat))
    return plain(np.where(np.abs(ratio) <= 1, -arcsin(ratio), np.nan))


@dataclass(frozen=True, repr=False)
class TrueCourse(Worked):
    course: Numbers


def true_from_gyro(course: Numbers, lat: Numbers, speed_kn: Numbers, *, sheet: Worksheet | None = None) -> TrueCourse:
    sheet = sheet or Worksheet("The gyro's speed error")
    course = sheet.given("Kg", "Kg", course, AZIMUTH, "course by gyro", _CIRCLE)
    lat = sheet.given("lat", "φ", lat, LATITUDE, "latitude", (-90, 90))
    error = gyro_speed_error(lat, sheet.given("b", "b", speed_kn, KNOTS, "speed", (0, 100)), course)
    if np.any(np.isnan(error)):
        raise NautikaError("So near the pole the ship moves faster than the ground turns, and a gyro cannot settle.")
    error = sheet.line("error", "ϑg", error, _TURN, "speed error", "sin ϑg = −b cos Kg / (902.46 cos φ), or table 17")
    return TrueCourse(
        sheet.line("Kp", "Kp", wrap_360(course + error), AZIMUTH, "true course", "Kg + ϑg", result=True),
        worksheet=sheet,
    )


def closing_rate(speed_kn: Numbers, on_the_bow: Numbers) -> Numbers:
    """One ship's share of VIR, in cables a minute."""
    return speed_kn / 6 * cos(on_the_bow)


def crossing_rate(speed_kn: Numbers, on_the_bow: Numbers) -> Numbers:
    """One ship's share of BP, in cables a minute."""
    return speed_kn / 6 * sin(on_the_bow)


def bearing_rate(crossing: Numbers, cables: Numbers) -> Numbers:
    """VIP, in degrees a minute."""
    return plain(np.degrees(crossing / cables))


@dataclass(frozen=True, repr=False)
class Encounter(Worked):
    closest_cables: Numbers
    minutes: Numbers
    """Until the closest approach; negative if it is past."""


def encounter(
    own: tuple[Numbers, Numbers],
    other: tuple[Numbers, Numbers],
    bearing: Numbers,
    cables: Numbers,
    *,
    sheet: Worksheet | None = None,
) -> Encounter:
    """Two ships, each a course and a speed, with the other's true bearing and distance from us."""
    sheet = sheet or Worksheet("Two ships")
    bearing = sheet.given("omega", "ω", bearing, AZIMUTH, "the other's bearing", _CIRCLE)
    cables = sheet.given("d", "d", cables, _CABLES, "distance", (0.1, 10_000))
    closing = crossing = 0.0
    for tag, name, (course, speed), sight_line in (
        ("1", "Our ship", own, bearing),
        ("2", "The other", other, bearing + 180),
    ):
        part = sheet.part(name, tag)
        course, speed = (
            part.given("K", "K", course, AZIMUTH, "course", _CIRCLE),
            part.given("b", "b", speed, KNOTS, "speed", (0, 100)),
        )
        q = part.line(
            "q",
            "q",
            wrap_180(sight_line - course),
            _TURN,
            "where it sees the other, + to starboard",
            f"bearing {'+ 180° ' * (tag == '2')}− K",
        )
        closing += part.line(
            "VIR", "VIR", closing_rate(speed, q), _RATE, "toward the other", "(b / 6) cos q, or table 23"
        )
        crossing += part.line("BP", "BP", crossing_rate(speed, q), _RATE, "across the line of sight", "(b / 6) sin q")
    part = sheet.part("Together")
    closing = part.line("VIR", "VIR", closing, _RATE, "rate of closing", "the sum", result=True)
    crossing = part.line("BP", "BP", crossing, _RATE, "sideways movement", "the sum", result=True)
    part.line(
        "VIP", "VIP", bearing_rate(crossing, cables), number(2, "°/min", plus=True), "change of bearing", "57.3 BP / d"
    )
    relative = np.hypot(closing, crossing)
    if np.any(relative < 1e-9):
        raise NautikaError("The two ships have the same course and speed, so their distance never changes.")
    closest = part.line(
        "CPA",
        "d min",
        cables * abs(crossing) / relative,
        _CABLES,
        "closest approach",
        "d |BP| / √(VIR² + BP²)",
        result=True,
    )
    minutes = part.line(
        "TCPA",
        "t",
        cables * closing / relative**2,
        number(1, " min"),
        "time to it",
        "d VIR / (VIR² + BP²)",
        result=True,
    )
    return Encounter(closest, minutes, worksheet=sheet)


def turn_lead(radius: Numbers, alteration: Numbers) -> Numbers:
    """How far before the two course lines cross the turn begins, in the unit of the radius."""
    return radius * tan(alteration / 2)


def start_of_turn(old: Numbers, new: Numbers, radius_cables: Numbers, *, sheet: Worksheet | None = None) -> Distance:
    sheet = sheet or Worksheet("The start of a turn")
    old, new = (
        sheet.given("K1", "K₁", old, AZIMUTH, "old course", _CIRCLE),
        sheet.given("K2", "K₂", new, AZIMUTH, "new course", _CIRCLE),
    )
    radius = sheet.given("rk", "rk", radius_cables, _CABLES, "radius of the turn", (0, 100))
    alteration = sheet.line("dK", "ΔK", abs(wrap_180(new - old)), degrees(0), "alteration", "the short way round")
    if np.any(alteration > 179):
        raise NautikaError("Opposite courses never cross, so there is no corner to measure from.")
    lead = sheet.line(
        "lead",
        "d",
        turn_lead(radius, alteration),
        _CABLES,
        "before the corner",
        "rk tan(ΔK / 2)",
        result=True,
        entry=Entry("26", (alteration, radius)),
    )
    return Distance(lead / 10, worksheet=sheet)

"""Chapter 24: the order of the day, the chronometer's rate, the current, and the line that is carried to noon."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta

import numpy as np

from nautika_lib.celestial.days_work import Current
from nautika_lib.celestial.planner import Plan
from nautika_lib.celestial.simulate import seen_from
from nautika_lib.celestial.voyage import Voyage
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, ORANGE, RED, SEA, Canvas, Picture
from nautika_lib.notation.angles import format_azimuth
from nautika_lib.notation.times import seconds_of_day
from nautika_lib.notation.units import CLOCK_CORRECTION, MILES, NORTHING
from nautika_lib.spherical import cos, sin

_HOUR = timedelta(hours=1)


def the_day(voyage: Voyage, tasks: Mapping[str, datetime], zone: int) -> Picture:
    """The Sun's altitude by the ship's clocks, with each task at its UT."""

    def sun_at(ut: datetime) -> complex:
        altitude, _ = seen_from(*voyage.truth(ut), "Sun", ut)
        return complex(seconds_of_day(ut) / 3600 + zone, altitude)

    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("ship's time, h", "the Sun's altitude, °", (3.5, 20.5), (-22, 55))
    ax.set_xticks(range(4, 21, 2))
    pen.fill(ax, [0, 24, 24 - 30j, -30j], SEA)
    pen.label(ax, 11.5 - 11j, "the Sun is below the horizon", BLUE)
    first = min(tasks.values()) - _HOUR
    pen.line(ax, [sun_at(first + quarter * _HOUR / 4) for quarter in range(58)], ORANGE, 2)
    for name, ut in tasks.items():
        at = sun_at(ut)
        pen.dot(ax, at, INK, size=7)
        pen.label(ax, at, name, INK, _clear_side(at))
    return canvas.picture("The Sun's altitude through the day, with the navigator's five tasks")


def _clear_side(at: complex) -> float:
    if at.real > 12:
        return 0
    if at.imag < -3:
        return -20
    return 135


def chronometer(days: Sequence[float], corrections_s: Sequence[float]) -> Picture:
    """At two time signals, and now."""
    first, second, now = np.array(days) + 1j * np.array(corrections_s)
    canvas = Canvas(8.6, 3.5)
    x = (first.real - 4.5, now.real + 3)
    y = (min(corrections_s) - 9, max(corrections_s) + 8)
    ax = canvas.graph("days after the first time signal", "correction St, s", x, y)
    pen.line(ax, [first, second], BLUE, 2)
    pen.line(ax, [second, now], RED, 2, "--")
    for start, end, across, up in ((first, second, "Δt₁", "St₂ − St₁"), (second, now, "Δt₂", "h Δt₂")):
        corner = complex(end.real, start.imag)
        pen.line(ax, [start, corner, end], GREY, 1)
        pen.label(ax, (start + corner) / 2, across, GREY, -90)
        pen.label(ax, (corner + end) / 2, up, GREY, 0)
    for at, name, colour in ((first, "St₁", BLUE), (second, "St₂", BLUE), (now, "St now", RED)):
        pen.dot(ax, at, colour, size=8)
        pen.label(ax, at, f"{name} = {CLOCK_CORRECTION.write(at.imag)}", colour, 120)
    return canvas.picture("The chronometer's correction at two time signals, carried forward in a straight line")


def three_bodies(plan: Plan) -> Picture:
    """The planner's choice among all the bodies, seen from above."""
    canvas = Canvas(8.6, 4.2)
    ax = canvas.sketch((-2.3, 2.3), (-1.16, 1.16))
    pen.circle(ax, 0, 1, BLUE)
    for altitude in (30, 60):
        pen.circle(ax, 0, 1 - altitude / 90, FAINT, 0.8)
    for azimuth, name in zip(range(0, 360, 90), "NESW", strict=True):
        pen.label(ax, pen.compass(azimuth, 1.09), name, BLUE)
    for seen in plan.bodies:
        at = pen.compass(seen.azimuth, 1 - seen.altitude / 90)
        colour = GREEN if seen in plan.best else GREY
        pen.dot(ax, at, colour, size=7.5 - 1.8 * seen.magnitude)
        if seen in plan.best:
            rim = pen.compass(seen.azimuth)
            pen.line(ax, [0, rim], GREEN, 1.2)
            pen.label(ax, rim, f"{seen.body} {format_azimuth(seen.azimuth, 0)}", GREEN, pen.direction(rim) - 20)
    pen.note(
        ax, -2.25 + 1.1j, "The blue circle is the horizon.\nThe centre is the zenith.\nA larger dot is brighter.", GREY
    )
    return canvas.picture("The three chosen bodies, spread round the horizon")


def drift_triangle(current: Current) -> Picture:
    """For a current that sets toward the south-east."""
    sheet = current.worksheet
    fix = complex(sheet["R"].value, sheet["dlat"].value)
    corner = 1j * fix.imag
    canvas = Canvas(8.6, 3.7)
    ax = canvas.sketch((-4.5, 9.5), (-3.6, 2.4))
    pen.arrow(ax, [0, 1.9j], GREY, 1)
    pen.label(ax, 1.9j, "north", GREY, 180)
    pen.line(ax, [0, corner], GREEN, 2)
    pen.line(ax, [corner, fix], RED, 2)
    pen.right_angle(ax, corner, 0, 0.25)
    pen.arrow(ax, [0, 0.97 * fix], BLUE, 2.2)
    pen.angle(ax, 0, 90, pen.direction(fix), 0.8, f"set K = {format_azimuth(current.set, 0)}", BLUE, head=True)
    pen.angle(ax, 0, -90, pen.direction(fix), 0.6, "K′")
    pen.label(ax, corner / 2, f"Δφ = {NORTHING.write(fix.imag)}", GREEN, 180)
    pen.label(ax, (corner + fix) / 2, f"R = +{MILES.write(fix.real)}", RED, -90)
    pen.label(ax, 0.6 * fix, f"drift D = {MILES.write(sheet['D'].value)}", BLUE, 45)
    pen.dot(ax, np.array([0, fix]))
    pen.label(ax, 0j, "Pz: the dead reckoning", INK, 180)
    pen.label(ax, fix, "Pp: the fix", INK, 0)
    return canvas.picture("The set and drift of the current, from the dead reckoning to the fix")


def carried_line(course: float, azimuth: float) -> Picture:
    """Not to scale: the intercept is drawn long, so that it can be seen."""
    canvas = Canvas(8.6, 4.4)
    ax = canvas.sketch((-9, 9), (-7.6, 1.6))
    noon = pen.compass(course, 5)
    toward = pen.compass(azimuth)
    pen.arrow(ax, [0, 0.97 * noon], INK, 1.6)
    pen.label(ax, noon / 2, "the ship's run", INK, 170)
    pen.arrow(ax, [2 * toward, 2 * toward + 0.97 * noon], GREY, 1, ":")
    stages = (
        (0j, "Pz in the forenoon", "the line in the forenoon", 1.2),
        (noon, "Pz at noon", "the line at noon", 2.6),
    )
    for start, position, name, width in stages:
        foot = start + 2 * toward
        pen.line(ax, [start, foot], ORANGE, 1.2, "--")
        pen.line(ax, [foot - 1.7j * toward, foot + 2.4j * toward], ORANGE, width)
        pen.right_angle(ax, foot, pen.direction(toward), 0.25, ORANGE)
        pen.dot(ax, start)
        pen.label(ax, start, position, INK, 180)
        pen.label(ax, start + 1.1 * toward, "ΔV", ORANGE, 50)
        pen.label(ax, foot + 2j * toward, name, ORANGE, -20)
    return canvas.picture("The dead reckoning and the Sun's line make the same run, so the intercept does not change")


def errors_at_noon(voyage: Voyage, noon: datetime) -> Picture:
    """How far east or west the noon position is moved, for each time of the forenoon sight."""
    hours = np.linspace(0.3, 4.5, 43)
    azimuths = []
    for before in hours:
        ut = noon - before * _HOUR
        _, azimuth = seen_from(*voyage.truth(ut), "Sun", ut)
        azimuths.append(azimuth)
    omega = np.array(azimuths)
    from_altitude = 1 / sin(omega)
    toward_sun_nm = voyage.current_kn * hours * cos(voyage.current_set - omega)
    from_current = np.abs(toward_sun_nm) / sin(omega)

    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("hours from the forenoon sight to noon", "error of R, miles", (0, 4.5), (0, 7))
    pen.line(ax, hours + 1j * from_altitude, BLUE, 2, label="from an error of 1′ in the forenoon altitude")
    pen.line(ax, hours + 1j * from_current, RED, 2, "--", label="from the current, which the run leaves out")
    ax.legend(handles=list(ax.lines), loc="upper right", framealpha=1)
    return canvas.picture("Two errors of the noon position: one falls and one grows with the time between the sights")

"""Chapter 24: the noon position, the day's track, and a navigator's fix against the truth."""

from collections.abc import Mapping, Sequence
from datetime import datetime

import numpy as np

from nautika_lib.celestial.circles import Position, miles_between
from nautika_lib.celestial.crossing import Crossing
from nautika_lib.celestial.days_work import noon_position
from nautika_lib.celestial.fix import Fix
from nautika_lib.celestial.sight import LineOfPosition, Sight
from nautika_lib.celestial.voyage import Voyage
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, SERIES, Canvas, Picture
from nautika_lib.figures.plotting_sheet import Sheet
from nautika_lib.notation.angles import format_position
from nautika_lib.tables.page import Page, listing
from nautika_lib.terrestrial.sailings import rhumb_line
from nautika_lib.worksheet import Worksheet


def noon_crossing() -> Picture:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((-5.5, 11), (-3.4, 3.9))
    line = LineOfPosition("Sun", 125, 3.1)
    sheet = noon_position(line, (0, 0), 2 / 60, sheet=Worksheet()).worksheet
    fix = complex(sheet["east"].value, sheet["north"].value)
    toward = pen.compass(line.azimuth)
    foot = toward * line.intercept_arcmin
    pen.arrow(ax, [0, 5 * toward], ORANGE, 1.2, "--")
    pen.label(ax, 5 * toward, "to the forenoon Sun", ORANGE, 0)
    pen.line(ax, [foot - 1.6j * toward, fix + 1.8j * toward], ORANGE, 2.4)
    pen.label(ax, fix + 1.6j * toward, "its line, carried to noon", ORANGE, 0)
    pen.right_angle(ax, foot, pen.direction(toward), 0.3, ORANGE)
    pen.line(ax, [-4 + 2j, 9 + 2j], BLUE, 2.4)
    pen.label(ax, -2.4 + 2j, "the noon latitude", BLUE, 90)
    pen.line(ax, [0, 2j], GREEN, 2)
    pen.line(ax, [2.25j, fix + 0.25j], RED, 1.2, marker="|", markersize=8)
    pen.angle(ax, 0, 90, pen.direction(toward), 0.7, "ω", INK)
    pen.label(ax, 1j, "Δφ", GREEN, 180)
    pen.label(ax, 2.6 + 2.25j, "R", RED, 90)
    pen.label(ax, foot / 2, "ΔV", ORANGE, 235)
    pen.label(ax, 0j, "Pz at noon", INK, 200)
    pen.label(ax, fix, "Pp", INK, -45)
    pen.dot(ax, np.array([0, fix]))
    return canvas.picture("The forenoon line, plotted from the noon dead reckoning, crossing the noon latitude")


def _miles_from(start: Position, end: Position) -> complex:
    """East is the real part, and north the imaginary."""
    sheet = rhumb_line(start, end, "mid-latitude").worksheet
    return complex(sheet["R"].value, sheet["dlat"].value)


def offsets(found: Mapping[str, tuple[Position, Position, Position]]) -> Picture:
    """For each time of day the reckoning, the fix and the truth, with all the reckonings laid on one point."""
    fixes = np.array([_miles_from(reckoning, fix) for reckoning, fix, _ in found.values()])
    truths = np.array([_miles_from(reckoning, truth) for reckoning, _, truth in found.values()])
    everything = np.concatenate([[0], fixes, truths])
    x = (everything.real.min() - 5, everything.real.max() + 5)
    y = (everything.imag.min() - 1.5, everything.imag.max() + 1.5)
    canvas = Canvas(8.6, 3.8)
    ax = canvas.graph("miles east of the reckoning", "miles north of it", x, y)
    ax.set_aspect("equal")
    pen.line(ax, [0, *truths], GREY, 1.2, "--", marker="*", markersize=11, label="the truth")
    pen.dot(ax, fixes, RED, size=8, markerfacecolor="none", markeredgewidth=2, label="our fixes")
    for name, at in zip(("last night", *found), (0j, *fixes), strict=True):
        pen.label(ax, at - 0.1, name, INK, 190)
    ax.legend(handles=list(ax.lines), loc="upper right", framealpha=1)
    for fix, truth in zip(fixes, truths, strict=True):
        pen.line(ax, [fix, truth], RED, 1.2)
    return canvas.picture("How the ship drew away from her dead reckoning through the day")


def against_the_truth(voyage: Voyage, positions: Mapping[str, tuple[datetime, Fix | Crossing]]) -> Picture:
    found = {}
    for name, (ut, position) in positions.items():
        found[name] = (voyage.reckoning(ut), (position.lat, position.lon), voyage.truth(ut))
    return offsets(found)


def errors_of(voyage: Voyage, positions: Mapping[str, tuple[datetime, Fix | Crossing]]) -> Page:
    errors = []
    for ut, position in positions.values():
        errors.append(miles_between((position.lat, position.lon), voyage.truth(ut)))
    return listing("Error of each position", {"": list(positions), "miles": errors})


def sight_book(voyage: Voyage, sights: Sequence[Sight]) -> Page:
    columns = {
        "body": [sight.body for sight in sights],
        "UT": [f"{sight.ut:%H:%M:%S}" for sight in sights],
        "sextant reading Vo": [str(sight.altitude) for sight in sights],
        "dead reckoning": [format_position(*voyage.reckoning(sight.ut)) for sight in sights],
    }
    return listing("The sight book", columns)


def reveal(worked: Fix, claimed: Position, truth: Position) -> Picture:
    """The lines as they should have come out, with the reader's fix and the ship."""
    probe = Sheet(*worked.dead_reckoning, 10)
    furthest_nm = 10 * max(abs(probe.at(*truth)), abs(probe.at(worked.lat, worked.lon)))
    reach_nm = 5 * np.ceil(furthest_nm * 1.4 / 5 + 0.5)
    sheet = Sheet(*worked.dead_reckoning, reach_nm, 4.4)
    for number, sight in enumerate(worked.sights):
        colour = SERIES[number % len(SERIES)]
        sheet.line(sight.line, colour, azimuth=False)
        if len(worked.sights) <= 4:
            sheet.key_line(sight.line, colour)
    sheet.reckoning(toward=pen.direction(-sheet.at(*truth)))
    pen.dot(sheet.ax, sheet.at(*truth), INK, "*", 14)
    yours = sheet.at(*claimed)
    on_the_sheet = abs(yours.real) < 1 and abs(yours.imag) < 1
    if on_the_sheet:
        sheet.position(yours, "yours")
    sheet.key("★ the ship")
    return sheet.picture("The lines of position, your fix and the ship's true position")

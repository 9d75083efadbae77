"""Chapter 24: the noon position, the day's track, and a navigator's fix against the truth."""

from collections.abc import Mapping, Sequence

import numpy as np

from nautika_lib.celestial.circles import Position
from nautika_lib.celestial.fix import Fix
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, SERIES, Canvas, Picture
from nautika_lib.figures.plotting_sheet import Sheet
from nautika_lib.notation.angles import wrap_180
from nautika_lib.spherical import cos


def noon_crossing() -> Picture:
    canvas = Canvas(8.6, 3.8)
    ax = canvas.sketch((-5.5, 11), (-3.4, 3.9))
    toward, fix = pen.compass(125), 5.2 + 2j
    foot = toward * (fix / toward).real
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
    for at, text, colour, side in (
        (1j, "Δφ", GREEN, 180),
        (2.6 + 2.25j, "R", RED, 90),
        (foot / 2, "ΔV", ORANGE, 235),
        (0j, "Pz at noon", INK, 200),
        (fix, "Pp", INK, -45),
    ):
        pen.label(ax, at, text, colour, side)
    pen.dot(ax, np.array([0, fix]))
    return canvas.picture("The forenoon line, plotted from the noon dead reckoning, crossing the noon latitude")


def offsets(found: Mapping[str, tuple[Position, Position, Position]]) -> Picture:
    """For each time of day the reckoning, the fix and the truth, with all the reckonings laid on one point."""

    def off(start: Position, end: Position) -> complex:
        return 60 * complex(wrap_180(end[1] - start[1]) * cos(start[0]), end[0] - start[0])

    fixes, truths = (np.array([off(each[0], each[which]) for each in found.values()]) for which in (1, 2))
    everything, canvas = np.concatenate([[0], fixes, truths]), Canvas(8.6, 3.8)
    x, y = (
        (part.min() - margin, part.max() + margin) for part, margin in ((everything.real, 5), (everything.imag, 1.5))
    )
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


def reveal(worked: Fix, claimed: Position, truth: Position) -> Picture:
    """The lines as they should have come out, with the reader's fix and the ship."""
    probe = Sheet(*worked.dead_reckoning, 10)
    reach: Sequence[float] = [10 * abs(probe.at(*each)) for each in (truth, (worked.lat, worked.lon))]
    sheet = Sheet(*worked.dead_reckoning, 5 * np.ceil(max(reach) * 1.4 / 5 + 0.5), 4.4)
    for number, sight in enumerate(worked.sights):
        sheet.line(sight.line, SERIES[number % len(SERIES)], azimuth=False)
        if len(worked.sights) <= 4:
            sheet.key_line(sight.line, SERIES[number % len(SERIES)])
    sheet.reckoning(toward=pen.direction(-sheet.at(*truth)))
    pen.dot(sheet.ax, sheet.at(*truth), INK, "*", 14)
    if max(abs(sheet.at(*claimed).real), abs(sheet.at(*claimed).imag)) < 1:
        sheet.position(sheet.at(*claimed), "yours")
    sheet.key("★ the ship")
    return sheet.picture("The lines of position, your fix and the ship's true position")

"""Chapter 13: the rules and the pencil strokes that lead from a sight to a fix."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.celestial.cocked_hat import equally_far, middle_of_hat
from nautika_lib.celestial.crossing import least_squares, run_correction_arcmin
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, ORANGE, PAPER, RED, SERIES, Canvas, Picture
from nautika_lib.figures.plotting_sheet import Sheet
from nautika_lib.notation.angles import format_azimuth
from nautika_lib.notation.units import CORRECTION


def _panels(canvas: Canvas, titles: Sequence[str], x: tuple[float, float], y: tuple[float, float]) -> list[Axes]:
    """Sketches side by side, each with its title at the top."""
    panels = []
    for index, title in enumerate(titles):
        ax = canvas.sketch(x, y, index / len(titles), (index + 1) / len(titles))
        pen.label(ax, complex(np.mean(x), y[1]), title, INK, 270, fontweight="bold")
        panels.append(ax)
    return panels


def _reckoning(ax: Axes, toward: float) -> None:
    pen.dot(ax, 0j, INK, "s", 8, markerfacecolor=PAPER)
    pen.label(ax, 0j, "Pz", INK, toward)


def _north(ax: Axes, length: float) -> None:
    pen.line(ax, [0, length * 1j], GREY, 1)
    pen.label(ax, length * 1j, "N", GREY, 90)


def _across(ax: Axes, foot: complex, azimuth: float, half_length: float, colour: str, style: str = "-") -> None:
    """A line of position."""
    ends = foot + pen.compass(azimuth + 90, np.array([-half_length, half_length]))
    pen.line(ax, ends, colour, 2.4, style)


def toward_and_away() -> Picture:
    canvas = Canvas(8.6, 3.6)
    titles = ("Vp is greater than Vr: toward", "Vp is less than Vr: away")
    azimuth = 60
    for ax, intercept in zip(_panels(canvas, titles, (-6, 6.5), (-5.3, 5)), (3.0, -3.0), strict=True):
        foot = pen.compass(azimuth, intercept)
        body = pen.compass(azimuth, 5.4)
        _north(ax, 2.2)
        pen.arrow(ax, [0, 0.92 * body], INK, 1.1, "--")
        pen.dot(ax, body, ORANGE, "*", 18)
        pen.angle(ax, 0, 90, 90 - azimuth, 1.1, "ω")
        pen.line(ax, [0, foot], RED, 3.5)
        _across(ax, foot, azimuth, 2.3, BLUE)
        pen.right_angle(ax, foot, 90 - azimuth, 0.35, BLUE)
        pen.label(ax, foot / 2, f"ΔV\n{CORRECTION.write(intercept)}", RED, -60)
        pen.label(ax, foot + pen.compass(azimuth + 90, 2.3), "line of\nposition", BLUE, -50)
        _reckoning(ax, 150)
    return canvas.picture("A plus intercept is drawn toward the body, and a minus intercept away from it")


def east_or_west(from_north: float = 54) -> Picture:
    canvas = Canvas(8.6, 3.5)
    titles = ("s is over 180°: the body is in the east", "s is under 180°: the body is in the west")
    east, west = _panels(canvas, titles, (-1.9, 1.9), (-1.55, 1.6))
    for ax, azimuth, rule in ((east, from_north, "ω = ωr"), (west, 360 - from_north, "ω = 360° − ωr")):
        pen.circle(ax, 0, 1, FAINT)
        for bearing, name in ((0, "N"), (90, "E"), (180, "S"), (270, "W")):
            pen.label(ax, pen.compass(bearing, 1.12), name, GREY)
        pen.line(ax, [1j, 0, pen.compass(azimuth)], INK, 1.2)
        pen.dot(ax, pen.compass(azimuth), ORANGE, "*", 18)
        pen.dot(ax, 0j)
        pen.angle(ax, 0, 90, pen.direction(pen.compass(azimuth)), 0.68, "ωr", RED, head=True)
        pen.angle(ax, 0, 90, 90 - azimuth, 0.34, "ω", BLUE, head=True)
        pen.label(ax, -1.4j, f"{rule} = {format_azimuth(azimuth, 0)}", BLUE)
    return canvas.picture("The same angle from north gives one azimuth in the east and another in the west")


def plotting_steps(line: LineOfPosition) -> Picture:
    """One line of position with a plus intercept of a few miles, stroke by stroke."""
    canvas = Canvas(8.6, 2.9)
    titles = ("Draw the azimuth", "Measure the intercept", "Draw the line across")
    panels = _panels(canvas, titles, (-3.2, 3.2), (-1.2, 5.2))
    foot = pen.compass(line.azimuth, line.intercept_arcmin)
    tip = pen.compass(line.azimuth, 4)
    for ax in panels:
        pen.line(ax, [0, 4.1j], FAINT, 1)
        pen.label(ax, 3.9j, "N", GREY, 180)
        pen.arrow(ax, [0, tip], INK, 1.1, "--")
        _reckoning(ax, 225)
    first, second, third = panels
    pen.label(first, tip, f"ω = {format_azimuth(line.azimuth, 0)}", INK, -20)
    for ax in (second, third):
        pen.line(ax, [0, foot], RED, 3.5)
        pen.dot(ax, foot, RED)
    pen.label(second, foot / 2, f"{abs(line.intercept_arcmin):.1f} M", RED, 0)
    _across(third, foot, line.azimuth, 2.7, BLUE)
    pen.right_angle(third, foot, -line.azimuth, 0.35, BLUE)
    pen.label(third, foot + pen.compass(line.azimuth + 90, 1.7), line.body, BLUE, 270)
    return canvas.picture("The three pencil strokes of one line of position")


def north_and_east() -> Picture:
    """What a step north and a step east each bring toward the body."""
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-2.6, 7.4), (-0.6, 3.95))
    azimuth = 58
    corner = 3j
    fix = corner + 2.6
    toward = pen.compass(azimuth)
    after_north = toward * (corner / toward).real
    foot = toward * (fix / toward).real
    pen.arrow(ax, [0, 5.8 * toward], INK, 1.1, "--")
    pen.label(ax, 5.8 * toward, "to the body", INK, 0)
    pen.arrow(ax, [0, corner], GREEN, 2)
    pen.arrow(ax, [corner, fix - 0.08], RED, 2)
    pen.line(ax, [corner, after_north], GREY, 1, ":")
    pen.right_angle(ax, after_north, 90 - azimuth, 0.16, GREY)
    pen.line(ax, [0, after_north], GREEN, 4)
    pen.line(ax, [after_north, foot], RED, 4)
    _across(ax, foot, azimuth, 1.9, BLUE)
    pen.right_angle(ax, foot, 90 - azimuth, 0.16, BLUE)
    pen.angle(ax, 0, 90 - azimuth, 90, 0.55, "ω")
    pen.label(ax, corner / 2, "y miles north", GREEN, 180)
    pen.label(ax, (corner + fix) / 2 - 0.2, "x miles east", RED, 90)
    pen.label(ax, after_north / 2, "y cos ω", GREEN, -50)
    pen.label(ax, (after_north + foot) / 2 - 0.2 * toward, "x sin ω", RED, -50)
    pen.label(ax, foot + pen.compass(azimuth + 90, 1.3), "line of position", BLUE, 10)
    pen.note(ax, 2.2 + 0.1j, "The two thick parts together are ΔV.")
    pen.dot(ax, fix, INK, size=8)
    pen.label(ax, fix, "Pp", INK, 20)
    _reckoning(ax, 200)
    return canvas.picture("The way from Pz to the fix, north and then east, and the part of each step toward the body")


def run_along_azimuth() -> Picture:
    canvas = Canvas(8.6, 3.7)
    ax = canvas.sketch((-2.4, 6.6), (-1.2, 2.7))
    azimuth = 90
    course = 50
    run_nm = 3
    end = pen.compass(course, run_nm)
    foot = pen.compass(azimuth, run_correction_arcmin(run_nm, azimuth - course))
    pen.arrow(ax, [0, pen.compass(azimuth, 4.6)], INK, 1.1, "--")
    pen.label(ax, pen.compass(azimuth, 4.6), "to the body,\nazimuth ω", INK, 0)
    _across(ax, 0.8j, azimuth, 1.7, BLUE, ":")
    _across(ax, foot + 0.8j, azimuth, 1.7, BLUE)
    pen.arrow(ax, [0, end], INK, 2)
    pen.line(ax, [0, foot], RED, 4)
    pen.right_angle(ax, foot, 90, 0.16)
    pen.angle(ax, 0, 90 - azimuth, 90 - course, 0.8, "ω − K")
    pen.label(ax, end / 2 + 0.22j, "run D, on course K", INK, rotation=90 - course)
    pen.label(ax, foot / 2, "k = D cos(ω − K)", RED, 270)
    pen.label(ax, 2j, "the line at the time\nof the sight", BLUE, 180)
    pen.label(ax, foot + 2j, "the same line, carried forward", BLUE, 0)
    return canvas.picture("Only the part of the run along the azimuth moves a line of position")


def line_and_circle() -> Picture:
    canvas = Canvas(8.6, 2.9)
    ax = canvas.sketch((-4.3, 4.9), (-1.1, 2.0))
    radius = 5
    centre = radius * 1j
    circle = centre + pen.polar(np.linspace(228, 312, 80), radius)
    ship = centre + pen.polar(305, radius)
    pen.line(ax, circle, BLUE, 1.4, "--")
    pen.line(ax, [-3.8, 3.8], BLUE, 2.4)
    pen.arrow(ax, [-0.8j, 1.7j], INK, 1.1, "--")
    pen.line(ax, [ship.real, ship], RED, 3.5)
    pen.arrow(ax, [-0.25j, ship.real - 0.25j], GREY, 1.2)
    pen.dot(ax, ship)
    pen.dot(ax, -0.8j, INK, "s", 8, markerfacecolor=PAPER)
    pen.label(ax, -0.8j, "Pz", INK, 180)
    pen.label(ax, 1.6j, "to the GP", INK, 0)
    pen.label(ax, ship, "ship", INK, 135)
    pen.label(ax, ship.real / 2 - 0.25j, "$l$ miles", GREY, 270)
    pen.label(ax, complex(ship.real, ship.imag / 2), "the error", RED, 0)
    pen.label(ax, circle[2], "circle of equal altitude", BLUE, 30)
    pen.label(ax, -2.6, "line of position", BLUE, 270)
    return canvas.picture("Far from the azimuth line, the circle curves away from the straight line of position")


def three_lines(lines: Sequence[LineOfPosition], lat: float, lon: float, span_nm: float = 8) -> Picture:
    """Three lines worked from `lat`, `lon`, with their cocked hat shaded and the fix in its middle."""
    sheet = Sheet(lat, lon, span_nm, 5.6)
    corners = [least_squares(pair) for pair in combinations(lines, 2)]
    hat = [complex(corner.east_nm, corner.north_nm) / span_nm for corner in corners]
    pen.fill(sheet.ax, hat, ORANGE, alpha=0.35)
    for line, colour in zip(lines, SERIES, strict=False):
        sheet.line(line, colour)
        sheet.key_line(line, colour)
    north, east = equally_far(lines)
    middle = complex(east, north) / span_nm
    sheet.reckoning(toward=pen.direction(-middle) + 60)
    sheet.position(middle, "")
    fix = middle_of_hat(lines, lat, lon)
    sheet.key_fix(fix.lat, fix.lon)
    sheet.key("Pp is the ringed dot\nin the shaded hat.", GREY)
    return sheet.picture("Three lines of position, their cocked hat, and the fix in its middle")

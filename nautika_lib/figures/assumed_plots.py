"""Chapters 17 and 18: lines of position plotted from assumed positions."""

from collections.abc import Sequence
from itertools import cycle

import numpy as np

from nautika_lib.celestial.assumed_lines import AssumedLine
from nautika_lib.celestial.crossing import Crossing
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREY, INK, ORANGE, SERIES, Picture
from nautika_lib.figures.plotting_sheet import Sheet
from nautika_lib.notation.angles import as_latitude, as_longitude, format_azimuth
from nautika_lib.notation.units import CORRECTION, LATITUDE, LONGITUDE

_SPAN_NM = 35
_HEIGHT = 5.6
_ARROW_BEYOND = 0.28
"""How far the azimuth line runs past the intercept, as a part of the sheet's span."""


def _sheet_around(lat: float | str, lon: float | str) -> Sheet:
    return Sheet(float(as_latitude(lat)), float(as_longitude(lon)), _SPAN_NM, _HEIGHT)


def _intercept(sheet: Sheet, line: AssumedLine, colour: str) -> complex:
    """The azimuth line, dashed, and the intercept on it, thick. Gives the intercept point."""
    origin = sheet.at(line.lat, line.lon)
    toward = pen.compass(line.azimuth)
    length = line.intercept_arcmin / sheet.span_nm
    end = origin + toward * length
    tip = origin + toward * (max(length, 0) + _ARROW_BEYOND)
    pen.arrow(sheet.ax, [origin, tip], colour, 1.1, "--")
    pen.line(sheet.ax, [origin, end], colour, 5, alpha=0.5, solid_capstyle="butt")
    pen.dot(sheet.ax, end, colour, size=5)
    return end


def _line(sheet: Sheet, line: AssumedLine, colour: str, style: str = "-") -> None:
    end = _intercept(sheet, line, colour)
    pen.right_angle(sheet.ax, end, pen.direction(pen.compass(line.azimuth)), 0.05, colour)
    across = LineOfPosition(line.body, line.azimuth, line.intercept_arcmin)
    sheet.line(across, colour, sheet.at(line.lat, line.lon), style=style, azimuth=False)


def _assumed(sheet: Sheet, line: AssumedLine, colour: str) -> None:
    at = sheet.at(line.lat, line.lon)
    pen.dot(sheet.ax, at, colour, "D", 7)
    # The name goes to the side, clear of the azimuth line and of an intercept in either direction.
    sides = pen.compass(line.azimuth + np.array([90, -90]))
    lower_side = sides[np.argmin(sides.imag)]
    pen.label(sheet.ax, at, "Pi", colour, pen.direction(lower_side), boxed=True, fontweight="bold")


def _key(sheet: Sheet, title: str, line: AssumedLine, colour: str) -> None:
    position = f"{LATITUDE.write(line.lat)}  {LONGITUDE.write(line.lon)}"
    result = f"ω {format_azimuth(line.azimuth)}  ΔV {CORRECTION.write(line.intercept_arcmin)}"
    sheet.key(f"{title}\n{position}\n{result}", colour)


def one_line(line: AssumedLine, lat: float | str, lon: float | str) -> Picture:
    """One line, with each part of the construction named. `lat`, `lon` are the dead reckoning."""
    sheet = _sheet_around(lat, lon)
    sheet.reckoning()
    _line(sheet, line, BLUE)
    _assumed(sheet, line, BLUE)
    _key(sheet, f"{line.body}, from Pi", line, BLUE)
    origin = sheet.at(line.lat, line.lon)
    toward = pen.compass(line.azimuth)
    end = origin + toward * line.intercept_arcmin / sheet.span_nm
    pen.label(sheet.ax, end + 0.04, "Pr", BLUE, 0, fontweight="bold")
    pen.label(sheet.ax, (origin + end) / 2, "ΔV", BLUE, pen.direction(toward * 1j))
    sheet.key("Arrow: toward the body\nΔV: the intercept\nPr: the intercept point", GREY)
    return sheet.picture("A line of position plotted from its assumed position")


def same_line(from_assumed: AssumedLine, from_reckoning: AssumedLine) -> Picture:
    """One sight worked twice: the intercepts differ, and the line is the same."""
    sheet = _sheet_around(from_reckoning.lat, from_reckoning.lon)
    sheet.reckoning()
    _line(sheet, from_assumed, BLUE)
    _assumed(sheet, from_assumed, BLUE)
    _line(sheet, from_reckoning._replace(body=""), ORANGE, ":")
    _key(sheet, "From Pi (full line)", from_assumed, BLUE)
    _key(sheet, "From Pz (dotted line)", from_reckoning, ORANGE)
    return sheet.picture("The same line of position, from the assumed position and from the dead reckoning")


def intercepts(lines: Sequence[AssumedLine], lat: float | str, lon: float | str) -> Picture:
    """The plot half done: the assumed positions and the intercepts, without the lines."""
    sheet = _sheet_around(lat, lon)
    sheet.reckoning()
    for line, colour in zip(lines, cycle(SERIES)):
        _intercept(sheet, line, colour)
        _assumed(sheet, line, colour)
        _key(sheet, line.body, line, colour)
    return sheet.picture("Each intercept is measured from its own assumed position")


def fix(lines: Sequence[AssumedLine], lat: float | str, lon: float | str, crossing: Crossing) -> Picture:
    sheet = _sheet_around(lat, lon)
    sheet.reckoning()
    for line, colour in zip(lines, cycle(SERIES)):
        _line(sheet, line, colour)
        _assumed(sheet, line, colour)
        _key(sheet, line.body, line, colour)
    sheet.position(sheet.at(crossing.lat, crossing.lon), toward=40)
    sheet.key_fix(crossing.lat, crossing.lon)
    return sheet.picture("A fix from lines that are each plotted from their own assumed position")


def all_from_the_reckoning(
    lines: Sequence[AssumedLine], lat: float | str, lon: float | str, right: Crossing
) -> Picture:
    """The usual mistake: intercepts that belong to assumed positions are measured from the dead reckoning."""
    sheet = _sheet_around(lat, lon)
    sheet.reckoning()
    for line, colour in zip(lines, cycle(SERIES)):
        _line(sheet, line._replace(lat=sheet.lat, lon=sheet.lon), colour)
    sheet.position(sheet.at(right.lat, right.lon))
    sheet.key("WRONG: every intercept is\nmeasured from Pz.", INK)
    sheet.key("Pp is the right fix.", GREY)
    return sheet.picture("Intercepts from assumed positions, wrongly measured from the dead reckoning")

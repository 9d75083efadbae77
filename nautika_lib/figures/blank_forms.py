"""Blank A4 forms to work on by hand. A sight form's lines are those of the library's own worksheet."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.backends.backend_pdf import PdfPages

from nautika_lib.celestial.sight import Sight, work_sight
from nautika_lib.figures import pen, style
from nautika_lib.figures.canvas import FAINT, GREY, INK, Canvas
from nautika_lib.notation.angles import as_latitude, format_angle
from nautika_lib.notation.numbers import within
from nautika_lib.spherical import cos
from nautika_lib.worksheet import Line

_MM_A_MILE = 3
_CENTRE = 110 + 148j
_HALF_WIDTH = 30 * _MM_A_MILE
_HALF_HEIGHT = 40 * _MM_A_MILE
_FORMS = {
    "the Sun": ("Sun", "lower"),
    "the Moon": ("Moon", "lower"),
    "a planet": ("Jupiter", None),
    "a star": ("Vega", None),
}


def _a4(title: str) -> tuple[Canvas, Axes]:
    """With millimetres from the bottom left corner."""
    canvas = Canvas(210 / 25.4, 297 / 25.4)
    ax = canvas.sketch((0, 210), (0, 297))
    pen.note(ax, 14 + 286j, title, fontsize=13, fontweight="bold")
    pen.note(ax, 14 + 10j, "Nautika. For teaching, not for navigating a ship.", GREY, fontsize=7)
    return canvas, ax


def sight_forms() -> Iterator[Canvas]:
    """One sheet for each kind of body, with columns for three sights."""
    for title, (body, limb) in _FORMS.items():
        canvas, ax = _a4(f"Sight form: {title}")
        pen.note(ax, 14 + 277j, "Name " + "." * 62 + "   Date " + "." * 34 + "   Body " + "." * 30, fontsize=9)
        lines = work_sight(Sight(body, "2024-01-01", 30, eye_m=10, limb=limb), 0, 0).worksheet
        top = 269.0
        height = min(252 / (len(list(lines)) + 4), 8.5)
        for section, group in groupby(lines, lambda line: line.section):
            heading = section.partition(": ")[2].capitalize()
            pen.note(ax, complex(14, top - height / 2.6), heading, fontsize=9, fontweight="bold")
            top -= height
            for line in group:
                _form_row(ax, line, top, height)
                top -= height
        yield canvas


def _form_row(ax: Axes, line: Line, top: float, height: float) -> None:
    middle = top - height / 2
    weight = "bold" if line.result else "normal"
    shade = "#f0f0f0" if line.result else "none"
    pen.label(ax, complex(14, middle), line.symbol, ha="left", fontsize=9, fontweight=weight)
    pen.label(ax, complex(30, middle), line.meaning, GREY, ha="left", fontsize=7.5)
    box = np.array([0, 30, 30 - 1j * height, -1j * height])
    for left in (107, 137, 167):
        pen.fill(ax, complex(left, top) + box, shade, edgecolor=GREY, linewidth=0.5)


def plotting_sheet(lat: float | str) -> Canvas:
    """80 miles by 60 about a whole degree of latitude, with meridians every 10′ to be numbered by hand."""
    middle = round(within(as_latitude(lat), -75, 75, "latitude of a plotting sheet", "°"))
    canvas, ax = _a4(f"Plotting sheet for {format_angle(middle, 'NS', 0)}: one mile is {_MM_A_MILE} mm")
    _parallels(ax, middle)
    _meridians(ax, middle)
    corner = complex(_HALF_WIDTH, _HALF_HEIGHT)
    frame = np.array([corner, -corner.conjugate(), -corner, corner.conjugate(), corner])
    pen.line(ax, _CENTRE + frame, INK, 1)
    _compass_rose(ax)
    advice = "Meridians are 10′ of longitude apart. Measure miles on the sides, and print at 100 %."
    pen.note(ax, 20 + 24j, advice, GREY, fontsize=8)
    return canvas


def _ticks(ax: Axes, start: complex, end: complex, minute: int) -> None:
    """A short stroke inward from each of two opposite edges."""
    length = 3 if minute % 5 == 0 else 1.6
    stroke = length * (end - start) / abs(end - start)
    pen.line(ax, [start, start + stroke], INK, 0.5)
    pen.line(ax, [end, end - stroke], INK, 0.5)


def _parallels(ax: Axes, middle: int) -> None:
    for minute in range(-40, 41):
        left = _CENTRE + complex(-_HALF_WIDTH, _MM_A_MILE * minute)
        right = left + 2 * _HALF_WIDTH
        _ticks(ax, left, right, minute)
        if minute % 10 == 0:
            pen.line(ax, [left, right], GREY if abs(minute) < 40 else INK, 0.5)
            without_its_name = format_angle(middle + minute / 60, "NS", 0)[:-2]
            pen.label(ax, left + 1.5, without_its_name, INK, 180, fontsize=7)


def _meridians(ax: Axes, middle: int) -> None:
    mm_a_minute = _MM_A_MILE * float(cos(middle))
    last = int(_HALF_WIDTH / mm_a_minute)
    for minute in range(-last, last + 1):
        foot = _CENTRE + complex(mm_a_minute * minute, -_HALF_HEIGHT)
        top = foot + 2j * _HALF_HEIGHT
        _ticks(ax, foot, top, minute)
        if minute % 10 == 0:
            pen.line(ax, [foot, top], GREY, 0.5)


def _compass_rose(ax: Axes) -> None:
    pen.circle(ax, _CENTRE, 75, FAINT, 0.6)
    for bearing in range(360):
        inner = 73.7
        if bearing % 10 == 0:
            inner = 71
        elif bearing % 5 == 0:
            inner = 72.5
        pen.line(ax, _CENTRE + pen.compass(bearing, np.array([75, inner])), GREY, 0.4)
        if bearing % 10 == 0:
            pen.label(ax, _CENTRE + pen.compass(bearing, 67.5), f"{bearing:03}", GREY, fontsize=6.5, boxed=True)


def write(sheets: Iterable[Canvas], path: Path) -> None:
    # TrueType fonts keep the text of a form searchable.
    settings = style.overrides()
    settings["pdf.fonttype"] = 42
    with rc_context(settings), PdfPages(path) as pdf:
        for sheet in sheets:
            # The settings in force are the ones to print with.
            sheet.figure.overrides = {}
            pdf.savefig(sheet.figure)

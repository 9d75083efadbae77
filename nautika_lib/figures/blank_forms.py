"""Blank A4 forms to work on by hand. A sight form's lines are those of the library's own worksheet."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.backends.backend_pdf import PdfPages

from nautika_lib.celestial.sight import Sight, work_sight
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import FAINT, GREY, INK, Canvas
from nautika_lib.notation.angles import as_latitude, format_angle
from nautika_lib.notation.numbers import within
from nautika_lib.spherical import cos

_MM_A_MILE = 3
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
        y, height = 269.0, min(252 / (len(list(lines)) + 4), 8.5)
        for section, group in groupby(lines, lambda line: line.section):
            pen.note(
                ax,
                complex(14, y - height / 2.6),
                section.partition(": ")[2].capitalize(),
                fontsize=9,
                fontweight="bold",
            )
            y -= height
            for line in group:
                pen.label(
                    ax,
                    complex(14, y - height / 2),
                    line.symbol,
                    ha="left",
                    fontsize=9,
                    fontweight="bold" if line.result else "normal",
                )
                pen.label(ax, complex(30, y - height / 2), line.meaning, GREY, ha="left", fontsize=7.5)
                for left in (107, 137, 167):
                    box = complex(left, y) + np.array([0, 30, 30 - 1j * height, -1j * height])
                    pen.fill(ax, box, "#f0f0f0" if line.result else "none", edgecolor=GREY, linewidth=0.5)
                y -= height
        yield canvas


def plotting_sheet(lat: float | str) -> Canvas:
    """80 miles by 60 about a whole degree of latitude, with meridians every 10′ to be numbered by hand."""
    middle = round(within(as_latitude(lat), -75, 75, "latitude of a plotting sheet", "°"))
    canvas, ax = _a4(f"Plotting sheet for {format_angle(middle, 'NS', 0)}: one mile is {_MM_A_MILE} mm")
    centre, half = 110 + 148j, _MM_A_MILE * (30 + 40j)
    for minute in range(-40, 41):
        left = centre - half.real + 1j * _MM_A_MILE * minute
        for start, way in ((left, 1), (left + 2 * half.real, -1)):
            pen.line(ax, [start, start + way * (3 if minute % 5 == 0 else 1.6)], INK, 0.5)
        if minute % 10 == 0:
            pen.line(ax, [left, left + 2 * half.real], GREY if abs(minute) < 40 else INK, 0.5)
            pen.label(ax, left + 1.5, format_angle(middle + minute / 60, "NS", 0)[:-2], INK, 180, fontsize=7)
    step = _MM_A_MILE * cos(middle)
    for minute in range(-int(half.real / step), int(half.real / step) + 1):
        foot = centre + step * minute - 1j * half.imag
        for start, inward in ((foot, 1j), (foot + 2j * half.imag, -1j)):
            pen.line(ax, [start, start + inward * (3 if minute % 5 == 0 else 1.6)], INK, 0.5)
        if minute % 10 == 0:
            pen.line(ax, [foot, foot + 2j * half.imag], GREY, 0.5)
    pen.line(ax, centre + np.array([half, -half.conjugate(), -half, half.conjugate(), half]), INK, 1)
    pen.circle(ax, centre, 75, FAINT, 0.6)
    for bearing in range(360):
        pen.line(
            ax,
            centre
            + pen.compass(bearing, np.array([75, 71 if bearing % 10 == 0 else 72.5 if bearing % 5 == 0 else 73.7])),
            GREY,
            0.4,
        )
        if bearing % 10 == 0:
            pen.label(ax, centre + pen.compass(bearing, 67.5), f"{bearing:03}", GREY, fontsize=6.5, boxed=True)
    pen.note(
        ax,
        20 + 24j,
        "Meridians are 10′ of longitude apart. Measure miles on the sides, and print at 100 %.",
        GREY,
        fontsize=8,
    )
    return canvas


def write(sheets: Iterable[Canvas], path: Path) -> None:
    with rc_context({"pdf.fonttype": 42}), PdfPages(path) as pdf:
        for sheet in sheets:
            pdf.savefig(sheet.figure)

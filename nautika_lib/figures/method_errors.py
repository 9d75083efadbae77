"""Chapters 18 to 20: how wrong the short tables are, and where."""

import numpy as np
from matplotlib.colors import BoundaryNorm

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, DASHES, FONT_SIZE, GREY, INK, RED, SERIES, Canvas, Picture, backdrop
from nautika_lib.notation.numbers import Array
from nautika_lib.notation.times import MONTHS
from nautika_lib.reduction.nt3_stars import WorstErrors, star_year
from nautika_lib.reduction.sweep import Sweep, sweep

_LEVELS_ARCMIN = (0, 0.2, 0.4, 0.6, 0.8, 1, 1.5, 2, 3)
_PATCHES = 18


def _worst_in_each_patch(sights: Sweep) -> Array:
    """A row for each 5° of altitude and a column for each 10° of azimuth; nan where there is no sight."""
    row = np.minimum(sights.altitude // 5, _PATCHES - 1).astype(int)
    column = np.minimum(sights.azimuth // 10, _PATCHES - 1).astype(int)
    worst = np.full((_PATCHES, _PATCHES), np.nan)
    np.fmax.at(worst, (row, column), sights.altitude_error_arcmin)
    return worst


def error_maps(*names: str) -> Picture:
    """The worst error in altitude in each patch of the sky."""
    canvas = Canvas(8.6, 3.7)
    width = 0.87 / len(names)
    for index, name in enumerate(names):
        y_label = "altitude" if index == 0 else ""
        left, right = index * width, (index + 1) * width
        ax = canvas.graph("azimuth from the pole", y_label, (0, 180), (0, 90), left, right, name)
        ax.set_xticks(range(0, 181, 60), [f"{each}°" for each in range(0, 181, 60)])
        ax.set_yticks(range(0, 91, 30), [f"{each}°" for each in range(0, 91, 30)])
        ax.grid(visible=False)
        worst = _worst_in_each_patch(sweep(name))
        norm = BoundaryNorm(_LEVELS_ARCMIN, 256, extend="max")
        image = ax.imshow(worst, "cividis_r", norm, aspect="auto", origin="lower", extent=(0, 180, 0, 90))
    bar = canvas.figure.colorbar(image, cax=canvas.figure.add_axes((0.88, 0.16, 0.02, 0.73)), format="%g′")
    bar.set_label("worst error in Vr", fontsize=FONT_SIZE)
    return canvas.picture(f"Maps of the worst error in altitude: {'; '.join(names)}")


def error_shares(*names: str) -> Picture:
    canvas = Canvas(8.6, 3.4)
    ax = canvas.graph("error in Vr, minutes of arc", "% of sights within it", (0, 2), (0, 101))
    limits = np.linspace(0, 2, 201)
    for name, colour, dashes in zip(names, SERIES, DASHES, strict=False):
        errors = np.sort(sweep(name).between(5, 60).altitude_error_arcmin)
        percent_within = 100 * np.searchsorted(errors, limits) / errors.size
        ax.plot(limits, percent_within, color=colour, linestyle=dashes, linewidth=2.2, label=name)
    ax.legend(loc="lower right", fontsize=FONT_SIZE, frameon=False, title="altitudes from 5° to 60°")
    return canvas.picture("The share of sights that each method gets within a given error")


@backdrop
def _sky_patch() -> Canvas:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.graph("dk, minutes west", "dd, minutes north", (-0.9, 0.9), (-0.7, 0.7), right=0.62)
    ax.set_aspect("equal")
    pen.circle(ax, 0, 0.6, GREY, 1, "--")
    pen.dot(ax, 0, INK, "+", 12)
    canvas.sketch((0, 1), (0, 1.2), left=0.63)
    return canvas


def star_through_the_year(star: str, year: int) -> Picture:
    canvas = _sky_patch()
    stars = star_year(year)
    row = NAVIGATIONAL_STARS.index(star)
    ax, margin = canvas.axes
    path = stars.dk_arcmin[:, row] + 1j * stars.dec_off_arcmin[:, row]
    pen.arrow(ax, path, BLUE, 2)
    for month in (0, 4, 8):
        # The path has three points to a month.
        start = path[3 * month]
        pen.dot(ax, start, BLUE)
        pen.label(ax, start, MONTHS[month][:3], BLUE, pen.direction(start), boxed=True)
    corner = complex(path.real.max(), path.imag.max())
    pen.line(ax, [corner, -corner.conjugate(), -corner, corner.conjugate(), corner], RED, 1, ":")
    pen.note(margin, 1.1j, f"{star}, {year}\n+ is the table's mean place.\nThe circle's radius is 0.6′.")
    pen.note(margin, 0.75j, f"Corner of the box, as\nSjekavica takes it: {abs(corner):.2f}′", RED)
    pen.note(margin, 0.5j, f"Farthest that the star\nreally goes: {np.abs(path).max():.2f}′", BLUE)
    return canvas.picture(f"The path of {star} about its mean place in {year}")


def printed_against_recomputed(printed: WorstErrors, recomputed: WorstErrors) -> Picture:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.graph("dV as printed, minutes", "dV from the ephemeris", (0.36, 0.62), (0.36, 0.62))
    pen.line(ax, [0.3 + 0.3j, 0.7 + 0.7j], GREY, 1, "--")
    pen.dot(ax, printed.dv + 1j * recomputed.dv, BLUE, alpha=0.7)
    for name, theirs, ours in zip(printed.stars, printed.dv, recomputed.dv, strict=True):
        if abs(theirs - ours) > 0.03:
            pen.dot(ax, complex(theirs, ours), RED, "D", 7)
            pen.label(ax, complex(theirs, ours), name, RED, 170)
    return canvas.picture("Sjekavica's worst errors for 53 stars against the same from the ephemeris")

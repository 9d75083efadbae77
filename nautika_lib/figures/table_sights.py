"""Chapters 19 and 20: from the tables' altitude and azimuth to a line on the chart."""

import numpy as np

from nautika_lib.celestial.circles import miles_between
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, RED, Canvas, Picture
from nautika_lib.figures.plotting_sheet import Sheet
from nautika_lib.notation.units import LATITUDE, LONGITUDE
from nautika_lib.reduction import pub229
from nautika_lib.reduction.assumed import AssumedPosition
from nautika_lib.spherical import altitude_azimuth

_SMALLEST_SPAN_NM = 15


def line_from(assumed: AssumedPosition, body: str, azimuth: float, intercept_arcmin: float) -> Picture:
    """A line of position plotted from its assumed position, with the dead reckoning for comparison."""
    centre = (float(assumed.lat), float(assumed.lon))
    reckoning = (assumed.worksheet["lat_dr"].value, assumed.worksheet["lon_dr"].value)
    reach_nm = max(abs(intercept_arcmin), miles_between(centre, reckoning))
    sheet = Sheet(*centre, max(round(1.6 * reach_nm), _SMALLEST_SPAN_NM), height=4.8)
    line = LineOfPosition(body, azimuth, intercept_arcmin)
    sheet.line(line, BLUE)
    sheet.reckoning(sheet.at(*reckoning), toward=-45)

    foot = pen.compass(azimuth) * intercept_arcmin / sheet.span_nm
    aside = pen.direction(foot) + 90
    pen.line(sheet.ax, [0, foot], RED, 3.5, solid_capstyle="butt")
    pen.label(sheet.ax, foot / 2, "ΔV", RED, aside, boxed=True)
    pen.dot(sheet.ax, 0, GREEN, size=9)
    pen.label(sheet.ax, 0, "Pi", GREEN, aside + 180, boxed=True, fontweight="bold")
    sheet.key(f"Pi  {LATITUDE.write(assumed.lat)}\n     {LONGITUDE.write(assumed.lon)}", GREEN)
    sheet.key_line(line, BLUE)
    sheet.key("The dashed arrow points\ntoward the body.", GREY)
    return sheet.picture(f"The line of position of {body}, plotted from the assumed position")


def turned_line() -> Picture:
    """An error in the azimuth turns the line of position. The error is drawn far larger than it ever is."""
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-1.9, 3.5), (-1.4, 0.8))
    assumed = -1.2j
    turn = pen.polar(-7)
    line = np.array([-1.6, 2.6])
    turned = assumed + (line - assumed) * turn
    turned_foot = assumed - assumed * turn
    pen.line(ax, [assumed, 0], BLUE, 1.2, "--")
    pen.line(ax, [assumed, turned_foot], RED, 1.2, "--")
    pen.line(ax, line, BLUE, 2.2)
    pen.line(ax, turned, RED, 2.2)
    pen.label(ax, line[1], "right line", BLUE, 0)
    pen.label(ax, turned[1], "turned line", RED, 0)
    pen.dot(ax, assumed, GREEN, size=9)
    pen.label(ax, assumed, "Pi", GREEN, 180, fontweight="bold")
    pen.label(ax, assumed / 2, "intercept", BLUE, 180)
    pen.label(ax, 0.1 - 0.65j, "error in the azimuth", RED, 0)
    pen.line(ax, assumed + pen.polar(np.linspace(83, 90, 10), 0.55), RED)
    pen.label(ax, 0.1j, "Here the two lines\nalmost agree.", INK, 90)
    pen.arrow(ax, [2.2, 2.2 - 0.26j], INK)
    pen.label(ax, 2.2 + 0.1j, "Far along the line\nthey are apart.", INK, 90)
    return canvas.picture("An error in the azimuth turns the line of position about the end of the intercept")


def between_two_rows(*sights: tuple[int, int, int]) -> Picture:
    """Pub. 229's straight line beside the true altitude. A sight is a north latitude, a row and an hour angle."""
    canvas = Canvas(8.6, 3.5)
    minutes = np.linspace(0, 60, 61)
    width = 1 / len(sights)
    for index, (lat, row, lha) in enumerate(sights):
        entry = pub229.printed(lat, row, lha, same_name=True)
        altitudes, _ = altitude_azimuth(np.asarray(lat), row + minutes / 60, np.asarray(lha))
        true_rise = 60 * (altitudes - entry.hc)
        limits = (min(true_rise.min(), 0) - 2, max(true_rise.max(), 0) + 2)
        title = f"Lat {lat}°, Dec {row}°, LHA {lha}°: Hc {entry.hc:.0f}°"
        left = index * width
        ax = canvas.graph("minutes of declination", "correction, minutes", (0, 60), limits, left, left + width, title)
        ax.plot(minutes, true_rise, color=BLUE, linewidth=2.4, label="true")
        ax.plot(minutes, entry.d_arcmin * minutes / 60, color=RED, linestyle="--", label="d × minutes / 60")
        ax.legend(loc="lower right", frameon=False)
    return canvas.picture("The true altitude between two rows of Pub. 229, and the straight line that replaces it")

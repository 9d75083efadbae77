"""The plotting sheet: a small Mercator chart around the dead-reckoning position."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.celestial.circles import Position, miles_between
from nautika_lib.celestial.crossing import Ellipse
from nautika_lib.celestial.fix import FAR_FROM_RECKONING_NM, Fix
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, FONT_SIZE, GREY, INK, PAPER, SERIES, Canvas, Picture, backdrop
from nautika_lib.notation.angles import format_angle, format_azimuth, wrap_180
from nautika_lib.notation.numbers import Array
from nautika_lib.notation.times import format_date, to_second
from nautika_lib.notation.units import CORRECTION, LATITUDE, LONGITUDE
from nautika_lib.spherical import cos

_SPANS_NM = (3, 5, 8, 12, 20, 30, 50, 80, 120, 200, 300, 600)
_STEPS_ARCMIN = (1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 1800)
_ROSE = 0.93
_KEY_X = 1.2
_MOST_IN_FULL = 5
"""With more lines than this, the azimuths are left out and the key is shorter."""
_MOST_NAMED = 8
_FILE_DPI = 200


class Sheet:
    """`span_nm` miles from the centre to each edge. A minute of longitude is drawn cos φ as long as a mile."""

    def __init__(self, lat: float, lon: float, span_nm: float, height: float = 5.2) -> None:
        self.lat, self.lon = lat, lon
        self.span_nm = span_nm
        self.canvas = _blank(lat, lon, span_nm, height)
        self.ax = self.canvas.axes[0]
        self._key_y = 1.0
        self._line_height = 0.56 / height
        self._strokes: list[Array] = []
        self._names: list[tuple[str, str, int]] = []

    def at(self, lat: float, lon: float) -> complex:
        """The point for a position. The edges of the sheet are at ±1 and ±i."""
        return _miles_from(self.lat, self.lon, (lat, lon)) / self.span_nm

    def key(self, text: str, colour: str = INK) -> None:
        """Another entry in the margin."""
        pen.note(self.ax, complex(_KEY_X, self._key_y), text, colour)
        self._key_y -= self._line_height * (text.count("\n") + 1.35)

    def key_line(self, line: LineOfPosition, colour: str) -> None:
        self.key(f"{line.body}\nω {format_azimuth(line.azimuth)}  ΔV {CORRECTION.write(line.intercept_arcmin)}", colour)

    def key_fix(self, lat: float, lon: float) -> None:
        self.key(f"Pp  {LATITUDE.write(lat)}\n      {LONGITUDE.write(lon)}")

    def reckoning(self, at: complex = 0j, text: str = "Pz", toward: float = 225) -> None:
        pen.dot(self.ax, at, INK, "s", 9, markerfacecolor=PAPER)
        pen.dot(self.ax, at, INK, size=2.5)
        self._strokes.append(np.array([at]))
        pen.label(self.ax, at, text, INK, toward, boxed=True)

    def position(self, at: complex, text: str = "Pp", toward: float = 45) -> None:
        pen.dot(self.ax, at, INK, "o", 12, markerfacecolor="none", markeredgewidth=1.6)
        pen.dot(self.ax, at, INK, size=3)
        self._strokes.append(np.array([at]))
        pen.label(self.ax, at + pen.polar(toward, 0.02), text, INK, toward, boxed=True, fontweight="bold")

    def line(
        self, line: LineOfPosition, colour: str, origin: complex = 0j, *, style: str = "-", azimuth: bool = True
    ) -> None:
        """The azimuth from `origin`, dashed with an arrow toward the body, and the line of position across it."""
        toward = pen.compass(line.azimuth)
        foot = self._foot(line, origin)
        if azimuth:
            start = foot if line.intercept_arcmin < 0 else origin
            ray = _clipped(start, toward, 0.8, forward_only=True)
            if ray is not None:
                pen.arrow(self.ax, ray, colour, 1.1, "--")
                self._strokes.append(np.linspace(ray[0], ray[1], 20))
            if max(abs(foot.real), abs(foot.imag)) < 0.95:
                pen.right_angle(self.ax, foot, pen.direction(toward), 0.05, colour)
        ends = _clipped(foot, toward * 1j, 1.0)
        if ends is None:
            return
        pen.line(self.ax, ends, colour, 2.2, style, solid_capstyle="butt")
        self._strokes.append(np.linspace(ends[0], ends[1], 40))
        self._names.append((line.body, colour, len(self._strokes) - 1))

    def thin_line(self, line: LineOfPosition, colour: str) -> None:
        """One of very many lines, with no name."""
        ends = _clipped(self._foot(line, 0j), pen.compass(line.azimuth) * 1j, 1.0)
        if ends is not None:
            pen.line(self.ax, ends, colour, 0.7, alpha=0.45, solid_capstyle="butt")

    def _foot(self, line: LineOfPosition, origin: complex) -> complex:
        return origin + pen.compass(line.azimuth) * line.intercept_arcmin / self.span_nm

    def ellipse(self, centre: complex, ellipse: Ellipse) -> None:
        turn = pen.polar(np.linspace(0, 360, 91))
        along_x = ellipse.major_nm * turn.real + 1j * ellipse.minor_nm * turn.imag
        outline = along_x * pen.compass(ellipse.direction)
        points = centre + outline / self.span_nm
        on_sheet = points.real.clip(-1, 1) + 1j * points.imag.clip(-1, 1)
        pen.fill(self.ax, on_sheet, GREY, alpha=0.18, zorder=1)

    def picture(self, description: str) -> Picture:
        self._write_names()
        return self.canvas.picture(description)

    def save(self, path: Path, file_format: str) -> None:
        """As "png", "pdf" or "svg"."""
        self._write_names()
        self.canvas.figure.savefig(path, format=file_format, dpi=_FILE_DPI, facecolor=PAPER)

    def _write_names(self) -> None:
        """Each line's name goes where it is farthest from everything else."""
        for name, colour, own in self._names:
            stroke = self._strokes[own]
            other_strokes = [each for index, each in enumerate(self._strokes) if index != own]
            others = np.concatenate([*other_strokes, np.array([0j])])
            inside = stroke[np.maximum(abs(stroke.real), abs(stroke.imag)) < 0.78]
            if not inside.size:
                continue
            clearances = np.abs(inside[:, None] - others).min(axis=1)
            spot = inside[np.argmax(clearances)]
            # Between −90° and 90°, so that no name is upside down.
            slope = (pen.direction(stroke[-1] - stroke[0]) + 90) % 180 - 90
            pen.label(self.ax, spot, name, colour, boxed=True, rotation=slope, rotation_mode="anchor")
            self._strokes.append(np.array([spot]))
        self._names.clear()


def _miles_from(lat: float, lon: float, position: Position) -> complex:
    """Miles east, and i times the miles north."""
    north = position[0] - lat
    east = wrap_180(position[1] - lon) * cos(lat)
    return 60 * complex(east, north)


def _clipped(point: complex, along: complex, edge: float, *, forward_only: bool = False) -> list[complex] | None:
    """The part of a line that lies within a square about the origin."""
    low = 0.0 if forward_only else -np.inf
    high = np.inf
    for start, step in ((point.real, along.real), (point.imag, along.imag)):
        to_edges = (np.array([-edge, edge]) - start) / (step or 1e-12)
        low = max(low, to_edges.min())
        high = min(high, to_edges.max())
    if low >= high:
        return None
    return [point + low * along, point + high * along]


@backdrop
def _blank(lat: float, lon: float, span_nm: float, height: float) -> Canvas:
    canvas = Canvas(8.6, height)
    left = -1 - 2.3 / height
    ax = canvas.sketch((left, left + 2.26 * 8.6 / height), (-1.2, 1.06))
    pen.line(ax, [-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j], INK, 1)
    _scale(ax, 60 * lat, span_nm, 1j, "NS")
    _scale(ax, 60 * lon, span_nm / max(cos(lat), 0.01), 1, "EW")
    pen.circle(ax, 0, _ROSE, FAINT, 0.8)
    for bearing in range(0, 360, 5):
        tick = 0.018 if bearing % 10 else 0.035
        pen.line(ax, pen.compass(bearing, np.array([_ROSE, _ROSE - tick])), FAINT, 0.8)
    for bearing in range(0, 360, 30):
        pen.label(ax, pen.compass(bearing, _ROSE - 0.09), f"{bearing:03}", "#a0a0a0", fontsize=FONT_SIZE - 3, zorder=1)
    return canvas


def graduations(centre_arcmin: float, half_arcmin: float, most: int) -> list[int]:
    """At most about `most` round values, in minutes, within a scale."""
    fitting = [step for step in _STEPS_ARCMIN if 2 * half_arcmin / step <= most]
    step = min(fitting, default=_STEPS_ARCMIN[-1])
    first = np.ceil((centre_arcmin - half_arcmin) / step)
    last = np.floor((centre_arcmin + half_arcmin) / step)
    return [step * count for count in range(int(first), int(last) + 1)]


def _scale(ax: Axes, centre_arcmin: float, half_arcmin: float, along: complex, names: str) -> None:
    """Grid lines, their labels, and a chart's chequered border, for latitude (`along` = i) or longitude (1)."""
    across = 1j / along
    most_labels = 6 if names == "NS" else 4
    for value in graduations(centre_arcmin, half_arcmin, most_labels):
        at = along * (value - centre_arcmin) / half_arcmin
        pen.line(ax, [at - across, at + across], FAINT, 0.8, zorder=0.8)
        text = format_angle(wrap_180(value / 60), names, 0)
        pen.label(ax, at - 1.02 * across, text, GREY, pen.direction(-across), fontsize=FONT_SIZE - 1)
    ticks = (np.array(graduations(centre_arcmin, half_arcmin, 30)) - centre_arcmin) / half_arcmin
    for side in (-1.012, 1.012):
        for start, end in zip(ticks[::2], [*ticks[1::2], 1], strict=False):
            pen.line(ax, along * np.array([start, end]) + side * across, INK, 2.6, solid_capstyle="butt")


def plot(
    lines: Sequence[LineOfPosition],
    lat: float,
    lon: float,
    fix: tuple[float, float] | None = None,
    ellipse: Ellipse | None = None,
) -> Picture:
    """Lines of position worked from `lat`, `lon`, and the fix if it is given."""
    sheet = _plotted(lines, (lat, lon), fix, ellipse)
    return sheet.picture(_description(lines))


def plot_fix(fix: Fix) -> Picture:
    """A fix with its error ellipse. Under way, each line is carried forward to the time of the fix."""
    return _sheet_of(fix).picture(_description([sight.line for sight in fix.sights]))


def save_fix(fix: Fix, path: Path, file_format: str) -> None:
    """The same sheet in a file, with the time and the ship's run in its margin."""
    sheet = _sheet_of(fix)
    time = to_second(fix.time)
    sheet.key(f"{format_date(time)}\nUT {time:%H:%M:%S}", GREY)
    if fix.run_nm >= 0.05:
        sheet.key(f"Earlier lines are carried\nforward. Run: {fix.run_nm:.1f} M", GREY)
    sheet.save(path, file_format)


def _description(lines: Sequence[LineOfPosition]) -> str:
    bodies = ", ".join(line.body for line in lines)
    return f"Plotting sheet with the lines of {bodies}"


def _sheet_of(fix: Fix) -> Sheet:
    position = (fix.lat, fix.lon)
    off_nm = miles_between(fix.dead_reckoning, position)
    if off_nm <= FAR_FROM_RECKONING_NM:
        lines = [sight.line for sight in fix.sights]
        return _plotted(_told_apart(lines, fix), fix.dead_reckoning, position, fix.ellipse)
    # So far from the dead reckoning, straight lines worked from it would miss the fix.
    lines = [sight.line_from_fix or sight.line for sight in fix.sights]
    sheet = _plotted(_told_apart(lines, fix), position, position, fix.ellipse, show_reckoning=False)
    sheet.key(f"Pz is {off_nm:.0f} M away, so the\nlines are worked from Pp.", GREY)
    return sheet


def _told_apart(lines: Sequence[LineOfPosition], fix: Fix) -> list[LineOfPosition]:
    """A body that was observed more than once has the time after its name."""
    counts = Counter(line.body for line in lines)
    named = []
    for line, sight in zip(lines, fix.sights, strict=True):
        if counts[line.body] > 1:
            line = replace(line, body=f"{line.body} {sight.time:%H:%M}")
        named.append(line)
    return named


def _plotted(
    lines: Sequence[LineOfPosition],
    centre: Position,
    fix: Position | None,
    ellipse: Ellipse | None,
    *,
    show_reckoning: bool = True,
) -> Sheet:
    sheet = Sheet(*centre, _span_nm(lines, centre, fix, ellipse))
    _draw_lines(sheet, lines)
    at = sheet.at(*fix) if fix else 1 + 1j
    if show_reckoning:
        sheet.reckoning(toward=pen.direction(-at))
    if fix:
        if ellipse:
            sheet.ellipse(at, ellipse)
        sheet.position(at, toward=pen.direction(at))
        sheet.key_fix(*fix)
    return sheet


def _span_nm(lines: Sequence[LineOfPosition], centre: Position, fix: Position | None, ellipse: Ellipse | None) -> float:
    """The smallest sheet with room for every intercept, the fix and its ellipse."""
    reach = max((abs(line.intercept_arcmin) for line in lines), default=0.0)
    if fix:
        reach = max(reach, abs(_miles_from(*centre, fix)))
    major_nm = ellipse.major_nm if ellipse else 0.0
    needed = max(1.9 * reach, reach + 1.1 * major_nm)
    return min((span for span in _SPANS_NM if span >= needed), default=_SPANS_NM[-1])


def _draw_lines(sheet: Sheet, lines: Sequence[LineOfPosition]) -> None:
    if len(lines) > _MOST_NAMED:
        for line in lines:
            sheet.thin_line(line, BLUE)
        sheet.key(f"{len(lines)} lines of position", BLUE)
        return
    for line, colour in zip(lines, cycle(SERIES)):
        if len(lines) <= _MOST_IN_FULL:
            sheet.line(line, colour)
            sheet.key_line(line, colour)
        else:
            sheet.line(line, colour, azimuth=False)
            sheet.key(f"{line.body}  ΔV {CORRECTION.write(line.intercept_arcmin)}", colour)

"""The plotting sheet: a small Mercator chart around the dead-reckoning position."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.celestial.crossing import Ellipse
from nautika_lib.celestial.fix import Fix
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import FAINT, FONT_SIZE, GREY, INK, PAPER, SERIES, Canvas, Picture, backdrop
from nautika_lib.notation.angles import format_angle, format_azimuth, wrap_180
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import CORRECTION, LATITUDE, LONGITUDE
from nautika_lib.spherical import cos

_SPANS_NM = (3, 5, 8, 12, 20, 30, 50, 80, 120, 200, 300, 600)
_STEPS_ARCMIN = (1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 1800)
_ROSE = 0.93
_KEY_X = 1.2


class Sheet:
    """`span_nm` miles from the centre to each edge. A minute of longitude is drawn cos φ as long as a mile."""

    def __init__(self, lat: float, lon: float, span_nm: float, height: float = 5.2) -> None:
        self.lat, self.lon, self.span_nm = lat, lon, span_nm
        self.canvas = _blank(lat, lon, span_nm, height)
        self.ax = self.canvas.axes[0]
        self._key_y, self._line_height = 1.0, 0.56 / height
        self._strokes: list[Numbers] = []
        self._names: list[tuple[str, str, int]] = []

    def at(self, lat: float, lon: float) -> complex:
        return 60 * complex(wrap_180(lon - self.lon) * cos(self.lat), lat - self.lat) / self.span_nm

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
        foot = origin + toward * line.intercept_arcmin / self.span_nm
        if azimuth:
            start = foot if line.intercept_arcmin < 0 else origin
            if (ray := _clipped(start, toward, 0.8, forward_only=True)) is not None:
                pen.arrow(self.ax, ray, colour, 1.1, "--")
                self._strokes.append(np.linspace(ray[0], ray[1], 20))
            if max(abs(foot.real), abs(foot.imag)) < 0.95:
                pen.right_angle(self.ax, foot, pen.direction(toward), 0.05, colour)
        if (ends := _clipped(foot, toward * 1j, 1.0)) is None:
            return
        pen.line(self.ax, ends, colour, 2.2, style, solid_capstyle="butt")
        self._strokes.append(np.linspace(ends[0], ends[1], 40))
        self._names.append((line.body, colour, len(self._strokes) - 1))

    def picture(self, description: str) -> Picture:
        """Write each line's name where it is farthest from everything else, and finish."""
        for name, colour, own in self._names:
            stroke = self._strokes[own]
            others = np.concatenate([each for index, each in enumerate(self._strokes) if index != own] + [[0j]])
            inside = stroke[np.maximum(abs(stroke.real), abs(stroke.imag)) < 0.78]
            if inside.size:
                spot = inside[np.argmax(np.abs(inside[:, None] - others).min(axis=1))]
                slope = (pen.direction(stroke[-1] - stroke[0]) + 90) % 180 - 90
                pen.label(self.ax, spot, name, colour, boxed=True, rotation=slope, rotation_mode="anchor")
        return self.canvas.picture(description)

    def ellipse(self, centre: complex, ellipse: Ellipse) -> None:
        turn = pen.polar(np.linspace(0, 360, 91))
        outline = (ellipse.major_nm * turn.real + 1j * ellipse.minor_nm * turn.imag) * pen.compass(ellipse.direction)
        points = centre + outline / self.span_nm
        pen.fill(self.ax, points.real.clip(-1, 1) + 1j * points.imag.clip(-1, 1), GREY, alpha=0.18, zorder=1)


def _clipped(point: complex, along: complex, edge: float, *, forward_only: bool = False) -> list[complex] | None:
    """The part of a line that lies within a square about the origin."""
    low, high = (0.0 if forward_only else -np.inf), np.inf
    for start, step in ((point.real, along.real), (point.imag, along.imag)):
        enter, leave = sorted((np.array([-edge, edge]) - start) / (step or 1e-12))
        low, high = max(low, enter), min(high, leave)
    return [point + low * along, point + high * along] if low < high else None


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
        pen.line(ax, pen.compass(bearing, np.array([_ROSE, _ROSE - (0.018 if bearing % 10 else 0.035)])), FAINT, 0.8)
    for bearing in range(0, 360, 30):
        pen.label(ax, pen.compass(bearing, _ROSE - 0.09), f"{bearing:03}", "#a0a0a0", fontsize=FONT_SIZE - 3, zorder=1)
    return canvas


def graduations(centre_arcmin: float, half_arcmin: float, most: int) -> list[int]:
    """At most about `most` round values, in minutes, within a scale."""
    step = next((step for step in _STEPS_ARCMIN if 2 * half_arcmin / step <= most), _STEPS_ARCMIN[-1])
    first, last = np.ceil((centre_arcmin - half_arcmin) / step), np.floor((centre_arcmin + half_arcmin) / step)
    return [step * count for count in range(int(first), int(last) + 1)]


def _scale(ax: Axes, centre_arcmin: float, half_arcmin: float, along: complex, names: str) -> None:
    """Grid lines, their labels, and a chart's chequered border, for latitude (`along` = i) or longitude (1)."""
    across = 1j / along
    for value in graduations(centre_arcmin, half_arcmin, 6 if names == "NS" else 4):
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
    reach = max([abs(line.intercept_arcmin) for line in lines], default=0)
    if fix:
        reach = max(reach, abs(60 * complex(wrap_180(fix[1] - lon) * cos(lat), fix[0] - lat)))
    reach = max(1.9 * reach, reach + 1.1 * (ellipse.major_nm if ellipse else 0))
    sheet = Sheet(lat, lon, next((span for span in _SPANS_NM if span >= reach), _SPANS_NM[-1]))
    for number, line in enumerate(lines):
        colour = SERIES[number % len(SERIES)]
        sheet.line(line, colour)
        if len(lines) <= 5:
            sheet.key_line(line, colour)
    at = sheet.at(*fix) if fix else 1 + 1j
    sheet.reckoning(toward=pen.direction(-at))
    if fix:
        if ellipse:
            sheet.ellipse(at, ellipse)
        sheet.position(at, toward=pen.direction(at))
        sheet.key_fix(*fix)
    return sheet.picture(f"Plotting sheet with the lines of {', '.join(line.body for line in lines)}")


def plot_fix(fix: Fix) -> Picture:
    """A fix with its error ellipse. Under way, each line is carried forward to the time of the fix."""
    return plot([sight.line for sight in fix.sights], *fix.dead_reckoning, (fix.lat, fix.lon), fix.ellipse)

"""The blank plotting sheet of the chart table: its grid, its compass rose and its graduated borders."""

import math
from dataclasses import dataclass

from nautika_lib.celestial.circles import Position
from nautika_lib.errors import NautikaError
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import FAINT, GREY, INK
from nautika_lib.instruments.chart_shapes import Label, Path, Shape, ring
from nautika_lib.notation.angles import format_angle, wrap_180
from nautika_lib.spherical import cos

_SPANS_NM = (5, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 300)
_HIGHEST_LATITUDE = 84
_DIVISIONS = {1: 10, 2: 10, 5: 10, 10: 10, 20: 10, 30: 6, 60: 6, 120: 12, 300: 10, 600: 10, 1200: 10, 1800: 6}
"""The minutes between two labels of a border, and into how many parts that length is divided."""
_BORDER = 0.022
_ROSE = 0.94
"""These two are fractions of the span."""
WIDEST_SPAN_NM = _SPANS_NM[-1]


def span_for(reach_nm: float) -> float:
    """The smallest sheet with some room round everything within `reach_nm` of its centre."""
    roomy = [span for span in _SPANS_NM if span >= 1.3 * reach_nm]
    return min(roomy, default=WIDEST_SPAN_NM)


@dataclass(frozen=True)
class PlottingSheet:
    """`span_nm` miles from the centre to each edge. A minute of longitude is drawn cos φ as long as a mile."""

    lat: float
    lon: float
    span_nm: float

    def __post_init__(self) -> None:
        if abs(self.lat) > _HIGHEST_LATITUDE:
            raise NautikaError(f"A plotting sheet cannot be drawn for a latitude above {_HIGHEST_LATITUDE}°.")

    def point(self, lat: float, lon: float) -> complex:
        east = 60 * wrap_180(lon - self.lon) * cos(self.lat)
        north = 60 * (lat - self.lat)
        return complex(east, north)

    def position(self, point: complex) -> Position:
        lat = self.lat + point.imag / 60
        lon = self.lon + point.real / 60 / cos(self.lat)
        return float(lat), float(wrap_180(lon))

    def rose(self) -> list[Shape]:
        radius = _ROSE * self.span_nm
        shapes: list[Shape] = [ring(0j, radius, FAINT)]
        for bearing in range(0, 360, 5):
            inner = 0.98 if bearing % 10 else 0.96
            shapes.append(Path([pen.compass(bearing, radius), pen.compass(bearing, inner * radius)], FAINT))
        for bearing in range(0, 360, 30):
            shapes.append(Label(pen.compass(bearing, 0.9 * radius), f"{bearing:03}", "#8c8c8c", 10))
        return shapes

    def borders(self) -> list[Shape]:
        """With the parallels and meridians that they label."""
        shapes: list[Shape] = []
        shapes += self._scale(60 * self.lat, 1.0, 1j, "NS")
        shapes += self._scale(60 * self.lon, float(cos(self.lat)), 1, "EW")
        for size in (self.span_nm, (1 + _BORDER) * self.span_nm):
            corners = [size * corner for corner in (-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j)]
            shapes.append(Path(corners))
        return shapes

    def _scale(self, centre_arcmin: float, miles_a_minute: float, along: complex, names: str) -> list[Shape]:
        """The two borders for latitude (`along` = i) or for longitude (1)."""
        span = self.span_nm
        across = span * 1j / along
        half_arcmin = span / miles_a_minute
        fitting = [step for step in _DIVISIONS if step >= half_arcmin / 3]
        labelled_arcmin = min(fitting, default=max(_DIVISIONS))
        parts = _DIVISIONS[labelled_arcmin]
        part_arcmin = labelled_arcmin / parts
        first = math.floor((centre_arcmin - half_arcmin) / part_arcmin)
        last = math.floor((centre_arcmin + half_arcmin) / part_arcmin)

        shapes: list[Shape] = []
        for count in range(first, last + 1):
            start_nm = (count * part_arcmin - centre_arcmin) * miles_a_minute
            end_nm = start_nm + part_arcmin * miles_a_minute
            if count % 2 == 0:
                shapes += _black_parts(along * max(start_nm, -span), along * min(end_nm, span), across)
            if count % parts == 0 and start_nm >= -span:
                text = format_angle(wrap_180(count * part_arcmin / 60), names, 0)
                shapes += _grid_line(along * start_nm, across, text)
        return shapes


def _black_parts(start: complex, end: complex, across: complex) -> list[Shape]:
    to_middle = (1 + _BORDER / 2) * across
    return [Path([start + side, end + side], INK, 4.5) for side in (to_middle, -to_middle)]


def _grid_line(middle: complex, across: complex, text: str) -> list[Shape]:
    line = Path([middle - across, middle + across], FAINT)
    tick = Path([middle - across, middle - 1.05 * across])
    if across.real:
        return [line, tick, Label(middle - 1.06 * across, text, GREY, 11, "right")]
    return [line, tick, Label(middle - 1.09 * across, text, GREY, 11)]

"""The navigational triangle with its perpendicular from the zenith, as the figures of chapters 17 and 18 draw it."""

from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import INK, Canvas
from nautika_lib.figures.globe import Globe, Point, between
from nautika_lib.reduction import entries
from nautika_lib.spherical import lat_lon, unit_vector

POLE = (90.0, 0.0)


@dataclass(frozen=True)
class SplitTriangle:
    """Counted from the raised pole, which is drawn at the top, with the body to the right of the zenith."""

    lat: float
    s: float
    dec: float

    @property
    def p(self) -> float:
        return entries.perpendicular(self.lat, self.s)

    @property
    def r(self) -> float:
        return entries.foot_from_pole(self.lat, self.s)

    @property
    def omega_1(self) -> float:
        return entries.angle_at_top(self.lat, self.s)

    @property
    def omega_2(self) -> float:
        return entries.angle_at_top(self.p, self.r + self.dec)

    @property
    def omega(self) -> float:
        return self.omega_1 + self.omega_2

    @property
    def pi(self) -> float:
        """The angle at the body, between X and the zenith."""
        return 90 - abs(entries.foot_from_pole(self.p, self.r + self.dec))

    @property
    def zenith(self) -> Point:
        return self.lat, 0.0

    @property
    def body(self) -> Point:
        return self.dec, self.s

    @property
    def foot(self) -> Point:
        lat, lon = lat_lon(unit_vector(90 - self.r, self.s))
        return float(lat), float(lon)

    @property
    def corners(self) -> list[Point]:
        return [POLE, self.zenith, self.body, self.foot]


def whole_sphere(canvas: Canvas, triangle: SplitTriangle, left: float, right: float) -> Globe:
    """The sphere, turned so that the triangle faces the reader, between two fractions of the width."""
    middle = np.sum([unit_vector(*corner) for corner in triangle.corners], axis=0)
    view_lat, view_lon = lat_lon(middle)
    ax = canvas.sketch((-1.05, 1.05), (-1.05, 1.05), left, right)
    return Globe(ax, (float(view_lat), float(view_lon)))


def close_up(canvas: Canvas, triangle: SplitTriangle, left: float, right: float, margin: float) -> Globe:
    """Only the part of the sphere that holds the triangle, as large as it fits."""
    globe = whole_sphere(canvas, triangle, left, right)
    (outline,) = globe.ax.patches
    outline.remove()
    on_paper = np.array([globe.at(corner) for corner in triangle.corners])
    _frame(canvas, globe.ax, on_paper, right - left, margin)
    return globe


def _frame(canvas: Canvas, ax: Axes, points: np.ndarray, share: float, margin: float) -> None:
    width, height = canvas.figure.get_size_inches()
    shape = share * width / height
    needed_height = max(np.ptp(points.imag), np.ptp(points.real) / shape)
    half_height = needed_height * (1 + 2 * margin) / 2
    x = (points.real.min() + points.real.max()) / 2
    y = (points.imag.min() + points.imag.max()) / 2
    ax.set_xlim(x - half_height * shape, x + half_height * shape)
    ax.set_ylim(y - half_height, y + half_height)


def name_point(globe: Globe, point: Point, text: str, away_from: Point, colour: str = INK) -> None:
    """A dot, with its name on the side that faces away from another point."""
    just_inside = between(point, away_from, 0.05)
    globe.point(point, text, colour, pen.direction(globe.at(point) - globe.at(just_inside)))

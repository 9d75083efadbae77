"""A plan of the sky on which the student chooses the bodies to observe."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import traitlets

from nautika_lib.celestial.planner import Seen
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, Canvas, Picture
from nautika_lib.instruments.chart_shapes import Label, Path, Shape, for_script, ring
from nautika_lib.instruments.instrument import Instrument, script, style

_HORIZON = 90
_SPAN = 105
_PIXELS_A_DEGREE = 225 / _SPAN
_LETTER_WIDTH = 6.5 / _PIXELS_A_DEGREE
_LINE_HEIGHT = 13 / _PIXELS_A_DEGREE
_WORDS = {
    "sky": "The sky above the ship",
    "help": "Press a body to choose it. Press it again to remove it. With the keys, use Tab and Enter.",
}


def _overhead(altitude: float, azimuth: float) -> complex:
    """In degrees from the zenith. East is on the right, so that azimuths lie as they will on the plotting sheet."""
    return complex(pen.compass(azimuth, _HORIZON - altitude))


def _dome() -> list[Shape]:
    shapes: list[Shape] = [Path(ring(0j, _HORIZON).points, BLUE, 1.5, fill="#f4f8fc")]
    for altitude in (30, 60):
        shapes.append(ring(0j, _HORIZON - altitude, FAINT))
    for azimuth in range(0, 360, 30):
        name = {0: "N", 90: "E", 180: "S", 270: "W"}.get(azimuth, f"{azimuth:03}°")
        shapes.append(Path([_overhead(0, azimuth), _overhead(3, azimuth)], BLUE))
        shapes.append(Label(_overhead(-9, azimuth), name, BLUE, 11))
    shapes.append(Label(0j, "+", GREY, 14))
    return shapes


def _radius(magnitude: float) -> float:
    """In pixels."""
    return min(5 - 1.1 * magnitude, 8)


def _names(bodies: Sequence[Seen]) -> list[Shape]:
    """Each name goes on the side of its body that is clearest of the other bodies and names."""
    points = [_overhead(seen.altitude, seen.azimuth) for seen in bodies]
    taken = np.array(points)
    labels: list[Shape] = []
    for seen, point in zip(bodies, points, strict=True):
        half_width = _LETTER_WIDTH * len(seen.body) / 2
        letters = np.linspace(-half_width, half_width, 12)
        beside = half_width + 5
        above = 1.2j * _LINE_HEIGHT
        corners = [across + up for across in (half_width, -half_width) for up in (above, -above)]
        offsets = np.array([above, -above, beside, -beside, *corners])
        others = taken[taken != point]
        room = []
        for offset in offsets:
            distances = np.abs((point + offset + letters)[:, None] - others)
            room.append(distances.min(initial=1.5 * _LINE_HEIGHT))
        centre = point + offsets[np.argmax(room)]
        taken = np.append(taken, centre + letters)
        labels.append(Label(centre, seen.body, INK, 11))
    return labels


class SkyChooser(Instrument):
    _esm = script("sky_chooser.js")
    _css = style("sky_chooser.css")

    words = traitlets.Dict(_WORDS).tag(sync=True)
    scene = traitlets.Dict().tag(sync=True)
    chosen: Any = traitlets.List().tag(sync=True)
    """Indices into the bodies on offer."""

    def __init__(self, bodies: Sequence[Seen]) -> None:
        super().__init__()
        self.offer(bodies)

    def offer(self, bodies: Sequence[Seen]) -> None:
        self.bodies = bodies
        self._shapes = _dome() + _names(bodies)
        dots = []
        for seen in bodies:
            at = _overhead(seen.altitude, seen.azimuth)
            dots.append({"name": seen.body, "east": at.real, "north": at.imag, "radius": _radius(seen.magnitude)})
        with self.hold_sync():
            self.chosen = []
            self.scene = {"span": _SPAN, "shapes": for_script(self._shapes), "bodies": dots}

    def picture(self) -> Picture:
        canvas = Canvas(8.6, 4.7)
        ax = canvas.sketch((-_SPAN, _SPAN), (-_SPAN, _SPAN))
        for shape in self._shapes:
            shape.draw(ax)
        for index, seen in enumerate(self.bodies):
            at = _overhead(seen.altitude, seen.azimuth)
            pen.dot(ax, at, INK, size=1.5 * _radius(seen.magnitude))
            if index in self.chosen:
                pen.line(ax, [0j, at], GREEN)
        return canvas.picture("A plan of the sky, with the bodies that can be observed")

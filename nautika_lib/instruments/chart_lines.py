"""Lines of position on the chart table: their data, where they cross, and their true construction."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle

import numpy as np

from nautika_lib.celestial.circles import Position
from nautika_lib.celestial.crossing import PARALLEL_CUT, best_cut, least_squares
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import INK, SERIES
from nautika_lib.instruments.chart_shapes import Label, Mark, Path, Shape
from nautika_lib.instruments.chart_sheet import WIDEST_SPAN_NM, PlottingSheet, span_for
from nautika_lib.instruments.chart_table import Note
from nautika_lib.notation.angles import format_azimuth, format_position
from nautika_lib.notation.units import CORRECTION

_SAME_POINT_NM = 0.01


@dataclass(frozen=True)
class Intercept:
    """A line of position, with the position that it was worked from."""

    name: str
    start: Position
    azimuth: float
    intercept_arcmin: float


class Plot:
    """A sheet round the dead reckoning, large enough for the lines and their crossing unless `span_nm` is given."""

    def __init__(self, reckoning: Position, lines: Sequence[Intercept], span_nm: float | None = None) -> None:
        self.lines = lines
        widest = PlottingSheet(*reckoning, WIDEST_SPAN_NM)
        self._starts = [widest.point(*line.start) for line in lines]
        self._feet = []
        for line, start in zip(lines, self._starts, strict=True):
            self._feet.append(start + pen.compass(line.azimuth, line.intercept_arcmin))
        reach_nm = max(abs(point) for point in (*self._starts, *self._feet))
        if reach_nm > WIDEST_SPAN_NM:
            raise NautikaError(
                f"A line lies more than {WIDEST_SPAN_NM} M from the dead reckoning, and no plotting sheet is so large. "
                "Check its position and its intercept."
            )
        self.fix = self._crossing()
        if self.fix is not None:
            reach_nm = max(reach_nm, abs(self.fix))
        self.sheet = PlottingSheet(*reckoning, span_nm or span_for(reach_nm))

    def _crossing(self) -> complex | None:
        """The point nearest to all the lines. None if there is only one line, or if they are parallel."""
        if best_cut([line.azimuth for line in self.lines]) < PARALLEL_CUT:
            return None
        from_centre = []
        for line, foot in zip(self.lines, self._feet, strict=True):
            intercept = (foot / pen.compass(line.azimuth)).real
            from_centre.append(LineOfPosition(line.name, line.azimuth, intercept))
        best = least_squares(from_centre)
        return complex(best.east_nm, best.north_nm)

    def named_mark(self, at: complex, name: str, colour: str = INK, side: complex = 1 + 1j) -> list[Shape]:
        align = "left" if side.real > 0 else "right"
        return [Mark(at, colour), Label(at + 0.04 * self.sheet.span_nm * side, name, colour, align=align)]

    def background(self) -> list[Shape]:
        """The rose, the dead reckoning, and each assumed position with the number of its line."""
        shapes = self.sheet.rose()
        shapes.append(Mark(0j, square=True))
        shapes.append(Label(-0.04 * self.sheet.span_nm * (1 + 1j), "Pz", align="right"))
        for number, (start, colour) in enumerate(zip(self._starts, cycle(SERIES)), 1):
            if abs(start) > _SAME_POINT_NM:
                shapes += self.named_mark(start, str(number), colour)
        return shapes

    def notes(self) -> list[Note]:
        notes = [Note(f"Pz  {format_position(self.sheet.lat, self.sheet.lon)}")]
        for number, (line, start, colour) in enumerate(zip(self.lines, self._starts, cycle(SERIES)), 1):
            azimuth = format_azimuth(line.azimuth)
            intercept = CORRECTION.write(line.intercept_arcmin)
            text = f"{number}. {line.name}  ω {azimuth}  ΔV {intercept}"
            if abs(start) > _SAME_POINT_NM:
                text += f"\n    from {format_position(*line.start)}"
            notes.append(Note(text, colour))
        return notes

    def construction(self) -> list[Shape]:
        span = self.sheet.span_nm
        shapes: list[Shape] = []
        names: list[Shape] = []
        taken = [0j, self.fix or 0j, *self._starts]
        for line, start, foot, colour in zip(self.lines, self._starts, self._feet, cycle(SERIES)):
            along = pen.compass(line.azimuth + 90, span)
            shapes.append(Path([start, foot], colour, 1.5, dashed=True))
            shapes.append(Path([foot - 3 * along, foot + 3 * along], colour, 2.5))
            spot = self._clearest_spot(foot, along, taken)
            taken.append(spot)
            names.append(Label(spot, line.name, colour, 13, boxed=True))
        shapes += names
        if self.fix is not None:
            shapes += self.named_mark(self.fix, "Pp", side=1 - 1j)
        return shapes

    def _clearest_spot(self, foot: complex, along: complex, taken: Sequence[complex]) -> complex:
        """The point of a line, inside the rose, that is farthest from those that are taken."""
        nearest_to_centre = foot - along * (foot / along).real
        spots = nearest_to_centre + along * np.linspace(-0.7, 0.7, 15)
        inside = np.abs(spots) < 0.72 * self.sheet.span_nm
        if not inside.any():
            return nearest_to_centre
        clearances = np.abs(spots[:, None] - np.array(taken)).min(axis=1)
        return complex(spots[np.argmax(np.where(inside, clearances, 0))])

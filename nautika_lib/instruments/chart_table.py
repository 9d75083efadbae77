"""The chart table: a background of plain shapes, a pencil, a ruler and dividers, and the true construction."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import traitlets
from matplotlib.patches import Rectangle

from nautika_lib.errors import NautikaError
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import INK, Canvas, Picture
from nautika_lib.instruments.chart_shapes import Shape, for_script
from nautika_lib.instruments.instrument import Instrument, script, style

_TOOLS = {
    "line": ("Rule a line", "Press on a point and drag. Then type the exact bearing."),
    "step": ("Step off miles", "Press on a point and drag along your line. Then type the exact miles."),
    "perpendicular": ("Perpendicular", "Press on a point of a line. The new line crosses it there at 90°."),
    "circle": ("Range circle", "Press on the centre and drag. Then type the exact miles."),
    "moved": ("Move a line", "Press on a line and drag a copy of it. Then type the exact bearing and miles."),
    "fix": ("Mark the fix", "Press where the ship is. Follow the dotted lines to the borders, and read her position."),
}
_WORDS = {
    "tools": [{"kind": kind, "name": name, "help": advice} for kind, (name, advice) in _TOOLS.items()],
    "sheet": "The sheet of the chart table",
    "bearing": "Bearing, °",
    "miles": "Miles",
    "undo": "Undo",
    "clear": "Erase all",
    "check": "Show the answer",
    "keys": "Keys on the sheet: arrows move the pencil (faster with Shift), N jumps to a point, Enter presses and lifts.",
    "no_line": "There is no line here. Rule a line first, then press on it.",
    "bad_bearing": "Type a bearing from 0 to 360, like 123.5.",
    "bad_miles": "Type a number of miles from 0 to 999, like 4.5.",
}


@dataclass(frozen=True)
class Note:
    """A few lines of data beside the sheet."""

    text: str
    colour: str = INK


@dataclass(frozen=True)
class Answer:
    construction: Sequence[Shape]
    verdict: str


class ChartTable(Instrument):
    """`background` is cut off at `span_nm` from the centre. `margin` is not, so that it can hold the borders.

    `answer` gets the point that the student has marked as the fix, or None. It may refuse with a NautikaError.
    """

    _esm = script("chart_table.js")
    _css = style("chart_table.css")

    scene = traitlets.Dict().tag(sync=True)
    words = traitlets.Dict(_WORDS).tag(sync=True)
    strokes: Any = traitlets.List().tag(sync=True)
    """What the student has drawn. Each has a `kind`, `east` and `north`, and may have a `bearing` and `miles`."""
    revealed = traitlets.Bool(False).tag(sync=True)
    construction: Any = traitlets.List().tag(sync=True)
    verdict = traitlets.Unicode().tag(sync=True)

    def __init__(
        self,
        span_nm: float,
        background: Sequence[Shape],
        margin: Sequence[Shape],
        notes: Sequence[Note],
        answer: Callable[[complex | None], Answer],
    ) -> None:
        self._span_nm = span_nm
        self._background = background
        self._margin = margin
        self._notes = notes
        self._answer = answer
        scene = {
            "span": span_nm,
            "background": for_script(background),
            "margin": for_script(margin),
            "notes": [vars(note) for note in notes],
        }
        super().__init__(scene=scene)
        self.observe(self._judge, ["strokes", "revealed"])

    @property
    def marked(self) -> complex | None:
        """The student's fix, in miles from the centre."""
        for stroke in reversed(self.strokes):
            if stroke["kind"] == "fix":
                return complex(stroke["east"], stroke["north"])
        return None

    def _answer_for(self, marked: complex | None) -> Answer:
        try:
            return self._answer(marked)
        except NautikaError as error:
            return Answer([], str(error))

    def _judge(self, _change: object) -> None:
        answer = self._answer_for(self.marked) if self.revealed else Answer([], "")
        self.construction = for_script(answer.construction)
        self.verdict = answer.verdict

    def picture(self) -> Picture:
        """With the true construction, since nobody can draw on a stored picture."""
        span = self._span_nm
        canvas = Canvas(8.6, 5.0)
        ax = canvas.sketch((-1.4 * span, 2.42 * span), (-1.16 * span, 1.06 * span))
        for shape in self._margin:
            shape.draw(ax)
        in_margin = set(ax.get_children())
        for shape in (*self._background, *self._answer_for(None).construction):
            shape.draw(ax)
        edge = Rectangle((-span, -span), 2 * span, 2 * span, transform=ax.transData)
        for artist in set(ax.get_children()) - in_margin:
            artist.set_clip_path(edge)

        top = 1.0
        for note in self._notes:
            pen.note(ax, span * complex(1.12, top), note.text, note.colour, fontsize=9)
            top -= 0.09 * (note.text.count("\n") + 1.4)
        return canvas.picture("The chart table: a sheet to draw on, with its data beside it")

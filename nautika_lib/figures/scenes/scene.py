"""A scene of the globe: its settings, what is drawn on it, and what is read off it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.figures.canvas import FAINT, INK
from nautika_lib.figures.scenes import terms
from nautika_lib.figures.scenes.terms import TOP, Amount, Term, apply, arc, place, pole, rotate, toward, turn
from nautika_lib.notation.numbers import MINUS, within

_SHORTEST_ARC_NAMED = 5
_SMALLEST_ANGLE_NAMED = 9


@dataclass(frozen=True)
class Form:
    """How a value is written. `written` in `instruments/globe_panel.js` does the same."""

    decimals: int = 1
    suffix: str = "°"
    names: str = ""
    """The letters for plus and for minus, in place of a sign."""
    plus: str = ""
    figures: int = 1
    """Before the decimal point."""
    period: float = 0

    def write(self, value: float) -> str:
        scale = 10**self.decimals
        size = np.floor(abs(value) * scale + 0.5) / scale
        if size == self.period:
            size = 0
        whole, point, fraction = f"{size:.{self.decimals}f}".partition(".")
        text = whole.zfill(self.figures) + point + fraction + self.suffix
        if size == 0:
            return text
        if self.names:
            name = self.names[1] if value < 0 else self.names[0]
            return f"{text} {name}"
        return (MINUS if value < 0 else self.plus) + text


DEGREES = Form()
SIGNED = Form(plus="+")
NORTH_SOUTH = Form(names="NS")
EAST_WEST = Form(names="EW")
ROUND_THE_CIRCLE = Form(period=360)
DIRECTION = Form(figures=3, period=360)
MILES = Form(0, " M")


class Scene:
    """Whatever is added `when` some terms are given shows only while all of them are above zero."""

    def __init__(self, description: str, view: tuple[float, float], roll: float = 0) -> None:
        self.description = description
        self.view = view
        self.roll = roll
        self.settings: dict[str, float] = {}
        self.layers: list[str] = []
        self.steps: list[dict[str, Any]] = []
        self.sliders: list[dict[str, Any]] = []
        self.marks: list[dict[str, Any]] = []
        self.handles: list[dict[str, Any]] = []
        self.readings: list[dict[str, Any]] = []
        self.notes: list[dict[str, Any]] = []
        self.motion: dict[str, str] | None = None
        self._indexes: dict[Term, int] = {}
        self._layer: str | None = None

    def for_the_browser(self) -> dict[str, Any]:
        parts = ("description", "roll", "layers", "steps", "sliders", "marks", "handles", "readings", "notes", "motion")
        return {part: getattr(self, part) for part in parts}

    def first_layers(self, parts: int | None) -> list[str]:
        """So many of the layers, or all of them."""
        if parts is None:
            return list(self.layers)
        if not isinstance(parts, int) or not 0 <= parts <= len(self.layers):
            raise NautikaError(f"The number of parts must be a whole number from 0 to {len(self.layers)}.")
        return self.layers[:parts]

    def _step(self, amount: Amount) -> int:
        term = terms.as_term(amount)
        if term not in self._indexes:
            inputs = [self._step(each) for each in term.inputs]
            self._indexes[term] = len(self.steps)
            self.steps.append({"operation": term.operation, "inputs": inputs, "constant": term.constant})
        return self._indexes[term]

    def _shown(self, when: Sequence[Term]) -> dict[str, Any]:
        return {"layer": self._layer, "when": [self._step(each) for each in when]}

    @contextmanager
    def layer(self, name: str) -> Iterator[None]:
        """What is added inside is switched on and off by one button."""
        self.layers.append(name)
        self._layer = name
        yield
        self._layer = None

    def setting(self, name: str, label: str, value: float, limits: tuple[float, float], form: Form = DEGREES) -> Term:
        low, high = limits
        self.settings[name] = float(within(value, low, high, label, "°"))
        self.sliders.append({"name": name, "label": label, "low": low, "high": high, "form": asdict(form)})
        return Term("setting", constant=name)

    def handle(self, at: Term, colour: str, sets: Mapping[str, Term]) -> None:
        """A point to drag. `sets` gives the settings that it changes, in terms of `POINTER`."""
        steps = {name: self._step(term) for name, term in sets.items()}
        self.handles.append({"at": self._step(at), "colour": colour, "sets": steps, **self._shown(())})

    def reading(
        self, label: str, value: Term, form: Form = DEGREES, colour: str = INK, when: Sequence[Term] = ()
    ) -> None:
        entry = {"label": label, "value": self._step(value), "form": asdict(form), "colour": colour}
        self.readings.append(entry | self._shown(when))

    def note(self, text: str, *when: Term) -> None:
        self.notes.append({"text": text, **self._shown(when)})

    def _mark(self, kind: str, colour: str, when: Sequence[Term], **more: Any) -> None:
        self.marks.append({"kind": kind, "colour": colour, **more, **self._shown(when)})

    def curve(self, points: Term, colour: str, width: float, when: Sequence[Term] = (), behind: bool = True) -> None:
        self._mark("curve", colour, when, points=self._step(points), width=width, behind=behind)

    def sweep(
        self, start: Term, axis: Term, angle: Amount, colour: str, width: float = 1.4, when: Sequence[Term] = ()
    ) -> None:
        self.curve(apply("sweep", start, axis, angle), colour, width, when)

    def great_circle(self, circle_pole: Term, colour: str, width: float = 1.4) -> None:
        self.sweep(toward(circle_pole, circle_pole, 90), circle_pole, 360, colour, width)

    def graticule(self) -> None:
        for lat in range(-60, 90, 30):
            self.curve(apply("sweep", place(lat, 0), TOP, 360), FAINT, 0.7, behind=False)
        for lon in range(0, 180, 30):
            self.curve(apply("sweep", TOP, place(0, lon), 360), FAINT, 0.7, behind=False)

    def chord(self, start: Term, end: Term, colour: str) -> None:
        """A straight line through the inside of the sphere."""
        self._mark("chord", colour, (), points=self._step(apply("chord", start, end)))

    def disc(self, start: Term, axis: Term, colour: str) -> None:
        self._mark("fill", colour, (), edges=[self._step(apply("sweep", start, axis, 360))])

    def shade(self, corners: Sequence[Term], colour: str) -> None:
        edges = []
        for start, end in zip(corners, [*corners[1:], corners[0]], strict=True):
            edges.append(self._step(apply("sweep", start, pole(start, end), arc(start, end))))
        self._mark("fill", colour, (), edges=edges)

    def label(self, at: Term, text: str, colour: str, away_from: Term | None = None, when: Sequence[Term] = ()) -> None:
        """Beside a point, on the side that faces away from another. Without another it stands on the point."""
        away = self._step(away_from or at)
        self._mark("label", colour, when, at=self._step(at), away=away, text=text)

    def point(
        self, at: Term, text: str, colour: str = INK, away_from: Term | None = None, when: Sequence[Term] = ()
    ) -> None:
        self._mark("dot", colour, when, at=self._step(at))
        self.label(at, text, colour, away_from or apply("centre"), when)

    def measure(
        self,
        start: Term,
        axis: Term,
        angle: Term,
        text: str,
        colour: str,
        away_from: Term | None = None,
        when: Sequence[Term] = (),
    ) -> None:
        """A thick arc of a great circle, with its name beside its middle."""
        self.sweep(start, axis, angle, colour, 3.2, when)
        middle = rotate(start, axis, 0.5 * angle)
        side = terms.sign(terms.height(away_from or axis, axis))
        beside = toward(middle, axis, 2 * side)
        self.label(middle, text, colour, beside, (*when, abs(angle) - _SHORTEST_ARC_NAMED))

    def side(self, start: Term, end: Term, text: str, colour: str, away_from: Term | None = None) -> None:
        self.measure(start, pole(start, end), arc(start, end), text, colour, away_from)

    def angle(self, corner: Term, first: Term, size: Term, text: str, colour: str = INK, radius: Amount = 8) -> None:
        """The angle that turns by `size` from the arc toward `first`."""
        start = toward(corner, first, radius)
        self.sweep(start, corner, size, colour)
        inside = rotate(toward(corner, first, radius + 5), corner, 0.5 * size)
        self.label(inside, text, colour, when=(abs(size) - _SMALLEST_ANGLE_NAMED,))

    def angle_between(
        self, corner: Term, first: Term, second: Term, text: str, colour: str = INK, radius: float = 8
    ) -> None:
        self.angle(corner, first, turn(corner, first, second), text, colour, radius)

    def right_angle(self, corner: Term, first: Term, second: Term) -> None:
        size = 3.5
        on_first = toward(corner, first, size)
        on_second = toward(corner, second, size)
        between = terms.middle(on_first, on_second)
        far_corner = toward(corner, between, size * 2**0.5)
        room = (arc(corner, first) - size, arc(corner, second) - size)
        for start in (on_first, on_second):
            self.sweep(start, pole(start, far_corner), size, INK, 1, room)

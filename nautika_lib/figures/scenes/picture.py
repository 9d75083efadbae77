"""A scene as a still picture."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib import patheffects
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import INK, PAPER, Canvas, Picture
from nautika_lib.figures.globe import Globe
from nautika_lib.figures.scenes.operations import work_out
from nautika_lib.figures.scenes.scene import Form, Scene

_HALO = [patheffects.withStroke(linewidth=3, foreground=PAPER)]
_PANEL_LEFT = 1.42
_PANEL_RIGHT = 3.2
_LINE_HEIGHT = 0.15
_NOTE_LETTERS = 42


class State:
    """A scene worked out for some settings, with some of its layers switched on."""

    def __init__(self, scene: Scene, settings: Mapping[str, float], layers: Sequence[str]) -> None:
        self.scene = scene
        self.settings = settings
        self.layers = layers
        self.values = work_out(scene.steps, settings)

    def showing(self, entries: Sequence[Mapping[str, Any]]) -> list[Mapping[str, Any]]:
        return [entry for entry in entries if self._shows(entry)]

    def _shows(self, entry: Mapping[str, Any]) -> bool:
        switched_on = entry["layer"] is None or entry["layer"] in self.layers
        return switched_on and all(self.values[index] > 0 for index in entry["when"])

    def readings(self) -> dict[str, float]:
        return {entry["label"]: float(self.values[entry["value"]]) for entry in self.showing(self.scene.readings)}

    def notes(self) -> list[str]:
        return [note["text"] for note in self.showing(self.scene.notes)]


def _curve(globe: Globe, mark: Mapping[str, Any], values: Sequence[Any]) -> None:
    points, facing = globe.project_vector(values[mark["points"]])
    pen.line(globe.ax, np.where(facing, points, np.nan), mark["colour"], mark["width"])
    if mark["behind"]:
        hidden = np.where(facing, np.nan, points)
        pen.line(globe.ax, hidden, mark["colour"], 0.6 * mark["width"], (0, (3, 3)), alpha=0.6)


def _chord(globe: Globe, mark: Mapping[str, Any], values: Sequence[Any]) -> None:
    points, _ = globe.project_vector(values[mark["points"]])
    pen.line(globe.ax, points, mark["colour"], 0.8)


def _fill(globe: Globe, mark: Mapping[str, Any], values: Sequence[Any]) -> None:
    outline, _ = globe.project_vector(np.concatenate([values[edge] for edge in mark["edges"]]))
    pen.fill(globe.ax, outline, mark["colour"], alpha=0.16, zorder=1)


def _dot(globe: Globe, mark: Mapping[str, Any], values: Sequence[Any]) -> None:
    at, facing = globe.project_vector(values[mark["at"]])
    pen.dot(globe.ax, at, mark["colour"], markerfacecolor=mark["colour"] if facing else PAPER)


def _label(globe: Globe, mark: Mapping[str, Any], values: Sequence[Any]) -> None:
    at, _ = globe.project_vector(values[mark["at"]])
    away, _ = globe.project_vector(values[mark["away"]])
    toward = None if mark["at"] == mark["away"] else pen.direction(at - away)
    pen.label(globe.ax, at, mark["text"], mark["colour"], toward, path_effects=_HALO)


_DRAW = {"curve": _curve, "chord": _chord, "fill": _fill, "dot": _dot, "label": _label}


def _panel(ax: Axes, state: State) -> None:
    rows = []
    for slider in state.scene.sliders:
        rows.append((slider["label"], Form(**slider["form"]).write(state.settings[slider["name"]]), INK))
    for reading in state.showing(state.scene.readings):
        text = Form(**reading["form"]).write(state.values[reading["value"]])
        rows.append((reading["label"], text, reading["colour"]))
    level = 1.1
    for label, text, colour in rows:
        pen.label(ax, complex(_PANEL_LEFT, level), label, colour, ha="left", fontsize=10)
        pen.label(ax, complex(_PANEL_RIGHT, level), text, colour, ha="right", fontsize=10)
        level -= _LINE_HEIGHT
    notes = [textwrap.fill(note, _NOTE_LETTERS) for note in state.notes()]
    pen.note(ax, complex(_PANEL_LEFT, level), "\n".join(notes), fontsize=10, fontstyle="italic")


def draw(state: State, view: tuple[float, float]) -> Picture:
    canvas = Canvas(8.6, 4.5)
    ax = canvas.sketch((-1.4, 3.3), (-1.22, 1.22))
    globe = Globe(ax, view, roll=state.scene.roll)
    for mark in state.showing(state.scene.marks):
        _DRAW[mark["kind"]](globe, mark, state.values)
    _panel(ax, state)
    return canvas.picture(state.scene.description)


def still(scene: Scene, parts: int | None = None) -> Picture:
    """The scene as it starts, with so many of its layers."""
    return draw(State(scene, scene.settings, scene.first_layers(parts)), scene.view)

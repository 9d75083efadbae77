"""A lab: labelled controls above a picture that is redrawn as they move."""

import html
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import ipywidgets as widgets

from nautika_lib.errors import NautikaError
from nautika_lib.figures.canvas import Picture

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_CONTROL: dict[str, Any] = {
    "style": {"description_width": "initial"},
    "layout": {"width": "405px", "margin": "2px 12px 2px 0"},
}


@dataclass(frozen=True)
class Slider:
    label: str
    unit: str
    low: float
    high: float
    start: float
    step: float = 1

    def widget(self) -> Any:
        description = f"{self.label}, {self.unit}" if self.unit else self.label
        limits = {"min": self.low, "max": self.high, "step": self.step, "value": self.start}
        decimals = len(f"{self.step:g}".partition(".")[2])
        kind = widgets.FloatSlider if decimals else widgets.IntSlider
        return kind(description=description, readout_format=f".{decimals}f", **limits, **_CONTROL)


@dataclass(frozen=True)
class Choice:
    """One of several options; the first is chosen at the start. A mapping gives each label its value."""

    label: str
    options: Sequence[str] | Mapping[str, Any]

    def widget(self) -> Any:
        options = list(self.options.items()) if isinstance(self.options, Mapping) else self.options
        return widgets.Dropdown(description=self.label, options=options, **_CONTROL)


class Lab:
    """`draw` is called with one keyword for each control. It returns a Picture, or anything that shows as HTML."""

    def __init__(self, draw: Callable[..., Any], **controls: Slider | Choice) -> None:
        self._draw = draw
        self.controls = {name: control.widget() for name, control in controls.items()}
        # Setting these widgets' values swaps the content in place, where an Output would blank it first.
        self.image = widgets.Image(format="png", layout={"max_width": "100%", "object_fit": "contain"})
        self.text, self.message = widgets.HTML(), widgets.HTML()
        self.text.add_class("jp-RenderedHTMLCommon")
        self.fault: Exception | None = None
        """What went wrong in the last redrawing, unless it was only an impossible setting."""
        panel = widgets.HBox(list(self.controls.values()), layout={"flex_flow": "row wrap"})
        self.widget = widgets.VBox([panel, self.message, self.image, self.text])
        self._first = self._draw(**self._settings())
        self._show(self._first)
        for control in self.controls.values():
            control.observe(self._redraw, "value")

    def _settings(self) -> dict[str, Any]:
        return {name: control.value for name, control in self.controls.items()}

    def _redraw(self, _change: object) -> None:
        self.fault = None
        try:
            self._show(self._draw(**self._settings()))
        except NautikaError as error:
            self._refuse(str(error))
        except Exception as error:
            self.fault = error
            self._refuse(f"The lab could not draw this setting ({type(error).__name__}: {error}). Try another.")

    def _show(self, view: Any) -> None:
        is_picture = isinstance(view, Picture)
        if is_picture:
            self.image.value, self.image.layout.width = view.png(quickly=True), f"{view.width}px"
        self.text.value = "" if is_picture else view._repr_html_()
        self.image.layout.display = None if is_picture else "none"
        self.message.value, self.image.layout.visibility = "", "visible"

    def _refuse(self, reason: str) -> None:
        self.message.value = (
            f"<p role='alert' style='border-left:4px solid #d55e00;padding:8px'>{html.escape(reason)}</p>"
        )
        self.text.value, self.image.layout.visibility = "", "hidden"

    def __repr__(self) -> str:
        return f"Lab: {self._first!r}"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The live widget, with its first state as the fallback for GitHub, paper and an unrun notebook."""
        is_picture = isinstance(self._first, Picture)
        data, metadata = (
            self._first._repr_mimebundle_() if is_picture else ({"text/html": self._first._repr_html_()}, {})
        )
        return data | {"text/plain": repr(self), WIDGET_VIEW: self.widget._repr_mimebundle_()[WIDGET_VIEW]}, metadata

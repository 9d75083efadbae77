"""A lab: labelled controls above a picture that is redrawn as they move."""

import gc
import html
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import ipywidgets as widgets

from nautika_lib.errors import NautikaError
from nautika_lib.figures.canvas import WIDGET_VIEW, Picture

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


def row(children: Iterable[Any]) -> Any:
    return widgets.HBox(list(children), layout={"flex_flow": "row wrap"})


def html_widget() -> Any:
    """Styled as a cell's output is."""
    return widgets.HTML().add_class("jp-RenderedHTMLCommon")


def text_box(label: str, example: str) -> Any:
    layout = {"width": "270px", "margin": "2px 12px 2px 0"}
    return widgets.Text(
        description=label, placeholder=f"like {example}", style={"description_width": "90px"}, layout=layout
    )


@contextmanager
def _older_objects_set_aside() -> Iterator[None]:
    """A full collection of garbage walks every object of Matplotlib and Jupyter, which stalls a slider for 0.2 s.

    So during a move, only the move's own garbage is collected. Afterward everything can be collected again.
    """
    gc.freeze()
    try:
        yield
    finally:
        gc.collect()
        gc.unfreeze()


class Panel:
    """A picture or a page that is swapped in place, and a line for saying why it could not be."""

    widget: Any

    def __init__(self, first: Any) -> None:
        # Setting these widgets' values swaps the content in place, where an Output would blank it first.
        self.image = widgets.Image(format="png", layout={"max_width": "100%", "object_fit": "contain"})
        self.text = html_widget()
        self.message = widgets.HTML()
        self.fault: Exception | None = None
        """What went wrong in the last action, unless it was only an impossible setting."""
        self._first = first
        self._show(first)

    def _attempt(self, action: Callable[[], object]) -> None:
        self.fault = None
        try:
            with _older_objects_set_aside():
                action()
        except NautikaError as error:
            self._refuse(str(error))
        except Exception as error:
            self.fault = error
            self._refuse(f"The lab could not draw this setting ({type(error).__name__}: {error}). Try another.")

    def _button(self, label: str, action: Callable[[], object]) -> Any:
        button = widgets.Button(description=label, layout={"width": "auto"})
        button.on_click(lambda _: self._attempt(action))
        return button

    def _show(self, view: Any) -> None:
        if isinstance(view, Picture):
            self.image.value = view.png(quickly=True)
            self.image.layout.width = f"{view.width}px"
            self.text.value = ""
            self.image.layout.display = None
        else:
            self.text.value = view._repr_html_()
            self.image.layout.display = "none"
        self.message.value = ""
        self.image.layout.visibility = "visible"

    def _refuse(self, reason: str) -> None:
        self.message.value = (
            f"<p role='alert' style='border-left:4px solid #d55e00;padding:8px'>{html.escape(reason)}</p>"
        )

    def __repr__(self) -> str:
        return f"Lab: {self._first!r}"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The live widget, with its first state as the fallback for GitHub, paper and an unrun notebook."""
        if isinstance(self._first, Picture):
            data, metadata = self._first._repr_mimebundle_()
        else:
            data = {"text/html": self._first._repr_html_()}
            metadata = {}
        data["text/plain"] = repr(self)
        data[WIDGET_VIEW] = self.widget._repr_mimebundle_()[WIDGET_VIEW]
        return data, metadata


class Lab(Panel):
    """`draw` is called with one keyword for each control. It returns a Picture, or anything that shows as HTML."""

    def __init__(self, draw: Callable[..., Any], **controls: Slider | Choice) -> None:
        self._draw = draw
        self.controls = {name: control.widget() for name, control in controls.items()}
        super().__init__(self._view())
        self.widget = widgets.VBox([row(self.controls.values()), self.message, self.image, self.text])
        for control in self.controls.values():
            control.observe(self._on_change, "value")

    def _on_change(self, _change: object) -> None:
        self._attempt(lambda: self._show(self._view()))

    def _view(self) -> Any:
        settings = {name: control.value for name, control in self.controls.items()}
        return self._draw(**settings)

    def _refuse(self, reason: str) -> None:
        """What is on show belongs to another setting, so it goes."""
        super()._refuse(reason)
        self.text.value = ""
        self.image.layout.visibility = "hidden"

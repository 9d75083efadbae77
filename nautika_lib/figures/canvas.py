"""The shared style, and the surface that every figure is drawn on."""

import base64
import io
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, wraps
from typing import Any, ParamSpec

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from PIL import Image

from nautika_lib.figures import style

# Okabe and Ito's colours, which stay apart for colour-blind readers.
BLUE = "#0072b2"
RED = "#d55e00"
GREEN = "#00876c"
ORANGE = "#c98500"
PURPLE = "#b5578f"
SKY = "#56b4e9"

INK = "#1a1a1a"
GREY = "#6b6b6b"
FAINT = "#c9c9c9"
SEA = "#dcecf7"
LAND = "#e9dfc4"
PAPER = "#ffffff"
SERIES = (BLUE, RED, GREEN, PURPLE, ORANGE)
DASHES = ("-", "--", "-.", ":", (0, (6, 2, 1, 2, 1, 2)))
FONT_SIZE = 11

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
"""The live form of an output, which Jupyter prefers to the picture stored beside it."""

_SHOWN_DPI = 96
_STILL_DPI = 144
_LIVE_DPI = 110

Arguments = ParamSpec("Arguments")


@dataclass(frozen=True, repr=False)
class Picture:
    image: Image.Image
    description: str
    width: int
    """As it is shown, in CSS pixels."""

    def png(self, *, quickly: bool = False) -> bytes:
        """`quickly` is for a moving slider; otherwise the file is made small, to be stored in a notebook."""
        file = io.BytesIO()
        if quickly:
            self.image.save(file, "png", compress_level=1)
        else:
            self.image.quantize(256, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE).save(file, "png")
        return file.getvalue()

    def __repr__(self) -> str:
        return f"[{self.description}]"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data = {"image/png": base64.b64encode(self.png()).decode(), "text/plain": repr(self)}
        return data, {"image/png": {"width": self.width}}


class Canvas:
    """A figure of `width` × `height` inches. It uses neither pyplot nor the user's settings, and leaves both alone."""

    def __init__(self, width: float = 8.6, height: float = 4.0) -> None:
        self.figure = style.CourseFigure((width, height), _STILL_DPI, PAPER)
        self._agg = FigureCanvasAgg(self.figure)
        self._background: Any = None
        self._fixed: set[Artist] = set()

    @property
    def axes(self) -> list[Axes]:
        return self.figure.axes

    def sketch(self, x: tuple[float, float], y: tuple[float, float], left: float = 0.0, right: float = 1.0) -> Axes:
        """Room for a drawing true to scale, between two fractions of the width."""
        ax = self.figure.add_axes((left, 0, right - left, 1), xlim=x, ylim=y, aspect="equal")
        ax.set_axis_off()
        return ax

    def graph(
        self,
        x_label: str,
        y_label: str,
        x: tuple[float, float],
        y: tuple[float, float],
        left: float = 0.0,
        right: float = 1.0,
        title: str = "",
    ) -> Axes:
        """Labelled axes between two fractions of the width."""
        width, height = self.figure.get_size_inches()
        # The margins are in inches, for the labels have the same size in every figure.
        top_margin = 0.4 if title else 0.15
        start = left + 0.85 / width
        end = right - 0.22 / width
        bottom = 0.58 / height
        top = 1 - top_margin / height
        ax = self.figure.add_axes((start, bottom, end - start, top - bottom), xlim=x, ylim=y)
        ax.set_xlabel(x_label, fontsize=FONT_SIZE)
        ax.set_ylabel(y_label, fontsize=FONT_SIZE)
        ax.set_title(title, fontsize=FONT_SIZE, loc="left", fontweight="bold")
        ax.tick_params(labelsize=FONT_SIZE - 1)
        ax.grid(color="#e6e6e6")
        ax.set_axisbelow(True)
        ax.spines[["top", "right"]].set_visible(False)
        return ax

    def picture(self, description: str) -> Picture:
        if self._background is None:
            self._agg.draw()
        else:
            self._agg.restore_region(self._background)
            for artist in sorted(self._added(), key=Artist.get_zorder):
                self.figure.draw_artist(artist)
        image = Image.fromarray(np.asarray(self._agg.buffer_rgba())).convert("RGB")
        return Picture(image, description, round(self.figure.get_figwidth() * _SHOWN_DPI))

    def _artists(self) -> list[Artist]:
        return [artist for ax in self.axes for artist in ax.get_children()]

    def _added(self) -> list[Artist]:
        return [artist for artist in self._artists() if artist not in self._fixed]

    def _freeze(self) -> "Canvas":
        self.figure.set_dpi(_LIVE_DPI)
        self._agg.draw()
        self._background = self._agg.copy_from_bbox(self.figure.bbox)
        self._fixed = set(self._artists())
        return self

    def _wipe(self) -> "Canvas":
        self.figure.overrides = style.overrides()
        for artist in self._added():
            artist.remove()
        return self


def backdrop(build: Callable[Arguments, Canvas]) -> Callable[Arguments, Canvas]:
    """For a lab's figure: what `build` draws is rendered once, and each later picture only adds to it.

    Axes, ticks and limits therefore belong in `build`; changing them afterward has no effect.
    """

    def build_and_freeze(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Canvas:
        return build(*args, **kwargs)._freeze()

    frozen: Callable[..., Canvas] = lru_cache(maxsize=16)(build_and_freeze)

    @wraps(build)
    def wiped(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Canvas:
        return frozen(*args, **kwargs)._wipe()

    return wiped


@backdrop
def sketch_pad(x: tuple[float, float], y: tuple[float, float], height: float = 4.1) -> Canvas:
    """An empty backdrop, for a lab whose whole drawing moves."""
    canvas = Canvas(8.6, height)
    canvas.sketch(x, y)
    return canvas

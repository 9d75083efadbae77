"""Keeping a user's own Matplotlib settings out of the course's figures, and leaving those settings as they are.

Matplotlib reads `rcParams` whenever it makes or draws a part of a figure. So each call on one of our figures, or on
its axes, runs with the defaults put back.
"""

import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, TypeVar

from matplotlib import rc_context, rcParams, rcParamsDefault
from matplotlib.axes import Axes
from matplotlib.figure import Figure

Part = TypeVar("Part", Figure, Axes)

# The two that are left out belong to the session, and not to the look of a figure.
_DEFAULTS = {key: rcParamsDefault[key] for key in rcParamsDefault if key not in ("backend", "interactive")}


def overrides() -> dict[Any, Any]:
    """The default of each setting that the user has changed."""
    return {key: default for key, default in _DEFAULTS.items() if rcParams[key] != default}


@contextmanager
def default_settings(part: Figure | Axes) -> Iterator[None]:
    """While something is made for a figure, or for one of its axes."""
    figure = part if isinstance(part, Figure) else part.figure
    if not isinstance(figure, CourseFigure) or not figure.overrides:
        yield
        return
    # The calls within this one have nothing left to put back.
    changed = figure.overrides
    figure.overrides = {}
    try:
        with rc_context(changed):
            yield
    finally:
        figure.overrides = changed


def _with_default_settings(method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def call(self: Figure | Axes, /, *arguments: Any, **keywords: Any) -> Any:
        with default_settings(self):
            return method(self, *arguments, **keywords)

    return call


def _shielded(kind: type[Part]) -> type[Part]:
    """Give the default settings to every public method that may make or change something."""
    for name in dir(kind):
        method = inspect.getattr_static(kind, name)
        if inspect.isfunction(method) and not name.startswith(("_", "get_")):
            setattr(kind, name, _with_default_settings(method))
    return kind


@_shielded
class CourseAxes(Axes):
    pass


@_shielded
class CourseFigure(Figure):
    def __init__(self, size: tuple[float, float], dpi: float, colour: str) -> None:
        changed = overrides()
        self.overrides: dict[Any, Any] = {}
        with rc_context(changed):
            super().__init__(size, dpi=dpi, facecolor=colour)
        self.overrides = changed

    def add_axes(self, *arguments: Any, **keywords: Any) -> Axes:
        if not keywords.keys() & {"projection", "polar"}:
            keywords.setdefault("axes_class", CourseAxes)
        return super().add_axes(*arguments, **keywords)

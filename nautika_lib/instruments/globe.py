"""The globe: a scene that can be turned, moved, and built up one layer at a time."""

import traitlets

from nautika_lib.figures.canvas import Picture
from nautika_lib.figures.scenes.picture import State, draw
from nautika_lib.figures.scenes.scene import Scene
from nautika_lib.instruments.instrument import Instrument, script, style

_TEXTS = {
    "help": (
        "Drag a ringed point to move it. Drag anywhere else to turn the globe. Dashed lines are at the back. "
        "With the keyboard: Tab to the globe or a slider, then use the arrow keys."
    ),
    "reset": "Start again",
}


class GlobeInstrument(Instrument):
    _esm = script("globe.js")
    _css = style("globe.css")

    construction = traitlets.Dict().tag(sync=True)
    texts = traitlets.Dict(_TEXTS).tag(sync=True)
    settings = traitlets.Dict().tag(sync=True)
    layers: traitlets.List[str] = traitlets.List().tag(sync=True)
    """Those that are switched on."""
    view: traitlets.List[float] = traitlets.List().tag(sync=True)
    """The latitude and longitude of the point in the middle of the picture."""

    def __init__(self, scene: Scene, parts: int | None = None) -> None:
        start = {"settings": dict(scene.settings), "layers": scene.first_layers(parts), "view": list(scene.view)}
        super().__init__(construction={**scene.for_the_browser(), "start": start}, **start)
        self.scene = scene

    def state(self) -> State:
        return State(self.scene, self.settings, self.layers)

    def picture(self) -> Picture:
        lat, lon = self.view
        return draw(self.state(), (lat, lon))

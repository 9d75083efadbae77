"""Chapter 09."""

from functools import partial

from nautika_lib.figures import great_circle as draw
from nautika_lib.labs.lab import Lab, Slider

_AGULHAS = (-35.0, 20.0)
_TASMANIA = (-44.0, 147.0)


def two_tracks() -> Lab:
    return Lab(
        draw.two_tracks,
        lat1=Slider("Start", "° N", 0, 70, 35, 5),
        lat2=Slider("Destination", "° N", 0, 70, 45, 5),
        dlon=Slider("Longitude between", "°", 0, 160, 120, 10),
    )


def limiting_latitude() -> Lab:
    return Lab(partial(draw.with_a_limit, _AGULHAS, _TASMANIA), limit=Slider("Limit", "° (south −)", -64, -44, -50))

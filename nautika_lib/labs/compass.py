"""Chapter 16."""

from nautika_lib.figures import compass as draw
from nautika_lib.labs.lab import Lab, Slider


def _place(lat: int) -> dict[str, Slider]:
    return {"lat": Slider("Latitude", "° N", 0, 68, lat), "dec": Slider("Declination", "° (north +)", -23, 23, 19)}


def sunset() -> Lab:
    return Lab(draw.sunset, **_place(51))


def bearing_rate() -> Lab:
    return Lab(draw.bearing_rate, **_place(43))

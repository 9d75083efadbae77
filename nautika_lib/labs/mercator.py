"""Chapter 03."""

from nautika_lib.figures import mercator as draw
from nautika_lib.labs.lab import Choice, Lab, Slider


def stretching(*, east_west: float = 0) -> Lab:
    return Lab(
        draw.stretching,
        east_west=Slider("Stretch east–west", "%", 0, 100, east_west, 5),
        north_south=Slider("Stretch north–south", "%", 0, 100, 0, 5),
    )


def cost_of_rounding() -> Lab:
    step = Choice("Course rounded to", {"0.1°": 0.1, "0.5°": 0.5, "0.01°": 0.01})
    return Lab(draw.cost_of_rounding, distance_nm=Slider("Distance", "M", 100, 4000, 2000, 100), step=step)

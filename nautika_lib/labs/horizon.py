"""Chapter 05."""

from nautika_lib.figures import horizon as draw
from nautika_lib.labs.lab import Lab, Slider


def dipping_light() -> Lab:
    return Lab(
        draw.dipping_light,
        distance_nm=Slider("Distance", "M", 2, 35, 28, 0.5),
        eye_m=Slider("Height of eye", "m", 1, 60, 15),
        light_m=Slider("Height of the light", "m", 8, 112, 56, 2),
    )


def flat_sea_error() -> Lab:
    return Lab(
        draw.flat_sea_error,
        object_m=Slider("Height of the object", "m", 50, 600, 98, 2),
        eye_m=Slider("Height of eye", "m", 2, 30, 10),
    )

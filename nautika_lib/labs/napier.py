"""Chapter 08."""

from nautika_lib.figures import napier as draw
from nautika_lib.labs.lab import Choice, Lab, Slider


def sphere() -> Lab:
    return Lab(
        draw.turning_sphere,
        a=Slider("Leg a", "°", 5, 175, 40, 5),
        b=Slider("Leg b", "°", 5, 175, 60, 5),
        turn=Slider("Turn the sphere", "°", -180, 180, 30, 10),
        tilt=Slider("Tilt it", "°", -90, 90, 20, 10),
    )


def napier_circle() -> Lab:
    return Lab(draw.napier_circle, middle=Choice("Middle part", ["a", "b", "c", "A", "B"]))


def both_forms() -> Lab:
    return Lab(draw.both_forms, middle=Choice("Middle part", ["c", "a", "b", "A", "B"]))

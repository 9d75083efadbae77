"""Chapter 06."""

from nautika_lib.figures import motion as draw
from nautika_lib.labs.lab import Lab, Slider


def current_triangle() -> Lab:
    return Lab(
        draw.current_triangle,
        speed_kn=Slider("Ship's speed", "kn", 2, 12, 10, 0.5),
        current_set=Slider("Current sets toward", "°", 0, 355, 180, 5),
        current_kn=Slider("Current's speed", "kn", 0, 3.5, 2, 0.5),
    )


def two_ships() -> Lab:
    return Lab(
        draw.two_ships,
        course=Slider("Our course", "°", 0, 90, 0, 5),
        speed_kn=Slider("Our speed", "kn", 4, 17, 10, 0.1),
    )

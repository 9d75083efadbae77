"""Chapter 21."""

from nautika_lib.figures import wind as draw
from nautika_lib.labs.lab import Lab, Slider


def on_deck(course: float = 250) -> Lab:
    return Lab(
        draw.on_deck,
        course=Slider("Course", "°", 0, 355, course, 5),
        ship_kn=Slider("Ship's speed", "kn", 0, 25, 18),
        true_kn=Slider("True wind", "kn", 0, 40, 24),
    )


def waves() -> Lab:
    return Lab(draw.waves, knots=Slider("Wind", "kn", 5, 50, 45), fetch_nm=Slider("Fetch", "M", 5, 450, 10, 5))


def cyclone(closing_kn: float = 20) -> Lab:
    return Lab(
        draw.cyclone,
        depth_hpa=Slider("Depth of the low", "hPa", 20, 110, 70, 5),
        radius_nm=Slider("Strongest wind at", "M", 10, 60, 40, 5),
        closing_kn=Slider("Closing at", "kn", 4, 30, closing_kn),
    )

"""Chapter 07."""

from nautika_lib.figures import tides as draw
from nautika_lib.labs.lab import Lab, Slider


def fortnight() -> Lab:
    return Lab(
        draw.fortnight,
        sun_m=Slider("The Sun's wave", "m", 0, 0.2, 0.12, 0.02),
        daily_m=Slider("The once-a-day wave", "m", 0, 0.3, 0, 0.02),
    )


def shallow_water() -> Lab:
    return Lab(
        draw.shallow_water,
        distortion=Slider("Shallow-water wave", "%", 0, 25, 15),
        surge_m=Slider("Weather raises the sea by", "m", -0.6, 0.6, 0, 0.1),
    )

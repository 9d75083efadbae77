"""Chapter 23."""

from nautika_lib.figures import sea_water as draw
from nautika_lib.labs.lab import Choice, Lab, Slider


def profile() -> Lab:
    return Lab(
        draw.profile,
        waters=Choice("Waters", tuple(draw.WATERS)),
        per_cent=Slider("Bottom at", "% of the deepest", 2, 100, 90),
    )


def draught() -> Lab:
    return Lab(
        draw.draught, temperature_c=Slider("Temperature", "°C", 0, 30, 8), salinity=Slider("Salinity", "‰", 0, 40, 20)
    )

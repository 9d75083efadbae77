"""Chapter 22."""

from nautika_lib.figures import humidity as draw
from nautika_lib.labs.lab import Choice, Lab, Slider


def chart() -> Lab:
    return Lab(
        draw.chart,
        dry=Slider("Dry bulb", "°C", 0, 31, 20, 0.5),
        fall=Slider("Depression", "°C", 0, 12, 5, 0.5),
        ventilated=Choice("Psychrometer", {"with a fan (Assmann)": True, "without a fan (August)": False}),
    )


def voyage() -> Lab:
    return Lab(
        draw.voyage,
        loaded_c=Slider("Steel loaded at", "°C", -2, 24, 3),
        lag_days=Slider("It follows the air in", "days", 1, 30, 12),
    )

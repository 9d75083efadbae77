"""Chapter 12."""

from nautika_lib.celestial.altitude import true_altitude
from nautika_lib.figures import altitudes as draw
from nautika_lib.figures.canvas import Picture
from nautika_lib.labs.lab import Choice, Lab, Slider
from nautika_lib.worksheet import Worksheet

_TARGETS = {
    "Sun, lower limb": ("Sun", "lower"),
    "Sun, upper limb": ("Sun", "upper"),
    "a star": (None, None),
    "Venus": ("Venus", None),
    "Moon, lower limb": ("Moon", "lower"),
    "Moon, upper limb": ("Moon", "upper"),
}


def weather() -> Lab:
    return Lab(
        draw.refraction_in_weather,
        altitude=Slider("Apparent altitude", "°", 0, 20, 3, 0.5),
        temperature_c=Slider("Air temperature", "°C", -15, 40, -5),
        pressure_hpa=Slider("Air pressure", "hPa", 970, 1050, 1030),
    )


def all_corrections() -> Lab:
    def ladder(altitude: float, eye_m: float, target: tuple[str | None, str | None]) -> Picture:
        body, limb = target
        title = f"{body}, {limb} limb" if limb else body or "A star"
        sheet = Worksheet(title, rounded=True)
        worked = true_altitude(altitude, body, "2014-06-14 23:57:00", eye_m, limb=limb, sheet=sheet)
        return draw.corrections_ladder(worked.worksheet, moon=body == "Moon")

    return Lab(
        ladder,
        altitude=Slider("Measured altitude", "°", 3, 89, 10),
        eye_m=Slider("Height of eye", "m", 0, 50, 16),
        target=Choice("Body", _TARGETS),
    )

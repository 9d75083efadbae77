"""Chapter 11."""

from nautika_lib.figures import daylight as draw
from nautika_lib.labs.lab import Lab, Slider


def sun_curve() -> Lab:
    return Lab(
        draw.sun_curve, lat=Slider("Latitude", "° N", 0, 85, 43), dec=Slider("Declination", "° (north +)", -23, 23, 0)
    )


def moon_curve(day: int = 10) -> Lab:
    return Lab(
        draw.moon_curve, lat=Slider("Latitude", "° N", 0, 72, 43), day=Slider("Day of June 2023", "", 1, 30, day)
    )


def sunrise_diagram() -> Lab:
    return Lab(lambda lat: draw.sunrise_diagram(2022, lat), lat=Slider("Latitude", "° (north +)", -80, 80, 44, 2))

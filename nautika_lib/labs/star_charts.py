"""Chapter 14."""

from nautika_lib.figures import star_charts as draw
from nautika_lib.labs.lab import Lab, Slider


def band_chart() -> Lab:
    return Lab(
        draw.band_chart,
        lat=Slider("Latitude", "° (north +)", -70, 70, -30, 5),
        first=Slider("sγ from", "°", 0, 340, 160, 20),
    )


def doubt() -> Lab:
    return Lab(
        draw.doubt, azimuth=Slider("Bearing", "°", 65, 145, 88), altitude=Slider("Altitude", "°", 20, 52, 48.5, 0.5)
    )


def cocked_hat() -> Lab:
    return Lab(
        draw.cocked_hat,
        spread=Slider("Between the stars", "°", 40, 130, 60, 10),
        error_arcmin=Slider("Error of every altitude", "′", -2, 2, 1.5, 0.5),
    )

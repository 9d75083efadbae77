"""Chapters 19 and 20: the sums of the NAO tables and of NT-3, as arcs of a circle."""

from nautika_lib.figures import nao, nt3
from nautika_lib.labs.lab import Lab, Slider


def hour_circle() -> Lab:
    return Lab(
        nao.hour_circle,
        lat=Slider("Latitude", "° (north +)", -70, 70, 43),
        lha=Slider("LHA", "°", 0, 359, 70),
        dec=Slider("Declination", "° (north +)", -80, 80, -40),
    )


def meridian() -> Lab:
    return Lab(
        nt3.meridian,
        lat=Slider("Latitude φ", "° (north +)", -70, 70, -36),
        lha=Slider("Hour angle s", "°", 0, 359, 344),
        dec=Slider("Declination δ", "° (north +)", -28, 28, -17),
    )

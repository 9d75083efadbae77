"""Chapter 15."""

from nautika_lib.figures import latitude as draw
from nautika_lib.figures import off_meridian
from nautika_lib.labs.lab import Lab, Slider


def upper_passage() -> Lab:
    return Lab(
        draw.upper_passage,
        lat=Slider("Latitude", "° (north +)", -65, 65, 52),
        dec=Slider("Declination", "° (north +)", -23, 23, 20),
    )


def around_noon() -> Lab:
    return Lab(
        draw.around_noon,
        lat=Slider("Latitude", "° N", 0, 60, 42),
        southward_kn=Slider("Speed to the south", "kn", -24, 24, 0, 2),
    )


def polaris() -> Lab:
    return Lab(draw.polaris, lha_aries=Slider("sγ", "°", 0, 360, 100, 5), year=Slider("Year", "", 1900, 2050, 2024, 2))


def longitude_line() -> Lab:
    return Lab(
        off_meridian.longitude_line,
        azimuth=Slider("Azimuth of the Sun", "°", 20, 160, 130, 5),
        lat_error_nm=Slider("Error of φz", "′ (north +)", -10, 10, 10),
    )

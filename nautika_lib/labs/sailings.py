"""Chapter 02."""

from nautika_lib.figures import sailings as draw
from nautika_lib.labs.lab import Lab, Slider


def course_triangle() -> Lab:
    return Lab(draw.course_triangle, course=Slider("Course K", "°", 0, 359, 55))


def middle_latitude_error() -> Lab:
    lat = Slider("Latitude of the start", "° (north +)", -70, 70, 43)
    return Lab(draw.middle_latitude_error, lat=lat, course=Slider("Course K", "°", 0, 180, 45, 5))

"""Chapter 10."""

from nautika_lib.figures import hour_angles as draw
from nautika_lib.labs.lab import Choice, Lab, Slider


def _longitude(start: float) -> Slider:
    return Slider("Longitude", "° (east +)", -180, 180, start)


def hour_angle_diagram() -> Lab:
    body = Choice("Body", ["Sun", "Moon", "Jupiter", "Denebola", "Sirius"])
    return Lab(draw.hour_angle_diagram, hours=Slider("UT", "h", 0, 23.75, 21, 0.25), lon=_longitude(-60), body=body)


def two_calendars(zone_hours: float = 17.5) -> Lab:
    return Lab(draw.two_calendars, zone_hours=Slider("Zone time", "h", 0, 23.75, zone_hours, 0.25), lon=_longitude(-90))


def interpolation() -> Lab:
    body = Choice("Body", ["Moon", "Jupiter", "Venus", "Sun"])
    return Lab(draw.interpolation_error, body=body, day=Slider("Day of June 2014", "", 1, 30, 14))

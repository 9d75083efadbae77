"""The list of waypoints and courses by which a great circle is sailed."""

from itertools import pairwise

from nautika_lib.notation.units import AZIMUTH, LATITUDE, LONGITUDE
from nautika_lib.tables.page import Page, listing
from nautika_lib.terrestrial.great_circle import GreatCircle
from nautika_lib.terrestrial.sailings import rhumb_line


def sailing_plan(track: GreatCircle, every: float = 10) -> Page:
    """The start and each waypoint, with the rhumb line from it to the next point. Chapter 09."""
    columns: dict[str, list[str]] = {"latitude": [], "longitude": [], "course": [], "miles": []}
    for here, there in pairwise(track.waypoints(every)):
        lat, lon = here
        onward = rhumb_line(here, there, ellipsoid="sphere")
        columns["latitude"].append(LATITUDE.write(lat))
        columns["longitude"].append(LONGITUDE.write(lon))
        columns["course"].append(AZIMUTH.write(onward.course))
        columns["miles"].append(f"{onward.distance_nm:.0f}")
    return listing("Waypoints", columns)

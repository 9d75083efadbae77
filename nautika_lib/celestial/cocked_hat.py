"""The fix from three lines of position, as it is found on the plotting sheet."""

from collections.abc import Sequence

import numpy as np

from nautika_lib.celestial.crossing import PARALLEL_CUT, Crossing
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude, wrap_180
from nautika_lib.notation.units import LATITUDE, LONGITUDE, MINUTES_OF_LONGITUDE, NORTHING
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worksheet


def equally_far(lines: Sequence[LineOfPosition]) -> tuple[float, float]:
    """Miles north and east to the point where three lines meet, once the same error is taken from each altitude.

    If the bodies surround the ship, this is the centre of the circle inside the cocked hat (chapter 13).
    """
    if len(lines) != 3:
        raise NautikaError(f"A cocked hat needs three lines of position, and {len(lines)} were given.")
    azimuths = np.array([line.azimuth for line in lines])
    between = wrap_180(azimuths - np.roll(azimuths, 1))
    if np.any(np.abs(between) < PARALLEL_CUT):
        raise NautikaError("Two of the bodies have the same azimuth, so their lines make no cocked hat.")
    # Each line says that north × cos ω + east × sin ω + the common error = ΔV.
    factors = [(cos(line.azimuth), sin(line.azimuth), 1.0) for line in lines]
    intercepts = [line.intercept_arcmin for line in lines]
    north, east, _ = np.linalg.solve(factors, intercepts).tolist()
    return north, east


def middle_of_hat(
    lines: Sequence[LineOfPosition], lat: float | str, lon: float | str, *, sheet: Worksheet | None = None
) -> Crossing:
    """The fix from three lines that were all worked from `lat`, `lon`."""
    north, east = equally_far(lines)
    sheet = sheet or Worksheet("The middle of the cocked hat", rounded=True)
    lat_dr = sheet.line("lat_dr", "φz", as_latitude(lat), LATITUDE, "dead-reckoning latitude", "given")
    lon_dr = sheet.line("lon_dr", "λz", as_longitude(lon), LONGITUDE, "dead-reckoning longitude", "given")

    dlat = sheet.line("dlat", "Δφ", north, NORTHING, "difference of latitude, + north", "miles north, from the plot")
    lat_fix = sheet.line("lat_fix", "φp", lat_dr + dlat / 60, LATITUDE, "latitude of the fix", "φz + Δφ", result=True)

    source = "miles east, from the plot, divided by cos φz"
    dlon = east / cos(lat_dr)
    dlon = sheet.line("dlon", "Δλ", dlon, MINUTES_OF_LONGITUDE, "difference of longitude, + east", source)
    lon_fix = wrap_180(lon_dr + dlon / 60)
    lon_fix = sheet.line("lon_fix", "λp", lon_fix, LONGITUDE, "longitude of the fix", "λz + Δλ", result=True)
    return Crossing(lat_fix, lon_fix, worksheet=sheet)

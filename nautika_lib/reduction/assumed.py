"""The assumed position: a point near the ship from which the tables can be entered with whole degrees."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.notation.angles import as_hour_angle, as_latitude, as_longitude, wrap_180
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.units import HOUR_ANGLE, LATITUDE, LONGITUDE
from nautika_lib.worksheet import Worked, Worksheet


@dataclass(frozen=True, repr=False)
class AssumedPosition(Worked):
    lat: Numbers
    lon: Numbers
    lha: Numbers


def assumed_position(lat: Numbers, lon: Numbers, gha: Numbers, *, sheet: Worksheet | None = None) -> AssumedPosition:
    """The nearest position to the dead reckoning that has a whole latitude and a whole local hour angle."""
    sheet = sheet or Worksheet("Assumed position", rounded=True)
    lat = sheet.line("lat_dr", "φz", as_latitude(lat), LATITUDE, "dead-reckoning latitude", "given")
    lat = sheet.line("lat_i", "φi", round_to(lat, 1), LATITUDE, "assumed latitude", "the nearest degree", result=True)
    lon = sheet.line("lon_dr", "λz", as_longitude(lon), LONGITUDE, "dead-reckoning longitude", "given")
    gha = sheet.line("S", "S", as_hour_angle(gha), HOUR_ANGLE, "Greenwich hour angle", "given")
    lon = wrap_180(round_to((gha + lon) % 360, 1) - gha)
    lon = sheet.line("lon_i", "λi", lon, LONGITUDE, "assumed longitude", "the nearest that makes s whole", result=True)
    lha = sheet.line(
        "s_i", "s", round_to((gha + lon) % 360, 1) % 360, HOUR_ANGLE, "local hour angle", "S + λi", result=True
    )
    return AssumedPosition(lat, lon, lha, worksheet=sheet)


def whole_and_rest(angle: Numbers) -> tuple[Numbers, Numbers]:
    """The nearest whole degree, and the minutes by which the angle exceeds it."""
    whole = round_to(angle, 1)
    return whole, round_to(60 * (angle - whole), 0.1)


def is_whole(*angles: Numbers) -> bool:
    return all(np.all(whole_and_rest(angle)[1] == 0) for angle in angles)

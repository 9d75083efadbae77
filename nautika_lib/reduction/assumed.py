"""The assumed position: a point near the ship from which the tables can be entered with whole degrees."""

from dataclasses import dataclass

import numpy as np

from nautika_lib.notation.angles import as_hour_angle, as_latitude, as_longitude, wrap_180
from nautika_lib.notation.numbers import Numbers, NumbersOrText, OneOrMany, plain, round_to
from nautika_lib.notation.units import HOUR_ANGLE, LATITUDE, LONGITUDE
from nautika_lib.worksheet import Worked, Worksheet


@dataclass(frozen=True, repr=False)
class AssumedPosition(Worked):
    lat: Numbers
    lon: Numbers
    lha: Numbers


def assumed_position(
    lat: NumbersOrText, lon: NumbersOrText, gha: NumbersOrText, *, sheet: Worksheet | None = None
) -> AssumedPosition:
    """The nearest position to the dead reckoning that has a whole latitude and a whole local hour angle (chapter 17)."""
    sheet = sheet or Worksheet("Assumed position", rounded=True)
    lat_dr = sheet.line("lat_dr", "φz", as_latitude(lat), LATITUDE, "dead-reckoning latitude", "given")
    lat_i = round_to(lat_dr, 1)
    lat_i = sheet.line("lat_i", "φi", lat_i, LATITUDE, "assumed latitude", "the nearest degree", result=True)

    lon_dr = sheet.line("lon_dr", "λz", as_longitude(lon), LONGITUDE, "dead-reckoning longitude", "given")
    greenwich = sheet.line("S", "S", as_hour_angle(gha), HOUR_ANGLE, "Greenwich hour angle", "given")
    lon_i = assumed_longitude(lon_dr, greenwich)
    rule = "the nearest that makes s whole"
    lon_i = sheet.line("lon_i", "λi", lon_i, LONGITUDE, "assumed longitude", rule, result=True)

    # Minutes are left in the sum only after a slip in λi.
    degrees, minutes = whole_and_rest((greenwich + lon_i) % 360)
    lha = (degrees + minutes / 60) % 360
    lha = sheet.line("s_i", "s", lha, HOUR_ANGLE, "local hour angle", "S + λi", result=True)
    return AssumedPosition(lat_i, lon_i, lha, worksheet=sheet)


def assumed_longitude(lon: Numbers, gha: Numbers) -> Numbers:
    """The longitude nearest to `lon` that makes the local hour angle whole."""
    whole_lha = round_to((gha + lon) % 360, 1)
    return wrap_180(whole_lha - gha)


def whole_and_rest(angle: OneOrMany) -> tuple[OneOrMany, OneOrMany]:
    """The nearest whole degree, and the minutes by which the angle exceeds it."""
    whole = round_to(angle, 1)
    rest_arcmin = 60 * np.subtract(angle, whole)
    return whole, plain(round_to(rest_arcmin, 0.1))


def minutes_left_out(angle: OneOrMany) -> OneOrMany:
    """The real angle less the nearest whole degree, in minutes. After rounding up it is negative."""
    _, rest_arcmin = whole_and_rest(angle)
    return rest_arcmin


def is_whole(*angles: Numbers) -> bool:
    return all(np.all(minutes_left_out(angle) == 0) for angle in angles)

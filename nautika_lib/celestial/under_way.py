"""The time of noon, sunrise or twilight for a ship that is moving, found by two estimates (chapter 11)."""

from dataclasses import dataclass
from datetime import date

from nautika_lib.almanac.event_tables import COLUMNS, EventTime, event_time, passage_time
from nautika_lib.almanac.timekeeping import zone_index
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.celestial.latitude import check_single
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_direction, as_latitude, as_longitude
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.times import format_date, parse_time, seconds_of_day
from nautika_lib.notation.units import (
    AZIMUTH,
    DLAT,
    DLON,
    HOURS_AND_MINUTES,
    KNOTS,
    LATITUDE,
    LONGITUDE,
    MILES,
    TIME_OF_DAY,
)
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worked, Worksheet

NOON = "noon"
_EVENTS = spellings({NOON: "podne", **dict.fromkeys(COLUMNS, "")})
_HOUR_S = 3600
_FASTEST_KN = 60


@dataclass(frozen=True, repr=False)
class UnderWay(Worked):
    zone_s: float
    """By the clock that the ship kept at the start, in seconds from its midnight."""
    lat: float
    lon: float
    """Where the ship is at the time of the first estimate."""


def event_under_way(
    event: str,
    zone_time: Moments,
    lat: float | str,
    lon: float | str,
    course: float | str,
    speed_kn: float | str,
    *,
    sheet: Worksheet | None = None,
) -> UnderWay:
    """When a ship that is at `lat`, `lon` at `zone_time` has that day's "noon", or one of the almanac's `COLUMNS`."""
    check_single(lat, lon, course, speed_kn)
    name = choose(event, _EVENTS, "event")
    start = as_ut1(parse_time(zone_time).replace(tzinfo=None))
    day = start.date()
    start_lat = as_latitude(lat)
    start_lon = as_longitude(lon)
    sheet = sheet or Worksheet(f"{name.capitalize()} under way, {format_date(day)}", rounded=True)

    first_part = sheet.part("First estimate: as if the ship were stopped", "1")
    first = _estimate(first_part, name, day, start_lat, start_lon)
    # A time that was written down has lost its date. Zone time is near local mean time, which settles it.
    local_s = first_part["ts"].value
    first_s = local_s + TIME_OF_DAY.difference(first.zone_s, local_s)

    run = sheet.part("The run until that time")
    start_s = run.line("tx_start", "tx₀", seconds_of_day(start), TIME_OF_DAY, "zone time at the start", "given")
    run_s = run.line("dt", "Δt", first_s - start_s, HOURS_AND_MINUTES, "time of the run", "tx − tx₀")
    new_lat, new_lon = _run_lines(run, start_lat, start_lon, course, speed_kn, run_s)

    second = _estimate(sheet.part("Second estimate: for the new position", "2"), name, day, new_lat, new_lon)

    # The new position may be in another zone, but nobody has changed the clock.
    zone_s = second.ut_s + _HOUR_S * zone_index(start_lon)
    answer = sheet.part("The answer")
    meaning = "time by the ship's clock"
    zone_s = answer.line("tx_ship", "tx", zone_s, TIME_OF_DAY, meaning, "the second UT + the first x", result=True)
    return UnderWay(zone_s, new_lat, new_lon, worksheet=sheet)


def _estimate(sheet: Worksheet, event: str, day: date, lat: float, lon: float) -> EventTime:
    if event == NOON:
        return passage_time("Sun", day, lon, sheet=sheet)
    return event_time(event, day, lat, lon, sheet=sheet)


def _run_lines(
    sheet: Worksheet, lat: float, lon: float, course: float | str, speed_kn: float | str, run_s: float
) -> tuple[float, float]:
    """Dead reckoning by the middle latitude (chapter 02)."""
    steered = sheet.given("K", "K", as_direction(course, "course"), AZIMUTH, "course")
    speed = sheet.given("b", "b", speed_kn, KNOTS, "speed", (0, _FASTEST_KN))
    distance = sheet.line("D", "D", speed * run_s / _HOUR_S, MILES, "distance run", "b Δt")
    dlat = sheet.line("dlat", "Δφ", distance * cos(steered), DLAT, "difference of latitude, + north", "D cos K")
    new_lat = lat + dlat / 60
    if abs(new_lat) >= 90:
        raise NautikaError("That run reaches a pole, where dead reckoning by one course cannot be used.")
    new_lat = sheet.line("lat_new", "φ", new_lat, LATITUDE, "new latitude", "φ + Δφ")
    middle_lat = (lat + new_lat) / 2
    dlon = distance * sin(steered) / cos(middle_lat)
    dlon = sheet.line("dlon", "Δλ", dlon, DLON, "difference of longitude, + east", "D sin K / cos φs")
    new_lon = lon + dlon / 60
    if abs(new_lon) > 180:
        raise NautikaError(
            "The ship crosses 180° on this run, so the date changes. Start from a position after the crossing."
        )
    new_lon = sheet.line("lon_new", "λ", new_lon, LONGITUDE, "new longitude", "λ + Δλ")
    return new_lat, new_lon

"""Zone, mean, apparent and sidereal time, and the date at the end of a passage. Chapter 09b."""

from dataclasses import replace
from datetime import date, timedelta

from nautika_lib.almanac.timekeeping import SECONDS_PER_DEGREE, arc_to_time, zone_index
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.notation.angles import wrap_360
from nautika_lib.notation.times import seconds_of_day
from nautika_lib.notation.units import (
    CLOCK,
    CLOCK_CORRECTION,
    DATE,
    HOUR_ANGLE,
    HOURS_AND_MINUTES,
    INTERVAL,
    LONGITUDE,
    TIME_OF_DAY,
    ZONE,
    Unit,
    number,
)
from nautika_lib.worksheet import Worksheet

_HOUR_S = 3600
_DAY_S = 86400
_NOON_S = 43200
ARC_IN_TIME = replace(INTERVAL, example="1h 23m 45s")


def _longitude_line(sheet: Worksheet, lon: float | str) -> float:
    return float(sheet.given("lon", "λ", lon, LONGITUDE, "longitude", (-180, 180)))


def _zone_line(sheet: Worksheet, lon: float) -> float:
    return float(sheet.line("x", "x", zone_index(lon), ZONE, "zone index", "λ / 15°, to the nearest hour"))


def _ahead_of_greenwich(sheet: Worksheet, lon: float) -> float:
    """In seconds, and minus in west longitude."""
    size = sheet.line(
        "lon_time", "λ", arc_to_time(abs(lon)), ARC_IN_TIME, "longitude in time, without sign", "15° is 1 h"
    )
    return float(-size if lon < 0 else size)


def _to_greenwich(sheet: Worksheet, zone_time: Moments, lon: float, unit: Unit) -> tuple[float, date]:
    on_board = as_ut1(zone_time)
    sheet.line("ship_date", "date", on_board.date(), DATE, "date on board", "given")
    tx = sheet.line("tx", "tx", seconds_of_day(on_board), unit, "zone time", "given")
    x = _zone_line(sheet, lon)
    days, ut = divmod(tx - _HOUR_S * x, _DAY_S)
    ut = sheet.line("UT", "UT", ut, unit, "universal time", "tx − x")
    day = on_board.date() + timedelta(days=days)
    day = sheet.line("date", "date", day, DATE, "date at Greenwich", "changes if tx − x passes midnight")
    return ut, day


def solar_times(
    zone_time: Moments, lon: float | str, equation_s: float | str, *, sheet: Worksheet | None = None
) -> Worksheet:
    """From the ship's clock to the Sun's hour angle. The equation of time is apparent time less mean time."""
    sheet = sheet or Worksheet("From zone time to the Sun", rounded=True)
    east = _longitude_line(sheet, lon)
    ut, _ = _to_greenwich(sheet, zone_time, east, CLOCK)
    mean = (ut + _ahead_of_greenwich(sheet, east)) % _DAY_S
    mean = sheet.line("ts", "ts", mean, CLOCK, "local mean time", "UT + λ east, UT − λ west", result=True)
    e = sheet.given("e", "e", equation_s, CLOCK_CORRECTION, "equation of time", (-1020, 1020))
    apparent = sheet.line("tp", "tp", (mean + e) % _DAY_S, CLOCK, "local apparent time", "ts + e", result=True)
    lha = wrap_360((apparent - _NOON_S) / SECONDS_PER_DEGREE)
    sheet.line("s", "s", lha, HOUR_ANGLE, "local hour angle of the Sun", "tp − 12 h, in arc", result=True)
    return sheet


def star_time(
    greenwich_sidereal: float | str, lon: float | str, sha: float | str, *, sheet: Worksheet | None = None
) -> Worksheet:
    """From Greenwich sidereal time to a star's local hour angle."""
    sheet = sheet or Worksheet("From sidereal time to a star", rounded=True)
    greenwich = sheet.given("Tz", "Tz", greenwich_sidereal, CLOCK, "Greenwich sidereal time", (0, _DAY_S))
    east = _longitude_line(sheet, lon)
    local = (greenwich + _ahead_of_greenwich(sheet, east)) % _DAY_S
    local = sheet.line("tz", "tz", local, CLOCK, "local sidereal time", "Tz + λ east, Tz − λ west", result=True)
    aries = local / SECONDS_PER_DEGREE
    aries = sheet.line("s_aries", "sγ", aries, HOUR_ANGLE, "local hour angle of Aries", "tz in arc")
    star = sheet.given("SHA", "360° − α", sha, HOUR_ANGLE, "sidereal hour angle", (0, 360))
    lha = wrap_360(aries + star)
    sheet.line("s", "s", lha, HOUR_ANGLE, "local hour angle of the star", "sγ + (360° − α)", result=True)
    return sheet


def arrival_time(
    zone_time: Moments,
    start_lon: float | str,
    end_lon: float | str,
    days: float | str,
    hours: float | str,
    *,
    sheet: Worksheet | None = None,
) -> Worksheet:
    """The zone time and date after a passage of so many days and `hours`, such as "7h 30m".

    The working goes through UT, so the date line needs no rule of its own.
    """
    sheet = sheet or Worksheet("Time and date of arrival", rounded=True)
    start = sheet.part("At the start", "1")
    ut, day = _to_greenwich(start, zone_time, _longitude_line(start, start_lon), TIME_OF_DAY)

    end = sheet.part("At the end", "2")
    whole_days = end.given("days", "Δt", days, number(0, " d"), "whole days at sea", (0, 365))
    rest = end.given("hours", "Δt", hours, HOURS_AND_MINUTES, "and hours", (0, _DAY_S))
    days_on, ut = divmod(ut + rest + _DAY_S * whole_days, _DAY_S)
    ut = end.line("UT", "UT", ut, TIME_OF_DAY, "universal time", "UT at the start + the hours")
    rule = "+ the whole days, and one more if UT passed midnight"
    day = end.line("date", "date", day + timedelta(days=days_on), DATE, "date at Greenwich", rule)
    x = _zone_line(end, _longitude_line(end, end_lon))
    days_on, tx = divmod(ut + _HOUR_S * x, _DAY_S)
    end.line("tx", "tx", tx, TIME_OF_DAY, "zone time", "UT + x", result=True)
    rule = "changes if UT + x passes midnight"
    end.line("ship_date", "date", day + timedelta(days=days_on), DATE, "date on board", rule, result=True)
    return sheet

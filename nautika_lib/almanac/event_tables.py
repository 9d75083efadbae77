"""Times of events as the almanac prints them, for the Greenwich meridian, and as a navigator brings them to the ship."""

from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from nautika_lib.almanac.bodies import body_name
from nautika_lib.almanac.events import Events, meridian_passages, rise_set, twilight
from nautika_lib.almanac.timekeeping import arc_to_time, zone_index
from nautika_lib.almanac.timescale import Moments, as_date
from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import round_to
from nautika_lib.notation.times import format_date, seconds_of_day
from nautika_lib.notation.units import HOURS_AND_MINUTES, LATITUDE, LONGITUDE, TIME_OF_DAY, ZONE, number
from nautika_lib.worksheet import Worked, Worksheet


class Column(NamedTuple):
    body: str
    twilight: str | None
    kind: str
    """Of event."""


_NORTH = (72, 70, 68, 66, 64, 62, 60, 58, 56, 54, 52, 50, 45, 40, 35, 30, 20, 10)
_SOUTH = (-10, -20, -30, -35, -40, -45, -50, -52, -54, -56, -58, -60)
LATITUDES = (*_NORTH, 0, *_SOUTH)
COLUMNS = {
    "nautical dawn": Column("Sun", "nautical", "dawn"),
    "civil dawn": Column("Sun", "civil", "dawn"),
    "sunrise": Column("Sun", None, "rise"),
    "sunset": Column("Sun", None, "set"),
    "civil dusk": Column("Sun", "civil", "dusk"),
    "nautical dusk": Column("Sun", "nautical", "dusk"),
    "moonrise": Column("Moon", None, "rise"),
    "moonset": Column("Moon", None, "set"),
}
MINUTES = number(0, " min", plus=True, like=45)
_COLUMN_NAMES = spellings(dict.fromkeys(COLUMNS, ""))
# Two times further apart than these lie on either side of a midnight, and are not of the same event.
_MOST_BETWEEN_ROWS_S = 6 * 3600
_MOST_BETWEEN_DAYS_S = 4 * 3600


def _printed(events: Events, kind: str) -> float | None:
    for event in events:
        if event.kind == kind:
            return float(round_to(seconds_of_day(event.time), 60))
    return None


@remembered(256)
def tabulated(column: str, day: date, lat: float) -> float | None:
    """Seconds of local mean time, to the minute; None where the page has no time."""
    body, which_twilight, kind = COLUMNS[column]
    if which_twilight:
        return _printed(twilight(day, lat, 0, which_twilight), kind)
    return _printed(rise_set(body, day, lat, 0), kind)


def latitudes_around(lat: float) -> tuple[int, int]:
    """The printed latitude on the equator's side, and the next."""
    if not LATITUDES[-1] <= lat <= LATITUDES[0]:
        raise NautikaError(f"The almanac's times run from 60° S to 72° N. For {LATITUDE.write(lat)} use nt.rise_set.")
    pairs = list(pairwise(LATITUDES))
    north, south = next((pair for pair in pairs if lat > pair[1]), pairs[-1])
    if lat < 0:
        return north, south
    return south, north


def neighbour(day: date, lon: float) -> date:
    """The Moon reaches a ship in the east before it reaches Greenwich, and one in the west after."""
    return day + timedelta(days=-1 if lon > 0 else 1)


@dataclass(frozen=True, repr=False)
class EventTime(Worked):
    ut_s: float
    zone_s: float
    """Both in seconds from the midnight that begins the date asked for, so they may be negative or over a day."""


def event_time(
    event: str, day: Moments, lat: float | str, lon: float | str, *, sheet: Worksheet | None = None
) -> EventTime:
    """One of the `COLUMNS`, such as "sunrise", by interpolating in the almanac (chapter 11)."""
    column = choose(event, _COLUMN_NAMES, "event")
    day = as_date(day)
    sheet = sheet or Worksheet(f"{column.capitalize()}, {format_date(day)}", rounded=True)
    north = sheet.given("lat", "φ", lat, LATITUDE, "latitude")
    east = sheet.given("lon", "λ", lon, LONGITUDE, "longitude", (-180, 180))
    near_s, for_latitude_s = _latitude_lines(sheet, column, day, north)
    local_s = near_s + for_latitude_s
    if COLUMNS[column].body == "Moon":
        near_row, _ = latitudes_around(north)
        other_s = _same_event(tabulated(column, day, near_row), tabulated(column, neighbour(day, east), near_row))
        local_s += _longitude_lines(sheet, near_s, other_s, east)
    return _to_the_ship(sheet, local_s, east)


def passage_time(body: str, day: Moments, lon: float | str, *, sheet: Worksheet | None = None) -> EventTime:
    """The upper meridian passage, from the almanac's time for Greenwich (chapter 11)."""
    name = body_name(body)
    day = as_date(day)
    sheet = sheet or Worksheet(f"Meridian passage: {name}, {format_date(day)}", rounded=True)
    east = sheet.given("lon", "λ", lon, LONGITUDE, "longitude", (-180, 180))
    printed_s = _printed(meridian_passages(name, day), "upper")
    if printed_s is None:
        raise NautikaError(
            f"{name} does not cross the meridian of Greenwich on {format_date(day)}. Use nt.meridian_passages."
        )
    local_s = sheet.line("Tm", "Tm", printed_s, TIME_OF_DAY, "passage at Greenwich", "almanac")
    if name == "Moon":
        other_s = _same_event(printed_s, _printed(meridian_passages(name, neighbour(day, east)), "upper"))
        local_s += _longitude_lines(sheet, local_s, other_s, east)
    return _to_the_ship(sheet, local_s, east)


def _latitude_lines(sheet: Worksheet, column: str, day: date, lat: float) -> tuple[float, float]:
    """The time in the row nearer to the equator, and its correction for the latitude, in seconds."""
    near_row, far_row = latitudes_around(lat)
    near_s = tabulated(column, day, near_row)
    far_s = tabulated(column, day, far_row)
    if near_s is None or far_s is None or abs(far_s - near_s) > _MOST_BETWEEN_ROWS_S:
        raise NautikaError(
            f"The page for {format_date(day)} has no pair of times of {column} to interpolate there. Use nt.rise_set."
        )
    page = f"almanac, {format_date(day)}"
    near = sheet.line("t_near", "t₁", near_s, TIME_OF_DAY, f"{column} in {_row_name(near_row)}", page)
    far = sheet.line("t_far", "t₂", far_s, TIME_OF_DAY, f"{column} in {_row_name(far_row)}", page)
    share = (lat - near_row) / (far_row - near_row)
    minutes = share * (far - near) / 60
    minutes = sheet.line("k_lat", "kφ", minutes, MINUTES, "for the latitude", f"{share:.2f} of t₂ − t₁")
    return near, 60 * minutes


def _row_name(lat: int) -> str:
    return f"{-lat}° S" if lat < 0 else f"{lat}° N"


def _same_event(today_s: float | None, other_s: float | None) -> float:
    """The neighbouring day's time, if it can be interpolated with today's."""
    if today_s is None or other_s is None or abs(other_s - today_s) > _MOST_BETWEEN_DAYS_S:
        raise NautikaError(
            "The Moon's event passes midnight between those two days. Use nt.rise_set or nt.meridian_passages."
        )
    return other_s


def _longitude_lines(sheet: Worksheet, today_s: float, other_s: float, lon: float) -> float:
    """The correction in seconds. The Moon is later each day, so a ship in the west gets a share of tomorrow's delay."""
    meaning = "the same on the day before: we are east" if lon > 0 else "the same on the day after: we are west"
    other_s = sheet.line("t_other", "t₁′", other_s, TIME_OF_DAY, meaning, "almanac")
    daily_minutes = (other_s - today_s) / 60
    minutes = daily_minutes * abs(lon) / 360
    minutes = sheet.line("k_lon", "kλ", minutes, MINUTES, "for the longitude", "(t₁′ − t₁) |λ| / 360°")
    return 60 * minutes


def _to_the_ship(sheet: Worksheet, local_s: float, lon: float) -> EventTime:
    local_s = sheet.line("ts", "ts", local_s, TIME_OF_DAY, "local mean time", result=True)
    lon_s = sheet.line("lon_time", "λ", arc_to_time(lon), HOURS_AND_MINUTES, "longitude in time, + east", "table 29")
    ut_s = sheet.line("UT", "UT", local_s - lon_s, TIME_OF_DAY, "universal time", "ts − λ", result=True)
    x = sheet.line("x", "x", zone_index(lon), ZONE, "zone index", "λ / 15°")
    zone_s = sheet.line("tx", "tx", ut_s + 3600 * x, TIME_OF_DAY, "zone time", "UT + x", result=True)
    return EventTime(ut_s, zone_s, worksheet=sheet)

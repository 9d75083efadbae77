"""Times of events as the almanac prints them, for the Greenwich meridian, and as a navigator brings them to the ship."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from nautika_lib.almanac.bodies import body_name
from nautika_lib.almanac.events import Events, meridian_passages, rise_set, twilight
from nautika_lib.almanac.timekeeping import arc_to_time, zone_index
from nautika_lib.almanac.timescale import Moments, as_date
from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import round_to
from nautika_lib.notation.times import format_date, seconds_of_day
from nautika_lib.notation.units import HOURS_AND_MINUTES, LATITUDE, LONGITUDE, TIME_OF_DAY, ZONE, number
from nautika_lib.worksheet import Worked, Worksheet

_NORTH = (72, 70, 68, 66, 64, 62, 60, 58, 56, 54, 52, 50, 45, 40, 35, 30, 20, 10, 0)
LATITUDES = (*_NORTH, *(-lat for lat in _NORTH[-2::-1] if lat <= 60))
COLUMNS = {
    "nautical dawn": ("Sun", "nautical", "dawn"), "civil dawn": ("Sun", "civil", "dawn"), "sunrise": ("Sun", None, "rise"),
    "sunset": ("Sun", None, "set"), "civil dusk": ("Sun", "civil", "dusk"), "nautical dusk": ("Sun", "nautical", "dusk"),
    "moonrise": ("Moon", None, "rise"), "moonset": ("Moon", None, "set"),
}  # fmt: skip
"""Each column's body, kind of twilight, and kind of event."""
MINUTES = number(0, " min", plus=True)


def _printed(events: Events, kind: str) -> float | None:
    seconds = [seconds_of_day(event.time) for event in events if event.kind == kind]
    return float(round_to(seconds[0], 60)) if seconds else None


def tabulated(column: str, day: date, lat: float) -> float | None:
    """Seconds of local mean time, to the minute; None where the page has no time."""
    body, dusk, kind = COLUMNS[column]
    return _printed(twilight(day, lat, 0, dusk) if dusk else rise_set(body, day, lat, 0), kind)


def latitudes_around(lat: float) -> tuple[int, int]:
    """The printed latitude on the equator's side, and the next."""
    if not LATITUDES[-1] <= lat <= LATITUDES[0]:
        raise NautikaError(f"The almanac's times run from 60° S to 72° N. For {LATITUDE.write(lat)} use nt.rise_set.")
    north = min(int(np.searchsorted(np.negative(LATITUDES), -lat, "right")) - 1, len(LATITUDES) - 2)
    pair = LATITUDES[north], LATITUDES[north + 1]
    return pair if lat < 0 else pair[::-1]


@dataclass(frozen=True, repr=False)
class EventTime(Worked):
    ut_s: float
    zone_s: float
    """Both in seconds from the midnight that begins the date asked for, so they may be negative or over a day."""


def _for_latitude(sheet: Worksheet, column: str, day: date, lat: float) -> float:
    rows = latitudes_around(lat)
    times = [tabulated(column, day, row) for row in rows]
    if times[0] is None or times[1] is None or abs(times[1] - times[0]) > 6 * 3600:
        raise NautikaError(
            f"The page for {format_date(day)} has no pair of times of {column} to interpolate there. Use nt.rise_set."
        )
    near, far = (
        sheet.line(
            key, symbol, value, TIME_OF_DAY, f"{column} in {abs(row)}° {'NS'[row < 0]}", f"almanac, {format_date(day)}"
        )
        for key, symbol, value, row in zip(("t_near", "t_far"), ("t₁", "t₂"), times, rows, strict=True)
    )
    share = (lat - rows[0]) / (rows[1] - rows[0])
    change = sheet.line(
        "k_lat", "kφ", share * (far - near) / 60, MINUTES, "for the latitude", f"{share:.2f} of t₂ − t₁"
    )
    return near + 60 * change


def _for_longitude(sheet: Worksheet, today: float, other: float | None, lon: float) -> float:
    """The Moon is later each day, so a ship west of Greenwich gets a share of tomorrow's delay."""
    if other is None or abs(other - today) > 4 * 3600:
        raise NautikaError(
            "The Moon's event passes midnight between those two days. Use nt.rise_set or nt.meridian_passages."
        )
    whose = "the day before: we are east" if lon > 0 else "the day after: we are west"
    other = sheet.line("t_other", "t₁′", other, TIME_OF_DAY, f"the same on {whose}", "almanac")
    return 60 * sheet.line(
        "k_lon", "kλ", (other - today) / 60 * abs(lon) / 360, MINUTES, "for the longitude", "(t₁′ − t₁) |λ| / 360°"
    )


def _to_the_ship(sheet: Worksheet, local: float, lon: float) -> EventTime:
    local = sheet.line("ts", "ts", local, TIME_OF_DAY, "local mean time", result=True)
    ut = local - sheet.line(
        "lon_time", "λ", arc_to_time(lon), HOURS_AND_MINUTES, "longitude in time, + east", "table 29"
    )
    ut = sheet.line("UT", "UT", ut, TIME_OF_DAY, "universal time", "ts − λ", result=True)
    zone = ut + 3600 * sheet.line("x", "x", zone_index(lon), ZONE, "zone index", "λ / 15°")
    return EventTime(ut, sheet.line("tx", "tx", zone, TIME_OF_DAY, "zone time", "UT + x", result=True), worksheet=sheet)


def event_time(
    event: str, day: Moments, lat: float | str, lon: float | str, *, sheet: Worksheet | None = None
) -> EventTime:
    """One of the `COLUMNS`, such as "sunrise", by interpolating in the almanac."""
    column, day = choose(event, spellings(dict.fromkeys(COLUMNS, "")), "event"), as_date(day)
    sheet = sheet or Worksheet(f"{column.capitalize()}, {format_date(day)}", rounded=True)
    phi, east = (
        sheet.given("lat", "φ", lat, LATITUDE, "latitude"),
        sheet.given("lon", "λ", lon, LONGITUDE, "longitude", (-180, 180)),
    )
    local = _for_latitude(sheet, column, day, phi)
    if COLUMNS[column][0] == "Moon":
        other = tabulated(column, neighbour(day, east), latitudes_around(phi)[0])
        local += _for_longitude(sheet, sheet["t_near"].value, other, east)
    return _to_the_ship(sheet, local, east)


def neighbour(day: date, lon: float) -> date:
    return day + timedelta(days=-1 if lon > 0 else 1)


def passage_time(body: str, day: Moments, lon: float | str, *, sheet: Worksheet | None = None) -> EventTime:
    """The upper meridian passage, from the almanac's time for Greenwich."""
    name, day = body_name(body), as_date(day)
    sheet = sheet or Worksheet(f"Meridian passage: {name}, {format_date(day)}", rounded=True)
    east = sheet.given("lon", "λ", lon, LONGITUDE, "longitude", (-180, 180))
    local = _printed(meridian_passages(name, day), "upper")
    if local is None:
        raise NautikaError(
            f"{name} does not cross the meridian of Greenwich on {format_date(day)}. Use nt.meridian_passages."
        )
    local = sheet.line("Tm", "Tm", local, TIME_OF_DAY, "passage at Greenwich", "almanac")
    if name == "Moon":
        local += _for_longitude(sheet, local, _printed(meridian_passages(name, neighbour(day, east)), "upper"), east)
    return _to_the_ship(sheet, local, east)

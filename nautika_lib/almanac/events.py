"""Risings, settings, twilights and meridian passages, found by following a body minute by minute.

No formula assumes one rising a day, so a Moon that grazes the horizon or a Sun that stays up needs no special case.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import NamedTuple, overload

import numpy as np

from nautika_lib.almanac.bodies import body_name
from nautika_lib.almanac.ephemeris import hourly_places
from nautika_lib.almanac.timescale import FIRST_DAY, LAST_DAY, Moments, as_date
from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Array, Numbers
from nautika_lib.notation.times import format_date, format_time_of_day, seconds_of_day, to_second
from nautika_lib.spherical import cos, sin

HORIZON_REFRACTION_ARCMIN = 34
TWILIGHTS = {"civil": -6, "nautical": -12, "astronomical": -18}
MINUTES_A_DAY = 1440
_TWILIGHT_NAMES = spellings({"civil": "građanski", "nautical": "nautički", "astronomical": ""})
_LAST_SECOND_BEFORE_24H = 86369
"""A later one would be rounded to 00:00, and seem to begin its day."""


class Event(NamedTuple):
    kind: str
    time: datetime


class Events(list[Event]):
    """Events in order of time. If there are none, it shows why."""

    def __init__(self, events: Iterable[Event], otherwise: str = "none") -> None:
        super().__init__(sorted(events, key=lambda event: event.time))
        self.otherwise = otherwise

    def __repr__(self) -> str:
        lines = []
        for kind, moment in self:
            seconds = min(seconds_of_day(moment), _LAST_SECOND_BEFORE_24H)
            lines.append(f"{format_date(moment)}  {format_time_of_day(seconds)} UT  {kind}")
        return "\n".join(lines) or self.otherwise


@dataclass(frozen=True)
class Path:
    """A body's place at every minute of some days, from the midnight at the start to the one at the end."""

    start: datetime
    sin_dec: Array
    westward: Array
    """cos δ cos S + i cos δ sin S, which turning by a longitude makes local."""
    sin_horizon: Array
    """Of the true altitude of the centre when the upper limb is seen on the horizon."""

    def height(self, lat: float, lon: float, altitude: float | None = None) -> Array:
        """Positive while the body is above the horizon, or above a true `altitude`.

        sin V = sin φ sin δ + cos φ cos δ cos s, the cosine rule of chapter 11.
        """
        cos_dec_cos_lha = self._local(lon).real
        sin_altitude = sin(lat) * self.sin_dec + cos(lat) * cos_dec_cos_lha
        if altitude is None:
            return sin_altitude - self.sin_horizon
        return sin_altitude - sin(altitude)

    def crossings(self, values: Array, upward: str, downward: str) -> list[Event]:
        """When `values`, one for each minute, change their sign."""
        is_positive = values > 0
        events = []
        for minute in np.flatnonzero(is_positive[:-1] != is_positive[1:]).tolist():
            share = float(values[minute] / (values[minute] - values[minute + 1]))
            # Kept within its minute, so that rounding never moves an event to the next day.
            seconds = min(60 * (minute + share), 60 * minute + 59)
            kind = downward if is_positive[minute] else upward
            events.append(Event(kind, to_second(self.start + timedelta(seconds=seconds))))
        return events

    def passages(self, lon: float) -> list[Event]:
        """The body is on the meridian when sin s is zero."""
        return self.crossings(self._local(lon).imag, "upper", "lower")

    def _local(self, lon: float) -> Array:
        """cos δ cos s + i cos δ sin s."""
        return self.westward * np.exp(1j * np.radians(lon))


@overload
def horizon_altitude(hp_arcmin: float, sd_arcmin: float) -> float: ...
@overload
def horizon_altitude(hp_arcmin: Array, sd_arcmin: Numbers) -> Array: ...
def horizon_altitude(hp_arcmin: Numbers, sd_arcmin: Numbers) -> Numbers:
    """The true altitude of a body's centre when its upper limb is seen on the horizon (chapter 11)."""
    return (hp_arcmin - sd_arcmin - HORIZON_REFRACTION_ARCMIN) / 60


SUNRISE_ALTITUDE = horizon_altitude(0, 16)
"""−50′. The almanacs give the Sun a fixed semidiameter of 16′, and leave out its parallax."""


@remembered(8)
def path(body: str, first: date, days: int = 1) -> Path:
    places = hourly_places(body, first, days)
    if body == "Sun":
        horizon = np.full_like(places.dec, SUNRISE_ALTITUDE)
    else:
        horizon = horizon_altitude(places.hp_arcmin, places.sd_arcmin)
    whole_hours = np.arange(24 * days + 1)
    minutes_in_hours = np.arange(MINUTES_A_DAY * days + 1) / 60

    def each_minute(hourly: Array) -> Array:
        return np.interp(minutes_in_hours, whole_hours, hourly)

    gha = each_minute(np.unwrap(places.gha, period=360))
    dec = each_minute(places.dec)
    westward = cos(dec) * np.exp(1j * np.radians(gha))
    return Path(datetime.combine(first, time()), sin(dec), westward, sin(each_minute(horizon)))


def _one_place(lat: float | str, lon: float | str) -> tuple[float, float]:
    north = as_latitude(lat)
    east = as_longitude(lon)
    if np.ndim(north) or np.ndim(east):
        raise NautikaError("Give one latitude and one longitude, like '43°30′ N', '16°26′ E'.")
    return north, east


def rise_set(body: str, day: Moments, lat: float | str, lon: float | str) -> Events:
    """That UT day's risings and settings of the upper limb, for an eye at sea level."""
    name = body_name(body)
    track = path(name, as_date(day))
    height = track.height(*_one_place(lat, lon))
    events = track.crossings(height, "rise", "set")
    if height[0] > 0:
        return Events(events, f"{name} stays above the horizon all day.")
    return Events(events, f"{name} stays below the horizon all day.")


def twilight(day: Moments, lat: float | str, lon: float | str, kind: str = "civil") -> Events:
    """That UT day's "dawn" and "dusk": when the Sun's centre is 6°, 12° or 18° below the horizon."""
    altitude = TWILIGHTS[choose(kind, _TWILIGHT_NAMES, "twilight")]
    track = path("Sun", as_date(day))
    height = track.height(*_one_place(lat, lon), altitude)
    events = track.crossings(height, "dawn", "dusk")
    if height[0] > 0:
        return Events(events, f"The Sun stays above −{-altitude}° all day.")
    return Events(events, f"The Sun stays below −{-altitude}° all day.")


def meridian_passages(body: str, day: Moments, lon: float | str = 0) -> Events:
    """That UT day's "upper" and "lower" passages."""
    track = path(body_name(body), as_date(day))
    _, east = _one_place(0, lon)
    return Events(track.passages(east))


def within_local_day(find: Callable[[date], Events], day: date, lon: float) -> Events:
    """The events of a day by local mean time, which overlaps two days of UT."""
    start = datetime.combine(day, time()) - timedelta(hours=lon / 15)
    end = start + timedelta(days=1)
    last_second = end - timedelta(seconds=1)
    events: list[Event] = []
    for ut_day in {_nearest_in_almanac(start.date()), _nearest_in_almanac(last_second.date())}:
        events.extend(event for event in find(ut_day) if start <= event.time < end)
    return Events(events)


def _nearest_in_almanac(day: date) -> date:
    return min(max(day, FIRST_DAY), LAST_DAY)

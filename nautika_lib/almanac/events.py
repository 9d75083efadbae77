"""Risings, settings, twilights and meridian passages, found by following a body minute by minute.

No formula assumes one rising a day, so a Moon that grazes the horizon or a Sun that stays up needs no special case.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

import numpy as np

from nautika_lib.almanac.bodies import body_name
from nautika_lib.almanac.ephemeris import hourly_places
from nautika_lib.almanac.timescale import FIRST_DAY, LAST_DAY, Moments, as_date
from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.times import format_date, format_time_of_day, seconds_of_day, to_second
from nautika_lib.spherical import cos, sin

HORIZON_REFRACTION_ARCMIN = 34
TWILIGHTS = {"civil": -6, "nautical": -12, "astronomical": -18}
MINUTES_A_DAY = 1440


class Event(NamedTuple):
    kind: str
    time: datetime


class Events(list[Event]):
    """Events in order of time. If there are none, it shows why."""

    def __init__(self, events: Iterable[Event], otherwise: str = "none") -> None:
        super().__init__(sorted(events, key=lambda event: event.time))
        self.otherwise = otherwise

    def __repr__(self) -> str:
        lines = (
            f"{format_date(at)}  {format_time_of_day(min(seconds_of_day(at), 86369))} UT  {kind}" for kind, at in self
        )
        return "\n".join(lines) or self.otherwise


@dataclass(frozen=True)
class Path:
    """A body's place at every minute of some days, from the midnight at the start to the one at the end."""

    start: datetime
    sin_dec: Numbers
    westward: Numbers
    """cos δ cos S + i cos δ sin S, which turning by a longitude makes local."""
    sin_horizon: Numbers
    """Of the true altitude of the centre when the upper limb is seen on the horizon."""

    def height(self, lat: float, lon: float, altitude: float | None = None) -> Numbers:
        """Positive while the body is above the horizon, or above a true `altitude`."""
        local = (self.westward * np.exp(1j * np.radians(lon))).real
        return sin(lat) * self.sin_dec + cos(lat) * local - (self.sin_horizon if altitude is None else sin(altitude))

    def crossings(self, values: Numbers, upward: str, downward: str) -> list[Event]:
        """When `values`, one for each minute, change their sign."""
        before = np.flatnonzero((values[:-1] > 0) != (values[1:] > 0))
        seconds = 60 * (before + values[before] / (values[before] - values[before + 1]))
        # Kept within its minute, so that rounding never moves an event to the next day.
        seconds = np.minimum(seconds, 60 * before + 59)
        kinds = np.where(values[before] > 0, downward, upward).tolist()
        return [
            Event(kind, to_second(self.start + timedelta(seconds=at)))
            for kind, at in zip(kinds, seconds.tolist(), strict=True)
        ]

    def passages(self, lon: float) -> list[Event]:
        return self.crossings((self.westward * np.exp(1j * np.radians(lon))).imag, "upper", "lower")


def horizon_altitude(hp_arcmin: Numbers, sd_arcmin: Numbers) -> Numbers:
    return (hp_arcmin - sd_arcmin - HORIZON_REFRACTION_ARCMIN) / 60


@remembered(8)
def path(body: str, first: date, days: int = 1) -> Path:
    places, minutes = hourly_places(body, first, days), np.arange(MINUTES_A_DAY * days + 1) / 60
    # The almanacs give the Sun a fixed 16′, and leave out its parallax.
    horizon = (
        horizon_altitude(0 * places.dec, 16) if body == "Sun" else horizon_altitude(places.hp_arcmin, places.sd_arcmin)
    )
    gha, dec, horizon = (
        np.interp(minutes, np.arange(24 * days + 1), hourly)
        for hourly in (np.unwrap(places.gha, period=360), places.dec, horizon)
    )
    return Path(datetime.combine(first, time()), sin(dec), cos(dec) * np.exp(1j * np.radians(gha)), sin(horizon))


def _one_place(lat: float | str, lon: float | str) -> tuple[float, float]:
    place = as_latitude(lat), as_longitude(lon)
    if any(map(np.ndim, place)):
        raise NautikaError("Give one latitude and one longitude, like '43°30′ N', '16°26′ E'.")
    return place


def rise_set(body: str, day: Moments, lat: float | str, lon: float | str) -> Events:
    """That UT day's risings and settings of the upper limb, for an eye at sea level."""
    name = body_name(body)
    track = path(name, as_date(day))
    height = track.height(*_one_place(lat, lon))
    return Events(
        track.crossings(height, "rise", "set"),
        f"{name} stays {'above' if height[0] > 0 else 'below'} the horizon all day.",
    )


def twilight(day: Moments, lat: float | str, lon: float | str, kind: str = "civil") -> Events:
    """That UT day's "dawn" and "dusk": when the Sun's centre is 6°, 12° or 18° below the horizon."""
    altitude = TWILIGHTS[
        choose(
            kind, spellings(dict.fromkeys(TWILIGHTS, "") | {"civil": "građanski", "nautical": "nautički"}), "twilight"
        )
    ]
    track = path("Sun", as_date(day))
    height = track.height(*_one_place(lat, lon), altitude)
    return Events(
        track.crossings(height, "dawn", "dusk"),
        f"The Sun stays {'above' if height[0] > 0 else 'below'} −{-altitude}° all day.",
    )


def meridian_passages(body: str, day: Moments, lon: float | str = 0) -> Events:
    """That UT day's "upper" and "lower" passages."""
    return Events(path(body_name(body), as_date(day)).passages(_one_place(0, lon)[1]))


def within_local_day(find: Callable[[date], Events], day: date, lon: float) -> Events:
    """The events of a day by local mean time, which overlaps two days of UT."""
    start = datetime.combine(day, time()) - timedelta(hours=lon / 15)
    days = {min(max(each.date(), FIRST_DAY), LAST_DAY) for each in (start, start + timedelta(hours=24, seconds=-1))}
    return Events(
        event for each in days for event in find(each) if timedelta(0) <= event.time - start < timedelta(days=1)
    )

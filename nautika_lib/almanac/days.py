"""Everything on the daily pages, for a run of days at a time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import TypeAlias

import numpy as np

from nautika_lib.almanac.appearance import magnitude, moon_age_days, moon_phases
from nautika_lib.almanac.bodies import PLANETS
from nautika_lib.almanac.book import DailyPage, daily_pages
from nautika_lib.almanac.ephemeris import hourly_places
from nautika_lib.almanac.event_tables import COLUMNS, LATITUDES
from nautika_lib.almanac.events import MINUTES_A_DAY, TWILIGHTS, Event, path
from nautika_lib.almanac.timekeeping import arc_to_time
from nautika_lib.almanac.timescale import Moments, as_date
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import Array

BODIES = ("Aries", "Sun", "Moon", *PLANETS)
ABOVE, BELOW, NONE = "above", "below", "none"
_DAYS_AT_ONCE = 61
_Cell: TypeAlias = list[datetime] | str


@dataclass(frozen=True)
class Day:
    date: date
    hourly: dict[str, DailyPage]
    passages: dict[str, list[Event]]
    magnitudes: dict[str, float]
    equation_of_time_s: tuple[float, float]
    """Apparent minus mean time, at 0h and 12h."""
    moon_age_days: float
    """At noon."""
    phase: Event | None
    events: dict[tuple[str, int], _Cell]
    """By column and latitude: the times, or why there is none. NONE means that only the opposite event happens."""


def days(first: date, last: date) -> Iterator[Day]:
    count = (last - first).days + 1
    for offset in range(0, count, _DAYS_AT_ONCE):
        yield from _run(first + timedelta(days=offset), min(_DAYS_AT_ONCE, count - offset))


def _by_day(events: list[Event]) -> dict[date, list[Event]]:
    grouped = defaultdict(list)
    for event in events:
        grouped[event.time.date()].append(event)
    return grouped


def _events(dates: list[date]) -> list[dict[tuple[str, int], _Cell]]:
    """For each date, the cells of its table of risings, settings and twilights."""
    tables: list[dict[tuple[str, int], _Cell]] = [{} for _ in dates]
    for column in COLUMNS:
        for lat in LATITUDES:
            for table, cell in zip(tables, _cells(column, lat, dates), strict=True):
                table[column, lat] = cell
    return tables


def _cells(column: str, lat: int, dates: list[date]) -> Iterator[_Cell]:
    body, twilight, kind = COLUMNS[column]
    track = path(body, dates[0], len(dates))
    if twilight:
        height = track.height(lat, 0, TWILIGHTS[twilight])
        crossings = _by_day(track.crossings(height, "dawn", "dusk"))
    else:
        height = track.height(lat, 0)
        crossings = _by_day(track.crossings(height, "rise", "set"))
    for count, day in enumerate(dates):
        times = [event.time for event in crossings[day] if event.kind == kind]
        if times:
            yield times
        elif crossings[day]:
            yield NONE
        elif height[count * MINUTES_A_DAY] > 0:
            yield ABOVE
        else:
            yield BELOW


def _equation_of_time_s(first: date, count: int) -> Array:
    """At each midnight and noon: how far the true Sun is ahead of the mean one (chapter 10)."""
    true_gha = hourly_places("Sun", first, count).gha[::12]
    half_days = np.arange(2 * count + 1)
    mean_gha = 180 * (1 + half_days)
    return arc_to_time(wrap_180(true_gha - mean_gha))


def _phase_on(day: date) -> Event | None:
    for phase in moon_phases(day.year):
        if phase.time.date() == day:
            return phase
    return None


def _run(first: date, count: int) -> Iterator[Day]:
    dates = [first + timedelta(days=offset) for offset in range(count)]
    noons = [datetime.combine(day, time(12)) for day in dates]
    pages = {body: daily_pages(body, first, count) for body in BODIES}
    passages = {body: _by_day(path(body, first, count).passages(0)) for body in BODIES}
    magnitudes = {planet: magnitude(planet, noons) for planet in PLANETS}
    equation_s = _equation_of_time_s(first, count)
    events = _events(dates)
    for at, day in enumerate(dates):
        yield Day(
            date=day,
            hourly={body: pages[body].for_day(at) for body in BODIES},
            passages={body: passages[body][day] for body in BODIES},
            magnitudes={planet: float(magnitudes[planet][at]) for planet in PLANETS},
            equation_of_time_s=(float(equation_s[2 * at]), float(equation_s[2 * at + 1])),
            moon_age_days=moon_age_days(noons[at]),
            phase=_phase_on(day),
            events=events[at],
        )


@remembered(16)
def one_day(day: Moments) -> Day:
    return next(_run(as_date(day), 1))

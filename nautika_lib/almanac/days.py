"""Everything on the daily pages, for a run of days at a time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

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

BODIES = ("Aries", "Sun", "Moon", *PLANETS)
ABOVE, BELOW, NONE = "above", "below", "none"
_DAYS_AT_ONCE = 61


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
    events: dict[tuple[str, int], list[datetime] | str]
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


def _events(dates: list[date]) -> list[dict[tuple[str, int], list[datetime] | str]]:
    found: list[dict[tuple[str, int], list[datetime] | str]] = [{} for _ in dates]
    for column, (body, dusk, kind) in COLUMNS.items():
        track = path(body, dates[0], len(dates))
        for lat in LATITUDES:
            height = track.height(lat, 0, TWILIGHTS[dusk] if dusk else None)
            crossings = _by_day(track.crossings(height, *("dawn", "dusk") if dusk else ("rise", "set")))
            for day, cells, at_midnight in zip(dates, found, height[::MINUTES_A_DAY], strict=False):
                otherwise = NONE if crossings[day] else ABOVE if at_midnight > 0 else BELOW
                cells[column, lat] = [event.time for event in crossings[day] if event.kind == kind] or otherwise
    return found


def _run(first: date, count: int) -> Iterator[Day]:
    dates = [first + timedelta(days=offset) for offset in range(count)]
    noons = [datetime.combine(day, time(12)) for day in dates]
    pages = {body: daily_pages(body, first, count) for body in BODIES}
    equation = arc_to_time(
        wrap_180(hourly_places("Sun", first, count).gha[::12] - 180 * (1 + np.arange(2 * count + 1)))
    )
    passages = {body: _by_day(path(body, first, count).passages(0)) for body in BODIES}
    magnitudes = {planet: magnitude(planet, noons) for planet in PLANETS}
    for at, (day, noon, events) in enumerate(zip(dates, noons, _events(dates), strict=True)):
        hours = slice(24 * at, 24 * at + 24)
        yield Day(
            day,
            {body: DailyPage(*(column[hours] for column in vars(page).values())) for body, page in pages.items()},
            {body: passages[body][day] for body in BODIES},
            {planet: float(magnitudes[planet][at]) for planet in PLANETS},
            (float(equation[2 * at]), float(equation[2 * at + 1])),
            moon_age_days(noon),
            next((phase for phase in moon_phases(day.year) if phase.time.date() == day), None),
            events,
        )


@remembered(16)
def one_day(day: Moments) -> Day:
    return next(_run(as_date(day), 1))

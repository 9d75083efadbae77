"""Planning a round of sights: when twilight is, what is up, and which three bodies to take."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import combinations
from typing import NamedTuple

import numpy as np

from nautika_lib.almanac.appearance import magnitude
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, PLANETS, STARS
from nautika_lib.almanac.book import aries_lines
from nautika_lib.almanac.ephemeris import place, star_places
from nautika_lib.almanac.events import Events, path, within_local_day
from nautika_lib.almanac.timekeeping import zone_index
from nautika_lib.almanac.timescale import Moments, as_date
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude, format_azimuth
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers, format_number
from nautika_lib.notation.times import format_date, seconds_of_day
from nautika_lib.notation.units import HOUR_ANGLE, TIME_OF_DAY, Unit
from nautika_lib.spherical import altitude_azimuth, sin
from nautika_lib.worksheet import Worked, Worksheet

LOWEST, HIGHEST = 15, 65
_DEGREES_PER_MAGNITUDE = 6
_HAZE = 0.25
"""Magnitudes lost in the air overhead; a low star shines through more of it."""
_TWILIGHTS = spellings({"morning": "jutro,dawn", "evening": "večer,dusk"})


class Seen(NamedTuple):
    body: str
    altitude: float
    azimuth: float
    magnitude: float


def sky(lat: float, lon: float, ut: datetime, stars: Sequence[str] = NAVIGATIONAL_STARS) -> list[Seen]:
    """The stars and planets above the horizon, in order of azimuth."""
    at, planets = star_places(stars, ut), [place(name, ut) for name in PLANETS]
    dec, gha = (np.append(getattr(at, part), [getattr(planet, part) for planet in planets]) for part in ("dec", "gha"))
    magnitudes = [STARS[name].magnitude for name in stars] + [magnitude(name, ut) for name in PLANETS]
    altitudes, azimuths = altitude_azimuth(lat, dec, gha + lon)
    seen = map(Seen, (*stars, *PLANETS), altitudes.tolist(), azimuths.tolist(), magnitudes)
    return sorted((each for each in seen if each.altitude > 0), key=lambda each: each.azimuth)


def unevenness(azimuths: Numbers) -> Numbers:
    """By how many degrees the worst of the gaps between three azimuths differs from 120°."""
    ordered = np.sort(azimuths, axis=-1)
    return np.abs(np.diff(ordered, append=ordered[..., :1] + 360) - 120).max(axis=-1)


def best_three(bodies: Sequence[Seen]) -> tuple[Seen, ...]:
    """Evenly round the horizon, and bright: a magnitude of the faintest is worth a few degrees of unevenness."""
    if len(bodies) < 3:
        raise NautikaError(f"Fewer than three bodies stand between {LOWEST}° and {HIGHEST}°.")
    trios = np.array(list(combinations(range(len(bodies)), 3)))
    azimuths, magnitudes = np.array([(each.azimuth, each.magnitude + _HAZE / sin(each.altitude)) for each in bodies]).T
    cost = unevenness(azimuths[trios]) + _DEGREES_PER_MAGNITUDE * magnitudes[trios].max(axis=1)
    return tuple(bodies[at] for at in trios[cost.argmin()])


@dataclass(frozen=True, repr=False)
class Plan(Worked):
    time: datetime
    """UT when the Sun is 6° down. The altitudes and azimuths are for its nearest minute, as the plan prints it."""
    begins: datetime | None
    ends: datetime | None
    """With the Sun 3° and 9° down; None if it does not get there."""
    bodies: tuple[Seen, ...]
    best: tuple[Seen, ...]


def _sun_at(altitude: float, kind: str, day: Moments, lat: float, lon: float) -> datetime | None:
    def find(each: Moments) -> Events:
        return Events(path("Sun", each).crossings(path("Sun", each).height(lat, lon, altitude), "morning", "evening"))

    return next((event.time for event in within_local_day(find, day, lon) if event.kind == kind), None)


def plan_sights(day: Moments, lat: float | str, lon: float | str, twilight: str = "evening") -> Plan:
    """For the "morning" or "evening" of a date on board."""
    kind, day, phi, east = choose(twilight, _TWILIGHTS, "twilight"), as_date(day), as_latitude(lat), as_longitude(lon)
    begins, middle, ends = (
        _sun_at(altitude, kind, day, phi, east) for altitude in (-3, -6, -9)[:: 1 if kind == "evening" else -1]
    )
    if middle is None:
        raise NautikaError(
            f"There is no {kind} twilight there on {format_date(day)}: the Sun does not pass 6° below the horizon."
        )
    minute = (middle + timedelta(seconds=30)).replace(second=0, microsecond=0)
    bodies = tuple(each for each in sky(phi, east, minute) if LOWEST <= each.altitude <= HIGHEST)
    best, sheet = best_three(bodies), Worksheet(f"{kind.capitalize()} stars, {format_date(day)}")
    for key, moment, meaning in (
        ("begins", begins, "be ready"),
        ("time", middle, "Sun 6° down"),
        ("ends", ends, "too late"),
    ):
        if moment:
            zone = seconds_of_day(moment + timedelta(hours=zone_index(east)))
            sheet.line(
                key,
                "tx",
                zone,
                TIME_OF_DAY,
                meaning,
                f"{TIME_OF_DAY.write(seconds_of_day(moment))} UT",
                result=key == "time",
            )
    sheet.line("s_aries", "sγ", aries_lines(Worksheet(), minute, east)[1], HOUR_ANGLE, "local hour angle of Aries")
    for each in bodies:
        where = f"V {each.altitude:.0f}°  ω {format_azimuth(each.azimuth, 0)}"
        sheet.part(f"Between {LOWEST}° and {HIGHEST}°").line(
            each.body,
            each.body,
            where,
            Unit(str, str, ""),
            f"magnitude {format_number(each.magnitude)}",
            "take it" * (each in best),
            result=each in best,
        )
    return Plan(middle, begins, ends, bodies, best, worksheet=sheet)

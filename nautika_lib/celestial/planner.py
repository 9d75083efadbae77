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

LOWEST = 15
HIGHEST = 65
_DEGREES_PER_MAGNITUDE = 15
_MOST_UNEVEN = 28
"""Within this many degrees of 120°, three azimuths surround the ship well enough for brightness to count."""
_HAZE = 0.25
"""Magnitudes lost in the air overhead; a low star shines through more of it."""
_WORDS = Unit(str, str, "")
_TWILIGHTS = spellings({"morning": "jutro,dawn", "evening": "večer,dusk"})


class Seen(NamedTuple):
    body: str
    altitude: float
    azimuth: float
    magnitude: float


def sky(lat: float, lon: float, ut: datetime, stars: Sequence[str] = NAVIGATIONAL_STARS) -> list[Seen]:
    """The stars and planets above the horizon, in order of azimuth."""
    places = star_places(stars, ut)
    planets = [place(name, ut) for name in PLANETS]
    decs = np.append(places.dec, [planet.dec for planet in planets])
    ghas = np.append(places.gha, [planet.gha for planet in planets])
    altitudes, azimuths = altitude_azimuth(lat, decs, ghas + lon)

    names = (*stars, *PLANETS)
    magnitudes = [STARS[name].magnitude for name in stars]
    magnitudes += [float(magnitude(name, ut)) for name in PLANETS]
    bodies = map(Seen, names, np.asarray(altitudes).tolist(), np.asarray(azimuths).tolist(), magnitudes)
    risen = [body for body in bodies if body.altitude > 0]
    return sorted(risen, key=lambda body: body.azimuth)


def unevenness(azimuths: Numbers) -> Numbers:
    """By how many degrees the worst of the gaps between three azimuths differs from 120°."""
    ordered = np.sort(azimuths, axis=-1)
    first_again = ordered[..., :1] + 360
    gaps = np.diff(ordered, append=first_again)
    return np.abs(gaps - 120).max(axis=-1)


def _through_haze(body: Seen) -> float:
    """The body's magnitude as it is seen. The path through a flat layer of air grows as 1 / sin V."""
    return body.magnitude + _HAZE / sin(body.altitude)


def best_three(bodies: Sequence[Seen]) -> tuple[Seen, ...]:
    """Evenly round the horizon, and bright: each magnitude of each body is worth some degrees of unevenness."""
    if len(bodies) < 3:
        raise NautikaError(f"Fewer than three bodies stand between {LOWEST}° and {HIGHEST}°.")
    azimuths = np.array([body.azimuth for body in bodies])
    magnitudes = np.array([_through_haze(body) for body in bodies])
    trios = np.array(list(combinations(range(len(bodies)), 3)))
    uneven = unevenness(azimuths[trios])
    faintness = magnitudes[trios].sum(axis=1)
    cost = uneven + _DEGREES_PER_MAGNITUDE * faintness
    # Where no three are even enough, only the most even will do.
    allowed = max(_MOST_UNEVEN, np.min(uneven))
    cost = np.where(uneven <= allowed, cost, np.inf)
    best_trio = trios[np.argmin(cost)]
    return tuple(bodies[index] for index in best_trio)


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
    """When the Sun passes this altitude, in the "morning" or "evening" of a date on board."""

    def crossings_on(greenwich_day: Moments) -> Events:
        sun = path("Sun", greenwich_day)
        height = sun.height(lat, lon, altitude)
        return Events(sun.crossings(height, "morning", "evening"))

    for event in within_local_day(crossings_on, day, lon):
        if event.kind == kind:
            return event.time
    return None


def plan_sights(day: Moments, lat: float | str, lon: float | str, twilight: str = "evening") -> Plan:
    """For the "morning" or "evening" of a date on board, by the rules of chapter 14."""
    kind = choose(twilight, _TWILIGHTS, "twilight")
    day = as_date(day)
    phi = float(as_latitude(lat))
    east = float(as_longitude(lon))

    middle = _sun_at(-6, kind, day, phi, east)
    if middle is None:
        raise NautikaError(
            f"There is no {kind} twilight there on {format_date(day)}: the Sun does not pass 6° below the horizon."
        )
    bright = _sun_at(-3, kind, day, phi, east)
    dark = _sun_at(-9, kind, day, phi, east)
    if kind == "evening":
        begins, ends = bright, dark
        sheet = Worksheet(f"Evening stars, {format_date(day)}")
    else:
        begins, ends = dark, bright
        sheet = Worksheet(f"Morning stars, {format_date(day)}")
    _time_line(sheet, "begins", begins, east, "be ready")
    _time_line(sheet, "time", middle, east, "Sun 6° down", result=True)
    _time_line(sheet, "ends", ends, east, "too late")

    nearest_minute = (middle + timedelta(seconds=30)).replace(second=0, microsecond=0)
    _, lha_aries = aries_lines(Worksheet(), nearest_minute, east)
    sheet.line("s_aries", "sγ", lha_aries, HOUR_ANGLE, "local hour angle of Aries")

    bodies = tuple(body for body in sky(phi, east, nearest_minute) if LOWEST <= body.altitude <= HIGHEST)
    best = best_three(bodies)
    part = sheet.part(f"Between {LOWEST}° and {HIGHEST}°")
    for body in bodies:
        _body_line(part, body, chosen=body in best)
    return Plan(middle, begins, ends, bodies, best, worksheet=sheet)


def _time_line(
    sheet: Worksheet, key: str, ut: datetime | None, lon: float, meaning: str, *, result: bool = False
) -> None:
    if ut is None:
        return
    zone_time = ut + timedelta(hours=zone_index(lon))
    source = f"{TIME_OF_DAY.write(seconds_of_day(ut))} UT"
    sheet.line(key, "tx", seconds_of_day(zone_time), TIME_OF_DAY, meaning, source, result=result)


def _body_line(sheet: Worksheet, seen: Seen, *, chosen: bool) -> None:
    where = f"V {seen.altitude:.0f}°  ω {format_azimuth(seen.azimuth, 0)}"
    brightness = f"magnitude {format_number(seen.magnitude)}"
    advice = "take it" if chosen else ""
    sheet.line(seen.body, seen.body, where, _WORDS, brightness, advice, result=chosen)

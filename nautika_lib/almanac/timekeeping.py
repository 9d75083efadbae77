"""From the ship's clock and the chronometer to universal time, and between arc and time."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import cast

from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_longitude
from nautika_lib.notation.numbers import OneOrMany, as_numbers, round_to, within
from nautika_lib.notation.times import format_clock, format_date, parse_clock, parse_time, seconds_of_day
from nautika_lib.notation.units import CLOCK, CLOCK_CORRECTION, DAILY_RATE, DATE, LONGITUDE, ZONE, number
from nautika_lib.worksheet import Worked, Worksheet

SECONDS_PER_DEGREE = 240
_HOUR_S = 3600
_DAY_S = 86400
_HALF_DAY_S = 43200
_MOST_APART_S = 1.5 * _HOUR_S
"""A ship may well keep the time of the next zone, but hardly of one beyond it."""
_DAYS = number(1, " d")
_PART_HOUR_ZONE = number(2, " h", plus=True)


def arc_to_time(degrees: OneOrMany) -> OneOrMany:
    """Seconds of time: the Earth turns 360° in 24 hours."""
    return cast(OneOrMany, SECONDS_PER_DEGREE * degrees)


def zone_index(lon: OneOrMany) -> OneOrMany:
    """Hours by which zone time is ahead of UT at sea: each zone is 15° wide (chapter 10)."""
    return cast(OneOrMany, round_to(lon / 15, 1))


def as_chronometer_correction(correction: float | str | timedelta) -> float:
    """Seconds to add to the reading, from −4, "-0:04", "+2m 51s" or "2m 51s slow"."""
    if isinstance(correction, timedelta):
        correction = correction.total_seconds()
    seconds = as_numbers(correction, "chronometer correction", CLOCK_CORRECTION.read)
    checked: float = within(seconds, -_HALF_DAY_S, _HALF_DAY_S, "chronometer correction", "s")
    return checked


@dataclass(frozen=True, repr=False)
class UniversalTime(Worked):
    time: datetime


def universal_time(
    zone_time: Moments,
    lon: float | str,
    chronometer: str | time,
    chronometer_s: float | str | timedelta = 0.0,
    *,
    sheet: Worksheet | None = None,
) -> UniversalTime:
    """UT with its date. The ship's clock settles the date and the half of the day; the chronometer the rest.

    If `zone_time` has an offset, such as +12:00, that is the zone. Otherwise the longitude gives it (chapter 10).
    """
    sheet = sheet or Worksheet("Universal time", rounded=True)
    on_board = parse_time(zone_time)
    ship = as_ut1(on_board.replace(tzinfo=None))
    sheet.line("ship_date", "date", ship.date(), DATE, "date on board", "given")
    tx = sheet.line("tx", "tx", seconds_of_day(ship), CLOCK, "zone time, by the ship's clock", "given")
    east = sheet.line("lon_zone", "λ", as_longitude(lon), LONGITUDE, "longitude", "given")
    offset = on_board.utcoffset()
    zone = zone_index(east) if offset is None else offset / timedelta(hours=1)
    x = _zone_line(sheet, zone, is_given=offset is not None)
    days, rough = divmod(tx - _HOUR_S * x, _DAY_S)
    rough = sheet.line("UT_rough", "UT ≈", rough, CLOCK, "universal time, roughly", "tx − x")

    tk = sheet.line("tk", "tk", parse_clock(chronometer), CLOCK, "chronometer reading", "given")
    corrected = tk + _correction_line(sheet, chronometer_s)
    # Checked with the true zone, so that a student's slip in x does not stop the working.
    by_the_clock = tx - _HOUR_S * zone
    if abs(_ahead_on_the_dial(corrected, by_the_clock)) > _MOST_APART_S:
        raise NautikaError(
            f"The ship's clock puts UT near {format_clock(by_the_clock)}, but the chronometer says "
            f"{format_clock(corrected)}. Check the name of the longitude and both readings."
        )
    past_midnight, ut = divmod(rough + _ahead_on_the_dial(corrected, rough), _DAY_S)
    ut = sheet.line("UT", "UT", ut, CLOCK, "universal time", "tk + St, and 12 h if tx − x asks for it", result=True)
    day = ship.date() + timedelta(days=days + past_midnight)
    day = sheet.line("date", "date", day, DATE, "date at Greenwich", "changes if tx − x crosses midnight", result=True)
    return UniversalTime(_at(day, ut), worksheet=sheet)


def _ahead_on_the_dial(reading_s: float, rough_s: float) -> float:
    """The dial shows only twelve hours, so a reading means the nearest such time to the rough one."""
    return (reading_s - rough_s + _HALF_DAY_S / 2) % _HALF_DAY_S - _HALF_DAY_S / 2


def _zone_line(sheet: Worksheet, hours: float, *, is_given: bool) -> float:
    unit = ZONE if hours % 1 == 0 else _PART_HOUR_ZONE
    source = "given with the zone time" if is_given else "λ / 15°, to the nearest hour"
    return float(sheet.line("x", "x", hours, unit, "zone index", source))


@dataclass(frozen=True, repr=False)
class Rated(Worked):
    rate_s_per_day: float
    correction_s: float


def rate_chronometer(
    first: tuple[Moments, float | str],
    second: tuple[Moments, float | str],
    now: Moments,
    *,
    sheet: Worksheet | None = None,
) -> Rated:
    """Today's correction from two time signals, each a moment and the correction found then."""
    sheet = sheet or Worksheet("The chronometer's rate")
    first_moment, first_found = _time_signal(first)
    second_moment, second_found = _time_signal(second)
    if second_moment <= first_moment:
        raise NautikaError("A rate needs two different times, with the earlier one first.")
    one_day = timedelta(days=1)

    old = sheet.line(
        "St_1", "St₁", first_found, CLOCK_CORRECTION, f"correction on {format_date(first_moment)}", "given"
    )
    new = sheet.line(
        "St_2", "St₂", second_found, CLOCK_CORRECTION, f"correction on {format_date(second_moment)}", "given"
    )
    between = (second_moment - first_moment) / one_day
    between = sheet.line("between", "Δt₁", between, _DAYS, "time between the signals")
    rate = (new - old) / between
    rate = sheet.line("rate", "h", rate, DAILY_RATE, "daily rate, + if the chronometer loses", "(St₂ − St₁) / Δt₁")

    since = (as_ut1(now) - second_moment) / one_day
    since = sheet.line("since", "Δt₂", since, _DAYS, "time since the second signal")
    today = new + rate * since
    today = sheet.line("St_now", "St", today, CLOCK_CORRECTION, "correction now", "St₂ + h Δt₂", result=True)
    return Rated(rate, today, worksheet=sheet)


def _time_signal(signal: tuple[Moments, float | str]) -> tuple[datetime, float]:
    try:
        moment, correction = signal
    except (TypeError, ValueError):
        raise NautikaError(
            f"A time signal is a moment and a correction, like ('2014-06-14 12:00', '-0m 12s'), not {signal!r}."
        ) from None
    return as_ut1(moment), as_chronometer_correction(correction)


def chronometer_lines(sheet: Worksheet, reading: datetime, chronometer_s: float | str) -> datetime:
    """UT from a reading that already has its Greenwich date and 24-hour time."""
    tk = sheet.line("tk", "tk", seconds_of_day(reading), CLOCK, "chronometer reading", "given")
    exact = tk + _correction_line(sheet, chronometer_s)
    ut = sheet.line("UT", "UT", exact % _DAY_S, CLOCK, "universal time", "tk + St", result=True)
    return _at(reading.date(), exact + CLOCK.difference(ut, exact))


def _correction_line(sheet: Worksheet, correction: float | str | timedelta) -> float:
    seconds = as_chronometer_correction(correction)
    written: float = sheet.line("St", "St", seconds, CLOCK_CORRECTION, "chronometer correction", "given")
    return written


def _at(day: date, seconds: float) -> datetime:
    return datetime.combine(day, time()) + timedelta(seconds=seconds)

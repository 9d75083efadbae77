"""From the ship's clock and the chronometer to universal time, and between arc and time."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_longitude
from nautika_lib.notation.numbers import Numbers, as_numbers, round_to, within
from nautika_lib.notation.times import format_clock, format_date, parse_clock, seconds_of_day
from nautika_lib.notation.units import CLOCK, CLOCK_CORRECTION, DATE, LONGITUDE, ZONE, number
from nautika_lib.worksheet import Worked, Worksheet

SECONDS_PER_DEGREE = 240
_DAY_S = 86400
_HALF_DAY_S = 43200


def arc_to_time(degrees: Numbers) -> Numbers:
    """Seconds of time: the Earth turns 360° in 24 hours."""
    return SECONDS_PER_DEGREE * degrees


def zone_index(lon: Numbers) -> Numbers:
    """Hours by which zone time is ahead of UT at sea."""
    return round_to(lon / 15, 1)


def as_chronometer_correction(correction: float | str) -> float:
    seconds = as_numbers(correction, "chronometer correction", CLOCK_CORRECTION.read)
    return within(seconds, -_HALF_DAY_S, _HALF_DAY_S, "chronometer correction", "s")


@dataclass(frozen=True, repr=False)
class UniversalTime(Worked):
    time: datetime


def universal_time(
    zone_time: Moments,
    lon: float | str,
    chronometer: str,
    chronometer_s: float | str = 0.0,
    *,
    sheet: Worksheet | None = None,
) -> UniversalTime:
    """UT with its date. The ship's clock settles the date and the half of the day; the chronometer the rest."""
    sheet = sheet or Worksheet("Universal time", rounded=True)
    ship = as_ut1(zone_time)
    sheet.line("ship_date", "date", ship.date(), DATE, "date on board", "given")
    tx = sheet.line("tx", "tx", seconds_of_day(ship), CLOCK, "zone time, by the ship's clock", "given")
    east = sheet.line("lon_zone", "λ", as_longitude(lon), LONGITUDE, "longitude", "given")
    x = sheet.line("x", "x", zone_index(east), ZONE, "zone index", "λ / 15°, to the nearest hour")
    days, rough = divmod(tx - 3600 * x, _DAY_S)
    rough = sheet.line("UT_rough", "UT ≈", rough, CLOCK, "universal time, roughly", "tx − x")
    tk = sheet.line("tk", "tk", parse_clock(chronometer), CLOCK, "chronometer reading", "given")
    ut = tk + _correction_line(sheet, chronometer_s)
    apart = (ut - rough + _HALF_DAY_S / 2) % _HALF_DAY_S - _HALF_DAY_S / 2
    # A ship may well keep the time of the next zone, but hardly of one beyond it.
    if abs(apart) > 1.5 * 3600:
        raise NautikaError(
            f"The ship's clock puts UT near {format_clock(rough)}, but the chronometer says {format_clock(ut)}. "
            "Check the name of the longitude and both readings."
        )
    past_midnight, ut = divmod(rough + apart, _DAY_S)
    ut = sheet.line("UT", "UT", ut, CLOCK, "universal time", "tk + St, and 12 h if tx − x asks for it", result=True)
    day = ship.date() + timedelta(days=days + past_midnight)
    day = sheet.line("date", "date", day, DATE, "date at Greenwich", "changes if tx − x crosses midnight", result=True)
    return UniversalTime(_at(day, ut), worksheet=sheet)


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
    sheet, days = sheet or Worksheet("The chronometer's rate"), number(1, " d")
    (then, old), (last, new) = ((as_ut1(moment), as_chronometer_correction(found)) for moment, found in (first, second))
    if last <= then:
        raise NautikaError("A rate needs two different times, with the earlier one first.")
    old = sheet.line("St_1", "St₁", old, CLOCK_CORRECTION, f"correction on {format_date(then)}", "given")
    new = sheet.line("St_2", "St₂", new, CLOCK_CORRECTION, f"correction on {format_date(last)}", "given")
    between = sheet.line("between", "Δt₁", (last - then) / timedelta(days=1), days, "time between the signals")
    rate = sheet.line(
        "rate", "h", (new - old) / between, number(2, " s", plus=True), "daily rate: + if it loses", "(St₂ − St₁) / Δt₁"
    )
    since = sheet.line("since", "Δt₂", (as_ut1(now) - last) / timedelta(days=1), days, "time since the last")
    today = sheet.line(
        "St_now", "St", new + rate * since, CLOCK_CORRECTION, "correction now", "St₂ + h Δt₂", result=True
    )
    return Rated(rate, today, worksheet=sheet)


def chronometer_lines(sheet: Worksheet, reading: datetime, chronometer_s: float | str) -> datetime:
    """UT from a reading that already has its Greenwich date and 24-hour time."""
    tk = sheet.line("tk", "tk", seconds_of_day(reading), CLOCK, "chronometer reading", "given")
    exact = tk + _correction_line(sheet, chronometer_s)
    ut = sheet.line("UT", "UT", exact % _DAY_S, CLOCK, "universal time", "tk + St", result=True)
    return _at(reading.date(), exact + CLOCK.difference(ut, exact))


def _correction_line(sheet: Worksheet, correction: float | str) -> float:
    seconds = as_chronometer_correction(correction)
    return sheet.line("St", "St", seconds, CLOCK_CORRECTION, "chronometer correction", "given")


def _at(day: date, seconds: float) -> datetime:
    return datetime.combine(day, time()) + timedelta(seconds=seconds)

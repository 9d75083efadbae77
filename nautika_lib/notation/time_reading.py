"""Intervals, times of day and moments as navigators write them: 2m 51s slow, 12-08-04, 2357Z."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone
from functools import lru_cache

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation import unit_names
from nautika_lib.notation.date_reading import leading_date
from nautika_lib.notation.numbers import DECIMAL, TwoReadings, tidy_value, to_float
from nautika_lib.notation.signs import SLOW_FAST
from nautika_lib.notation.unit_names import any_of

_HOUR_S = 3600
_HALF_DAY_S = 43200
_DAY_S = 86400
_EXAMPLE = "Write it like 23h 57m 00s or 23:57:00"
_SECONDS_IN = {"d": _DAY_S, "h": _HOUR_S, "m": 60, "s": 1}
_UNIT_WORDS = {
    "d": re.compile(r"(?<![a-z])(?:days?|dana?)(?![a-z])"),
    "h": re.compile(rf"(?<![a-z]){any_of(unit_names.HOURS)}(?![a-z])\.?(?!\d)"),
    "m": re.compile(rf"(?<![a-z]){any_of(unit_names.MINUTES)}(?![a-z])\.?(?!\d)|(?<=h)( ?\d[\d.,]* ?)'"),
    "s": re.compile(rf'(?<![a-z]){any_of(unit_names.SECONDS)}(?![a-z])\.?(?!\d)|(?<=m)( ?\d[\d.,]* ?)"'),
}
_LETTERED = re.compile("".join(rf"(?:({DECIMAL}) ?{letter} ?)?" for letter in _SECONDS_IN))
_SEPARATED = re.compile(r"(\d{1,3})(?:[:-]| ?: ?| )(\d{1,2})(?:(?:[:-]| ?: ?| )(\d{1,2}))?([.,]\d+)?(?: ?h)?")
_DOTTED = re.compile(r"(?<![\d.,:])(?<![\dhm] )(?<![hm])(\d{1,3})([.,])([0-5]\d)(?![\d.,:])( ?(?:h|sat[ia]?)\b)?")
_CLOCK = re.compile(r"(?P<digits>.*?) ?(?:(?P<half>[AP])\.? ?M\.?)?(?: ?\(?(?:UT[C1]?|GMT|Z)\)?)?", re.IGNORECASE)
_ZONE = re.compile(
    r" ?(?:\(?(?:(?P<ut>UT1?|GMT)|(?P<utc>UTC|Z))\)?"
    r"|(?:(?:UTC?|GMT) ?)?(?P<sign>[+-])(?P<h>\d\d):?(?P<m>\d\d)"
    # Whole hours need a plus, a name or a time with colons: the end of 12-08-04 is no zone.
    r"|(?:(?:UTC?|GMT) ?|(?=\+)|(?<=:\d\d) ?)(?P<hours>[+-]\d\d?))$",
    re.IGNORECASE,
)
_BETWEEN_DATE_AND_TIME = re.compile(r"^[ ,;]*(?:T|_|@|at|u)? ?")
_TIME_FIRST = re.compile(r"(?P<clock>\d\d?:[\d:.]+(?: ?(?:UT[C1]?|GMT|Z))?|\d{4,6} ?Z),? (?:on )?(?P<day>.+)")


def parse_interval(text: str | timedelta, bare_unit_s: float | None = None) -> float:
    """Seconds from 23h 57m 00s, 23:57:00 or −0m 10s. A bare number counts in `bare_unit_s`, if that is given.

    Two numbers without units are hours and minutes, unless a bare number would be seconds: then −0:04 is 4 seconds.
    """
    if isinstance(text, timedelta):
        return text.total_seconds()
    if not isinstance(text, str):
        raise _unreadable(text)
    return _interval(text, bare_unit_s)


def parse_clock_correction(text: str) -> float:
    """Seconds to add to a clock's reading: +171, +2:51, +2m 51s and 2m 51s slow are all the same."""
    # A unit and the word may be written with no space between them.
    spaced = re.sub(r"(?<=\ds)(?=slow|fast)", " ", text)
    return SLOW_FAST.read(spaced, lambda size: _interval(size, 1))


def _unreadable(text: object) -> NautikaError:
    return NautikaError(f"Cannot read {text!r} as a time. {_EXAMPLE}")


@lru_cache(maxsize=1024)
def _interval(text: str, bare_unit_s: float | None) -> float:
    signed = tidy_value(text).lower().translate(str.maketrans("ʰᵐˢ", "hms"))
    sign = -1 if signed.startswith("-") else 1
    digits = re.sub(r"^[+-] ?", "", signed)
    if bare_unit_s and re.fullmatch(DECIMAL, digits):
        fields = [(to_float(digits), bare_unit_s)]
    else:
        fields = _fields(_with_plain_letters(digits), bare_unit_s)
    if not fields:
        raise _unreadable(text)
    if any(value >= 60 for value, _ in fields[1:]):
        raise NautikaError(f"In {text!r} the minutes and seconds must be fewer than 60. {_EXAMPLE}")
    if any(value % 1 for value, _ in fields[:-1]):
        raise NautikaError(f"In {text!r} only the last number may have decimals. {_EXAMPLE}")
    seconds = sum(value * unit for value, unit in fields)
    return sign * seconds + 0.0


def _with_plain_letters(digits: str) -> str:
    """The text with d, h, m and s as its only units."""
    digits = re.sub(r",? (?:and|i) |, ", " ", digits)
    for letter, words in _UNIT_WORDS.items():
        # A minute mark comes with the number before it, which is kept.
        digits = words.sub(rf"\1{letter}" if words.groups else letter, digits)
    # The books put the letter above the decimal point: 04s.5.
    digits = re.sub(r"(?<=\d)s([.,]\d+)$", r"\1s", digits)
    # The last unit may be left off: 7h 49.
    digits = re.sub(r"(?<=h) ?(\d[\d.,]*)$", r"\1m", digits)
    return re.sub(r"(?<=m) ?(\d[\d.,]*)$", r"\1s", digits)


def _fields(digits: str, bare_unit_s: float | None) -> list[tuple[float, float]]:
    """Each number with the seconds in its unit. Nothing if the text is not a time."""
    if lettered := _LETTERED.fullmatch(digits):
        numbers = zip(lettered.groups(), _SECONDS_IN.values(), strict=True)
        return [(to_float(number), unit) for number, unit in numbers if number]
    separated = _SEPARATED.fullmatch(digits)
    if not separated:
        return []
    first, second, third, decimals = separated.groups("")
    if third:
        return [(float(first), _HOUR_S), (float(second), 60), (to_float(third + decimals), 1)]
    if bare_unit_s == 1 and not digits.endswith("h"):
        return [(float(first), 60), (to_float(second + decimals), 1)]
    # A spreadsheet cuts a time to 57:00.0, which is minutes and seconds.
    if decimals:
        return []
    return [(float(first), _HOUR_S), (float(second), 60)]


def minutes_or_hundredths(text: str) -> tuple[str, ...]:
    """17.15 h as 17:15 and as 17.150 h, which leave no doubt. Nothing for a text that has no such number."""
    if not _DOTTED.search(text):
        return ()
    return _DOTTED.sub(r"\1:\3", text), _DOTTED.sub(r"\1\2\g<3>0 h", text)


def parse_clock(text: str | time | datetime) -> float:
    """Seconds since midnight."""
    if isinstance(text, time | datetime):
        if text.utcoffset():
            raise NautikaError(f"{text.isoformat()} has a time zone. Give the time as the clock shows it, with none.")
        return seconds_of_day(text)
    if not isinstance(text, str):
        raise _unreadable(text)
    match = _CLOCK.fullmatch(tidy_value(text))
    assert match
    seconds = parse_interval(_with_colons(match["digits"]))
    if match["half"] and _HOUR_S <= seconds < 13 * _HOUR_S:
        since_twelve = seconds % _HALF_DAY_S
        return since_twelve + _HALF_DAY_S if match["half"].upper() == "P" else since_twelve
    if match["half"] or not 0 <= seconds < _DAY_S:
        raise NautikaError(f"{text!r} is not a time of day: those run from 00:00:00 to 23:59:59.")
    return seconds


def _with_colons(clock: str) -> str:
    """A time of day may be run together or have dots: 2357, 235700, 23.57 and 23.57.00."""
    packed = re.fullmatch(r"(\d\d)(\d\d)(\d\d(?:[.,]\d+)?)?(?: ?(?:h|hrs|hours|sati))?", clock)
    dotted = re.fullmatch(r"(\d\d?)\.(\d\d)(?:\.(\d\d(?:[.,]\d+)?)(?: ?h)?)?", clock)
    if match := packed or dotted:
        return ":".join(field for field in match.groups() if field)
    # In Croatian 17.15 h is a quarter past five, and on a calculator it is nine minutes past.
    in_hours = _DOTTED.fullmatch(clock)
    if in_hours and in_hours[4] and in_hours[3] != "00":
        raise TwoReadings(clock, *minutes_or_hundredths(clock))
    return clock


def seconds_of_day(moment: datetime | time) -> float:
    return moment.hour * _HOUR_S + moment.minute * 60 + moment.second + moment.microsecond / 1e6


def parse_time(text: str | date | np.datetime64, *, to_the_second: bool = False) -> datetime:
    """A date with its time of day, midnight if there is none.

    The result has a time zone only if the text says UTC or gives an offset from it.
    """
    if not isinstance(text, str):
        return _as_datetime(text)
    day, clock = _day_and_clock(text)
    midnight = datetime.combine(day, time())
    if zone := _ZONE.search(clock):
        clock = clock[: zone.start()]
        midnight = midnight.replace(tzinfo=_zone(zone, text))
    seconds = parse_clock(clock) if clock else 0.0
    if to_the_second and not _has_seconds(clock):
        raise NautikaError(
            f"{text!r} has no seconds, and four seconds of time are a minute of longitude. Write it like "
            "2014-06-14 23:57:00 (in a spreadsheet, give the column the format yyyy-mm-dd hh:mm:ss before saving)."
        )
    try:
        return midnight + timedelta(seconds=seconds)
    except OverflowError:
        raise _no_moment(text) from None


def _no_moment(text: object) -> NautikaError:
    return NautikaError(f"Cannot read {text!r} as a date and time. Write it like 2014-06-14 23:57:00")


def _as_datetime(moment: object) -> datetime:
    if isinstance(moment, np.datetime64):
        moment = moment.astype("datetime64[us]").item()
    if isinstance(moment, datetime):
        return moment
    if isinstance(moment, date):
        return datetime.combine(moment, time())
    raise _no_moment(moment)


def _day_and_clock(text: str) -> tuple[date, str]:
    tidied = tidy_value(text)
    if time_first := _TIME_FIRST.fullmatch(tidied):
        tidied = f"{time_first['day']} {time_first['clock']}"
    found = leading_date(tidied)
    if found is None:
        raise _no_moment(text)
    day, rest = found
    return day, _BETWEEN_DATE_AND_TIME.sub("", rest)


def _has_seconds(clock: str) -> bool:
    return bool(re.search(r'\d[:. -]\d+[:. -]\d|\d{6}|\d ?(?:s(?!at)|ˢ|")|m ?\d', clock.lower()))


def _zone(match: re.Match[str], text: str) -> timezone | None:
    if match["ut"]:
        return None
    if match["utc"]:
        return UTC
    signed_hours = match["hours"] or match["sign"] + match["h"]
    hours = abs(int(signed_hours))
    minutes = int(match["m"] or 0)
    if hours > 14 or minutes > 59:
        raise NautikaError(f"{text!r} has an impossible time zone. Write it like 2014-06-14 17:57:00-06:00")
    offset = timedelta(hours=hours, minutes=minutes)
    return timezone(-offset if signed_hours.startswith("-") else offset)

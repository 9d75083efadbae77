"""Dates, times of day and intervals, read and written."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone

from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import fold
from nautika_lib.notation.numbers import DECIMAL, count_steps, sign_text, tidy, to_float

MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
# Dates use the genitive, so each Croatian month has two forms.
_CROATIAN_MONTHS = (
    "siječanj siječnja", "veljača veljače", "ožujak ožujka", "travanj travnja", "svibanj svibnja", "lipanj lipnja",
    "srpanj srpnja", "kolovoz kolovoza", "rujan rujna", "listopad listopada", "studeni studenoga", "prosinac prosinca",
)  # fmt: skip

_DATE_EXAMPLE = "Write it like 2014-06-14 or 14.6.2014."
_WORD = r"[^\W\d_]{3,}"
_DATE = re.compile(
    r"(?:(?P<a>\d{1,4})(?P<separator>[./-]) ?(?P<b>\d{1,2})(?P=separator) ?(?P<c>\d{1,4})"
    rf"|(?P<day>\d{{1,2}})\.?[ -]?(?P<month>{_WORD})\.?[ -]?(?P<year>\d{{2,4}})"
    rf"|(?P<month_first>{_WORD})\.? (?P<day_second>\d{{1,2}}),? (?P<year_last>\d{{2,4}}))(?!\d)\.?"
)
_INTERVAL = re.compile(rf"(?:(?P<h>{DECIMAL}) ?h ?)?(?:(?P<m>{DECIMAL}) ?(?:min|m) ?)?(?:(?P<s>{DECIMAL}) ?(?:sec|s))?")
_FIELDS = re.compile(r"(\d{1,3})[: ](\d{1,2})(?:[: ](\d{1,2}(?:[.,]\d+)?))?")
_ZONE = re.compile(r" ?(?:(?P<ut>UT1?|GMT)|(?P<utc>UTC|Z)|(?P<sign>[+-])(?P<h>\d\d):?(?P<m>\d\d))$", re.I)


def parse_date(text: str) -> date:
    match = _DATE.fullmatch(tidy(text))
    if not match:
        raise NautikaError(f"Cannot read {text!r} as a date. {_DATE_EXAMPLE}")
    if match["separator"]:
        year, month, day = _order(match["a"], int(match["b"]), match["c"], match["separator"], text)
    else:
        year, day = match["year"] or match["year_last"], int(match["day"] or match["day_second"])
        month = parse_month(match["month"] or match["month_first"])
    if len(year) != 4:
        raise NautikaError(f"{text!r} is ambiguous: the year needs all four digits. {_DATE_EXAMPLE}")
    try:
        return date(int(year), month, day)
    except ValueError:
        raise NautikaError(f"There is no date {text!r} in the calendar. {_DATE_EXAMPLE}") from None


def _order(first: str, middle: int, last: str, separator: str, text: str) -> tuple[str, int, int]:
    """Year, month and day. With dots the day comes first; with slashes or dashes only the numbers can tell."""
    if len(first) == 4:
        return first, middle, int(last)
    if separator == "." or int(first) > 12:
        return last, middle, int(first)
    if middle > 12 or middle == int(first):
        return last, int(first), middle
    raise NautikaError(f"{text!r} is ambiguous: either number could be the month. {_DATE_EXAMPLE}")


def parse_month(word: str) -> int:
    """1 to 12, from a name or its first three letters."""
    for number, (english, croatian) in enumerate(zip(MONTHS, _CROATIAN_MONTHS, strict=True), start=1):
        if len(fold(word)) >= 3 and any(fold(name).startswith(fold(word)) for name in (english, *croatian.split())):
            return number
    raise NautikaError(f"{word!r} is not a month. Write it like June or lipanj.")


def parse_interval(text: str, bare_unit_s: float | None = None) -> float:
    """Seconds from 23h 57m 00s, 23:57:00 or −0m 10s. A bare number counts in `bare_unit_s`, if that is given."""
    example = "Write it like 23h 57m 00s or 23:57:00"
    signed = tidy(text).lower().translate(str.maketrans("ʰᵐˢ", "hms"))
    sign, digits = (-1 if signed.startswith("-") else 1), re.sub(r"^[+-] ?", "", signed)
    if bare_unit_s and re.fullmatch(DECIMAL, digits):
        return sign * to_float(digits) * bare_unit_s + 0.0
    # The last unit may be left off: 7h 49.
    digits = re.sub(r"(?<=m) ?(\d[\d.,]*)$", r"\1s", re.sub(r"(?<=h) ?(\d[\d.,]*)$", r"\1m", digits))
    match = _FIELDS.fullmatch(digits) or _INTERVAL.fullmatch(digits)
    if not match or not digits:
        raise NautikaError(f"Cannot read {text!r} as a time. {example}")
    fields = [(to_float(field), unit) for field, unit in zip(match.groups(), (3600, 60, 1), strict=True) if field]
    if any(value >= 60 for value, _ in fields[1:]):
        raise NautikaError(f"In {text!r} the minutes and seconds must be fewer than 60. {example}")
    if any(value % 1 for value, _ in fields[:-1]):
        raise NautikaError(f"In {text!r} only the last number may have decimals. {example}")
    return sign * sum(value * unit for value, unit in fields) + 0.0


def parse_clock(text: str) -> float:
    """Seconds since midnight."""
    match = re.fullmatch(r"(.*?) ?([AP]M)?", tidy(text), re.I)
    assert match
    seconds = parse_interval(match[1])
    if match[2] and 3600 <= seconds < 13 * 3600:
        return seconds % 43200 + 43200 * (match[2].upper() == "PM")
    if match[2] or not 0 <= seconds < 86400:
        raise NautikaError(f"{text!r} is not a time of day: those run from 00:00:00 to 23:59:59.")
    return seconds


def parse_time(text: str, *, to_the_second: bool = False) -> datetime:
    """A date with its time of day, midnight if there is none.

    The result has a time zone only if the text says UTC or gives an offset from it.
    """
    tidied = tidy(text)
    day = _DATE.match(tidied)
    if not day:
        raise NautikaError(f"Cannot read {text!r} as a date and time. Write it like 2014-06-14 23:57:00")
    midnight = datetime.combine(parse_date(day[0]), time())
    clock = tidied[day.end() :].lstrip(" ,T")
    if zone := _ZONE.search(clock):
        clock = clock[: zone.start()]
        midnight = midnight.replace(tzinfo=_zone(zone, text))
    seconds = parse_clock(clock) if clock else 0.0
    if to_the_second and not re.search(r"\d[: ]\d+[: ]\d|\d ?[sˢ]", clock.lower()):
        raise NautikaError(
            f"{text!r} has no seconds, and four seconds of time are a minute of longitude. Write it like "
            "2014-06-14 23:57:00 (in a spreadsheet, give the column the format yyyy-mm-dd hh:mm:ss before saving)."
        )
    return midnight + timedelta(seconds=seconds)


def _zone(match: re.Match[str], text: str) -> timezone | None:
    if not match["sign"]:
        return UTC if match["utc"] else None
    if int(match["h"]) > 14 or int(match["m"]) > 59:
        raise NautikaError(f"{text!r} has an impossible time zone. Write it like 2014-06-14 17:57:00-06:00")
    return timezone(int(match["sign"] + "1") * timedelta(hours=int(match["h"]), minutes=int(match["m"])))


def format_interval(seconds: float, plus: bool = False) -> str:
    """56m 50s, with hours in front when there are any."""
    steps = count_steps(seconds, 1)
    hours, minutes = divmod(steps // 60, 60)
    size = f"{hours}h {minutes:02}m" if hours else f"{minutes}m"
    return f"{sign_text(seconds, steps, plus)}{size} {steps % 60:02}s"


def format_hours(seconds: float) -> str:
    minutes = count_steps(seconds, 60)
    return f"{sign_text(seconds, minutes, plus=False)}{minutes // 60}h {minutes % 60:02}m"


def format_time_of_day(seconds: float) -> str:
    minutes = count_steps(seconds % 86400, 60) % 1440
    return f"{minutes // 60:02}:{minutes % 60:02}"


def format_clock(seconds: float) -> str:
    steps = count_steps(seconds % 86400, 1) % 86400
    return f"{steps // 3600:02}h {steps // 60 % 60:02}m {steps % 60:02}s"


def format_date(day: date) -> str:
    return f"{day.day} {MONTHS[day.month - 1]} {day.year}"


def to_second(moment: datetime) -> datetime:
    return (moment + timedelta(seconds=0.5)).replace(microsecond=0)


def seconds_of_day(moment: datetime) -> float:
    return moment.hour * 3600 + moment.minute * 60 + moment.second + moment.microsecond / 1e6


def format_time(moment: datetime) -> str:
    moment = to_second(moment)
    return f"{format_date(moment)} {format_clock(seconds_of_day(moment))}"

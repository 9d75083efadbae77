"""How each kind of value is read, where that takes more than the readers of numbers, angles and times."""

import re
from collections.abc import Callable

from nautika_lib.errors import NautikaError
from nautika_lib.notation import unit_names
from nautika_lib.notation.angle_reading import read_angle, read_arcmin, seconds_or_minutes, tenths_or_sixtieths
from nautika_lib.notation.names import without_accents
from nautika_lib.notation.numbers import TwoReadings, miles_for_m, parse_number, thousands_or_decimals, tidy_value
from nautika_lib.notation.signs import with_cardinal_letters
from nautika_lib.notation.time_reading import minutes_or_hundredths, parse_clock, parse_interval

_SECONDS_IN = {"d": 86400, "h": 3600, "min": 60, "s": 1}
_MINUTES_AND_WORDS = re.compile(r"(?P<minutes>.*?[\d.,'\"]) ?(?P<words>[^\W\d][^\d'\"]*)")
_TWO_FIELDS = re.compile(r"(?<![\d:.,])(?<!\d )(\d+)[: ](\d\d?)(?![\d:.,]| \d)")
_CARDINAL_LETTERS = re.compile(r"(?<![a-z])[NSEW]+(?![a-z])", re.IGNORECASE)
_KIND_OF_TIME = re.compile(r"(?<![a-z]) ?\(?(?:LT|ZT|LMT|local|local time|zone time)\)?$", re.IGNORECASE)
_A_DAY = re.compile(r" ?(?:/ ?|per |a |na |po )(?:d|day|danu?|24 ?h)$| (?:daily|dnevno)$", re.IGNORECASE)


def number_reader(label: str, example: str, *, is_difference: bool) -> Callable[[str], float]:
    """The reader for a number that counts in `label`."""
    if label in _SECONDS_IN:
        return lambda text: _amount_of_time(text, label, example)
    if label == "°C" and is_difference:
        return lambda text: _difference_of_temperature(text, example)
    return lambda text: parse_number(text, label, example)


def _amount_of_time(text: str, label: str, example: str) -> float:
    """A number of minutes, say, which may also be written 10m 24s."""
    try:
        return parse_number(text, label, example)
    except NautikaError as not_a_number:
        if label == "min" and (both := respell_minutes(tidy_value(text))):
            raise TwoReadings(text, *both) from None
        try:
            return parse_interval(text, _SECONDS_IN[label]) / _SECONDS_IN[label]
        except NautikaError:
            raise not_a_number from None


def _difference_of_temperature(text: str, example: str) -> float:
    """A difference in Fahrenheit is not converted as a temperature is, and the text does not say which it is."""
    if "f" in text.lower():
        raise NautikaError(f"Give {text!r} in degrees Celsius, like {example}")
    return parse_number(text, "°C", example)


def _without_miles(text: str) -> str:
    match = _MINUTES_AND_WORDS.fullmatch(tidy_value(text))
    if match and unit_names.convert(1, match["words"], "M") == 1:
        return match["minutes"]
    return text


def minutes_or_miles(text: str) -> float:
    """Minutes of a great circle, each of which is a mile."""
    return read_arcmin(_without_miles(text))


def large_arcmin(text: str) -> float:
    """Minutes that may run to thousands. Two bare numbers are degrees and minutes."""
    minutes = tidy_value(_without_miles(text))
    if re.search(r"\d \d\d?(?!\d)", minutes):
        return 60 * read_angle(minutes, "")
    return read_arcmin(minutes)


def digits_and_letters(text: str) -> tuple[str, str]:
    """139.5° and SE, from S 139.5° E."""
    lettered = with_cardinal_letters(text)
    letters = "".join(_CARDINAL_LETTERS.findall(lettered))
    digits = _CARDINAL_LETTERS.sub("", lettered).replace("()", "")
    return digits.strip(), letters.upper()


def time_of_day(text: str) -> float:
    return parse_clock(_KIND_OF_TIME.sub("", tidy_value(text)))


def zone(text: str) -> float:
    """Hours ahead of UT, from +2, UTC+2 or +02:00."""
    hours = re.sub(r"^(?:UTC?|GMT|x ?=|zon[ea]) ?", "", tidy_value(text), flags=re.IGNORECASE)
    return _amount_of_time(hours, "h", "-6")


def daily_rate(text: str) -> float:
    """Seconds a day."""
    return parse_number(_A_DAY.sub("", tidy_value(text)), "s", "-1,40 s")


def beaufort(text: str) -> float:
    force = re.sub(r"^(?:force|beaufort|jacina|bft?|f) ?", "", without_accents(tidy_value(text)), flags=re.IGNORECASE)
    return parse_number(force, "Bf", "4")


def respeller(label: str) -> Callable[[str], tuple[str, ...]]:
    """The `Unit.respell` for a number that counts in `label`."""
    respellers = {"°": respell_angle, "′": _respell_arcmin, "M": _respell_miles, "min": respell_minutes}
    return respellers.get(label, respell_number)


def respell_number(text: str) -> tuple[str, ...]:
    return thousands_or_decimals(text)


def _respell_miles(text: str) -> tuple[str, ...]:
    in_miles = miles_for_m(text)
    return (in_miles, *thousands_or_decimals(in_miles))


def respell_angle(text: str) -> tuple[str, ...]:
    # 0130.0 has a zero too many, or is 1°30.0′.
    unpadded = re.sub(r"(?<![\d.,])0+(?=\d{3}(?!\d))|(?<![\d.,])0+(?=0\d\d)", "", text)
    if unpadded != text:
        return (unpadded,)
    return tenths_or_sixtieths(text)


def _respell_arcmin(text: str) -> tuple[str, ...]:
    return tenths_or_sixtieths(text) or seconds_or_minutes(text) or thousands_or_decimals(text)


def respell_minutes(text: str) -> tuple[str, ...]:
    """10:24 as 10m 24s and as 10h 24m."""
    if not _TWO_FIELDS.search(text):
        return ()
    return _TWO_FIELDS.sub(r"\1m \2s", text), _TWO_FIELDS.sub(r"\1h \2m", text)


def respell_hours(text: str) -> tuple[str, ...]:
    """An interval of 5.51 may be 5:51, and so may one of 0551 or of 351."""
    as_hours_and_minutes = re.sub(r"^(\d\d)(\d\d)$", r"\1:\2", text)
    as_minutes = re.sub(r"^(\d{2,3})$", r"\1 min", text)
    return minutes_or_hundredths(text) or (as_hours_and_minutes, as_minutes)


def respell_time_of_day(text: str) -> tuple[str, ...]:
    """17,15 can only be 17:15, but 17,15 h may also be a number of hours."""
    spellings = minutes_or_hundredths(text)
    return spellings if re.search(r"\d ?(?:h|sat)", text) else spellings[:1]

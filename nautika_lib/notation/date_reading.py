"""Dates as people write them, in English and Croatian. Where the day and the month could change places, it refuses."""

import re
from datetime import date, datetime

from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import fold, without_accents
from nautika_lib.notation.numbers import tidy_value

MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
# Dates use the genitive, so each Croatian month has two forms.
_CROATIAN_MONTHS = (
    "siječanj siječnja", "veljača veljače", "ožujak ožujka", "travanj travnja", "svibanj svibnja", "lipanj lipnja",
    "srpanj srpnja", "kolovoz kolovoza", "rujan rujna", "listopad listopada", "studeni studenoga", "prosinac prosinca",
)  # fmt: skip
_ROMAN_MONTHS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_WEEKDAYS = (
    "monday ponedjeljak", "tuesday utorak", "wednesday srijeda", "thursday cetvrtak",
    "friday petak", "saturday subota", "sunday nedjelja",
)  # fmt: skip

_EXAMPLE = "Write it like 2014-06-14 or 14.6.2014."
_WORD = r"[^\W\d_]{3,}"
_MONTH = rf"(?P<month>{_WORD}|[IVX]{{1,2}})\.?"
_DAY = r"(?P<day>\d{1,2})(?:st|nd|rd|th)?"
_FORMS = (
    r"(?P<first>\d{1,4})(?P<separator>[./-]) ?(?P<middle>\d{1,2})(?P=separator) ?(?P<last>\d{1,4})",
    rf"{_DAY}\.?(?: of)?[ /-]?{_MONTH},?[ /-]?(?P<year>\d{{2,4}})",
    rf"(?P<year>\d{{4}})[.,]?[ /-]?{_MONTH}[ /-]?{_DAY}",
    rf"{_MONTH} {_DAY},? (?P<year>\d{{2,4}})",
    r"(?P<first>\d{4}|\d{1,2}(?= \d+ \d{4}))(?P<separator> )(?P<middle>\d{1,2}) (?P<last>\d{1,4})(?!:)",
    r"(?P<first>(?:19|20)\d\d)(?P<separator>)(?P<middle>\d\d)(?P<last>\d\d)",
)
# A Croatian date ends with a dot, and often with the word for "year".
_DATES = [re.compile(rf"(?:(?P<weekday>{_WORD})\.?,? )?{form}(?!\d)\.?(?: ?(?:godine|god\.?|g\.))?") for form in _FORMS]


def parse_date(text: str | date) -> date:
    if isinstance(text, datetime):
        return text.date()
    if isinstance(text, date):
        return text
    found = leading_date(tidy_value(text)) if isinstance(text, str) else None
    if found is None or found[1]:
        raise NautikaError(f"Cannot read {text!r} as a date. {_EXAMPLE}")
    return found[0]


def leading_date(text: str) -> tuple[date, str] | None:
    """The date that a tidied text begins with, and the rest of the text. None if it begins with no date."""
    for pattern in _DATES:
        if match := pattern.match(text):
            return _date_of(match), text[match.end() :]
    return None


def _date_of(match: re.Match[str]) -> date:
    text = match[0]
    if "separator" in match.groupdict():
        year, month, day = _order(match["first"], int(match["middle"]), match["last"], match["separator"], text)
    else:
        year = match["year"]
        month = _month_in_a_date(match["month"])
        day = int(match["day"])
    if len(year) != 4:
        raise NautikaError(f"{text!r} is ambiguous: the year needs all four digits. {_EXAMPLE}")
    try:
        found = date(int(year), month, day)
    except ValueError:
        raise NautikaError(f"There is no date {text!r} in the calendar. {_EXAMPLE}") from None
    if match["weekday"] and not _begins_one_of(match["weekday"], _WEEKDAYS[found.weekday()]):
        raise NautikaError(f"In {text!r}, {match['weekday']!r} is not the day of the week of that date.")
    return found


def _order(first: str, middle: int, last: str, separator: str, text: str) -> tuple[str, int, int]:
    """Year, month and day. With dots the day comes first; with slashes or dashes only the numbers can tell."""
    if len(first) == 4:
        return first, middle, int(last)
    if separator == "." or int(first) > 12:
        return last, middle, int(first)
    if middle > 12 or middle == int(first) or not middle or not int(first):
        return last, int(first), middle
    raise NautikaError(
        f"{text!r} is ambiguous: either number could be the month, so it can mean {int(first)} {MONTHS[middle - 1]} "
        f"or {middle} {MONTHS[int(first) - 1]}. {_EXAMPLE}"
    )


def _month_in_a_date(word: str) -> int:
    if word.lower() in _ROMAN_MONTHS:
        return _ROMAN_MONTHS.index(word.lower()) + 1
    return parse_month(word)


def parse_month(word: str) -> int:
    """1 to 12, from a name or its first three letters."""
    for number, (english, croatian) in enumerate(zip(MONTHS, _CROATIAN_MONTHS, strict=True), start=1):
        if _begins_one_of(word, f"{english} {croatian}"):
            return number
    raise NautikaError(f"{word!r} is not a month. Write it like June or lipanj.")


def date_spellings(day: date) -> list[str]:
    """The usual ways to write a date, for a marker that can only compare texts."""
    english = MONTHS[day.month - 1]
    _, croatian = _CROATIAN_MONTHS[day.month - 1].split()
    spellings = [
        f"{day.day} {english} {day.year}",
        f"{day.day} {english[:3]} {day.year}",
        f"{day.day}. {english} {day.year}",
        f"{english} {day.day}, {day.year}",
        f"{english} {day.day} {day.year}",
        f"{day.year} {english} {day.day}",
        day.isoformat(),
    ]
    ending_with_a_dot = []
    for month in (croatian, croatian.replace("studenoga", "studenog")):
        ending_with_a_dot.append(f"{day.day}. {month} {day.year}")
        ending_with_a_dot.append(f"{day.day}. {without_accents(month)} {day.year}")
    for numbers in (f"{day.day}.{day.month}.{day.year}", f"{day:%d.%m.%Y}"):
        ending_with_a_dot += [numbers, numbers.replace(".", ". ")]
        spellings += [numbers.replace(".", "/"), numbers.replace(".", "-")]
    for spelling in ending_with_a_dot:
        spellings += [spelling, f"{spelling}."]
    return list(dict.fromkeys(spellings))


def _begins_one_of(word: str, names: str) -> bool:
    letters = fold(word)
    return len(letters) >= 3 and any(fold(name).startswith(letters) for name in names.split())

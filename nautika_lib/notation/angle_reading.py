"""Angles as navigators write them: 45°24,9' N, 45-24.9N, 4524.9N, 066° T, N 52,5 E."""

import re
from functools import lru_cache

from nautika_lib.errors import NautikaError
from nautika_lib.notation import unit_names
from nautika_lib.notation.numbers import DECIMAL, TwoReadings, parse_number, tidy_value, to_float
from nautika_lib.notation.signs import OFF_ON_THE_ARC, with_cardinal_letters
from nautika_lib.notation.unit_names import any_of

_EXAMPLE = "Write it like 45°24,9' or 45 24.9 or 30°00,0' S"
_NAMED = re.compile(
    r"(?P<before>[NSEW])? ?(?P<sign>[+-])? ?(?P<size>[\d.,][\d.,°'\": ]*?) ?"
    r"(?:(?P<after>[NSEW])|\( ?(?P<remark>[NSEW]) ?\))?"
)
_FIELD = re.compile(rf"({DECIMAL})(?![\d.,]) ?([°'\":]?) ?")
_PLACE_OF_MARK = {"°": 0, "'": 1, '"': 2}
_MARK_WORDS = {
    "°": re.compile(rf"(?<=\d) ?(?:(?i:{any_of(unit_names.DEGREES)})\.?|[do*])(?![a-z]{{2}})"),
    "'": re.compile(rf"(?<=\d) ?(?i:(?:arc ?)?{any_of(unit_names.MINUTES)})\.?(?![a-z]{{2}})"),
    '"': re.compile(rf"(?<=\d) ?(?i:(?:arc ?)?(?!s\b){any_of(unit_names.SECONDS)})\.?(?![a-z]{{2}})"),
}
_STAND_IN = re.compile(r"[^\d\s.,:°'\"+-]|.-")
_PACKED = re.compile(r"(?P<degrees>\d{2,3})(?P<minutes>\d\d(?:[.,]\d*)?)")
_DIGIT_AFTER_MARK = re.compile(r"(?<![\d.,])(\d+)(°|' ?)(\d)(?![\d.,]| ?[\d°'\":])")
_TWO_BARE_NUMBERS = re.compile(r"(?<![\d.,])(\d+) (\d{1,2}(?:[.,]\d*)?)(?![\d.,]| \d)")
_TRUE = re.compile(r"(?<![a-z]) ?\(?(?:T|true|prav[io])\)?$", re.IGNORECASE)
_NOT_TRUE = re.compile(r"\d[ °]*\(?(?:M|C|G|mag|magnetic|compass|gyro)\)?$", re.IGNORECASE)
_QUADRANTAL = re.compile(r"([NS]) ?([\d.,].*?) ?([EW])|([NS])([EW]) ?([\d.,].*)|([\d.,].*?) ?([NS]) ?([EW])", re.I)
_POINTS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")


# Marking reads the same statement several times over.
@lru_cache(maxsize=1024)
def read_angle(text: str, names: str, most_north_or_south: int = 90) -> float:
    """Decimal degrees. `names` are the letters that the angle may have."""
    match = _NAMED.fullmatch(tidy_value(text).upper()) or _NAMED.fullmatch(_with_plain_marks(text).upper())
    if not match:
        raise _unreadable(text)
    letters = [letter for letter in match.group("before", "after", "remark") if letter]
    size = _size(_unpacked(match["size"], bool(letters), text), text)
    if not letters:
        return _signed(size, negative=match["sign"] == "-")
    if len(letters) > 1:
        raise NautikaError(f"{text!r} has two names, {' and '.join(letters)}. {_EXAMPLE}")
    name = letters[0]
    if not names:
        raise NautikaError(f"{text!r} is named {name}, but this angle takes no letter.")
    if name not in names:
        raise NautikaError(f"{text!r} is named {name}, but this angle is named {' or '.join(names)}.")
    negative = name in "SW"
    # The books write −38°52,5' (S), where the letter only repeats the sign. Without brackets, −30° S could be north.
    harmless_sign = "+"
    if negative:
        harmless_sign = "-" if match["remark"] else ""
    if match["sign"] and match["sign"] != harmless_sign:
        raise NautikaError(f"{text!r} has both a sign and a name. Give one of them, like -30° or 30° S")
    most = most_north_or_south if name in "NS" else 180
    if size > most:
        raise NautikaError(f"{text!r} is too large: {name} goes up to {most}°.")
    return _signed(size, negative)


def _unreadable(text: str) -> NautikaError:
    return NautikaError(f"Cannot read {text!r} as an angle. {_EXAMPLE}")


def _signed(size: float, negative: bool) -> float:
    # Adding zero turns −0.0 into 0.0.
    return (-size if negative else size) + 0.0


def _with_plain_marks(text: str) -> str:
    """The text with ° ' " and N S E W in place of words, hyphens and other stand-ins."""
    text = tidy_value(text)
    if not _STAND_IN.search(text):
        return text
    text = with_cardinal_letters(text)
    # Astronomers write 45d24m54s. Only there is a small s not south.
    text = re.sub(r"(\d ?d ?\d+ ?)m( ?[\d.,]+)s", r"""\1'\2" """, text)
    text = re.sub(r"(\d ?d ?[\d.,]+ ?)m(?!in)", r"\1'", text)
    for mark, words in _MARK_WORDS.items():
        text = words.sub(mark, text)
    text = re.sub(r"(?<=[\d°'])-(?=\d)", " ", text)
    # In 45N24.9 the name stands in place of the degree sign.
    text = re.sub(r"^(\d+)°? ?([NSEW]) ?(\d\d(?:[.,]\d+)?'?)$", r"\1°\3 \2", text)
    return tidy_value(text)


def _unpacked(digits: str, named: bool, text: str) -> str:
    """Receivers and radio messages run degrees and minutes together: 0130.0E is 1°30.0′ E."""
    packed = _PACKED.fullmatch(digits)
    if not packed:
        return digits
    apart = f"{packed['degrees']}°{packed['minutes']}'"
    if named:
        return apart
    if digits.startswith("0"):
        raise TwoReadings(text, apart, f"{to_float(digits):g}°")
    return digits


def _size(digits: str, text: str) -> float:
    fields = _fields(_with_decimals_in_place(digits.strip(), text), text)
    numbers = list(fields.values())
    if any(not number.isdigit() for number in numbers[:-1]):
        raise NautikaError(f"In {text!r} only the last number may have decimals. {_EXAMPLE}")
    values = {place: to_float(number) for place, number in fields.items()}
    for place in list(values)[1:]:
        if values[place] >= 60:
            unit = "minutes" if place == 1 else "seconds"
            raise NautikaError(f"{text!r} has {values[place]:g} {unit}, and there must be fewer than 60. {_EXAMPLE}")
    return sum(value / 60**place for place, value in values.items())


def _with_decimals_in_place(digits: str, text: str) -> str:
    """The books put the mark above the decimal point, so 45°24'.9 and 45°24'9 are both 45°24.9'."""
    digits = re.sub(r"(?<=\d)([°'\"])([.,]\d+)$", r"\2\1", digits)
    # Seconds would have two digits.
    digits = re.sub(r"(?<=\d)'(\d|\d{3})$", r".\1'", digits)
    if both := tenths_or_sixtieths(digits):
        raise TwoReadings(text, *both)
    return digits


def _fields(digits: str, text: str) -> dict[int, str]:
    """Each number by its place: 0 for degrees, 1 for minutes and 2 for seconds."""
    if _FIELD.sub("", digits):
        raise _unreadable(text)
    fields: dict[int, str] = {}
    expected = 0
    for number, mark in _FIELD.findall(digits):
        place = _PLACE_OF_MARK.get(mark, expected)
        if place > 2 or (fields and place != expected):
            raise _unreadable(text)
        fields[place] = number
        expected = place + 1
    return fields


def tenths_or_sixtieths(text: str) -> tuple[str, ...]:
    """66°5 as 66°5' and as 66.5°, which leave no doubt. Nothing for a text that has no such lone digit."""
    match = _DIGIT_AFTER_MARK.search(text)
    if not match or match[3] == "0":
        return ()
    whole, mark, digit = match.groups()
    mark = mark.strip()
    next_mark = "'" if mark == "°" else '"'
    before = text[: match.start()]
    after = text[match.end() :]
    return f"{before}{whole}{mark}{digit}{next_mark}{after}", f"{before}{whole}.{digit}{mark}{after}"


def seconds_or_minutes(text: str) -> tuple[str, ...]:
    """1 58 as 1'58" and as 1°58'. Nothing for a text that has no such pair of bare numbers."""
    if re.search("[°'\"]", text) or not _TWO_BARE_NUMBERS.search(text):
        return ()
    return _TWO_BARE_NUMBERS.sub("\\1'\\2\"", text), _TWO_BARE_NUMBERS.sub(r"\1°\2'", text)


@lru_cache(maxsize=1024)
def read_arcmin(text: str) -> float:
    """Minutes of arc. An index error on the arc gives a correction with a minus."""
    return OFF_ON_THE_ARC.read(text, _arcmin)


def _arcmin(text: str) -> float:
    marked = _with_plain_marks(text)
    if re.fullmatch(r"[+-]? ?(?:[\d.,]+|\d{1,3} \d{3}(?:[.,]\d*)?)", marked):
        return parse_number(text, example="-7,0'")
    if re.fullmatch(r"[+-]? ?\d{1,3}[., ]\d{3}(?:[.,]\d+)? ?'", marked):
        return parse_number(marked, "'", "-7,0'")
    pair = _TWO_BARE_NUMBERS.fullmatch(marked.lstrip("+- "))
    if not pair:
        # 1:30 does not say which number is the minutes.
        has_a_bare_colon = re.fullmatch(r"[^:°'\"]*:[^:°'\"]*", marked)
        if has_a_bare_colon or not re.search(r"\d", marked):
            raise NautikaError(f"Cannot read {text!r} as minutes of arc. Write it like -7,0' or -1'58\"")
        return 60 * read_angle(text, "")
    starts_with_zero = to_float(pair[1]) == 0
    has_decimals = not pair[2].isdigit()
    if starts_with_zero and has_decimals:
        # This is how a sextant shows a small angle: 0 01.5.
        return 60 * read_angle(text, "")
    if (starts_with_zero and to_float(pair[2])) or has_decimals:
        # Refuse sixty or more for that reason, before offering two readings of it.
        read_angle(text, "")
        raise TwoReadings(text, *seconds_or_minutes(marked))
    # Minutes and seconds stand to each other as degrees and minutes do.
    return read_angle(text, "")


@lru_cache(maxsize=1024)
def without_true(text: str) -> str:
    """066° T without the T, which says that it is a true direction."""
    return _TRUE.sub("", tidy_value(text))


@lru_cache(maxsize=1024)
def read_direction(text: str) -> float:
    """Degrees from north through east, from 052.5°, 052.5° T, N 52.5° E or a point of the compass such as NE."""
    bare = without_true(text)
    lettered = with_cardinal_letters(bare)
    if lettered.upper() in _POINTS:
        return _POINTS.index(lettered.upper()) * 360 / len(_POINTS)
    if _NOT_TRUE.search(lettered):
        raise NautikaError(
            f"{text!r} is marked as a magnetic, compass or gyro direction. If a true one is wanted, correct it first. "
            "Then write it with no letter, like 066°"
        )
    quadrantal = _QUADRANTAL.fullmatch(lettered)
    if not quadrantal:
        return read_angle(bare, "")
    parts = [part for part in quadrantal.groups() if part]
    pole, side = [part.upper() for part in parts if part.isalpha()]
    (digits,) = [part for part in parts if not part.isalpha()]
    size = read_angle(digits, "")
    if size > 180:
        raise NautikaError(f"{text!r} is too large: a direction with letters goes up to 180°.")
    from_north = size if pole == "N" else 180 - size
    return from_north if side == "E" else (360 - from_north) % 360

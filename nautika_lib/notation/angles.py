"""Angles in degrees and minutes, read and written."""

import re
from functools import lru_cache
from typing import Any, cast

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import (
    DECIMAL,
    NumbersOrText,
    OneOrMany,
    as_numbers,
    count_steps,
    parse_number,
    sign_text,
    tidy,
    to_float,
    within,
)

_EXAMPLE = "Write it like 45°24,9' or 45 24.9 or 30°00,0' S"
_NAMED = re.compile(
    r"(?P<before>[NSEW])? ?(?P<sign>[+-])? ?(?P<size>[\d.,][\d.,°'\": ]*?) ?"
    r"(?:(?P<after>[NSEW])|\( ?(?P<remark>[NSEW]) ?\))?"
)
_PLACE_OF_MARK = {"°": 0, "'": 1, '"': 2}


def parse_angle(text: str, names: str = "NSEW") -> float:
    """Decimal degrees, north and east positive, from an angle as people write it.

    `names` are the letters that may name it: "NS" for a latitude, "EW" for a longitude, "" for none.
    """
    return _parse(text, names, 90) if isinstance(text, str) else as_angle(text)


def parse_named_arc(text: str) -> float:
    """An arc along a meridian that is named N or S and may run on past the pole, like R + δ."""
    return _parse(text, "NS", 180)


# Marking reads the same statement several times over.
@lru_cache(maxsize=1024)
def _parse(text: str, names: str, most_north_or_south: int) -> float:
    match = _NAMED.fullmatch(tidy(text).upper())
    if not match:
        raise NautikaError(f"Cannot read {text!r} as an angle. {_EXAMPLE}")
    size = _size(match["size"], text)
    letters = [letter for letter in match.group("before", "after", "remark") if letter]
    if not letters:
        return (-size if match["sign"] == "-" else size) + 0.0
    name = letters[0]
    if len(letters) > 1:
        raise NautikaError(f"{text!r} has two names, {' and '.join(letters)}. {_EXAMPLE}")
    if name not in names:
        allowed = f"is named {' or '.join(names)}" if names else "takes no letter"
        raise NautikaError(f"{text!r} is named {name}, but this angle {allowed}.")
    negative = name in "SW"
    # The books write −38°52,5' (S), where the letter only repeats the sign. Without brackets, −30° S could be north.
    if match["sign"] and ((match["sign"] == "-") != negative or not (match["remark"] or name in "NE")):
        raise NautikaError(f"{text!r} has both a sign and a name. Give one of them, like -30° or 30° S")
    if size > (most := most_north_or_south if name in "NS" else 180):
        raise NautikaError(f"{text!r} is too large: {name} goes up to {most}°.")
    return (-size if negative else size) + 0.0


def _size(digits: str, text: str) -> float:
    # 45°24'.9 is 45°24.9'
    digits = re.sub(r"(?<=\d)([°'\"])([.,]\d+)$", r"\2\1", digits.strip())
    field = rf"({DECIMAL})(?![\d.,]) ?([°'\":]?) ?"
    fields = re.findall(field, digits)
    places: list[int] = []
    for _, mark in fields:
        places.append(_PLACE_OF_MARK.get(mark, places[-1] + 1 if places else 0))
    in_order = bool(places) and places == list(range(places[0], places[0] + len(places))) and places[-1] <= 2
    if not in_order or re.sub(field, "", digits):
        raise NautikaError(f"Cannot read {text!r} as an angle. {_EXAMPLE}")
    if any(not number.isdigit() for number, _ in fields[:-1]):
        raise NautikaError(f"In {text!r} only the last number may have decimals. {_EXAMPLE}")
    values = [to_float(number) for number, _ in fields]
    for value, place in zip(values[1:], places[1:], strict=True):
        if value >= 60:
            unit = "minutes" if place == 1 else "seconds"
            raise NautikaError(f"{text!r} has {value:g} {unit}, and there must be fewer than 60. {_EXAMPLE}")
    return sum(value / 60**place for value, place in zip(values, places, strict=True))


def parse_arcmin(text: str) -> float:
    """Minutes of arc from a small angle. A bare number is minutes already, and two are minutes and seconds."""
    if re.search("[°'\"]", tidy(text)):
        return 60 * parse_angle(text, names="")
    if re.search(r"\d \d", tidy(text)):
        return parse_angle(text, names="")
    return parse_number(text, example="-7,0'")


def as_angle(angle: NumbersOrText, name: str = "angle", names: str = "NSEW") -> Any:
    return as_numbers(angle, name, lambda text: parse_angle(text, names))


def as_arcmin(angle: NumbersOrText, name: str) -> Any:
    return as_numbers(angle, name, parse_arcmin)


def as_latitude(angle: NumbersOrText, name: str = "latitude") -> Any:
    return within(as_angle(angle, name, "NS"), -90, 90, name, "°")


def as_longitude(angle: NumbersOrText, name: str = "longitude") -> Any:
    return within(as_angle(angle, name, "EW"), -180, 180, name, "°")


def as_direction(angle: NumbersOrText, name: str) -> Any:
    """A course or a bearing, from north through east."""
    return within(as_angle(angle, name, ""), 0, 360, name, "°")


def as_hour_angle(angle: NumbersOrText) -> Any:
    """Degrees westward, 0° to 360°. As text it may be counted either way from the meridian: 52° E is 308°."""

    def read(text: str) -> float:
        return parse_angle(text, "EW") * (-1 if re.search("[EW]", text.upper()) else 1)

    return wrap_360(as_numbers(angle, "hour angle", read))


def wrap_360(angle: OneOrMany) -> OneOrMany:
    # Twice, because a tiny negative angle comes out of the first as exactly 360.
    return cast(OneOrMany, angle % 360 % 360)


def wrap_180(angle: OneOrMany) -> OneOrMany:
    return cast(OneOrMany, 180 - wrap_360(180 - angle))


def format_angle(
    angle: float | str, names: str = "", decimals: int = 1, *, plus: bool = False, circular: bool = False
) -> str:
    """Degrees and minutes: 45°24.9′. `names` ("NS" or "EW") puts a letter in place of the sign.

    A `circular` angle is kept within 0° to 360°, even after rounding.
    """
    if names not in ("", "NS", "EW", "WE"):
        raise NautikaError(f"names must be 'NS', 'EW' or empty, not {names!r}, as in format_angle(-30, 'NS')")
    value = parse_angle(angle) if isinstance(angle, str) else float(angle)
    per_degree = 60 * 10**decimals
    steps = count_steps(value % 360 if circular else value, 1 / per_degree)
    degrees, rest = divmod(steps, per_degree)
    minutes = f"{rest / 10**decimals:0{2 + bool(decimals) + decimals}.{decimals}f}′"
    if circular:
        return f"{degrees % 360}°{minutes}"
    if names:
        return f"{degrees}°{minutes} {names[value < 0 and steps > 0]}"
    return f"{sign_text(value, steps, plus)}{degrees}°{minutes}"


def format_azimuth(angle: float, decimals: int = 1) -> str:
    """A direction in three figures: 006.9°."""
    steps = count_steps(angle % 360, 10.0**-decimals) % (360 * 10**decimals)
    return f"{steps / 10**decimals:0{3 + bool(decimals) + decimals}.{decimals}f}°"


def format_position(lat: float, lon: float) -> str:
    return f"{format_angle(lat, 'NS')} {format_angle(wrap_180(lon), 'EW')}"

"""Angles in degrees and minutes, read and written."""

import re
from typing import cast, overload

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angle_reading import read_angle, read_arcmin, read_direction, without_true
from nautika_lib.notation.numbers import (
    Array,
    Numbers,
    NumbersOrText,
    OneOrMany,
    as_numbers,
    count_steps,
    sign_text,
    within,
)
from nautika_lib.notation.signs import with_cardinal_letters

_MOST_DECIMALS = 12


def parse_angle(text: str, names: str = "NSEW") -> float:
    """Decimal degrees, north and east positive, from an angle as people write it.

    `names` are the letters that may name it: "NS" for a latitude, "EW" for a longitude, "" for none.
    """
    if not isinstance(text, str):
        return as_angle(text, names=names)
    may_be_a_direction = names in ("", "NSEW")
    return read_angle(without_true(text) if may_be_a_direction else text, names)


def parse_named_arc(text: str) -> float:
    """An arc along a meridian that is named N or S and may run on past the pole, like R + δ."""
    return read_angle(text, "NS", 180)


def parse_arcmin(text: str) -> float:
    """Minutes of arc from a small angle. A bare number is minutes already, and 1 58 is minutes and seconds.

    An index error may be named: 1.5' on the arc gives the correction −1.5′, and 1.5' off the arc gives +1.5′.
    """
    return read_arcmin(text)


def parse_direction(text: str) -> float:
    """Degrees from north through east, from 052.5°, 052.5° T, N 52.5° E or a point of the compass such as NE."""
    return read_direction(text)


@overload
def as_angle(angle: float | str, name: str = "angle", names: str = "NSEW") -> float: ...
@overload
def as_angle(angle: NumbersOrText, name: str = "angle", names: str = "NSEW") -> Numbers: ...
def as_angle(angle: NumbersOrText, name: str = "angle", names: str = "NSEW") -> Numbers:
    return as_numbers(angle, name, lambda text: parse_angle(text, names))


@overload
def as_arcmin(angle: float | str, name: str) -> float: ...
@overload
def as_arcmin(angle: NumbersOrText, name: str) -> Numbers: ...
def as_arcmin(angle: NumbersOrText, name: str) -> Numbers:
    return as_numbers(angle, name, parse_arcmin)


@overload
def as_latitude(angle: float | str, name: str = "latitude") -> float: ...
@overload
def as_latitude(angle: NumbersOrText, name: str = "latitude") -> Numbers: ...
def as_latitude(angle: NumbersOrText, name: str = "latitude") -> Numbers:
    return within(as_angle(angle, name, "NS"), -90, 90, name, "°")


@overload
def as_longitude(angle: float | str, name: str = "longitude") -> float: ...
@overload
def as_longitude(angle: NumbersOrText, name: str = "longitude") -> Numbers: ...
def as_longitude(angle: NumbersOrText, name: str = "longitude") -> Numbers:
    return within(as_angle(angle, name, "EW"), -180, 180, name, "°")


@overload
def as_direction(angle: float | str, name: str) -> float: ...
@overload
def as_direction(angle: NumbersOrText, name: str) -> Numbers: ...
def as_direction(angle: NumbersOrText, name: str) -> Numbers:
    """A course or a bearing, from north through east."""
    return within(as_numbers(angle, name, parse_direction), 0, 360, name, "°")


@overload
def as_hour_angle(angle: float | str) -> float: ...
@overload
def as_hour_angle(angle: NumbersOrText) -> Numbers: ...
def as_hour_angle(angle: NumbersOrText) -> Numbers:
    """Degrees westward, 0° to 360°. As text it may be counted either way from the meridian: 52° E is 308°."""

    def read(text: str) -> float:
        eastward = parse_angle(text, "EW")
        is_named = re.search("(?<![A-Z])[EW](?![A-Z])", with_cardinal_letters(text).upper())
        return -eastward if is_named else eastward

    return wrap_360(as_numbers(angle, "hour angle", read))


def wrap_360(angle: OneOrMany) -> OneOrMany:
    # Twice, because a tiny negative angle comes out of the first as exactly 360.
    return cast(OneOrMany, angle % 360 % 360)


def wrap_180(angle: OneOrMany) -> OneOrMany:
    return cast(OneOrMany, 180 - wrap_360(180 - angle))


@overload
def format_angle(
    angle: float | str, names: str = "", decimals: int = 1, *, plus: bool = False, circular: bool = False
) -> str: ...
@overload
def format_angle(
    angle: NumbersOrText, names: str = "", decimals: int = 1, *, plus: bool = False, circular: bool = False
) -> str | Array: ...
def format_angle(
    angle: NumbersOrText, names: str = "", decimals: int = 1, *, plus: bool = False, circular: bool = False
) -> str | Array:
    """Degrees and minutes: 45°24.9′. `names` ("NS" or "EW") puts a letter in place of the sign.

    A `circular` angle is kept within 0° to 360°, even after rounding. Many angles give an array of texts.
    """
    if names not in ("", "NS", "EW", "WE"):
        raise NautikaError(f"names must be 'NS', 'EW' or empty, not {names!r}, as in format_angle(-30, 'NS')")
    if decimals not in range(_MOST_DECIMALS + 1):
        raise NautikaError(f"decimals must be a whole number from 0 to {_MOST_DECIMALS}, not {decimals!r}.")
    values = angle if isinstance(angle, float) else as_angle(angle)
    if isinstance(values, float):
        return _format_one(float(values), names, int(decimals), plus, circular)
    texts = [_format_one(value, names, int(decimals), plus, circular) for value in values.flat]
    return np.array(texts, dtype=str).reshape(values.shape)


def _format_one(value: float, names: str, decimals: int, plus: bool, circular: bool) -> str:
    per_degree = 60 * 10**decimals
    steps = count_steps(value % 360 if circular else value, 1 / per_degree)
    degrees, rest = divmod(steps, per_degree)
    minutes = _padded(rest, 2, decimals)
    if circular:
        return f"{degrees % 360}°{minutes}′"
    if names:
        name = names[1] if value < 0 and steps > 0 else names[0]
        return f"{degrees}°{minutes}′ {name}"
    return f"{sign_text(value, steps, plus)}{degrees}°{minutes}′"


def _padded(steps: int, figures: int, decimals: int) -> str:
    """So many units of the last decimal, with zeros in front to make up the `figures` before the point."""
    width = figures + 1 + decimals if decimals else figures
    return f"{steps / 10**decimals:0{width}.{decimals}f}"


def format_azimuth(angle: float, decimals: int = 1) -> str:
    """A direction in three figures: 006.9°."""
    steps = count_steps(angle % 360, 10.0**-decimals) % (360 * 10**decimals)
    return f"{_padded(steps, 3, decimals)}°"


def format_position(lat: float, lon: float) -> str:
    return f"{format_angle(lat, 'NS')} {format_angle(wrap_180(lon), 'EW')}"

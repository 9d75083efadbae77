"""The kinds of value that stand on a worksheet or in a table: how each is written, read back and rounded."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation import angles, signs, times, unit_reading
from nautika_lib.notation.fields import Fields, Layout
from nautika_lib.notation.numbers import (
    Numbers,
    OneOrMany,
    count_steps,
    format_number,
    parse_number,
    round_to,
    sign_text,
)
from nautika_lib.notation.signs import SignWords


class WrongLetters(NautikaError):
    """A size that can be read, with other letters than its line has."""

    def __init__(self, text: str, size: float) -> None:
        super().__init__(f"Check the letters of {text!r}: they are not the ones that this line should have.")
        self.size = size


@dataclass(frozen=True)
class Unit:
    write: Callable[[Any], str]
    read: Callable[[str], Any]
    example: str
    step: float = 0.0
    """The last printed digit, in the value's own unit; 0 for a name or a date."""
    label: str = ""
    """What the bare value counts, for a column's heading."""
    period: float = 0.0
    """After how much the value repeats itself, if it does."""
    in_degrees_and_minutes: bool = False
    most: float = math.inf
    """The greatest size that such a value can have at all."""
    layout: Layout | None = None
    """For a value that is not written as one number and its label."""
    sign_words: tuple[SignWords, ...] = ()
    """The words that may stand for its sign."""
    respell: Callable[[str], tuple[str, ...]] = unit_reading.respell_number
    """What else a tidied text could mean, each spelt so that it leaves no doubt. Only a marker can choose among them."""

    def split(self, value: float) -> Fields:
        """The sign and the numbers that the value is written with."""
        return self.written_as.split(value, self.step, self.period)

    @property
    def written_as(self) -> Layout:
        return self.layout or Layout((self.label,))

    def rounded(self, value: OneOrMany) -> OneOrMany:
        return round_to(value, self.step) if self.step else value

    def difference(self, first: float, second: float) -> float:
        """first − second, the short way round."""
        if not self.period:
            return first - second
        half = self.period / 2
        return (first - second + half) % self.period - half

    def of_differences(self) -> "Unit":
        """The same unit for a change in the value, which has a sign and no name."""

        def write(value: float) -> str:
            size = self.write(abs(value)).lstrip("+").removesuffix(" N").removesuffix(" E")
            size = re.sub(r"^0+(?=\d)", "", size.removeprefix("0°"))
            return sign_text(value, count_steps(value, self.step), plus=True) + size

        return replace(self, write=write, period=0.0, layout=replace(self.written_as, names="", plus=True))


def number(decimals: int, suffix: str = "", *, plus: bool = False, like: float = 12.3) -> Unit:
    """A decimal number; `suffix` is written after it, with its space if it wants one. `like` is its example."""

    def write(value: float) -> str:
        return format_number(value, decimals, plus) + suffix

    label = suffix.strip()
    example = write(like)
    read = unit_reading.number_reader(label, example, is_difference=plus)
    respell = unit_reading.respeller(label)
    return Unit(write, read, example, 10.0**-decimals, label, layout=Layout((suffix,), plus=plus), respell=respell)


def angle(decimals: int = 1, names: str = "", *, plus: bool = False) -> Unit:
    """Degrees and minutes; the value is in degrees."""

    def write(value: float) -> str:
        return angles.format_angle(value, names, decimals, plus=plus)

    def read(text: str) -> float:
        return angles.parse_angle(text, names)

    example = write(12.575).replace("′", "'")
    return Unit(
        write,
        read,
        example,
        step=10.0**-decimals / 60,
        label="°",
        in_degrees_and_minutes=True,
        most=90 if names == "NS" else 720,
        layout=Layout(("°", "′"), 1 / 60, names, plus),
        respell=unit_reading.respell_angle,
    )


def degrees(decimals: int = 1, *, plus: bool = False) -> Unit:
    """Decimal degrees, which may be typed with minutes too."""
    return replace(number(decimals, "°", plus=plus), read=lambda text: angles.parse_angle(text, ""))


def arcmin(decimals: int = 1, *, plus: bool = True) -> Unit:
    """A small angle; the value is in minutes of arc."""
    size = format_number(3.4, decimals)
    example = f"-{size}'" if plus else f"{size}'"
    return replace(number(decimals, "′", plus=plus), read=angles.parse_arcmin, example=example)


def worded(unit: Unit, plus: str, minus: str) -> Unit:
    """The unit, with its sign also readable from a word before or after; `plus` and `minus` are patterns."""
    for known in (signs.NORTH_SOUTH, signs.EAST_WEST):
        if (plus, minus) == (known.plus, known.minus):
            return named_by(unit, known)
    return named_by(unit, SignWords(plus, minus))


def named_by(unit: Unit, words: SignWords) -> Unit:
    """The unit, with its sign also readable from one of the `words`."""
    return replace(unit, read=lambda text: words.read(text, unit.read), sign_words=(*unit.sign_words, words))


def sided(unit: Unit) -> Unit:
    """Plus to starboard."""
    return named_by(unit, signs.STARBOARD_PORT)


def lettered(unit: Unit, before: str | None, after: str | None, example: str) -> Unit:
    """A size with the letters that name it, like S 139.5° E. They may be left out, but must not be wrong."""
    if not isinstance(before, str) or not isinstance(after, str):
        return unit

    def read(text: str) -> float:
        digits, letters = unit_reading.digits_and_letters(text)
        size = unit.read(digits)
        if letters not in ("", before + after):
            raise WrongLetters(text, size)
        return size

    return replace(
        unit,
        write=lambda value: f"{before} {unit.write(value)} {after}".strip(),
        read=read,
        example=example,
        layout=replace(unit.written_as, lettered=True),
    )


def letter(condition: bool | np.bool_ | Numbers, letters: str) -> str | None:
    """The first of two letters if the condition holds, else the second; None for many conditions at once."""
    if np.ndim(condition):
        return None
    return letters[0] if condition else letters[1]


def _write_minutes_and_seconds(value_arcmin: float) -> str:
    steps = count_steps(value_arcmin, 1 / 60)
    size = f"{steps // 60}′{steps % 60:02}″" if steps >= 60 else f"{steps}″"
    return sign_text(value_arcmin, steps, plus=False) + size


def short_angle(decimals: int = 0) -> Unit:
    """As a table's margin has it: 16°20′, but 26° where there are no minutes."""
    unit = angle(decimals)
    return replace(unit, write=lambda value: re.sub(r"°00(\.0+)?′", "°", unit.write(value)))


def short_number(suffix: str = "", *, plus: bool = False) -> Unit:
    """As a table's margin has it: with as many decimals as the value needs, up to three."""

    def write(value: float) -> str:
        return format_number(value, 3, plus).rstrip("0").rstrip(".") + suffix

    label = suffix.strip()
    read: Callable[[str], float]
    if label == "°":
        read = angles.parse_angle
    elif label == "′":
        read = angles.parse_arcmin
    else:
        # A table's margin may hold a difference of temperature.
        read = unit_reading.number_reader(label, write(12.5), is_difference=True)
    return Unit(write, read, write(12.5), 0.001, label)


ANGLE = angle()
LATITUDE = angle(names="NS")
NAMED_ARC = replace(LATITUDE, read=angles.parse_named_arc, most=180)
LONGITUDE = replace(
    angle(names="EW"), write=lambda value: angles.format_angle(angles.wrap_180(value), "EW"), period=360
)
HOUR_ANGLE = replace(
    ANGLE, write=lambda value: angles.format_angle(value, circular=True), read=angles.as_hour_angle, period=360
)
AZIMUTH = replace(degrees(), write=angles.format_azimuth, read=angles.parse_direction, example="123.4°", period=360)
COMPASS_ERROR = named_by(degrees(plus=True), signs.EAST_WEST)
CORRECTION = arcmin()
_MINUTES_OR_MILES = replace(CORRECTION, read=unit_reading.minutes_or_miles)
NORTHING = named_by(_MINUTES_OR_MILES, signs.NORTH_SOUTH)
EASTING = named_by(_MINUTES_OR_MILES, signs.EAST_WEST)
MINUTES_OF_LONGITUDE = named_by(CORRECTION, signs.EAST_WEST)
"""Unlike an easting, these are not miles."""
INTERCEPT = named_by(_MINUTES_OR_MILES, signs.TOWARD_AWAY)
ARCMIN = arcmin(plus=False)
ARCMIN_TO_SECONDS = replace(
    ARCMIN,
    write=_write_minutes_and_seconds,
    example="2'39''",
    step=1 / 60,
    layout=Layout(("′", "″"), 1 / 60, hides_first_zero=True),
)
LARGE_ARCMIN = replace(CORRECTION, read=unit_reading.large_arcmin, example="-123.4'")
"""Minutes that may run to hundreds, and so may be typed as degrees and minutes too."""
DLAT = named_by(LARGE_ARCMIN, signs.NORTH_SOUTH)
DLON = named_by(LARGE_ARCMIN, signs.EAST_WEST)
METRES = number(1, " m")
MILES = number(1, " M")
KNOTS = number(1, " kn")
CELSIUS = number(1, " °C")
HECTOPASCALS = number(1, " hPa", like=1013.2)
DENSITY = replace(number(4, like=1.0123), read=lambda text: parse_number(text, "t/m³", "1.0123"))
"""Tonnes in a cubic metre, which the tables print without a unit."""
BEAUFORT = replace(number(0, like=4), read=unit_reading.beaufort)

_TO_THE_SECOND = Layout(("h", "m", "s"))
_TO_THE_MINUTE = Layout(("h", "m"), 60)
CLOCK = Unit(
    times.format_clock,
    unit_reading.time_of_day,
    "12h 34m 56s",
    step=1,
    label="s",
    period=86400,
    layout=_TO_THE_SECOND,
    respell=unit_reading.respell_time_of_day,
)
TIME_OF_DAY = replace(CLOCK, write=times.format_time_of_day, example="12:34", step=60, layout=_TO_THE_MINUTE)
INTERVAL = Unit(
    times.format_interval,
    times.parse_interval,
    "12m 34s",
    step=1,
    label="s",
    layout=replace(_TO_THE_SECOND, hides_first_zero=True),
    respell=unit_reading.respell_minutes,
)
HOURS_AND_MINUTES = Unit(
    times.format_hours,
    lambda text: times.parse_interval(text, 3600),
    "12h 34m",
    step=60,
    label="s",
    layout=_TO_THE_MINUTE,
    respell=unit_reading.respell_hours,
)
CLOCK_CORRECTION = Unit(
    lambda value: times.format_interval(value, plus=True),
    times.parse_clock_correction,
    "-0m 12s",
    step=1,
    label="s",
    layout=Layout(("m", "s"), plus=True),
    sign_words=(signs.SLOW_FAST,),
    respell=unit_reading.respell_minutes,
)
DAILY_RATE = named_by(replace(number(2, " s", plus=True), read=unit_reading.daily_rate), signs.LOSING_GAINING)
ZONE = named_by(replace(number(0, " h", plus=True), read=unit_reading.zone, example="-6", step=1), signs.EAST_WEST)
MONTH = Unit(lambda month: times.MONTHS[int(month) - 1], times.parse_month, "June")
DATE = Unit(times.format_date, times.parse_date, f"{date(2014, 6, 14)}")

"""The kinds of value that stand on a worksheet or in a table: how each is written, read back and rounded."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation import angles, times
from nautika_lib.notation.numbers import (
    Numbers,
    OneOrMany,
    count_steps,
    format_number,
    parse_number,
    round_to,
    sign_text,
    tidy,
)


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

    def rounded(self, value: OneOrMany) -> OneOrMany:
        return round_to(value, self.step) if self.step else value

    def difference(self, first: float, second: float) -> float:
        """first − second, the short way round."""
        half = self.period / 2
        return (first - second + half) % self.period - half if self.period else first - second

    def of_differences(self) -> "Unit":
        """The same unit for a change in the value, which has a sign and no name."""

        def write(value: float) -> str:
            size = self.write(abs(value)).lstrip("+").removesuffix(" N").removesuffix(" E")
            size = re.sub(r"^0+(?=\d)", "", size.removeprefix("0°"))
            return sign_text(value, count_steps(value, self.step), plus=True) + size

        return replace(self, write=write, period=0.0)


def number(decimals: int, suffix: str = "", *, plus: bool = False, like: float = 12.3) -> Unit:
    """A decimal number; `suffix` is written after it, with its space if it wants one. `like` is its example."""

    def write(value: float) -> str:
        return format_number(value, decimals, plus) + suffix

    label, example = suffix.strip(), write(like)
    return Unit(write, lambda text: parse_number(text, label, example), example, 10.0**-decimals, label)


def angle(decimals: int = 1, names: str = "", *, plus: bool = False) -> Unit:
    """Degrees and minutes; the value is in degrees."""

    def write(value: float) -> str:
        return angles.format_angle(value, names, decimals, plus=plus)

    def read(text: str) -> float:
        return angles.parse_angle(text, names)

    example = write(12.575).replace("′", "'")
    return Unit(
        write, read, example, 10.0**-decimals / 60, "°", in_degrees_and_minutes=True, most=90 if names == "NS" else 720
    )


def degrees(decimals: int = 1, *, plus: bool = False) -> Unit:
    """Decimal degrees, which may be typed with minutes too."""
    return replace(number(decimals, "°", plus=plus), read=lambda text: angles.parse_angle(text, ""))


def arcmin(decimals: int = 1, *, plus: bool = True) -> Unit:
    """A small angle; the value is in minutes of arc."""
    example = "-" * plus + format_number(3.4, decimals) + "'"
    return replace(number(decimals, "′", plus=plus), read=angles.parse_arcmin, example=example)


def worded(unit: Unit, plus: str, minus: str) -> Unit:
    """The unit, with its sign also readable from a word before or after; `plus` and `minus` are patterns."""

    def read(text: str) -> float:
        for sign, word in ((1, plus), (-1, minus)):
            if match := re.fullmatch(rf"(?i)(?:{word}) ?([\d.,].*)|(.*?[^a-z]) ?\(?(?:{word})\)?", tidy(text)):
                size = (match[1] or match[2]).strip()
                if size.startswith("+" if sign < 0 else "-"):
                    raise NautikaError(f"In {text!r} the sign and the name disagree. Give one of them.")
                return sign * abs(unit.read(size))
        return unit.read(text)

    return replace(unit, read=read)


def sided(unit: Unit) -> Unit:
    """Plus to starboard."""
    return worded(unit, "(?:to |on the )?(?:starboard|stbd|green|desno)", "(?:to |on the )?(?:port|red|lijevo)")


def lettered(unit: Unit, before: Numbers, after: Numbers, example: str) -> Unit:
    """A size with the letters that name it, like S 139.5° E. They may be left out, but must not be wrong."""
    if not isinstance(before, str) or not isinstance(after, str):
        return unit

    def read(text: str) -> float:
        size = unit.read(re.sub("[NSEW]", "", text.upper()))
        if "".join(re.findall("[NSEW]", text.upper())) not in ("", before + after):
            raise WrongLetters(text, size)
        return size

    return replace(
        unit, write=lambda value: f"{before} {unit.write(value)} {after}".strip(), read=read, example=example
    )


def letter(condition: Numbers, letters: str) -> Numbers:
    """The first of two letters if the condition holds, else the second; None for many conditions at once."""
    return None if np.ndim(condition) else letters[not condition]


def _read_minutes_or_miles(text: str) -> float:
    return angles.parse_arcmin(re.sub(r"(?i) ?(N?M|miles?)$", "", tidy(text)))


def _read_large_arcmin(text: str) -> float:
    return 60 * angles.parse_angle(text, "") if re.search(r"\d \d", tidy(text)) else _read_minutes_or_miles(text)


def _write_minutes_and_seconds(value_arcmin: float) -> str:
    steps = count_steps(value_arcmin, 1 / 60)
    size = f"{steps // 60}′{steps % 60:02}″" if steps >= 60 else f"{steps}″"
    return sign_text(value_arcmin, steps, plus=False) + size


def _read_time_of_day(text: str) -> float:
    return times.parse_clock(re.sub(r"^(\d\d)(\d\d)$", r"\1:\2", text.strip()))


def _read_zone(text: str) -> float:
    return parse_number(re.sub(r"^(?i:UTC?|x ?=) ?", "", tidy(text)), "h", "-6")


def short_angle(decimals: int = 0) -> Unit:
    """As a table's margin has it: 16°20′, but 26° where there are no minutes."""
    unit = angle(decimals)
    return replace(unit, write=lambda value: re.sub(r"°00(\.0+)?′", "°", unit.write(value)))


def short_number(suffix: str = "", *, plus: bool = False) -> Unit:
    """As a table's margin has it: with as many decimals as the value needs, up to three."""

    def write(value: float) -> str:
        return format_number(value, 3, plus).rstrip("0").rstrip(".") + suffix

    read = {"°": lambda text: angles.parse_angle(text), "′": angles.parse_arcmin}.get(suffix, number(3, suffix).read)
    return Unit(write, read, write(12.5), 0.001, suffix.strip())


ANGLE = angle()
LATITUDE = angle(names="NS")
NAMED_ARC = replace(LATITUDE, read=angles.parse_named_arc, most=180)
LONGITUDE = replace(
    angle(names="EW"), write=lambda value: angles.format_angle(angles.wrap_180(value), "EW"), period=360
)
HOUR_ANGLE = replace(
    ANGLE, write=lambda value: angles.format_angle(value, circular=True), read=angles.as_hour_angle, period=360
)
AZIMUTH = replace(degrees(), write=angles.format_azimuth, example="123.4°", period=360)
CORRECTION = arcmin()
NORTHING = worded(CORRECTION, "N", "S")
EASTING = worded(CORRECTION, "E", "W")
INTERCEPT = worded(replace(CORRECTION, read=_read_minutes_or_miles), "T|towards?|prema", "A|away|od")
ARCMIN = arcmin(plus=False)
ARCMIN_TO_SECONDS = Unit(_write_minutes_and_seconds, angles.parse_arcmin, "2'39''", 1 / 60, "′")
LARGE_ARCMIN = replace(CORRECTION, read=_read_large_arcmin, example="-123.4'")
"""Minutes that may run to hundreds, and so may be typed as degrees and minutes too."""
DLAT, DLON = worded(LARGE_ARCMIN, "N", "S"), worded(LARGE_ARCMIN, "E", "W")
METRES = number(1, " m")
MILES = number(1, " M")
KNOTS = number(1, " kn")
CELSIUS = number(1, " °C")
HECTOPASCALS = number(1, " hPa", like=1013.2)
CLOCK = Unit(times.format_clock, times.parse_clock, "12h 34m 56s", 1, "s", period=86400)
INTERVAL = Unit(times.format_interval, times.parse_interval, "12m 34s", 1, "s")
HOURS_AND_MINUTES = Unit(times.format_hours, lambda text: times.parse_interval(text, 3600), "12h 34m", 60, "s")
TIME_OF_DAY = replace(
    HOURS_AND_MINUTES, write=times.format_time_of_day, read=_read_time_of_day, example="12:34", period=86400
)
CLOCK_CORRECTION = Unit(
    lambda value: times.format_interval(value, plus=True), lambda text: times.parse_interval(text, 1), "-0m 12s", 1, "s"
)
ZONE = Unit(lambda value: f"{format_number(value, 0, plus=True)} h", _read_zone, "-6", 1, "h")
MONTH = Unit(lambda month: times.MONTHS[int(month) - 1], times.parse_month, "June")
DATE = Unit(times.format_date, times.parse_date, f"{date(2014, 6, 14)}")

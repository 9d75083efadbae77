"""Plain numbers: decimal commas, typographic signs, and the rounding of printed tables."""

import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from nautika_lib.errors import NautikaError
from nautika_lib.notation import unit_names

Array: TypeAlias = NDArray[Any]
Numbers: TypeAlias = float | Array
"""One number, or a NumPy array of them."""
NumbersOrText: TypeAlias = Numbers | str | Sequence[float | str]
"""What a user may give: numbers, or texts such as "45°24,9'" that are still to be read."""
OneOrMany = TypeVar("OneOrMany", bound=Numbers)
"""For a function that gives one number for one number, and an array for an array."""

MINUS = "−"
DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"

_LONGEST_VALUE = 100
_TOO_LARGE_TO_COUNT = 1e100
_NUDGE = 1e-9
"""Keeps a half that binary arithmetic left at 0.49999… a half."""
_NUMBER = re.compile(r"(?P<sign>[+-]?) ?(?P<digits>[\d.,]+(?: \d{3}(?!\d)[\d.,]*)*) ?(?P<unit>.*)")
_UNGROUPED = re.compile(DECIMAL)
# The mark between thousands is never the one before the decimals: 2.969,5 or 2,969.5.
_GROUPED = re.compile(r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,]\d*)?")
_THOUSANDS_OR_DECIMALS = re.compile(r"(?<![\d.,])(?<!\d )([1-9]\d{0,2})([.,])(\d{3})(?![\d.,])")
_METRES_OR_MILES = re.compile(r"(?<![^\W\d])m\b")
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("º˚⁰∘", "°")
    | dict.fromkeys("′’‘`´ʹʼ‛", "'")
    | dict.fromkeys("″“”„ʺ˝", '"')
)


class TwoReadings(NautikaError):
    """A text that could honestly mean either of two values."""

    def __init__(self, text: str, first: str, second: str) -> None:
        super().__init__(f"{text!r} is ambiguous: it can mean {first} or {second}. Write the one that you mean.")
        self.spellings = (first, second)


def tidy(text: str) -> str:
    """The text with one kind of minus, degree sign, apostrophe and space."""
    return " ".join(text.translate(_LOOK_ALIKES).replace("''", '"').split())


def tidy_value(text: str) -> str:
    """The tidied text of one value. A very long text is refused at once, because the patterns would take long over it."""
    tidied = tidy(text)
    if len(tidied) > _LONGEST_VALUE:
        raise NautikaError(f"The text that begins {tidied[:20]!r} is too long to be one value.")
    return tidied


def to_float(digits: str) -> float:
    return float(digits.replace(",", "."))


@lru_cache(maxsize=1024)
def parse_number(text: str, unit: str = "", example: str = "16,5") -> float:
    """A number of `unit`, with a decimal point or comma. It may name that unit, or another of the same kind.

    A single point or comma is always the decimal one, so 2.969 is less than three.
    """
    tidied = tidy_value(text)
    match = _NUMBER.fullmatch(tidied)
    digits = _without_groups(match["digits"]) if match else None
    if not match or digits is None:
        raise _unreadable(text, unit, example)
    value = to_float(match["sign"] + digits)
    if not match["unit"] or match["unit"] == unit:
        return value
    if unit == "M" and match["unit"] == "m":
        raise TwoReadings(text, miles_for_m(tidied), _METRES_OR_MILES.sub("metres", tidied))
    converted = unit_names.convert(value, match["unit"], tidy(unit))
    if converted is None:
        raise _unreadable(text, unit, example)
    return converted


def _unreadable(text: str, unit: str, example: str) -> NautikaError:
    if unit:
        return NautikaError(f"Cannot read {text!r} as a number of {unit}. Write it like {example}")
    return NautikaError(f"Cannot read {text!r} as a number. Write it like {example}")


def _without_groups(digits: str) -> str | None:
    """The digits with no marks between the thousands, or None if they are not a number."""
    digits = digits.replace(" ", "")
    if _UNGROUPED.fullmatch(digits):
        return digits
    grouped = _GROUPED.fullmatch(digits)
    return digits.replace(grouped["mark"], "") if grouped else None


def thousands_or_decimals(text: str) -> tuple[str, ...]:
    """2.969 as 2.9690 and as 2969, which leave no doubt. Nothing for a text that has no such number."""
    if not _THOUSANDS_OR_DECIMALS.search(text):
        return ()
    as_decimals = _THOUSANDS_OR_DECIMALS.sub(r"\g<0>0", text)
    as_thousands = _THOUSANDS_OR_DECIMALS.sub(r"\1\3", text)
    return as_decimals, as_thousands


def miles_for_m(text: str) -> str:
    """The text with a small m taken as miles."""
    return _METRES_OR_MILES.sub("M", text)


def plain(values: Any) -> Any:
    """A Python float for one value, so that it prints without NumPy's wrapping; otherwise the array."""
    return float(values) if isinstance(values, float) or np.ndim(values) == 0 else values


@overload
def as_numbers(values: float | str, name: str, read: Callable[[str], float] = parse_number) -> float: ...
@overload
def as_numbers(values: NumbersOrText, name: str, read: Callable[[str], float] = parse_number) -> Numbers: ...
def as_numbers(values: NumbersOrText, name: str, read: Callable[[str], float] = parse_number) -> Numbers:
    """Finite floats from numbers or text, one or many; `read` understands the text."""
    if isinstance(values, str):
        return read(values)
    if isinstance(values, float) and math.isfinite(values):
        return float(values)
    try:
        array = _as_floats(values, read)
    except NautikaError:
        raise
    except (TypeError, ValueError, OverflowError):
        raise NautikaError(f"The {name} must be a number or text, not {values!r}.") from None
    if not np.isfinite(array).all():
        raise NautikaError(f"The {name} must be a finite number.")
    return plain(array)


def _as_floats(values: NumbersOrText, read: Callable[[str], float]) -> Array:
    array = np.asarray(values)
    # NumPy would turn these into floats without a word: complex numbers, dates and intervals.
    if array.dtype.kind in "cMm":
        raise TypeError
    if array.dtype.kind not in "UO":
        return array.astype(float, copy=False)
    items = np.asarray(values, dtype=object).flat
    floats = [read(item) if isinstance(item, str) else float(item) for item in items]
    return np.array(floats, dtype=float).reshape(array.shape)


@overload
def within(values: float | str, low: float, high: float, name: str, unit: str = "") -> float: ...
@overload
def within(values: NumbersOrText, low: float, high: float, name: str, unit: str = "") -> Numbers: ...
def within(values: NumbersOrText, low: float, high: float, name: str, unit: str = "") -> Numbers:
    """The values as floats, after checking that each is from `low` to `high`."""
    numbers = as_numbers(values, name, lambda text: _read_within(text, low, high, unit))
    outside = (numbers < low) | (numbers > high)
    if outside is not False and np.any(outside):
        first = np.extract(outside, numbers)[0]
        unit = unit if unit in "°′" else f" {unit}"
        raise NautikaError(f"The {name} must be from {low:g}{unit} to {high:g}{unit}, not {first:g}{unit}.")
    return numbers


def _read_within(text: str, low: float, high: float, unit: str) -> float:
    """The limits may show that a mark is for thousands: a pressure of 1.013 hPa can only be 1013."""
    for spelling in (text, *thousands_or_decimals(text)):
        value = parse_number(spelling, unit)
        if low <= value <= high:
            return value
    return parse_number(text, unit)


def round_to(values: OneOrMany, step: float) -> OneOrMany:
    """Round to a multiple of `step`, halves away from zero as printed tables do."""
    # For one number, which is every line of a worksheet, `math` is several times as fast as NumPy.
    signed_steps: Numbers
    if isinstance(values, float) and abs(values) < _TOO_LARGE_TO_COUNT:
        signed_steps = math.copysign(count_steps(values, step), values)
    else:
        signed_steps = np.copysign(np.floor(np.abs(values) / step + 0.5 + _NUDGE), values)
    rounded: OneOrMany = plain(signed_steps / (1 / step) + 0.0)
    return rounded


def count_steps(value: float, step: float) -> int:
    """How many whole steps the size of one value rounds to."""
    if not math.isfinite(value):
        raise NautikaError(f"Cannot write {value}: it is not a finite number.")
    return math.floor(abs(value) / step + 0.5 + _NUDGE)


def sign_text(value: float, steps: int, plus: bool) -> str:
    """The sign to print before a value that rounded to `steps`: none if that is zero."""
    if steps == 0:
        return ""
    if value < 0:
        return MINUS
    return "+" if plus else ""


def format_number(value: float, decimals: int = 1, plus: bool = False) -> str:
    steps = count_steps(value, 10.0**-decimals)
    return f"{sign_text(value, steps, plus)}{steps / 10**decimals:.{decimals}f}"

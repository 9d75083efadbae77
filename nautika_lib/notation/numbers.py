"""Plain numbers: decimal commas, typographic signs, and the rounding of printed tables."""

import math
import re
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

from nautika_lib.errors import NautikaError

Numbers: TypeAlias = Any
"""One number or a NumPy array of them. Where the argument is an angle or a time, text will do too."""

MINUS = "−"
DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"

_UNIT_SPELLINGS = {"M": "N?M|nmi|miles?", "kn": "kn|kts?|knots?|čv", "°C": "°? ?C|°", "hPa": "hPa|mb|mbar"}
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("º˚⁰∘", "°")
    | dict.fromkeys("′’‘`´ʹʼ‛", "'")
    | dict.fromkeys("″“”„ʺ˝", '"')
)


def tidy(text: str) -> str:
    """The text with one kind of minus, degree sign, apostrophe and space."""
    return " ".join(text.translate(_LOOK_ALIKES).replace("''", '"').split())


def to_float(digits: str) -> float:
    return float(digits.replace(",", "."))


def parse_number(text: str, unit: str = "", example: str = "16,5") -> float:
    """A number with a decimal point or comma, and with or without its unit."""
    written = _UNIT_SPELLINGS.get(unit) or re.escape(tidy(unit))
    ungrouped = re.sub(r"(?<=\d) (?=\d{3}(?!\d))", "", tidy(text))
    match = re.fullmatch(rf"([+-]?) ?({DECIMAL}) ?(?i:{written})?", ungrouped)
    if not match:
        raise NautikaError(f"Cannot read {text!r} as a number{unit and f' of {unit}'}. Write it like {example}")
    return to_float(match[1] + match[2])


def plain(values: Numbers) -> Numbers:
    """A Python float for one value, so that it prints without NumPy's wrapping; otherwise the array."""
    return float(values) if isinstance(values, float) or np.ndim(values) == 0 else values


def as_numbers(values: Numbers, name: str, read: Callable[[str], float] = parse_number) -> Numbers:
    """Finite floats from numbers or text, one or many; `read` understands the text."""
    if isinstance(values, str):
        return read(values)
    if isinstance(values, float) and math.isfinite(values):
        return float(values)
    try:
        array = np.asarray(values)
        if array.dtype.kind in "UO":
            items = np.asarray(values, dtype=object).flat
            array = np.reshape([read(item) if isinstance(item, str) else float(item) for item in items], array.shape)
        array = array.astype(float, copy=False)
    except NautikaError:
        raise
    except (TypeError, ValueError):
        raise NautikaError(f"The {name} must be a number or text, not {values!r}.") from None
    if not np.isfinite(array).all():
        raise NautikaError(f"The {name} must be a finite number.")
    return plain(array)


def within(values: Numbers, low: float, high: float, name: str, unit: str = "") -> Numbers:
    """The values as floats, after checking that each is from `low` to `high`."""
    values = as_numbers(values, name, lambda text: parse_number(text, unit))
    outside = (values < low) | (values > high)
    if outside is not False and np.any(outside):
        first = np.extract(outside, values)[0]
        unit = unit if unit in "°′" else f" {unit}"
        raise NautikaError(f"The {name} must be from {low:g}{unit} to {high:g}{unit}, not {first:g}{unit}.")
    return values


def round_to(values: Numbers, step: float) -> Numbers:
    """Round to a multiple of `step`, halves away from zero as printed tables do."""
    # The nudge keeps a half that binary arithmetic left at 0.49999… a half.
    steps = np.floor(np.abs(values) / step + 0.5 + 1e-9)
    return plain(np.copysign(steps, values) / (1 / step) + 0.0)


def count_steps(value: float, step: float) -> int:
    """How many whole steps the size of one value rounds to."""
    if not math.isfinite(value):
        raise NautikaError(f"Cannot write {value}: it is not a finite number.")
    return math.floor(abs(value) / step + 0.5 + 1e-9)


def sign_text(value: float, steps: int, plus: bool) -> str:
    """The sign to print before a value that rounded to `steps`: none if that is zero."""
    return "" if steps == 0 else MINUS if value < 0 else "+" * plus


def format_number(value: float, decimals: int = 1, plus: bool = False) -> str:
    steps = count_steps(value, 10.0**-decimals)
    return f"{sign_text(value, steps, plus)}{steps / 10**decimals:.{decimals}f}"

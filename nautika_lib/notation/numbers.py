"""Plain numbers: decimal commas, typographic signs, and the rounding of printed tables."""

import math
import re
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from nautika_lib.errors import NautikaError

Array: TypeAlias = NDArray[Any]
Numbers: TypeAlias = float | Array
"""One number, or a NumPy array of them."""
NumbersOrText: TypeAlias = Numbers | str | Sequence[float | str]
"""What a user may give: numbers, or texts such as "45°24,9'" that are still to be read."""
OneOrMany = TypeVar("OneOrMany", bound=Numbers)
"""For a function that gives one number for one number, and an array for an array."""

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


def plain(values: Any) -> Any:
    """A Python float for one value, so that it prints without NumPy's wrapping; otherwise the array."""
    return float(values) if isinstance(values, float) or np.ndim(values) == 0 else values


def as_numbers(values: NumbersOrText, name: str, read: Callable[[str], float] = parse_number) -> Any:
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


def within(values: NumbersOrText, low: float, high: float, name: str, unit: str = "") -> Any:
    """The values as floats, after checking that each is from `low` to `high`."""
    numbers = as_numbers(values, name, lambda text: parse_number(text, unit))
    outside = (numbers < low) | (numbers > high)
    if outside is not False and np.any(outside):
        first = np.extract(outside, numbers)[0]
        unit = unit if unit in "°′" else f" {unit}"
        raise NautikaError(f"The {name} must be from {low:g}{unit} to {high:g}{unit}, not {first:g}{unit}.")
    return numbers


def round_to(values: OneOrMany, step: float) -> OneOrMany:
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

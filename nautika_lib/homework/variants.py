"""Each student's own numbers.

Every value is a SHA-256 digest of who it is for and what it is called. So a variant depends on no random generator,
and asking for another value leaves the others as they were. Changing anything here changes every student's homework.
"""

import hashlib
import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

Option = TypeVar("Option")


def student_key(student_id: str | int) -> str:
    """An ID without what spreadsheets and fingers change: spaces, case and leading zeros."""
    text = "".join(unicodedata.normalize("NFKC", str(student_id)).casefold().split())
    return re.sub(r"^0+(?=.)", "", text)


def kept_for_practice(givens: Mapping[str, str]) -> bool:
    """One set of numbers in eight is never homework, and practice uses no others, so the two cannot coincide."""
    return hashlib.sha256("\n".join(givens[name] for name in sorted(givens)).encode()).digest()[0] % 8 == 0


@dataclass(frozen=True)
class Draw:
    seed: tuple[str, ...]

    def integer(self, name: str, low: int, high: int) -> int:
        """From `low` to `high`, both included."""
        digest = hashlib.sha256("\n".join((*self.seed, name)).encode()).digest()
        return low + int.from_bytes(digest[:8], "big") % (high - low + 1)

    def number(self, name: str, low: float, high: float, step: float) -> float:
        return self.integer(name, round(low / step), round(high / step)) / (1 / step)

    def signed(self, name: str, low: float, high: float, step: float) -> float:
        """A size from `low` to `high`, with either sign."""
        return self.choice(f"sign of {name}", (1, -1)) * self.number(name, low, high, step)

    def choice(self, name: str, options: Sequence[Option]) -> Option:
        return options[self.integer(name, 0, len(options) - 1)]

"""Names matched whatever their case, accents and spacing."""

import difflib
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from nautika_lib.errors import NautikaError

_GREEK = {code: unicodedata.name(chr(code)).split()[-1].lower() for code in range(ord("α"), ord("ω") + 1)}
_GREEK[ord("λ")] = "lambda"
_FEW_NAMES = 6
"""So few names can all be listed in a message."""


def without_accents(text: str) -> str:
    """The text with c for č and 3 for ³, and everything else as it was."""
    if text.isascii():
        return text
    parts = unicodedata.normalize("NFKD", text.replace("đ", "d").replace("Đ", "D"))
    return "".join(part for part in parts if not unicodedata.combining(part))


@lru_cache(maxsize=1024)
def fold(text: str) -> str:
    """Only the letters and digits, in lower case and without accents; a Greek letter is spelt out."""
    letters = without_accents(text.casefold()).translate(_GREEK)
    return "".join(letter for letter in letters if letter.isalnum() and letter.isascii())


def spellings(names: Mapping[str, str]) -> dict[str, str]:
    """Each name, and each of its comma-separated other spellings, folded and pointing at the name."""
    known = {}
    for name, others in names.items():
        for spelling in (name, *others.split(",")):
            if spelling:
                known[fold(spelling)] = name
    return known


def nearest(text: str, known: Mapping[str, str], cutoff: float = 0.6) -> str | None:
    close = difflib.get_close_matches(fold(text), list(known), n=1, cutoff=cutoff)
    return known[close[0]] if close else None


def choose(text: object, known: Mapping[str, str], what: str) -> str:
    """The name that `text` spells, among the `spellings` known."""
    if isinstance(text, str) and fold(text) in known:
        return known[fold(text)]
    names = list(dict.fromkeys(known.values()))
    guess = nearest(str(text), known)
    if len(names) <= _FEW_NAMES:
        advice = f"Use one of: {', '.join(names)}."
    elif guess:
        advice = f"Did you mean {guess}?"
    else:
        advice = f"Use a name like {', '.join(names[:2])} or {names[-1]}."
    raise NautikaError(f"There is no {what} called {text!r}. {advice}")

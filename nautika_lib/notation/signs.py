"""Words that stand for a sign, in English and Croatian: 9.2′ N, 30° to port, 2m 51s slow."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import without_accents
from nautika_lib.notation.numbers import tidy_value

# A lone S is always south, although the Croatian for north begins with it.
_CARDINAL_WORDS = {
    "N": "north(?:erly|ward)?|sjever(?:no|na|ne|u)?",
    "S": "south(?:erly|ward)?|jugu?|juzn[oae]",
    "E": "east(?:erly|ward)?|istoku?|istocn[oae]",
    "W": "west(?:erly|ward)?|zapad(?:no|na|ne|u)?",
}
_CARDINALS = {
    letter: re.compile(rf"(?<![a-z])(?:to the |to |na |prema )?(?:{words})(?![a-z])", re.IGNORECASE)
    for letter, words in _CARDINAL_WORDS.items()
}
_LONG_WORD = re.compile("[a-z]{3}", re.IGNORECASE)


def with_cardinal_letters(text: str) -> str:
    """The tidied text without accents, and with N for north or sjever, and so on round the compass."""
    text = without_accents(tidy_value(text))
    if _LONG_WORD.search(text):
        for letter, words in _CARDINALS.items():
            text = words.sub(letter, text)
    return text


@dataclass(frozen=True)
class SignWords:
    plus: str
    """A pattern for the words that mean plus. It has no accents."""
    minus: str
    rule: str = ""
    """Tells a student which is which."""

    @cached_property
    def _patterns(self) -> dict[int, re.Pattern[str]]:
        patterns = {}
        for sign, words in ((1, self.plus), (-1, self.minus)):
            word = without_accents(words)
            before = rf"(?:{word}) ?(?P<after_word>[+-]? ?[\d.,].*)"
            after = rf"(?P<before_word>.*?\d.*?)(?<![a-z])\(?(?:{word})\)?\.?"
            patterns[sign] = re.compile(f"{before}|{after}", re.IGNORECASE)
        return patterns

    def split(self, text: str) -> tuple[int, str] | None:
        """The sign that a word gives, and the rest of the text. None if there is no such word."""
        lettered = with_cardinal_letters(text)
        if not re.search("[a-zA-Z]", lettered):
            return None
        for sign, pattern in self._patterns.items():
            if match := pattern.fullmatch(lettered):
                return sign, (match["after_word"] or match["before_word"]).strip()
        return None

    def read(self, text: str, read_size: Callable[[str], float]) -> float:
        """The value of a text that may have one of the words before or after it."""
        named = self.split(text)
        if named is None:
            return read_size(text)
        sign, size = named
        opposite = "+" if sign < 0 else "-"
        if size.startswith(opposite):
            raise NautikaError(f"In {text!r} the sign and the name disagree. Give one of them.")
        if self.split(size):
            raise NautikaError(f"{text!r} has two names. Give one of them.")
        return sign * abs(read_size(size)) + 0.0


NORTH_SOUTH = SignWords("N", "S", "north is +, south is −")
EAST_WEST = SignWords("E", "W", "east is +, west is −")
STARBOARD_PORT = SignWords(
    "(?:to the |to |on the )?(?:starboard|stbd?|stb|green|right|u?desno|nadesno)",
    "(?:to the |to |on the )?(?:port|red|left|u?lijevo|nalijevo)",
    "starboard is +, port is −",
)
TOWARD_AWAY = SignWords("T|to|towards?|prema", "A|away|from|od", "toward is +, away is −")
OFF_ON_THE_ARC = SignWords(
    "off(?: the)?(?: arc)?|izvan luka", "on(?: the)?(?: arc)?|na luku", "off the arc is +, on the arc is −"
)
"""For the index correction. A sextant whose error is on the arc reads too much."""
SLOW_FAST = SignWords("slow|behind|kasni|zaostaje", "fast|ahead|brza|zuri|prednjaci", "slow is +, fast is −")
"""For the chronometer's correction, which is added to its reading."""
LOSING_GAINING = SignWords("losing|loses|kasni|zaostaje", "gaining|gains|brza|zuri", "losing is +, gaining is −")

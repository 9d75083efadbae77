"""Telling whether two spellings of a name are one person's."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import combinations

from nautika_lib.classroom.class_list import Student
from nautika_lib.notation.names import fold


def words_of(name: str) -> frozenset[str]:
    folded = [fold(word) for word in name.replace("-", " ").split()]
    return frozenset(word for word in folded if word)


def is_anonymous(name: str) -> bool:
    """With anonymous marking Moodle puts one word in place of every name."""
    return len(words_of(name)) <= 1


def same_name(first: str, second: str) -> bool:
    """In either order, and with or without accents or a middle name."""
    fewer, more = sorted((words_of(first), words_of(second)), key=len)
    if len(fewer) > 1:
        return fewer <= more
    return bool(fewer) and fewer == more


class Names:
    """Finds the students of a name without going through the class. Names that match share two words, or their only one."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._by_words: dict[tuple[str, ...], set[Student]] = defaultdict(set)
        for student in students:
            for words in self._keys(student.name):
                self._by_words[words].add(student)

    @staticmethod
    def _keys(name: str) -> Iterable[tuple[str, ...]]:
        words = sorted(words_of(name))
        return combinations(words, min(len(words), 2))

    def called(self, name: str) -> set[Student]:
        near = (student for words in self._keys(name) for student in self._by_words.get(words, ()))
        return {student for student in near if same_name(student.name, name)}

"""Grading a class: marking every file, and settling which of them count."""

import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import chain, combinations
from multiprocessing import get_context

from nautika_lib.classroom.assignment import Assignment
from nautika_lib.classroom.class_list import Student
from nautika_lib.classroom.collect import HandedIn
from nautika_lib.classroom.documents import looks_like_a_formula
from nautika_lib.classroom.marked import Marked, mark_file
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.variants import student_key
from nautika_lib.notation.names import fold

_SHARED = "Shared ID"
_WORTH_A_POOL = 40
_MOST_WORKERS = 3
_BATCH_FILES, _BATCH_BYTES = 100, 30 * 10**6


def _batches(files: Iterable[HandedIn]) -> Iterator[list[HandedIn]]:
    batch: list[HandedIn] = []
    for file in files:
        batch.append(file)
        if len(batch) == _BATCH_FILES or sum(len(each.data) for each in batch) > _BATCH_BYTES:
            yield batch
            batch = []
    yield batch


def mark_all(files: Iterable[HandedIn], assignment: Assignment) -> Iterator[Marked]:
    one, batches = partial(mark_file, term=assignment.term, sets=assignment.sets), _batches(files)
    first, workers = next(batches), min(os.cpu_count() or 1, _MOST_WORKERS)
    if len(first) < _WORTH_A_POOL or workers == 1:
        yield from map(one, chain(first, chain.from_iterable(batches)))
        return
    # Each worker opens the ephemeris for itself, on every system alike.
    with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
        for batch in chain([first], batches):
            yield from pool.map(one, batch, chunksize=2)


@dataclass(frozen=True)
class Graded:
    assignment: Assignment
    files: list[Marked]
    counted: dict[str, dict[str, Marked]]
    """By `student_key` and set."""
    by_email: bool

    @property
    def sets(self) -> list[str]:
        return list(self.assignment.sets) or sorted({name for sets in self.counted.values() for name in sets})

    def student(self, key: str) -> Student:
        file = next(iter(self.counted[key].values()))
        return self.assignment.students.get(key) or Student("".join(file.student_id.split()), file.sender)

    @property
    def missing(self) -> list[tuple[Student, str]]:
        """Listed students with no grade for a set, and no file that is listed in its place."""
        seen = {(student_key(file.student_id), file.set) for file in self.files if not file.held.startswith(_SHARED)}
        return [
            (student, name)
            for key, student in self.assignment.students.items()
            for name in self.sets
            if (key, name) not in seen
        ]


def _words(name: str) -> frozenset[str]:
    return frozenset(filter(None, map(fold, name.replace("-", " ").split())))


def _same_name(first: str, second: str) -> bool:
    """In either order, and with or without accents or a middle name."""
    fewer, more = sorted((_words(first), _words(second)), key=len)
    return bool(fewer) and (fewer == more or (len(fewer) > 1 and fewer < more))


class _Names:
    """Finds the students of a name without going through the class. Names that match share two words, or their only one."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._by_words: dict[tuple[str, ...], set[Student]] = defaultdict(set)
        for student in students:
            for words in self._keys(student.name):
                self._by_words[words].add(student)

    @staticmethod
    def _keys(name: str) -> Iterable[tuple[str, ...]]:
        words = sorted(_words(name))
        return combinations(words, min(len(words), 2))

    def called(self, name: str) -> set[Student]:
        near = (student for words in self._keys(name) for student in self._by_words.get(words, ()))
        return {student for student in near if _same_name(student.name, name)}


def _check_sender(file: Marked, listed: Student, namesakes: set[Student]) -> None:
    # With anonymous marking Moodle puts one word in place of every name.
    a_stranger = len(_words(file.sender)) > 1 and not _words(file.sender) & _words(listed.name)
    if listed in namesakes:
        file.notes += [f"The class list has several students of this name; this is {listed}."] * (len(namesakes) > 1)
    elif namesakes or a_stranger:
        file.held = f"{_SHARED}: {file.student_id} belongs to {listed.name}."
    else:
        file.notes.append(f"The class list has this ID as {listed.name}.")


def _check_identity(file: Marked, students: dict[str, Student], names: _Names) -> None:
    listed, typed = students.get(student_key(file.student_id)), "".join(file.student_id.split())
    if listed is None and (students or student_key(typed) == DEMONSTRATION_STUDENT):
        file.held = f"Unknown ID: {file.student_id} is not in the class. It earns {file.earned} of {file.possible}."
    elif looks_like_a_formula(listed.id if listed else file.student_id) or not file.student_id.isprintable():
        file.held = f"Unusable ID: {file.student_id!r}."
    elif listed and listed.name and file.sender:
        _check_sender(file, listed, names.called(file.sender))
    if listed and not file.held and typed.startswith("0") and len(typed) > len(listed.id):
        file.notes.append(
            f"Typed as {file.student_id}, listed as {listed.id}. If the list has lost its zeros, Moodle will not know the ID."
        )


def _check_accounts(files: list[Marked]) -> None:
    ids = defaultdict(set)
    for file in files:
        ids[file.account].add(student_key(file.student_id))
    for file in files:
        if file.account and len(ids[file.account]) > 1:
            file.held = f"Several IDs from one sender: {', '.join(sorted(ids[file.account]))}."


def _check_addresses(files: list[Marked], students: dict[str, Student]) -> None:
    uses = Counter(each.email.casefold() for each in students.values())
    for file in files:
        address = students[student_key(file.student_id)].email.casefold()
        if not address or uses[address] > 1:
            worth = f"It earns {file.earned} of {file.possible}."
            file.held = f"The class list gives this student no email address of their own. {worth}"


def _settle(files: list[Marked], owner: Student | None) -> Marked | None:
    """Which of the files with one ID and one set counts."""
    senders = {file.account: file.sender for file in files if file.account}
    if len(senders) > 1:
        own = [account for account, name in senders.items() if owner and _same_name(owner.name, name)]
        for file in files:
            if [file.account] != own:
                file.held = f"{_SHARED}: {file.student_id} was used by {', '.join(senders.values())}."
    best = max((file for file in files if not file.held), key=lambda file: file.earned, default=None)
    for file in files:
        if best and file is not best and not file.held:
            kind = "Duplicate" if file.account else "Duplicate, or a shared ID"
            file.held = f"{kind}: it earns {file.earned}, and {best.path} was counted, with {best.earned}."
    return best


def settle(marked: Iterable[Marked], assignment: Assignment, *, by_email: bool = False) -> Graded:
    files, groups, names = list(marked), defaultdict(list), _Names(assignment.students.values())

    def standing() -> list[Marked]:
        return [file for file in files if not file.held]

    for file in standing():
        _check_identity(file, assignment.students, names)
    _check_accounts(standing())
    if by_email:
        _check_addresses(standing(), assignment.students)
    for file in standing():
        groups[student_key(file.student_id), file.set].append(file)
    counted: dict[str, dict[str, Marked]] = {}
    for (key, name), group in sorted(groups.items()):
        if best := _settle(group, assignment.students.get(key)):
            counted.setdefault(key, {})[name] = best
    return Graded(assignment, files, counted, by_email)

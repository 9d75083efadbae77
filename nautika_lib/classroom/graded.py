"""A class that has been graded."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from nautika_lib.classroom.class_list import Student
from nautika_lib.classroom.marked import Marked, Trouble
from nautika_lib.classroom.scheme import Column, Scheme


@dataclass(frozen=True)
class Graded:
    scheme: Scheme
    students: Mapping[str, Student]
    """The class list, by `student_key`."""
    files: list[Marked]
    counted: dict[str, dict[Column, Marked]]
    """By `student_key`."""
    by_email: bool

    @cached_property
    def possible(self) -> dict[Column, int]:
        """The marks to be had in each column."""
        if self.scheme.tasks:
            return {task.column: task.possible for task in self.scheme.tasks}
        found = {column: file.possible for files in self.counted.values() for column, file in files.items()}
        return dict(sorted(found.items()))

    @property
    def columns(self) -> list[Column]:
        return list(self.possible)

    def title(self, column: Column) -> str:
        """The set's name, or its problems where the set was given twice."""
        uses = Counter(each.set for each in self.possible)
        if uses[column.set] <= 1:
            return column.set
        return " ".join(f"{column.set}.{number}" for number in column.numbers)

    def student(self, key: str) -> Student:
        if key in self.students:
            return self.students[key]
        file = next(iter(self.counted[key].values()))
        return Student("".join(file.student_id.split()), file.sender.name if file.sender else "")

    def marks(self, key: str, columns: Collection[Column]) -> tuple[float, int]:
        """Earned and possible, over these columns. What was not handed in earns nothing."""
        earned = sum(file.earned for column, file in self.counted[key].items() if column in columns)
        return earned, sum(self.possible[column] for column in columns)

    def grade(self, key: str, columns: Collection[Column], out_of: float) -> float:
        earned, possible = self.marks(key, columns)
        decimals = 1 if out_of >= 100 else 2
        # Rounding must not lift a grade over a maximum such as 3.333.
        return min(round(out_of * earned / possible, decimals), out_of)

    @cached_property
    def _undecided(self) -> dict[str, set[Column | None]]:
        """For each student, the columns of their files that are held; None where a file does not tell its own."""
        # Namesakes have one name, and so has everyone under anonymous marking.
        owners: dict[str, set[str]] = defaultdict(set)
        for file in self.files:
            if file.sender and file.is_its_senders:
                owners[file.sender.name].add(file.key)
        graded_senders = {file.sender for file in self.files if not file.trouble}
        undecided: dict[str, set[Column | None]] = {}
        for file in self.files:
            if file.trouble in (None, Trouble.DUPLICATE, Trouble.IGNORED):
                continue
            # A photograph beside a graded notebook is no further homework.
            if file.column is None and file.sender in graded_senders:
                continue
            of_that_name = owners[file.sender.name] if file.sender else set()
            for key in {file.key, *of_that_name}:
                undecided.setdefault(key, set()).add(file.column)
        return undecided

    def is_complete(self, key: str, columns: Collection[Column]) -> bool:
        """Whether a total over these columns would be final: no held file could fill a gap in it."""
        held = self._undecided.get(key, set())
        gaps = {column for column in columns if column not in self.counted[key]}
        return not gaps or not (None in held or gaps & held)

    @property
    def missing(self) -> list[tuple[Student, Column]]:
        """Listed students with no grade in a column, and no file that is listed in its place."""
        seen = {(file.key, file.column) for file in self.files if file.trouble is not Trouble.SHARED_ID}
        return [
            (student, column)
            for key, student in self.students.items()
            for column in self.columns
            if (key, column) not in seen
        ]

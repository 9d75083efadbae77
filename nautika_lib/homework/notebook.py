"""The object that a homework notebook talks to."""

from collections.abc import Sequence

from nautika_lib.errors import NautikaError
from nautika_lib.homework.display import Marking, Message
from nautika_lib.homework.marking import mark
from nautika_lib.homework.problem import Givens, Problem
from nautika_lib.homework.sets import problem_set
from nautika_lib.homework.variants import student_key
from nautika_lib.tables.page import Pages
from nautika_lib.worksheet import Worksheet

DEMONSTRATION_STUDENT = "demo"
_NO_ID = Message("Type your student ID between the quotes in the first code cell, then choose Run, Run All Cells.")


class Homework:
    """One chapter's problems with one student's numbers. Another `term` label gives everyone other numbers.

    A lecturer's own set has a name in place of the chapter, and brings its `problems`.
    """

    def __init__(
        self, chapter: int | str, student_id: str | int = "", term: str = "", problems: Sequence[Problem] | None = None
    ) -> None:
        self._chapter, self._problems = str(chapter), problem_set(chapter) if problems is None else tuple(problems)
        self._student_id, self._term = str(student_id).strip(), str(term).strip()
        self._markings: dict[int, Marking] = {}

    def problem(self, number: int) -> Message:
        """The statement, with the extracts from the almanac and the tables that it needs."""
        if not self._student_id:
            return _NO_ID
        problem, givens = self._dealt(number)
        return Message(problem.text(givens), Pages(problem.extracts(givens)))

    def check(self, number: int, /, **answers: object) -> Marking | Message:
        if not self._student_id:
            return _NO_ID
        marks = mark(*self._dealt(number), answers)
        record = {"set": self._chapter, "student_id": self._student_id, "term": self._term, "problem": int(number)}
        self._markings[number] = Marking(marks, record)
        return self._markings[number]

    def solution(self, number: int) -> Worksheet:
        if student_key(self._student_id) != DEMONSTRATION_STUDENT:
            raise NautikaError(f'Worked solutions are shown only for the student ID "{DEMONSTRATION_STUDENT}".')
        problem, givens = self._dealt(number)
        return problem.solution(givens)

    def score(self) -> Message:
        """The total of each problem's latest check."""
        if not self._student_id:
            return _NO_ID
        earned = sum(marking.earned for marking in self._markings.values())
        possible = sum(len(problem.asks) for problem in self._problems)
        unchecked = [str(number) for number in range(1, len(self._problems) + 1) if number not in self._markings]
        reminder = f" Not checked yet: problem {', '.join(unchecked)}." * bool(unchecked)
        return Message(f"Student {self._student_id}: {earned} of {possible} marks.{reminder}")

    def _dealt(self, number: int) -> tuple[Problem, Givens]:
        if number not in range(1, len(self._problems) + 1):
            raise NautikaError(f"This set has problems 1 to {len(self._problems)}, not {number!r}.")
        problem = self._problems[int(number) - 1]
        return problem, problem.variant(self._student_id, self._term)

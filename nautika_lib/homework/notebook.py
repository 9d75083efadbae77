"""The object that a homework notebook talks to."""

from collections.abc import Sequence

from nautika_lib.errors import NautikaError
from nautika_lib.homework.display import Marking, Message
from nautika_lib.homework.marking import mark
from nautika_lib.homework.problem import Givens, Problem
from nautika_lib.homework.record import FORMAT_VERSION, digest
from nautika_lib.homework.sets import checked_numbers, first_numbers, problem_set
from nautika_lib.homework.variants import student_key
from nautika_lib.tables.page import Pages
from nautika_lib.version import __version__
from nautika_lib.worksheet import Worksheet

DEMONSTRATION_STUDENT = "demo"
_NO_ID = Message("Type your student ID between the quotes in the first code cell, then choose Run, Run All Cells.")


class Homework:
    """One chapter's problems with one student's numbers. Another `term` label gives everyone other numbers.

    `numbers` says which of the set's problems count. Without it they are those that the set first had.
    A lecturer's own set has a name in place of the chapter, and brings its `problems`.
    """

    def __init__(
        self,
        chapter: int | str,
        student_id: str | int = "",
        term: str = "",
        problems: Sequence[Problem] | None = None,
        *,
        numbers: Sequence[int] | None = None,
    ) -> None:
        self._chapter = str(chapter)
        self._student_id = str(student_id).strip()
        self._term = str(term).strip()
        self._problems = problem_set(chapter) if problems is None else tuple(problems)
        if numbers is not None:
            self._numbers = checked_numbers(numbers, len(self._problems))
        elif problems is None:
            self._numbers = first_numbers(chapter)
        else:
            self._numbers = tuple(range(1, len(self._problems) + 1))
        self._markings: dict[int, Marking] = {}

    def problem(self, number: int) -> Message:
        """The statement, with the extracts from the almanac and the tables that it needs."""
        if not self._student_id:
            return _NO_ID
        problem, givens = self._dealt(number)
        return Message(problem.text(givens), Pages(problem.extracts(givens)), self._record(number, givens))

    def check(self, number: int, /, **answers: object) -> Marking | Message:
        if not self._student_id:
            return _NO_ID
        problem, givens = self._dealt(number)
        self._markings[number] = Marking(mark(problem, givens, answers), self._record(number, givens))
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
        earned = sum(marking.earned for number, marking in self._markings.items() if number in self._numbers)
        possible = sum(len(self._problems[number - 1].asks) for number in self._numbers)
        text = f"Student {self._student_id}: {earned} of {possible} marks."
        unchecked = [str(number) for number in self._numbers if number not in self._markings]
        if unchecked:
            text += f" Not checked yet: problem {', '.join(unchecked)}."
        return Message(text)

    def _dealt(self, number: int) -> tuple[Problem, Givens]:
        [number] = checked_numbers([number], len(self._problems))
        problem = self._problems[number - 1]
        return problem, problem.variant(self._student_id, self._term)

    def _record(self, number: int, givens: Givens) -> dict[str, object]:
        return {
            "format": FORMAT_VERSION,
            "version": __version__,
            "set": self._chapter,
            "student_id": self._student_id,
            "term": self._term,
            "problem": int(number),
            "givens": digest(givens),
        }

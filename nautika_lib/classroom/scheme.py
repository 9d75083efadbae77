"""What is being graded: the sets of one assignment or of many, or else whichever chapters were handed in."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from nautika_lib.classroom.assignment import Assignment, ProblemSet
from nautika_lib.errors import NautikaError
from nautika_lib.homework.sets import all_numbers, chapters, first_numbers


class Column(NamedTuple):
    """What a student gets one grade for. Make-up work on the same problems counts in it, under any term label."""

    set: str
    numbers: tuple[int, ...]


@dataclass(frozen=True)
class Task:
    term: str
    problem_set: ProblemSet

    @cached_property
    def possible(self) -> int:
        return sum(len(problem.asks) for problem in self.problem_set.chosen.values())

    @cached_property
    def column(self) -> Column:
        return Column(self.problem_set.name, tuple(self.problem_set.chosen))


@dataclass(frozen=True)
class Scheme:
    tasks: tuple[Task, ...] = ()
    term: str = ""
    """Where there are no tasks."""
    weeks: tuple[frozenset[Column], ...] = ()
    """The columns of each assignment."""

    @classmethod
    def of(cls, assignments: Sequence[Assignment]) -> "Scheme":
        tasks = [Task(each.term, problem_set) for each in assignments for problem_set in each.sets.values()]
        sources: dict[str, str] = {}
        for task in tasks:
            name = task.problem_set.name
            if sources.setdefault(name, task.problem_set.source) != task.problem_set.source:
                raise NautikaError(f"Two assignments have different files called {name}.py. Grade them one at a time.")
        weeks = []
        for each in assignments:
            weeks.append(frozenset(Task(each.term, problem_set).column for problem_set in each.sets.values()))
        return cls(tuple(dict.fromkeys(tasks)), weeks=tuple(weeks))

    def set_with(self, column: Column) -> frozenset[Column]:
        """This column, and the others that are in every assignment that has it."""
        weeks = [week for week in self.weeks if column in week]
        return frozenset.intersection(*weeks) if weeks else frozenset([column])

    @property
    def set_names(self) -> list[str]:
        """Those that may be handed in."""
        return list(dict.fromkeys(task.problem_set.name for task in self.tasks)) or chapters()

    def task_for(self, name: str, term: str | None, numbers: tuple[int, ...]) -> Task:
        """The one that fits best what a notebook says of itself."""
        if not self.tasks:
            known = tuple(number for number in numbers if number in all_numbers(name))
            return Task(self.term, ProblemSet(name, numbers=known or first_numbers(name)))
        candidates = [task for task in self.tasks if task.problem_set.name == name]
        held = set(numbers)
        if not held and not candidates[0].problem_set.source:
            held = set(first_numbers(name))

        def distance(task: Task) -> tuple[bool, int]:
            return task.term != term, len(held.symmetric_difference(task.column.numbers))

        return min(candidates, key=distance)

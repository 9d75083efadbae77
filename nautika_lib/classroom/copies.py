"""Whose numbers a sheet's wrong answers fit. The lecturer is told, and no mark is lowered."""

import math
import zlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from nautika_lib.classroom.class_list import Student
from nautika_lib.classroom.marked import Comparable, Marked
from nautika_lib.classroom.own_problems import own_faults
from nautika_lib.classroom.scheme import Task
from nautika_lib.errors import NautikaError
from nautika_lib.homework.answers import tolerance
from nautika_lib.homework.marking import Verdict
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.problem import Ask, Sign
from nautika_lib.homework.working import Attempt
from nautika_lib.notation.numbers import Array
from nautika_lib.worksheet import Line

_FEWEST_WRONG_LINES = 3
"""One or two slips land on somebody's right answers by chance, in a large class."""


@dataclass(frozen=True)
class _Key:
    owner: str
    """A `student_key`."""
    description: str
    values: list[float]


def _as_number(value: Any, ask: Ask, line: Line) -> float:
    if not line.unit.step:
        return zlib.crc32(str(value).encode(errors="replace"))
    return value if ask.sign is Sign.REQUIRED else abs(value)


def comparable_lines(attempt: Attempt) -> tuple[Comparable, ...]:
    lines = []
    for key, ask in attempt.asks.items():
        line = attempt.solution[key]
        try:
            typed = _as_number(attempt.answer(line), ask, line)
        except NautikaError:
            typed = math.nan
        lines.append(Comparable(typed, _as_number(line.value, ask, line), tolerance(ask, line.unit), line.unit.period))
    return tuple(lines)


def _lines_of(file: Marked) -> list[Comparable]:
    return [line for problem in file.problems for line in problem.lines]


def _wrong_lines(file: Marked) -> Array:
    """Lines that follow are left out: the student's own working accounts for those."""
    misses = (Verdict.WRONG, Verdict.UNREADABLE)
    return np.array([mark.verdict in misses for problem in file.problems for mark in problem.marks])


def _dealt_values(task: Task, student_id: str, term: str) -> list[float]:
    values = []
    with own_faults(task.problem_set.name):
        for problem in task.problem_set.chosen.values():
            attempt = Attempt(problem, problem.variant(student_id, term), {})
            values += [line.right for line in comparable_lines(attempt)]
    return values


def _keys(task: Task, files: list[Marked], students: Mapping[str, Student]) -> list[_Key]:
    """Of all who handed this in, of the rest of the class, and of the worked solutions that everyone has."""
    keys = {}
    for file in files:
        student = students.get(file.key) or Student(file.student_id, file.sender.name if file.sender else "")
        keys[file.key] = _Key(file.key, f"the numbers of {student}", [line.right for line in _lines_of(file)])
    others = [(key, f"the numbers of {student}", task.term) for key, student in students.items() if key not in keys]
    others.append((DEMONSTRATION_STUDENT, "the numbers of the worked solutions", ""))
    found = list(keys.values())
    for key, description, term in others:
        try:
            found.append(_Key(key, description, _dealt_values(task, key, term)))
        except NautikaError:
            continue
    return found


def _fits(lines: list[Comparable], table: Array) -> Array:
    """For each key and each line, whether the typed answer is that key's."""
    misses = np.abs(table - [line.typed for line in lines])
    for column, line in enumerate(lines):
        if line.period:
            within_a_turn = misses[:, column] % line.period
            misses[:, column] = np.minimum(within_a_turn, line.period - within_a_turn)
    return misses <= [line.tolerance for line in lines]


def _remark(file: Marked, keys: list[_Key], table: Array) -> str | None:
    lines = _lines_of(file)
    fits = _fits(lines, table)
    wrong = _wrong_lines(file)
    answered = np.isfinite([line.typed for line in lines])
    # For each problem and key: how many wrong lines fit, if most of the problem's answers do.
    evidence = []
    start = 0
    for problem in file.problems:
        own = slice(start, start + len(problem.lines))
        start = own.stop
        mostly_fits = 3 * fits[:, own].sum(axis=1) > 2 * answered[own].sum()
        evidence.append(np.where(mostly_fits, (fits[:, own] & wrong[own]).sum(axis=1), 0))
    totals = np.sum(evidence, axis=0)
    best = int(np.argmax(totals))
    if totals[best] < _FEWEST_WRONG_LINES:
        return None
    numbers = [str(problem.number) for problem, counts in zip(file.problems, evidence, strict=True) if counts[best]]
    return (
        f"Possible copy: {totals[best]} wrong answers, in problem {', '.join(numbers)}, are right for "
        f"{keys[best].description}. No mark was taken off for this."
    )


def remark_on_copies(files: Iterable[Marked], students: Mapping[str, Student]) -> None:
    by_task = defaultdict(list)
    for file in files:
        if file.task and len(file.problems) == len(file.task.column.numbers):
            by_task[file.task].append(file)
    for task, group in by_task.items():
        suspects = [file for file in group if _wrong_lines(file).sum() >= _FEWEST_WRONG_LINES]
        if not suspects:
            continue
        keys = _keys(task, group, students)
        table = np.array([key.values for key in keys], order="F")
        for file in suspects:
            if remark := _remark(file, keys, table):
                file.remarks.append(remark)

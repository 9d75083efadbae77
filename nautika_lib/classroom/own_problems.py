"""A lecturer's own problems, from a Python file, tried out before anyone is given them."""

import traceback
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import cache
from keyword import iskeyword
from typing import Any
from unicodedata import normalize

from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Misreading, Mistake, Problem, values_at
from nautika_lib.worksheet import Worksheet

_TRIAL_STUDENTS = 5


def _fault_in(names: Collection[str], error: Exception) -> str | None:
    """The error with its line, if it was raised in one of these files of a lecturer's."""
    files = {f"{name}.py" for name in names}
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in files]
    if not frames:
        return None
    return f"{frames[-1].filename}, line {frames[-1].lineno}: {type(error).__name__}: {error}"


@contextmanager
def own_faults(*names: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if fault := _fault_in(names, error):
            raise NautikaError(fault) from None
        raise


def _try_out(problem: Problem) -> None:
    for student in range(_TRIAL_STUDENTS):
        givens = problem.variant(student)
        if givens != problem.variant(student):
            raise NautikaError(f"{problem.name} deals other numbers each time. Take them all from `draw`.")
        problem.text(givens)
        sheet = problem.solution(givens)
        for ask in problem.asks:
            if not ask.key.isidentifier() or iskeyword(ask.key) or normalize("NFKC", ask.key) != ask.key:
                raise NautikaError(f"A student cannot type into a line called {ask.key!r}. Use a key like cable_2.")
            if ask.key not in sheet:
                raise NautikaError(f"{problem.name} asks for a line {ask.key} that its working does not write.")
            if isinstance(ask.mistakes, Mistake):
                raise NautikaError(f"The mistake of line {ask.key} needs a comma after it, inside the brackets.")
            ask.mistaken_values(sheet)
        for misreading in problem.misreadings:
            _try_misreading(misreading, sheet)


def _try_misreading(misreading: Misreading, sheet: Worksheet) -> None:
    values = {line.key: line.value for line in sheet}
    for key, change in misreading.lines.items():
        lines = [line for line in sheet if key in (line.key, line.key.removesuffix(line.tag))]
        if not lines:
            raise NautikaError(f"A misreading changes a line {key} that the working does not write.")
        change(values_at(lines[0], sheet, values))


@cache
def own_problems(name: str, source: str) -> tuple[Problem, ...]:
    """This runs the lecturer's file. It never comes from a submission."""
    names: dict[str, Any] = {"__name__": name}
    try:
        exec(compile(source, f"{name}.py", "exec"), names)
        problems = names.get("PROBLEMS")
        if not isinstance(problems, list | tuple) or {type(each) for each in problems} != {Problem}:
            raise NautikaError("It must set PROBLEMS to a list of problems.")
        for problem in problems:
            _try_out(problem)
    except Exception as error:
        why = str(error) if isinstance(error, NautikaError) else f"{type(error).__name__}: {error}"
        raise NautikaError(_fault_in([name], error) or f"{name}.py: {why}") from None
    return tuple(problems)

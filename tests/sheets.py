"""Every problem, and students who work them with chosen faults. Nothing here uses the marker."""

import math
import os
from collections import ChainMap
from contextlib import suppress
from functools import cache

import numpy as np
import pytest

from nautika_lib.homework.problem import Sign
from nautika_lib.homework.sets import chapters, problem_set
from nautika_lib.worksheet import Worksheet

STUDENTS = [str(1000 + number) for number in range(int(os.environ.get("NAUTIKA_VARIANTS", "12")))]
PROBLEMS = {
    f"{chapter}.{number}": problem for chapter in chapters() for number, problem in enumerate(problem_set(chapter), 1)
}
every_problem = pytest.mark.parametrize("problem", PROBLEMS.values(), ids=PROBLEMS)


@cache
def variants_of(problem):
    return [problem.variant(student) for student in STUDENTS]


def as_typed(problem, sheet):
    return {ask.key: sheet[ask.key].text for ask in problem.asks}


def written_down(unit, value):
    """The value as it stands on paper: rounded, and with 370° as 10°."""
    return unit.read(unit.write(value))


def worked_with(problem, givens, fault):
    """The answers of a student who is faultless, but where `fault(line, so_far)` gives a value. They go on from it.

    Where they cannot go on, the rest is missing.
    """
    values = {"": {}}
    typed = {}

    def amend(line):
        if line.unit.step and not abs(line.value) <= line.unit.most:
            raise ValueError
        own = values.setdefault(line.tag, {})
        name = line.key.removesuffix(line.tag)
        own[name] = values[""][line.key] = line.value
        faulty = fault(line, ChainMap(own, values[""]))
        if faulty is not None:
            own[name] = values[""][line.key] = written_down(line.unit, faulty)
        typed[line.key] = line.unit.write(own[name])
        return own[name]

    with suppress(ValueError, ArithmeticError, LookupError), np.errstate(all="ignore"):
        problem.work(givens, Worksheet(rounded=True, amend=amend))
    return {ask.key: typed[ask.key] for ask in problem.asks if ask.key in typed}


def slipped(line, chance):
    """The line's value after a slip, small or great, that leaves it possible and not a round nothing."""
    unit = line.unit
    while True:
        size = chance.choice((chance.randint(5, 30), chance.randint(30, 1500)))
        value = chance.choice(
            (
                line.value + size * unit.step,
                line.value - size * unit.step,
                -line.value,
                line.value * chance.uniform(0.2, 3),
            )
        )
        with suppress(ValueError):
            value = written_down(unit, value)
            rest = math.remainder(value, 90) if unit.label == "°" else value
            if abs(rest) >= unit.step and abs(value) <= unit.most:
                return value


def with_slips(problem, givens, count, chance):
    """Answers with up to `count` slips and faultless work between them, and the lines that have them."""
    solution = problem.solution(givens)
    numeric = [ask.key for ask in problem.asks if solution[ask.key].unit.step]
    keys = chance.sample(numeric, min(count, len(numeric)))
    unsigned = [ask.key for ask in problem.asks if ask.sign is Sign.IGNORED]

    def fault(line, _):
        if line.key not in keys:
            return None
        value = slipped(line, chance)
        # Such a line shows only a size, so to apply it the wrong way as well would be a second slip.
        return math.copysign(value, line.value) if line.key in unsigned else value

    answers = worked_with(problem, givens, fault)
    return answers, [key for key in keys if key in answers]

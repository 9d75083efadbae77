"""What must hold for every problem, over many students. NAUTIKA_VARIANTS sets how many."""

import hashlib
import json
import os
from collections import ChainMap

import judge
import numpy as np
import pytest
from PIL import Image

from nautika_lib import parse_angle, parse_time, table
from nautika_lib.homework.marking import Verdict, mark, tolerance
from nautika_lib.homework.sets import chapters, problem_set
from nautika_lib.homework.variants import kept_for_practice
from nautika_lib.worksheet import Worksheet

STUDENTS = [str(1000 + number) for number in range(int(os.environ.get("NAUTIKA_VARIANTS", "12")))]
PROBLEMS = {
    f"{chapter}.{number}": problem for chapter in chapters() for number, problem in enumerate(problem_set(chapter), 1)
}
every_problem = pytest.mark.parametrize("problem", PROBLEMS.values(), ids=PROBLEMS)


def as_typed(problem, sheet):
    return {ask.key: sheet[ask.key].text for ask in problem.asks}


def share_earned(problem, givens, answers):
    return sum(each.earned for each in mark(problem, givens, answers)) / len(problem.asks)


def fingerprint(problem):
    variants = [problem.variant(student, term) for student in ("demo", "0171", "ž-42") for term in ("", "2027")]
    return hashlib.sha256(json.dumps(variants, sort_keys=True).encode()).hexdigest()[:16]


@pytest.mark.parametrize("number", PROBLEMS)
def test_variants_never_change(root, number):
    """A released line of the file is a promise to students: mend the code, never the line."""
    pinned = json.loads((root / "tests" / "pinned_variants.json").read_text(encoding="utf-8"))
    assert pinned.get(number) == fingerprint(PROBLEMS[number])


@every_problem
def test_rounded_and_unrounded_work_both_get_full_marks(problem):
    statements = set()
    for student in STUDENTS:
        givens = problem.variant(student)
        statements.add(problem.text(givens))
        assert all(page.rows and not page.marks for page in problem.extracts(givens))
        for rounded in (True, False):
            marks = mark(problem, givens, as_typed(problem, problem.solution(givens, rounded=rounded)))
            assert [each.key for each in marks] == [ask.key for ask in problem.asks]
            assert {each.verdict for each in marks} == {Verdict.RIGHT}, (student, marks)
    assert len(statements) > 0.9 * len(STUDENTS)


@every_problem
def test_blanks_zeros_and_a_neighbours_answers_score_next_to_nothing(problem):
    variants = [problem.variant(student) for student in STUDENTS]
    zeros = {ask.key: "0" for ask in problem.asks}
    solutions = [as_typed(problem, problem.solution(givens)) for givens in variants]
    copies = [(givens, solutions[at - back]) for at, givens in enumerate(variants) for back in (1, 2, 3)]
    assert not any(share_earned(problem, givens, {}) for givens in variants)
    assert sum(share_earned(problem, givens, zeros) for givens in variants) / len(variants) < 0.1
    assert sum(share_earned(problem, *each) for each in copies) / len(copies) < 0.2


def from_the_tables(line):
    """The value as a student interpolates it, where the line is an entry of a table and not only worked from one."""
    if len(line.entries) != 1 or not line.unit.step or line.meaning == "printed entry":
        return line.value
    if line.entries[0].table == "NT-3 azimuth":
        # Read backwards, from an entry to its argument, which the method itself already does.
        return line.value
    taken = np.atleast_1d(table(line.entries[0].table).look_up(*line.entries[0].arguments).value)
    nearest = min(
        (sign * each for each in taken if each is not None for sign in (1, -1)), key=lambda each: abs(each - line.value)
    )
    return (
        line.unit.rounded(nearest)
        if abs(nearest - line.value) <= max(0.03 * abs(line.value), 5 * line.unit.step)
        else line.value
    )


@every_problem
def test_working_from_the_tables_gets_full_marks(problem):
    for student in STUDENTS:
        givens, typed = problem.variant(student), {}

        def amend(line, typed=typed):
            typed[line.key] = line.unit.write(value := from_the_tables(line))
            return value

        problem.work(givens, Worksheet(rounded=True, amend=amend))
        marks = mark(problem, givens, {ask.key: typed[ask.key] for ask in problem.asks})
        assert all(each.earned for each in marks), (student, [each for each in marks if not each.earned])


@pytest.fixture(scope="module")
def land(root):
    """True for each tenth of a degree that has any land in it, from 90° N and 180° W."""
    return np.asarray(Image.open(root / "tests" / "land.png"))


@every_problem
def test_the_situation_is_real(problem, land):
    for givens in map(problem.variant, STUDENTS):
        places = [
            (parse_angle(givens[key]), parse_angle(givens["lon" + key[3:]]))
            for key in givens
            if key[:3] == "lat" and "lon" + key[3:] in givens
        ]
        if "waters" in givens:
            assert not any(land[int((90 - lat) * 10), int((lon + 180) * 10) % 3600] for lat, lon in places), givens
        if "ut" not in givens or not places:
            continue
        ut, bodies = parse_time(givens["ut"]), [name for key, name in givens.items() if key.startswith("body")]
        seen = {body: judge.seen(body, ut, *places[0]) for body in ("Sun", *bodies)}
        assert all(seen[body][0] > 0 for body in bodies), givens
        if set(bodies) - {"Sun", "Moon"} or ("Vp" in givens and not bodies):
            assert -13 < seen["Sun"][0] < -2, givens
        if len(bodies) == 2:
            assert 30 < (seen[bodies[0]][1] - seen[bodies[1]][1]) % 180 < 150, givens


@every_problem
def test_the_answer_cell_fits_every_student(problem):
    sheets = [problem.solution(problem.variant(student)) for student in STUDENTS]
    assert all(ask.label or len({sheet[ask.key].meaning for sheet in sheets}) == 1 for ask in problem.asks)


def test_every_chapter_has_four_problems():
    assert [len(problem_set(chapter)) >= 4 for chapter in range(1, 25)] == [True] * 24


@every_problem
def test_practice_is_never_anybodys_homework(problem):
    assert kept_for_practice(problem.practice_variant(1))
    assert not any(kept_for_practice(problem.variant(student)) for student in STUDENTS)


def work_with(problem, givens, key, mistake):
    """The sheet of a student who makes this one mistake and is otherwise faultless, or None if it makes no difference."""
    values, typed = {"": {}}, {}

    def amend(line):
        own, name = values.setdefault(line.tag, {}), line.key.removesuffix(line.tag)
        own[name] = values[""][line.key] = line.value
        if line.key == key:
            own[name] = values[""][line.key] = line.unit.read(line.unit.write(mistake.value(ChainMap(own, values[""]))))
        typed[line.key] = line.unit.write(own[name])
        return own[name]

    try:
        problem.work(givens, Worksheet(rounded=True, amend=amend))
    except ValueError:
        return {key: typed[key]}, values[""][key]
    return {ask.key: typed[ask.key] for ask in problem.asks if ask.key in typed}, values[""][key]


@every_problem
def test_each_named_mistake_is_recognised_and_costs_one_mark(problem):
    assert any(ask.mistakes for ask in problem.asks)
    for ask in problem.asks:
        for mistake in ask.mistakes:
            named = 0
            for student in STUDENTS:
                givens = problem.variant(student)
                answers, wrong = work_with(problem, givens, ask.key, mistake)
                right = problem.solution(givens)[ask.key]
                if right.unit.step and abs(right.unit.difference(wrong, right.value)) < 1.9 * tolerance(
                    ask, right.unit
                ):
                    continue
                marks = {each.key: each for each in mark(problem, givens, answers)}
                named += marks[ask.key].advice == mistake.advice
                assert wrong == right.value or marks[ask.key].verdict is Verdict.WRONG, (student, marks[ask.key])
                assert right.text not in marks[ask.key].advice or len(right.text) < 3
                assert all(marks[key].earned for key in answers if key != ask.key), (student, mistake.advice, answers)
            assert named, (ask.key, mistake.advice)

"""What must hold for every problem, over many students. NAUTIKA_VARIANTS sets how many."""

import hashlib
import json

import judge
import numpy as np
import pytest
from PIL import Image
from sheets import PROBLEMS, STUDENTS, as_typed, every_problem

from nautika_lib import parse_angle, parse_time, table
from nautika_lib.homework.marking import Verdict, mark
from nautika_lib.homework.sets import problem_set
from nautika_lib.homework.variants import kept_for_practice
from nautika_lib.worksheet import Worksheet


def pinned_variants(problem):
    return [problem.variant(student, term) for student in ("demo", "0171", "ž-42") for term in ("", "2027")]


def fingerprint(stored):
    return hashlib.sha256(json.dumps(stored, sort_keys=True).encode()).hexdigest()[:16]


@pytest.mark.parametrize("number", PROBLEMS)
def test_variants_never_change(root, number):
    """A released line of the file is a promise to students: mend the code, never the line."""
    pinned = json.loads((root / "tests" / "pinned_variants.json").read_text(encoding="utf-8"))
    assert pinned.get(number) == fingerprint(pinned_variants(PROBLEMS[number]))


@pytest.mark.parametrize("number", PROBLEMS)
def test_the_lines_and_their_keys_never_change(root, number):
    """A lecturer may have printed the key. Change a released line only to correct a wrong answer."""
    pinned = json.loads((root / "tests" / "pinned_keys.json").read_text(encoding="utf-8"))
    problem = PROBLEMS[number]
    keys = [as_typed(problem, problem.solution(givens)) for givens in pinned_variants(problem)]
    assert pinned.get(number) == fingerprint(keys)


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
    for ask in problem.asks:
        assert len({ask.heading(sheet) for sheet in sheets}) == 1, ask.key


@every_problem
def test_no_two_lines_have_the_same_label(problem):
    sheet = problem.solution(problem.variant("demo"))
    labels = [ask.called(sheet) for ask in problem.asks]
    assert len(set(labels)) == len(labels), labels


def test_every_chapter_has_four_problems():
    assert [len(problem_set(chapter)) >= 4 for chapter in range(1, 25)] == [True] * 24


@every_problem
def test_practice_is_never_anybodys_homework(problem):
    assert kept_for_practice(problem.practice_variant(1))
    assert not any(kept_for_practice(problem.variant(student)) for student in STUDENTS)

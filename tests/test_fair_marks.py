"""The promises that the marker makes to a student, on every problem."""

import random

import pytest
from sheets import PROBLEMS, STUDENTS, every_problem, slipped, variants_of, with_slips, worked_with

from nautika_lib.homework.answers import tolerance
from nautika_lib.homework.marking import Verdict, mark


def earned(problem, givens, answers):
    return sum(each.earned for each in mark(problem, givens, answers))


def slipped_sheets(problem):
    """One to three slips. On every other sheet, one more line is mistyped although it is right on paper."""
    chance = random.Random(problem.name)
    for at, givens in enumerate(variants_of(problem)):
        answers, slips = with_slips(problem, givens, 1 + at % 3, chance)
        line = problem.solution(givens)[chance.choice(list(answers))]
        if at % 2 and len(slips) < 3 and line.unit.step and line.key not in slips:
            answers[line.key] = line.unit.write(slipped(line, chance))
            slips.append(line.key)
        yield givens, answers, len(slips)


@every_problem
def test_k_slips_cost_at_most_k_marks(problem):
    lost = 0
    for givens, answers, slips in slipped_sheets(problem):
        marks = [each for each in mark(problem, givens, answers) if each.typed and not each.earned]
        assert len(marks) <= slips, (givens, answers, marks)
        lost += len(marks)
    assert lost > len(STUDENTS) / 2


@every_problem
def test_erasing_never_gains(problem):
    for givens, answers, _ in slipped_sheets(problem):
        whole = earned(problem, givens, answers)
        for key in answers:
            assert earned(problem, givens, answers | {key: ""}) <= whole, (givens, answers, key)


@every_problem
def test_no_verdict_depends_on_a_later_line(problem):
    for givens, answers, _ in slipped_sheets(problem):
        marks = mark(problem, givens, answers)
        for count in range(1, len(answers)):
            first = dict(list(answers.items())[:count])
            assert mark(problem, givens, first)[:count] == marks[:count], (givens, answers, count)


@every_problem
def test_blanks_zeros_and_guesses_earn_under_a_tenth(problem):
    """A guesser knows each line's order of size: up to three times the greatest in the class, with either sign."""
    chance = random.Random(problem.name)
    variants = variants_of(problem)
    solutions = [problem.solution(givens) for givens in variants]

    def guess(key):
        lines = [solution[key] for solution in solutions]
        if not lines[0].unit.step:
            return chance.choice(lines).text
        most = 3 * max(abs(line.value) for line in lines)
        return lines[0].unit.write(chance.uniform(-most, most))

    ways = {
        "zeros": lambda key: "0",
        "guesses": guess,
    }
    for name, way in ways.items():
        total = sum(earned(problem, givens, {ask.key: way(ask.key) for ask in problem.asks}) for givens in variants)
        assert total / len(problem.asks) / len(variants) < 0.1, name
    assert not any(earned(problem, givens, {}) for givens in variants)


@pytest.mark.parametrize("number", ["1", "2", "12.3", "45"])
def test_one_number_on_every_line_earns_under_a_tenth_of_the_course(number):
    """Not of each problem: where a course equals its angle from the meridian, the same number does follow."""
    total = possible = 0
    for problem in PROBLEMS.values():
        total += earned(problem, variants_of(problem)[0], {ask.key: number for ask in problem.asks})
        possible += len(problem.asks)
    assert total / possible < 0.1


def ways_to_go_wrong(problem):
    """Each advice, with the changes that it makes: on single lines, and on all of its lines at once. And whether a key stands for every tag."""
    by_advice = {}
    for ask in problem.asks:
        for mistake in ask.mistakes:
            by_advice.setdefault(mistake.advice, {}).setdefault(ask.key, mistake.value)
            yield mistake.advice, {ask.key: mistake.value}, False
    for misreading in problem.misreadings:
        yield misreading.advice, misreading.lines, True
    yield from ((advice, changes, False) for advice, changes in by_advice.items() if len(changes) > 1)


def shows_clearly(problem, givens, answers):
    """Whether the first answer that differs is well away from the right one."""
    solution = problem.solution(givens)
    for ask in problem.asks:
        line = solution[ask.key]
        if answers.get(ask.key, line.text) == line.text:
            continue
        if not line.unit.step:
            return True
        try:
            miss = abs(line.unit.difference(line.unit.read(answers[ask.key]), line.value))
        except ValueError:
            return True
        return miss > 1.9 * tolerance(ask, line.unit) or not miss
    return False


@every_problem
def test_each_named_mistake_is_recognised_and_charged_once(problem):
    assert any(ask.mistakes for ask in problem.asks) or problem.misreadings
    for advice, changes, in_every_part in ways_to_go_wrong(problem):

        def fault(line, so_far, changes=changes, in_every_part=in_every_part):
            change = changes.get(line.key)
            if in_every_part and not change:
                change = changes.get(line.key.removesuffix(line.tag))
            return change and change(so_far)

        named = 0
        for givens in variants_of(problem):
            answers = worked_with(problem, givens, fault)
            lost = [each for each in mark(problem, givens, answers) if each.typed and not each.earned]
            if not shows_clearly(problem, givens, answers):
                continue
            assert [each.verdict for each in lost] == [Verdict.WRONG], (givens, advice, answers, lost)
            right = problem.solution(givens)[lost[0].key].text
            assert right not in lost[0].advice or len(right) < 3
            named += lost[0].advice == advice
            # A long problem has scores of mistakes, and each is tried on a quarter of the class at least.
            if named >= len(STUDENTS) / 4:
                break
        assert named, advice

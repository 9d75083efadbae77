import random

import pytest

from nautika_lib.homework.sets import chapters
from nautika_lib.labs.practice import Practice


@pytest.mark.parametrize("chapter", chapters())
def test_every_problem_can_be_dealt_checked_and_solved(chapter):
    random.seed(chapter)
    lab = Practice(chapter)
    for index in range(len(lab.choice.options)):
        lab.choice.index = index
        solution = lab.problem.solution(lab.givens)
        for key, box in lab.boxes.items():
            box.value = solution[key].text
        lab.check.click()
        assert lab.fault is None and f"{len(lab.boxes)} of {len(lab.boxes)} marks" in lab.result.value


def test_hints_come_one_at_a_time_and_skip_what_is_right():
    lab = Practice(12)
    solution = lab.problem.solution(lab.givens)
    lab.boxes["Vi"].value = solution["Vi"].text
    lab.hint.click()
    assert "table 31" in lab.hints.value and solution["dep"].text not in lab.hints.value and "Vi" not in lab.hints.value
    lab.hint.click()
    assert solution["dep"].text in lab.hints.value and "Va" not in lab.hints.value
    lab.solve.click()
    assert solution["Vp"].text in lab.result.value


def test_new_numbers_clear_the_old_work():
    lab = Practice(12)
    first, lab.boxes["Vi"].value = lab.text.value, "<script>"
    lab.check.click()
    assert "<script>" not in lab.result.value and "unreadable" in lab.result.value
    lab.another.click()
    assert lab.text.value != first and not lab.result.value and not lab.boxes["Vi"].value

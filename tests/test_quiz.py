import html
import re

import pytest

import nautika_lib as nt
from nautika_lib.classroom.moodle import gaps
from nautika_lib.homework import ANGLE, LATITUDE, Ask, Mistake, number
from nautika_lib.homework.sets import chapters, problem_set

GAP = re.compile(r"\{1:(\w+):((?:\\.|[^}\\])*)\}")


def options(gap):
    return [re.fullmatch(r"%(\d+)%((?:\\.|[^#\\])*)(?:#(.*))?", each).groups() for each in re.split(r"(?<!\\)~", gap)]


def accepts(text, *typed):
    """As Moodle marks the gaps: the first option that matches decides."""

    def worth(kind, gap, answer):
        for share, option, _ in options(gap):
            value, _, slack = option.partition(":")
            if abs(float(value) - float(answer)) <= float(slack) if kind == "NUMERICAL" else option == answer:
                return share == "100"
        return False

    return all(worth(*gap, answer) for gap, answer in zip(GAP.findall(text), typed, strict=True))


def one_line(value, unit):
    sheet = nt.Worksheet(rounded=True)
    sheet.line("x", "x", value, unit, "")
    return gaps(Ask("x"), sheet)


def test_degrees_and_minutes_are_separate_gaps_that_allow_for_a_carry():
    text = one_line(-(44 + 59.9 / 60), LATITUDE)
    assert accepts(text, 44, 59.9, "S") and accepts(text, 45, 0, "S") and accepts(text, 44, 59.8, "S")
    assert not any(accepts(text, *typed) for typed in ((44, 59.7, "S"), (43, 59.9, "S"), (44, 59.9, "N")))
    assert accepts(one_line(-0.5, ANGLE), "−", 0, 30)


@pytest.mark.parametrize("chapter", chapters())
def test_moodle_accepts_each_model_answer_and_no_far_one(chapter):
    for problem in problem_set(chapter):
        sheet = problem.solution(problem.variant("1"))
        for ask in problem.asks:
            line, text = sheet[ask.key], gaps(ask, sheet)
            numbers = re.findall(r"[\d.]+", line.text)
            if not line.unit.step:
                assert accepts(text, line.text) and not accepts(text, "no such")
            elif len(numbers) == 1:
                value = float(numbers[0]) * (-1 if "−" in line.text else 1)
                assert accepts(text, value) and not accepts(text, value + 50 + 3 * abs(value)), (ask.key, text)
            else:
                typed = [*re.findall("^[+−]", line.text), *numbers, *re.findall("[NSEW]$", line.text)]
                assert accepts(text, *typed), (ask.key, text)


def test_feedback_stays_text_after_moodle_has_decoded_it():
    sheet, advice = nt.Worksheet(), '<b>L/2 ~ "half" }'
    sheet.line("x", "x", 10, number(1), "")
    [(_, gap)] = GAP.findall(gaps(Ask("x", (Mistake(advice, lambda v: 5),)), sheet))
    as_html = html.unescape(options(gap)[1][2])
    assert "<" not in as_html and html.unescape(as_html) == advice

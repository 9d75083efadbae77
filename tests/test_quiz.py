import html
import re
from datetime import date
from xml.etree import ElementTree

import pytest

import nautika_lib as nt
from nautika_lib.classroom.assignment import Assignment, read_sets
from nautika_lib.classroom.inline_styles import with_inline_styles
from nautika_lib.classroom.moodle import gaps, question_bank
from nautika_lib.homework import ANGLE, LATITUDE, Ask, Homework, Mistake, number
from nautika_lib.homework.problem import Sign
from nautika_lib.homework.sets import chapters, problem_set
from nautika_lib.notation import units

GAP = re.compile(r"\{1:(\w+):((?:\\.|[^}\\])*)\}")


def options(gap):
    return [re.fullmatch(r"%(\d+)%((?:\\.|[^#\\])*)(?:#(.*))?", each).groups() for each in re.split(r"(?<!\\)~", gap)]


def marked(text, *typed):
    """Each gap's share and feedback, as Moodle gives them: the first option that matches decides."""

    def one(kind, gap, answer):
        for share, option, feedback in options(gap):
            value, _, slack = option.partition(":")
            if abs(float(value) - float(answer)) <= float(slack) if kind == "NUMERICAL" else option == answer:
                return int(share), html.unescape(feedback or "")
        return 0, ""

    return [one(*gap, answer) for gap, answer in zip(GAP.findall(text), typed, strict=True)]


def accepts(text, *typed):
    return all(share == 100 for share, _ in marked(text, *typed))


def feedback(text, *typed):
    return " ".join(advice for _, advice in marked(text, *typed)).strip()


def one_line(value, unit, *mistakes, **options):
    sheet = nt.Worksheet(rounded=True)
    sheet.line("x", "x", value, unit, "")
    return gaps(Ask("x", mistakes, **options), sheet)


def as_typed(line, text):
    """The line's printed text, as it goes into the gaps."""
    numbers = re.findall(r"[\d.]+", line.text)
    sign = "−" if "−" in line.text else "+"
    kinds = [kind for kind, _ in GAP.findall(text)]
    if kinds == ["NUMERICAL"]:
        return [-float(numbers[-1]) if sign == "−" else float(numbers[-1])]
    numbers = [0] * (kinds.count("NUMERICAL") - len(numbers)) + numbers
    if kinds[0] == "MULTICHOICE":
        return [sign, *numbers]
    return [*numbers, line.text[-1]] if kinds[-1] == "MULTICHOICE" else numbers


def questions(*sets, variants=1):
    bank = ElementTree.fromstring(question_bank(Assignment("2027", read_sets(sets), {}), variants))
    return {
        each.findtext("name/text"): each.findtext("questiontext/text") for each in bank.iterfind("*[@type='cloze']")
    }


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
            if not line.unit.step:
                assert accepts(text, line.text) and not accepts(text, "no such")
                continue
            typed = as_typed(line, text)
            assert accepts(text, *typed), (ask.key, text)
            far = [each if each in ("+", "−", *"NSEW") else 4 * abs(float(each)) + 50.5 for each in typed]
            if line.unit.period == 360 and len(typed) == 1:
                # Four times a direction can be the same direction.
                far = [float(typed[0]) + 50.5]
            assert not accepts(text, *far), (ask.key, text)


def test_feedback_stays_text_after_moodle_has_decoded_it():
    sheet, advice = nt.Worksheet(), '<b>L/2 ~ "half" }'
    sheet.line("x", "x", 10, number(1), "")
    [(_, gap)] = GAP.findall(gaps(Ask("x", (Mistake(advice, lambda v: 5),)), sheet))
    as_html = html.unescape(options(gap)[1][2])
    assert "<" not in as_html and html.unescape(as_html) == advice


@pytest.mark.parametrize(("steps", "near", "far"), [(1, 12.4, 12.5), (3, 12.0, 11.9)])
def test_a_gap_has_the_tolerance_of_its_line(steps, near, far):
    text = one_line(12.3, units.MILES, steps=steps)
    assert accepts(text, near) and not accepts(text, far)


def test_a_wrong_sign_or_a_wrong_limb_earns_nothing():
    upper_limb = one_line(-16.2, units.CORRECTION, Mistake("Wrong limb.", lambda v: -v["x"]), sign=Sign.OPTIONAL)
    assert marked(upper_limb, -16.2) == [(100, "")]
    assert marked(upper_limb, 16.2) == [(0, "Wrong limb.")]
    assert "sign" in feedback(one_line(-8.3, units.CORRECTION, sign=Sign.OPTIONAL), 8.3)
    size_only = one_line(-0.4, units.CORRECTION, sign=Sign.IGNORED)
    assert accepts(size_only, 0.4) and accepts(size_only, -0.4)


def test_a_mistake_on_a_line_with_a_drop_down_gets_its_feedback():
    mistakes = Mistake("The name.", lambda v: -v["x"]), Mistake("The sum.", lambda v: v["x"] + 0.25)
    text = one_line(30.5, LATITUDE, *mistakes, Mistake("The degrees.", lambda v: v["x"] + 0.25 + 10))
    assert feedback(text, 30, 30, "S") == "The name."
    assert feedback(text, 30, 45, "N") == "The sum."
    assert "The degrees." in feedback(text, 40, 45, "N")
    assert feedback(text, 30, 30, "N") == ""


def test_a_direction_may_be_typed_on_either_side_of_north():
    text = one_line(359.96, units.AZIMUTH)
    assert all(accepts(text, typed) for typed in (0, 360, 359.9, 0.1))
    assert accepts(one_line(181.5, units.LONGITUDE), 178, 30, "W")
    assert accepts(one_line(86400 + 3723, units.CLOCK), 1, 2, 3)


@pytest.mark.parametrize(
    "typed",
    ["15. 2. 2021.", "15.02.2021", "15.2.2021.", "2021-02-15", "15/2/2021", "15 February 2021", "15 Feb 2021",
     "February 15, 2021", "15. veljače 2021.", "15. veljace 2021"],
)  # fmt: skip
def test_a_date_in_its_usual_spellings(typed):
    assert accepts(one_line(date(2021, 2, 15), units.DATE), typed)
    day_after = one_line(date(2021, 2, 16), units.DATE, Mistake("The day.", lambda v: date(2021, 2, 15)))
    assert marked(day_after, typed) == [(0, "The day.")]


def test_only_the_problems_that_were_set_are_in_the_bank():
    assert [name.split()[0] for name in questions("12.1", "12.3", variants=2)] == ["12.1", "12.1", "12.3", "12.3"]


def test_a_question_shows_symbols_and_says_how_to_type():
    (text,) = questions("12.1").values()
    symbol = Homework(12, "demo").solution(1)["rho"].symbol
    assert f">{symbol}: " in text and "rho: " not in text
    assert "decimal point" in text and "Give the sign" in text


def test_every_cell_of_an_extract_is_padded_and_every_extract_can_scroll():
    (text,) = questions("10.2").values()
    cells = re.findall(r"<t[dh]\b[^>]*>", text)
    assert len(cells) > 20 and all("padding:" in cell for cell in cells)
    extracts = text.count("<table") - 1
    assert extracts and text.count('overflow-x:auto"><table') == extracts


def test_styling_leaves_text_as_text():
    styled = with_inline_styles("<p>a &lt;b&gt; &amp; c</p><td style='color:red'>1</td>")
    assert styled.startswith("<p>a &lt;b&gt; &amp; c</p>") and "color:red" in styled


def test_a_misreading_gets_feedback_on_the_first_line_that_shows_it(tmp_path):
    source = tmp_path / "own.py"
    source.write_text(OWN_SET, "utf-8")
    (text,) = questions(str(source)).values()
    assert marked(text, 7, -20, -60)[:2] == [(100, ""), (0, "Reversed.")]
    assert text.count("Reversed.") == 1


OWN_SET = """
from nautika_lib.homework import Ask, Problem, number
from nautika_lib.homework.problem import Misreading

def work(givens, sheet):
    sheet.line("a", "a", 7, number(1), "first")
    hidden = sheet.line("b", "b", 10, number(1), "not asked")
    twice = sheet.line("c", "c", 2 * hidden, number(1), "twice")
    sheet.line("d", "d", 3 * twice, number(1), "and three times")

PROBLEMS = (
    Problem(
        name="own",
        deal=lambda draw: {"n": str(draw.integer("n", 1, 1000))},
        statement="Take {n}.",
        work=work,
        asks=(Ask("a"), Ask("c"), Ask("d")),
        misreadings=(Misreading("Reversed.", {"b": lambda v: -v["b"]}),),
    ),
)
"""


@pytest.mark.parametrize("chapter", chapters())
def test_every_gap_of_a_whole_question_is_one_that_moodle_can_read(chapter):
    """The pattern for a number is that of Moodle's question/type/multianswer."""
    numeral = r"-?\d+\.?\d*(e[-+]?\d+)?"
    for text in questions(str(chapter)).values():
        found = GAP.findall(text)
        assert len(found) == text.count("{")
        for kind, gap in found:
            assert "100" in [share for share, _, _ in options(gap)]
            if kind == "NUMERICAL":
                assert all(re.fullmatch(f"{numeral}:{numeral}", option) for _, option, _ in options(gap)), gap

"""A Moodle question bank, with several variants of each problem that is set."""

import html
import re
from collections import defaultdict
from typing import Any
from xml.etree import ElementTree

from nautika_lib.classroom.assignment import Assignment
from nautika_lib.classroom.cloze import Slip, gaps, how_to_answer, is_near_a_carry, shows
from nautika_lib.classroom.inline_styles import with_inline_styles
from nautika_lib.homework.display import Message
from nautika_lib.homework.problem import Ask, Givens, Problem
from nautika_lib.homework.slips import habits
from nautika_lib.homework.working import Attempt, Replay
from nautika_lib.tables.page import Pages

__all__ = ["gaps", "question_bank"]

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ATTEMPTS = 20
# In English, Moodle reads 26,6 as 266. A point works in every language.
_HOW = (
    "<p><b>Use a decimal point, not a comma:</b> type 26.6, not 26,6. "
    "Type one number in each box, without its unit and with no mark between the thousands.</p>"
    "<p>A wrong sign earns no mark. A correction that you subtract is minus. "
    "South and west are minus, unless there is a letter to choose.</p>"
)
_CELL = "padding:4px 12px 4px 0;text-align:left;vertical-align:middle"
_ANSWER_CELL = f"{_CELL};white-space:nowrap"


def question_bank(assignment: Assignment, variants: int) -> str:
    """A category for each problem, from which a quiz draws one question at random."""
    quiz = ElementTree.Element("quiz")
    for name, problem_set in assignment.sets.items():
        for number, problem in problem_set.chosen.items():
            title = f"{name}.{number} {problem.name}"
            quiz.append(_category(f"Nautika {assignment.term}", title))
            for variant in range(1, variants + 1):
                attempt = _quiz_variant(problem, variant, assignment.term)
                quiz.append(_question(f"{title}, variant {variant}", attempt))
    ElementTree.indent(quiz)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(quiz, "unicode") + "\n"


def _category(*names: str) -> ElementTree.Element:
    # A slash divides the path, so one within a name is doubled.
    parts = [name.replace("/", "//") for name in names]
    category = ElementTree.Element("question", type="category")
    _text(category, "category", "/".join(["$course$", "top", *parts]))
    return category


def _blank(problem: Problem, givens: Givens) -> Attempt:
    return Attempt(problem, givens, {ask.key: "" for ask in problem.asks})


def _quiz_variant(problem: Problem, number: int, term: str) -> Attempt:
    """Gaps are marked alone, so allowing 47°59.9′ and 48°00.0′ allows 48°59.9′ too. Such variants are avoided."""
    for draw in range(_ATTEMPTS):
        attempt = _blank(problem, problem.variant(number, f"{term}\nquiz {draw}"))
        sheet = attempt.solution
        if not any(is_near_a_carry(ask, sheet[ask.key].unit, _right_values(ask, attempt)) for ask in problem.asks):
            break
    return attempt


def _right_values(ask: Ask, attempt: Attempt) -> list[Any]:
    """As the line comes out on paper, and on a calculator that rounds nothing on the way."""
    return [attempt.solution[ask.key].value, attempt.unrounded_solution[ask.key].value]


def _question(name: str, attempt: Attempt) -> ElementTree.Element:
    problem = attempt.problem
    message = Message(problem.text(attempt.givens), Pages(problem.extracts(attempt.givens)))
    statement = _no_gap(with_inline_styles(message._repr_html_()))
    slips = _habit_slips(attempt)
    rows = "".join(_row(ask, attempt, slips[ask.key]) for ask in problem.asks)
    question = ElementTree.Element("question", type="cloze")
    _text(question, "name", name)
    _text(question, "questiontext", f"{statement}{_HOW}<table>{rows}</table>", format="html")
    _text(question, "generalfeedback", with_inline_styles(attempt.solution._repr_html_()), format="html")
    return question


def _row(ask: Ask, attempt: Attempt, slips: list[Slip]) -> str:
    sheet = attempt.solution
    heading = html.escape(ask.heading(sheet))
    note = how_to_answer(ask, sheet[ask.key])
    if note:
        heading += f"<br><small>{html.escape(note)}</small>"
    answer = gaps(ask, sheet, slips, _right_values(ask, attempt))
    return f'<tr><td style="{_CELL}">{_no_gap(heading)}</td><td style="{_ANSWER_CELL}">{answer}</td></tr>'


def _habit_slips(attempt: Attempt) -> dict[str, list[Slip]]:
    """Each misreading, and each fault of the calculator, at the first asked line that shows it."""
    slips = defaultdict(list)
    for habit in habits(attempt):
        values = Replay(attempt, frozenset(), habit).values
        for key, ask in attempt.asks.items():
            if key not in values:
                break
            value = values[key]
            if shows(value, _right_values(ask, attempt), ask, attempt.solution[key].unit):
                slips[key].append(Slip(value, habit.advice))
                break
    return slips


def _no_gap(text: str) -> str:
    """Moodle would take a brace for the start of a gap."""
    return text.replace("{", "&#123;")


def _text(parent: ElementTree.Element, name: str, text: str, **attributes: str) -> None:
    element = ElementTree.SubElement(parent, name, attributes)
    ElementTree.SubElement(element, "text").text = _NOT_XML.sub("", text)

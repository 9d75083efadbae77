"""A Moodle question bank of embedded-answer (Cloze) questions. Each number of an answer has a gap of its own."""

import html
import re
from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree import ElementTree

from nautika_lib.classroom.assignment import Assignment
from nautika_lib.homework.answers import tolerance
from nautika_lib.homework.display import Message
from nautika_lib.homework.problem import Ask, Givens, Problem, Sign
from nautika_lib.tables.page import Pages
from nautika_lib.worksheet import Line, Worksheet

_NUMBER = re.compile(r"(\d+(?:\.\d+)?)")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ATTEMPTS = 20
_HOW = "<p>Type numbers without their units. South and west are minus, unless there is a letter to choose.</p>"


def _gap(kind: str, right: Sequence[str], wrong: Sequence[tuple[str, str]] = ()) -> str:
    def plain(text: str) -> str:
        """Moodle decodes entities once as it reads a gap, so they hide the characters that it splits on."""
        return re.sub(r'[&<>"}#~\\]', lambda found: f"&#{ord(found[0])};", text)

    options = [f"%100%{plain(answer)}" for answer in dict.fromkeys(right)]
    for answer, advice in wrong:
        options.append(f"%0%{plain(answer)}" + f"#{plain(html.escape(advice, quote=False))}" * bool(advice))
    return f"{{1:{kind}:{'~'.join(options)}}}"


def _slips(ask: Ask, line: Line, sheet: Worksheet) -> Iterator[tuple[Any, str]]:
    """Each named mistake's value, where it can be told from the right one."""
    for value, advice in ask.mistaken_values(sheet):
        if not line.unit.step or abs(line.unit.difference(value, line.value)) > 2 * tolerance(ask, line.unit):
            yield value, advice


def _near(ask: Ask, line: Line) -> list[list[str]]:
    """The numbers of the right answer, and of the least and the greatest that are allowed."""
    return [_NUMBER.findall(line.unit.write(line.value + side * ask.steps * line.unit.step)) for side in (0, -1, 1)]


def _words(line: Line, slips: list[tuple[Any, str]]) -> str:
    value = line.value
    dates = (
        [value.isoformat(), *(f"{value.day}.{value.month}.{value.year}{dot}" for dot in ("", "."))]
        if hasattr(value, "year")
        else []
    )
    return _gap("SHORTANSWER", [line.text, *dates], [(line.unit.write(wrong), advice) for wrong, advice in slips])


def _one_number(ask: Ask, line: Line, slips: list[tuple[Any, str]]) -> str:
    def shown(value: float) -> float:
        text = line.unit.write(value)
        return float(_NUMBER.findall(text)[0]) * (-1 if "−" in text else 1)

    before, digits, after = _NUMBER.split(line.text)
    slack, value = (ask.steps + 0.5) / 10 ** len(digits.partition(".")[2]), shown(line.value)
    right = [value, *[-value] * (ask.sign is Sign.IGNORED), *[abs(value)] * (ask.sign is Sign.OPTIONAL)]
    right += [value + turn for turn in (-360, 360) if line.unit.period == 360]
    wrong = [
        (f"{shown(slip):.10g}:{slack:g}", advice)
        for slip, advice in slips
        if len(_NUMBER.findall(line.unit.write(slip))) == 1
    ]
    # Letters before the number name the answer, and would give part of it away.
    unit = "°" if before.strip("+−") else re.sub(r" [NSEW]$", "", after)
    return _gap("NUMERICAL", [f"{each:.10g}:{slack:g}" for each in right], wrong) + html.escape(unit)


def _sexagesimal(ask: Ask, line: Line, slips: list[tuple[Any, str]]) -> str:
    """Next to a whole degree or hour, the answers on both sides of it are right."""
    sign, *parts = _NUMBER.split(line.text)
    fields, marks = parts[::2], parts[1::2]
    near = _near(ask, line)
    wrong = [
        (found, advice) for slip, advice in slips if len(found := _NUMBER.findall(line.unit.write(slip))) == len(fields)
    ]
    gaps = []
    for at, (field, mark) in enumerate(zip(fields, marks, strict=True)):
        last = at == len(fields) - 1
        slack = (ask.steps + 0.5) / 10 ** len(field.partition(".")[2]) if last else 0
        values = [float(each[at]) for each in near if len(each) == len(fields)]
        values = (
            [float(field) + turn for turn in (0, -60, 60) if -slack <= float(field) + turn <= 60 + slack]
            if last
            else values
        )
        slipped = [
            (f"{float(found[at]):g}:{slack:g}", advice)
            for found, advice in wrong
            if abs(float(found[at]) - float(field)) > 2 * slack
        ]
        gaps.append(
            _gap("NUMERICAL", [f"{value:.10g}:{slack:g}" for value in values], slipped) + re.sub(r" [NSEW]$", "", mark)
        )

    def choice(right: str, pair: str) -> str:
        # The options are listed in a fixed order, which gives nothing away.
        return (
            "{1:MULTICHOICE:"
            + "~".join(f"%{100 * (each == right or ask.sign is Sign.IGNORED)}%{each}" for each in pair)
            + "}"
        )

    name = line.text[-1]
    before = choice(sign[0], "+−") if sign[:1] in ("+", "−") else ""
    return (
        before
        + " ".join(gaps)
        + (" " + choice(name, "NS" if name in "NS" else "EW") if name in "NSEW" and not sign else "")
    )


def gaps(ask: Ask, sheet: Worksheet) -> str:
    line = sheet[ask.key]
    slips = list(_slips(ask, line, sheet))
    if not line.unit.step:
        return _words(line, slips)
    return (_one_number if len(_NUMBER.findall(line.text)) == 1 else _sexagesimal)(ask, line, slips)


def _no_gap(text: str) -> str:
    """Moodle would take a brace for the start of a gap."""
    return text.replace("{", "&#123;")


def _question(name: str, problem: Problem, givens: Givens) -> ElementTree.Element:
    sheet = problem.solution(givens)
    statement = _no_gap(Message(problem.text(givens), Pages(problem.extracts(givens)))._repr_html_())
    lines = "".join(
        f"<tr><td>{_no_gap(html.escape(f'{ask.key}: {ask.called(sheet)}'))}</td><td>{gaps(ask, sheet)}</td></tr>"
        for ask in problem.asks
    )
    question = ElementTree.Element("question", type="cloze")
    _text(question, "name", name)
    _text(
        question,
        "questiontext",
        f"{statement}{_HOW}<table>{lines}</table>",
        format="html",
    )
    _text(question, "generalfeedback", sheet._repr_html_(), format="html")
    return question


def _text(parent: ElementTree.Element, name: str, text: str, **attributes: str) -> None:
    ElementTree.SubElement(ElementTree.SubElement(parent, name, attributes), "text").text = _NOT_XML.sub("", text)


def _quiz_variant(problem: Problem, number: int, term: str) -> Givens:
    """Gaps are marked alone, so allowing 47°59.9′ and 48°00.0′ allows 48°59.9′ too. Such variants are avoided."""
    for attempt in range(_ATTEMPTS):
        sheet = problem.solution(givens := problem.variant(number, f"{term}\nquiz {attempt}"))
        measured = (_near(ask, sheet[ask.key]) for ask in problem.asks if sheet[ask.key].unit.step)
        if all(len({tuple(numbers[:-1]) for numbers in near}) == 1 for near in measured):
            break
    return givens


def question_bank(assignment: Assignment, variants: int) -> str:
    """A category for each problem, from which a quiz draws one question at random."""
    quiz = ElementTree.Element("quiz")
    for name, problem_set in assignment.sets.items():
        for number, problem in enumerate(problem_set.problems, 1):
            title = f"{name}.{number} {problem.name}"
            path = "/".join(
                part.replace("/", "//") for part in ("$course$", "top", f"Nautika {assignment.term}", title)
            )
            _text(ElementTree.SubElement(quiz, "question", type="category"), "category", path)
            for variant in range(1, variants + 1):
                quiz.append(
                    _question(f"{title}, variant {variant}", problem, _quiz_variant(problem, variant, assignment.term))
                )
    ElementTree.indent(quiz)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(quiz, "unicode") + "\n"

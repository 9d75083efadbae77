"""The sheets of a written test, to print from a browser."""

from collections.abc import Iterable

from nautika_lib.classroom.assignment import Assignment
from nautika_lib.classroom.class_list import Student
from nautika_lib.classroom.documents import document, tag
from nautika_lib.homework.display import paragraph
from nautika_lib.homework.problem import Givens, Problem
from nautika_lib.tables.page import Pages

# The extracts carry inline styles for a screen, which only !important overrides.
_STYLE = """
@page { margin: 12mm }
@media print { body { font-size: 10pt; line-height: 1.3; max-width: none } }
.sheet { width: 100%; table-layout: fixed; margin: 0; font-size: inherit; break-inside: auto }
.sheet > * > tr > * { text-align: left; padding: 0; border: 0 }
.sheet > thead > tr > th { border-bottom: 1px solid; padding: 3mm 0 1mm }
.sheet > thead span { float: right; font-weight: normal }
.problem { break-inside: avoid } .problem p { margin: 1mm 0 } h2 { font-size: 11pt; margin: 3mm 0 0 }
.answers { display: grid; grid-template-columns: 1fr 1fr; gap: 1mm 5mm; font-size: 8.5pt; line-height: 1.15 }
.answers div { display: grid; grid-template-columns: 1fr 34mm; gap: 2mm; align-items: center; min-height: 7.5mm }
.answers i { border: 1px solid; height: 7mm }
.extracts { font-size: 7.5pt }
.extracts > div { margin: 1.5mm 4mm 0 0 !important; min-width: 30mm !important; line-height: 1.15 !important }
.extracts table { font-size: 7.5pt; margin: 0 !important }
.extracts td, .extracts th { padding: 0 1mm !important }
"""


def _problem(title: str, problem: Problem, givens: Givens) -> str:
    sheet = problem.solution(givens)
    boxes = []
    for ask in problem.asks:
        label = tag("b", sheet[ask.key].symbol) + tag("span", f": {ask.called(sheet)}")
        boxes.append(f"<div><span>{label}</span><i></i></div>")
    extracts = Pages(problem.extracts(givens))._repr_html_()
    asked = f"{tag('h2', title)}{paragraph(problem.text(givens))}<div class='answers'>{''.join(boxes)}</div>"
    return f"<div class='problem'>{asked}</div><div class='extracts'>{extracts}</div>"


def _sheet(assignment: Assignment, student: Student, term: str) -> str:
    who = str(student) if assignment.students else f"Sheet {student.id}. Name: {'_' * 40}"
    # A browser repeats a table's head on every page that the table reaches.
    head = f"<thead><tr><th>{tag('span', f'Written test, {assignment.term}')}{tag('b', who)}</th></tr></thead>"
    rows = []
    for name, problem_set in assignment.sets.items():
        for number, problem in problem_set.chosen.items():
            text = _problem(f"{name}.{number}", problem, problem.variant(student.id, term))
            rows.append(f"<tr><td>{text}</td></tr>\n")
    return f"<section><table class='sheet'>{head}<tbody>{''.join(rows)}</tbody></table></section>"


def printed_sheets(assignment: Assignment, students: Iterable[Student], term: str) -> str:
    sheets = "\n".join(_sheet(assignment, student, term) for student in students)
    return document("Written test", sheets, _STYLE)

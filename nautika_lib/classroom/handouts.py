"""What `nautika assign` writes: notebooks, answer keys and sheets for a written test."""

import json
import re
from collections.abc import Iterator
from typing import Any

import nbformat

from nautika_lib.classroom import assignment as stored
from nautika_lib.classroom.assignment import Assignment, ProblemSet
from nautika_lib.classroom.class_list import Student
from nautika_lib.classroom.documents import as_csv, document, file_stem, table, tag
from nautika_lib.classroom.moodle import question_bank
from nautika_lib.course import course_folder
from nautika_lib.homework.display import Message
from nautika_lib.homework.exercises import answer_cell, blank_copy
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.record import FORMAT_VERSION
from nautika_lib.notation.names import fold
from nautika_lib.tables.page import Pages

_HOW = (
    "Type your student ID between the quotes of `student_id`, and choose *Run, Run All Cells*. Work each problem on "
    "paper, type your lines between the quotes, and run that cell with Shift+Enter."
)


def _own_notebook(own: ProblemSet) -> Any:
    text, code = nbformat.v4.new_markdown_cell, nbformat.v4.new_code_cell
    start = f'from nautika_lib.homework import Homework\n\nhomework = Homework("{own.name}", problems=PROBLEMS, student_id="")'
    cells = [
        text(f"# Homework: {own.name}\n\n{_HOW}"),
        code(own.source, metadata={"jupyter": {"source_hidden": True}}),
        code(start),
    ]
    for number, problem in enumerate(own.problems, 1):
        cells += [
            text(f"## {number}. {problem.name}"),
            code(f"homework.problem({number})"),
            code(answer_cell(problem, number)),
        ]
    cells += [text("## Your total"), code("homework.score()")]
    for at, cell in enumerate(cells):
        cell.id = f"cell-{at}"
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    return nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel})


def notebook(problem_set: ProblemSet, term: str) -> tuple[str, str]:
    """Its file name and text. The name differs from the chapter's own exercise, so that it replaces nobody's work."""
    if problem_set.source:
        name, blank = problem_set.name, _own_notebook(problem_set)
    else:
        [solution] = (course_folder() / "solutions").glob(f"{problem_set.name}-*.ipynb")
        name, blank = solution.stem, blank_copy(solution)
    blank.metadata["nautika"] = {"format": FORMAT_VERSION, "set": problem_set.name}
    for cell in blank.cells:
        if cell.cell_type == "code" and "= Homework(" in cell.source:
            cell.source = cell.source.replace(
                'student_id=""', f'student_id="", term={json.dumps(term, ensure_ascii=False)}'
            )
    label = "-".join(filter(None, map(fold, re.split(r"\W", term))))[:40]
    return f"{name}-{label or 'term'}.ipynb", nbformat.writes(blank) + "\n"


def _key(assignment: Assignment, students: list[Student], term: str, stem: str) -> Iterator[tuple[str, str]]:
    """The values asked, as CSV, and each student's whole working as a page."""
    rows: list[tuple[object, ...]] = [("ID", "name", "set", "problem", "line", "answer")]
    for student in students:
        body = [tag("h1", f"Key for {student}"), tag("p", f"Term: {assignment.term}")]
        for name, problem_set in assignment.sets.items():
            for number, problem in enumerate(problem_set.problems, 1):
                sheet = problem.solution(givens := problem.variant(student.id, term))
                rows += [
                    (student.id, student.name, name, number, ask.key, sheet[ask.key].text.removeprefix("+"))
                    for ask in problem.asks
                ]
                body += [
                    tag("h2", f"{name}.{number} {problem.name}"),
                    tag("p", problem.text(givens)),
                    sheet._repr_html_(),
                ]
        yield f"{stem}/{file_stem(student.id.casefold())}.html", document(f"Key for {student}", "\n".join(body))
    yield f"{stem}.csv", "\ufeff" + as_csv(rows)


def _sheet(assignment: Assignment, student: Student, term: str) -> str:
    body = [
        tag("h1", f"Written test, {assignment.term}"),
        tag("p", str(student) if assignment.students else f"Sheet {student.id}. Name:"),
    ]
    for name, problem_set in assignment.sets.items():
        for number, problem in enumerate(problem_set.problems, 1):
            sheet = problem.solution(givens := problem.variant(student.id, term))
            lines = [(ask.key, "", ask.called(sheet)) for ask in problem.asks]
            statement = Message(problem.text(givens), Pages(problem.extracts(givens)))
            parts = (tag("h2", f"{name}.{number}"), statement._repr_html_(), table((), lines, "list blank"))
            body.append(f"<article>{''.join(parts)}</article>")
    return "<section>" + "\n".join(body) + "</section>"


def files(assignment: Assignment, *, moodle: int = 0, sheets: int | None = None) -> Iterator[tuple[str, str]]:
    """Each file's path and text. `sheets` is their number where there is no class list to count."""
    yield stored.FILE_NAME, assignment.as_json()
    for problem_set in assignment.sets.values():
        name, text = notebook(problem_set, assignment.term)
        yield f"hand-out/{name}", text
    students = list(assignment.students.values())
    yield from _key(assignment, students or [Student(DEMONSTRATION_STUDENT)], assignment.term, "key")
    if moodle:
        yield "moodle.xml", question_bank(assignment, moodle)
    if sheets is not None:
        # Other numbers than the homework's, which the students have already seen.
        term, students = (
            f"{assignment.term}\nwritten test",
            students or [Student(str(at)) for at in range(1, sheets + 1)],
        )
        yield (
            "test-sheets.html",
            document("Written test", "\n".join(_sheet(assignment, student, term) for student in students)),
        )
        yield from _key(assignment, students, term, "test-key")

"""What `nautika assign` writes: notebooks, answer keys and sheets for a written test."""

import json
import re
from collections.abc import Iterator
from typing import Any

import nbformat

from nautika_lib.classroom import assignment as stored
from nautika_lib.classroom.assignment import Assignment, ProblemSet
from nautika_lib.classroom.class_list import Student
from nautika_lib.classroom.documents import BYTE_ORDER_MARK, as_csv, document, file_stem, tag
from nautika_lib.classroom.moodle import question_bank
from nautika_lib.classroom.written_test import printed_sheets
from nautika_lib.course import course_folder
from nautika_lib.homework.exercises import answer_cell, blank_copy
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.record import notebook_metadata
from nautika_lib.notation.names import fold

_HOW = (
    "Type your student ID between the quotes of `student_id`, and choose *Run, Run All Cells*. Work each problem on "
    "paper, type your lines between the quotes, and run that cell with Shift+Enter."
)


def _own_notebook(own: ProblemSet) -> Any:
    text = nbformat.v4.new_markdown_cell
    code = nbformat.v4.new_code_cell
    start = f'homework = Homework("{own.name}", problems=PROBLEMS, student_id="", numbers={list(own.chosen)})'
    cells = [
        text(f"# Homework: {own.name}\n\n{_HOW}"),
        code(own.source, metadata={"jupyter": {"source_hidden": True}}),
        code(f"from nautika_lib.homework import Homework\n\n{start}"),
    ]
    for number, problem in own.chosen.items():
        cells += [
            text(f"## {number}. {problem.name}"),
            code(f"homework.problem({number})"),
            code(answer_cell(problem, number)),
        ]
    cells += [text("## Your total"), code("homework.score()")]
    for at, cell in enumerate(cells):
        cell.id = f"cell-{at}"
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    metadata = {"kernelspec": kernel, "nautika": notebook_metadata(own.name, list(own.chosen))}
    return nbformat.v4.new_notebook(cells=cells, metadata=metadata)


def notebook(problem_set: ProblemSet, term: str) -> tuple[str, str]:
    """Its file name and text. The name differs from that of any other homework, so that it replaces nobody's work."""
    numbers = list(problem_set.chosen)
    if problem_set.source:
        words = [problem_set.name]
        blank = _own_notebook(problem_set)
    else:
        [solution] = (course_folder() / "solutions").glob(f"{problem_set.name}-*.ipynb")
        words = [solution.stem]
        blank = blank_copy(solution, numbers)
    if len(numbers) < len(problem_set.problems):
        words += ["problems", *map(str, numbers)]
    with_term = f'student_id="", term={json.dumps(term, ensure_ascii=False)}'
    for cell in blank.cells:
        if cell.cell_type == "code" and "= Homework(" in cell.source:
            cell.source = cell.source.replace('student_id=""', with_term)
    term_words = [fold(word) for word in re.split(r"\W", term)]
    words.append("-".join(filter(None, term_words))[:40] or "term")
    return "-".join(words) + ".ipynb", nbformat.writes(blank) + "\n"


def _key(assignment: Assignment, students: list[Student], term: str, stem: str) -> Iterator[tuple[str, str]]:
    """The values asked, as CSV, and each student's whole working as a page."""
    rows: list[tuple[object, ...]] = [("ID", "name", "set", "problem", "line", "answer", "label")]
    for student in students:
        body = [tag("h1", f"Key for {student}"), tag("p", f"Term: {assignment.term}")]
        for name, problem_set in assignment.sets.items():
            for number, problem in problem_set.chosen.items():
                givens = problem.variant(student.id, term)
                sheet = problem.solution(givens)
                for ask in problem.asks:
                    answer = sheet[ask.key].text.removeprefix("+")
                    rows.append((student.id, student.name, name, number, ask.key, answer, ask.heading(sheet)))
                body.append(tag("h2", f"{name}.{number} {problem.name}"))
                body.append(tag("p", problem.text(givens)))
                body.append(sheet._repr_html_())
        yield f"{stem}/{file_stem(student.id.casefold())}.html", document(f"Key for {student}", "\n".join(body))
    yield f"{stem}.csv", BYTE_ORDER_MARK + as_csv(rows)


def files(assignment: Assignment, *, moodle: int = 0, sheets: int | None = None) -> Iterator[tuple[str, str]]:
    """Each file's path and text. `sheets` is their number where there is no class list to count."""
    yield stored.FILE_NAME, assignment.as_json()
    for problem_set in assignment.sets.values():
        name, text = notebook(problem_set, assignment.term)
        yield f"hand-out/{name}", text
    listed = list(assignment.students.values())
    yield from _key(assignment, listed or [Student(DEMONSTRATION_STUDENT)], assignment.term, "key")
    if moodle:
        yield "moodle.xml", question_bank(assignment, moodle)
    if sheets is not None:
        # Other numbers than the homework's, which the students have already seen.
        term = f"{assignment.term}\nwritten test"
        students = listed or [Student(str(number)) for number in range(1, sheets + 1)]
        yield "test-sheets.html", printed_sheets(assignment, students, term)
        yield from _key(assignment, students, term, "test-key")

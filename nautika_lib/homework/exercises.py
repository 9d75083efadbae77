"""Make the blank homework notebooks from the worked ones: `python -m nautika_lib.homework.exercises`."""

import ast
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import nbformat

from nautika_lib.errors import NautikaError
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.problem import Problem
from nautika_lib.homework.record import notebook_metadata
from nautika_lib.homework.sets import all_numbers, problem_set

_STATEMENT = re.compile(r"homework\.problem\((\d+)\)")
_ANSWERS = re.compile(r"homework\.check\(\s*(\d+)")
_NUMBERS = re.compile(r"numbers=\[[\d, ]*\]")


def chapter_of(notebook: Path) -> str:
    return notebook.name.partition("-")[0]


def _typed_values(source: str) -> Iterator[ast.expr]:
    """What a student fills in: the ID, and the keywords of each `check`."""
    for node in ast.walk(ast.parse(source)):
        if not isinstance(node, ast.Call):
            continue
        is_check = isinstance(node.func, ast.Attribute) and node.func.attr == "check"
        for keyword in node.keywords:
            if keyword.arg and (is_check or keyword.arg == "student_id"):
                yield keyword.value


def _blanked(source: str) -> str:
    # The parser counts columns in bytes.
    lines = source.encode().split(b"\n")
    for value in sorted(_typed_values(source), key=lambda value: -value.col_offset):
        line = lines[value.lineno - 1]
        lines[value.lineno - 1] = line[: value.col_offset] + b'""' + line[value.end_col_offset :]
    return b"\n".join(lines).decode()


def _sections(cells: list[Any]) -> list[list[Any]]:
    """The cells, split before each heading of the second level."""
    sections: list[list[Any]] = [[]]
    for cell in cells:
        if cell.cell_type == "markdown" and cell.source.startswith("## "):
            sections.append([])
        sections[-1].append(cell)
    return sections


def _only(cells: list[Any], numbers: Sequence[int]) -> list[Any]:
    """Without the sections of the other problems."""
    kept = []
    for section in _sections(cells):
        statement = _STATEMENT.search("\n".join(cell.source for cell in section))
        if not statement or int(statement[1]) in numbers:
            kept += section
    return kept


def blank_copy(solution: Path, numbers: Sequence[int] = ()) -> Any:
    """The notebook without the cells tagged "solution", the answers and the outputs; with these problems, or all."""
    chapter = chapter_of(solution)
    numbers = numbers or all_numbers(chapter)
    notebook = nbformat.read(solution, as_version=4)
    notebook.metadata["nautika"] = notebook_metadata(chapter, numbers)
    notebook.cells = [
        cell for cell in _only(notebook.cells, numbers) if "solution" not in cell.metadata.get("tags", ())
    ]
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.source = _NUMBERS.sub(f"numbers={list(numbers)}", _blanked(cell.source))
            cell.outputs = []
            cell.execution_count = None
    return notebook


def answer_cell(problem: Problem, number: int, *, filled: bool = False) -> str:
    """The cell that a problem's lines are typed into; `filled` with the demonstration student's."""
    asks = {ask.key: ask for ask in problem.asks}
    sheet = problem.solution(problem.variant(DEMONSTRATION_STUDENT))
    rows = []
    for line in sheet:
        if line.key not in asks:
            continue
        typed = _on_a_keyboard(line.text) if filled else ""
        rows.append(f'    {line.key}="{typed}",  # {asks[line.key].heading(sheet)}, like {line.unit.example}')
    return "\n".join(["homework.check(", f"    {number},", *rows, ")"])


def _on_a_keyboard(text: str) -> str:
    return text.replace("′", "'").replace("″", "''").replace("−", "-")


def renew_answer_cells(solution: Any, chapter: str) -> None:
    """Bring a worked notebook's answers, labels and list of problems up to date with its set."""
    problems = problem_set(chapter)
    for cell in solution.cells:
        if cell.cell_type != "code":
            continue
        cell.source = _NUMBERS.sub(f"numbers={list(all_numbers(chapter))}", cell.source)
        check = _ANSWERS.match(cell.source)
        if check and "solution" not in cell.metadata.get("tags", ()):
            number = int(check[1])
            cell.source = answer_cell(problems[number - 1], number, filled=True)


def has_been_worked_in(path: Path) -> bool:
    try:
        cells = [cell for cell in nbformat.read(path, as_version=4).cells if cell.cell_type == "code"]
        return any(cell.outputs or _blanked(cell.source) != cell.source for cell in cells)
    except (SyntaxError, ValueError):
        return True


def derive(root: Path) -> list[Path]:
    solutions = sorted((root / "solutions").glob("*.ipynb"))
    if not solutions:
        raise NautikaError(f"There are no notebooks in {root / 'solutions'}. Run this from the course's top folder.")
    targets = [root / "exercises" / solution.name for solution in solutions]
    worked = [str(path) for path in targets if path.exists() and has_been_worked_in(path)]
    if worked:
        raise NautikaError(f"Nothing was written: someone has worked in {', '.join(worked)}. Move that away first.")
    (root / "exercises").mkdir(exist_ok=True)
    for solution, target in zip(solutions, targets, strict=True):
        target.write_text(nbformat.writes(blank_copy(solution)) + "\n", encoding="utf-8", newline="\n")
    return targets


if __name__ == "__main__":
    try:
        print(f"Wrote {len(derive(Path()))} notebooks in exercises/")
    except NautikaError as error:
        sys.exit(str(error))

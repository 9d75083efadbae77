"""Make the blank homework notebooks from the worked ones: `python -m nautika_lib.homework.exercises`."""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import nbformat

from nautika_lib.errors import NautikaError
from nautika_lib.homework.display import FORMAT_VERSION
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.problem import Problem


def _typed_values(source: str) -> Iterator[tuple[str, ast.expr]]:
    """What a student fills in: the ID, and the keywords of each `check`."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call):
            is_check = isinstance(node.func, ast.Attribute) and node.func.attr == "check"
            yield from (
                (each.arg, each.value) for each in node.keywords if each.arg and (is_check or each.arg == "student_id")
            )


def _blanked(source: str) -> str:
    lines = source.encode().split(b"\n")
    for _, value in sorted(_typed_values(source), key=lambda each: -each[1].col_offset):
        line = lines[value.lineno - 1]
        lines[value.lineno - 1] = line[: value.col_offset] + b'""' + line[value.end_col_offset :]
    return b"\n".join(lines).decode()


def blank_copy(solution: Path) -> Any:
    """The notebook without the cells tagged "solution", the answers and the outputs."""
    notebook = nbformat.read(solution, as_version=4)
    notebook.cells = [cell for cell in notebook.cells if "solution" not in cell.metadata.get("tags", ())]
    notebook.metadata["nautika"] = {"format": FORMAT_VERSION, "set": solution.name[:2]}
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.source, cell.outputs, cell.execution_count = _blanked(cell.source), [], None
    return notebook


def answer_cell(problem: Problem, number: int, *, filled: bool = False) -> str:
    """The cell that a problem's lines are typed into; `filled` with the demonstration student's."""
    asks, rows = {ask.key: ask for ask in problem.asks}, []
    for line in (sheet := problem.solution(problem.variant(DEMONSTRATION_STUDENT))):
        if line.key in asks:
            typed = line.text.replace("′", "'").replace("−", "-") * filled
            rows.append(f'    {line.key}="{typed}",  # {asks[line.key].called(sheet)}, like {line.unit.example}')
    return "\n".join(["homework.check(", f"    {number},", *rows, ")"])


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
    if worked := [str(path) for path in targets if path.exists() and has_been_worked_in(path)]:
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

"""What nbval does not see: notebooks without outputs, stale exercises, broken links."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

from nautika_lib.errors import NautikaError
from nautika_lib.homework import exercises
from nautika_lib.homework.sets import chapters

ROOT = Path(__file__).resolve().parent.parent
CHAPTERS, SOLUTIONS, EXERCISES = (
    sorted(ROOT.glob(f"{name}/[0-9][0-9]*.ipynb")) for name in ("notebooks", "solutions", "exercises")
)


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: f"{path.parent.name}/{path.stem}")


def cells(path, kind):
    return [cell for cell in nbformat.read(path, as_version=4).cells if cell.cell_type == kind]


@each(CHAPTERS + SOLUTIONS)
def test_outputs_are_stored_clean_and_small(path):
    code = cells(path, "code")
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    outputs = [output for cell in code for output in cell.outputs]
    assert len(outputs) > len(code) / 2
    assert not [output for output in outputs if output.output_type == "error" or output.get("name") == "stderr"]
    assert not any("NBVAL" in cell.source or "nbval" in str(cell.metadata) for cell in code)
    assert path.stat().st_size < 1_000_000


@each([*CHAPTERS, *SOLUTIONS, *EXERCISES, ROOT / "notebooks" / "glossary.ipynb"])
def test_links_resolve(path):
    for cell in cells(path, "markdown"):
        for target in re.findall(r"\]\((?!http)([^)#]+)", cell.source):
            assert (path.parent / target).exists(), target


def test_every_chapter_is_in_the_contents_and_has_its_homework():
    contents = CHAPTERS[0].read_text(encoding="utf-8")
    assert all(f"]({path.name})" in contents for path in CHAPTERS[1:])
    assert (
        [path.name for path in CHAPTERS[1:]] == [path.name for path in SOLUTIONS] == [path.name for path in EXERCISES]
    )
    assert [exercises.chapter_of(path) for path in SOLUTIONS] == chapters()


@each(SOLUTIONS)
def test_the_solution_has_full_marks(path):
    assert re.search(r"demo: (\d+) of \1 marks\.$", cells(path, "code")[-1].outputs[0].data["text/plain"])


def is_fit_to_hand_out(exercise, blank):
    """A student may have worked in this copy, which is no reason for their tests to fail. The solution is one."""
    stored = nbformat.read(exercise, as_version=4)
    if any("solution" in cell.metadata.get("tags", ()) for cell in stored.cells):
        return False
    code = "".join(cell.source for cell in stored.cells if cell.cell_type == "code")
    if 'student_id="demo"' in code:
        return False
    return stored == blank or exercises.has_been_worked_in(exercise)


def test_a_solution_or_a_stale_copy_is_no_exercise_but_a_students_work_is(tmp_path):
    blank = exercises.blank_copy(SOLUTIONS[0])
    assert not is_fit_to_hand_out(SOLUTIONS[0], blank)
    text = nbformat.writes(blank)
    copy = tmp_path / "copy.ipynb"
    for old, new, fit in (('student_id=\\"', 'student_id=\\"7', True), ('student_id=\\"', 'student_id=\\"demo', False), ("## ", "## Old ", False)):  # fmt: skip
        copy.write_text(text.replace(old, new), encoding="utf-8")
        assert is_fit_to_hand_out(copy, blank) == fit, new


@each(SOLUTIONS)
def test_the_exercise_is_the_blanked_solution_and_runs_while_blank(path):
    blank = exercises.blank_copy(path)
    assert "demo" not in "".join(cell.source for cell in blank.cells if cell.cell_type == "code")
    stored = ROOT / "exercises" / path.name
    assert is_fit_to_hand_out(stored, blank)
    for student, total in (("", "student ID"), ("0171", "Student 0171: 0 of")):
        names = {}
        for cell in blank.cells:
            if cell.cell_type == "code":
                exec(cell.source.replace('student_id=""', f'student_id="{student}"'), names)
        assert total in names["homework"].score().text


def test_deriving_never_overwrites_a_students_work(tmp_path):
    (tmp_path / "solutions").mkdir()
    shutil.copy(SOLUTIONS[0], tmp_path / "solutions")
    (written,) = exercises.derive(tmp_path)
    worked = written.read_text(encoding="utf-8").replace('student_id=\\"\\"', 'student_id=\\"7\\"')
    written.write_text(worked, encoding="utf-8")
    with pytest.raises(NautikaError, match="someone has worked"):
        exercises.derive(tmp_path)
    assert written.read_text(encoding="utf-8") == worked


def test_nbval_as_configured_notices_a_changed_worksheet(tmp_path):
    notebook = nbformat.read(CHAPTERS[0], as_version=4)
    (html,) = [
        out.data
        for cell in notebook.cells
        for out in cell.get("outputs", ())
        if "45°16.8′" in out.get("data", {}).get("text/html", "")
    ]
    html["text/html"] = html["text/html"].replace("45°16.8′", "45°16.9′")
    nbformat.write(notebook, tmp_path / "changed.ipynb")
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-c",
        ROOT / "pyproject.toml",
        "-p",
        "no:cacheprovider",
        tmp_path / "changed.ipynb",
    ]
    assert b"1 failed" in subprocess.run(command, capture_output=True, check=False).stdout

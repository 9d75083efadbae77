"""Which problems a notebook and an assignment hold, in format 2 and in format 1."""

import json
import re

import pytest
from students import cell_with, run_cells, worked

import nautika_lib as nt
from nautika_lib.classroom.assignment import ProblemSet, read_assignment
from nautika_lib.cli import main
from nautika_lib.homework import Homework
from nautika_lib.homework.marking import mark
from nautika_lib.homework.sets import chapter_12, problem_set


def grades(tmp_path, *options):
    assert main(["grade", *map(str, options), "-o", str(tmp_path / "out")]) == 0
    return (tmp_path / "out" / "grades.csv").read_text().splitlines()[1:]


@pytest.fixture
def a_fifth_problem(monkeypatch):
    monkeypatch.setattr(chapter_12, "PROBLEMS", (*chapter_12.PROBLEMS, problem_set(13)[0]))


def test_single_problems_are_set_handed_out_and_graded(tmp_path):
    assert main(["assign", "12.3", "12.1,", "--term", "2027", "--moodle", "1", "-o", str(tmp_path / "a")]) == 0
    [path] = (tmp_path / "a" / "hand-out").iterdir()
    assert path.name == "12-true-altitude-problems-1-3-2027.ipynb"
    book = worked("12", "7", blank=path.read_text("utf-8"))
    assert book["metadata"]["nautika"] == {"format": 2, "set": "12", "problems": [1, 3]}
    assert re.findall(r"## (\d)\.", path.read_text("utf-8")) == ["1", "3"]
    assert re.findall(r"(12\.\d)[^<]*variant", (tmp_path / "a" / "moodle.xml").read_text("utf-8")) == ["12.1", "12.3"]
    assert run_cells(book).score().text == "Student 7: 12 of 12 marks."
    assert run_cells(book).problem(3).text == Homework(12, "7", "2027").problem(3).text
    (tmp_path / "hw.ipynb").write_text(json.dumps(book))
    assert grades(tmp_path, tmp_path / "hw.ipynb", "--assignment", tmp_path / "a") == ["7,100.0"]


def test_a_student_cannot_shorten_the_list_of_problems(tmp_path):
    assert main(["assign", "12.1", "12.3", "--term", "2027", "-o", str(tmp_path / "a")]) == 0
    (tmp_path / "hw.ipynb").write_text(json.dumps(worked(ProblemSet("12", numbers=(1,)), "7")))
    assert grades(tmp_path, tmp_path / "hw.ipynb", "--assignment", tmp_path / "a") == ["7,41.7"]


def test_without_an_assignment_a_list_unlike_the_others_is_held(tmp_path):
    (tmp_path / "in").mkdir()
    for student, numbers in (("7", (1, 3)), ("8", (1,))):
        (tmp_path / "in" / f"{student}.ipynb").write_text(
            json.dumps(worked(ProblemSet("04", numbers=numbers), student))
        )
    assert grades(tmp_path, tmp_path / "in", "--term", "2027") == ["7,100.0"]
    assert "Other problems" in (tmp_path / "out" / "attention.csv").read_text("utf-8")


def test_a_mistyped_first_cell_still_lists_its_problems(tmp_path):
    book = worked(ProblemSet("04", numbers=(2, 4)), "0171")
    del book["metadata"]["nautika"]
    first = cell_with(book, "Homework(")
    first["source"] = first["source"].replace('"0171"', "0171")
    (tmp_path / "hw.ipynb").write_text(json.dumps(book))
    assert grades(tmp_path, tmp_path / "hw.ipynb", "--term", "2027") == ["0171,100.0"]


@pytest.mark.parametrize("problem", ["12.0", "12.99", "99.1", "12.", ","])
def test_a_problem_that_does_not_exist_is_refused(tmp_path, capsys, problem):
    assert main(["assign", problem, "--term", "1", "-o", str(tmp_path / "a")]) == 1
    assert "nautika: " in capsys.readouterr().err


@pytest.mark.parametrize("numbers", [[], 3, "1, 3", [0], ["a"]])
def test_a_bad_list_of_problems_is_refused(numbers):
    with pytest.raises(nt.NautikaError):
        Homework(12, "7", numbers=numbers)


@pytest.mark.parametrize("with_assignment", [False, True])
@pytest.mark.usefixtures("a_fifth_problem")
def test_format_1_means_the_first_four_problems(root, tmp_path, with_assignment):
    stored = root / "tests" / "format_1"
    assert read_assignment(stored).sets["12"].numbers == (1, 2, 3, 4)
    options = ("--assignment", stored) if with_assignment else ("--term", "2027")
    assert grades(tmp_path, stored / "submission.ipynb", *options) == ["0171,100.0"]
    homework = run_cells(json.loads((stored / "submission.ipynb").read_text("utf-8")))
    assert homework.score().text == "Student 0171: 25 of 25 marks."


@pytest.mark.usefixtures("a_fifth_problem")
def test_a_stored_assignment_and_submission_of_format_2(root, tmp_path):
    """These files stand for what users have kept. They are never regenerated."""
    stored = root / "tests" / "format_2"
    assert grades(tmp_path, stored / "submission.ipynb", "--assignment", stored) == ["0171,100.0"]
    homework = run_cells(json.loads((stored / "submission.ipynb").read_text("utf-8")))
    assert homework.score().text == "Student 0171: 12 of 12 marks."


def test_no_honest_sheet_earns_less_than_in_the_first_edition(root):
    """Each sheet has up to three slips, and the marks that version 0.1.0 gave it."""
    sheets = json.loads((root / "tests" / "format_1" / "marked_sheets.json").read_text("utf-8"))
    assert len(sheets) > 250
    for number, student, answers, earned_then in sheets:
        chapter, at = number.split(".")
        problem = problem_set(chapter)[int(at) - 1]
        marks = mark(problem, problem.variant(student), answers)
        assert sum(each.earned for each in marks) >= earned_then, (number, student, marks)


def test_the_version_is_printed_and_recorded(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"nautika {nt.__version__}\n"
    for shown in (Homework(4, "7").problem(1), Homework(4, "7").check(1)):
        [record] = shown._repr_mimebundle_().values()
        assert record["version"] == nt.__version__ and len(record["givens"]) == 16

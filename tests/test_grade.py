import copy
import csv
import json
import re
import zipfile

import pytest
from students import cell_with, own_per_cent, worked

from nautika_lib.classroom import collect
from nautika_lib.cli import main
from nautika_lib.homework import Homework

CLASS = "ID;Ime i prezime;E-pošta\n0171;Student Čć;a@example.org\n0172;Student Đž;b@example.org\n0173;Student Š;c@example.org\n"


@pytest.fixture
def grade(tmp_path):
    """Grades files given by name, and returns the grades and the reasons for attention."""

    def run(files, *options, zipped=False, listed=True):
        (tmp_path / "class.csv").write_bytes(CLASS.encode("cp1250"))
        source = tmp_path / ("all.zip" if zipped else "in")
        data = {name: each if isinstance(each, bytes) else json.dumps(each).encode() for name, each in files.items()}
        if zipped:
            with zipfile.ZipFile(source, "w", zipfile.ZIP_DEFLATED) as archive:
                for name, each in data.items():
                    archive.writestr(name, each)
        else:
            for name, each in data.items():
                (source / name).parent.mkdir(parents=True, exist_ok=True)
                (source / name).write_bytes(each)
        options += ("--class", str(tmp_path / "class.csv")) * listed
        assert main(["grade", str(source), "--term", "2027", "-o", str(tmp_path / "out"), *options]) == 0
        grades, attention = (
            list(csv.reader((tmp_path / "out" / name).read_text("utf-8-sig").splitlines()))
            for name in ("grades.csv", "attention.csv")
        )
        return {row[0]: float(row[1]) for row in grades[1:]}, {row[1] or row[0]: row[3] for row in attention[1:]}

    return run


def moodle(name, number, file="hw.ipynb"):
    return f"{name}_{number}_assignsubmission_file/{file}"


def test_typed_and_never_run_counts_and_ids_are_the_lists(grade, tmp_path):
    copied = worked("04", "0172", numbers_of="0171")
    grades, attention = grade({"a.ipynb": worked("04", " 171 "), "renamed.txt": copied})
    assert grades["0171"] == 100 and grades["0172"] == own_per_cent(copied) < 100
    assert "Nothing counted" in attention["Student Š (0173)"]
    assert "Student Đž" in (tmp_path / "out" / "feedback" / "0172.html").read_text("utf-8")


def test_no_code_is_run_and_no_stored_score_believed(grade, tmp_path):
    book, trap = worked("04", "0171", numbers_of="9"), tmp_path / "ran"
    deserved = own_per_cent(book)
    book["cells"].insert(
        0, {"cell_type": "code", "source": f"open({str(trap)!r}, 'w'); homework.check(1, d=open({str(trap)!r}, 'w'))"}
    )
    cell_with(book, "score()")["outputs"] = [
        {"output_type": "execute_result", "data": {"text/plain": "Student 0171: 99 of 99 marks."}}
    ]
    grades, attention = grade({"a.ipynb": book})
    assert grades["0171"] == deserved < 100 and not trap.exists() and "expression" in attention["a.ipynb"]


def test_an_expression_counts_by_the_value_recorded_when_it_ran(grade):
    book = worked("04", "0171")
    cell = cell_with(book, "check(")
    ran = eval(cell["source"], {"homework": Homework(4, "0171", "2027")})
    cell["outputs"] = [{"output_type": "execute_result", "data": ran._repr_mimebundle_()}]
    cell["source"] = re.sub(r'="[^"]*"', "=mine", cell["source"])
    grades, attention = grade({"a.ipynb": book})
    assert grades == {"0171": 100} and "recorded" in attention["a.ipynb"]


def as_colab(book):
    book["metadata"] = {"colab": {"provenance": []}}
    book["nbformat_minor"] = 0
    for cell in book["cells"]:
        cell["metadata"], cell["source"] = {"id": cell.pop("id")}, cell["source"].splitlines(keepends=True)
    book["cells"].insert(0, {"cell_type": "code", "source": ["!pip install nautika\n"], "outputs": []})


def shuffled_and_copied(book):
    blank = copy.deepcopy(cell_with(book, "check("))
    blank["source"] = re.sub(r'="[^"]*"', '=""', blank["source"])
    book["cells"] = [*book["cells"][::-1], blank, {"cell_type": "code", "source": "print(1 +"}]


def mistyped(book):
    cell_with(book, "Homework(")["source"] = 'homework = Homework(4, student_id=0171, term="2027")'
    cell = cell_with(book, "check(")
    cell["source"] = re.sub(r'"([^"]*)",', r"“\1”", cell["source"])


def without_text_and_statements(book):
    book["cells"] = [cell for cell in book["cells"] if re.search(r"check\(|Homework\(", cell["source"])]


def as_vs_code(book):
    book["metadata"] = {"kernelspec": {"display_name": ".venv"}, "vscode": {"interpreter": {}}}
    for cell in book["cells"]:
        cell["source"] = cell["source"].replace("\n", "\r\n").splitlines(keepends=True)


def with_a_look_at_a_solution(book):
    book["cells"].append({"cell_type": "code", "source": 'Homework(11, student_id="demo").solution(1)'})


def turned_into_text(book):
    cell_with(book, "check(")["cell_type"] = "markdown"


@pytest.mark.parametrize(
    ("pattern", "typed"),
    [
        (r"\(\n    1,", "(\n    1"), (r'="(.*?)",', r'=""\1,'), (r'="(.*?)",', r'=\1"",'), (r'="(.*?)",', r"=‘\1’"),
        (r'="(.*?)",', r"=»\1«;"), (r'="(.*?)",', r"='\1'"), (r'rho="−(\d+)\.(\d).*?"', r"rho=-\1,\2"),
        (r",  #.*\n   ", ""), (r'",  #.*', '"  # Vp = Va + rho'), (r"\n\)", "\n)\nVi = 22°30 + 2.2"), ("Vi=", "Vi=="),
        (r"\n\)", '\n Vi="")'), ("^homework", "%time homework"),
    ],
)  # fmt: skip
def test_typing_errors_cost_no_marks(grade, pattern, typed):
    cell = cell_with(book := worked("12", "0171"), "check(")
    cell["source"], count = re.subn(pattern, typed, cell["source"])
    assert count and grade({"a.ipynb": book})[0] == {"0171": 100}


@pytest.mark.parametrize("typed", ['student_id="0171" term="2027"', 'student_id=""0171, term="2027 "'])
def test_a_mistyped_first_cell(grade, typed):
    cell_with(book := worked("04", "0171"), "Homework(")["source"] = f"homework = Homework(4, {typed})"
    assert grade({"a.ipynb": book}, listed=False)[0] == {"0171": 100}


def test_the_notebook_and_the_grader_read_the_term_alike():
    assert len({Homework(4, "1", term).problem(1).text for term in ("2027", " 2027 ", 2027)}) == 1


def test_an_id_changed_after_the_cells_ran_is_noted(grade):
    cell = cell_with(book := worked("04", "0172", numbers_of="0171"), "check(")
    cell["outputs"] = [{"data": Homework(4, "0171", "2027").check(1)._repr_mimebundle_()}]
    assert "another ID, 0171" in grade({"a.ipynb": book})[1]["a.ipynb"]


def test_nobody_is_graded_on_anothers_upload(grade):
    files = {moodle("Student Treći Čć", 1): worked("04", "0172"), moodle("Visitor A", 2): worked("04", "0173")}
    grades, attention = grade(files)
    assert not grades and all(attention[name].startswith("Shared ID") for name in files)


def test_without_a_list_doubtful_ids_stay_out_of_the_grades(grade):
    files = {moodle("Visitor A", 1, f"{each}.ipynb"): worked("04", each) for each in "78"}
    grades, attention = grade(files | {"d.ipynb": worked("04", "demo"), "e.ipynb": worked("04", "9")}, listed=False)
    assert list(grades) == ["9"] and len(attention) == 3


def test_a_missing_address_holds_up_one_student_only(grade, monkeypatch):
    monkeypatch.setitem(globals(), "CLASS", CLASS.replace("b@example.org", ""))
    grades, attention = grade({f"{each}.ipynb": worked("04", each) for each in ("171", "172")}, "--by-email")
    assert grades == {"a@example.org": 100} and "no email" in attention["172.ipynb"]


@pytest.mark.parametrize(
    "change",
    [
        as_colab,
        as_vs_code,
        shuffled_and_copied,
        mistyped,
        without_text_and_statements,
        with_a_look_at_a_solution,
        turned_into_text,
    ],
)
def test_what_students_do_to_a_notebook(grade, change):
    change(book := worked("04", "0171"))
    assert grade({"a.ipynb": b"\xef\xbb\xbf" + json.dumps(book, ensure_ascii=False).encode()})[0] == {"0171": 100}


def test_each_trouble_is_listed_and_the_rest_are_graded(grade):
    files = {
        moodle("Student Čć", 1): worked("04", "0171"),
        moodle("Student Čć", 1, "old.ipynb"): worked("04", "0171", numbers_of="5"),
        moodle("Student Đž", 2): worked("04", "0171"),
        moodle("Student Š", 3): worked("04", "0173", term="2026"),
        moodle("Visitor A", 4): worked("04", "999"),
        moodle("Visitor B", 5): worked("04", "", numbers_of="1"),
        moodle("Visitor C", 6): b'{"cells": [',
        moodle("Visitor D", 7, "photo.jpg"): b"\xff\xd8\xff",
        "../../escape.ipynb": b"[]",
        "__MACOSX/._hw.ipynb": b"",
    }
    grades, attention = grade(files, zipped=True)
    assert grades == {"0171": 100}
    expected = [
        None,
        "Duplicate",
        "Shared ID",
        "Changed term",
        "Unknown ID",
        "Missing ID",
        "Unreadable",
        "Unreadable",
        "Unreadable",
        None,
    ]
    assert [
        attention.get(name, "").startswith(word) if word else name not in attention
        for name, word in zip(files, expected, strict=True)
    ] == [True] * 10


def test_a_shared_id_without_a_class_list_grades_neither(grade):
    grades, attention = grade(
        {moodle("Visitor A", 1): worked("04", "7"), moodle("Visitor B", 2): worked("04", "07")}, listed=False
    )
    assert not grades and all("Visitor A, Visitor B" in why for why in attention.values())


def test_a_zero_is_never_silent(grade):
    book = worked("04", "0171")
    book["cells"] = [cell for cell in book["cells"] if "check(" not in cell["source"]]
    grades, attention = grade({"a.ipynb": book})
    assert grades == {"0171": 0} and "blank" in attention["a.ipynb"]


def test_peoples_text_stays_text(grade, tmp_path):
    book = worked("04", "<img src=x>")
    cell = cell_with(book, "check(")
    cell["source"] = re.sub(r'="[^"]*"', '="<script>"', cell["source"])
    grades, attention = grade({"=cmd.ipynb": worked("04", "=1+1"), "<i>.ipynb": book}, zipped=True, listed=False)
    assert list(grades) == ["<imgsrc=x>"] and "Unusable" in attention["'=cmd.ipynb"]
    pages = [path.read_text("utf-8") for path in (tmp_path / "out").rglob("*.html")]
    assert len(pages) == 2 and not any(re.search("<script|<img|<i>", page) for page in pages)


def test_the_report_counts_the_commonest_mistake(grade, tmp_path):
    books = {f"{student}.ipynb": worked("12", student) for student in ("0171", "0172", "0173")}
    for book in list(books.values())[:2]:
        cell = cell_with(book, "check(")
        cell["source"] = cell["source"].replace('dep="−', 'dep="+')
    grade(books)
    report = (tmp_path / "out" / "report.html").read_text("utf-8")
    assert re.search(r"<td>2</td><td>1</td><td>dep\.?: [^<]*dip[^<]*</td><td>Dip added\.", report)


def test_by_email_and_a_class_large_enough_for_several_processes(grade):
    files = {f"{number}.ipynb": worked("04", str(number)) for number in range(150, 195)}
    grades, attention = grade(files, "--by-email")
    assert grades == {f"{name}@example.org": 100 for name in "abc"} and len(attention) == 42


def test_limits(grade, monkeypatch, tmp_path, capsys):
    monkeypatch.setattr(collect, "LIMIT_FILE_BYTES", 100_000)
    grades, attention = grade({"big.ipynb": b" " * 10**6, "a.ipynb": worked("04", "0171")}, zipped=True)
    assert grades == {"0171": 100} and "over" in attention["big.ipynb"]
    assert main(["grade", str(tmp_path / "all.zip"), "-o", str(tmp_path / "out")]) == 1
    monkeypatch.setattr(collect, "LIMIT_FILES", 1)
    assert main(["grade", str(tmp_path / "all.zip"), "-o", str(tmp_path / "new")]) == 1
    assert re.search("exists already.*limit is 1", capsys.readouterr().err, re.S) and not (tmp_path / "new").exists()


def test_a_stored_assignment_and_submission_of_format_1(root, tmp_path):
    """These files stand for what users have kept. They are never regenerated. One answer is an expression."""
    stored = root / "tests" / "format_1"
    assert (
        main(["grade", str(stored / "submission.ipynb"), "--assignment", str(stored), "-o", str(tmp_path / "out")]) == 0
    )
    assert (tmp_path / "out" / "grades.csv").read_text().splitlines() == ["ID number,Nautika 12", "0171,100.0"]
    names = {}
    for cell in json.loads((stored / "submission.ipynb").read_text("utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), names)
    assert "25 of 25" in names["homework"].score().text

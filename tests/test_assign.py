import csv
import json
import re
from xml.etree import ElementTree

import openpyxl
import pytest
from students import worked

import nautika_lib as nt
from nautika_lib.classroom.assignment import ProblemSet, read_set
from nautika_lib.classroom.class_list import read_class_list
from nautika_lib.cli import main
from nautika_lib.homework import Homework


@pytest.fixture
def assigned(tmp_path):
    (tmp_path / "class.csv").write_text('ID,name\n0171,<b>A & B</b>\n0172,"=SUM(1)"\n', encoding="utf-8")
    arguments = [
        "assign",
        "4",
        "12",
        "--term",
        'spring "27" <&>',
        "--class",
        str(tmp_path / "class.csv"),
        "--moodle",
        "3",
        "--sheets",
    ]
    assert main([*arguments, "-o", str(tmp_path / "a")]) == 0
    assert main([*arguments, "-o", str(tmp_path / "a")]) == 1
    return tmp_path / "a"


def test_the_handout_gives_the_numbers_of_the_key(assigned):
    [path] = (assigned / "hand-out").glob("12-*")
    key = [
        row
        for row in csv.DictReader((assigned / "key.csv").read_text("utf-8-sig").splitlines())
        if (row["ID"], row["set"]) == ("0171", "12")
    ]
    names = {}
    for cell in json.loads(path.read_text("utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]).replace('student_id=""', 'student_id="171"'), names)
    for at in "1234":
        names["homework"].check(int(at), **{row["line"]: row["answer"] for row in key if row["problem"] == at})
    assert f"{len(key)} of {len(key)} marks" in names["homework"].score().text


def test_the_bank_and_the_sheets(assigned):
    questions = ElementTree.parse(assigned / "moodle.xml").getroot()
    assert [len(questions.findall(f"question[@type='{kind}']")) for kind in ("category", "cloze")] == [8, 24]
    assert "Dip added" in (assigned / "moodle.xml").read_text("utf-8")
    sheets, homework, test = (
        (assigned / name).read_text("utf-8") for name in ("test-sheets.html", "key.csv", "test-key.csv")
    )
    assert sheets.count("<section>") == 2 and "<b>A &" not in sheets and "'=SUM(1)" in homework and homework != test


@pytest.fixture
def source(root):
    [text] = re.findall(r"```python\n(.*?)```", (root / "docs" / "lecturers-guide.md").read_text("utf-8"), re.S)
    return text


def test_the_guides_own_problem_is_assigned_answered_and_graded(source, tmp_path):
    (tmp_path / "anchor.py").write_text(source, encoding="utf-8")
    assert (
        main(["assign", str(tmp_path / "anchor.py"), "--term", "2027", "--moodle", "2", "-o", str(tmp_path / "a")]) == 0
    )
    book, names = worked(read_set(str(tmp_path / "anchor.py")), "7"), {}
    for cell in book["cells"]:
        if cell["cell_type"] == "code":
            exec(cell["source"], names)
    assert "2 of 2" in names["homework"].score().text
    (tmp_path / "hw.ipynb").write_text(json.dumps(book))
    assert (
        main(["grade", str(tmp_path / "hw.ipynb"), "--assignment", str(tmp_path / "a"), "-o", str(tmp_path / "g")]) == 0
    )
    assert "7,100.0" in (tmp_path / "g" / "grades.csv").read_text()


@pytest.mark.parametrize(
    ("right", "wrong", "reason"),
    [
        ("number(1,", "numbr(1,", "line 3: NameError"), ('v["L"]', 'v["length"]', "line 18: KeyError"),
        ('v["L"]),)', 'v["L"]))', "needs a comma"), ('Ask("cable")', 'Ask("lambda")', "cannot type"),
        ("draw.integer('length', 90, 220)", "__import__('time').time_ns()", "each time"),
        ("5 * depth", "5 * depth / (length % 50 != 1)", "line 11: ZeroDivisionError"),
    ],
)  # fmt: skip
def test_a_fault_in_an_own_problem_is_named(source, tmp_path, capsys, right, wrong, reason):
    (tmp_path / "mine.py").write_text(source.replace(right, wrong), encoding="utf-8")
    assert main(["assign", str(tmp_path / "mine.py"), "--term", "1", "--sheets", "300", "-o", str(tmp_path / "a")]) == 1
    assert reason in capsys.readouterr().err and not (tmp_path / "a").exists()


def test_an_answer_that_an_own_problem_cannot_go_on_from_is_only_wrong(source):
    [problem] = ProblemSet("mine", source.replace("abs(", "(")).problems
    marks = Homework("mine", "7", problems=[problem]).check(1, cable="5").marks
    assert [each.verdict.value for each in marks] == ["wrong", "blank"]


def test_a_path_that_cannot_be_is_no_traceback(capsys):
    assert main(["grade", "x" * 300]) == 1 and "nautika: " in capsys.readouterr().err


ROWS = [
    ["Popis studenata"],
    [],
    ["Rb.", "Prezime", "Ime", "JMBAG", "Grupa"],
    [1, "Čćđ", "Šž", "0171", "A"],
    [2, "B", "A", " 01 72 ", "B"],
]


@pytest.mark.parametrize(("encoding", "separator"), [("cp1250", ";"), ("utf-8-sig", ","), ("utf-16", "\t")])
def test_class_lists_as_text(tmp_path, encoding, separator):
    (tmp_path / "list.csv").write_bytes("\r\n".join(separator.join(map(str, row)) for row in ROWS).encode(encoding))
    assert [str(each) for each in read_class_list(tmp_path / "list.csv").values()] == ["Šž Čćđ (0171)", "A B (0172)"]


def test_a_class_list_as_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (*ROWS, [3, "C", "D", 173.0], [4, "E", "F", 36512345678]):
        book.active.append(row)
    book.active["D6"].number_format = "0000"
    book.create_sheet("Notes").append(["nothing here"])
    for row in (["ID", "Prezime, ime"], ["0171"], [174, "G H"], ["Ukupno:", 2]):
        (book["B"] if "B" in book else book.create_sheet("B")).append(row)
    book.save(tmp_path / "list.xlsx")
    assert [each.id for each in read_class_list(tmp_path / "list.xlsx").values()] == [
        "0171",
        "0172",
        "0173",
        "36512345678",
        "174",
    ]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("ID;name\n1;A\n01;B", "row 3, column ID.*already"), ("ID;name\n3,65E+10;A", "row 2, column ID.*shortened"),
        ("ID;name\n;A", "row 2, column ID.*no ID"), ("ID;name\n12.000;A", "separator"), ("ID;JMBAG\n1;2", "ID and JMBAG"),
        ("name\nA", "no column ID"), ("", "empty"), ("PK\x03\x04broken", "not a readable xlsx"),
    ],
)  # fmt: skip
def test_class_lists_that_are_refused(tmp_path, text, reason):
    (tmp_path / "list").write_text(text)
    with pytest.raises(nt.NautikaError, match=reason):
        read_class_list(tmp_path / "list")

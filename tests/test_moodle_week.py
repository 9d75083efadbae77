"""A week and a term in Moodle. The files in tests/moodle are Moodle 4.3's own exports, for an invented class."""

import csv
import io
import json
import re
import zipfile
from pathlib import Path

import pytest
from students import cell_with, own_per_cent, worked

from nautika_lib.classroom.assignment import ProblemSet
from nautika_lib.classroom.class_list import read_class_list
from nautika_lib.cli import main
from nautika_lib.errors import NautikaError
from nautika_lib.homework import Homework

MOODLE = Path(__file__).with_name("moodle")
LISTED = ("--class", MOODLE / "default-gradebook.csv")
# Each student's name in a download, number in the worksheet, and ID.
FIRST = ("Ivan Čačić", 1, "0171000001")
SECOND = ("Đurđa Šimić-Žužić", 4, "0171000002")
NAMESAKE = ("Ivan Horvat", 12, "0171000005")
OTHER_NAMESAKE = ("Ivan Horvat", 2, "0171000006")
APOSTROPHE = ("Luka DellOrco", 6, "0171000007")


def path_of(student, number=None, file="zadaća (1).ipynb"):
    return f"{student[0]}_{number or student[1]}_assignsubmission_file/{file}"


def without_problem_1(book):
    """Set 04 has 18 marks, and this leaves 14."""
    cell = cell_with(book, "check(")
    cell["source"] = re.sub(r'="[^"]*"', '=""', cell["source"])
    return book


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, each in files.items():
            archive.writestr(name, each if isinstance(each, bytes) else json.dumps(each))
    return data.getvalue()


class Office:
    """A lecturer's folder."""

    def __init__(self, folder):
        self.folder = folder
        self.runs = 0

    def download(self, files, name="download.zip"):
        (self.folder / name).write_bytes(zipped(files))
        return self.folder / name

    def assign(self, name, *options):
        assert main(["assign", *map(str, options), "-o", str(self.folder / name)]) == 0
        return "--assignment", self.folder / name

    def grade(self, *options, status=0):
        self.runs += 1
        self.out = self.folder / f"out-{self.runs}"
        term = [] if "--assignment" in options else ["--term", "2027"]
        assert main(["grade", *map(str, options), *term, "-o", str(self.out)]) == status

    def rows(self, name):
        with (self.out / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))

    def grades(self, name="grades.csv"):
        return {row[0]: [float(cell) for cell in row[1:]] for row in self.rows(name)[1:]}

    def worksheet(self, column):
        return {row[0]: row[column] for row in self.rows("worksheet.csv")[1:] if row[column]}

    def why(self):
        return " ".join(row[3] for row in self.rows("attention.csv")[1:] if row[2] != "no grade")

    def decide(self, path, **cells):
        """The last attention.csv with one row filled in, as a Croatian Excel saves it."""
        heads, *rows = self.rows("attention.csv")
        [row] = [row for row in rows if row[1] == path]
        for head, value in cells.items():
            row[heads.index(head)] = value
        with (self.folder / "decided.csv").open("w", encoding="cp1250", errors="replace", newline="") as file:
            csv.writer(file, delimiter=";").writerows([heads, *rows])
        return "--settle", self.folder / "decided.csv"

    def edited_worksheet(self, name, *changes):
        text = (MOODLE / name).read_text("utf-8-sig")
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        (self.folder / "sheet.csv").write_text(text, "utf-8")
        return "--worksheet", self.folder / "sheet.csv"


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)


@pytest.fixture
def week(office):
    files = {path_of(each): worked("04", each[2]) for each in (FIRST, NAMESAKE, APOSTROPHE)}
    files |= {path_of(each): without_problem_1(worked("04", each[2])) for each in (SECOND, OTHER_NAMESAKE)}
    return office.download(files)


def test_grades_are_scaled_to_the_maximum(office, week):
    office.grade(week, *LISTED, "--out-of", "9")
    assert office.grades()[FIRST[2]] == [9] and office.grades()[SECOND[2]] == [7]
    assert len(office.grades()) == 5
    assert f"<td>{SECOND[0]}</td><td>{SECOND[2]}</td><td>14</td><td>7</td>" in (office.out / "report.html").read_text(
        "utf-8"
    )


@pytest.mark.parametrize("maximum", ["0", "-5", "nan", "ten"])
def test_an_impossible_maximum_is_refused(office, week, maximum):
    with pytest.raises(SystemExit):
        office.grade(week, f"--out-of={maximum}")


@pytest.mark.parametrize(("name", "column"), [("default-worksheet.csv", 4), ("idnumber-worksheet.csv", 5)])
@pytest.mark.parametrize("listed", [(), LISTED])
def test_the_worksheet_comes_back_with_only_its_grades_changed(office, week, name, column, listed):
    office.grade(week, *listed, *office.edited_worksheet(name, ("100.00", "36.00")))
    full = dict.fromkeys(["Participant 1", "Participant 12", "Participant 6"], "36.0")
    assert office.worksheet(column) == full | dict.fromkeys(["Participant 4", "Participant 2"], "28.0")
    given = list(csv.reader((office.folder / "sheet.csv").read_text("utf-8").splitlines()))
    returned = office.rows("worksheet.csv")
    assert [row[:column] + row[column + 1 :] for row in returned] == [row[:column] + row[column + 1 :] for row in given]


def test_an_anonymous_worksheet_in_another_language_with_decimal_commas(office):
    download = office.download({"Sudionik_13_assignsubmission_file/a.ipynb": without_problem_1(worked("04", FIRST[2]))})
    headings = ('Identifier,Status,Grade,"Maximum Grade"', "Oznaka,Status,Ocjena,Najviše")
    changes = (headings, ("Participant", "Sudionik"), (",", ";"), ("100.00", "9,00"))
    office.grade(download, *LISTED, *office.edited_worksheet("default-worksheet-blind.csv", *changes))
    assert office.worksheet(2) == {"Sudionik 13": "7.0"} and not office.why()


def test_the_worksheet_lowers_no_grade_and_changes_none_in_silence(office, week):
    changes = (
        ('s2@example.com,"No submission",,', 's2@example.com,"No submission",90.00,'),
        ('s1@example.com,"No submission",,', 's1@example.com,"No submission",40.00,'),
        ('s7@example.com,"No submission",,100.00,Yes', 's7@example.com,"No submission",,100.00,No'),
        (
            's9@example.com,"No submission",,100.00,Yes,-,-,',
            's9@example.com,"No submission",55.00,100.00,Yes,-,-,"- oral,\nok"',
        ),
    )
    office.grade(week, *office.edited_worksheet("default-worksheet.csv", *changes))
    grades = office.worksheet(4)
    assert (grades["Participant 4"], grades["Participant 1"], grades["Participant 9"]) == ("90.00", "100.0", "55.00")
    assert "Participant 6" not in grades and office.worksheet(9) == {"Participant 9": "- oral,\nok"}
    assert all(words in office.why() for words in ("higher grade, 90", "rises from 40 to 100", "does not let"))


def test_the_worksheet_gives_nobody_a_grade_for_anothers_id(office):
    download = office.download({path_of(SECOND): worked("04", FIRST[2])})
    office.grade(download, "--worksheet", MOODLE / "idnumber-worksheet.csv")
    assert not office.worksheet(5) and "not clear whose grade" in office.why()


@pytest.mark.parametrize(
    ("name", "change", "reason"),
    [
        ("default-gradebook.csv", ("", ""), "Download grading worksheet"),
        ("default-worksheet.csv", ("100.00", "Pass or fail"), "must be Point"),
        ("default-worksheet.csv", ('"Participant 7"', "Total"), "row 4, column 1"),
        (
            "default-worksheet.csv",
            ('s3@example.com,"No submission",,100', 's3@example.com,"No submission",,10'),
            "row 4, column Maximum Grade",
        ),
    ],
)
def test_what_is_not_a_worksheet_is_refused(office, week, capsys, name, change, reason):
    office.grade(week, *office.edited_worksheet(name, change), status=1)
    assert reason in capsys.readouterr().err and not office.out.exists()


@pytest.mark.parametrize(
    "path",
    [
        "Đurđa Šimić-Žužić_4_assignsubmission_file/zadaća 12 (1).ipynb",
        "Đurđa Šimić-Žužić_4_assignsubmission_file_zadaća 12 (1).ipynb",
        "week 8/Đurđa Šimić-Žužić_4_assignsubmission_file/mine/zadaća.ipynb",
    ],
)
def test_feedback_is_in_a_folder_of_the_submissions_name(office, path):
    office.grade(office.download({path: worked("04", SECOND[2]), path_of(FIRST): b"broken"}))
    with zipfile.ZipFile(office.out / "feedback.zip") as archive:
        assert archive.namelist() == ["Đurđa Šimić-Žužić_4_assignsubmission_file/feedback.html"]
        page = archive.read(archive.namelist()[0]).decode()
    assert "18 of 18 marks" in page and "worked solution" not in page


def test_feedback_shows_the_worked_solution_on_request(office):
    blank = worked("12", "demo", term="")
    for cell in blank["cells"]:
        cell["source"] = cell["source"].replace('"demo"', '"7"')
    right = ProblemSet("12").problems[0].solution(ProblemSet("12").problems[0].variant("7"))["Vp"].text
    download = office.download({"a.ipynb": blank})
    for options, shown in (((), False), (("--solutions",), True)):
        assert main(["grade", str(download), *options, "-o", str(office.folder / str(shown))]) == 0
        assert (right in (office.folder / str(shown) / "feedback" / "7.html").read_text("utf-8")) is shown


@pytest.mark.parametrize("listed", [(), LISTED])
@pytest.mark.parametrize("in_one_folder", [False, True])
def test_make_up_work_is_one_persons_and_the_best_counts(office, listed, in_one_folder):
    on_time = {path_of(SECOND): without_problem_1(worked("04", SECOND[2]))}
    make_up = {path_of(SECOND, 16): worked("04", SECOND[2])}
    downloads = [on_time | make_up] if in_one_folder else [on_time, make_up]
    sources = [office.download(files, f"{at}.zip") for at, files in enumerate(downloads)]
    office.grade(*sources, *listed, "--worksheet", MOODLE / "default-worksheet.csv")
    assert office.grades() == {SECOND[2]: [100]} and office.worksheet(4) == {"Participant 4": "100.0"}
    assert len(zipfile.ZipFile(office.out / "feedback.zip").namelist()) == 2


def test_a_make_up_may_have_other_numbers(office):
    first = office.assign("week", "4", "--term", "2027")
    second = office.assign("make-up", "4", "--term", "2027 again")
    on_time = office.download({path_of(SECOND): without_problem_1(worked("04", SECOND[2]))})
    make_up = office.download({path_of(SECOND, 16): worked("04", SECOND[2], "2027 again")}, "make-up.zip")
    office.grade(on_time, make_up, *first, *second)
    assert office.grades() == {SECOND[2]: [100]}


def test_a_later_download_repeats_nothing(office, week):
    with zipfile.ZipFile(week) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    late = office.download(
        files | {"Nives Džeba_3_assignsubmission_file/a.ipynb": worked("04", "0171000008")}, "late.zip"
    )
    office.grade(week, late)
    assert len(office.grades()) == 6 and not office.why()


def test_namesakes_who_share_an_id_are_held_and_can_be_settled(office):
    download = office.download({path_of(each): worked("04", NAMESAKE[2]) for each in (NAMESAKE, OTHER_NAMESAKE)})
    office.grade(download, *LISTED)
    assert not office.grades() and "Shared ID" in office.why()
    office.grade(download, *LISTED, *office.decide(path_of(NAMESAKE), decision="accept"))
    assert office.grades() == {NAMESAKE[2]: [100]}


def test_a_terms_weeks_add_up_and_no_cell_is_empty_or_invented(office):
    """Set 04 has 18 marks, and problems 5.1 and 5.2 have 6."""
    weeks = (*office.assign("a", "4", "--term", "2027", *LISTED), *office.assign("b", "5.1", "5.2", "--term", "2027"))
    one = office.download(
        {path_of(FIRST): without_problem_1(worked("04", FIRST[2])), path_of(SECOND): worked("04", SECOND[2])}
    )
    two = office.download({path_of(FIRST, 13): worked(ProblemSet("05", numbers=(1, 2)), FIRST[2])}, "two.zip")
    office.grade(one, two, *weeks, "--out-of", "72", "--worksheet", MOODLE / "default-worksheet.csv")
    assert office.rows("grades.csv")[0] == ["ID number", "Nautika 04", "Nautika 05", "Nautika total"]
    assert office.grades() == {FIRST[2]: [56, 72, 60]}
    assert office.grades("grades-set-04.csv") == {FIRST[2]: [56], SECOND[2]: [72]}
    assert office.grades("grades-set-05.csv") == {FIRST[2]: [72]}
    assert office.grades("grades-total.csv") == {FIRST[2]: [60], SECOND[2]: [54]}
    # This worksheet is the first week's, so it gets that week's grades.
    assert office.worksheet(4) == {"Participant 1": "77.8", "Participant 4": "100.0"}
    office.grade(
        one, two, *weeks, *office.edited_worksheet("default-worksheet.csv", ("Participant ", "Participant 90"))
    )
    assert office.worksheet(4) == {"Participant 901": "83.3", "Participant 904": "75.0"}


def test_a_total_waits_for_a_held_file(office):
    weeks = office.assign("a", "4", "5", "--term", "2027")
    files = {
        path_of(FIRST): worked("04", FIRST[2]),
        path_of(FIRST, 13): b"broken",
        path_of(SECOND): worked("04", SECOND[2]),
    }
    office.grade(office.download(files), *weeks)
    assert list(office.grades("grades-total.csv")) == [SECOND[2]]


def test_a_students_own_zip_is_read(office):
    own = zipped(
        {"work/hw.ipynb": worked("04", FIRST[2]), "work/.ipynb_checkpoints/hw.ipynb": b"", "work/a.jpg": b"\xff\xd8"}
    )
    office.grade(
        office.download({path_of(FIRST, file="work.zip"): own, path_of(SECOND, file="a.docx"): zipped({"a.xml": b""})})
    )
    assert office.grades() == {FIRST[2]: [100]} and "archive without a notebook" in office.why()


def test_names_in_the_code_page_of_a_croatian_windows(office):
    name = path_of(SECOND, file="a.ipynb").encode("cp852")
    placeholder = "x" * len(name)
    (office.folder / "old.zip").write_bytes(
        zipped({placeholder: worked("04", SECOND[2])}).replace(placeholder.encode(), name)
    )
    office.grade(office.folder / "old.zip", *LISTED)
    assert office.grades() == {SECOND[2]: [100]} and not office.why()


@pytest.mark.parametrize(
    ("book", "cells", "grade"),
    [
        (lambda: worked("04", "0171999"), {"ID": "171000001"}, 100),
        (lambda: worked("04", "", numbers_of=FIRST[2]), {"ID": FIRST[2]}, 100),
        (lambda: worked("04", FIRST[2], term="2026"), {"decision": "Accept"}, 100),
        (lambda: b"%PDF", {"ID": FIRST[2], "set": "4", "marks": "4,5"}, 25),
    ],
)
def test_a_held_file_is_settled_without_editing_it(office, book, cells, grade):
    download = office.download({path_of(FIRST): book()})
    office.grade(download, *LISTED)
    assert not office.grades()
    office.grade(download, *LISTED, *office.decide(path_of(FIRST), **cells))
    assert office.grades() == {FIRST[2]: [grade]}
    # The new attention.csv carries the decision on.
    office.grade(download, *LISTED, "--settle", office.out / "attention.csv")
    assert office.grades() == {FIRST[2]: [grade]}


@pytest.mark.parametrize(
    ("cells", "reason"),
    [
        ({"ID": "5"}, "row 2, column ID"),
        ({"decision": "maybe"}, "row 2, column decision"),
        ({"ID": FIRST[2], "marks": "80"}, "row 2, column marks: this homework has only 18"),
        ({"decision": "ignore", "file": "other.ipynb"}, "row 2, column file"),
        ({}, "no decisions"),
    ],
)
def test_a_decision_that_cannot_be_carried_out_is_refused(office, capsys, cells, reason):
    download = office.download({path_of(FIRST): worked("04", "0171999")})
    office.grade(download, *LISTED)
    office.grade(download, *LISTED, *office.decide(path_of(FIRST), **cells), status=1)
    assert reason in capsys.readouterr().err


def test_a_cell_cut_in_two_loses_no_answer(office):
    office.grade(office.download({"a.ipynb": (MOODLE / "split-cell.json").read_bytes()}))
    assert office.grades() == {"0200000013": [100]} and "cut in two" in office.why()


def test_answers_that_belong_to_no_problem_are_reported(office):
    book = json.loads((MOODLE / "split-cell.json").read_text("utf-8"))
    book["cells"].append(book["cells"].pop(5))
    office.grade(office.download({"a.ipynb": book}))
    assert office.grades() == {"0200000013": [88]} and "were not read" in office.why()


@pytest.mark.parametrize(
    "name", ["default-gradebook.csv", "default-gradebook.xlsx", "idnumber-participants.csv", "idnumber-worksheet.csv"]
)
def test_moodles_lists_are_class_lists(name):
    notes = []
    students = read_class_list(MOODLE / name, notes.append)
    assert len(students) == 12 and str(students["36000004"]) == "Željko Đurić (0036000004)"
    assert ["row 13" in note and "Profesorić" in note for note in notes] == ([True] if "participants" in name else [])


@pytest.mark.parametrize("name", ["default-participants.csv", "default-worksheet.csv"])
def test_a_list_without_ids_names_the_export_that_works(name):
    with pytest.raises(NautikaError, match="Grades, Export"):
        read_class_list(MOODLE / name)


@pytest.mark.parametrize(("source", "whose"), [(FIRST[2], FIRST[0]), ("0171000010", "Petra Ljubić")])
def test_the_lecturer_alone_is_told_whose_numbers_a_copy_fits(office, source, whose):
    copied = worked("12", SECOND[2], numbers_of=source)
    office.grade(office.download({path_of(FIRST): worked("12", FIRST[2]), path_of(SECOND): copied}), *LISTED)
    assert office.why().count("Possible copy") == 1 and f"the numbers of {whose} ({source})" in office.why()
    assert whose not in (office.out / "feedback" / f"{SECOND[2]}.html").read_text("utf-8")
    assert office.grades()[SECOND[2]] == [own_per_cent(copied)]


def test_a_copy_of_the_worked_solutions_is_noticed(office):
    book = worked("12", "demo", term="")
    cell_with(book, "Homework(")["source"] = 'homework = Homework(12, student_id="7", term="2027")'
    office.grade(office.download({"a.ipynb": book}))
    assert "the worked solutions" in office.why()


def test_other_numbers_are_reported_and_not_marked_wrong(office):
    book = worked("04", FIRST[2])
    shown = Homework(4, FIRST[2], "2027").problem(2)._repr_mimebundle_()
    cell_with(book, "problem(2)")["outputs"] = [{"output_type": "execute_result", "data": shown}]
    office.grade(office.download({"a.ipynb": book}))
    assert office.grades() == {FIRST[2]: [100]} and not office.why()
    [record] = shown.values()
    record |= {"givens": "0123456789abcdef", "version": "9.1"}
    office.grade(office.download({"a.ipynb": book}))
    assert not office.grades() and re.search(r"Other numbers: for problem 2 .*Nautika 9\.1", office.why())


def test_another_weeks_worksheet_is_refused(office, week, capsys):
    office.grade(week, "--worksheet", MOODLE / "worksheet-accepted-by-moodle.csv", status=1)
    assert "another Moodle assignment" in capsys.readouterr().err and not office.out.exists()


def test_one_upload_of_another_weeks_set_changes_nobodys_grade(office, week):
    weeks = (*office.assign("a", "4", "--term", "2027"), *office.assign("b", "5", "--term", "2027"))
    stray = office.download({path_of(FIRST, file="next week.ipynb"): worked("05", FIRST[2])}, "stray.zip")
    office.grade(week, stray, *weeks, "--worksheet", MOODLE / "default-worksheet.csv")
    assert office.worksheet(4)["Participant 6"] == "100.0" and "Set 05 is not in the worksheet" in office.why()


def test_a_set_that_few_did_still_counts_in_its_own_week(office, week):
    """Sets 04 and 5.1 with 5.2 have 18 and 6 marks."""
    both = office.assign("a", "4", "5.1", "5.2", "--term", "2027")
    book = worked(ProblemSet("05", numbers=(1, 2)), FIRST[2])
    second = office.download({path_of(FIRST, file="b.ipynb"): book}, "second.zip")
    office.grade(week, second, *both, "--worksheet", MOODLE / "default-worksheet.csv")
    assert office.worksheet(4)["Participant 6"] == "75.0"


def test_each_weeks_decisions_carry_into_the_term(office, capsys):
    one = office.download({path_of(FIRST): worked("04", FIRST[2])}, "one.zip")
    two = office.download({path_of(SECOND, 16): worked("04", SECOND[2])}, "two.zip")
    decided = []
    for path, marks in ((path_of(FIRST), 9), (path_of(SECOND, 16), 0)):
        file = office.folder / f"{marks}.csv"
        file.write_text(f"file,marks\n{path},{marks}\n", "utf-8")
        decided += ["--settle", file]
    office.grade(one, two, *decided)
    assert office.grades() == {FIRST[2]: [50], SECOND[2]: [0]}
    again = office.download({path_of(FIRST): without_problem_1(worked("04", FIRST[2]))}, "again.zip")
    office.grade(one, two, again, *decided, status=1)
    assert "several downloads have this file" in capsys.readouterr().err


def test_accepting_a_file_with_a_classmates_id_takes_nothing_from_the_classmate(office):
    download = office.download(
        {path_of(FIRST): without_problem_1(worked("04", SECOND[2])), path_of(SECOND): worked("04", SECOND[2])}
    )
    office.grade(download, *LISTED)
    office.grade(download, *LISTED, *office.decide(path_of(FIRST), decision="accept"))
    assert office.grades() == {SECOND[2]: [100]} and "whose grade it is" in office.why()


def test_work_uploaded_for_a_friend_sends_no_feedback_to_the_uploader(office):
    for_a_friend = path_of(FIRST, file="friend.ipynb")
    download = office.download(
        {path_of(FIRST): without_problem_1(worked("04", FIRST[2])), for_a_friend: worked("04", SECOND[2])}
    )
    office.grade(download, *LISTED)
    decided = office.decide(for_a_friend, ID=SECOND[2])
    office.grade(download, *LISTED, *decided, "--worksheet", MOODLE / "default-worksheet.csv")
    assert office.worksheet(4) == {"Participant 1": "77.8", "Participant 4": "100.0"}
    with zipfile.ZipFile(office.out / "feedback.zip") as archive:
        [page] = [archive.read(name).decode() for name in archive.namelist()]
    assert FIRST[2] in page and SECOND[2] not in page


def test_a_total_waits_for_a_held_file_of_either_namesake(office):
    files = {path_of(each): worked("04", each[2]) for each in (FIRST, NAMESAKE, OTHER_NAMESAKE)}
    files[path_of(NAMESAKE, 13)] = b"broken"
    office.grade(office.download(files), *office.assign("a", "4", "5", "--term", "2027"))
    assert list(office.grades("grades-total.csv")) == [FIRST[2]]


def test_the_text_of_a_lecturers_problem_is_not_taken_for_lost_answers(office):
    guide = (Path(__file__).parents[1] / "docs" / "lecturers-guide.md").read_text("utf-8")
    source = re.search(r"```python\n(.*?)```", guide, re.S)[1]
    (office.folder / "anchor.py").write_text(source, "utf-8")
    assignment = office.assign("a", office.folder / "anchor.py", "--term", "2027")
    office.grade(office.download({path_of(FIRST): worked(ProblemSet("anchor", source), FIRST[2])}), *assignment)
    assert office.grades() == {FIRST[2]: [100]} and not office.why()


def test_two_forms_of_one_homework_are_not_added_up_in_the_worksheet(office, capsys):
    both = (*office.assign("a", "4", "--term", "2027"), *office.assign("b", "4.1", "--term", "2027"))
    short = worked(ProblemSet("04", numbers=(1,)), SECOND[2])
    download = office.download({path_of(FIRST): worked("04", FIRST[2]), path_of(SECOND): short})
    office.grade(download, *both, "--worksheet", MOODLE / "default-worksheet.csv", status=1)
    assert "takes one grade" in capsys.readouterr().err

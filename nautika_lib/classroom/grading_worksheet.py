"""Moodle's offline grading worksheet: read, and given back with the grades filled in.

Its headings are in the lecturer's language, so the columns are found by what they hold.
"""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path

from nautika_lib.classroom.class_list import LIMIT_BYTES
from nautika_lib.classroom.collect import Sender
from nautika_lib.classroom.documents import BYTE_ORDER_MARK, guarded
from nautika_lib.classroom.graded import Graded
from nautika_lib.classroom.people import is_anonymous, same_name
from nautika_lib.classroom.scheme import Column
from nautika_lib.errors import NautikaError
from nautika_lib.homework.variants import student_key
from nautika_lib.notation.names import fold
from nautika_lib.spreadsheet import read_grid

_PARTICIPANT = re.compile(r"\D+?(\d+)")
_NUMBER = re.compile(r"\d+([.,]\d+)?")
_TIME_OR_DASH = re.compile(r"-|.*\d[:.]\d\d.*")
_NO = ("no", "ne")
_POINTS_ONLY = "The assignment's type of grade must be Point."
_WHERE_FROM = "In the Moodle assignment, choose View all submissions, and then Download grading worksheet."


def _number(text: str) -> float | None:
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text.strip()) else None


@dataclass(frozen=True)
class Participant:
    number: str
    name: str
    """These three are empty where the worksheet leaves them out."""
    student_id: str
    email: str
    cells: list[str]

    def __str__(self) -> str:
        return self.name or self.cells[0]

    def is_sender(self, sender: Sender) -> bool:
        if sender.number != self.number:
            return False
        return not self.name or is_anonymous(sender.name) or same_name(sender.name, self.name)


@dataclass(frozen=True)
class GradingWorksheet:
    heads: list[str]
    participants: list[Participant]
    grade_at: int
    maximum: float

    @property
    def has_uploads(self) -> bool:
        """The first column of times says when each student uploaded, and has a dash for those who did not."""
        for at in range(self.grade_at + 2, len(self.heads)):
            cells = {each.cells[at].strip() for each in self.participants}
            if all(_TIME_OR_DASH.fullmatch(cell) for cell in cells):
                return cells != {"-"}
        return False


def _is_participant(row: list[str]) -> bool:
    return len(row) > 2 and bool(_PARTICIPANT.fullmatch(row[0].strip()))


def _maximum_at(heads: list[str], rows: list[list[str]], path: Path) -> int:
    """The last column with one number all the way down, and a column of grades or blanks before it."""
    for at in range(len(heads) - 1, 1, -1):
        maxima = {_number(row[at]) for row in rows}
        grades = [row[at - 1] for row in rows if row[at - 1].strip()]
        if len(maxima) == 1 and maxima.pop() and all(_number(grade) is not None for grade in grades):
            return at
    raise NautikaError(f"{path} has no column of grades with one maximum beside it. {_POINTS_ONLY}")


def _check_grade_cells(heads: list[str], row: list[str], first_row: list[str], where: str) -> None:
    """Only English headings are known well enough to say which cell is at fault."""
    for head, cell, first_cell in zip(heads, row, first_row, strict=True):
        if fold(head) == "grade" and cell.strip() and _number(cell) is None:
            raise NautikaError(f"{where}, column {head}: {cell!r} is not a number. {_POINTS_ONLY}")
        if fold(head) == "maximumgrade" and (not _number(cell) or _number(cell) != _number(first_cell)):
            raise NautikaError(f"{where}, column {head}: {cell!r} is not the one maximum of all rows. {_POINTS_ONLY}")


def _participants(heads: list[str], rows: list[list[str]], grade_at: int) -> list[Participant]:
    before_status = range(1, grade_at - 1)
    id_at = next((at for at in before_status if fold(heads[at]) in ("idnumber", "idbroj", "jmbag")), None)
    email_at = next((at for at in before_status if any("@" in row[at] for row in rows)), None)
    # With anonymous marking the second column is already the status.
    has_names = 1 in before_status and fold(heads[1]) != "status"
    participants = []
    for row in rows:
        number = re.sub(r"^\D+", "", row[0].strip())
        name = row[1] if has_names else ""
        student_id = row[id_at].strip() if id_at else ""
        email = row[email_at].strip().casefold() if email_at else ""
        participants.append(Participant(number, name, student_id, email, row))
    return participants


def read_worksheet(path: Path) -> GradingWorksheet:
    # Whatever the language, the header is the row with the most different texts.
    grid = read_grid(path, lambda heading: heading or None, ("Identifier",), LIMIT_BYTES)
    heads = grid.header
    numbered = [(number, grid.rows[number - 1]) for number, _ in grid.filled_rows(wanted=())]
    if not numbered or not _is_participant(numbered[0][1]):
        raise NautikaError(f"{path} is not Moodle's grading worksheet. {_WHERE_FROM}")
    rows = []
    for number, row in numbered:
        if not _is_participant(row):
            raise NautikaError(f"{path}, row {number}, column 1: {row[0]!r} is not like 'Participant 4'. {_WHERE_FROM}")
        padding = [""] * (len(heads) - len(row))
        rows.append(row[: len(heads)] + padding)
        _check_grade_cells(heads, rows[-1], rows[0], f"{path}, row {number}")
    maximum_at = _maximum_at(heads, rows, path)
    maximum = _number(rows[0][maximum_at]) or 0.0
    return GradingWorksheet(heads, _participants(heads, rows, maximum_at - 1), maximum_at - 1, maximum)


@dataclass
class Filled:
    columns: list[Column]
    """What the grades are for."""
    grades: dict[str, float] = field(default_factory=dict)
    """By the participant's number."""
    remarks: list[tuple[str, str]] = field(default_factory=list)
    """Who, and what the lecturer should know."""


class _Matcher:
    """Finds a student's row: by what they uploaded, or else by ID, by email address or by name."""

    def __init__(self, sheet: GradingWorksheet, graded: Graded) -> None:
        self._sheet = sheet
        self._graded = graded
        by_number = {each.number: each for each in sheet.participants}
        self._by_id = {student_key(each.student_id): each for each in sheet.participants if each.student_id}
        self._by_email = {each.email: each for each in sheet.participants if each.email}
        self._uploaded_by: dict[str, dict[str, Participant]] = defaultdict(dict)
        self.uploaders: dict[Column, set[str]] = defaultdict(set)
        for file in graded.files:
            participant = by_number.get(file.sender.number) if file.sender else None
            if not (file.sender and participant and participant.is_sender(file.sender)):
                continue
            if file.is_its_senders:
                self._uploaded_by[file.key][participant.number] = participant
            if file.column in graded.possible:
                self.uploaders[file.column].add(participant.number)

    def rows_of(self, key: str) -> list[Participant]:
        """One, unless the worksheet lacks the student or the evidence disagrees."""
        student = self._graded.student(key)
        known = [*self._uploaded_by[key].values(), self._by_id.get(key), self._by_email.get(student.email.casefold())]
        found = {each.number: each for each in known if each}
        if found:
            return list(found.values())
        return [each for each in self._sheet.participants if self._could_be(each, key)]

    def _could_be(self, participant: Participant, key: str) -> bool:
        student = self._graded.student(key)
        has_other_address = participant.email and student.email
        return not participant.student_id and not has_other_address and same_name(participant.name, student.name)


def _obstacle(sheet: GradingWorksheet, row: Participant, key: str, grade: float) -> str | None:
    if row.student_id and student_key(row.student_id) != key:
        return f"the work was uploaded by {row}, whose ID is {row.student_id}"
    if any(fold(cell) in _NO for cell in row.cells[sheet.grade_at + 2 : sheet.grade_at + 4]):
        return "Moodle does not let this grade be changed"
    earlier = _number(row.cells[sheet.grade_at])
    if earlier is not None and earlier > grade:
        return f"the worksheet has a higher grade, {earlier:g}, which was kept. Clear that cell to have it replaced"
    return None


def _check_no_problem_counts_twice(columns: list[Column], graded: Graded) -> None:
    for first, second in combinations(columns, 2):
        if first.set == second.set and set(first.numbers) & set(second.numbers):
            raise NautikaError(
                f"Some notebooks hold {graded.title(first)} and others hold {graded.title(second)}, and the worksheet "
                "takes one grade. With --assignment, give only the assignment that you set there."
            )


def _for_what_was_uploaded(uploaders: Mapping[Column, set[str]], graded: Graded) -> Filled:
    """One student who uploads another week's notebook must not change what everyone's grade is for."""
    counts = {column: len(uploaders.get(column, ())) for column in graded.columns}
    commonest = max(counts, key=lambda column: counts[column])
    same_week = graded.scheme.set_with(commonest)
    filled = Filled([])
    for column, count in counts.items():
        is_usual = 2 * count > counts[commonest]
        if is_usual or (count and column in same_week):
            filled.columns.append(column)
        elif count or column in same_week:
            why = f"Set {graded.title(column)} is not in the worksheet's grades: {count} of its students uploaded it."
            filled.remarks.append(("everyone", why))
    _check_no_problem_counts_twice(filled.columns, graded)
    return filled


def _without_grades(sheet: GradingWorksheet, matcher: _Matcher, graded: Graded) -> Filled:
    if matcher.uploaders:
        return _for_what_was_uploaded(matcher.uploaders, graded)
    if sheet.has_uploads and any(file.sender and not file.trouble for file in graded.files):
        raise NautikaError(
            "The worksheet is from another Moodle assignment: its students uploaded work, but none of that work is in "
            "these downloads. Give the right worksheet, or name its assignment's download too."
        )
    return Filled(graded.columns)


def fill(sheet: GradingWorksheet, graded: Graded) -> Filled:
    """With the grade for what was uploaded to this Moodle assignment; if nothing was, with the total."""
    matcher = _Matcher(sheet, graded)
    filled = _without_grades(sheet, matcher, graded)
    keys = [key for key, files in graded.counted.items() if any(column in files for column in filled.columns)]
    rows = {key: matcher.rows_of(key) for key in keys}
    claims = [row.number for found in rows.values() if len(found) == 1 for row in found]
    for key, found in rows.items():
        grade = graded.grade(key, filled.columns, sheet.maximum)
        if not found:
            obstacle: str | None = "the worksheet has no row that is known to be this student's"
        elif len(found) > 1 or claims.count(found[0].number) > 1:
            obstacle = f"it is not clear whose grade it is: {', '.join(row.cells[0] for row in found)}"
        elif not graded.is_complete(key, filled.columns):
            obstacle = "one of this student's files is held"
        else:
            obstacle = _obstacle(sheet, found[0], key, grade)
        who = str(graded.student(key))
        if obstacle:
            filled.remarks.append((who, f"The grade, {grade:g}, is not in worksheet.csv: {obstacle}."))
            continue
        filled.grades[found[0].number] = grade
        earlier = _number(found[0].cells[sheet.grade_at])
        if earlier is not None and earlier != grade:
            filled.remarks.append((who, f"In worksheet.csv the grade rises from {earlier:g} to {grade:g}."))
    return filled


def as_text(sheet: GradingWorksheet, filled: Filled) -> str:
    """Every other cell stays as it was, for Moodle reads the dates and comments back."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(sheet.heads)
    for participant in sheet.participants:
        about_the_person = [guarded(cell) for cell in participant.cells[: sheet.grade_at]]
        grade = filled.grades.get(participant.number, participant.cells[sheet.grade_at])
        writer.writerow([*about_the_person, grade, *participant.cells[sheet.grade_at + 1 :]])
    return BYTE_ORDER_MARK + text.getvalue()

"""What the lecturer has decided about single files, written into the last columns of attention.csv."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from nautika_lib.classroom.class_list import LIMIT_BYTES, Student
from nautika_lib.errors import NautikaError
from nautika_lib.homework.sets import chapter_name
from nautika_lib.homework.variants import student_key
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import parse_number
from nautika_lib.spreadsheet import Row, read_rows

HEADS = ("decision", "ID", "set", "marks")
_COLUMNS = spellings({"file": "", "decision": "", "ID": "", "set": "", "marks": ""})
_WORDS = spellings({"accept": "yes,ok,count,da,prihvati", "ignore": "no,reject,skip,ne,zanemari"})


@dataclass(frozen=True)
class Decision:
    where: str
    """Its row, for a message."""
    accepted: bool
    student_id: str = ""
    """Whose grade it is, if not the one typed in the notebook."""
    set: str = ""
    """For a file that does not say."""
    marks: float | None = None
    """In place of the marker's."""

    @property
    def cells(self) -> tuple[object, ...]:
        marks = "" if self.marks is None else f"{self.marks:g}"
        return "accept" if self.accepted else "ignore", self.student_id, self.set, marks


def _accepted(row: Row, where: str) -> bool:
    try:
        return choose(row.cells.get("decision", "accept"), _WORDS, "decision") == "accept"
    except NautikaError as error:
        raise NautikaError(f"{where}, column decision: {error}") from None


def _marks(row: Row, where: str) -> float | None:
    if "marks" not in row.cells:
        return None
    try:
        marks = parse_number(row.cells["marks"], example="18")
    except NautikaError as error:
        raise NautikaError(f"{where}, column marks: {error}") from None
    if marks < 0:
        raise NautikaError(f"{where}, column marks: a file cannot earn less than nothing.")
    return marks


def _student_id(row: Row, where: str, students: Mapping[str, Student]) -> str:
    typed = row.cells.get("ID", "").removeprefix("'")
    if not typed or not students:
        return typed
    if student_key(typed) not in students:
        raise NautikaError(f"{where}, column ID: {typed} is not in the class list.")
    return students[student_key(typed)].id


def _decided_rows(path: Path) -> list[Row]:
    rows = read_rows(path, _COLUMNS, ("file",), LIMIT_BYTES, people=True)
    decided = [row for row in rows if any(head in row.cells for head in HEADS)]
    if not decided:
        raise NautikaError(f"{path} has no decisions. Fill in one of the columns {', '.join(HEADS)}, and save it.")
    return decided


def read_decisions(paths: Iterable[Path], students: Mapping[str, Student]) -> dict[str, Decision]:
    """By the path of the file that each is about."""
    decisions: dict[str, Decision] = {}
    for row in chain.from_iterable(map(_decided_rows, paths)):
        where = f"{row.source}, row {row.number}"
        if "file" not in row.cells:
            raise NautikaError(f"{where}, column file: there is no file to decide on. Give that grade in Moodle.")
        decision = Decision(
            where,
            _accepted(row, where),
            _student_id(row, where, students),
            chapter_name(row.cells.get("set", "")),
            _marks(row, where),
        )
        file = row.cells["file"].removeprefix("'")
        earlier = decisions.setdefault(file, decision)
        if earlier.cells != decision.cells:
            raise NautikaError(f"{where}: this file has another decision in {earlier.where}. Keep one.")
    return decisions

"""The class list, as a spreadsheet saves it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from nautika_lib.errors import NautikaError
from nautika_lib.homework.variants import student_key
from nautika_lib.notation.names import fold, spellings
from nautika_lib.spreadsheet import Row, read_rows

LIMIT_BYTES = 5 * 10**6
_COLUMNS = spellings(
    {
        "ID": "ID number,student ID,student number,JMBAG,matični broj,broj indeksa,indeks,ID broj,šifra",
        "name": "full name,student,student name,ime i prezime,prezime i ime,prezime ime,ime prezime",
        "first name": "given name,ime",
        "last name": "surname,family name,prezime",
        "email": "email address,e-pošta,adresa e-pošte",
    }
)
_EXPORT = "In Moodle, the list under Grades, Export has the ID numbers; the list of participants usually has not."
_FOOTERS = ("ukupno", "total")
_SPOILT = {
    r"\d([.,]\d+)?E\+\d+": "shortened the ID to",
    r"\d{1,3}([.,]\d{3})+": "put a separator in the ID",
    r"\d{4}-\d\d-\d\d00:00:00": "made a date of the ID:",
}


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    email: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name else self.id


def _typed_id(row: Row, where: str) -> str:
    typed = "".join(row.cells.get("ID", "").split()).removeprefix("'")
    for pattern, damage in _SPOILT.items():
        if re.fullmatch(pattern, typed, re.I):
            raise NautikaError(f"{where}: the spreadsheet has {damage} {row.cells['ID']}. Format the column as text.")
    # What a spreadsheet makes of a number: 171.0, or ="0171" to keep its zeros.
    return re.sub(r'^="(.*)"$|^(\d+)[.,]0+$', r"\1\2", typed)


def _rows_of_people(path: Path) -> list[Row]:
    try:
        rows = read_rows(path, _COLUMNS, ("ID",), LIMIT_BYTES, people=True)
    except NautikaError as error:
        raise NautikaError(f"{error} {_EXPORT}") from None
    filled = [row for row in rows if fold("".join(row.cells.values()))]
    return [row for row in filled if fold(next(iter(row.cells.values()))) not in _FOOTERS]


def read_class_list(path: Path, note: Callable[[str], object] = lambda text: None) -> dict[str, Student]:
    """By `student_key`, in the order of the list. `note` is told of each row that is passed over."""
    students: dict[str, Student] = {}
    seen = set()
    without_id = []
    for row in _rows_of_people(path):
        where = f"{row.source}, row {row.number}, column ID"
        name = " ".join(row.cells[part] for part in ("first name", "name", "last name") if part in row.cells)
        email = row.cells.get("email", "")
        typed = _typed_id(row, where)
        if not typed:
            without_id.append(f"{where}: there is no ID for {name or email}")
            continue
        key = student_key(typed)
        # Another sheet, such as one of marks, may list the same student again.
        is_another_student = key in students and name not in ("", students[key].name)
        if (row.source, key) in seen or is_another_student:
            raise NautikaError(f"{where}: {typed} is already the ID of {students[key]}.")
        seen.add((row.source, key))
        students.setdefault(key, Student(typed, name, email))
    if without_id and not students:
        raise NautikaError(f"{without_id[0]}, nor for anyone else. {_EXPORT}")
    if not students:
        raise NautikaError(f"{path} has a header but no students.")
    for fault in without_id:
        note(f"{fault}, so the row was passed over.")
    return students

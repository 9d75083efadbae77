"""The class list, as a spreadsheet saves it."""

import re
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
    if not typed:
        raise NautikaError(f"{where}: there is no ID. Fill it in, or delete the row.")
    for pattern, damage in _SPOILT.items():
        if re.fullmatch(pattern, typed, re.I):
            raise NautikaError(f"{where}: the spreadsheet has {damage} {row.cells['ID']}. Format the column as text.")
    # What a spreadsheet makes of a number: 171.0, or ="0171" to keep its zeros.
    return re.sub(r'^="(.*)"$|^(\d+)[.,]0+$', r"\1\2", typed)


def read_class_list(path: Path) -> dict[str, Student]:
    """By `student_key`, in the order of the list."""
    students: dict[str, Student] = {}
    seen = set()
    for row in read_rows(path, _COLUMNS, ("ID",), LIMIT_BYTES, people=True):
        if not fold("".join(row.cells.values())) or fold(next(iter(row.cells.values()))) in _FOOTERS:
            continue
        where = f"{row.source}, row {row.number}, column ID"
        key = student_key(typed := _typed_id(row, where))
        name = " ".join(row.cells[part] for part in ("first name", "name", "last name") if part in row.cells)
        # Another sheet, such as one of marks, may list the same student again.
        if (row.source, key) in seen or (key in students and name not in ("", students[key].name)):
            raise NautikaError(f"{where}: {typed} is already the ID of {students[key]}.")
        seen.add((row.source, key))
        students.setdefault(key, Student(typed, name, row.cells.get("email", "")))
    if not students:
        raise NautikaError(f"{path} has a header but no students.")
    return students

"""The class list, as a spreadsheet saves it."""

import re
from dataclasses import dataclass
from pathlib import Path

from nautika_lib.errors import NautikaError
from nautika_lib.homework.variants import student_key
from nautika_lib.notation.names import spellings
from nautika_lib.spreadsheet import read_rows

LIMIT_BYTES = 5 * 10**6
_COLUMNS = spellings(
    {
        "ID": "ID number,student ID,student number,JMBAG,matični broj,broj indeksa,indeks,ID broj,šifra",
        "name": "full name,student,student name,ime i prezime,prezime i ime",
        "first name": "given name,ime",
        "last name": "surname,family name,prezime",
        "email": "email address,e-pošta,adresa e-pošte",
    }
)


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    email: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name else self.id


def read_class_list(path: Path) -> dict[str, Student]:
    """By `student_key`, in the order of the list."""
    students: dict[str, Student] = {}
    for row in read_rows(path, _COLUMNS, ("ID",), LIMIT_BYTES, people=True):
        where, typed = (
            f"{path}, row {row.number}, column ID",
            "".join(row.cells.get("ID", "").split()).removeprefix("'"),
        )
        # What a spreadsheet makes of a number: 171.0, or ="0171" to keep its zeros.
        typed = re.sub(r'^="(.*)"$|^(\d+)[.,]0+$', r"\1\2", typed)
        if not typed:
            if row.cells:
                raise NautikaError(f"{where}: there is no ID. Fill it in, or delete the row.")
            continue
        if re.fullmatch(r"\d([.,]\d+)?E\+\d+", typed, re.I):
            raise NautikaError(
                f"{where}: the spreadsheet has shortened the ID to {typed}. Format the column as text, or save as xlsx."
            )
        if student_key(typed) in students:
            raise NautikaError(f"{where}: {typed} is already the ID of {students[student_key(typed)]}.")
        name = " ".join(row.cells[part] for part in ("first name", "name", "last name") if part in row.cells)
        students[student_key(typed)] = Student(typed, name, row.cells.get("email", ""))
    if not students:
        raise NautikaError(f"{path} has a header but no students.")
    return students

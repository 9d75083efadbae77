"""CSV files as spreadsheets and people save them: any usual encoding and separator, titles and empty rows."""

import codecs
import csv
import io
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import fold, nearest

_SEPARATORS = ",;\t|"


@dataclass(frozen=True)
class Row:
    number: int
    """As the spreadsheet counts it, from 1."""
    cells: dict[str, str]
    """Only those that are filled, by the column's proper name."""


def read_rows(path: Path, columns: Mapping[str, str], required: Collection[str], limit_bytes: int) -> list[Row]:
    """The rows under the header. `columns` maps folded spellings to proper names; other columns are passed over."""
    text = _decode(_read(path, limit_bytes), path)
    try:
        tables = [(list(csv.reader(io.StringIO(text, newline=""), delimiter=mark, skipinitialspace=True)), mark)
                  for mark in _SEPARATORS]  # fmt: skip
    except csv.Error as error:
        raise NautikaError(f"{path} is not a readable CSV file: {error}.") from None
    headers = [(rows, mark, at) for rows, mark in tables for at in range(min(len(rows), 50))]
    if not text.strip():
        raise NautikaError(f"{path} is empty. Its first row should name the columns: {', '.join(required)}.")
    rows, mark, at = max(headers, key=lambda each: len({fold(cell) for cell in each[0][each[2]]} & set(columns)))
    names = _column_names(rows[at], columns, required, f"{path}, row {at + 1}")
    filled = []
    for number, row in enumerate(rows[at + 1 :], start=at + 2):
        cells = [_without_exponent(cell.strip()) for cell in row]
        if not any(cells) or cells[0].startswith("#") or row == rows[at]:
            continue
        if any("\n" in cell for name, cell in zip(names, cells, strict=False) if name):
            raise NautikaError(f'{path}, row {number}: a cell runs over several lines. Look for an unclosed " in it.')
        if _overflows(cells, rows[at], mark):
            raise NautikaError(
                f"{path}, row {number}, column {len(names) + 1}: the row has more cells than the header. A decimal "
                "comma in a comma-separated file does that: write a decimal point, or separate with semicolons."
            )
        filled.append(Row(number, {name: cell for name, cell in zip(names, cells, strict=False) if name and cell}))
    return filled


def _without_exponent(cell: str) -> str:
    """A spreadsheet's 6.8E+00 as 6.8, so that its E is not read as east."""
    scientific = re.fullmatch(r"-?\d([.,]\d+)?E[+-]\d\d", cell, re.I)
    return f"{Decimal(cell.replace(',', '.')):f}" if scientific else cell


def _read(path: Path, limit_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit_bytes + 1)
    except OSError as error:
        raise NautikaError(f"Cannot open {path}: {error.strerror}.") from None
    if len(data) > limit_bytes:
        raise NautikaError(f"{path} is over the limit of {limit_bytes // 1000} kB.")
    return data


def _decode(data: bytes, path: Path) -> str:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise NautikaError(f"{path} is a workbook. In the spreadsheet choose Save As, CSV.")
    encodings: tuple[str, ...] = ("utf-8-sig", "cp1250")
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ("utf-32",)
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ("utf-16",)
    elif b"\0" in data[:2]:
        encodings = ("utf-16-be" if data[0] == 0 else "utf-16-le",)
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # cp1250 shows a Western file's º as ş, and old editors end a file with Ctrl-Z.
            return text.replace("ş", "º").rstrip("\x1a") if encoding == "cp1250" else text.rstrip("\x1a")
    raise NautikaError(f"{path} is not a text file. In the spreadsheet choose Save As, CSV UTF-8.")


def _column_names(header: list[str], columns: Mapping[str, str], required: Collection[str], where: str) -> list[str]:
    names = [columns.get(fold(cell), "") for cell in header]
    for position, (cell, name) in enumerate(zip(header, names, strict=True), start=1):
        if name and name in names[: position - 1]:
            raise NautikaError(f"{where}, column {position}: there are two columns called {name}.")
        # Passing over a misspelt correction would silently leave it unapplied.
        if not name and any(names) and (meant := _meant(cell, columns)) and meant not in names:
            raise NautikaError(f"{where}, column {position}: there is no column {cell!r}. Did you mean {meant}?")
    if missing := [name for name in required if name not in names]:
        raise NautikaError(f"{where}: the header has no column {', '.join(missing)}. It needs {', '.join(required)}.")
    return names


def _meant(cell: str, columns: Mapping[str, str]) -> str | None:
    stem = fold(cell)[:4]
    same_start = (name for spelling, name in columns.items() if len(stem) > 2 and spelling.startswith(stem))
    return nearest(cell, columns, cutoff=0.75) or next(same_start, None)


def _overflows(cells: list[str], header: list[str], separator: str) -> bool:
    """Whether a row is longer than its header for any reason but a stray separator at the end."""
    width = max(position for position, cell in enumerate(header, start=1) if cell.strip())
    split_number = any(
        left[-1:].isdigit() and not set(left) & set(".:") and " " in left.replace("°", " ") and right[:1].isdigit()
        for left, right in pairwise(cells)
    )
    return any(cells[width:]) or (separator == "," and len(cells) > len(header) and split_number)

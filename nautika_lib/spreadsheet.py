"""CSV files and workbooks as spreadsheets and people save them: any usual encoding and separator, titles and empty rows."""

import codecs
import csv
import io
import re
import warnings
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import fold, nearest

_SEPARATORS = ",;\t|"
_ZIP = b"PK\x03\x04"
_HEADER_WITHIN = 50
_UNPACKED_BYTES = 50 * 10**6


@dataclass(frozen=True)
class Row:
    source: str
    """The file, and the sheet if it has several."""
    number: int
    """As the spreadsheet counts it, from 1."""
    cells: dict[str, str]
    """Only those that are filled, by the column's proper name."""


def read_rows(
    path: Path, columns: Mapping[str, str], required: Collection[str], limit_bytes: int, *, people: bool = False
) -> list[Row]:
    """The rows under the header. `columns` maps folded spellings to proper names; other columns are passed over.

    A list of `people` may be a workbook, may have any other columns, and has its text left exactly as it is.
    """
    data = _read(path, limit_bytes)
    if not (people and data.startswith(_ZIP)):
        return _rows(_readings(data, path, people), str(path), columns, required, people)
    sheets = _worksheets(data, path)
    # A class is often kept as one sheet for each group.
    headed = [
        name
        for name, rows in sheets.items()
        if any(set(required) <= {columns.get(fold(cell)) for cell in row} for row in rows[:_HEADER_WITHIN])
    ]
    return [
        row
        for name in headed or list(sheets)[:1]
        for row in _rows(
            [(sheets[name], "")], str(path) + f", sheet {name}" * (len(sheets) > 1), columns, required, people
        )
    ]


def _rows(
    tables: list[tuple[list[list[str]], str]],
    path: str,
    columns: Mapping[str, str],
    required: Collection[str],
    people: bool,
) -> list[Row]:
    """From whichever of the `tables`, each with its separator, has the best header."""

    def merit(header: list[str]) -> tuple[int, int]:
        names = {columns[fold(cell)] for cell in header if fold(cell) in columns}
        return len(names & set(required)), len(names)

    headers = [(rows, mark, at) for rows, mark in tables for at in range(min(len(rows), _HEADER_WITHIN))]
    if not any(cell.strip() for rows, _, at in headers for cell in rows[at]):
        raise NautikaError(f"{path} is empty. Its first row should name the columns: {', '.join(required)}.")
    rows, mark, at = max(headers, key=lambda each: merit(each[0][each[2]]))
    names = _column_names(rows[at], columns, required, f"{path}, row {at + 1}", strict=not people)
    filled = []
    for number, row in enumerate(rows[at + 1 :], start=at + 2):
        cells = [cell.strip() if people else _without_exponent(cell.strip()) for cell in row]
        if not any(cells) or cells[0].startswith("#") or row == rows[at]:
            continue
        if any("\n" in cell for name, cell in zip(names, cells, strict=False) if name):
            raise NautikaError(f'{path}, row {number}: a cell runs over several lines. Look for an unclosed " in it.')
        if mark and _overflows(cells, rows[at], mark):
            raise NautikaError(
                f"{path}, row {number}, column {len(names) + 1}: the row has more cells than the header. A decimal "
                "comma in a comma-separated file does that: write a decimal point, or separate with semicolons."
            )
        filled.append(
            Row(path, number, {name: cell for name, cell in zip(names, cells, strict=False) if name and cell})
        )
    return filled


def _readings(data: bytes, path: Path, people: bool) -> list[tuple[list[list[str]], str]]:
    """The text as each of the separators would split it."""
    text = _decode(data, path, has_degrees=not people)
    try:
        return [
            (list(csv.reader(io.StringIO(text, newline=""), delimiter=mark, skipinitialspace=True)), mark)
            for mark in _SEPARATORS
        ]
    except csv.Error as error:
        raise NautikaError(f"{path} is not a readable CSV file: {error}.") from None


def _worksheets(data: bytes, path: Path) -> dict[str, list[list[str]]]:
    from openpyxl import load_workbook

    def shown(cell: Any) -> str:
        if isinstance(cell.value, int | float) and cell.value == int(cell.value):
            # A format of 0000000000 is how a spreadsheet keeps the leading zeros of a number.
            return str(int(cell.value)).zfill(len(cell.number_format) * (set(cell.number_format) == {"0"}))
        return "" if cell.value is None else str(cell.value)

    try:
        if sum(part.file_size for part in ZipFile(io.BytesIO(data)).infolist()) > _UNPACKED_BYTES:
            raise NautikaError(f"{path} unpacks to more than {_UNPACKED_BYTES // 10**6} MB.")
        with warnings.catch_warnings(action="ignore"):
            sheets = [
                sheet
                for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True)
                if sheet.sheet_state == "visible"
            ]
            for sheet in sheets:
                sheet.reset_dimensions()
            return {sheet.title: [[*map(shown, row)] for row in sheet.iter_rows()] for sheet in sheets}
    except NautikaError:
        raise
    except Exception:
        # A damaged workbook can fail in openpyxl, the XML parser or the zip reader, each in its own way.
        raise NautikaError(
            f"{path} is not a readable xlsx workbook. In the spreadsheet choose Save As, xlsx or CSV."
        ) from None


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


def _decode(data: bytes, path: Path, has_degrees: bool) -> str:
    if data.startswith((_ZIP, b"\xd0\xcf\x11\xe0")):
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
            return (text.replace("ş", "º") if encoding == "cp1250" and has_degrees else text).rstrip("\x1a")
    raise NautikaError(f"{path} is not a text file. In the spreadsheet choose Save As, CSV UTF-8.")


def _column_names(
    header: list[str], columns: Mapping[str, str], required: Collection[str], where: str, strict: bool
) -> list[str]:
    names = [columns.get(fold(cell), "") for cell in header]
    for position, (cell, name) in enumerate(zip(header, names, strict=True), start=1):
        if name and name in names[: position - 1]:
            both = f"{header[names.index(name)].strip()} and {cell.strip()}"
            raise NautikaError(f"{where}, column {position}: there are two columns called {name}: {both}. Rename one.")
        # Passing over a misspelt correction would silently leave it unapplied.
        if strict and not name and any(names) and (meant := _meant(cell, columns)) and meant not in names:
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

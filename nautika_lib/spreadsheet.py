"""CSV files and workbooks as spreadsheets and people save them: any usual encoding and separator, titles and empty rows."""

import codecs
import csv
import io
import re
import warnings
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from zipfile import ZipFile

from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import fold, nearest

_SEPARATORS = ",;\t|"
_ZIP = b"PK\x03\x04"
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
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


@dataclass(frozen=True)
class Grid:
    """Every cell of a file or a sheet, and which of its rows is the header."""

    source: str
    rows: list[list[str]]
    separator: str
    """Empty for a workbook."""
    header_index: int = 0

    @property
    def header(self) -> list[str]:
        return self.rows[self.header_index]

    @property
    def titles(self) -> list[list[str]]:
        """The rows above the header."""
        return self.rows[: self.header_index]

    @property
    def where(self) -> str:
        """The header's place, for a message."""
        return f"{self.source}, row {self.header_index + 1}"

    def filled_rows(self, wanted: Collection[int], *, verbatim: bool = False) -> list[tuple[int, list[str]]]:
        """The number and the cells of each row under the header. `wanted` are the columns to be read, from 0."""
        filled = []
        for number, row in enumerate(self.rows, start=1):
            cells = [cell.strip() for cell in row]
            if number <= self.header_index or row == self.header or not any(cells) or _is_comment(cells):
                continue
            if not verbatim:
                cells = [_without_exponent(cell) for cell in cells]
            self._check_row(number, cells, wanted)
            filled.append((number, cells))
        return filled

    def _check_row(self, number: int, cells: list[str], wanted: Collection[int]) -> None:
        where = f"{self.source}, row {number}"
        for position, cell in enumerate(cells):
            if position in wanted and "\n" in cell:
                raise NautikaError(f'{where}: a cell runs over several lines. Look for an unclosed " in it.')
        if self.separator and _overflows(cells, self.header, self.separator):
            raise NautikaError(
                f"{where}, column {len(self.header) + 1}: the row has more cells than the header. A decimal "
                "comma in a comma-separated file does that: write a decimal point, or separate with semicolons."
            )


def read_grid(path: Path, name_of: Callable[[str], str | None], required: Collection[str], limit_bytes: int) -> Grid:
    """A CSV file. `name_of` gives the proper name for a heading, or None; the header is the row with the most names."""
    data = _read(path, limit_bytes)
    return _best_headed(_readings(data, path, has_degrees=True), name_of, required)


def read_rows(
    path: Path, columns: Mapping[str, str], required: Collection[str], limit_bytes: int, *, people: bool = False
) -> list[Row]:
    """The rows under the header. `columns` maps folded spellings to proper names; other columns are passed over.

    A list of `people` may be a workbook, may have any other columns, and has its text left exactly as it is.
    """

    def name_of(heading: str) -> str | None:
        return columns.get(fold(heading))

    data = _read(path, limit_bytes)
    if people and data.startswith(_ZIP):
        grids = _headed_sheets(_worksheets(data, path), name_of, required)
    else:
        readings = _readings(data, path, has_degrees=not people)
        grids = [_best_headed(readings, name_of, required)]

    rows = []
    for grid in grids:
        names = _column_names(grid, columns, required, strict=not people)
        wanted = [position for position, name in enumerate(names) if name]
        for number, cells in grid.filled_rows(wanted, verbatim=people):
            named = {name: cell for name, cell in zip(names, cells, strict=False) if name and cell}
            rows.append(Row(grid.source, number, named))
    return rows


def _is_comment(cells: list[str]) -> bool:
    """A row that starts with #, unless that only numbers the row, as #3 does."""
    is_numbered = re.fullmatch(r"#\d+", cells[0]) and any(cells[1:])
    return cells[0].startswith("#") and not is_numbered


def _best_headed(readings: list[Grid], name_of: Callable[[str], str | None], required: Collection[str]) -> Grid:
    """Whichever reading of a file has the best header, with that header marked."""

    def merit(grid: Grid) -> tuple[int, int]:
        names = {name_of(heading) for heading in grid.header} - {None}
        return len(names.intersection(required)), len(names)

    candidates = []
    for grid in readings:
        for index, row in enumerate(grid.rows[:_HEADER_WITHIN]):
            if any(cell.strip() for cell in row):
                candidates.append(replace(grid, header_index=index))
    if not candidates:
        source = readings[0].source
        raise NautikaError(f"{source} is empty. Its first row should name the columns: {', '.join(required)}.")
    return max(candidates, key=merit)


def _headed_sheets(sheets: list[Grid], name_of: Callable[[str], str | None], required: Collection[str]) -> list[Grid]:
    """Every sheet that has a header, since a class is often kept as one sheet for each group. Else the first."""

    def is_header(row: list[str]) -> bool:
        names = {name_of(heading) for heading in row}
        return names.issuperset(required)

    headed = [sheet for sheet in sheets if any(map(is_header, sheet.rows[:_HEADER_WITHIN]))]
    return [_best_headed([sheet], name_of, required) for sheet in headed or sheets[:1]]


def _readings(data: bytes, path: Path, has_degrees: bool) -> list[Grid]:
    """The text as each of the separators would split it."""
    text = _decode(data, path, has_degrees)
    readings = []
    for separator in _SEPARATORS:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        try:
            readings.append(Grid(str(path), list(reader), separator))
        except csv.Error as error:
            raise NautikaError(f"{path} is not a readable CSV file: {error}.") from None
    return readings


def _worksheets(data: bytes, path: Path) -> list[Grid]:
    try:
        unpacked_bytes = sum(part.file_size for part in ZipFile(io.BytesIO(data)).infolist())
        if unpacked_bytes > _UNPACKED_BYTES:
            raise NautikaError(f"{path} unpacks to more than {_UNPACKED_BYTES // 10**6} MB.")
        with warnings.catch_warnings(action="ignore"):
            sheets = _visible_sheets(data)
    except NautikaError:
        raise
    except Exception:
        # A damaged workbook can fail in openpyxl, the XML parser or the zip reader, each in its own way.
        raise NautikaError(
            f"{path} is not a readable xlsx workbook. In the spreadsheet choose Save As, xlsx or CSV."
        ) from None
    if len(sheets) == 1:
        return [Grid(str(path), rows, "") for rows in sheets.values()]
    return [Grid(f"{path}, sheet {title}", rows, "") for title, rows in sheets.items()]


def _visible_sheets(data: bytes) -> dict[str, list[list[str]]]:
    from openpyxl import load_workbook

    sheets = {}
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True):
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()
        rows = []
        for row in sheet.iter_rows():
            rows.append([_shown(cell.value, cell.number_format) for cell in row])
        sheets[sheet.title] = rows
    return sheets


def _shown(value: object, number_format: str | None) -> str:
    """A workbook's cell as the spreadsheet shows it."""
    if value is None:
        return ""
    if not isinstance(value, int | float) or value != int(value):
        return str(value)
    digits = str(int(value))
    # A format of 0000000000 is how a spreadsheet keeps the leading zeros of a number.
    if number_format and set(number_format) == {"0"}:
        return digits.zfill(len(number_format))
    return digits


def _without_exponent(cell: str) -> str:
    """A spreadsheet's 6.8E+00 as 6.8, so that its E is not read as east."""
    if not re.fullmatch(r"-?\d([.,]\d+)?E[+-]\d\d", cell, re.I):
        return cell
    number = Decimal(cell.replace(",", "."))
    return f"{number:f}"


def _read(path: Path, limit_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit_bytes + 1)
    except OSError as error:
        raise NautikaError(f"Cannot open {path}: {error.strerror}.") from None
    if len(data) > limit_bytes:
        raise NautikaError(f"{path} is over the limit of {limit_bytes // 1000} kB.")
    return data


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ("utf-32",)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    if data[:1] == b"\0":
        return ("utf-16-be",)
    if data[1:2] == b"\0":
        return ("utf-16-le",)
    return ("utf-8-sig", "cp1250")


def _decode(data: bytes, path: Path, has_degrees: bool) -> str:
    if data.startswith((_ZIP, _OLD_WORKBOOK)):
        raise NautikaError(f"{path} is a workbook. In the spreadsheet choose Save As, CSV.")
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            continue
        if encoding == "cp1250" and has_degrees:
            # cp1250 shows a Western file's º as ş.
            text = text.replace("ş", "º")
        # Old editors end a file with Ctrl-Z.
        return text.rstrip("\x1a")
    raise NautikaError(f"{path} is not a text file. In the spreadsheet choose Save As, CSV UTF-8.")


def _column_names(grid: Grid, columns: Mapping[str, str], required: Collection[str], strict: bool) -> list[str]:
    """The proper name of each column, or an empty text for one that is passed over."""
    names = [columns.get(fold(heading), "") for heading in grid.header]
    for position, name in enumerate(names):
        if name and name in names[:position]:
            raise twice_named(grid, name, names.index(name), position)
        if strict and not name and any(names):
            check_not_misspelt(grid, position, columns, names)
    check_required(grid, names, required)
    return names


def twice_named(grid: Grid, name: str, first: int, second: int) -> NautikaError:
    one = grid.header[first].strip()
    other = grid.header[second].strip()
    return NautikaError(
        f"{grid.where}, column {second + 1}: there are two columns called {name}: {one} and {other}. Rename one."
    )


def check_required(grid: Grid, present: Collection[str], required: Collection[str]) -> None:
    missing = [name for name in required if name not in present]
    if missing:
        raise NautikaError(
            f"{grid.where}: the header has no column {', '.join(missing)}. It needs {', '.join(required)}."
        )


def check_not_misspelt(grid: Grid, position: int, columns: Mapping[str, str], present: Collection[str]) -> None:
    """Refuse an unknown heading that is nearly that of a column which the file lacks."""
    heading = grid.header[position]
    meant = nearest(heading, columns, cutoff=0.75) or _starting_alike(heading, columns)
    if meant and meant not in present:
        raise NautikaError(
            f"{grid.where}, column {position + 1}: there is no column {heading!r}. Did you mean {meant}?"
        )


def _starting_alike(heading: str, columns: Mapping[str, str]) -> str | None:
    stem = fold(heading)[:4]
    if len(stem) < 3:
        return None
    for spelling, name in columns.items():
        if spelling.startswith(stem):
            return name
    return None


def _overflows(cells: list[str], header: list[str], separator: str) -> bool:
    """Whether a row is longer than its header for any reason but a stray separator at the end."""
    width = max(position for position, cell in enumerate(header, start=1) if cell.strip())
    if any(cells[width:]):
        return True
    if separator != "," or len(cells) <= len(header):
        return False
    return any(_is_split_angle(left, right) for left, right in pairwise(cells))


def _is_split_angle(left: str, right: str) -> bool:
    """Whether two cells look like 45 24,9 cut at its decimal comma."""
    has_minutes = " " in left or "°" in left
    is_whole = "." not in left and ":" not in left
    return has_minutes and is_whole and left[-1:].isdigit() and right[:1].isdigit()

"""A sight log's file as rows of cells by their columns' proper names, with a note of every column left over."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from nautika_lib.celestial.log_columns import OWN_SPELLINGS, Column, Meaning, Rank, Sense, meaning_of
from nautika_lib.celestial.observation import HORIZON_SPELLINGS
from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import fold, nearest
from nautika_lib.notation.numbers import tidy
from nautika_lib.spreadsheet import Grid, check_not_misspelt, check_required, read_grid, twice_named

Value = TypeVar("Value")

REQUIRED = ("body", "time", "altitude", "lat", "lon", "eye_m")
_STANDS_FOR = {"zone_time": ("time",), "position": ("lat", "lon"), "horizon": ("eye_m",)}
"""Columns that make others needless."""
_NOT_A_TRUE_COURSE = re.compile(
    "(compass|magnetic)(course|heading)|(course|heading|hdg)(c|m|mag|compass|magnetic)|k[km]"
)
_DASHES = ("-", "–", "—", "/")
_MAY_HOLD_A_DASH = ("limb", "bearing")


@dataclass(frozen=True)
class LogRow:
    source: str
    number: int
    columns: dict[str, Column]
    cells: dict[str, str]
    """Only those that are filled."""

    def __contains__(self, name: str) -> bool:
        return name in self.cells

    def heading(self, name: str) -> str:
        return self.columns[name].heading if name in self.columns else name

    def error(self, name: str, message: str) -> NautikaError:
        return NautikaError(f"{self.source}, row {self.number}, column {self.heading(name)}: {message}")

    @contextmanager
    def blaming(self, name: str) -> Iterator[None]:
        try:
            yield
        except NautikaError as error:
            raise self.error(name, str(error)) from None

    def read(self, name: str, reader: Callable[[str], Value]) -> Value:
        """The cell's value. One with no unit of its own has the unit in the heading."""
        text = self.cells[name]
        unit = self.columns[name].meaning.unit
        if unit and not _has_own_unit(text, unit):
            bare = text.rstrip("°º ") if unit.startswith("°") else text
            text = f"{bare} {unit}"
        with self.blaming(name):
            return reader(text)


@dataclass
class LogTable:
    columns: dict[str, Column]
    rows: list[LogRow]
    left_over: dict[int, str]
    """The heading of each column that is not used, by its position."""
    notes: list[str] = field(default_factory=list)

    def leave_out(self, name: str) -> None:
        """Count a known column, if the log has it, among those that were not used."""
        if name in self.columns:
            column = self.columns[name]
            self.left_over[column.position] = column.heading

    def note(self, warning: str) -> None:
        if warning not in self.notes:
            self.notes.append(warning)

    @property
    def warnings(self) -> tuple[str, ...]:
        unused = []
        for position, heading in sorted(self.left_over.items()):
            if heading:
                unused.append(f"Column {position + 1}, {heading!r}, was not used.")
            else:
                unused.append(f"Column {position + 1} has no heading, and was not used.")
        return (*unused, *self.notes)


def _has_own_unit(text: str, heading_unit: str) -> bool:
    text = tidy(text)
    if any(letter.isalpha() for letter in text):
        return True
    # After a height this mark means feet. After a latitude it only closes the minutes.
    return text.endswith("'") and heading_unit in ("m", "ft")


def read_table(path: Path, limit_bytes: int, *, only_sure_headings: bool = False) -> LogTable:
    """With `only_sure_headings`, columns such as Zn, T or day are left over, as they may be the writer's own."""
    grid = read_grid(path, _name_of, REQUIRED, limit_bytes)
    columns = _chosen_columns(grid, only_sure_headings)
    _check_header(grid, columns)
    filled = grid.filled_rows([column.position for column in columns.values()])
    _drop_lookalikes(columns, filled)

    rows = [LogRow(grid.source, number, columns, _named_cells(cells, columns)) for number, cells in filled]
    table = LogTable(columns, rows, _left_over(grid, columns, filled))
    for number, title in enumerate(grid.titles, start=1):
        if _holds_a_setting(title, columns):
            table.note(f"Row {number} is above the header, and was not used. Give its value a column.")
    return table


def _name_of(heading: str) -> str | None:
    meaning = meaning_of(heading)
    return meaning.name if meaning else None


def _is_sure(meaning: Meaning) -> bool:
    # To leave out an error or a zone would move the fix by many miles.
    if meaning.sense is Sense.ERROR or meaning.name == "zone":
        return True
    return meaning.rank is not Rank.STAND_IN and meaning.name != "date"


def _cell(cells: list[str], position: int) -> str:
    return cells[position] if position < len(cells) else ""


def _chosen_columns(grid: Grid, only_sure_headings: bool) -> dict[str, Column]:
    """For each thing that the log holds, its best column."""
    rivals: dict[str, list[Column]] = {}
    for position, heading in enumerate(grid.header):
        meaning = meaning_of(heading)
        if meaning and (_is_sure(meaning) or not only_sure_headings):
            column = Column(position, " ".join(heading.split()), meaning)
            rivals.setdefault(meaning.name, []).append(column)

    chosen = {}
    for name, columns in rivals.items():
        top_rank = max(column.meaning.rank for column in columns)
        best = [column for column in columns if column.meaning.rank == top_rank]
        if len(best) > 1:
            raise twice_named(grid, name, best[0].position, best[1].position)
        chosen[name] = best[0]
    if "lat" in chosen and "lon" in chosen:
        chosen.pop("position", None)
    return chosen


def _check_header(grid: Grid, columns: dict[str, Column]) -> None:
    present = set(columns)
    for name in columns:
        present.update(_STANDS_FOR.get(name, ()))
    for position, heading in enumerate(grid.header):
        if not columns or meaning_of(heading):
            continue
        if "speed_kn" in present and "course" not in present and _NOT_A_TRUE_COURSE.fullmatch(fold(heading)):
            raise NautikaError(
                f"{grid.where}, column {position + 1}: {heading!r} is not a true course. "
                "Apply the deviation and the variation, and call the column course."
            )
        check_not_misspelt(grid, position, OWN_SPELLINGS, present)
    check_required(grid, present, REQUIRED)


def _drop_lookalikes(columns: dict[str, Column], filled: list[tuple[int, list[str]]]) -> None:
    """Forget the columns whose headings often stand for something else, unless the cells bear them out."""
    kinds = []
    if "horizon" in columns:
        texts = {_cell(cells, columns["horizon"].position) for _, cells in filled}
        words = [re.sub(r"\d.*", "", text) for text in texts]
        kinds = [nearest(word, HORIZON_SPELLINGS, cutoff=0.8) for word in words]
        has_distance = any(re.search(r"\d ?N?M\b", text) for text in texts)
        # It may say how good the horizon was.
        if not any(kinds) and not has_distance:
            del columns["horizon"]
    # A heading with no speed beside it is only a remark.
    if "course" in columns and "speed_kn" not in columns and columns["course"].meaning.rank is Rank.STAND_IN:
        del columns["course"]
    # d is also the almanac's change of declination.
    if "shore_nm" in columns and fold(columns["shore_nm"].heading) == "d" and "shore" not in kinds:
        del columns["shore_nm"]


def _named_cells(cells: list[str], columns: dict[str, Column]) -> dict[str, str]:
    named = {}
    for name, column in columns.items():
        text = _cell(cells, column.position)
        says_none = name in _MAY_HOLD_A_DASH and text in _DASHES
        if text and not says_none:
            named[name] = text
    return named


def _left_over(grid: Grid, columns: dict[str, Column], filled: list[tuple[int, list[str]]]) -> dict[int, str]:
    used = {column.position for column in columns.values()}
    holding_text: set[int] = set()
    for _, cells in filled:
        holding_text.update(position for position, cell in enumerate(cells) if cell)
    left_over = {}
    for position, heading in enumerate(grid.header):
        if position not in used and (heading.strip() or position in holding_text):
            left_over[position] = " ".join(heading.split())
    return left_over


def _holds_a_setting(title: list[str], columns: dict[str, Column]) -> bool:
    """Whether a row above the header says something like "IC: −2.0", for which there is no column."""
    text = " ".join(title)[:200]
    if text.lstrip().startswith("#"):
        return False
    for before_number in re.findall(r"([^\d:=;,]+)[:=\s]*[+−-]?\d", text):
        name = _name_of(before_number)
        if name and name not in columns and name != "date":
            return True
    return False

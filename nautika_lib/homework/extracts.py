"""The blocks of the tables that go with a problem's statement. They are small, and do not show which entry is in use."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from nautika_lib.tables import layout
from nautika_lib.tables.blocks import block_with
from nautika_lib.tables.catalogue import table
from nautika_lib.tables.declaration import Table
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Entry, Line


@dataclass(frozen=True)
class _Size:
    """Of a block. The margins are rows and columns that are added at each side of it."""

    rows: int = 6
    columns: int = 2
    row_margin: int = 0
    column_margin: int = 0


_COLUMNS = {1: 4, 2: 3}
"""By how many values there are to a column. With more than these, a block has two columns."""

# The solution takes the nearest entry of these tables. A student who interpolates, or who searches a column for a
# value, reads the entries beside it as well.
_WITH_MARGINS = {
    "42b": _Size(rows=5, columns=3, row_margin=1),
    "NT-3 A-B": _Size(columns=2, column_margin=1),
    "NT-3 azimuth": _Size(rows=5, columns=3, row_margin=1, column_margin=1),
    "NT-3 C": _Size(rows=4, columns=3, row_margin=2),
    "NT-3 minutes": _Size(rows=5, columns=3, row_margin=1),
}


@dataclass
class _Cutting:
    table: Table
    leaf: layout.Leaf
    rows: set[int]
    columns: set[int]

    def joins(self, other: "_Cutting", *, sideways: bool) -> bool:
        """Whether the two can share their headings, side by side or else one below the other."""
        if self.table is not other.table or self.leaf != other.leaf:
            return False
        return self.rows == other.rows if sideways else self.columns == other.columns


def table_extracts(solution: Iterable[Line]) -> tuple[Page, ...]:
    """A block round each entry that the solution takes out. A table's notes stand under its first block only."""
    cuttings: list[_Cutting] = []
    for line in solution:
        for_line = [cutting for entry in line.entries for cutting in _cut(entry)]
        # Only the blocks of one line go side by side, or an extract would grow too wide.
        cuttings += _joined(for_line, sideways=True)

    pages = []
    noted = set()
    for cutting in _joined(cuttings, sideways=False):
        page = layout.set_out(cutting.table, cutting.leaf, sorted(cutting.rows), sorted(cutting.columns))
        if cutting.table.number in noted:
            page = replace(page, notes=())
        noted.add(cutting.table.number)
        pages.append(page)
    return tuple(pages)


def _size_for(used: Table) -> _Size:
    usual = _Size(columns=_COLUMNS.get(len(used.quantities), 2))
    return _WITH_MARGINS.get(used.number, usual)


def _cut(entry: Entry) -> Iterator[_Cutting]:
    """The block for one look-up, from each page that it reads."""
    used = table(entry.table)
    size = _size_for(used)
    place = [float(argument) for argument in entry.arguments]
    read = list(layout.cells_around(used, place))
    rows = block_with([cell.row for _, cell in read], used.row_count, size.rows, size.row_margin)
    columns = block_with([cell.column for _, cell in read], used.column_count, size.columns, size.column_margin)
    for leaf in sorted({leaf for leaf, _ in read}):
        yield _Cutting(used, leaf, set(rows), set(columns))


def _joined(cuttings: list[_Cutting], *, sideways: bool) -> list[_Cutting]:
    joined: list[_Cutting] = []
    for cutting in cuttings:
        for earlier in joined:
            if earlier.joins(cutting, sideways=sideways):
                earlier.rows |= cutting.rows
                earlier.columns |= cutting.columns
                break
        else:
            joined.append(cutting)
    return joined

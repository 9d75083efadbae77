"""A declared table set out in pages."""

from collections.abc import Collection, Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

import numpy as np

from nautika_lib.tables.contents import Argument, Contents, Provenance
from nautika_lib.tables.page import GAP, Head, Page

Leaf: TypeAlias = tuple[float, ...]
"""The values of the arguments after the row's and the column's, which choose the page."""

_WIDEST_EXTRACT = 10
"""How many values fit side by side on a laptop's screen."""
_INFERRED = "Inferred from its title: your book's table may differ."


class Cell(NamedTuple):
    """Indexes into the grids of the row's and the column's arguments."""

    row: int
    column: int


def pages(table: Contents) -> Iterator[Page]:
    """The whole table."""
    rows = range(table.row_count)
    columns = range(table.column_count)
    width = table.columns_per_page
    for leaf in product(*(argument.grid for argument in table.arguments[2:])):
        for first in columns[::width]:
            yield set_out(table, leaf, rows, columns[first : first + width])


def cells_around(table: Contents, place: Sequence[float]) -> Iterator[tuple[Leaf, Cell]]:
    """Every printed entry that a look-up at this place reads."""
    choices = [argument.around(value) for argument, value in zip(table.arguments, place, strict=True)]
    for indexes in product(*choices):
        column = indexes[1] if len(indexes) > 1 else 0
        leaf = tuple(argument.grid[index] for argument, index in zip(table.arguments[2:], indexes[2:], strict=True))
        yield leaf, Cell(indexes[0], column)


def extracts(
    table: Contents, places: Sequence[Sequence[float]], rows_around: int | None, marked: bool = True
) -> tuple[Page, ...]:
    """The rows around some places, on each page that holds them. With no place, the start of the table."""
    in_use: dict[Leaf, set[Cell]] = {}
    for place in places:
        for leaf, cell in cells_around(table, place):
            in_use.setdefault(leaf, set()).add(cell)
    if not in_use:
        first_leaf = tuple(argument.grid[0] for argument in table.arguments[2:])
        in_use[first_leaf] = set()

    found = []
    for leaf, cells in in_use.items():
        rows = _rows_to_show(table, cells, rows_around)
        columns = _columns_to_show(table, cells, whole_page=rows_around is None)
        found.append(set_out(table, leaf, rows, columns, cells if marked else ()))
    return tuple(found)


def _rows_to_show(table: Contents, cells: set[Cell], rows_around: int | None) -> Sequence[int]:
    all_rows = range(table.row_count)
    if rows_around is None:
        return all_rows
    if not cells:
        return all_rows[: 4 * rows_around + 1]
    near: set[int] = set()
    for cell in cells:
        first = max(cell.row - rows_around, 0)
        near.update(all_rows[first : cell.row + rows_around + 1])
    return sorted(near)


def _columns_to_show(table: Contents, cells: set[Cell], whole_page: bool) -> Sequence[int]:
    width = table.columns_per_page
    if not whole_page:
        on_a_screen = max(_WIDEST_EXTRACT // len(table.quantities), 1)
        width = min(width, on_a_screen)
    used = {cell.column for cell in cells} or {0}
    start_of_page = min(used) // width * width
    # Neighbours that the book has on two pages are shown together.
    start_to_hold_all = min(max(used) - width + 1, min(used))
    first = max(start_of_page, start_to_hold_all)
    shown = range(table.column_count)[first : first + width]
    return sorted(used.union(shown))


def set_out(
    table: Contents, leaf: Leaf, rows: Sequence[int], columns: Sequence[int], marked: Collection[Cell] = ()
) -> Page:
    """Some rows and columns of one page of the table, with a gap wherever rows are left out."""
    down = table.arguments[0]
    count = len(table.quantities)
    body: list[tuple[str, ...]] = []
    marks: set[tuple[int, int]] = set()
    previous = rows[0]
    for row, entries in zip(rows, _entries(table, leaf, rows, columns), strict=True):
        other_headings = [down.unit.write(other(down.grid[row])) for _, other in down.also]
        if row > previous + 1:
            blanks = [""] * (len(entries) + len(other_headings))
            body.append((GAP, *blanks))
        for position, column in enumerate(columns):
            if Cell(row, column) in marked:
                first = 1 + position * count
                marks.update((len(body), at) for at in range(first, first + count))
        body.append((down.unit.write(down.grid[row]), *entries, *other_headings))
        previous = row

    notes = table.notes
    if table.provenance is Provenance.INFERRED:
        notes = (*notes, _INFERRED)
    heads = _heads(table, columns)
    return Page(_title(table, leaf), heads, tuple(body), frozenset(marks), right=len(down.also), notes=notes)


def _entries(table: Contents, leaf: Leaf, rows: Sequence[int], columns: Sequence[int]) -> Iterator[list[str]]:
    """The texts in each row: column by column, and within a column quantity by quantity."""
    row_values = [table.arguments[0].grid[row] for row in rows]
    axes = [np.reshape(row_values, (-1, 1))]
    rest_of_places = [leaf]
    if len(table.arguments) > 1:
        column_values = [table.arguments[1].grid[column] for column in columns]
        axes.append(np.reshape(column_values, (1, -1)))
        rest_of_places = [(value, *leaf) for value in column_values]
    printed = np.stack(table.printed(*axes, *leaf), axis=-1)

    for row_value, cells in zip(row_values, printed.tolist(), strict=True):
        texts = []
        for rest, cell in zip(rest_of_places, cells, strict=True):
            for quantity, value in zip(table.quantities, cell, strict=True):
                texts.append("" if np.isnan(value) else quantity.unit_at(row_value, *rest).write(value))
        yield texts


def _heads(table: Contents, columns: Sequence[int]) -> tuple[tuple[Head, ...], ...]:
    down = table.arguments[0]
    count = len(table.quantities)
    symbols = [Head(quantity.symbol) for quantity in table.quantities]
    at_right = [Head(symbol) for symbol, _ in down.also]
    row_of_symbols = (Head(down.symbol), *symbols * len(columns), *at_right)
    if len(table.arguments) == 1:
        return (row_of_symbols,)

    across = table.arguments[1]
    values = [across.grid[column] for column in columns]
    blanks = [Head("") for _ in at_right]
    other_rows = []
    for symbol, other in reversed(across.also):
        other_values = [float(other(value)) for value in values]
        other_rows.append((Head(symbol), *_labels(across, other_values, count), *blanks))
    labels = _labels(across, values, count)
    if count == 1:
        corner = Head(f"{down.symbol} \\ {across.symbol}")
        return ((corner, *labels, *at_right), *other_rows)
    return ((Head(across.symbol), *labels, *blanks), *other_rows, row_of_symbols)


def _labels(argument: Argument, values: Sequence[float], span: int) -> list[Head]:
    return [Head("" if np.isnan(value) else argument.unit.write(value), span) for value in values]


def _title(table: Contents, leaf: Leaf) -> str:
    parts = [table.heading]
    for argument, value in zip(table.arguments[2:], leaf, strict=True):
        parts.append(f"{argument.symbol} = {argument.unit.write(value)}")
    return ", ".join(parts)

"""A declared table set out in pages."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import TYPE_CHECKING

import numpy as np

from nautika_lib.tables.page import GAP, Head, Page

if TYPE_CHECKING:
    from nautika_lib.tables.declaration import Table

_WIDEST_EXTRACT = 10
"""How many values fit side by side on a laptop's screen."""
_INFERRED = "Inferred from its title: your book's table may differ."


def pages(table: "Table") -> Iterator[Page]:
    """The whole table."""
    rows, columns = range(len(table.arguments[0].grid)), range(_column_count(table))
    for leaf in product(*(each.grid for each in table.arguments[2:])):
        for first in columns[:: table.columns_per_page]:
            yield _page(table, rows, columns[first : first + table.columns_per_page], set(), leaf)


def extracts(
    table: "Table", places: Sequence[Sequence[float]], rows_around: int | None, marked: bool = True
) -> tuple[Page, ...]:
    """The rows around some places, on each page that holds them."""
    cells: dict[tuple[float, ...], set[tuple[int, int]]] = {}
    for place in places:
        for row, *rest in product(*(each.around(value) for each, value in zip(table.arguments, place, strict=True))):
            leaf = tuple(each.grid[index] for each, index in zip(table.arguments[2:], rest[1:], strict=True))
            cells.setdefault(leaf, set()).add((row, rest[0] if rest else 0))
    cells = cells or {tuple(each.grid[0] for each in table.arguments[2:]): set()}
    return tuple(_extract(table, used, rows_around, marked, leaf) for leaf, used in cells.items())


def _extract(
    table: "Table", cells: set[tuple[int, int]], rows_around: int | None, marked: bool, leaf: tuple[float, ...]
) -> Page:
    row_count, width = len(table.arguments[0].grid), table.columns_per_page
    centres, used = ({cell[axis] for cell in cells} or {0} for axis in (0, 1))
    reach = row_count if rows_around is None else rows_around if cells else 4 * rows_around
    rows = [row for row in range(row_count) if any(abs(row - centre) <= reach for centre in centres)]
    width = width if rows_around is None else min(width, max(_WIDEST_EXTRACT // len(table.quantities), 1))
    # Neighbours that the book has on two pages are shown together.
    first = max(min(used) // width * width, min(max(used) - width + 1, min(used)))
    columns = sorted({*range(_column_count(table))[first : first + width], *used})
    return _page(table, rows, columns, cells if marked else set(), leaf)


def _column_count(table: "Table") -> int:
    return len(table.arguments[1].grid) if len(table.arguments) > 1 else 1


def _page(
    table: "Table", rows: Sequence[int], columns: Sequence[int], marked: set[tuple[int, int]], leaf: tuple[float, ...]
) -> Page:
    down, *across = table.arguments[:2]
    places = [np.take(down.grid, rows)[:, None], *(np.take(each.grid, columns)[None, :] for each in across)]
    values, count = np.stack(table.printed(*places, *leaf), axis=-1), len(table.quantities)
    body: list[tuple[str, ...]] = []
    marks = set()
    for at, row in enumerate(rows):
        if at and row > rows[at - 1] + 1:
            body.append((GAP, *[""] * (len(body[0]) - 1)))
        for place, column in enumerate(columns):
            if (row, column) in marked:
                marks |= {(len(body), 1 + place * count + offset) for offset in range(count)}
        entries = [
            ""
            if np.isnan(value)
            else quantity.unit_at(down.grid[row], *[each.grid[column] for each in across], *leaf).write(value)
            for column, cell in zip(columns, values[at].tolist(), strict=True)
            for quantity, value in zip(table.quantities, cell, strict=True)
        ]
        others = [down.unit.write(other(down.grid[row])) for _, other in down.also]
        body.append((down.unit.write(down.grid[row]), *entries, *others))

    symbols, other_heads = [Head(each.symbol) for each in table.quantities], [Head(symbol) for symbol, _ in down.also]
    heads = [(Head(down.symbol), *symbols * len(columns), *other_heads)]
    for each in across:
        labels = [Head(each.unit.write(each.grid[column]), count) for column in columns]
        if count == 1:
            heads = [(Head(f"{down.symbol} \\ {each.symbol}"), *labels, *other_heads)]
        else:
            heads.insert(0, (Head(each.symbol), *labels, *[Head("")] * len(other_heads)))
        for symbol, other in each.also:
            seconds = (other(each.grid[column]) for column in columns)
            labels = [Head("" if np.isnan(value) else each.unit.write(value), count) for value in seconds]
            heads.insert(1, (Head(symbol), *labels, *[Head("")] * len(other_heads)))
    notes = (*table.notes, *[_INFERRED] * (table.provenance.name == "INFERRED"))
    title = ", ".join(
        [
            table.heading,
            *(
                f"{each.symbol} = {each.unit.write(value)}"
                for each, value in zip(table.arguments[2:], leaf, strict=True)
            ),
        ]
    )
    return Page(title, tuple(heads), tuple(body), frozenset(marks), right=len(down.also), notes=notes)

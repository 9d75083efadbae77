"""Whole tables as text and as CSV, a piece at a time."""

import csv
import io
from collections.abc import Iterator, Sequence

import numpy as np

from nautika_lib.notation.units import Unit
from nautika_lib.tables import layout
from nautika_lib.tables.catalogue import all_tables
from nautika_lib.tables.declaration import Argument, Quantity, Table


def contents() -> Iterator[str]:
    for table in all_tables():
        yield f"{table.number:>9}  {table.title} ({table.title_hr}); chapter {table.chapter:02}; {table.provenance.value}\n"


def as_text(parts: Sequence[Table]) -> Iterator[str]:
    for table in parts:
        yield "\n".join((table.heading, *table.description)) + "\n\n"
        for page in layout.pages(table):
            yield f"{page}\n\n"


def as_csv(parts: Sequence[Table]) -> Iterator[str]:
    """One row for each cell: its arguments, then its quantities as printed. An empty row comes between parts."""
    for number, table in enumerate(parts):
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        if number:
            writer.writerow([])
        grids = [argument.grid for argument in table.arguments]
        places = [axis.ravel() for axis in np.meshgrid(*grids, indexing="ij")]
        described: list[Argument | Quantity] = [*table.arguments, *table.quantities]
        columns = []
        for each, values in zip(described, (*places, *table.printed(*places)), strict=True):
            columns.append([_bare(value, each.unit) for value in np.ravel(values).tolist()])
        writer.writerow([_heading(each) for each in described])
        writer.writerows(zip(*columns, strict=True))
        yield text.getvalue()


def _bare(value: float, unit: Unit) -> str:
    """A number that a spreadsheet can compute with, in the unit of the heading; or the word that is printed."""
    if np.isnan(value):
        return ""
    return f"{round(value, 7) + 0.0:.10g}" if unit.step else unit.write(value)


def _heading(each: Argument | Quantity) -> str:
    words = [each.name]
    if each.symbol not in each.name.split():
        words.append(each.symbol)
    if each.unit.label:
        words.append(f"({each.unit.label})")
    return " ".join(words)

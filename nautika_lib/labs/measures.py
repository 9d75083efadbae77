"""Chapter 01, and the browser for all the tables."""

from dataclasses import replace

from nautika_lib.errors import NautikaError
from nautika_lib.figures import measures as draw
from nautika_lib.labs.lab import Choice, Lab, Slider
from nautika_lib.tables.catalogue import all_tables
from nautika_lib.tables.declaration import Table
from nautika_lib.tables.page import Page, Pages


def two_rulers() -> Lab:
    return Lab(draw.two_rulers, minutes=Slider("Minutes", "′", 0, 59, 30))


def chords(*, first: str = "distance run at 36 kn (table 1)") -> Lab:
    """`first` is the table that is shown at the start."""
    if first not in draw.CURVES:
        raise NautikaError(f"Choose one of these tables: {', '.join(draw.CURVES)}.")
    others = [name for name in draw.CURVES if name != first]
    rows = Choice("Gaps between rows", {str(count): count for count in (4, 8, 16, 32, 64)})
    return Lab(draw.chords, name=Choice("Table", [first, *others]), rows=rows)


def table_browser() -> Lab:
    def show(table: Table, down: int, across: int) -> Page | Pages:
        # A third argument, if the table has one, stays in the middle.
        per_cents = (down, across, 50)
        place = []
        for argument, per_cent in zip(table.arguments, per_cents, strict=False):
            last = len(argument.grid) - 1
            place.append(argument.grid[round(per_cent / 100 * last)])
        page = table.page(*place, rows=4)
        if isinstance(page, Page):
            return replace(page, notes=(*page.notes, *table.description))
        return page

    return Lab(
        show,
        table=Choice("Table", {f"{table.number}. {table.title}": table for table in all_tables()}),
        down=Slider("Down the rows", "%", 0, 100, 30),
        across=Slider("Across the columns", "%", 0, 100, 30),
    )

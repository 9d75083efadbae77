"""Pages set on A4 by Typst. Every text goes in as data, so none of it can be read as markup."""

import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.tables import layout
from nautika_lib.tables.declaration import Table
from nautika_lib.tables.page import Page, listing

DAILY_PT = 6.3
"""The size at which a day of the almanac fills one sheet, as do two minutes of its increments."""
_LARGEST_PT = 8.5
_CONTENTS_PT = 7.2
_WIDTH_PT = 527
_TALLEST_WHOLE_PT = 520
_EM_A_LETTER = 0.62
_EMS_BETWEEN = 1.0
_NARROW_EMS = 12
_ROWS_A_BAND = 5
_MOST_ROWS_IN_ONE_COLUMN = 55
_MOST_COLUMNS = 4
# Typst keeps a whole document in memory, so a long one is set in pieces.
_CELLS_AT_ONCE = 40_000


@dataclass(frozen=True)
class Section:
    """Pages that start on a new sheet."""

    pages: Sequence[Page]
    heading: str = ""
    description: Sequence[str] = ()
    size_pt: float | None = None
    across: int | None = None
    """The number of columns on a sheet. Both are otherwise found from the pages' widths."""


def table_section(table: Table) -> Section:
    return Section(tuple(layout.pages(table)), table.heading, table.description)


def sections_of(pages: Iterable[Page]) -> Iterator[Section]:
    """Narrow pages apart from wide ones, so that they can be set in columns."""
    return (Section(tuple(run)) for _, run in groupby(pages, lambda page: _width_ems(page) < _NARROW_EMS))


def _width_ems(page: Page) -> float:
    lowest_heads = []
    for head in page.heads[-1]:
        # A head over several columns has room enough.
        lowest_heads += [head.text] if head.span == 1 else [""] * head.span
    letters = [max(map(len, column)) for column in zip(lowest_heads, *page.rows, strict=True)]
    return sum(_EM_A_LETTER * count + _EMS_BETWEEN for count in letters)


def _aligned(column: Sequence[str]) -> Sequence[str]:
    """Among degrees and minutes, a whole degree gets its 00′, so that the degrees stand under one another."""
    if not any(re.search(r"°\d\d′$", cell) for cell in column):
        return column
    return [f"{cell}00′" if cell.endswith("°") else cell for cell in column]


def _bands(rows: Sequence[Sequence[str]]) -> list[list[Sequence[str]]]:
    """A few rows at a time, by columns: one cell of five lines is far quicker to set than five cells."""
    columns = [_aligned(column) for column in zip(*rows, strict=True)]
    bands = []
    for first in range(0, len(rows), _ROWS_A_BAND):
        bands.append([column[first : first + _ROWS_A_BAND] for column in columns])
    return bands


def _data(section: Section) -> dict[str, Any]:
    widest = max(map(_width_ems, section.pages))
    size = min(section.size_pt or _LARGEST_PT, _WIDTH_PT / widest)
    # A short, narrow table reads better whole than in columns.
    across = 1
    if sum(len(page.rows) for page in section.pages) > _MOST_ROWS_IN_ONE_COLUMN:
        fitting = int(_WIDTH_PT / (size * (widest + 2)))
        across = min(max(fitting, 1), _MOST_COLUMNS)
    pages = [
        {
            "title": page.title, "heads": page.heads, "left": page.left, "right": page.right, "notes": page.notes,
            "whole": len(page.rows) * size < _TALLEST_WHOLE_PT,
            "bands": _bands(page.rows),
        }
        for page in section.pages
    ]  # fmt: skip
    return {
        "heading": section.heading,
        "description": section.description,
        "size": size,
        "across": section.across or across,
        "pages": pages,
    }


def _pieces(sections: Iterable[Section]) -> Iterator[list[Section]]:
    piece = []
    cells = 0
    for section in sections:
        piece.append(section)
        cells += sum(len(page.rows) * len(page.rows[0]) for page in section.pages)
        if cells > _CELLS_AT_ONCE:
            yield piece
            piece = []
            cells = 0
    if piece:
        yield piece


def _typeset(sections: Sequence[Section], first_page: int | None) -> io.BytesIO:
    import typst

    # matplotlib brings DejaVu Sans, which has every symbol and digits of one width.
    matplotlib = find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    fonts = [str(Path(matplotlib.origin).with_name("mpl-data") / "fonts" / "ttf")]
    inputs = {"sections": json.dumps([*map(_data, sections)]), "first": json.dumps(first_page)}
    template: Any = Path(__file__).with_name("pages.typ").read_bytes()
    return io.BytesIO(typst.compile(template, font_paths=fonts, ignore_system_fonts=True, sys_inputs=inputs))


def write(sections: Iterable[Section], path: Path, *, contents: str = "") -> int:
    """`contents` is the heading of a list of the sections, to go in front. Returns the number of sheets."""
    if not (find_spec("typst") and find_spec("pypdf")):
        raise NautikaError("PDF needs two more packages. Install them with: python -m pip install typst pypdf")
    from pypdf import PdfWriter

    book = PdfWriter()
    starts = {}
    # For the contents each section is set alone, which tells where it starts.
    pieces = ([section] for section in sections) if contents else _pieces(sections)
    for piece in pieces:
        first_page = len(book.pages) + 1
        starts[piece[0].heading] = first_page
        book.append(_typeset(piece, first_page))
    if contents:
        listed = listing("Contents", {"table": list(starts), "page": [*map(str, starts.values())]})
        book.merge(0, _typeset([Section([listed], contents, size_pt=_CONTENTS_PT)], None))
    book.write(path)
    return len(book.pages)

"""Pages set on A4 by Typst. Every text goes in as data, so none of it can be read as markup."""

import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nautika_lib.errors import NautikaError
from nautika_lib.tables import layout
from nautika_lib.tables.page import Page, listing

if TYPE_CHECKING:
    from nautika_lib.tables.declaration import Table

DAILY_PT = 6.3
"""The size at which a day of the almanac fills one sheet, as do two minutes of its increments."""
_LARGEST_PT, _WIDTH_PT, _EM_A_LETTER, _EMS_BETWEEN = 8.5, 527, 0.62, 1.0
_ROWS_A_BAND, _CONTENTS_PT, _NARROW_EMS = 5, 7.2, 12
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


def table_section(table: "Table") -> Section:
    return Section(tuple(layout.pages(table)), table.heading, table.description)


def sections_of(pages: Iterable[Page]) -> Iterator[Section]:
    """Narrow pages apart from wide ones, so that they can be set in columns."""
    return (Section(tuple(run)) for _, run in groupby(pages, lambda page: _width_ems(page) < _NARROW_EMS))


def _width_ems(page: Page) -> float:
    lowest = [head.text * (head.span == 1) for head in page.heads[-1] for _ in range(head.span)]
    return sum(_EM_A_LETTER * max(map(len, column)) + _EMS_BETWEEN for column in zip(lowest, *page.rows, strict=True))


def _aligned(column: Sequence[str]) -> Sequence[str]:
    """Among degrees and minutes, a whole degree gets its 00′, so that the degrees stand under one another."""
    if not any(re.search(r"°\d\d′$", cell) for cell in column):
        return column
    return [f"{cell}00′" if cell.endswith("°") else cell for cell in column]


def _bands(rows: Sequence[Sequence[str]]) -> list[list[Sequence[str]]]:
    """A few rows at a time, by columns: one cell of five lines is far quicker to set than five cells."""
    columns = [*map(_aligned, zip(*rows, strict=True))]
    return [[column[at : at + _ROWS_A_BAND] for column in columns] for at in range(0, len(rows), _ROWS_A_BAND)]


def _data(section: Section) -> dict[str, Any]:
    widest = max(map(_width_ems, section.pages))
    size = min(section.size_pt or _LARGEST_PT, _WIDTH_PT / widest)
    # A short, narrow table reads better whole than in columns.
    long = sum(len(page.rows) for page in section.pages) > 55
    across = max(min(int(_WIDTH_PT / (size * (widest + 2))), 4), 1) if long else 1
    pages = [
        {
            "title": page.title, "heads": page.heads, "left": page.left, "right": page.right, "notes": page.notes,
            "whole": len(page.rows) * size < 520,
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
    piece, cells = [], 0
    for section in sections:
        piece.append(section)
        cells += sum(len(page.rows) * len(page.rows[0]) for page in section.pages)
        if cells > _CELLS_AT_ONCE:
            yield piece
            piece, cells = [], 0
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

    book, starts = PdfWriter(), {}
    for piece in ([section] for section in sections) if contents else _pieces(sections):
        starts[piece[0].heading] = first_page = len(book.pages) + 1
        book.append(_typeset(piece, first_page))
    if contents:
        listed = listing("Contents", {"table": list(starts), "page": [*map(str, starts.values())]})
        book.merge(0, _typeset([Section([listed], contents, size_pt=_CONTENTS_PT)], None))
    book.write(path)
    return len(book.pages)

"""Pages set on A4 by Typst. Every text goes in as data, so none of it can be read as markup."""

import io
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nautika_lib.errors import NautikaError
from nautika_lib.tables import layout
from nautika_lib.tables.page import Page, listing

if TYPE_CHECKING:
    from nautika_lib.tables.declaration import Table

DAILY_PT = 6.3
"""The size at which a day of the almanac fills one sheet."""
_LARGEST_PT, _WIDTH_PT, _EM_A_LETTER, _EMS_BETWEEN = 8.5, 527, 0.62, 1.0
_ROWS_A_BAND = 5
# Typst keeps a whole document in memory, so a long one is set in pieces.
_CELLS_AT_ONCE = 40_000


@dataclass(frozen=True)
class Section:
    """Pages that start on a new sheet."""

    pages: Sequence[Page]
    heading: str = ""
    description: Sequence[str] = ()
    size_pt: float | None = None


def table_section(table: "Table") -> Section:
    return Section(tuple(layout.pages(table)), table.heading, table.description)


def contents_of(tables: Sequence["Table"]) -> Section:
    columns = {"table": [each.number for each in tables], "title": [each.title for each in tables]}
    return Section([listing("In the order of the pages", columns)], "Nautika: the tables")


def _width_ems(page: Page) -> float:
    lowest = [head.text * (head.span == 1) for head in page.heads[-1] for _ in range(head.span)]
    return sum(_EM_A_LETTER * max(map(len, column)) + _EMS_BETWEEN for column in zip(lowest, *page.rows, strict=True))


def _bands(rows: Sequence[Sequence[str]]) -> list[list[tuple[str, ...]]]:
    """A few rows at a time, by columns: one cell of five lines is far quicker to set than five cells."""
    return [list(zip(*rows[at : at + _ROWS_A_BAND], strict=True)) for at in range(0, len(rows), _ROWS_A_BAND)]


def _data(section: Section) -> dict[str, Any]:
    widest = max(map(_width_ems, section.pages))
    size = min(section.size_pt or _LARGEST_PT, _WIDTH_PT / widest)
    # A short, narrow table reads better whole than in columns.
    long = sum(len(page.rows) for page in section.pages) > 55
    across = max(min(int(_WIDTH_PT / (size * (widest + 2))), 4), 1) if long and not section.size_pt else 1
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
        "across": across,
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


def write(sections: Iterable[Section], path: Path) -> int:
    """Returns the number of sheets."""
    try:
        import typst
        from pypdf import PdfWriter
    except ImportError:
        raise NautikaError(
            "PDF needs two more packages. Install them with: python -m pip install typst pypdf"
        ) from None
    # matplotlib brings DejaVu Sans, which has every symbol and digits of one width.
    matplotlib, book = find_spec("matplotlib"), PdfWriter()
    assert matplotlib and matplotlib.origin
    fonts = [str(Path(matplotlib.origin).with_name("mpl-data") / "fonts" / "ttf")]
    for piece in _pieces(sections):
        inputs = {"sections": json.dumps([*map(_data, piece)]), "first": str(len(book.pages) + 1)}
        template: Any = Path(__file__).with_name("pages.typ").read_bytes()
        book.append(io.BytesIO(typst.compile(template, font_paths=fonts, ignore_system_fonts=True, sys_inputs=inputs)))
    book.write(path)
    return len(book.pages)

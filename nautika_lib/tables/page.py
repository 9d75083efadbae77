"""A printed page, or an extract of one: rows of text, with the entries in use marked."""

import html
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nautika_lib.notation.numbers import format_number

GAP = "⋮"
_MARKED = "font-weight:bold;outline:2px solid #d55e00;outline-offset:-2px;background-color:rgba(230,159,0,0.3)"
_BESIDE_THE_LAST = (
    "margin:6px 24px 6px 0;display:inline-block;vertical-align:top;width:min-content;min-width:200px;line-height:1.4"
)
_IN_LINE = "background-color:rgba(230,159,0,0.15)"


class Head(NamedTuple):
    text: str
    span: int = 1


@dataclass(frozen=True, repr=False)
class Page:
    title: str
    heads: tuple[tuple[Head, ...], ...]
    rows: tuple[tuple[str, ...], ...]
    marks: frozenset[tuple[int, int]] = frozenset()
    """Row and column of each entry in use."""
    left: int = 1
    right: int = 0
    """How many columns at each side hold arguments."""
    notes: tuple[str, ...] = ()

    def __repr__(self) -> str:
        rows = [self._bracketed(number) for number in range(len(self.rows))]
        widths = [max(map(len, column)) + 1 for column in zip(*rows, strict=True)]
        # Narrow heads first, for the room that they take may be enough for a head above them.
        placed = [each for heads in self.heads for each in _placed(heads)]
        for first, head in sorted(placed, key=lambda each: each[1].span):
            room = sum(widths[first : first + head.span])
            widths[first] += max(0, len(head.text) + 2 - room)

        lines = [self.title]
        for heads in self.heads:
            lines.append(_heads_as_text(heads, widths))
        lines.append("-" * sum(widths))
        for row in rows:
            lines.append("".join(text.rjust(width) for text, width in zip(row, widths, strict=True)))
        lines += self.notes
        return "\n".join(line.rstrip() for line in lines)

    def _bracketed(self, row: int) -> list[str]:
        """A row's texts, with square brackets round those in use."""
        texts = enumerate(self.rows[row])
        return [f"[{text}]" if (row, column) in self.marks else f"{text} " for column, text in texts]

    def _row_as_html(self, row: int) -> str:
        texts = self.rows[row]
        cells = []
        for column, text in enumerate(texts):
            is_entry = self.left <= column < len(texts) - self.right
            tag = "td" if is_entry else "th"
            cells.append(f"<{tag}{self._style(row, column)}>{html.escape(text)}</{tag}>")
        return f"<tr>{''.join(cells)}</tr>"

    def _style(self, row: int, column: int) -> str:
        if (row, column) in self.marks:
            return f" style='{_MARKED}'"
        if any(row == marked_row or column == marked_column for marked_row, marked_column in self.marks):
            return f" style='{_IN_LINE}'"
        return ""

    def _repr_html_(self) -> str:
        heads = "".join(_heads_as_html(row) for row in self.heads)
        body = "".join(self._row_as_html(row) for row in range(len(self.rows)))
        notes = "".join(f"<div style='font-size:smaller'>{html.escape(note)}</div>" for note in self.notes)
        return (
            f"<div style='{_BESIDE_THE_LAST}'><b>{html.escape(self.title)}</b>"
            f"<table style='margin:4px 0;width:max-content;table-layout:auto'><thead>{heads}</thead><tbody>{body}</tbody></table>"
            f"{notes}</div>"
        )


def _placed(heads: Sequence[Head]) -> Iterator[tuple[int, Head]]:
    """Each head, with the first column that it stands over."""
    first = 0
    for head in heads:
        yield first, head
        first += head.span


def _heads_as_text(heads: Sequence[Head], widths: Sequence[int]) -> str:
    texts = []
    for first, head in _placed(heads):
        width = sum(widths[first : first + head.span])
        texts.append(head.text.center(width) if head.span > 1 else f"{head.text} ".rjust(width))
    return "".join(texts)


def _heads_as_html(heads: Sequence[Head]) -> str:
    cells = []
    for head in heads:
        spanning = f" colspan={head.span} style='text-align:center'" if head.span > 1 else ""
        cells.append(f"<th{spanning}>{html.escape(head.text)}</th>")
    return f"<tr>{''.join(cells)}</tr>"


@dataclass(frozen=True, repr=False)
class Pages:
    """Several pages, side by side where they fit."""

    pages: tuple[Page, ...]

    def __repr__(self) -> str:
        return "\n\n".join(map(repr, self.pages))

    def _repr_html_(self) -> str:
        return "".join(page._repr_html_() for page in self.pages)


def listing(title: str, columns: Mapping[str, Iterable[float | str]], decimals: int | Sequence[int] = 1) -> Page:
    """Columns of numbers under their headings, for a chapter to set two methods side by side."""
    places = [decimals] * len(columns) if isinstance(decimals, int) else decimals
    texts = []
    for column, digits in zip(columns.values(), places, strict=True):
        texts.append([value if isinstance(value, str) else format_number(value, digits) for value in column])
    heads = tuple(Head(name) for name in columns)
    rows = tuple(zip(*texts, strict=True))
    return Page(title, (heads,), rows)

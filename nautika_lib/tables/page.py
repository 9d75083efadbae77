"""A printed page, or an extract of one: rows of text, with the entries in use marked."""

import html
from collections.abc import Iterable, Mapping, Sequence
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
        def shown(row: int, column: int, text: str) -> str:
            return f"[{text}]" if (row, column) in self.marks else f"{text} "

        rows = [[shown(r, c, text) for c, text in enumerate(row)] for r, row in enumerate(self.rows)]
        widths = [max(map(len, column)) + 1 for column in zip(*rows, strict=True)]
        for first, head in self._placed_heads():
            widths[first] += max(0, len(head.text) + 2 - sum(widths[first : first + head.span]))
        lines = [self.title]
        for heads in self.heads:
            line, first = "", 0
            for head in heads:
                width = sum(widths[first : first + head.span])
                line += head.text.center(width) if head.span > 1 else f"{head.text} ".rjust(width)
                first += head.span
            lines.append(line)
        lines.append("-" * sum(widths))
        lines += ["".join(text.rjust(width) for text, width in zip(row, widths, strict=True)) for row in rows]
        return "\n".join(line.rstrip() for line in (*lines, *self.notes))

    def _placed_heads(self) -> list[tuple[int, Head]]:
        placed = [(sum(head.span for head in row[:at]), row[at]) for row in self.heads for at in range(len(row))]
        return sorted(placed, key=lambda each: each[1].span)

    def _repr_html_(self) -> str:
        marked_rows, marked_columns = ({mark[axis] for mark in self.marks} for axis in (0, 1))

        def cell(row: int, column: int, text: str) -> str:
            tag = "td" if self.left <= column < len(self.rows[row]) - self.right else "th"
            in_line = row in marked_rows or column in marked_columns
            style = _MARKED if (row, column) in self.marks else _IN_LINE * in_line
            return f"<{tag}{style and f' style={style!r}'}>{html.escape(text)}</{tag}>"

        def head_cell(head: Head) -> str:
            spanning = f" colspan={head.span} style='text-align:center'" * (head.span > 1)
            return f"<th{spanning}>{html.escape(head.text)}</th>"

        heads = "".join(f"<tr>{''.join(map(head_cell, row))}</tr>" for row in self.heads)
        body = "".join(
            f"<tr>{''.join(cell(r, c, text) for c, text in enumerate(row))}</tr>" for r, row in enumerate(self.rows)
        )
        notes = "".join(f"<div style='font-size:smaller'>{html.escape(note)}</div>" for note in self.notes)
        return (
            f"<div style='{_BESIDE_THE_LAST}'><b>{html.escape(self.title)}</b>"
            f"<table style='margin:4px 0;width:max-content;table-layout:auto'><thead>{heads}</thead><tbody>{body}</tbody></table>"
            f"{notes}</div>"
        )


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
    texts = [
        [value if isinstance(value, str) else format_number(value, digits) for value in column]
        for column, digits in zip(columns.values(), places, strict=True)
    ]
    return Page(title, (tuple(map(Head, columns)),), tuple(zip(*texts, strict=True)))

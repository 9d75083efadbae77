"""The worksheet: the labelled lines that a navigator writes, and that every procedure here writes too.

A procedure computes each line from the values that `Worksheet.line` handed back for the earlier ones. So the same
code runs unrounded, runs rounded as on paper, and runs on a student's own lines when the marker steps in.
"""

import copy
import html
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, as_numbers, plain, within
from nautika_lib.notation.units import Unit

_MOST_VALUES_SHOWN = 3


@dataclass(frozen=True)
class Entry:
    """Where in a table a value was taken out."""

    table: str
    arguments: tuple[Numbers, ...]


@dataclass(frozen=True)
class Line:
    key: str
    """The line's name in plain letters, as a homework cell has it; unique on its sheet."""
    symbol: str
    value: Any
    unit: Unit
    meaning: str
    source: str
    result: bool
    section: str
    tag: str
    entries: tuple[Entry, ...]

    @property
    def text(self) -> str:
        if np.ndim(self.value) == 0:
            return self.unit.write(self.value)
        values = np.ravel(self.value)
        texts = [self.unit.write(value) for value in values[:_MOST_VALUES_SHOWN]]
        if len(values) > _MOST_VALUES_SHOWN:
            texts.append("…")
        return ", ".join(texts)


class _Kind(Enum):
    TITLE = auto()
    COLUMN_HEADS = auto()
    SECTION = auto()
    LINE = auto()
    RESULT = auto()


@dataclass(frozen=True)
class _Row:
    """A row of a worksheet as it is shown. A title or a section has one text, and the others one for each column."""

    kind: _Kind
    texts: list[str]

    @property
    def is_heading(self) -> bool:
        return self.kind in (_Kind.TITLE, _Kind.SECTION)

    @property
    def alignments(self) -> list[str]:
        """The values stand between the symbol on one side, and the meaning and the source on the other."""
        values = ["right" for _ in self.texts[1:-2]]
        return ["left", *values, "left", "left"]


class Worksheet:
    """Lines in the order of the working. With `rounded`, each is rounded as it is written, as on paper."""

    def __init__(self, title: str = "", *, rounded: bool = False, amend: Callable[[Line], Any] | None = None) -> None:
        self.title = title
        self.rounded = rounded
        self._amend = amend
        self._lines: dict[str, Line] = {}
        self._section = ""
        self._tag = ""
        self._whose_beside: str | None = None
        self._beside: dict[str, str] = {}

    def __copy__(self) -> "Worksheet":
        """The copy shares the lines. Marking makes many parts, and this is much faster than the usual way."""
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        return twin

    def part(self, section: str, tag: str | None = None) -> "Worksheet":
        """The same sheet under a new heading. A `tag` is added to the keys, to tell one sight from the next."""
        part = copy.copy(self)
        part._section = section
        if tag is not None:
            part._tag = f"_{tag}"
        return part

    def line(
        self,
        key: str,
        symbol: str,
        value: Any,
        unit: Unit,
        meaning: str,
        source: str = "",
        *,
        result: bool = False,
        entry: Entry | tuple[Entry, ...] = (),
    ) -> Any:
        """Write a line, and return the value that the working is to go on with."""
        key += self._tag
        if key in self._lines:
            raise NautikaError(f"This worksheet already has a line {key}. Give each working a new Worksheet().")
        if unit.step:
            value = unit.rounded(value) if self.rounded else plain(value)
        entries = (entry,) if isinstance(entry, Entry) else entry
        line = Line(key, symbol, value, unit, meaning, source, result, self._section, self._tag, entries)
        self._lines[key] = line
        return self._amend(line) if self._amend else value

    def given(
        self, key: str, symbol: str, value: Any, unit: Unit, meaning: str, limits: tuple[float, float] | None = None
    ) -> Any:
        """Write a line for an input, which may be text, after checking that it is within its limits."""
        value = as_numbers(value, meaning, unit.read)
        if limits:
            low, high = limits
            value = within(value, low, high, meaning, unit.label)
        return self.line(key, symbol, value, unit, meaning, "given")

    def __iter__(self) -> Iterator[Line]:
        return iter(self._lines.values())

    def __contains__(self, key: str) -> bool:
        return key + self._tag in self._lines

    def __getitem__(self, key: str) -> Line:
        return self._lines[key + self._tag]

    def beside(self, whose: str, **values: str) -> "Worksheet":
        """The sheet with another column of values, such as a book's, for the lines with these keys."""
        for key in values:
            if key not in self._lines:
                raise NautikaError(f"There is no line {key}. The lines are {', '.join(self._lines)}.")
        both = copy.copy(self)
        both._whose_beside = whose
        both._beside = values
        return both

    def abridged(self) -> "Worksheet":
        """Only the results, and the lines that have another value beside them."""
        short = copy.copy(self)
        short._lines = {line.key: line for line in self if line.result or line.key in self._beside}
        return short

    def _rows(self) -> list[_Row]:
        rows = []
        if self.title:
            rows.append(_Row(_Kind.TITLE, [self.title]))
        if self._whose_beside is not None:
            rows.append(_Row(_Kind.COLUMN_HEADS, ["", "here", self._whose_beside, "", ""]))
        section = ""
        for line in self:
            if line.section and line.section != section:
                rows.append(_Row(_Kind.SECTION, [line.section]))
            section = line.section
            values = [line.text]
            if self._whose_beside is not None:
                values.append(self._beside.get(line.key, ""))
            kind = _Kind.RESULT if line.result else _Kind.LINE
            rows.append(_Row(kind, [line.symbol, *values, line.meaning, line.source]))
        return rows

    def __repr__(self) -> str:
        rows = self._rows()
        table = [row.texts for row in rows if not row.is_heading]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        return "\n".join(_as_text(row, widths) for row in rows)

    def _repr_html_(self) -> str:
        rows = "".join(_as_html(row) for row in self._rows())
        return f"<table style='margin-left:0'>{rows}</table>"


def _as_text(row: _Row, widths: list[int]) -> str:
    if row.kind is _Kind.TITLE:
        return row.texts[0]
    if row.kind is _Kind.SECTION:
        return f"-- {row.texts[0]}"
    padded = []
    for text, width, alignment in zip(row.texts, widths, row.alignments, strict=True):
        padded.append(text.rjust(width) if alignment == "right" else text.ljust(width))
    return "  ".join(padded).rstrip()


def cell(text: str, style: str = "", align: str = "left") -> str:
    """A table cell. Styles are inline because JupyterLab drops style sheets from a notebook it has not run yet."""
    return f"<td style='text-align:{align};padding:2px 8px;{style}'>{html.escape(text)}</td>"


_EMPHASIS = {
    _Kind.COLUMN_HEADS: "font-style:italic",
    _Kind.LINE: "",
    _Kind.RESULT: "font-weight:bold;border-top:1px solid",
}


def _as_html(row: _Row) -> str:
    if row.is_heading:
        return f"<tr><th colspan=5 style='text-align:left;padding:8px 8px 2px'>{html.escape(row.texts[0])}</th></tr>"
    *symbol_and_values, meaning, source = row.texts
    style = f"white-space:nowrap;{_EMPHASIS[row.kind]}"
    cells = [cell(text, style, alignment) for text, alignment in zip(symbol_and_values, row.alignments, strict=False)]
    return f"<tr>{''.join(cells)}{cell(meaning)}{cell(source)}</tr>"


@dataclass(frozen=True, repr=False)
class Worked:
    """A result that carries its working, and shows as it."""

    worksheet: Worksheet = field(kw_only=True, compare=False)

    def beside(self, whose: str, **values: str) -> Worksheet:
        return self.worksheet.beside(whose, **values)

    def __repr__(self) -> str:
        return repr(self.worksheet)

    def _repr_html_(self) -> str:
        return self.worksheet._repr_html_()

"""The worksheet: the labelled lines that a navigator writes, and that every procedure here writes too.

A procedure computes each line from the values that `Worksheet.line` handed back for the earlier ones. So the same
code runs unrounded, runs rounded as on paper, and runs on a student's own lines when the marker steps in.
"""

import copy
import html
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, as_numbers, plain, within
from nautika_lib.notation.units import Unit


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
        return ", ".join([*map(self.unit.write, values[:3]), *["…"] * (len(values) > 3)])


class Worksheet:
    """Lines in the order of the working. With `rounded`, each is rounded as it is written, as on paper."""

    def __init__(self, title: str = "", *, rounded: bool = False, amend: Callable[[Line], Any] | None = None) -> None:
        self.title = title
        self.rounded = rounded
        self._amend = amend
        self._lines: dict[str, Line] = {}
        self._section = ""
        self._tag = ""
        self._beside: dict[str, str] = {}

    def part(self, section: str, tag: str | None = None) -> "Worksheet":
        """The same sheet under a new heading. A `tag` is added to the keys, to tell one sight from the next."""
        part = copy.copy(self)
        part._section = section
        part._tag = self._tag if tag is None else f"_{tag}"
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
        return self.line(
            key, symbol, within(value, *limits, meaning, unit.label) if limits else value, unit, meaning, "given"
        )

    def __iter__(self) -> Iterator[Line]:
        return iter(self._lines.values())

    def __contains__(self, key: str) -> bool:
        return key + self._tag in self._lines

    def __getitem__(self, key: str) -> Line:
        return self._lines[key + self._tag]

    def beside(self, whose: str, **values: str) -> "Worksheet":
        """The sheet with another column of values, such as a book's, for the lines with these keys."""
        if unknown := [key for key in values if key not in self._lines]:
            raise NautikaError(f"There is no line {unknown[0]}. The lines are {', '.join(self._lines)}.")
        both = copy.copy(self)
        both._beside = {"": whose} | values
        return both

    def abridged(self) -> "Worksheet":
        """Only the results, and the lines that have another value beside them."""
        short = copy.copy(self)
        short._lines = {line.key: line for line in self if line.result or line.key in self._beside}
        return short

    def _rows(self) -> list[tuple[str, list[tuple[Line, list[str]]]]]:
        """Each section's heading, and its lines with their texts."""

        def texts(line: Line) -> list[str]:
            others = [self._beside.get(line.key, "")] * bool(self._beside)
            return [line.symbol, line.text, *others, line.meaning, line.source]

        sections = groupby(self, lambda line: line.section)
        return [(section, [(line, texts(line)) for line in lines]) for section, lines in sections]

    def _heads(self) -> list[str]:
        return ["", "here", self._beside[""], "", ""] if self._beside else []

    def __repr__(self) -> str:
        sections = self._rows()
        table = [texts for _, lines in sections for _, texts in lines] + [self._heads()] * bool(self._beside)
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]

        def aligned(texts: list[str]) -> str:
            columns = zip(texts, widths, _alignments(texts), strict=True)
            return "  ".join(
                f"{text:{'>' if side == 'right' else '<'}{width}}" for text, width, side in columns
            ).rstrip()

        rows = [self.title] * bool(self.title) + ([aligned(self._heads())] if self._beside else [])
        for section, lines in sections:
            rows += [f"-- {section}"] * bool(section) + [aligned(texts) for _, texts in lines]
        return "\n".join(rows)

    def _repr_html_(self) -> str:
        rows = [_heading(self.title)] * bool(self.title)
        rows += [_row(self._heads(), "font-style:italic")] if self._beside else []
        for section, lines in self._rows():
            rows += [_heading(section)] * bool(section)
            rows += [_row(texts, "font-weight:bold;border-top:1px solid" * line.result) for line, texts in lines]
        return f"<table style='margin-left:0'>{''.join(rows)}</table>"


def _alignments(texts: list[str]) -> list[str]:
    return ["left", *["right"] * (len(texts) - 3), "left", "left"]


def cell(text: str, style: str = "", align: str = "left") -> str:
    """A table cell. Styles are inline because JupyterLab drops style sheets from a notebook it has not run yet."""
    return f"<td style='text-align:{align};padding:2px 8px;{style}'>{html.escape(text)}</td>"


def _heading(text: str) -> str:
    return f"<tr><th colspan=5 style='text-align:left;padding:8px 8px 2px'>{html.escape(text)}</th></tr>"


def _row(texts: list[str], style: str) -> str:
    styles = [f"white-space:nowrap;{style}"] * (len(texts) - 2) + ["", ""]
    return f"<tr>{''.join(map(cell, texts, styles, _alignments(texts)))}</tr>"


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

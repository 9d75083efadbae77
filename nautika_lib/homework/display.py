"""How a statement and a marking look in a notebook."""

import html
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from nautika_lib.homework.marking import Mark, Verdict
from nautika_lib.homework.record import RECORD_TYPE
from nautika_lib.tables.page import Pages
from nautika_lib.worksheet import cell

_MOST_UNFOLDED_ROWS = 30
_SIGNS = {
    Verdict.RIGHT: ("✓", "rgba(0,158,115,0.22)"),
    Verdict.FOLLOWS: ("✓", "rgba(86,180,233,0.25)"),
    Verdict.WRONG: ("✗", "rgba(213,94,0,0.25)"),
    Verdict.UNREADABLE: ("?", "rgba(230,159,0,0.25)"),
    Verdict.BLANK: ("–", "transparent"),
}


def paragraph(text: str) -> str:
    unbroken = html.escape(text).replace(" = ", "&nbsp;=&nbsp;")
    return f"<p>{unbroken}</p>"


def folded(extracts: Pages) -> str:
    summary = (
        "<summary style='cursor:pointer'><b>Click here for the extracts from the tables and the almanac</b></summary>"
    )
    return f"<details>{summary}{extracts._repr_html_()}</details>"


@dataclass(frozen=True, repr=False)
class Message:
    text: str
    extracts: Pages | None = None
    record: Mapping[str, object] | None = None
    """Whose statement this is, and of which numbers."""

    def __repr__(self) -> str:
        text = textwrap.fill(self.text, 100)
        return f"{text}\n\n{self.extracts}" if self.extracts else text

    def _repr_html_(self) -> str:
        if self.extracts is None:
            return paragraph(self.text)
        if sum(len(page.rows) for page in self.extracts.pages) > _MOST_UNFOLDED_ROWS:
            return paragraph(self.text) + folded(self.extracts)
        return paragraph(self.text) + self.extracts._repr_html_()

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return {RECORD_TYPE: dict(self.record)} if self.record else {}


@dataclass(frozen=True, repr=False)
class Marking:
    marks: Sequence[Mark]
    record: Mapping[str, object] | None = None
    """Whose marking this is. It is stored with the answers, for any that were typed as an expression."""

    @property
    def earned(self) -> int:
        return sum(mark.earned for mark in self.marks)

    @property
    def _total(self) -> str:
        return f"{self.earned} of {len(self.marks)} marks"

    def __repr__(self) -> str:
        names = [f"{mark.symbol}: {mark.label}" for mark in self.marks]
        name_width = max(len(name) for name in names)
        typed_width = max(len(mark.typed) for mark in self.marks)
        rows = []
        for name, mark in zip(names, self.marks, strict=True):
            row = f"{name:{name_width}}  {mark.typed:>{typed_width}}  {mark.verdict.value:10}  {mark.advice}"
            rows.append(row.rstrip())
        return "\n".join((*rows, self._total))

    def _repr_html_(self) -> str:
        rows = "".join(_row(mark) for mark in self.marks)
        # The class stops MathJax from reading a typed $ as the start of a formula.
        table = f"<table class='tex2jax_ignore mathjax_ignore' style='margin-left:0;table-layout:auto'>{rows}</table>"
        return f"{table}<p><b>{self._total}</b></p>"

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        if not self.record:
            return {}
        answers = {mark.key: mark.typed for mark in self.marks}
        return {RECORD_TYPE: {**self.record, "answers": answers}}


def _row(mark: Mark) -> str:
    sign, colour = _SIGNS[mark.verdict]
    cells = (
        cell(mark.symbol, "white-space:nowrap;font-weight:bold"),
        cell(mark.label),
        cell(mark.typed, "white-space:nowrap", "right"),
        cell(f"{sign} {mark.verdict.value}", f"white-space:nowrap;background-color:{colour}"),
        cell(mark.advice),
    )
    return f"<tr>{''.join(cells)}</tr>"

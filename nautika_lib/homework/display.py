"""How a statement and a marking look in a notebook."""

import html
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from nautika_lib.homework.marking import Mark, Verdict
from nautika_lib.tables.page import Pages
from nautika_lib.worksheet import cell

FORMAT_VERSION = 1
"""Of a homework notebook, and so of a submission."""
RECORD_TYPE = "application/vnd.nautika.answers+json"
_SIGNS = {
    Verdict.RIGHT: ("✓", "rgba(0,158,115,0.22)"),
    Verdict.FOLLOWS: ("✓", "rgba(86,180,233,0.25)"),
    Verdict.WRONG: ("✗", "rgba(213,94,0,0.25)"),
    Verdict.UNREADABLE: ("?", "rgba(230,159,0,0.25)"),
    Verdict.BLANK: ("–", "transparent"),
}


@dataclass(frozen=True, repr=False)
class Message:
    text: str
    extracts: Pages | None = None

    def __repr__(self) -> str:
        return textwrap.fill(self.text, 100) + (f"\n\n{self.extracts}" if self.extracts else "")

    def _repr_html_(self) -> str:
        text = html.escape(self.text).replace(" = ", "&nbsp;=&nbsp;")
        return f"<p>{text}</p>{self.extracts._repr_html_() if self.extracts else ''}"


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
        keys, typed = (max(len(getattr(mark, column)) for mark in self.marks) for column in ("key", "typed"))
        rows = (f"{m.key:{keys}}  {m.typed:>{typed}}  {m.verdict.value:10}  {m.advice}".rstrip() for m in self.marks)
        return "\n".join((*rows, self._total))

    def _repr_html_(self) -> str:
        def row(mark: Mark) -> str:
            sign, colour = _SIGNS[mark.verdict]
            verdict = cell(f"{sign} {mark.verdict.value}", f"white-space:nowrap;background-color:{colour}")
            return f"<tr>{cell(mark.key)}{cell(mark.typed, '', 'right')}{verdict}{cell(mark.advice)}</tr>"

        # The class stops MathJax from reading a typed $ as the start of a formula.
        table = f"<table class='tex2jax_ignore mathjax_ignore' style='margin-left:0'>{''.join(map(row, self.marks))}</table>"
        return f"{table}<p><b>{self._total}</b></p>"

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        answers = {mark.key: mark.typed for mark in self.marks}
        return {RECORD_TYPE: {"format": FORMAT_VERSION, **self.record, "answers": answers}} if self.record else {}

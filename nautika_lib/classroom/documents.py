"""The HTML pages and CSV files that a lecturer is given. Whatever people typed stays text in both."""

import csv
import hashlib
import html
import io
import re
from collections.abc import Iterable, Sequence

from nautika_lib.notation.names import fold

BYTE_ORDER_MARK = "\ufeff"
"""Excel reads a CSV file as UTF-8 only if it starts with this."""
_STYLE = """
@page { size: A4; margin: 16mm }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 60em; margin: 1.5em auto; padding: 0 1em }
table { border-collapse: collapse; margin: .5em 0; font-size: 13px; font-variant-numeric: tabular-nums }
td, th { padding: 2px 6px; text-align: right; border-bottom: 1px solid #ddd }
.list td, .list th { text-align: left; vertical-align: top }
section + section { break-before: page } table { break-inside: avoid } h2, h3 { break-after: avoid }
@media print { body { font-size: 11pt; margin: 0; padding: 0 } table { font-size: 8.5pt } }
"""


def document(title: str, body: str, style: str = "") -> str:
    head = f"<meta charset='utf-8'>{tag('title', title)}<style>{_STYLE}{style}</style>"
    return f"<!doctype html>\n<html lang='en'>{head}\n{body}\n</html>\n"


def tag(name: str, text: object) -> str:
    return f"<{name}>{html.escape(str(text))}</{name}>"


def table(heads: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    def row_of(kind: str, cells: Sequence[object]) -> str:
        return "<tr>" + "".join(tag(kind, cell) for cell in cells) + "</tr>\n"

    body = "".join(row_of("td", row) for row in rows)
    return f"<table class='list'>{row_of('th', heads)}{body}</table>"


def looks_like_a_formula(text: str) -> bool:
    return text.lstrip().startswith(("=", "+", "-", "@"))


def guarded(cell: object) -> object:
    """With an apostrophe before any text that a spreadsheet would take for a formula."""
    if isinstance(cell, str) and looks_like_a_formula(cell):
        return f"'{cell}"
    return cell


def as_csv(rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(map(guarded, row) for row in rows)
    return text.getvalue()


def file_stem(text: str) -> str:
    """Safe on every system. Texts that differ keep different stems."""
    if re.fullmatch(r"[a-z0-9][a-z0-9-]{0,39}", text) and not re.fullmatch(r"con|prn|aux|nul|com\d|lpt\d", text):
        return text
    return f"{fold(text)[:30]}-{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:6]}".lstrip("-")

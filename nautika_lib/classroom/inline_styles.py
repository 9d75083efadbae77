"""Tables that keep their shape in Moodle, whose theme pads no cells but lets inline styles through."""

import html
from html.parser import HTMLParser

_CELL = "padding:2px 8px"
_STYLES = {"td": f"{_CELL};text-align:right", "th": f"{_CELL};text-align:right", "div": "max-width:100%"}
_SCROLLING = '<div style="max-width:100%;overflow-x:auto">'


def with_inline_styles(markup: str) -> str:
    """The same HTML, with every cell padded, and every table in a box that scrolls if the table is too wide."""
    styler = _Styler()
    styler.feed(markup)
    styler.close()
    return "".join(styler.parts)


class _Styler(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag in _STYLES:
            # The element's own style comes last, and so it wins.
            attributes["style"] = f"{_STYLES[tag]};{attributes.get('style', '')}".rstrip(";")
        if tag == "table":
            self.parts.append(_SCROLLING)
        written = "".join(f' {name}="{html.escape(value)}"' for name, value in attributes.items())
        self.parts.append(f"<{tag}{written}>")

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.parts.append(self.get_starttag_text() or "")

    def handle_endtag(self, tag: str) -> None:
        self.parts.append(f"</{tag}>")
        if tag == "table":
            self.parts.append("</div>")

    def handle_data(self, data: str) -> None:
        self.parts.append(html.escape(data, quote=False))

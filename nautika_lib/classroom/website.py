"""The course as static web pages, from the notebooks' stored outputs. They need no script and no other server."""

import html
import re
from collections.abc import Iterator
from typing import Any

import nbformat
from latex2mathml.converter import convert
from nbconvert.filters import markdown2html_mistune

from nautika_lib.classroom.documents import document, tag
from nautika_lib.course import course_folder
from nautika_lib.homework.exercises import blank_copy

_STYLE = """<meta name='viewport' content='width=device-width'><style>
body { font-size: 17px; max-width: 50em } img { max-width: 100% } math[display=block] { margin: 1em 0 }
pre { overflow-x: auto; font-size: 13px } pre.code { background: #f4f4f4; padding: .6em } .output { overflow-x: auto }
.text td, .text th { text-align: left; font-size: 15px } .anchor-link { display: none } .lab { color: #555; font-size: 14px }
</style>"""
_FORMULA = re.compile(r"\$\$(.+?)\$\$|\$([^$]+?)\$", re.S)
_LINK_TO_A_CHAPTER = re.compile(r'href="(?:\.\./notebooks/)?([\w-]+)\.ipynb')
_NAVIGATION = "<nav><a href='index.html'>Contents</a></nav>"


def _text(source: str) -> str:
    def formula(found: re.Match[str]) -> str:
        # A prime set as a superscript floats too high in a font that is not made for mathematics.
        tex = html.unescape(found[1] or found[2]).replace("'", r"\text{′}")
        return convert(tex, display="block" if found[1] else "inline")

    page = _FORMULA.sub(formula, markdown2html_mistune(source))
    page = _LINK_TO_A_CHAPTER.sub(r'href="\1.html', page)
    # The pages stand in the top folder, and not in notebooks/.
    page = page.replace('href="../', 'href="')
    return f"<div class='text'>{page}</div>"


def _output(output: Any) -> str:
    data = output.get("data", {})
    plain = data.get("text/plain", output.get("text", ""))
    if "image/png" in data:
        width = output.metadata.get("image/png", {}).get("width", "")
        shown = f"<img src='data:image/png;base64,{data['image/png'].strip()}' width='{width}' alt=\"{html.escape(plain)}\">"
    else:
        shown = data.get("text/html") or tag("pre", plain)
    if plain.startswith("Lab: "):
        shown += "<p class='lab'>In the notebook this is live.</p>"
    return f"<div class='output'>{shown}</div>"


def _cell(cell: Any) -> str:
    if cell.cell_type == "markdown":
        return _text(cell.source)
    return f"<pre class='code'>{html.escape(cell.source)}</pre>" + "".join(map(_output, cell.outputs))


def pages() -> Iterator[tuple[str, str]]:
    """Each chapter as a page, and its homework as a notebook to download."""
    for path in sorted((course_folder() / "notebooks").glob("*.ipynb")):
        cells = nbformat.read(path, as_version=4).cells
        title = cells[0].source.splitlines()[0].lstrip("# ")
        body = [_STYLE, _NAVIGATION, *map(_cell, cells)]
        page = document(title, "\n".join(body))
        yield f"{path.stem}.html", page
        if path.name.startswith("00"):
            yield "index.html", page
    for path in sorted((course_folder() / "solutions").glob("*.ipynb")):
        yield f"exercises/{path.name}", nbformat.writes(blank_copy(path)) + "\n"

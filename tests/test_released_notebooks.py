"""Students hold copies of the first release's chapters and solutions, so all the code in those must go on running."""

import ast
import re
from pathlib import Path

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

ROOT = Path(__file__).resolve().parent.parent
_, *PARTS = re.split(r"^#### (.+)\n", (ROOT / "tests/format_1/code_cells.txt").read_text(encoding="utf-8"), flags=re.M)
NOTEBOOKS = dict(zip(PARTS[::2], PARTS[1::2], strict=True))


def run(source, names):
    """What a kernel shows for a cell: the value of its last line."""
    tree = ast.parse(source)
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, "cell", "exec"), names)
    return eval(compile(ast.Expression(last.value), "cell", "eval"), names) if last else None


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_its_code_runs_with_this_library(name, monkeypatch):
    monkeypatch.chdir((ROOT / name).parent)
    # Painting takes most of the time, and the present chapters test it.
    monkeypatch.setattr(FigureCanvasAgg, "draw", lambda canvas: setattr(canvas, "renderer", canvas.get_renderer()))
    names = {"__name__": "__main__", "display": repr}
    shown = [repr(run(source, names)) for source in NOTEBOOKS[name].split("# %%\n")[1:]]
    assert len(shown) > 3
    if name.startswith("solutions"):
        assert re.search(r"demo: (\d+) of \1 marks", shown[-1])

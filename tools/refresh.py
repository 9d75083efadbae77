"""Run notebooks and store their outputs, the same on every run: `python tools/refresh.py [NOTEBOOK ...]`."""

import hashlib
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from nautika_lib.homework.exercises import chapter_of, renew_answer_cells
from nautika_lib.labs.lab import WIDGET_VIEW

ROOT = Path(__file__).resolve().parent.parent
METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def refresh(path: Path) -> Path:
    notebook = nbformat.read(path, as_version=4)
    notebook.metadata = nbformat.from_dict(METADATA)
    if path.resolve().parent.name == "solutions":
        renew_answer_cells(notebook, chapter_of(path))
    resources = {"metadata": {"path": str(path.parent)}}
    NotebookClient(notebook, record_timing=False, store_widget_state=False, resources=resources).execute()
    notebook.metadata, notebook.nbformat_minor = nbformat.from_dict(METADATA), 5
    repeats: Counter[str] = Counter()
    for cell in notebook.cells:
        repeats[cell.source] += 1
        cell.id = hashlib.sha256(f"{repeats[cell.source]}{cell.source}".encode()).hexdigest()[:8]
        for output in cell.get("outputs", ()):
            if WIDGET_VIEW in output.get("data", ()):
                output.data[WIDGET_VIEW]["model_id"] = cell.id
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
    return path


if __name__ == "__main__":
    everything = sorted([*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("solutions/*.ipynb")])
    with ProcessPoolExecutor() as pool:
        for done in pool.map(refresh, [Path(name) for name in sys.argv[1:]] or everything):
            print(f"{done.parent.name}/{done.name}")

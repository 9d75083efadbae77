"""Time what a user waits for: `python tools/benchmark.py [PART…]`, where a part is one of `PARTS`."""

import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import nbformat
import numpy as np
import psutil
from nbclient import NotebookClient

import nautika_lib as nt
from nautika_lib.classroom.assignment import ProblemSet
from nautika_lib.classroom.handouts import notebook
from nautika_lib.homework.problem import Problem
from nautika_lib.homework.sets import chapters, problem_set
from nautika_lib.labs import chart_table, globe, sextant
from nautika_lib.labs.catalogue import all_labs

ROOT = Path(__file__).resolve().parent.parent
MOVES = 8
A_WEEKS_PROBLEMS = (1, 2, 3, 4)
BODIES = ("Sun", "Moon", "Venus", "Mars", "Jupiter", "Saturn")


def seconds(work: Callable[..., object], *arguments: object) -> float:
    began = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - began


def process(*arguments: object) -> tuple[float, float]:
    """The seconds that a Python command takes, and the most megabytes that it and its workers hold together."""
    began, most = time.perf_counter(), 0
    with psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL) as child:
        while True:
            try:
                if child.wait(0.25):
                    sys.exit(f"Failed: {arguments}")
                return time.perf_counter() - began, most / 1e6
            except psutil.TimeoutExpired:
                with suppress(psutil.NoSuchProcess):
                    most = max(most, sum(each.memory_info().rss for each in (child, *child.children(recursive=True))))


def redraw_times_ms(name: str) -> Iterator[float]:
    """From setting a slider to the new picture being in its widget, for each slider across its range."""
    lab = all_labs()[name]()
    for control in (each for each in lab.controls.values() if hasattr(each, "min")):
        start = control.value
        for value in np.linspace(control.min, control.max, MOVES).tolist():
            before, taken = control.value, seconds(setattr, control, "value", value)
            if control.value != before:
                yield 1000 * taken
        control.value = start


def labs() -> None:
    times = {name: moves for name in all_labs() if (moves := list(redraw_times_ms(name)))}
    for name in sorted(times, key=lambda name: -max(times[name]))[:5]:
        print(f"{name}: median {statistics.median(times[name]):.0f} ms, slowest {max(times[name]):.0f} ms")
    print(f"all {len(times)} labs with sliders: median {statistics.median(np.concatenate([*times.values()])):.0f} ms")


def instruments() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    pages = import_module("instrument_page")
    lines = [("Vega", 43, "15 22.4 E", 62.5, 18.1), ("Arcturus", 43, "15 51 E", 290, 9.2)]
    drags = {
        "globe": (globe.great_circle(parts=None), (150, 330), (380, 380)),
        "sextant": (sextant.take_sights(), (100, 250), (260, 250)),
        "chart table": (chart_table.plot_lines("43 12 N", "15 40 E", lines), (200, 200), (450, 400)),
    }
    with pages.chromium() as browser:
        for name, (instrument, start, end) in drags.items():
            page = pages.show(browser, instrument, width=900)
            if name == "sextant":
                page.get_by_role("button", name="Shades").click()
            print(f"{name}, while dragged: {pages.frames_a_second(page, start, end):.0f} frames a second")


def places() -> None:
    ephem: Any = import_module("ephem")
    hours = [datetime(2027, 1, 1) + timedelta(hours=hour) for hour in range(8760)]

    def loop() -> None:
        greenwich, bodies, found = ephem.Observer(), [getattr(ephem, name)() for name in BODIES], []
        for hour in hours:
            greenwich.date = hour
            aries = greenwich.sidereal_time()
            for body in bodies:
                body.compute(greenwich.date)
                found.append((aries - body.g_ra, body.g_dec))

    nt.place("Sun", hours[0])
    ours, theirs = seconds(lambda: [nt.place(name, hours) for name in BODIES]), seconds(loop)
    print(
        f"a year of hourly places for six bodies: {ours:.2f} s; PyEphem {theirs:.2f} s, {theirs / ours:.1f} times as long"
    )


def almanac() -> None:
    for last in (2027, 2036):
        print(
            "almanac as CSV, 2027 to {}: {:.1f} s, {:.0f} MB".format(
                last, *process("-m", "nautika_lib", "almanac", 2027, last, "--format", "csv")
            )
        )


def starting() -> None:
    for arguments in (("-c", "import nautika_lib"), ("-m", "nautika_lib", "table", "4")):
        runs = [
            seconds(partial(subprocess.run, stdout=subprocess.DEVNULL), [sys.executable, *arguments]) for _ in range(7)
        ]
        print(f"python {' '.join(arguments)}: {statistics.median(runs):.2f} s")


def notebooks() -> None:
    def run(path: Path) -> None:
        NotebookClient(nbformat.read(path, as_version=4), resources={"metadata": {"path": path.parent}}).execute()

    times = {path.stem: seconds(run, path) for path in sorted(ROOT.glob("notebooks/[0-9]*.ipynb"))}
    slowest = max(times, key=times.__getitem__)
    print(
        f"Run All, with the kernel's start: median {statistics.median(times.values()):.1f} s; {slowest} {times[slowest]:.1f} s"
    )


def _seconds_to_deal(chapter: str) -> float:
    def deal_for_a_few() -> None:
        for problem in problem_set(chapter)[: len(A_WEEKS_PROBLEMS)]:
            for student in range(12):
                problem.solution(problem.variant(student))

    return seconds(deal_for_a_few)


def _time_grading(what: str, books: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "all.zip")
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for student, book in enumerate(books, 1):
                archive.writestr(f"Student {student}_{student}_assignsubmission_file/hw.ipynb", book)
        taken, memory = process("-m", "nautika_lib", "grade", path, "--term", 2027, "-o", Path(folder, "out"))
    print(f"grading {len(books)} submissions {what}: {taken:.1f} s, {memory:.0f} MB")


def grading() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    worked = import_module("students").worked
    with_slips = import_module("sheets").with_slips
    chance = random.Random(1)

    def honest_answers(problem: Problem, student: str, term: str) -> dict[str, str]:
        answers, _ = with_slips(problem, problem.variant(student, term), chance.choice((0, 0, 1, 2)), chance)
        return answers

    nt.place("Sun", "2020-01-01")
    heaviest = ProblemSet(max(chapters(), key=_seconds_to_deal), numbers=A_WEEKS_PROBLEMS)
    blank = notebook(heaviest, "2027")[1]
    honest = [worked(heaviest, str(student), blank=blank, answers_of=honest_answers) for student in range(1, 301)]
    _time_grading(f"of set {heaviest.name}, with slips", [json.dumps(book) for book in honest])
    # Everyone hands in one student's answers: wrong ones take the marker longest.
    copied = json.dumps(worked(heaviest, "STUDENT", blank=blank))
    for count in (300, 3000):
        books = [copied.replace("STUDENT", str(student)) for student in range(1, count + 1)]
        _time_grading(f"of set {heaviest.name}, all copied", books)


PARTS = {part.__name__: part for part in (labs, instruments, places, almanac, starting, notebooks, grading)}

if __name__ == "__main__":
    # An installed package has its bytecode, so compiling it on every start is not to be timed.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()

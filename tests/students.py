"""Homework notebooks as students hand them in. The benchmark uses these too."""

import json
import re

from nautika_lib.classroom.assignment import ProblemSet
from nautika_lib.classroom.handouts import notebook


def right_answers(problem, student, term):
    sheet = problem.solution(problem.variant(student, term))
    return {ask.key: sheet[ask.key].text for ask in problem.asks}


def worked(chapter, student, term="2027", numbers_of=None, blank=None, answers_of=right_answers):
    """The notebook with every answer typed and no cell run; `numbers_of` is whose answers they are."""
    problem_set = ProblemSet(chapter) if isinstance(chapter, str) else chapter
    book = json.loads(blank or notebook(problem_set, term)[1])
    for cell in book["cells"]:
        source = "".join(cell["source"]).replace('student_id=""', f"student_id={json.dumps(student)}")
        if number := re.match(r"homework.check\(\s*(\d+)", source):
            for key, text in answers_of(problem_set.problems[int(number[1]) - 1], numbers_of or student, term).items():
                source = source.replace(f' {key}=""', f' {key}="{text}"')
        cell["source"] = source
    return book


def run_cells(book):
    """The notebook's `homework`, after all its cells have run."""
    names = {}
    for cell in book["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), names)
    return names["homework"]


def own_per_cent(book):
    """What the notebook itself tells the student."""
    earned, possible = re.search(r": (\d+) of (\d+)", run_cells(book).score().text).groups()
    return round(100 * int(earned) / int(possible), 1)


def cell_with(book, text):
    return next(cell for cell in book["cells"] if cell["cell_type"] == "code" and text in cell["source"])

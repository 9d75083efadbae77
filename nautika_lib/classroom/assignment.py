"""An assignment: which problems, under which term label, for whom. It is stored as assignment.json."""

import json
import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from nautika_lib.classroom.class_list import Student
from nautika_lib.classroom.own_problems import own_problems
from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Problem
from nautika_lib.homework.sets import chapter_name, checked_numbers, first_numbers, problem_set
from nautika_lib.homework.variants import student_key
from nautika_lib.version import __version__

FORMAT_VERSION = 2
FILE_NAME = "assignment.json"


@dataclass(frozen=True)
class ProblemSet:
    name: str
    """A chapter's two digits, or the name of a lecturer's file."""
    source: str = ""
    """The text of that file."""
    numbers: tuple[int, ...] = ()
    """Which of its problems are set; empty for all."""

    @property
    def problems(self) -> tuple[Problem, ...]:
        return own_problems(self.name, self.source) if self.source else problem_set(self.name)

    @property
    def chosen(self) -> dict[int, Problem]:
        """The problems that are set, by number."""
        problems = self.problems
        numbers = checked_numbers(self.numbers or range(1, len(problems) + 1), len(problems))
        return {number: problems[number - 1] for number in numbers}


def _read_own_set(path: Path) -> ProblemSet:
    if not re.fullmatch(r"[^\W\d][\w-]*", path.stem):
        raise NautikaError(f"Name {path.name} with letters, digits and dashes, beginning with a letter.")
    try:
        return ProblemSet(path.stem, path.read_text(encoding="utf-8-sig") or " ")
    except (OSError, UnicodeDecodeError) as error:
        raise NautikaError(f"Cannot read {path} as UTF-8 text: {error}.") from None


def read_set(text: str) -> ProblemSet:
    """A chapter such as 12, one problem such as 12.3, or the path of a Python file."""
    if text.endswith(".py"):
        found = _read_own_set(Path(text))
    elif one := re.fullmatch(r"(\w+)\.([0-9]{1,3})", text.strip()):
        found = ProblemSet(chapter_name(one[1]), numbers=(int(one[2]),))
    else:
        found = ProblemSet(chapter_name(text))
    return replace(found, numbers=tuple(found.chosen))


def read_sets(texts: Iterable[str]) -> dict[str, ProblemSet]:
    """By name, with the problems of one chapter put together. A list such as "12.1, 12.3" will do for a text."""
    sets: dict[str, ProblemSet] = {}
    for text in texts:
        parts = [text] if text.endswith(".py") else re.split(r",\s*(?=\w+\.\d|$)", text)
        for found in map(read_set, filter(None, parts)):
            earlier = sets.get(found.name, found)
            if earlier.source != found.source:
                raise NautikaError(f"Two different files are called {found.name}.py. Rename one.")
            sets[found.name] = replace(found, numbers=tuple(sorted({*earlier.numbers, *found.numbers})))
    if not sets:
        raise NautikaError("Name a chapter such as 12, or a problem such as 12.3.")
    return sets


@dataclass(frozen=True)
class Assignment:
    term: str
    sets: dict[str, ProblemSet] = field(default_factory=dict)
    """Empty for grading whichever chapters were handed in."""
    students: dict[str, Student] = field(default_factory=dict)
    """By `student_key`; empty without a class list."""

    def as_json(self) -> str:
        stored = {
            "format": FORMAT_VERSION,
            "version": __version__,
            "term": self.term,
            "sets": [
                {"name": each.name, "source": each.source, "problems": list(each.chosen)} for each in self.sets.values()
            ],
            "students": [asdict(student) for student in self.students.values()],
        }
        return json.dumps(stored, ensure_ascii=False, indent=1) + "\n"


def _stored_set(stored: dict[str, Any], format_version: int) -> ProblemSet:
    found = ProblemSet(stored["name"], stored["source"])
    if format_version > 1:
        found = replace(found, numbers=tuple(stored["problems"]))
    elif not found.source:
        found = replace(found, numbers=first_numbers(found.name))
    return replace(found, numbers=tuple(found.chosen))


def read_assignment(path: Path) -> Assignment:
    path = path / FILE_NAME if path.is_dir() else path
    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] > FORMAT_VERSION:
            raise NautikaError("It is from a newer Nautika. Update this one.")
        sets = {each["name"]: _stored_set(each, stored["format"]) for each in stored["sets"]}
        students = {student_key(each["id"]): Student(**each) for each in stored["students"]}
        return Assignment(stored["term"], sets, students)
    except NautikaError as error:
        raise NautikaError(f"{path}: {error}") from None
    except OSError as error:
        raise NautikaError(
            f"Cannot open {path}: {error.strerror}. Give the folder that `nautika assign` wrote."
        ) from None
    except (json.JSONDecodeError, UnicodeDecodeError, KeyError, TypeError):
        raise NautikaError(f"{path} is not an assignment that `nautika assign` wrote.") from None

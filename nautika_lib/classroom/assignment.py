"""An assignment: which sets, under which term label, for whom. It is stored as assignment.json."""

import json
import re
import traceback
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from functools import cache
from keyword import iskeyword
from pathlib import Path
from typing import Any
from unicodedata import normalize

from nautika_lib.classroom.class_list import Student
from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Mistake, Problem
from nautika_lib.homework.sets import problem_set
from nautika_lib.homework.variants import student_key

FORMAT_VERSION = 1
FILE_NAME = "assignment.json"
_TRIAL_STUDENTS = 5


@dataclass(frozen=True)
class ProblemSet:
    name: str
    """A chapter's two digits, or the name of a lecturer's file."""
    source: str = ""
    """The text of that file."""

    @property
    def problems(self) -> tuple[Problem, ...]:
        return _own_problems(self.name, self.source) if self.source else problem_set(self.name)


def _fault_in(names: Collection[str], error: Exception) -> str | None:
    """The error with its line, if it was raised in one of these files of a lecturer's."""
    files = {f"{name}.py" for name in names}
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in files]
    return f"{frames[-1].filename}, line {frames[-1].lineno}: {type(error).__name__}: {error}" if frames else None


@contextmanager
def own_faults(*names: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if fault := _fault_in(names, error):
            raise NautikaError(fault) from None
        raise


def _try_out(problem: Problem) -> None:
    for student in range(_TRIAL_STUDENTS):
        givens = problem.variant(student)
        if givens != problem.variant(student):
            raise NautikaError(f"{problem.name} deals other numbers each time. Take them all from `draw`.")
        problem.text(givens)
        sheet = problem.solution(givens)
        for ask in problem.asks:
            if not ask.key.isidentifier() or iskeyword(ask.key) or normalize("NFKC", ask.key) != ask.key:
                raise NautikaError(f"A student cannot type into a line called {ask.key!r}. Use a key like cable_2.")
            if ask.key not in sheet:
                raise NautikaError(f"{problem.name} asks for a line {ask.key} that its working does not write.")
            if isinstance(ask.mistakes, Mistake):
                raise NautikaError(f"The mistake of line {ask.key} needs a comma after it, inside the brackets.")
            ask.mistaken_values(sheet)


@cache
def _own_problems(name: str, source: str) -> tuple[Problem, ...]:
    """This runs the lecturer's file. It never comes from a submission."""
    names: dict[str, Any] = {"__name__": name}
    try:
        exec(compile(source, f"{name}.py", "exec"), names)
        problems = names.get("PROBLEMS")
        if not isinstance(problems, list | tuple) or {type(each) for each in problems} != {Problem}:
            raise NautikaError("It must set PROBLEMS to a list of problems.")
        for problem in problems:
            _try_out(problem)
    except Exception as error:
        why = str(error) if isinstance(error, NautikaError) else f"{type(error).__name__}: {error}"
        raise NautikaError(_fault_in([name], error) or f"{name}.py: {why}") from None
    return tuple(problems)


def set_name(text: str) -> str:
    return text.strip().zfill(2) if text.strip().isdecimal() else text.strip()


def read_set(text: str) -> ProblemSet:
    """A chapter's number, or the path of a Python file."""
    if not text.endswith(".py"):
        problem_set(text)
        return ProblemSet(set_name(text))
    path = Path(text)
    if not re.fullmatch(r"[^\W\d][\w-]*", path.stem):
        raise NautikaError(f"Name {path.name} with letters, digits and dashes, beginning with a letter.")
    try:
        own = ProblemSet(path.stem, path.read_text(encoding="utf-8-sig") or " ")
    except (OSError, UnicodeDecodeError) as error:
        raise NautikaError(f"Cannot read {path} as UTF-8 text: {error}.") from None
    _own_problems(own.name, own.source)
    return own


@dataclass(frozen=True)
class Assignment:
    term: str
    sets: dict[str, ProblemSet] = field(default_factory=dict)
    """Empty for grading whichever chapters were handed in."""
    students: dict[str, Student] = field(default_factory=dict)
    """By `student_key`; empty without a class list."""

    def as_json(self) -> str:
        parts = {"sets": [*map(asdict, self.sets.values())], "students": [*map(asdict, self.students.values())]}
        return json.dumps({"format": FORMAT_VERSION, "term": self.term, **parts}, ensure_ascii=False, indent=1) + "\n"


def read_assignment(path: Path) -> Assignment:
    path = path / FILE_NAME if path.is_dir() else path
    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] > FORMAT_VERSION:
            raise NautikaError(f"{path} is from a newer Nautika. Update this one.")
        sets = {each["name"]: ProblemSet(**each) for each in stored["sets"]}
        return Assignment(
            stored["term"], sets, {student_key(each["id"]): Student(**each) for each in stored["students"]}
        )
    except OSError as error:
        raise NautikaError(
            f"Cannot open {path}: {error.strerror}. Give the folder that `nautika assign` wrote."
        ) from None
    except (json.JSONDecodeError, UnicodeDecodeError, KeyError, TypeError):
        raise NautikaError(f"{path} is not an assignment that `nautika assign` wrote.") from None

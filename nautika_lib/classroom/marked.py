"""One handed-in file, marked afresh. No stored score is ever looked at."""

from dataclasses import dataclass, field

from nautika_lib.classroom.assignment import ProblemSet, set_name
from nautika_lib.classroom.collect import HandedIn
from nautika_lib.classroom.own_problems import own_faults
from nautika_lib.classroom.submission import read_submission
from nautika_lib.errors import NautikaError
from nautika_lib.homework.marking import Mark, mark
from nautika_lib.homework.problem import Problem
from nautika_lib.homework.sets import chapters
from nautika_lib.homework.variants import student_key

_MOST_COPIES = 30


@dataclass(frozen=True)
class MarkedProblem:
    statement: str
    marks: tuple[Mark, ...]


@dataclass
class Marked:
    path: str
    sender: str
    account: str
    set: str = ""
    student_id: str = ""
    problems: list[MarkedProblem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    held: str = ""
    """Why it gets no grade until the lecturer has looked at it."""

    @property
    def earned(self) -> int:
        return sum(each.earned for problem in self.problems for each in problem.marks)

    @property
    def possible(self) -> int:
        return sum(len(problem.marks) for problem in self.problems)


def _mark_problem(
    problem: Problem, number: int, attempts: list[dict[str, str]], result: Marked, term: str
) -> MarkedProblem:
    """Of several cells for one problem the best counts, as does the whole that they add up to."""
    givens, keys = problem.variant(result.student_id, term), {ask.key for ask in problem.asks}
    if strange := sorted({key for attempt in attempts for key, value in attempt.items() if value} - keys):
        result.notes.append(f"Problem {number} has no line {', '.join(strange[:5])}; that was passed over.")
    filled = [
        kept
        for attempt in attempts
        if (kept := {key: value for key, value in attempt.items() if value and key in keys})
    ]
    merged = {key: value for attempt in filled for key, value in attempt.items()}
    distinct = list({tuple(sorted(attempt.items())): attempt for attempt in (merged, *filled[::-1])}.values())
    if len(distinct) > 1:
        among = f" of the last {_MOST_COPIES}" * (len(distinct) > _MOST_COPIES)
        result.notes.append(f"Problem {number} is answered in several cells; the best{among} was counted.")
    if not attempts:
        result.notes.append(f"Problem {number} has no answer cell.")
    markings = (mark(problem, givens, attempt) for attempt in distinct[:_MOST_COPIES])
    return MarkedProblem(problem.text(givens), max(markings, key=lambda marks: sum(each.earned for each in marks)))


def mark_file(file: HandedIn, term: str, sets: dict[str, ProblemSet]) -> Marked:
    result = Marked(file.path, file.sender, file.account)
    try:
        if file.fault:
            raise NautikaError(file.fault)
        found = read_submission(file.data)
    except NautikaError as error:
        result.held = f"Unreadable file: {error}."
        return result
    names = {*map(set_name, found.sets)} or (set(sets) if len(sets) == 1 and found.attempts else set())
    ids, result.notes = {student_key(each): each for each in found.student_ids}, list(dict.fromkeys(found.notes))[:20]
    if len(names) != 1 or not names <= set(sets or chapters()):
        result.held = (
            f"Wrong set: it is for {', '.join(sorted(names))}."
            if names
            else "Wrong file: it is not a homework notebook."
        )
        return result
    result.set = names.pop()
    if len(ids) != 1:
        result.held = f"Several IDs in one notebook: {', '.join(ids.values())}." if ids else "Missing ID."
        return result
    result.student_id, used = next(iter(ids.values())), found.terms[-1] if found.terms else term
    problems = (sets.get(result.set) or ProblemSet(result.set)).problems
    if strange := sorted(set(found.attempts) - set(range(1, len(problems) + 1))):
        result.notes.append(f"The set has no problem {strange[0]}; its answers were passed over.")
    try:
        with own_faults(result.set):
            result.problems = [
                _mark_problem(each, at, found.attempts.get(at, []), result, used) for at, each in enumerate(problems, 1)
            ]
    except NautikaError as error:
        result.held = f"The problem could not be worked for this student: {error}"
        return result
    if used != term:
        worth = f"With those numbers it earns {result.earned} of {result.possible}."
        result.held = f"Changed term label: {used!r} in place of {term!r}. {worth}"
    elif not result.earned:
        result.notes.append(
            "It earns no marks."
            if any(each.typed for problem in result.problems for each in problem.marks)
            else "It is blank."
        )
    return result

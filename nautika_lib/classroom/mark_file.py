"""Marking one handed-in file afresh. No stored score is ever looked at."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from nautika_lib.classroom.calls import tidy
from nautika_lib.classroom.collect import HandedIn
from nautika_lib.classroom.copies import comparable_lines
from nautika_lib.classroom.decisions import Decision
from nautika_lib.classroom.marked import Marked, MarkedProblem, Trouble
from nautika_lib.classroom.own_problems import own_faults
from nautika_lib.classroom.scheme import Scheme, Task
from nautika_lib.classroom.submission import Submission, read_submission
from nautika_lib.errors import NautikaError
from nautika_lib.homework.marking import mark_attempt
from nautika_lib.homework.problem import Givens, Problem
from nautika_lib.homework.record import digest
from nautika_lib.homework.sets import chapter_name
from nautika_lib.homework.variants import student_key
from nautika_lib.homework.working import Attempt
from nautika_lib.version import __version__

_MOST_CELLS = 30
_MOST_NOTES = 20


@dataclass(frozen=True)
class Orders:
    scheme: Scheme
    decisions: Mapping[str, Decision] = field(default_factory=dict)
    with_solutions: bool = False


def _distinct_answers(
    problem: Problem, number: int, cells: list[dict[str, str]], notes: list[str]
) -> list[dict[str, str]]:
    """What each of a problem's cells holds, and the whole that they add up to."""
    keys = [ask.key for ask in problem.asks]
    filled = [{key: value for key, value in cell.items() if value} for cell in cells]
    strange = sorted({key for cell in filled for key in cell if key not in keys})
    if strange:
        notes.append(f"Problem {number} has no line {', '.join(strange[:5])}; that was passed over.")
    if not cells:
        notes.append(f"Problem {number} has no answer cell.")
    merged = {key: value for cell in filled for key, value in cell.items()}
    distinct = [{key: merged.get(key, "") for key in keys}]
    for cell in reversed(filled[-_MOST_CELLS:]):
        answers = {key: cell.get(key, "") for key in keys}
        if any(answers.values()) and answers not in distinct:
            distinct.append(answers)
    if len(distinct) > 1:
        notes.append(f"Problem {number} is answered in several cells; the best was counted.")
    return distinct


def _mark_problem(
    problem: Problem, number: int, givens: Givens, found: Submission, result: Marked, orders: Orders
) -> MarkedProblem:
    cells = _distinct_answers(problem, number, found.attempts.get(number, []), result.notes)
    attempts = [Attempt(problem, givens, answers) for answers in cells]
    markings = [(attempt, mark_attempt(attempt)) for attempt in attempts]
    best, marks = max(markings, key=lambda marking: sum(mark.earned for mark in marking[1]))
    solution_html = best.solution._repr_html_() if orders.with_solutions else ""
    return MarkedProblem(number, problem.text(givens), marks, comparable_lines(best), solution_html)


def _version_with_other_numbers(found: Submission, number: int, givens: Givens, whose: tuple[str, str]) -> str | None:
    """The release that showed this student other numbers for this problem, if one did."""
    for record in found.records:
        shown_to = (student_key(tidy(record.get("student_id"))), tidy(record.get("term")))
        is_of_this_set = chapter_name(tidy(record.get("set"))) in map(chapter_name, found.sets)
        is_this_problem = is_of_this_set and record.get("problem") == number and shown_to == whose
        if is_this_problem and record.get("givens") not in (None, digest(givens)):
            return tidy(record.get("version", "?"))
    return None


def _mark_problems(found: Submission, task: Task, dealt_id: str, result: Marked, orders: Orders) -> None:
    term = found.terms[-1] if found.terms else task.term
    chosen = task.problem_set.chosen
    for number, cells in sorted(found.attempts.items()):
        if number not in chosen and any(any(cell.values()) for cell in cells):
            result.notes.append(f"Problem {number} was not set, so its answers were passed over.")
    versions = {}
    for number, problem in chosen.items():
        givens = problem.variant(dealt_id, term)
        result.problems.append(_mark_problem(problem, number, givens, found, result, orders))
        version = _version_with_other_numbers(found, number, givens, (student_key(dealt_id), term))
        if version is not None:
            versions[str(number)] = version
    if term != task.term:
        result.query(
            Trouble.CHANGED_TERM, f"{term!r} in place of {task.term!r}; it was marked with its own label's numbers."
        )
    elif versions:
        result.query(
            Trouble.OTHER_NUMBERS,
            f"for problem {', '.join(versions)} the student saw other numbers (Nautika {max(versions.values())}) than "
            f"this one deals (Nautika {__version__}). Grade it with the student's release, or give the marks by hand.",
        )
    if not result.earned:
        is_blank = not any(mark.typed for problem in result.problems for mark in problem.marks)
        result.notes.append("It is blank." if is_blank else "It earns no marks.")


def _read(file: HandedIn, result: Marked) -> Submission | None:
    try:
        if file.fault:
            raise NautikaError(file.fault)
        return read_submission(file.data)
    except NautikaError as error:
        if result.decision and result.decision.marks is not None:
            return Submission()
        result.hold(Trouble.UNREADABLE, f"{error}.")
        return None


def _task(found: Submission, scheme: Scheme, result: Marked) -> Task | None:
    names = {chapter_name(name) for name in found.sets}
    if result.decision and result.decision.set:
        names = {result.decision.set}
    if not names and len(scheme.set_names) == 1 and (found.attempts or result.decision):
        names = set(scheme.set_names)
    if not names:
        result.hold(Trouble.WRONG_FILE, "it does not say which homework it is.")
        return None
    if len(names) > 1 or not names <= set(scheme.set_names):
        result.hold(Trouble.WRONG_SET, f"it is for {', '.join(sorted(names))}.")
        return None
    return scheme.task_for(names.pop(), found.terms[-1] if found.terms else None, found.numbers)


def _dealt_id(found: Submission, result: Marked) -> str | None:
    """The ID whose numbers the student worked with, which may be a mistyped one."""
    typed = list({student_key(each): each for each in found.student_ids}.values())
    if len(typed) == 1:
        return typed[0]
    if result.decision and result.decision.student_id:
        return result.decision.student_id
    if typed:
        result.hold(Trouble.SEVERAL_IDS, f"the notebook has {', '.join(typed)}.")
    else:
        result.hold(Trouble.MISSING_ID, "the notebook does not say whose it is.")
    return None


def mark_file(file: HandedIn, orders: Orders) -> Marked:
    decision = orders.decisions.get(file.path) or orders.decisions.get(file.path_in_download)
    result = Marked(file.path, file.sender, decision, file.path_in_download)
    if decision and not decision.accepted:
        result.hold(Trouble.IGNORED, "as you decided.")
        return result
    found = _read(file, result)
    if found is None:
        return result
    result.notes = list(dict.fromkeys(found.notes))[:_MOST_NOTES]
    result.lists_its_problems = bool(found.numbers)
    result.task = _task(found, orders.scheme, result)
    if result.task is None:
        return result
    dealt_id = _dealt_id(found, result)
    if dealt_id is None:
        return result
    result.student_id = decision.student_id if decision and decision.student_id else dealt_id
    if decision and decision.marks is not None:
        result.notes.append("The lecturer gave these marks by hand.")
        return result
    try:
        with own_faults(result.task.problem_set.name):
            _mark_problems(found, result.task, dealt_id, result, orders)
    except NautikaError as error:
        result.hold(Trouble.FAULTY_PROBLEM, f"it could not be worked for this student. {error}")
    return result

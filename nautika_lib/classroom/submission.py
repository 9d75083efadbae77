"""What a student typed into a homework notebook."""

import json
import re
from dataclasses import dataclass, field
from typing import Any

from nautika_lib.classroom.calls import Call, calls_in, has_a_call, is_left_open, tidy
from nautika_lib.errors import NautikaError
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.record import FORMAT_VERSION, RECORD_TYPE
from nautika_lib.homework.variants import student_key

_LONGEST_CELL = 20_000
_NOT_NOTEBOOKS = (b"PK\x03\x04", b"%PDF", b"\x89PNG", b"\xff\xd8")
# One key press turns a code cell into text, and another cuts it in two.
_ONCE_CODE = re.compile(r"^homework(\.check| = Homework)\(", re.M)
_REST_OF_A_CALL = re.compile(r"\s*(\w+\s*=|\d+\s*,|\)|$)")
_LOOSE_ANSWER = re.compile(r'^\s*\w+="[^"]+",', re.M)
_OWN_PROBLEMS = re.compile(r"^PROBLEMS\b", re.M)

Record = dict[str, Any]
"""What a statement or a marking stored when its cell last ran."""


@dataclass
class Submission:
    sets: list[str] = field(default_factory=list)
    student_ids: list[str] = field(default_factory=list)
    terms: list[str] = field(default_factory=list)
    """These three in the order of the cells. A sound notebook has one of each."""
    numbers: tuple[int, ...] = ()
    """The problems that it says it holds; none in format 1."""
    attempts: dict[int, list[dict[str, str]]] = field(default_factory=dict)
    """For each problem, the answers of each cell that checks it."""
    records: list[Record] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass
class _Cell:
    source: str
    is_code: bool
    records: list[Record]


def _records(cell: dict[str, Any]) -> list[Record]:
    outputs = cell.get("outputs")
    if not isinstance(outputs, list):
        return []
    bundles = [output.get("data") for output in outputs if isinstance(output, dict)]
    records = [bundle.get(RECORD_TYPE) for bundle in bundles if isinstance(bundle, dict)]
    return [record for record in records if isinstance(record, dict)]


def _cell(stored: dict[str, Any]) -> _Cell:
    source = stored.get("source")
    text = "".join(map(str, source)) if isinstance(source, list) else str(source)
    return _Cell(text, stored.get("cell_type") == "code" or bool(_ONCE_CODE.search(text)), _records(stored))


def _opened(data: bytes) -> tuple[list[_Cell], dict[str, Any]]:
    """The cells, and our part of the metadata."""
    if data.startswith(_NOT_NOTEBOOKS):
        raise NautikaError("it is a document, a picture or an archive without a notebook")
    try:
        notebook = json.loads(data)
        cells = list(notebook["cells"])
        metadata = notebook.get("metadata") or {}
        ours = dict(metadata.get("nautika") or {})
        is_newer = ours.get("format", 1) > FORMAT_VERSION
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise NautikaError("it is not a notebook, or it is damaged") from None
    if is_newer:
        raise NautikaError("it is from a newer Nautika than this one")
    return [_cell(cell) for cell in cells if isinstance(cell, dict)], ours


def _rejoined(cells: list[_Cell], notes: list[str]) -> list[_Cell]:
    """With each cell that was cut in two made whole again."""
    whole: list[_Cell] = []
    for cell in cells:
        if len(cell.source) > _LONGEST_CELL:
            if cell.is_code and has_a_call(cell.source):
                notes.append("A very long cell was passed over.")
        elif whole and _continues(whole[-1], cell):
            whole[-1].source += "\n" + cell.source
            whole[-1].records += cell.records
            notes.append("A cell was cut in two. Its parts were read together.")
        else:
            whole.append(cell)
    return whole


def _continues(first: _Cell, second: _Cell) -> bool:
    if not first.is_code or len(first.source) > _LONGEST_CELL or not _REST_OF_A_CALL.match(second.source):
        return False
    return is_left_open(first.source) and not has_a_call(second.source)


def _calls(cell: _Cell, notes: list[str]) -> list[Call]:
    if not cell.is_code:
        return []
    if not has_a_call(cell.source):
        if _LOOSE_ANSWER.search(cell.source) and not _OWN_PROBLEMS.search(cell.source):
            notes.append("A cell seems to hold answers, but does not say for which problem. They were not read.")
        return []
    calls = calls_in(cell.source)
    if any(call.salvaged for call in calls):
        notes.append("A cell has a typing error that stops it running. Its answers were read as they stand.")
    return calls


def _add_answers(call: Call, cell: _Cell, found: Submission) -> None:
    markings = [record for record in cell.records if isinstance(record.get("answers"), dict)]
    record = markings[0] if markings else {}
    number = call.arguments[0] if call.arguments else None
    number = number or tidy(record.get("problem", ""))
    if not (number.isascii() and number.isdigit()):
        found.notes.append("A cell checks a problem without giving its number, and was passed over.")
        return
    recorded = {}
    if str(record.get("problem")) == number:
        recorded = {tidy(key): tidy(value) for key, value in record["answers"].items()}
    answers = dict(recorded) if "**" in call.keywords else {}
    for key, value in call.keywords.items():
        if value is not None:
            answers[key] = value
            continue
        if key in recorded:
            answers[key] = recorded[key]
        if key in recorded or (key == "**" and recorded):
            note = "an expression; the value recorded when the cell ran was used"
        else:
            note = "an expression with no recorded value, so it counts as blank"
        found.notes.append(f"Problem {number}, {key}: {note}.")
    found.attempts.setdefault(int(number), []).append(answers)


def _numbers_in(listed: object) -> tuple[int, ...]:
    return tuple(sorted({int(number) for number in re.findall(r"[0-9]+", tidy(listed))}))


def _add_identity(starts: list[Call], ours: dict[str, Any], found: Submission) -> None:
    """From the calls of `Homework`, and what they leave unsaid from the records and the metadata."""
    given = []
    for call in starts:
        by_position = dict(zip(("chapter", "student_id", "term"), call.arguments, strict=False))
        given.append({"term": ""} | by_position | call.keywords)
    # A look at a worked solution, or a copy of the first cell left blank, says nothing of whose work this is.
    own = [each for each in given if student_key(each.get("student_id") or "") not in ("", DEMONSTRATION_STUDENT)]
    for each in own or given:
        if chapter := each.get("chapter"):
            found.sets.append(chapter)
        if student_id := each.get("student_id"):
            found.student_ids.append(student_id)
        term = each["term"]
        if term or (term == "" and student_id != ""):
            found.terms.append(term)
        found.numbers = _numbers_in(each.get("numbers")) or found.numbers
    found.numbers = found.numbers or _numbers_in(ours.get("problems"))
    for name, values in (("set", found.sets), ("student_id", found.student_ids), ("term", found.terms)):
        stored = [tidy(each[name]) for each in (*found.records, ours) if name in each]
        if stored and not values:
            values.append(stored[0])


def read_submission(data: bytes) -> Submission:
    cells, ours = _opened(data)
    found = Submission()
    starts = []
    for cell in _rejoined(cells, found.notes):
        found.records += cell.records
        for call in _calls(cell, found.notes):
            if call.name == "check":
                _add_answers(call, cell, found)
            else:
                starts.append(call)
    _add_identity(starts, ours, found)
    known = {*map(student_key, found.student_ids), DEMONSTRATION_STUDENT}
    ran_as = [tidy(record["student_id"]) for record in found.records if "student_id" in record]
    others = [each for each in ran_as if student_key(each) not in known]
    if others:
        found.notes.append(f"Its cells were last run with another ID, {others[0]}.")
    return found

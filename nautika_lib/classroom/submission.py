"""What a student typed into a homework notebook."""

import json
import re
from dataclasses import dataclass, field
from typing import Any

from nautika_lib.classroom.calls import Call, calls_in, tidy
from nautika_lib.errors import NautikaError
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.record import FORMAT_VERSION, RECORD_TYPE
from nautika_lib.homework.variants import student_key

_LONGEST_CELL = 20_000
# One key press turns a code cell into text.
_ONCE_CODE = re.compile(r"^homework(\.check| = Homework)\(", re.M)


@dataclass
class Submission:
    sets: list[str] = field(default_factory=list)
    student_ids: list[str] = field(default_factory=list)
    terms: list[str] = field(default_factory=list)
    """These three in the order of the cells. A sound notebook has one of each."""
    attempts: dict[int, list[dict[str, str]]] = field(default_factory=dict)
    """For each problem, the answers of each cell that checks it."""
    notes: list[str] = field(default_factory=list)


def _cells(data: bytes) -> tuple[list[Any], dict[str, Any]]:
    if data.startswith((b"PK\x03\x04", b"%PDF", b"\x89PNG", b"\xff\xd8")):
        raise NautikaError("it is an archive, a document or a picture, and not a notebook")
    try:
        notebook = json.loads(data)
        cells, ours = list(notebook["cells"]), dict((notebook.get("metadata") or {}).get("nautika") or {})
        newer = ours.get("format", 1) > FORMAT_VERSION
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise NautikaError("it is not a notebook, or it is damaged") from None
    if newer:
        raise NautikaError("it is from a newer Nautika than this one")
    return [cell for cell in cells if isinstance(cell, dict)], ours


def _record(cell: dict[str, Any]) -> dict[str, Any]:
    """What the cell's `check` was given when it last ran."""
    for output in cell["outputs"] if isinstance(cell.get("outputs"), list) else ():
        record = (
            output["data"].get(RECORD_TYPE)
            if isinstance(output, dict) and isinstance(output.get("data"), dict)
            else None
        )
        if isinstance(record, dict) and isinstance(record.get("answers"), dict):
            return record
    return {}


def _answers(call: Call, record: dict[str, Any], found: Submission) -> None:
    number = call.arguments[0] if call.arguments and call.arguments[0] else tidy(record.get("problem", ""))
    if not (number.isascii() and number.isdigit()):
        found.notes.append("A cell checks a problem without giving its number, and was passed over.")
        return
    recorded = (
        {tidy(key): tidy(value) for key, value in record["answers"].items()}
        if str(record.get("problem")) == number
        else {}
    )
    answers = dict(recorded) if "**" in call.keywords else {}
    for key, value in call.keywords.items():
        if value is not None:
            answers[key] = value
        elif key in recorded or (key == "**" and recorded):
            answers |= {key: recorded[key]} if key in recorded else {}
            found.notes.append(
                f"Problem {number}, {key}: an expression; the value recorded when the cell ran was used."
            )
        else:
            found.notes.append(f"Problem {number}, {key}: an expression with no recorded value, so it counts as blank.")
    found.attempts.setdefault(int(number), []).append(answers)


def _calls(cell: dict[str, Any], notes: list[str]) -> list[Call]:
    source = cell.get("source")
    source = "".join(map(str, source)) if isinstance(source, list) else str(source)
    if not (re.search("check|Homework", source) if cell.get("cell_type") == "code" else _ONCE_CODE.search(source)):
        return []
    if len(source) > _LONGEST_CELL:
        notes.append("A very long cell was passed over.")
        return []
    calls = calls_in(source)
    if any(call.salvaged for call in calls):
        notes.append("A cell has a typing error that stops it running. Its answers were read as they stand.")
    return calls


def read_submission(data: bytes) -> Submission:
    (cells, ours), found, starts = _cells(data), Submission(), []
    typed = {"chapter": found.sets, "student_id": found.student_ids, "term": found.terms}
    for cell in cells:
        for call in _calls(cell, found.notes):
            if call.name == "check":
                _answers(call, _record(cell), found)
            else:
                starts.append({"term": ""} | dict(zip(typed, call.arguments, strict=False)) | call.keywords)
    # A look at a worked solution, or a copy of the first cell left blank, says nothing of whose work this is.
    own = [each for each in starts if student_key(each.get("student_id") or "") not in ("", DEMONSTRATION_STUDENT)]
    for given in own or starts:
        for name, values in typed.items():
            if (value := given.get(name)) or (name == "term" and value == "" and given.get("student_id") != ""):
                values.append(value or "")
    records = [*filter(None, map(_record, cells))]
    for name, values in zip(("set", "student_id", "term"), typed.values(), strict=True):
        if not values:
            values += [tidy(each[name]) for each in (*records, ours) if name in each][:1]
    known = {*map(student_key, found.student_ids), DEMONSTRATION_STUDENT}
    ran_as = (tidy(each["student_id"]) for each in records if "student_id" in each)
    if other := next((each for each in ran_as if student_key(each) not in known), None):
        found.notes.append(f"Its cells were last run with another ID, {other}.")
    return found

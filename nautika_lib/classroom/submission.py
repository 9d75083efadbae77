"""What a student typed into a homework notebook. The code is parsed, and never run."""

import ast
import json
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.homework.display import FORMAT_VERSION, RECORD_TYPE

_LONGEST_CELL = 20_000
_LONGEST_TEXT = 200
_CALL = re.compile(r"(?:\b(Homework)|\.(check))\s*\(\s*(?:[\"']?([\w-]+)[\"']?\s*[,)])?")
_KEYWORD = re.compile(
    r"""\b(\w+)\s*=\s*(?:["“”„](.*?)["“”]?|([^,()#\n]*?))\s*(?=,\s*(?:#|$|\w+\s*=)|\)\s*(?:#|$)|#|$)""", re.M
)


@dataclass
class Submission:
    sets: list[str] = field(default_factory=list)
    student_ids: list[str] = field(default_factory=list)
    terms: list[str] = field(default_factory=list)
    """These three in the order of the cells. A sound notebook has one of each."""
    attempts: dict[int, list[dict[str, str]]] = field(default_factory=dict)
    """For each problem, the answers of each cell that checks it."""
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Call:
    name: str
    arguments: list[str | None]
    keywords: dict[str, str | None]
    """None stands for an expression."""


def _literal(node: ast.expr) -> str | None:
    sign = ""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.UAdd):
        sign, node = "-" * isinstance(node.op, ast.USub), node.operand
    if isinstance(node, ast.Constant) and isinstance(node.value, str | int | float | None):
        return "" if node.value is None else _tidy(f"{sign}{node.value}")
    return None


def _tidy(value: object) -> str:
    return str(value)[:_LONGEST_TEXT].encode(errors="replace").decode().strip()


def _parsed(source: str) -> Iterator[_Call]:
    with warnings.catch_warnings(action="ignore"):
        tree = ast.parse(re.sub(r"(?m)^\s*[%!].*$", "", source))
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and (name := getattr(node.func, "attr", getattr(node.func, "id", ""))) in (
            "Homework",
            "check",
        ):
            yield _Call(
                name, [*map(_literal, node.args)], {each.arg or "**": _literal(each.value) for each in node.keywords}
            )


def _salvaged(source: str) -> Iterator[_Call]:
    """From a cell that Python cannot read: a lost comma, curly quotes, a quote for seconds, an ID like 0171."""
    source = "\n".join(line[:300] for line in source.splitlines() if not line.lstrip().startswith("#"))
    calls = list(_CALL.finditer(source))
    for call, end in zip(calls, [*(each.start() for each in calls[1:]), len(source)], strict=False):
        found = _KEYWORD.finditer(source[call.end() : end])
        keywords: dict[str, str | None] = {
            each[1]: _tidy(each[2] if each[2] is not None else each[3].removeprefix("'")) for each in found
        }
        yield _Call(call[1] or call[2], [call[3]], keywords)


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
    return [cell for cell in cells if isinstance(cell, dict) and cell.get("cell_type") == "code"], ours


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


def _answers(call: _Call, record: dict[str, Any], found: Submission) -> None:
    number = call.arguments[0] if call.arguments and call.arguments[0] else _tidy(record.get("problem", ""))
    if not (number.isascii() and number.isdigit()):
        found.notes.append("A cell checks a problem without giving its number, and was passed over.")
        return
    recorded = (
        {_tidy(key): _tidy(value) for key, value in record["answers"].items()}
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
            found.notes.append(
                f"Problem {number}, {key}: an expression in a cell that was never run, so it counts as blank."
            )
    found.attempts.setdefault(int(number), []).append(answers)


def read_submission(data: bytes) -> Submission:
    (cells, ours), found, records = _cells(data), Submission(), []
    typed = {"chapter": found.sets, "student_id": found.student_ids, "term": found.terms}
    for cell in cells:
        source = cell.get("source")
        source = "".join(map(str, source)) if isinstance(source, list) else str(source)
        if "check" not in source and "Homework" not in source:
            continue
        if len(source) > _LONGEST_CELL:
            found.notes.append("A very long cell was passed over.")
            continue
        try:
            calls = list(_parsed(source))
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            calls = list(_salvaged(source))
            found.notes += [
                "A cell has a typing error that stops it running. Its answers were read as they stand."
            ] * bool(calls)
        if record := _record(cell):
            records.append(record)
        for call in calls:
            if call.name == "check":
                _answers(call, record, found)
                continue
            given = {"term": ""} | dict(zip(typed, call.arguments, strict=False)) | call.keywords
            # A copy of the first cell that was left blank says nothing of the term.
            for name, values in typed.items():
                if (value := given.get(name)) or (name == "term" and value == "" and given.get("student_id") != ""):
                    values.append(value or "")
    for name, values in zip(("set", "student_id", "term"), typed.values(), strict=True):
        if not values:
            values += [_tidy(each[name]) for each in (*records, ours) if name in each][:1]
    return found

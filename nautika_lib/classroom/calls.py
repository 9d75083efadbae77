"""The calls of `Homework` and `check` in a cell, even one that Python cannot read. The code is never run."""

import ast
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass

_LONGEST_TEXT = 200
_LONGEST_LINE = 1000
_ANY_CALL = re.compile(r"\b(?:Homework|check)\s*\(")
_CALL = re.compile(r"(?:\b(Homework)|\.(check))\s*\(\s*(?:[\"'“„]?([\w-]+)(?![\w-]|\s*=))?")
_MAGIC = re.compile(r"(?m)^[ \t]*(?:%time\s+|[%!].*$)")
_KEYWORD = re.compile(r"\b([^\W\d]\w*)\s*=+")
_DOUBLE_QUOTES = '"“”„«»'
_SINGLE_QUOTES = tuple("'‘’‚")
_ARITHMETIC = re.compile(r"[*/(]|\d\s*[-+]\s*\d")


@dataclass(frozen=True)
class Call:
    name: str
    arguments: list[str | None]
    keywords: dict[str, str | None]
    """None stands for an expression."""
    salvaged: bool = False


def tidy(value: object) -> str:
    return str(value)[:_LONGEST_TEXT].encode(errors="replace").decode().strip()


def has_a_call(source: str) -> bool:
    return bool(_ANY_CALL.search(source))


def _without_comments(source: str) -> str:
    return "\n".join(line[:_LONGEST_LINE].partition("#")[0] for line in source.splitlines())


def is_left_open(source: str) -> bool:
    """Whether the last call lacks its closing bracket."""
    parts = _ANY_CALL.split(_without_comments(source))
    return len(parts) > 1 and parts[-1].count(")") <= parts[-1].count("(")


def _literal(node: ast.expr) -> str | None:
    if isinstance(node, ast.List | ast.Tuple):
        return tidy(", ".join(_literal(item) or "" for item in node.elts))
    sign = ""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.UAdd):
        sign = "-" if isinstance(node.op, ast.USub) else ""
        node = node.operand
    if not isinstance(node, ast.Constant) or not isinstance(node.value, str | int | float | None):
        return None
    return "" if node.value is None else tidy(f"{sign}{node.value}")


def _parsed(source: str) -> Iterator[Call]:
    with warnings.catch_warnings(action="ignore"):
        tree = ast.parse(_MAGIC.sub("", source))
    for node in ast.walk(tree):
        if not isinstance(node, ast.Call):
            continue
        name = getattr(node.func, "attr", getattr(node.func, "id", ""))
        keywords = {each.arg or "**": _literal(each.value) for each in node.keywords}
        if name == "check" and (len(node.args) > 1 or len(keywords) < len(node.keywords)):
            raise SyntaxError("a doubled = or a repeated line")
        if name in ("Homework", "check"):
            yield Call(name, [_literal(argument) for argument in node.args], keywords)


def _unquoted(text: str) -> str | None:
    text = text.strip().rstrip(",;) \t")
    if text.startswith(_SINGLE_QUOTES):
        return tidy(text[1:-1] if text.endswith(_SINGLE_QUOTES) else text[1:])
    bare = text.strip(_DOUBLE_QUOTES + " ")
    is_an_expression = bare == text and _ARITHMETIC.search(text)
    return None if is_an_expression else tidy(bare)


def _keywords(text: str) -> dict[str, str | None]:
    """Up to the call's closing bracket, so that scratch work under it is not taken for answers."""
    found: dict[str, str | None] = {}
    for line in text.splitlines():
        _, *parts = _KEYWORD.split(line)
        for key, value in zip(parts[::2], parts[1::2], strict=True):
            found[key] = found.get(key) or _unquoted(value)
        if line.count(")") > line.count("("):
            break
    return found


def _salvaged(source: str) -> Iterator[Call]:
    """Despite a lost comma, curly or misplaced quotes, a quote for seconds, or an ID like 0171."""
    source = _without_comments(source)
    calls = list(_CALL.finditer(source))
    ends = [call.start() for call in calls[1:]] + [len(source)]
    for call, end in zip(calls, ends, strict=False):
        yield Call(call[1] or call[2], [call[3]], _keywords(source[call.end() : end]), salvaged=True)


def calls_in(source: str) -> list[Call]:
    try:
        return list(_parsed(source))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return list(_salvaged(source))

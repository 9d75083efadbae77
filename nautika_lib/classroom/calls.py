"""The calls of `Homework` and `check` in a cell, even one that Python cannot read. The code is never run."""

import ast
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass

_LONGEST_TEXT = 200
_CALL = re.compile(r"(?:\b(Homework)|\.(check))\s*\(\s*(?:[\"'“„]?([\w-]+)(?![\w-]|\s*=))?")
_KEYWORD = re.compile(r"\b([^\W\d]\w*)\s*=+")
_DOUBLE_QUOTES, _SINGLE_QUOTES = '"“”„«»', "'‘’‚"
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


def _literal(node: ast.expr) -> str | None:
    sign = ""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.UAdd):
        sign, node = "-" * isinstance(node.op, ast.USub), node.operand
    if isinstance(node, ast.Constant) and isinstance(node.value, str | int | float | None):
        return "" if node.value is None else tidy(f"{sign}{node.value}")
    return None


def _parsed(source: str) -> Iterator[Call]:
    with warnings.catch_warnings(action="ignore"):
        tree = ast.parse(re.sub(r"(?m)^\s*(?:%time\s+|[%!].*$)", "", source))
    for node in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
        name = getattr(node.func, "attr", getattr(node.func, "id", ""))
        keywords = {each.arg or "**": _literal(each.value) for each in node.keywords}
        if name == "check" and (len(node.args) > 1 or len(keywords) < len(node.keywords)):
            raise SyntaxError("a doubled = or a repeated line")
        if name in ("Homework", "check"):
            yield Call(name, [*map(_literal, node.args)], keywords)


def _unquoted(text: str) -> str | None:
    text = text.strip().rstrip(",;) \t")
    if text.startswith(tuple(_SINGLE_QUOTES)):
        return tidy(text[1:-1] if text.endswith(tuple(_SINGLE_QUOTES)) else text[1:])
    bare = text.strip(_DOUBLE_QUOTES + " ")
    return None if bare == text and _ARITHMETIC.search(text) else tidy(bare)


def _keywords(text: str) -> dict[str, str | None]:
    """Up to the call's closing bracket, so that scratch work under it is not taken for answers."""
    found: dict[str, str | None] = {}
    for line in text.splitlines():
        _, *parts = _KEYWORD.split(line)
        for key, value in zip(parts[::2], map(_unquoted, parts[1::2]), strict=True):
            found[key] = found.get(key) or value
        if line.count(")") > line.count("("):
            break
    return found


def _salvaged(source: str) -> Iterator[Call]:
    """Despite a lost comma, curly or misplaced quotes, a quote for seconds, or an ID like 0171."""
    source = "\n".join(line[:1000].partition("#")[0] for line in source.splitlines())
    calls = list(_CALL.finditer(source))
    for call, end in zip(calls, [*(each.start() for each in calls[1:]), len(source)], strict=False):
        yield Call(call[1] or call[2], [call[3]], _keywords(source[call.end() : end]), salvaged=True)


def calls_in(source: str) -> list[Call]:
    try:
        return list(_parsed(source))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return list(_salvaged(source))

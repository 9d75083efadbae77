"""Marking: the problem's own procedure is run again, going on from the student's value at each line they answered."""

import math
import re
from collections import ChainMap
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Ask, Givens, Problem, Sign
from nautika_lib.homework.slips import Miss, common_slip, size_of_miss
from nautika_lib.notation.numbers import tidy
from nautika_lib.notation.units import Unit
from nautika_lib.worksheet import Line, Worksheet

_LONGEST_ANSWER = 60
_FAR = "Far from anything the working could give, so it is not carried forward."
_NEAR = "Check this line's arithmetic, and what you took from the statement or the tables."


class Verdict(Enum):
    RIGHT = "right"
    FOLLOWS = "follows"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"


@dataclass(frozen=True)
class Mark:
    key: str
    symbol: str
    typed: str
    verdict: Verdict
    advice: str = ""

    @property
    def earned(self) -> bool:
        return self.verdict in (Verdict.RIGHT, Verdict.FOLLOWS)

    @property
    def names_a_mistake(self) -> bool:
        return self.verdict is Verdict.WRONG and self.advice not in (_FAR, _NEAR)


def mark(problem: Problem, givens: Givens, answers: Mapping[str, object]) -> tuple[Mark, ...]:
    """One mark for each line asked, in the order of the working."""
    keys = [ask.key for ask in problem.asks]
    if unknown := [key for key in answers if key not in keys]:
        raise NautikaError(f"This problem has no line {unknown[0]}. Its lines are {', '.join(keys)}.")
    typed = {key: "" if answers.get(key) is None else str(answers[key]).strip() for key in keys}
    models = (problem.solution(givens), problem.solution(givens, rounded=False))
    marks = _mark(problem, givens, models, typed)
    # A size typed without its sign and then applied the wrong way is one slip, however many lines it runs through.
    for ask in problem.asks:
        if (
            ask.sign is Sign.OPTIONAL
            and typed[ask.key][:1].isdigit()
            and any(m.verdict is Verdict.WRONG for m in marks)
        ):
            signed = _mark(problem, givens, models, typed | {ask.key: f"+{typed[ask.key]}"})
            if _earned(signed) > _earned(marks):
                marks = tuple(replace(each, typed=typed[each.key]) for each in signed)
    return marks


def _earned(marks: Sequence[Mark]) -> int:
    return sum(each.earned for each in marks)


def _mark(
    problem: Problem, givens: Givens, models: tuple[Worksheet, ...], typed: Mapping[str, str]
) -> tuple[Mark, ...]:
    def replay(carried: tuple[Miss, ...] | None) -> _Replay:
        marker = _Replay(problem, models, typed, carried)
        problem.work(givens, Worksheet(rounded=True, amend=marker.amend))
        return marker

    # One wild value in otherwise sound work is a slip. Beside other unexplained ones it is a guess, or a copy.
    for carried in ((Miss.NEAR, Miss.WILD), (Miss.NEAR,), ()):
        # A wrong value can lead the procedure where it cannot go on, such as off a table or under a root.
        with suppress(ValueError, ArithmeticError, TypeError):
            marker = replay(carried)
            went_wild = Miss.WILD in carried and Miss.WILD in marker.unexplained
            a_slip = len(marker.unexplained) == 1 and _earned(marker.marks) >= 2
            mostly_far = carried and 3 * sum(miss is not Miss.NEAR for miss in marker.unexplained) > max(len(typed), 3)
            if len(marker.marks) == len(typed) and (a_slip or not went_wild) and not mostly_far:
                return tuple(marker.marks)
    return tuple(replay(None).marks)


def tolerance(ask: Ask, unit: Unit) -> float:
    # The half step lets a calculator's unrounded value stand against our rounded one.
    return (ask.steps + 0.5001) * unit.step


class _Replay:
    """`carried` says which unexplained misses the working goes on from; with None it takes no value of theirs at all."""

    def __init__(
        self,
        problem: Problem,
        models: tuple[Worksheet, ...],
        typed: Mapping[str, str],
        carried: tuple[Miss, ...] | None,
    ) -> None:
        self._asks = {ask.key: ask for ask in problem.asks}
        self._models, self._typed, self._carried = models, typed, carried
        self._values: dict[str, dict[str, Any]] = {"": {}}
        self._astray = False
        self._named: set[tuple[str, str]] = set()
        self.marks: list[Mark] = []
        self.unexplained: list[Miss] = []

    def amend(self, line: Line) -> Any:
        if line.unit.step and not math.isfinite(line.value):
            raise NautikaError("The working cannot go on from these values.")
        own = self._values.setdefault(line.tag, {})
        name = line.key.removesuffix(line.tag)
        own[name] = self._values[""][line.key] = line.value
        if line.key in self._asks:
            verdict, advice, value = self._judge(self._asks[line.key], line, ChainMap(own, self._values[""]))
            self.marks.append(Mark(line.key, line.symbol, self._typed[line.key], verdict, advice))
            if self._carried is not None:
                own[name] = self._values[""][line.key] = value
        return own[name]

    def _judge(self, ask: Ask, line: Line, so_far: Mapping[str, Any]) -> tuple[Verdict, str, Any]:
        """The verdict, the advice, and the value to go on with."""
        if not self._typed[ask.key]:
            return Verdict.BLANK, "", line.value
        try:
            value = _read(self._typed[ask.key], ask, line)
        except NautikaError as error:
            return Verdict.UNREADABLE, str(error), line.value
        unit, slack = line.unit, tolerance(ask, line.unit)

        def equals(other: Any) -> bool:
            return abs(unit.difference(value, other)) <= slack if unit.step else value == other

        if any(equals(model[ask.key].value) for model in self._models):
            return Verdict.RIGHT, "", value
        if equals(line.value):
            return (
                (Verdict.FOLLOWS, "Worked correctly from your own lines above.", value)
                if self._astray
                else (Verdict.RIGHT, "", value)
            )
        named = (mistake.advice for mistake in ask.mistakes if equals(mistake.value(so_far)))
        if advice := next(named, None):
            if (line.tag, advice) in self._named:
                return Verdict.FOLLOWS, "The same mistake as above, which has been paid for.", value
            self._named.add((line.tag, advice))
        advice = advice or common_slip(value, line.value, unit, slack)
        if advice is None:
            self.unexplained.append(miss := size_of_miss(value, line.value, unit, slack))
            if miss not in (self._carried or ()):
                return Verdict.WRONG, _FAR, line.value
            advice = _NEAR
        self._astray = True
        return Verdict.WRONG, advice, value


def _read(text: str, ask: Ask, line: Line) -> Any:
    if len(text) > _LONGEST_ANSWER:
        raise NautikaError(f"Write only the value, like {line.unit.example}")
    if line.unit.label.startswith("m") and abs(line.value) >= 1000:
        # In so many metres, the mark in 2,966 can only be for thousands.
        text = re.sub(r"^(\d{1,3})[.,](?=\d{3}(?!\d))", r"\1", text)
    value = line.unit.read(text)
    if ask.sign is Sign.IGNORED or (ask.sign is Sign.OPTIONAL and not tidy(text).startswith(("+", "-"))):
        return math.copysign(value, line.value)
    return value

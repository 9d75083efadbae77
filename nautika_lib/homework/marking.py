"""Marking. A line earns its mark if it is right, or follows from the student's own lines above it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from itertools import combinations
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.homework import slips
from nautika_lib.homework.answers import is_possible, is_trivial, tolerance
from nautika_lib.homework.problem import Givens, Problem
from nautika_lib.homework.working import Attempt, Habit, Replay, Working
from nautika_lib.notation.units import WrongLetters
from nautika_lib.worksheet import Line

_FOLLOWS = "Worked correctly from your own lines above."
_ALREADY_CHARGED = "The same mistake as above. It has cost you a mark there, so it costs nothing here."
_CHECK = "Check this line's arithmetic, and what you took from the statement or the tables."
_IMPOSSIBLE = "This line can never have such a value, so the lines below are checked without it."
_TRIVIAL = "This value would leave nothing to work out, so the lines below are checked without it."
_MOST_DOUBTED = 3
"""A wrong line may be mistyped and yet right on paper. Trying it both ways doubles the work, so it is done up to so many."""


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
    label: str = ""
    names_a_mistake: bool = False

    @property
    def earned(self) -> bool:
        return self.verdict in (Verdict.RIGHT, Verdict.FOLLOWS)


@dataclass(frozen=True)
class _Judgement:
    verdict: Verdict
    advice: str = ""
    names_a_mistake: bool = False


def mark(problem: Problem, givens: Givens, answers: Mapping[str, object]) -> tuple[Mark, ...]:
    """One mark for each line asked, in the order of the working."""
    keys = [ask.key for ask in problem.asks]
    unknown = [key for key in answers if key not in keys]
    if unknown:
        raise NautikaError(f"This problem has no line {unknown[0]}. Its lines are {', '.join(keys)}.")
    typed = {key: "" if answers.get(key) is None else str(answers[key]).strip() for key in keys}
    return mark_attempt(Attempt(problem, givens, typed))


def mark_attempt(attempt: Attempt) -> tuple[Mark, ...]:
    marker = _Marker(attempt)
    marks = []
    for key, ask in attempt.asks.items():
        judged = marker.judge(key)
        symbol = attempt.solution[key].symbol
        label = ask.called(attempt.solution)
        marks.append(
            Mark(key, symbol, attempt.typed[key], judged.verdict, judged.advice, label, judged.names_a_mistake)
        )
    return tuple(marks)


class _Marker:
    """Judges the lines from the top down, and knows only of those that it has judged."""

    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt
        self._wrong: list[str] = []
        self._charged: set[str] = set()
        """The advice of each mistake that has cost its mark."""
        self._habit_replays: dict[frozenset[str], list[Replay]] = {}

    def judge(self, key: str) -> _Judgement:
        if not self._attempt.typed[key]:
            return _Judgement(Verdict.BLANK)
        if self._attempt.is_right(key):
            return _Judgement(Verdict.RIGHT)
        replays = []
        for replay in self._replays(key):
            if replay.follows(key):
                # With no wrong line above, only the student's rounding has led here.
                return _Judgement(Verdict.FOLLOWS, _FOLLOWS) if self._wrong else _Judgement(Verdict.RIGHT)
            replays.append(replay)
        judged = self._judge_miss(key, replays)
        if judged.verdict is Verdict.WRONG:
            self._wrong.append(key)
        return judged

    @cached_property
    def _working(self) -> Working:
        return Working(self._attempt)

    def _replays(self, key: str) -> Iterator[Replay]:
        """The working from all the lines above, and then as it would be with some of the wrong ones erased."""
        yield self._working.reaching(key)
        if len(self._wrong) > _MOST_DOUBTED:
            return
        for count in range(1, len(self._wrong) + 1):
            for erased in combinations(self._wrong, count):
                yield Working(self._attempt, frozenset(erased), until=key).reaching(key)

    def _judge_miss(self, key: str, replays: list[Replay]) -> _Judgement:
        line = replays[0].lines[key]
        ask = self._attempt.asks[key]
        mistakes = [advice for replay in replays for advice in replay.mistakes_in(key)]
        try:
            value = self._attempt.answer(line)
        except WrongLetters as error:
            mistakes += self._habits_shown(key)
            return self._charge(mistakes or [str(error)])
        except NautikaError as error:
            return _Judgement(Verdict.UNREADABLE, str(error))
        slack = tolerance(ask, line.unit)
        habits = self._habits_shown(key)
        if is_trivial(value, line.unit):
            # Almost any fault can give a zero, so a zero is put down only to one that another line has shown.
            mistakes += self._charged.intersection(habits)
        else:
            mistakes += habits
            mistakes += slips.sixties_as_hundreds(value, line.value, line.unit, slack)
        if mistakes:
            return self._charge(mistakes)
        slip = slips.slip_of_the_pen(value, line.value, line.unit, slack)
        if slip:
            return _Judgement(Verdict.WRONG, slip, names_a_mistake=True)
        return _Judgement(Verdict.WRONG, _plain_advice(value, line))

    @cached_property
    def _habits(self) -> list[Habit]:
        return slips.habits(self._attempt)

    def _habits_shown(self, key: str) -> list[str]:
        set_aside = self._working.set_aside
        if set_aside not in self._habit_replays:
            self._habit_replays[set_aside] = [Replay(self._attempt, set_aside, habit) for habit in self._habits]
        tried = zip(self._habits, self._habit_replays[set_aside], strict=True)
        return [habit.advice for habit, replay in tried if replay.follows(key)]

    def _charge(self, mistakes: list[str]) -> _Judgement:
        """For an answer that any one of these mistakes would give."""
        if self._charged.intersection(mistakes):
            return _Judgement(Verdict.FOLLOWS, _ALREADY_CHARGED)
        self._charged.update(mistakes)
        return _Judgement(Verdict.WRONG, mistakes[0], names_a_mistake=True)


def _plain_advice(value: Any, line: Line) -> str:
    if not is_possible(value, line.unit):
        return _IMPOSSIBLE
    if is_trivial(value, line.unit):
        return _TRIVIAL
    return _CHECK

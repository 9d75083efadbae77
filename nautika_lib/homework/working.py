"""A student's own working: the problem's procedure, run on from the value that they typed at each line."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from nautika_lib.calculator import SOUND, Calculator, using
from nautika_lib.errors import NautikaError
from nautika_lib.homework.answers import Readings, agree, is_possible, is_trivial
from nautika_lib.homework.problem import Ask, Givens, Misreading, Problem, values_at
from nautika_lib.notation.units import WrongLetters
from nautika_lib.worksheet import Line, Worksheet

# A wrong value can lead a procedure off a table, under a root, or to a body that has no such line.
_CANNOT_GO_ON = (ValueError, ArithmeticError, TypeError, LookupError)


@dataclass(frozen=True)
class Attempt:
    """One student's answers to one problem."""

    problem: Problem
    givens: Givens
    typed: Mapping[str, str]
    _readings: dict[str, Readings] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def solution(self) -> Worksheet:
        return self.problem.solution(self.givens)

    @cached_property
    def unrounded_solution(self) -> Worksheet:
        return self.problem.solution(self.givens, rounded=False)

    @cached_property
    def asks(self) -> dict[str, Ask]:
        """In the order of the working."""
        asks = {ask.key: ask for ask in self.problem.asks}
        return {line.key: asks[line.key] for line in self.solution if line.key in asks}

    def answer(self, line: Line) -> Any:
        """The value typed for this line. The letters that its unit expects may differ from one working to another."""
        ask = self.asks[line.key]
        readings = self._readings.get(line.key)
        if readings is None or readings.unit is not line.unit:
            readings = Readings.of(self.typed.get(line.key, ""), ask, line)
            self._readings[line.key] = readings
        return readings.meant(ask, line)

    def fits(self, line: Line, value: Any) -> bool:
        """Whether the answer typed for this line is `value`."""
        try:
            return agree(self.answer(line), value, self.asks[line.key], line.unit)
        except NautikaError:
            return False

    def is_right(self, key: str) -> bool:
        rounded = self.solution[key]
        if self.fits(rounded, rounded.value):
            return True
        unrounded = self.unrounded_solution[key]
        return self.fits(unrounded, unrounded.value)


@dataclass(frozen=True)
class Habit:
    """A faulty way of working, which can spoil several lines."""

    advice: str
    calculator: Calculator = SOUND
    misreading: Misreading | None = None
    applied_backward: str = ""
    """The key of a correction that was typed without a sign, and then applied the wrong way."""


_NO_HABIT = Habit("")


class _FarEnough(Exception):
    pass


class Replay:
    """One run of the procedure, as far as it gets or `until` a line. The answers `set_aside` are not carried."""

    def __init__(self, attempt: Attempt, set_aside: frozenset[str], habit: Habit = _NO_HABIT, until: str = "") -> None:
        self._until = until
        self._attempt = attempt
        self._set_aside = set_aside
        self._habit = habit
        self.values: dict[str, Any] = {}
        """What the working went on with, at each line."""
        self.lines: dict[str, Line] = {}
        """Each line as it comes out from the values above it."""
        with suppress(_FarEnough, *_CANNOT_GO_ON), using(habit.calculator), np.errstate(all="ignore"):
            attempt.problem.work(attempt.givens, Worksheet(rounded=True, amend=self._amend))

    @cached_property
    def reach(self) -> int:
        """How many of the lines asked it wrote, before the first that it could not."""
        written = [key in self.lines for key in self._attempt.asks]
        return len(written) if all(written) else written.index(False)

    def follows(self, key: str) -> bool:
        line = self.lines.get(key)
        return line is not None and self._attempt.fits(line, self._worked(line))

    def mistakes_in(self, key: str) -> Iterator[str]:
        """The advice of each of the line's own mistakes that gives the answer typed."""
        mistakes = self._attempt.asks[key].mistakes
        if not mistakes:
            return
        line = self.lines[key]
        so_far = values_at(line, self.lines.values(), self.values)
        for mistake in mistakes:
            with suppress(*_CANNOT_GO_ON), np.errstate(all="ignore"):
                value = mistake.value(so_far)
                if value is not None and self._attempt.fits(line, value):
                    yield mistake.advice

    def _amend(self, line: Line) -> Any:
        if line.unit.step and not math.isfinite(line.value):
            raise NautikaError("The working cannot go on from these values.")
        self.lines[line.key] = line
        if line.key == self._until:
            raise _FarEnough
        value = self._answer_to_carry(line)
        if value is None:
            value = self._worked(line)
        if line.key == self._habit.applied_backward:
            value = -value
        self.values[line.key] = value
        return value

    def _worked(self, line: Line) -> Any:
        """The line's value, after any misreading."""
        if self._habit.misreading is None:
            return line.value
        changes = self._habit.misreading.lines
        change = changes.get(line.key) or changes.get(line.key.removesuffix(line.tag))
        if change is None:
            return line.value
        misread = change(values_at(line, self.lines.values(), self.values))
        return line.value if misread is None else misread

    def _answer_to_carry(self, line: Line) -> Any:
        if not self._attempt.typed.get(line.key) or line.key in self._set_aside:
            return None
        try:
            value = self._attempt.answer(line)
        except WrongLetters as wrong:
            value = wrong.size
        except NautikaError:
            return None
        if not is_possible(value, line.unit):
            return None
        if is_trivial(value, line.unit) and not self._is_accounted_for(line.key):
            return None
        return value

    def _is_accounted_for(self, key: str) -> bool:
        """A zero that the working itself or a named mistake gives is no way round the work."""
        return self.follows(key) or self._attempt.is_right(key) or any(self.mistakes_in(key))


class Working:
    """For each line asked, a replay that reaches it."""

    def __init__(self, attempt: Attempt, set_aside: frozenset[str] = frozenset(), until: str = "") -> None:
        self._until = until
        self._attempt = attempt
        self.set_aside = set_aside
        self._replays = [Replay(attempt, set_aside, until=until)]

    def reaching(self, key: str) -> Replay:
        """Where the procedure cannot go on from an answer, that answer is set aside from there on."""
        position = list(self._attempt.asks).index(key)
        while self._replays[-1].reach <= position:
            self._replays.append(self._past(self._replays[-1]))
        return next(replay for replay in self._replays if replay.reach > position)

    def _past(self, stuck: Replay) -> Replay:
        """A replay that gets further, with no more answers set aside than it takes."""
        above = list(self._attempt.asks)[: stuck.reach]
        suspects = [key for key in above if key not in self.set_aside]
        # Begin with none of them, which is the solution itself, and take back each one that does no harm.
        set_aside = self.set_aside.union(suspects)
        further = Replay(self._attempt, set_aside, until=self._until)
        if further.reach <= stuck.reach:
            raise NautikaError(f"Problem {self._attempt.problem.name} cannot be worked twice alike.")
        for key in suspects:
            trial = Replay(self._attempt, set_aside - {key}, until=self._until)
            if trial.reach > stuck.reach:
                set_aside -= {key}
                further = trial
        self.set_aside = set_aside
        return further

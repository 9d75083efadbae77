"""One asked line as the gaps of a Moodle embedded-answer (Cloze) question. Each of its numbers has a gap of its own."""

import html
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from nautika_lib.homework.answers import agree, is_possible, tolerance
from nautika_lib.homework.problem import Ask, Sign
from nautika_lib.homework.slips import slip_of_the_pen
from nautika_lib.notation.date_reading import date_spellings
from nautika_lib.notation.fields import Fields
from nautika_lib.notation.numbers import MINUS
from nautika_lib.notation.units import Unit
from nautika_lib.worksheet import Line, Worksheet


class Slip(NamedTuple):
    value: Any
    advice: str


def gaps(ask: Ask, sheet: Worksheet, slips: Iterable[Slip] = (), also_right: Iterable[Any] = ()) -> str:
    """The line's gaps with their units. Its own named mistakes get feedback, and so do any further `slips`."""
    line = sheet[ask.key]
    right = [line.value, *also_right]
    mistaken = [Slip(value, advice) for value, advice in [*ask.mistaken_values(sheet), *slips]]
    wrong = [slip for slip in mistaken if shows(slip.value, right, ask, line.unit)]
    if not line.unit.step:
        return _words(line.unit, right, wrong)
    if len(_marks(ask, line.unit, right)) == 1 and not line.unit.written_as.names:
        return _one_number(ask, line, right, wrong)
    return _several_numbers(ask, line, right, wrong)


def shows(value: Any, right: Sequence[Any], ask: Ask, unit: Unit) -> bool:
    """Whether a mistaken value could be typed, and would be marked wrong."""
    if not is_possible(value, unit) or (unit.step and math.isinf(value)):
        return False
    if ask.sign is Sign.IGNORED:
        return not any(agree(abs(value), abs(each), ask, unit) for each in right)
    return not any(agree(value, each, ask, unit) for each in right)


def is_near_a_carry(ask: Ask, unit: Unit, right: Sequence[float]) -> bool:
    """Whether the answers that are allowed differ in more than their last gap."""
    if not unit.step or len(unit.written_as.marks) == 1:
        return False
    return len({(fields.negative, fields.numbers[:-1]) for fields in _allowed(ask, unit, right)}) > 1


def how_to_answer(ask: Ask, line: Line) -> str:
    """What the student must know about this line's sign or form. Nothing if the gaps say it all."""
    layout = line.unit.written_as
    if isinstance(line.value, date):
        return f"Write the date like {line.unit.example}."
    if not line.unit.step or layout.names:
        return ""
    if layout.lettered:
        return "Give the size only, without its letters."
    if ask.sign is Sign.IGNORED:
        return "Give the size only, without a sign."
    rules = [words.rule for words in line.unit.sign_words if words.rule]
    if rules:
        return f"Give the sign: {rules[0]}."
    if layout.plus or ask.sign is Sign.OPTIONAL:
        return "Give the sign: + or −."
    return ""


def _option(answer: str, is_right: bool, advice: str = "") -> str:
    share = 100 if is_right else 0
    option = f"%{share}%{_hidden(answer)}"
    if advice:
        option += f"#{_hidden(html.escape(advice, quote=False))}"
    return option


def _hidden(text: str) -> str:
    """Moodle decodes entities once as it reads a gap, so they hide the characters that it splits on."""
    return re.sub(r'[&<>"}#~\\]', lambda found: f"&#{ord(found[0])};", text)


def _gap(kind: str, options: Iterable[str]) -> str:
    """Moodle takes the first option that matches, so the right ones come first."""
    return f"{{1:{kind}:{'~'.join(dict.fromkeys(options))}}}"


@dataclass
class _NumberGap:
    right: list[float]
    slack: float
    wrong: dict[float, str] = field(default_factory=dict)

    def take(self, number: float, advice: str) -> bool:
        """Give the advice for this number, unless another option would catch the number first."""
        if any(abs(number - taken) <= self.slack for taken in [*self.right, *self.wrong]):
            return False
        self.wrong[number] = advice
        return True

    def text(self) -> str:
        options = [_option(self._range(number), True) for number in self.right]
        options += [_option(self._range(number), False, advice) for number, advice in self.wrong.items()]
        return _gap("NUMERICAL", options)

    def _range(self, number: float) -> str:
        return f"{number + 0.0:.10g}:{self.slack:g}"


def _words(unit: Unit, right: Sequence[Any], wrong: Sequence[Slip]) -> str:
    def spellings(value: Any) -> list[str]:
        return date_spellings(value) if isinstance(value, date) else [unit.write(value)]

    options = []
    for value in right:
        options += [_option(spelling, True) for spelling in spellings(value)]
    for slip in wrong:
        options += [_option(spelling, False, slip.advice) for spelling in spellings(slip.value)]
    return _gap("SHORTANSWER", options)


def _allowed(ask: Ask, unit: Unit, right: Sequence[float]) -> list[Fields]:
    """Each right answer, and the least and the greatest written values that agree with it."""
    reach = tolerance(ask, unit) // unit.step * unit.step
    return [unit.split(value + miss) for value in right for miss in (0, -reach, reach)]


def _marks(ask: Ask, unit: Unit, right: Sequence[float]) -> tuple[str, ...]:
    """The mark after each gap."""
    layout = unit.written_as
    if layout.hides_first_zero and not any(fields.numbers[0] for fields in _allowed(ask, unit, right)):
        return layout.marks[1:]
    return layout.marks


def _slack(ask: Ask, unit: Unit) -> float:
    """The tolerance, counted as the last gap counts."""
    return tolerance(ask, unit) / unit.written_as.last_size


def _sign_slip(ask: Ask, line: Line) -> list[Slip]:
    advice = slip_of_the_pen(-line.value, line.value, line.unit, tolerance(ask, line.unit))
    return [Slip(-line.value, advice)] if advice else []


def _one_number(ask: Ask, line: Line, right: Sequence[float], wrong: Sequence[Slip]) -> str:
    unit = line.unit

    def as_typed(value: float) -> list[float]:
        fields = unit.split(value)
        *hidden, size = fields.numbers
        size += 60 * sum(hidden)
        return [size, -size] if ask.sign is Sign.IGNORED else [-size if fields.negative else size]

    numbers = [number for value in right for number in as_typed(value)]
    if unit.period:
        turn = unit.period / unit.written_as.last_size
        numbers += [number + turns for number in numbers for turns in (-turn, turn)]
    gap = _NumberGap(numbers, _slack(ask, unit))
    for slip in [*wrong, *_sign_slip(ask, line)]:
        for number in as_typed(slip.value):
            gap.take(number, slip.advice)
    return gap.text() + html.escape(unit.written_as.marks[-1])


def _several_numbers(ask: Ask, line: Line, right: Sequence[float], wrong: Sequence[Slip]) -> str:
    unit = line.unit
    marks = _marks(ask, unit, right)
    number_gaps = _sexagesimal_gaps(ask, unit, right)[-len(marks) :]
    sign_advice = [slip.advice for slip in _sign_slip(ask, line)]
    # A mistake's advice goes to the finest gap that shows it, where a student is least likely to hit it by chance.
    for slip in wrong:
        finest_first = zip(reversed(number_gaps), reversed(unit.split(slip.value).numbers), strict=False)
        is_placed = any(gap.take(number, slip.advice) for gap, number in finest_first)
        if not is_placed and unit.split(slip.value).negative != unit.split(line.value).negative:
            sign_advice.insert(-1, slip.advice)
    numbers = " ".join(gap.text() + html.escape(mark) for gap, mark in zip(number_gaps, marks, strict=True))

    layout = unit.written_as
    signs = {fields.negative for fields in _allowed(ask, unit, right)}
    advice = sign_advice[0] if sign_advice else ""
    if ask.sign is Sign.IGNORED:
        return numbers
    if layout.names:
        return f"{numbers} {_choice(layout.names[0], layout.names[1], signs, advice)}"
    if layout.plus or unit.split(line.value).negative:
        return f"{_choice('+', MINUS, signs, advice)} {numbers}"
    return numbers


def _sexagesimal_gaps(ask: Ask, unit: Unit, right: Sequence[float]) -> list[_NumberGap]:
    """Next to a whole degree or hour, the answers on both sides of it are right."""
    allowed = _allowed(ask, unit, right)
    whole_places = range(len(unit.written_as.marks) - 1)
    whole_gaps = [_NumberGap([fields.numbers[place] for fields in allowed], slack=0) for place in whole_places]
    slack = _slack(ask, unit)
    last_numbers = []
    for value in right:
        last = unit.split(value).numbers[-1]
        last_numbers += [number for number in (last, last - 60, last + 60) if -slack <= number <= 60 + slack]
    return [*whole_gaps, _NumberGap(last_numbers, slack)]


def _choice(plus: str, minus: str, right_signs: set[bool], advice: str) -> str:
    """A drop-down. Its options have a fixed order, which gives nothing away."""
    options = []
    for negative, text in ((False, plus), (True, minus)):
        is_right = negative in right_signs
        options.append(_option(text, is_right, "" if is_right else advice))
    return _gap("MULTICHOICE", options)

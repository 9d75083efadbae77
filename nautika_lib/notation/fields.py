"""A value as the separate numbers that it is written with, such as its degrees and its minutes."""

from dataclasses import dataclass

from nautika_lib.notation.numbers import count_steps


@dataclass(frozen=True)
class Fields:
    negative: bool
    numbers: tuple[float, ...]


@dataclass(frozen=True)
class Layout:
    marks: tuple[str, ...] = ("",)
    """What is written after each number. Each number counts sixtieths of the one before it."""
    last_size: float = 1.0
    """What one of the last number is worth, in the value's own unit."""
    names: str = ""
    """The letters that stand for plus and minus, if the value is named."""
    plus: bool = False
    """Whether the value is written with its sign even when that is plus."""
    lettered: bool = False
    """Whether it is a size, with letters beside it that are no sign."""
    hides_first_zero: bool = False
    """Whether 0h 12m 34s is written 12m 34s."""

    def split(self, value: float, step: float, period: float) -> Fields:
        """The numbers of a value that is rounded to `step`, and that repeats itself after any `period`."""
        goes_round = period and not self.plus and not self.names
        if goes_round:
            value %= period
        elif period and abs(value) > period / 2:
            value = (value + period / 2) % period - period / 2
        steps = count_steps(value, step)
        if goes_round:
            steps %= round(period / step)
        rest = round(steps * step / self.last_size, 9)
        numbers: list[float] = []
        for _ in self.marks[1:]:
            rest, sixtieths = divmod(rest, 60)
            numbers.insert(0, round(sixtieths, 9))
        return Fields(negative=value < 0 and steps > 0, numbers=(rest, *numbers))

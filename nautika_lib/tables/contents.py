"""What a table holds: titles, arguments with their grids, formulas and rounding. Everything else is derived from that."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from enum import Enum

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, NumbersOrText, as_numbers, plain
from nautika_lib.notation.units import Unit

_SLACK = 1e-7
"""How near to a printed argument a value must be to count as it."""


class Provenance(Enum):
    PRINTED = "checked against printed pages"
    STANDARD = "standard formula"
    INFERRED = "inferred from the title"


def grid(first: float, *steps_and_ends: float) -> tuple[float, ...]:
    """grid(0, 1, 20, 5, 120) runs from 0 by ones to 20, then by fives to 120."""
    steps = steps_and_ends[::2]
    ends = steps_and_ends[1::2]
    values = [float(first)]
    for step, end in zip(steps, ends, strict=True):
        start = values[-1]
        step_count = round((end - start) / step)
        stretch = np.linspace(start, end, step_count + 1)
        values += stretch[1:].tolist()
    return tuple(values)


@dataclass(frozen=True)
class Argument:
    symbol: str
    name: str
    unit: Unit
    grid: tuple[float, ...]
    """The printed values, rising."""
    _: KW_ONLY
    also: tuple[tuple[str, Callable[[float], Numbers]], ...] = ()
    """Other headings that a row or column answers to, such as its supplement: symbols, and values or nan for none."""
    usual: float | None = None
    """For a last argument that may be left out."""
    stepped: bool = False
    """True where there is nothing between one printed value and the next, as with months."""

    def read(self, value: NumbersOrText) -> Numbers:
        return as_numbers(value, self.name, self.unit.read)

    def fold(self, value: float) -> float:
        """The printed value that `value` is another heading for, if it is not within the printed ones itself."""
        if self._covers(value):
            return value
        for _, other_heading in self.also:
            # Another heading is a straight line in the printed one, so two of its points are enough to invert it.
            slope = other_heading(2) - other_heading(1)
            printed = float(1 + (value - other_heading(1)) / slope)
            if self._covers(printed):
                return printed
        return value

    def around(self, value: float) -> tuple[int, ...]:
        """The index of the printed value, or of the two that `value` lies between."""
        if not self._covers(value, _SLACK):
            low = self.unit.write(self.grid[0])
            high = self.unit.write(self.grid[-1])
            given = self.unit.write(value)
            raise NautikaError(f"The table is printed for {self.name} {self.symbol} from {low} to {high}, not {given}.")
        upper = int(np.searchsorted(self.grid, value - _SLACK))
        if self.grid[upper] - value < _SLACK:
            return (upper,)
        if self.stepped:
            raise NautikaError(f"The {self.name} must be one of the printed values, not {value:g}.")
        return (upper - 1, upper)

    def _covers(self, value: float, slack: float = 0.0) -> bool:
        return self.grid[0] - slack <= value <= self.grid[-1] + slack


@dataclass(frozen=True)
class Quantity:
    """What is taken out of a table. The formula gets the arguments in order, and gives nan for an impossible cell."""

    symbol: str
    name: str
    unit: Unit
    formula: Callable[..., Numbers]
    coarser: tuple[Callable[..., Numbers], Unit] | None = None
    """For which arguments the book prints fewer digits, and how."""

    def unit_at(self, *arguments: float) -> Unit:
        if self.coarser is None:
            return self.unit
        is_coarse, coarse_unit = self.coarser
        return coarse_unit if is_coarse(*arguments) else self.unit

    def rounded(self, value: Numbers, *arguments: Numbers) -> Numbers:
        fine = self.unit.rounded(value)
        if self.coarser is None:
            return fine
        is_coarse, coarse_unit = self.coarser
        arrays = [np.asarray(argument) for argument in arguments]
        return plain(np.where(is_coarse(*arrays), coarse_unit.rounded(value), fine))


@dataclass(frozen=True, repr=False)
class Contents:
    """Its arguments choose the row, then the column, then the page. A second part of table 38 is "38b"."""

    number: str
    title: str
    title_hr: str
    arguments: tuple[Argument, ...]
    quantities: tuple[Quantity, ...]
    _: KW_ONLY
    formula: str
    provenance: Provenance
    chapter: int
    notes: tuple[str, ...] = ()
    columns_per_page: int = 10
    split: Callable[[Numbers], tuple[Numbers, Numbers]] | None = None
    """Where row and column are parts of one angle: how to get them from it, so that it can be given whole."""

    def exact(self, *arguments: Numbers) -> tuple[Numbers, ...]:
        """Each quantity from its formula, with nan where the table is blank."""
        arrays = np.broadcast_arrays(*arguments)
        values = []
        for quantity in self.quantities:
            with np.errstate(all="ignore"):
                # The zeros give the whole shape to a formula that leaves an argument out.
                value = quantity.formula(*arrays) + np.zeros(arrays[0].shape)
            values.append(plain(np.where(np.isfinite(value), value, np.nan)))
        return tuple(values)

    def printed(self, *arguments: Numbers) -> tuple[Numbers, ...]:
        """Each quantity, rounded as the page has it."""
        pairs = zip(self.quantities, self.exact(*arguments), strict=True)
        return tuple(quantity.rounded(value, *arguments) for quantity, value in pairs)

    @property
    def row_count(self) -> int:
        return len(self.arguments[0].grid)

    @property
    def column_count(self) -> int:
        return len(self.arguments[1].grid) if len(self.arguments) > 1 else 1

    @property
    def name(self) -> str:
        return f"Table {self.number}" if self.number[0].isdigit() else self.number

    @property
    def heading(self) -> str:
        return f"{self.name}. {self.title}"

    @property
    def entered_with(self) -> str:
        return " and ".join(f"{each.name} {each.symbol}" for each in self.arguments)

    @property
    def description(self) -> tuple[str, ...]:
        taken_out = ", ".join(f"{each.name} {each.symbol}" for each in self.quantities)
        return (
            self.title_hr,
            f"Enter with {self.entered_with}; take out {taken_out}.",
            self.formula,
            f"Provenance: {self.provenance.value}. Chapter {self.chapter:02}.",
        )

    def __repr__(self) -> str:
        return "\n".join((self.heading, *self.description, *self.notes))

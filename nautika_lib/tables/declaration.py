"""What a table is: titles, arguments with their grids, formulas and rounding. Everything else is derived from that."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from functools import cached_property
from typing import Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle
from nautika_lib.notation.numbers import Numbers, as_numbers, plain
from nautika_lib.notation.units import Unit
from nautika_lib.tables import layout, look_up
from nautika_lib.tables.page import Page, Pages
from nautika_lib.worksheet import Worksheet


class Provenance(Enum):
    PRINTED = "checked against printed pages"
    STANDARD = "standard formula"
    INFERRED = "inferred from the title"


def grid(first: float, *steps_and_ends: float) -> tuple[float, ...]:
    """grid(0, 1, 20, 5, 120) runs from 0 by ones to 20, then by fives to 120."""
    values = [float(first)]
    for step, end in zip(steps_and_ends[::2], steps_and_ends[1::2], strict=True):
        values += np.linspace(values[-1], end, round((end - values[-1]) / step) + 1)[1:].tolist()
    return tuple(values)


@dataclass(frozen=True)
class Argument:
    symbol: str
    name: str
    unit: Unit
    grid: tuple[float, ...]
    """The printed values, rising."""
    _: KW_ONLY
    also: tuple[tuple[str, Callable[[float], float]], ...] = ()
    """Other headings that a row or column answers to, such as its supplement: symbols, and values or nan for none."""
    usual: float | None = None
    """For a last argument that may be left out."""
    stepped: bool = False
    """True where there is nothing between one printed value and the next, as with months."""

    def read(self, value: Numbers) -> Numbers:
        return as_numbers(value, self.name, self.unit.read)

    def fold(self, value: float) -> float:
        """The printed value that `value` is another heading for, if it is not within the printed ones itself."""
        others = (1 + (value - other(1)) / (other(2) - other(1)) for _, other in self.also)
        return next((each for each in (value, *others) if self.grid[0] <= each <= self.grid[-1]), value)

    def around(self, value: float) -> tuple[int, ...]:
        """The index of the printed value, or of the two that `value` lies between."""
        slack = 1e-7
        if not self.grid[0] - slack <= value <= self.grid[-1] + slack:
            low, high, given = map(self.unit.write, (self.grid[0], self.grid[-1], value))
            raise NautikaError(f"The table is printed for {self.name} {self.symbol} from {low} to {high}, not {given}.")
        upper = int(np.searchsorted(self.grid, value - slack))
        if self.grid[upper] - value < slack:
            return (upper,)
        if self.stepped:
            raise NautikaError(f"The {self.name} must be one of the printed values, not {value:g}.")
        return (upper - 1, upper)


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
        return self.coarser[1] if self.coarser and self.coarser[0](*arguments) else self.unit

    def rounded(self, value: Numbers, *arguments: Numbers) -> Numbers:
        if not self.coarser:
            return self.unit.rounded(value)
        return plain(
            np.where(
                self.coarser[0](*map(np.asarray, arguments)), self.coarser[1].rounded(value), self.unit.rounded(value)
            )
        )


@dataclass(frozen=True, repr=False)
class Table:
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

    def value(self, *arguments: Numbers) -> Any:
        """Unrounded, for the row's argument and then the column's. Several quantities come as a tuple."""
        values = self.exact(*self.read(arguments))
        if all(np.ndim(value) == 0 and np.isnan(value) for value in values):
            raise NautikaError(f"{self.name} is blank there: no {self.quantities[0].name} goes with those arguments.")
        values = tuple(
            value if each.unit.step or np.ndim(value) else each.unit.write(value)
            for each, value in zip(self.quantities, values, strict=True)
        )
        return values[0] if len(values) == 1 else values

    def look_up(self, *arguments: Numbers, sheet: Worksheet | None = None) -> look_up.LookUp:
        """As a person does it: the printed entries on either side, and the interpolation between them."""
        return look_up.interpolate(self, self._one_place(arguments), sheet or Worksheet(self.heading))

    def page(self, *arguments: Numbers, rows: int | None = 3) -> Page | Pages:
        """The page with the entries for these arguments marked, and `rows` rows on either side; None for all."""
        pages = layout.extracts(self, [self._one_place(arguments)] if arguments else [], rows)
        return pages[0] if len(pages) == 1 else Pages(pages)

    def exact(self, *arguments: Numbers) -> tuple[Numbers, ...]:
        arguments = tuple(np.broadcast_arrays(*map(np.asarray, arguments)))
        with np.errstate(all="ignore"):
            values = [quantity.formula(*arguments) + np.zeros(arguments[0].shape) for quantity in self.quantities]
        return tuple(plain(np.where(np.isfinite(value), value, np.nan)) for value in values)

    def printed(self, *arguments: Numbers) -> tuple[Numbers, ...]:
        return tuple(
            each.rounded(value, *arguments) for each, value in zip(self.quantities, self.exact(*arguments), strict=True)
        )

    def read(self, arguments: Sequence[Numbers]) -> tuple[Numbers, ...]:
        if self.split and len(arguments) == 1:
            arguments = self.split(as_angle(arguments[0]))
        if len(arguments) == len(self.arguments) - 1 and self.arguments[-1].usual is not None:
            arguments = (*arguments, self.arguments[-1].usual)
        if len(arguments) != len(self.arguments):
            names = " and ".join(f"{each.name} {each.symbol}" for each in self.arguments)
            example = ", ".join(f"{each.grid[len(each.grid) // 2]:g}" for each in self.arguments)
            raise NautikaError(f"{self.name} is entered with {names}, like ({example}).")
        return tuple(each.read(value) for each, value in zip(self.arguments, arguments, strict=True))

    def _one_place(self, arguments: Sequence[Numbers]) -> tuple[float, ...]:
        values = self.read(arguments)
        if any(np.ndim(value) for value in values):
            raise NautikaError("A page is entered with one value of each argument. For many at once use .value(…).")
        return tuple(each.fold(value) for each, value in zip(self.arguments, values, strict=True))

    @property
    def name(self) -> str:
        return f"Table {self.number}" if self.number[0].isdigit() else self.number

    @property
    def heading(self) -> str:
        return f"{self.name}. {self.title}"

    @cached_property
    def description(self) -> tuple[str, ...]:
        entered = " and ".join(f"{each.name} {each.symbol}" for each in self.arguments)
        taken = ", ".join(f"{each.name} {each.symbol}" for each in self.quantities)
        return (self.title_hr, f"Enter with {entered}; take out {taken}.", self.formula,
                f"Provenance: {self.provenance.value}. Chapter {self.chapter:02}.")  # fmt: skip

    def __repr__(self) -> str:
        return "\n".join((self.heading, *self.description, *self.notes))

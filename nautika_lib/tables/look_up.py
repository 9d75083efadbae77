"""Taking a value out of a table by hand: the printed entries, and straight lines between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Array, format_number
from nautika_lib.tables.contents import Argument, Contents, Quantity
from nautika_lib.worksheet import Entry, Worked, Worksheet


@dataclass(frozen=True, repr=False)
class LookUp(Worked):
    value: Any
    """Rounded like the table's entries; a tuple if the table has several quantities, with None for a blank one."""


@dataclass(frozen=True)
class _Bracket:
    """One argument's value, with the printed value that it equals or the two that it lies between."""

    argument: Argument
    value: float

    @property
    def ends(self) -> list[float]:
        return [self.argument.grid[index] for index in self.argument.around(self.value)]

    @property
    def fraction(self) -> float:
        """How far the value is from the first end toward the second."""
        if len(self.ends) == 1:
            return 0.0
        low, high = self.ends
        return (self.value - low) / (high - low)

    def named(self, value: float) -> str:
        return f"{self.argument.symbol} {self.argument.unit.write(value)}"


def interpolate(table: Contents, place: Sequence[float], sheet: Worksheet) -> LookUp:
    """The entry just before the place, and a correction for each argument that is not a printed one."""
    brackets = [_Bracket(argument, value) for argument, value in zip(table.arguments, place, strict=True)]
    corner_places = np.meshgrid(*[bracket.ends for bracket in brackets], indexing="ij")
    all_corners = table.printed(*corner_places)
    entry = Entry(table.number, tuple(place))
    several = len(table.quantities) > 1

    values: list[float | str | None] = []
    for number, (quantity, corners) in enumerate(zip(table.quantities, all_corners, strict=True), 1):
        part = sheet.part(quantity.name, str(number)) if several else sheet
        if np.isnan(corners).any():
            values.append(None)
        else:
            values.append(_one_quantity(quantity, brackets, np.asarray(corners), entry, part))
    if all(value is None for value in values):
        raise NautikaError(f"{table.name} is blank there, or next to it, so nothing can be taken out.")
    return LookUp(tuple(values) if several else values[0], worksheet=sheet)


def _one_quantity(
    quantity: Quantity, brackets: list[_Bracket], corners: Array, entry: Entry, sheet: Worksheet
) -> float | str:
    """`corners` are the printed entries round the place, with one axis for each argument."""
    unit = quantity.unit
    start = corners.flat[0]
    where = ", ".join(bracket.named(bracket.ends[0]) for bracket in brackets)
    total = sheet.line("entry", quantity.symbol, start, unit, "printed entry", where, entry=entry)
    if not unit.step:
        return unit.write(total)

    # After an entry of 359°, one of 1° counts as 361°.
    corners = start + np.vectorize(unit.difference)(corners, start)
    step_unit = unit.of_differences()
    for number, bracket in enumerate(brackets, 1):
        differences = corners[-1] - corners[0]
        # Having come down to the row, the step across is measured in that row.
        corners = corners[0] + bracket.fraction * differences
        if bracket.fraction:
            difference = unit.rounded(differences.flat[0])
            step = unit.rounded(bracket.fraction * difference)
            meaning = f"for {bracket.named(bracket.value)}"
            source = f"{format_number(bracket.fraction, 2)} of the difference {step_unit.write(difference)}"
            total += sheet.line(f"step_{number}", f"Δ{quantity.symbol}", step, step_unit, meaning, source)
    return sheet.line("value", quantity.symbol, unit.rounded(total), unit, quantity.name, "the sum", result=True)

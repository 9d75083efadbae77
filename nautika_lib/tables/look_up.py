"""Taking a value out of a table by hand: the printed entries, and straight lines between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import format_number
from nautika_lib.worksheet import Entry, Worked, Worksheet

if TYPE_CHECKING:
    from nautika_lib.tables.declaration import Table


@dataclass(frozen=True, repr=False)
class LookUp(Worked):
    value: Any
    """Rounded like the table's entries; a tuple if the table has several quantities, with None for a blank one."""


def interpolate(table: "Table", place: Sequence[float], sheet: Worksheet) -> LookUp:
    """The entry just before the place, and a correction for each argument that is not a printed one."""
    brackets = [
        [each.grid[index] for index in each.around(value)] for each, value in zip(table.arguments, place, strict=True)
    ]
    values: list[Any] = []
    for index, quantity in enumerate(table.quantities):
        part = sheet.part(quantity.name, str(index + 1)) if len(table.quantities) > 1 else sheet
        corners = table.printed(*np.meshgrid(*brackets, indexing="ij"))[index]
        values.append(None if np.isnan(corners).any() else _one_quantity(table, index, place, brackets, corners, part))
    if all(value is None for value in values):
        raise NautikaError(f"{table.name} is blank there, or next to it, so nothing can be taken out.")
    return LookUp(tuple(values) if len(values) > 1 else values[0], worksheet=sheet)


def _one_quantity(
    table: "Table", index: int, place: Sequence[float], brackets: list[list[float]], corners: Any, sheet: Worksheet
) -> Any:
    quantity = table.quantities[index]
    fractions = [(value - ends[0]) / (ends[-1] - ends[0] or 1) for value, ends in zip(place, brackets, strict=True)]
    start = corners.flat[0]
    corners = start + quantity.unit.difference(corners, start)
    where = ", ".join(
        f"{each.symbol} {each.unit.write(ends[0])}" for each, ends in zip(table.arguments, brackets, strict=True)
    )
    entry = Entry(table.number, tuple(place))
    total = sheet.line("entry", quantity.symbol, start, quantity.unit, "printed entry", where, entry=entry)
    if not quantity.unit.step:
        return quantity.unit.write(total)
    for axis, (argument, fraction) in enumerate(zip(table.arguments, fractions, strict=True)):
        # Having come down to the row, the step across is measured in that row.
        difference = quantity.unit.rounded((corners[-1] - corners[0]).flat[0])
        corners = corners[0] + fraction * (corners[-1] - corners[0])
        if fraction:
            unit = quantity.unit.of_differences()
            meaning = f"for {argument.symbol} {argument.unit.write(place[axis])}"
            source = f"{format_number(fraction, 2)} of the difference {unit.write(difference)}"
            step = quantity.unit.rounded(fraction * difference)
            total += sheet.line(f"step_{axis + 1}", f"Δ{quantity.symbol}", step, unit, meaning, source)
    total = quantity.unit.rounded(total)
    return sheet.line("value", quantity.symbol, total, quantity.unit, quantity.name, "the sum", result=True)

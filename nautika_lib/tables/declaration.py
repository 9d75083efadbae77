"""A table, and all that is needed to declare one. It gives its values, its look-ups and its pages."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle
from nautika_lib.notation.numbers import Numbers, NumbersOrText
from nautika_lib.tables import layout
from nautika_lib.tables.contents import Argument, Contents, Provenance, Quantity, grid
from nautika_lib.tables.look_up import LookUp, interpolate
from nautika_lib.tables.page import Page, Pages
from nautika_lib.worksheet import Worksheet

__all__ = ["Argument", "Provenance", "Quantity", "Table", "grid"]


class Table(Contents):
    """A table's contents, with the ways to use them. Its arguments choose the row, then the column, then the page."""

    def value(self, *arguments: NumbersOrText) -> Any:
        """Unrounded, for the row's argument and then the column's. Several quantities come as a tuple."""
        values = self.exact(*self.read(arguments))
        one_place = np.ndim(values[0]) == 0
        if one_place and all(np.isnan(value) for value in values):
            raise NautikaError(f"{self.name} is blank there: no {self.quantities[0].name} goes with those arguments.")
        results: list[Numbers | str] = []
        for quantity, value in zip(self.quantities, values, strict=True):
            is_a_name = not quantity.unit.step
            results.append(quantity.unit.write(value) if one_place and is_a_name else value)
        return results[0] if len(results) == 1 else tuple(results)

    def look_up(self, *arguments: NumbersOrText, sheet: Worksheet | None = None) -> LookUp:
        """As a person does it: the printed entries on either side, and the interpolation between them."""
        return interpolate(self, self._one_place(arguments), sheet or Worksheet(self.heading))

    def page(self, *arguments: NumbersOrText, rows: int | None = 3) -> Page | Pages:
        """The page with the entries for these arguments marked, and `rows` rows on either side; None for all."""
        places = [self._one_place(arguments)] if arguments else []
        pages = layout.extracts(self, places, rows)
        return pages[0] if len(pages) == 1 else Pages(pages)

    def read(self, arguments: Sequence[NumbersOrText]) -> tuple[Numbers, ...]:
        """A number, or an array, for each of the table's arguments."""
        if self.split and len(arguments) == 1:
            arguments = self.split(as_angle(arguments[0]))
        usual = self.arguments[-1].usual
        if usual is not None and len(arguments) == len(self.arguments) - 1:
            arguments = (*arguments, usual)
        if len(arguments) != len(self.arguments):
            middles = [each.grid[len(each.grid) // 2] for each in self.arguments]
            example = ", ".join(f"{middle:g}" for middle in middles)
            raise NautikaError(f"{self.name} is entered with {self.entered_with}, like ({example}).")
        return tuple(each.read(value) for each, value in zip(self.arguments, arguments, strict=True))

    def _one_place(self, arguments: Sequence[NumbersOrText]) -> tuple[float, ...]:
        values = self.read(arguments)
        if any(np.ndim(value) for value in values):
            raise NautikaError("A page is entered with one value of each argument. For many at once use .value(…).")
        return tuple(each.fold(float(value)) for each, value in zip(self.arguments, values, strict=True))

"""Tables 8 to 10: distance off from bearings."""

import numpy as np

from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.terrestrial.bearings import abeam, second_distance_factor

_DEGREES = short_number("°")
_MILES = short_number(" M")


# The tables have the second angle down the page, so it comes first.
def _first_factor(second: Numbers, first: Numbers) -> Numbers:
    return second_distance_factor(first, second)


def _second_factor(second: Numbers, first: Numbers) -> Numbers:
    factor = abeam(_first_factor(second, first), second)
    return np.where(second <= 90, factor, np.nan)


def _second_distance(run: Numbers, second: Numbers, first: Numbers) -> Numbers:
    return run * _first_factor(second, first)


TABLES = (
    Table(
        "8", "Distance from two bearings of one object", "Udaljenost iz dvaju smjeranja istog objekta",
        (Argument("L₂", "second angle on the bow", _DEGREES, grid(30, 2, 160)),
         Argument("L₁", "first angle on the bow", _DEGREES, grid(20, 2, 110))),
        (Quantity("K₁", "factor for the second distance", number(2), _first_factor),
         Quantity("K₂", "factor for the distance abeam", number(2), _second_factor)),
        formula="K₁ = sin L₁ / sin(L₂ − L₁); K₂ = K₁ sin L₂", provenance=Provenance.PRINTED, chapter=4, columns_per_page=7,
        notes=("Multiply by the run. K₂ is not given when the object is behind the beam.",),
    ),
    Table(
        "9", "Distance at the second bearing",
        "Udaljenost s dvama pramčanim kutovima i prijeđenim putom između dvaju smjeranja",
        (Argument("D", "run", _MILES, grid(1, 1, 15)), Argument("L₂", "second angle on the bow", _DEGREES, grid(45, 5, 125)),
         Argument("L₁", "first angle on the bow", _DEGREES, grid(25, 5, 75))),
        (Quantity("d", "distance in miles", number(1), _second_distance),),
        formula="d = D sin L₁ / sin(L₂ − L₁)", provenance=Provenance.PRINTED, chapter=4, columns_per_page=9,
    ),
    Table(
        "10", "Least distance from an object (abeam)", "Minimalna udaljenost (subočice) od objekta",
        (Argument("d", "distance", _MILES, grid(1, 1, 20)), Argument("L", "angle on the bow", _DEGREES, grid(5, 5, 90))),
        (Quantity("d⊥", "distance abeam in miles", number(1), abeam),),
        formula="d⊥ = d sin L", provenance=Provenance.PRINTED, chapter=4, columns_per_page=9,
    ),
)  # fmt: skip

"""Tables 21 and 22: between a great-circle bearing and a rhumb-line one."""

from nautika_lib.notation.units import degrees, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.terrestrial.great_circle import half_convergency, half_convergency_when_near

_DEGREES = short_number("°")
_MIDDLE = Argument("φs", "middle latitude", _DEGREES, grid(0, 5, 85))
_SIDE = ("The rhumb line is nearer to the equator than the great circle is.",)

TABLES = (
    Table(
        "21", "Correction to a great-circle bearing, long distances", "Popravak ortodromskog azimuta za velike udaljenosti",
        (_MIDDLE, Argument("Δλ", "difference of longitude", _DEGREES, grid(5, 5, 120)),
         Argument("Δφ", "difference of latitude", _DEGREES, grid(0, 10, 40), usual=0)),
        (Quantity("c/2", "half convergency", degrees(), half_convergency),),
        formula="tan(c/2) = tan(Δλ/2) sin φs / cos(Δφ/2)", provenance=Provenance.STANDARD, chapter=9, notes=_SIDE,
        columns_per_page=8,
    ),
    Table(
        "22", "Correction to a great-circle bearing, short distances", "Popravak ortodromskog azimuta za male udaljenosti",
        (_MIDDLE, Argument("Δλ", "difference of longitude", _DEGREES, grid(0.5, 0.5, 5))),
        (Quantity("c/2", "half convergency", degrees(), half_convergency_when_near),),
        formula="c/2 = (Δλ/2) sin φs", provenance=Provenance.STANDARD, chapter=9, notes=_SIDE,
    ),
)  # fmt: skip

"""Table 29: arc and time."""

from nautika_lib.almanac.timekeeping import arc_to_time
from nautika_lib.notation.units import INTERVAL, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid

_ARC_AND_TIME = "Pretvaranje lučnih vrijednosti u vremenske i obratno"

TABLES = (
    Table(
        "29", "Arc and time: degrees", _ARC_AND_TIME,
        (Argument("arc", "arc", short_number("°"), grid(0, 1, 360)),), (Quantity("t", "time", INTERVAL, arc_to_time),),
        formula="1° = 4 min", provenance=Provenance.STANDARD, chapter=1,
    ),
    Table(
        "29b", "Arc and time: minutes", _ARC_AND_TIME,
        (Argument("arc", "arc", short_number("′"), grid(0, 1, 60)),),
        (Quantity("t", "time", INTERVAL, lambda minutes: arc_to_time(minutes / 60)),),
        formula="1′ = 4 s", provenance=Provenance.STANDARD, chapter=1,
    ),
)  # fmt: skip

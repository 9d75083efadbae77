"""Tables 24 and 27: tides and soundings."""

from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.terrestrial.tides import share_of_range

_RANGE = Argument("ΔA", "range", short_number(" m"), grid(0, 0.25, 2, 0.5, 14))


def _change_of_height(share_of_time: Numbers, tidal_range: Numbers) -> Numbers:
    return tidal_range * share_of_range(share_of_time)


TABLES = (
    Table(
        "24",
        "Reduction of a sounding",
        "Reduciranje izmjerene dubine",
        (Argument("Δt/ΔT", "share of the time since low water", short_number(), grid(0, 0.05, 1)), _RANGE),
        (Quantity("Δh", "metres above low water", number(2), _change_of_height),),
        formula="charted depth = depth from the surface − low water − ΔA sin²(90° Δt / ΔT)",
        provenance=Provenance.INFERRED,
        chapter=7,
        notes=("Subtract Δh and the height of low water from the measured depth.",),
    ),
    Table(
        "27",
        "Height of the tide between high and low water",
        "Visina vode u vrijeme između nastupa visoke i niske vode",
        (Argument("Δt/ΔT", "share of the time from the nearer turn", short_number(), grid(0, 0.02, 0.5)), _RANGE),
        (Quantity("Δh", "metres from that turn", number(2), _change_of_height),),
        formula="Δh = ΔA sin²(90° Δt / ΔT)",
        provenance=Provenance.STANDARD,
        chapter=7,
        notes=("If low water is nearer in time, add Δh to it. If high water is nearer, subtract Δh from it.",),
    ),
)

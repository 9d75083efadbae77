"""Tables 51 to 54: dew point and humidity, for a psychrometer with and without a fan."""

from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.weather.humidity import dew_point_c, relative_humidity, vapour_hpa

_BULBS = (
    Argument("T", "dry bulb", short_number(" °C"), grid(-10, 1, 40)),
    Argument("T − T′", "depression of the wet bulb", short_number(" °C"), grid(0, 0.5, 12)),
)
_NOTES = ("For 1000 hPa. A wet bulb below 0 °C is taken as iced; humidity and dew point are over water.",)


def _pair(ventilated: bool) -> tuple[Table, Table]:
    def vapour(dry: Numbers, fall: Numbers) -> Numbers:
        return vapour_hpa(dry, dry - fall, ventilated)

    numbers, kind, kind_hr, maker, constant = (
        (("52", "54"), "ventilated", "ventilirajućim", "Assmanu", "0.000653 (1 + 0.000944 T′), or 0.000575 for ice")
        if ventilated
        else (("51", "53"), "unventilated", "neventilirajućim", "Augustu", "0.000799, or 0.000720 for ice")
    )
    formula = f"e = E′ − C B (T − T′), with C = {constant}"
    return (
        Table(
            numbers[0], f"Dew point by {kind} psychrometer", f"Rosište određeno {kind_hr} psihrometrom", _BULBS,
            (Quantity("Td", "dew point in °C", number(1), lambda dry, fall: dew_point_c(vapour(dry, fall))),),
            formula=f"E(Td) = e;  {formula}", provenance=Provenance.STANDARD, chapter=22, notes=_NOTES,
        ),
        Table(
            numbers[1], f"Humidity and vapour pressure by {kind} psychrometer",
            f"Relativna vlažnost i tlak vodene pare određeni {kind_hr} psihrometrom (po {maker})", _BULBS,
            (
                Quantity("U", "relative humidity in %", number(0), lambda dry, fall: relative_humidity(vapour(dry, fall), dry)),
                Quantity("e", "vapour pressure in hPa", number(1), vapour),
            ),
            formula=f"U = 100 e / E;  {formula}", provenance=Provenance.STANDARD, chapter=22, notes=_NOTES, columns_per_page=7,
        ),
    )  # fmt: skip


TABLES = (*_pair(ventilated=False), *_pair(ventilated=True))

"""Tables 51 to 54: dew point and humidity, for a psychrometer with and without a fan."""

from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.weather.humidity import dew_point_c, relative_humidity, vapour_hpa

_BULBS = (
    Argument("T", "dry bulb", short_number(" °C"), grid(-10, 1, 40)),
    Argument("T − T′", "depression of the wet bulb", short_number(" °C"), grid(0, 0.5, 12)),
)
_NOTES = (
    "The table is for 1000 hPa. It assumes that a wet bulb below 0 °C has ice on it.",
    "The humidity and the dew point are always calculated for water, not for ice.",
)


_WITHOUT_A_FAN = "e = E′ − C B (T − T′), with C = 0.000799, or 0.000720 for ice"
_WITH_A_FAN = "e = E′ − C B (T − T′), with C = 0.000653 (1 + 0.000944 T′), or 0.000575 for ice"


def _dew_point_table(table_number: str, title: str, title_hr: str, *, ventilated: bool) -> Table:
    def dew_point(dry: Numbers, depression: Numbers) -> Numbers:
        return dew_point_c(vapour_hpa(dry, dry - depression, ventilated))

    vapour_formula = _WITH_A_FAN if ventilated else _WITHOUT_A_FAN
    return Table(
        table_number,
        title,
        title_hr,
        _BULBS,
        (Quantity("Td", "dew point in °C", number(1), dew_point),),
        formula=f"E(Td) = e;  {vapour_formula}",
        provenance=Provenance.STANDARD,
        chapter=22,
        notes=_NOTES,
    )


def _humidity_table(table_number: str, title: str, title_hr: str, *, ventilated: bool) -> Table:
    def vapour(dry: Numbers, depression: Numbers) -> Numbers:
        return vapour_hpa(dry, dry - depression, ventilated)

    def per_cent(dry: Numbers, depression: Numbers) -> Numbers:
        return relative_humidity(vapour(dry, depression), dry)

    vapour_formula = _WITH_A_FAN if ventilated else _WITHOUT_A_FAN
    return Table(
        table_number,
        title,
        title_hr,
        _BULBS,
        (
            Quantity("U", "relative humidity in %", number(0), per_cent),
            Quantity("e", "vapour pressure in hPa", number(1), vapour),
        ),
        formula=f"U = 100 e / E;  {vapour_formula}",
        provenance=Provenance.STANDARD,
        chapter=22,
        notes=_NOTES,
        columns_per_page=7,
    )


TABLES = (
    _dew_point_table(
        "51",
        "Dew point by unventilated psychrometer",
        "Rosište određeno neventilirajućim psihrometrom",
        ventilated=False,
    ),
    _humidity_table(
        "53",
        "Humidity and vapour pressure by unventilated psychrometer",
        "Relativna vlažnost i tlak vodene pare određeni neventilirajućim psihrometrom (po Augustu)",
        ventilated=False,
    ),
    _dew_point_table(
        "52", "Dew point by ventilated psychrometer", "Rosište određeno ventilirajućim psihrometrom", ventilated=True
    ),
    _humidity_table(
        "54",
        "Humidity and vapour pressure by ventilated psychrometer",
        "Relativna vlažnost i tlak vodene pare određeni ventilirajućim psihrometrom (po Assmanu)",
        ventilated=True,
    ),
)

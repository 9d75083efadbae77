"""All the tables, by number."""

import pkgutil
import re
from collections.abc import Iterable
from importlib import import_module

from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import fold
from nautika_lib.tables import declared, layout
from nautika_lib.tables.declaration import Table
from nautika_lib.tables.page import Pages
from nautika_lib.worksheet import Line, Worked


@remembered()
def _by_number() -> dict[str, Table]:
    modules = [
        import_module(f"{declared.__name__}.{module.name}") for module in pkgutil.iter_modules(declared.__path__)
    ]
    tables = [table for module in modules for table in module.TABLES]
    tables.sort(key=lambda table: int(_whole(table)) if _whole(table).isdigit() else 100)
    return {fold(table.number): table for table in tables}


def _whole(table: Table) -> str:
    """The number or name that a table's parts share."""
    return table.number.split()[0].rstrip("bcd")


def all_tables() -> list[Table]:
    return list(_by_number().values())


def parts_of(number: int | str) -> list[Table]:
    """Every part of a table, or the one part that is named."""
    key = fold(str(number)).lstrip("0") if str(number)[:1].isalnum() and "." not in str(number) else ""
    if star_year := re.fullmatch(r"nt3(stars|months)(\d{4})", key):
        return [import_module("nautika_lib.tables.declared.reduction").for_year(int(star_year[2]))[star_year[1]]]
    if polaris := re.fullmatch(r"polaris(\d{4})(kor[123]|azimuth)?", key):
        tables = import_module("nautika_lib.tables.declared.almanac").polaris_tables(int(polaris[1]))
        return [tables[polaris[2]]] if polaris[2] else list(tables.values())
    parts = [table for table in all_tables() if fold(_whole(table)) == key]
    if not parts and key not in _by_number():
        raise NautikaError(
            f"There is no table {number!r}. Use a number like 37, NAO, NT-3 or 'Polaris 2027'; `nautika table` lists them."
        )
    return parts or [_by_number()[key]]


def table(number: int | str) -> Table:
    """A table by its number in Nautičke tablice. A second part has a letter: table("38b")."""
    return parts_of(number)[0]


def pages_used(working: Worked | Iterable[Line], *, rows: int = 2, marked: bool = True) -> Pages:
    """An extract of each page that a worksheet's lines were taken from."""
    lines = working.worksheet if isinstance(working, Worked) else working
    places: dict[tuple[str, int], list[tuple[float, ...]]] = {}
    for entry in (entry for line in lines for entry in line.entries):
        used = table(entry.table)
        page = used.arguments[1].around(entry.arguments[1])[0] // used.columns_per_page if entry.arguments[1:] else 0
        places.setdefault((entry.table, page), []).append(entry.arguments)
    return Pages(
        tuple(page for (number, _), at in places.items() for page in layout.extracts(table(number), at, rows, marked))
    )

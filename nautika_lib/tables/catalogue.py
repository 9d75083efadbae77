"""All the tables, by number."""

import math
import pkgutil
import re
from collections.abc import Iterable
from importlib import import_module

from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.names import fold
from nautika_lib.tables import declared, layout
from nautika_lib.tables.declaration import Table
from nautika_lib.tables.declared.almanac import polaris_tables
from nautika_lib.tables.declared.reduction import for_year
from nautika_lib.tables.page import Page, Pages
from nautika_lib.worksheet import Line, Worked


@remembered()
def _by_number() -> dict[str, Table]:
    tables: list[Table] = []
    for module in pkgutil.iter_modules(declared.__path__):
        tables += import_module(f"{declared.__name__}.{module.name}").TABLES
    tables.sort(key=_place_in_the_book)
    return {fold(table.number): table for table in tables}


def _whole(table: Table) -> str:
    """The number or name that a table's parts share."""
    return table.number.split()[0].rstrip("bcd")


def _place_in_the_book(table: Table) -> float:
    """The tables that have only a name come last."""
    whole = _whole(table)
    return int(whole) if whole.isdigit() else math.inf


def _key(number: int | str) -> str:
    """Empty for a number such as −31 or 3.1, which must not be taken for 31."""
    text = str(number)
    if not text[:1].isalnum() or "." in text:
        return ""
    return fold(text).lstrip("0")


def all_tables() -> list[Table]:
    return list(_by_number().values())


def parts_of(number: int | str) -> list[Table]:
    """Every part of a table, or the one part that is named."""
    key = _key(number)
    if star_year := re.fullmatch(r"nt3(stars|months)(\d{4})", key):
        part, year = star_year.groups()
        return [for_year(int(year))[part]]
    if polaris := re.fullmatch(r"polaris(\d{4})(kor[123]|azimuth)?", key):
        year, part = polaris.groups()
        tables = polaris_tables(int(year))
        return [tables[part]] if part else list(tables.values())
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
    for line in lines:
        for entry in line.entries:
            place = tuple(float(argument) for argument in entry.arguments)
            page_number = _page_number(table(entry.table), place)
            places.setdefault((entry.table, page_number), []).append(place)
    pages: list[Page] = []
    for (number, _), on_one_page in places.items():
        pages += layout.extracts(table(number), on_one_page, rows, marked)
    return Pages(tuple(pages))


def _page_number(used: Table, place: tuple[float, ...]) -> int:
    if len(place) == 1:
        return 0
    column = used.arguments[1].around(place[1])[0]
    return column // used.columns_per_page

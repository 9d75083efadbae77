"""The whole almanac, part by part, as pages or as CSV."""

import csv
import io
import re
from calendar import monthrange
from collections.abc import Callable, Iterable, Iterator
from datetime import date

from nautika_lib.almanac.days import Day
from nautika_lib.almanac.timescale import as_date
from nautika_lib.errors import NautikaError
from nautika_lib.tables import almanac_pages, daily_pages, layout, yearly_pages
from nautika_lib.tables.catalogue import parts_of
from nautika_lib.tables.page import Page


def _tables(name: str) -> Iterator[Page]:
    return (page for table in parts_of(name) for page in layout.pages(table))


def _increments() -> Iterator[Page]:
    for minute in range(60):
        yield almanac_pages.increments(minute)
        yield almanac_pages.all_v_and_d(minute)


YEARLY_PARTS: dict[str, Callable[[int], Iterable[Page]]] = {
    "stars": yearly_pages.star_lists,
    "bright-stars": yearly_pages.bright_stars,
    "star-passages": yearly_pages.star_passages,
    "polaris": lambda year: _tables(f"Polaris {year}"),
    "official-times": yearly_pages.official_times,
}
LASTING_PARTS: dict[str, Callable[[], Iterable[Page]]] = {
    "increments": _increments,
    "interpolation": lambda: _tables("Interpolation"),
}


def _ends(text: str) -> tuple[date, date]:
    if not (match := re.fullmatch(r"(\d{4})(?:-(0?[1-9]|1[0-2]))?\.?", text.strip())):
        return as_date(text), as_date(text)
    first, month = as_date(f"{match[1]}-{match[2] or 1}-1"), int(match[2] or 12)
    return first, date(first.year, month, monthrange(first.year, month)[1])


def span(start: str, end: str | None = None) -> tuple[date, date]:
    """The first and last day, where each text is a date, a month such as 2027-03, or a year."""
    first, last = _ends(start)[0], _ends(end or start)[1]
    if last < first:
        raise NautikaError(f"The almanac cannot end on {last}, before it begins on {first}.")
    return first, last


def part_pages(part: str, first: date, last: date) -> Iterable[Page]:
    if part in LASTING_PARTS:
        return LASTING_PARTS[part]()
    return (page for year in range(first.year, last.year + 1) for page in YEARLY_PARTS[part](year))


def days_as_csv(days: Iterable[Day]) -> Iterator[str]:
    yield ",".join(daily_pages.CSV_HEADINGS) + "\n"
    for day in days:
        text = io.StringIO()
        csv.DictWriter(text, daily_pages.CSV_HEADINGS, extrasaction="ignore", lineterminator="\n").writerows(
            daily_pages.csv_rows(day)
        )
        yield text.getvalue()


def pages_as_csv(pages: Iterable[Page]) -> Iterator[str]:
    """Each page as it is printed, under its title, with an empty row after it."""
    for page in pages:
        text = io.StringIO()
        heads = [[head.text for head in row for _ in range(head.span)] for row in page.heads]
        # A spreadsheet would take a cell that starts with + for a formula.
        rows = [[cell.removeprefix("+") for cell in row] for row in page.rows]
        csv.writer(text, lineterminator="\n").writerows([[page.title], *heads, *rows, []])
        yield text.getvalue()

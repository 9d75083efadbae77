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
    """The first and last day of a year, a month or a single date."""
    match = re.fullmatch(r"(\d{4})(?:-(0?[1-9]|1[0-2]))?\.?", text.strip())
    if not match:
        day = as_date(text)
        return day, day
    year, month = match.groups()
    first = as_date(f"{year}-{month or 1}-1")
    last_month = int(month or 12)
    _, days_in_last_month = monthrange(first.year, last_month)
    return first, date(first.year, last_month, days_in_last_month)


def span(start: str, end: str | None = None) -> tuple[date, date]:
    """The first and last day, where each text is a date, a month such as 2027-03, or a year."""
    first, _ = _ends(start)
    _, last = _ends(end or start)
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
        writer = csv.DictWriter(text, daily_pages.CSV_HEADINGS, extrasaction="ignore", lineterminator="\n")
        writer.writerows(daily_pages.csv_rows(day))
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

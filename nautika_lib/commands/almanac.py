"""`nautika almanac`."""

import argparse
from collections.abc import Iterable, Iterator
from datetime import date

from nautika_lib.almanac.days import Day, days
from nautika_lib.commands.output import add_output_options, chosen_format, write_pdf, write_text
from nautika_lib.commands.progress import with_progress
from nautika_lib.tables import almanac_export, daily_pages, pdf
from nautika_lib.tables.almanac_export import LASTING_PARTS, YEARLY_PARTS

_PARTS = ("daily", *YEARLY_PARTS, *LASTING_PARTS)


def add_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("start", metavar="FROM", help="a date, a month such as 2027-03, or a year")
    command.add_argument("end", nargs="?", metavar="TO", help="the last date, month or year")
    parts = (*_PARTS, "all")
    command.add_argument("--part", choices=parts, default="daily", help="the daily pages, unless another part is named")
    add_output_options(command, "text", "csv", "pdf")


def _days(first: date, last: date) -> Iterator[Day]:
    count = (last - first).days + 1
    return with_progress(days(first, last), "days", count)


def _sections(parts: Iterable[str], first: date, last: date) -> Iterator[pdf.Section]:
    for part in parts:
        if part == "daily":
            for day in _days(first, last):
                yield pdf.Section(daily_pages.pages(day), size_pt=pdf.DAILY_PT)
            continue
        pages = almanac_export.part_pages(part, first, last)
        if part == "increments":
            yield pdf.Section(tuple(pages), size_pt=pdf.DAILY_PT, across=2)
        else:
            yield from pdf.sections_of(pages)


def run(arguments: argparse.Namespace) -> None:
    first, last = almanac_export.span(arguments.start, arguments.end)
    form = chosen_format(arguments)
    parts = _PARTS if arguments.part == "all" else (arguments.part,)
    sections = _sections(parts, first, last)
    pages = (page for section in sections for page in section.pages)
    if form == "pdf":
        part_name = "" if arguments.part == "daily" else arguments.part
        write_pdf(sections, arguments, "almanac", arguments.start, arguments.end or "", part_name)
    elif form == "csv" and arguments.part == "daily":
        write_text(almanac_export.days_as_csv(_days(first, last)), arguments)
    elif form == "csv":
        write_text(almanac_export.pages_as_csv(pages), arguments)
    else:
        write_text((f"{page}\n\n" for page in pages), arguments)

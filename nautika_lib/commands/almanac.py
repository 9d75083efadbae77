"""`nautika almanac`."""

import argparse
from collections.abc import Iterator

from nautika_lib.almanac.days import days
from nautika_lib.commands.output import add_output_options, chosen_format, write_pdf, write_text
from nautika_lib.commands.progress import with_progress
from nautika_lib.tables import almanac_export, daily_pages, pdf
from nautika_lib.tables.almanac_export import LASTING_PARTS, YEARLY_PARTS


def add_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("start", metavar="FROM", help="a date, a month such as 2027-03, or a year")
    command.add_argument("end", nargs="?", metavar="TO", help="the last date, month or year")
    parts = ("daily", *YEARLY_PARTS, *LASTING_PARTS, "all")
    command.add_argument("--part", choices=parts, default="daily", help="the daily pages, unless another part is named")
    add_output_options(command, "text", "csv", "pdf")


def run(arguments: argparse.Namespace) -> None:
    (first, last), form = almanac_export.span(arguments.start, arguments.end), chosen_format(arguments)
    parts = (
        ("daily", *almanac_export.YEARLY_PARTS, *almanac_export.LASTING_PARTS)
        if arguments.part == "all"
        else (arguments.part,)
    )
    run = with_progress(days(first, last), "days", (last - first).days + 1)
    if form == "csv" and parts == ("daily",):
        return write_text(almanac_export.days_as_csv(run), arguments)

    def sections() -> Iterator[pdf.Section]:
        for part in parts:
            if part == "daily":
                yield from (pdf.Section(daily_pages.pages(day), size_pt=pdf.DAILY_PT) for day in run)
            elif part == "increments":
                yield pdf.Section(tuple(almanac_export.part_pages(part, first, last)), size_pt=pdf.DAILY_PT, across=2)
            else:
                yield from pdf.sections_of(almanac_export.part_pages(part, first, last))

    if form == "pdf":
        return write_pdf(
            sections(), arguments, "almanac", arguments.start, arguments.end or "", arguments.part.replace("daily", "")
        )
    pages = (page for section in sections() for page in section.pages)
    return write_text(
        almanac_export.pages_as_csv(pages) if form == "csv" else (f"{page}\n\n" for page in pages), arguments
    )

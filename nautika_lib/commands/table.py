"""`nautika table`."""

import argparse

from nautika_lib.commands.output import add_output_options, chosen_format, write_pdf, write_text
from nautika_lib.commands.progress import with_progress
from nautika_lib.tables import export, pdf
from nautika_lib.tables.catalogue import all_tables, parts_of


def add_options(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "number", nargs="?", metavar="N", help="its number or name, or `all`; leave it out for the list"
    )
    add_output_options(command, "text", "csv", "pdf")


def run(arguments: argparse.Namespace) -> None:
    form = chosen_format(arguments)
    if arguments.number is None and form != "pdf":
        write_text(export.contents(), arguments)
        return
    whole = arguments.number in (None, "all")
    parts = all_tables() if whole else parts_of(arguments.number)
    if form == "pdf":
        sections = map(pdf.table_section, with_progress(parts, "tables", len(parts)))
        if whole:
            write_pdf(sections, arguments, "tables", contents="Nautika: the tables")
        else:
            write_pdf(sections, arguments, "table", arguments.number)
    elif form == "csv":
        write_text(export.as_csv(parts), arguments)
    else:
        write_text(export.as_text(parts), arguments)

"""`nautika table`, `nautika almanac` and `nautika form`."""

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from nautika_lib.almanac.days import days
from nautika_lib.commands.progress import with_progress
from nautika_lib.errors import NautikaError
from nautika_lib.files import new_file
from nautika_lib.notation.names import fold
from nautika_lib.tables import almanac_export, daily_pages, export, pdf
from nautika_lib.tables.catalogue import all_tables, parts_of


def _format(arguments: argparse.Namespace) -> str:
    ending = arguments.output.suffix.lower() if arguments.output else ""
    return arguments.format or {".csv": "csv", ".pdf": "pdf"}.get(ending, "text")


def _write(chunks: Iterable[str], arguments: argparse.Namespace) -> None:
    if arguments.output is None:
        sys.stdout.writelines(chunks)
        return
    # Excel reads a CSV file as UTF-8 only if it starts with the byte-order mark.
    encoding = "utf-8-sig" if _format(arguments) == "csv" else "utf-8"
    with new_file(arguments.output, replace=arguments.force) as path, path.open("w", encoding=encoding) as file:
        file.writelines(chunks)


def _pdf_path(arguments: argparse.Namespace, *words: str) -> Path:
    return arguments.output or Path("-".join(filter(None, map(fold, words))) + ".pdf")


def _write_pdf(sections: Iterable[pdf.Section], arguments: argparse.Namespace, *words: str, contents: str = "") -> None:
    with new_file(target := _pdf_path(arguments, *words), replace=arguments.force) as path:
        count = pdf.write(sections, path, contents=contents)
    print(f"Wrote {target}: {count} page{'s' * (count != 1)} of A4.")


def table(arguments: argparse.Namespace) -> None:
    form = _format(arguments)
    if arguments.number is None and form != "pdf":
        return _write(export.contents(), arguments)
    whole = arguments.number in (None, "all")
    parts = all_tables() if whole else parts_of(arguments.number)
    if form == "pdf":
        sections = map(pdf.table_section, with_progress(parts, "tables", len(parts)))
        if whole:
            return _write_pdf(sections, arguments, "tables", contents="Nautika: the tables")
        return _write_pdf(sections, arguments, "table", arguments.number)
    return _write((export.as_csv if form == "csv" else export.as_text)(parts), arguments)


def almanac(arguments: argparse.Namespace) -> None:
    (first, last), form = almanac_export.span(arguments.start, arguments.end), _format(arguments)
    parts = (
        ("daily", *almanac_export.YEARLY_PARTS, *almanac_export.LASTING_PARTS)
        if arguments.part == "all"
        else (arguments.part,)
    )
    run = with_progress(days(first, last), "days", (last - first).days + 1)
    if form == "csv" and parts == ("daily",):
        return _write(almanac_export.days_as_csv(run), arguments)

    def sections() -> Iterator[pdf.Section]:
        for part in parts:
            if part == "daily":
                yield from (pdf.Section(daily_pages.pages(day), size_pt=pdf.DAILY_PT) for day in run)
            elif part == "increments":
                yield pdf.Section(tuple(almanac_export.part_pages(part, first, last)), size_pt=pdf.DAILY_PT, across=2)
            else:
                yield from pdf.sections_of(almanac_export.part_pages(part, first, last))

    if form == "pdf":
        return _write_pdf(
            sections(), arguments, "almanac", arguments.start, arguments.end or "", arguments.part.replace("daily", "")
        )
    pages = (page for section in sections() for page in section.pages)
    return _write(almanac_export.pages_as_csv(pages) if form == "csv" else (f"{page}\n\n" for page in pages), arguments)


def form(arguments: argparse.Namespace) -> None:
    from nautika_lib.figures import blank_forms

    if arguments.output and arguments.output.suffix.lower() != ".pdf":
        raise NautikaError(f"A form is a PDF file, so name it like {arguments.output.stem}.pdf.")
    with new_file(target := _pdf_path(arguments, arguments.kind, "form"), replace=arguments.force) as path:
        blank_forms.write(
            blank_forms.sight_forms() if arguments.kind == "sight" else [blank_forms.plotting_sheet(arguments.lat)],
            path,
        )
    print(f"Wrote {target}.")

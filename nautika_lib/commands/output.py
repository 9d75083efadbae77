"""Where the printing commands write, and in which format."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from nautika_lib.files import new_file
from nautika_lib.notation.names import fold
from nautika_lib.tables import pdf


def add_output_options(command: argparse.ArgumentParser, *formats: str) -> None:
    command.add_argument("--format", choices=formats, help=f"by the file's ending, or else {formats[0]}")
    command.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to this file")
    command.add_argument("--force", action="store_true", help="replace the file if it exists")


def chosen_format(arguments: argparse.Namespace) -> str:
    ending = arguments.output.suffix.lower() if arguments.output else ""
    return arguments.format or {".csv": "csv", ".pdf": "pdf"}.get(ending, "text")


def write_text(chunks: Iterable[str], arguments: argparse.Namespace) -> None:
    if arguments.output is None:
        sys.stdout.writelines(chunks)
        return
    # Excel reads a CSV file as UTF-8 only if it starts with the byte-order mark.
    encoding = "utf-8-sig" if chosen_format(arguments) == "csv" else "utf-8"
    with new_file(arguments.output, replace=arguments.force) as path, path.open("w", encoding=encoding) as file:
        file.writelines(chunks)


def pdf_path(arguments: argparse.Namespace, *words: str) -> Path:
    """The file that was named, or else one named after the words."""
    folded = [fold(word) for word in words]
    stem = "-".join(word for word in folded if word)
    return arguments.output or Path(f"{stem}.pdf")


def write_pdf(sections: Iterable[pdf.Section], arguments: argparse.Namespace, *words: str, contents: str = "") -> None:
    target = pdf_path(arguments, *words)
    with new_file(target, replace=arguments.force) as path:
        count = pdf.write(sections, path, contents=contents)
    if count == 1:
        print(f"Wrote {target}: 1 page of A4.")
    else:
        print(f"Wrote {target}: {count} pages of A4.")

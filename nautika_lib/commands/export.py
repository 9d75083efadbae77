"""`nautika export`."""

import argparse
from pathlib import Path

from nautika_lib.files import write_folder


def add_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("folder", type=Path, metavar="DIR", help="a new folder")


def run(arguments: argparse.Namespace) -> None:
    from nautika_lib.classroom.website import pages

    write_folder(arguments.folder, pages())
    print(f"Wrote the course as web pages. The first is {arguments.folder / 'index.html'}.")

"""`nautika start`."""

import argparse
from pathlib import Path

from nautika_lib.course import copy_course
from nautika_lib.launch import launch


def add_options(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "folder", nargs="?", type=Path, default=Path("nautika-course"), metavar="DIR", help="nautika-course by default"
    )
    command.add_argument("--solutions", action="store_true", help="copy the worked homework too")
    command.add_argument("--no-open", action="store_true", help="only copy")


def run(arguments: argparse.Namespace) -> None:
    copied = copy_course(arguments.folder, solutions=arguments.solutions)
    print(
        f"The course is in {arguments.folder}: {len(copied.new)} files copied, {len(copied.updated)} brought up to date."
    )
    if copied.kept:
        print("Kept as you changed them (delete or rename one to get a fresh copy):", *copied.kept, sep="\n  ")
    if not arguments.no_open:
        launch(arguments.folder.resolve())

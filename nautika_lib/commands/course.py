"""`nautika start` and `nautika export`."""

import argparse

from nautika_lib.course import copy_course
from nautika_lib.files import write_folder
from nautika_lib.launch import launch


def start(arguments: argparse.Namespace) -> None:
    copied = copy_course(arguments.folder, solutions=arguments.solutions)
    print(
        f"The course is in {arguments.folder}: {len(copied.new)} files copied, {len(copied.updated)} brought up to date."
    )
    if copied.kept:
        print("Kept as you changed them (delete or rename one to get a fresh copy):", *copied.kept, sep="\n  ")
    if not arguments.no_open:
        launch(arguments.folder.resolve())


def export(arguments: argparse.Namespace) -> None:
    from nautika_lib.classroom.website import pages

    write_folder(arguments.folder, pages())
    print(f"Wrote the course as web pages. The first is {arguments.folder / 'index.html'}.")

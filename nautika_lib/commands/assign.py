"""`nautika assign`."""

import argparse
from pathlib import Path

from nautika_lib.classroom import handouts
from nautika_lib.classroom.assignment import Assignment, read_sets
from nautika_lib.classroom.class_list import read_class_list
from nautika_lib.classroom.own_problems import own_faults
from nautika_lib.commands.progress import with_progress
from nautika_lib.errors import NautikaError
from nautika_lib.files import write_folder


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 1000:
        raise argparse.ArgumentTypeError(f"give a whole number from 1 to 1000, not {text!r}")
    return int(text)


def add_options(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "sets",
        nargs="+",
        metavar="SET",
        help="a chapter such as 12, one problem such as 12.3, or a .py file of your own problems",
    )
    command.add_argument("--term", required=True, help="a label such as 2027; another label gives other numbers")
    command.add_argument("--class", dest="class_list", type=Path, metavar="LIST", help="xlsx or CSV, with a column ID")
    command.add_argument(
        "--moodle", type=_count, default=0, metavar="N", help="also a question bank, with N variants a problem"
    )
    command.add_argument(
        "--sheets",
        type=_count,
        nargs="?",
        const=30,
        metavar="N",
        help="also test sheets: one a listed student, or N (30)",
    )
    command.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("assignment"),
        metavar="DIR",
        help="a new folder; assignment by default",
    )


def run(arguments: argparse.Namespace) -> None:
    term = arguments.term.strip()
    if not term or not term.isprintable() or len(term) > 60:
        raise NautikaError("The term label is a short text, like 2027 or 'spring 2027'.")
    sets = read_sets(arguments.sets)
    students = read_class_list(arguments.class_list, note=print) if arguments.class_list else {}
    assignment = Assignment(term, sets, students)
    files = handouts.files(assignment, moodle=arguments.moodle, sheets=arguments.sheets)
    with own_faults(*sets):
        write_folder(arguments.output, with_progress(files, "files"))
    whose = (
        f"the class of {len(assignment.students)}"
        if assignment.students
        else "the demonstration student, as there is no class list"
    )
    print(
        f"Hand out what is in {arguments.output / 'hand-out'}, and keep the rest to yourself. The key is for {whose}."
    )

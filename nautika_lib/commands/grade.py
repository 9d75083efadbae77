"""`nautika grade`."""

import argparse
from dataclasses import replace
from pathlib import Path

from nautika_lib.classroom import reports
from nautika_lib.classroom.assignment import Assignment, read_assignment
from nautika_lib.classroom.class_list import read_class_list
from nautika_lib.classroom.collect import handed_in
from nautika_lib.classroom.grading import mark_all, settle
from nautika_lib.commands.progress import with_progress
from nautika_lib.errors import NautikaError
from nautika_lib.files import check_new_folder, write_folder

_SHOWN = 20


def add_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("submissions", type=Path, metavar="FOLDER|ZIP")
    source = command.add_mutually_exclusive_group()
    source.add_argument("--assignment", type=Path, metavar="DIR", help="the folder that `assign` wrote")
    source.add_argument("--term", default="", help="without an assignment: the term label, if there was one")
    command.add_argument("--class", dest="class_list", type=Path, metavar="LIST", help="in place of the assignment's")
    command.add_argument("--by-email", action="store_true", help="identify students to Moodle by email address")
    command.add_argument(
        "-o", "--output", type=Path, default=Path("grades"), metavar="DIR", help="a new folder; grades by default"
    )


def run(arguments: argparse.Namespace) -> None:
    assignment = read_assignment(arguments.assignment) if arguments.assignment else Assignment(arguments.term.strip())
    if arguments.class_list:
        assignment = replace(assignment, students=read_class_list(arguments.class_list))
    if arguments.by_email and not assignment.students:
        raise NautikaError("Email addresses come from the class list. Give it with --class.")
    check_new_folder(arguments.output)
    marked = with_progress(mark_all(handed_in(arguments.submissions), assignment), "files")
    graded = settle(marked, assignment, by_email=arguments.by_email)
    write_folder(arguments.output, reports.files(graded))
    rows = reports.attention(graded)
    for who, path, outcome, why in rows[:_SHOWN]:
        line = f"{who or '?'} ({path or 'no file'}): {outcome}. {why}"
        print("".join(letter if letter.isprintable() else "?" for letter in line))
    print(f"Students graded: {len(graded.counted)}. Files: {len(graded.files)}. For your attention: {len(rows)}.")
    if not graded.counted:
        hint = " If `nautika assign` made these notebooks, give its folder with --assignment." * (not assignment.sets)
        print(f"{arguments.output / 'report.html'} says why.{hint}")
        return
    print(f"Read {arguments.output / 'report.html'}, then import {arguments.output / 'grades.csv'} into Moodle.")
    if not assignment.students:
        print("There was no class list, so IDs were not checked. One unknown ID makes Moodle refuse the whole file.")

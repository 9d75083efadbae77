"""`nautika assign` and `nautika grade`."""

import argparse
from dataclasses import replace

from nautika_lib.classroom import handouts, reports
from nautika_lib.classroom.assignment import Assignment, ProblemSet, own_faults, read_assignment, read_set
from nautika_lib.classroom.class_list import read_class_list
from nautika_lib.classroom.collect import handed_in
from nautika_lib.classroom.grading import mark_all, settle
from nautika_lib.commands.progress import with_progress
from nautika_lib.errors import NautikaError
from nautika_lib.files import check_new_folder, write_folder

_SHOWN = 20


def assign(arguments: argparse.Namespace) -> None:
    term = arguments.term.strip()
    if not term or not term.isprintable() or len(term) > 60:
        raise NautikaError("The term label is a short text, like 2027 or 'spring 2027'.")
    sets: dict[str, ProblemSet] = {}
    for each in map(read_set, arguments.sets):
        if sets.setdefault(each.name, each) != each:
            raise NautikaError(f"Two different files are called {each.name}.py. Rename one.")
    assignment = Assignment(term, sets, read_class_list(arguments.class_list) if arguments.class_list else {})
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


def grade(arguments: argparse.Namespace) -> None:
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

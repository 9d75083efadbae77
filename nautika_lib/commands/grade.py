"""`nautika grade`."""

import argparse
import math
from collections.abc import Iterator
from pathlib import Path

from nautika_lib.classroom import feedback, gradebook, grading_worksheet, reports
from nautika_lib.classroom.assignment import Assignment, read_assignment
from nautika_lib.classroom.class_list import Student, read_class_list
from nautika_lib.classroom.collect import handed_in
from nautika_lib.classroom.decisions import read_decisions
from nautika_lib.classroom.graded import Graded
from nautika_lib.classroom.mark_all import mark_all
from nautika_lib.classroom.mark_file import Orders
from nautika_lib.classroom.scheme import Scheme
from nautika_lib.classroom.settling import settle
from nautika_lib.commands.progress import with_progress
from nautika_lib.errors import NautikaError
from nautika_lib.files import check_new_folder, write_folder

_SHOWN = 20


def _maximum(text: str) -> float:
    try:
        maximum = float(text.replace(",", "."))
    except ValueError:
        maximum = math.nan
    if not 1 <= maximum <= 10_000:
        raise argparse.ArgumentTypeError(f"give the grade item's maximum, from 1 to 10000, not {text!r}")
    return maximum


def add_options(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("submissions", nargs="+", type=Path, metavar="FOLDER|ZIP", help="one download or several")
    source = command.add_mutually_exclusive_group()
    source.add_argument(
        "--assignment",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="the folder that `assign` wrote; repeat it for each week",
    )
    source.add_argument("--term", default="", help="without an assignment: the term label, if there was one")
    add("--class", dest="class_list", type=Path, metavar="LIST", help="in place of the assignment's")
    add("--by-email", action="store_true", help="identify students to Moodle by email address")
    add("--worksheet", type=Path, metavar="FILE", help="Moodle's grading worksheet, to be filled in as worksheet.csv")
    add("--out-of", type=_maximum, default=100.0, metavar="N", help="the maximum for grades.csv; 100 by default")
    add(
        "--settle",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="an earlier attention.csv, with your decisions filled in; repeat it for each week",
    )
    add("--solutions", action="store_true", help="show the worked solution in each student's feedback")
    add("-o", "--output", type=Path, default=Path("grades"), metavar="DIR", help="a new folder; grades by default")


def _students(arguments: argparse.Namespace, assignments: list[Assignment]) -> dict[str, Student]:
    if arguments.class_list:
        students = read_class_list(arguments.class_list, note=_say)
    else:
        students = {key: student for each in assignments for key, student in each.students.items()}
    if arguments.by_email and not students:
        raise NautikaError("Email addresses come from the class list. Give it with --class.")
    return students


def _say(line: str) -> None:
    """Names come from students, and must not steer the terminal."""
    print("".join(letter if letter.isprintable() else "?" for letter in line))


def _advise_on_grades(graded: Graded, folder: Path, out_of: float) -> None:
    scale = f"out of {out_of:g}; the grade item must have that maximum, which --out-of changes"
    if len(graded.columns) == 1:
        print(f"For the gradebook, {folder / 'grades.csv'} has the grades {scale}.")
    else:
        print(f"For the gradebook, {folder} has a grades-set file for each set and grades-total.csv, all {scale}.")
        count = len(gradebook.with_every_grade(graded))
        print(f"grades.csv has all of these columns, for the {count} of {len(graded.counted)} students with every set.")
    if not graded.students:
        print(
            "There was no class list, so IDs were not checked. One unknown ID makes the gradebook refuse a whole file."
        )


def run(arguments: argparse.Namespace) -> None:
    folder: Path = arguments.output
    assignments = [read_assignment(path) for path in arguments.assignment]
    scheme = Scheme.of(assignments) if assignments else Scheme(term=arguments.term.strip())
    students = _students(arguments, assignments)
    decisions = read_decisions(arguments.settle, students)
    worksheet = grading_worksheet.read_worksheet(arguments.worksheet) if arguments.worksheet else None
    out_of = arguments.out_of
    check_new_folder(folder)

    orders = Orders(scheme, decisions, arguments.solutions)
    marked = with_progress(mark_all(handed_in(*arguments.submissions), orders), "files")
    graded = settle(marked, orders, students, by_email=arguments.by_email)
    filled = grading_worksheet.fill(worksheet, graded) if worksheet else None
    matters = reports.attention(graded, filled.remarks if filled else ())
    feedback_zip = feedback.for_moodle(graded)

    def files() -> Iterator[tuple[str, str | bytes]]:
        yield from reports.files(graded, matters, out_of)
        yield from gradebook.files(graded, out_of)
        yield from feedback.pages(graded)
        if feedback_zip:
            yield "feedback.zip", feedback_zip
        if worksheet and filled:
            yield "worksheet.csv", grading_worksheet.as_text(worksheet, filled)

    write_folder(folder, files())

    for matter in matters[:_SHOWN]:
        _say(f"{matter.who or '?'} ({matter.path or 'no file'}): {matter.outcome}. {matter.why}")
    print(f"Students graded: {len(graded.counted)}. Files: {len(graded.files)}. For your attention: {len(matters)}.")
    if not graded.counted:
        print(f"{folder / 'report.html'} says why.")
        if not assignments:
            print("If `nautika assign` made these notebooks, give its folder with --assignment.")
        return
    print(f"Read {folder / 'report.html'} first.")
    if worksheet and filled:
        sets = " + ".join(graded.title(column) for column in filled.columns)
        print(
            f"Upload {folder / 'worksheet.csv'}: {len(filled.grades)} grades for set {sets}, out of {worksheet.maximum:g}."
        )
    else:
        _advise_on_grades(graded, folder, out_of)
    if feedback_zip:
        print(f"Upload {folder / 'feedback.zip'} to give each student their page.")
    else:
        print(
            f"Each student's page is in {folder / 'feedback'}. There is no feedback.zip, as no file has a name from Moodle."
        )

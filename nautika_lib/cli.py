"""The `nautika` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from nautika_lib.celestial.sight_log import LIMIT_BYTES, LIMIT_SIGHTS
from nautika_lib.errors import NautikaError
from nautika_lib.tables.almanac_export import LASTING_PARTS, YEARLY_PARTS


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 1000:
        raise argparse.ArgumentTypeError(f"give a whole number from 1 to 1000, not {text!r}")
    return int(text)


def _output_options(command: argparse.ArgumentParser, *formats: str) -> None:
    command.add_argument("--format", choices=formats, help=f"by the file's ending, or else {formats[0]}")
    command.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to this file")
    command.add_argument("--force", action="store_true", help="replace the file if it exists")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="nautika", description="For teaching, not for navigating a ship.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(run: str, purpose: str) -> argparse.ArgumentParser:
        command = commands.add_parser(run.partition(".")[2], help=purpose, description=purpose)
        command.set_defaults(run=run)
        return command

    command = add("course.start", "copy the course to a folder, and open it")
    command.add_argument(
        "folder", nargs="?", type=Path, default=Path("nautika-course"), metavar="DIR", help="nautika-course by default"
    )
    command.add_argument("--solutions", action="store_true", help="copy the worked homework too")
    command.add_argument("--no-open", action="store_true", help="only copy")

    command = add("position.fix", "the ship's position from a sight log")
    limits = f"at most {LIMIT_SIGHTS} sights and {LIMIT_BYTES // 1000} kB"
    command.add_argument("log", type=Path, metavar="LOG.csv", help=f"one row for each sight; {limits}")
    command.add_argument("--json", action="store_true", help="print JSON, with angles in decimal degrees")

    command = add("printing.table", "print a nautical table, or the list of them")
    command.add_argument(
        "number", nargs="?", metavar="N", help="its number or name, or `all`; leave it out for the list"
    )
    _output_options(command, "text", "csv", "pdf")

    command = add("printing.almanac", "print the almanac, for any dates from 1900 to 2050")
    command.add_argument("start", metavar="FROM", help="a date, a month such as 2027-03, or a year")
    command.add_argument("end", nargs="?", metavar="TO", help="the last date, month or year")
    parts = ("daily", *YEARLY_PARTS, *LASTING_PARTS, "all")
    command.add_argument("--part", choices=parts, default="daily", help="the daily pages, unless another part is named")
    _output_options(command, "text", "csv", "pdf")

    command = add("printing.form", "print blank sight forms or a plotting sheet")
    command.add_argument("kind", choices=("sight", "plotting"))
    command.add_argument("--lat", default="43 N", help="the middle latitude of a plotting sheet; 43 N by default")
    _output_options(command, "pdf")

    command = add("classroom.assign", "write homework to hand out, with its key")
    command.add_argument(
        "sets", nargs="+", metavar="SET", help="a chapter's number, or a .py file of your own problems"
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

    command = add("classroom.grade", "mark the notebooks that were handed in")
    command.add_argument("submissions", type=Path, metavar="FOLDER|ZIP")
    source = command.add_mutually_exclusive_group()
    source.add_argument("--assignment", type=Path, metavar="DIR", help="the folder that `assign` wrote")
    source.add_argument("--term", default="", help="without an assignment: the term label, if there was one")
    command.add_argument("--class", dest="class_list", type=Path, metavar="LIST", help="in place of the assignment's")
    command.add_argument("--by-email", action="store_true", help="identify students to Moodle by email address")
    command.add_argument(
        "-o", "--output", type=Path, default=Path("grades"), metavar="DIR", help="a new folder; grades by default"
    )

    command = add("course.export", "write the chapters as web pages")
    command.add_argument("folder", type=Path, metavar="DIR", help="a new folder")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise be in a code page that has no φ or ′.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8")
    arguments = _parser().parse_args(argv)
    try:
        module, function = arguments.run.split(".")
        getattr(import_module(f"nautika_lib.commands.{module}"), function)(arguments)
        sys.stdout.flush()
    except NautikaError as error:
        print(f"nautika: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. This keeps Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        print(
            f"nautika: {error.filename}: {error.strerror}." if error.filename else f"nautika: {error}", file=sys.stderr
        )
        return 1
    except KeyboardInterrupt:
        return 130
    return 0

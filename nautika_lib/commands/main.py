"""Choosing the subcommand, and turning its failures into sentences."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from nautika_lib.errors import NautikaError
from nautika_lib.version import __version__

_PURPOSES = {
    "start": "copy the course to a folder, and open it",
    "fix": "the ship's position from a sight log",
    "table": "print a nautical table, or the list of them",
    "almanac": "print the almanac, for any dates from 1900 to 2050",
    "form": "print blank sight forms or a plotting sheet",
    "assign": "write homework to hand out, with its key",
    "grade": "mark the notebooks that were handed in",
    "export": "write the chapters as web pages",
}


def _parser(words: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="nautika", description="For teaching, not for navigating a ship.")
    parser.add_argument("--version", action="version", version=f"nautika {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    chosen = next((word for word in words if not word.startswith("-")), None)
    for name, purpose in _PURPOSES.items():
        command = commands.add_parser(name, help=purpose, description=purpose)
        # Only the chosen command's module is imported, to start quickly.
        if name == chosen:
            module = import_module(f"nautika_lib.commands.{name}")
            module.add_options(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise be in a code page that has no φ or ′.
        # A file's name may hold bytes that are no text at all, and those are shown as escapes.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    words = sys.argv[1:] if argv is None else argv
    arguments = _parser(words).parse_args(words)
    try:
        arguments.run(arguments)
        sys.stdout.flush()
    except NautikaError as error:
        print(f"nautika: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. This keeps Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        cause = f"{error.filename}: {error.strerror}." if error.filename else error
        print(f"nautika: {cause}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0

"""The `nautika` command."""

import argparse
import io
import json
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TypeVar

from nautika_lib.almanac.days import days
from nautika_lib.celestial.fix import Fix, fix
from nautika_lib.celestial.sight_log import LIMIT_BYTES, LIMIT_SIGHTS, read_log
from nautika_lib.errors import NautikaError
from nautika_lib.files import new_file
from nautika_lib.notation.angles import format_position
from nautika_lib.tables import almanac_export, daily_pages, export
from nautika_lib.tables.catalogue import parts_of
from nautika_lib.tables.page import Page

Item = TypeVar("Item")


def _fix(arguments: argparse.Namespace) -> None:
    log = read_log(arguments.log)
    result = fix(log.sights, log.lat, log.lon)
    if arguments.json:
        print(json.dumps(_as_json(result), indent=2))
    else:
        print(f"{result}\n\nFix: {format_position(result.lat, result.lon)}")


def _as_json(result: Fix) -> dict[str, object]:
    sights = [
        {"time": sight.time.isoformat(), "true_altitude": sight.true_altitude, "residual_arcmin": sight.residual_arcmin}
        for sight in result.sights
    ]
    return {
        "lat": result.lat,
        "lon": result.lon,
        "time": result.time.isoformat(),
        "sights": [asdict(sight.line) | rest for sight, rest in zip(result.sights, sights, strict=True)],
        "ellipse": asdict(result.ellipse),
        "warnings": result.warnings,
    }


def _table(arguments: argparse.Namespace) -> None:
    if arguments.number is None:
        _write(export.contents(), arguments)
    else:
        _write({"text": export.as_text, "csv": export.as_csv}[arguments.format](parts_of(arguments.number)), arguments)


def _almanac(arguments: argparse.Namespace) -> None:
    first, last = almanac_export.span(arguments.start, arguments.end)
    if arguments.part == "daily":
        run = _with_progress(days(first, last), (last - first).days + 1, "day")
        if arguments.format == "csv":
            return _write(almanac_export.days_as_csv(run), arguments)
        pages: Iterable[Page] = (page for day in run for page in daily_pages.pages(day))
    else:
        pages = almanac_export.part_pages(arguments.part, first, last)
    chunks = almanac_export.pages_as_csv(pages) if arguments.format == "csv" else (f"{page}\n\n" for page in pages)
    return _write(chunks, arguments)


def _with_progress(items: Iterable[Item], total: int, unit: str) -> Iterator[Item]:
    """The bar appears after a second, and only on a terminal."""
    from tqdm import tqdm

    yield from tqdm(items, total=total, unit=unit, delay=1, disable=None, leave=False)


def _write(chunks: Iterable[str], arguments: argparse.Namespace) -> None:
    if arguments.output is None:
        sys.stdout.writelines(chunks)
        return
    # Excel reads a CSV file as UTF-8 only if it starts with the byte-order mark.
    encoding = "utf-8-sig" if arguments.format == "csv" else "utf-8"
    with new_file(arguments.output, replace=arguments.force) as path, path.open("w", encoding=encoding) as file:
        file.writelines(chunks)


def _output_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("--format", choices=("text", "csv"), default="text")
    command.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to this file")
    command.add_argument("--force", action="store_true", help="replace the file if it exists")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="nautika", description="For teaching, not for navigating a ship.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    limits = f"at most {LIMIT_SIGHTS} sights and {LIMIT_BYTES // 1000} kB"
    command = commands.add_parser("fix", help="the ship's position from a sight log")
    command.add_argument("log", type=Path, metavar="LOG.csv", help=f"one row for each sight; {limits}")
    command.add_argument("--json", action="store_true", help="print JSON, with angles in decimal degrees")
    command.set_defaults(run=_fix)

    command = commands.add_parser("table", help="print a nautical table, or the list of them")
    command.add_argument("number", nargs="?", metavar="N", help="its number or name; leave it out for the list")
    _output_options(command)
    command.set_defaults(run=_table)

    command = commands.add_parser("almanac", help="print the almanac, for any dates from 1900 to 2050")
    command.add_argument("start", metavar="FROM", help="a date, a month such as 2027-03, or a year")
    command.add_argument("end", nargs="?", metavar="TO", help="the last date, month or year")
    parts = ("daily", *almanac_export.YEARLY_PARTS, *almanac_export.LASTING_PARTS)
    command.add_argument("--part", choices=parts, default="daily", help="the daily pages, unless another part is named")
    _output_options(command)
    command.set_defaults(run=_almanac)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise be in a code page that has no φ or ′.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8")
    arguments = _parser().parse_args(argv)
    try:
        arguments.run(arguments)
        sys.stdout.flush()
    except NautikaError as error:
        print(f"nautika: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. This keeps Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0

"""`nautika fix`."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from nautika_lib.celestial import fix as fixing
from nautika_lib.celestial.sight_log import LIMIT_BYTES, LIMIT_SIGHTS, read_log
from nautika_lib.errors import NautikaError
from nautika_lib.files import new_file
from nautika_lib.notation.angles import format_position

_PLOT_FORMATS = {".png": "png", ".pdf": "pdf", ".svg": "svg"}


def add_options(command: argparse.ArgumentParser) -> None:
    limits = f"at most {LIMIT_SIGHTS} sights and {LIMIT_BYTES // 1000} kB"
    command.add_argument("log", type=Path, metavar="LOG.csv", help=f"one row for each sight; {limits}")
    command.add_argument("--json", action="store_true", help="print JSON, with angles in decimal degrees")
    command.add_argument("--plot", type=Path, metavar="FILE", help="draw the plotting sheet, as PNG, PDF or SVG")
    command.add_argument("--force", action="store_true", help="replace the plot's file if it exists")


def run(arguments: argparse.Namespace) -> None:
    log = read_log(arguments.log)
    result = fixing.fix(log.sights, log.lat, log.lon)
    if arguments.plot:
        _write_plot(result, arguments.plot, arguments.force)
    if arguments.json:
        print(json.dumps(_as_json(result) | {"units": log.units}, indent=2))
        return
    for sentence in log.units:
        print(sentence)
    print(f"{result}\n\nFix: {format_position(result.lat, result.lon)}")


def _write_plot(result: fixing.Fix, path: Path, force: bool) -> None:
    file_format = _PLOT_FORMATS.get(path.suffix.lower())
    if file_format is None:
        raise NautikaError(f"Cannot tell what kind of picture {path} is to be. End its name with .png, .pdf or .svg")
    with new_file(path, replace=force) as draft:
        # Matplotlib is slow to import, so a fix without a plot does without it.
        from nautika_lib.figures.plotting_sheet import save_fix

        save_fix(result, draft, file_format)


def _sight_as_json(sight: fixing.FixedSight) -> dict[str, object]:
    return asdict(sight.line) | {
        "time": sight.time.isoformat(),
        "true_altitude": sight.true_altitude,
        "residual_arcmin": sight.residual_arcmin,
    }


def _as_json(result: fixing.Fix) -> dict[str, object]:
    return {
        "lat": result.lat,
        "lon": result.lon,
        "time": result.time.isoformat(),
        "sights": [_sight_as_json(sight) for sight in result.sights],
        "ellipse": asdict(result.ellipse),
        "warnings": result.warnings,
    }

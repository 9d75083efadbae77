"""`nautika fix`."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from nautika_lib.celestial import fix as fixing
from nautika_lib.celestial.sight_log import LIMIT_BYTES, LIMIT_SIGHTS, read_log
from nautika_lib.notation.angles import format_position


def add_options(command: argparse.ArgumentParser) -> None:
    limits = f"at most {LIMIT_SIGHTS} sights and {LIMIT_BYTES // 1000} kB"
    command.add_argument("log", type=Path, metavar="LOG.csv", help=f"one row for each sight; {limits}")
    command.add_argument("--json", action="store_true", help="print JSON, with angles in decimal degrees")


def run(arguments: argparse.Namespace) -> None:
    log = read_log(arguments.log)
    result = fixing.fix(log.sights, log.lat, log.lon)
    if arguments.json:
        print(json.dumps(_as_json(result), indent=2))
    else:
        print(f"{result}\n\nFix: {format_position(result.lat, result.lon)}")


def _as_json(result: fixing.Fix) -> dict[str, object]:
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

"""Can the tests fail? Change a sign or a constant at random, and see: `python tools/mutations.py [SEED]`.

The changes are made in a scratch copy. Each meets only the tests of its own package, and no chapter's stored output.
"""

import ast
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CHANGES_IN_EACH = 5
TESTS = {
    "terrestrial": "sailings distances coastal book_examples motion_and_weather_homework",
    "weather": "weather wind_over_the_ground motion_and_weather_figures",
    "almanac": "almanac ephemeris_and_clocks events almanac_command almanac_homework",
    "reduction": "napier pub229 short_tables short_table_homework",
    "celestial": "altitude fix book_examples off_meridian star_work sight_log navigators_logs celestial_homework",
    "notation": "notation readers answer_spellings",
}
_OPPOSITE: dict[type[ast.operator], type[ast.operator]] = {ast.Add: ast.Sub, ast.Sub: ast.Add}


@dataclass(frozen=True)
class Change:
    path: Path
    node: ast.BinOp
    changed: ast.BinOp

    def applied_to(self, source: bytes) -> bytes:
        lines = source.split(b"\n")
        line = lines[self.node.lineno - 1]
        new = f"({ast.unparse(self.changed)})".encode()
        lines[self.node.lineno - 1] = line[: self.node.col_offset] + new + line[self.node.end_col_offset :]
        return b"\n".join(lines)

    def __str__(self) -> str:
        return f"{self.path.name}:{self.node.lineno}: {ast.unparse(self.node)} to {ast.unparse(self.changed)}"


def _a_tenth_larger(node: ast.expr) -> ast.expr:
    if not isinstance(node, ast.Constant) or not isinstance(node.value, int | float):
        return node
    return ast.Constant(round(node.value * 1.1, 12))


def changes_in(path: Path) -> Iterator[Change]:
    """Each plus or minus reversed, and each number that multiplies or divides made a tenth larger."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if not isinstance(node, ast.BinOp) or node.lineno != node.end_lineno:
            continue
        if type(node.op) in _OPPOSITE:
            yield Change(path, node, ast.BinOp(node.left, _OPPOSITE[type(node.op)](), node.right))
        elif isinstance(node.op, ast.Mult | ast.Div):
            changed = ast.BinOp(_a_tenth_larger(node.left), node.op, _a_tenth_larger(node.right))
            if ast.dump(changed) != ast.dump(node):
                yield Change(path, node, changed)


def tests_pass(copy: Path, package: str) -> bool:
    files = [f"tests/test_{name}.py" for name in TESTS[package].split()]
    # Stale bytecode would hide a change that leaves a file's size as it was.
    environment = os.environ | {"PYTHONPATH": str(copy), "PYTHONDONTWRITEBYTECODE": "1"}
    command = [sys.executable, "-m", "pytest", "--exitfirst", *files]
    return not subprocess.run(command, cwd=copy, env=environment, capture_output=True, check=False).returncode


def main(seed: int) -> None:
    chance = random.Random(seed)
    survivors = 0
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "course")
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__", "node_modules"))
        for package in TESTS:
            if not tests_pass(copy, package):
                sys.exit(f"The tests of {package} fail with no change made.")
            paths = sorted((copy / "nautika_lib" / package).glob("*.py"))
            possible = [change for path in paths for change in changes_in(path)]
            for change in chance.sample(possible, CHANGES_IN_EACH):
                source = change.path.read_bytes()
                change.path.write_bytes(change.applied_to(source))
                survived = tests_pass(copy, package)
                change.path.write_bytes(source)
                survivors += survived
                print("SURVIVED" if survived else "caught  ", f"{package}/{change}", flush=True)
    print(f"{survivors} of {CHANGES_IN_EACH * len(TESTS)} changes survived.")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1)

"""Try real installations, each in a new environment. They need the network.

python tools/check_install.py           from a wheel and from this repository's git URL
python tools/check_install.py --lowest  with the oldest version of each dependency that pyproject.toml allows
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CHAPTER = "course/notebooks/13-lines-of-position.ipynb"
# Between them, these use every library of the tests.
TESTS_AT_LOWEST = (
    "tests/test_almanac.py",
    "tests/test_almanac_command.py",
    "tests/test_assign.py",
    "tests/test_coastal.py",
    "tests/test_events.py",
    "tests/test_notation.py",
    "tests/test_printing.py",
    "tests/test_sailings.py",
    "tests/test_weather.py",
)


class Environment:
    def __init__(self, folder: Path, *, with_pip: bool) -> None:
        venv.create(folder / "env", with_pip=with_pip)
        self.folder = folder
        self.scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")

    def run(self, program: str, *arguments: str | Path, within: Path | None = None) -> None:
        variables = dict(os.environ, PATH=f"{self.scripts}{os.pathsep}{os.environ['PATH']}")
        variables.pop("PYTHONPATH", None)
        subprocess.run([self.scripts / program, *arguments], cwd=within or self.folder, env=variables, check=True)

    def use_the_course(self) -> None:
        self.run("nautika", "start", "course", "--no-open")
        self.run("jupyter", "execute", CHAPTER)
        self.run("nautika", "assign", "12", "--term", "2027")
        self.run("nautika", "export", "pages")


def check(requirement: str, folder: Path) -> None:
    environment = Environment(folder, with_pip=True)
    options = ("--quiet", "--disable-pip-version-check", "--no-compile")
    environment.run("python", "-m", "pip", "install", *options, requirement)
    environment.use_the_course()
    print(f"Works: {requirement}")


def check_wheel_and_git(scratch: Path) -> None:
    subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", scratch, ROOT], check=True)
    wheel = next(scratch.glob("*.whl"))
    check(str(wheel), scratch / "wheel")
    check(f"git+{ROOT.as_uri()}", scratch / "git")


def check_lowest(scratch: Path) -> None:
    """pip always takes the newest versions, so uv installs these."""
    uv = shutil.which("uv", path=Path(sys.executable).parent) or shutil.which("uv")
    if uv is None:
        sys.exit("This check needs uv. Install it with: python -m pip install -e '.[dev]'")
    environment = Environment(scratch, with_pip=False)
    install: list[str | Path] = [uv, "pip", "install", "--quiet", "--python", scratch / "env"]
    lowest = ["--resolution", "lowest-direct", "--requirement", "pyproject.toml", "--extra", "test"]
    subprocess.run([*install, *lowest], cwd=ROOT, check=True)
    subprocess.run([*install, "--no-deps", ROOT], check=True)
    environment.use_the_course()
    pytest = ("-m", "pytest", "--quiet", "-p", "no:cacheprovider")
    environment.run("python", *pytest, "tests/test_problems.py", "-k", "never_change", within=ROOT)
    environment.run("python", *pytest, *TESTS_AT_LOWEST, within=ROOT)
    print("Works: the lowest version of each dependency")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--lowest", action="store_true", help="check the lower bounds of the dependencies")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if arguments.lowest:
            check_lowest(Path(scratch))
        else:
            check_wheel_and_git(Path(scratch))


if __name__ == "__main__":
    main()

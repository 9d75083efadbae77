"""Install from a wheel and from this repository's git URL, each in a new environment, and run a chapter there."""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def check(requirement: str, folder: Path) -> None:
    venv.create(folder / "env", with_pip=True)
    scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    for command in (
        ("python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile", requirement),
        ("nautika", "start", "course", "--no-open"),
        ("jupyter", "execute", "course/notebooks/13-lines-of-position.ipynb"),
        ("nautika", "assign", "12", "--term", "2027"),
    ):
        path = f"{scripts}{os.pathsep}{os.environ['PATH']}"
        subprocess.run([scripts / command[0], *command[1:]], cwd=folder, env=os.environ | {"PATH": path}, check=True)
    print(f"Works: {requirement}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", scratch, ROOT], check=True)
        check(str(next(Path(scratch).glob("*.whl"))), Path(scratch) / "wheel")
        check(f"git+{ROOT.as_uri()}", Path(scratch) / "git")

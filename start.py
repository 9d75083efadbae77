"""Set the course up in .venv if that is still to do, then open it or test it.

python start.py [JupyterLab options]
python start.py test [pytest options]
"""

# This file must parse on an old Python too, to be able to say that it is too old.
import hashlib
import os
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last, so that a set-up that was interrupted is never taken for a finished one.
FINISHED = VENV / "nautika-finished.txt"


def fingerprint() -> str:
    """Where the course is, then what it needs."""
    return str(ROOT) + "\n" + hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()


def finished_for() -> str:
    return FINISHED.read_text(encoding="utf-8") if FINISHED.exists() and PYTHON.exists() else ""


def step(failure: str, *command: object) -> None:
    if subprocess.call([str(part) for part in command], cwd=ROOT):
        sys.exit("\nSet-up stopped: " + failure + "\nThen run the same command again.")


def set_up() -> None:
    if finished_for() == fingerprint():
        return
    print("Setting up the course. This needs the internet and a few minutes, once.", flush=True)
    in_use = Path(sys.prefix).resolve() == VENV.resolve()
    # An unfinished environment may hold half a package, and a moved one points at its old folder.
    if finished_for().split("\n")[0] != str(ROOT) and not in_use:
        FINISHED.unlink(missing_ok=True)
        advice = "Python could not make .venv. On Debian or Ubuntu, install the package python3-venv."
        step(advice, sys.executable, "-m", "venv", "--clear", VENV)
    install = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", ".[test]")
    step("the packages could not be installed. Check the internet connection.", PYTHON, *install)
    # Matplotlib lists the fonts on first use, and would say so in the middle of a chapter.
    step("the installed packages do not load. Delete the folder .venv.", PYTHON, "-c", "import matplotlib.font_manager")
    FINISHED.write_text(fingerprint(), encoding="utf-8")


def run(*arguments: str) -> int:
    child = subprocess.Popen([str(PYTHON), "-m", *arguments], cwd=ROOT, env=dict(os.environ, PYTHONUTF8="1"))
    while True:
        try:
            return child.wait()
        except KeyboardInterrupt:
            # Ctrl+C reaches the child as well, which decides what it means.
            continue


def main() -> int:
    arguments = sys.argv[1:]
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Nautika needs Python 3.11 or later, and this is " + sys.version.split()[0] + ". See python.org.")
    if arguments and (arguments[0] in ("-h", "--help") or not (arguments[0] == "test" or arguments[0].startswith("-"))):
        print(__doc__)
        return 0 if arguments[0].startswith("-") else 2
    try:
        set_up()
    except KeyboardInterrupt:
        sys.exit("\nSet-up was interrupted. Run the same command again to finish it.")
    if arguments[:1] == ["test"]:
        return run("pytest", "--numprocesses=auto", "--maxprocesses=4", *arguments[1:])
    return run("nautika_lib.launch", *arguments)


if __name__ == "__main__":
    sys.exit(main())

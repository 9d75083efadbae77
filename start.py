"""Set the course up in .venv if that is still to do, then open it or test it.

python start.py [JupyterLab options]
python start.py test [pytest options]    adds the test tools first
"""

# This file must parse on an old Python too, to be able to say that it is too old.
import hashlib
import os
import re
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last, so that a set-up that was interrupted is never taken for a finished one.
FINISHED = VENV / "nautika-finished.txt"
LOG = ROOT / "set-up.log"
LINES_SHOWN = 20

FOR_THE_COURSE = "pdf"
FOR_THE_TESTS = "pdf,test"

# pip and venv give their reasons only as text. The first that is found counts: without a network, pip also says that
# it finds no such package.
CAUSES = (
    (r"No space left|not enough space|Disk quota", "The disk is full. Free about 1 GB."),
    (r"ensurepip is not", "This Python cannot make environments. On Debian or Ubuntu, install python3-venv."),
    (r"CERTIFICATE_VERIFY_FAILED", "A certificate was refused. Check the computer's date, or try another network."),
    (
        r"ConnectionError|ProxyError|Timeout|timed out|name resolution|getaddrinfo|Connection (refused|reset|broken)",
        "The packages could not be downloaded. Check the internet connection, and the proxy if you use one.",
    ),
    (r"Long Path|name too long", "The path of this folder is too long. Move the folder nearer to the top of the disk."),
    (
        r"Permission denied|Access is denied|Read-only file system|used by another process",
        "A file could not be written. Close JupyterLab, or move the course to a folder of your own.",
    ),
    (
        r"No matching distribution|[Ff]ailed (building|to build)|metadata-generation-failed",
        "A package is not available for this Python or this computer. If your Python is very new, try the one before it.",
    ),
)


def stop(what_failed: str, output: str) -> None:
    """Show the end of what the failed program said, and what that means if it is a known cause."""
    lines = output.strip().splitlines()
    message = ["", *lines[-LINES_SHOWN:], "", "Set-up stopped: " + what_failed]
    advice = [advice for pattern, advice in CAUSES if re.search(pattern, output)]
    if advice:
        message.append(advice[0])
    elif lines:
        message.append("The lines above give the cause. Remove it.")
    if len(lines) > LINES_SHOWN:
        try:
            LOG.write_text(output, encoding="utf-8")
            message.append(f"The whole message is in {LOG.name}.")
        except OSError:
            message[1:1] = lines[:-LINES_SHOWN]
    message.append("Then run the same command again.")
    sys.exit("\n".join(message))


def step(what_failed: str, *command: object) -> None:
    words = [str(part) for part in command]
    result = subprocess.run(words, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace")
    if result.returncode:
        stop(what_failed, result.stdout or f"It gave no message, and ended with the code {result.returncode}.")


def record_of(extras: str) -> str:
    """Where the course is, what it needs, and which of the extra packages it has."""
    needs = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    return f"{ROOT}\n{needs}\n{extras}"


def last_record() -> str:
    if FINISHED.exists() and PYTHON.exists():
        return FINISHED.read_text(encoding="utf-8", errors="surrogateescape")
    return ""


def set_up(extras: str = FOR_THE_COURSE) -> None:
    record = last_record()
    if record in (record_of(extras), record_of(FOR_THE_TESTS)):
        return
    if record == record_of(FOR_THE_COURSE):
        print("Adding the test tools. This needs the internet and a few minutes, once.", flush=True)
    else:
        print("Setting up the course. This needs the internet and a few minutes, once.", flush=True)

    # An unfinished environment may hold half a package, and a moved one points at its old folder.
    made_here = record.split("\n")[0] == str(ROOT)
    in_use = Path(sys.prefix).resolve() == VENV.resolve()
    if not made_here and not in_use:
        FINISHED.unlink(missing_ok=True)
        step("Python could not make the folder .venv.", sys.executable, "-m", "venv", "--clear", VENV)
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    step("the packages could not be installed.", *pip, "--editable", f".[{extras}]")
    # Matplotlib lists the fonts on first use, and would say so in the middle of a chapter.
    step("the installed packages do not load. Delete the folder .venv.", PYTHON, "-c", "import matplotlib.font_manager")
    FINISHED.write_text(record_of(extras), encoding="utf-8", errors="surrogateescape")


def run(*arguments: str) -> int:
    child = subprocess.Popen([str(PYTHON), "-m", *arguments], cwd=ROOT, env=dict(os.environ, PYTHONUTF8="1"))
    while True:
        try:
            return child.wait()
        except KeyboardInterrupt:
            # Ctrl+C reaches the child as well, which decides what it means.
            continue


def main() -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Nautika needs Python 3.11 or later, and this is " + sys.version.split()[0] + ". See python.org.")
    arguments = sys.argv[1:]
    first = arguments[0] if arguments else ""
    testing = first == "test"
    if first in ("-h", "--help"):
        print(__doc__)
        return 0
    if arguments and not testing and not first.startswith("-"):
        print(__doc__)
        return 2

    try:
        set_up(FOR_THE_TESTS if testing else FOR_THE_COURSE)
    except KeyboardInterrupt:
        sys.exit("\nSet-up was interrupted. Run the same command again to finish it.")
    except OSError as error:
        stop("a file could not be read, written or started.", str(error))
    if testing:
        return run("pytest", "--numprocesses=auto", "--maxprocesses=4", *arguments[1:])
    return run("nautika_lib.launch", *arguments)


if __name__ == "__main__":
    sys.exit(main())

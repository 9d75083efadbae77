import importlib.util
import re
import shutil
import subprocess
import sys
import tomllib

import pytest

from nautika_lib.launch import FIRST_CHAPTER, jupyter_options


def test_conda_gets_the_same_packages(root):
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    listed = re.findall(r"^ +- (\S+[>=]\S+)$", (root / "environment.yml").read_text(encoding="utf-8"), re.M)
    wanted = [
        f"python{project['requires-python']}",
        *project["dependencies"],
        *project["optional-dependencies"]["pdf"],
    ]
    assert sorted(listed) == sorted(wanted)


def test_jupyter_stays_on_localhost_with_its_token(root):
    options = " ".join(jupyter_options(root))
    assert "--ServerApp.ip=127.0.0.1" in options
    assert not re.search("token|password|xsrf", options.replace(str(root), ""))
    assert (root / FIRST_CHAPTER).exists()


@pytest.fixture
def start(root, tmp_path, monkeypatch):
    """start.py in a folder of its own, with its commands recorded and not run."""
    for name in ("start.py", "pyproject.toml"):
        shutil.copy(root / name, tmp_path)
    spec = importlib.util.spec_from_file_location("start", tmp_path / "start.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.ran = []
    module.failures = {}

    def run(command, **_):
        program = command[2].split()[0]
        module.ran.append(command[-1] if program == "pip" else program)
        module.PYTHON.parent.mkdir(parents=True, exist_ok=True)
        module.PYTHON.touch()
        return subprocess.CompletedProcess(command, int(program in module.failures), module.failures.get(program, ""))

    def start_with(*arguments):
        monkeypatch.setattr(sys, "argv", ["start.py", *arguments])
        return module.main()

    monkeypatch.setattr(module.subprocess, "run", run)
    module.run = lambda *arguments: arguments[0]
    module.start_with = start_with
    return module


def test_an_interrupted_set_up_starts_again_and_a_finished_one_is_left_alone(start):
    start.failures["pip"] = "Killed"
    with pytest.raises(SystemExit):
        start.start_with()
    start.failures.clear()
    start.start_with()
    start.start_with()
    assert start.ran == ["venv", ".[pdf]", "venv", ".[pdf]", "import"]


def test_new_dependencies_are_installed_without_starting_again(start):
    start.start_with()
    with (start.ROOT / "pyproject.toml").open("a") as file:
        file.write("\n")
    start.start_with()
    assert start.ran == ["venv", ".[pdf]", "import", ".[pdf]", "import"]


def test_the_test_tools_come_only_with_the_tests_and_only_once(start):
    started = [start.start_with(*arguments) for arguments in ([], ["test"], [], ["test", "-q"])]
    assert started == ["nautika_lib.launch", "pytest", "nautika_lib.launch", "pytest"]
    assert start.ran == ["venv", ".[pdf]", "import", ".[pdf,test]", "import"]


NOT_FOUND = "ERROR: No matching distribution found for typst>=0.13.2"


@pytest.mark.parametrize(
    ("program", "output", "advice"),
    [
        ("pip", "ERROR: Could not install packages due to an OSError: [Errno 28] No space left on device", "disk is full"),
        ("pip", f"WARNING: Retrying after connection broken by 'NewConnectionError'\n{NOT_FOUND}", "Check the internet"),
        ("pip", NOT_FOUND, "not available for this Python"),
        ("pip", "ERROR: [Errno 13] Permission denied: 'numpy'", "could not be written"),
        ("pip", "ERROR: something that nobody foresaw", "The lines above"),
        ("venv", "The virtual environment was not created successfully because ensurepip is not", "python3-venv"),
        ("venv", "Error: [Errno 30] Read-only file system", "could not be written"),
    ],
)  # fmt: skip
def test_a_failed_set_up_shows_its_own_cause_and_no_other(start, program, output, advice):
    start.failures[program] = output
    with pytest.raises(SystemExit) as stopped:
        start.start_with()
    message = str(stopped.value)
    assert output in message and advice in message
    for other in ("Check the internet", "python3-venv"):
        assert (other in message) == (other == advice)


def test_a_long_failure_is_kept_whole_in_a_file(start):
    start.failures["pip"] = "\n".join(f"line {number}" for number in range(100))
    with pytest.raises(SystemExit, match=r"(?s)line 99.*set-up\.log"):
        start.start_with()
    assert start.LOG.read_text(encoding="utf-8") == start.failures["pip"]

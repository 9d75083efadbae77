import importlib.util
import re
import shutil
import tomllib

import pytest

from nautika_lib.launch import FIRST_CHAPTER, jupyter_options


def test_conda_gets_the_same_packages(root):
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    listed = re.findall(r"^ +- (\S+[>=]\S+)$", (root / "environment.yml").read_text(encoding="utf-8"), re.M)
    wanted = [
        f"python{project['requires-python']}",
        *project["dependencies"],
        *project["optional-dependencies"]["test"],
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
    module.ran, module.failing = [], None

    def call(command, cwd):
        module.ran.append(command[2].split()[0])
        module.PYTHON.parent.mkdir(parents=True, exist_ok=True)
        module.PYTHON.touch()
        return module.ran[-1] == module.failing

    monkeypatch.setattr(module.subprocess, "call", call)
    return module


def test_an_interrupted_set_up_starts_again_and_a_finished_one_is_left_alone(start):
    start.failing = "pip"
    with pytest.raises(SystemExit, match="internet"):
        start.set_up()
    start.failing = None
    start.set_up()
    start.set_up()
    assert start.ran == ["venv", "pip", "venv", "pip", "import"]


def test_new_dependencies_are_installed_without_starting_again(start):
    start.set_up()
    with (start.ROOT / "pyproject.toml").open("a") as file:
        file.write("\n")
    start.set_up()
    assert start.ran == ["venv", "pip", "import", "pip", "import"]

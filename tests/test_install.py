"""`nautika start`. tools/check_install.py tries real installations, which need the network."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from nautika_lib import course
from nautika_lib.cli import main
from nautika_lib.commands import start as command

CHAPTER, EXERCISE = "notebooks/04-distance-off.ipynb", "exercises/04-distance-off.ipynb"


def test_start_copies_the_course_and_opens_it(tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(command, "launch", opened.append)
    assert main(["start", str(tmp_path)]) == 0
    assert opened == [tmp_path.resolve()]
    assert (tmp_path / CHAPTER).exists() and (tmp_path / "notebooks/logs/example-2-1.csv").exists()
    assert not (tmp_path / "solutions").exists()
    assert main(["start", str(tmp_path), "--solutions", "--no-open"]) == 0
    assert len(list((tmp_path / "solutions").iterdir())) == 26 and len(opened) == 1


@pytest.mark.parametrize("record_lost", [False, True])
def test_a_new_release_updates_only_what_the_student_left_alone(root, tmp_path, monkeypatch, capsys, record_lost):
    release, mine = tmp_path / "release", tmp_path / "mine"
    for name in (CHAPTER, EXERCISE):
        (release / name).parent.mkdir(parents=True)
        shutil.copy(root / name, release / name)
    monkeypatch.setattr(course, "course_folder", lambda: release)
    main(["start", str(mine), "--no-open"])
    (mine / EXERCISE).write_text("my answers")
    for name in (CHAPTER, EXERCISE):
        (release / name).write_text("newer")
    if record_lost:
        (mine / ".nautika-files.json").write_text("{")
    for _ in range(2):
        assert main(["start", str(mine), "--no-open"]) == 0
        assert (mine / EXERCISE).read_text() == "my answers" and EXERCISE in capsys.readouterr().out
    assert ((mine / CHAPTER).read_text("utf-8") == "newer") != record_lost


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
@pytest.mark.parametrize(("words", "status"), [(["fix"], 1), (["start", "--no-open"], 0)])
def test_a_file_name_that_is_no_text_is_shown_with_escapes(tmp_path, words, status):
    name = os.fsencode(tmp_path) + b"/log\xff.csv"
    result = subprocess.run([sys.executable, "-m", "nautika_lib", *words, name], capture_output=True, check=False)
    said = (result.stdout + result.stderr).decode()
    assert result.returncode == status and "Traceback" not in said
    assert re.search(r"log\\\w+\.csv", said)

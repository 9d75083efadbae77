import json

import pytest
from browser import CHROMIUM, jupyterlab, open_notebook, run_all
from playwright.sync_api import expect
from students import right_answers

from nautika_lib.cli import main
from nautika_lib.homework.sets import problem_set

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no Chromium on the PATH")


def type_into(page, cell, text):
    cell.locator(".cm-content").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(text)


def test_a_student_from_the_chapter_to_the_grade(tmp_path):
    with jupyterlab(tmp_path) as page:
        chapter = open_notebook(page, "notebooks/04-distance-off.ipynb")
        run_all(page)
        expect(chapter.get_by_role("button", name="Show the solution")).to_be_attached()
        lab = chapter.locator(".jp-OutputArea-output > .widget-vbox").first
        before = lab.locator("img").get_attribute("src")
        lab.locator(".noUi-handle").first.press("ArrowRight")
        expect(lab.locator("img")).not_to_have_attribute("src", before)
        expect(chapter.locator("mjx-container").first).to_be_attached()
        expect(chapter.locator("mjx-merror")).to_have_count(0)

        homework = open_notebook(page, "exercises/04-distance-off.ipynb")
        cells, answers = homework.locator(".jp-CodeCell"), right_answers(problem_set(4)[0], "0171", "")
        type_into(
            page, cells.nth(0), 'from nautika_lib.homework import Homework\nhomework = Homework(4, student_id="0171")'
        )
        # The first answer is an expression, so that only its recorded value can earn the mark.
        typed = ", ".join(f"{key}={text!r}" + " + ''" * (at == 0) for at, (key, text) in enumerate(answers.items()))
        type_into(page, cells.nth(2), f"homework.check(1, {typed})")
        run_all(page)
        expect(homework.get_by_text(f"Student 0171: {len(answers)} of")).to_be_attached()
        with page.expect_response(
            lambda response: response.request.method == "PUT" and "04-distance-off.ipynb" in response.url
        ):
            page.keyboard.press("ControlOrMeta+s")
        assert not page.outside

    saved = tmp_path / "course/exercises/04-distance-off.ipynb"
    assert json.loads(saved.read_text("utf-8"))["metadata"]["nautika"]["format"] == 2
    assert main(["grade", str(saved), "-o", str(tmp_path / "grades")]) == 0
    assert f"Set 04: {len(answers)} of" in (tmp_path / "grades/feedback/0171.html").read_text("utf-8")

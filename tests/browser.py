"""JupyterLab on loopback, as `nautika start` opens it, with the Chromium on the PATH to drive it."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
PATIENCE_MS = 90_000
expect.set_options(timeout=PATIENCE_MS)


def _address(log, server):
    while server.poll() is None:
        if found := re.search(r"(http://127\.0\.0\.1:\d+)\S*(\?token=\w+)", log.read_text("utf-8")):
            return found[1], found[2]
        time.sleep(0.2)
    raise RuntimeError(log.read_text("utf-8"))


@contextmanager
def jupyterlab(folder, theme="JupyterLab Light"):
    """A page of 1280×720 with the course in `folder`/course. `page.outside` collects requests to anywhere else."""
    # Without windowing, cells that are off the screen are in the page too.
    for plugin, settings in (
        ("notebook-extension/tracker", {"windowingMode": "none"}),
        ("apputils-extension/themes", {"theme": theme}),
    ):
        path = folder / "config/lab/user-settings/@jupyterlab" / f"{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(settings))
    env = os.environ | {
        "JUPYTER_CONFIG_DIR": str(folder / "config"),
        "JUPYTER_DATA_DIR": str(folder / "data"),
        "BROWSER": "true",
    }
    with (folder / "log").open("w") as log:
        server = subprocess.Popen(
            [sys.executable, "-m", "nautika_lib", "start", folder / "course"], stdout=log, stderr=log, env=env
        )
    try:
        base, token = _address(folder / "log", server)
        with sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=CHROMIUM).new_page(
                base_url=base, viewport={"width": 1280, "height": 720}
            )
            page.set_default_timeout(PATIENCE_MS)
            page.outside = []
            page.on(
                "request",
                lambda request: request.url.startswith((base, "blob:", "data:")) or page.outside.append(request.url),
            )
            page.goto("/lab" + token)
            page.wait_for_selector("#jp-main-dock-panel")
            yield page
    finally:
        server.terminate()
        server.wait()


def open_notebook(page, path):
    page.goto(f"/lab/tree/{path}?reset")
    page.wait_for_selector(".jp-Notebook:visible .jp-Cell")
    page.wait_for_selector("text=| Idle")
    return page.locator(".jp-Notebook:visible")


def run_all(page):
    page.click('.lm-MenuBar-itemLabel:text-is("Run")')
    page.click('.lm-Menu-itemLabel:text-is("Run All Cells")')

"""Open the course in JupyterLab: `python -m nautika_lib.launch [JupyterLab options]`, from the course's folder."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

FIRST_CHAPTER = "notebooks/00-start-here.ipynb"


def jupyter_options(course: Path) -> list[str]:
    import zmq
    from jupyter_client.manager import KernelManager

    options = [
        f"--ServerApp.root_dir={course}",
        "--ServerApp.ip=127.0.0.1",
        f"--LabApp.default_url=/lab/tree/{FIRST_CHAPTER}",
        # The news and the catalogue of extensions would reach for the network as the page opens.
        f"--LabApp.app_settings_dir={Path(__file__).with_name('jupyter_settings')}",
        "--LabApp.extension_manager=readonly",
        # The address to open and real errors still show; the running commentary would only alarm a student.
        "--ServerApp.log_level=ERROR",
        "--LabApp.log_level=ERROR",
    ]
    if zmq.has("curve") and hasattr(KernelManager, "transport_encryption"):
        options.append("--KernelManager.transport_encryption=auto")
    # Containers run as root, which Jupyter otherwise refuses.
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")
    return options


def launch(course: Path, options: Sequence[str] = ()) -> None:
    # Without this, a "python3" kernel from another installation of Jupyter could be chosen over ours.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    from jupyterlab.labapp import LabApp

    print("Starting JupyterLab. Leave this window open while you work; Ctrl+C twice stops it.", flush=True)
    overridden = {option.partition("=")[0] for option in options}
    ours = [option for option in jupyter_options(course) if option.partition("=")[0] not in overridden]
    LabApp.launch_instance([*ours, *options])


if __name__ == "__main__":
    launch(Path.cwd(), sys.argv[1:])

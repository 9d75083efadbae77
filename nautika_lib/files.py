"""Writing a file so that nothing is overwritten unasked, and a failure leaves nothing half written."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from nautika_lib.errors import NautikaError


@contextmanager
def new_file(path: Path, *, replace: bool = False) -> Iterator[Path]:
    """A draft to write to, which takes the name `path` once it is whole."""
    if os.path.lexists(path) and not replace:
        raise NautikaError(f"{path} exists already. Choose another name, or add --force.")
    if path.exists() and not path.is_file():
        raise NautikaError(f"Cannot write {path}: it is not an ordinary file.")
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        yield draft
        draft.replace(path)
    except OSError as error:
        raise NautikaError(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        with suppress(OSError):
            draft.unlink()


def check_new_folder(folder: Path) -> None:
    if os.path.lexists(folder) and (not folder.is_dir() or any(folder.iterdir())):
        raise NautikaError(f"{folder} exists already, and nothing in it will be replaced. Name a new folder.")


def write_folder(folder: Path, files: Iterable[tuple[str, str | bytes]]) -> None:
    """A new folder of files, by their paths within it. It appears only when they are all there."""
    check_new_folder(folder)
    folder = Path(os.path.realpath(folder))
    draft = folder.with_name(f".{folder.name}.{os.getpid()}.part")
    try:
        for name, content in files:
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            data = content.encode(errors="replace") if isinstance(content, str) else content
            (draft / name).write_bytes(data)
        folder.mkdir(exist_ok=True)
        for path in draft.iterdir():
            path.rename(folder / path.name)
    except OSError as error:
        raise NautikaError(f"Cannot write in {folder}: {error.strerror}.") from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)

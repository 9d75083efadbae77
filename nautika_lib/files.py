"""Writing a file so that nothing is overwritten unasked, and a failure leaves nothing half written."""

import os
from collections.abc import Iterator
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

"""The files that were handed in, from a folder or from Moodle's zip. Nothing is unpacked to disk."""

import os
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from nautika_lib.errors import NautikaError

LIMIT_FILES = 20_000
LIMIT_FILE_BYTES = 10 * 10**6
LIMIT_TOTAL_BYTES = 4 * 10**9
_MOODLE = re.compile(r"(?:^|/)(?P<name>[^/]+?)_(?P<number>\d+)_assignsubmission_")


@dataclass(frozen=True)
class HandedIn:
    path: str
    data: bytes = b""
    fault: str = ""

    @property
    def sender(self) -> str:
        """Who uploaded it, if Moodle's file name tells."""
        return found["name"] if (found := _MOODLE.search(self.path)) else ""

    @property
    def account(self) -> str:
        """Tells two senders of the same name apart."""
        return found["number"] if (found := _MOODLE.search(self.path)) else ""


def _is_litter(path: str) -> bool:
    return any(
        part in ("__MACOSX", ".ipynb_checkpoints", ".DS_Store", "Thumbs.db") or part.startswith("._")
        for part in PurePosixPath(path).parts
    )


def _name_in(info: zipfile.ZipInfo) -> str:
    """Some programs write UTF-8 names without saying so."""
    with suppress(UnicodeError):
        if not info.flag_bits & 0x800:
            return info.filename.encode("cp437").decode().replace("\\", "/")
    return info.filename.replace("\\", "/")


def _read_all(source: Path, entries: list[tuple[str, Callable[[], IO[bytes]]]]) -> Iterator[HandedIn]:
    entries, total = sorted((entry for entry in entries if not _is_litter(entry[0])), key=lambda entry: entry[0]), 0
    if not entries:
        raise NautikaError(f"There are no files in {source}.")
    if len(entries) > LIMIT_FILES:
        raise NautikaError(f"{source} has {len(entries)} files, and the limit is {LIMIT_FILES}.")
    for name, opened in entries:
        try:
            with opened() as file:
                data = file.read(LIMIT_FILE_BYTES + 1)
        except (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error):
            yield HandedIn(name, fault="it is damaged, locked or encrypted")
            continue
        if (total := total + len(data)) > LIMIT_TOTAL_BYTES:
            raise NautikaError(f"{source} holds more than the limit of {LIMIT_TOTAL_BYTES // 10**9} GB.")
        yield (
            HandedIn(name, data)
            if len(data) <= LIMIT_FILE_BYTES
            else HandedIn(name, fault=f"it is over {LIMIT_FILE_BYTES // 10**6} MB")
        )


def _open_member(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> IO[bytes]:
    # Only these two can be unpacked a bounded piece at a time.
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    return archive.open(info)


def _open_file(path: Path) -> IO[bytes]:
    if path.is_symlink() or not path.is_file():
        raise OSError
    return path.open("rb")


def _files_under(source: Path) -> list[Path]:
    """A folder that cannot be read goes in as a file, so that it is reported."""
    faults: list[OSError] = []
    paths = [Path(folder, name) for folder, _, names in os.walk(source, onerror=faults.append) for name in names]
    return paths + [Path(fault.filename) for fault in faults]


def handed_in(source: Path) -> Iterator[HandedIn]:
    """One file at a time, so that a large class needs little memory."""
    if source.is_dir():
        entries = ((path.relative_to(source).as_posix(), partial(_open_file, path)) for path in _files_under(source))
        yield from _read_all(source, list(entries))
    elif source.suffix == ".ipynb" and source.is_file():
        yield from _read_all(source, [(source.name, partial(_open_file, source))])
    else:
        try:
            archive = zipfile.ZipFile(source)
        except (OSError, zipfile.BadZipFile, NotImplementedError, UnicodeError):
            raise NautikaError(f"{source} is not a folder or a readable zip file.") from None
        with archive:
            members = (info for info in archive.infolist() if not info.filename.endswith("/"))
            yield from _read_all(source, [(_name_in(info), partial(_open_member, archive, info)) for info in members])

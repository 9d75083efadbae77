"""The files that were handed in, from folders or from Moodle's zips. Nothing is unpacked to disk."""

import hashlib
import io
import os
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from nautika_lib.errors import NautikaError

LIMIT_FILES = 20_000
LIMIT_FILE_BYTES = 10 * 10**6
LIMIT_TOTAL_BYTES = 4 * 10**9
_MOST_NOTEBOOKS_IN_A_ZIP = 30
_MOODLE = re.compile(r"(?P<above>(?:.*?/)??)(?P<name>[^/]+?)_(?P<number>\d+)_assignsubmission_")
_LITTER = ("__MACOSX", ".ipynb_checkpoints", ".DS_Store", "Thumbs.db")
_UTF8_FLAG = 0x800
_NOT_A_ZIP = (OSError, zipfile.BadZipFile, NotImplementedError, ValueError)

Opener = Callable[[], IO[bytes]]


@dataclass(frozen=True)
class Sender:
    """Who uploaded a file, as Moodle's name for it tells."""

    name: str
    number: str
    """The grading worksheet's participant. One student has another number in each assignment."""
    download: str

    @property
    def folder(self) -> str:
        return f"{self.name}_{self.number}_assignsubmission_file"


@dataclass(frozen=True)
class HandedIn:
    path: str
    data: bytes = b""
    fault: str = ""
    path_in_download: str = ""
    """Where the path begins with the download's own name, the rest of it."""

    @property
    def sender(self) -> Sender | None:
        found = _MOODLE.match(self.path)
        return Sender(found["name"], found["number"], found["above"]) if found else None


def _is_litter(path: str) -> bool:
    return any(part in _LITTER or part.startswith("._") for part in PurePosixPath(path).parts)


def _decoded(name: bytes) -> str:
    """A name that does not say how it is written: UTF-8, or else the code page of a Croatian Windows."""
    try:
        return name.decode()
    except UnicodeDecodeError:
        return name.decode("cp852")


def _name_in(info: zipfile.ZipInfo) -> str:
    name = info.filename
    if not info.flag_bits & _UTF8_FLAG:
        name = _decoded(name.encode("cp437"))
    return name.replace("\\", "/")


def _open_member(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> IO[bytes]:
    # Only these two can be unpacked a bounded piece at a time.
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    return archive.open(info)


def _open_file(path: Path) -> IO[bytes]:
    if path.is_symlink() or not path.is_file():
        raise OSError
    return path.open("rb")


def _members(archive: zipfile.ZipFile) -> list[tuple[str, Opener]]:
    files = [info for info in archive.infolist() if not info.filename.endswith("/")]
    return [(_name_in(info), partial(_open_member, archive, info)) for info in files]


def _files_under(folder: Path) -> list[tuple[str, Opener]]:
    """A folder that cannot be read goes in as a file, so that it is reported."""
    faults: list[OSError] = []
    paths = [Path(parent, name) for parent, _, names in os.walk(folder, onerror=faults.append) for name in names]
    paths += [Path(fault.filename) for fault in faults]
    return [(_decoded(os.fsencode(path.relative_to(folder).as_posix())), partial(_open_file, path)) for path in paths]


def _read(name: str, opened: Opener) -> HandedIn:
    try:
        with opened() as file:
            data = file.read(LIMIT_FILE_BYTES + 1)
    except (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error):
        return HandedIn(name, fault="it is damaged, locked or encrypted")
    if len(data) > LIMIT_FILE_BYTES:
        return HandedIn(name, fault=f"it is over {LIMIT_FILE_BYTES // 10**6} MB")
    return HandedIn(name, data)


def _unzipped(file: HandedIn) -> Iterator[HandedIn]:
    """The notebooks in a student's own zip, or else the file itself."""
    try:
        members = _members(zipfile.ZipFile(io.BytesIO(file.data))) if file.data.startswith(b"PK") else []
    except _NOT_A_ZIP:
        members = []
    notebooks = [(name, opened) for name, opened in members if name.lower().endswith(".ipynb") and not _is_litter(name)]
    if not notebooks:
        yield file
    elif len(notebooks) > _MOST_NOTEBOOKS_IN_A_ZIP:
        fault = f"it is a zip of {len(notebooks)} notebooks. If it is a download from Moodle, name it in the command"
        yield HandedIn(file.path, fault=fault)
    else:
        for name, opened in notebooks:
            yield _read(f"{file.path}/{name}", opened)


def _read_all(source: Path, entries: list[tuple[str, Opener]]) -> Iterator[HandedIn]:
    entries = [(name, opened) for name, opened in entries if not _is_litter(name)]
    if not entries:
        raise NautikaError(f"There are no files in {source}.")
    if len(entries) > LIMIT_FILES:
        raise NautikaError(f"{source} has {len(entries)} files, and the limit is {LIMIT_FILES}.")
    total_bytes = 0
    for name, opened in sorted(entries, key=lambda entry: entry[0]):
        for file in _unzipped(_read(name, opened)):
            total_bytes += len(file.data)
            if total_bytes > LIMIT_TOTAL_BYTES:
                raise NautikaError(f"{source} holds more than the limit of {LIMIT_TOTAL_BYTES // 10**9} GB.")
            yield file


def _in_one_source(source: Path) -> Iterator[HandedIn]:
    if source.is_dir():
        yield from _read_all(source, _files_under(source))
    elif source.suffix == ".ipynb" and source.is_file():
        yield from _read_all(source, [(source.name, partial(_open_file, source))])
    else:
        try:
            archive = zipfile.ZipFile(source)
        except _NOT_A_ZIP:
            raise NautikaError(f"{source} is not a folder or a readable zip file.") from None
        with archive:
            yield from _read_all(source, _members(archive))


def handed_in(*sources: Path) -> Iterator[HandedIn]:
    """One file at a time, so that a large class needs little memory. With several sources, a path begins with its own."""
    if len(sources) == 1:
        yield from _in_one_source(sources[0])
        return
    seen = set()
    for source, label in zip(sources, _labels(sources), strict=True):
        for file in _in_one_source(source):
            # A later download of the same assignment holds the earlier work again.
            identity = (file.path, hashlib.sha256(file.data).digest())
            if identity not in seen:
                seen.add(identity)
                path = label if source.suffix == ".ipynb" else f"{label}/{file.path}"
                yield replace(file, path=path, path_in_download=file.path)


def _labels(sources: Sequence[Path]) -> list[str]:
    names = [source.resolve().name for source in sources]
    return names if len(set(names)) == len(names) else [source.as_posix() for source in sources]

"""Where the course's notebooks are, and copying them out of an installed package."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from nautika_lib.errors import NautikaError

_RECORD = ".nautika-files.json"


def course_folder() -> Path:
    """Inside the package if it came from a wheel, and otherwise the checkout."""
    packaged = Path(__file__).with_name("course_files")
    return packaged if packaged.is_dir() else Path(__file__).parent.parent


@dataclass
class Copied:
    new: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)
    """Changed by the student, and so left alone."""


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _as_last_copied(target: Path) -> dict[str, str]:
    try:
        record = json.loads((target / _RECORD).read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def _course_files(source: Path, solutions: bool) -> Iterator[Path]:
    """By their paths within the course, and without hidden ones such as Jupyter's checkpoints."""
    folders = ["notebooks", "exercises"]
    if solutions:
        folders.append("solutions")
    for folder in folders:
        for path in sorted((source / folder).rglob("*")):
            file = path.relative_to(source)
            hidden = any(part.startswith(".") for part in file.parts)
            if path.is_file() and not hidden:
                yield file


def copy_course(target: Path, *, solutions: bool = False) -> Copied:
    """A file is replaced only if it is still exactly what an earlier run put there."""
    source = course_folder()
    record = _as_last_copied(target)
    copied = Copied()
    try:
        for file in _course_files(source, solutions):
            name = file.as_posix()
            data = (source / file).read_bytes()
            path = target / file
            if not path.exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)
                copied.new.append(name)
            elif path.read_bytes() != data:
                if _digest(path.read_bytes()) != record.get(name):
                    copied.kept.append(name)
                    continue
                path.write_bytes(data)
                copied.updated.append(name)
            record[name] = _digest(data)
        (target / _RECORD).write_text(json.dumps(record, indent=1), encoding="utf-8")
    except OSError as error:
        raise NautikaError(f"Cannot copy the course to {target}: {error.strerror} ({error.filename}).") from None
    return copied

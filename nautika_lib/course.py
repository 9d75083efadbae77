"""Where the course's notebooks are, and copying them out of an installed package."""

import hashlib
import json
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


def copy_course(target: Path, *, solutions: bool = False) -> Copied:
    """A file is replaced only if it is still exactly what an earlier run put there."""
    source, record, copied = course_folder(), _as_last_copied(target), Copied()
    folders = ("notebooks", "exercises", *["solutions"] * solutions)
    files = (
        path.relative_to(source)
        for folder in folders
        for path in sorted((source / folder).rglob("*"))
        if path.is_file()
    )
    try:
        for file in (file for file in files if not any(part.startswith(".") for part in file.parts)):
            data, path, name = (source / file).read_bytes(), target / file, file.as_posix()
            present = path.read_bytes() if path.exists() else None
            if present is not None and present != data and _digest(present) != record.get(name):
                copied.kept.append(name)
                continue
            if present != data:
                (copied.new if present is None else copied.updated).append(name)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)
            record[name] = _digest(data)
        (target / _RECORD).write_text(json.dumps(record, indent=1), encoding="utf-8")
    except OSError as error:
        raise NautikaError(f"Cannot copy the course to {target}: {error.strerror} ({error.filename}).") from None
    return copied

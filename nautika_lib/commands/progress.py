"""The progress bar of a long command."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")


def with_progress(items: Iterable[Item], unit: str, total: int | None = None) -> Iterator[Item]:
    """It appears after a second, and only on a terminal."""
    from tqdm import tqdm

    yield from tqdm(items, total=total, unit=f" {unit}", delay=1, disable=None, leave=False)

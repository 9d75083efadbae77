"""Marking a class's files, on several processors where that pays."""

import os
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import chain
from multiprocessing import get_context

from nautika_lib.classroom.collect import HandedIn
from nautika_lib.classroom.mark_file import Orders, mark_file
from nautika_lib.classroom.marked import Marked

_WORTH_A_POOL = 40
_MOST_WORKERS = 3
_BATCH_FILES = 100
_BATCH_BYTES = 15 * 10**6


def _batches(files: Iterable[HandedIn]) -> Iterator[list[HandedIn]]:
    batch: list[HandedIn] = []
    for file in files:
        batch.append(file)
        if len(batch) == _BATCH_FILES or sum(len(each.data) for each in batch) > _BATCH_BYTES:
            yield batch
            batch = []
    yield batch


def mark_all(files: Iterable[HandedIn], orders: Orders) -> Iterator[Marked]:
    mark_one = partial(mark_file, orders=orders)
    batches = _batches(files)
    first = next(batches)
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    if len(first) < _WORTH_A_POOL or workers == 1:
        yield from map(mark_one, chain(first, chain.from_iterable(batches)))
        return
    # Each worker opens the ephemeris for itself, on every system alike.
    with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
        running = pool.map(mark_one, first, chunksize=4)
        for batch in batches:
            # The next batch is queued first, so that no worker waits for the last file of this one.
            queued = pool.map(mark_one, batch, chunksize=4)
            yield from running
            running = queued
        yield from running

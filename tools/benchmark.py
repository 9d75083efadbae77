"""Time what a user waits for: `python tools/benchmark.py`."""

import statistics
import time
from collections.abc import Iterator
from typing import Any

import numpy as np

from nautika_lib.labs.catalogue import all_labs
from nautika_lib.reduction.sweep import sweep

MOVES = 12


def settings(control: Any) -> list[Any]:
    if hasattr(control, "options"):
        return [option[1] if isinstance(option, tuple) else option for option in control.options]
    return np.linspace(control.min, control.max, MOVES).tolist()


def redraw_times_ms(name: str) -> Iterator[float]:
    """From setting a control to the new picture being in its widget, for each control across its range."""
    lab = all_labs()[name]()
    for control in lab.controls.values():
        start = control.value
        for value in settings(control):
            before, began = control.value, time.perf_counter()
            control.value = value
            if control.value != before:
                yield 1000 * (time.perf_counter() - began)
        control.value = start


def labs() -> None:
    print(f"{'lab':44} median ms   slowest ms")
    everything: list[float] = []
    for name in all_labs():
        times = list(redraw_times_ms(name))
        everything += times
        print(f"{name:44} {statistics.median(times):9.0f} {max(times):12.0f}")
    print(f"{'all labs':44} {statistics.median(everything):9.0f} {max(everything):12.0f}")


def sweeps() -> None:
    for name in ("PRZ", "NAO", "NT-3"):
        began = time.perf_counter()
        sweep(name, 1_000_000)
        print(f"a million sights by {name}: {time.perf_counter() - began:.1f} s")


if __name__ == "__main__":
    labs()
    sweeps()

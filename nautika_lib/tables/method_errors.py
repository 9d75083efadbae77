"""The errors of the table methods, summed up by altitude."""

from collections.abc import Sequence
from itertools import pairwise

from nautika_lib.reduction.sweep import CHAPTER_SIGHTS, Sweep, sweep
from nautika_lib.tables.page import Head, Page


def errors_by_altitude(*names: str, bands: Sequence[float] = (5, 60, 70, 80, 90), count: int = CHAPTER_SIGHTS) -> Page:
    """A row for each method and each band of altitude that has any sights."""
    rows = []
    for name in names:
        for low, high in pairwise(bands):
            band = sweep(name, count).between(low, high)
            if band.altitude.size:
                rows.append((name, f"{low:g}° to {high:g}°", *_mean_and_worst(band)))
    groups = (Head("", 2), Head("error in Vr", 2), Head("error in ω", 2))
    columns = tuple(Head(text) for text in ("method", "altitudes", "mean", "worst", "mean", "worst"))
    sights = f"{count:,}".replace(",", " ")
    return Page(f"Errors in {sights} sights for each method", (groups, columns), tuple(rows), left=2)


def _mean_and_worst(band: Sweep) -> tuple[str, str, str, str]:
    altitude = band.altitude_error_arcmin
    azimuth = band.azimuth_error
    return f"{altitude.mean():.2f}′", f"{altitude.max():.1f}′", f"{azimuth.mean():.2f}°", f"{azimuth.max():.1f}°"

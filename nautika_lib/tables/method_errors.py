"""The errors of the table methods, summed up by altitude."""

from collections.abc import Sequence
from itertools import pairwise

from nautika_lib.reduction.sweep import CHAPTER_SIGHTS, sweep
from nautika_lib.tables.page import Head, Page


def errors_by_altitude(*names: str, bands: Sequence[float] = (5, 60, 70, 80, 90), count: int = CHAPTER_SIGHTS) -> Page:
    rows = []
    for name in names:
        for low, high in pairwise(bands):
            band = sweep(name, count).between(low, high)
            if band.altitude.size:
                altitude, azimuth = band.altitude_error_arcmin, band.azimuth_error
                figures = (
                    f"{altitude.mean():.2f}′",
                    f"{altitude.max():.1f}′",
                    f"{azimuth.mean():.2f}°",
                    f"{azimuth.max():.1f}°",
                )
                rows.append((name, f"{low:g}° to {high:g}°", *figures))
    heads = (
        (Head("", 2), Head("error in Vr", 2), Head("error in ω", 2)),
        tuple(map(Head, ("method", "altitudes", "mean", "worst", "mean", "worst"))),
    )
    return Page(f"Errors in {count:,} sights for each method".replace(",", " "), heads, tuple(rows), left=2)

"""The ship's run in a log that gives a position on more than one row."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import timedelta
from itertools import pairwise

import numpy as np

from nautika_lib.celestial.circles import Position, miles_between
from nautika_lib.celestial.fix import track_of
from nautika_lib.celestial.observation import Horizon
from nautika_lib.celestial.sight import Sight
from nautika_lib.notation.angles import format_azimuth, wrap_180, wrap_360
from nautika_lib.spherical import arctan2, cos, tan

_FASTEST_SHIP_KN = 50.0
_AGREEMENT_NM = 1.0
_ONE_ROUND_OF_SIGHTS = timedelta(minutes=30)


def with_run(
    sights: Sequence[Sight], positions: Mapping[int, Position], have_speed: Sequence[bool]
) -> tuple[list[Sight], list[str]]:
    """The sights with the run that their `positions` show, unless the log has a speed; and what was done.

    `positions` are by the index of the sight, and the first sight has one. `have_speed` is true of each sight for
    which the log gives a speed, even one of zero.
    """
    order = sorted(range(len(sights)), key=lambda index: sights[index].ut)
    if any(have_speed):
        return list(sights), _late_speed(sights, order, have_speed) + _disagreements(sights, order, positions)
    if len(set(positions.values())) > 1:
        return _run_from_positions(sights, order, positions)

    duration = sights[order[-1]].ut - sights[order[0]].ut
    is_ashore = all(sight.horizon == Horizon.ARTIFICIAL for sight in sights)
    if duration <= _ONE_ROUND_OF_SIGHTS or is_ashore:
        return list(sights), []
    hours = duration / timedelta(hours=1)
    warning = (
        f"The sights are spread over {hours:.1f} hours and the log shows no run, so the ship was taken as stopped. "
        "Give a course and a speed, or a speed of 0."
    )
    return list(sights), [warning]


def _late_speed(sights: Sequence[Sight], order: list[int], have_speed: Sequence[bool]) -> list[str]:
    """A warning if the course and speed were written with the end of a leg, and not with its start."""
    is_under_way = any(sight.speed_kn for sight in sights)
    for start, end in pairwise(order):
        if is_under_way and not have_speed[start]:
            return [
                f"There is no speed in {sights[start].label}, so the ship was taken as stopped from there to "
                f"{sights[end].label}. A course and speed hold from their own row onward."
            ]
    return []


def _disagreements(sights: Sequence[Sight], order: list[int], positions: Mapping[int, Position]) -> list[str]:
    """A warning if the later positions are not where the course and speed lead."""
    later = [index for index in positions if positions[index] != positions[0]]
    if not later:
        return []
    in_order = [sights[index] for index in order]
    track = track_of(in_order, [sight.label for sight in in_order])
    reckoned = dict(zip(order, track.through(order.index(0), positions[0]), strict=True))
    misses_nm = {index: miles_between(positions[index], reckoned[index]) for index in later}
    worst = max(later, key=lambda index: misses_nm[index])
    if misses_nm[worst] <= _AGREEMENT_NM:
        return []
    return [
        f"The run was taken from the course and speed, and only the first position was used. The position in "
        f"{sights[worst].label} is {misses_nm[worst]:.1f} M from where that run leads."
    ]


def _run_from_positions(
    sights: Sequence[Sight], order: list[int], positions: Mapping[int, Position]
) -> tuple[list[Sight], list[str]]:
    placed = [index for index in order if index in positions]
    legs: dict[int, tuple[float, float]] = {}
    total_nm = 0.0
    for start, end in pairwise(placed):
        course, distance_nm = _rhumb_line(positions[start], positions[end])
        hours = (sights[end].ut - sights[start].ut) / timedelta(hours=1)
        if distance_nm > _FASTEST_SHIP_KN * hours:
            warning = (
                f"The positions in {sights[start].label} and {sights[end].label} are {distance_nm:.1f} M apart, too far "
                "for a ship to run in that time. Only the first row's position was used, and the ship was taken as stopped."
            )
            return list(sights), [warning]
        legs[start] = (course, distance_nm / hours if hours else 0.0)
        total_nm += distance_nm

    # Before the first position and after the last, the ship is on the nearest leg.
    moving = list(sights)
    course, speed_kn = legs[placed[0]]
    for index in order:
        course, speed_kn = legs.get(index, (course, speed_kn))
        moving[index] = replace(sights[index], course=course, speed_kn=speed_kn)

    first, last = placed[0], placed[-1]
    made_good, _ = _rhumb_line(positions[first], positions[last])
    warnings = [
        f"The log has no course and speed, so the run was taken from its positions: {total_nm:.1f} M from "
        f"{sights[first].label} to {sights[last].label}, toward {format_azimuth(made_good, 0)}."
    ]
    if first != order[0] or last != order[-1]:
        warnings.append("For the sights before or after those rows, the ship was taken to keep its course and speed.")
    return moving, warnings


def _rhumb_line(start: Position, end: Position) -> tuple[float, float]:
    """Course and distance by Mercator sailing on a sphere (chapter 03): the reverse of `along_rhumb`."""
    start_lat, start_lon = start
    end_lat, end_lon = end
    dlat = end_lat - start_lat
    dlon = wrap_180(end_lon - start_lon)
    stretched = np.degrees(np.arcsinh(tan(end_lat)) - np.arcsinh(tan(start_lat)))
    shrink = cos(start_lat) if abs(stretched) < 1e-7 else float(dlat / stretched)
    departure = dlon * shrink
    return wrap_360(arctan2(departure, dlat)), 60 * float(np.hypot(departure, dlat))

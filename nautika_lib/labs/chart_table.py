"""Plotting lines of position by hand, on the chart table."""

from collections.abc import Iterable, Sequence
from typing import Any

from nautika_lib.errors import NautikaError
from nautika_lib.instruments.chart_lines import Intercept, Plot
from nautika_lib.instruments.chart_table import Answer, ChartTable
from nautika_lib.notation.angles import as_arcmin, as_direction, as_latitude, as_longitude, format_position

_MOST_LINES = 6
_HOW_TO_GIVE_LINES = (
    f"Give a list of 1 to {_MOST_LINES} lines. Each has a name, the latitude and longitude that it was worked from, "
    'its azimuth and its intercept, like [("Vega", "43 00 N", "15 20 E", 62.5, -3.1)].'
)


def plot_lines(lat: float | str, lon: float | str, lines: Iterable[Sequence[Any]]) -> ChartTable:
    """`lat`, `lon` is the dead reckoning. Each line is (name, from_lat, from_lon, azimuth, intercept_arcmin)."""
    plot = Plot((as_latitude(lat), as_longitude(lon)), _read_lines(lines))

    def answer(marked: complex | None) -> Answer:
        return Answer(plot.construction(), _verdict(plot, marked))

    return ChartTable(plot.sheet.span_nm, plot.background(), plot.sheet.borders(), plot.notes(), answer)


def _read_lines(lines: Iterable[Sequence[Any]]) -> list[Intercept]:
    rows = list(lines) if isinstance(lines, Iterable) else []
    if not 1 <= len(rows) <= _MOST_LINES:
        raise NautikaError(_HOW_TO_GIVE_LINES)
    read = []
    for row in rows:
        if not isinstance(row, tuple | list) or len(row) != 5:
            raise NautikaError(_HOW_TO_GIVE_LINES)
        name, lat, lon, azimuth, intercept = row
        start = (as_latitude(lat), as_longitude(lon))
        read.append(Intercept(str(name), start, as_direction(azimuth, "azimuth"), as_arcmin(intercept, "intercept")))
    return read


def _verdict(plot: Plot, marked: complex | None) -> str:
    if plot.fix is None:
        return "The true construction is in colour. It gives no fix, because a fix needs two lines that cross."
    true_fix = format_position(*plot.sheet.position(plot.fix))
    if marked is None:
        return f"The true fix Pp is {true_fix}. You have not marked a fix."
    own_fix = format_position(*plot.sheet.position(marked))
    miles = abs(marked - plot.fix)
    return f"Your fix is {own_fix}. The true fix Pp is {true_fix}. They are {miles:.1f} M apart."

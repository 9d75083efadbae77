"""The times of a sight log: in one column or two, at Greenwich or by the ship's clock."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta, timezone

from nautika_lib.almanac.timekeeping import universal_time, zone_index
from nautika_lib.almanac.timescale import as_ut1
from nautika_lib.celestial.log_columns import Sense
from nautika_lib.celestial.log_rows import LogRow, LogTable
from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import tidy
from nautika_lib.notation.times import parse_time
from nautika_lib.notation.units import ZONE
from nautika_lib.worksheet import Worksheet

_DESCRIPTION = re.compile(r"ZD ?=? ?(.+)", re.IGNORECASE)
_SAYS_ITS_SENSE = re.compile(r"^(?:UT|GMT|x|[EW])|[EW]$|east|west", re.IGNORECASE)
_MOST_HOURS = 14
_CLOCKS_AHEAD_OF_THE_SUN_H = (-1.5, 3.5)
"""How far the clocks of ships and countries run ahead of their local mean time, summer time included."""
_OUT_OF_ORDER = timedelta(hours=1)
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?:\d{4})?(?!\d)")


@dataclass(frozen=True)
class Timed:
    """A row, with what its time may depend on."""

    row: LogRow
    lon: float
    chronometer_s: float


def read_times(table: LogTable, rows: Sequence[Timed], fits: Callable[[list[datetime]], bool]) -> list[datetime]:
    """Each row's time at Greenwich, before its chronometer correction. `fits` tries times against the altitudes."""
    if "time" not in table.columns:
        zone_times = _written_times(table, "zone_time")
        return _from_zone_time(table, rows, zone_times, "zone_time")

    is_dated = all(_has_date(row.cells["time"]) for row in table.rows if "time" in row)
    if "zone_time" in table.columns and not is_dated:
        return _from_both_clocks(table, rows)
    table.leave_out("zone_time")

    written = _written_times(table, "time")
    column = table.columns["time"]
    as_written = _at_greenwich(table, written)
    has_zone = any("zone" in row for row in table.rows)
    says_its_zone = column.meaning.sense is not Sense.PLAIN or all(moment.tzinfo for moment in written)
    if not has_zone or says_its_zone:
        table.leave_out("zone")
        return as_written

    # A plain "time" beside a zone may be zone time or UT. Hours of difference show at once in the altitudes.
    notes_before = list(table.notes)
    converted = _from_zone_time(table, rows, written, "time")
    if not fits(converted) and fits(as_written):
        table.notes = notes_before
        table.leave_out("zone")
        table.note(f"The times in column {column.heading!r} were taken as UT, because only UT fits the altitudes.")
        return as_written
    return converted


def _has_date(text: str) -> bool:
    """The time 1957:30 has something like a year in it, but too few digits for a date as well."""
    digits = re.findall(r"\d", text)
    return bool(_YEAR.search(text)) and len(digits) > 6


def _at_greenwich(table: LogTable, written: list[datetime]) -> list[datetime]:
    is_utc = table.columns["time"].meaning.unit == "UTC"
    times = []
    for row, moment in zip(table.rows, written, strict=True):
        if is_utc and moment.tzinfo is None:
            moment = moment.replace(tzinfo=UTC)
        with row.blaming("time"):
            times.append(as_ut1(moment))
    return times


def _written_times(table: LogTable, name: str) -> list[datetime]:
    """The dates and times as they stand. A time without a date has that of the date column, or of the row above."""
    times: list[datetime] = []
    date_was_used = False
    for row in table.rows:
        if name not in row:
            raise row.error(name, "the cell is empty, but it must be filled in.")
        text = row.cells[name]
        if "date" not in table.columns:
            _check_not_a_serial(row, name)
        if _has_date(text) or ("date" not in table.columns and not times):
            moment = _dated(row, name, text)
        elif "date" in row:
            moment = _on_day(row, name, _day(row))
            date_was_used = True
        elif times:
            moment = _on_day(row, name, times[-1].date())
            _check_same_day(row, name, times[-1], moment)
        else:
            raise row.error("date", "the cell is empty, but the first sight needs its date.")
        times.append(moment)
    if not date_was_used:
        table.leave_out("date")
    return times


def _check_not_a_serial(row: LogRow, name: str) -> None:
    if re.fullmatch(r"\d{5}(?:[.,]\d+)?", row.cells[name]):
        message = (
            f"{row.cells[name]} looks like a spreadsheet's count of days. Format the column as a date, and save again."
        )
        raise row.error(name, message)


def _day(row: LogRow) -> date:
    _check_not_a_serial(row, "date")
    return row.read("date", parse_time).date()


def _dated(row: LogRow, name: str, text: str) -> datetime:
    with row.blaming(name):
        moment = parse_time(text, to_the_second=True)
        # This checks that the almanac covers the year.
        as_ut1(moment)
    return moment


def _on_day(row: LogRow, name: str, day: date) -> datetime:
    return _dated(row, name, f"{day.isoformat()} {row.cells[name]}")


def _check_same_day(row: LogRow, name: str, above: datetime, moment: datetime) -> None:
    earlier_by = above.replace(tzinfo=None) - moment.replace(tzinfo=None)
    if earlier_by > _OUT_OF_ORDER:
        message = "this time is earlier than the one above, so it may be on the next day. Write its date."
        raise row.error(name, message)


def _from_zone_time(table: LogTable, rows: Sequence[Timed], written: list[datetime], name: str) -> list[datetime]:
    all_have_offsets = all(moment.tzinfo for moment in written)
    zones = _zones(table, rows, name, roughly=all_have_offsets)
    times = []
    for timed, moment, ahead_h in zip(rows, written, zones, strict=True):
        if moment.tzinfo is None:
            moment = moment.replace(tzinfo=timezone(timedelta(hours=ahead_h)))
        with timed.row.blaming(name):
            times.append(as_ut1(moment))
    return times


def _from_both_clocks(table: LogTable, rows: Sequence[Timed]) -> list[datetime]:
    """As in chapter 11: the ship's clock settles the date and the half of the day, and the chronometer the rest."""
    on_board = table.columns["zone_time"].heading
    table.note(f"The dates were taken as the dates on board, which go with column {on_board!r}.")
    zones = _zones(table, rows, "zone_time", roughly=True)
    times: list[datetime] = []
    day = None
    for timed, ahead_h in zip(rows, zones, strict=True):
        row = timed.row
        for name in ("time", "zone_time"):
            if name not in row:
                raise row.error(name, "the cell is empty, but it must be filled in.")
        if "date" in row:
            day = _day(row)
        ship = _ship_time(row, day)
        if times and "date" not in row and not _has_date(row.cells["zone_time"]):
            above = times[-1] + timedelta(hours=ahead_h)
            _check_same_day(row, "zone_time", above, ship)
        day = ship.date()
        # This refuses a chronometer reading without seconds.
        _on_day(row, "time", day)
        ship = ship.replace(tzinfo=timezone(timedelta(hours=ahead_h)))
        with row.blaming("time"):
            ut = universal_time(ship, timed.lon, row.cells["time"], timed.chronometer_s, sheet=Worksheet()).time
        times.append(ut - timedelta(seconds=timed.chronometer_s))
    return times


def _ship_time(row: LogRow, day: date | None) -> datetime:
    text = row.cells["zone_time"]
    if day and not _has_date(text):
        text = f"{day.isoformat()} {text}"
    with row.blaming("zone_time"):
        return parse_time(text).replace(tzinfo=None)


def _zones(table: LogTable, rows: Sequence[Timed], name: str, *, roughly: bool = False) -> list[float]:
    """For each row, the hours by which the times in column `name` are ahead of UT.

    Where they are needed only `roughly`, a zone taken from the longitude is not warned of.
    """
    column = table.columns[name]
    first = rows[0]
    if "zone" in first.row:
        ahead_h = _zone_in_cell(table, first, column.heading)
    elif column.meaning.unit:
        with first.row.blaming(name):
            ahead_h, _ = _parse_zone(column.meaning.unit)
    elif any("zone" in timed.row for timed in rows):
        raise first.row.error("zone", "the cell is empty, but the first sight needs its zone.")
    else:
        ahead_h = float(zone_index(first.lon))
        table.leave_out("zone")
        if not roughly:
            table.note(
                f"The log names no zone, so the times in column {column.heading!r} were taken as {_written(ahead_h)}, "
                "the zone of the first longitude. If the ship keeps another time, add a column zone."
            )
    zones = [ahead_h]
    for timed in rows[1:]:
        if "zone" in timed.row:
            ahead_h = _zone_in_cell(table, timed, column.heading)
        zones.append(ahead_h)
    return zones


def _zone_in_cell(table: LogTable, timed: Timed, times_heading: str) -> float:
    hours, sense = timed.row.read("zone", _parse_zone)
    column = table.columns["zone"]
    if sense is Sense.PLAIN:
        sense = column.meaning.sense
    if sense is Sense.PLAIN:
        # Some write +2 for two hours ahead of UT, and others −2. The longitude tells which.
        is_reversed = not _is_kept_at(hours, timed.lon) and _is_kept_at(-hours, timed.lon)
        sense = Sense.BEHIND_UT if is_reversed else Sense.AHEAD_OF_UT
    ahead_h = -hours if sense is Sense.BEHIND_UT else hours
    table.note(
        f"The times in column {times_heading!r} were taken as zone time, "
        f"and {timed.row.cells['zone']!r} in column {column.heading!r} as {_written(ahead_h)}."
    )
    return ahead_h


def _parse_zone(text: str) -> tuple[float, Sense]:
    """The hours as written, and which way they count if the text says so."""
    text = tidy(text)
    if text.upper() in ("UT", "UTC", "GMT", "Z"):
        return 0.0, Sense.AHEAD_OF_UT
    description = _DESCRIPTION.fullmatch(text)
    signed = description[1] if description else text
    hours = ZONE.read(re.sub(r"(?<=[+-]\d\d)(?=\d\d$)", ":", signed))
    # Every zone is a whole number of quarter hours, so 5.30 is not five and a half.
    if abs(hours) > _MOST_HOURS or (4 * hours) % 1:
        raise NautikaError(f"There is no time zone {text!r}. Write it like UTC+2 or UTC+5:30")
    if _SAYS_ITS_SENSE.search(signed):
        return hours, Sense.AHEAD_OF_UT
    if description:
        return hours, Sense.BEHIND_UT
    return hours, Sense.PLAIN


def _is_kept_at(ahead_h: float, lon: float) -> bool:
    least, most = _CLOCKS_AHEAD_OF_THE_SUN_H
    return least <= ahead_h - lon / 15 <= most


def _written(ahead_h: float) -> str:
    sign = "−" if ahead_h < 0 else "+"
    return f"UTC{sign}{abs(ahead_h):g}"

"""A sight log: a CSV file with one row for each sight."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from os import PathLike
from pathlib import Path
from statistics import median

from nautika_lib.almanac.timekeeping import as_chronometer_correction
from nautika_lib.celestial import observation
from nautika_lib.celestial.corrections import STANDARD_PRESSURE_HPA, STANDARD_TEMPERATURE_C
from nautika_lib.celestial.log_columns import Rank, Sense
from nautika_lib.celestial.log_rows import REQUIRED, LogRow, LogTable, read_table
from nautika_lib.celestial.log_run import with_run
from nautika_lib.celestial.log_times import Timed, read_times
from nautika_lib.celestial.observation import HAS_LIMBS, Horizon
from nautika_lib.celestial.sight import UNKNOWN, Sight
from nautika_lib.celestial.simulate import seen_from
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_direction, as_latitude, as_longitude
from nautika_lib.notation.numbers import Numbers, tidy
from nautika_lib.notation.signs import OFF_ON_THE_ARC, SLOW_FAST
from nautika_lib.notation.units import CLOCK_CORRECTION, CORRECTION

LIMIT_BYTES = 1_000_000
LIMIT_SIGHTS = 500

_NUMBER_READERS: dict[str, Callable[[str], Numbers]] = {
    "lat": as_latitude,
    "lon": as_longitude,
    "eye_m": observation.as_eye_height,
    "index_arcmin": observation.as_instrument_correction,
    "eccentricity_arcmin": observation.as_instrument_correction,
    "chronometer_s": as_chronometer_correction,
    "temperature_c": observation.as_temperature,
    "pressure_hpa": observation.as_pressure,
    "course": lambda text: as_direction(text, "course"),
    "speed_kn": observation.as_speed,
}
"""For the columns in which an empty cell repeats the number above it."""
_CORRECTS = {"index_arcmin": "altitude", "eccentricity_arcmin": "altitude", "chronometer_s": "time"}
_UNITS_IN_DOUBT = {"eye_m": "metres", "temperature_c": "degrees Celsius"}
_POSITION_PATTERNS = (
    r"(\d.*?[NS])[ ,;/]*(\d.*[EW])",
    r"([NS].*?)[ ,;/]*([EW].*)",
    r"([+-]?\d+\.\d+°?)[ ,;/]+([+-]?\d+\.\d+°?)",
)
_FITS_WITHIN = 4.0
"""Degrees by which a reading may differ from the altitude at the dead reckoning, if its time is right."""


@dataclass(frozen=True)
class SightLog:
    sights: tuple[Sight, ...]
    lat: float
    lon: float
    """With `lat`, the dead-reckoning position at the time of the first row."""
    warnings: tuple[str, ...] = ()
    """What was left out or assumed in reading the log. A fix from these sights repeats them."""
    units: tuple[str, ...] = ()
    """How bare numbers were taken, under each heading that could mean feet or Fahrenheit."""


@dataclass(frozen=True)
class _Entry:
    """One row, with its empty cells filled from the rows above."""

    row: LogRow
    numbers: dict[str, float]
    body: str
    limb: str | None
    horizon: Horizon
    shore_nm: float | None
    altitude: float
    bearing: float | None

    @property
    def position(self) -> tuple[float, float]:
        return self.numbers["lat"], self.numbers["lon"]

    @property
    def chronometer_s(self) -> float:
        return self.numbers.get("chronometer_s", 0.0)


def read_log(path: str | Path) -> SightLog:
    """The sights in a CSV file. docs/sight-logs.md lists the columns."""
    if not isinstance(path, str | PathLike):
        raise NautikaError(f"Give the name of the log's file, like read_log('sights.csv'), not {path!r}.")
    path = Path(path)
    try:
        return _log_of(read_table(path, LIMIT_BYTES), path)
    except NautikaError as error:
        log = _with_own_columns_left_over(path, error)
        if log is None:
            raise
        return log


def _with_own_columns_left_over(path: Path, error: NautikaError) -> SightLog | None:
    """A log under the library's own names may have columns of the writer's own, whatever they are called."""
    with suppress(NautikaError):
        table = read_table(path, LIMIT_BYTES, only_sure_headings=True)
        if all(name in table.columns and table.columns[name].meaning.rank is Rank.OWN for name in REQUIRED):
            table.note(f"The columns with doubtful headings were left out, for this reason. {error}")
            return _log_of(table, path)
    return None


def _log_of(table: LogTable, path: Path) -> SightLog:
    if not table.rows:
        raise NautikaError(f"{path} has a header but no sights under it.")
    if len(table.rows) > LIMIT_SIGHTS:
        raise NautikaError(f"{path} has {len(table.rows)} sights, over the limit of {LIMIT_SIGHTS} for one fix.")

    entries = _entries(table)
    timed = [Timed(entry.row, entry.numbers["lon"], entry.chronometer_s) for entry in entries]
    times = read_times(table, timed, lambda times: _fit(entries, times))
    sights = [_sight(entry, time) for entry, time in zip(entries, times, strict=True)]
    _note_second_corrections(table, entries)
    if not any(entry.horizon.has_dip for entry in entries) and any(entry.numbers.get("eye_m") for entry in entries):
        table.leave_out("eye_m")

    positions = {}
    for index, entry in enumerate(entries):
        if "lat" in entry.row or "lon" in entry.row or "position" in entry.row:
            positions[index] = entry.position
    have_speed = ["speed_kn" in entry.numbers for entry in entries]
    sights, run_warnings = with_run(sights, positions, have_speed)

    warnings = (*table.warnings, *run_warnings)
    sights = [replace(sight, warnings=warnings) for sight in sights]
    return SightLog(tuple(sights), *positions[0], warnings, _units_taken(table))


def _units_taken(table: LogTable) -> tuple[str, ...]:
    sentences = []
    for name, unit in _UNITS_IN_DOUBT.items():
        column = table.columns.get(name)
        if column is None or column.meaning.rank is Rank.OWN or column.meaning.unit:
            continue
        if any(re.fullmatch(r"[-−+\d.,° ]+", row.cells.get(name, "")) for row in table.rows):
            sentences.append(f"The numbers in column {column.heading!r} were taken as {unit}.")
    return tuple(sentences)


def _entries(table: LogTable) -> list[_Entry]:
    entries: list[_Entry] = []
    numbers: dict[str, float] = {}
    horizon = Horizon.SEA
    shore_nm = None
    last_disc: _Entry | None = None
    for row in table.rows:
        if not entries and "body" not in row and not any(re.search(r"\d", text) for text in row.cells.values()):
            raise row.error(
                "body", "the cell is empty. If this row holds units, put them in the headings, like HE (ft)."
            )
        for name in ("body", "altitude"):
            if name not in row:
                raise row.error(name, "the cell is empty, but it must be filled in.")
        numbers = numbers | _numbers(table, row)
        horizon, shore_nm = _horizon(table, row, horizon, shore_nm)
        body, limb = _body(row)
        if limb is None and body in HAS_LIMBS:
            limb = _repeated_limb(table, row, body, horizon, last_disc)
        with row.blaming("altitude"):
            altitude = float(observation.as_sextant_altitude(row.cells["altitude"], horizon))
        bearing = None
        if "bearing" in row:
            bearing = row.read("bearing", lambda text: as_direction(text, "bearing"))

        entry = _Entry(row, numbers, body, limb, horizon, shore_nm, altitude, bearing)
        _check_filled(entry)
        entries.append(entry)
        if limb:
            last_disc = entry
    return entries


def _numbers(table: LogTable, row: LogRow) -> dict[str, float]:
    numbers = {}
    if "position" in row:
        numbers["lat"], numbers["lon"] = row.read("position", _parse_position)
    for name, reader in _NUMBER_READERS.items():
        if name not in row:
            continue
        numbers[name] = float(row.read(name, reader))
        if row.columns[name].meaning.sense is Sense.ERROR:
            numbers[name] = _correction_for_error(table, row, name, numbers[name])
    return numbers


def _parse_position(text: str) -> tuple[float, float]:
    for pattern in _POSITION_PATTERNS:
        match = re.fullmatch(pattern, tidy(text), re.IGNORECASE)
        if match:
            return as_latitude(match[1]), as_longitude(match[2])
    raise NautikaError(f"Cannot read {text!r} as a position. Write it like 42 02.0 N 17 13.0 E")


def _correction_for_error(table: LogTable, row: LogRow, name: str, value: float) -> float:
    """An error is what the instrument shows too much. With a word such as "slow", the value is a correction already."""
    text = row.cells[name]
    if re.fullmatch(r"[\d.,: ]+ S", text):
        raise row.error(name, f"in {text!r} the S could mean seconds or slow. Write the word slow, or a sign.")
    spaced = re.sub(r"(?<=\ds)(?=slow|fast)", " ", text)
    has_word = SLOW_FAST.split(spaced) or OFF_ON_THE_ARC.split(text)
    if has_word or value == 0:
        return value
    if name == "chronometer_s":
        table.note(
            f"Column {row.heading(name)!r} was taken as an error, plus when the clock is fast, and was subtracted: "
            f"{text!r} gives the correction {CLOCK_CORRECTION.write(-value)}."
        )
    else:
        table.note(
            f"Column {row.heading(name)!r} was taken as an error, plus when the sextant reads too high (on the arc), "
            f"and was subtracted: {text!r} gives the correction {CORRECTION.write(-value)}."
        )
    return -value


def _horizon(table: LogTable, row: LogRow, above: Horizon, shore_above: float | None) -> tuple[Horizon, float | None]:
    """The row's horizon, and the distance of the shore if it is one."""
    horizon = None
    shore_nm = None
    if "horizon" in row:
        horizon, shore_nm = row.read("horizon", _parse_horizon)
    if "shore_nm" in row:
        in_shore_column, shore_nm = row.read("shore_nm", _parse_horizon)
        if horizon not in (None, in_shore_column):
            raise row.error("shore_nm", f"the cell is filled, but the horizon is given as {horizon}.")
        horizon = in_shore_column
    horizon = horizon or above
    if horizon is not Horizon.SHORE or shore_nm is not None:
        return horizon, shore_nm
    if shore_above is None:
        raise row.error("shore_nm", "the cell is empty, but a shore horizon needs the distance of the shore.")
    table.note(
        f"An empty cell was taken to repeat the shore horizon above it, {shore_above:g} M away. "
        "For a sight over the open sea, write sea."
    )
    return horizon, shore_above


def _parse_horizon(text: str) -> tuple[Horizon, float | None]:
    """From a word, a distance, or both: "artificial", "1.5 M", "shore 1.5 M"."""
    distance = re.search(r"[+−-]?[.,]?\d.*", text)
    if not distance:
        return observation.as_horizon(text), None
    word = text[: distance.start()]
    if word and observation.as_horizon(word) is not Horizon.SHORE:
        raise NautikaError(f"{text!r} has a distance, and only a shore horizon has one.")
    return Horizon.SHORE, float(observation.as_shore_distance(distance[0].rstrip(")")))


def _body(row: LogRow) -> tuple[str, str | None]:
    """The body, and its limb if this row gives one."""
    limb = row.read("limb", observation.as_limb) if "limb" in row else None
    if row.cells["body"] == UNKNOWN:
        return UNKNOWN, limb
    return row.read("body", lambda text: observation.body_and_limb(text, limb))


def _repeated_limb(table: LogTable, row: LogRow, body: str, horizon: Horizon, above: _Entry | None) -> str | None:
    """The limb of the last row that had one. A bubble sextant takes none over from another kind."""
    if above is None or (horizon is Horizon.BUBBLE and above.horizon is not Horizon.BUBBLE):
        return None
    if above.body != body:
        table.note(
            f"Row {row.number} gives no limb for the {body}, so that of row {above.row.number} was taken: {above.limb}."
        )
    return above.limb


def _check_filled(entry: _Entry) -> None:
    row = entry.row
    needs = dict.fromkeys(("lat", "lon"), "it must be filled in")
    if entry.horizon.has_dip:
        needs["eye_m"] = "it must be filled in"
    if entry.numbers.get("speed_kn"):
        needs["course"] = "there is a speed"
    if "course" in entry.numbers:
        needs["speed_kn"] = "there is a course"
    for name, reason in needs.items():
        if name not in entry.numbers:
            raise row.error(name, f"the cell is empty, but {reason}.")
    if entry.body == UNKNOWN and entry.bearing is None:
        raise row.error("bearing", "the cell is empty, but a body given as ? is identified by it.")
    if entry.body in HAS_LIMBS and entry.limb is None and entry.horizon is not Horizon.BUBBLE:
        raise row.error("limb", f"the cell is empty, but the {entry.body} needs lower, upper or centre.")


def _sight(entry: _Entry, time: datetime) -> Sight:
    numbers = entry.numbers
    return Sight(
        entry.body,
        time,
        entry.altitude,
        eye_m=numbers.get("eye_m"),
        limb=entry.limb,
        bearing=entry.bearing,
        index_arcmin=numbers.get("index_arcmin", 0.0),
        eccentricity_arcmin=numbers.get("eccentricity_arcmin", 0.0),
        chronometer_s=entry.chronometer_s,
        temperature_c=numbers.get("temperature_c", STANDARD_TEMPERATURE_C),
        pressure_hpa=numbers.get("pressure_hpa", STANDARD_PRESSURE_HPA),
        course=numbers.get("course"),
        speed_kn=numbers.get("speed_kn", 0.0),
        horizon=None if entry.horizon is Horizon.SEA else entry.horizon.value,
        shore_nm=entry.shore_nm,
        label=f"row {entry.row.number}",
    )


def _fit(entries: Sequence[_Entry], times: Sequence[datetime]) -> bool:
    """Whether at these times the bodies stand about as high as the sextant says. The first few sights will do."""
    named = [(entry, time) for entry, time in zip(entries, times, strict=True) if entry.body != UNKNOWN]
    misses = []
    for entry, time in named[:5]:
        computed, _ = seen_from(*entry.position, entry.body, time + timedelta(seconds=entry.chronometer_s))
        measured = entry.altitude / 2 if entry.horizon is Horizon.ARTIFICIAL else entry.altitude
        misses.append(abs(measured - computed))
    return bool(misses) and median(misses) < _FITS_WITHIN


def _note_second_corrections(table: LogTable, entries: Sequence[_Entry]) -> None:
    """Say so where a correction was applied to a column, such as UT or Vi, that may have had it already."""
    for name, corrected_name in _CORRECTS.items():
        corrected = table.columns.get(corrected_name)
        is_applied = any(entry.numbers.get(name) for entry in entries)
        if is_applied and corrected and corrected.meaning.sense is Sense.CORRECTED:
            table.note(
                f"Column {corrected.heading!r} was taken as not yet corrected, "
                f"and column {table.columns[name].heading!r} was applied to it."
            )

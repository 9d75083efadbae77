"""A sight log: a CSV file with one row for each sight."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from nautika_lib.almanac.bodies import body_name
from nautika_lib.almanac.timekeeping import as_chronometer_correction
from nautika_lib.almanac.timescale import as_ut1
from nautika_lib.celestial import altitude
from nautika_lib.celestial.fix import as_speed
from nautika_lib.celestial.sight import UNKNOWN, Sight
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_direction, as_latitude, as_longitude
from nautika_lib.notation.names import spellings
from nautika_lib.notation.times import parse_time
from nautika_lib.spreadsheet import Row, read_rows

LIMIT_BYTES = 1_000_000
LIMIT_SIGHTS = 500


def _time(text: str) -> datetime:
    return as_ut1(parse_time(text, to_the_second=True))


_OF_ONE_SIGHT: dict[str, Callable[[str], Any]] = {
    "body": lambda text: text if text == UNKNOWN else body_name(text),
    "time": _time,
    "altitude": altitude.as_sextant_altitude,
    "bearing": lambda text: as_direction(text, "bearing"),
}
_SETTINGS: dict[str, Callable[[str], Any]] = {
    "lat": as_latitude,
    "lon": as_longitude,
    "eye_m": altitude.as_eye_height,
    "limb": altitude.as_limb,
    "index_arcmin": altitude.as_instrument_correction,
    "eccentricity_arcmin": altitude.as_instrument_correction,
    "chronometer_s": as_chronometer_correction,
    "temperature_c": altitude.as_temperature,
    "pressure_hpa": altitude.as_pressure,
    "course": lambda text: as_direction(text, "course"),
    "speed_kn": as_speed,
}
_READERS = _OF_ONE_SIGHT | _SETTINGS
_COLUMNS = spellings(dict.fromkeys(_READERS, "") | {"lat": "latitude", "lon": "long,longitude"})
_REQUIRED = ("body", "time", "altitude", "lat", "lon", "eye_m")


@dataclass(frozen=True)
class SightLog:
    sights: tuple[Sight, ...]
    lat: float
    lon: float
    """With `lat`, the dead-reckoning position at the time of the first row."""


def read_log(path: str | Path) -> SightLog:
    path = Path(path)
    rows = read_rows(path, _COLUMNS, _REQUIRED, LIMIT_BYTES)
    if not rows:
        raise NautikaError(f"{path} has a header but no sights under it.")
    if len(rows) > LIMIT_SIGHTS:
        raise NautikaError(f"{path} has {len(rows)} sights, over the limit of {LIMIT_SIGHTS} for one fix.")
    settings: dict[str, Any] = {}
    sights, positions = [], []
    for row in rows:
        values = settings | _values(row, path)
        settings = {name: value for name, value in values.items() if name in _SETTINGS}
        _check_filled(values, f"{path}, row {row.number}")
        positions.append((values.pop("lat"), values.pop("lon")))
        if values["body"] not in altitude.HAS_LIMBS and "limb" not in row.cells:
            values.pop("limb", None)
        sights.append(Sight(**values, label=f"row {row.number}"))
    return SightLog(tuple(sights), *positions[0])


def _values(row: Row, path: Path) -> dict[str, Any]:
    values = {}
    for name, text in row.cells.items():
        try:
            values[name] = _READERS[name](text)
        except NautikaError as error:
            raise NautikaError(f"{path}, row {row.number}, column {name}: {error}") from None
    return values


def _check_filled(values: dict[str, Any], where: str) -> None:
    needs = dict.fromkeys(_REQUIRED, "it must be filled in")
    if values.get("body") == UNKNOWN:
        needs["bearing"] = "a body given as ? is identified by it"
    if values.get("body") in altitude.HAS_LIMBS:
        needs["limb"] = f"the {values['body']} needs lower, upper or centre"
    if values.get("speed_kn"):
        needs["course"] = "there is a speed"
    if "course" in values:
        needs["speed_kn"] = "there is a course"
    for name, reason in needs.items():
        if name not in values:
            raise NautikaError(f"{where}, column {name}: the cell is empty, but {reason}.")

"""The paper work of chapter 11b: the index correction, the reading with its corrections, and the time of a sight."""

from collections.abc import Sequence
from dataclasses import dataclass

from nautika_lib.celestial.observation import as_instrument_correction
from nautika_lib.celestial.sextant_scales import HIGHEST_READING
from nautika_lib.errors import NautikaError
from nautika_lib.notation.units import ANGLE, ARCMIN, CLOCK, CLOCK_CORRECTION, CORRECTION, INTERVAL
from nautika_lib.worksheet import Worked, Worksheet

_HALF_A_TURN = 30
_DAY_S = 86400
_DRUM = (0, 60)


@dataclass(frozen=True, repr=False)
class IndexCorrection(Worked):
    arcmin: float


@dataclass(frozen=True, repr=False)
class Measured(Worked):
    altitude: float


@dataclass(frozen=True, repr=False)
class Timed(Worked):
    ut_s: float
    """Seconds from midnight."""


@dataclass(frozen=True, repr=False)
class MeanSight(Worked):
    ut_s: float
    reading: float


def index_by_horizon(drums: Sequence[float | str], *, sheet: Worksheet | None = None) -> IndexCorrection:
    """From what the drum showed each time that the horizon was straight. More than 30′ is off the arc."""
    if not isinstance(drums, list | tuple) or not drums:
        raise NautikaError("Give what the drum showed as a list, like [57.6, 57.9, 57.6].")
    sheet = sheet or Worksheet("Index correction by the horizon", rounded=True)
    readings = []
    for number, drum in enumerate(drums, 1):
        shown = sheet.given(f"drum_{number}", "drum", drum, ARCMIN, f"on the drum, check {number}", _DRUM)
        if shown > _HALF_A_TURN:
            reading = shown - 60
            source = "off the arc: drum − 60′"
        else:
            reading = shown
            source = "on the arc"
        meaning = f"reading with its sign, check {number}"
        readings.append(sheet.line(f"reading_{number}", "reading", reading, CORRECTION, meaning, source))
    mean = sum(readings) / len(readings)
    return _correction_lines(sheet, mean, "the mean of the readings")


def index_by_sun(on_drum: float | str, off_drum: float | str, *, sheet: Worksheet | None = None) -> IndexCorrection:
    """From what the drum showed when the two Suns touched, on the arc and off it."""
    sheet = sheet or Worksheet("Index correction by the Sun", rounded=True)
    on = sheet.given("a", "a", on_drum, ARCMIN, "reading on the arc", _DRUM)
    shown = sheet.given("drum", "drum", off_drum, ARCMIN, "on the drum, off the arc", _DRUM)
    off = sheet.line("b", "b", 60 - shown, ARCMIN, "size of the reading off the arc", "60′ − drum")
    sheet.line("r", "r", (on + off) / 4, ARCMIN, "semidiameter of the Sun, as a check", "(a + b) / 4")
    return _correction_lines(sheet, (on - off) / 2, "(a − b) / 2")


def _correction_lines(sheet: Worksheet, error: float, source: str) -> IndexCorrection:
    error = sheet.line("IE", "IE", error, CORRECTION, "index error", source)
    correction = sheet.line("ki", "ki", -error, CORRECTION, "index correction", "−IE", result=True)
    return IndexCorrection(correction, worksheet=sheet)


def reading_of(nearest_degree: int, minutes: int, tenths: int) -> float:
    """In degrees. Past half a turn of the drum, the nearest line of the arc has not been reached yet."""
    degrees = nearest_degree - 1 if minutes >= _HALF_A_TURN else nearest_degree
    return degrees + (minutes + tenths / 10) / 60


def measured_altitude(
    reading: float | str,
    index_arcmin: float | str,
    eccentricity_arcmin: float | str = 0.0,
    *,
    artificial_horizon: bool = False,
    sheet: Worksheet | None = None,
) -> Measured:
    """Vi, or with an artificial horizon half of it. A sheet that has Vo or ki already does not get them again."""
    sheet = sheet or Worksheet("Measured altitude", rounded=True)
    if "Vo" not in sheet:
        reading = sheet.given("Vo", "Vo", reading, ANGLE, "sextant reading", (0, HIGHEST_READING))
    if "ki" not in sheet:
        index = as_instrument_correction(index_arcmin)
        index_arcmin = sheet.line("ki", "ki", index, CORRECTION, "index correction", "given")
    ke = as_instrument_correction(eccentricity_arcmin)
    ke = sheet.line("ke", "ke", ke, CORRECTION, "eccentricity correction", "certificate")
    corrected = float(reading) + (float(index_arcmin) + ke) / 60
    meaning = "measured angle, twice the altitude" if artificial_horizon else "measured altitude"
    altitude = sheet.line("Vi", "Vi", corrected, ANGLE, meaning, "Vo + ki + ke", result=True)
    if artificial_horizon:
        altitude = sheet.line("Va", "Va", altitude / 2, ANGLE, "apparent altitude", "Vi / 2", result=True)
    return Measured(altitude, worksheet=sheet)


def time_by_stopwatch(
    chronometer: str, stopwatch: str, chronometer_s: float | str, *, sheet: Worksheet | None = None
) -> Timed:
    """The stopwatch was started at the sight, and stopped when the chronometer was read."""
    sheet = sheet or Worksheet("Time of the sight", rounded=True)
    later = sheet.given("stopped", "t", chronometer, CLOCK, "chronometer when the stopwatch was stopped")
    run = sheet.given("stopwatch", "Δt", stopwatch, INTERVAL, "stopwatch")
    tk = sheet.line("tk", "tk", (later - run) % _DAY_S, CLOCK, "chronometer time of the sight", "t − Δt")
    return Timed(_ut_lines(sheet, tk, chronometer_s), worksheet=sheet)


def _ut_lines(sheet: Worksheet, tk: float, chronometer_s: float | str) -> float:
    correction = sheet.given("St", "St", chronometer_s, CLOCK_CORRECTION, "chronometer correction")
    return float(sheet.line("UT", "UT", (tk + correction) % _DAY_S, CLOCK, "universal time", "tk + St", result=True))


def mean_of_sights(
    sights: Sequence[tuple[str, str]], chronometer_s: float | str = 0.0, *, sheet: Worksheet | None = None
) -> MeanSight:
    """One sight from several of one body, each a chronometer time and a reading, taken within a few minutes."""
    if not sights:
        raise NautikaError("Give the sights as a list, like [('8h 10m 05s', '32 05.7'), ('8h 11m 02s', '32 15.9')].")
    sheet = sheet or Worksheet("The mean of the sights", rounded=True)
    times = [CLOCK.read(time) for time, _ in sights]
    readings = [ANGLE.read(reading) for _, reading in sights]
    # Counted from the first, the times have the right mean even across midnight.
    after_first = [CLOCK.difference(time, times[0]) for time in times]
    mean_time = (times[0] + sum(after_first) / len(sights)) % _DAY_S
    mean_reading = sum(readings) / len(sights)
    source = f"the mean of {len(sights)} sights"
    tk = sheet.line("tk", "tk", mean_time, CLOCK, "mean chronometer time", source)
    ut = _ut_lines(sheet, tk, chronometer_s)
    reading = sheet.line("Vo", "Vo", mean_reading, ANGLE, "mean sextant reading", source, result=True)
    return MeanSight(ut, reading, worksheet=sheet)

"""What a sextant's arc, drum and vernier show, and the ways in which people misread them."""

from dataclasses import dataclass
from enum import Enum

from nautika_lib.notation.angles import format_angle
from nautika_lib.notation.units import CORRECTION

LOWEST_READING = -5
HIGHEST_READING = 120
"""The ends of the arc, in degrees."""

_TENTHS_IN_A_DEGREE = 600


@dataclass(frozen=True)
class Scales:
    degrees: int
    """The last line of the arc that the index mark has passed. Just off the arc, that is −1."""
    minutes: int
    tenths: int

    @classmethod
    def at(cls, reading_arcmin: float) -> "Scales":
        degrees, rest = divmod(round(10 * reading_arcmin), _TENTHS_IN_A_DEGREE)
        minutes, tenths = divmod(rest, 10)
        return cls(degrees, minutes, tenths)

    @property
    def drum_arcmin(self) -> float:
        return self.minutes + self.tenths / 10


def write_reading(reading_arcmin: float) -> str:
    """Near zero a reading is in minutes with its sign, and elsewhere in degrees and minutes."""
    if abs(reading_arcmin) < 60:
        return CORRECTION.write(reading_arcmin)
    return format_angle(reading_arcmin / 60)


class Misreading(Enum):
    NEXT_DEGREE = "You took the next degree. The index mark has not reached that line yet, so take the smaller degree."
    DEGREES = "The minutes are right, but the degrees are not. The numbers on the arc grow from right to left."
    DRUM_OFF_THE_ARC = "Off the arc, the drum counts backward. Subtract the drum's number from 60′, and write a minus."
    SIGN = "The size is right, but the sign is not. A reading on the arc is plus, and a reading off the arc is minus."
    AT_THE_MATCHING_LINE = "You read the drum at the vernier's matching line. Read the minutes at the vernier's 0."
    NEXT_MINUTE = "You took the next minute. The vernier's 0 has not reached that line yet, so take the smaller minute."
    TENTHS = "The tenths are wrong. Find the line of the vernier that is exactly level with a line of the drum."
    OTHER = "Read the degrees at the index mark, the minutes at the vernier's 0, and the tenths on the vernier."


def misreading(typed_arcmin: float, shown_arcmin: float) -> Misreading | None:
    """None for a right reading. Two lines of a vernier can look equally good, so one tenth is forgiven."""
    scales = Scales.at(shown_arcmin)

    def typed_is(value_arcmin: float) -> bool:
        return abs(typed_arcmin - value_arcmin) < 0.15

    if typed_is(shown_arcmin):
        return None
    if typed_is(-shown_arcmin):
        return Misreading.SIGN
    if shown_arcmin < 0:
        drum_taken_forward = 60 * (scales.degrees + 1) - scales.drum_arcmin
        if typed_is(drum_taken_forward) or typed_is(-drum_taken_forward):
            return Misreading.DRUM_OFF_THE_ARC
        return Misreading.OTHER
    if typed_is(shown_arcmin + 60):
        return Misreading.NEXT_DEGREE
    whole_degrees_out = round((typed_arcmin - shown_arcmin) / 60)
    if typed_is(shown_arcmin + 60 * whole_degrees_out):
        return Misreading.DEGREES
    if typed_is(shown_arcmin + 1):
        return Misreading.NEXT_MINUTE
    if scales.tenths and typed_is(shown_arcmin + scales.tenths):
        return Misreading.AT_THE_MATCHING_LINE
    typed = Scales.at(typed_arcmin)
    if (typed.degrees, typed.minutes) == (scales.degrees, scales.minutes):
        return Misreading.TENTHS
    return Misreading.OTHER

"""Units for the lines that are named E or W, where the name decides the azimuth further down.

The letters may be left out. Wrong letters are read as what they say, so that the working can go on from them.
"""

from dataclasses import replace

import numpy as np

from nautika_lib.calculator import remembered
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import Unit, WrongLetters, degrees, lettered

_SEMICIRCULAR_EXAMPLE = "N 123.4° E"


def with_side(unit: Unit, east: Numbers, example: str) -> Unit:
    """A size with the side that the body is on. A negative value stands for the other side."""
    if np.ndim(east):
        return unit
    return _with_side(unit, bool(east), example)


@remembered(16)
def _with_side(unit: Unit, east: bool, example: str) -> Unit:
    own_side, other_side = _sides(east)
    own = lettered(unit, "", own_side, example)
    other = lettered(unit, "", other_side, example)
    return _either(own, other)


def semicircular(north: Numbers, east: Numbers) -> Unit:
    """An azimuth from the raised pole toward the body's side, like S 139.5° E."""
    if np.ndim(north) or np.ndim(east):
        return degrees()
    return _semicircular(bool(north), bool(east))


@remembered()
def _semicircular(north: bool, east: bool) -> Unit:
    own_pole, other_pole = ("N", "S") if north else ("S", "N")
    from_own_pole = _from_pole(own_pole, east)
    from_other_pole = _from_pole(other_pole, east)

    def read(text: str) -> float:
        try:
            return from_own_pole.read(text)
        except WrongLetters:
            angle = from_other_pole.read(text)
            return 180 - angle if angle >= 0 else -180 - angle

    return replace(from_own_pole, read=read)


def _sides(east: bool) -> tuple[str, str]:
    return ("E", "W") if east else ("W", "E")


def _from_pole(pole: str, east: bool) -> Unit:
    own_side, other_side = _sides(east)
    own = lettered(degrees(), pole, own_side, _SEMICIRCULAR_EXAMPLE)
    other = lettered(degrees(), pole, other_side, _SEMICIRCULAR_EXAMPLE)
    return _either(own, other)


def _either(positive: Unit, negative: Unit) -> Unit:
    def write(value: float) -> str:
        return positive.write(value) if value >= 0 else negative.write(-value)

    def read(text: str) -> float:
        try:
            return positive.read(text)
        except WrongLetters:
            return -negative.read(text)

    return replace(positive, write=write, read=read)

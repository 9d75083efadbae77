"""Homework with each student's own numbers, marked line by line.

Stored notebooks import `Homework` from here, and lecturers' own problems the rest.
"""

from nautika_lib.homework.notebook import Homework
from nautika_lib.homework.problem import Ask, Misreading, Mistake, Problem
from nautika_lib.notation.units import ANGLE, AZIMUTH, LATITUDE, LONGITUDE, TIME_OF_DAY, number

__all__ = [
    "ANGLE",
    "AZIMUTH",
    "LATITUDE",
    "LONGITUDE",
    "TIME_OF_DAY",
    "Ask",
    "Homework",
    "Misreading",
    "Mistake",
    "Problem",
    "number",
]

"""Homework with each student's own numbers, marked line by line. Stored notebooks import `Homework` from here."""

from nautika_lib.homework.notebook import Homework

__all__ = ["Homework"]

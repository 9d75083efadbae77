"""The problems, in one module for each chapter."""

import pkgutil
import re
from collections.abc import Iterable
from importlib import import_module

from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Problem

_PREFIX = "chapter_"
_PROBLEMS_IN_FORMAT_1 = 4


@remembered()
def _module_names() -> tuple[str, ...]:
    return tuple(module.name for module in pkgutil.iter_modules(__path__))


def chapters() -> list[str]:
    return [name.removeprefix(_PREFIX) for name in _module_names() if name.startswith(_PREFIX)]


def chapter_name(chapter: int | str) -> str:
    """04 for 4, and 09b for 9b. Any other text, such as the name of a lecturer's own set, stays as it is."""
    text = str(chapter).strip()
    found = re.fullmatch(r"(\d+)([a-zA-Z]?)", text)
    return found[1].zfill(2) + found[2].lower() if found else text


def problem_set(chapter: int | str) -> tuple[Problem, ...]:
    number = chapter_name(chapter)
    if number not in chapters():
        raise NautikaError(f"There is no homework for chapter {chapter!r}. There is for {', '.join(chapters())}.")
    return import_module(f"{__name__}.{_PREFIX}{number}").PROBLEMS


def all_numbers(chapter: int | str) -> tuple[int, ...]:
    return tuple(range(1, len(problem_set(chapter)) + 1))


def first_numbers(chapter: int | str) -> tuple[int, ...]:
    """What a notebook or an assignment of format 1 holds, however many problems have been added since."""
    return all_numbers(chapter)[:_PROBLEMS_IN_FORMAT_1]


def checked_numbers(numbers: Iterable[int], count: int) -> tuple[int, ...]:
    """Problems' numbers, in order and each once, for a set of `count` problems."""
    if isinstance(numbers, str) or not isinstance(numbers, Iterable) or not (listed := list(numbers)):
        raise NautikaError(f"Give the problems as a list of their numbers, like [1, 3], and not as {numbers!r}.")
    for number in listed:
        if number not in range(1, count + 1):
            raise NautikaError(f"This set has problems 1 to {count}, not {number!r}.")
    return tuple(sorted({int(number) for number in listed}))

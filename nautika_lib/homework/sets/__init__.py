"""The problems, in one module for each chapter."""

import pkgutil
from importlib import import_module

from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Problem

_PREFIX = "chapter_"


def chapters() -> list[str]:
    return [
        module.name.removeprefix(_PREFIX)
        for module in pkgutil.iter_modules(__path__)
        if module.name.startswith(_PREFIX)
    ]


def problem_set(chapter: int | str) -> tuple[Problem, ...]:
    number = str(chapter).strip().zfill(2)
    if number not in chapters():
        raise NautikaError(f"There is no homework for chapter {chapter!r}. There is for {', '.join(chapters())}.")
    return import_module(f"{__name__}.{_PREFIX}{number}").PROBLEMS

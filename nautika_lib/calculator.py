"""The calculator that works the sines and cosines.

It is a sound one, except while the marker tries a faulty one to see whether that explains a student's wrong line.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache, wraps
from typing import Any, ParamSpec, TypeVar, cast

import numpy as np

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Calculator:
    key_in: Callable[[Any], Any] = np.radians
    """From an angle in degrees to the radians that the calculator takes it for."""
    read_off: Callable[[Any], Any] = np.degrees
    """From the radians of a result to the degrees that its user writes down."""


SOUND = Calculator()
_IN_USE = ContextVar("calculator", default=SOUND)
calculator_in_use = _IN_USE.get


@contextmanager
def using(calculator: Calculator) -> Iterator[None]:
    token = _IN_USE.set(calculator)
    try:
        yield
    finally:
        _IN_USE.reset(token)


def remembered(most: int | None = None) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """Like `lru_cache`, but with the sound calculator, so that nothing a faulty one gave is kept for later."""

    def decorate(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        @wraps(function)
        def soundly(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
            with using(SOUND):
                return function(*arguments, **keywords)

        return cast(Callable[Arguments, Result], lru_cache(most)(soundly))

    return decorate

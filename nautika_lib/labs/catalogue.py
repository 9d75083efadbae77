"""Every lab of the course, for the tests and the benchmark to drive."""

import inspect
import pkgutil
from collections.abc import Callable
from importlib import import_module

from nautika_lib import labs
from nautika_lib.labs.lab import Lab


def all_labs() -> dict[str, Callable[[], Lab]]:
    found: dict[str, Callable[[], Lab]] = {}
    for listed in pkgutil.iter_modules(labs.__path__):
        module = import_module(f"{labs.__name__}.{listed.name}")
        for name, function in inspect.getmembers(module, inspect.isfunction):
            if function.__annotations__.get("return") is Lab:
                found[f"{listed.name}.{name}"] = function
    return found

"""The name that installed `nautika` scripts call."""

from nautika_lib.commands.main import main

__all__ = ["main"]

"""The one error that bad input raises."""


class NautikaError(ValueError):
    """Input that cannot be read or a situation that cannot be; the message says which, and what would work."""

    def _render_traceback_(self) -> list[str]:
        # IPython's hook: a student gets the sentence, not the call stack.
        return [str(self)]

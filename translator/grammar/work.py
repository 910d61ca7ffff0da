"""The limit on a search."""

from translator import limits


class TooMuch(Exception):
    """A sentence that was given up at a limit. The message says at which."""


class Work:
    """Counted in steps rather than seconds, so that a result does not depend on the computer."""

    def __init__(self, steps: int | None = None, name: str = "Parsing") -> None:
        self._allowed = self._left = limits.PARSE_STEPS if steps is None else steps
        self._name = name

    def spend(self, steps: int) -> None:
        self._left -= steps
        if self._left < 0:
            raise TooMuch(f"{self._name} was given up after {self._allowed:,} steps.")

"""Python's cycle collector, set for processes that build trees by the thousand."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_YOUNG_OBJECTS = 20_000


def spare_what_is_loaded() -> None:
    """What is loaded by now stays to the end, so no collection need look at it. Forked workers then share its pages."""
    gc.collect()
    gc.freeze()


def collect_in_short_pauses() -> None:
    """More often than the package's own setting, because every thread's request waits for a collection."""
    gc.set_threshold(_YOUNG_OBJECTS, *gc.get_threshold()[1:])


@contextmanager
def collecting_only_the_young() -> Iterator[None]:
    """For an import, which keeps millions of objects to its end."""
    usual = gc.get_threshold()
    gc.set_threshold(*usual[:2], 1_000_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)

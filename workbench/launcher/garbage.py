"""Python's cycle collector, set for processes that build trees by the thousand."""

import gc

_OBJECTS_BETWEEN_COLLECTIONS = 20_000


def collect_less_often() -> None:
    """What is loaded by now stays to the end, so no collection need look at it. Forked workers then share its pages."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, 20, 50)

"""A faster start for a command or a worker."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def loading_libraries() -> Iterator[None]:
    """Importing them makes many objects that live to the end. Searching those for garbage is wasted time."""
    if "csa" in sys.modules or not gc.isenabled():  # A program that calls us has its own objects, and its own ways.
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()

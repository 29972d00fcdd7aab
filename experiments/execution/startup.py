"""A faster start for a command or a worker."""

import gc
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .worker import Supervisor

_early: list["Supervisor"] = []


@contextmanager
def early_worker() -> Iterator[None]:
    """Start a worker now, so that it imports the libraries while this process does."""
    from .worker import Supervisor

    with closing(Supervisor()) as supervisor:
        supervisor.add_worker()
        _early[:] = [supervisor]
        yield


def take_early_supervisor() -> "Supervisor | None":
    """That of `early_worker`, for the first who asks."""
    return _early.pop() if _early else None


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

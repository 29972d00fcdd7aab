"""A call from a notebook or script, which must leave the caller's process as it found it."""

import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from .config.python_study import PythonObjects
from .trials import plugins
from .trials.settings import clear_caches

_lock = threading.RLock()  # Hydra and the references to Python objects are global, so threads take turns.


@contextmanager
def isolated(objects: PythonObjects) -> Iterator[None]:
    """A block in which a study can use these objects. It undoes what running a study changes in the process."""
    with _lock, warnings.catch_warnings(), objects.available():
        path = list(sys.path)
        try:
            yield
        finally:
            sys.path[:] = path
            plugins.allow_imports(())
            clear_caches()

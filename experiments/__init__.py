"""Runners for studies and for the paper's experiments. The commands and `__all__` are public; all else is private."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .regression.check import assert_unchanged
    from .storage.folder import load_results

__all__ = ["assert_unchanged", "load_results"]

_HOMES = {"assert_unchanged": ".regression.check", "load_results": ".storage.folder"}


def __getattr__(name: str) -> Any:
    # Imported on demand, so that `--help` and the workers do not wait for pandas.
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(_HOMES[name], __name__), name)

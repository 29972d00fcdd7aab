"""Runners for studies and for the paper's experiments. The commands and `__all__` are public; all else is private."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import TrialsFailedError, reproduce, run
    from .regression.check import assert_unchanged
    from .results import Results
    from .storage.folder import load_results
    from .trials.replay import TrialArrays

__all__ = ["run", "reproduce", "Results", "TrialArrays", "TrialsFailedError", "assert_unchanged", "load_results"]

_HOMES = {
    "run": ".api",
    "reproduce": ".api",
    "Results": ".results",
    "TrialArrays": ".trials.replay",
    "TrialsFailedError": ".api",
    "assert_unchanged": ".regression.check",
    "load_results": ".storage.folder",
}


def __getattr__(name: str) -> Any:
    # Imported on demand, so that `--help` and the workers do not wait for pandas.
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return sorted(__all__)

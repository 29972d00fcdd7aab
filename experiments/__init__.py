"""Runners for the paper's experiments. The commands and `load_results` are public; all else is private."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .storage.loading import load_results

__all__ = ["load_results"]


def __getattr__(name: str) -> Any:
    # Imported on demand, so that `--help` and the workers do not wait for pandas.
    if name == "load_results":
        from .storage.loading import load_results

        return load_results
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

"""The plots, for sweeps and the paper alike. No figure depends on pyplot or on a backend."""

import contextlib
import os
import sys


def _import_matplotlib() -> None:
    """matplotlib refuses to load if MPLBACKEND names a backend that is not installed, as a notebook's often does."""
    if "matplotlib" in sys.modules or "MPLBACKEND" not in os.environ:
        return
    backend = os.environ.pop("MPLBACKEND")
    try:
        import matplotlib
    finally:
        os.environ["MPLBACKEND"] = backend
    with contextlib.suppress(ValueError):  # The caller's own plots still get a backend that exists.
        matplotlib.rcParams["backend"] = backend


_import_matplotlib()

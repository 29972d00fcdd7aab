"""What produced a result, without anything that identifies a person or a machine."""

import datetime
import inspect
import json
import platform
import re
import subprocess
from collections.abc import Callable
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np
from scipy.stats import qmc

import csa

from ..trials.settings import digest

_LIBRARIES = ("numpy", "scipy", "numba", "scikit-learn", "pandas", "pyarrow", "joblib", "hydra-core", "matplotlib")
_ABSOLUTE_PATH = re.compile(r"""(?<![\w.)\]/\\])(?:[A-Za-z]:[\\/]|file:///|/)(?:[^\\/\s'",\]]+[\\/])+""")


def without_paths(value: Any) -> Any:
    """Cut every absolute path in a nested value down to its last part."""
    if isinstance(value, dict):
        return {key: without_paths(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [without_paths(inner) for inner in value]
    if not isinstance(value, str):
        return value
    if Path(value).is_absolute():
        return f".../{Path(value).name}"
    return _ABSOLUTE_PATH.sub(".../", value)


def _git(*arguments: str) -> str | None:
    try:
        command = ["git", "-C", str(Path(csa.__file__).parent), *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True, timeout=20).stdout.strip()
    except (OSError, subprocess.SubprocessError):
        return None


def _commit() -> dict[str, Any]:
    """Of our own checkout, or of the git URL we were installed from; never of a repository we merely sit in."""
    if _git("ls-files", "__init__.py"):
        changes = _git("status", "--porcelain", "--", ".", "../experiments", "../conf")
        return {"git_commit": _git("rev-parse", "HEAD"), "git_modified": bool(changes)}
    origin = json.loads(metadata.distribution("christoffel-csa").read_text("direct_url.json") or "{}")
    return {"git_commit": origin.get("vcs_info", {}).get("commit_id")}


def stream_probe() -> dict[str, str]:
    """A digest of each of the libraries' random streams that trials use. No code of ours enters it.

    The values are rounded, since another CPU may give other last digits.
    """
    seed = "rng" if "rng" in inspect.signature(qmc.Sobol).parameters else "seed"
    draws: dict[str, Callable[[np.random.Generator], Any]] = {
        "random": lambda rng: [rng.random(20), rng.uniform(-1, 1, 20)],
        "integers": lambda rng: [rng.integers(500, size=20), rng.permutation(20)],
        "normal": lambda rng: rng.standard_normal(200),
        "gamma": lambda rng: [rng.standard_gamma(shape, 20) for shape in (0.5, 1, 2.5)],
        "beta": lambda rng: [rng.beta(a, b, 20) for a, b in ((0.5, 0.5), (1, 1), (2, 5))],
        "dirichlet": lambda rng: rng.dirichlet([0.5, 0.5, 2], 20),
        "latin hypercube": lambda rng: qmc.LatinHypercube(3, **{seed: rng}).random(8),
        "sobol": lambda rng: [qmc.Sobol(3, **{keyword: rng}).random(8) for keyword in (seed, "seed")],
    }
    streams = np.random.default_rng([1, 2**70]).spawn(len(draws))
    digests = {}
    for (name, draw), rng in zip(draws.items(), streams, strict=True):
        values = np.round(draw(rng), 6)
        digests[name] = digest(values.tolist())[:8]
    return digests


def environment() -> dict[str, Any]:
    """The date, and the versions of the code and libraries that this command runs on."""
    return {
        "date": datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds"),
        "package_version": csa.__version__,
        **_commit(),
        "streams": stream_probe(),
        "python": platform.python_version(),
        "platform": f"{platform.system()} {platform.machine()}",
        "libraries": {name: metadata.version(name) for name in _LIBRARIES},
    }

"""What produced a result, without anything that identifies a person or a machine."""

import datetime
import inspect
import json
import platform
import re
import subprocess
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np
from scipy.stats import qmc

import csa

from ..trials.settings import digest

_LIBRARIES = ("numpy", "scipy", "numba", "scikit-learn", "pandas", "pyarrow", "joblib", "hydra-core", "matplotlib")
_ABSOLUTE_PATH = re.compile(r"""(?<![\w.)\]/\\])(?:[A-Za-z]:[\\/]|file:///|/)(?:[^\\/\s'",\]]+[\\/])+""")
PATH_ELLIPSIS = ".../"  # Stands for the start of an absolute path.
_KEPT_FOLDERS = re.compile(r"""\.\.\./(?:[^/\s'",\]]+/)+""")
_Location = tuple[Any, ...]


def with_short_paths(value: Any) -> Any:
    """Cut every absolute path in a nested value down to its last part."""
    return _map_texts(value, lambda location, text: _cut(text, 0))


def with_distinct_short_paths(values: Sequence[Any]) -> list[Any]:
    """As `with_short_paths`, but paths at the same place in two of the values keep the folders that tell them apart."""
    alike: dict[tuple[_Location, str], set[str]] = defaultdict(set)
    for value in values:
        _map_texts(value, lambda location, text: alike[location, _cut(text, 0)].add(text))

    shortened: dict[tuple[_Location, str], str] = {}
    for (location, _), texts in alike.items():
        counts = range(max(map(len, texts)))
        n_folders = next((n for n in counts if len({_cut(text, n) for text in texts}) == len(texts)), 0)
        shortened |= {(location, text): _cut(text, n_folders) for text in texts}
    return [_map_texts(value, lambda location, text: shortened[location, text]) for value in values]


def without_folders(value: Any) -> Any:
    """Drop the folders that `with_distinct_short_paths` has kept."""

    def last_part(location: _Location, text: str) -> str:
        if text.startswith(PATH_ELLIPSIS):
            return PATH_ELLIPSIS + text.rpartition("/")[2]
        return _KEPT_FOLDERS.sub(PATH_ELLIPSIS, text)

    return _map_texts(value, last_part)


def _map_texts(value: Any, function: Callable[[_Location, str], Any], location: _Location = ()) -> Any:
    """The nested value with `function` applied to each text in it, which is also told the keys that lead there."""
    if isinstance(value, dict):
        return {key: _map_texts(inner, function, (*location, key)) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_map_texts(inner, function, (*location, position)) for position, inner in enumerate(value)]
    return function(location, value) if isinstance(value, str) else value


def _cut(text: str, n_folders: int) -> str:
    """The text with the last `n_folders` folders of each absolute path in it."""

    def last_folders(folders: Sequence[str]) -> str:
        return PATH_ELLIPSIS + "".join(f"{folder}/" for folder in folders[max(len(folders) - n_folders, 0) :])

    if "/" not in text and "\\" not in text:
        return text
    path = Path(text)
    if path.is_absolute():
        return last_folders(path.parts[1:-1]) + path.name
    return _ABSOLUTE_PATH.sub(lambda match: last_folders(re.findall(r"[^\\/]+", match[0])), text)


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


def rng_digests() -> dict[str, str]:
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


@cache
def library_versions() -> dict[str, str]:
    """Of the libraries that results and figures depend on."""
    return {name: metadata.version(name) for name in _LIBRARIES}


def now() -> str:
    """The date of a command's record."""
    return datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds")


def environment() -> dict[str, Any]:
    """The date, and the versions of the code and libraries that this command runs on."""
    return {
        "date": now(),
        "package_version": csa.__version__,
        **_commit(),
        "streams": rng_digests(),
        "python": platform.python_version(),
        "platform": f"{platform.system()} {platform.machine()}",
        "libraries": library_versions(),
    }

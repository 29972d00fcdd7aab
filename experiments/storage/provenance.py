"""What produced a result, without anything that identifies a person or a machine."""

import datetime
import json
import platform
import re
import subprocess
from importlib import metadata
from pathlib import Path
from typing import Any

import csa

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


def environment() -> dict[str, Any]:
    return {
        "date": datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds"),
        "package_version": csa.__version__,
        **_commit(),
        "python": platform.python_version(),
        "platform": f"{platform.system()} {platform.machine()}",
        "libraries": {name: metadata.version(name) for name in _LIBRARIES},
    }

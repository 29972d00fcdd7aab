"""Read, write and lock the files of a result folder. Text is UTF-8, with line feeds, on every system."""

import errno
import json
import pickle
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, TextIO

import pandas as pd
import yaml

from csa.atomic_write import replacing
from csa.text_files import escape_formula, unescape_formula

from .provenance import with_short_paths

_PANDAS = tuple(int(part) for part in pd.__version__.split(".")[:2])
_LOCK_IS_HELD = (errno.EAGAIN, errno.EWOULDBLOCK, errno.EACCES, errno.EDEADLK)


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _represent_text(dumper: Any, text: str) -> Any:
    """Hydra reads 1e-3 as a number, where PyYAML sees text that needs no quotes."""
    style = "'" if text[:1] in "+-.0123456789" else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style=style)


_Dumper.add_representer(str, _represent_text)


def write_text(path: Path, text: str) -> None:
    """Replace a file atomically, unless it has this text already, and create its folder if need be."""
    if path.is_file() and path.read_bytes() == text.encode("utf-8", "backslashreplace"):
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as temporary:
        temporary.write_text(text, encoding="utf-8", errors="backslashreplace", newline="\n")


def write_json(path: Path, value: Any) -> None:
    """Write JSON, with absolute paths cut to their last part."""
    write_text(path, json.dumps(with_short_paths(value), indent=2, ensure_ascii=False) + "\n")


def yaml_text(value: Any, *, block: bool = False) -> str:
    """Innermost lists and mappings take one line each. With `block`, the keys of the outermost never share one."""
    if block and not any(isinstance(inner, dict | list) for inner in value.values()):
        return yaml.dump(value, Dumper=_Dumper, sort_keys=False, allow_unicode=True)
    return yaml.dump(value, Dumper=_Dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=120)


def read_yaml(path: Path) -> Any:
    """Read plain YAML, with the faster C parser where there is one."""
    return pickle.loads(_parsed_yaml(path.read_bytes()))


@lru_cache(maxsize=32)
def _parsed_yaml(content: bytes) -> bytes:
    """As a pickle, from which each caller gets a copy of its own far faster than from the YAML."""
    return pickle.dumps(yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def _map_text_columns(table: pd.DataFrame, function: Any) -> pd.DataFrame:
    texts = [name for name in table if not pd.api.types.is_numeric_dtype(table[name])]
    return table.assign(**{name: table[name].map(function) for name in texts})


def csv_text(table: pd.DataFrame) -> str:
    """A table as CSV, in which a spreadsheet takes no text for a formula."""
    return _map_text_columns(table, escape_formula).to_csv(index=False, lineterminator="\n")


def write_csv(path: Path, table: pd.DataFrame) -> None:
    """Write a table as `csv_text` gives it."""
    write_text(path, csv_text(table))


def read_csv(path: Path | TextIO, text_columns: Sequence[str] = ()) -> pd.DataFrame:
    """Read what `write_csv` wrote, with every float exact."""
    options: dict[str, Any] = {"keep_default_na": False, "na_values": [""]}
    if _PANDAS < (3, 1):  # Later versions read every float exactly, and deprecate the option.
        options["float_precision"] = "round_trip"
    table = pd.read_csv(path, dtype=dict.fromkeys(text_columns, str), low_memory=False, **options)
    return _map_text_columns(table, unescape_formula)


@contextmanager
def naming_damaged_file(path: Path) -> Iterator[None]:
    """Turn the errors of a damaged file into one that names it."""
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, yaml.YAMLError) as error:
        cause = " ".join(str(error).split())[:200]
        raise ValueError(f"{path} is damaged ({cause}); restore it, or rerun the command that made it") from None


def _acquire_lock(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def holding_lock(path: Path) -> Iterator[None]:
    """A new file that is locked for as long as this lasts, or as its process does."""
    try:
        with path.open("wb") as file:
            _acquire_lock(file.fileno())
            yield
    finally:
        with suppress(OSError):
            path.unlink()


def is_locked(path: Path) -> bool:
    """Whether anyone holds the lock of `holding_lock`."""
    try:
        with path.open("r+b") as file:
            _acquire_lock(file.fileno())
    except OSError as error:
        return error.errno in _LOCK_IS_HELD
    return False


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keep other runs out of a folder.

    The lock is the system's own, so it ends with its process and holds no names. Locking libraries fall back to a
    marker file where the system has no locks, and a killed run then leaves one that blocks its own resume.
    """
    path = folder / ".lock"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        file = path.open("wb")
    except OSError as error:
        raise ValueError(f"cannot write to {path}: {error.strerror}; choose another output") from None
    with file:
        try:
            _acquire_lock(file.fileno())
        except OSError as error:
            if error.errno in _LOCK_IS_HELD:
                raise ValueError(
                    f"another run is using {folder} and holds {path}; wait for it, or choose another output"
                ) from None
            message = f"cannot lock {path} ({error.strerror}); going on, so start no second run in this folder"
            warnings.warn(message, stacklevel=1)
        yield

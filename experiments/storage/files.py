"""Read and write the text files of a result folder. They are UTF-8, with line feeds, on every system."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from csa.atomic_write import as_text, from_text, replacing

from .provenance import without_paths

_PANDAS = tuple(int(part) for part in pd.__version__.split(".")[:2])


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _represent_text(dumper: Any, text: str) -> Any:
    """Hydra reads 1e-3 as a number, where PyYAML sees text that needs no quotes."""
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style="'" if text[:1] in "+-.0123456789" else None)


_Dumper.add_representer(str, _represent_text)


def write_text(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as temporary:
        temporary.write_text(text, encoding="utf-8", errors="backslashreplace", newline="\n")


def write_json(path: Path, value: Any) -> None:
    write_text(path, json.dumps(without_paths(value), indent=2, ensure_ascii=False) + "\n")


def yaml_text(value: Any, *, block: bool = False) -> str:
    """Innermost lists and mappings take one line each. With `block`, the keys of the outermost never share one."""
    if block and not any(isinstance(inner, dict | list) for inner in value.values()):
        return yaml.dump(value, Dumper=_Dumper, sort_keys=False, allow_unicode=True)
    return yaml.dump(value, Dumper=_Dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=120)


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def _mapped_text(table: pd.DataFrame, function: Any) -> pd.DataFrame:
    texts = [name for name in table if not pd.api.types.is_numeric_dtype(table[name])]
    return table.assign(**{name: table[name].map(function) for name in texts})


def csv_text(table: pd.DataFrame) -> str:
    return _mapped_text(table, as_text).to_csv(index=False, lineterminator="\n")


def write_csv(path: Path, table: pd.DataFrame) -> None:
    write_text(path, csv_text(table))


def read_csv(path: Path, text_columns: Sequence[str] = ()) -> pd.DataFrame:
    options: dict[str, Any] = {"keep_default_na": False, "na_values": [""]}
    if _PANDAS < (3, 1):  # Later versions read every float exactly, and deprecate the option.
        options["float_precision"] = "round_trip"
    table = pd.read_csv(path, dtype=dict.fromkeys(text_columns, str), low_memory=False, **options)
    return _mapped_text(table, from_text)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn the errors of a damaged file into one that names it."""
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, yaml.YAMLError) as error:
        cause = " ".join(str(error).split())[:200]
        raise ValueError(f"{path} is damaged ({cause}); restore it, or rerun the command that made it") from None

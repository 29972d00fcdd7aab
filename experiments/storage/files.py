"""Read and write the files of a result folder. Text is UTF-8, with line feeds, on every system."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

import pandas as pd
import yaml

from csa.atomic_write import replacing
from csa.text_files import escape_formula, unescape_formula

from .provenance import with_short_paths

_PANDAS = tuple(int(part) for part in pd.__version__.split(".")[:2])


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


def json_text(value: Any) -> str:
    """JSON, with absolute paths cut to their last part."""
    return json.dumps(with_short_paths(value), indent=2, ensure_ascii=False) + "\n"


def write_json(path: Path, value: Any) -> None:
    """Write a value as `json_text` gives it."""
    write_text(path, json_text(value))


def yaml_text(value: Any, *, block: bool = False) -> str:
    """Innermost lists and mappings take one line each. With `block`, the keys of the outermost never share one."""
    if block and not any(isinstance(inner, dict | list) for inner in value.values()):
        return yaml.dump(value, Dumper=_Dumper, sort_keys=False, allow_unicode=True)
    return yaml.dump(value, Dumper=_Dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=120)


def read_yaml(path: Path) -> Any:
    """Read plain YAML, with the faster C parser where there is one."""
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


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
    with naming_damaged_file(path):
        table = pd.read_csv(path, dtype=dict.fromkeys(text_columns, str), low_memory=False, **options)
    return _map_text_columns(table, unescape_formula)


@contextmanager
def naming_damaged_file(path: Path | TextIO) -> Iterator[None]:
    """Turn the errors of a damaged file into one that names it."""
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, yaml.YAMLError) as error:
        cause = " ".join(str(error).split())[:200]
        raise ValueError(f"{path} is damaged ({cause}); restore it, or rerun the command that made it") from None

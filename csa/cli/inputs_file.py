"""Read inputs.yaml: the inputs by name, and their correlation as a list of pairs or a matrix.

An input is a distribution, a list of levels, a constant, or a table's column of measurements. The YAML is read as
nodes of text, since its own types would make false of `no`, and text of `1e-3`.
"""

import math
import re
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from scipy import stats

from ..inputs.convert import as_marginal
from ..inputs.correlated import Correlated
from ..inputs.discrete import CATEGORIES, Empirical, levels_marginal
from ..inputs.joint import Inputs, as_inputs
from ..inputs.marginal import Marginal
from ..surrogates.limits import check_size
from ..text_files import decode, read_bytes
from ..validation import Array, list_items, position_of
from .cells import parse_number
from .distributions import ALIASES, named_distribution
from .tables import WEIGHT, InputColumns, normalised_name, read_table, without_summaries

_MAX_BYTES = 2_000_000
_CORRELATION_FORMS = "correlation must list pairs, each as `- [a, b, 0.6]`, or else the rows of a matrix of all inputs"
_SYNONYMS = {
    "min": "low",
    "lower": "low",
    "max": "high",
    "upper": "high",
    "sd": "std",
    "location": "loc",
    "levels": "values",
    "measurements": "values",
    "weights": "probabilities",
    "table": "file",
}
_IGNORED = ("name", "unit", "description")


def _take_correlations(node: Any) -> list[Any]:
    """Remove them from a mapping, so that only inputs are left."""
    if not isinstance(node, yaml.MappingNode):
        return []
    found = [value for key, value in node.value if _is_correlation(key, value)]
    node.value = [(key, value) for key, value in node.value if not _is_correlation(key, value)]
    return found


def _inputs_section(root: Any) -> Any:
    """What stands under `inputs:`, or else the root. Keys beside it may hold anchors that the inputs use."""
    if not isinstance(root, yaml.MappingNode):
        return root
    sections = [value for key, value in root.value if key.value == "inputs"]
    if len(sections) != 1:
        return root
    inner = sections[0]
    if not isinstance(inner, yaml.SequenceNode) and "distribution" in dict(_entries_of(inner, "inputs")):
        return root
    used = _nodes_within(inner)
    for key, value in root.value:
        if not used & _nodes_within(value):
            raise ValueError(f"{key.value} stands beside `inputs:`, and holds no anchor that an input uses")
    return inner


def _named_nodes(root: Any) -> list[tuple[str, Any]]:
    """A mapping by name, or a list of entries with a `name`."""
    if not isinstance(root, yaml.SequenceNode):
        return _entries_of(root, "the inputs")
    names = [dict(_entries_of(node, "each input")).get("name") for node in root.value]
    if not all(isinstance(name, yaml.ScalarNode) for name in names):
        raise ValueError("each input in a list needs a name")
    return [(name.value.strip(), node) for name, node in zip(names, root.value, strict=True)]  # type: ignore[union-attr]


def read_inputs(path: Path) -> Inputs:
    """The inputs that this file declares. An error names its line."""
    text = decode(read_bytes(path, _MAX_BYTES), path, None).replace("\xa0", " ").expandtabs(4)
    where = ""
    try:
        root = yaml.compose(text, yaml.BaseLoader)
        correlations = _take_correlations(root)
        section = _inputs_section(root)
        correlations += _take_correlations(section)
        nodes = _named_nodes(section)
        check_size(inputs=len(nodes))
        if len(correlations) > 1:
            raise ValueError("correlation must be given once")
        if not nodes:
            raise ValueError("it lists no inputs")
        marginals: dict[str, Marginal] = {}
        for name, node in nodes:
            where = f"line {node.start_mark.line + 1}, input {name}: "
            if not name or name in marginals or normalised_name(name) == WEIGHT:
                raise ValueError("its name is empty, repeated or reserved")
            marginals[name] = as_marginal(_distribution_of(node, path.parent))
        where = f"line {correlations[0].start_mark.line + 1}: " if correlations else ""
        if correlations:
            return as_inputs(Correlated(marginals, _correlation_matrix(correlations[0], list(marginals))))
        return as_inputs(marginals)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        raise ValueError(f"{path}: line {line} is not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError, ArithmeticError, RecursionError) as error:
        raise ValueError(f"{path}: {where}{' '.join(str(error).split())}") from None


def _is_correlation(key: Any, value: Any) -> bool:
    """An input may have that name too."""
    if not isinstance(key, yaml.ScalarNode) or key.value.strip().lower() not in ("correlation", "correlations"):
        return False
    return not isinstance(value, yaml.MappingNode) or "distribution" not in dict(_entries_of(value, "correlation"))


def _correlation_matrix(node: Any, names: list[str]) -> Array:
    """From rows that hold only numbers, or else from pairs."""
    if not isinstance(node, yaml.SequenceNode) or not all(isinstance(row, yaml.SequenceNode) for row in node.value):
        raise ValueError(_CORRELATION_FORMS)
    texts = [[_text_of("each item of correlation", item) for item in row.value] for row in node.value]
    if texts and not any(text in names or text[:1].isalpha() for row in texts for text in row):
        if any(len(row) != len(names) for row in texts):
            raise ValueError(f"{_CORRELATION_FORMS}; each row then has {len(names)} numbers")
        return np.array([_numbers_of("correlation", row) for row in node.value])
    matrix = np.eye(len(names))
    seen = set()
    for row, pair in zip(texts, node.value, strict=True):
        if len(row) != 3:
            raise ValueError(f"{_CORRELATION_FORMS}, not [{', '.join(row)}]. Write numbers with a decimal point")
        first, second = (position_of("input", name, names) for name in row[:2])
        if first == second or frozenset(row[:2]) in seen:
            raise ValueError(f"the correlation of {row[0]} and {row[1]} must be given once, and for two inputs")
        seen.add(frozenset(row[:2]))
        matrix[first, second] = matrix[second, first] = _number_of("correlation", pair.value[2])
    return matrix


Entries = dict[str, Any]  # Nodes by key.


def _require_keys(name: str, entries: Entries, *forms: str) -> None:
    if set(entries) not in [set(form.split()) for form in forms]:
        listed = ") or (".join(form.replace(" ", ", ") for form in forms)
        raise ValueError(f"{name} takes ({listed}), not ({', '.join(entries)})")


def _levels(node: Any) -> list[float]:
    if any(_text_of("each level", item)[:1].isalpha() for item in _items_of("values", node)):
        raise ValueError(CATEGORIES)
    return _numbers_of("values", node)


def _entries(node: Any) -> Entries:
    """A bare number stands for a constant, and a bare list for levels."""
    if isinstance(node, yaml.ScalarNode) and node.value.strip()[:1] in tuple("0123456789+-."):
        if "," in node.value:
            raise ValueError(f"{node.value} is unclear; write a constant with a decimal point, and levels in brackets")
        return {"value": node}
    if isinstance(node, yaml.SequenceNode):
        if len(_levels(node)) == 2:
            raise ValueError(
                "two numbers could be a range or two levels; write {distribution: uniform, low: ..., high: ...} "
                "or {distribution: discrete, values: [...]}"
            )
        return {"values": node}
    entries: Entries = {}
    given = _entries_of(node, "an input that is no number or list of numbers")
    if given and all(key[:1].isdigit() for key, _ in given):
        raise ValueError("write levels as {values: [8, 10], probabilities: [0.2, 0.8]}")
    for key, value in given:
        key = _SYNONYMS.get(key.lower(), key.lower())
        if key.isdigit():
            raise ValueError(f"a stray {key} suggests a decimal comma; write numbers with a point")
        if key in entries:
            raise ValueError(f"{key} must be given once, with one value")
        entries[key] = value
    return {key: value for key, value in entries.items() if key not in _IGNORED}


def _distribution_name(entries: Entries) -> str:
    if "distribution" in entries:
        written = normalised_name(_text_of("distribution", entries.pop("distribution"))).replace("-", "_")
        return ALIASES.get(written, written)
    for key, name in {"value": "constant", "values": "discrete", "file": "empirical"}.items():
        if key in entries:
            return name
    raise ValueError("it needs a distribution, as in {distribution: uniform, low: 0, high: 1}")


def _distribution_of(node: Any, folder: Path) -> Any:
    """The input that a YAML node declares. The path of a table of measurements is relative to `folder`."""
    entries = _entries(node)
    name = _distribution_name(entries)
    if name == "constant":
        _require_keys("a constant", entries, "value")
        return _number_of("value", entries["value"])
    if name == "discrete":
        _require_keys(name, entries, "values", "values probabilities")
        probabilities = _numbers_of("probabilities", entries["probabilities"]) if "probabilities" in entries else None
        return levels_marginal(_levels(entries["values"]), probabilities)
    if name == "integer":
        _require_keys(name, entries, "low high")
        low, high = _number_of("low", entries["low"]), _number_of("high", entries["high"])
        if not (low.is_integer() and high.is_integer() and low <= high):
            raise ValueError(f"low ({low:g}) and high ({high:g}) must be whole numbers, and in order")
        return stats.randint(int(low), int(high) + 1)
    if name == "empirical":
        return Empirical(_measurements(entries, folder))
    return named_distribution(name, {key: _number_of(key, value) for key, value in entries.items()})


def _measurements(entries: Entries, folder: Path) -> Array | list[float]:
    if "values" in entries:
        _require_keys("empirical", entries, "values", "file column")
        return _levels(entries["values"])
    options = {key: _text_of(key, entries.pop(key)) for key in ("sheet", "decimal", "encoding") if key in entries}
    _require_keys("empirical", entries, "values", "file column")
    path, column = (_text_of(key, entries[key]) for key in ("file", "column"))
    return _read_measurements(folder / Path(path).expanduser(), column, **options)


def _read_measurements(
    path: Path, name: str, sheet: str | None = None, decimal: str | None = None, encoding: str | None = None
) -> Array:
    if decimal not in (None, ".", ","):
        raise ValueError(f'decimal must be "." or ",", not {decimal!r}')
    try:
        columns = InputColumns(without_summaries(read_table(path, [name], encoding, sheet)), [name], decimal)
        values = columns.column(columns.input_columns[0])
    except OSError as error:
        raise ValueError(f"{path}: {error.strerror}") from None
    except ValueError as error:  # Here these are keys of the input, and no options of the command.
        message = str(error).replace("--decimal . or --decimal ,", 'decimal: "." or decimal: ","')
        raise ValueError(re.sub(r"--(sheet|encoding)", r"the key `\1`", message)) from None
    present = np.isfinite(values)
    # A column may end before its neighbours do, so only the gaps within it are worth a word.
    last_present = np.flatnonzero(present).max(initial=0)
    gaps = np.flatnonzero(~present[:last_present])
    if len(gaps):
        rows = list_items(columns.row_numbers[gaps])
        warnings.warn(f"{path}: column {name} has no measurement in rows {rows}", stacklevel=1)
    measured = values[present]
    if len(measured) > 3 and np.isclose(measured[-1], measured[:-1].sum(), rtol=1e-4, atol=0):
        warnings.warn(
            f"{path}: the last value of {name} is the sum of the others; remove it if it is a total", stacklevel=1
        )
    return measured


def _entries_of(node: Any, what: str) -> list[tuple[str, Any]]:
    """A mapping's entries as text and nodes."""
    if not isinstance(node, yaml.MappingNode) or not all(isinstance(key, yaml.ScalarNode) for key, _ in node.value):
        raise ValueError(f"{what} must be written as `key: value` entries")
    own = [(key.value.strip(), value) for key, value in node.value if key.value != "<<"]
    merged: list[tuple[str, Any]] = []
    for merge in (value for key, value in node.value if key.value == "<<"):
        for source in merge.value if isinstance(merge, yaml.SequenceNode) else [merge]:
            taken = dict(own + merged)  # In YAML a mapping's own entries win, and then those of the earlier source.
            merged += [entry for entry in _entries_of(source, "a merge") if entry[0] not in taken]
    return merged + own


def _number_of(key: str, node: Any) -> float:
    """The number that is written under this key."""
    text = _text_of(key, node)
    if infinite := re.fullmatch(r"([+-]?)\.?inf(inity)?", text.lower()):
        return float(f"{infinite[1]}inf")
    is_ambiguous = re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text)
    value = math.nan if is_ambiguous else parse_number(text, {"."})
    if math.isnan(value):
        raise ValueError(f"{key}: {text!r} is not clearly a number; write it like 1500, 1.5 or 1.5e3")
    return value


def _text_of(key: str, node: Any) -> str:
    """The text of a scalar node."""
    if not isinstance(node, yaml.ScalarNode):
        raise ValueError(f"{key} must be given once, with one value")
    return node.value.strip()


def _items_of(key: str, node: Any) -> list[Any]:
    """The nodes of a list."""
    if not isinstance(node, yaml.SequenceNode):
        raise ValueError(f"{key} must be a list in brackets, such as [1, 2]")
    return node.value


def _numbers_of(key: str, node: Any) -> list[float]:
    """The numbers of a list."""
    return [_number_of(f"each item of {key}", item) for item in _items_of(key, node)]


def _nodes_within(root: Any) -> set[Any]:
    """The node and all that it contains, through aliases too."""
    found = set()
    waiting = [root]
    while waiting:
        node = waiting.pop()
        if node not in found:
            found.add(node)
            if isinstance(node, yaml.MappingNode):
                waiting += [value for _, value in node.value]
            elif isinstance(node, yaml.SequenceNode):
                waiting += node.value
    return found

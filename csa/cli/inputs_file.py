"""Read inputs.yaml: the inputs by name, and their correlation as a list of pairs or a matrix.

An input is a distribution, a list of levels, a constant, or a table's column of measurements. The YAML is read as
nodes of text, since its own types would make false of `no`, and text of `1e-3`.
"""

import difflib
import math
import re
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from scipy import stats

from ..inputs.convert import as_marginal, from_description, shape_names
from ..inputs.correlated import Correlated
from ..inputs.discrete import CATEGORIES, Empirical, levels_marginal
from ..inputs.joint import Inputs, as_inputs
from ..inputs.marginal import Marginal
from ..surrogates.limits import check_dimension
from ..text_files import decode, read_bytes
from ..validation import Array, list_items, position_of
from .cells import parse_number
from .tables import WEIGHT, InputColumns, normalised_name, read_table, without_summaries

_MAX_BYTES = 2_000_000
_CORRELATION_FORMS = "correlation must list pairs, each as `- [a, b, 0.6]`, or else the rows of a matrix of all inputs"
_ALIASES = {
    "normal": "norm",
    "gaussian": "norm",
    "lognormal": "lognorm",
    "exponential": "expon",
    "weibull": "weibull_min",
    "gumbel": "gumbel_r",
    "triangular": "triang",
    "truncated_normal": "truncnorm",
    "half_freud": "halffreud",
    "binomial": "binom",
    "geometric": "geom",
    "negative_binomial": "nbinom",
    "int": "integer",
    "discrete_uniform": "integer",
    "fixed": "constant",
    "measured": "empirical",
    **dict.fromkeys(("categorical", "category", "choice", "levels"), "discrete"),
}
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
_SCIPY = (stats.rv_continuous, stats.rv_discrete)
# For each, the parameter that it needs and then any optional one.
_FREUD_PARAMETERS = {"freud": ["alpha"], "halffreud": ["alpha", "mu"]}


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


def _parse_nodes(path: Path, text: str) -> tuple[list[tuple[str, Any]], list[Any]]:
    """The inputs' nodes by name, and the nodes of correlations."""
    try:
        root = yaml.compose(text.replace("\xa0", " ").expandtabs(4), yaml.BaseLoader)
        correlations = _take_correlations(root)
        section = _inputs_section(root)
        correlations += _take_correlations(section)
        nodes = _named_nodes(section)
        check_dimension(len(nodes))
        if len(correlations) > 1:
            raise ValueError("correlation must be given once")
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        raise ValueError(f"{path}: line {line} is not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise ValueError(f"{path}: {' '.join(str(error).split())}") from None
    return nodes, correlations


def read_inputs(path: Path, encoding: str | None = None) -> Inputs:
    """The inputs that this file declares. An error names its line."""
    nodes, correlations = _parse_nodes(path, decode(read_bytes(path, _MAX_BYTES), path, encoding))
    marginals: dict[str, Marginal] = {}
    for name, node in nodes:
        try:
            if not name or name in marginals or normalised_name(name) == WEIGHT:
                raise ValueError("its name is empty, repeated or reserved")
            marginals[name] = _marginal_of(node, path.parent)
        except (ValueError, ArithmeticError, RecursionError) as error:
            raise ValueError(f"{path}: line {node.start_mark.line + 1}, input {name}: {error}") from None
    if not marginals:
        raise ValueError(f"{path} lists no inputs")
    try:
        if correlations:
            return as_inputs(Correlated(marginals, _correlation_matrix(correlations[0], list(marginals))))
        return as_inputs(marginals)
    except ValueError as error:
        where = f"line {correlations[0].start_mark.line + 1}: " if correlations else ""
        raise ValueError(f"{path}: {where}{error}") from None


def _is_correlation(key: Any, value: Any) -> bool:
    """An input may have that name too."""
    if not isinstance(key, yaml.ScalarNode) or key.value.strip().lower() not in ("correlation", "correlations"):
        return False
    return not isinstance(value, yaml.MappingNode) or "distribution" not in dict(_entries_of(value, "correlation"))


def _correlation_matrix(node: Any, names: list[str]) -> Array:
    if not isinstance(node, yaml.SequenceNode) or not all(isinstance(row, yaml.SequenceNode) for row in node.value):
        raise ValueError(_CORRELATION_FORMS)
    texts = [[_text_of("each item of correlation", item) for item in _items_of("a row", row)] for row in node.value]
    if any(text in names or text[:1].isalpha() for row in texts for text in row) or not texts:
        return _correlation_of_pairs(texts, names)
    if any(len(row) != len(names) for row in texts):
        raise ValueError(f"{_CORRELATION_FORMS}; each row then has {len(names)} numbers")
    return np.array([_numbers_of("correlation", row) for row in node.value])


def _correlation_of_pairs(rows: list[list[str]], names: list[str]) -> Array:
    matrix = np.eye(len(names))
    seen = set()
    for row in rows:
        if len(row) != 3:
            raise ValueError(f"{_CORRELATION_FORMS}, not [{', '.join(row)}]. Write numbers with a decimal point")
        first, second = (position_of("input", name, names) for name in row[:2])
        if first == second or frozenset(row[:2]) in seen:
            raise ValueError(f"the correlation of {row[0]} and {row[1]} must be given once, and for two inputs")
        seen.add(frozenset(row[:2]))
        matrix[first, second] = matrix[second, first] = _number_of("correlation", row[2])
    return matrix


def _interval(low: float, high: float, **shapes: float) -> dict[str, float]:
    if not low < high:
        raise ValueError(f"low ({low:g}) must be below high ({high:g})")
    width = high - low
    return shapes | {"loc": low, "scale": width if low + width >= high else math.nextafter(width, math.inf)}


def _lognormal(mean: float, std: float) -> dict[str, float]:
    if mean <= 0:
        raise ValueError(f"mean must be positive, not {mean:g}")
    variance = math.log1p((std / mean) ** 2)
    return {"s": math.sqrt(variance), "scale": mean * math.exp(-variance / 2)}


def _lognormal_of_logarithm(mu: float, sigma: float) -> dict[str, float]:
    if abs(mu) + 5 * abs(sigma) > 700:
        raise ValueError("mu and sigma belong to the logarithm, and these overflow; did you mean `mean` and `std`?")
    return {"s": sigma, "scale": math.exp(mu)}


def _gumbel(mean: float, std: float) -> dict[str, float]:
    scale = std / stats.gumbel_r.std()
    return {"loc": mean - scale * stats.gumbel_r.mean(), "scale": scale}


def _triangular(low: float, mode: float, high: float) -> dict[str, float]:
    if not low <= mode <= high:
        raise ValueError(f"mode ({mode:g}) must lie between low and high")
    return _interval(low, high) | {"c": (mode - low) / (high - low)}


def _truncated(mean: float, std: float, low: float = -math.inf, high: float = math.inf) -> dict[str, float]:
    return {"a": (low - mean) / std, "b": (high - mean) / std, "loc": mean, "scale": std}


# Plainer parameters than scipy's: for each distribution, their names and the conversion.
_FORMS: dict[str, list[tuple[str, Any]]] = {
    "uniform": [("low high", _interval)],
    "norm": [("mean std", lambda mean, std: {"loc": mean, "scale": std})],
    "lognorm": [("mean std", _lognormal), ("mu sigma", _lognormal_of_logarithm)],
    "gumbel_r": [("mean std", _gumbel)],
    "triang": [("low mode high", _triangular)],
    "beta": [("a b low high", _interval)],
    "loguniform": [("low high", lambda low, high: {"a": low, "b": high})],
    "poisson": [("mean", lambda mean: {"mu": mean})],
    "truncnorm": [(keys, _truncated) for keys in ("mean std low high", "mean std low", "mean std high")],
}


Entries = dict[str, Any]  # Nodes by key.


def _require_keys(name: str, entries: Entries, *forms: str) -> None:
    if set(entries) not in [set(form.split()) for form in forms]:
        listed = ") or (".join(form.replace(" ", ", ") for form in forms)
        raise ValueError(f"{name} takes ({listed}), not ({', '.join(entries)})")


def _number(entries: Entries, key: str) -> float:
    return _number_of(key, _text_of(key, entries[key]))


def _levels(node: Any) -> list[float]:
    if any(_text_of("each level", item)[:1].isalpha() for item in _items_of("values", node)):
        raise ValueError(CATEGORIES)
    return _numbers_of("values", node)


def _constant(entries: Entries, folder: Path) -> Marginal:
    _require_keys("a constant", entries, "value")
    return levels_marginal([_number(entries, "value")])


def _discrete(entries: Entries, folder: Path) -> Marginal:
    _require_keys("discrete", entries, "values", "values probabilities")
    probabilities = _numbers_of("probabilities", entries["probabilities"]) if "probabilities" in entries else None
    return levels_marginal(_levels(entries["values"]), probabilities)


def _integer(entries: Entries, folder: Path) -> Marginal:
    _require_keys("integer", entries, "low high")
    low, high = _number(entries, "low"), _number(entries, "high")
    if not (low.is_integer() and high.is_integer() and low <= high):
        raise ValueError(f"low ({low:g}) and high ({high:g}) must be whole numbers, and in order")
    return as_marginal(stats.randint(int(low), int(high) + 1))


def _empirical(entries: Entries, folder: Path) -> Marginal:
    if "values" in entries:
        _require_keys("empirical", entries, "values", "file column")
        return as_marginal(Empirical(_levels(entries["values"])))
    options = {key: _text_of(key, entries.pop(key)) for key in ("sheet", "decimal", "encoding") if key in entries}
    _require_keys("empirical", entries, "values", "file column")
    path, column = (_text_of(key, entries[key]) for key in ("file", "column"))
    return as_marginal(Empirical(_read_measurements(folder / Path(path).expanduser(), column, **options)))


_OWN_READERS: dict[str, Callable[[Entries, Path], Marginal]] = {
    "constant": _constant,
    "discrete": _discrete,
    "integer": _integer,
    "empirical": _empirical,
}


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
        return _ALIASES.get(written, written)
    for key, name in {"value": "constant", "values": "discrete", "file": "empirical"}.items():
        if key in entries:
            return name
    raise ValueError("it needs a distribution, as in {distribution: uniform, low: 0, high: 1}")


def _marginal_of(node: Any, folder: Path) -> Marginal:
    """The input that a YAML node declares. The path of a table of measurements is relative to `folder`."""
    entries = _entries(node)
    name = _distribution_name(entries)
    if name in _OWN_READERS:
        return _OWN_READERS[name](entries, folder)
    generator = getattr(stats, name, None)
    if name not in _FREUD_PARAMETERS and not isinstance(generator, _SCIPY):
        in_scipy = [each for each in stats.__all__ if isinstance(getattr(stats, each), _SCIPY)]
        known = [*_ALIASES, *_OWN_READERS, *in_scipy]
        close = "".join(f"; did you mean {each}?" for each in difflib.get_close_matches(name, known, 1))
        raise ValueError(f"{name!r} is not a scipy distribution{close}")
    parameters = {key: _number(entries, key) for key in entries}
    if parameters.get("std", 1) <= 0:
        raise ValueError(f"std must be positive, not {parameters['std']:g}")
    return as_marginal(from_description({"distribution": name} | _scipy_parameters(name, generator, parameters)))


def _scipy_parameters(name: str, generator: Any, parameters: dict[str, float]) -> dict[str, float]:
    for keys, convert in _FORMS.get(name, []):
        if set(keys.split()) == set(parameters):
            return convert(**parameters)
    if name in _FREUD_PARAMETERS:
        needed, optional = _FREUD_PARAMETERS[name][:1], _FREUD_PARAMETERS[name][1:]
    else:
        needed = shape_names(generator)
        optional = ["loc"] if isinstance(generator, stats.rv_discrete) else ["loc", "scale"]
    if len(needed) == 1 and needed[0] not in parameters:
        parameters = {needed[0] if key == "shape" else key: value for key, value in parameters.items()}
    if not set(needed) <= set(parameters) <= {*needed, *optional}:
        forms = [keys.replace(" ", ", ") for keys, _ in _FORMS.get(name, [])] + [", ".join(needed + optional)]
        raise ValueError(f"{name} takes ({') or ('.join(forms)}), not ({', '.join(parameters)})")
    return parameters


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


def _number_of(key: str, text: str) -> float:
    """The number that is written under this key."""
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
    return [_number_of(key, _text_of(f"each item of {key}", item)) for item in _items_of(key, node)]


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

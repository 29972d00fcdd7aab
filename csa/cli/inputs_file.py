"""Read inputs.yaml: the inputs by name, and their correlation as a list of pairs or a matrix."""

from pathlib import Path
from typing import Any

import numpy as np
import yaml

from ..inputs.correlated import Correlated
from ..inputs.joint import Inputs, as_inputs
from ..inputs.marginal import Marginal
from ..surrogates.limits import check_dimension
from ..text_files import decode, read_bytes
from ..validation import Array, position_of
from .distributions import marginal_of
from .tables import WEIGHT, simplified
from .yaml_nodes import entries_of, items_of, nodes_within, number_of, numbers_of, text_of

_MAX_BYTES = 2_000_000
_CORRELATION_FORMS = "correlation must list pairs, each as `- [a, b, 0.6]`, or else the rows of a matrix of all inputs"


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
    if not isinstance(inner, yaml.SequenceNode) and "distribution" in dict(entries_of(inner, "inputs")):
        return root
    used = nodes_within(inner)
    for key, value in root.value:
        if not used & nodes_within(value):
            raise ValueError(f"{key.value} stands beside `inputs:`, and holds no anchor that an input uses")
    return inner


def _named_nodes(root: Any) -> list[tuple[str, Any]]:
    """A mapping by name, or a list of entries with a `name`."""
    if not isinstance(root, yaml.SequenceNode):
        return entries_of(root, "the inputs")
    names = [dict(entries_of(node, "each input")).get("name") for node in root.value]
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
            if not name or name in marginals or simplified(name) == WEIGHT:
                raise ValueError("its name is empty, repeated or reserved")
            marginals[name] = marginal_of(node, path.parent)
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
    return not isinstance(value, yaml.MappingNode) or "distribution" not in dict(entries_of(value, "correlation"))


def _correlation_matrix(node: Any, names: list[str]) -> Array:
    if not isinstance(node, yaml.SequenceNode) or not all(isinstance(row, yaml.SequenceNode) for row in node.value):
        raise ValueError(_CORRELATION_FORMS)
    texts = [[text_of("each item of correlation", item) for item in items_of("a row", row)] for row in node.value]
    if any(text in names or text[:1].isalpha() for row in texts for text in row) or not texts:
        return _correlation_of_pairs(texts, names)
    if any(len(row) != len(names) for row in texts):
        raise ValueError(f"{_CORRELATION_FORMS}; each row then has {len(names)} numbers")
    return np.array([numbers_of("correlation", row) for row in node.value])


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
        matrix[first, second] = matrix[second, first] = number_of("correlation", row[2])
    return matrix

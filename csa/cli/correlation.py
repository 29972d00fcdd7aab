"""The `correlation` of inputs.yaml: a list of pairs, or a matrix."""

from typing import Any

import numpy as np
import yaml

from ..validation import Array, position_of
from .yaml_nodes import entries_of, items_of, number_of, numbers_of, text_of

_FORMS = "correlation must list pairs, each as `- [a, b, 0.6]`, or else the rows of a matrix of all inputs"


def is_correlation(key: Any, value: Any) -> bool:
    """An input may have that name too."""
    if not isinstance(key, yaml.ScalarNode) or key.value.strip().lower() not in ("correlation", "correlations"):
        return False
    return not isinstance(value, yaml.MappingNode) or "distribution" not in dict(entries_of(value, "correlation"))


def matrix_of(node: Any, names: list[str]) -> Array:
    if not isinstance(node, yaml.SequenceNode) or not all(isinstance(row, yaml.SequenceNode) for row in node.value):
        raise ValueError(_FORMS)
    texts = [[text_of("each item of correlation", item) for item in items_of("a row", row)] for row in node.value]
    if any(text in names or text[:1].isalpha() for row in texts for text in row) or not texts:
        return _from_pairs(texts, names)
    if any(len(row) != len(names) for row in texts):
        raise ValueError(f"{_FORMS}; each row then has {len(names)} numbers")
    return np.array([numbers_of("correlation", row) for row in node.value])


def _from_pairs(rows: list[list[str]], names: list[str]) -> Array:
    matrix, seen = np.eye(len(names)), set()
    for row in rows:
        if len(row) != 3:
            raise ValueError(f"{_FORMS}, not [{', '.join(row)}]. Write numbers with a decimal point")
        first, second = (position_of("input", name, names) for name in row[:2])
        if first == second or frozenset(row[:2]) in seen:
            raise ValueError(f"the correlation of {row[0]} and {row[1]} must be given once, and for two inputs")
        seen.add(frozenset(row[:2]))
        matrix[first, second] = matrix[second, first] = number_of("correlation", row[2])
    return matrix

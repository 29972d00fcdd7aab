"""Read inputs.yaml."""

from pathlib import Path
from typing import Any

import yaml

from ..inputs.correlated import Correlated
from ..inputs.joint import Inputs, as_inputs
from ..inputs.marginal import Marginal
from ..surrogates.limits import check_inputs
from ..text_files import decode, read_bytes
from .correlation import is_correlation, matrix_of
from .distributions import marginal_of
from .run_table import WEIGHT
from .tables import simplified
from .yaml_nodes import entries_of, nodes_within

_MAX_BYTES = 2_000_000


def _take_correlations(node: Any) -> list[Any]:
    """Remove them from a mapping, so that only inputs are left."""
    if not isinstance(node, yaml.MappingNode):
        return []
    found = [value for key, value in node.value if is_correlation(key, value)]
    node.value = [(key, value) for key, value in node.value if not is_correlation(key, value)]
    return found


def _under_inputs(root: Any) -> Any:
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


def _parsed(path: Path, text: str) -> tuple[list[tuple[str, Any]], list[Any]]:
    """The inputs' nodes by name, and the nodes of correlations."""
    try:
        root = yaml.compose(text.replace("\xa0", " ").expandtabs(4), yaml.BaseLoader)
        correlations = _take_correlations(root)
        section = _under_inputs(root)
        correlations += _take_correlations(section)
        nodes = _named_nodes(section)
        check_inputs(len(nodes))
        if len(correlations) > 1:
            raise ValueError("correlation must be given once")
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        raise ValueError(f"{path}: line {line} is not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise ValueError(f"{path}: {' '.join(str(error).split())}") from None
    return nodes, correlations


def read_inputs(path: Path, encoding: str | None = None) -> Inputs:
    nodes, correlations = _parsed(path, decode(read_bytes(path, _MAX_BYTES), path, encoding))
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
            return as_inputs(Correlated(marginals, matrix_of(correlations[0], list(marginals))))
        return as_inputs(marginals)
    except ValueError as error:
        where = f"line {correlations[0].start_mark.line + 1}: " if correlations else ""
        raise ValueError(f"{path}: {where}{error}") from None

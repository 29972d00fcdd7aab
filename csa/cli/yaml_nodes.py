"""YAML read as text and nodes. Its own types would make false of `no`, and text of `1e-3`."""

import math
import re
from typing import Any

import yaml

from .cells import parse_number


def entries_of(node: Any, what: str) -> list[tuple[str, Any]]:
    """A mapping's entries as text and nodes."""
    if not isinstance(node, yaml.MappingNode) or not all(isinstance(key, yaml.ScalarNode) for key, _ in node.value):
        raise ValueError(f"{what} must be written as `key: value` entries")
    own = [(key.value.strip(), value) for key, value in node.value if key.value != "<<"]
    merged: list[tuple[str, Any]] = []
    for merge in (value for key, value in node.value if key.value == "<<"):
        for source in merge.value if isinstance(merge, yaml.SequenceNode) else [merge]:
            taken = dict(own + merged)  # In YAML a mapping's own entries win, and then those of the earlier source.
            merged += [entry for entry in entries_of(source, "a merge") if entry[0] not in taken]
    return merged + own


def number_of(key: str, text: str) -> float:
    """The number that is written under this key."""
    if infinite := re.fullmatch(r"([+-]?)\.?inf(inity)?", text.lower()):
        return float(f"{infinite[1]}inf")
    is_ambiguous = re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text)
    value = math.nan if is_ambiguous else parse_number(text, {"."})
    if math.isnan(value):
        raise ValueError(f"{key}: {text!r} is not clearly a number; write it like 1500, 1.5 or 1.5e3")
    return value


def text_of(key: str, node: Any) -> str:
    """The text of a scalar node."""
    if not isinstance(node, yaml.ScalarNode):
        raise ValueError(f"{key} must be given once, with one value")
    return node.value.strip()


def items_of(key: str, node: Any) -> list[Any]:
    """The nodes of a list."""
    if not isinstance(node, yaml.SequenceNode):
        raise ValueError(f"{key} must be a list in brackets, such as [1, 2]")
    return node.value


def numbers_of(key: str, node: Any) -> list[float]:
    """The numbers of a list."""
    return [number_of(key, text_of(f"each item of {key}", item)) for item in items_of(key, node)]


def nodes_within(root: Any) -> set[Any]:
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

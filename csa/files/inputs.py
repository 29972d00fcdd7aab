"""Read inputs.yaml."""

import difflib
import math
import re
from pathlib import Path
from typing import Any

import yaml
from scipy import stats

from ..inputs.convert import as_marginal, from_description, shape_names
from ..inputs.marginal import Marginal
from ..surrogates.limits import check_inputs
from . import numbers
from .run_file import WEIGHT
from .tables import simplified
from .text import decode, read_bytes

_MAX_BYTES = 2_000_000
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
}
_SYNONYMS = {"min": "low", "lower": "low", "max": "high", "upper": "high", "sd": "std", "location": "loc"}
_DISCRETE = (
    "categorical",
    "category",
    "choice",
    "discrete",
    "discrete_uniform",
    "integer",
    "int",
    "boolean",
    "bool",
    "binomial",
)
_OWN = {"freud": ["alpha"], "halffreud": ["alpha", "mu"]}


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
    "truncnorm": [(keys, _truncated) for keys in ("mean std low high", "mean std low", "mean std high")],
}


def _mapping(node: Any, what: str) -> list[tuple[str, Any]]:
    """A mapping's entries as text and nodes. YAML's own types would make false of `no` and text of `1e-3`."""
    if not isinstance(node, yaml.MappingNode) or not all(isinstance(key, yaml.ScalarNode) for key, _ in node.value):
        raise ValueError(f"{what} must be written as `key: value` entries")
    own = [(key.value.strip(), value) for key, value in node.value if key.value != "<<"]
    merged: list[tuple[str, Any]] = []
    for merge in (value for key, value in node.value if key.value == "<<"):
        for source in merge.value if isinstance(merge, yaml.SequenceNode) else [merge]:
            taken = dict(own + merged)  # In YAML a mapping's own entries win, and then those of the earlier source.
            merged += [entry for entry in _mapping(source, "a merge") if entry[0] not in taken]
    return merged + own


def _number(key: str, text: str) -> float:
    if infinite := re.fullmatch(r"([+-]?)\.?inf(inity)?", text.lower()):
        return float(f"{infinite[1]}inf")
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text) or math.isnan(value := numbers.parse(text, {"."})):
        raise ValueError(f"{key}: {text!r} is not clearly a number; write it like 1500, 1.5 or 1.5e3")
    return value


def _check_continuous(node: Any) -> None:
    """Before the parameters are read, since a list of categories would be refused for the wrong reason."""
    for key, value in _mapping(node, "an input"):
        if key.lower() == "distribution" and isinstance(value, yaml.ScalarNode):
            name = simplified(value.value).replace("-", "_")
            if name in _DISCRETE or isinstance(getattr(stats, name, None), stats.rv_discrete):
                raise ValueError(
                    f"{name} is discrete, not a continuous distribution, and only continuous inputs are supported; "
                    "fit a surrogate for each of its values, or use a continuous range and round in your simulator"
                )


def _marginal(node: Any) -> Marginal:
    _check_continuous(node)
    entries: dict[str, str] = {}
    for key, value in _mapping(node, "an input"):
        key = _SYNONYMS.get(key.lower(), key.lower())
        if key.isdigit():
            raise ValueError(f"a stray {key} suggests a decimal comma; write numbers with a point")
        if key in entries or not isinstance(value, yaml.ScalarNode):
            raise ValueError(f"{key} must be given once, with one value")
        entries[key] = value.value.strip()
    entries.pop("name", None)
    if "distribution" not in entries:
        raise ValueError("it needs a distribution, as in {distribution: uniform, low: 0, high: 1}")
    written = simplified(entries.pop("distribution")).replace("-", "_")
    name = _ALIASES.get(written, written)
    generator = getattr(stats, name, None)
    if name not in _OWN and not isinstance(generator, stats.rv_continuous):
        known = [*_ALIASES, *(each for each in stats.__all__ if isinstance(getattr(stats, each), stats.rv_continuous))]
        close = "".join(f"; did you mean {each}?" for each in difflib.get_close_matches(written, known, 1))
        raise ValueError(f"{written!r} is not a continuous scipy distribution{close}")
    parameters = {key: _number(key, text) for key, text in entries.items() if key not in ("unit", "description")}
    if parameters.get("std", 1) <= 0:
        raise ValueError(f"std must be positive, not {parameters['std']:g}")
    return as_marginal(from_description({"distribution": name} | _for_scipy(name, generator, parameters)))


def _for_scipy(name: str, generator: Any, parameters: dict[str, float]) -> dict[str, float]:
    for keys, convert in _FORMS.get(name, []):
        if set(keys.split()) == set(parameters):
            return convert(**parameters)
    needed, optional = (_OWN[name][:1], _OWN[name][1:]) if name in _OWN else (shape_names(generator), ["loc", "scale"])
    if len(needed) == 1 and needed[0] not in parameters:
        parameters = {needed[0] if key == "shape" else key: value for key, value in parameters.items()}
    if not set(needed) <= set(parameters) <= {*needed, *optional}:
        forms = [keys.replace(" ", ", ") for keys, _ in _FORMS.get(name, [])] + [", ".join(needed + optional)]
        raise ValueError(f"{name} takes ({') or ('.join(forms)}), not ({', '.join(parameters)})")
    return parameters


def _nodes_within(root: Any) -> set[Any]:
    found, waiting = set(), [root]
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            if isinstance(node, yaml.MappingNode):
                waiting += [value for _, value in node.value]
            elif isinstance(node, yaml.SequenceNode):
                waiting += node.value
    return found


def _under_inputs(root: Any) -> Any:
    """What stands under `inputs:`, or else the root. Keys beside it may hold anchors that the inputs use."""
    if not isinstance(root, yaml.MappingNode):
        return root
    sections = [value for key, value in root.value if key.value == "inputs"]
    if len(sections) != 1:
        return root
    inner = sections[0]
    if not isinstance(inner, yaml.SequenceNode) and "distribution" in dict(_mapping(inner, "inputs")):
        return root
    used = _nodes_within(inner)
    for key, value in root.value:
        if not used & _nodes_within(value):
            raise ValueError(f"{key.value} stands beside `inputs:`, and holds no anchor that an input uses")
    return inner


def _named_nodes(root: Any) -> list[tuple[str, Any]]:
    """A mapping by name, or a list of entries with a `name`; either may stand under `inputs:`."""
    root = _under_inputs(root)
    if not isinstance(root, yaml.SequenceNode):
        return _mapping(root, "the inputs")
    names = [dict(_mapping(node, "each input")).get("name") for node in root.value]
    if not all(isinstance(name, yaml.ScalarNode) for name in names):
        raise ValueError("each input in a list needs a name")
    return [(name.value.strip(), node) for name, node in zip(names, root.value, strict=True)]  # type: ignore[union-attr]


def read_inputs(path: Path, encoding: str | None = None) -> dict[str, Marginal]:
    text = decode(read_bytes(path, _MAX_BYTES), path, encoding)
    try:
        nodes = _named_nodes(yaml.compose(text.replace("\xa0", " ").expandtabs(4), yaml.BaseLoader))
        check_inputs(len(nodes))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        raise ValueError(f"{path}: line {line} is not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise ValueError(f"{path}: {' '.join(str(error).split())}") from None
    marginals: dict[str, Marginal] = {}
    for name, node in nodes:
        try:
            if not name or name in marginals or simplified(name) == WEIGHT:
                raise ValueError("its name is empty, repeated or reserved")
            marginals[name] = _marginal(node)
        except (ValueError, ArithmeticError, RecursionError) as error:
            raise ValueError(f"{path}: line {node.start_mark.line + 1}, input {name}: {error}") from None
    if not marginals:
        raise ValueError(f"{path} lists no inputs")
    return marginals

"""One input of inputs.yaml: a distribution, levels, a constant, or a table's column of measurements."""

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
from ..inputs.discrete import CATEGORIES, levels_marginal
from ..inputs.empirical import Empirical
from ..inputs.marginal import Marginal
from ..validation import Array, list_rows
from .columns import Columns
from .tables import read_table, simplified, without_summaries
from .yaml_nodes import entries_of, items_of, number_of, numbers_of, text_of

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
    return number_of(key, text_of(key, entries[key]))


def _levels(node: Any) -> list[float]:
    if any(text_of("each level", item)[:1].isalpha() for item in items_of("values", node)):
        raise ValueError(CATEGORIES)
    return numbers_of("values", node)


def _constant(entries: Entries, folder: Path) -> Marginal:
    _require_keys("a constant", entries, "value")
    return levels_marginal([_number(entries, "value")])


def _discrete(entries: Entries, folder: Path) -> Marginal:
    _require_keys("discrete", entries, "values", "values probabilities")
    probabilities = numbers_of("probabilities", entries["probabilities"]) if "probabilities" in entries else None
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
    options = {key: text_of(key, entries.pop(key)) for key in ("sheet", "decimal", "encoding") if key in entries}
    _require_keys("empirical", entries, "values", "file column")
    path, column = (text_of(key, entries[key]) for key in ("file", "column"))
    return as_marginal(Empirical(_read_measurements(folder / Path(path).expanduser(), column, **options)))


_NOT_FROM_SCIPY: dict[str, Callable[[Entries, Path], Marginal]] = {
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
    given = entries_of(node, "an input that is no number or list of numbers")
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
        written = simplified(text_of("distribution", entries.pop("distribution"))).replace("-", "_")
        return _ALIASES.get(written, written)
    for key, name in {"value": "constant", "values": "discrete", "file": "empirical"}.items():
        if key in entries:
            return name
    raise ValueError("it needs a distribution, as in {distribution: uniform, low: 0, high: 1}")


def marginal_of(node: Any, folder: Path) -> Marginal:
    """The input that a YAML node declares. The path of a table of measurements is relative to `folder`."""
    entries = _entries(node)
    name = _distribution_name(entries)
    if name in _NOT_FROM_SCIPY:
        return _NOT_FROM_SCIPY[name](entries, folder)
    generator = getattr(stats, name, None)
    if name not in _FREUD_PARAMETERS and not isinstance(generator, _SCIPY):
        in_scipy = [each for each in stats.__all__ if isinstance(getattr(stats, each), _SCIPY)]
        known = [*_ALIASES, *_NOT_FROM_SCIPY, *in_scipy]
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
        columns = Columns(without_summaries(read_table(path, [name], encoding, sheet)), [name], decimal)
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
        rows = list_rows(columns.row_numbers[gaps])
        warnings.warn(f"{path}: column {name} has no measurement in rows {rows}", stacklevel=1)
    measured = values[present]
    if len(measured) > 3 and np.isclose(measured[-1], measured[:-1].sum(), rtol=1e-4, atol=0):
        warnings.warn(
            f"{path}: the last value of {name} is the sum of the others; remove it if it is a total", stacklevel=1
        )
    return measured

"""The distributions of an inputs file: from their everyday names and parameters to scipy's."""

import difflib
import math
from typing import Any

from scipy import stats

from ..inputs.convert import from_description, shape_names

ALIASES = {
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


def named_distribution(name: str, parameters: dict[str, float]) -> Any:
    """The distribution of scipy's, or the Freud weight, that has this name once `ALIASES` are replaced."""
    generator = getattr(stats, name, None)
    if name not in _FREUD_PARAMETERS and not isinstance(generator, _SCIPY):
        in_scipy = [each for each in stats.__all__ if isinstance(getattr(stats, each), _SCIPY)]
        known = [*ALIASES, *ALIASES.values(), *in_scipy]
        close = "".join(f"; did you mean {each}?" for each in difflib.get_close_matches(name, known, 1))
        raise ValueError(f"{name!r} is not a scipy distribution{close}")
    if parameters.get("std", 1) <= 0:
        raise ValueError(f"std must be positive, not {parameters['std']:g}")
    return from_description({"distribution": name} | _scipy_parameters(name, generator, parameters))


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

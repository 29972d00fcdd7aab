"""An expansion's main numbers, as plain data and as text."""

from typing import Any

import numpy as np

from .expansion import Expansion, pair_shares

_LEVELS = (0.05, 0.5, 0.95)
_SAMPLED = ("mean", "std", "sobol_first", "sobol_total")
_SHOWN_OUTPUTS = 20
_KEPT_INTERACTIONS, _SHOWN_INTERACTIONS = 10, 5
_LEAST_INTERACTION = 1e-4  # The text shows four decimals.


def describe(pce: Expansion) -> dict[str, Any]:
    """For each output by name: moments, quantiles, Sobol indices and the error estimate."""
    names, count = pce.basis.names, len(pce.output_names)
    first, total = (np.reshape(each, (len(names), count)) for each in (pce.sobol_first, pce.sobol_total))
    means, deviations = np.atleast_1d(pce.mean), np.atleast_1d(pce.std)
    quantiles = pce.quantiles(_LEVELS).reshape(-1, count)
    pairs, shares = pair_shares(pce)
    shares = shares.reshape(len(pairs), count)
    described: dict[str, dict[str, Any]] = {}
    for k, output in enumerate(pce.output_names):
        strongest = [i for i in np.argsort(-shares[:, k])[:_KEPT_INTERACTIONS] if shares[i, k] >= _LEAST_INTERACTION]
        described[output] = {
            "mean": float(means[k]),
            "std": float(deviations[k]),
            "error_estimate": None if pce.error_estimate is None else float(np.atleast_1d(pce.error_estimate)[k]),
            "quantiles": dict(zip(map(str, _LEVELS), quantiles[:, k].tolist(), strict=True)),
            "sobol_first": dict(zip(names, first[:, k].tolist(), strict=True)),
            "sobol_total": dict(zip(names, total[:, k].tolist(), strict=True)),
            "sobol_second": [{"inputs": [names[j] for j in pairs[i]], "index": float(shares[i, k])} for i in strongest],
        }
    if pce.transform != "none":
        for k, numbers in enumerate(described.values()):
            numbers |= {"transform": pce.transform, "sampling_error": _sampling_errors(pce, k)}
    return described


def _sampling_errors(pce: Expansion, output: int) -> dict[str, float]:
    """For the indices, the largest."""
    count = len(pce.output_names)
    errors = {name: np.reshape(pce.sampling_error(name), (-1, count))[:, output].max() for name in _SAMPLED}
    return {name: float(error) for name, error in errors.items()}


def readable(described: dict[str, Any]) -> str:
    lines = []
    for output, numbers in list(described.items())[:_SHOWN_OUTPUTS]:
        lines += [f"output {output}", f"  mean {numbers['mean']:.6g}, standard deviation {numbers['std']:.6g}"]
        lines.append(
            "  quantiles " + ", ".join(f"{float(p):.0%}: {value:.4g}" for p, value in numbers["quantiles"].items())
        )
        if numbers["error_estimate"] is not None:
            lines.append(f"  estimated error {numbers['error_estimate']:.1e} of the standard deviation")
        if errors := numbers.get("sampling_error"):
            lines.append(
                f"  the logarithm was fitted, so these are sampled: mean ± {errors['mean']:.1e}, deviation ± "
                f"{errors['std']:.1e}, indices ± {max(errors['sobol_first'], errors['sobol_total']):.1e}"
            )
        width = max(13, *map(len, numbers["sobol_first"]))
        lines.append(f"  {'Sobol indices':{width}}   first   total")
        lines += [
            f"  {name:{width}}  {first:.4f}  {numbers['sobol_total'][name]:.4f}"
            for name, first in numbers["sobol_first"].items()
        ]
        lines += [
            f"  interaction of {' and '.join(pair['inputs'])}: {pair['index']:.4f}"
            for pair in numbers["sobol_second"][:_SHOWN_INTERACTIONS]
        ]
    if len(described) > _SHOWN_OUTPUTS:
        lines.append(f"... and {len(described) - _SHOWN_OUTPUTS:,} more outputs; --json prints them all")
    return "\n".join(lines)

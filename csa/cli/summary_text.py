"""A summary as text for the terminal."""

import math
from typing import Any

from .summary import WEIGHTED, Described

_SHOWN_OUTPUTS = 20
_SHOWN_INTERACTIONS = 5


def readable(described: Described) -> str:
    lines = []
    for output, numbers in list(described.items())[:_SHOWN_OUTPUTS]:
        lines += [f"output {output}", *_moments(numbers)] if "mean" in numbers else _weighted(numbers)
        lines += _indices(numbers)
        lines += [
            f"  interaction of {' and '.join(pair['inputs'])}: {pair['index']:.4f}"
            for pair in numbers.get("sobol_second", [])[:_SHOWN_INTERACTIONS]
        ]
    if len(described) > _SHOWN_OUTPUTS:
        hidden = len(described) - _SHOWN_OUTPUTS
        lines.append(f"... and {hidden:,} more outputs; --json prints them all, and --weighted averages their indices")
    return "\n".join(lines)


def _range(low: float, high: float) -> str:
    """With enough digits to tell the ends apart, up to six."""
    size = max(abs(low), abs(high))
    digits = min(max(2 + math.ceil(math.log10(size / (high - low))), 3), 6) if high > low else 6
    return f"{low:.{digits}g} to {high:.{digits}g}"


def _error(numbers: dict[str, Any]) -> list[str]:
    error = numbers["error_estimate"]
    return [] if error is None else [f"  estimated error {error:.1e} of the standard deviation"]


def _weighted(numbers: dict[str, Any]) -> list[str]:
    remarks = ["  the logarithm was fitted"] if numbers["transform"] == "log" else []
    return [WEIGHTED, *_error(numbers), *remarks]


def _moments(numbers: dict[str, Any]) -> list[str]:
    lines = [f"  mean {numbers['mean']:.6g}, standard deviation {numbers['std']:.6g}"]
    if intervals := numbers.get("intervals"):
        ranges = f"mean {_range(*intervals['mean'])}, standard deviation {_range(*intervals['std'])}"
        lines.append(f"  {100 * intervals['level']:g}% intervals: {ranges}")
    lines.append("  quantiles " + ", ".join(f"{float(p):.0%}: {q:.4g}" for p, q in numbers["quantiles"].items()))
    if found := numbers.get("probability"):
        event = " and ".join(f"{side} {found[side]:g}" for side in ("above", "below") if side in found)
        lines.append(f"  probability {event}: {found['value']:.4g} ({_range(found['low'], found['high'])})")
    lines += _error(numbers)
    if errors := numbers.get("sampling_error"):
        cause = "the logarithm was fitted" if numbers["transform"] == "log" else "some inputs are correlated"
        lines.append(
            f"  {cause}, so these are sampled: mean ± {errors['mean']:.1e}, deviation ± "
            f"{errors['std']:.1e}, indices ± {max(errors['sobol_first'], errors['sobol_total']):.1e}"
        )
    return lines


def _indices(numbers: dict[str, Any]) -> list[str]:
    """A row for each independent input or correlated group, and then for each group that was asked for."""
    tables = [numbers, numbers["groups"]] if "groups" in numbers else [numbers]
    width = max(13, *(len(name) for table in tables for name in table["sobol_first"]))
    header = f"  {'Sobol indices':{width}}   first   total"
    if intervals := numbers.get("intervals"):
        titles = [f"{kind}, {100 * intervals['level']:g}%" for kind in ("first", "total")]
        header += "   {:16}   {}".format(*titles)
    lines = [header]
    for table in tables:
        for name, first in table["sobol_first"].items():
            line = f"  {name:{width}}  {first:.4f}  {table['sobol_total'][name]:.4f}"
            for kind in ("sobol_first", "sobol_total") if intervals else ():
                line += "   {:.4f} to {:.4f}".format(*table["intervals"][kind][name])
            lines.append(line)
    return lines

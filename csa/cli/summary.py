"""The summary that `csa fit` and `csa show` print: an expansion's main numbers, as plain data for JSON or as text."""

import math
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..expansion.expansion import Expansion, pair_indices, select_output, sobol_indices
from ..expansion.intervals import check_level
from ..expansion.moments import Group
from ..expansion.sensitivity import GroupIndices
from ..validation import Array, list_items, position_of

_WEIGHTED = "all outputs, weighted by variance"
_QUANTILE_LEVELS = (0.05, 0.5, 0.95)
_MOMENTS = ("mean", "std")
_SOBOL_NAMES = ("sobol_first", "sobol_total")
_MAX_INTERACTIONS = 10
_MIN_INTERACTION = 1e-4  # The text shows four decimals.
_SHOWN_OUTPUTS, _SHOWN_INTERACTIONS = 20, 5  # In the text.

Summary = dict[str, dict[str, Any]]  # For each output by name.


@dataclass(frozen=True)
class SummaryOptions:
    """What the command line asks of a surrogate."""

    level: float
    events: dict[str, dict[str, float]]  # For an output, "above" or "below" or both.
    groups: Sequence[Group]
    weighted: bool


def parse_options(arguments: Namespace, inputs: Sequence[str], outputs: Sequence[str]) -> SummaryOptions:
    """It needs only the names, so that a bad option is refused before any fit."""
    check_level(arguments.level)
    events: dict[str, dict[str, float]] = {}
    for side in ("above", "below"):
        for text in getattr(arguments, side):
            for name, threshold in _thresholds(side, text, outputs):
                event = events.setdefault(name, {})
                if side in event:
                    raise ValueError(f"--{side} is given twice for {name}; ask for one threshold at a time")
                event[side] = threshold
    if any(event.get("above", -math.inf) >= event.get("below", math.inf) for event in events.values()):
        raise ValueError("with both, the event lies between them, so --above must be less than --below")
    if arguments.weighted and events:
        raise ValueError("--weighted prints only Sobol indices; ask for probabilities without it")
    groups = []
    for text in arguments.group:
        positions = {position_of("input", name.strip(), inputs) for name in text.split(",")}
        groups.append(tuple(sorted(positions)))
    return SummaryOptions(arguments.level, events, groups, arguments.weighted)


def _thresholds(side: str, text: str, outputs: Sequence[str]) -> list[tuple[str, float]]:
    """From VALUE, which holds for every output, or from NAME=VALUE."""
    name, _, written = text.rpartition("=")
    try:
        threshold = float(written)
    except ValueError:
        threshold = math.nan
    if not math.isfinite(threshold):
        raise ValueError(f"--{side} takes a number such as 0.02, or NAME=0.02, not {text!r}")
    if name and name not in outputs:
        raise ValueError(f"--{side}: there is no output {name!r}; choose from {list_items(outputs)}")
    return [(each, threshold) for each in ([name] if name else outputs)]


def summarise(pce: Expansion, options: SummaryOptions) -> Summary:
    """Moments, quantiles, Sobol indices, their intervals, and what else the options ask for."""
    indices = sobol_indices(pce, options.level, options.weighted)
    numbers = ({} if options.weighted else _moments(pce)) | _labelled(indices)
    if options.groups:
        numbers["groups"] = _labelled(sobol_indices(pce, options.level, options.weighted, options.groups))
    if options.weighted:
        error = indices.uncertainty.error / indices.std if indices.uncertainty and indices.std[0] else None
        return {_WEIGHTED: _of_output(numbers | {"error_estimate": error, "transform": pce.transform}, 0)}
    if indices.uncertainty:
        numbers["intervals"] |= {name: np.reshape(pce.interval(name, options.level), (2, -1)) for name in _MOMENTS}
    errors = {name: pce.sampling_error(name) for name in _MOMENTS}
    errors |= dict(zip(_SOBOL_NAMES, indices.sampling_errors.max(axis=1), strict=True))
    if pce.transform != "none" or np.any(errors["std"]):
        numbers |= {"transform": pce.transform, "sampling_error": errors}
    summary = {name: _of_output(numbers, position) for position, name in enumerate(pce.output_names)}
    _add_interactions(summary, pce, indices.groups)
    for name, event in options.events.items():
        output = select_output(pce, pce.output_names.index(name))
        probability = output.probability(above=event.get("above"), below=event.get("below"), level=options.level)
        summary[name]["probability"] = event | probability._asdict()
    return summary


def _of_output(numbers: Any, position: int) -> Any:
    """Plain data for one output, from nested dicts in which each array's last axis runs over the outputs."""
    if isinstance(numbers, dict):
        return {key: _of_output(value, position) for key, value in numbers.items()}
    return numbers[..., position].tolist() if isinstance(numbers, np.ndarray) else numbers


def _moments(pce: Expansion) -> dict[str, Any]:
    quantiles = dict(zip(map(str, _QUANTILE_LEVELS), pce.quantiles(_QUANTILE_LEVELS), strict=True))
    return {"mean": pce.mean, "std": pce.std, "error_estimate": pce.error_estimate, "quantiles": quantiles}


def _labelled(indices: GroupIndices) -> dict[str, Any]:
    """The indices and their intervals, by kind and then by group."""

    def by_kind(array: Array) -> dict[str, Any]:
        return {kind: dict(zip(indices.labels, array[row], strict=True)) for row, kind in enumerate(_SOBOL_NAMES)}

    numbers = by_kind(indices.values)
    if indices.uncertainty and (ends := indices.intervals()):
        numbers["intervals"] = {"level": indices.uncertainty.level} | by_kind(np.stack(ends, axis=2))
    return numbers


def _add_interactions(summary: Summary, pce: Expansion, groups: Sequence[Group]) -> None:
    names = pce.basis.names
    pairs, shares = pair_indices(pce, [group[0] for group in groups if len(group) == 1])
    for numbers, column in zip(summary.values(), shares.T, strict=True):
        strongest = [i for i in np.argsort(-column)[:_MAX_INTERACTIONS] if column[i] >= _MIN_INTERACTION]
        numbers["sobol_second"] = [
            {"inputs": [names[j] for j in pairs[i]], "index": float(column[i])} for i in strongest
        ]


def format_summary(summary: Summary) -> str:
    """The summary as text for the terminal."""
    lines = []
    for output, numbers in list(summary.items())[:_SHOWN_OUTPUTS]:
        lines += [f"output {output}", *_moment_lines(numbers)] if "mean" in numbers else [output]
        lines += _error_lines(numbers)
        lines += _index_lines(numbers)
        lines += [
            f"  interaction of {' and '.join(pair['inputs'])}: {pair['index']:.4f}"
            for pair in numbers.get("sobol_second", [])[:_SHOWN_INTERACTIONS]
        ]
    if len(summary) > _SHOWN_OUTPUTS:
        hidden = len(summary) - _SHOWN_OUTPUTS
        lines.append(f"... and {hidden:,} more outputs; --json prints them all, and --weighted averages their indices")
    return "\n".join(lines)


def _format_interval(low: float, high: float) -> str:
    """With enough digits to tell the ends apart, up to six."""
    size = max(abs(low), abs(high))
    needed = 2 + math.ceil(math.log10(size / (high - low))) if high > low else 6
    digits = min(max(needed, 3), 6)
    return f"{low:.{digits}g} to {high:.{digits}g}"


def _moment_lines(numbers: dict[str, Any]) -> list[str]:
    lines = [f"  mean {numbers['mean']:.6g}, standard deviation {numbers['std']:.6g}"]
    if intervals := numbers.get("intervals"):
        ranges = (
            f"mean {_format_interval(*intervals['mean'])}, standard deviation {_format_interval(*intervals['std'])}"
        )
        lines.append(f"  {100 * intervals['level']:g}% intervals: {ranges}")
    lines.append("  quantiles " + ", ".join(f"{float(p):.0%}: {q:.4g}" for p, q in numbers["quantiles"].items()))
    if found := numbers.get("probability"):
        event = " and ".join(f"{side} {found[side]:g}" for side in ("above", "below") if side in found)
        lines.append(f"  probability {event}: {found['value']:.4g} ({_format_interval(found['low'], found['high'])})")
    return lines


def _error_lines(numbers: dict[str, Any]) -> list[str]:
    error = numbers["error_estimate"]
    lines = [] if error is None else [f"  estimated error {error:.1e} of the standard deviation"]
    if errors := numbers.get("sampling_error"):
        cause = "the logarithm was fitted" if numbers["transform"] == "log" else "some inputs are correlated"
        lines.append(
            f"  {cause}, so these are sampled: mean ± {errors['mean']:.1e}, deviation ± "
            f"{errors['std']:.1e}, indices ± {max(errors['sobol_first'], errors['sobol_total']):.1e}"
        )
    elif numbers.get("transform") == "log":
        lines.append("  the logarithm was fitted")
    return lines


def _index_lines(numbers: dict[str, Any]) -> list[str]:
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

"""An expansion's main numbers, as plain data. The `csa` command prints them as JSON or as text."""

from typing import Any

import numpy as np

from ..expansion.expansion import Expansion, independent_indices, pair_shares, single_output
from ..expansion.sensitivity import GroupIndices
from .questions import Questions

WEIGHTED = "all outputs, weighted by variance"
_LEVELS = (0.05, 0.5, 0.95)
_KINDS = ("sobol_first", "sobol_total")
_KEPT_INTERACTIONS = 10
_LEAST_INTERACTION = 1e-4  # The text shows four decimals.

Described = dict[str, dict[str, Any]]


def describe(pce: Expansion, questions: Questions) -> Described:
    """For each output by name: moments, quantiles, Sobol indices, their intervals, and what else was asked."""
    indices = independent_indices(pce, questions.level, weighted=questions.weighted)
    described: Described = {WEIGHTED: {}} if questions.weighted else _moments(pce)
    _add_indices(list(described.values()), indices)
    if questions.groups:
        asked = independent_indices(pce, questions.level, weighted=questions.weighted, groups=questions.groups)
        _add_indices([numbers.setdefault("groups", {}) for numbers in described.values()], asked)
    if questions.weighted:
        error = float(indices.doubt.error[0] / indices.std[0]) if indices.doubt and indices.std[0] else None
        described[WEIGHTED] |= {"error_estimate": error, "transform": pce.transform}
    else:
        _add_interactions(described, pce)
        _add_errors(described, pce, indices)
    for name, event in questions.events.items():
        output = single_output(pce, pce.output_names.index(name))
        found = output.probability(above=event.get("above"), below=event.get("below"), level=questions.level)
        described[name]["probability"] = event | found._asdict()
    return described


def _moments(pce: Expansion) -> Described:
    means, deviations = np.atleast_1d(pce.mean), np.atleast_1d(pce.std)
    quantiles = pce.quantiles(_LEVELS).reshape(len(_LEVELS), -1)
    return {
        output: {
            "mean": float(means[k]),
            "std": float(deviations[k]),
            "error_estimate": None if pce.error_estimate is None else float(np.atleast_1d(pce.error_estimate)[k]),
            "quantiles": dict(zip(map(str, _LEVELS), quantiles[:, k].tolist(), strict=True)),
        }
        for k, output in enumerate(pce.output_names)
    }


def _add_indices(outputs: list[dict[str, Any]], indices: GroupIndices) -> None:
    labels, intervals = indices.labels, indices.intervals()
    ends = np.stack(intervals, axis=-1) if intervals else None
    for k, numbers in enumerate(outputs):
        for row, kind in enumerate(_KINDS):
            numbers[kind] = dict(zip(labels, indices.values[row, :, k].tolist(), strict=True))
        if indices.doubt and ends is not None:
            numbers["intervals"] = {"level": indices.doubt.level}
            for row, kind in enumerate(_KINDS):
                numbers["intervals"][kind] = dict(zip(labels, ends[row, :, k].tolist(), strict=True))


def _add_interactions(described: Described, pce: Expansion) -> None:
    (pairs, shares), names = pair_shares(pce), pce.basis.names
    for numbers, own in zip(described.values(), shares.T, strict=True):
        strongest = [i for i in np.argsort(-own)[:_KEPT_INTERACTIONS] if own[i] >= _LEAST_INTERACTION]
        numbers["sobol_second"] = [{"inputs": [names[j] for j in pairs[i]], "index": float(own[i])} for i in strongest]


def _add_errors(described: Described, pce: Expansion, indices: GroupIndices) -> None:
    """The moments' intervals, and the sampling errors if there are any; for the indices, the largest."""
    if indices.doubt:
        for name in ("mean", "std"):
            ends = np.reshape(pce.interval(name, indices.doubt.level), (2, -1))
            for numbers, own in zip(described.values(), ends.T.tolist(), strict=True):
                numbers["intervals"][name] = own
    errors = {name: np.atleast_1d(pce.sampling_error(name)) for name in ("mean", "std")}
    errors |= dict(zip(_KINDS, indices.sampling_errors.max(axis=1), strict=True))
    if pce.transform != "none" or errors["std"].any():
        for k, numbers in enumerate(described.values()):
            numbers["transform"] = pce.transform
            numbers["sampling_error"] = {name: float(each[k]) for name, each in errors.items()}

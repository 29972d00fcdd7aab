"""The relative error of any model's expansion against the number of samples, with the model's own inputs."""

import math
from collections.abc import Collection
from typing import Any

import numpy as np

import csa
from csa.basis import space_of
from csa.basis.spaces import ProductSpace
from csa.validation import Array

from ..config.schema import GROUPS
from .diffusion import Diffusion, root_mean_square
from .problem import MODEL_OF_INPUTS, own_inputs
from .settings import Columns, Settings, TrialId, pick

_MAX_TERMS = 1300  # The default degree keeps the basis this small, so that a trial takes a fraction of a second.
_MAX_DEGREE = 30
_INDICES_KEPT = 20
_SAMPLE_COUNTS = (25, 50, 100, 200, 400)
_SHARES = (0.2, 0.4, 0.6, 0.8)  # Of the terms, as sample counts for a basis that is too small for those.


def _default_sizes(dimension: int, degree: int | None) -> Settings:
    """Every sample count is below the number of terms, so that an exact fit exists."""
    if degree is None:
        degree = max((n for n in range(1, _MAX_DEGREE + 1) if math.comb(dimension + n, n) <= _MAX_TERMS), default=1)
    n_terms = math.comb(dimension + degree, degree)
    counts = [count for count in _SAMPLE_COUNTS if count <= _SHARES[-1] * n_terms]
    if len(counts) < len(_SHARES):
        counts = [max(round(share * n_terms), 1) for share in _SHARES]
    return {"dimension": dimension, "degree": degree, "n_samples": counts, "sigma": 1.0}


def spread_of(values: Array) -> float:
    """What errors are relative to: the model's standard deviation or, for a constant, its size."""
    return root_mean_square(values - values.mean() if np.ptp(values) else values) or 1.0


def describe_expansion(pce: csa.Expansion) -> dict[str, float]:
    """Its moments and, for independent inputs, the Sobol indices of the first few. Inputs count from 1."""
    row = {"mean": pce.mean, "std": math.sqrt(pce.variance)}  # `std` itself enters the indices.
    if isinstance(space_of(pce.basis), ProductSpace):
        for name in ("sobol_first", "sobol_total"):
            row |= {f"{name}_{j}": index for j, index in enumerate(getattr(pce, name)[:_INDICES_KEPT], start=1)}
        if pce.basis.dimension > 1:
            row["sobol_pairs"] = pce.sobol_second.sum() / 2
            row["sobol_pair_1_2"] = pce.sobol_index(0, 1)
    return row


class Convergence(Diffusion):
    stream = "convergence"

    def to_inspect(self, config: Settings) -> Settings:
        return pick(config, ["model"])

    def inspect(self, settings: Settings) -> int | None:
        """The number of the model's own inputs, if it has any."""
        inputs = own_inputs(settings["model"])
        return None if inputs is None else len(inputs)

    def completed(self, config: Settings, found: Any, given: Collection[str]) -> Settings:
        if found is not None:
            if config["dimension"] not in (None, found):
                raise ValueError(
                    f"model {config['model']['name']} has {found} inputs, not dimension={config['dimension']}"
                )
            if "distribution" not in given and config["distribution"]["name"] == GROUPS["distribution"]:
                config = config | {"distribution": {"name": "own", MODEL_OF_INPUTS: config["model"]}}
        inputs = config["distribution"].get("inputs")
        dimension = found or config["dimension"] or (len(inputs) if isinstance(inputs, list) else 2)
        sizes = _default_sizes(dimension, config["degree"])
        return config | {key: value for key, value in sizes.items() if config[key] is None}

    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        (pce, row), spread = self.fit(settings, unit, shared), spread_of(shared["values"])
        relative = {name: row[name] / spread for name in ("error", "model_floor")}
        relative["rounding"] = row["rounding"] * max(row["coefficient_norm"] / spread, 1.0)
        row = row | relative | {"absolute_error": row["error"]} | describe_expansion(pce)
        return {name: [value] for name, value in row.items()}

"""The relative error of any model's expansion against the number of samples, with the model's own inputs."""

import math
from collections.abc import Collection
from typing import Any

import numpy as np

from ..problem import MODEL_OF_INPUTS, own_inputs
from ..studies.schema import GROUPS
from ..studies.settings import Columns, Settings, Unit, pick
from .diffusion import Diffusion, root_mean_square

_MAX_TERMS = 1300  # The default degree keeps the basis this small, so that a trial takes a fraction of a second.
_MAX_DEGREE = 30
_SAMPLE_COUNTS = (25, 50, 100, 200, 400)
_SHARES = (0.2, 0.4, 0.6, 0.8)  # Of the terms, as sample counts for a basis that is too small for those.


def _default_sizes(dimension: int) -> Settings:
    """Every sample count is below the number of terms, so that an exact fit exists."""
    fitting = [degree for degree in range(1, _MAX_DEGREE + 1) if math.comb(dimension + degree, degree) <= _MAX_TERMS]
    degree = max(fitting, default=1)
    n_terms = math.comb(dimension + degree, degree)
    counts = [count for count in _SAMPLE_COUNTS if count <= _SHARES[-1] * n_terms]
    if len(counts) < len(_SHARES):
        counts = [round(share * n_terms) for share in _SHARES]
    return {"dimension": dimension, "degree": degree, "n_samples": counts, "sigma": 1.0}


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
        sizes = _default_sizes(found or config["dimension"] or (len(inputs) if isinstance(inputs, list) else 2))
        return config | {key: value for key, value in sizes.items() if config[key] is None}

    def trial(self, settings: Settings, unit: Unit, shared: Any) -> Columns:
        """The error is relative to the model's standard deviation or, for a constant, to its size."""
        columns, values = super().trial(settings, unit, shared), shared["values"]
        scale = root_mean_square(values - values.mean() if np.ptp(values) else values) or 1.0
        relative = {name: [columns[name][0] / scale] for name in ("error", "model_floor")}
        return columns | relative | {"absolute_error": columns["error"]}

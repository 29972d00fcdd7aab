"""Christoffel Sparse Approximation. The names in `__all__` are the public interface; all else is private."""

import pkgutil
from typing import TYPE_CHECKING, Any

from . import models
from .approximation import approximate
from .basis import Basis
from .basis.indices import hyperbolic_cross, q_norm, tensor_product, total_degree
from .expansion.expansion import Expansion, load
from .expansion.probability import Probability
from .expansion.sensitivity import SobolIndices
from .inputs.correlated import Correlated
from .inputs.discrete import Empirical
from .inputs.domains import Ball, Simplex
from .inputs.freud import Freud, HalfFreud
from .old_pickles import register_old_names
from .sampling import Design, sample
from .solvers import Solution, basis_pursuit
from .theory import coherence, gramian, gramian_norms, sample_count
from .validation import AccuracyWarning, ConvergenceWarning

if TYPE_CHECKING:
    from . import plots
    from .regressor import PCERegressor
    from .surrogates.design import design
    from .surrogates.fit import fit, surrogate

__version__ = "0.4.0"

__all__ = [
    "Ball",
    "Correlated",
    "Empirical",
    "Freud",
    "HalfFreud",
    "Simplex",
    "Basis",
    "hyperbolic_cross",
    "q_norm",
    "tensor_product",
    "total_degree",
    "Design",
    "sample",
    "Solution",
    "basis_pursuit",
    "Expansion",
    "Probability",
    "SobolIndices",
    "approximate",
    "load",
    "design",
    "fit",
    "surrogate",
    "PCERegressor",
    "plots",
    "coherence",
    "gramian",
    "gramian_norms",
    "sample_count",
    "models",
    "AccuracyWarning",
    "ConvergenceWarning",
]

# These names are imported on first use, from these modules. The paper's method needs none of them, and two of them
# load scikit-learn or matplotlib.
_LAZY = {
    "design": "csa.surrogates.design:design",
    "fit": "csa.surrogates.fit:fit",
    "surrogate": "csa.surrogates.fit:surrogate",
    "PCERegressor": "csa.regressor:PCERegressor",
    "plots": "csa.plots:",
}

register_old_names()


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return pkgutil.resolve_name(_LAZY[name])


def __dir__() -> list[str]:
    return sorted({*globals(), *_LAZY})

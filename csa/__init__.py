"""Christoffel Sparse Approximation. The names in `__all__` are the public interface; all else is private."""

from . import models
from ._checks import AccuracyWarning, ConvergenceWarning
from .approximation import approximate
from .basis import Basis
from .basis.indices import hyperbolic_cross, q_norm, tensor_product, total_degree
from .expansion import Expansion, load
from .inputs.domains import Ball, Simplex
from .inputs.freud import Freud, HalfFreud
from .sampling import Design, sample
from .solvers import Solution, basis_pursuit
from .theory import coherence, gramian, gramian_norms, sample_count

__version__ = "0.1.0"

__all__ = [
    "Ball",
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
    "approximate",
    "load",
    "coherence",
    "gramian",
    "gramian_norms",
    "sample_count",
    "models",
    "AccuracyWarning",
    "ConvergenceWarning",
]

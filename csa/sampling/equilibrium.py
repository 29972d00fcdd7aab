"""CSA: the equilibrium measure, weighted by the Christoffel function."""

import warnings

import numpy as np

from .._checks import AccuracyWarning
from ..basis import Basis
from .design import Design, christoffel_design


def draw(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    for caveat in basis._space.caveats():
        warnings.warn(caveat, AccuracyWarning, stacklevel=3)
    return christoffel_design(basis, basis._space.equilibrium().draw(n_samples, rng))

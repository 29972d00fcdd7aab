"""CSA: the equilibrium measure, weighted by the Christoffel function."""

import warnings

import numpy as np

from ..basis import Basis, space_of
from ..validation import AccuracyWarning
from .design import Design, christoffel_design
from .scheme import Scheme


def draw(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    for caveat in space_of(basis).caveats():
        warnings.warn(caveat, AccuracyWarning, stacklevel=3)
    return christoffel_design(basis, space_of(basis).equilibrium().draw(n_samples, rng))


SCHEME = Scheme(draw=draw, nested=True, gaussian_radius=True, christoffel_weights=True)

"""Asymptotic sampling: Chebyshev points for beta inputs, a uniform ball for normal ones."""

import numpy as np

from ..basis import Basis, space_of
from ..basis.spaces import ProductSpace
from .design import Design
from .scheme import Scheme


def draw(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    space = space_of(basis)
    if not isinstance(space, ProductSpace):
        raise ValueError("there is no asymptotic sampling on a ball or simplex; choose from mc, csa")
    families = [marginal.family for marginal in space.marginals]
    if space.has_joint_recipe:
        parts = [families[0].asymptotic(basis.dimension, space.total_degree, n_samples, rng)]
    else:
        parts = [family.asymptotic(1, n, n_samples, rng) for family, n in zip(families, space.degrees, strict=True)]
    standard, log_weights = zip(*parts, strict=True)
    return Design(space.from_standard(np.hstack(standard)), log_weights=np.sum(log_weights, axis=0))


SCHEME = Scheme(draw=draw, nested=True, gaussian_radius=True, christoffel_weights=False, chebyshev_weights=True)

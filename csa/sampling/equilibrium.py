"""The paper's scheme, CSA, and its rival, asymptotic sampling. Both draw from a limit for high degrees.

References
----------
J. D. Jakeman, A. Narayan and T. Zhou, "A generalized sampling and preconditioning scheme for sparse approximation of
    polynomial chaos expansions", SIAM J. Sci. Comput. 39(3), 2017.
H. Rauhut and R. Ward, "Sparse Legendre expansions via ℓ1-minimization", J. Approx. Theory 164(5), 2012.
J. Hampton and A. Doostan, "Compressive sampling of polynomial chaos expansions: convergence analysis and sampling
    strategies", J. Comput. Phys. 280, 2015.
"""

import warnings

import numpy as np

from ..basis import Basis, space_of
from ..basis.spaces import ProductSpace
from ..validation import AccuracyWarning
from .design import Design, Scheme, christoffel_design


def christoffel(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """CSA: the equilibrium measure, weighted by the Christoffel function."""
    for message in space_of(basis).caveats():
        warnings.warn(message, AccuracyWarning, stacklevel=3)
    return christoffel_design(basis, space_of(basis).equilibrium().draw(n_samples, rng))


def asymptotic(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """Chebyshev points for beta inputs, and a uniform ball for normal ones."""
    space = space_of(basis)
    if not isinstance(space, ProductSpace):
        raise ValueError("there is no asymptotic sampling on a ball or simplex; choose from mc, csa")
    families = [marginal.family for marginal in space.marginals]
    if space.has_joint_recipe:
        parts = [families[0].asymptotic(basis.dimension, space.total_degree, n_samples, rng)]
    else:
        pairs = zip(families, space.degrees, strict=True)
        parts = [family.asymptotic(1, degree, n_samples, rng) for family, degree in pairs]
    standard, log_weights = zip(*parts, strict=True)
    return Design(space.from_standard(np.hstack(standard)), log_weights=np.sum(log_weights, axis=0))


CSA = Scheme(draw=christoffel, nested=True, gaussian_radius=True, christoffel_weights=True)
ASYMPTOTIC = Scheme(
    draw=asymptotic, nested=True, gaussian_radius=True, christoffel_weights=False, chebyshev_weights=True
)

"""The sampling schemes, with the paper's first, and `sample`, which chooses among them.

References
----------
J. D. Jakeman, A. Narayan and T. Zhou, "A generalized sampling and preconditioning scheme for sparse approximation of
    polynomial chaos expansions", SIAM J. Sci. Comput. 39(3), 2017.
H. Rauhut and R. Ward, "Sparse Legendre expansions via ℓ1-minimization", J. Approx. Theory 164(5), 2012.
J. Hampton and A. Doostan, "Compressive sampling of polynomial chaos expansions: convergence analysis and sampling
    strategies", J. Comput. Phys. 280, 2015.
M. D. McKay, R. J. Beckman and W. J. Conover, "A comparison of three methods for selecting values of input variables in
    the analysis of output from a computer code", Technometrics 21(2), 1979.
I. M. Sobol', "On the distribution of points in a cube and the approximate evaluation of integrals", USSR Comput. Math.
    Math. Phys. 7(4), 1967.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.stats import qmc

from ..basis import Basis, checked_points, inputs_of, product_space, space_of
from ..plugins import Interface, plugin_error, requested_extras
from ..validation import AccuracyWarning, Seed, check_matrix_size, choice, generator, integer
from .design import Design, christoffel_design
from .induced import coherence_optimal, d_optimal, induced

Sampler = Callable[[Basis, int, np.random.Generator], Design | ArrayLike]
SAMPLER = Interface(
    role="sampler",
    arguments=("basis", "n_samples", "rng"),
    returns="the points, of shape (n_samples, basis.dimension), or a csa.Design(points, weights)",
)
_SOBOL_BITS = 30


def christoffel(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """CSA: lines 1 and 4 of Algorithm 1.

    With n the degree, the equilibrium measure has a density proportional to
    1/√(1 − z²) on [−1, 1], for each bounded input;
    (4n − ‖z‖²)^(d/2) on the ball ‖z‖ ≤ 2√n, for d standard normal inputs;
    (4n − Σzᵢ)^(d/2)/√(Πzᵢ) on the simplex Σzᵢ ≤ 4n, for d exponential inputs.
    """
    space = space_of(basis)
    for message in space.caveats():
        warnings.warn(message, AccuracyWarning, stacklevel=3)
    standard = space.equilibrium().draw(n_samples, rng)  # 1. Independent points of the equilibrium measure.
    return christoffel_design(basis, standard)  # 4. W = N·λ(z) = N/Σφᵢ(z)²


def asymptotic(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """Chebyshev points for beta inputs, and a uniform ball for normal ones."""
    space = product_space(basis, "there is no asymptotic sampling on a ball or simplex; choose from mc, csa")
    families = [marginal.family for marginal in space.marginals]
    if space.has_joint_recipe:
        parts = [families[0].asymptotic(basis.dimension, space.total_degree, n_samples, rng)]
    else:
        pairs = zip(families, space.degrees, strict=True)
        parts = [family.asymptotic(1, degree, n_samples, rng) for family, degree in pairs]
    standard, log_weights = zip(*parts, strict=True)
    return Design(space.inputs.from_standard(np.hstack(standard)), log_weights=np.sum(log_weights, axis=0))


def monte_carlo(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """Independent points from the inputs' own distribution."""
    inputs = inputs_of(basis)
    return Design(inputs.from_standard(inputs.draw(n_samples, rng)))


def latin_hypercube(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """One point in each of `n_samples` equally likely intervals of every input."""
    return Design(basis.quantiles(qmc.LatinHypercube(basis.dimension, seed=rng).random(n_samples)))


def sobol(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """The start of a scrambled sequence. It is most even when `n_samples` is a power of two."""
    engine = qmc.Sobol(basis.dimension, bits=_SOBOL_BITS, seed=rng)
    cube = engine.random_base2((n_samples - 1).bit_length())[:n_samples]
    return Design(basis.quantiles(cube + 0.5 ** (_SOBOL_BITS + 1)))  # The quantile at 0 could be infinite.


@dataclass(frozen=True)
class Scheme:
    """A way to draw designs, and what other code needs to know of it."""

    draw: Callable[[Basis, int, np.random.Generator], Design]
    nested: bool = False  # The first M rows of a larger design are a valid design of M points.
    gaussian_radius: bool = False  # Normal inputs are drawn within the radius that the paper gives.
    christoffel_weights: bool = False  # W = Nλ, a function of the basis and the points alone.
    chebyshev_weights: bool = False  # W holds a bounded input's density, which the paper prints without its constant.


SCHEMES = {
    "mc": Scheme(monte_carlo, nested=True),
    "asymptotic": Scheme(asymptotic, nested=True, gaussian_radius=True, chebyshev_weights=True),
    "csa": Scheme(christoffel, nested=True, gaussian_radius=True, christoffel_weights=True),
    "induced": Scheme(induced, nested=True, christoffel_weights=True),
    "coherence_optimal": Scheme(coherence_optimal, nested=True),
    "d_optimal": Scheme(d_optimal, christoffel_weights=True),
    "lhs": Scheme(latin_hypercube),
    "sobol": Scheme(sobol, nested=True),
}


def sample(basis: Basis, n_samples: int, method: str | Sampler = "csa", rng: Seed = None) -> Design:
    """Draw points for a basis of your choice, with the weights that go with them.

    Parameters
    ----------
    basis : Basis
        The polynomials, and with them the inputs.
    n_samples : int
        The number of points.
    method : str or callable
        "mc", "asymptotic", "csa", "induced", "coherence_optimal", "d_optimal", "lhs" or "sobol"; or a function
        (basis, n_samples, rng) that returns a `Design`, or just the points if their weights are equal.
    rng : int or numpy.random.Generator, optional
        The seed.

    Returns
    -------
    Design
        The points, shape (samples, dimension), and their weights.

    Raises
    ------
    ValueError
        If the scheme is unknown or does not exist for these inputs, or if a function has a wrong signature or returns
        something wrong.

    Warns
    -----
    AccuracyWarning
        If the equilibrium measure suits an input badly, as for a gamma input with a large shape.

    Examples
    --------
    >>> import numpy as np
    >>> from scipy import stats
    >>> basis = Basis([stats.norm()] * 2, degree=10)
    >>> design = sample(basis, 5, method="csa", rng=0)
    >>> np.allclose(design.weights * np.sum(basis(design.points) ** 2, axis=1), len(basis))
    True
    """
    if not isinstance(basis, Basis):
        raise ValueError(f"basis must be a csa.Basis, not {type(basis).__name__}")
    n_samples = integer("n_samples", n_samples, 1)
    rng = generator(rng)
    check_matrix_size(n_samples, basis.dimension)
    check_sampler(method)
    if isinstance(method, str):
        return SCHEMES[method].draw(basis, n_samples, rng)
    return _as_design(method, method(basis, n_samples, rng), basis, n_samples)


def check_sampler(method: str | Sampler) -> None:
    """Raise a ValueError for an unknown name, or for a function that cannot be called as a sampler."""
    if callable(method):
        requested_extras(method, SAMPLER)
    else:
        choice("method", method, SCHEMES)


def _as_design(sampler: Sampler, returned: Any, basis: Basis, n_samples: int) -> Design:
    """What a user's sampler returned, checked."""
    if returned is None:
        raise plugin_error(sampler, SAMPLER, "returned None")
    try:
        design = returned if isinstance(returned, Design) else Design(checked_points(basis, returned))
    except ValueError as error:
        raise plugin_error(sampler, SAMPLER, f"returned a bad {type(returned).__name__}: {error}") from None
    shape = (n_samples, basis.dimension)
    if design.points.shape != shape:
        raise plugin_error(sampler, SAMPLER, f"must return points of shape {shape}, not {design.points.shape}")
    return design

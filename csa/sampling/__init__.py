"""Sampling schemes: one module each, which declares a `Scheme`."""

from ..basis import Basis
from ..validation import Seed, choice, generator, integer, matrix_fits
from . import asymptotic, coherence_optimal, equilibrium, induced, monte_carlo, space_filling
from .design import Design
from .scheme import Sampler, Scheme

__all__ = ["SCHEMES", "Design", "Sampler", "Scheme", "sample"]

SCHEMES: dict[str, Scheme] = {
    "mc": monte_carlo.SCHEME,
    "asymptotic": asymptotic.SCHEME,
    "csa": equilibrium.SCHEME,
    "induced": induced.SCHEME,
    "coherence_optimal": coherence_optimal.SCHEME,
    "lhs": space_filling.LATIN_HYPERCUBE,
    "sobol": space_filling.SOBOL,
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
        "mc", "asymptotic", "csa", "induced", "coherence_optimal", "lhs" or "sobol"; or a function
        (basis, n_samples, rng) that returns a `Design`.
    rng : int or numpy.random.Generator, optional
        The seed.

    Returns
    -------
    Design
        The points, shape (samples, dimension), and their weights.

    Raises
    ------
    ValueError
        If the scheme is unknown, or does not exist for these inputs.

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
    n_samples, rng = integer("n_samples", n_samples, 1), generator(rng)
    matrix_fits(n_samples, basis.dimension)
    if callable(method):
        design = method(basis, n_samples, rng)
        if not isinstance(design, Design) or design.points.shape != (n_samples, basis.dimension):
            raise ValueError(f"a sampler must return a csa.Design with points of shape {(n_samples, basis.dimension)}")
        return design
    return choice("method", method, SCHEMES).draw(basis, n_samples, rng)

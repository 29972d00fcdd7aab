"""`sample`, and the table of schemes that it chooses from."""

from typing import Any

from ..basis import Basis, checked_points
from ..plugins import Interface, plugin_error, requested_extras
from ..validation import Seed, check_matrix_size, choice, generator, integer
from . import equilibrium, induced, monte_carlo
from .design import Design, Sampler, Scheme

__all__ = ["SAMPLER", "SCHEMES", "Design", "Sampler", "Scheme", "check_sampler", "sample"]

SAMPLER = Interface(
    role="sampler",
    arguments=("basis", "n_samples", "rng"),
    returns="the points, of shape (n_samples, basis.dimension), or a csa.Design(points, weights)",
)

SCHEMES: dict[str, Scheme] = {
    "mc": monte_carlo.MONTE_CARLO,
    "asymptotic": equilibrium.ASYMPTOTIC,
    "csa": equilibrium.CSA,
    "induced": induced.INDUCED,
    "coherence_optimal": induced.COHERENCE_OPTIMAL,
    "d_optimal": induced.D_OPTIMAL,
    "lhs": monte_carlo.LATIN_HYPERCUBE,
    "sobol": monte_carlo.SOBOL,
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

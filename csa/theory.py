"""The quantities in the paper's Theorem 1: the Gramian R, the coherence L(n), the sample count and the error bound.

References
----------
J. D. Jakeman, A. Narayan and T. Zhou, "A generalized sampling and preconditioning scheme for sparse approximation of
    polynomial chaos expansions", SIAM J. Sci. Comput. 39(3), 2017.
"""

import math
import warnings
from functools import lru_cache

import numpy as np
from scipy import linalg

from .basis import Basis, inputs_of, space_of
from .inputs.measures import ProductMeasure, tensor_rule
from .validation import AccuracyWarning, Array, Seed, check_matrix_size, generator, integer

_MAX_QUADRATURE_DIMENSION = 3
_MAX_NODES = 2**21 + 2**19
_ACCURACY = 1e-9
_SAMPLES_PER_NONZERO = 200
_N_STARTS = 16  # The coherence is sought from so many of the best starts,
_N_MOVES = 16  # with so many random moves from each in every step.
_STEP_FACTOR, _SEARCH_STEPS = 0.8, 60  # The steps shrink to a millionth of the first.


def _integrate(basis: Basis, standard: Array, weights: Array) -> Array:
    total = np.zeros((len(basis), len(basis)))
    for block in space_of(basis).blocks(len(weights)):
        rows = space_of(basis).matrix(standard[block]) * np.sqrt(weights[block])[:, None]
        total += rows.T @ rows
    return total


def _first_panels(basis: Basis) -> int:
    return basis.degree // 8 + 1


def _within_node_limit(basis: Basis, n_panels: int) -> bool:
    return math.prod(len(nodes) for nodes, _ in space_of(basis).equilibrium().axis_rules(n_panels)) <= _MAX_NODES


def _has_quadrature(basis: Basis) -> bool:
    """It takes two rules to tell the error."""
    return basis.dimension <= _MAX_QUADRATURE_DIMENSION and _within_node_limit(basis, 2 * _first_panels(basis))


def gramian(basis: Basis, *, n_samples: int | None = None, rng: Seed = 0) -> Array:
    """The matrix R = ∫ φφᵀ·Nλ dv, where v is the measure that CSA samples. The nearer to the identity, the better.

    Parameters
    ----------
    basis : Basis
        The polynomials, and with them the inputs.
    n_samples : int, optional
        The points of a Monte Carlo estimate, whose entries are good to about 1/√n_samples. Without it, quadrature is
        refined until the entries change by under 1e-9.
    rng : int or numpy.random.Generator, optional
        The seed.

    Returns
    -------
    ndarray of shape (terms, terms)
        R.

    Raises
    ------
    ValueError
        Without `n_samples`, if there are over three inputs or quadrature needs over 2.6 million nodes.

    Examples
    --------
    >>> from scipy import stats
    >>> np.allclose(gramian(Basis([stats.uniform()], degree=10)), np.eye(11))
    True
    """
    check_matrix_size(len(basis), len(basis))
    measure = space_of(basis).equilibrium()
    if n_samples is not None:
        n_samples = integer("n_samples", n_samples, 1)
        return _integrate(basis, measure.draw(n_samples, generator(rng)), np.full(n_samples, 1 / n_samples))
    if not _has_quadrature(basis):
        raise ValueError(
            f"R by quadrature needs too many nodes for these {basis.dimension} inputs; "
            "csa.gramian(basis, n_samples=...) estimates it by sampling"
        )
    n_panels = _first_panels(basis)
    result = _integrate(basis, *tensor_rule(measure, n_panels))
    change = math.inf
    while change > _ACCURACY:
        n_panels *= 2
        if not _within_node_limit(basis, n_panels):
            message = f"the quadrature for R ran out of nodes; its last change was {change:.0e}"
            warnings.warn(message, AccuracyWarning, stacklevel=2)
            break
        previous = result
        result = _integrate(basis, *tensor_rule(measure, n_panels))
        change = np.abs(result - previous).max()
    return result


@lru_cache(maxsize=4)  # A study asks in every trial.
def gramian_spectrum(basis: Basis) -> tuple[Array, float]:
    """R^(−1/2) and λ_min(R). Where quadrature is too costly, R is estimated from 200 points for each term."""
    n_samples = None if _has_quadrature(basis) else _SAMPLES_PER_NONZERO * len(basis)
    values, vectors = linalg.eigh(gramian(basis, n_samples=n_samples))
    if not values[0] > 1e-13 * values[-1]:
        raise ValueError(f"R is singular to working precision (smallest eigenvalue {values[0]:.1e}); lower the degree")
    return (vectors / np.sqrt(values)) @ vectors.T, float(values[0])


def gramian_norms(basis: Basis) -> tuple[float, float]:
    """The two penalties in the paper's Theorem 1.

    They come from quadrature for up to three inputs, and for any tensor-product basis whose inputs CSA samples
    independently. Otherwise R is estimated from 200 points for each term, and an `AccuracyWarning` states the bias.

    Parameters
    ----------
    basis : Basis
        The polynomials, and with them the inputs.

    Returns
    -------
    norm : float
        ‖R^(−1/2)‖₁.
    eigenvalue : float
        λ_min(R).

    Raises
    ------
    ValueError
        If R is singular to working precision, or the inputs have no equilibrium measure.

    Examples
    --------
    >>> from scipy import stats
    >>> round(gramian_norms(Basis([stats.norm()], degree=10))[0], 6)
    1.155676
    """
    if not _has_quadrature(basis):
        if _is_kronecker_product(basis):
            pairs = zip(inputs_of(basis).marginals, basis.indices.max(axis=0), strict=False)
            factors = [gramian_norms(Basis([marginal], degree)) for marginal, degree in pairs if degree]
            norm, eigenvalue = np.prod([(1.0, 1.0), *factors], axis=0).tolist()
            return norm, eigenvalue
        message = (
            "R is estimated by sampling, whose noise tends to make the norm too large, by 50% or more for hundreds "
            "of terms, and the eigenvalue too small; csa.gramian(basis, n_samples=...) takes more points"
        )
        warnings.warn(message, AccuracyWarning, stacklevel=2)
    inverse_root, smallest = gramian_spectrum(basis)
    return float(np.linalg.norm(inverse_root, 1)), smallest


def _is_kronecker_product(basis: Basis) -> bool:
    """Whether R is that of the single inputs' Gramians. For the constant alone, R = 1 is the product of none."""
    is_tensor_product = len(basis) == math.prod((basis.indices.max(axis=0) + 1).tolist())
    is_separable = isinstance(space_of(basis).equilibrium(), ProductMeasure) or len(basis) == 1
    return basis.dimension > 1 and is_tensor_product and is_separable


def coherence(basis: Basis) -> float:
    """L(n): the largest Nλ·φᵢ² over all terms and over the support of CSA's samples.

    A search starts from a dense set of points and zooms in on the best. With one input the start resolves every
    oscillation; with several, the result is a lower bound that is usually sharp.

    Parameters
    ----------
    basis : Basis
        The polynomials, and with them the inputs.

    Returns
    -------
    float
        That quantity.

    Raises
    ------
    ValueError
        If the inputs have no equilibrium measure.

    Examples
    --------
    >>> from scipy import stats
    >>> round(coherence(Basis([stats.uniform()], degree=2)), 4)
    1.6667
    """
    space = space_of(basis)
    measure = space.equilibrium()
    rng = np.random.default_rng(0)

    def largest_squares(cube: Array) -> Array:
        rows = (space.matrix(measure.from_cube(cube[block])) for block in space.blocks(len(cube)))
        return np.concatenate([(each**2).max(axis=1) for each in rows])

    starts, first_step = _search_starts(basis, rng)
    best = starts[np.argsort(largest_squares(starts))[-_N_STARTS:]]
    for step in first_step * _STEP_FACTOR ** np.arange(_SEARCH_STEPS):
        moves = step * rng.uniform(-1, 1, (len(best), _N_MOVES, basis.dimension))
        moves[rng.random(moves.shape) >= 2 / basis.dimension] = 0  # Each move changes about two coordinates.
        moves[:, 0] = 0
        candidates = np.clip(best[:, None] + moves, 0, 1)
        values = largest_squares(candidates.reshape(-1, basis.dimension)).reshape(len(best), -1)
        best = candidates[np.arange(len(best)), values.argmax(axis=1)]
    return float(largest_squares(best).max())


def _search_starts(basis: Basis, rng: np.random.Generator) -> tuple[Array, float]:
    """Points of the unit cube from which to seek the coherence, and the first step that suits their spacing."""
    if basis.dimension == 1:
        cube = np.linspace(0, 1, 64 * (basis.degree + 1) + 1)[:, None]
        return cube, 1 / len(cube)
    cube = rng.random((20_000, basis.dimension))
    # Maxima favour the faces, corners and centre lines, which random points alone would miss.
    is_snapped = rng.random(cube.shape) < rng.random((len(cube), 1))
    cube = np.where(is_snapped, np.round(2 * cube) / 2, cube)
    return np.unique(cube, axis=0), 0.25


def sample_count(basis: Basis, sparsity: int) -> float:
    """Theorem 1's sufficient number of samples up to its unknown constant: L(n)·‖R^(−1/2)‖₁²·s·log³(s)·log(N).

    Each logarithm counts as at least 1, since the printed formula would ask for no samples at s = 1.

    Parameters
    ----------
    basis : Basis
        The polynomials, and with them the inputs.
    sparsity : int
        s, the number of coefficients that are not zero.

    Returns
    -------
    float
        That quantity.

    Raises
    ------
    ValueError
        If `sparsity` is not between 1 and the number of terms, or as for `gramian_norms`.
    """
    if integer("sparsity", sparsity, 1) > len(basis):
        raise ValueError(f"sparsity must be between 1 and the {len(basis)} terms of the basis, not {sparsity}")
    return coherence(basis) * gramian_norms(basis)[0] ** 2 * sparsity_factor(sparsity) * max(math.log(len(basis)), 1.0)


def sparsity_factor(sparsity: int) -> float:
    """s·log³(s), with the logarithm counted as at least 1."""
    return sparsity * max(math.log(sparsity), 1.0) ** 3


def error_bound(basis: Basis, coefficients: Array, sparsity: int, tolerance: float) -> float:
    """Theorem 1's bound on ‖c − c*‖₂ for the true c, at s = `sparsity` but at least 1, and ε = `tolerance`.

    It is (C₁·σₛ(R^(1/2)c)/√s + C₂·ε) / √λ_min(R), where σₛ is the ℓ1 norm of all but the s largest entries, and it
    holds from `sample_count` samples on. The paper gives no constants, so both are taken as 1.
    """
    inverse_root, least_eigenvalue = gramian_spectrum(basis)
    sparsity = max(sparsity, 1)
    sizes = np.sort(np.abs(np.linalg.solve(inverse_root, coefficients)))
    tail = sizes[:-sparsity].sum()
    return float(tail / math.sqrt(sparsity) + tolerance) / math.sqrt(least_eigenvalue)

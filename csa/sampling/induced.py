"""Schemes that draw from the densities φᵢ²·w of the terms: induced, coherence-optimal and D-optimal sampling.

References
----------
A. Cohen and G. Migliorati, "Optimal weighted least-squares methods", SMAI J. Comput. Math. 3, 2017.
A. Narayan, "Computation of induced orthogonal polynomial distributions", Electron. Trans. Numer. Anal. 50, 2018.
J. Hampton and A. Doostan, "Compressive sampling of polynomial chaos expansions: convergence analysis and sampling
    strategies", J. Comput. Phys. 280, 2015.
P. Diaz, A. Doostan and J. Hampton, "Sparse polynomial chaos expansions via compressed sensing and D-optimal design",
    Comput. Methods Appl. Mech. Eng. 336, 2018.
L. Guo, A. Narayan, L. Yan and T. Zhou, "Weighted approximate Fekete points: sampling for least-squares polynomial
    approximation", SIAM J. Sci. Comput. 40(1), 2018.
"""

import numpy as np

from ..basis import Basis, product_space
from ..basis.spaces import ProductSpace
from ..inputs.marginal import Family
from ..validation import Array, check_matrix_size, list_items
from .design import Design, christoffel_design
from .induced_tables import induced_table

_BATCH_SIZE = 256  # Of candidates. It is fixed, so that a larger design starts with the points of a smaller one.
CANDIDATES_PER_POINT = 4  # The cost grows as the square of this.
_DELTA = 1e-6  # δ, relative to a row's squared norm.
_TIE = 1e-12  # Gains this close differ only by rounding, as all do at first. The earliest candidate then wins.


def induced(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """The density w/(Nλ), a uniform mixture of the densities φᵢ²·w, for which R = I exactly."""
    space = product_space(basis, "induced sampling needs independent inputs; on a ball or simplex choose from mc, csa")
    terms = rng.integers(len(basis), size=n_samples)
    standard = quantiles(space, basis.indices[terms], rng.random((basis.dimension, n_samples)).T)
    return christoffel_design(basis, standard)


def quantiles(space: ProductSpace, degrees: Array, probabilities: Array) -> Array:
    """Standard points whose coordinates are quantiles of φₖ²·w. All three arrays have shape (samples, dimension)."""
    standard = np.empty(probabilities.shape[::-1])
    groups: dict[tuple[Family, int], list[int]] = {}
    for axis, (marginal, degree) in enumerate(zip(space.marginals, space.degrees, strict=True)):
        groups.setdefault((marginal.family, degree), []).append(axis)
    for (family, degree), axes in groups.items():
        try:
            table = induced_table(family, degree)
        except ValueError as error:
            raise ValueError(f"input {list_items([space.inputs.names[axis] for axis in axes])}: {error}") from None
        standard[axes] = table.quantiles(degrees.T[axes], probabilities.T[axes])
    return standard.T


def coherence_optimal(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """The density ∝ w·maxᵢφᵢ², with W = 1/maxᵢφᵢ².

    Induced points have the density ∝ w·Σφᵢ², so keeping each with probability maxᵢφᵢ²/Σφᵢ² gives exact draws.
    """
    points = []
    log_weights = []
    count = 0
    while count < n_samples:
        candidates = induced(basis, _BATCH_SIZE, rng)
        rows = candidates.matrix(basis)  # The squares in each row sum to N.
        largest = np.maximum(rows.max(axis=1), -rows.min(axis=1)) ** 2
        kept = len(basis) * rng.random(_BATCH_SIZE) < largest
        points.append(candidates.points[kept])
        log_weights.append(candidates.log_weights[kept] - np.log(largest[kept]))
        count += int(kept.sum())
    return Design(np.concatenate(points)[:n_samples], log_weights=np.concatenate(log_weights)[:n_samples])


def d_optimal(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """From a pool of induced points, those whose weighted rows span the largest volume, chosen greedily.

    Each step adds the row that most increases det(AAᵀ + δI), as a pivoted Cholesky factorisation does. For a small δ
    that is det(AAᵀ) while there are fewer rows than terms, and proportional to det(AᵀA) after that.
    """
    n_candidates = CANDIDATES_PER_POINT * n_samples
    check_matrix_size(n_candidates, n_candidates)
    candidates = induced(basis, n_candidates, rng)
    rows = candidates.matrix(basis)  # The squares in each row sum to N.
    chosen = _pivots(rows @ rows.T / len(basis), n_samples)
    return Design(candidates.points[chosen], log_weights=candidates.log_weights[chosen])


def _pivots(gram: Array, count: int) -> list[int]:
    """The first pivots of the Cholesky factorisation of gram + δI."""
    gains = np.diag(gram) + _DELTA  # The factor by which each candidate would multiply the determinant.
    factor = np.zeros((count, len(gram)))
    chosen = []
    for k in range(count):
        pivot = int(np.argmax(gains >= gains.max() - _TIE))
        factor[k] = (gram[pivot] - factor[:k, pivot] @ factor[:k]) / np.sqrt(gains[pivot])
        gains -= factor[k] ** 2
        gains[pivot] = -np.inf
        chosen.append(pivot)
    return chosen

"""A greedy D-optimal design: from a pool of induced points, take those whose weighted rows span the largest volume.

Each step adds the row that most increases det(AAᵀ + δI), as a pivoted Cholesky factorisation does. For a small δ that
is det(AAᵀ) while there are fewer rows than terms, and proportional to det(AᵀA) after that.

References
----------
P. Diaz, A. Doostan and J. Hampton, "Sparse polynomial chaos expansions via compressed sensing and D-optimal design",
    Comput. Methods Appl. Mech. Eng. 336, 2018.
L. Guo, A. Narayan, L. Yan and T. Zhou, "Weighted approximate Fekete points: sampling for least-squares polynomial
    approximation", SIAM J. Sci. Comput. 40(1), 2018.
"""

import numpy as np

from ..basis import Basis
from ..validation import Array, check_matrix_size
from .design import Design, Scheme
from .induced import induced

CANDIDATES_PER_POINT = 4  # The cost grows as the square of this.
_DELTA = 1e-6  # δ, relative to a row's squared norm.
_TIE = 1e-12  # Gains this close differ only by rounding, as all do at first. The earliest candidate then wins.


def d_optimal(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """The chosen candidates, with their Christoffel weights."""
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


D_OPTIMAL = Scheme(draw=d_optimal, nested=False, gaussian_radius=False, christoffel_weights=True)

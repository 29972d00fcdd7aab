"""Coherence-optimal sampling, after Hampton and Doostan: the density ∝ w·maxᵢφᵢ², with W = 1/maxᵢφᵢ².

Induced points have the density ∝ w·Σφᵢ², so keeping each with probability maxᵢφᵢ²/Σφᵢ² gives exact, independent draws.
"""

import numpy as np

from ..basis import Basis, space_of
from ..basis.spaces import ProductSpace
from . import induced
from .design import Design
from .scheme import Scheme

_CANDIDATES = 256  # At a time. The number is fixed, so that a larger design starts with the points of a smaller one.


def draw(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    if not isinstance(space_of(basis), ProductSpace):
        raise ValueError("coherence_optimal needs independent inputs; on a ball or simplex choose from mc, csa")
    points, log_weights, count = [], [], 0
    while count < n_samples:
        candidates = induced.draw(basis, _CANDIDATES, rng)
        rows = candidates.matrix(basis)  # The squares in each row sum to N.
        largest = np.maximum(rows.max(axis=1), -rows.min(axis=1)) ** 2
        kept = len(basis) * rng.random(_CANDIDATES) < largest
        points.append(candidates.points[kept])
        log_weights.append(candidates.log_weights[kept] - np.log(largest[kept]))
        count += int(kept.sum())
    return Design(np.concatenate(points)[:n_samples], log_weights=np.concatenate(log_weights)[:n_samples])


SCHEME = Scheme(draw=draw, nested=True, gaussian_radius=False, christoffel_weights=False)

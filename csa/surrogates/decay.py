"""A model of how the coefficients decay: log τ, the log of a term's expected square, is linear in its features.

Some features are shared (total degree, number of inputs involved), some belong to one input (its presence, degree and
parity), and some to a pair of inputs. Each effect has a normal prior, so with little data the shared ones rule.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import linalg, sparse, special

from ..validation import Array

_MAX_PAIRED_INPUTS = 32
# For each kind of feature: the prior mean and standard deviation of its effect on log τ.
_SHARED = {
    "any term": (0.0, 6.0),
    "total degree": (-2.0, 3.0),
    "inputs involved": (0.0, 2.0),
    "log factorial of the total degree": (0.0, 1.0),
    "log factorials of the degrees": (0.0, 1.0),
    "log total degree": (0.0, 3.0),
    "linear term": (0.0, 2.0),
    "quadratic term": (0.0, 2.0),
    "cubic term": (0.0, 2.0),
}
_OWN = {"present": 2.5, "degree": 2.0, "log degree": 2.0, "odd": 2.0, "even": 2.0}
_PAIR = 2.0
_LARGEST_STEP = 4.0  # In log τ.
_MATTERS = 1e-4  # A term that the data has touched less than this is left out of the curvature.


@lru_cache(maxsize=8)
def _prior(dimension: int) -> tuple[Array, Array]:
    means, deviations = np.array(list(_SHARED.values())).T
    n_pairs = dimension * (dimension - 1) // 2 if dimension <= _MAX_PAIRED_INPUTS else 0
    deviations = np.concatenate([deviations, np.repeat(list(_OWN.values()), dimension), np.full(n_pairs, _PAIR)])
    return np.pad(means, (0, len(deviations) - len(means))), deviations**-2


def features(indices: Array) -> sparse.csr_array:
    """Shape (terms, effects). The constant term has none, so its τ is 1."""
    n_terms, dimension = indices.shape
    terms, axes = np.nonzero(indices)
    degrees = indices[terms, axes]
    total, involved, factorials = (
        np.bincount(terms, w, n_terms) for w in (degrees, None, special.gammaln(degrees + 1))
    )
    shared = [
        total > 0,
        total,
        involved,
        special.gammaln(total + 1),
        factorials,
        np.log(np.maximum(total, 1)),
        total == 1,
        total == 2,
        total == 3,
    ]
    own = [np.ones(len(terms)), degrees, np.log(degrees), degrees % 2, 1 - degrees % 2]
    rows = [np.tile(np.arange(n_terms), len(shared)), np.tile(terms, len(own))]
    columns = [
        np.repeat(np.arange(len(shared)), n_terms),
        *(len(shared) + i * dimension + axes for i in range(len(own))),
    ]
    values = [*shared, *own]
    for gap in range(1, int(involved.max()) if dimension <= _MAX_PAIRED_INPUTS else 0):
        first = np.flatnonzero(terms[gap:] == terms[:-gap])
        rows.append(terms[first])
        columns.append(
            len(shared) + len(own) * dimension + axes[first + gap] * (axes[first + gap] - 1) // 2 + axes[first]
        )
        values.append(np.ones(len(first)))
    entries = np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))
    return sparse.csr_array(entries, shape=(n_terms, len(_prior(dimension)[0])))


@dataclass(frozen=True)
class Decay:
    dimension: int
    effects: Array

    @classmethod
    def initial(cls, dimension: int) -> "Decay":
        effects = _prior(dimension)[0].copy()
        effects[1] = -1 - np.log(dimension) / 2
        return cls(dimension, effects)

    def updated(
        self, table: sparse.csr_array, own: Array, spread: float, squares: Array, determined: Array
    ) -> tuple["Decay", Array]:
        """One step of MacKay's iteration for the evidence, in the effects and in each term's `own` deviation.

        `squares` is c²/τ. The step δ in log τ minimises Σ determined·δ + squares·exp(−δ), plus the priors; that of
        the deviations is normal with standard deviation `spread`.
        """
        means, precisions = _prior(self.dimension)
        effects, own_precision = self.effects, 2 / max(spread, 1e-6) ** 2
        step = np.zeros(len(own))
        matter = np.flatnonzero(determined + squares > _MATTERS)
        part, transposed = table[matter].toarray(), table.T
        for _ in range(2):
            curvature = squares * np.exp(-np.maximum(step, -_LARGEST_STEP))  # A term without data may step anywhere.
            slope = curvature - determined
            curvature = np.maximum(curvature, determined / 2)  # A flat direction would give a wild step.
            # Each deviation meets only its own term, so it is eliminated from the Newton system by hand.
            own_slope, own_curvature = slope - own_precision * own, curvature + own_precision
            gradient = transposed @ (slope - curvature * own_slope / own_curvature) - 2 * precisions * (effects - means)
            root = part * np.sqrt(curvature * own_precision / own_curvature)[matter, None]
            hessian = root.T @ root + np.diag(2 * precisions)
            change = linalg.cho_solve(linalg.cho_factor(hessian, check_finite=False), gradient, check_finite=False)
            shift = table @ change
            own_change = (own_slope - curvature * shift) / own_curvature
            damping = min(1.0, _LARGEST_STEP / max(np.abs(shift + own_change)[matter].max(initial=0), 1e-300))
            effects, own, step = (
                effects + damping * change,
                own + damping * own_change,
                step + damping * (shift + own_change),
            )
        return Decay(self.dimension, effects), own

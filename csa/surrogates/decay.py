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
_SHARED_PRIORS = {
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
_PER_INPUT_STDS = {"present": 2.5, "degree": 2.0, "log degree": 2.0, "odd": 2.0, "even": 2.0}
_PAIR_STD = 2.0
_MAX_STEP = 4.0  # In log τ.
_MIN_INFLUENCE = 1e-4  # A term that the data has touched less than this is left out of the curvature.


@lru_cache(maxsize=8)
def _hyperprior(dimension: int) -> tuple[Array, Array]:
    """The mean and the precision of each effect."""
    means, stds = np.array(list(_SHARED_PRIORS.values())).T
    n_pairs = dimension * (dimension - 1) // 2 if dimension <= _MAX_PAIRED_INPUTS else 0
    stds = np.concatenate([stds, np.repeat(list(_PER_INPUT_STDS.values()), dimension), np.full(n_pairs, _PAIR_STD)])
    return np.pad(means, (0, len(stds) - len(means))), stds**-2


def feature_matrix(indices: Array) -> sparse.csr_array:
    """The features of these terms, shape (terms, effects). The constant term has none, so its τ is 1."""
    n_terms, dimension = indices.shape
    terms, axes = np.nonzero(indices)
    degrees = indices[terms, axes]
    total = np.bincount(terms, degrees, n_terms)
    n_involved = np.bincount(terms, minlength=n_terms)
    shared = [
        total > 0,
        total,
        n_involved,
        special.gammaln(total + 1),
        np.bincount(terms, special.gammaln(degrees + 1), n_terms),
        np.log(np.maximum(total, 1)),
        total == 1,
        total == 2,
        total == 3,
    ]
    per_input = [np.ones(len(terms)), degrees, np.log(degrees), degrees % 2, 1 - degrees % 2]
    # Each block holds the rows, columns and values of some entries.
    blocks = [(np.arange(n_terms), np.full(n_terms, k), feature) for k, feature in enumerate(shared)]
    blocks += [(terms, len(shared) + k * dimension + axes, feature) for k, feature in enumerate(per_input)]
    if dimension <= _MAX_PAIRED_INPUTS:
        first_pair_column = len(shared) + len(per_input) * dimension
        for gap in range(1, int(n_involved.max())):
            starts = np.flatnonzero(terms[gap:] == terms[:-gap])  # Entries so far apart that belong to one term.
            low, high = axes[starts], axes[starts + gap]
            blocks.append((terms[starts], first_pair_column + high * (high - 1) // 2 + low, np.ones(len(starts))))
    rows, columns, values = (np.concatenate(field) for field in zip(*blocks, strict=True))
    n_effects = len(_hyperprior(dimension)[0])
    return sparse.csr_array((values, (rows, columns)), shape=(n_terms, n_effects))


@dataclass(frozen=True)
class DecayModel:
    """The effect of each feature on log τ."""

    dimension: int
    effects: Array

    @classmethod
    def initial(cls, dimension: int) -> "DecayModel":
        """The prior means, with a decay in the total degree that is faster for more inputs."""
        effects = _hyperprior(dimension)[0].copy()
        effects[1] = -1 - np.log(dimension) / 2
        return cls(dimension, effects)

    def updated(
        self, features: sparse.csr_array, offsets: Array, offset_std: float, squares: Array, gamma: Array
    ) -> tuple["DecayModel", Array]:
        """One step of MacKay's iteration for the evidence, in the effects and in each term's offset from the model.

        `squares` is c²/τ. The step δ in log τ minimises Σ γ·δ + squares·exp(−δ), plus the priors, by two
        damped Newton steps. The offsets' prior is normal with standard deviation `offset_std`.
        """
        means, precisions = _hyperprior(self.dimension)
        offset_precision = 2 / max(offset_std, 1e-6) ** 2
        influential = np.flatnonzero(gamma + squares > _MIN_INFLUENCE)
        influential_features = features[influential].toarray()
        transposed = features.T
        effects = self.effects
        step = np.zeros(len(offsets))
        for _ in range(2):
            curvature = squares * np.exp(-np.maximum(step, -_MAX_STEP))  # A term without data may step anywhere.
            slope = curvature - gamma
            curvature = np.maximum(curvature, gamma / 2)  # A flat direction would give a wild step.
            # Each offset meets only its own term, so it is eliminated from the Newton system by hand.
            offset_slope = slope - offset_precision * offsets
            offset_curvature = curvature + offset_precision
            reduced_slope = slope - curvature * offset_slope / offset_curvature
            reduced_curvature = curvature * offset_precision / offset_curvature
            gradient = transposed @ reduced_slope - 2 * precisions * (effects - means)
            root = influential_features * np.sqrt(reduced_curvature)[influential, None]
            hessian = root.T @ root + np.diag(2 * precisions)
            change = linalg.cho_solve(linalg.cho_factor(hessian, check_finite=False), gradient, check_finite=False)
            shift = features @ change
            offset_change = (offset_slope - curvature * shift) / offset_curvature
            total_change = shift + offset_change
            largest_change = np.abs(total_change)[influential].max(initial=0)
            damping = min(1.0, _MAX_STEP / max(largest_change, 1e-300))
            effects = effects + damping * change
            offsets = offsets + damping * offset_change
            step = step + damping * total_change
        return DecayModel(self.dimension, effects), offsets

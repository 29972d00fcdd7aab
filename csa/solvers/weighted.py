"""Weighted ℓ1 by the homotopy, with two rules for the weights.

`Weighted` lets them grow with the degree. They favour the low degrees, which dominate a smooth model.

`REWEIGHTED` minimises Σ|cⱼ|/(|c̃ⱼ| + δ), where c̃ is the last round's answer. Large coefficients are penalised less in
each round, which comes closer to counting them than ‖c‖₁ does.

References
----------
H. Rauhut and R. Ward, "Interpolation via weighted ℓ1 minimization", Appl. Comput. Harmon. Anal. 40(2), 2016.
B. Adcock, S. Brugiapaglia and C. G. Webster, "Sparse Polynomial Approximation of High-Dimensional Functions", SIAM,
    2022.
E. J. Candès, M. B. Wakin and S. P. Boyd, "Enhancing sparsity by reweighted ℓ1 minimization", J. Fourier Anal.
    Appl. 14, 2008.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..basis import Basis
from ..validation import Array, number
from . import built_in, homotopy
from .certificate import certify_l1
from .solver import Options, RawSolution, ScaledProblem, Solution, Solver, Tolerance

_MAX_ROUNDS = 8
# δ is this fraction of the (M/4)-th largest |c̃|: below the terms that M rows can surely find, above those in doubt.
_DELTA_FACTOR, _DELTA_RANK_FRACTION = 0.7, 0.25
_SPARSE_FRACTION = 0.9  # An exact fit by clearly fewer terms than rows is no accident, and needs no further round.
_NEGLIGIBLE = 1e-9  # A coefficient, or a change in one, relative to the largest.


@dataclass(frozen=True)
class Weighted:
    """Minimises Σ wⱼ|cⱼ|, where wⱼ = ∏(2nₖ + 1)^(power/2) over the degrees nₖ of term j.

    With power 1 these are the sup norms of the orthonormal Legendre polynomials.
    """

    power: float = 1.0

    def __post_init__(self) -> None:
        number("power", self.power, minimum=0)

    def __call__(self, matrix: Array, y: Array, tolerance: Tolerance, basis: Basis) -> Solution:
        return built_in.solve(homotopy.SOLVER, Options(tolerance), matrix, y, self.weights(basis))

    def weights(self, basis: Basis) -> Array:
        """The wⱼ of the basis's terms."""
        with np.errstate(over="ignore"):
            weights = _degree_products(basis) ** (self.power / 2)
        if not np.isfinite(weights).all():
            raise ValueError(f"with power={self.power:g} the weights overflow; lower the power")
        return weights


@lru_cache(maxsize=4)  # A study solves many times with one basis.
def _degree_products(basis: Basis) -> Array:
    return np.prod(2.0 * basis.indices + 1, axis=1)


def _reweight(matrix: Array, y: Array, tolerance: float, rtol: float | None, max_steps: int | None) -> RawSolution:
    """Rounds of weighted ℓ1 by the homotopy. `max_steps` holds for each round."""
    raw = homotopy.solve(matrix, y, tolerance, rtol, max_steps)
    rank = min(matrix.shape)
    for _ in range(_MAX_ROUNDS):
        magnitudes = np.abs(raw.coefficients)
        nonzeros = np.sort(magnitudes[magnitudes > _NEGLIGIBLE * magnitudes.max()])[::-1]  # Largest first.
        if not len(nonzeros) or (tolerance == 0 and len(nonzeros) <= _SPARSE_FRACTION * rank):
            break
        delta = _DELTA_FACTOR * nonzeros[min(int(_DELTA_RANK_FRACTION * rank), len(nonzeros) - 1)]
        scale = (magnitudes + delta) / (nonzeros[0] + delta)
        weighted = homotopy.solve(matrix * scale, y, tolerance, rtol, max_steps)
        previous = raw.coefficients
        raw = RawSolution(weighted.coefficients * scale, weighted.dual, raw.steps + weighted.steps, scale)
        if np.abs(raw.coefficients - previous).max() <= _NEGLIGIBLE * nonzeros[0]:
            break
    return raw


def _certify_last_round(problem: ScaledProblem, raw: RawSolution, coefficients: Array, residual: float) -> bool:
    """The last round's problem is an ℓ1 problem in scaled columns, and has that certificate."""
    if raw.column_scale is not None:
        problem = problem._replace(matrix=problem.matrix * raw.column_scale)
        raw = raw._replace(coefficients=raw.coefficients / raw.column_scale)
    return certify_l1(problem, raw, coefficients, residual)


REWEIGHTED = Solver(solve=_reweight, certify=_certify_last_round)

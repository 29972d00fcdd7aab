"""Stored cases name `jacobi` in this module, and that name seeds their random numbers, so it cannot move."""

from typing import Any

from scipy import stats

from csa.validation import number


def jacobi(alpha: float, beta: float) -> Any:
    """The distribution with density ∝ (1 − z)^alpha·(1 + z)^beta on [−1, 1]."""
    a = number("beta", beta, above=-1) + 1
    b = number("alpha", alpha, above=-1) + 1
    return stats.beta(a, b, loc=-1, scale=2)

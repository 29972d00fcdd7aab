"""`model=uqtestfuns`: a test function of the optional package UQTestFuns. The paper's trials never import this module.

References:
    Wicaksono and Hecht, "UQTestFuns: a Python3 library of uncertainty quantification (UQ) test functions", Journal of
    Open Source Software 8 (2023).
"""

import difflib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats

from csa.validation import Array, default_names

_INSTALL = "run: pip install 'uqtestfuns>=0.7'"
_EVERYWHERE = (-1e300, 1e300)


class _TruncatedGumbel(stats.rv_continuous):
    """The standard Gumbel distribution between its attributes `a` and `b`."""

    def _ends(self) -> Array:
        return stats.gumbel_r.cdf([self.a, self.b])

    def _pdf(self, x: Array) -> Array:
        return stats.gumbel_r.pdf(x) / np.ptp(self._ends())

    def _cdf(self, x: Array) -> Array:
        return (stats.gumbel_r.cdf(x) - self._ends()[0]) / np.ptp(self._ends())

    def _ppf(self, level: Array) -> Array:
        return stats.gumbel_r.ppf(self._ends()[0] + level * np.ptp(self._ends()))


def _truncated_gumbel(mode: float, scale: float, low: float, high: float) -> Any:
    return _TruncatedGumbel(a=(low - mode) / scale, b=(high - mode) / scale, name="truncated_gumbel")(mode, scale)


# For each of the package's families, the same distribution from the same parameters.
_DISTRIBUTIONS: dict[str, Callable[..., Any]] = {
    "beta": lambda a, b, low, high: stats.beta(a, b, low, high - low),
    "exponential": lambda rate: stats.expon(scale=1 / rate),
    "gumbel": stats.gumbel_r,
    "logitnormal": lambda mean, deviation: stats.johnsonsb(-mean / deviation, 1 / deviation),
    "lognormal": lambda mean, deviation: stats.lognorm(deviation, scale=np.exp(mean)),
    "normal": stats.norm,
    "triangular": lambda low, high, mode: stats.triang((mode - low) / (high - low), low, high - low),
    "trunc-gumbel": _truncated_gumbel,
    "trunc-normal": lambda mean, deviation, low, high: stats.truncnorm(
        (low - mean) / deviation, (high - mean) / deviation, mean, deviation
    ),
    "uniform": lambda low, high: stats.uniform(low, high - low),
}


@dataclass(frozen=True)
class PackagedModel:
    """One of the package's functions, with its inputs as scipy distributions."""

    function: Any
    inputs: dict[str, Any]

    def __call__(self, points: Array) -> Array:
        return self.function(points)


def scipy_distribution(marginal: Any) -> Any:
    """The distribution of one of the package's `Marginal` objects."""
    if marginal.distribution not in _DISTRIBUTIONS:
        raise ValueError(f"input {marginal.name} has the distribution {marginal.distribution}, which is not supported")
    return _DISTRIBUTIONS[marginal.distribution](*map(float, marginal.parameters))


def _package() -> Any:
    try:
        import uqtestfuns
    except ImportError:
        raise ValueError(f"the package UQTestFuns is not installed; {_INSTALL}") from None
    if not hasattr(uqtestfuns, "create"):
        raise ValueError(f"this UQTestFuns is too old; {_INSTALL}")
    return uqtestfuns


def load_model(
    function: str, dimension: int | None = None, input_id: str | None = None, parameters_id: str | None = None
) -> PackagedModel:
    """The function of this name, with the package's default inputs and parameters unless others are named."""
    package = _package()
    known = package.list_functions(tabulate=False)
    if function not in known:
        close = difflib.get_close_matches(str(function), known, 1)
        hint = f" (did you mean {close[0]}?)" if close else ""
        raise ValueError(f"unknown model.function {function!r}{hint}; choose from {', '.join(known)}")
    if dimension is None and function in package.list_functions("M", tabulate=False):
        raise ValueError(f"{function} takes any number of inputs; choose one, as in dimension=4")
    usual = package.create(function, dimension, input_id=input_id, parameters_id=parameters_id)
    if usual.output_dimension != 1:
        raise ValueError(f"{function} has {usual.output_dimension} outputs, and a model must have one")

    marginals = usual.prob_input.marginals
    names = [each.name for each in marginals]
    if len(set(filter(None, names))) < len(names):
        names = list(default_names(len(names)))
    # The package refuses points beyond 8 standard deviations of a normal input, and CSA samples further out.
    unbounded = package.ProbInput([package.Marginal("uniform", _EVERYWHERE) for _ in marginals])
    built = package.create(function, prob_input=unbounded, parameters_id=parameters_id)
    return PackagedModel(built, dict(zip(names, map(scipy_distribution, marginals), strict=True)))

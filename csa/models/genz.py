"""Genz's six families of test functions on the unit cube, from smooth to discontinuous."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats

from ..validation import Array, choice, integer, number
from .benchmarks import Model

# Each is a function of the points x, the weights a and the shift u.
_FAMILIES: dict[str, Callable[[Array, Array, float], Array]] = {
    "oscillatory": lambda x, a, u: np.cos(2 * np.pi * u + x @ a),
    "product_peak": lambda x, a, u: np.prod(1 / (1 + (a * (x - u)) ** 2), axis=1),
    "corner_peak": lambda x, a, u: (1 + x @ a) ** -(len(a) + 1.0),
    "gaussian": lambda x, a, u: np.exp(-((x - u) ** 2) @ a**2),
    "continuous": lambda x, a, u: np.exp(-np.abs(x - u) @ a),
    "discontinuous": lambda x, a, u: np.where((x[:, :2] <= u).all(axis=1), np.exp(x @ a), 0.0),
}


@dataclass(frozen=True)
class Genz(Model):
    """A Genz function of `dimension` inputs that are uniform on [0, 1].

    Parameters
    ----------
    family : str
        "oscillatory", "product_peak", "corner_peak", "gaussian", "continuous" (with kinks) or "discontinuous". The
        product peak is scaled to a height of 1, so that it cannot underflow.
    dimension : int
        The number of inputs.
    difficulty : float
        The sum of the weights aⱼ. A larger one makes the function vary faster.
    decay : float
        aⱼ is proportional to j^(−decay), so that later inputs matter less.
    shift : float
        Where the peak, kink or jump lies in each input; for "oscillatory", the phase in turns.

    Raises
    ------
    ValueError
        For an unknown family, or a parameter out of range.

    Examples
    --------
    >>> Genz("corner_peak", dimension=1, difficulty=1.0)([[1.0]])
    array([0.25])
    """

    family: str = "oscillatory"
    dimension: int = 4
    difficulty: float = 4.0
    decay: float = 1.0
    shift: float = 0.4

    def __post_init__(self) -> None:
        choice("family", self.family, _FAMILIES)
        integer("dimension", self.dimension, 1)
        number("difficulty", self.difficulty, above=0)
        number("decay", self.decay, minimum=0)
        number("shift", self.shift)

    @property
    def inputs(self) -> dict[str, Any]:
        return dict.fromkeys((f"x{j + 1}" for j in range(self.dimension)), stats.uniform())

    def _evaluate(self, *columns: Array) -> Array:
        weights = np.arange(1.0, self.dimension + 1) ** -self.decay
        return _FAMILIES[self.family](np.column_stack(columns), self.difficulty * weights / weights.sum(), self.shift)

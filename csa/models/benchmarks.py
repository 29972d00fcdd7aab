"""Standard test functions of the sensitivity, reliability and quadrature literature, each with its inputs.

References
----------
T. Ishigami and T. Homma, "An importance quantification technique in uncertainty analysis for computer models", First
    International Symposium on Uncertainty Modeling and Analysis, 1990.
M. D. Morris, T. J. Mitchell and D. Ylvisaker, "Bayesian design and analysis of computer experiments: use of
    derivatives in surface prediction", Technometrics 35(3), 1993. (The borehole.)
A. Forrester, A. Sóbester and A. Keane, "Engineering Design via Surrogate Modelling", Wiley, 2008. (The wing.)
A. Genz, "Testing multidimensional integration routines", in Tools, Methods and Languages for Scientific and
    Engineering Computation, 1984.
B. Iooss and P. Lemaître, "A review on global sensitivity analysis methods", in Uncertainty Management in
    Simulation-Optimization of Complex Systems, Springer, 2015. (The flood.)
C. G. Bucher and U. Bourgund, "A fast and efficient response surface approach for structural reliability problems",
    Structural Safety 7(1), 1990. (The oscillator.)
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from ..validation import Array, choice, columns_by_name, default_names, integer, number, point_array

# Each is a function of the points x, the weights a and the shift u.
_GENZ_FAMILIES: dict[str, Callable[[Array, Array, float], Array]] = {
    "oscillatory": lambda x, a, u: np.cos(2 * np.pi * u + x @ a),
    "product_peak": lambda x, a, u: np.prod(1 / (1 + (a * (x - u)) ** 2), axis=1),
    "corner_peak": lambda x, a, u: (1 + x @ a) ** -(len(a) + 1.0),
    "gaussian": lambda x, a, u: np.exp(-((x - u) ** 2) @ a**2),
    "continuous": lambda x, a, u: np.exp(-np.abs(x - u) @ a),
    "discontinuous": lambda x, a, u: np.where((x[:, :2] <= u).all(axis=1), np.exp(x @ a), 0.0),
}


def _uniform(low: float, high: float) -> Any:
    return stats.uniform(low, high - low)


def _triangular(low: float, high: float) -> Any:
    return stats.triang(0.5, low, high - low)


def _lognormal(mean: float, variation: float) -> Any:
    shape = np.sqrt(np.log1p(variation**2))
    return stats.lognorm(shape, scale=mean * np.exp(-(shape**2) / 2))


class Benchmark(ABC):
    """A formula with the distributions of its inputs."""

    @property
    @abstractmethod
    def inputs(self) -> dict[str, Any]:
        """The distribution of each input, in the order of the points' columns."""

    @abstractmethod
    def _evaluate(self, *columns: Array) -> Array:
        """The formula."""

    def __call__(self, points: ArrayLike) -> Array:
        """The values, shape (samples,), at points of shape (samples, dimension)."""
        array = point_array(columns_by_name(points, self._names), len(self._names))
        return self._evaluate(*array.T)

    @cached_property
    def _names(self) -> tuple[str, ...]:
        """Building scipy's distributions takes far longer than the formula."""
        return tuple(self.inputs)


@dataclass(frozen=True)
class Ishigami(Benchmark):
    """sin x₁·(1 + b·x₃⁴) + a·sin² x₂, on [−π, π]³.

    Parameters
    ----------
    a : float
        The strength of x₂.
    b : float
        The strength of the interaction of x₁ and x₃.

    Examples
    --------
    >>> Ishigami()([[np.pi / 2, np.pi / 2, 0.0]])
    array([8.])
    """

    a: float = 7.0
    b: float = 0.1

    @property
    def inputs(self) -> dict[str, Any]:
        return dict.fromkeys(("x1", "x2", "x3"), _uniform(-np.pi, np.pi))

    def _evaluate(self, *columns: Array) -> Array:
        x1, x2, x3 = columns
        return np.sin(x1) * (1 + self.b * x3**4) + self.a * np.sin(x2) ** 2


@dataclass(frozen=True)
class Borehole(Benchmark):
    """The flow of water through a borehole between two aquifers, in m³ a year. It has 8 uniform inputs."""

    @property
    def inputs(self) -> dict[str, Any]:
        return {
            "well_radius": _uniform(0.05, 0.15),
            "influence_radius": _uniform(100, 5e4),
            "upper_transmissivity": _uniform(63070, 115600),
            "upper_head": _uniform(990, 1110),
            "lower_transmissivity": _uniform(63.1, 116),
            "lower_head": _uniform(700, 820),
            "length": _uniform(1120, 1680),
            "conductivity": _uniform(9855, 12045),
        }

    def _evaluate(self, *columns: Array) -> Array:
        well, reach, upper, upper_head, lower, lower_head, length, conductivity = columns
        log = np.log(reach / well)
        resistance = log * (1 + 2 * length * upper / (log * well**2 * conductivity) + upper / lower)
        return 2 * np.pi * upper * (upper_head - lower_head) / resistance


@dataclass(frozen=True)
class WingWeight(Benchmark):
    """The weight of a light aircraft's wing, in pounds. It has 10 uniform inputs."""

    @property
    def inputs(self) -> dict[str, Any]:
        return {
            "area": _uniform(150, 200),
            "fuel_weight": _uniform(220, 300),
            "aspect_ratio": _uniform(6, 10),
            "sweep": _uniform(-10, 10),
            "pressure": _uniform(16, 45),
            "taper": _uniform(0.5, 1),
            "thickness": _uniform(0.08, 0.18),
            "load_factor": _uniform(2.5, 6),
            "gross_weight": _uniform(1700, 2500),
            "paint_weight": _uniform(0.025, 0.08),
        }

    def _evaluate(self, *columns: Array) -> Array:
        area, fuel, aspect, sweep, pressure, taper, thickness, load, gross, paint = columns
        cosine = np.cos(np.radians(sweep))
        shape = (aspect / cosine**2) ** 0.6 * taper**0.04 * (100 * thickness / cosine) ** -0.3
        return 0.036 * area**0.758 * fuel**0.0035 * pressure**0.006 * shape * (load * gross) ** 0.49 + area * paint


@dataclass(frozen=True)
class Flood(Benchmark):
    """The height of a river above its dyke, in metres. It has 8 inputs of four kinds.

    The model is that of Iooss and Lemaître (2015), but the flow is Weibull here, where theirs is a truncated Gumbel.
    So its statistics differ from the published ones.
    """

    @property
    def inputs(self) -> dict[str, Any]:
        return {
            "flow": stats.weibull_min(2, loc=500, scale=1000),
            "friction": stats.truncnorm(-15 / 8, np.inf, loc=30, scale=8),
            "downstream_level": _triangular(49, 51),
            "upstream_level": _triangular(54, 56),
            "dyke_height": _uniform(7, 9),
            "bank_level": _triangular(55, 56),
            "length": _triangular(4990, 5010),
            "width": _triangular(295, 305),
        }

    def _evaluate(self, *columns: Array) -> Array:
        flow, friction, downstream, upstream, dyke, bank, length, width = columns
        depth = (flow / (width * friction * np.sqrt((upstream - downstream) / length))) ** 0.6
        return downstream + depth - dyke - bank


@dataclass(frozen=True)
class Oscillator(Benchmark):
    """The margin to yield of an undamped oscillator under a pulse. It has 6 normal inputs.

    The model is that of Bucher and Bourgund (1990).
    """

    @property
    def inputs(self) -> dict[str, Any]:
        return {
            "mass": stats.norm(1, 0.05),
            "first_stiffness": stats.norm(1, 0.1),
            "second_stiffness": stats.norm(0.1, 0.01),
            "yield_displacement": stats.norm(0.5, 0.05),
            "force": stats.norm(1, 0.2),
            "duration": stats.norm(1, 0.2),
        }

    def _evaluate(self, *columns: Array) -> Array:
        mass, first, second, limit, force, duration = columns
        frequency = np.sqrt((first + second) / mass)
        return 3 * limit - np.abs(2 * force / (mass * frequency**2) * np.sin(frequency * duration / 2))


@dataclass(frozen=True)
class Beam(Benchmark):
    """The deflection at the middle of a simply supported beam, in metres. Its 5 inputs are lognormal or Gumbel.

    The formula is the Euler-Bernoulli deflection under a uniform load, 5pL⁴/(384EI) with I = bh³/12. The inputs follow
    UQLab's example of a simply supported beam, but the load is Gumbel here, where theirs is lognormal.
    """

    @property
    def inputs(self) -> dict[str, Any]:
        return {
            "width": _lognormal(0.15, 0.05),
            "height": _lognormal(0.3, 0.05),
            "length": _lognormal(5, 0.01),
            "modulus": _lognormal(3e10, 0.15),
            "load": stats.gumbel_r(9100, 1560),
        }

    def _evaluate(self, *columns: Array) -> Array:
        width, height, length, modulus, load = columns
        return 5 * load * length**4 / (32 * modulus * width * height**3)


@dataclass(frozen=True)
class Genz(Benchmark):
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
        choice("family", self.family, _GENZ_FAMILIES)
        integer("dimension", self.dimension, 1)
        number("difficulty", self.difficulty, above=0)
        number("decay", self.decay, minimum=0)
        number("shift", self.shift)

    @property
    def inputs(self) -> dict[str, Any]:
        return dict.fromkeys(default_names(self.dimension), stats.uniform())

    def _evaluate(self, *columns: Array) -> Array:
        weights = np.arange(1.0, self.dimension + 1) ** -self.decay
        weights = self.difficulty * weights / weights.sum()
        return _GENZ_FAMILIES[self.family](np.column_stack(columns), weights, self.shift)

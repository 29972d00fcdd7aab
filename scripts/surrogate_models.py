"""The models of the surrogate benchmark: for each, the function, its inputs and two budgets.

The formulas are standard test functions of the sensitivity and reliability literature.
"""

import numpy as np
from scipy import stats

import csa


def uniform(low: float, high: float) -> object:
    return stats.uniform(low, high - low)


def lognormal(mean: float, variation: float) -> object:
    shape = np.sqrt(np.log1p(variation**2))
    return stats.lognorm(shape, scale=mean * np.exp(-(shape**2) / 2))


def ishigami(x: np.ndarray) -> np.ndarray:
    return np.sin(x[:, 0]) * (1 + 0.1 * x[:, 2] ** 4) + 7 * np.sin(x[:, 1]) ** 2


def borehole(x: np.ndarray) -> np.ndarray:
    well, reach, upper, upper_head, lower, lower_head, length, conductivity = x.T
    log = np.log(reach / well)
    resistance = log * (1 + 2 * length * upper / (log * well**2 * conductivity) + upper / lower)
    return 2 * np.pi * upper * (upper_head - lower_head) / resistance


def wing_weight(x: np.ndarray) -> np.ndarray:
    area, fuel, aspect, sweep, pressure, taper, thickness, load, gross, paint = x.T
    cosine = np.cos(np.radians(sweep))
    shape = (aspect / cosine**2) ** 0.6 * taper**0.04 * (100 * thickness / cosine) ** -0.3
    return 0.036 * area**0.758 * fuel**0.0035 * pressure**0.006 * shape * (load * gross) ** 0.49 + area * paint


def flood(x: np.ndarray) -> np.ndarray:
    flow, friction, downstream, upstream, dyke, bank, length, width = x.T
    depth = (flow / (width * friction * np.sqrt((upstream - downstream) / length))) ** 0.6
    return downstream + depth - dyke - bank


def oscillator(x: np.ndarray) -> np.ndarray:
    mass, first, second, limit, force, duration = x.T
    frequency = np.sqrt((first + second) / mass)
    return 3 * limit - np.abs(2 * force / (mass * frequency**2) * np.sin(frequency * duration / 2))


def beam(x: np.ndarray) -> np.ndarray:
    width, height, length, modulus, load = x.T
    return 5 * load * length**4 / (32 * modulus * width * height**3)


_BOREHOLE = [
    (0.05, 0.15),
    (100, 5e4),
    (63070, 115600),
    (990, 1110),
    (63.1, 116),
    (700, 820),
    (1120, 1680),
    (9855, 12045),
]
_WING = [
    (150, 200),
    (220, 300),
    (6, 10),
    (-10, 10),
    (16, 45),
    (0.5, 1),
    (0.08, 0.18),
    (2.5, 6),
    (1700, 2500),
    (0.025, 0.08),
]
_FLOOD = [
    stats.weibull_min(2, loc=500, scale=1000),
    stats.truncnorm(-15 / 8, np.inf, loc=30, scale=8),
    *(stats.triang(0.5, low, high - low) for low, high in [(49, 51), (54, 56)]),
    uniform(7, 9),
    *(stats.triang(0.5, low, high - low) for low, high in [(55, 56), (4990, 5010), (295, 305)]),
]
_OSCILLATOR = [stats.norm(*pair) for pair in [(1, 0.05), (1, 0.1), (0.1, 0.01), (0.5, 0.05), (1, 0.2), (1, 0.2)]]
_BEAM = [
    lognormal(0.15, 0.05),
    lognormal(0.3, 0.05),
    lognormal(5, 0.01),
    lognormal(3e10, 0.15),
    stats.gumbel_r(9100, 1560),
]

MODELS = {
    "Ishigami": (ishigami, [uniform(-np.pi, np.pi)] * 3, (100, 200)),
    "Borehole": (borehole, [uniform(*ends) for ends in _BOREHOLE], (75, 150)),
    "Wing weight": (wing_weight, [uniform(*ends) for ends in _WING], (75, 150)),
    "Diffusion, d = 2": (csa.models.Diffusion(2, 1.0), [uniform(-1, 1)] * 2, (50, 100)),
    "Diffusion, d = 20": (csa.models.Diffusion(20, 0.017), [uniform(-1, 1)] * 20, (100, 200)),
    "Flood": (flood, _FLOOD, (75, 150)),
    "Oscillator": (oscillator, _OSCILLATOR, (60, 120)),
    "Beam": (beam, _BEAM, (50, 100)),
}

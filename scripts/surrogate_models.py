"""The models of the surrogate benchmark.

The recipe was developed on the first two groups. The third was written down with the second, and is never used to
choose anything in the recipe.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import stats

from csa import models

UNIT, NORMAL = stats.uniform(), stats.norm()


class Problem(NamedTuple):
    model: Callable[[np.ndarray], np.ndarray]
    inputs: list
    budgets: tuple[int, int]


def _with_inputs(model: models.benchmarks.Benchmark, *budgets: int) -> Problem:
    return Problem(model, list(model.inputs.values()), budgets)


def franke(points: np.ndarray) -> np.ndarray:
    """Franke's test function for interpolation: two peaks, a slope and a dip."""
    x, y = 9 * points.T
    peaks = 0.75 * np.exp(-((x - 2) ** 2 + (y - 2) ** 2) / 4) + 0.5 * np.exp(-((x - 7) ** 2 + (y - 3) ** 2) / 4)
    return peaks + 0.75 * np.exp(-((x + 1) ** 2) / 49 - (y + 1) / 10) - 0.2 * np.exp(-((x - 4) ** 2) - (y - 7) ** 2)


def sobol_g(points: np.ndarray) -> np.ndarray:
    offsets = np.array([0, 1, 4.5, 9, 99, 99])
    return np.prod((np.abs(4 * points - 2) + offsets) / (1 + offsets), axis=1)


def front(points: np.ndarray) -> np.ndarray:
    return np.tanh(3 * (points @ [1.0, -0.7, 0.4, 0.2]) - 1)


def power_law(points: np.ndarray) -> np.ndarray:
    return points[:, 0] * points[:, 1] ** 1.5 / (points[:, 2] + points[:, 3])


def robot_arm(points: np.ndarray) -> np.ndarray:
    """The distance from the shoulder to the end of four segments."""
    return np.abs(np.sum(points[:, 4:] * np.exp(2j * np.pi * np.cumsum(points[:, :4], axis=1)), axis=1))


def resonance(points: np.ndarray) -> np.ndarray:
    """The amplitude of a damped spring that is driven near its own frequency."""
    mass, stiffness, damping, frequency = points.T
    return 1 / np.hypot(stiffness - mass * frequency**2, damping * frequency)


def four_branches(points: np.ndarray) -> np.ndarray:
    """The margin of a system that fails if any of four parts does."""
    along, across = np.abs(points @ [1, 1]), np.abs(points @ [1, -1])
    return np.minimum(3 + 0.1 * across**2 - along / np.sqrt(2), 6 / np.sqrt(2) - across)


GROUPS = {
    "smooth, tuned on": {
        "Ishigami": _with_inputs(models.Ishigami(), 100, 200),
        "Borehole": _with_inputs(models.Borehole(), 75, 150),
        "Wing weight": _with_inputs(models.WingWeight(), 75, 150),
        "Diffusion, d = 2": Problem(models.Diffusion(2, 1.0), [stats.uniform(-1, 2)] * 2, (50, 100)),
        "Diffusion, d = 20": Problem(models.Diffusion(20, 0.017), [stats.uniform(-1, 2)] * 20, (100, 200)),
        "Flood": _with_inputs(models.Flood(), 75, 150),
        "Oscillator": _with_inputs(models.Oscillator(), 60, 120),
        "Beam": _with_inputs(models.Beam(), 50, 100),
    },
    "hard, tuned on": {
        "Franke": Problem(franke, [UNIT] * 2, (50, 100)),
        "Product peak": _with_inputs(models.Genz("product_peak", 5, 12.0), 75, 150),
        "Sobol g": Problem(sobol_g, [UNIT] * 6, (75, 150)),
        "Front": Problem(front, [stats.uniform(-1, 2)] * 4, (75, 150)),
        "Power law": Problem(power_law, [stats.lognorm(0.5)] * 4, (50, 100)),
        "Jump": _with_inputs(models.Genz("discontinuous", 3, 2.0, shift=0.6), 75, 150),
    },
    "hard, not tuned on": {
        "Gaussian peak": _with_inputs(models.Genz("gaussian", 4, 10.0, 0.5), 75, 150),
        "Kinked peak": _with_inputs(models.Genz("continuous", 4, 6.0), 75, 150),
        "Corner peak": _with_inputs(models.Genz("corner_peak", 6, 1.5), 75, 150),
        "Robot arm": Problem(robot_arm, [UNIT] * 8, (100, 200)),
        "Resonance": Problem(
            resonance, [stats.lognorm(0.1)] * 2 + [stats.uniform(0.2, 0.2), stats.norm(0.9, 0.1)], (75, 150)
        ),
        "Four branches": Problem(four_branches, [NORMAL] * 2, (50, 100)),
    },
}
MODELS = {name: problem for group in GROUPS.values() for name, problem in group.items()}

"""A model to guard: the temperature of a body after it has cooled for an hour."""

import numpy as np
from scipy import stats


def temperature(points: np.ndarray) -> np.ndarray:
    start, air, rate = points.T
    return air + (start - air) * np.exp(-1e-4 * rate * 3600)


temperature.inputs = {"start": stats.uniform(80, 20), "air": stats.norm(20, 3), "rate": stats.uniform(1, 4)}

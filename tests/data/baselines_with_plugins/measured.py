"""A model that reads a data file, a metric and an approximator, for the samples of release 0.3."""

from pathlib import Path

import numpy as np
from scipy import stats


def response(points, damping):
    gains = np.loadtxt(Path(__file__).with_name("gains.csv"))
    return np.exp(-damping * points @ gains)


response.inputs = {"a": stats.uniform(0, 2), "b": stats.uniform(-1, 2)}


def bias(predictor, test_points, test_values):
    return abs(np.mean(predictor(test_points) - test_values))


def nearest(model, inputs, n_samples, rng):
    points = np.column_stack([each.rvs(n_samples, random_state=rng) for each in inputs.values()])
    values = model(points)
    return lambda new: values[((new[:, None] - points) ** 2).sum(axis=2).argmin(axis=1)]

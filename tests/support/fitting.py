"""What the tests of expansions and surrogates share."""

import warnings

import numpy as np
from scipy import stats

import csa


def true_error(pce, model, inputs):
    points = csa.sample(csa.Basis(inputs, 0), 5000, "mc", rng=1).points
    return np.sqrt(np.mean((pce(points) - model(points)) ** 2)) / model(points).std()


def fit_and_warnings(*arguments, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", csa.AccuracyWarning)
        return csa.fit(*arguments, **options), " ".join(str(each.message) for each in caught)


def linear(coefficients, law=None):
    return csa.Expansion(csa.Basis([law or stats.norm()] * (len(coefficients) - 1), 1), coefficients)

import math

import numpy as np
from fitting import fit_and_warnings
from scipy import stats

from csa.surrogates import model_selection, sparse_bayes

U = stats.uniform()


def test_runs_beyond_those_that_learning_takes_still_average_the_noise(monkeypatch):
    for module in sparse_bayes, model_selection:
        monkeypatch.setattr(module, "MAX_LEARNING_RUNS", 100)
    rng = np.random.default_rng(0)
    points = rng.random((20_000, 2))
    pce, _ = fit_and_warnings([U, U], points, points.sum(axis=1) + 0.02 * rng.standard_normal(20_000), degree=1)
    expected = [1, *[math.sqrt(1 / 12)] * 2]
    np.testing.assert_allclose(pce.coefficients, expected, atol=4 * 0.02 / math.sqrt(20_000))

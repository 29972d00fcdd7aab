import numpy as np
from scipy.interpolate import RBFInterpolator
from scipy.stats import qmc

import csa


def halton(basis, n_samples, rng):
    """A sampler: a Halton sequence, mapped through the inputs' quantiles."""
    return basis.quantiles(qmc.Halton(basis.dimension, seed=rng).random(n_samples))


def graded(matrix, y, tolerance, basis, growth=2.0):
    """A solver: basis pursuit in which a term of total degree k costs growth**k."""
    costs = growth ** basis.indices.sum(axis=1)
    return csa.basis_pursuit(matrix / costs, y, tolerance).coefficients / costs


def refined(model, inputs, n_samples, rng):
    """An approximator: radial basis functions, with half of the runs where two kernels disagree most."""
    basis = csa.Basis(inputs, 1)
    points = halton(basis, n_samples // 2, rng)
    values = model(points)
    candidates = halton(basis, 10 * n_samples, rng)
    first, second = (RBFInterpolator(points, values, kernel=kernel) for kernel in ("cubic", "linear"))
    doubtful = candidates[np.argsort(np.abs(first(candidates) - second(candidates)))[-(n_samples // 2) :]]
    return RBFInterpolator(np.vstack([points, doubtful]), np.append(values, model(doubtful)), kernel="cubic")


def tail_error(predictor, test_points, test_values):
    """A metric: the root-mean-square error where the model is in its top tenth."""
    top = test_values >= np.quantile(test_values, 0.9)
    return np.sqrt(np.mean((predictor(test_points[top]) - test_values[top]) ** 2))

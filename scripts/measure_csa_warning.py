"""Measure how well CSA's warning of a low mean weight tells the fits that induced sampling would improve.

    python scripts/measure_csa_warning.py [--seed 0]

Each basis fits four models from N/3 and 2N/3 runs, for N terms, with two designs of each scheme. An error is the root
mean square on 1,000 random points. A CSA fit has failed if its error is over ten times that of the induced fit.
"""

import argparse
import itertools
import warnings
from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy import stats

import csa
from csa.approximation import MIN_MEAN_WEIGHT, Model, mean_weight

INPUTS = {
    "uniform": stats.uniform(),
    "normal": stats.norm(),
    "exponential": stats.expon(),
    "gamma(3)": stats.gamma(3),
    "gamma(20)": stats.gamma(20),
    "beta(0.5, 0.5)": stats.beta(0.5, 0.5),
    "beta(2, 5)": stats.beta(2, 5),
    "beta(8, 8)": stats.beta(8, 8),
    "beta(20, 20)": stats.beta(20, 20),
    "beta(250, 170)": stats.beta(250, 170),
    "normal within 3 sd": stats.truncnorm(-3, 3),
    "normal within 10 sd": stats.truncnorm(-10, 10),
}
SIZES = [(1, 30), (2, 10), (2, 16), (4, 5), (8, 3), (15, 2)]  # Dimension and degree.
SHAPES = [
    lambda x, s: np.exp(s / 3),
    lambda x, s: np.cos(1 + s),
    lambda x, s: 1 / (1 + s**2 / 8),
    lambda x, s: 1 + x[:, 0] + x[:, 0] * x[:, -1],
]
ROUNDING = 1e-8  # Errors below this count as equal.


def models(law: stats.rv_continuous, dimension: int) -> Iterator[Model]:
    """Functions of the standardised inputs x, and of a sum s of them with variance 1 and falling weights."""
    mean, deviation = law.mean(), law.std()
    weights = 1 / np.arange(1, dimension + 1) ** 2
    weights /= np.linalg.norm(weights)
    for shape in SHAPES:
        yield lambda z, shape=shape: shape((z - mean) / deviation, (z - mean) / deviation @ weights)


def fits(rng: np.random.Generator) -> Iterator[tuple[float, float]]:
    """For each pair of fits: the basis's mean weight, and CSA's error over that of induced sampling."""
    for law, (dimension, degree) in itertools.product(INPUTS.values(), SIZES):
        basis = csa.Basis([law] * dimension, degree)
        points = csa.sample(basis, 1000, "mc", rng).points
        for model, thirds in itertools.product(models(law, dimension), [1, 1, 2, 2]):
            errors = []
            for method in "csa", "induced":
                expansion = csa.approximate(model, basis, thirds * len(basis) // 3, method, rng)
                errors.append(max(np.sqrt(np.mean((expansion(points) - model(points)) ** 2)), ROUNDING))
            yield mean_weight(basis), errors[0] / errors[1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=0)
    with warnings.catch_warnings(action="ignore", category=csa.AccuracyWarning):
        weight, ratio = np.transpose(list(fits(np.random.default_rng(parser.parse_args().seed))))
    failed = ratio > 10
    print(f"{len(ratio)} fits, of which {failed.sum()} failed. CSA warns below {MIN_MEAN_WEIGHT}.")
    rows = {}
    for limit in sorted({0.03, 0.1, 0.25, MIN_MEAN_WEIGHT, 0.7}):
        warned = weight < limit
        rows[limit] = {
            "warned": warned.sum(),
            "failures caught": warned[failed].mean(),
            "other fits warned": warned[~failed].mean(),
            "warned, not failed": 1 - failed[warned].mean(),
            "warned, induced no better": np.mean(ratio[warned] <= 1),
        }
    print(pd.DataFrame(rows).T.rename_axis("limit").round(3).to_string())


if __name__ == "__main__":
    main()

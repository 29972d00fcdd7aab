"""How far one shared grid moves the coherence-optimal errors in Figure 5 of Adcock, Cardenas, Dexter and Moraga.

All 50 of their trials draw their points from one grid of 10N uniform random points, and measure the error on it. This
repeats that experiment on many grids, with our basis and solver. It takes a minute or two.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
import yaml
from scipy import stats
from threadpoolctl import threadpool_limits

import csa

PAPER = Path(__file__).parents[1] / "docs/examples/adcock/paper.yaml"
GRID_POINTS_PER_TERM = 10
TRIALS = 50


def log_errors(basis: csa.Basis, counts: list[int], rng: np.random.Generator) -> np.ndarray:
    """Those of one experiment on a new grid, with a row for each sample count and a column for each trial."""
    grid = rng.uniform(-1, 1, (GRID_POINTS_PER_TERM * len(basis), 2))
    matrix, values = basis(grid), np.exp(-grid.mean(axis=1))
    largest = np.abs(matrix).max(axis=1)
    chances = largest**2 / np.sum(largest**2)

    def error(count: int) -> float:
        rows = np.unique(rng.choice(len(grid), count, p=chances))  # A repeated point adds no equation.
        solution = csa.basis_pursuit(matrix[rows] / largest[rows, None], values[rows] / largest[rows])
        if not solution.converged:
            raise SystemExit(f"a solve with {count} points did not converge")
        return float(np.linalg.norm(matrix @ solution.coefficients - values) / np.linalg.norm(values))

    return np.log([[error(count) for _ in range(TRIALS)] for count in counts])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--grids", type=int, default=100)
    n_grids = parser.parse_args().grids

    paper = yaml.safe_load(PAPER.read_bytes())
    published = paper["claims"]["sparse_fit_agrees"]["statistic"]["published"]
    theirs = pd.Series({count: mean for label, count, mean, _ in published if label == "Coherence-optimal"})
    indices = csa.hyperbolic_cross(2, paper["studies"]["sparse_fit"]["degree"])
    basis = csa.Basis([stats.uniform(-1, 2)] * 2, indices=indices)
    with threadpool_limits(1):
        logs = np.array([log_errors(basis, list(theirs.index), np.random.default_rng(seed)) for seed in range(n_grids)])

    means = logs.mean(axis=2)
    is_as_low = means <= np.log(theirs.to_numpy())
    columns = {
        "theirs": theirs,
        "over all grids": np.exp(means.mean(axis=0)),
        "scatter between grids / standard error": means.std(axis=0, ddof=1) / stats.sem(logs, axis=2).mean(axis=0),
        "grids as low as theirs": is_as_low.sum(axis=0),
    }
    print(pd.DataFrame(columns).rename_axis("M").to_string(float_format="{:.3g}".format))
    print(f"Of {n_grids} grids, {is_as_low.all(axis=1).sum()} are as low as theirs at every M.")


if __name__ == "__main__":
    main()

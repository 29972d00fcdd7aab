"""The line on which half the trials succeed, and the Donoho-Tanner curve to compare it with."""

import numpy as np
import pandas as pd
from scipy import special

from csa.checks import Array


def donoho_tanner(undersampling: Array) -> Array:
    """The s/M up to which ℓ1 recovers signed vectors from large Gaussian matrices, at each M/N.

    The curve is parametrised by a soft threshold z, as in Donoho, Maleki and Montanari (2009).
    """
    z = np.linspace(8, 0, 4001)
    density, tail = np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi), special.ndtr(-z)
    return np.interp(undersampling, 2 * density / (z + 2 * (density - z * tail)), 1 - z * tail / density)


def half_line(summary: pd.DataFrame) -> tuple[Array, Array]:
    """For one case: each M/N, and the s/M at which the success rate first falls through ½ (0 if it starts below)."""
    points = []
    for n_samples, column in summary.sort_values("sparsity").groupby("n_samples"):
        ratios, rates = column["sparsity"].to_numpy() / n_samples, column["success_rate"].to_numpy()
        below = np.flatnonzero(rates < 0.5)
        if not len(below) or below[0] == 0:
            height = 0.0 if len(below) else ratios[-1]
        else:
            pair = [below[0], below[0] - 1]
            height = np.interp(0.5, rates[pair], ratios[pair])
        points.append((n_samples / column["n_terms"].iloc[0], height))
    undersampling, heights = np.array(points).T
    return undersampling, heights


def areas(trials: pd.DataFrame) -> pd.Series:
    """For each trial, the share of the transition plot in which it succeeds."""
    return trials.groupby(["seed", "trial", "n_samples"])["success"].mean().groupby(["seed", "trial"]).mean()

"""The line on which half the trials succeed, and the Donoho-Tanner curve to compare it with."""

import numpy as np
import pandas as pd
from scipy import special

from csa.validation import Array

from .intervals import bootstrap


def donoho_tanner(undersampling: Array) -> Array:
    """The s/M up to which ℓ1 recovers signed vectors from large Gaussian matrices, at each M/N.

    The curve is parametrised by a soft threshold z, as in Donoho, Maleki and Montanari (2009).
    """
    z = np.linspace(8, 0, 4001)
    density, tail = np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi), special.ndtr(-z)
    return np.interp(undersampling, 2 * density / (z + 2 * (density - z * tail)), 1 - z * tail / density)


def _crossings(rates: Array, ratios: Array) -> Array:
    """For each row of success rates, the s/M at which it first falls through ½; 0 if it starts below."""
    below = rates < 0.5
    after = below.argmax(axis=1)
    before, rows = np.maximum(after - 1, 0), np.arange(len(rates))
    fall = np.where(after > 0, rates[rows, before] - rates[rows, after], 1.0)
    heights = ratios[before] + (rates[rows, before] - 0.5) / fall * (ratios[after] - ratios[before])
    return np.where(below.any(axis=1), np.where(after > 0, heights, 0.0), ratios[-1])


def half_line(summary: pd.DataFrame) -> tuple[Array, Array]:
    """For one case: each M/N, and the s/M at which half the trials succeed."""
    points = []
    for n_samples, column in summary.sort_values("sparsity").groupby("n_samples"):
        (height,) = _crossings(column["success_rate"].to_numpy()[None], column["sparsity"].to_numpy() / n_samples)
        points.append((n_samples / column["n_terms"].iloc[0], height))
    undersampling, heights = np.array(points).T
    return undersampling, heights


def half_line_with_band(trials: pd.DataFrame) -> Array:
    """The same from a case's trials, with a bootstrap interval: the rows are M/N, s/M, and its two bounds."""
    points = []
    for n_samples, column in trials.groupby("n_samples"):
        table = column.pivot(index=["case", "trial"], columns="sparsity", values="success")
        success, ratios = table.to_numpy(float), table.columns.to_numpy() / n_samples

        def height(chosen: Array, success: Array = success, ratios: Array = ratios) -> Array:
            return _crossings(np.column_stack([cell[chosen].mean(axis=1) for cell in success.T]), ratios)

        points.append((n_samples / column["n_terms"].iloc[0], *bootstrap(height, [np.arange(len(table))])[:3]))
    return np.transpose(points)


def areas(trials: pd.DataFrame) -> pd.Series:
    """For each trial, the share of the transition plot in which it succeeds."""
    keys = ["case", "seed", "trial"]
    return trials.groupby([*keys, "n_samples"])["success"].mean().groupby(keys).mean()

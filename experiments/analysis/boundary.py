"""The boundary of a transition plot, on which half the trials succeed, and the Donoho-Tanner curve beside it."""

from functools import partial

import numpy as np
import pandas as pd
from scipy import special

from csa.validation import Array

from .intervals import bootstrap


def donoho_tanner(undersampling: Array) -> Array:
    """The s/M up to which ℓ1 recovers signed vectors from large Gaussian matrices, at each M/N.

    References:
        Donoho, Maleki and Montanari, "Message-passing algorithms for compressed sensing", PNAS 106 (2009), which
        parametrises the curve by a soft threshold z.
    """
    z = np.linspace(8, 0, 4001)
    density = np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)
    tail = special.ndtr(-z)
    samples_per_term = 2 * density / (z + 2 * (density - z * tail))
    sparsity_ratio = 1 - z * tail / density
    return np.interp(undersampling, samples_per_term, sparsity_ratio)


def _crossings(rates: Array, ratios: Array) -> Array:
    """For each row of success rates, the s/M at which it first falls through ½; 0 if it starts below."""
    below = rates < 0.5
    after = below.argmax(axis=1)
    before = np.maximum(after - 1, 0)
    rows = np.arange(len(rates))
    fall = np.where(after > 0, rates[rows, before] - rates[rows, after], 1.0)
    heights = ratios[before] + (rates[rows, before] - 0.5) / fall * (ratios[after] - ratios[before])
    heights = np.where(after > 0, heights, 0.0)
    return np.where(below.any(axis=1), heights, ratios[-1])


def half_success_line(summary: pd.DataFrame) -> tuple[Array, Array]:
    """For one case: each M/N, and the s/M at which half the trials succeed."""
    undersampling, heights = [], []
    for n_samples, column in summary.sort_values("sparsity").groupby("n_samples"):
        rates = column["success_rate"].to_numpy()
        ratios = column["sparsity"].to_numpy() / n_samples
        undersampling.append(n_samples / column["n_terms"].iloc[0])
        heights.append(_crossings(rates[None], ratios)[0])
    return np.array(undersampling), np.array(heights)


def _resampled_crossings(success: Array, ratios: Array, chosen_trials: Array) -> Array:
    rates = np.column_stack([cell[chosen_trials].mean(axis=1) for cell in success.T])
    return _crossings(rates, ratios)


def half_success_line_with_band(trials: pd.DataFrame) -> Array:
    """The same from a case's trials, with a bootstrap interval: the rows are M/N, s/M, and its two bounds."""
    points = []
    for n_samples, column in trials.groupby("n_samples"):
        success = column.pivot(index=["case", "trial"], columns="sparsity", values="success")
        ratios = success.columns.to_numpy() / n_samples
        height = bootstrap(partial(_resampled_crossings, success.to_numpy(float), ratios), [np.arange(len(success))])
        points.append((n_samples / column["n_terms"].iloc[0], height.value, height.low, height.high))
    return np.transpose(points)


def areas(trials: pd.DataFrame) -> pd.Series:
    """For each trial, the share of the transition plot in which it succeeds."""
    keys = ["case", "seed", "trial"]
    return trials.groupby([*keys, "n_samples"])["success"].mean().groupby(keys).mean()


def mean_areas(summary: pd.DataFrame) -> pd.Series:
    """For each case, the mean of its trials' `areas`."""
    return summary.groupby(["case", "n_samples"])["success_rate"].mean().groupby("case").mean()

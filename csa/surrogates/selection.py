"""Blend the candidates by cross-validation, and estimate the error of the blend.

Everything that learns from the values (basis, decay, ℓ1 weights) is redone in each fold. For the estimate, each fold's
tolerances and blend are chosen from the other folds, so no run has any say in its own prediction.
"""

import math
from dataclasses import dataclass

import numpy as np

from .._checks import Array
from ..basis import Basis
from .candidates import candidates, wide_basis
from .learning import Prior, learn
from .posterior import remaining_variance
from .runs import Runs

_FOLDS = 10
_ENOUGH_HELD_OUT = 300
_ROUNDING = 4e-16
_SHARPNESS = 4  # A candidate's share goes as its mean squared error to the minus this.


@dataclass(frozen=True)
class Selected:
    parts: list[tuple[Array, Array]]  # Indices and coefficients (terms, outputs), to be added up.
    error: Array  # For each output.
    held_out: Array  # The runs that were held out ...
    predictions: Array  # ... and what was predicted for them.


def _blend(squares: list[Array]) -> list[Array]:
    """From each candidate's squared errors, shape (outputs, levels), its shares in the blend."""
    least = np.array([each.min(axis=1) for each in squares]) + 1e-300
    shares = (least.min(axis=0) / least) ** _SHARPNESS
    shares[shares < 0.01] = 0
    shares /= shares.sum(axis=0)
    return [
        share[:, None] * np.eye(each.shape[1])[each.argmin(axis=1)] for share, each in zip(shares, squares, strict=True)
    ]


@dataclass(frozen=True)
class _Fold:
    rows: Array
    misses: list[Array]  # For each candidate, prediction less value, shape (rows, outputs, levels).
    squares: list[Array]  # Their weighted sums of squares, shape (outputs, levels).
    surprises: Array  # For each prior, squared leave-one-out errors over their predicted variance; (2, rows, outputs).


def _squares(runs: Runs, rows: Array, misses: Array) -> Array:
    return np.einsum("m,mkl->kl", runs.weights[rows], misses**2)


def _hold_out(runs: Runs, rows: Array, wide: Basis | None) -> _Fold:
    training = runs.rows(np.setdiff1d(np.arange(len(runs.points)), rows))
    priors = learn(training)
    misses = [
        each.predict(runs.points[rows]) - runs.values[rows, :, None] for each in candidates(training, priors, wide)
    ]
    squares = [_squares(runs, rows, miss) for miss in misses]
    fits = [(prior.given(runs), prior.noise) for prior in priors]
    surprises = [fit.residuals[rows] ** 2 / (noise * fit.freedom[rows, None]) for fit, noise in fits]
    return _Fold(rows, misses, squares, np.array(surprises))


def _totals(folds: list[_Fold]) -> list[Array]:
    return [np.sum(column, axis=0) for column in zip(*(fold.squares for fold in folds), strict=True)]


def _gain(runs: Runs, folds: list[_Fold], priors: tuple[Prior, Prior], error: Array) -> Array:
    """The final fit's error over that of the folds, which had fewer runs and were judged in the gaps that this left.

    The posterior variance knows the final design. It is trusted only up to scale, which comes from how surprised each
    fold's prior was by the runs it had not seen.
    """
    weight = sum(runs.weights[fold.rows].sum() for fold in folds)
    in_folds = np.array([total[:, 0] for total in _totals(folds)[:2]]) / weight
    expected = [remaining_variance(p.system(runs)[0], p.sizes, p.noise) + p.noise for p in priors]
    calibrated = np.array(expected)[:, None] * np.concatenate([fold.surprises for fold in folds], axis=1).mean(axis=1)
    ratios = np.sqrt(calibrated / (in_folds + 1e-300))[in_folds.argmin(axis=0), np.arange(len(error))]
    # A tenth more runs can add only a fraction to the digits already reached.
    return np.clip(ratios, np.minimum(error, 0.05) ** (1 / 5), 1.5)


def select(runs: Runs) -> Selected:
    n_runs, wide = len(runs.points), wide_basis(runs)
    parts = np.array_split(np.random.default_rng(0).permutation(n_runs), min(_FOLDS, n_runs))
    folds = [_hold_out(runs, rows, wide) for rows in parts[: max(2, math.ceil(_ENOUGH_HELD_OUT / len(parts[0])))]]
    blended = []
    for fold in folds:
        shares = _blend(_totals([other for other in folds if other is not fold]))
        blended.append(sum(np.sum(miss * share, axis=2) for miss, share in zip(fold.misses, shares, strict=True)))
    held_out, misses = np.concatenate([fold.rows for fold in folds]), np.vstack(blended)
    error = np.sqrt(np.average(misses**2, axis=0, weights=runs.weights[held_out]))

    priors = learn(runs)
    fits, totals = candidates(runs, priors, wide), _totals(folds)
    # A final fit that misses its own runs by more than its folds missed new ones has gone astray; judge it by that.
    own = (each.predict(runs.points[held_out]) - runs.values[held_out, :, None] for each in fits)
    totals = [np.maximum(total, _squares(runs, held_out, miss)) for total, miss in zip(totals, own, strict=True)]
    final = zip(fits, _blend(totals), strict=True)
    terms = [(each.basis.indices, np.sum(each.coefficients * share, axis=2)) for each, share in final if share.any()]
    estimate = np.maximum(error * _gain(runs, folds, priors, error), _ROUNDING)
    return Selected(terms, estimate, held_out, runs.values[held_out] + misses)


def similar_outputs(runs: Runs, outputs: Array, splits: int = 2) -> list[Array]:
    """Outputs in up to 2^splits groups that fit about equally well, so that a noisy one does not spoil the rest."""
    if splits == 0 or len(outputs) == 1:
        return [outputs]
    group = runs.outputs(outputs)
    fit = learn(group)[0].given(group)
    digits = np.log10(np.mean((fit.residuals / fit.freedom[:, None]) ** 2, axis=0) + 1e-16) / 2
    if np.ptp(digits) < 1:
        return [outputs]
    worse = digits > digits.max() - min(np.ptp(digits) / 2, 1.5)
    return [*similar_outputs(runs, outputs[worse], splits - 1), *similar_outputs(runs, outputs[~worse], splits - 1)]

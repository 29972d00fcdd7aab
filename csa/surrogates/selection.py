"""Blend the candidates by cross-validation, and estimate the error of the blend.

Everything that learns from the values (basis, decay, ℓ1 weights) is redone in each fold. For the estimate, each fold's
tolerances and blend are chosen from the other folds, so no run has any say in its own prediction.
"""

import math
from dataclasses import dataclass

import numpy as np

from ..basis import Basis, space_of
from ..checks import Array
from .candidates import candidates, wide_basis
from .learning import Prior, learn
from .posterior import remaining_variance
from .runs import Runs

_FOLDS = 10
_ENOUGH_HELD_OUT = 300
_ROUNDING = 4e-16
_ERROR_MARGIN = 10  # A candidate's real error may be this many times what cross-validation saw.
_PROBES = 200
_SHARPNESS = 4  # A candidate's share goes as its mean squared error to the minus this.


@dataclass(frozen=True)
class Selected:
    parts: list[tuple[Array, Array]]  # Indices and coefficients (terms, outputs), to be added up.
    error: Array  # For each output.
    held_out: Array  # The runs that were held out ...
    predictions: Array  # ... and what was predicted for them.


def _blend(squares: list[Array], predictions: list[Array], weights: Array) -> list[Array]:
    """Each candidate's shares in the blend, from its mean squared errors; both have the shape (outputs, levels).

    `predictions` are those at some unseen points with these `weights`, up to a shift that all candidates share.
    """
    levels = [np.eye(each.shape[1])[each.argmin(axis=1)] for each in squares]
    least = np.array([each.min(axis=1) for each in squares]) + 1e-300
    if len(squares) > 2:
        best = np.array([np.sum(each * level, axis=2) for each, level in zip(predictions, levels, strict=True)])
        least = np.maximum(least, _disagreement(best, np.sqrt(least), weights) ** 2)
    shares = (least.min(axis=0) / least) ** _SHARPNESS
    shares[shares < 0.01] = 0
    shares /= shares.sum(axis=0)
    return [share[:, None] * level for share, level in zip(shares, levels, strict=True)]


def _disagreement(predictions: Array, errors: Array, weights: Array) -> Array:
    """The error that most of the others prove against each candidate, which exposes one that has gone astray.

    Two fits differ by at most the sum of their errors, so this needs no true values.
    """
    distances = np.sqrt(np.average((predictions[:, None] - predictions) ** 2, axis=2, weights=weights))
    proven = np.maximum(distances - _ERROR_MARGIN * errors, 0)
    return np.sort(proven, axis=1)[:, len(errors) // 2]


@dataclass(frozen=True)
class _Fold:
    rows: Array
    misses: list[Array]  # For each candidate, prediction less value, shape (rows, outputs, levels).
    squares: list[Array]  # Their weighted sums of squares, shape (outputs, levels).
    weight: float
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
    return _Fold(rows, misses, squares, runs.weights[rows].sum(), np.array(surprises))


def _mean_squares(folds: list[_Fold]) -> list[Array]:
    weight = sum(fold.weight for fold in folds)
    return [np.sum(column, axis=0) / weight for column in zip(*(fold.squares for fold in folds), strict=True)]


def _final_error_ratio(runs: Runs, folds: list[_Fold], priors: tuple[Prior, Prior], error: Array) -> Array:
    """The final fit's error over that of the folds, which had fewer runs and were judged in the gaps that this left.

    The posterior variance knows the final design. It is trusted only up to scale, which comes from how surprised each
    fold's prior was by the runs it had not seen.
    """
    in_folds = np.array([each[:, 0] for each in _mean_squares(folds)[:2]])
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
        shares = _blend(
            _mean_squares([other for other in folds if other is not fold]), fold.misses, runs.weights[fold.rows]
        )
        blended.append(sum(np.sum(miss * share, axis=2) for miss, share in zip(fold.misses, shares, strict=True)))
    held_out, misses = np.concatenate([fold.rows for fold in folds]), np.vstack(blended)
    error = np.sqrt(np.average(misses**2, axis=0, weights=runs.weights[held_out]))

    priors = learn(runs)
    fits, weight = candidates(runs, priors, wide), runs.weights[held_out].sum()
    # A final fit that misses its own runs by more than its folds missed new ones has gone astray; judge it by that.
    own = (each.predict(runs.points[held_out]) - runs.values[held_out, :, None] for each in fits)
    squares = [
        np.maximum(seen, _squares(runs, held_out, miss) / weight)
        for seen, miss in zip(_mean_squares(folds), own, strict=True)
    ]
    probes = space_of(priors[0].basis).draw(_PROBES, np.random.default_rng(0))
    final = zip(fits, _blend(squares, [each.predict(probes) for each in fits], np.ones(_PROBES)), strict=True)
    terms = [(each.basis.indices, np.sum(each.coefficients * share, axis=2)) for each, share in final if share.any()]
    estimate = np.maximum(error * _final_error_ratio(runs, folds, priors, error), _ROUNDING)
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

"""Blend the candidates by nested cross-validation, and estimate the error of the blend.

Everything that learns from the values is redone in each fold, though the search for the Gaussian process's lengths
starts where the first fold's ended. For the estimate, a held-out run's tolerances and blend are chosen from other
held-out runs.

References
----------
Cawley and Talbot, "On over-fitting in model selection and subsequent selection bias in performance evaluation",
J. Mach. Learn. Res. 11 (2010).
"""

import math
from dataclasses import dataclass

import numpy as np

from ..basis import Basis, inputs_of
from ..validation import Array
from . import candidates
from .candidates import Candidate, blend_shares, mean_squares, nested_cv_residuals
from .kriging import GaussianProcess, Kernel, fit_kernel
from .posterior import posterior_variance
from .runs import MAX_DEGREE, Runs
from .sparse_bayes import MAX_LEARNING_RUNS, Priors, StepCallback, learn_priors

_SMOOTH, _SPARSE, _L1_DECAY, _L1_WIDE, _KRIGING = "smooth", "sparse", "l1 by decay", "l1 on a wide basis", "kriging"
_BAYESIAN = (_SMOOTH, _SPARSE)  # In the order of `Priors`.

EXACT_FIT = 1e-12  # A relative error that is only rounding.
_FOLD_SHARE = 1 / 8
_MAX_FOLDS = 4  # Unless that would hold out fewer than `_MIN_HELD_OUT` runs.
_MIN_HELD_OUT, _TARGET_HELD_OUT = 24, 50
_SINGLE_FOLD_RUNS = 280  # From here on one fold holds out enough.
_MAX_RELEARNING_RUNS = 700  # With more, that fold's priors serve the final fit too.
_MAX_L1_RUNS = 600  # Beyond this the data determine the leading terms anyway, and ℓ1 paths grow long.
_MAX_KRIGING_RUNS, _MAX_KRIGING_INPUTS = 1500, 24
_MIN_KRIGING_ERROR = 3e-3  # Kriging has never helped where the polynomials' own error is smaller.
_MAX_UNSEEN_MASS = 0.5  # Runs that lack less of an input's probability are no grid that hides what lies between.
_DISCARD_RATIO = 2.5  # A candidate with so many times the least error so far is given up. Its share would be < 0.1%.
_MIN_ERROR = 4e-16
_COMPARISON_POINTS = 200
_MAX_GROUPING_RUNS = 600
# The final fit is taken to have at most a fifth more digits than the folds, counting from this error, and an error
# at most so many times theirs.
_MAX_DIGIT_GAIN, _REFERENCE_ERROR, _MAX_ERROR_RATIO = 1 / 5, 0.05, 1.5


@dataclass(frozen=True)
class SelectedModel:
    """The blend for a group of outputs."""

    components: list[tuple[Array, Array]]  # Indices and coefficients (terms, outputs), to be added up.
    error: Array  # For each output.
    held_out: Array  # The rows of the runs that were held out.
    predictions: Array  # What was predicted for them.


def select_model(runs: Runs, on_step: StepCallback) -> SelectedModel:
    """Cross-validate the candidates, refit the good ones to all runs, and blend them."""
    cv = _CrossValidation(runs, on_step)
    for name in _BAYESIAN:
        cv.validate(name)
    for name in _further_candidates(runs, cv.least_error().max()):
        cv.validate(name)
    residuals = nested_cv_residuals(list(cv.residuals.values()), cv.weights)
    cv_error = np.sqrt(np.average(residuals**2, axis=0, weights=cv.weights))
    priors = learn_priors(runs, on_step) if len(runs) <= _MAX_RELEARNING_RUNS else cv.folds[0].priors
    components = _final_blend(cv, priors)
    error = np.maximum(cv_error * _final_error_ratio(cv, priors, cv_error), _MIN_ERROR)
    return SelectedModel(components, error, cv.held_out, runs.values[cv.held_out] + residuals)


@dataclass(frozen=True)
class _Fold:
    held_out: Array
    training: Runs
    priors: Priors


def _held_out_rows(n_runs: int) -> list[Array]:
    """For each fold."""
    order = np.random.default_rng(0).permutation(n_runs)
    size = math.ceil(_FOLD_SHARE * min(n_runs, MAX_LEARNING_RUNS))
    if n_runs >= _SINGLE_FOLD_RUNS:
        return [order[: max(size, _TARGET_HELD_OUT)]]
    n_wanted = min(math.ceil(_TARGET_HELD_OUT / size), _MAX_FOLDS)
    n_folds = max(n_wanted, math.ceil(_MIN_HELD_OUT / size))
    return [order[first : first + size] for first in range(0, min(n_folds * size, n_runs), size)]


class _CrossValidation:
    """The folds, and the residuals of each candidate that has been validated on them."""

    def __init__(self, runs: Runs, on_step: StepCallback) -> None:
        self.runs = runs
        self.folds = []
        for rows in _held_out_rows(len(runs)):
            others = np.setdiff1d(np.arange(len(runs)), rows)
            training = runs.select_rows(others).subsample(MAX_LEARNING_RUNS)
            self.folds.append(_Fold(rows, training, learn_priors(training, on_step)))
        self.held_out = np.concatenate([fold.held_out for fold in self.folds])
        self.weights = runs.weights[self.held_out]
        self.residuals: dict[str, Array] = {}  # Shape (held-out runs, outputs, levels).
        self._wide_basis: Basis | None = None
        self._first_kernel: Kernel | None = None

    def _fit(self, name: str, runs: Runs, priors: Priors) -> Candidate | GaussianProcess:
        if name == _KRIGING:  # The search for the lengths starts from the first fold's, which saves most of its steps.
            kernel = fit_kernel(runs, self._first_kernel)
            self._first_kernel = self._first_kernel or kernel
            return GaussianProcess(runs, kernel)
        if name == _L1_WIDE:
            self._wide_basis = self._wide_basis or candidates.wide_basis(self.runs)
            return candidates.l1_on_wide_basis(runs, priors.smooth, self._wide_basis)
        if name == _L1_DECAY:
            return candidates.l1_by_decay(runs, priors.smooth)
        return candidates.posterior_means(runs, priors.smooth if name == _SMOOTH else priors.sparse)

    def residuals_of(self, fit: Candidate | GaussianProcess, rows: Array) -> Array:
        return fit.predict(self.runs.points[rows]) - self.runs.values[rows, :, None]

    def mean_squares(self, name: str) -> Array:
        return mean_squares(self.residuals[name], self.weights)

    def least_error(self) -> Array:
        """For each output, over all candidates so far."""
        return np.sqrt(np.min([self.mean_squares(name).min(axis=1) for name in self.residuals], axis=0))

    def validate(self, name: str) -> None:
        """Record a candidate's residuals, unless its first folds already rule it out."""
        by_fold = []
        for fold in self.folds:
            by_fold.append(self.residuals_of(self._fit(name, fold.training, fold.priors), fold.held_out))
            if name not in _BAYESIAN and self._is_ruled_out(np.vstack(by_fold)):
                return
        self.residuals[name] = np.vstack(by_fold)

    def _is_ruled_out(self, first_residuals: Array) -> bool:
        """Their sum of squares is a lower bound on that of all folds."""
        weights = self.weights[: len(first_residuals)]
        sums = mean_squares(first_residuals, weights) * weights.sum()
        return sums.min() > (_DISCARD_RATIO * self.least_error()[0]) ** 2 * self.weights.sum()

    def refit(self, name: str, priors: Priors) -> Candidate:
        """The candidate from all runs."""
        fit = self._fit(name, self.runs, priors)
        if isinstance(fit, Candidate):
            return fit
        indices, coefficients = fit.to_polynomial(self.least_error()[0])
        return Candidate(Basis(self.runs.inputs, indices=indices), coefficients[:, None, None])


def _further_candidates(runs: Runs, error: float) -> list[str]:
    """Those that could do better than the error of the Bayesian ones."""
    if runs.values.shape[1] > 1 or error < EXACT_FIT:
        return []
    names = [_KRIGING] if error > _MIN_KRIGING_ERROR and _suits_kriging(runs) else []
    if len(runs) <= _MAX_L1_RUNS:
        names += [_L1_DECAY, _L1_WIDE]
    return names


def _suits_kriging(runs: Runs) -> bool:
    """Its expansion reaches any degree, so neither the user nor a grid of few levels may limit that."""
    needed_degrees = np.minimum(min(len(runs) // 2, MAX_DEGREE), runs.inputs.max_degrees)
    is_resolved = (runs.max_degrees >= needed_degrees) | (runs.unseen_mass < _MAX_UNSEEN_MASS)
    is_affordable = len(runs) <= _MAX_KRIGING_RUNS and len(runs.inputs) <= _MAX_KRIGING_INPUTS
    return is_affordable and runs.degree_limit >= MAX_DEGREE and bool(is_resolved.all())


def _final_blend(cv: _CrossValidation, priors: Priors) -> list[tuple[Array, Array]]:
    """The indices and coefficients that each candidate contributes."""
    max_square = (_DISCARD_RATIO * cv.least_error()) ** 2
    fits, squares = [], []
    for name in cv.residuals:
        cv_squares = cv.mean_squares(name)
        if np.any(cv_squares.min(axis=1) <= max_square):
            fit = cv.refit(name, priors)
            # A fit that misses its own runs by more than its folds missed new ones has gone astray; judge it by that.
            training_squares = mean_squares(cv.residuals_of(fit, cv.held_out), cv.weights)
            fits.append(fit)
            squares.append(np.maximum(cv_squares, training_squares))
    points = inputs_of(priors.smooth.basis).draw(_COMPARISON_POINTS, np.random.default_rng(0))
    shares = blend_shares(squares, [fit.predict(points) for fit in fits], np.ones(_COMPARISON_POINTS))
    return [
        (fit.basis.indices, np.sum(fit.coefficients * share, axis=2))
        for fit, share in zip(fits, shares, strict=True)
        if share.any()
    ]


def _final_error_ratio(cv: _CrossValidation, priors: Priors, cv_error: Array) -> Array:
    """The final fit's error over that of the folds, which had fewer runs and were judged in the gaps that this left.

    The posterior variance knows the final design. It is trusted only up to scale, which comes from the standardised
    residuals of the runs that each fold's prior had not seen.
    """
    ratios = np.ones(len(cv_error))
    if len(cv.runs) > MAX_LEARNING_RUNS:  # So many runs leave no gaps.
        return ratios
    cv_squares = np.array([cv.mean_squares(name)[:, 0] for name in _BAYESIAN])
    better_prior = cv_squares.argmin(axis=0)
    for which in np.unique(better_prior):
        prior = priors[which]
        matrix, _ = prior.system(cv.runs)
        expected_square = posterior_variance(matrix, prior.scales, prior.noise.variance) + prior.noise.variance
        calibrated = expected_square * _squared_standardised_residuals(cv, which).mean(axis=0)
        ratios = np.where(better_prior == which, np.sqrt(calibrated / (cv_squares[which] + 1e-300)), ratios)
    # A prior that the Gaussian process has beaten does not describe the model, so it may not raise the estimate.
    is_beaten = _KRIGING in cv.residuals and cv.mean_squares(_KRIGING) < cv_squares.min()
    min_ratio = np.minimum(cv_error, _REFERENCE_ERROR) ** _MAX_DIGIT_GAIN
    return np.clip(ratios, min_ratio, 1.0 if is_beaten else _MAX_ERROR_RATIO)


def _squared_standardised_residuals(cv: _CrossValidation, which_prior: int) -> Array:
    squares = []
    for fold in cv.folds:
        prior = fold.priors[which_prior]
        fit = prior.posterior(cv.runs)
        variances = prior.noise.variance * fit.one_minus_leverage[fold.held_out, None]
        squares.append(fit.residuals[fold.held_out] ** 2 / variances)
    return np.vstack(squares)


def group_outputs(runs: Runs, outputs: Array, n_splits: int = 2) -> list[Array]:
    """Outputs in up to 2^n_splits groups that fit about equally well, so that a noisy one does not spoil the rest."""
    if n_splits == 0 or len(outputs) == 1:
        return [outputs]
    group = runs.select_outputs(outputs).subsample(_MAX_GROUPING_RUNS)
    fit = learn_priors(group).smooth.posterior(group)
    leave_one_out = fit.residuals / fit.one_minus_leverage[:, None]
    log_errors = np.log10(np.mean(leave_one_out**2, axis=0) + 1e-16) / 2
    if np.ptp(log_errors) < 1:
        return [outputs]
    is_worse = log_errors > log_errors.max() - min(np.ptp(log_errors) / 2, 1.5)
    return group_outputs(runs, outputs[is_worse], n_splits - 1) + group_outputs(runs, outputs[~is_worse], n_splits - 1)

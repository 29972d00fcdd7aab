"""Blend the candidates by cross-validation, and estimate the error of the blend.

Everything that learns from the values is redone in each fold, though the search for the Gaussian process's lengths
starts where the first fold's ended. For the estimate, a held-out run's tolerances and blend are chosen from other
held-out runs.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..basis import Basis, space_of
from ..validation import Array
from . import candidates, kriging
from .blending import blend, mean_squares, nested_misses
from .candidates import Candidate
from .sparse_bayes import MOST_LEARNING_RUNS, Priors, learn
from .posterior import remaining_variance
from .runs import MAX_DEGREE, Runs

SMOOTH, SPARSE, BY_DECAY, ON_WIDE, KRIGING = "smooth", "sparse", "l1 by decay", "l1 on a wide basis", "kriging"

_FOLD_SHARE = 1 / 8
_MOST_FOLDS = 4  # Unless that would hold out fewer than `_FEWEST_HELD_OUT` runs.
_FEWEST_HELD_OUT, _ENOUGH_HELD_OUT = 24, 50
_ONE_FOLD_FROM = 280  # Runs. From here on one fold holds out enough.
_RELEARNT_UP_TO = 700  # Runs. With more, that fold's priors serve the final fit too.
_MOST_L1_RUNS = 600  # Beyond this the data determine the leading terms anyway, and ℓ1 paths grow long.
_MOST_KRIGING_RUNS, _MOST_KRIGING_INPUTS = 1500, 24
_KRIGING_ABOVE = 3e-3  # It has never helped where the polynomials' own error is smaller.
_MOSTLY_SEEN = 0.5  # Runs with this much of an input's probability are no grid that hides what lies between.
_HOPELESS = 2.5  # A candidate with so many times the least error so far is given up. Its share would be under 0.1%.
_EXACT = 1e-12
_ROUNDING = 4e-16
_PROBES = 200
_MOST_GROUPING_RUNS = 600
# The final fit is taken to have at most a fifth more digits than the folds, counting from this error, and an error
# at most so many times theirs.
_MOST_GAIN, _LEAST_DIGITS, _LARGEST_RATIO = 1 / 5, 0.05, 1.5


@dataclass(frozen=True)
class Selected:
    parts: list[tuple[Array, Array]]  # Indices and coefficients (terms, outputs), to be added up.
    error: Array  # For each output.
    held_out: Array  # The runs that were held out ...
    predictions: Array  # ... and what was predicted for them.


@dataclass(frozen=True)
class _Fold:
    rows: Array
    training: Runs
    priors: Priors


def folds_of(n_runs: int) -> list[Array]:
    """The rows that each holds out. The others that learning can afford are its training runs."""
    order = np.random.default_rng(0).permutation(n_runs)
    size = math.ceil(_FOLD_SHARE * min(n_runs, MOST_LEARNING_RUNS))
    if n_runs >= _ONE_FOLD_FROM:
        return [order[: max(size, _ENOUGH_HELD_OUT)]]
    count = max(min(math.ceil(_ENOUGH_HELD_OUT / size), _MOST_FOLDS), math.ceil(_FEWEST_HELD_OUT / size))
    return [order[first : first + size] for first in range(0, min(count * size, n_runs), size)]


class _Selection:
    def __init__(self, runs: Runs, advance: Callable[[], object]) -> None:
        self.runs, self.folds = runs, []
        for rows in folds_of(len(runs.points)):
            training = runs.rows(np.setdiff1d(np.arange(len(runs.points)), rows)).thinned(MOST_LEARNING_RUNS)
            self.folds.append(_Fold(rows, training, learn(training, advance)))
        self.rows = np.concatenate([fold.rows for fold in self.folds])
        self.weights = runs.weights[self.rows]
        self.misses: dict[str, Array] = {}  # Prediction less value, shape (rows, outputs, levels).
        self._wide: Basis | None = None
        self._kernel: kriging.Kernel | None = None

    def _fit(self, name: str, runs: Runs, priors: Priors) -> Candidate:
        if name == ON_WIDE:
            self._wide = self._wide or candidates.wide_basis(self.runs)
            return candidates.l1_on_wide(runs, priors.smooth, self._wide)
        if name == BY_DECAY:
            return candidates.l1_by_decay(runs, priors.smooth)
        return candidates.posterior_means(runs, priors.smooth if name == SMOOTH else priors.sparse)

    def _process(self, runs: Runs) -> kriging.Process:
        """The search for the lengths starts from the first fold's, which saves most of its steps."""
        kernel = kriging.learn_kernel(runs, self._kernel)
        self._kernel = self._kernel or kernel
        return kriging.Process(runs, kernel)

    def least_error(self) -> Array:
        """For each output."""
        squares = [mean_squares(each, self.weights).min(axis=1) for each in self.misses.values()]
        return np.sqrt(np.min(squares, axis=0))

    def validate(self, name: str) -> None:
        found: list[Array] = []
        for fold in self.folds:
            fit = self._process(fold.training) if name == KRIGING else self._fit(name, fold.training, fold.priors)
            found.append(fit.predict(self.runs.points[fold.rows]) - self.runs.values[fold.rows, :, None])
            if name not in (SMOOTH, SPARSE):
                # Its misses so far are a lower bound on those of all folds.
                so_far = np.vstack(found)
                squares = mean_squares(so_far, self.weights[: len(so_far)]) * self.weights[: len(so_far)].sum()
                if squares.min() > (_HOPELESS * self.least_error()[0]) ** 2 * self.weights.sum():
                    return
        self.misses[name] = np.vstack(found)

    def final(self, name: str, priors: Priors) -> Candidate:
        if name != KRIGING:
            return self._fit(name, self.runs, priors)
        indices, coefficients = self._process(self.runs).expanded(self.least_error()[0])
        return Candidate(Basis(self.runs.marginals, indices=indices), coefficients[:, None, None])


def _further_candidates(runs: Runs, error: float) -> list[str]:
    """Those that could do better than the priors' error."""
    n_runs, dimension = runs.points.shape
    if runs.values.shape[1] > 1 or error < _EXACT:
        return []
    names = [BY_DECAY, ON_WIDE] if n_runs <= _MOST_L1_RUNS else []
    enough_levels = runs.max_degrees >= np.minimum(min(n_runs // 2, MAX_DEGREE), runs.marginals.max_degrees)
    unlimited = runs.degree_limit >= MAX_DEGREE and np.all(enough_levels | (runs.unseen < _MOSTLY_SEEN))
    if unlimited and error > _KRIGING_ABOVE and n_runs <= _MOST_KRIGING_RUNS and dimension <= _MOST_KRIGING_INPUTS:
        names.insert(0, KRIGING)
    return names


def _final_error_ratio(selection: _Selection, priors: Priors, error: Array) -> Array:
    """The final fit's error over that of the folds, which had fewer runs and were judged in the gaps that this left.

    The posterior variance knows the final design. It is trusted only up to scale, which comes from how surprised each
    fold's prior was by the runs it had not seen.
    """
    runs = selection.runs
    if len(runs.points) > MOST_LEARNING_RUNS:  # So many runs leave no gaps.
        return np.ones(len(error))
    in_folds = np.array([mean_squares(selection.misses[name], selection.weights)[:, 0] for name in (SMOOTH, SPARSE)])
    better, ratios = in_folds.argmin(axis=0), np.ones(len(error))
    for which in np.unique(better):
        surprises = []
        for fold in selection.folds:
            fit = fold.priors[which].given(runs)
            surprises.append(fit.residuals[fold.rows] ** 2 / (fold.priors[which].noise * fit.freedom[fold.rows, None]))
        prior = priors[which]
        expected = remaining_variance(prior.system(runs)[0], prior.sizes, prior.noise) + prior.noise
        found = np.sqrt(expected * np.vstack(surprises).mean(axis=0) / (in_folds[which] + 1e-300))
        ratios = np.where(better == which, found, ratios)
    # A prior that the Gaussian process has beaten does not describe the model, so it may not raise the estimate.
    is_beaten = (
        KRIGING in selection.misses and mean_squares(selection.misses[KRIGING], selection.weights) < in_folds.min()
    )
    return np.clip(ratios, np.minimum(error, _LEAST_DIGITS) ** _MOST_GAIN, 1.0 if is_beaten else _LARGEST_RATIO)


def select(runs: Runs, advance: Callable[[], object] = lambda: None) -> Selected:
    """`advance` is called after each step of learning."""
    selection = _Selection(runs, advance)
    for name in SMOOTH, SPARSE:
        selection.validate(name)
    for name in _further_candidates(runs, selection.least_error().max()):
        selection.validate(name)
    rows, weights = selection.rows, selection.weights
    misses = nested_misses(list(selection.misses.values()), weights)
    error = np.sqrt(np.average(misses**2, axis=0, weights=weights))

    priors = learn(runs, advance) if len(runs.points) <= _RELEARNT_UP_TO else selection.folds[0].priors
    seen = {name: mean_squares(each, weights) for name, each in selection.misses.items()}
    bar = (_HOPELESS * selection.least_error()) ** 2
    names = [name for name in seen if np.any(seen[name].min(axis=1) <= bar)]
    fits = [selection.final(name, priors) for name in names]
    # A final fit that misses its own runs by more than its folds missed new ones has gone astray; judge it by that.
    own = [mean_squares(fit.predict(runs.points[rows]) - runs.values[rows, :, None], weights) for fit in fits]
    squares = [np.maximum(seen[name], theirs) for name, theirs in zip(names, own, strict=True)]
    probes = space_of(priors.smooth.basis).draw(_PROBES, np.random.default_rng(0))
    final = zip(fits, blend(squares, [fit.predict(probes) for fit in fits], np.ones(_PROBES)), strict=True)
    terms = [(fit.basis.indices, np.sum(fit.coefficients * share, axis=2)) for fit, share in final if share.any()]
    estimate = np.maximum(error * _final_error_ratio(selection, priors, error), _ROUNDING)
    return Selected(terms, estimate, rows, runs.values[rows] + misses)


def similar_outputs(runs: Runs, outputs: Array, splits: int = 2) -> list[Array]:
    """Outputs in up to 2^splits groups that fit about equally well, so that a noisy one does not spoil the rest."""
    if splits == 0 or len(outputs) == 1:
        return [outputs]
    group = runs.outputs(outputs).thinned(_MOST_GROUPING_RUNS)
    fit = learn(group).smooth.given(group)
    digits = np.log10(np.mean((fit.residuals / fit.freedom[:, None]) ** 2, axis=0) + 1e-16) / 2
    if np.ptp(digits) < 1:
        return [outputs]
    worse = digits > digits.max() - min(np.ptp(digits) / 2, 1.5)
    return [*similar_outputs(runs, outputs[worse], splits - 1), *similar_outputs(runs, outputs[~worse], splits - 1)]

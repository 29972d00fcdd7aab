"""One trial once more, keeping the arrays that its row of the table leaves out."""

import copy
from dataclasses import dataclass
from typing import Any

import csa
from csa.validation import Array

from .fit import System
from .kind import Kind, SingleFitKind
from .metric import FittedTrial, evaluate_metrics, users_metrics
from .settings import Settings, TrialId
from .transition import Transition, TransitionTrial


@dataclass(frozen=True, eq=False)
class TrialArrays:
    """What `Results.rerun` gives: one trial's linear system `matrix @ coefficients ≈ y`, and its solution.

    An `approximator` solves no system of ours. It has a design, and coefficients if it returns a `csa.Expansion`.

    Attributes
    ----------
    design : csa.Design
        The points, and their weights W.
    matrix : ndarray of shape (samples, terms), or None
        √W·Φ, before any `scale_columns` or `objective`.
    y : ndarray of shape (samples,), or None
        √W·f, with the trial's noise.
    coefficients : ndarray of shape (terms,), or None
        What the solver found.
    true_coefficients : ndarray of shape (terms,), or None
        The vector to recover, if the experiment has one.
    indices : ndarray of shape (terms, inputs)
        The degrees of each term.
    """

    design: csa.Design
    matrix: Array | None
    y: Array | None
    coefficients: Array | None
    true_coefficients: Array | None
    indices: Array


def can_replay(kind: Kind) -> bool:
    """Whether the kind's trials make fits."""
    return isinstance(kind, SingleFitKind | Transition)


def replay(kind: Kind, settings: Settings, trial_id: TrialId, shared: Any) -> tuple[TrialArrays, dict[str, Any]]:
    """A trial's arrays, and its row of the table. In a transition plot, `trial_id` names the cell too."""
    metrics = [*kind.metrics, *users_metrics(settings)]
    if isinstance(kind, SingleFitKind):
        trial = kind.fit(settings, trial_id, shared)
        return _arrays(trial), evaluate_metrics(trial, metrics)

    # A solve may start from the one before it, so the whole walk is repeated.
    cell = (trial_id["n_samples"], trial_id["sparsity"])
    solved: list[TrialArrays] = []
    systems: list[System] = []

    def keep(n_samples: int, sparsity: int, trial: FittedTrial) -> None:
        if n_samples == cell[0]:
            systems.append(grid.system.first_rows(n_samples))
        if (n_samples, sparsity) == cell:
            solved.append(_arrays(trial))

    grid = TransitionTrial(settings, {"trial": trial_id["trial"]}, metrics, keep)
    row = next(row for row in grid.rows() if (row["n_samples"], row["sparsity"]) == cell)
    if solved:
        return solved[-1], row
    # The walk inferred this cell's outcome. It is solved now, with the design that its column had.
    return _arrays(grid.solve(systems[0], cell[1])), row


def _arrays(trial: FittedTrial) -> TrialArrays:
    fit = trial.fit
    basis = trial.problem.basis if trial.expansion is None else trial.expansion.basis
    arrays = TrialArrays(fit.design, fit.matrix, fit.y, trial.coefficients, trial.true_coefficients, basis.indices)
    return copy.deepcopy(arrays)  # A later solve may write to the same arrays.

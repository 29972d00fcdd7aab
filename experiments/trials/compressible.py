"""Theorem 1's bound on the error for compressible, noisy vectors, beside the error that is measured.

With R the Gramian and σₛ the ℓ1 norm of all but the s largest entries, the theorem has

    ‖c − c*‖₂ ≤ (C₁·σₛ(R^(1/2)c)/√s + C₂·ε) / √λ_min(R),    if M ≥ L(n)·‖R^(−1/2)‖₁²·s·log³(s)·log(N).

The paper gives no constants, so both are taken as 1.
"""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

import csa
from csa.theory import gramian_spectrum, sparsity_factor
from csa.validation import Array

from . import conditioning, fitting, problem
from .by_sample_count import BySampleCount, error_quartiles
from .options import not_negative, option
from .settings import Columns, Settings, TrialId, cached_on, streams

if TYPE_CHECKING:
    import pandas as pd

_SAMPLES_PER_TERM = 5  # What ℓ1 needs for each non-zero term in the transition plots, for M/N of a fifth or more.


@cached_on(*problem.BASIS_KEYS)
def _sample_counts(settings: Settings) -> Array:
    """The samples that the theorem asks for, at s = 1, 2, …."""
    basis = problem.basis_of(settings)
    factors = np.array([sparsity_factor(sparsity) for sparsity in range(1, len(basis) + 1)])
    return csa.sample_count(basis, 1) * factors


def _bound(basis: csa.Basis, truth: Array, most_terms: int, tolerance: float) -> float:
    inverse_root, least_eigenvalue = gramian_spectrum(basis)
    sparsity = max(most_terms, 1)  # The bound falls with s.
    tail = np.sort(np.abs(np.linalg.solve(inverse_root, truth)))[:-sparsity].sum()
    return float(tail / math.sqrt(sparsity) + tolerance) / math.sqrt(least_eigenvalue)


class Compressible(BySampleCount):
    @dataclass
    class Options(fitting.FitOptions):
        decay: float = option(2.0, not_negative())

    keys = (*problem.BASIS_KEYS, *fitting.FIT_KEYS, "decay")

    def check(self, settings: Settings, largest: TrialId) -> int:
        fitting.check(settings)
        fitting.warn_if_no_fit_exists(settings, largest["n_samples"])
        return fitting.solve_memory(settings | {"objective": "gramian"}, largest["n_samples"])

    def warm_up(self, settings: Settings) -> None:
        fitting.warm_up(settings)
        _sample_counts(settings)

    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        design_rng, vector_rng, noise_rng = streams("compressible", settings, unit, 3)
        basis, n_samples = problem.basis_of(settings), unit["n_samples"]
        sizes = (1.0 + vector_rng.permutation(len(basis))) ** -settings["decay"]
        truth = np.copysign(sizes / np.linalg.norm(sizes), vector_rng.standard_normal(len(basis)))
        design = fitting.draw_design(settings, n_samples, design_rng)
        matrix, noise = design.matrix(basis), design.weigh(settings["noise"] * noise_rng.standard_normal(n_samples))
        coefficients, solve = fitting.solve(settings, matrix, matrix @ truth, noise)
        tolerance = max(solve["tolerance"], float(np.linalg.norm(noise)))
        row = {
            "n_terms": len(basis),
            "error": np.linalg.norm(coefficients - truth),
            "bound": _bound(basis, truth, int(np.sum(_sample_counts(settings) <= n_samples)), tolerance),
            # Errors do not grow with M, as ε does: the usual statement of such bounds divides the rows by √M.
            "sharp_bound": _bound(basis, truth, n_samples // _SAMPLES_PER_TERM, tolerance / math.sqrt(n_samples)),
            **solve,
            "rounding": conditioning.of_fit(matrix, coefficients).rounding(settings),
            **fitting.describe_design(settings, design, matrix),
        }
        return {name: [value] for name, value in row.items()}

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        flags = {"unconverged": ~trials["converged"].astype(bool), "above_bound": trials["error"] > trials["bound"]}
        groups = trials.assign(**flags).groupby(["case", "n_terms", "n_samples"])
        summary = error_quartiles(groups)
        return summary.join(groups[["bound", "sharp_bound"]].median()).join(groups[list(flags)].sum()).reset_index()

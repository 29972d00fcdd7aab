"""Recovery of random sparse vectors, over a grid of M/N and s/M.

A trial draws one design and one sequence of coefficients. Cell (M, s) uses the first M rows and the first s terms,
so each cell has the paper's distribution. A sampler whose first rows are no design draws one for each M.

If basis pursuit recovers a vector, it recovers every part of it. So a column of the plot is successes and then
failures, and it is enough to walk along the boundary between them.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

import numpy as np

from csa.solvers import WarmSolver

from . import conditioning
from .fit import FIT_KEYS, Fit, FitOptions, Streams, System, draw_system, solve_system
from .kind import DryRunTrial, RecoveryKind, sample_counts
from .metric import FittedTrial, Metric, evaluate_metrics, users_metrics
from .options import REQUIRED, not_negative, one_of, option, whole
from .problem import BASIS_KEYS, basis_of, problem_of
from .samplers import built_in_scheme, is_nested, looks_nested
from .settings import Columns, Settings, TrialId, pick, streams
from .solvers import built_in_solver, solve_memory, tolerance_of, warm_solver

_DRY_RUN_GRID = 4
_FIRST_GUESS = 0.1  # The share of the first column's cells that is expected to succeed.
_ROLES_WITHOUT_A_SOLVE = ("fixed", "design")  # Such metrics are measured once for a trial, and not for each cell.


def grid_values(total: int, grid: int) -> list[int]:
    """The distinct whole numbers, at least 1, nearest to the centres of `grid` equal parts of `total`."""
    return sorted({max(1, int((step + 0.5) * total / grid + 0.5)) for step in range(grid)})


def count_successes(succeeds: Callable[[int], bool], n_cells: int, guess: int) -> int:
    """How many of a column's cells succeed, if successes come first; the search starts from a guess."""
    count = min(guess, n_cells)
    if count < n_cells and succeeds(count):
        count += 1
        while count < n_cells and succeeds(count):
            count += 1
    else:
        while count > 0 and not succeeds(count - 1):
            count -= 1
    return count


class TransitionTrial:
    """One trial: its random draws, and the cells that it has solved. `on_solve` is shown each cell and its fit."""

    def __init__(
        self,
        settings: Settings,
        trial_id: TrialId,
        metrics: list[Metric],
        on_solve: Callable[[int, int, FittedTrial], None] = lambda n_samples, sparsity, trial: None,
    ) -> None:
        self._settings = settings
        self._problem = problem_of(settings)
        self._on_solve = on_solve
        self._trial_metrics = [each for each in metrics if each.check in _ROLES_WITHOUT_A_SOLVE]
        self._cell_metrics = [each for each in metrics if each.check not in _ROLES_WITHOUT_A_SOLVE]
        self._solved: dict[tuple[int, int], dict[str, Any]] = {}

        design_rng, vector_rng, noise_rng, self._audit_rng, solver_rng = streams("transition", settings, trial_id, 5)
        self._streams = Streams(design_rng, noise_rng, solver_rng)
        n_terms = len(self._problem.basis)
        self._support = vector_rng.permutation(n_terms)
        self._values = vector_rng.standard_normal(n_terms)
        self._draw(_plot_sample_counts(settings)[-1])

    def _draw(self, n_rows: int) -> None:
        self.system = draw_system(self._settings, self._problem, n_rows, self._streams)
        self._triangle = conditioning.qr_triangle(self.system.matrix)
        self._warm_solver = warm_solver(self._settings, self.system.matrix)

    def sparse_vector(self, sparsity: int) -> np.ndarray:
        """The true coefficients of the cells with this sparsity."""
        vector = np.zeros(len(self._values))
        vector[self._support[:sparsity]] = self._values[:sparsity]
        return vector

    def solve(self, system: System, sparsity: int, warm: WarmSolver | None = None) -> FittedTrial:
        """Recover the vector with this sparsity from these rows."""
        truth = self.sparse_vector(sparsity)
        fit = solve_system(self._settings, self._problem, system, system.matrix @ truth, self._streams.solver, warm)
        return FittedTrial(self._settings, self._problem, fit, truth, error_scale=float(np.linalg.norm(truth)))

    def succeeds(self, n_samples: int, sparsity: int) -> bool:
        """Solve a cell, and keep its metrics."""
        trial = self.solve(self.system.first_rows(n_samples), sparsity, self._warm_solver)
        self._on_solve(n_samples, sparsity, trial)
        row = evaluate_metrics(trial, self._cell_metrics)
        self._solved[n_samples, sparsity] = row
        return row["error"] <= self._settings["success_threshold"]

    def rows(self) -> list[dict[str, Any]]:
        """A row for each cell. One that was not solved lacks the metrics of a solve."""
        rows = []
        share = _FIRST_GUESS
        for n_samples in _plot_sample_counts(self._settings):
            if not is_nested(self._settings):
                self._draw(n_samples)
            cells = self._column(n_samples, share)
            share = sum(cell["success"] for cell in cells) / len(cells)
            rows += cells
        whole_design = FittedTrial(self._settings, self._problem, Fit(self.system.design, matrix=self.system.matrix))
        common = evaluate_metrics(whole_design, self._trial_metrics)
        return [row | common for row in rows]

    def _column(self, n_samples: int, expected_share: float) -> list[dict[str, Any]]:
        sparsities = grid_values(n_samples, self._settings["grid"])
        rounding = conditioning.of_first_rows(self._settings, self._triangle, n_samples)
        is_walk = self._settings["strategy"] == "walk"
        n_successes = 0
        if is_walk:
            guess = round(expected_share * len(sparsities))
            n_successes = count_successes(lambda i: self.succeeds(n_samples, sparsities[i]), len(sparsities), guess)

        cells = []
        audit_draws = self._audit_rng.random(len(sparsities))
        for position, sparsity in enumerate(sparsities):
            expected = position < n_successes
            was_skipped = (n_samples, sparsity) not in self._solved
            audited = is_walk and was_skipped and bool(audit_draws[position] < self._settings["audit"])
            solve_now = audited or not is_walk
            success = self.succeeds(n_samples, sparsity) if solve_now else expected
            cell = {
                "n_samples": n_samples,
                "sparsity": sparsity,
                "success": success,
                "inferred": was_skipped and not solve_now,
                "audited": audited,
                "disagreed": audited and success != expected,
            }
            cells.append(cell | self._solved.get((n_samples, sparsity), {}) | {"rounding": rounding})
        return cells


def _plot_sample_counts(settings: Settings) -> list[int]:
    """One for each column of the plot."""
    return settings["columns"] or grid_values(len(basis_of(settings)), settings["grid"])


class Transition(RecoveryKind):
    @dataclass
    class Options(FitOptions):
        grid: int = option(REQUIRED, whole(1, 1000))
        strategy: str = option("auto", one_of("auto", "walk", "exhaustive"))
        audit: float = option(0.02, not_negative(1))
        success_threshold: float = option(0.01, not_negative())

    name = "transition"
    keys = (*BASIS_KEYS, *FIT_KEYS, "grid", "strategy", "audit", "success_threshold")
    scope_keys = ("trials", "only_trial", "n_samples")
    row_keys = ("n_samples", "sparsity")
    summary_keys = ("n_terms", "n_samples", "sparsity")

    def to_inspect(self, config: Settings) -> Settings | None:
        """A plug-in sampler is tried, unless it says whether it is nested. Seed rule 1 takes it to be."""
        is_unknown = built_in_scheme(config) is None and config["method"].get("_nested_") is None
        return pick(config, (*BASIS_KEYS, "method")) if is_unknown and config["seed_rule"] > 1 else None

    def inspect(self, settings: Settings) -> bool:
        return looks_nested(settings, basis_of(settings))

    def completed(self, config: Settings, found: Any, given: Collection[str]) -> Settings:
        return config if found else config | {"method": config["method"] | {"_nested_": False}}

    def settings(self, config: Settings) -> Settings:
        settings = super().settings(config)
        if settings["strategy"] == "auto":
            settings["strategy"] = "walk" if _can_walk(config) else "exhaustive"
        settings["columns"] = None if config["n_samples"] is None else sample_counts(config)
        return settings

    def validate(self, settings: Settings, largest: TrialId) -> None:
        super().validate(settings, largest)
        if "metrics" in settings and settings["strategy"] == "walk":
            raise ValueError(
                "strategy=walk solves only the cells on the boundary, which are no fair sample for metrics"
            )
        n_rows = _plot_sample_counts(settings)[-1]
        n_terms = len(basis_of(settings))
        if n_rows > n_terms:
            raise ValueError(f"a transition plot needs n_samples <= {n_terms}, the number of terms, not {n_rows}")

    def row_ids(self, settings: Settings) -> list[TrialId]:
        counts, grid = _plot_sample_counts(settings), settings["grid"]
        return [{"n_samples": count, "sparsity": each} for count in counts for each in grid_values(count, grid)]

    def memory_estimate(self, settings: Settings, largest: TrialId) -> int:
        n_rows = _plot_sample_counts(settings)[-1]
        n_terms = len(basis_of(settings))
        warm_start = 8 * 4 * n_rows * n_terms
        return solve_memory(n_rows, n_terms, with_gramian=settings["objective"] != "plain") + warm_start

    def warm_up(self, settings: Settings) -> None:
        super().warm_up(settings)
        if solve := warm_solver(settings, np.eye(2, 3) + 1):
            solve(np.ones(2))

    def dry_run_trial(self, settings: Settings) -> DryRunTrial:
        grid = min(settings["grid"], _DRY_RUN_GRID)
        factor = 1.0
        if settings["columns"] is None:  # A finer grid has more columns,
            factor *= settings["grid"] / grid
        if settings["strategy"] == "exhaustive":  # and without the walk, more solves in each.
            factor *= settings["grid"] / grid
        return DryRunTrial(settings | {"grid": grid}, factor=factor)

    def trial(self, settings: Settings, trial_id: TrialId, shared: Any) -> Columns:
        rows = TransitionTrial(settings, trial_id, [*self.metrics, *users_metrics(settings)]).rows()
        names = max(rows, key=len)  # Those of a solved cell.
        return {name: [row.get(name) for row in rows] for name in names}


def _can_walk(config: Settings) -> bool:
    """The argument for the walk needs exact basis pursuit, and a user's metrics need every cell."""
    is_exact = config["noise"] == 0 and tolerance_of(config) == 0 and config["objective"] == "plain"
    solver = built_in_solver(config)
    minimises_l1 = solver.minimises_l1 if solver else config["solver"].get("_exact_") is True
    return is_exact and minimises_l1 and not config["metrics"]

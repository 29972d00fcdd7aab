"""Recovery of random sparse vectors, over a grid of M/N and s/M.

A trial draws one design and one sequence of coefficients. Cell (M, s) uses the first M rows and the first s terms,
so each cell has the paper's distribution. A scheme whose first rows are no design draws one for each M.

If basis pursuit recovers a vector, it recovers every part of it, so a
column of the plot is successes and then failures, and it is enough to walk along the boundary between them.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from . import fitting, problem
from .conditioning import LeadingRows
from .kind import Kind, Rehearsal
from .options import REQUIRED, not_negative, one_of, option, whole
from .settings import Columns, Settings, TrialId, streams

if TYPE_CHECKING:
    import pandas as pd

_MEASURED = (
    "error",
    "absolute_error",
    "residual",
    "tolerance",
    "converged",
    "coefficient_norm",
    "solve_seconds",
    "solve_steps",
)
_REHEARSED_GRID = 4


def cell_counts(total: int, grid: int) -> list[int]:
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


class Instance:
    """One trial's random draws, and the cells that have been solved."""

    def __init__(self, settings: Settings, n_rows: int, rngs: list[np.random.Generator]) -> None:
        self.settings, n_terms = settings, len(problem.basis_of(settings))
        self._design_rng, vector_rng, self._noise_rng = rngs[:3]
        self.support, self.values = vector_rng.permutation(n_terms), vector_rng.standard_normal(n_terms)
        self.solved: dict[tuple[int, int], dict[str, Any]] = {}
        self.draw(n_rows)

    def draw(self, n_rows: int) -> None:
        self.design = fitting.draw_design(self.settings, n_rows, self._design_rng)
        self.matrix = self.design.matrix(problem.basis_of(self.settings))
        self.conditioning, self._series = LeadingRows(self.matrix), fitting.warm_start(self.settings, self.matrix)
        self.noise = self.design.weigh(self.settings["noise"] * self._noise_rng.standard_normal(n_rows))

    def succeeds(self, n_samples: int, sparsity: int) -> bool:
        truth, matrix = np.zeros(self.matrix.shape[1]), self.matrix[:n_samples]
        truth[self.support[:sparsity]] = self.values[:sparsity]
        y = matrix @ truth
        coefficients, solve = fitting.solve(self.settings, matrix, y, self.noise[:n_samples], self._series)
        distance = float(np.linalg.norm(coefficients - truth))
        error = distance / float(np.linalg.norm(truth))
        self.solved[n_samples, sparsity] = {"error": error, "absolute_error": distance} | solve
        return error <= self.settings["success_threshold"]


class Transition(Kind):
    @dataclass
    class Options(fitting.FitOptions):
        grid: int = option(REQUIRED, whole(1, 1000))
        strategy: str = option("auto", one_of("auto", "walk", "exhaustive"))
        audit: float = option(0.02, not_negative(1))
        success_threshold: float = option(0.01, not_negative())

    keys = (*problem.BASIS_KEYS, *fitting.FIT_KEYS, "grid", "strategy", "audit", "success_threshold")
    scope_keys = ("trials", "only_trial", "n_samples")

    def settings(self, config: Settings) -> Settings:
        settings = super().settings(config) | fitting.weight_setting(config)
        if settings["strategy"] == "auto":  # The argument for the walk needs exact basis pursuit.
            exact = config["noise"] == 0 and config["epsilon"] in (0, "noise") and config["objective"] == "plain"
            settings["strategy"] = "walk" if exact and fitting.minimises_l1(config) else "exhaustive"
        return settings | {"columns": None if config["n_samples"] is None else fitting.sample_counts(config)}

    def _columns(self, settings: Settings) -> list[int]:
        return settings["columns"] or cell_counts(len(problem.basis_of(settings)), settings["grid"])

    def check(self, settings: Settings, largest: TrialId) -> int:
        fitting.check(settings)
        n_rows, n_terms = self._columns(settings)[-1], len(problem.basis_of(settings))
        if n_rows > n_terms:
            raise ValueError(f"a transition plot needs n_samples <= {n_terms}, the number of terms, not {n_rows}")
        return fitting.solve_memory(settings, n_rows) + 8 * 4 * n_rows * n_terms  # The warm start keeps four arrays.

    def warm_up(self, settings: Settings) -> None:
        fitting.warm_up(settings)
        if series := fitting.warm_start(settings, np.eye(2, 3) + 1):
            series(np.ones(2))

    def rehearsal(self, settings: Settings) -> Rehearsal:
        grid = min(settings["grid"], _REHEARSED_GRID)
        factor = 1.0
        if settings["columns"] is None:  # A finer grid has more columns,
            factor *= settings["grid"] / grid
        if settings["strategy"] == "exhaustive":  # and without the walk, more solves in each.
            factor *= settings["grid"] / grid
        return Rehearsal(settings | {"grid": grid}, factor=factor)

    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        *rngs, audit_rng = streams("transition", settings, unit, 4)
        columns = self._columns(settings)
        instance, rows, share = Instance(settings, columns[-1], rngs), [], 0.1
        for n_samples in columns:
            if not fitting.is_nested(settings):
                instance.draw(n_samples)
            sparsities = cell_counts(n_samples, settings["grid"])
            cells = self._column(instance, n_samples, sparsities, round(share * len(sparsities)), audit_rng)
            share = sum(cell["success"] for cell in cells) / len(cells)
            rows += cells
        common = {"n_terms": instance.matrix.shape[1]} | fitting.describe_design(
            settings, instance.design, instance.matrix
        )
        return {name: [row[name] for row in rows] for name in rows[0]} | {
            name: [value] * len(rows) for name, value in common.items()
        }

    def _column(
        self, instance: Instance, n_samples: int, sparsities: list[int], guess: int, rng: np.random.Generator
    ) -> list[dict[str, Any]]:
        settings, cells = instance.settings, []
        walk = settings["strategy"] == "walk"
        rounding = instance.conditioning.of_first(n_samples).rounding(settings)
        count = (
            count_successes(lambda i: instance.succeeds(n_samples, sparsities[i]), len(sparsities), guess)
            if walk
            else 0
        )
        for position, (sparsity, draw) in enumerate(zip(sparsities, rng.random(len(sparsities)), strict=True)):
            success = expected = position < count
            inferred = (n_samples, sparsity) not in instance.solved
            audited = walk and inferred and bool(draw < settings["audit"])
            if audited or not walk:
                success, inferred = instance.succeeds(n_samples, sparsity), False
            flags = {
                "success": success,
                "inferred": inferred,
                "audited": audited,
                "disagreed": audited and success != expected,
            }
            measured = instance.solved.get((n_samples, sparsity), dict.fromkeys(_MEASURED))
            cells.append({"n_samples": n_samples, "sparsity": sparsity} | flags | measured | {"rounding": rounding})
        return cells

    def summarise(self, trials: "pd.DataFrame") -> "pd.DataFrame":
        counts = trials.assign(solved=~trials["inferred"], unconverged=~trials["converged"].fillna(True).astype(bool))
        groups = counts.groupby(["case", "n_terms", "n_samples", "sparsity"])
        summary = groups[["solved", "unconverged", "audited", "disagreed"]].sum()
        summary.insert(0, "trials", groups.size())
        summary.insert(1, "success_rate", groups["success"].mean())
        unwalked = ~groups["inferred"].any().groupby("case").transform("any")
        if unwalked.any():  # The cells that a walk solves are no fair sample of errors.
            summary["median_error"] = groups["error"].median().where(unwalked)
        return summary.reset_index()

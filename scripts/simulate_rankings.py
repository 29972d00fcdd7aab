"""Measure how often a ranking calls equal methods different, and how often it finds a real gap.

    python scripts/simulate_rankings.py [--tables 2000]

Each scenario makes up the trials of a sweep. The rivals are equal, or the first has `factor` times the others' error.
"""

import argparse
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from csa_experiments.analysis.comparisons import BETTER, WORSE, TrialValues
from csa_experiments.analysis.rankings import Ranking, rank_samples
from csa_experiments.trials.metric import Metric

ERROR = Metric(name="error", column="error", better="lower", log=True)


@dataclass(frozen=True)
class Scenario:
    rivals: int = 2
    cells: int = 6
    trials: int = 5
    between_cells: float = 0.0  # The correlation between one rival's cells in one trial.
    between_rivals: float = 0.0  # That between the rivals in one cell and trial.
    reference_trials: int | None = None
    lost: float = 0.0  # The chance that a trial fails.
    values: Callable[[np.ndarray], np.ndarray] = np.exp  # From standard normal numbers.


SCENARIOS = {
    "independent cells": Scenario(),
    "identical cells": Scenario(between_cells=1.0),
    "correlated cells and rivals": Scenario(between_cells=0.7, between_rivals=0.8),
    "six rivals": Scenario(rivals=6, between_cells=0.5),
    "20 trials": Scenario(trials=20, between_cells=0.5),
    "5 trials against 20": Scenario(reference_trials=20, between_cells=0.5),
    "a tenth of the trials fail": Scenario(trials=10, lost=0.1, between_cells=0.5),
    "skewed logarithms": Scenario(between_cells=0.5, values=lambda z: np.exp(np.exp(z))),
    "mostly at the floor": Scenario(between_cells=0.5, values=lambda z: np.exp(10 * z).clip(10)),
    "success or failure": Scenario(trials=10, between_cells=0.5, values=lambda z: (z > -0.7).astype(float)),
    "either sign": Scenario(between_cells=0.5, values=lambda z: z),
}


def simulated_ranking(scenario: Scenario, rng: np.random.Generator, factor: float = 1.0) -> Ranking:
    """One made-up sweep. Its last rival is the reference."""
    counts = [scenario.trials] * (scenario.rivals - 1) + [scenario.reference_trials or scenario.trials]
    normal = rng.standard_normal((scenario.rivals + 1, scenario.cells + 1, max(counts)))
    normal = np.sqrt(scenario.between_cells) * normal[:, :1] + np.sqrt(1 - scenario.between_cells) * normal[:, 1:]
    normal = np.sqrt(scenario.between_rivals) * normal[:1] + np.sqrt(1 - scenario.between_rivals) * normal[1:]
    values = scenario.values(normal)
    values[0] *= factor

    samples = {}
    for rival, count in enumerate(counts):
        samples[rival,] = {}
        for cell in range(scenario.cells):
            kept = np.flatnonzero(rng.random(count) >= scenario.lost)
            series = pd.Series(values[rival, cell, kept], kept)
            samples[rival,][cell,] = TrialValues(series, "", missing=count - len(kept))
    return rank_samples(samples, (scenario.rivals - 1,), ["method"], ERROR)


def share_of_calls(scenario: Scenario, tables: int, factor: float = 1.0) -> pd.Series:
    """The share of rankings that call any rival better or worse, in the column `verdict` and in `against_best`."""
    rng = np.random.default_rng(0)
    rankings = (simulated_ranking(scenario, rng, factor) for _ in range(tables))
    calls = [each.table[["verdict", "against_best"]].isin([BETTER, WORSE]).any() for each in rankings]
    return pd.DataFrame(calls).mean()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--tables", type=int, default=2000)
    tables = parser.parse_args().tables
    print(f"False calls in {tables} tables; a true 5% would scatter by {np.sqrt(0.05 * 0.95 / tables):.1%}")
    for name, scenario in SCENARIOS.items():
        shares = share_of_calls(scenario, tables)
        print(f"  {name:30} {shares['verdict']:.1%}, and {shares['against_best']:.1%} against the best", flush=True)
    power = share_of_calls(Scenario(cells=18, trials=10), tables // 4, factor=1.5)["verdict"]
    print(f"A factor of 1.5 in 18 independent cells of 10 trials is found in {power:.0%} of {tables // 4} tables")


if __name__ == "__main__":
    main()

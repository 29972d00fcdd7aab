"""Measure how often the intervals of a sweep's tables cover the truth, for 2 to 20 trials.

    python scripts/simulate_intervals.py [--tables 400] [--trials 2 3 5]

Errors are lognormal, and other values normal. A share in brackets belongs to an interval that tables do not print.
"""

import argparse

import numpy as np
import pandas as pd
from csa_experiments.analysis.comparisons import TrialValues, contrast
from csa_experiments.analysis.intervals import estimate, interval_holds
from csa_experiments.analysis.rankings import rank_samples
from csa_experiments.analysis.runs_to_target import first_crossing
from csa_experiments.trials.metric import Metric

ERROR = Metric(name="error", column="error", better="lower", log=True)
PLAIN = Metric(name="plain", column="plain", better="lower")
COUNTS = [100, 1000]  # The median error is 1/M, so a target of 1/300 takes 300 runs.


def covered(trials: int, rng: np.random.Generator) -> dict[str, tuple[bool, bool]]:
    """For each kind of interval in one made-up study: whether it covers the truth, and whether it is printed."""
    normal = rng.standard_normal((2, trials))
    errors = [TrialValues(pd.Series(np.exp(row)), str(side)) for side, row in enumerate(normal)]
    plain = [TrialValues(pd.Series(row), str(side)) for side, row in enumerate(normal)]
    edges = np.transpose([estimate(np.exp(normal[0] / 4) / count, ERROR)[1:3] for count in COUNTS])
    samples = {(side,): {(): each} for side, each in enumerate(errors)}
    ranking = rank_samples(samples, (0,), ["method"], ERROR).table
    for_median, for_mean = interval_holds(trials, ERROR), interval_holds(trials, PLAIN)
    intervals = {
        "median": (estimate(np.exp(normal[0]), ERROR)[1:3], 1, for_median),
        "ratio of medians": (contrast(*errors, ERROR).effect[1:3], 1, for_median),
        "runs to target": ([first_crossing(COUNTS, list(edge), 1 / 300) for edge in edges], 300, for_median),
        "mean": (estimate(normal[0], PLAIN)[1:3], 0, for_mean),
        "difference of means": (contrast(*plain, PLAIN, "difference").effect[1:3], 0, for_mean),
        "ranking": (ranking.set_index("method").loc[1, ["ratio_low", "ratio_high"]], 1, True),
    }
    return {name: (low <= truth <= high, shown) for name, ((low, high), truth, shown) in intervals.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--tables", type=int, default=400)
    parser.add_argument("--trials", type=int, nargs="+", default=range(2, 21))
    options = parser.parse_args()
    rng = np.random.default_rng(0)
    for trials in options.trials:
        studies = [covered(trials, rng) for _ in range(options.tables)]
        shares = []
        for name, (_, shown) in studies[0].items():
            share = f"{np.mean([study[name][0] for study in studies]):.0%}"
            shares.append(f"{name} {share if shown else f'[{share}]'}")
        print(f"{trials:2} trials: {', '.join(shares)}", flush=True)


if __name__ == "__main__":
    main()

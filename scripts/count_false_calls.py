"""How often a method that only calls CSA is called better or worse than CSA. Takes a few minutes."""

import argparse
import tempfile
from pathlib import Path

import numpy as np
from csa_experiments.analysis import comparisons as comparison
from csa_experiments.analysis.sweep import Sweep
from csa_experiments.cli import main as command
from csa_experiments.storage.folder import ResultFolder

import csa

STUDY = (
    "run -m experiment=transition,diffusion method=csa,{_target_:count_false_calls.like_csa} degree=10 grid=5 "
    "n_samples=[15,30,45] test_points=200 plot=false"
)


def like_csa(basis: csa.Basis, n_samples: int, rng: np.random.Generator) -> csa.Design:
    return csa.sample(basis, n_samples, "csa", rng)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=200, help="each gives one table for each experiment")
    parser.add_argument("--trials", type=int, default=10)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        sizes = [f"seed=range(0,{arguments.seeds})", f"trials={arguments.trials}"]
        if command([*STUDY.split(), *sizes, f"output={folder}", "--config-dir", str(Path(__file__).parent)]):
            parser.exit(1)
        results = ResultFolder(folder)
        for name in results.experiments():
            false_calls = 0
            for seed, trials in results.table(name, "trials").groupby("seed"):
                sweep = Sweep([case for case in results.cases(name) if case.settings["seed"] == seed])
                table = comparison.compare_cases(sweep, trials, next(iter(sweep.experiment.metrics)), {})
                false_calls += table["verdict"].isin([comparison.BETTER, comparison.WORSE]).any()
            print(f"{name}: {false_calls} of {arguments.seeds} tables have a false call")


if __name__ == "__main__":
    main()

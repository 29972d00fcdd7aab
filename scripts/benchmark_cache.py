"""Count a model's runs with and without `_cache_: true`: two solvers, two workers, then more trials and a new folder.

The exit status is 1 if the cached model runs more than 1.05 times for each distinct point.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

LIMIT = 1.05
MODEL = """
import os, time
import numpy as np

def simulator(points):
    time.sleep(0.05)  # Long enough for two workers to want the same points at once.
    with open(f"runs-{os.getpid()}.log", "a") as log:
        log.writelines(f"{point.tolist()}\\n" for point in points)
    return np.exp(points.sum(axis=1) / 2)
"""
STUDY = "run -m experiment=convergence model._target_=mine.simulator solver=homotopy,omp degree=12 n_jobs=2 plot=false"
COMMANDS = {
    "first run": "trials=10 output=first",
    "more trials": "trials=12 output=first",
    "new folder": "trials=12 output=second",
}


def count_runs(*, cached: bool) -> float:
    """Print the totals after each command, and return the last ratio."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "mine.py").write_text(MODEL)
        environment = os.environ | {"CSA_CACHE_DIR": str(folder / "cache")}
        for label, keys in COMMANDS.items():
            arguments = f"{STUDY} n_samples=[20,40] test_points=1000 model._cache_={str(cached).lower()} {keys}"
            command = [sys.executable, "-m", "csa_experiments", *arguments.split()]
            subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
            runs = [line for log in folder.glob("runs-*.log") for line in log.read_text().splitlines()]
            ratio = len(runs) / len(set(runs))
            print(f"| {str(cached).lower()} | {label} | {len(runs):,} | {len(set(runs)):,} | {ratio:.2f} |", flush=True)
    return ratio


if __name__ == "__main__":
    print("| `_cache_` | After | Runs made | Distinct runs | Ratio |\n|---|---|---|---|---|")
    count_runs(cached=False)
    sys.exit(int(count_runs(cached=True) > LIMIT))

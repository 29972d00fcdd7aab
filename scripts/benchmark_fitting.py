"""How fast `csa.surrogate` is beside an earlier commit, and how it scales. Needs git, Linux and an idle machine.

Every fit runs in a process of its own version, on one thread.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

CUBE = [stats.uniform(-1, 2)]
# These need nothing that version 0.1 lacks.
MODELS = {
    "smooth": (lambda x: np.exp(x[:, 0] * x[:, 1]) / (2 + x[:, 2]) + np.sin(x[:, 3] * x[:, 4]), CUBE * 5),
    "peak": (lambda x: 1 / (1 + (x - 0.2) ** 2 @ [9.0, 4.0, 1.0]), CUBE * 3),
    "ratio": (lambda x: x[:, 0] * x[:, 1] / (x[:, 2] + x[:, 3:].sum(axis=1)), [stats.lognorm(0.2)] * 8),
}
SPEED = [(name, runs) for runs in (50, 100, 200, 300, 600) for name in MODELS]
SCALE = [("smooth", runs) for runs in (50, 200, 600, 2000, 10_000, 30_000, 100_000)]


def fit_here(jobs: list) -> list[dict]:
    import csa

    warnings.simplefilter("ignore")
    csa.surrogate(*MODELS["smooth"], 60, rng=0)  # This compiles.
    rows = []
    for name, runs in jobs:
        (model, inputs), rng, started = MODELS[name], np.random.default_rng(1), time.process_time()
        pce = csa.surrogate(model, inputs, runs, rng=0)
        seconds, test = (
            time.process_time() - started,
            np.column_stack([law.rvs(10_000, random_state=rng) for law in inputs]),
        )
        error = np.sqrt(np.mean((pce(test) - model(test)) ** 2)) / model(test).std()
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        rows.append({"model": name, "runs": runs, "seconds": seconds, "error": error, "peak MB": peak})
    return rows


def fit_in(environment: dict[str, str], jobs: list) -> pd.DataFrame:
    environment = environment | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
    command = [sys.executable, __file__, "--jobs", json.dumps(jobs)]
    printed = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True).stdout
    return pd.DataFrame(json.loads(printed)).set_index(["runs", "model"])


def speed(commit: str) -> None:
    from benchmark_release import export

    with tempfile.TemporaryDirectory() as site:
        then, now = fit_in(export(commit, Path(site)), SPEED), fit_in(dict(os.environ), SPEED)
    table = now.assign(faster=then["seconds"] / now["seconds"], **{"error over earlier": now["error"] / then["error"]})
    print(table.drop(columns="peak MB").to_string(float_format="{:.3g}".format))
    print(table.groupby("runs").median().drop(columns=["error", "peak MB"]).to_string(float_format="{:.3g}".format))


def scale(commit: str) -> None:
    print(fit_in(dict(os.environ), SCALE).to_string(float_format="{:.3g}".format))


def main() -> None:
    parts = {each.__name__: each for each in (speed, scale)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--commit", default="8bc1b1d", help="by default version 0.1")
    parser.add_argument("--only", nargs="+", choices=parts, default=list(parts))
    parser.add_argument("--jobs", type=json.loads, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.jobs:
        print(json.dumps(fit_here(arguments.jobs)))
        return
    for name in arguments.only:
        parts[name](arguments.commit)


if __name__ == "__main__":
    main()

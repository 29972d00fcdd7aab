"""What the runner adds to the trials: planning, overhead, parallel speed-up, and growth with the number of trials.

Needs Linux and an idle machine with two cores. All four parts take about ten minutes.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from functools import cache
from pathlib import Path

from csa_experiments.config.study import Request
from csa_experiments.execution.backends import open_pools
from csa_experiments.execution.fingerprint import CodeFingerprint
from csa_experiments.execution.pending import find_pending
from csa_experiments.pipeline import plan_studies
from csa_experiments.storage.store import Store

Row = tuple[str, str]
SWEEPS = {
    "seeds": "seed=range(0,1000)",
    "groups and numbers": "distribution=uniform,normal,beta,gamma method=mc,csa noise=range(0,125)",
    "interpolations": "distribution=jacobi noise=range(0,1000) epsilon=${noise}",
}


@cache
def measure(arguments: str, keep: Path | None = None) -> dict[str, float]:
    """Wall seconds and peak megabytes of the command, and its own record of the time spent in trials."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = keep or Path(scratch)
        command = [sys.executable, "-m", "csa_experiments", *arguments.split(), "plot=false", f"output={folder}"]
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        if status:
            sys.exit(f"failed: csa-experiments {arguments}")
        # The main run and that of the variants each note their times in every experiment's folder.
        runs = [json.loads(path.read_text())["runs"][-1] for path in folder.rglob("transition/provenance.json")]
    run = {key: sum(each[key] for each in runs) for key in ("seconds", "trial_seconds")}
    print(f"{arguments}: {wall:.1f} s, {usage.ru_maxrss / 1024:.0f} MB", flush=True)
    return run | {"wall": wall, "megabytes": usage.ru_maxrss / 1024}


def planning(keep: Path | None) -> list[Row]:
    """All that comes before the first trial: composing, checking each case, and looking into the store."""
    rows = []
    for name, sweep in SWEEPS.items():
        started = time.perf_counter()
        with open_pools([]) as pools, tempfile.TemporaryDirectory() as folder:
            (study,) = plan_studies(Request([*sweep.split(), "degree=3", "trials=1", "grid=2"], multirun=True), pools)
            find_pending(study.cases, Store(Path(folder)), CodeFingerprint([]), repair=False)
        each = 1000 * (time.perf_counter() - started) / len(study.cases)
        rows.append((f"Planning {len(study.cases):,} cases that differ by {name}", f"{each:.1f} ms a case"))
    return rows


def overhead(keep: Path | None) -> list[Row]:
    run = measure("reproduce profile=quick n_jobs=2", keep)
    in_trials = run["trial_seconds"] / 2
    return [
        (
            "Storage, scheduling and starting workers, share of `quick`",
            f"{(run['seconds'] - in_trials) / run['wall']:.1%}",
        ),
        ("All but the trials: that, and start-up, checks and tables", f"{1 - in_trials / run['wall']:.1%}"),
    ]


def speed_up(keep: Path | None) -> list[Row]:
    two, one = measure("reproduce profile=quick n_jobs=2", keep), measure("reproduce profile=quick n_jobs=1")
    return [("Two workers against one, whole `quick` command without plots", f"{one['wall'] / two['wall']:.2f} ×")]


def growth(keep: Path | None) -> list[Row]:
    small, large = (measure(f"run degree=10 trials={trials} n_jobs=2") for trials in (200, 2000))
    return [
        ("Time at ten times the trials", f"{large['wall'] / small['wall']:.1f} ×"),
        ("Peak memory at ten times the trials", f"{large['megabytes'] / small['megabytes']:.1f} ×"),
    ]


def main() -> None:
    parts = {each.__name__: each for each in (planning, overhead, speed_up, growth)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=parts, default=list(parts))
    parser.add_argument("--keep", type=Path, metavar="DIR", help="a new folder, in which to keep the `quick` run")
    arguments = parser.parse_args()
    if arguments.keep and arguments.keep.exists():
        parser.error(f"{arguments.keep} exists, and its trials would be reused")
    measure("reproduce profile=ci trials=1 n_jobs=1")  # Compiles the kernels.
    rows = [row for name in arguments.only for row in parts[name](arguments.keep)]
    print("\n| Work | Measured |\n|---|---|", *(f"| {work} | {figure} |" for work, figure in rows), sep="\n")


if __name__ == "__main__":
    main()

"""What the runner adds to the trials: planning, overhead, parallel speed-up, growth, and running a stored study again.

Needs Linux and an idle machine with two cores. All parts take about ten minutes.
"""

import argparse
import json
import os
import statistics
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
# The libraries that running a study imports before any figure is drawn.
IMPORTS = "import hydra, joblib, numba, numpy, pandas, pyarrow.parquet, scipy.optimize, scipy.stats"
STORED_STUDY = (
    "experiment: diffusion\ndegree: 10\ntrials: 10\nsweep: {method: [mc, csa], distribution: [uniform, normal]}"
)
SECOND_CALL = """
import time, csa_experiments
csa_experiments.run("study.yaml", plot=False, quiet=True)
started = time.perf_counter()
csa_experiments.run("study.yaml", plot=False, quiet=True)
print(time.perf_counter() - started)
"""
REPEATS = 5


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


def stored(keep: Path | None) -> list[Row]:
    """A study whose trials are all stored, against importing the libraries. The three are timed in turns."""
    # An installed package has its bytecode cached.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}

    def python(folder: str, *arguments: str) -> tuple[float, bytes]:
        started = time.perf_counter()
        done = subprocess.run(
            [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, check=True
        )
        return time.perf_counter() - started, done.stdout

    command = ("-m", "csa_experiments", "run", "study.yaml")
    imports, commands, calls = [], [], []
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "study.yaml").write_text(STORED_STUDY)
        python(folder, *command)
        for _ in range(REPEATS):
            imports.append(python(folder, "-c", IMPORTS)[0])
            commands.append(python(folder, *command)[0])
            calls.append(float(python(folder, "-c", SECOND_CALL)[1]))
    unit = statistics.median(imports)
    return [
        (
            f"Running a stored study again, against the imports' {unit:.1f} s",
            f"{statistics.median(commands) / unit:.2f} ×",
        ),
        ("A second call in one process, without plots, against the same", f"{statistics.median(calls) / unit:.2f} ×"),
    ]


def main() -> None:
    parts = {each.__name__: each for each in (planning, overhead, speed_up, growth, stored)}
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

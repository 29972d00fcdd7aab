"""What the runner adds to the trials: planning, overhead, parallel speed-up, growth, and a small study's start-up.

Needs Linux, git and an idle machine with two cores. All parts take about ten minutes.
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

from benchmark_release import export
from csa_experiments.config.study import Request
from csa_experiments.execution.backends import open_pools
from csa_experiments.execution.inventory import Inventory
from csa_experiments.pipeline.plan import make_plans
from csa_experiments.storage.store import Store

Row = tuple[str, str]
SWEEPS = {
    "seeds": "seed=range(0,1000)",
    "groups and numbers": "distribution=uniform,normal,beta,gamma method=mc,csa noise=range(0,125)",
    "interpolations": "distribution=jacobi noise=range(0,1000) epsilon=${noise}",
}
RELEASE = "f9c1f27"  # Version 0.3.
TINY_STUDY = {
    "mine.py": "import numpy as np\ndef f(z): return np.exp(z[:, 0]) * np.cos(z[:, 1])",
    "study.yaml": """
        experiment: convergence
        model: {_target_: mine.f}
        degree: 6
        n_samples: [10, 20]
        trials: 3
        test_points: 200
        sweep: {method: [mc, csa]}
    """,
}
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
            (plan,) = make_plans(Request([*sweep.split(), "degree=3", "trials=1", "grid=2"], multirun=True), pools)
            Inventory(Store(Path(folder)), []).pending(plan.main.cases)
        each = 1000 * (time.perf_counter() - started) / len(plan.main.cases)
        rows.append((f"Planning {len(plan.main.cases):,} cases that differ by {name}", f"{each:.1f} ms a case"))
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


def start_up(keep: Path | None) -> list[Row]:
    """A tiny study with a model of one's own and a plot, and its rerun. Release 0.3 and this checkout take turns."""

    def seconds(folder: Path, environment: dict[str, str]) -> float:
        # An installed package has its bytecode cached.
        environment = {name: value for name, value in environment.items() if name != "PYTHONDONTWRITEBYTECODE"}
        started = time.perf_counter()
        command = [sys.executable, "-m", "csa_experiments", "run", "study.yaml"]
        subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=True)
        return time.perf_counter() - started

    times: dict[tuple[str, str], list[float]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        versions = {"0.3": export(RELEASE, Path(scratch, "release")), "now": dict(os.environ)}
        for repeat in range(REPEATS + 1):
            for version, environment in versions.items():
                folder = Path(scratch, f"{version}-{repeat}")
                folder.mkdir()
                for name, text in TINY_STUDY.items():
                    (folder / name).write_text(text)
                for run in "A tiny study with a model of one's own and a plot", "Its rerun, with nothing to do":
                    times.setdefault((run, version), []).append(seconds(folder, environment))
    # The first round compiles the kernels.
    medians = {key: statistics.median(each[1:]) for key, each in times.items()}
    return [
        (f"{run}, against release 0.3's {medians[run, '0.3']:.1f} s", f"{median / medians[run, '0.3']:.2f} ×")
        for (run, version), median in medians.items()
        if version == "now"
    ]


def main() -> None:
    parts = {each.__name__: each for each in (planning, overhead, speed_up, growth, start_up)}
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

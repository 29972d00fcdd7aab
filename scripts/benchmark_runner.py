"""What the runner adds to the trials: parallel speed-up, overhead, and growth with the number of trials.

Needs Linux and an idle machine with two cores; takes about ten minutes.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def measure(arguments: str) -> dict[str, float]:
    """Wall seconds and peak megabytes of the command, and its own record of the time spent in trials."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "csa_experiments", *arguments.split(), "plot=false", f"output={folder}"]
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        if status:
            sys.exit(f"failed: csa-experiments {arguments}")
        # The main run and that of the variants each note their times in every experiment's folder.
        runs = [json.loads(path.read_text())["runs"][-1] for path in Path(folder).rglob("transition/provenance.json")]
    run = {key: sum(each[key] for each in runs) for key in ("seconds", "trial_seconds")}
    print(f"{arguments}: {wall:.1f} s, {usage.ru_maxrss / 1024:.0f} MB", flush=True)
    return run | {"wall": wall, "megabytes": usage.ru_maxrss / 1024}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.parse_args()
    measure("reproduce profile=ci trials=1 n_jobs=1")  # Compiles the kernels.
    two, one = (measure(f"reproduce profile=quick n_jobs={workers}") for workers in (2, 1))
    small, large = (measure(f"run degree=10 trials={trials} n_jobs=2") for trials in (200, 2000))
    print(
        "\n| Work | Target | Measured |\n|---|---|---|\n"
        f"| Two workers against one, whole `quick` command | 1.8 × | {one['wall'] / two['wall']:.2f} × |\n"
        f"| The same for the trials alone, which is what the two cores allow | none | "
        f"{2 * one['trial_seconds'] / two['trial_seconds']:.2f} × |\n"
        f"| Storage, scheduling and starting workers, share of `quick` | under 5% | "
        f"{(two['seconds'] - two['trial_seconds'] / 2) / two['wall']:.1%} |\n"
        f"| All but the trials: that, and start-up, checks and tables | none | "
        f"{1 - two['trial_seconds'] / 2 / two['wall']:.1%} |\n"
        f"| Time at ten times the trials | at most 10 × | {large['wall'] / small['wall']:.1f} × |\n"
        f"| Peak memory at ten times the trials | at most 10 × | {large['megabytes'] / small['megabytes']:.1f} × |"
    )


if __name__ == "__main__":
    main()

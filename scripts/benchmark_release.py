"""This checkout against an earlier commit: the same trials, in one run, one after the other.

Needs git, the `bench` extra and an idle machine, and takes about ten minutes. Both use this environment's libraries.
"""

import argparse
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

import pandas as pd
from csa_experiments import load_results

ROOT = Path(__file__).parents[1]
# The random cases of the paper's ten figures.
PARTS = {
    "Transitions, ordinary": [
        "experiment=transition dimension=30 distribution=uniform,normal,beta,exponential method=mc,csa",
        "experiment=transition dimension=2,30 distribution=uniform,normal,beta method=asymptotic",
        "experiment=transition dimension=2 distribution=uniform,normal,beta,exponential method=csa",
        "experiment=transition dimension=2 distribution=uniform method=mc",
    ],
    "Transitions, singular MC": ["experiment=transition dimension=2 distribution=normal,beta,exponential method=mc"],
    "Diffusion": [
        "experiment=diffusion dimension=2,20 distribution=uniform,normal,beta method=mc,csa",
        "experiment=diffusion dimension=2 distribution=normal,beta method=asymptotic",
        "experiment=diffusion dimension=20 distribution=normal,uniform method=asymptotic",
    ],
}


def export(commit: str, site: Path) -> dict[str, str]:
    """The environment in which the command runs that commit."""
    archive = subprocess.run(["git", "-C", ROOT, "archive", commit], capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(site, filter="data")
    (site / "experiments").rename(site / "csa_experiments")
    (site / "conf").rename(site / "csa_experiments/conf")
    subprocess.run([sys.executable, "-m", "compileall", "-q", site / "csa", site / "csa_experiments"], check=True)
    return os.environ | {"PYTHONPATH": str(site)}


def command(arguments: str, folder: Path, environment: dict[str, str]) -> float:
    words, started = [sys.executable, "-m", "csa_experiments", *arguments.split(), f"output={folder}"], time.monotonic()
    done = subprocess.run(words, env=environment, cwd=folder.parent, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"csa-experiments {arguments} failed:\n{done.stderr[-2000:]}")
    return time.monotonic() - started


def trial_seconds(sweep: str, trials: int, folder: Path, environment: dict[str, str]) -> float:
    """One earlier trial computes the test sets, which a hundred trials share."""
    if "diffusion" in sweep:
        command(f"run -m {sweep} only_trial={trials} n_samples=50 n_jobs=1 plot=false", folder, environment)
    command(f"run -m {sweep} trials={trials} n_jobs=1 plot=false", folder, environment)
    (path,) = folder.glob("*/provenance.json")
    return json.loads(path.read_text("utf-8"))["runs"][-1]["trial_seconds"]


def figures(trials: int, scratch: Path, sides: dict[str, dict[str, str]]) -> None:
    rows, cells, agreeing = [], 0, 0
    for part, sweeps in PARTS.items():
        for sweep in sweeps:
            folders = {side: scratch / f"{side}-{len(rows)}" for side in sides}
            rows.append(
                {"part": part} | {side: trial_seconds(sweep, trials, folders[side], sides[side]) for side in sides}
            )
            if "transition" in sweep:
                then, now = (load_results(folder)["success"] for folder in folders.values())
                cells, agreeing = cells + len(then), agreeing + int((then == now).sum())
    table = pd.DataFrame(rows).groupby("part", sort=False).sum()
    table.loc["The ten figures"] = table.sum()
    print(table.assign(ratio=table["then"] / table["now"]).round(2).to_string())
    print(f"Seconds in {trials} trials of each case. {agreeing:,} of {cells:,} transition cells agree.", flush=True)


def quick(trials: int, scratch: Path, sides: dict[str, dict[str, str]]) -> None:
    then, now = (command("reproduce", scratch / f"{side}-quick", sides[side]) for side in sides)
    print(f"The whole of `reproduce`, on all cores: {then:.0f} s then, {now:.0f} s now; ratio {then / now:.2f}")


def main() -> None:
    parts = {each.__name__: each for each in (figures, quick)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--commit", default="8bc1b1d", help="by default version 0.1")
    parser.add_argument("--trials", type=int, default=5)
    parser.add_argument("--only", nargs="+", choices=parts, default=list(parts))
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        sides = {"then": export(arguments.commit, scratch / "site"), "now": dict(os.environ)}
        for side, environment in sides.items():  # This compiles the kernels.
            command("reproduce profile=ci trials=1 n_jobs=1 plot=false", scratch / side, environment)
        for part in arguments.only:
            parts[part](arguments.trials, scratch, sides)


if __name__ == "__main__":
    main()

"""Plant seeded one-token changes in a copy of the numerical code, and count how many `check` catches.

    python scripts/mutation/plant_faults.py --seed 1 --count 100

A change alters a result if `check` fails, or if witness.py sees one on other problems. To save time, `check` first runs
only trial 0 of each case; all of it runs for a change that only the witness has seen. Takes about 30 s a change.
"""

import argparse
import contextlib
import multiprocessing
import os
import pickle
import queue
import random
import shutil
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from mutants import Mutant, mutants_in

ROOT = Path(__file__).parents[2]
COPIES = {"csa": "csa", "experiments": "csa_experiments", "conf": "csa_experiments/conf"}
COPIES |= {"results/ci": "csa_experiments/baseline"}
PRELOADED = ["scipy.stats", "pandas", "pyarrow.parquet", "numba", "hydra", "sklearn.linear_model", "joblib", "jinja2"]
SECONDS = {"first trials": 400, "witness": 200, "whole check": 900}  # With time to compile. A hang is a failure.
PROCESSES = multiprocessing.get_context("forkserver")


def perform(stage: str, site: Path) -> None:
    """In a process of its own, which imports the package from `site` and tells by its exit status."""
    sys.path.insert(0, str(site))
    sys.dont_write_bytecode = True
    expected = site.parent / "witness.pickle"
    with open(os.devnull, "w") as nowhere:
        os.dup2(nowhere.fileno(), sys.stdout.fileno())
        os.dup2(nowhere.fileno(), sys.stderr.fileno())
    import witness
    from csa_experiments.cli import main

    if stage != "witness":
        sys.exit(main(["check", "backend=debug", *(["only_trial=0"] if stage == "first trials" else [])]))
    if not expected.exists():
        expected.write_bytes(pickle.dumps(witness.results()))
    sys.exit(witness.first_change(pickle.loads(expected.read_bytes())) is not None)


def fails(stage: str, site: Path) -> bool:
    process = PROCESSES.Process(target=perform, args=(stage, site))
    process.start()
    process.join(SECONDS[stage])
    process.kill()
    process.join()
    return process.exitcode != 0


@contextlib.contextmanager
def planted(mutant: Mutant, site: Path) -> Iterator[None]:
    path, kept = site / mutant.file, site / "original"
    path.rename(kept)  # Its time is kept, and so numba's cache of it stays valid.
    path.write_text(mutant.applied(kept.read_text("utf-8")), encoding="utf-8")
    try:
        yield
    finally:
        kept.replace(path)


def outcome(mutant: Mutant, sites: "queue.Queue[Path]") -> str:
    site, started = sites.get(), time.monotonic()
    with planted(mutant, site):
        if fails("first trials", site):
            found = "caught"
        elif not fails("witness", site):
            found = "harmless"
        else:
            found = "caught" if fails("whole check", site) else "MISSED"
    line = (site / mutant.file).read_text("utf-8").splitlines()[mutant.line - 1].strip()
    sites.put(site)
    place = f"{mutant.file}:{mutant.line}:{mutant.column + 1}"
    print(
        f"{found:8} {time.monotonic() - started:3.0f} s  {place}  {mutant.old} -> {mutant.new}  in  {line}", flush=True
    )
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    PROCESSES.set_forkserver_preload(PRELOADED)
    with tempfile.TemporaryDirectory() as scratch:
        first, sites = Path(scratch, "0"), queue.Queue[Path]()
        for source, target in COPIES.items():
            shutil.copytree(ROOT / source, first / target, ignore=shutil.ignore_patterns("*.pyc"))
        if fails("first trials", first) or fails("witness", first):
            parser.exit(2, "the unchanged code does not pass\n")
        sites.put(first)
        for job in range(1, arguments.jobs):
            sites.put(shutil.copytree(first, Path(scratch, str(job))))
        possible = list(mutants_in(first))
        random.Random(arguments.seed).shuffle(possible)
        valid = (each for each in possible if each.is_valid((first / each.file).read_text("utf-8")))
        chosen = [each for each, _ in zip(valid, range(arguments.count), strict=False)]
        with ThreadPoolExecutor(arguments.jobs) as pool:
            tally = Counter(pool.map(lambda mutant: outcome(mutant, sites), chosen))
    harmful = tally["caught"] + tally["MISSED"]
    print(f"Of {len(chosen)} changes, drawn from {len(possible):,}, {harmful} altered a result.")
    print(f"check caught {tally['caught']} of those, or {tally['caught'] / max(harmful, 1):.0%}.")
    return int(tally["caught"] < 0.95 * harmful)


if __name__ == "__main__":
    sys.exit(main())

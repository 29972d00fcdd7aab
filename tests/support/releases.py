"""The case keys and derived tables that a release gives, for tests/experiments/test_releases.py.

Run as a program in a release's environment, this writes what tests/data/frozen lacks. It never replaces a file.
"""

import contextlib
import shutil
import tempfile
from pathlib import Path

import csa_experiments
import pandas as pd
from csa_experiments.cli import main
from helpers import DATA, ROOT
from planning import planned_cases

FROZEN = DATA / "frozen"
EXAMPLES = ROOT / "docs/examples"
FOLDERS = ("results_v1", "results_v1_two_commands", "results_v2", "results_v3")

_OWN_PIECES = "experiment=diffusion model=ridge model.steepness=1,2 method=csa,halton solver=homotopy,least_norm"
_TINY = "trials=3 test_points=50"
# Each example's folder, the arguments of `run -m` there, and the keys that make it tiny.
STUDIES = {
    "guard": ("guard", "study.yaml", f"{_TINY} n_samples=[15,30]"),
    "own_method": ("own_method", "study.yaml", f"{_TINY} degree=4 n_samples=[20]"),
    "own_pieces": (
        "own_pieces",
        f"{_OWN_PIECES} degree=12 n_samples=[30,60] trials=3",
        f"{_TINY} degree=6 n_samples=[12]",
    ),
    "degree": ("studies", "degree.yaml", f"{_TINY} degree=4,6 n_samples=[12]"),
    "noise": ("studies", "noise.yaml", f"{_TINY} degree=6 n_samples=[14] noise=1e-4,1e-2"),
    "samplers": ("studies", "samplers.yaml", f"{_TINY} degree=2 n_samples=[15,30]"),
    "solvers": ("studies", "solvers.yaml", "trials=3 degree=5 grid=3"),
}
PLANS = (*STUDIES, "benchmark", "reproduce_ci", "reproduce_quick", "reproduce_paper")
# Times differ from run to run, and sentences may be reworded.
_UNFROZEN = "seconds|^(statement|statistic|note)$"


def _config_dir():
    return "conf" if Path("conf").is_dir() else None


def _plan(name):
    if name == "benchmark":
        return planned_cases("run", str(DATA / "benchmark_0_3.yaml"))
    if name in STUDIES:
        folder, arguments, _ = STUDIES[name]
        with contextlib.chdir(EXAMPLES / folder):
            return planned_cases("run", *arguments.split(), config_dir=_config_dir())
    profile = name.removeprefix("reproduce_")
    # The published run's verdicts decide which variants the paper's profile wants.
    return planned_cases("reproduce", f"profile={profile}", "challenger.method=lhs", f"output={ROOT / 'results/paper'}")


def _values_text(values):
    is_range = len(values) > 2 and values == list(range(values[0], values[-1] + 1))
    return f"{values[0]}..{values[-1]}" if is_range else ",".join(map(str, values))


def case_lines(name):
    """A line for each case of one of the PLANS: its folder, its key, and a grid such as `n_samples=25 trial=0..9`."""
    lines = set()
    for subfolder, cases in _plan(name).items():
        for experiment, key, grid in cases:
            axes = [f"{axis}={_values_text(grid[axis])}" for axis in sorted(grid)]
            lines.add(" ".join([Path(subfolder, experiment).as_posix(), key, *axes]))
    return sorted(lines)


def _tables(folder):
    results = csa_experiments.Results(folder)
    tables = {name: getattr(results, name) for name in ("summary", "comparison", "ranking", "runs_to_target")}
    if (folder / "verdicts.csv").exists():
        tables["verdicts"] = pd.read_csv(folder / "verdicts.csv")
    return {name: table.drop(columns=table.filter(regex=_UNFROZEN)) for name, table in tables.items() if len(table)}


def tables_of_folder(name, scratch):
    """The tables that are derived afresh from the trials of one of the FOLDERS."""
    shutil.copytree(DATA / "baselines_with_plugins", scratch / "baselines_with_plugins")
    folder = shutil.copytree(DATA / name, scratch / name, ignore=shutil.ignore_patterns("*.csv", "*.tex"))
    assert main(["report", str(folder)]) == 0
    return _tables(folder)


def tables_of_example(name, scratch):
    """The tables of one of the STUDIES, run at its tiny size."""
    folder, arguments, tiny = STUDIES[name]
    keys = dict(text.split("=", 1) for text in f"{arguments} {tiny} backend=debug plot=false".split() if "=" in text)
    files = [text for text in arguments.split() if "=" not in text]
    with contextlib.chdir(shutil.copytree(EXAMPLES / folder, scratch / folder)):
        options = ["--config-dir", "conf"] if _config_dir() else []
        assert main(["run", "-m", *options, *files, *map("=".join, keys.items()), "output=out"]) == 0
        return _tables(Path("out").absolute())


def _freeze_tables(name, derive):
    if (FROZEN / name).exists():
        return
    with tempfile.TemporaryDirectory() as scratch:
        tables = derive(name, Path(scratch))
    (FROZEN / name).mkdir()
    for table_name, table in tables.items():
        table.to_csv(FROZEN / name / f"{table_name}.csv", index=False)


if __name__ == "__main__":
    (FROZEN / "cases").mkdir(parents=True, exist_ok=True)
    for plan in PLANS:
        if not (path := FROZEN / "cases" / f"{plan}.txt").exists():
            path.write_text("\n".join(case_lines(plan)) + "\n")
    for sample in FOLDERS:
        _freeze_tables(sample, tables_of_folder)
    for example in STUDIES:
        _freeze_tables(example, tables_of_example)

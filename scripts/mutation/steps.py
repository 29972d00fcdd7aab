"""The check and the witness in small steps, so that a fault is tried only where its line runs.

This module is imported in a process of its own, from a copy of the package in which the fault is planted.
"""

import dataclasses
import pickle
import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path

import witness
import yaml
from csa_experiments.regression import derived
from csa_experiments.regression.baseline import packaged_baseline
from csa_experiments.regression.check import CheckOptions, run_check
from csa_experiments.regression.findings import CheckResult
from csa_experiments.storage.folder import MANIFEST, ResultFolder

Step = Callable[[], str | None]  # Returns what it saw change.

_PIECES = Path("pieces")
_DERIVED = Path("derived")
_TABLES = shutil.ignore_patterns("*.values.csv", "comparison.csv", "ranking.csv", "runs_to_target.csv")


def split_baseline(choices_file: Path) -> None:
    """Write a small baseline for the ci profile, and one for each experiment of the study of choices.

    The figures' values are left out, since a change of those alone is none of a trial, a table or a verdict.
    """
    baseline = packaged_baseline()
    study = yaml.safe_load(choices_file.read_text("utf-8"))
    shutil.rmtree(_PIECES, ignore_errors=True)
    for name in "choices", "claims":
        without_figures = shutil.ignore_patterns("*.values.csv")
        shutil.copytree(baseline.path / name, _DERIVED / name, ignore=without_figures, dirs_exist_ok=True)
    shutil.copytree(baseline.path, _PIECES / "ci", ignore=shutil.ignore_patterns("choices", "claims", "figures"))
    choices = baseline.subfolder("choices")
    for name in choices.experiments():
        shutil.copytree(choices.path / name, _PIECES / name / name, ignore=_TABLES)
        shutil.copy(choices.path / MANIFEST, _PIECES / name)
        cases = [case for case in study["cases"] if _name(case["experiment"]) == name]
        (_PIECES / f"{name}.yaml").write_text(
            yaml.safe_dump(study | {"cases": cases, "target_error": None}, sort_keys=False)
        )


def _name(experiment: str | dict[str, str]) -> str:
    return experiment if isinstance(experiment, str) else experiment["name"]


def _first_change(result: CheckResult) -> str | None:
    if result.moved:
        return f"{result.moved[0].subject}: {result.moved[0].quantity}"
    return result.unguarded[0] if result.strict and result.unguarded else None


def _first_trials(piece: Path) -> str | None:
    study = piece.with_suffix(".yaml")
    options = CheckOptions(ResultFolder(piece), overrides=["backend=debug", "only_trial=0"])
    return _first_change(run_check(dataclasses.replace(options, study=str(study)) if study.exists() else options))


def _derived_tables(path: Path) -> str | None:
    result, folder = CheckResult(), ResultFolder(path)
    derived.check_stored_files(result, folder)
    return _first_change(result)


def _whole_check(folder: ResultFolder) -> str | None:
    return _first_change(run_check(CheckOptions(folder, overrides=["n_jobs=1"], strict=True)))


def _witness(part: str) -> str | None:
    path = Path("witness", f"{part}.pickle")
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(pickle.dumps(witness.results(part)))
        return None
    return witness.first_change(part, pickle.loads(path.read_bytes()))


def all_steps() -> dict[str, Step]:
    """By name. Those of `quick` are parts of what `whole` does, so a fault that one shows fails the check."""
    steps: dict[str, Step] = {}
    for piece in sorted(path for path in _PIECES.iterdir() if path.is_dir()):
        steps[f"quick: {piece.name}"] = partial(_first_trials, piece)
    for path in sorted(_DERIVED.iterdir()):
        steps[f"quick: tables of {path.name}"] = partial(_derived_tables, path)
    for part in witness.PARTS:
        steps[f"witness: {part}"] = partial(_witness, part)
    steps["whole: check"] = partial(_whole_check, packaged_baseline())
    steps["whole: check results/paper"] = partial(_whole_check, ResultFolder(witness.PUBLISHED))
    return steps

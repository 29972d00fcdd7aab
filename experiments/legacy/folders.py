"""What releases 0.1 (format 1), 0.2 (format 2) and 0.3 (format 3) did differently in a result folder.

Each experiment has its own format, since a later release may have added another to the same folder.
"""

import json
import math
import shlex
from collections.abc import Mapping
from typing import Any

import pandas as pd

from ..config.study import Case, Request
from ..config.study_file import STUDY_FILE
from ..storage import study_record
from ..storage.case_list import FORMAT_VERSION
from ..storage.files import read_csv
from ..storage.folder import ResultFolder

_REMARKS = {
    1: "Version 0.1 made {}. It judged and drew by other rules, so only the trials and summaries count.",
    2: "Version 0.2 made {}, and wrote fewer tables; --update-baseline adds the others.",
}


def _format(results: ResultFolder, path: str) -> int:
    """Of an experiment, or of a file by its path in the folder. A file of the whole folder counts as the oldest."""
    names = results.experiments()
    owners = [name for name in names if name == path.partition("/")[0]]
    owners = owners or list(filter(results.is_reproduction, names)) or names
    return min((results.case_list(name).format_version for name in owners), default=FORMAT_VERSION)


def remarks(results: ResultFolder) -> list[str]:
    """A sentence for each old format in the folder, on what a check leaves out."""
    sentences = []
    for version, remark in _REMARKS.items():
        if names := [name for name in results.experiments() if _format(results, name) == version]:
            sentences.append(remark.format(", ".join(names)))
    return sentences


def follows_todays_rules(results: ResultFolder, path: str) -> bool:
    """Whether today's code should give this derived file again. Version 0.1 judged and drew by other rules.

    Up to 0.3, an error's floor did not follow the model's size. A performance profile was drawn for a single cell too,
    and from trials that not all rivals had.
    """
    name, _, file = path.partition("/")
    if _format(results, path) < 2:
        return False
    comparison = results.path / name / "comparison.csv"
    if not comparison.exists() or name not in results.experiments():
        return True
    if "trials_compared" in read_csv(comparison) or not results.has_trials(name):
        return True
    trials = results.table(name, "trials")
    for metric in results.case_list(name).experiment.metrics.values():
        floors = metric.floors(trials)
        if metric.floor_unit and metric.column in trials:
            is_clipped = trials[metric.column] < floors.clip(metric.floor)
            if (is_clipped & (floors != metric.floor)).any():
                return False
    if not file.startswith("performance_profile") or not (results.path / name / "ranking.csv").exists():
        return True
    ranking = read_csv(results.path / name / "ranking.csv")
    is_even = results.table(name, "summary")["trials"].nunique() == 1 and not any(ranking.get("failed", ()))
    return bool(is_even and set(ranking.get("cells", ())) != {1})


def must_have(results: ResultFolder, path: str) -> bool:
    """Whether the release wrote this derived file, as today's does. Before 0.3 there were fewer."""
    return _format(results, path) >= 3


def has_other_layout(results: ResultFolder, path: str, stored: pd.DataFrame, derived: pd.DataFrame) -> bool:
    """Version 0.2 kept no record of the keys that `report` was given, and told some rivals apart in other ways.

    Up to 0.3, the runs to a target joined models with different sample counts into one curve, and had intervals with
    too few trials. Rankings used results that not all rivals had. Both tables are indexed by the names of their rows.
    """
    if path.endswith("ranking.csv") and "left_out" not in stored:
        return bool(derived["left_out"].any() or stored.get("failed", derived["failed"]).any())
    if path.endswith("runs_to_target.csv"):
        if "trials" not in stored and ((derived["low"] == 0) & (derived["high"] == math.inf)).any():
            return True
        return "model" in derived and "model" not in stored and len(derived) > len(stored)
    is_same = set(stored.index) == set(derived.index) and set(stored) <= set(derived)
    return path.endswith("comparison.csv") and _format(results, path) == 2 and not is_same


def unrecorded_columns(results: ResultFolder, case: Case) -> list[str]:
    """The columns that a check leaves out. Before 0.3, a user's solver got a `tolerance` of 0, whatever it was."""
    version = results.case_list(case.experiment.name).format_version
    is_users_solver = bool(case.settings.get("solver", {}).get("_target_"))
    columns = ["tolerance"] if is_users_solver and version <= 2 else []
    if version == 1:  # It has no norms, so its errors' tolerances are absolute.
        columns.append("coefficient_norm")
    return columns


def ignored_metrics(case: Case) -> bool:
    """Up to 0.3, `experiment=sampling` left out the `metrics` that it was given. Its baselines lack nothing."""
    was_given = any(text.lstrip("+").startswith("metrics") for text in case.overrides)
    return was_given and case.experiment.name == "sampling" and "metrics" not in case.settings


def unprobed_stream_change(old_run: Mapping[str, Any], new_run: Mapping[str, Any]) -> str | None:
    """Why two commands, of which one recorded no `streams`, may have drawn other numbers from the same seed."""
    if old_run.get("libraries", {}).get("numpy") != new_run.get("libraries", {}).get("numpy"):
        return "numpy's version differs, and version 0.1 kept no probe of its random streams"
    return None


def release_fingerprint(results: ResultFolder, experiment: str) -> dict[str, str]:
    """What stands for the fingerprint of a trial of format 1, which recorded only the command's versions."""
    run = results.provenance(experiment)["runs"][0]
    return {"the release": json.dumps([run.get("git_commit"), run.get("libraries")])}


def is_entry_of_one_case(entry: str) -> bool:
    """Version 0.3 named a data file by the setting that led to it, and listed its namesake in the working folder."""
    return "|setting " in entry or entry.startswith("twin|")


def unrecorded_study(results: ResultFolder, experiment: str) -> dict[str, Any]:
    """The study of an experiment that study.yaml lacks, as in format 1: its logged command, or its cases."""
    if results.is_reproduction(experiment):
        words = shlex.split(results.last_command(experiment))
        return {"command": "reproduce", "overrides": [word for word in words if "=" in word]}
    return {"cases": [{"overrides": case.overrides} for case in results.cases(experiment)]}


def logged_requests(results: ResultFolder, given: Request) -> list[Request]:
    """The logged commands, oldest first, of the experiments that study.yaml lacks, with the keys of `given`."""
    names = [name for name in results.experiments() if study_record.study_of(results, name) is None]
    if not all(map(results.last_command, names)):
        raise ValueError(f"{results.path} has no record of the study that made it; name a study file after the folder")
    names.sort(key=lambda name: results.provenance(name)["runs"][-1]["date"])
    requests = []
    for line in dict.fromkeys(map(results.last_command, names)):
        _, command, *words = shlex.split(line)
        config_dir = given.config_dir
        if "--config-dir" in words:
            position = words.index("--config-dir")
            config_dir = config_dir or words[position + 1]
            del words[position : position + 2]
        overrides = [word for word in words if word != "-m"]
        if _walked_unasked(results, line):
            overrides.append("strategy=walk")
        requests.append(Request([*overrides, *given.overrides], config_dir, multirun=command == "run", command=command))
    return requests


def _walked_unasked(results: ResultFolder, command_line: str) -> bool:
    """Version 0.1 walked along the boundary with any solver, where today only an exact one does so unasked."""
    if command_line != results.last_command("transition") or " strategy=" in command_line:
        return False
    walked = all(case.settings["strategy"] == "walk" for case in results.cases("transition"))
    return walked and _format(results, "transition") == 1


def unwatched_study_file(results: ResultFolder) -> str | None:
    """The name of the study file that an earlier release made the folder from. It kept no digest of that file."""
    manifest = results.manifest()
    if study_record.SOURCE in manifest:
        return None
    commands = [shlex.split(results.last_command(name)) for name in results.experiments()]
    named = [word for words in commands for word in words if word.endswith((".yaml", ".yml")) and "=" not in word]
    own_copy = f"{results.path.resolve().name}/{STUDY_FILE}"
    return manifest.get("study_file") or next((name for name in named if not name.endswith(own_copy)), None)

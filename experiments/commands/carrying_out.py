"""Carry out a list of cases in a result folder, and tell the user how it went."""

import shlex
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from ..execution import runner
from ..execution.backends import worker_count
from ..storage import provenance
from ..storage.results import Results
from ..studies.case import Case, Settings
from ..studies.composing import key_of


def command_line(command: str, overrides: Sequence[str], config_dir: str | None) -> str:
    """A command to show or record. An absolute configuration folder is made relative, or cut to its name."""
    options = []
    if config_dir is not None:
        folder = Path(config_dir).resolve()
        inside = folder.is_relative_to(Path.cwd())
        options = ["--config-dir", str(folder.relative_to(Path.cwd())) if inside else f".../{folder.name}"]
    return shlex.join(["csa-experiments", *command.split(), *options, *overrides])


def _describe(failure: runner.Failure, config_dir: str | None) -> dict[str, Any]:
    unit = {("only_trial" if key == "trial" else key): value for key, value in failure.unit.items()}
    overrides = [override for override in failure.case.overrides if key_of(override) not in unit]
    overrides += [f"{key}={value}" for key, value in unit.items()]
    return {
        "case": failure.case.key,
        "unit": failure.unit,
        "cause": failure.outcome.cause,
        "where": failure.outcome.frames,
        "rerun": command_line("run", [*overrides, "n_jobs=1", "output=outputs/rerun"], config_dir),
    }


def _digest(summary: pd.DataFrame) -> str:
    notes = [f"{len(summary):,} rows"]
    if "unconverged" in summary:
        solves = summary["solved" if "solved" in summary else "trials"].sum()
        notes.append(f"{summary['unconverged'].sum():,} of {solves:,} solves unconverged")
    if "audited" in summary and summary["audited"].sum():
        notes.append(f"{summary['disagreed'].sum():,} of {summary['audited'].sum():,} audited cells disagreed")
    return "; ".join(notes)


def carry_out(cases: Sequence[Case], results: Results, config: Settings, command: str, config_dir: str | None) -> int:
    """Compute what is missing and write the tables, in a folder that the caller holds. Return the failures' count."""
    experiments = list(dict.fromkeys(case.experiment for case in cases))
    run = {"command": command, **provenance.environment(), "backend": config["backend"]["name"]}
    if config["backend"].get("address") is None:
        run["workers"] = worker_count(config)
    for experiment in experiments:
        results.begin(experiment, [case for case in cases if case.experiment == experiment], run)
    tally = runner.compute(cases, results.store, config)
    outcome = {"computed": tally.computed, "reused": tally.reused, "failed": len(tally.failures)}
    print(", ".join(f"{count:,} {word}" for word, count in outcome.items()) + f" in {tally.seconds:.1f} s")
    timing = {"seconds": round(tally.seconds, 3), "trial_seconds": round(tally.trial_seconds, 3)}
    for experiment in experiments:
        failures = [
            _describe(failure, config_dir) for failure in tally.failures if failure.case.experiment == experiment
        ]
        summary = results.finish(experiment, outcome | timing, failures)
        print(f"{results.path / experiment / 'summary.csv'}: {_digest(summary)}")
        if failures:
            print(
                f"{len(failures)} trial(s) failed; see {results.path / experiment / 'failures.json'}. The first:\n"
                f"  {failures[0]['cause']}\n  rerun it alone: {failures[0]['rerun']}",
                file=sys.stderr,
            )
    return len(tally.failures)

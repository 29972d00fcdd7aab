"""The check of a published folder, which keeps one value of each trial and would take hours to rerun.

Its whole study is planned again, so that any changed setting shows. Then a sample of the trials is computed, and each
is compared with its stored value. The sample is the same on every machine, and a larger one contains a smaller one.
"""

import dataclasses
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd

from ..analysis.boundary import mean_areas
from ..config.study import Case, Request, distinct_cases
from ..paper.claims.evidence import has_evidence, per_trial, read_per_trial
from ..pipeline import rerun_selection
from ..storage.folder import ResultFolder
from ..trials.settings import digest
from . import matching
from .baseline import redirected
from .compare import stream_change, unfinished_trials
from .derived import compare_tables
from .findings import Cause, CheckResult, Finding, missing
from .paired import PairedRows, compare_paired
from .tolerances import ILL_CONDITIONED, OUTCOME_SENSITIVE, column_roles

# The supplements, variants and readings cost five times as much as the figures, so only every eighth case of
# theirs is rerun, and every eighth degree of the theory.
_SAMPLING_STRIDE = 8
_CELL_SHARES = ("area", "idle")  # What is kept of a transition plot's trial: shares of its cells.


def is_published(results: ResultFolder) -> bool:
    """Whether the folder lacks its tables of trials. One that lacks their values too is refused."""
    if all(map(results.has_trials, results.experiments())):
        return False
    if not has_evidence(results):
        raise ValueError(f"{results.path} keeps only its summaries, and a check needs its trials")
    return True


def split_sample_size(overrides: Sequence[str]) -> tuple[int, list[str]]:
    """The value of the key `sample`, and the other overrides."""
    given = [text for text in overrides if text.lstrip("+").startswith("sample=")]
    size = given[-1].partition("=")[2] if given else "1"
    if not size.isdecimal() or int(size) < 1:
        raise ValueError(f"sample is the number of trials to rerun of each case, at least 1; not {size!r}")
    return int(size), [text for text in overrides if text not in given]


@dataclass(frozen=True)
class SampledCheck:
    """Reruns `size` trials of each case and sample count, and adds what it finds to `result`."""

    result: CheckResult
    baseline: ResultFolder
    size: int
    _planned: dict[str, list[Case]] = field(default_factory=dict)  # By subfolder.

    def check(self, requests: Sequence[Request], scratch: Path) -> None:
        """`requests` ask for the whole study, whose sample is computed in the empty folder `scratch`."""
        requests = [redirected(request, self.baseline, scratch) for request in requests]
        finished = [each for request in requests for each in rerun_selection(request, self.baseline, self._select)]
        n_stored = 0
        for subfolder, folder in _with_subfolders(self.baseline):
            for name in folder.experiments():
                planned = [case for case in self._planned.get(subfolder, []) if case.experiment.name == name]
                self.result.findings.extend(self._compare_plans(subfolder, folder.cases(name), planned))
                values = read_per_trial(folder, name)
                n_stored += len(values)
                label = f"{subfolder}/{name}".lstrip("/")
                self.result.findings.extend(_check_summary(label, folder, name, values, self.result.rtol))
        for each in finished:
            folder = self.baseline.subfolder(str(each.results.path.relative_to(scratch)))
            self.result.findings.extend(self._compare_trials(folder, each.results, each.experiment))
        self.result.notes.append(
            f"The settings of every case were compared, and a sample of the {n_stored:,} stored trials was rerun; "
            f"sample={self.size + 1} makes it larger."
        )

    def _select(self, subfolder: str, cases: list[Case]) -> list[Case]:
        """Those of the planned cases that are in the sample, each with only its sampled trials."""
        self._planned.setdefault(subfolder, []).extend(cases)
        folder = self.baseline.subfolder(subfolder)
        names = folder.experiments() if folder.exists() else []
        for name in dict.fromkeys(case.experiment.name for case in cases):
            if name not in names:
                self.result.unguarded.append(f"{subfolder}/{name}: these cases are not in the baseline".lstrip("/"))
        old = {_match_key(case): case for name in names for case in _merged(folder.cases(name))}
        known = [case for case in _merged(cases) if _match_key(case) in old]
        if subfolder:
            shuffled = sorted(known, key=lambda case: old[_match_key(case)].key)  # A key is a hash.
            known = shuffled[: self._sample_count(len(known))]
        return [each for case in known for each in self._sampled(case, old[_match_key(case)])]

    def _sampled(self, case: Case, old: Case) -> Iterator[Case]:
        """The case once for each of its sampled trials or, if it has no random numbers, degrees."""
        wanted = [trial for trial in case.trial_ids() if all(trial[key] in old.scope.get(key, ()) for key in trial)]
        is_random = "trial" in case.scope
        by_stratum: dict[str, list[dict[str, int]]] = {}
        for trial in sorted(wanted, key=lambda trial: digest([old.key, trial])):
            stratum = digest(trial | {"trial": None}) if is_random else ""
            by_stratum.setdefault(stratum, []).append(trial)
        for trials in by_stratum.values():
            for trial in trials[: self.size if is_random else self._sample_count(len(trials))]:
                yield dataclasses.replace(case, scope={key: [value] for key, value in trial.items()})

    def _sample_count(self, count: int) -> int:
        return math.ceil(count * self.size / _SAMPLING_STRIDE)

    def _compare_plans(self, subfolder: str, old_cases: Sequence[Case], new_cases: Sequence[Case]) -> Iterator[Finding]:
        """Each stored case must still be part of the study, with all its trials."""
        labels = _labels(subfolder, old_cases)
        planned = {_match_key(case): case for case in _merged(new_cases)}
        for old in _merged(old_cases):
            new = planned.get(_match_key(old))
            if new is None:
                yield missing(labels[old.key], "missing" + matching.nearest_case_hint(old, new_cases, ()))
                continue
            for key, values in old.scope.items():
                if lost := sorted(set(values) - set(new.scope.get(key, ()))):
                    yield missing(labels[old.key], f"the study no longer has {key}={matching.listed(lost, ',')}")
        if new_cases:
            sentences = matching.coverage_gaps(old_cases, new_cases, ())
            self.result.unguarded.extend(f"{subfolder}/{sentence}".lstrip("/") for sentence in sentences)

    def _compare_trials(self, baseline: ResultFolder, fresh: ResultFolder, name: str) -> Iterator[Finding]:
        trials = fresh.table(name, "trials")
        yield from unfinished_trials(fresh, name, trials)
        if not len(trials):
            return
        old_cases = matching.trials_by_case(baseline, name, read_per_trial(baseline, name), ())
        new_cases = matching.trials_by_case(fresh, name, _with_bounds(trials), ())
        subfolder = baseline.path.relative_to(self.baseline.path).as_posix().strip(".")
        labels = _labels(subfolder, baseline.cases(name))
        findings: list[Finding] = []
        for identity, new in new_cases.items():
            old = old_cases[identity]
            if not len(old.rows):
                findings.append(missing(labels[old.case.key], "the baseline has no trial of it"))
            elif len(new.rows):
                findings += self._compare_case(labels[old.case.key], old, new)
        if any(each.moved for each in findings) and (change := stream_change(baseline, fresh, name)):
            self.result.notes.append(f"The trials of {name} may have moved only because {change}.")
        yield from findings

    def _compare_case(self, label: str, old: matching.CaseTrials, new: matching.CaseTrials) -> Iterator[Finding]:
        keys = [key for key in ("seed", *old.case.scope) if key in old.rows]
        roles = column_roles(old.rows, old.case.experiment, keys)
        bounds = [name for name in ("rounding", "coefficient_norm") if name in new.rows and name not in old.rows]
        sampled = new.rows[[*keys, *bounds]].merge(old.rows, on=keys, how="left")
        if "area" in roles:  # Rounding can move an area by its sensitive cells, but hardly beyond all the other areas.
            roles |= {name: "relative" for name in _CELL_SHARES if name in roles}
            sampled["rounding"] = sampled["rounding"].clip(upper=np.ptp(old.rows["area"]))
        rows = PairedRows(sampled, new.rows, keys, ())
        self.result.paired_trials += rows.n_trials
        self.result.ill_conditioned_trials += rows.count_trials_above(ILL_CONDITIONED)
        yield from compare_paired(label, rows, roles, self.result.rtol)


def _match_key(case: Case) -> tuple[str, str, int | None]:
    """What a planned case has in common with its stored self."""
    return case.experiment.name, matching.identity(case), case.settings.get("seed")


def _merged(cases: Sequence[Case]) -> list[Case]:
    """Each distinct case once, with all the values that any of its entries asks for."""
    return [
        dataclasses.replace(case, scope={key: sorted({trial[key] for trial in trials}) for key in case.scope})
        for case, trials in distinct_cases(cases)
    ]


def _labels(subfolder: str, cases: Sequence[Case]) -> dict[str, str]:
    return {key: f"{subfolder}/{name}".lstrip("/") for key, name in matching.case_names(cases).items()}


def _with_subfolders(results: ResultFolder, name: str = "") -> Iterator[tuple[str, ResultFolder]]:
    yield name, results
    for subfolder in results.subfolders():
        yield from _with_subfolders(subfolder, f"{name}/{subfolder.path.name}".lstrip("/"))


def _with_bounds(trials: pd.DataFrame) -> pd.DataFrame:
    """The values that a published folder keeps of these trials, with how far rounding could move each.

    The folder keeps no such bounds, so the rerun's own must serve.
    """
    values = per_trial(trials)
    if "area" not in values:
        return values.assign(**{name: trials[name] for name in ("rounding", "coefficient_norm") if name in trials})
    keys = ["case", "seed", "trial"]
    is_sensitive = trials.assign(rounding=trials["rounding"] > OUTCOME_SENSITIVE)
    share = is_sensitive.groupby([*keys, "n_samples"])["rounding"].mean().groupby(keys).mean()
    return values.join(share, on=keys)


def _check_summary(
    label: str, results: ResultFolder, name: str, values: pd.DataFrame, rtol: float | None
) -> Iterator[Finding]:
    """The figures are drawn from the summary and the claims are judged by the values, so the two must agree."""
    summary = results.table(name, "summary")
    if "area" in values:
        keys = ["case"]
        summary = mean_areas(summary).rename("area").reset_index()
        expected = values.groupby("case", as_index=False)["area"].mean()
    elif "trial" in values and "median" in summary:
        keys = ["case", "n_samples"]
        errors = values.groupby(keys)["error"]
        columns = {"q25": errors.quantile(0.25), "median": errors.median(), "q75": errors.quantile(0.75)}
        expected = pd.DataFrame({"trials": errors.size(), **columns}).reset_index()
    else:
        return
    summary = summary[summary.columns.intersection(expected.columns)]
    yield from compare_tables(f"{label}, the summary", summary, expected, keys, Cause.SUMMARY, rtol)

"""Compare two result folders: exactly where they drew the same random numbers, and by statistics elsewhere."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from ..config.study import Case
from ..storage.folder import ResultFolder
from ..storage.provenance import PATH_ELLIPSIS
from ..trials.settings import depends_on_seed_rule, digest, seed_settings
from . import matching
from .derived import check_summary
from .findings import CheckResult, Finding, missing, missing_column
from .matching import CaseTrials
from .paired import PairedRows, compare_paired
from .statistical import compare_distributions
from .tolerances import ILL_CONDITIONED, OUTCOME_SENSITIVE, column_roles

_OTHER_SEEDS = "they have other seeds"


@dataclass(frozen=True)
class Comparer:
    """Adds what it finds to `result`, whose statistical tests are then still to be decided."""

    result: CheckResult = field(default_factory=CheckResult)
    ignored: Sequence[str] = ()
    statistical: bool = False

    def compare_folders(self, baseline: ResultFolder, candidate: ResultFolder) -> None:
        """The trials and summaries of each experiment, here and in the subfolders."""
        if not baseline.experiments():
            raise ValueError(f"{baseline.path} holds no results to compare with")
        for name in baseline.experiments():
            self.result.findings.extend(self._compare_experiment(name, baseline, candidate))
        for name in sorted(set(candidate.experiments()) - set(baseline.experiments())):
            self.result.unguarded.append(f"{name}: {len(candidate.cases(name))} case(s) are not in the baseline")
        old_names, new_names = _subfolders_with_results(baseline), _subfolders_with_results(candidate)
        for name in sorted(old_names | new_names):
            if name not in old_names:
                self.result.unguarded.append(f"{name}/: this part is not in the baseline")
            elif name not in new_names:
                self.result.unguarded.append(f"{name}/: this part of the baseline was not rerun")
            else:
                self.compare_folders(baseline.subfolder(name), candidate.subfolder(name))

    def _compare_experiment(self, name: str, baseline: ResultFolder, candidate: ResultFolder) -> Iterator[Finding]:
        has_run = name in candidate.experiments()
        old_trials = baseline.table(name, "trials")
        new_trials = candidate.table(name, "trials") if has_run else pd.DataFrame()
        old_cases = matching.trials_by_case(baseline, name, old_trials, self.ignored)
        new_cases = matching.trials_by_case(candidate, name, new_trials, self.ignored)
        labels = matching.case_names(baseline.cases(name))
        other_rule = baseline.seed_rule() != candidate.seed_rule()
        if has_run:
            self.result.unguarded += matching.coverage_gaps(baseline.cases(name), candidate.cases(name), self.ignored)
            self.result.unguarded += _changed_report_options(baseline, candidate, name)
        for identity, old in old_cases.items():
            label = labels[old.case.key]
            new = new_cases.get(identity)
            if new is None:
                others = [each.case for each in new_cases.values()]
                yield missing(label, "missing" + matching.nearest_case_hint(old.case, others, self.ignored))
            elif not len(new.rows):
                yield missing(label, "missing")
            elif not len(old.rows):
                yield missing(label, "the baseline has no trial of it")
            else:
                reseeding = stream_change(baseline, candidate, name) or _seeding_change(old.case, new.case, other_rule)
                yield from self._compare_case(label, _without_unrecorded_tolerance(old, baseline), new, reseeding)
        if len(old_trials):
            # Today's summary may need columns that were added to the trials since.
            widened = old_trials.reindex(columns=old_trials.columns.union(new_trials.columns, sort=False))
            check_summary(self.result, baseline, name, widened, f"{name}, the baseline's summary")
        if len(new_trials):
            check_summary(self.result, candidate, name, new_trials, f"{name}, the candidate's summary")
        if has_run:
            yield from unfinished_trials(candidate, name, new_trials)

    def _compare_case(self, label: str, old: CaseTrials, new: CaseTrials, reseeding: str | None) -> Iterator[Finding]:
        """`reseeding` says why the same seed may have given other random numbers, if it may."""
        experiment = old.case.experiment
        trial_keys = [key for key in ("seed", *old.case.scope) if key in old.rows]
        keys = [*trial_keys, *experiment.row_keys]
        if absent := [key for key in keys if key not in new.rows]:
            yield missing_column(label, absent[0])
            return
        yield from _lost_sizes(label, old, new)

        roles = column_roles(old.rows, experiment, keys)
        rows = PairedRows(old.rows, new.rows, trial_keys, experiment.row_keys)
        exact = list(compare_paired(label, rows, roles, self.result.rtol))
        reason = None
        if "trial" in old.case.scope:
            reason = self._why_not_paired(old, new, rows)
            if reason is None and any(each.moved for each in exact):
                reason = reseeding
        if reason is None:
            yield from exact
            if uncertain := self._count_paired(rows, roles):
                yield from compare_distributions(
                    label, old.rows, new.rows, uncertain, _size_keys(old), self.result.rtol
                )
            if "seed" in trial_keys and not set(new.rows["seed"]) <= set(old.rows["seed"]):
                reason = _OTHER_SEEDS
        if reason is not None:
            self.result.statistical_reasons[reason] = self.result.statistical_reasons.get(reason, 0) + 1
            yield from compare_distributions(label, old.rows, new.rows, roles, _size_keys(old), self.result.rtol)

    def _why_not_paired(self, old: CaseTrials, new: CaseTrials, rows: PairedRows) -> str | None:
        if self.statistical:
            return "you asked for statistics"
        if self.ignored and digest(seed_settings(old.case.settings)) != digest(seed_settings(new.case.settings)):
            return "an ignored key gives them other random numbers"
        return None if rows.n_trials else _OTHER_SEEDS

    def _count_paired(self, rows: PairedRows, roles: dict[str, str]) -> dict[str, str]:
        """Count the paired trials. Return the columns that rounding blurs, which must still be alike on the whole."""
        n_sensitive = rows.count_trials_above(OUTCOME_SENSITIVE) if "outcomes" in roles.values() else 0
        n_ill_conditioned = rows.count_trials_above(ILL_CONDITIONED)
        self.result.paired_trials += rows.n_trials
        self.result.outcome_sensitive_trials += n_sensitive
        self.result.ill_conditioned_trials += n_ill_conditioned
        uncertain = ["outcomes"] if n_sensitive else []
        if n_ill_conditioned:
            uncertain += ["relative", "absolute", "residuals"]
        return {name: role for name, role in roles.items() if role in uncertain}


def _size_keys(trials: CaseTrials) -> list[str]:
    """The keys, such as the sample count, for each of whose values the trials are repeated."""
    return [key for key in trials.case.scope if key != "trial"]


def _subfolders_with_results(results: ResultFolder) -> set[str]:
    return {subfolder.path.name for subfolder in results.subfolders() if subfolder.experiments()}


def _changed_report_options(baseline: ResultFolder, candidate: ResultFolder, experiment: str) -> Iterator[str]:
    """The keys by which the candidate derives other tables than the baseline has."""
    old = _report_options(baseline, experiment)
    new = _report_options(candidate, experiment)
    for key in old:
        if key in new and old[key] != new[key]:
            before, after = (options[key] if options[key] is not None else "unset" for options in (old, new))
            yield f"{experiment}: {key} is {after}, and {before} in the baseline"


def _report_options(results: ResultFolder, experiment: str) -> dict[str, Any]:
    """All that decides a verdict, beside the trials."""
    case_list = results.case_list(experiment)
    options = {key: case_list.view.get(key) or None for key in ("reference", "target_error")}
    options["figure.y"] = case_list.view.get("figure", {}).get("y") or None
    for name, metric in case_list.experiment.metrics.items():
        options |= {f"metrics.{name}.{key}": getattr(metric, key) for key in ("better", "log", "floor")}
    return options


def _without_unrecorded_tolerance(old: CaseTrials, baseline: ResultFolder) -> CaseTrials:
    """Formats 1 and 2 stored the tolerance of a user's solver as 0, whatever it was."""
    is_users_solver = bool(old.case.settings.get("solver", {}).get("_target_"))
    if is_users_solver and baseline.manifest()["format_version"] <= 2:
        return CaseTrials(old.case, old.rows.drop(columns="tolerance", errors="ignore"))
    return old


def _seeding_change(old: Case, new: Case, other_rule: bool) -> str | None:
    """Why two cases that match may have drawn other random numbers from the same seed."""
    if other_rule and (depends_on_seed_rule(old.settings) or depends_on_seed_rule(new.settings)):
        return "the two folders have different seed rules"
    if old.key != new.key and PATH_ELLIPSIS in json.dumps(seed_settings(old.settings)):
        return "a path that enters their random numbers has moved"
    return None


def stream_change(baseline: ResultFolder, candidate: ResultFolder, experiment: str) -> str | None:
    """Why the same seed may have given other random numbers, through no change of ours."""
    old = (baseline.provenance(experiment)["runs"] or [{}])[-1]
    new = (candidate.provenance(experiment)["runs"] or [{}])[-1]
    if "streams" in old and "streams" in new:
        changed = [name for name, probe in old["streams"].items() if new["streams"].get(name, probe) != probe]
        return f"the random streams of numpy or scipy have changed ({', '.join(changed)})" if changed else None
    if old.get("libraries", {}).get("numpy") != new.get("libraries", {}).get("numpy"):
        return "numpy's version differs, and version 0.1 kept no probe of its random streams"
    return None


def _lost_sizes(label: str, old: CaseTrials, new: CaseTrials) -> Iterator[Finding]:
    """The sample counts, degrees and seeds that the candidate lacks."""
    for key in _size_keys(old):
        if lost := sorted(set(old.rows[key]) - set(new.rows[key])):
            yield missing(label, f"missing at {key}={','.join(map(str, lost))}")
    if "seed" in old.rows:
        before, after = old.rows["seed"].nunique(), new.rows["seed"].nunique()
        if after < before:
            yield missing(label, f"{before} seeds -> {after}")


def unfinished_trials(candidate: ResultFolder, experiment: str, trials: pd.DataFrame) -> Iterator[Finding]:
    """The trials that the candidate's own study wanted, and that it lacks."""
    cases = candidate.cases(experiment)
    wanted = {(case.key, *trial.values()) for case in cases for trial in case.trial_ids()}
    keys = ["case", *cases[0].scope]
    done = set(trials[keys].itertuples(index=False, name=None)) if set(keys) <= set(trials) else set()
    if wanted <= done:
        return
    detail = f"{len(wanted - done)} of {len(wanted)} trials failed or have not run"
    if failures := candidate.failures(experiment):
        detail += f"; the first: {failures[0]['cause']}"
    yield missing(experiment, detail)

"""Compare two result folders: exactly where they drew the same random numbers, and by statistics elsewhere."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from ..analysis.agreement import ILL_CONDITIONED, OUTCOME_SENSITIVE, Agreement, compare_rows, rounding_of
from ..config.paper_file import MAIN_FOLDER
from ..config.study import Case
from ..legacy import folders as legacy
from ..storage.folder import SUBFOLDERS, ResultFolder
from ..storage.provenance import PATH_ELLIPSIS
from ..trials.settings import depends_on_seed_rule, digest, seed_settings
from . import matching, published
from .derived import check_summary
from .findings import CheckResult, Finding, missing
from .matching import CaseTrials
from .paired import paired_findings
from .statistical import compare_distributions

_NO_COLUMN = "the column is missing"
_OTHER_SEEDS = "they have other seeds"
_PAIRED = "{:,} trials were compared one by one."
_SENSITIVE = (
    "In {:,} of them rounding can decide a solve's success or convergence, so those outcomes were compared by "
    "statistics."
)
_ILL_CONDITIONED = (
    "In {:,} of them the problem is so ill-conditioned that rounding can move results by over 1% of the answer. "
    "A comparison of one trial shows no smaller change there."
)


@dataclass(frozen=True)
class Comparer:
    """Adds what it finds to `result`, whose statistical tests are then still to be decided."""

    result: CheckResult = field(default_factory=CheckResult)
    ignored: Sequence[str] = ()
    statistical: bool = False
    sample: published.Sample | None = None  # The filter on the candidate's trials, if the baseline is a published one.

    def compare_folders(self, baseline: ResultFolder, candidate: ResultFolder, part: str = "") -> None:
        """The trials and summaries of each experiment, here and in the subfolders. `part` is such as `variants/`."""
        if not baseline.experiments() and not baseline.study_folders():
            raise ValueError(f"{baseline.path} holds no results to compare with")
        planned = self._planned(candidate, part)
        for name in baseline.experiments():
            cases = [case for case in planned if case.experiment.name == name]
            self.result.findings.extend(self._compare_experiment(name, baseline, candidate, cases, part))
        for name, count in Counter(case.experiment.name for case in planned).items():
            if name not in baseline.experiments():
                self.result.unguarded.append(f"{part}{name}: {count} case(s) are not in the baseline")
        for name in sorted({*SUBFOLDERS, *baseline.study_folders(), *candidate.study_folders()}):
            old, new, inner = baseline.subfolder(name), candidate.subfolder(name), f"{part}{name}/"
            is_stored, is_planned = old.experiments(), self._planned(new, inner)
            if is_stored and name in baseline.study_folders() and not is_planned:
                self.result.findings.append(missing(inner, "this study of the baseline is missing"))
            elif is_stored and (is_planned or self.sample):
                self.compare_folders(old, new, inner)
            elif is_stored:
                self.result.unguarded.append(f"{inner}: this part of the baseline was not rerun")
            elif is_planned:
                self.result.unguarded.append(f"{inner}: this part is not in the baseline")

    def _planned(self, candidate: ResultFolder, part: str) -> list[Case]:
        """The cases of the candidate's study, before any filter."""
        return self.sample.planned.get(part.rstrip("/") or MAIN_FOLDER, []) if self.sample else candidate.all_cases()

    def _compare_experiment(
        self, name: str, baseline: ResultFolder, candidate: ResultFolder, planned: Sequence[Case], part: str
    ) -> Iterator[Finding]:
        has_run = name in candidate.experiments()
        new_trials = candidate.table(name, "trials") if has_run else pd.DataFrame()
        if self.sample:
            old_rows, new_rows = published.kept_values(baseline, name, new_trials)
        else:
            old_rows, new_rows = baseline.table(name, "trials"), new_trials
        old_cases = matching.trials_by_case(baseline.cases(name), old_rows, self.ignored)
        new_cases = matching.trials_by_case(planned, new_rows, self.ignored)
        gaps = matching.coverage_gaps(old_cases, new_cases)
        if has_run:
            gaps += _changed_report_options(baseline, candidate, name)
        self.result.unguarded += [f"{part}{name}: {gap}" for gap in gaps]

        labels = matching.case_names(baseline.cases(name))
        for identity, old in old_cases.items():
            label = part + labels[old.case.key]
            new = new_cases.get(identity)
            if new is None:
                yield missing(label, "missing" + matching.nearest_case_hint(old.case, planned, self.ignored))
                continue
            yield from self._lost_values(label, old, new)
            if not len(old.rows):
                yield missing(label, "the baseline has no trial of it")
            elif len(new.rows):  # Otherwise the filter has left it out, or it is among the unfinished trials.
                unrecorded = legacy.unrecorded_columns(baseline, old.case)
                reseeding = _reseeding(baseline, candidate, old.case, new.case)
                yield from self._compare_case(label, old.without(unrecorded), new.without(unrecorded), reseeding)

        if self.sample:
            yield from published.check_summary(f"{part}{name}, the summary", baseline, name, old_rows, self.result.rtol)
        elif len(old_rows):
            # Today's summary may need columns that were added to the trials since.
            widened = old_rows.reindex(columns=old_rows.columns.union(new_trials.columns, sort=False))
            check_summary(self.result, baseline, name, widened, f"{part}{name}, the baseline's summary")
        if len(new_trials):
            check_summary(self.result, candidate, name, new_trials, f"{part}{name}, the candidate's summary")
        if has_run:
            yield from _unfinished_trials(candidate, name, new_trials)

    def _lost_values(self, label: str, old: CaseTrials, new: CaseTrials) -> Iterator[Finding]:
        """What the candidate's study no longer asks for. Only a whole rerun can make up for other trials or seeds."""
        before, after = old.wanted, new.wanted
        for key in ("seed", *old.case.scope) if self.sample else _size_keys(old):
            if lost := sorted(before[key] - after.get(key, set())):
                yield missing(label, f"the study no longer has {key}={matching.listed(lost, ',')}")
        if len(after["seed"]) < len(before["seed"]):
            yield missing(label, f"{len(before['seed'])} seeds -> {len(after['seed'])}")

    def _compare_case(self, label: str, old: CaseTrials, new: CaseTrials, reseeding: str | None) -> Iterator[Finding]:
        """`reseeding` says why the same seed may have given other random numbers, if it may."""
        experiment = published.of_kept_values(old) if self.sample else old.case.experiment
        trial_keys = [key for key in ("seed", *old.case.scope) if key in old.rows]
        if absent := [key for key in (*trial_keys, *experiment.row_keys) if key not in new.rows]:
            yield missing(label, _NO_COLUMN, absent[0])
            return
        rtol = self.result.rtol
        rows = compare_rows(experiment, old.rows, new.rows, trial_keys, rtol)
        yield from (missing(label, _NO_COLUMN, name) for name in rows.roles if name not in new.rows)
        exact = list(paired_findings(label, rows))
        reason = reseeding if any(each.moved for each in exact) else None
        if self.sample:  # It has too few trials for statistics.
            self._count_paired(rows)
            yield from exact
            if reason:
                self.result.notes.append(f"Trials may have moved only because {reason}.")
            return

        reason = (self._why_not_paired(old, new, rows) or reason) if "trial" in old.case.scope else None
        if reason is None:
            yield from exact
            if uncertain := self._count_paired(rows):
                yield from compare_distributions(label, old.rows, new.rows, uncertain, _size_keys(old), rtol)
            if "seed" in trial_keys and not set(new.rows["seed"]) <= set(old.rows["seed"]):
                reason = _OTHER_SEEDS
        if reason is not None:
            self.result.is_statistical = True
            self.result.counts[f"{{}} case(s) were compared by statistics, because {reason}."] += 1
            yield from compare_distributions(label, old.rows, new.rows, rows.roles, _size_keys(old), rtol)

    def _why_not_paired(self, old: CaseTrials, new: CaseTrials, rows: Agreement) -> str | None:
        if self.statistical:
            return "you asked for statistics"
        if self.ignored and digest(seed_settings(old.case.settings)) != digest(seed_settings(new.case.settings)):
            return "an ignored key gives them other random numbers"
        return None if rows.count_trials() else _OTHER_SEEDS

    def _count_paired(self, rows: Agreement) -> dict[str, str]:
        """Count the paired trials. Return the columns that rounding blurs, which must still be alike on the whole."""
        rounding = rounding_of(rows.old)
        n_sensitive = rows.count_trials(rounding > OUTCOME_SENSITIVE) if "outcomes" in rows.roles.values() else 0
        n_ill_conditioned = rows.count_trials(rounding > ILL_CONDITIONED)
        self.result.counts.update({_PAIRED: rows.count_trials(), _SENSITIVE: n_sensitive})
        self.result.counts[_ILL_CONDITIONED] += n_ill_conditioned
        uncertain = ["outcomes"] if n_sensitive else []
        if n_ill_conditioned:
            uncertain += ["relative", "absolute", "residuals"]
        return {name: role for name, role in rows.roles.items() if role in uncertain}


def _size_keys(trials: CaseTrials) -> list[str]:
    """The keys, such as the sample count, for each of whose values the trials are repeated."""
    return [key for key in trials.case.scope if key != "trial"]


def _changed_report_options(baseline: ResultFolder, candidate: ResultFolder, experiment: str) -> list[str]:
    """The keys by which the candidate derives other tables than the baseline has."""
    old, new = _report_options(baseline, experiment), _report_options(candidate, experiment)
    return [f"{key} is {new[key]}, and {old[key]} in the baseline" for key in old if new.get(key, old[key]) != old[key]]


def _report_options(results: ResultFolder, experiment: str) -> dict[str, Any]:
    """All that decides a verdict, beside the trials."""
    case_list = results.case_list(experiment)
    options = {key: case_list.view.get(key) or "unset" for key in ("reference", "target_error")}
    options["figure.y"] = case_list.view.get("figure", {}).get("y") or "unset"
    for name, metric in case_list.experiment.metrics.items():
        options |= {f"metrics.{name}.{key}": getattr(metric, key) for key in ("better", "log", "floor")}
    return options


def _reseeding(baseline: ResultFolder, candidate: ResultFolder, old: Case, new: Case) -> str | None:
    """Why two cases that match may have drawn other random numbers from the same seed."""
    if change := _stream_change(baseline, candidate, old.experiment.name):
        return change
    has_other_rule = baseline.seed_rule() != candidate.seed_rule()
    if has_other_rule and (depends_on_seed_rule(old.settings) or depends_on_seed_rule(new.settings)):
        return "the two folders have different seed rules"
    if old.key != new.key and PATH_ELLIPSIS in json.dumps(seed_settings(old.settings)):
        return "a path that enters their random numbers has moved"
    return None


def _stream_change(baseline: ResultFolder, candidate: ResultFolder, experiment: str) -> str | None:
    """Why the same seed may have given other random numbers, through no change of ours."""
    old = (baseline.provenance(experiment)["runs"] or [{}])[-1]
    new = (candidate.provenance(experiment)["runs"] or [{}])[-1]
    if "streams" not in old or "streams" not in new:
        return legacy.unprobed_stream_change(old, new)
    changed = [name for name, probe in old["streams"].items() if new["streams"].get(name, probe) != probe]
    return f"the random streams of numpy or scipy have changed ({', '.join(changed)})" if changed else None


def _unfinished_trials(candidate: ResultFolder, experiment: str, trials: pd.DataFrame) -> Iterator[Finding]:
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

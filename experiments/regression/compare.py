"""Compare two result folders: exactly where they drew the same random numbers, and by statistics elsewhere."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import pandas as pd

from csa.validation import choice

from ..config.study import flatten
from ..storage.files import reading
from ..storage.folder import ResultFolder
from ..trials.settings import digest, seed_settings
from . import matching
from .columns import FRAGILE, LOOSE, roles_of
from .exact import Aligned, compare_exactly
from .findings import Cause, Comparison, Finding
from .matching import Group
from .statistical import compare_distributions, decided
from .summaries import check_summary


@dataclass
class Comparer:
    ignored: Sequence[str] = ()
    statistical: bool = False  # For a model that has random numbers of its own.
    _comparison: Comparison = field(default_factory=Comparison)

    def check_keys(self, *folders: ResultFolder) -> None:
        cases = [case for each in folders for name in each.experiments() for case in each.cases(name)]
        keys = dict.fromkeys(sorted({key for case in cases for key in flatten(case.settings)}))
        for key in self.ignored:
            choice("key to ignore", key, keys)

    def add(self, baseline: ResultFolder, candidate: ResultFolder) -> None:
        if not baseline.experiments():
            raise ValueError(f"{baseline.path} holds no results to compare with")
        for name in baseline.experiments():
            self._comparison.findings.extend(self._experiment(name, baseline, candidate))

    def result(self) -> Comparison:
        self._comparison.findings = decided(self._comparison.findings)
        return self._comparison

    def _experiment(self, name: str, baseline: ResultFolder, candidate: ResultFolder) -> Iterator[Finding]:
        has_run = name in candidate.experiments()
        trials = baseline.table(name, "trials"), candidate.table(name, "trials") if has_run else pd.DataFrame()
        olds = matching.groups_of(baseline, name, trials[0], self.ignored)
        news = matching.groups_of(candidate, name, trials[1], self.ignored)
        self._comparison.extra_cases += len(news.keys() - olds.keys())
        labels, doubt = matching.labels_of(baseline.cases(name)), _other_streams(baseline, candidate, name)
        for identity, old in olds.items():
            label, new = labels[old.case.key], news.get(identity)
            if new is None or not len(new.rows):
                hint = "" if new else matching.nearest(old.case, [each.case for each in news.values()], self.ignored)
                yield Finding(label, "presence", Cause.MISSING, f"missing{hint}", True)
            elif not len(old.rows):
                yield Finding(label, "presence", Cause.MISSING, "the baseline has no trial of it", True)
            else:
                yield from self._case(label, old, new, doubt)
        for role, folder, table in zip(("baseline", "candidate"), (baseline, candidate), trials, strict=True):
            if len(table):
                yield from check_summary(folder, name, table, f"{name}, the {role}'s summary")
        if has_run:
            yield from _unfinished(candidate, name, trials[1])

    def _case(self, label: str, old: Group, new: Group, doubt: str | None) -> Iterator[Finding]:
        checks, scope = old.case.experiment.checks, list(old.case.scope)
        units = [key for key in ("seed", *scope) if key in old.rows]
        if absent := [key for key in (*units, *checks.rows) if key not in new.rows]:
            yield Finding(label, absent[0], Cause.MISSING, "the column is missing", True)
            return
        roles, splits = roles_of(old.rows, checks, [*units, *checks.rows]), [key for key in scope if key != "trial"]
        yield from _lost_parts(label, old.rows, new.rows, splits)
        rows = Aligned(old.rows, new.rows, units, checks.rows)
        reason = self._why_not_exact(old, new, rows) if "trial" in scope else None
        if reason is None:
            exact = list(compare_exactly(label, rows, roles))
            if doubt is not None and "trial" in scope and any(each.moved for each in exact):
                reason = doubt
            else:
                yield from exact
                yield from self._beyond_rounding(label, old, new, rows, roles)
                if "seed" in units and set(new.rows["seed"]) - set(old.rows["seed"]):
                    reason = "they have other seeds"
        if reason is not None:
            self._comparison.fallbacks[reason] = self._comparison.fallbacks.get(reason, 0) + 1
            yield from _by_parts(label, old.rows, new.rows, splits, roles)

    def _beyond_rounding(
        self, label: str, old: Group, new: Group, rows: Aligned, roles: dict[str, str]
    ) -> Iterator[Finding]:
        """Count the trials. What rounding keeps from being compared one by one must still be alike on the whole."""
        has_outcomes, counts = "outcomes" in roles.values(), self._comparison
        fragile, loose = rows.count_above(FRAGILE) if has_outcomes else 0, rows.count_above(LOOSE)
        counts.exact_trials += rows.n_trials
        counts.unmatched_trials += rows.n_unmatched
        counts.fragile_trials += fragile
        counts.loose_trials += loose
        doubtful = ["outcomes"] if fragile else []
        doubtful += ["relative", "absolute", "residuals"] if loose else []
        if tested := {name: role for name, role in roles.items() if role in doubtful}:
            splits = [key for key in old.case.scope if key != "trial"]
            yield from _by_parts(label, old.rows, new.rows, splits, tested)

    def _why_not_exact(self, old: Group, new: Group, rows: Aligned) -> str | None:
        if self.statistical:
            return "you asked for statistics"
        if self.ignored and digest(seed_settings(old.case.settings)) != digest(seed_settings(new.case.settings)):
            return "an ignored key gives them other random numbers"
        return None if rows.n_trials else "they have other seeds"


def _other_streams(baseline: ResultFolder, candidate: ResultFolder, experiment: str) -> str | None:
    """Why the same seed may have given other random numbers, through no change of ours."""
    old, new = ((each.provenance(experiment)["runs"] or [{}])[-1] for each in (baseline, candidate))
    if "streams" in old and "streams" in new:
        changed = [name for name, probe in old["streams"].items() if new["streams"].get(name, probe) != probe]
        return f"the random streams of numpy or scipy have changed ({', '.join(changed)})" if changed else None
    if old.get("libraries", {}).get("numpy") != new.get("libraries", {}).get("numpy"):
        return "numpy's version differs, and version 0.1 kept no probe of its random streams"
    return None


def _lost_parts(label: str, old: pd.DataFrame, new: pd.DataFrame, splits: list[str]) -> Iterator[Finding]:
    for key in splits:
        if lost := sorted(set(old[key]) - set(new[key])):
            yield Finding(label, "presence", Cause.MISSING, f"missing at {key}={','.join(map(str, lost))}", True)
    if "seed" in old and (before := old["seed"].nunique()) > (after := new["seed"].nunique()):
        yield Finding(label, "presence", Cause.MISSING, f"{before} seeds -> {after}", True)


def _by_parts(
    label: str, old: pd.DataFrame, new: pd.DataFrame, splits: list[str], roles: dict[str, str]
) -> Iterator[Finding]:
    """Statistical tests at, say, each sample count."""
    olds, news = (dict(list(table.groupby(splits))) if splits else {(): table} for table in (old, new))
    for values, rows in olds.items():
        if values in news:
            where = " ".join([label, *(f"{key}={value}" for key, value in zip(splits, values, strict=True))])
            yield from compare_distributions(where, rows, news[values], roles)


def _unfinished(candidate: ResultFolder, experiment: str, trials: pd.DataFrame) -> Iterator[Finding]:
    """The trials that the candidate's own study wanted, and that it lacks."""
    cases = candidate.cases(experiment)
    wanted = {(case.key, *unit.values()) for case in cases for unit in case.trial_ids()}
    keys = ["case", *cases[0].scope]
    done = set(trials[keys].itertuples(index=False, name=None)) if set(keys) <= set(trials) else set()
    if lacking := len(wanted - done):
        detail, path = (
            f"{lacking} of {len(wanted)} trials failed or have not run",
            candidate.path / experiment / "failures.json",
        )
        if path.exists():
            with reading(path):
                first = json.loads(path.read_bytes())[0]
                detail += f"; the first: {first['cause']}"
        yield Finding(experiment, "presence", Cause.MISSING, detail, True)

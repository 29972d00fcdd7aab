"""A published folder keeps one value of each trial, and would take hours to rerun. So its check reruns a sample.

The sample is the same on every machine, and a larger one contains a smaller one.
"""

import dataclasses
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..analysis.agreement import OUTCOME_SENSITIVE
from ..analysis.boundary import mean_areas
from ..analysis.per_trial import has_evidence, per_trial, read_per_trial
from ..config.experiment import Experiment
from ..config.paper_file import MAIN_FOLDER
from ..config.study import Case, distinct_cases
from ..storage.folder import ResultFolder
from ..trials.settings import TrialId, digest
from . import matching
from .derived import compare_tables
from .findings import Cause, Finding

# The supplements, variants and readings cost five times as much as the figures, so only every eighth case of
# theirs is rerun, and every eighth degree of the theory.
_SAMPLING_STRIDE = 8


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
class Sample:
    """A filter on a study's trials, which lets `size` of each of the baseline's cases and sample counts pass."""

    baseline: ResultFolder
    size: int
    planned: dict[str, list[Case]] = field(default_factory=dict)  # All the cases that it has seen, by subfolder.

    def select(self, subfolder: str, cases: list[Case]) -> list[Case]:
        """A copy of a case for each of its trials that is in the sample."""
        self.planned.setdefault(subfolder, []).extend(cases)
        stored = self.baseline.subfolder(subfolder).all_cases()
        old = {_match_key(case): (case.key, trials) for case, trials in distinct_cases(stored)}
        known = [
            (*old[key], case, trials) for case, trials in distinct_cases(cases) if (key := _match_key(case)) in old
        ]
        if subfolder != MAIN_FOLDER:
            known.sort(key=lambda each: each[0])  # A case's key is a hash, so this shuffles them.
            known = known[: self._share_of(len(known))]
        return [
            dataclasses.replace(case, scope={name: [value] for name, value in trial.items()})
            for key, old_trials, case, trials in known
            for trial in self._sampled(key, [trial for trial in trials if trial in old_trials])
        ]

    def _sampled(self, case_key: str, trials: list[TrialId]) -> Iterator[TrialId]:
        """`size` trials of each sample count or, if the case has no random numbers, a share of its degrees."""
        by_stratum: dict[str, list[TrialId]] = {}
        for trial in sorted(trials, key=lambda trial: digest([case_key, trial])):
            stratum = digest(trial | {"trial": None}) if "trial" in trial else ""
            by_stratum.setdefault(stratum, []).append(trial)
        for stratum, shuffled in by_stratum.items():
            yield from shuffled[: self.size if stratum else self._share_of(len(shuffled))]

    def _share_of(self, count: int) -> int:
        return math.ceil(count * self.size / _SAMPLING_STRIDE)


def _match_key(case: Case) -> tuple[str, str, int | None]:
    """What a planned case has in common with its stored self."""
    return case.experiment.name, matching.identity(case), case.settings.get("seed")


def kept_values(baseline: ResultFolder, experiment: str, trials: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The values that the baseline keeps; and those of the rerun's trials, with how far rounding could move each."""
    old, new = read_per_trial(baseline, experiment), per_trial(trials)
    if "area" not in new:
        return old, new.assign(**{name: trials[name] for name in ("rounding", "coefficient_norm") if name in trials})
    # Rounding can move an area by its sensitive cells, but hardly beyond all the other areas of its case.
    keys = ["case", "seed", "trial"]
    is_sensitive = trials.assign(rounding=trials["rounding"] > OUTCOME_SENSITIVE)
    share = is_sensitive.groupby([*keys, "n_samples"])["rounding"].mean().groupby(keys).mean()
    new = new.join(share, on=keys)
    spread = new["case"].map(old.groupby("case")["area"].agg(np.ptp))
    return old, new.assign(rounding=np.fmin(new["rounding"], spread))


def of_kept_values(old: matching.CaseTrials) -> Experiment:
    """The experiment, as a declaration of the kept values. A transition plot's trial is one row of shares of cells."""
    if "area" not in old.rows:
        return old.case.experiment
    return dataclasses.replace(old.case.experiment, checks={"rows": [], "relative": ["area", "idle"]})


def check_summary(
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
    yield from compare_tables(label, summary, expected, keys, Cause.SUMMARY, rtol)

"""A challenger: the user's method in each of the paper's settings, compared with MC and with CSA."""

from typing import Any

import pandas as pd

from ..analysis.comparisons import BETTER, SAME, WITHHELD, WORSE, ComparisonText, contrast, trial_values_by, verdicts
from ..analysis.formatting import format_interval
from ..analysis.intervals import estimate
from ..analysis.labels import METHOD_NAMES
from ..analysis.sweep import Sweep, groups
from ..storage.folder import ResultFolder

SUBFOLDER = "challenger"
SETTING_KEYS = ("distribution", "dimension")  # They tell the panels of one experiment apart.
_RIVALS = ("mc", "csa")


def _manifest_entry(results: ResultFolder) -> dict[str, Any]:
    return results.manifest().get("reproduce", {}).get(SUBFOLDER) or {}


def name(results: ResultFolder) -> str:
    """The name of the latest command's challenger, if it had one."""
    return _manifest_entry(results).get("label", "")


def experiments(results: ResultFolder) -> list[str]:
    """Those in which the challenger ran."""
    return _manifest_entry(results).get("experiments", [])


def can_compare(results: ResultFolder) -> bool:
    """Whether there is a challenger, and the folder still has the trials of its rivals."""
    has_rivals = all(results.is_reproduction(each) and results.has_trials(each) for each in experiments(results))
    return bool(name(results)) and has_rivals


def missing_trials(results: ResultFolder) -> int:
    """How many of the challenger's trials failed."""
    subfolder = results.subfolder(SUBFOLDER)
    counts = [
        Sweep(subfolder.cases(each)).trial_counts(subfolder.table(each, "trials")) for each in experiments(results)
    ]
    return sum(int(each["missing"].sum()) for each in counts)


def comparison(results: ResultFolder) -> pd.DataFrame:
    """A row for each setting, sample count and rival. The error rate holds for the whole table."""
    subfolder = results.subfolder(SUBFOLDER)
    rows, contrasts = [], []
    for experiment in experiments(results):
        sweep = Sweep(results.cases(experiment))
        metric_name, metric = next(iter(sweep.experiment.metrics.items()))
        keys = [*SETTING_KEYS, *sweep.size_keys]
        rivals = trial_values_by(sweep, results.table(experiment, "trials"), metric, ["method", *keys])
        challengers = trial_values_by(
            Sweep(subfolder.cases(experiment)), subfolder.table(experiment, "trials"), metric, keys
        )
        for where, sample in challengers.items():
            if sample.values.empty:
                continue
            row = {"challenger": name(results), "experiment": experiment} | dict(zip(keys, where, strict=True))
            row |= {"measure": metric_name} | estimate(sample.values.to_numpy(), metric)._asdict()
            for rival in _RIVALS:
                if (rival, *where) in rivals and len(rivals[rival, *where].values):
                    contrasts.append(contrast(sample, rivals[rival, *where], metric))
                    rows.append(row | {"reference": rival} | contrasts[-1].columns())
    table = pd.DataFrame(rows).assign(verdict=verdicts(contrasts))
    return table.astype({"n_samples": "Int64"}) if "n_samples" in table else table


def _outcome(rows: pd.DataFrame) -> str:
    """The verdicts against one rival in one setting."""
    last = rows.iloc[-1]
    if len(rows) == 1:
        return f"{last.verdict}: {last.measure} ratio {format_interval(last.ratio, last.ratio_low, last.ratio_high)}"
    phrases = []
    for verdict in BETTER, WORSE, WITHHELD:
        if len(counts := rows.loc[rows["verdict"] == verdict, "n_samples"]):
            phrases.append(f"{verdict} at M = {', '.join(map(str, counts))}")
    return f"{'; '.join(phrases) or SAME} ({last.measure} ratio {last.ratio:.3g} at M = {last.n_samples})"


def comparison_text(results: ResultFolder, table: pd.DataFrame) -> ComparisonText:
    """The table of `comparison`, with a row for each setting and a column for each rival."""
    missing = missing_trials(results)
    findings = [f"{missing:,} of its trials failed"] if missing else []
    for (rival,), own in groups(table, ["reference"]):
        better = (own["verdict"] == BETTER).sum()
        worse = (own["verdict"] == WORSE).sum()
        findings.append(
            f"against {METHOD_NAMES[rival]}, better in {better} and worse in {worse} of {len(own)} comparisons"
        )
    keys = ["experiment", *SETTING_KEYS]
    rows = []
    for setting, group in groups(table, keys):
        outcomes = {f"against {METHOD_NAMES[rival]}": _outcome(own) for (rival,), own in groups(group, ["reference"])}
        rows.append(dict(zip(keys, setting, strict=True)) | outcomes)
    return ComparisonText(f"The challenger {name(results)}: {'; '.join(findings)}.", pd.DataFrame(rows).fillna(""))

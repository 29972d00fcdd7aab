"""A challenger: the user's method in each of the paper's settings, compared with MC and with CSA."""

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


class Challenger:
    """That of the folder's latest command. If there was none, it has no name and no experiments."""

    def __init__(self, results: ResultFolder) -> None:
        noted = results.manifest().get("reproduce", {}).get(SUBFOLDER) or {}
        self.name: str = noted.get("label", "")
        self.experiments: list[str] = noted.get("experiments", [])
        self.folder = results.subfolder(SUBFOLDER)
        self._rivals = results

    def can_compare(self) -> bool:
        """Whether there is a challenger, and the folder still has the trials of its rivals."""
        kept = (self._rivals.is_reproduction(each) and self._rivals.has_trials(each) for each in self.experiments)
        return bool(self.name) and all(kept)

    def missing_trials(self) -> int:
        """How many of its trials failed."""
        folder = self.folder
        counts = [Sweep(folder.cases(each)).trial_counts(folder.table(each, "trials")) for each in self.experiments]
        return sum(int(each["missing"].sum()) for each in counts)

    def comparison(self) -> pd.DataFrame:
        """A row for each setting, sample count and rival. The error rate holds for the whole table."""
        rows, contrasts = [], []
        for experiment in self.experiments:
            sweep, own_sweep = Sweep(self._rivals.cases(experiment)), Sweep(self.folder.cases(experiment))
            metric_name, metric = next(iter(sweep.experiment.metrics.items()))
            keys = [*SETTING_KEYS, *sweep.size_keys]
            rivals = trial_values_by(sweep, self._rivals.table(experiment, "trials"), metric, ["method", *keys])
            challengers = trial_values_by(own_sweep, self.folder.table(experiment, "trials"), metric, keys)
            for where, sample in challengers.items():
                if sample.values.empty:
                    continue
                row = {"challenger": self.name, "experiment": experiment} | dict(zip(keys, where, strict=True))
                row |= {"measure": metric_name} | estimate(sample.values.to_numpy(), metric)._asdict()
                for rival in _RIVALS:
                    if (rival, *where) in rivals and len(rivals[rival, *where].values):
                        contrasts.append(contrast(sample, rivals[rival, *where], metric))
                        rows.append(row | {"reference": rival} | contrasts[-1].columns())
        table = pd.DataFrame(rows).assign(verdict=verdicts(contrasts))
        return table.astype({"n_samples": "Int64"}) if "n_samples" in table else table

    def comparison_text(self, table: pd.DataFrame) -> ComparisonText:
        """The table of `comparison`, with a row for each setting and a column for each rival."""
        missing = self.missing_trials()
        findings = [f"{missing:,} of its trials failed"] if missing else []
        table = table.assign(against=[f"against {METHOD_NAMES[rival]}" for rival in table.get("reference", ())])
        for (against,), own in groups(table, ["against"]):
            better = (own["verdict"] == BETTER).sum()
            worse = (own["verdict"] == WORSE).sum()
            findings.append(f"{against}, better in {better} and worse in {worse} of {len(own)} comparisons")
        keys = ["experiment", *SETTING_KEYS]
        rows = []
        for setting, group in groups(table, keys):
            outcomes = {against: _outcome(own) for (against,), own in groups(group, ["against"])}
            rows.append(dict(zip(keys, setting, strict=True)) | outcomes)
        return ComparisonText(f"The challenger {self.name}: {'; '.join(findings)}.", pd.DataFrame(rows).fillna(""))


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

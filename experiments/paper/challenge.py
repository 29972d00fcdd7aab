"""A challenger: the user's method or solver in each of the paper's settings, compared with MC and with CSA."""

from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd

from ..analysis.comparison_text import with_interval
from ..analysis.comparisons import BETTER, SAME, WITHHELD, WORSE, Sample, contrast, sample_of, verdicts
from ..analysis.intervals import estimate
from ..analysis.sweep import Sweep
from ..storage.folder import ResultFolder
from .figures import Figure

PART = "challenger"
RIVALS = {"mc": "MC", "csa": "CSA"}
_SETTING = ["distribution", "dimension"]


def settings_to_challenge(figures: Sequence[Figure], sizes: dict[str, Any]) -> list[dict[str, Any]]:
    """The changes that give CSA in each panel that can show a challenger."""
    panels = [each for figure in figures if figure.takes_challenger for each in figure.changes(sizes)]
    return [each | {"method": "csa"} for each in panels]


def label(results: ResultFolder) -> str | None:
    """The name of the latest command's challenger, if it had one."""
    return (results.manifest().get("reproduce", {}).get(PART) or {}).get("label")


def experiments(results: ResultFolder) -> list[str]:
    return results.manifest()["reproduce"][PART]["experiments"] if label(results) else []


def summary(results: ResultFolder, experiment: str) -> pd.DataFrame:
    return results.part(PART).table(experiment, "summary") if experiment in experiments(results) else pd.DataFrame()


def _samples(results: ResultFolder, experiment: str, keys: list[str]) -> Iterator[tuple[tuple[Any, ...], Sample]]:
    sweep, trials = Sweep(results.cases(experiment)), results.table(experiment, "trials")
    if len(trials):
        observed = sweep.observed(trials, next(iter(sweep.experiment.metrics.values())))
        for where, rows in observed.groupby([*keys, *sweep.units], sort=False):
            yield where, sample_of(sweep, rows)


def comparison(results: ResultFolder) -> pd.DataFrame:
    """A row for each setting, sample count and rival. The error rate holds for the whole table."""
    rows, contrasts = [], []
    for experiment in experiments(results):
        name, measure = next(iter(results.case_list(experiment).experiment.metrics.items()))
        rivals = dict(_samples(results, experiment, ["method", *_SETTING]))
        for where, sample in _samples(results.part(PART), experiment, _SETTING):
            value, low, high, trials = estimate(sample.values.to_numpy(), measure)
            for rival in (each for each in RIVALS if (each, *where) in rivals):
                found = contrast(sample, rivals[rival, *where], measure)
                contrasts.append((found, measure))
                rows.append(
                    {"challenger": label(results), "experiment": experiment}
                    | dict(zip([*_SETTING, "n_samples"], where, strict=False))
                    | {"measure": name, "value": value, "low": low, "high": high, "trials": trials, "reference": rival}
                    | dict(zip(("ratio", "ratio_low", "ratio_high"), found.ratio, strict=False))
                    | {"paired": found.paired, "p_value": found.p_value}
                )
    table = pd.DataFrame(rows).assign(verdict=verdicts(contrasts))
    return table.astype({"n_samples": "Int64"}) if "n_samples" in table else table


def _outcome(rows: pd.DataFrame) -> str:
    if len(rows) == 1:
        (row,) = rows.itertuples()
        return f"{row.verdict}: {row.measure} ratio {with_interval(row.ratio, row.ratio_low, row.ratio_high)}"
    counts = {verdict: rows.loc[rows["verdict"] == verdict, "n_samples"] for verdict in (BETTER, WORSE, WITHHELD)}
    parts = [f"{verdict} at M = {', '.join(map(str, found))}" for verdict, found in counts.items() if len(found)]
    last = rows.iloc[-1]
    return f"{'; '.join(parts) or SAME} ({last.measure} ratio {last.ratio:.3g} at M = {last.n_samples})"


def readable(table: pd.DataFrame) -> pd.DataFrame:
    """A row for each setting, and a column for each rival."""
    rows = []
    for setting, group in table.groupby(["experiment", *_SETTING], sort=False) if len(table) else ():
        outcomes = {f"against {RIVALS[rival]}": _outcome(own) for rival, own in group.groupby("reference", sort=False)}
        rows.append(dict(zip(["experiment", *_SETTING], setting, strict=True)) | outcomes)
    return pd.DataFrame(rows).fillna("")


def missing_trials(results: ResultFolder) -> int:
    part = results.part(PART)
    tables = [(Sweep(part.cases(name)), part.table(name, "trials")) for name in experiments(results)]
    return sum(
        int(sweep.health(trials)["missing"].sum() if len(trials) else sweep.cells["wanted"].sum())
        for sweep, trials in tables
    )


def headline(name: str, table: pd.DataFrame, missing: int) -> str:
    parts = [f"{missing:,} of its trials failed"] if missing else []
    for rival, rows in table.groupby("reference", sort=False) if len(table) else ():
        better, worse = ((rows["verdict"] == verdict).sum() for verdict in (BETTER, WORSE))
        parts.append(f"against {RIVALS[rival]}, better in {better} and worse in {worse} of {len(rows)} comparisons")
    return f"The challenger {name}: {'; '.join(parts)}."

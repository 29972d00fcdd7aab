"""One verdict for each rival of a sweep, over all its problems and sample counts.

Cells may share random numbers: two solvers do, and so do two noise levels, or two models with the same inputs. Trials
with different numbers or seeds never do. So all that has one seed and trial number counts as one observation.

References:
    Dolan and Moré, "Benchmarking optimization software with performance profiles", Mathematical Programming 91 (2002).
    Cameron and Miller, "A practitioner's guide to cluster-robust inference", Journal of Human Resources 50 (2015).
"""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from csa.validation import Array

from ..config.schema import GROUPS
from ..trials.metric import Metric
from . import comparisons
from .comparisons import BETTER, ERROR_RATE, MIN_TRIALS, REFERENCE, SAME, WITHHELD, WORSE, Contrast, TrialValues
from .formatting import format_trial_count
from .intervals import CONFIDENCE, Estimate, centre_name, interval_holds
from .labels import RIVAL_GROUPS
from .sweep import RIVAL_KEYS, Sweep, groups, select

Rival = tuple[Any, ...]  # Its values of the rivals' keys.
Cell = tuple[Any, ...]  # A problem at one sample count.
Samples = Mapping[Rival, Mapping[Cell, TrialValues]]  # Each cell that was asked of a rival.
Trials = dict[Any, float]  # By seed and trial.
Results = dict[Cell, dict[Rival, Trials]]  # Only the rivals that have a value in the cell.

BEST = "best"

# A t test is exact only for normal data. Testing below the promised rate leaves room for other data.
_TEST_LEVEL = 0.8 * ERROR_RATE
_METHODOLOGY = (
    "Rivals are ranked on the cells (problems and sample counts) and the trials that all of them have. "
    f"Its {CONFIDENCE:.0%} interval treats all results with one trial number as one observation, since cells may share "
    "random numbers. It covers the chance in the trials, and not the choice of problems. With Holm's correction, the "
    f"table has at most a {ERROR_RATE:.0%} chance of a false verdict. Those against the best are corrected for all "
    "pairs of rivals, since the data chose the best."
)


@dataclass(frozen=True)
class Ranking:
    """The rivals in order, and how far each is from the best in each cell."""

    table: pd.DataFrame  # That of ranking.csv.
    keys: list[str]  # They name a rival.
    metric: Metric
    scale: str  # "ratio", or "difference" for a metric that has no logarithm.
    cells: list[Cell]  # Those in which some rival has a result and has lost no trial.
    gaps: dict[Rival, Array]  # In each, the factor or difference by which it trails the best; inf with no result.
    averaging: str
    unequal_tasks: str = ""

    def profile_caption(self) -> str:
        """What a performance profile of those gaps shows."""
        gap = "factor" if self.scale == "ratio" else "distance"
        return (
            f"For each rival, the share of cells in which its {self.metric.column} is within a given {gap} of the "
            "best rival's; higher is better. The left end is how often it wins. A cell without a result is never "
            "within reach."
        )


def _results(samples: Samples) -> Results:
    """A cell in which every rival has nothing but zeros is a tie, and gets ones so as not to rule out ratios."""
    results: Results = defaultdict(dict)
    for rival, own in samples.items():
        for cell, sample in own.items():
            if len(sample.values):
                results[cell][rival] = sample.values.to_dict()
    for cell, own_trials in results.items():
        if not any(any(trials.values()) for trials in own_trials.values()):
            results[cell] = {rival: dict.fromkeys(trials, 1.0) for rival, trials in own_trials.items()}
    return dict(results)


def _lost_cells(samples: Samples, results: Results, rival: Rival) -> list[Cell]:
    """Those in which trials of the rival are missing, and another rival has one that it lacks."""
    incomplete = {cell: results.get(cell, {}) for cell, sample in samples[rival].items() if sample.missing}
    return [cell for cell, own in incomplete.items() if set().union(*own.values()) - set(own.get(rival, ()))]


def _on_shared_trials(cell: Mapping[Rival, Trials], rivals: Collection[Rival]) -> dict[Rival, Trials]:
    """The trials that all these rivals have. If they share none, as with other seeds, all stay."""
    counts = Counter(trial for rival in rivals for trial in cell[rival])
    shared = [trial for trial, count in counts.items() if count == len(rivals)]
    return {rival: {trial: cell[rival][trial] for trial in shared} or cell[rival] for rival in rivals}


def _shared(results: Results, rivals: Sequence[Rival]) -> Results:
    """The cells and trials that all these rivals have."""
    distinct = dict.fromkeys(rivals).keys()
    return {cell: _on_shared_trials(own, distinct) for cell, own in results.items() if distinct <= own.keys()}


def _averaging(used: Sequence[Results]) -> str:
    """Geometric means need positive values. Failing that, a ratio needs means that stay positive without any trial."""
    samples = [list(trials.values()) for results in used for cell in results.values() for trials in cell.values()]
    if all(min(values) > 0 for values in samples):
        return "mean of logs"
    if all(min(values) >= 0 and np.count_nonzero(values) > 1 for values in samples):
        return "log of mean"
    return "mean"


def _score(trials: Trials, averaging: str) -> tuple[float, Array]:
    """A rival's result in one cell, on the scale on which cells are averaged; and each trial's influence on it.

    The squares of the influences add up to the jackknife's variance of the result.
    """
    values = np.array(list(trials.values()))
    if averaging == "mean of logs":
        values = np.log(values)
    count = len(values)
    mean = values.mean()
    sums_before = np.cumsum([0, *values[:-1]])  # Subtracting from the total would lose values decades below it.
    sums_after = np.cumsum([0, *values[:0:-1]])[::-1]
    without_each = (sums_before + sums_after) / max(count - 1, 1)
    if averaging == "log of mean":
        mean = np.log(mean)
        without_each = np.log(without_each)
    return float(mean), (without_each.mean() - without_each) * math.sqrt((count - 1) / count)


@dataclass(frozen=True)
class _Judge:
    """How the scores of one ranking are compared."""

    averaging: str
    sign: int  # 1 if lower is better, and -1 if higher is.
    margin: float  # A smaller gap may be rounding.

    def contrast(self, shared: Results, rival: Rival, other: Rival) -> Contrast:
        """The mean difference of two rivals' scores, with its t interval and the p-value of none."""
        gaps, counts = np.zeros(len(shared)), []
        by_trial: dict[Any, float] = defaultdict(float)
        for position, cell in enumerate(shared.values()):
            for side, trials in (1, cell[rival]), (-1, cell[other]):
                score, influences = _score(trials, self.averaging)
                gaps[position] += side * score
                counts.append(len(trials))
                for trial, influence in zip(trials, influences, strict=True):
                    by_trial[trial] += side * influence / len(shared)
        gap, error = float(gaps.mean()), math.hypot(*by_trial.values())
        freedom = min(counts) - 1
        n_trials = int(np.median(counts)) if freedom else 1
        p_value = comparisons.t_test(gap, error, freedom) if n_trials >= MIN_TRIALS else 1.0
        half_width = error * stats.t.ppf((1 + CONFIDENCE) / 2, freedom) if freedom else np.inf
        verdict = SAME if abs(gap) - half_width <= self.margin else BETTER if self.sign * gap < 0 else WORSE
        effect = Estimate(0.0, 0.0, 0.0) if rival == other else Estimate(gap, gap - half_width, gap + half_width)
        return Contrast("difference", effect, True, p_value, verdict, n_trials)


def rank_samples(samples: Samples, reference: Rival, keys: Sequence[str], metric: Metric) -> Ranking:
    """Rank the rivals, each of which is named by its values of `keys`."""
    # 1. The field is the rivals that can be ranked. One that lost trials is not, and so takes none from the others.
    results = _results(samples)
    lost = {rival: _lost_cells(samples, results, rival) for rival in samples}
    contested = [own for cell, own in results.items() if cell in samples[reference] or not samples[reference]]
    field = [rival for rival in samples if not lost[rival] and any(rival in own for own in contested)]

    # 2. The ranks come from what the whole field has. A row's ratio comes from as much of that as both its sides have.
    common = _shared(results, field) if field else {}
    compared = {rival: _shared(results, [*(field if common else ()), rival, reference]) for rival in samples}
    whole = {cell: [rival for rival in own if cell not in lost[rival]] for cell, own in results.items()}
    intact = {cell: _on_shared_trials(results[cell], rivals) for cell, rivals in whole.items() if rivals}

    # 3. One scale for all.
    averaging = _averaging([intact, common, *compared.values()])
    scale = "difference" if averaging == "mean" else "ratio"
    standing = {rival: [_score(own[rival], averaging)[0] for own in common.values()] for rival in field if common}
    size = 1.0 if scale == "ratio" else float(np.median(np.abs(list(standing.values()) or 0)))
    judge = _Judge(averaging, -1 if metric.better == "higher" else 1, comparisons.NEGLIGIBLE * size)

    # 4. The table.
    rows = _against_reference(samples, compared, reference, judge, metric)
    places = _places(samples, common, {rival: judge.sign * np.mean(own) for rival, own in standing.items()}, judge)
    for rival, row in rows.items():
        row |= dict(zip(keys, rival, strict=True)) | places.get(rival, {})
        if "rank" not in row:
            row["note"] = _joined(_why_no_rank(samples[rival], bool(lost[rival]), rival in places), row["note"])
    effect = [scale, f"{scale}_low", f"{scale}_high"]
    columns = [*keys, "rank", *effect, "verdict", "p_value", "cells", "failed", "against_best", "trials", "left_out"]
    table = pd.DataFrame(rows.values(), columns=[*columns, "metric", "reference", "note"])
    table = table.assign(
        metric=metric.column, reference=comparisons.as_overrides(dict(zip(keys, reference, strict=True)))
    )
    table = table.astype({"rank": "Int64"}).sort_values("rank", kind="stable", ignore_index=True)
    return Ranking(table, list(keys), metric, scale, list(intact), _gaps_to_best(intact, samples, judge), averaging)


@np.errstate(over="ignore")  # A factor beyond the floats is as far out of reach as no result.
def _gaps_to_best(results: Results, rivals: Collection[Rival], judge: _Judge) -> dict[Rival, Array]:
    def loss(trials: Trials | None) -> float:
        return judge.sign * _score(trials, judge.averaging)[0] if trials else np.inf

    losses = np.array([[loss(own.get(rival)) for own in results.values()] for rival in rivals])
    gaps = losses - losses.min(axis=0)
    return dict(zip(rivals, gaps if judge.averaging == "mean" else np.exp(gaps), strict=True))


def _against_reference(
    samples: Samples, compared: Mapping[Rival, Results], reference: Rival, judge: _Judge, metric: Metric
) -> dict[Rival, dict[str, Any]]:
    """Each rival's counts, its ratio or difference, and its verdict with Holm's correction."""
    rows: dict[Rival, dict[str, Any]] = {}
    contrasts = {}
    for rival, shared in compared.items():
        own = samples[rival].values()
        counts = [len(cell[rival]) for cell in shared.values()]
        row = rows[rival] = {"cells": len(shared), "trials": min(counts, default=0), "note": ""}
        row["failed"] = sum(each.missing for each in own)
        row["left_out"] = sum(len(each.values) for each in own) - sum(counts)
        if not shared:
            continue
        found = judge.contrast(shared, rival, reference)
        if judge.averaging == "mean":
            row["difference"], row["difference_low"], row["difference_high"] = found.effect[:3]
        else:
            row["ratio"], row["ratio_low"], row["ratio_high"] = np.exp(found.effect[:3])
        if rival == reference:
            continue
        both = {
            cell: (samples[rival][cell], samples[reference][cell])
            for cell in samples[rival].keys() & samples[reference].keys()
        }
        if len(shared) == 1:  # The comparison of that cell has another estimator, and may have more trials.
            (cell,) = shared
            if comparisons.contrast(*both[cell], metric, "difference").effect.value * found.effect.value < 0:
                row["note"] = f"the comparison's {centre_name(metric)}s point the other way"
        winner_failed = any((ours if found.verdict == BETTER else theirs).missing for ours, theirs in both.values())
        contrasts[rival] = replace(found, verdict=WITHHELD) if winner_failed and found.verdict != SAME else found

    rows[reference]["verdict"] = REFERENCE
    verdicts = comparisons.verdicts(list(contrasts.values()), _TEST_LEVEL)
    for (rival, found), verdict in zip(contrasts.items(), verdicts, strict=True):
        note = _joined(rows[rival]["note"], found.why_no_verdict(verdict, _TEST_LEVEL))
        rows[rival] |= {"verdict": verdict, "p_value": found.p_value, "note": note}
    return rows


def _places(
    samples: Samples, common: Results, losses: Mapping[Rival, float], judge: _Judge
) -> dict[Rival, dict[str, Any]]:
    """Each rank in the field, and each verdict against the best. The lowest of the `losses` is the best.

    A rival has no rank if it lacks a cell of one that it does not trail, since it may have left out its worst.
    """
    cells = {rival: {cell for cell, each in samples[rival].items() if len(each.values)} for rival in losses}
    places: dict[Rival, dict[str, Any]] = {}
    for rival, loss in losses.items():
        rest = [other for other in losses if losses[other] >= loss - judge.margin]
        has_rank = all(cells[other] <= cells[rival] for other in rest)
        places[rival] = {"rank": 1 + len(losses) - len(rest)} if has_rank else {}
    if len(losses) > 1 and places[best := min(losses, key=losses.__getitem__)]:
        level = _TEST_LEVEL / math.comb(len(losses), 2)  # Bonferroni's, for every pair that could have been tested.
        for rival, place in places.items():
            found = judge.contrast(common, rival, best)
            verdict = WITHHELD if any(each.missing for each in samples[best].values()) else found.verdict
            place["against_best"] = BEST if rival == best else verdict if found.p_value <= level else SAME
    return places


def _why_no_rank(own: Mapping[Cell, TrialValues], has_lost: bool, is_placed: bool) -> str:
    if not own:
        return comparisons.NOT_APPLICABLE
    if has_lost:
        return f"no rank: {format_trial_count([sum(each.missing for each in own.values())])} {comparisons.MISSING}"
    return "no rank: it lacks cells that others have" if is_placed else "no rank: no cell that all have"


def _joined(*notes: str) -> str:
    return "; ".join(filter(None, notes))


def _rival_keys(sweep: Sweep, asked: Mapping[str, Any]) -> list[str]:
    """The label, the choices of sampler, solver and approximator with their own keys, and what `reference` names."""
    keys = ["label"] if sweep.varies("label") else []
    keys += [key for key in sweep.independent_keys(keys) if key.partition(".")[0] in RIVAL_KEYS]
    return list(dict.fromkeys([*keys, *filter(sweep.varies, asked)]))


def _reference_rival(sweep: Sweep, keys: Sequence[str], asked: Mapping[str, Any]) -> Rival:
    """Of the rivals that fit what was asked, the first that has the most of our default choices."""
    fitting = select(sweep.cells, asked)
    rivals = [rival for rival, _ in groups(fitting if len(fitting) else sweep.cells, keys)]
    return max(rivals, key=lambda rival: sum(GROUPS.get(key) == value for key, value in zip(keys, rival, strict=True)))


def rank_rivals(sweep: Sweep, trials: pd.DataFrame, name: str, asked: Mapping[str, Any]) -> Ranking | None:
    """The ranking by the metric `name` against the `asked` reference, or None if there is nothing to rank."""
    metric = sweep.metric(name, trials)
    wanted = comparisons.reference_of(sweep, asked) if asked else {}
    keys = _rival_keys(sweep, wanted)
    if not keys or metric.better is None:
        return None
    cell_keys = sweep.cell_keys(keys)
    found = comparisons.trial_values_by(sweep, trials, metric, [*keys, *cell_keys])
    if not any(len(sample.values) for sample in found.values()):
        return None
    samples: dict[Rival, dict[Cell, TrialValues]] = {rival: {} for rival, _ in groups(sweep.cells, keys)}
    for where, sample in found.items():
        samples[where[: len(keys)]][where[len(keys) :]] = sample
    ranking = rank_samples(samples, _reference_rival(sweep, keys, wanted), keys, metric)

    if keys == ["label"] and not any(sweep.given_labels.values()):  # Our own labels come with what they stand for.
        for key in reversed([key for key in RIVAL_GROUPS if sweep.varies(key) and sweep.determines("label", key)]):
            ranking.table.insert(1, key, ranking.table["label"].map(sweep.cells.groupby("label")[key].first()))
    unequal = sweep.unequal_tasks(sweep.cases, cell_keys, keys)
    ranking.table["note"] = [_joined(note, unequal) for note in ranking.table["note"]]
    return replace(ranking, unequal_tasks=unequal)


def _headline(ranking: Ranking) -> str:
    table = ranking.table
    n_cells = table["cells"].max()
    average = {
        "mean of logs": "geometric mean of the ratios to",
        "log of mean": "geometric mean of the ratios of means to",
        "mean": "mean of the differences from",
    }[ranking.averaging]
    counts = table.loc[table["trials"] > 0, "trials"].tolist() or [0]
    where = "1 cell" if n_cells == 1 else f"{n_cells:,} cells"
    sentences = [
        f"Ranked by {ranking.metric.column}, {ranking.metric.better} is better: the {average} "
        f"{table['reference'].iloc[0]} over {where} (problems and sample counts) of {format_trial_count(counts)}."
    ]
    if ranking.unequal_tasks:
        sentences.append(f"This is no fair contest, since {ranking.unequal_tasks}.")
    if ranking.scale == "difference":
        sentences.append("Some values are zero or negative, so cells with larger values weigh more.")
    if not table["cells"].any():
        sentences.append("The reference has no results; choose another, as in reference.method=mc.")
    elif np.median(counts) < MIN_TRIALS:
        sentences.append(f"A verdict takes at least {MIN_TRIALS} trials.")
    if table["rank"].notna().any() and table.loc[table["verdict"] == REFERENCE, "failed"].any():
        sentences.append("Ranks, unlike the values shown, also count trials that only the reference lost.")
    if table["left_out"].any():
        sentences.append(
            f"Rivals have unequal cells or trials, so {table['left_out'].sum():,} results that not all have are left "
            "out of these values; with those run for all, the order may differ."
        )
    if table["rank"].isna().any():
        sentences.append("Not every rival has a rank, and one without may be the best; its row says why.")
    return " ".join(sentences)


def ranking_text(ranking: Ranking) -> comparisons.ComparisonText:
    """The ranking, to be read."""
    table, scale = ranking.table, ranking.scale
    is_exact = ranking.averaging == "mean of logs"  # Other means need as many trials as a bootstrap's.
    plain = replace(ranking.metric, log=False)
    holds = [count > 1 if is_exact else interval_holds(count, plain) for count in table["trials"]]
    effects = comparisons.readable_intervals(table, [scale, f"{scale}_low", f"{scale}_high"], holds)
    columns = {f"{scale} (interval)": effects, "verdict": table["verdict"], "against the best": table["against_best"]}
    if table["cells"].nunique() > 1:
        columns["cells"] = table["cells"]
    if table["failed"].any():
        columns["trials missing"] = table["failed"]
    rows = comparisons.readable_columns(table.assign(**columns), ["rank", *ranking.keys, *columns, "note"])
    return comparisons.ComparisonText(_headline(ranking), rows, _METHODOLOGY)

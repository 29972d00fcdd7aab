"""One verdict for each rival of a sweep, over all its problems and sample counts.

Cells may share random numbers: two solvers do, and so do two noise levels, or two models with the same inputs. Trials
with different numbers or seeds never do. So all that has one seed and trial number counts as one observation.

References:
    Dolan and Moré, "Benchmarking optimization software with performance profiles", Mathematical Programming 91 (2002).
    Cameron and Miller, "A practitioner's guide to cluster-robust inference", Journal of Human Resources 50 (2015).
"""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from csa.validation import Array

from ..config.schema import GROUPS
from ..trials.metric import Metric
from .comparisons import (
    BETTER,
    ERROR_RATE,
    MIN_TRIALS,
    MISSING,
    NEGLIGIBLE,
    NO_SCATTER,
    NOT_APPLICABLE,
    REFERENCE,
    SAME,
    WITHHELD,
    WORSE,
    ComparisonText,
    Contrast,
    TrialValues,
    as_overrides,
    cases_without,
    contrast,
    readable_intervals,
    reference_of,
    trial_values_by,
    verdicts,
)
from .formatting import format_result, format_setting, format_trial_count
from .intervals import CONFIDENCE, Estimate, centre_name, interval_holds
from .labels import RIVAL_GROUPS
from .sweep import RIVAL_KEYS, Sweep, groups, select

Rival = tuple[Any, ...]  # Its values of the rivals' keys.
Cell = tuple[Any, ...]  # A problem at one sample count.
Samples = Mapping[Rival, Mapping[Cell, TrialValues]]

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
class Score:
    """A rival's result in one cell, on the scale on which cells are averaged."""

    value: float
    influences: dict[Any, float]  # By seed and trial. Their squares add up to the jackknife's variance of the value.


@dataclass(frozen=True)
class Ranking:
    """The rivals in order, with the scores that the order comes from."""

    table: pd.DataFrame  # That of ranking.csv.
    keys: list[str]  # They name a rival.
    metric: Metric
    scale: str  # "ratio", or "difference" for a metric that has no logarithm.
    scores: dict[Rival, dict[Cell, Score]]  # In all cells, shared or not, but for those where a rival lost trials.
    averaging: str
    unequal_tasks: str = ""

    @property
    def cells(self) -> list[Cell]:
        """Those in which any rival has a result."""
        return list(dict.fromkeys(cell for own in self.scores.values() for cell in own))

    def gaps_to_best(self) -> dict[Rival, Array]:
        """For each cell, the factor or difference by which a rival trails the best. It is infinite without a result."""
        sign = -1 if self.metric.better == "higher" else 1
        losses = np.array(
            [[sign * own[cell].value if cell in own else np.inf for cell in self.cells] for own in self.scores.values()]
        )
        gaps = losses - losses.min(axis=0)
        return dict(zip(self.scores, np.exp(gaps) if self.scale == "ratio" else gaps, strict=True))


def _averaging(samples: Sequence[TrialValues]) -> str:
    """Geometric means need positive values. Failing that, a ratio needs means that stay positive without any trial."""
    arrays = [each.values.to_numpy() for each in samples]
    if all(values.min() > 0 for values in arrays):
        return "mean of logs"
    if all(values.min() >= 0 and np.count_nonzero(values) > 1 for values in arrays):
        return "log of mean"
    return "mean"


def _score(sample: TrialValues, averaging: str) -> Score:
    values = sample.values.to_numpy()
    if averaging == "mean of logs":
        values = np.log(values)
    count = len(values)
    mean = values.mean()
    sums_before = np.cumsum(np.r_[0, values[:-1]])  # Subtracting from the total would lose values decades below it.
    sums_after = np.cumsum(np.r_[0, values[:0:-1]])[::-1]
    without_each = (sums_before + sums_after) / max(count - 1, 1)
    if averaging == "log of mean":
        mean = np.log(mean)
        without_each = np.log(without_each)
    influences = (without_each.mean() - without_each) * math.sqrt((count - 1) / count)
    return Score(float(mean), dict(zip(sample.values.index, influences, strict=True)))


def _with_all_zero_cells_tied(samples: Samples) -> Samples:
    """A cell in which every rival has nothing but zeros is a tie, and need not rule out ratios in the others."""
    nonzero = {cell for own in samples.values() for cell, sample in own.items() if sample.values.to_numpy().any()}
    return {
        rival: {
            cell: sample if cell in nonzero else TrialValues(sample.values + 1, sample.pairing_key, sample.complete)
            for cell, sample in own.items()
        }
        for rival, own in samples.items()
    }


def _on_shared_trials(samples: Samples) -> Samples:
    """Each cell cut to the trials that all its rivals have. If they share none, as with other seeds, all stay."""
    indexes = defaultdict(list)
    for own in samples.values():
        for cell, sample in own.items():
            indexes[cell].append(sample.values.index)
    shared = {cell: reduce(lambda a, b: a.intersection(b), found) for cell, found in indexes.items()}
    return {
        rival: {
            cell: replace(each, values=each.values.loc[shared[cell]]) if len(shared[cell]) else each
            for cell, each in own.items()
        }
        for rival, own in samples.items()
    }


def _lost_trials(samples: Samples, rival: Rival, cell: Cell) -> bool:
    """Whether another rival has a trial of this cell that this one lacks."""
    own = set(samples[rival][cell].values.index) if cell in samples[rival] else set()
    return any(not own.issuperset(other[cell].values.index) for other in samples.values() if cell in other)


def _mean_gap(ours: Sequence[Score], theirs: Sequence[Score], margin: float, sign: int) -> Contrast:
    """The mean difference of two rivals' scores in the same cells, with its t interval, and the p-value of none."""
    gap = float(np.mean([first.value - second.value for first, second in zip(ours, theirs, strict=True)]))
    by_trial: dict[Any, float] = defaultdict(float)
    for side, scores in ((1, ours), (-1, theirs)):
        for score in scores:
            for trial, influence in score.influences.items():
                by_trial[trial] += side * influence / len(scores)
    error = math.hypot(*by_trial.values())
    counts = [len(each.influences) for each in (*ours, *theirs)]
    freedom = min(counts) - 1
    trials = int(np.median(counts)) if freedom else 1
    if trials < MIN_TRIALS or gap == 0:
        p_value = 1.0
    elif error <= NO_SCATTER * abs(gap):
        p_value = 0.5**freedom  # The chance that all trials fall on one side.
    else:
        p_value = float(2 * stats.t.sf(abs(gap) / error, freedom))
    half_width = error * stats.t.ppf((1 + CONFIDENCE) / 2, freedom) if freedom else np.inf
    verdict = SAME if abs(gap) - half_width <= margin else BETTER if sign * gap < 0 else WORSE
    return Contrast("difference", Estimate(gap, gap - half_width, gap + half_width), True, p_value, verdict, trials)


def _ranks(losses: Mapping[Rival, float], cells: Samples, margin: float) -> dict[Rival, int]:
    """A rival has no rank if it lacks a cell of one that it does not trail, since it may have left out its worst."""
    ranks = {}
    for rival, loss in losses.items():
        rest = [other for other in losses if losses[other] >= loss - margin]
        if all(cells[other].keys() <= cells[rival].keys() for other in rest):
            ranks[rival] = 1 + len(losses) - len(rest)
    return ranks


def _opposite_note(ours: TrialValues, theirs: TrialValues, gap: float, metric: Metric) -> str:
    """For a ranking of one cell, whose comparison has another estimator and may have more trials."""
    if contrast(ours, theirs, metric, "difference").effect.value * gap >= 0:
        return ""
    return f"the comparison's {centre_name(metric)}s point the other way"


def rank_samples(
    samples: Samples,
    failed: Mapping[Rival, Mapping[Cell, int]],
    reference: Rival,
    keys: Sequence[str],
    metric: Metric,
) -> Ranking:
    """Rank the rivals by their `samples`. `failed` has each cell that was asked of a rival, with its missing trials.

    A rival that lost a trial which another has is not ranked, and so takes no cell from the others.
    """
    samples = _with_all_zero_cells_tied(samples)
    lost = {
        rival: [cell for cell, count in own.items() if count and _lost_trials(samples, rival, cell)]
        for rival, own in failed.items()
    }
    whole = _on_shared_trials(
        {rival: {cell: own[cell] for cell in own if cell not in lost[rival]} for rival, own in samples.items()}
    )
    asked = failed[reference].keys()
    field = [rival for rival, own in whole.items() if own and not lost[rival] and (not asked or asked & own.keys())]
    all_cells = dict.fromkeys(cell for own in samples.values() for cell in own)
    shared = [cell for cell in all_cells if all(cell in whole[rival] for rival in field)]
    pairs = {}  # Each rival and the reference, on what is shared and both have.
    for rival in samples:
        both = {each: {**samples[each], **whole[each]} for each in (rival, reference)}
        cells = [cell for cell in shared or all_cells if all(cell in own for own in both.values())]
        cut = _on_shared_trials({each: {cell: own[cell] for cell in cells} for each, own in both.items()})
        pairs[rival] = cut[rival], cut[reference]

    used = [*whole.values(), *(own for pair in pairs.values() for own in pair)]
    averaging = _averaging([each for own in used for each in own.values()])
    scale = "difference" if averaging == "mean" else "ratio"
    scores = {rival: {cell: _score(each, averaging) for cell, each in own.items()} for rival, own in whole.items()}
    standing = {rival: [scores[rival][cell] for cell in shared] for rival in field if shared}
    sizes = [abs(each.value) for own in standing.values() for each in own]
    margin = NEGLIGIBLE * (1.0 if scale == "ratio" else float(np.median(sizes or [0])))
    sign = -1 if metric.better == "higher" else 1
    losses = {rival: sign * float(np.mean([each.value for each in own])) for rival, own in standing.items()}
    ranks = _ranks(losses, whole, margin)

    rows: dict[Rival, dict[str, Any]] = {}
    notes: dict[Rival, list[str]] = {}
    contrasts = {}
    for rival, (ours, theirs) in pairs.items():
        counts = [len(each.values) for each in ours.values()]
        row = rows[rival] = dict(zip(keys, rival, strict=True)) | {"rank": ranks.get(rival), "cells": len(ours)}
        row |= {"failed": sum(failed[rival].values()), "trials": min(counts, default=0)}
        row["left_out"] = sum(len(each.values) for each in samples[rival].values()) - sum(counts)
        notes[rival] = [] if rival in ranks else [_why_no_rank(failed[rival], lost[rival], rival in losses)]
        if not ours:
            continue
        first, second = ([_score(each, averaging) for each in own.values()] for own in (ours, theirs))
        found = _mean_gap(first, second, margin, sign)
        gap = Estimate(0.0, 0.0, 0.0) if rival == reference else found.effect
        effect = np.exp(gap[:3]) if scale == "ratio" else gap[:3]
        row |= dict(zip([scale, f"{scale}_low", f"{scale}_high"], effect, strict=True))
        if len(ours) == 1:
            (cell,) = ours
            notes[rival].append(_opposite_note(samples[rival][cell], samples[reference][cell], gap.value, metric))
        winner = rival if found.verdict == BETTER else reference
        is_flattered = any(failed[winner][cell] for cell in failed[rival] if cell in asked)
        if rival != reference:
            contrasts[rival] = replace(found, verdict=WITHHELD) if is_flattered and found.verdict != SAME else found

    rows[reference]["verdict"] = REFERENCE
    for (rival, found), verdict in zip(contrasts.items(), verdicts(list(contrasts.values()), _TEST_LEVEL), strict=True):
        rows[rival] |= {"verdict": verdict, "p_value": found.p_value}
        notes[rival].append(found.why_no_verdict(verdict, _TEST_LEVEL))
    if len(losses) > 1 and (best := min(losses, key=losses.__getitem__)) in ranks:
        level = _TEST_LEVEL / math.comb(len(losses), 2)  # Bonferroni's, for every pair that could have been tested.
        for rival, own in standing.items():
            found = _mean_gap(own, standing[best], margin, sign)
            verdict = WITHHELD if any(failed[best].values()) else found.verdict
            rows[rival]["against_best"] = BEST if rival == best else verdict if found.p_value <= level else SAME

    columns = [*keys, "rank", scale, f"{scale}_low", f"{scale}_high", "verdict", "p_value", "cells", "failed"]
    table = pd.DataFrame(rows.values(), columns=[*columns, "against_best", "trials", "left_out"])
    table = table.assign(metric=metric.column, reference=as_overrides(dict(zip(keys, reference, strict=True))))
    table["note"] = ["; ".join(filter(None, own)) for own in notes.values()]
    table = table.astype({"rank": "Int64"}).sort_values("rank", kind="stable", ignore_index=True)
    return Ranking(table, list(keys), metric, scale, scores, averaging)


def _why_no_rank(failed: Mapping[Cell, int], lost: Collection[Cell], is_placed: bool) -> str:
    if not failed:
        return NOT_APPLICABLE
    if lost:
        return f"no rank: {format_trial_count([sum(failed.values())])} {MISSING}"
    return "no rank: it lacks cells that others have" if is_placed else "no rank: no cell that all have"


def _rival_keys(sweep: Sweep, asked: Mapping[str, Any]) -> list[str]:
    """The label, the choices of sampler, solver and approximator with their own keys, and what `reference` names."""
    free = sweep.independent_keys(["label"] if sweep.varies("label") else [])
    keys = ["label"] if sweep.varies("label") else []
    keys += [key for key in free if key.partition(".")[0] in RIVAL_KEYS]
    return list(dict.fromkeys([*keys, *filter(sweep.varies, asked)]))


def _reference_rival(sweep: Sweep, keys: Sequence[str], asked: Mapping[str, Any]) -> Rival:
    """Of the rivals that fit what was asked, the first that has the most of our default choices."""
    fitting = select(sweep.cells, asked)
    rivals = [rival for rival, _ in groups(fitting if len(fitting) else sweep.cells, keys)]
    return max(rivals, key=lambda rival: sum(GROUPS.get(key) == value for key, value in zip(keys, rival, strict=True)))


def rank_rivals(sweep: Sweep, trials: pd.DataFrame, name: str, asked: Mapping[str, Any]) -> Ranking | None:
    """The ranking by the metric `name` against the `asked` reference, or None if there is nothing to rank."""
    metric = sweep.metric(name, trials)
    wanted = reference_of(sweep, asked) if asked else {}
    keys = _rival_keys(sweep, wanted)
    if not keys or metric.better is None:
        return None
    cell_keys = [key for key in dict.fromkeys([*sweep.independent_keys(keys), *sweep.size_keys]) if key not in keys]
    found = trial_values_by(sweep, trials, metric, [*keys, *cell_keys])
    if not found:
        return None

    samples: dict[Rival, dict[Cell, TrialValues]] = {}
    failed: dict[Rival, dict[Cell, int]] = {}
    inapplicable = cases_without(trials, metric)
    for where, cells in groups(sweep.cells, [*keys, *cell_keys]):
        rival, cell = where[: len(keys)], where[len(keys) :]
        own = samples.setdefault(rival, {})
        missing = failed.setdefault(rival, {})
        if inapplicable.issuperset(cells["case"]):
            continue
        if where in found:
            own[cell] = found[where]
        done = len(found[where].values) if where in found else 0
        missing[cell] = int(cells["wanted"].sum()) - done
    ranking = rank_samples(samples, failed, _reference_rival(sweep, keys, wanted), keys, metric)

    if keys == ["label"] and not any(sweep.given_labels.values()):  # Our own labels come with what they stand for.
        for key in reversed([key for key in RIVAL_GROUPS if sweep.varies(key) and sweep.determines("label", key)]):
            ranking.table.insert(1, key, ranking.table["label"].map(sweep.cells.groupby("label")[key].first()))
    if unequal := sweep.unequal_tasks(sweep.cases, cell_keys, keys):
        ranking.table["note"] = ["; ".join(filter(None, [note, unequal])) for note in ranking.table["note"]]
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


def ranking_text(ranking: Ranking) -> ComparisonText:
    """The ranking, to be read."""
    table, scale = ranking.table, ranking.scale
    columns = {"rank": list(map(format_result, table["rank"]))}
    columns |= {key: list(map(format_setting, table[key])) for key in ranking.keys}
    is_exact = ranking.averaging == "mean of logs"  # Other means need as many trials as a bootstrap's.
    plain = replace(ranking.metric, log=False)
    holds = [count > 1 if is_exact else interval_holds(count, plain) for count in table["trials"]]
    columns[f"{scale} (interval)"] = readable_intervals(table, [scale, f"{scale}_low", f"{scale}_high"], holds)
    columns["verdict"] = list(table["verdict"].astype(object).fillna(""))
    if table["against_best"].notna().any():
        columns["against the best"] = list(table["against_best"].astype(object).fillna(""))
    if table["cells"].nunique() > 1:
        columns["cells"] = list(map(str, table["cells"]))
    if table["failed"].any():
        columns["trials missing"] = list(map(str, table["failed"]))
    if table["note"].any():
        columns["note"] = list(table["note"])
    return ComparisonText(_headline(ranking), pd.DataFrame(columns), _METHODOLOGY)

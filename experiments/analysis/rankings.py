"""One verdict for each rival of a sweep, over all its problems and sample counts.

Cells may share random numbers: two solvers do, and so do two noise levels, or two models with the same inputs. Trials
with different numbers or seeds never do. So all that has one seed and trial number counts as one observation.

References:
    Dolan and Moré, "Benchmarking optimization software with performance profiles", Mathematical Programming 91 (2002).
    Cameron and Miller, "A practitioner's guide to cluster-robust inference", Journal of Human Resources 50 (2015).
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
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
    NEGLIGIBLE,
    NO_SCATTER,
    REFERENCE,
    SAME,
    WITHHELD,
    WORSE,
    ComparisonText,
    Contrast,
    TrialValues,
    as_overrides,
    reference_of,
    trial_values_by,
    verdicts,
)
from .formatting import format_interval, format_result, format_setting
from .intervals import CONFIDENCE, Estimate
from .labels import RIVAL_GROUPS
from .sweep import RIVAL_KEYS, Sweep, groups, select

Rival = tuple[Any, ...]  # Its values of the rivals' keys.
Cell = tuple[Any, ...]  # A problem at one sample count.

# A t test is exact only for normal data. Testing below the promised rate leaves room for other data.
_TEST_LEVEL = 0.8 * ERROR_RATE
_METHODOLOGY = (
    "A ratio is the geometric mean over all cells (problems and sample counts) that a rival shares with the reference. "
    f"Its {CONFIDENCE:.0%} interval treats all results with one trial number as one observation, since cells may share "
    "random numbers. It covers the chance in the trials, and not the choice of problems. With Holm's correction, the "
    f"table has at most a {ERROR_RATE:.0%} chance of a false verdict. Verdicts are against the reference only, "
    "and the key `reference` chooses another."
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
    scores: dict[Rival, dict[Cell, Score]]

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


def _with_all_zero_cells_tied(
    samples: Mapping[Rival, Mapping[Cell, TrialValues]],
) -> dict[Rival, dict[Cell, TrialValues]]:
    """A cell in which every rival has nothing but zeros is a tie, and need not rule out ratios in the others."""
    nonzero = {cell for own in samples.values() for cell, sample in own.items() if sample.values.to_numpy().any()}
    return {
        rival: {
            cell: sample if cell in nonzero else TrialValues(sample.values + 1, sample.pairing_key, sample.complete)
            for cell, sample in own.items()
        }
        for rival, own in samples.items()
    }


def _mean_gap(ours: Sequence[Score], theirs: Sequence[Score]) -> tuple[Estimate, float]:
    """The mean difference of two rivals' scores in the same cells, with its t interval, and the p-value of none."""
    gap = float(np.mean([first.value - second.value for first, second in zip(ours, theirs, strict=True)]))
    by_trial: dict[Any, float] = defaultdict(float)
    for sign, scores in ((1, ours), (-1, theirs)):
        for score in scores:
            for trial, influence in score.influences.items():
                by_trial[trial] += sign * influence / len(scores)
    error = math.hypot(*by_trial.values())
    counts = [len(each.influences) for each in (*ours, *theirs)]
    freedom = min(counts) - 1
    if freedom == 0:
        return Estimate(gap, -np.inf, np.inf), 1.0
    if np.median(counts) < MIN_TRIALS or gap == 0:
        p_value = 1.0
    elif error <= NO_SCATTER * abs(gap):
        p_value = 0.5**freedom  # The chance that all trials fall on one side.
    else:
        p_value = float(2 * stats.t.sf(abs(gap) / error, freedom))
    half_width = error * stats.t.ppf((1 + CONFIDENCE) / 2, freedom)
    return Estimate(gap, gap - half_width, gap + half_width), p_value


def rank_samples(
    samples: Mapping[Rival, Mapping[Cell, TrialValues]],
    failed: Mapping[Rival, Mapping[Cell, int]],
    reference: Rival,
    keys: Sequence[str],
    metric: Metric,
) -> Ranking:
    """Rank the rivals by their `samples`. `failed` has each cell that was asked of a rival, with its missing trials."""
    # One surviving trial cannot show how much a cell scatters.
    usable = {
        rival: {cell: each for cell, each in own.items() if each.complete or len(each.values) > 1}
        for rival, own in samples.items()
    }
    usable = _with_all_zero_cells_tied(usable)
    averaging = _averaging([each for own in usable.values() for each in own.values()])
    scores = {rival: {cell: _score(each, averaging) for cell, each in own.items()} for rival, own in usable.items()}
    scale = "difference" if averaging == "mean" else "ratio"
    sizes = [abs(each.value) for each in scores[reference].values()]
    margin = NEGLIGIBLE * (1.0 if scale == "ratio" else float(np.mean(sizes or [0])))
    sign = -1 if metric.better == "higher" else 1

    rows = {}
    contrasts = {}
    losses = {}
    for rival, own in scores.items():
        cells = [cell for cell in own if cell in scores[reference]]
        row = dict(zip(keys, rival, strict=True)) | {"cells": len(cells), "failed": sum(failed[rival].values())}
        rows[rival] = row
        if not cells:
            continue
        gap, p_value = _mean_gap([own[cell] for cell in cells], [scores[reference][cell] for cell in cells])
        if rival == reference:
            gap = Estimate(0.0, 0.0, 0.0)
        loss = sign * gap.value
        has_lost_a_cell = any(cell in scores[reference] and cell not in own for cell in failed[rival])
        if not has_lost_a_cell:  # Failing on the hard cells must not earn a rival the first rank.
            losses[rival] = loss
        effect = Estimate(*np.exp(gap[:3]).tolist()) if scale == "ratio" else gap
        row |= {scale: effect.value, f"{scale}_low": effect.low, f"{scale}_high": effect.high}

        winner, verdict = (rival, BETTER) if loss < 0 else (reference, WORSE)
        if any(failed[winner][cell] for cell in failed[rival] if cell in failed[reference]):
            verdict = WITHHELD
        if gap.low <= margin and gap.high >= -margin:
            verdict = SAME
        if rival != reference:
            contrasts[rival] = Contrast(scale, effect, paired=True, p_value=p_value, verdict=verdict)

    rows[reference]["verdict"] = REFERENCE
    for rival, verdict in zip(contrasts, verdicts(list(contrasts.values()), _TEST_LEVEL), strict=True):
        rows[rival] |= {"verdict": verdict, "p_value": contrasts[rival].p_value}
    for rival, loss in losses.items():
        rows[rival]["rank"] = 1 + sum(other < loss - margin for other in losses.values())
    columns = [*keys, "rank", scale, f"{scale}_low", f"{scale}_high", "verdict", "p_value", "cells", "failed"]
    table = pd.DataFrame(rows.values(), columns=columns).astype({"rank": "Int64"})
    table = table.sort_values("rank", kind="stable", ignore_index=True)
    table = table.assign(metric=metric.column, reference=as_overrides(dict(zip(keys, reference, strict=True))))
    return Ranking(table, list(keys), metric, scale, scores)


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
    for where, cells in groups(sweep.cells, [*keys, *cell_keys]):
        rival, cell = where[: len(keys)], where[len(keys) :]
        own = samples.setdefault(rival, {})
        if where in found:
            own[cell] = found[where]
        done = len(found[where].values) if where in found else 0
        failed.setdefault(rival, {})[cell] = int(cells["wanted"].sum()) - done
    ranking = rank_samples(samples, failed, _reference_rival(sweep, keys, wanted), keys, metric)

    if keys == ["label"] and not any(sweep.given_labels.values()):  # Our own labels come with what they stand for.
        for key in reversed([key for key in RIVAL_GROUPS if sweep.varies(key) and sweep.determines("label", key)]):
            ranking.table.insert(1, key, ranking.table["label"].map(sweep.cells.groupby("label")[key].first()))
    return ranking


def _headline(ranking: Ranking) -> str:
    table = ranking.table
    n_cells = table["cells"].max()
    average = "geometric mean of the ratios to" if ranking.scale == "ratio" else "mean of the differences from"
    where = "1 cell" if n_cells == 1 else f"{n_cells:,} cells"
    sentences = [
        f"Ranked by {ranking.metric.column}, {ranking.metric.better} is better: the {average} "
        f"{table['reference'].iloc[0]} over {where} (problems and sample counts)."
    ]
    if ranking.scale == "difference":
        sentences.append("Some values are zero or negative, so cells with larger values weigh more.")
    counts = [len(each.influences) for own in ranking.scores.values() for each in own.values()]
    if not table["cells"].any():
        sentences.append("The reference has no results; choose another, as in reference.method=mc.")
    elif np.median(counts) < MIN_TRIALS:
        sentences.append(f"A verdict takes at least {MIN_TRIALS} trials.")
    if table["cells"].nunique() > 1:
        sentences.append("Rivals that share fewer cells with the reference are judged on those alone.")
    if table["rank"].isna().any() and table["failed"].any():
        sentences.append("One that has lost a cell to failed trials gets no rank.")
    return " ".join(sentences)


def ranking_text(ranking: Ranking) -> ComparisonText:
    """The ranking, to be read."""
    table, scale = ranking.table, ranking.scale
    columns = {"rank": list(map(format_result, table["rank"]))}
    columns |= {key: list(map(format_setting, table[key])) for key in ranking.keys}
    columns[f"{scale} (interval)"] = list(
        map(format_interval, table[scale], table[f"{scale}_low"], table[f"{scale}_high"])
    )
    columns["verdict"] = list(table["verdict"].fillna(""))
    if table["cells"].nunique() > 1:
        columns["cells"] = list(map(str, table["cells"]))
    if table["failed"].any():
        columns["trials missing"] = list(map(str, table["failed"]))
    return ComparisonText(_headline(ranking), pd.DataFrame(columns), _METHODOLOGY)

"""The model runs that each case needs to reach a target error: where its curve and its band first get there."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from csa.validation import number

from ..trials.metric import Metric
from .comparisons import MISSING, ComparisonText, readable_columns, trial_values_by
from .formatting import format_setting, format_trial_count
from .intervals import CONFIDENCE, estimate, interval_holds
from .sweep import Sweep, groups

REACHED, AT_FIRST_COUNT, NEVER = "reached", "reached at the first count", "never reached"

_METHODOLOGY = (
    "The runs are where a case's median error first falls to the target, interpolated between sample counts on "
    f"logarithmic axes. The interval is where the two edges of the median's {CONFIDENCE:.0%} interval do so. "
    "There is none where trials are too few or missing. Nothing is extrapolated beyond the study's sample counts."
)


def error_metric(sweep: Sweep) -> Metric | None:
    """The experiment's own error, if it has one that is measured at given sample counts."""
    first = next(iter(sweep.experiment.metrics.values()), None)
    has_counts = sweep.is_random and "n_samples" in sweep.size_keys
    return first if has_counts and first is not None and first.better == "lower" else None


def validate_target(target: Any, sweeps: Sequence[Sweep]) -> None:
    """Refuse a `target_error` that is no positive number, or that applies to none of these sweeps."""
    number("target_error", target, above=0)
    if not any(map(error_metric, sweeps)):
        raise ValueError("target_error needs a sweep of errors against n_samples, such as experiment=convergence")


def first_crossing(counts: Sequence[int], errors: Sequence[float], target: float) -> float:
    """The fewest whole runs at which the curve is at most `target`: 0 if it starts so, and infinite if it never is."""
    reached = [position for position, error in enumerate(errors) if error <= target]
    if not reached:
        return math.inf
    after = reached[0]
    if after == 0:
        return 0.0
    before = after - 1
    if errors[after] <= 0 or not math.isfinite(errors[before]):
        return float(counts[after])
    share = math.log(errors[before] / target) / math.log(errors[before] / errors[after])
    runs = counts[before] * (counts[after] / counts[before]) ** share
    return float(math.ceil(round(runs, 6)))


def runs_to_target(sweep: Sweep, trials: pd.DataFrame, metric: Metric, target: float) -> pd.DataFrame:
    """A row for each case. `low` is 0 or `high` infinite where the study's sample counts set no bound."""
    keys = ["label"] if "label" in sweep.keys else []
    keys += sweep.cell_keys([*keys, "n_samples"])
    keys += ["model"] if sweep.varies("model") and "model" not in keys else []
    found = trial_values_by(sweep, trials, metric, [*keys, "n_samples"])
    samples = {where: sample.values.to_numpy() for where, sample in found.items() if len(sample.values)}
    rows = []
    for case, cells in groups(sweep.cells, keys):
        counts = [count for count in sorted(set(cells["n_samples"])) if (*case, count) in samples]
        values = [samples[(*case, count)] for count in counts]
        row = dict(zip(keys, case, strict=True)) | {"failed": cells["wanted"].sum() - sum(map(len, values))}
        row["trials"] = min(map(len, values), default=0)
        if counts:
            curves = np.transpose([estimate(each, metric)[:3] for each in values])
            runs, low, high = (first_crossing(counts, list(curve), target) for curve in curves)
            if row["failed"] or not all(interval_holds(len(each), metric) for each in values):
                low, high = 0.0, math.inf
            row |= {"low": min(low, counts[-1]), "high": max(high, counts[0]), "largest_count": counts[-1]}
            if runs == math.inf:
                row["verdict"] = NEVER
            else:
                row |= {"runs": max(runs, counts[0]), "verdict": REACHED if runs else AT_FIRST_COUNT}
        rows.append(row)
    columns = [*keys, "runs", "low", "high", "verdict", "largest_count", "failed", "trials"]
    return pd.DataFrame(rows, columns=columns).assign(metric=metric.column, target_error=float(target))


def _runs_in_words(row: pd.Series) -> str:
    if pd.isna(row["verdict"]):
        return ""
    if row["verdict"] == NEVER:
        runs = f"over {row['largest_count']:.0f}"
    else:
        runs = f"{row['runs']:.0f}" if row["verdict"] == REACHED else f"at most {row['runs']:.0f}"
    low, high = row["low"], row["high"]
    is_beyond_the_counts = (low, high) in [(0, row["runs"]), (row["largest_count"], math.inf)]
    if low == high or is_beyond_the_counts:
        return runs
    if high == math.inf:
        return f"{runs} (at least {low:.0f})" if low else f"{runs} (no interval)"
    return f"{runs} ({low:.0f} to {high:.0f})" if low else f"{runs} (upper bound {high:.0f})"


def target_text(table: pd.DataFrame) -> ComparisonText:
    """The table of `runs_to_target`, to be read."""
    keys = table.columns[: table.columns.get_loc("runs")]
    columns = {"runs (interval)": table.apply(_runs_in_words, axis="columns")}
    columns["target"] = table["verdict"].astype(object).fillna(MISSING)
    target = format_setting(table["target_error"].iloc[0])
    reached = table["runs"].notna().sum()
    sentences = [
        f"Runs to bring {table['metric'].iloc[0]} down to {target}: {reached} of {len(table)} cases get there.",
        f"The error is the median of {format_trial_count(list(table['trials']))}.",
    ]
    if table["failed"].any():
        columns["trials missing"] = table["failed"]
        sentences.append("Missing trials are left out, and may have been the hard ones.")
    return ComparisonText(
        " ".join(sentences), readable_columns(table.assign(**columns), [*keys, *columns]), _METHODOLOGY
    )

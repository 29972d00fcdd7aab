"""Each case's result beside that of a reference case: better, worse or not distinguishable."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from csa.validation import Array

from ..config.schema import GROUPS
from ..trials.metric import Metric
from ..trials.settings import digest, seed_settings
from .formatting import format_interval, format_result, format_setting, format_trial_count
from .intervals import CONFIDENCE, Estimate, bootstrap, centre_name, centre_of, estimate, interval_holds
from .labels import ABSENT, RIVAL_GROUPS
from .sweep import RIVAL_KEYS, Sweep, groups

BETTER, WORSE, SAME, REFERENCE = "better", "worse", "not distinguishable", "reference"
HIGHER, LOWER = "higher", "lower"  # For a number that is not known to be better either way.
WITHHELD = "withheld, since trials failed"
NOT_APPLICABLE = "does not apply"
MISSING = "failed or not run"  # The trials cannot tell which.
ERROR_RATE = 0.05  # The chance that a whole table calls any case better or worse that is neither.
MIN_TRIALS = 5
NEGLIGIBLE = 1e-3  # A relative change this small may be nothing but two solvers' rounding.
NO_SCATTER = 1e-12  # A standard error this far below the gap is rounding.
_EFFECTS = [f"{scale}{end}" for scale in ("ratio", "difference") for end in ("", "_low", "_high")]
_COUNTS = ("trials", "failed", "trials_compared")
_OWN_COLUMNS = (*_EFFECTS, *_COUNTS, "low", "high", "paired", "p_value", "verdict", "reference", "note")

METHODOLOGY = (
    f"Intervals are {CONFIDENCE:.0%} bootstrap intervals over trials. A ratio is paired where both cases solved the "
    "same random problems. A case is called better or worse only if its interval leaves out 1 (0 for a difference) "
    f"and a t test agrees after Holm's correction, so that a whole table has at most a {ERROR_RATE:.0%} chance of a "
    f"false call. That takes at least {MIN_TRIALS} trials, and none that failed on the winning side."
)


@dataclass(frozen=True)
class TrialValues:
    """A metric's value in each trial of one cell."""

    values: pd.Series  # By seed and trial.
    pairing_key: str  # Cells that share this drew the same random numbers.
    missing: int = 0  # The trials that failed may be the hard ones, which would flatter the rest.


@dataclass(frozen=True)
class Contrast:
    """One sample against its reference, before any correction for the number of comparisons."""

    scale: str  # "ratio" or "difference".
    effect: Estimate
    paired: bool
    p_value: float
    verdict: str  # If the p-value is small enough.
    trials: int  # That the test rests on.

    def why_no_verdict(self, verdict: str, error_rate: float = ERROR_RATE) -> str:
        """Why it got this verdict and not better or worse, unless its interval shows that."""
        if verdict != SAME:
            return ""
        if self.trials < MIN_TRIALS:
            return f"too few trials (under {MIN_TRIALS})"
        if self.verdict == SAME:
            return ""
        cause = "lost to the correction" if self.p_value <= error_rate else "the test is not passed"
        return f"{cause} (p = {self.p_value:.2g})"

    def columns(self) -> dict[str, Any]:
        """Its entries in a comparison table."""
        return {
            self.scale: self.effect.value,
            f"{self.scale}_low": self.effect.low,
            f"{self.scale}_high": self.effect.high,
            "paired": self.paired,
            "p_value": self.p_value,
        }


@dataclass(frozen=True)
class ComparisonText:
    """A comparison as a terminal or the page shows it."""

    headline: str
    rows: pd.DataFrame
    methodology: str = METHODOLOGY  # How its numbers come about.

    def given_failures(self, failures: int, missing: int) -> "ComparisonText":
        """With the cause of the `missing` trials named, if the number of recorded failures settles it."""
        causes = {MISSING: "not run", WITHHELD: "withheld, since trials have not run"}
        if failures:
            causes = {MISSING: "failed" if failures >= missing else MISSING}
        return replace(self, rows=self.rows.replace(causes, regex=True))


def trial_values_by(sweep: Sweep, trials: pd.DataFrame, metric: Metric, keys: Sequence[str]) -> dict[Any, TrialValues]:
    """The sample for each combination of the keys' values, with the seeds pooled. It is empty if no trial finished.

    The metric does not apply to a case that has trials and no value in any of them. Such a case has no sample.
    """
    measured = trials.dropna(subset=metric.column)["case"] if metric.column in trials else ()
    inapplicable = set(trials.get("case", ())) - set(measured)
    found = {}
    for where, rows in groups(sweep.metric_values(trials, metric), keys):
        index = [key for key in ("seed", "trial") if key in rows]
        found[where] = (rows.set_index(index) if index else rows.reset_index())["value"]
    samples = {}
    for where, cells in groups(sweep.cells, keys):
        if not inapplicable.issuperset(cells["case"]):
            own = found.get(where, pd.Series(dtype=float))
            pairing_key = digest(seed_settings(sweep.cases[cells["case"].iloc[0]].settings))
            samples[where] = TrialValues(own, pairing_key, missing=int(cells["wanted"].sum()) - len(own))
    return samples


def t_test(gap: float, error: float, freedom: float) -> float:
    """The two-sided p-value of a gap with this standard error."""
    if gap == 0:
        return 1.0
    if error <= NO_SCATTER * abs(gap):
        return 0.5**freedom  # The chance that all paired trials fall on one side.
    return float(2 * stats.t.sf(abs(gap) / error, freedom))


def _p_value(ours: Array, theirs: Array, paired: bool) -> float:
    """A paired t test, or Welch's."""
    gap = ours.mean() - theirs.mean()
    sizes = np.array([len(ours), len(theirs)])
    if min(sizes) < MIN_TRIALS or gap == 0:
        return 1.0
    if paired:
        return t_test(gap, np.std(ours - theirs, ddof=1) / math.sqrt(len(ours)), len(ours) - 1)
    variances = np.array([ours.var(ddof=1), theirs.var(ddof=1)]) / sizes
    error = math.sqrt(variances.sum())
    if error <= NO_SCATTER * abs(gap):
        return 2 / math.comb(int(sizes.sum()), len(ours))  # The chance that two samples do not overlap.
    return t_test(gap, error, freedom=error**4 / np.sum(variances**2 / (sizes - 1)))


def _verdict(rises: bool, metric: Metric, sample: TrialValues, reference: TrialValues) -> str:
    if metric.better is None:
        direction = HIGHER if rises else LOWER
        return WITHHELD if sample.missing or reference.missing else direction
    if rises == (metric.better == "higher"):
        return WITHHELD if sample.missing else BETTER
    return WITHHELD if reference.missing else WORSE


def contrast(sample: TrialValues, reference: TrialValues, metric: Metric, scale: str = "ratio") -> Contrast:
    """The ratio or the difference of two samples' centres, paired if they solved the same random problems."""
    first, second = sample.values, reference.values
    paired = sample.pairing_key == reference.pairing_key and len(first.index.intersection(second.index)) > 0
    if paired:
        first, second = first.align(second, join="inner")
    ours, theirs = first.to_numpy(), second.to_numpy()

    centre = centre_of(metric)
    if scale == "ratio":
        effect = bootstrap(lambda a, b: centre(a) / centre(b), [ours, theirs], paired=paired)
        no_effect, margin = 1.0, NEGLIGIBLE
    else:
        effect = bootstrap(lambda a, b: centre(a) - centre(b), [ours, theirs], paired=paired)
        no_effect, margin = 0.0, NEGLIGIBLE * float(np.median(np.abs(theirs)))

    if metric.log and ours.min() > 0 and theirs.min() > 0:
        ours, theirs = np.log(ours), np.log(theirs)
    rises = bool(ours.mean() > theirs.mean())
    clearly_above = effect.low > no_effect + margin
    clearly_below = effect.high < no_effect - margin
    is_clear = clearly_above if rises else clearly_below
    verdict = _verdict(rises, metric, sample, reference) if is_clear else SAME
    return Contrast(scale, effect, paired, _p_value(ours, theirs, paired), verdict, min(len(ours), len(theirs)))


def verdicts(contrasts: Sequence[Contrast], error_rate: float = ERROR_RATE) -> list[str]:
    """The verdicts of one table. The k-th smallest of n p-values must be below the error rate over n − k.

    References:
        Holm, "A simple sequentially rejective multiple test procedure", Scandinavian Journal of Statistics 6 (1979).
    """
    found = [SAME] * len(contrasts)
    for rank, position in enumerate(np.argsort([each.p_value for each in contrasts])):
        if contrasts[position].p_value > error_rate / (len(contrasts) - rank):
            break
        found[position] = contrasts[position].verdict
    return found


def _default_reference(sweep: Sweep) -> dict[str, Any]:
    free = [key for key in sweep.independent_keys() if key not in sweep.size_keys]
    if "label" in free:
        return {"label": sweep.values("label")[0]}
    keys = [key for key in RIVAL_KEYS if key in free] or sorted(free, key=sweep.is_numeric)[:1]
    return {key: GROUPS[key] if GROUPS.get(key) in sweep.values(key) else sweep.values(key)[0] for key in keys}


def reference_of(sweep: Sweep, asked: Mapping[str, Any]) -> dict[str, Any]:
    """The values that turn a case into its reference: by default CSA and the homotopy, or else a key's first value.

    Labelled cases are compared by label, so a setting that goes with the label stands for the label that has it.
    """
    (wanted,) = pd.json_normalize([dict(asked)]).to_dict("index").values()  # With keys such as solver.power.
    if not wanted:
        return _default_reference(sweep)
    reference = {key: sweep.matches(key, value, "reference")[0] for key, value in wanted.items()}
    of_label = {key: value for key, value in wanted.items() if sweep.determines("label", key)}
    if not of_label:
        return reference
    fitting = sweep.narrowed(of_label, "reference").values("label")
    if len(fitting) > 1:
        raise ValueError(
            f"the reference {as_overrides(of_label)} fits {len(fitting)} labels; "
            f"set reference.label to one of {', '.join(map(repr, fitting))}"
        )
    return {"label": fitting[0]} | {key: value for key, value in reference.items() if key not in of_label}


def as_overrides(settings: Mapping[str, Any]) -> str:
    """Such as "method=csa solver=omp"."""
    return " ".join(f"{key}={format_setting(value)}" for key, value in settings.items())


def _scale(pairs: Sequence[tuple[TrialValues, TrialValues]], metric: Metric) -> str:
    """Ratios make no sense for values of either sign, or against a reference of zero."""
    for sample, reference in pairs:
        has_negatives = min(sample.values.min(), reference.values.min()) < 0
        if has_negatives or centre_of(metric)(reference.values.to_numpy()[None])[0] == 0:
            return "difference"
    return "ratio"


def compare_cases(sweep: Sweep, trials: pd.DataFrame, name: str, asked: Mapping[str, Any]) -> pd.DataFrame:
    """A row for each cell: its value of the metric `name`, and how that compares with the `asked` reference."""
    metric = sweep.metric(name, trials)
    reference = reference_of(sweep, asked)
    label = ["label"] if "label" in sweep.keys else []
    keys = list(dict.fromkeys([*label, *sweep.cell_keys(list(reference)), *reference]))
    applicable = trial_values_by(sweep, trials, metric, keys)
    samples = {where: sample for where, sample in applicable.items() if len(sample.values)}
    # Labels that the user did not write come with the choices that they stand for.
    has_automatic_labels = "label" in keys and not any(sweep.given_labels.values())
    named = ["model", *(RIVAL_GROUPS if has_automatic_labels else ())]  # Even if other keys tell their rows apart.
    choices = [key for key in named if key not in keys and sweep.varies(key)]
    value_column = f"{name} (value)" if name in (*keys, *choices, *_OWN_COLUMNS) else name

    rows: list[dict[str, Any]] = []
    pairs = {}
    for values, cells in groups(sweep.trial_counts(trials), keys):
        where = dict(zip(keys, values, strict=True))
        chosen = {key: cells[key].replace(ABSENT, "").iloc[0] for key in choices}
        row = where | chosen | {"trials": 0, "failed": cells["missing"].sum()}
        if values in samples:
            found = estimate(samples[values].values.to_numpy(), metric)
            row |= {value_column: found.value, "low": found.low, "high": found.high, "trials": found.trials}
        else:
            row["note"] = MISSING if values in applicable else NOT_APPLICABLE
        reference_values = tuple((where | reference).values())
        if reference and values == reference_values:
            row["verdict"] = REFERENCE
        elif reference and values in samples and reference_values in samples:
            pairs[len(rows)] = samples[values], samples[reference_values]
        elif reference and values in samples:
            row["note"] = "the reference has no result here"
        rows.append(row)

    scale = _scale(list(pairs.values()), metric)
    contrasts = [contrast(sample, other, metric, scale) for sample, other in pairs.values()]
    for position, each, verdict in zip(pairs, contrasts, verdicts(contrasts), strict=True):
        rows[position] |= each.columns() | {"verdict": verdict, "note": each.why_no_verdict(verdict)}
        rows[position]["trials_compared"] = each.trials
    columns = [*keys, *choices, value_column, "low", "high", "trials", "failed"]
    columns += [scale, f"{scale}_low", f"{scale}_high", "paired", "p_value", "verdict"]
    table = pd.DataFrame(rows, columns=[*columns, "trials_compared", "note"])
    table.insert(len(columns), "reference", as_overrides(reference))
    return table


def readable_intervals(table: pd.DataFrame, columns: Sequence[str], holds: Iterable[bool]) -> list[str]:
    """The values of the first column, with the intervals of the other two where those hold."""
    rows = zip(table[list(columns)].to_numpy(float), holds, strict=True)
    return [format_interval(*row) if is_shown else format_result(row[0]) for row, is_shown in rows]


def readable_columns(table: pd.DataFrame, names: Iterable[str]) -> pd.DataFrame:
    """These columns of settings, counts or words as text, without those that are empty."""
    texts = table[list(names)].astype(object).map(lambda value: "" if pd.isna(value) else format_setting(value))
    return texts.loc[:, (texts != "").any()]


def _readable_rows(table: pd.DataFrame, metric: Metric) -> pd.DataFrame:
    *keys, name = table.columns[: table.columns.get_loc("low")]
    holds = table["trials"].apply(interval_holds, metric=metric)
    columns = {f"{name} (interval)": readable_intervals(table, [name, "low", "high"], holds)}
    failed = [f", {count} {MISSING}" if count else "" for count in table["failed"]]
    columns["trials"] = [f"{count}{note}" for count, note in zip(table["trials"], failed, strict=True)]
    scale = "ratio" if "ratio_low" in table else "difference"
    holds = table["trials_compared"].apply(interval_holds, metric=metric)
    effects = readable_intervals(table, [scale, f"{scale}_low", f"{scale}_high"], holds)
    notes = [", paired" if each is True else "" for each in table["paired"]]
    columns[f"{scale} (interval)"] = [effect + note for effect, note in zip(effects, notes, strict=True)]
    return readable_columns(table.assign(**columns), [*keys, *columns, "verdict", "note"])


def _headline(table: pd.DataFrame, metric: Metric, notes: Sequence[str]) -> str:
    counts = table["verdict"].value_counts()
    if not len(counts):
        return ""
    tallied = [BETTER, WORSE, SAME] if metric.better else [HIGHER, LOWER, SAME]
    if WITHHELD in counts:
        tallied.append(WITHHELD)
    tally = ", ".join(f"{counts.get(verdict, 0)} {verdict}" for verdict in tallied)
    sentences = [f"Against {table['reference'].iloc[0]}: {tally}."]
    counted = table.loc[table["trials"] > 0, "trials"].tolist() or [0]
    sentences.append(f"Values are {centre_name(metric)}s of {format_trial_count(counted)}, and are compared as such.")
    if table["trials"].max() < MIN_TRIALS:
        sentences.append(f"A verdict takes at least {MIN_TRIALS} trials.")
    if not all(interval_holds(count, metric) for count in counted):
        sentences.append("Intervals that would not hold with so few trials are left out.")
    return " ".join([*sentences, *(f"Note that {note}." for note in notes)])


def comparison_text(sweep: Sweep, table: pd.DataFrame, metric: Metric) -> ComparisonText:
    """The table of `compare_cases`, to be read."""
    notes = sweep.hidden_variation([*sweep.independent_keys(), *sweep.size_keys])
    methodology = f"A value is the {centre_name(metric)} over trials, and a ratio is that of two values. {METHODOLOGY}"
    return ComparisonText(_headline(table, metric, notes), _readable_rows(table, metric), methodology)

"""The one rule by which `check`, `merge` and `Results.rerun` compare rows."""

import numpy as np
import pandas as pd
import pytest
from csa_experiments.analysis.agreement import compare_rows
from csa_experiments.config.experiment import Experiment
from csa_experiments.regression.paired import paired_findings

CHECKS = {
    "rows": ["cell"],
    "absolute": ["error"],
    "residuals": ["residual"],
    "outcomes": ["success"],
    "like_error": ["bias"],
    "ignored": ["clock"],
}
EXPERIMENT = Experiment("mine", "mine.Kind", checks=CHECKS)
ROW = {"trial": 0, "error": 1e-3, "residual": 0.0, "success": True, "size": 2.0, "name": "a", "clock": 1.0}
ROW |= {"rounding": 1e-12, "coefficient_norm": 10.0, "solve_seconds": 1.0}


def moved(old, new, rtol=None):
    rows = compare_rows(EXPERIMENT, pd.DataFrame([old]), pd.DataFrame([new]), ["trial"], rtol)
    return {name for name, used in rows.tolerance_used.items() if used.max() > 1}


@pytest.mark.parametrize(
    ("stored", "change", "agrees"),
    [
        ({}, {"size": 2 + 1e-7}, True),
        ({}, {"size": 2 + 3e-7}, False),
        ({}, {"clock": 2.0, "solve_seconds": 2.0}, True),
        ({}, {"name": "b"}, False),
        ({}, {"size": np.nan}, False),
        ({}, {"size": np.inf}, False),
        ({"size": np.inf}, {"size": 2.0}, False),
        ({"size": np.inf}, {"size": np.inf}, True),
        ({"rounding": 1e-6}, {"error": 1e-3 + 0.9e-5}, True),  # The rounding, times the coefficients' norm.
        ({"rounding": 1e-6}, {"error": 1e-3 + 1.1e-5}, False),
        ({"rounding": 1e-6}, {"success": False}, False),
        ({"rounding": 1e-4}, {"success": False}, True),
        ({"rounding": 0.5}, {"residual": 0.02}, False),  # An exact fit stays nearly exact.
    ],
)
def test_what_may_move_and_how_far(stored, change, agrees):
    assert moved(ROW | stored, ROW | stored | change) == (set() if agrees else set(change))


def test_the_new_rows_own_rounding_counts_only_if_the_old_one_has_none():
    new = ROW | {"error": 2e-3, "rounding": 1.0}
    assert moved(ROW, new) == {"error"}
    assert not moved({"trial": 0, "error": 1e-3}, new)


def test_rtol_replaces_the_default_but_not_for_flags():
    assert moved(ROW, ROW | {"size": 2.01, "success": False}, rtol=1e-2) == {"success"}


def test_a_kind_without_errors_or_norms_may_have_metrics():
    assert moved({"trial": 0, "bias": 1.0}, {"trial": 0, "bias": 1.001}) == {"bias"}


def test_rows_are_paired_by_their_keys_within_the_trials_that_both_have():
    old = pd.DataFrame({"trial": [0, 0, 1, 1, 2], "cell": [0, 1, 0, 1, 0], "size": [1.0, 2, 3, 4, 5]})
    rows = compare_rows(EXPERIMENT, old, old.iloc[[2, 1, 0]], ["trial"])
    assert rows.count_trials() == 2
    assert not rows.tolerance_used["size"].any()
    assert [row[:2] for row in rows.unpaired_rows] == [(1, 1)]


def fits(rng, role, accuracy, noise):
    """Two runs of five fits of size 1, whose values differ by `noise`. `bias` is an error, and `share` is none."""
    errors = accuracy * rng.standard_normal((5, 200))
    share = rng.uniform(0.5, 1, 5)
    tables = []
    for each in errors, errors + noise * rng.standard_normal(errors.shape):
        columns = {"error": each.std(axis=1), "coefficient_norm": 1 + each.mean(axis=1), "bias": each[:, 0]}
        tables.append(pd.DataFrame(columns).assign(trial=range(5), rounding=1e-11, share=share))
    checks = {role: ["error"], "like_error": ["bias", "share"]}
    checks["absolute"] = [*checks.get("absolute", []), "coefficient_norm"]
    return Experiment("mine", "mine.Kind", checks=checks), *tables


def needed_rtols(experiment, old, new, rng, rtol=None):
    """For each column that moves, in random units of the model and of each metric."""
    model, bias, share = 10.0 ** rng.uniform(-20, 20, 3)
    units = {"coefficient_norm": model, "bias": bias, "share": share}
    units["error"] = model if experiment.check_role("error") == "absolute" else 1
    old, new = (each.assign(**{name: each[name] * unit for name, unit in units.items()}) for each in (old, new))
    findings = paired_findings("", compare_rows(experiment, old, new, ["trial"], rtol))
    return {each.quantity: each.rtol_needed for each in findings if each.moved}


@pytest.mark.parametrize("role", ["absolute", "relative"])
@pytest.mark.parametrize("accuracy", [1e-15, 1e-11, 1e-7, 1e-2])
def test_in_any_units_rounding_passes_and_a_changed_metric_fails(role, accuracy):
    rng = np.random.default_rng(0)
    for _ in range(5):
        assert not needed_rtols(*fits(rng, role, accuracy, noise=1e-15), rng)
        assert not needed_rtols(*fits(rng, role, accuracy, noise=1e-7), rng, rtol=1e-5)
        # Where an exact fit has moved, no rule can tell a metric from its noise.
        for noise in [0.0] if accuracy < 1e-12 else [0.0, 1e-15]:
            experiment, old, new = fits(rng, role, accuracy, noise)
            changed = new.assign(share=new["share"] * rng.choice([0.5, 2, 5]))
            for rtol in None, 1e-3:
                needed = needed_rtols(experiment, old, changed, rng, rtol)
                assert list(needed) == ["share"] and needed["share"] > 0.1

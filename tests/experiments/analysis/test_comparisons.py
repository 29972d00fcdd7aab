from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.analysis import comparisons as comparison
from csa_experiments.trials.metric import Metric
from figures import curves
from scipy import stats
from small_tables import made_up_trials, sweep_of
from sweeps import DIFFUSION


def sample(values, problem):
    return comparison.TrialValues(pd.Series(values), problem)


def test_p_values_are_scipys():
    a, b = np.random.default_rng(0).standard_normal((2, 12)) * [[1], [3]]
    for problem, expected in ("a", stats.ttest_rel(a, b)), ("b", stats.ttest_ind(a, b, equal_var=False)):
        found = comparison.contrast(sample(a, "a"), sample(b, problem), Metric(name="", column=""))
        assert found.p_value == pytest.approx(expected.pvalue)


@pytest.mark.slow
def test_equal_cases_are_told_apart_no_more_often_than_stated_and_unequal_ones_are():
    rng, metric = np.random.default_rng(0), Metric(name="", column="", better="lower", log=True)

    def called(factor):
        pairs = [np.exp(3 * rng.exponential(size=(2, 10))) * [[factor], [1]] for _ in range(4)]
        found = [comparison.contrast(sample(a, "a"), sample(b, "b"), metric) for a, b in pairs]
        return set(comparison.verdicts(found)) - {comparison.SAME}

    assert sum(bool(called(1)) for _ in range(200)) <= 200 * comparison.ERROR_RATE
    assert called(1e-5) == {comparison.BETTER}


def test_a_case_cannot_win_while_some_of_its_trials_have_failed():
    metric, low, high = Metric(name="", column="", better="lower"), pd.Series(range(1, 9)), pd.Series(range(101, 109))
    partial, whole = comparison.TrialValues(low, "a", missing=1), comparison.TrialValues(high, "b")
    pairs = (partial, whole), (whole, partial), (replace(whole, missing=1), replace(partial, missing=0))
    found = comparison.verdicts([comparison.contrast(*pair, metric) for pair in pairs])
    assert found == [comparison.WITHHELD, comparison.WITHHELD, comparison.WORSE]


@pytest.mark.parametrize("name", ["ratio", "verdict", "reference", "note", "p_value"])
def test_a_metric_may_have_the_name_of_a_column(name):
    sweep = sweep_of("trials=3 method=csa,mc")
    trials = made_up_trials(sweep).rename(columns={"error": name})
    table = comparison.compare_cases(sweep, trials, name, {})
    assert table[f"{name} (value)"].tolist() == pytest.approx(trials.groupby("method")[name].median().tolist())
    rows = comparison.comparison_text(sweep, table, sweep.metric(name, trials)).rows
    assert rows["note"].tolist() == ["", "too few trials (under 5)"]
    assert " to " not in rows.to_string()


def test_a_verdict_that_the_correction_took_says_so():
    found = comparison.contrast(sample([2, 3, 4, 5, 9], "a"), sample([1] * 5, "a"), Metric(name="", column=""))
    assert comparison.verdicts([found]) == ["higher"]
    assert "correction" in found.why_no_verdict(comparison.verdicts([found] * 9)[0])


@pytest.mark.parametrize(("failures", "cause"), [(0, "not run"), (1, "failed or not run"), (2, "failed")])
def test_a_missing_trial_has_failed_only_if_that_is_on_record(failures, cause):
    sweep = sweep_of("method=csa,mc")
    trials = made_up_trials(sweep).query("method == 'csa'")
    table = comparison.compare_cases(sweep, trials, "error", {})
    text = comparison.comparison_text(sweep, table, sweep.metric("error", trials))
    assert text.given_failures(failures, 2).rows["note"].tolist() == ["", cause]


def test_the_table_pairs_what_it_can():
    sweep = sweep_of("trials=12 method=csa,mc solver=homotopy,lars,least_squares")
    trials = made_up_trials(sweep)
    trials.loc[trials["solver"] == "least_squares", "error"] *= 100
    table = comparison.compare_cases(sweep, trials, "error", {}).set_index(["method", "solver"])
    errors = trials.groupby(["method", "solver"])["error"].median()
    assert table["error"].to_dict() == pytest.approx(errors.to_dict())
    assert table.loc[("mc", "lars"), "ratio"] == pytest.approx(errors["mc", "lars"] / errors["csa", "homotopy"])
    assert table["verdict"]["csa"].tolist() == ["reference", "not distinguishable", "worse"]
    assert table["paired"].dropna().tolist() == [True, True, False, False, False]
    table = comparison.compare_cases(sweep, trials, "error", {"solver": "least_squares"})
    text = comparison.comparison_text(sweep, table, sweep.metric("error", trials))
    assert "Against solver=least_squares: 4 better" in text.headline


@pytest.mark.slow
def test_the_table_leads_the_report(drawn, command, tmp_path):
    drawn(f"{DIFFUSION} method=csa,mc solver=homotopy,least_squares")
    table = pd.read_csv("out/diffusion/comparison.csv").set_index(["method", "solver"])
    errors = load_results("out").groupby(["method", "solver"])["error"].median()
    assert table["error"].to_dict() == pytest.approx(errors.to_dict())
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert page.index("Against method=csa solver=homotopy") < page.index("<figure>")
    assert "inconclusive" not in page
    assert "choose from csa, mc" in command("report out reference.method=lhs", status=2)


def test_each_value_of_a_samplers_own_key_is_compared_with_csa(drawn):
    own = ",".join(f"{{_target_:own_for_sweeps.stretched,name:own,scale:{scale}}}" for scale in (0.5, 2))
    (axes,) = drawn(f"{DIFFUSION} degree=4,6 method=csa,{own},{{_target_:own_for_sweeps.like_csa,name:own}}").axes
    assert len(curves(axes)) == 4
    assert "own (own_for_sweeps.stretched) scale=2" in curves(axes)
    assert pd.read_csv("out/diffusion/comparison.csv")["ratio"].count() == 6
    assert "put points outside [-1, 1], the range of input 1" in drawn.printed


def test_any_stored_column_gets_intervals_and_verdicts(drawn):
    drawn(f"{DIFFUSION} trials=8 solver=homotopy,least_squares figure.y=coefficient_norm figure.x=solve_seconds")
    norms = load_results("out").groupby("solver")["coefficient_norm"].median()
    table = pd.read_csv("out/diffusion/comparison.csv").set_index("solver")
    assert table["coefficient_norm"].to_dict() == pytest.approx(norms.to_dict())
    assert (table["low"] < table["high"]).all()
    assert table["verdict"]["least_squares"] == "lower"  # Of all exact fits, it has the least norm.


def test_a_metric_of_either_sign_is_compared_by_differences():
    sweep = sweep_of("trials=8 method=csa,mc")
    trials = made_up_trials(sweep).assign(bias=np.random.default_rng(0).standard_normal(16))
    medians = trials.groupby("method")["bias"].median()
    table = comparison.compare_cases(sweep, trials, "bias", {}).set_index("method")
    assert table["difference"]["mc"] == pytest.approx(medians["mc"] - medians["csa"])


@pytest.mark.parametrize("asked", ["mc", "MC", "Mc"])
def test_a_reference_is_named_by_its_value_or_as_in_a_legend(asked):
    assert comparison.reference_of(sweep_of("method=csa,mc"), {"method": asked}) == {"method": "mc"}

import runpy
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from csa_experiments.analysis.comparisons import TrialValues, contrast, verdicts
from csa_experiments.analysis.rankings import rank_rivals, rank_samples, ranking_text
from csa_experiments.trials.metric import Metric
from scipy import stats
from small_tables import made_up_trials, sweep_of

SIMULATION = runpy.run_path(str(Path(__file__).parents[3] / "scripts" / "simulate_rankings.py"))
ERROR = SIMULATION["ERROR"]
SUCCESS = Metric(name="success", column="success", better="higher")


def ranked(values, metric=ERROR):
    """`values` has each rival's cells by trials. NaN is a trial that failed, and None a cell that was not asked for."""
    samples, failed = {}, {}
    for rival, cells in values.items():
        asked = {(cell,): pd.Series(row, dtype=float) for cell, row in enumerate(cells) if row is not None}
        failed[rival,] = {cell: row.isna().sum() for cell, row in asked.items()}
        samples[rival,] = {
            cell: TrialValues(row.dropna(), "", row.notna().all()) for cell, row in asked.items() if row.notna().any()
        }
    return rank_samples(samples, failed, ("old",), ["method"], metric)


def rows(values, metric=ERROR):
    return ranked(values, metric).table.set_index("method")


def errors(seed, cells=4, trials=8):
    return np.random.default_rng(seed).lognormal(sigma=0.3, size=(cells, trials))


def test_a_full_table_gives_scipys_paired_t_test_of_the_trials_mean_logarithms():
    old, new = errors(0), errors(1) / 2
    row = rows({"old": old, "new": new}).loc["new"]
    test = stats.ttest_rel(np.log(new).mean(axis=0), np.log(old).mean(axis=0))
    assert row["ratio"] == pytest.approx(stats.gmean(new / old, axis=None))
    assert [row["ratio_low"], row["ratio_high"]] == pytest.approx(np.exp(test.confidence_interval()))
    assert row["p_value"] == pytest.approx(test.pvalue)
    assert (row["rank"], row["verdict"]) == (1, "better")


def test_copies_of_a_cell_add_no_confidence():
    old, new = errors(0, cells=1), errors(1, cells=1)
    once = rows({"old": old, "new": new}).loc["new"]
    often = rows({"old": old.repeat(30, axis=0), "new": new.repeat(30, axis=0)}).loc["new"]
    assert [often["ratio_low"], often["ratio_high"]] == pytest.approx([once["ratio_low"], once["ratio_high"]])


@pytest.mark.slow
@pytest.mark.parametrize("name", ["identical cells", "six rivals", "5 trials against 20", "success or failure"])
def test_equal_methods_are_seldom_called_different(name):
    tables = 120
    calls = round(tables * SIMULATION["share_of_calls"](SIMULATION["SCENARIOS"][name], tables))
    assert stats.binomtest(calls, tables, 0.05, alternative="greater").pvalue > 0.01


def test_a_ranking_finds_a_gap_that_no_row_shows():
    found = {"ranking": 0, "rows": 0}
    for seed in range(5):
        old, new = np.random.default_rng(seed).lognormal(size=(2, 18, 8)) * [[[2.0]], [[1.0]]]
        found["ranking"] += rows({"old": old, "new": new}).loc["new", "verdict"] == "better"
        pairs = zip(map(pd.Series, new), map(pd.Series, old), strict=True)
        contrasts = [contrast(TrialValues(a, "a"), TrialValues(b, "b"), ERROR) for a, b in pairs]
        found["rows"] += verdicts(contrasts).count("better")
    assert found["ranking"] == 5
    assert found["rows"] <= 0.1 * 5 * 18


def test_higher_may_be_better():
    ranking = ranked({"old": errors(0), "new": 3 * errors(1), "poor": errors(2) / 3}, SUCCESS)
    assert ranking.table["method"].tolist() == ["new", "old", "poor"]
    assert ranking.table["verdict"].tolist() == ["better", "reference", "worse"]
    assert ranking.gaps_to_best()["new",].tolist() == [1, 1, 1, 1]


def test_values_of_either_sign_are_ranked_by_their_difference():
    old, new = np.log(errors(0)), np.log(errors(1)) - 1
    row = rows({"old": old, "new": new}).loc["new"]
    assert row["difference"] == pytest.approx((new - old).mean())
    assert (row["rank"], row["verdict"]) == (1, "better")


def test_zeros_give_a_ratio_of_means_and_a_cell_of_zeros_is_a_tie():
    old = [[0, 1, 1, 0, 0, 0], [0] * 6]
    new = [[1, 1, 1, 0, 1, 0], [0] * 6]
    assert rows({"old": old, "new": new}, SUCCESS).loc["new", "ratio"] == pytest.approx(np.sqrt(2))
    assert rows({"old": [[0] * 6], "new": new[:1]}, SUCCESS).loc["new", "difference"] == pytest.approx(4 / 6)


def test_rivals_that_differ_by_rounding_share_a_rank():
    table = rows({"old": errors(0), "new": errors(0) * (1 - 1e-9), "poor": 9 * errors(1)})
    assert table["rank"].tolist() == [1, 1, 3]
    assert table.loc["new", "verdict"] == "not distinguishable"


def test_a_rival_is_judged_on_the_cells_that_it_shares_with_the_reference():
    old = errors(0) * [[1], [1], [1e6], [1e6]]
    ranking = ranked({"old": [*old, None], "new": [*(3 * old[:2]), None, None], "apart": [None] * 4 + [old[0]]})
    table = ranking.table.set_index("method")
    assert (table.loc["new", "ratio"], table.loc["new", "cells"]) == (pytest.approx(3), 2)
    assert table.loc["apart", ["rank", "ratio", "verdict"]].isna().all()
    assert ranking.gaps_to_best()["new",] == pytest.approx([3, 3, np.inf, np.inf, np.inf])
    assert "fewer cells" in ranking_text(ranking).headline


@pytest.mark.parametrize("lost", [slice(1), slice(7), slice(8)])
def test_failed_trials_withhold_only_the_verdict_that_they_could_flatter(lost):
    holes = errors(1)
    holes[0, lost] = np.nan
    table = rows({"old": errors(0), "good": holes / 9, "poor": holes * 9})
    verdicts_in_order = table.loc[["good", "old", "poor"], "verdict"].tolist()
    assert verdicts_in_order == ["withheld, since trials failed", "reference", "worse"]
    ranks = table["rank"].dropna().to_dict()
    assert ranks == ({"good": 1, "old": 2, "poor": 3} if lost.stop == 1 else {"old": 1})
    assert table.loc["good", "failed"] == lost.stop
    assert rows({"old": holes, "poor": 9 * errors(0)}).loc["poor", "verdict"].startswith("withheld")


@pytest.mark.parametrize("trials", [1, 4])
def test_few_trials_give_an_order_but_no_verdict(trials):
    ranking = ranked({"old": errors(0, trials=trials), "new": errors(1, trials=trials) / 100})
    assert ranking.table["verdict"].tolist() == ["not distinguishable", "reference"]
    assert np.isfinite(ranking.table["ratio_high"][0]) == (trials > 1)
    assert "at least 5 trials" in ranking_text(ranking).headline


def test_a_reference_without_results_ranks_nobody():
    ranking = ranked({"old": [[np.nan] * 8], "new": errors(0, cells=1)})
    assert ranking.table["rank"].isna().all()
    assert "reference has no results" in ranking_text(ranking).headline


SWEEP = "run -m experiment=diffusion degree=6 n_samples=[8,12] test_points=50 trials=5 backend=debug output=out"


def test_a_sweep_ends_in_a_ranking_that_follows_from_its_trials(command):
    printed = command(f"{SWEEP} method=mc,csa solver=homotopy,omp distribution=uniform,normal")
    assert printed.index("ranking.csv") < printed.index("comparison.csv")
    table = pd.read_csv("out/diffusion/ranking.csv")
    assert list(table)[:7] == ["method", "solver", "rank", "ratio", "ratio_low", "ratio_high", "verdict"]
    means = pd.read_parquet("out/diffusion/trials.parquet").groupby(["method", "solver"])["error"].agg(stats.gmean)
    expected = (means / means["csa", "homotopy"]).sort_values()
    assert list(zip(table["method"], table["solver"], strict=True)) == list(expected.index)
    assert table["ratio"].to_numpy() == pytest.approx(expected.to_numpy())
    assert r"\toprule" in Path("out/diffusion/ranking.tex").read_text()
    page = Path("out/report.html").read_text()
    assert page.index("Ranked by error") < page.index("Against method=csa") < page.index('alt="Performance profile"')


def ranking_of(keys, **reference):
    sweep = sweep_of(f"n_samples=[8,12] {keys}")
    return rank_rivals(sweep, made_up_trials(sweep), "error", reference)


def test_the_reference_and_own_keys_of_a_solver_name_rivals_and_other_keys_do_not():
    assert sorted(ranking_of("solver=weighted solver.power=1,2 noise=0,1e-9").table["solver.power"]) == [1, 2]
    assert ranking_of("dimension=2,3") is None
    assert ranking_of("dimension=2,3", dimension=3).table.set_index("dimension").loc[3, "verdict"] == "reference"


@pytest.mark.slow
def test_a_ranking_that_a_report_asked_for_goes_with_the_next_report(command):
    command(f"{SWEEP} plot=false dimension=2,3")
    assert not Path("out/diffusion/ranking.csv").exists()
    command("report out reference.dimension=3")
    assert pd.read_csv("out/diffusion/ranking.csv").set_index("dimension").loc[3, "verdict"] == "reference"
    command("report out")
    assert not [*Path("out/diffusion").glob("ranking.*"), *Path("out/diffusion").glob("performance_profile.*")]


@pytest.mark.slow
def test_check_guards_the_ranking_and_the_runs_to_the_target(command):
    command(f"{SWEEP} plot=false method=mc,csa target_error=1e-3")
    command("check out backend=debug")
    for file, column in [("ranking.csv", "rank"), ("runs_to_target.csv", "low")]:
        path = Path("out/diffusion", file)
        text = path.read_text()
        table = pd.read_csv(path)
        table.assign(**{column: table[column] + 1}).to_csv(path, index=False)
        assert file in command("check out backend=debug", status=1)
        path.write_text(text)

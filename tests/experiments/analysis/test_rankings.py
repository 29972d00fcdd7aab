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
    samples = {}
    for rival, cells in values.items():
        asked = {(cell,): pd.Series(row, dtype=float) for cell, row in enumerate(cells) if row is not None}
        samples[rival,] = {cell: TrialValues(row.dropna(), "", row.isna().sum()) for cell, row in asked.items()}
    return rank_samples(samples, ("old",), ["method"], metric)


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
    calls = round(tables * SIMULATION["share_of_calls"](SIMULATION["SCENARIOS"][name], tables).max())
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
    assert ranking.gaps["new",].tolist() == [1, 1, 1, 1]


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
    assert ranking.gaps["new",] == pytest.approx([3, 3, np.inf, np.inf, np.inf])
    assert "unequal cells" in ranking_text(ranking).headline


@pytest.mark.parametrize("lost", [slice(1), slice(3), slice(8)])
def test_failed_trials_withhold_only_the_verdict_that_they_could_flatter(lost):
    holes = errors(1)
    holes[0, lost] = np.nan
    table = rows({"old": errors(0), "good": holes / 9, "poor": holes * 9})
    verdicts_in_order = table.loc[["good", "old", "poor"], "verdict"].tolist()
    assert verdicts_in_order == ["withheld, since trials failed", "reference", "worse"]
    ranks = table["rank"].dropna().to_dict()
    assert ranks == {"old": 1}
    assert table.loc["good", "failed"] == lost.stop
    assert rows({"old": holes, "poor": 9 * errors(0)}).loc["poor", "verdict"].startswith("withheld")


@pytest.mark.parametrize("trials", [1, 4])
def test_few_trials_give_an_order_but_no_verdict(trials):
    ranking = ranked({"old": errors(0, trials=trials), "new": errors(1, trials=trials) / 100})
    assert ranking.table["verdict"].tolist() == ["not distinguishable", "reference"]
    assert np.isfinite(ranking.table["ratio_high"][0]) == (trials > 1)
    assert "at least 5 trials" in ranking_text(ranking).headline


def test_a_reference_without_results_leaves_the_others_their_ranks():
    ranking = ranked({"old": [[np.nan] * 8], "new": errors(0, cells=1)})
    assert ranking.table.set_index("method")["rank"].dropna().to_dict() == {"new": 1}
    assert "reference has no results" in ranking_text(ranking).headline


def random_table(rng):
    return {name: rng.lognormal(rng.normal(size=(3, 1)), 1, (3, 6)) for name in ("old", "a", "b")}


@pytest.mark.parametrize("seed", range(6))
def test_no_rival_rises_by_failing_or_skipping_where_it_is_worst(seed):
    values = random_table(np.random.default_rng(seed))
    before = rows(values)["rank"]
    for name, own in values.items():
        behind = np.log(own) - np.mean(np.log(list(values.values())), axis=0)
        worst = behind.mean(axis=1).argmax()
        skipping = [None if cell == worst else row for cell, row in enumerate(own)]
        losing_a_cell = np.where(np.arange(3)[:, None] == worst, np.nan, own)
        for changed in skipping, losing_a_cell, np.where(behind > np.median(behind), np.nan, own):
            row = rows(values | {name: changed}).loc[name]
            assert row["note"].startswith("no rank") if pd.isna(row["rank"]) else row["rank"] >= before[name]


@pytest.mark.parametrize("seed", range(4))
def test_merging_units_and_order_improve_no_rank(seed):
    values = random_table(np.random.default_rng(seed))
    columns = ["rank", "ratio", "verdict", "against_best"]
    before = rows(values)[columns]
    same = [dict(reversed(values.items())), {name: own * 1e-30 for name, own in values.items()}]
    for name, own in values.items():
        same.append(values | {name: np.hstack([own, own / 100])})
        assert rows(values | {name: [*own, own[0] / 100]}).loc[name, "rank"] == before.loc[name, "rank"]
    for changed in same:
        pd.testing.assert_frame_equal(rows(changed)[columns], before)


def test_a_cell_that_the_reference_fails_still_counts_for_the_others():
    table = rows({"old": [errors(0)[0] / 9, [np.nan] * 8], "a": errors(1, 2) * [[1], [99]], "b": errors(2, 2) * 2})
    assert table["rank"].dropna().to_dict() == {"b": 1, "a": 2}


def test_each_rival_has_a_verdict_against_the_best():
    table = rows({"old": errors(0), "first": errors(1) / 9.1, "second": errors(1)[:, ::-1] / 9})
    assert table["against_best"].tolist() == ["best", "not distinguishable", "worse"]


def test_a_ranking_says_when_the_comparison_of_its_cell_points_the_other_way():
    row = rows({"old": [[1.0] * 5], "new": [[2, 2, 2, 2, 1e-9]]}).loc["new"]
    assert row["rank"] == 1
    assert "medians point the other way" in row["note"]


@pytest.mark.parametrize("size", [1e-16, 3e-7, 1, 1e12])
def test_the_floor_follows_the_size_of_the_model(size):
    sweep = sweep_of("method=csa,mc,lhs")
    trials = made_up_trials(sweep).assign(model_probe=-0.2 * size)
    trials["error"] = size * trials["method"].map({"csa": 1e-3, "mc": 1e-17, "lhs": 3e-17})
    assert rank_rivals(sweep, trials, "error", {}).table["rank"].tolist() == [1, 1, 3]


def test_a_metric_that_does_not_apply_has_not_failed():
    sweep = sweep_of("method=csa,mc")
    trials = made_up_trials(sweep)
    trials.loc[trials["method"] == "mc", "error"] = np.nan
    row = rank_rivals(sweep, trials, "error", {}).table.iloc[1]
    assert (row["failed"], row["note"]) == (0, "does not apply")


SWEEP = "run -m experiment=diffusion degree=6 n_samples=[8,12] test_points=50 trials=5 backend=debug output=out"


def test_a_sweep_ends_in_a_ranking_that_follows_from_its_trials(drawn):
    drawn(f"{SWEEP} method=mc,csa solver=homotopy,omp")
    printed = drawn.printed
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
def test_a_ranking_that_a_report_asked_for_goes_with_the_next_report(command, drawn):
    command(f"{SWEEP} plot=false dimension=2,3")
    assert not Path("out/diffusion/ranking.csv").exists()
    drawn("report out reference.dimension=3")
    assert pd.read_csv("out/diffusion/ranking.csv").set_index("dimension").loc[3, "verdict"] == "reference"
    drawn("report out")
    assert not [*Path("out/diffusion").glob("ranking.*"), *Path("out/diffusion").glob("performance_profile.*")]


@pytest.mark.slow
def test_check_guards_the_ranking_and_the_runs_to_the_target(command):
    command(f"{SWEEP} plot=false method=mc,csa target_error=1e-3")
    for file, column in [("ranking.csv", "rank"), ("runs_to_target.csv", "low")]:
        path = Path("out/diffusion", file)
        table = pd.read_csv(path)
        table.assign(**{column: table[column] + 1}).to_csv(path, index=False)
    printed = command("check out backend=debug", status=1)
    assert "A conclusion changed. 2 of" in printed
    assert "MOVED diffusion/ranking.csv: rank" in printed
    assert "MOVED diffusion/runs_to_target.csv: low" in printed

import math
from pathlib import Path

import pandas as pd
import pytest
from csa_experiments.analysis.runs_to_target import first_crossing, runs_to_target, target_text
from small_tables import made_up_trials, sweep_of

SWEEP = "run -m experiment=diffusion degree=6 test_points=50 trials=5 backend=debug plot=false output=out"


@pytest.mark.parametrize(
    ("errors", "target", "runs"),
    [
        ([1e-2, 1e-4, 1e-6], 1 / 250**2, 250),  # The error is 1/M².
        ([1e-2, 1e-4, 1e-6], 1e-4, 100),
        ([1e-2, 1e-4, 1.0], 1 / 49.5**2, 50),
        ([1e-2, 1e-4, 0.0], 1e-9, 1000),
        ([1e-2, 1e-4, 1e-6], 0.5, 0),
        ([1e-2, 1e-4, 1e-6], 1e-7, math.inf),
    ],
)
def test_a_power_law_is_interpolated_exactly_and_never_extrapolated(errors, target, runs):
    assert first_crossing([10, 100, 1000], errors, target) == runs


def test_the_table_follows_from_the_medians_and_says_where_the_target_is_out_of_range():
    sweep = sweep_of("trials=5 n_samples=[5,24] method=mc,csa")
    trials = made_up_trials(sweep)
    trials["error"] /= trials["n_samples"] ** 3

    def table_for(target):
        return runs_to_target(sweep, trials, sweep.metric("error", trials), target)

    table = table_for(1e-30)
    assert list(table)[:4] == ["method", "runs", "low", "high"]
    assert table["runs"].isna().all()
    assert set(zip(table["low"], table["high"], table["verdict"], strict=True)) == {(24, math.inf, "never reached")}

    table = table_for(100)
    assert set(table["verdict"]) == {"reached at the first count"}
    assert set(target_text(table).rows["runs (interval)"]) == {"at most 5"}

    medians = trials.query("method == 'mc'").groupby("n_samples")["error"].median()
    row = table_for(math.sqrt(medians.prod())).set_index("method").loc["mc"]
    assert row["low"] <= row["runs"] == math.ceil(math.sqrt(5 * 24)) <= row["high"]


def test_three_trials_give_no_interval():
    sweep = sweep_of("trials=3 n_samples=[5,24]")
    trials = made_up_trials(sweep)
    trials["error"] /= trials["n_samples"] ** 3
    table = runs_to_target(sweep, trials, sweep.metric("error", trials), 5e-6)
    assert table[["low", "high", "verdict"]].to_numpy().tolist() == [[0, math.inf, "reached"]]


@pytest.mark.slow
def test_a_run_or_a_report_takes_another_target_without_computing(command, drawn):
    command(f"{SWEEP} n_samples=[5,25] method=mc,csa target_error=1e-30")
    printed = command(f"{SWEEP} n_samples=[5,25] method=mc,csa target_error=100")
    assert "0 computed" in printed
    assert "at most 5  " in printed
    drawn("report out target_error=1e-30")
    assert set(pd.read_csv("out/diffusion/runs_to_target.csv")["verdict"]) == {"never reached"}
    assert "Runs to bring error down" in Path("out/report.html").read_text()
    command("check out backend=debug")
    for value in ("0", "-1", "small", "[1,2]", "nan", "true"):
        assert "target_error" in command(f"report out target_error={value}", status=2)


@pytest.mark.parametrize("line", [f"{SWEEP} target_error=0", "run degree=6 grid=4 backend=debug target_error=0.1"])
def test_a_target_that_cannot_be_used_is_refused_before_the_run(command, line):
    assert "target_error" in command(line, status=2)
    assert not list(Path().glob("**/trials.parquet"))

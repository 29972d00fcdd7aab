import numpy as np
import pandas as pd
import pytest
from csa_experiments import load_results
from figures import curves, words
from helpers import counts
from sweeps import NEAREST


def test_a_challenger_joins_the_figure_and_leaves_the_verdicts_alone(drawn, tmp_path):
    line = "reproduce profile=ci only_figure=figure_06 trials=6 backend=debug output=out"
    drawn(line)
    before = {name: (tmp_path / "out" / name).read_bytes() for name in ("verdicts.csv", "diffusion/summary.csv")}
    figure = drawn(f"{line} challenger.solver=least_squares")
    assert counts(drawn.printed) == (0, 72, 0)
    assert all("least_squares" in curves(axes) for axes in figure.axes)
    assert "against MC" in drawn.printed
    assert set(pd.read_csv("out/challenger/comparison.csv").query("dimension == 2")["verdict"]) == {"worse"}
    assert before == {name: (tmp_path / "out" / name).read_bytes() for name in before}
    assert "least_squares" not in words(drawn(line))


@pytest.mark.slow
def test_an_approximator_challenges_the_plots_of_errors(drawn, command):
    line = f"reproduce profile=ci trials=5 backend=debug output=out challenger.approximator={NEAREST}"
    figure = drawn(f"{line} only_figure=figure_06 figure.colours.challenger=red")
    medians = load_results("out/challenger").query("dimension == 2").groupby("n_samples")["error"].median()
    curve = curves(figure.axes[0])["nearest"]
    np.testing.assert_allclose(curve.get_xydata(), medians.reset_index())
    assert curve.get_color() == "#ff0000"
    assert set(pd.read_csv("out/challenger/comparison.csv").query("reference == 'mc'")["verdict"]) == {"worse"}
    assert "figure_06 to figure_10" in command(f"{line} only_figure=figure_02", status=2)
    assert "uses no solver" in command(f"{line} challenger.solver=omp", status=2)

"""What a sweep's plot and table say."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.analysis import comparisons as comparison
from csa_experiments.analysis.sweep import Sweep
from csa_experiments.config.experiment import Metric
from csa_experiments.plotting.options import FigureOptions
from csa_experiments.plotting.style import line_styles
from csa_experiments.storage.folder import ResultFolder
from helpers import counts, write
from matplotlib.figure import Figure
from scipy import stats

import csa

DIFFUSION = "run -m experiment=diffusion degree=6 n_samples=12 test_points=50 trials=2 backend=debug output=out"
TRANSITION = "run -m degree=6 grid=4 trials=3 backend=debug output=out"
OWN = """
    import numpy as np
    from scipy import stats
    import csa

    def greedy(matrix, y, tolerance):
        return csa.basis_pursuit(matrix, y, tolerance, solver="omp")

    def like_csa(basis, n, rng):
        return csa.sample(basis, n, "csa", rng)

    def stretched(basis, n, rng, scale):
        return csa.Design(scale * csa.sample(basis, n, "csa", rng).points)

    def flaky(z):
        if len(z) == 12 and z[0, 0] > 0:
            raise RuntimeError("no licence")
        return np.exp(z[:, 0])

    def squared(z, scale=1.0):
        return scale * (z[:, 0] - 10) ** 2

    squared.inputs = {"a": stats.norm(10, 2)}
    """


@pytest.fixture
def drawn(command, monkeypatch, tmp_path):
    """Run a command, and return the figure that it drew. Nothing is rendered."""
    write(tmp_path, {"own_for_sweeps.py": OWN})
    figures = []
    monkeypatch.setattr(Figure, "savefig", lambda self, path, **_: (figures.append(self), path.write_bytes(b"")))

    def run(line, status=0):
        run.printed = command(line, status)
        return figures[-1]

    return run


def words(figure):
    return " ".join(
        " ".join(text.get_text() for text in figure.findobj(lambda each: hasattr(each, "get_text"))).split()
    )


def curves(axes):
    return {line.get_label(): line for line in axes.lines if len(line.get_xdata())}


def test_the_swept_number_is_the_x_axis_and_the_method_the_colour(drawn):
    (axes,) = drawn(f"{DIFFUSION} degree=4,6,8 method=mc,csa").axes
    medians = load_results("out").query("method == 'mc'").groupby("degree")["error"].median()
    assert (axes.get_xlabel(), list(curves(axes))) == ("Degree, $n$", ["MC", "CSA"])
    np.testing.assert_allclose(curves(axes)["MC"].get_xydata(), medians.reset_index())

    figure = drawn("report out figure.x=method figure.columns=degree figure.y=solve_steps")
    assert [each.get_title() for each in figure.axes] == ["degree 4", "degree 6", "degree 8"]
    assert "computed" not in drawn.printed


def test_further_keys_become_panels_and_seeds_are_pooled(drawn):
    figure = drawn(f"{DIFFUSION} noise=0,1e-4,1e-2 epsilon=0,noise,cv method=mc,csa seed=0,1")
    assert [axes.get_title() for axes in figure.axes] == [f"tolerance ε = {each}" for each in ("0", "noise", "cv")]
    assert all(list(curves(axes)) == ["MC", "CSA"] for axes in figure.axes)
    assert "4 trials from 2 seeds" in words(figure)


def test_a_size_that_follows_the_dimension_is_named(drawn):
    figure = drawn(f"{DIFFUSION} dimension=2,4,6 degree=3")
    assert "warning: sigma is not swept" in drawn.printed
    for text in words(figure), drawn.printed:
        assert "sigma changes with dimension: 1 at 2; 0.017 at 4, 6" in text
    assert "no exact fit exists" in words(figure)
    assert "use solver=least_squares" in drawn.printed


def test_failed_trials_are_shown_under_the_models_name(drawn):
    figure = drawn(f"{DIFFUSION} trials=12 model._target_=own_for_sweeps.flaky backend=local n_jobs=1", status=1)
    failed = counts(drawn.printed)[2]
    assert f"{failed} of 12 trials failed" in words(figure)
    assert "own_for_sweeps.flaky" in words(figure)
    assert "Diffusion" not in words(figure)
    assert pd.read_csv("out/diffusion/comparison.csv")["failed"].tolist() == [failed]


def test_a_transition_sweep_has_areas_and_bands(drawn):
    figure = drawn(f"{TRANSITION} degree=4,5,6 method=csa,{{_target_:own_for_sweeps.like_csa,name:own}}")
    areas, *lines = figure.axes
    expected = load_results("out").query("method == 'own'").groupby(["degree", "n_samples"])["success"].mean()
    np.testing.assert_allclose(curves(areas)["own"].get_ydata(), expected.groupby("degree").mean())
    assert [len(axes.collections) for axes in lines] == [2, 2, 2]


def test_each_value_of_a_samplers_own_key_is_compared_with_csa(drawn):
    own = ",".join(f"{{_target_:own_for_sweeps.stretched,name:own,scale:{scale}}}" for scale in (0.5, 2))
    (axes,) = drawn(f"{DIFFUSION} degree=4,6 method=csa,{own},{{_target_:own_for_sweeps.like_csa,name:own}}").axes
    assert len(curves(axes)) == 4
    assert "own (own_for_sweeps.stretched) scale=2" in curves(axes)
    assert pd.read_csv("out/diffusion/comparison.csv")["ratio"].count() == 6
    assert "put points outside [-1, 1], the range of input 1" in drawn.printed


def test_a_case_cannot_win_while_some_of_its_trials_have_failed():
    measure, low, high = Metric("", "", better="lower"), pd.Series(range(1, 9)), pd.Series(range(101, 109))
    partial, whole = comparison.Sample(low, "a", complete=False), comparison.Sample(high, "b")
    pairs = (partial, whole), (whole, partial), (replace(whole, complete=False), replace(partial, complete=True))
    found = comparison.verdicts([comparison.contrast(*pair, measure) for pair in pairs])
    assert found == [comparison.WITHHELD, comparison.WITHHELD, comparison.WORSE]


def test_no_two_curves_look_alike(command):
    command(f"{DIFFUSION} trials=1 noise=range(0,60) plot=false")
    sweep = Sweep(ResultFolder("out").cases("diffusion"))
    for key in "noise", "case":
        assert len({(each.colour, each.marker, each.dashes) for each in line_styles(sweep, key, FigureOptions()).values()}) == 60


def test_impossible_pairs_are_skipped_on_request(command):
    line = f"{TRANSITION} method=asymptotic,csa distribution=uniform,exponential plot=false"
    assert "skip_impossible=true" in command(line, status=2)
    printed = command(f"{line} skip_impossible=true")
    assert "method=asymptotic distribution=exponential: asymptotic sampling exists only" in printed
    assert counts(printed) == (9, 0, 0)


def test_only_exact_l1_solvers_walk(command, tmp_path):
    write(tmp_path, {"own_for_sweeps.py": OWN})
    own = "{_target_:own_for_sweeps.greedy,name:own},{_target_:own_for_sweeps.greedy,name:sworn,_exact_:true}"
    command(f"{TRANSITION} solver=homotopy,omp,reweighted,least_squares,{own} plot=false")
    walked = load_results("out").groupby("solver")["inferred"].any()
    assert set(walked.index[walked]) == {"homotopy", "sworn"}


def test_each_column_of_a_transition_plot_gets_a_whole_latin_hypercube(command, monkeypatch):
    sizes, sample = [], csa.sample
    monkeypatch.setattr(csa, "sample", lambda basis, n, *a, **k: (sizes.append(n), sample(basis, n, *a, **k))[1])
    command(f"{TRANSITION} method=lhs trials=1 n_samples=[8,16] plot=false")
    assert sizes[-2:] == [8, 16]


def test_convergence_uses_a_models_own_inputs_and_a_relative_error(command, tmp_path):
    write(tmp_path, {"own_for_sweeps.py": OWN})
    run = "run -m experiment=convergence trials=1 plot=false output=out"
    command(
        f"{run} model._target_=own_for_sweeps.squared +model.scale=1,1e6 degree=1 n_samples=2000 "
        "solver=least_squares method=sobol n_jobs=1"
    )
    table = load_results("out")
    assert table["error"].tolist() == pytest.approx([1, 1], abs=0.01)  # A line explains nothing of a parabola.
    assert table["absolute_error"][0] == pytest.approx(4 * np.sqrt(2), rel=0.05)
    command(f"{run} model=ishigami,genz,flood method=induced test_points=200 backend=debug")
    table = load_results("out").groupby("model", sort=False)
    assert table["dimension"].first().tolist() == [3, 4, 8]
    assert table["converged"].all().all()
    assert (table["error"].last() < 0.1).all()
    assert "has 3 inputs" in command(f"{run} model=ishigami dimension=5", status=2)
    assert "experiment=convergence" in command("run experiment=diffusion model=ishigami", status=2)


def test_the_table_pairs_what_it_can_and_leads_the_report(command, tmp_path):
    command(f"{DIFFUSION} trials=12 degree=10 n_samples=30 method=csa,mc solver=homotopy,lars,least_squares")
    table = pd.read_csv("out/diffusion/comparison.csv").set_index(["method", "solver"])
    errors = load_results("out").groupby(["method", "solver"])["error"].median()
    assert table["error"].to_dict() == pytest.approx(errors.to_dict())
    assert table.loc[("mc", "lars"), "ratio"] == pytest.approx(errors["mc", "lars"] / errors["csa", "homotopy"])
    assert table["verdict"]["csa"].tolist() == ["reference", "not distinguishable", "worse"]
    assert table["paired"].dropna().tolist() == [True, True, False, False, False]
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert page.index("Against method=csa solver=homotopy") < page.index("<figure>")
    assert "inconclusive" not in page
    assert "Against solver=least_squares: 4 better" in command("report out reference.solver=least_squares")
    assert "choose from csa, mc" in command("report out reference.method=lhs", status=2)


def sample(values, problem):
    return comparison.Sample(pd.Series(values), problem)


def test_p_values_are_scipys():
    a, b = np.random.default_rng(0).standard_normal((2, 12)) * [[1], [3]]
    for problem, expected in ("a", stats.ttest_rel(a, b)), ("b", stats.ttest_ind(a, b, equal_var=False)):
        found = comparison.contrast(sample(a, "a"), sample(b, problem), Metric("", ""))
        assert found.p_value == pytest.approx(expected.pvalue)


def test_equal_cases_are_told_apart_no_more_often_than_stated_and_unequal_ones_are():
    rng, measure = np.random.default_rng(0), Metric("", "", better="lower", log=True)

    def called(factor):
        pairs = [np.exp(3 * rng.exponential(size=(2, 10))) * [[factor], [1]] for _ in range(4)]
        found = [comparison.contrast(sample(a, "a"), sample(b, "b"), measure) for a, b in pairs]
        return set(comparison.verdicts(found)) - {comparison.SAME}

    assert sum(bool(called(1)) for _ in range(200)) <= 200 * comparison.ERROR_RATE
    assert called(1e-5) == {comparison.BETTER}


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

import numpy as np
import pandas as pd
import pytest
from csa_experiments import Results, load_results
from csa_experiments.analysis.comparisons import compare_cases
from csa_experiments.analysis.rankings import rank_rivals
from csa_experiments.analysis.sweep import Sweep
from csa_experiments.plotting.drawn_numbers import drawn_values
from csa_experiments.plotting.layout import choose_layout
from csa_experiments.plotting.options import FigureOptions
from csa_experiments.plotting.performance_profile import build_profile
from figures import curves, layout_faults, words
from helpers import counts
from planning import cases_of
from small_tables import made_up_trials, plot_of, sweep_of
from sweeps import DIFFUSION, TRANSITION


def test_the_swept_number_is_the_x_axis_and_the_method_the_colour():
    sweep = sweep_of("degree=4,6,8 method=mc,csa")
    trials = made_up_trials(sweep).assign(solve_steps=7)
    (axes,) = plot_of(sweep, trials).axes
    medians = trials.query("method == 'mc'").groupby("degree")["error"].median()
    assert (axes.get_xlabel(), list(curves(axes))) == ("Degree, $n$", ["MC", "CSA"])
    np.testing.assert_allclose(curves(axes)["MC"].get_xydata(), medians.reset_index())

    figure = plot_of(sweep, trials, x="method", columns="degree", y="solve_steps")
    assert [each.get_title() for each in figure.axes] == ["degree 4", "degree 6", "degree 8"]


def test_further_keys_become_panels_and_seeds_are_pooled():
    figure = plot_of(sweep_of("noise=0,1e-4,1e-2 epsilon=0,noise,cv method=mc,csa seed=0,1"))
    assert [axes.get_title() for axes in figure.axes] == [f"tolerance ε = {each}" for each in ("0", "noise", "cv")]
    assert all(list(curves(axes)) == ["MC", "CSA"] for axes in figure.axes)
    assert "4 trials from 2 seeds" in words(figure)


@pytest.mark.parametrize(("trials", "holds"), [(3, False), (5, True), (7, False)])
def test_bands_are_called_intervals_only_with_enough_trials(trials, holds):
    sweep = Sweep(cases_of(["experiment=diffusion", "degree=6", "n_samples=[10,14]", f"trials={trials}"], {}))
    text = words(plot_of(sweep))
    assert ("with 95% bootstrap intervals" in text, "too few" in text) == (holds, not holds)


def test_the_stored_values_do_not_depend_on_the_width():
    sweep = sweep_of("n_samples=[10,14] noise=0,0.01 degree=6,7,8")
    keys = {"x": "n_samples", "colour": "n_samples", "rows": "noise", "columns": "degree"}
    wide, turned = (plot_of(sweep, **keys, width=width) for width in (None, 3.3))
    assert [each.axes[0].get_gridspec().get_geometry() for each in (wide, turned)] == [(2, 3), (3, 2)]
    pd.testing.assert_frame_equal(drawn_values(wide), drawn_values(turned))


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


@pytest.mark.slow
def test_any_stored_column_can_go_on_either_axis(drawn, command):
    drawn(f"{DIFFUSION} experiment=convergence n_samples=[10,14] trials=3")
    (axes,) = drawn("report out figure.y=mean figure.x=solve_seconds").axes
    assert "computed" not in drawn.printed
    medians = load_results("out").groupby("n_samples")[["solve_seconds", "mean"]].median()
    np.testing.assert_allclose(axes.lines[0].get_xydata(), medians)
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("Seconds for the solve", "Mean")
    assert "coefficient_norm" in command("report out figure.y=maen", status=2)


@pytest.mark.slow
def test_a_transitions_parts_can_be_chosen(drawn, command):
    (axes,) = drawn(f"{TRANSITION} method=csa,mc figure.parts=boundaries").axes
    assert list(curves(axes)) == ["CSA", "MC", "Donoho-Tanner"]
    assert "metrics, boundaries, maps" in command("report out figure.parts=lines", status=2)


@pytest.mark.slow
@pytest.mark.parametrize("width", [None, 3.3])
def test_a_legend_of_fifty_long_names_fits(width):
    sweep = sweep_of("""trials=1 n_samples=[10,14] noise=range(0,50) 'label="noise of ${noise} or so"'""")
    figure = plot_of(sweep, width=width, colour="label", x="n_samples").lay_out()
    assert len(figure.legends[0].get_texts()) == 50
    assert layout_faults(figure) == []


@pytest.mark.parametrize(
    ("keys", "options"),
    [
        pytest.param(
            "n_samples=[10,11,12,13,14,27] method=csa,mc noise=0,0.01 degree=6,7,8",
            {"x": "n_samples"},
            marks=pytest.mark.slow,
        ),
        ("method=csa,mc,lhs,sobol,coherence_optimal,induced", {"ylabel": "A long label " * 5}),
        (f"n_samples=[10,14] method=csa,mc label=${{method.name}}{'_long' * 20}", {"title": "A long title " * 9}),
    ],
)
def test_in_one_column_nothing_is_cut_off_or_overlaps(keys, options):
    figure = plot_of(sweep_of(keys), width=3.3, **options).lay_out()
    assert figure.get_figwidth() == 3.3
    assert layout_faults(figure) == []


@pytest.mark.slow
def test_in_one_column_nothing_of_a_transition_is_cut_off_or_overlaps(command):
    command(f"{TRANSITION} method=csa,mc distribution=uniform,normal plot=false")
    figure = Results("out").plot(width=3.3)
    assert figure.get_figwidth() == 3.3
    assert layout_faults(figure) == []


def test_success_against_sparsity_has_a_curve_for_each_sample_count():
    sweep = Sweep(cases_of(["experiment=transition", "degree=7", "n_samples=[20,30]", "grid=4", "trials=1"], {}))
    cells = [(20, 3), (20, 8), (20, 13), (20, 18), (30, 4), (30, 11), (30, 19), (30, 26)]
    trials = pd.DataFrame(cells, columns=["n_samples", "sparsity"]).assign(case=next(iter(sweep.cases)), trial=0)
    figure = {"x": "sparsity", "y": "success"}
    assert choose_layout(sweep, figure).colour == "n_samples"  # As `run` asks, before any trial.
    [axes] = plot_of(sweep, trials.assign(success=trials["sparsity"] < 12), **figure).axes
    assert {line.get_label(): line.get_xydata().tolist() for line in axes.lines} == {
        "20": [[3, 1], [8, 1], [13, 0], [18, 0]],
        "30": [[4, 1], [11, 1], [19, 0], [26, 0]],
    }


def test_a_logarithmic_sweep_with_zero_fills_its_panel():
    [axes] = plot_of(sweep_of("noise=0,1e-4,1e-3,1e-2")).axes
    left, right = (axes.transData + axes.transAxes.inverted()).transform([(0, 1), (1e-2, 1)])[:, 0]
    assert 0 < left < 0.1 and 0.9 < right < 1


@pytest.mark.parametrize("size", [1e30, 1e200, 1e305])
def test_a_rival_that_diverges_is_marked_and_flattens_no_other(size):
    sweep = sweep_of("method=csa,mc noise=0.1,0.2 degree=5,6")
    trials = made_up_trials(sweep)
    trials.loc[trials["method"] == "mc", "error"] = size
    figure = plot_of(sweep, trials).lay_out()
    axes = figure.axes[-1]
    low, high = axes.get_ylim()
    assert 1e-4 < low < trials["error"].min() and trials.query("method == 'csa'")["error"].max() < high < 1
    assert f"MC reaches {size:.0e}" in [text.get_text() for text in axes.texts]
    [profile] = build_profile(sweep, rank_rivals(sweep, trials, "error", {}), FigureOptions()).axes
    assert profile.get_xlim()[1] < 100 and profile.texts[0].get_text().startswith("MC reaches")


def test_a_sweep_takes_limits_scales_and_styles():
    keys = {"xlim": [0.05, 1], "xscale": "log", "ylim": [0, 0.1], "styles": {"MC": {"color": "k", "marker": "*"}}}
    [axes] = plot_of(sweep_of("method=csa,mc noise=0.1,0.2"), **keys).axes
    assert (axes.get_xlim(), axes.get_xscale()) == ((0.05, 1), "log")
    assert (axes.get_ylim(), axes.get_yscale()) == ((0, 0.1), "linear")
    assert (axes.lines[1].get_color(), axes.lines[1].get_marker()) == ("#000000", "*")


def test_a_models_panel_has_its_name_and_long_lists_of_settings_stay_off_the_figure():
    models = ["ishigami", "borehole", "wing_weight", "oscillator"]
    cases = [{"model": name, "degree": degree, "test_seed": degree} for degree, name in enumerate(models, start=1)]
    sweep = Sweep(cases_of(["experiment=convergence", "n_samples=[20,30]", "trials=2"], {"cases": cases}))
    figure = plot_of(sweep, columns="model", x="n_samples")
    assert [axes.get_title() for axes in figure.axes] == ["Ishigami", "Borehole", "Wing weight", "Oscillator"]
    heading = figure.subfigs[0].get_suptitle()
    assert "degree changes with model" in heading and " at " not in heading
    table = compare_cases(sweep, made_up_trials(sweep), "error", {})
    assert list(dict.fromkeys(table["model"])) == models

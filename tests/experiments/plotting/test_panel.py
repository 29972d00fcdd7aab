import csa_experiments
import matplotlib
import numpy as np
import pytest
from csa_experiments.analysis.palette import default_styles
from csa_experiments.plotting.curves import apply_options
from csa_experiments.plotting.drawn_numbers import drawn_numbers
from csa_experiments.plotting.options import curve_styles, figure_options
from csa_experiments.plotting.panel import validate_panel
from matplotlib.figure import Figure
from planning import cases_of
from small_tables import plot_of, sweep_of

RECOVERY = {
    "experiment": "transition",
    "degree": 7,
    "n_samples": [20, 30],
    "grid": 4,
    "trials": 4,
    "figure": {"styles": {"Ours": {"colour": "crimson", "marker": "s", "dashes": "dotted"}}},
    "cases": [{"label": "CSA", "method": "csa"}, {"label": "Ours", "method": "mc"}],
}


@pytest.fixture(scope="module")
def recovery(tmp_path_factory):
    return csa_experiments.run(RECOVERY, output=tmp_path_factory.mktemp("panels") / "out", backend="debug", plot=False)


def panel(results, **keys):
    axes = Figure().subplots()
    assert results.plot(ax=axes, **keys) is axes.figure
    return axes, drawn_numbers(axes.figure)


def test_success_against_sparsity_has_a_curve_for_each_method_and_sample_count(recovery):
    axes, numbers = panel(recovery, x="sparsity", y="success")
    for (label, count), rows in recovery.trials.groupby(["label", "n_samples"]):
        rates = rows.groupby("sparsity")["success"].mean()
        drawn = numbers[numbers["curve"] == f"{label}, {count} samples"]
        assert drawn["x"].tolist() == rates.index.tolist()
        assert drawn["y"].tolist() == rates.tolist()
        assert (drawn["low"] <= drawn["y"]).all() and (drawn["y"] <= drawn["high"]).all()
    ours = [line for line in axes.lines if line.get_label().startswith("Ours")]
    assert [(line.get_color(), line.get_linestyle()) for line in ours] == [("#dc143c", ":"), ("#dc143c", "-")]


@pytest.mark.parametrize(
    "keys", [{"x": "sparsity", "where": {"n_samples": 30}}, {"x": "n_samples"}, {"parts": "boundaries"}]
)
def test_a_method_keeps_its_style_when_it_is_alone(recovery, keys):
    axes, _ = panel(recovery, **keys | {"where": {"label": "Ours", **keys.get("where", {})}})
    [line] = [line for line in axes.lines if line.get_label() in ("Ours", "CSA")]
    assert (line.get_label(), line.get_color(), line.get_marker(), line.get_linestyle()) == (
        "Ours",
        "#dc143c",
        "s",
        ":",
    )


def test_lone_points_of_one_colour_differ_in_their_markers(recovery):
    axes, numbers = panel(recovery, x="label", where={"n_samples": [20, 30]})
    assert len({(line.get_color(), line.get_marker()) for line in axes.lines}) == 4
    assert numbers["x"].tolist() == ["CSA", "CSA", "Ours", "Ours"]


def test_a_maps_numbers_are_its_cells_rates(recovery):
    _, numbers = panel(recovery, parts="maps", where={"label": "CSA"})
    rates = recovery.trials.query("label == 'CSA'").groupby(["n_samples", "sparsity"])["success"].mean()
    expected = [(count / 36, sparsity / count, rate) for (count, sparsity), rate in rates.items()]
    assert np.allclose(numbers.query("curve == 'map'")[["x", "y", "low"]].to_numpy(float), expected)


def test_the_callers_figure_and_settings_stay(recovery):
    before = matplotlib.rcParams.copy()
    axes, _ = panel(recovery, x="n_samples", ylim=(0.1, 2), yscale="log", title="Ours", xlabel="$M$")
    assert (axes.get_ylim(), axes.get_yscale(), axes.get_title(), axes.get_xlabel()) == ((0.1, 2), "log", "Ours", "$M$")
    assert [text.get_text() for text in axes.get_legend().texts] == ["CSA", "Ours"]
    assert tuple(axes.figure.get_size_inches()) == tuple(before["figure.figsize"])
    assert dict.items(matplotlib.rcParams) == dict.items(before)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"ylimit": [0, 1]}, "ylim"),
        ({"y": "eror"}, "eror"),
        ({"y": ["area", "error"]}, "one value for y"),
        ({"where": {"sample": 30}}, "sample"),
        ({"where": {"n_samples": 25}}, "choose from 20, 30"),
        ({"where": {"label": ["Ours", "Theirs"]}}, "Theirs"),
        ({"where": {"experiment": "diffusion"}}, "diffusion"),
        ({"where": "Ours"}, "where takes"),
        ({"parts": "maps"}, "add where: {label: CSA}"),
        ({"parts": "boundaries", "where": {"sparsity": 3}}, "every sample count"),
        ({"ylim": [1, 0]}, "two rising numbers"),
        ({"xlim": [0, 1], "xscale": "log"}, "positive"),
        ({"yscale": "logarithmic"}, "yscale"),
    ],
)
def test_a_faulty_panel_is_refused_before_and_after_the_trials(recovery, keys, message):
    with pytest.raises(ValueError, match=message):
        validate_panel(cases_of([], RECOVERY), keys)
    with pytest.raises(ValueError, match=message):
        panel(recovery, **keys)


def test_sound_panels_pass_before_any_trial():
    for keys in {}, {"x": "sparsity", "y": "success", "where": {"n_samples": 30}}, {"where": {"method": "CSA"}}:
        assert validate_panel(cases_of([], RECOVERY), keys) is None


def test_the_numbers_of_a_users_own_panels():
    figure = Figure()
    left, right = figure.subplots(1, 2)
    left.plot([1, 2], [3, 4], label=r"in \$")
    left.axhline(7)
    left.twinx().scatter([5], [6])
    right.errorbar([1], [2], yerr=[0.5], label="bars")
    apply_options(right, figure_options({"xlim": [0, None], "ylabel": "Cost"}, []))
    assert (right.get_xlim()[0], right.get_ylabel()) == (0, "Cost")
    assert drawn_numbers(figure).fillna(-1).to_numpy().tolist() == [
        [1, "in $", 1, 3, -1, -1],
        [1, "in $", 2, 4, -1, -1],
        [1, "curve 2", 5, 6, -1, -1],
        [2, "bars", 1, 2, 1.5, 2.5],
    ]


def test_default_styles_are_distinct_and_the_built_in_methods_keep_theirs():
    styles = default_styles({"Ours": None, "Plain": "mc", "Greedy": "mc", "Paper": "csa"})
    curve_styles(styles)
    assert len({own["color"] for own in styles.values()}) == len({own["marker"] for own in styles.values()}) == 4
    usual = {line.get_label(): line.get_color() for line in plot_of(sweep_of("method=csa,mc")).axes[0].lines}
    assert (styles["Paper"]["color"], styles["Plain"]["color"]) == (usual["CSA"], usual["MC"])


@pytest.mark.parametrize("style", [{"color": "crimsn"}, {"marker": "big"}, {"dashes": "~"}, {"size": 2}, "red"])
def test_a_faulty_style_is_refused(style):
    with pytest.raises(ValueError, match="Ours"):
        curve_styles({"Ours": style})

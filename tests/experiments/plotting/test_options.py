import shutil

import pytest
from csa_experiments.plotting.options import figure_options
from csa_experiments.reporting.options import parse_report_overrides
from figures import curves, words
from helpers import write
from small_tables import plot_of, sweep_of
from sweeps import DIFFUSION

SWEEP = f"{DIFFUSION} n_samples=[10,14] method=csa,mc"


def colours(figure):
    return [line.get_color() for line in curves(figure.axes[0]).values()]


def figure_keys(*texts):
    return parse_report_overrides(texts)["figure"]


def test_the_title_the_labels_and_the_colours_can_be_set(drawn):
    figure = drawn(f"{SWEEP} figure.title=Mine figure.xlabel=Runs figure.colours.mc=red figure.height=2").lay_out()
    assert (figure.axes[0].get_xlabel(), figure.get_figheight()) == ("Runs", 2)
    assert colours(figure) == ["#0072B2", "#ff0000"]
    assert "Mine" in words(figure)
    assert "Medians" not in words(figure)
    assert not {"Mine", "Diffusion"} & set(words(drawn("report out figure.title=null")).split())


@pytest.mark.parametrize("none", ["null", "false", "none"])
def test_each_word_for_nothing_leaves_the_title_out(none):
    assert figure_options(figure_keys(f"figure.title={none}"), []).title == ""


def test_colours_go_by_position_or_by_a_name_that_a_curve_has():
    sweep = sweep_of("n_samples=[10,14] method=csa,mc")
    assert colours(plot_of(sweep, **figure_keys("figure.colors=[black,blue]"))) == ["#000000", "#0000ff"]
    with pytest.warns(UserWarning, match="names no curve 'lhs'"):
        plot_of(sweep, **figure_keys("figure.colours={lhs:red}"))


def test_colours_overrule_the_styles_and_those_a_matplotlib_style():
    sweep = sweep_of("n_samples=[10,14] method=csa,mc")
    keys = {"style": {"axes.prop_cycle": "cycler(color=['k', 'r'])"}, "styles": {"MC": {"color": "blue"}}}
    assert colours(plot_of(sweep, **keys)) == ["#000000", "#0000ff"]
    assert colours(plot_of(sweep, **keys, colours=["lime"])) == ["#00ff00", "#00ff00"]
    assert colours(plot_of(sweep, **keys, colours={"mc": "white"}))[1] == "#ffffff"


def test_a_height_that_leaves_no_room_is_refused():
    with pytest.raises(ValueError, match="by 1 inches leave no room"):
        plot_of(sweep_of("n_samples=[10,14] method=csa,mc"), height=1).lay_out()


@pytest.mark.slow
def test_a_style_file_beside_the_study_stays_with_the_folder(drawn, tmp_path):
    style = "\ufefffont.size: 7\r\nfigure.figsize: 3.4, 2\r\naxes.prop_cycle: cycler(color=['k', 'r'])\r\n"
    write(tmp_path, {"studies/a.yaml": "figure: {style: journal.mplstyle}", "studies/journal.mplstyle": style})
    figures = [drawn(f"{SWEEP} studies/a.yaml")]
    shutil.rmtree("studies")
    figures += [drawn("report out"), drawn("run out backend=debug")]
    for figure in figures:
        assert (figure.get_figwidth(), figure.axes[0].xaxis.label.get_fontsize()) == (3.4, 7)
        assert colours(figure) == ["#000000", "#ff0000"]


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("figure.width=85", "inches from 2 to 50"),
        ("figure.width=wide", "inches from 2 to 50"),
        ("figure.style=ggplt", "did you mean ggplot?"),
        ("figure.style=bad.mplstyle", "cannot use bad.mplstyle"),
        ("figure.style=empty.mplstyle", "sets nothing"),
        ("figure.colours=[reddish]", "'reddish' is no colour"),
        ("figure.colour=red", "figure.colours=[red]"),
        ("figure.xlabel=[a,b]", "takes text"),
        ("figure.parts=maps", "for transition plots"),
        ("figure.nonsense=1", "choose from x, y,"),
        ("+figure.nonsense=1", "choose from x, y,"),
    ],
)
def test_a_bad_key_is_refused_before_any_trial(command, tmp_path, key, message):
    write(tmp_path, {"bad.mplstyle": "font.size: big", "empty.mplstyle": ""})
    printed = command(f"{SWEEP} {key}", status=2)
    assert message in printed
    assert "A + before" not in printed
    assert not (tmp_path / "out").exists()

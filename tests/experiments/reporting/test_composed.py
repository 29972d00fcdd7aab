import itertools
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import csa_experiments
import pytest
from csa_experiments.plotting.grid import arrange
from csa_experiments.reporting.composed import build_figure, panels_of, validate_figure
from csa_experiments.storage.folder import ResultFolder
from figures import curves, layout_faults, words

METHODS = [{"label": "CSA", "method": "csa"}, {"label": "Ours", "method": "mc"}]
STUDIES = {
    "samples": {"experiment": "convergence", "dimension": 2, "degree": 4, "n_samples": [6, 9, 12], "test_points": 50},
    "recovery": {"experiment": "transition", "degree": 6, "n_samples": [10, 20], "grid": 4},
}


def scatter(ax, results, size=9):
    ax.scatter(results.trials["n_samples"], results.trials["error"], s=size, label="Trials of $5")
    ax.set(xlabel="Samples", ylabel="Error", title=r"$\nonsense$")


def line(ax, results, top=1):
    ax.plot([0, 1], [0, top])
    ax.set(xlabel="x", ylabel="y")


def broken(ax, results):
    results.trials["no such column"]


MIXED = {
    "study": "samples",
    "panels": [
        [
            {"x": "n_samples", "y": "error", "title": "Convergence"},
            {"study": "recovery", "parts": "maps", "where": {"label": "Ours"}},
        ],
        [
            {"study": "recovery", "parts": "boundaries"},
            {"_target_": scatter, "yscale": "log", "ylim": [1e-4, 10], "title": "Mine"},
        ],
    ],
}


@pytest.fixture(scope="module")
def studies(tmp_path_factory):
    folder = tmp_path_factory.mktemp("composed")
    cases = {"samples": METHODS, "recovery": METHODS[::-1]}
    for name, keys in STUDIES.items():
        csa_experiments.run(keys, trials=3, cases=cases[name], output=folder / name, backend="debug", plot=False)
    return {name: ResultFolder(folder / name) for name in STUDIES}


def validate(entry, folders):
    cases = {name: each.cases(*each.experiments()) for name, each in folders.items()}
    planned = {name: SimpleNamespace(cases=own, config={"figure": {}}) for name, own in cases.items()}
    validate_figure(entry, planned, [Path()])


def test_a_figures_keys_are_defaults_for_its_panels():
    entry = {"study": "a", "width": 7, "title": "T", "y": "error", "yscale": "log", "where": {"noise": 0}}
    entry["panels"] = [[{"where": {"degree": 3}}, {"study": "b", "y": "seconds"}], [line]]
    assert panels_of(entry) == [
        {"study": "a", "y": "error", "yscale": "log", "where": {"noise": 0, "degree": 3}},
        {"study": "b", "y": "seconds", "yscale": "log", "where": {"noise": 0}},
        {"study": "a", "yscale": "log", "_target_": line},
    ]
    assert panels_of({"panels": [{}, {}]}) == [{"study": ""}] * 2


@pytest.mark.slow
def test_a_paper_is_read_without_matplotlib():
    code = "import sys; from csa_experiments.reporting.composed import panels_of; panels_of({'panels': [{}]})"
    code += "; from csa_experiments.analysis.palette import default_styles; default_styles({'A': 'csa'})"
    subprocess.run([sys.executable, "-c", f"{code}; assert 'matplotlib' not in sys.modules"], check=True)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"panels": []}, "needs `panels`"),
        ({"panels": [[{}], []]}, "row 2 has no panels"),
        ({"panels": [{}] * 101}, "at most 100 panels"),
        ({"panels": [{}, "error"]}, "row 1, panel 2: a panel is a mapping"),
        ({"widht": 7}, "did you mean width"),
        ({"width": 700}, "number of inches"),
        ({"panels": [[{}], [{"study": "sample"}]]}, "row 2, panel 1: unknown study 'sample'"),
        ({"panels": [{"ylimit": [0, 1]}]}, "row 1, panel 1: .*did you mean ylim"),
        ({"panels": [{"_target_": "no_such_module.panel"}]}, "row 1, panel 1: cannot import"),
        ({"panels": [{"_target_": "math.pi"}]}, "must name a function"),
        ({"panels": [{"_target_": scatter, "sise": 3}]}, "unexpected keyword argument 'sise'"),
        ({"panels": [lambda ax: None]}, r"cannot be called with \(ax, results\)"),
        ({"panels": [{"_target_": line, "ylim": [1, 0]}]}, "two rising numbers"),
    ],
)
def test_a_faulty_figure_is_refused(studies, keys, message):
    with pytest.raises(ValueError, match=message):
        validate({"study": "samples", "panels": [{}]} | keys, studies)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:matplotlib cannot typeset")
@pytest.mark.parametrize("width", [7, 3.3])
def test_mixed_panels_are_fit_for_print(studies, width):
    validate(MIXED, studies)
    figure = build_figure(
        MIXED | {"width": 5}, studies, {"width": width, "colours": ["red", "blue"]}, [Path()]
    ).lay_out()
    assert layout_faults(figure) == []
    assert figure.get_figwidth() == width
    errors, success, boundaries, mine, _colour_bar = figure.axes
    assert success.bbox.width == pytest.approx(success.bbox.height)
    assert (mine.get_yscale(), mine.get_ylim(), mine.get_title()) == ("log", (1e-4, 10), "Mine")
    assert curves(errors)["Ours"].get_color() == curves(boundaries)["Ours"].get_color() == "#0000ff"
    labels = [text.get_text() for text in figure.legends[0].get_texts()]
    assert [labels.count(label) for label in ("CSA", "Ours", "Donoho-Tanner", r"Trials of \$5")] == [1, 1, 1, 1]


@pytest.mark.filterwarnings("ignore:matplotlib cannot typeset")
def test_text_that_is_no_formula_stays_text(studies):
    figure = build_figure({"study": "samples", "title": "$5 a run", "panels": [scatter]}, studies, {}, [Path()])
    assert r"\$\nonsense\$" in words(figure) and r"\$5 a run" in words(figure)


def test_a_short_row_fills_the_width_and_only_equal_axes_lose_their_ticks(studies):
    rows = [[line, line, {"_target_": line, "top": 5}], [line]]
    figure = build_figure({"study": "samples", "panels": rows}, studies, {}, [Path()]).lay_out()
    assert layout_faults(figure) == []
    first, _, third, wide = figure.axes
    assert (wide.bbox.x0, wide.bbox.x1) == pytest.approx((first.bbox.x0, third.bbox.x1), abs=15)
    assert [bool(axes.get_yticklabels()) for axes in figure.axes] == [True, False, True, True]
    assert [axes.get_xlabel() for axes in figure.axes] == ["x"] * 4


@pytest.mark.slow
def test_rows_of_four_and_three_panels_fit_in_two_columns(studies):
    rows = [[{"_target_": line, "top": top, "ylabel": f"y{top}"} for top in range(1, 1 + count)] for count in (4, 3)]
    figure = build_figure({"study": "samples", "panels": rows}, studies, {"width": 7}, [Path()])
    assert layout_faults(figure.lay_out()) == []


def test_a_panel_that_raises_is_named_with_its_place(studies):
    with pytest.raises(ValueError, match=r"row 1, panel 2: .*broken raised KeyError.*\(test_composed.py, line \d+\)"):
        build_figure({"study": "samples", "panels": [line, broken]}, studies, {}, [Path()])


def test_any_grid_is_arranged_with_each_panel_once_and_no_row_too_long():
    for lengths, most in itertools.product(itertools.product(range(1, 6), repeat=2), range(1, 6)):
        rows = [[(down, across) for across in range(length)] for down, length in enumerate(lengths)]
        arranged = arrange(rows, most)
        assert max(map(len, arranged)) <= most
        assert sorted(each for row in arranged for each in row if each) == rows[0] + rows[1]
        assert (arranged == rows) == (max(lengths) <= most)
    assert arrange(["abc", "def"], 2) == [["a", "d"], ["b", "e"], ["c", "f"]]
    assert arrange(["abc"], 2) == [["a", "b"], ["c", None]]

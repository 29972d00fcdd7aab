import json
import shutil

import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.config.paper_file import built_in_paper
from csa_experiments.paper.figures import figures
from csa_experiments.plotting.drawn_numbers import drawn_values
from csa_experiments.reporting.composed import build_figure, validate_figure
from csa_experiments.storage.folder import ResultFolder
from figures import curves, layout_faults
from helpers import ROOT, slow

PAPER, CI = ROOT / "results/paper", ROOT / "results/ci"
ENTRIES = built_in_paper().figures
SUPPLEMENTS = ("coherence", "induced_transition", "induced_diffusion", "tolerance", "reweighted", "bound")
FIGURES = ["figure_02", "figure_08", *(f"supplement_{name}" for name in SUPPLEMENTS)]
STUDY = """
command: reproduce
profile: ci
trials: 1
supplement_trials: 1
grid: 2
test_points: 50
plot: false
sizes:
  transition: [{dimension: 2, degree: 3}]
  diffusion: [{dimension: 2, degree: 5, sigma: 1.0, n_samples: [8, 15]}]
  gramian: [{dimension: 1, degree: 2}]
  coherence: [{dimension: 1, degree: 2}]
"""


def opened(path):
    folder = ResultFolder(path)
    return folder, figures(ENTRIES, folder)


def draw(folder, entry, **overrides):
    own = folder.subfolder(built_in_paper().folder(entry["study"]))
    return build_figure(entry, {entry["study"]: own}, overrides, [ROOT])


@pytest.fixture(scope="module")
def paper():
    return opened(PAPER)


def test_every_entry_is_valid():
    for entry in ENTRIES.values():
        validate_figure(entry, {entry["study"]: []}, [ROOT])


@pytest.mark.slow
@pytest.mark.parametrize("path", [CI, PAPER], ids=["ci", "paper"])
def test_the_figures_and_their_values_are_the_stored_ones(path):
    folder, entries = opened(path)
    stored = {
        file.relative_to(path / "figures").as_posix().removesuffix(".values.csv"): file
        for file in (path / "figures").rglob("*.values.csv")
    }
    assert set(entries) == set(stored)
    for name, entry in entries.items():
        values = drawn_values(draw(folder, entry))
        pd.testing.assert_frame_equal(values, pd.read_csv(stored[name]), rtol=1e-9, atol=0, obj=name)


@pytest.mark.parametrize("name", ["figure_01", *slow(*FIGURES)])
def test_in_one_column_nothing_is_cut_off_or_overlaps(paper, name):
    folder, entries = paper
    figure = draw(folder, entries[name], width=3.3).lay_out()
    assert figure.get_figwidth() == 3.3
    assert layout_faults(figure) == []


@pytest.mark.slow
def test_captions_and_titles_say_what_the_folder_has(paper):
    _, entries = paper
    assert "scaled to unit length, in 50 trials. On the right, CSA stays near" in entries["figure_08"]["caption"]
    assert entries["lars_2016_scaled/figure_08"]["caption"] == ENTRIES["figure_08"]["caption"]
    assert entries["lars_2016/figure_02"]["title"] == "Uniform inputs, with the 2016 solver"
    assert entries["supplement_bound"]["title"] == "Theorem 1: $d$ = 1, degree 100, 50 trials"
    assert "The curve with crosses is the challenger" in opened(CI)[1]["figure_02"]["caption"]


def test_labels_and_colours_are_the_users(paper):
    folder, entries = paper
    figure = draw(folder, entries["figure_06"], ylabel="RMSE", colours={"csa": "black"})
    assert figure.axes[0].get_ylabel() == "RMSE"
    assert {curves(figure.axes[1])[label].get_color() for label in ("CSA", "CSA, columns scaled")} == {"#000000"}


@pytest.mark.slow
def test_only_figures_that_have_data_and_are_wanted_are_given(tmp_path):
    unwanted = shutil.ignore_patterns("challenger", "choices", "claims", "transition", "coherence", "figures")
    path = shutil.copytree(CI, tmp_path / "ci", ignore=unwanted)  # As if the rest had not begun.
    folder, entries = opened(path)
    errors = [f"figure_{number:02d}" for number in range(6, 11)]
    assert list(entries) == ["figure_01", *errors, "supplement_eigenvalue", "supplement_induced_diffusion"]
    assert list(curves(draw(folder, entries["figure_09"]).axes[1])) == ["CSA", "Asymptotic"]

    manifest = folder.manifest()
    manifest["reproduce"]["only_figure"] = "figure_07"
    (path / "csa-results.json").write_text(json.dumps(manifest))
    assert list(opened(path)[1]) == ["figure_07"]


@pytest.mark.slow
def test_one_figure_of_a_published_folder_is_redrawn_for_print(drawn, command, tmp_path):
    folder = shutil.copytree(PAPER, tmp_path / "paper", ignore=shutil.ignore_patterns("readings", "transition"))
    figure = drawn("report paper only_figure=figure_06 figure.ylabel=RMSE figure.colours={csa:black}")
    assert figure.axes[0].get_ylabel() == "RMSE"
    assert curves(figure.axes[0])["CSA"].get_color() == "#000000"
    assert [path.name for path in folder.rglob("*.pdf")] == ["figure_06.pdf"]
    assert "layout is fixed" in command("report paper figure.x=degree", status=2)


@pytest.mark.slow
def test_the_supplement_on_weights_draws_every_sampler_with_and_without_them(command, tmp_path):
    (tmp_path / "small.yaml").write_text(STUDY)
    command("run small.yaml backend=debug output=out")
    plain = load_results("out", "diffusion", "summary").query("distribution == 'normal'")
    weighted = load_results("out/supplements", "diffusion", "summary")
    weighted = weighted.query("distribution == 'normal' and solver == 'weighted'")
    assert set(plain["solver"]) == {"homotopy"}
    folder, entries = opened(tmp_path / "out")
    drawn = curves(draw(folder, entries["supplement_weights"]).axes[1])
    for method, name in {"mc": "MC", "csa": "CSA", "induced": "Induced"}.items():
        for table, label in (weighted, name), (plain, f"{name}, no weights"):
            assert drawn[label].get_ydata() == pytest.approx(table[table["method"] == method]["median"].to_numpy())

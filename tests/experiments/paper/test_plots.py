import shutil

import pytest
from csa_experiments.reporting import figure_of
from csa_experiments.storage.folder import ResultFolder
from figures import curves, layout_faults
from helpers import ROOT, slow

PAPER = ROOT / "results/paper"
SUPPLEMENTS = ("coherence", "induced_transition", "induced_diffusion", "tolerance", "reweighted", "bound")
FIGURES = ["figure_02", "figure_08", *(f"supplement_{name}" for name in SUPPLEMENTS)]


@pytest.mark.parametrize("name", ["figure_01", *slow(*FIGURES)])
def test_in_one_column_nothing_is_cut_off_or_overlaps(name):
    figure = figure_of(ResultFolder(PAPER), name, width=3.3)
    assert figure.get_figwidth() == 3.3
    assert layout_faults(figure) == []


@pytest.mark.slow
def test_one_figure_of_a_published_folder_is_redrawn_for_print(drawn, command, tmp_path):
    folder = shutil.copytree(PAPER, tmp_path / "paper", ignore=shutil.ignore_patterns("readings", "transition"))
    figure = drawn("report paper only_figure=figure_06 figure.ylabel=RMSE figure.colours={csa:black}")
    assert [axes.get_ylabel() for axes in figure.axes] == ["RMSE", "RMSE"]
    assert curves(figure.axes[0])["CSA"].get_color() == "#000000"
    assert [path.name for path in folder.rglob("*.pdf")] == ["figure_06.pdf"]
    assert "layout is fixed" in command("report paper figure.x=degree", status=2)

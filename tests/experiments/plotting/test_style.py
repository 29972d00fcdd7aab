import os
import subprocess
import sys

import matplotlib
import pytest
from csa_experiments import Results
from csa_experiments.plotting.options import FigureOptions
from csa_experiments.plotting.style import Colours, line_styles
from figures import drawn_texts
from small_tables import sweep_of
from sweeps import DIFFUSION


def styles_of(sweep, key):
    return [style for _, style in line_styles(sweep, key, FigureOptions(), Colours(FigureOptions()))]


def test_no_two_curves_look_alike():
    sweep = sweep_of("noise=range(0,60)")
    for key in "noise", "case":
        styles = styles_of(sweep, key)
        assert len({(each.colour, each.marker, each.dashes) for each in styles}) == 60


def test_sixteen_curves_differ_without_their_markers_and_without_their_colours():
    styles = styles_of(sweep_of("noise=range(0,16)"), "case")
    assert len({(each.colour, each.dashes) for each in styles}) == 16
    assert len({(each.marker, each.dashes) for each in styles}) == 16


@pytest.mark.slow
def test_a_notebooks_backend_is_neither_needed_nor_loaded(tmp_path):
    script = f"import sys; from csa_experiments.cli import main; assert not main({DIFFUSION.split()})"
    script += "; assert 'matplotlib.pyplot' not in sys.modules"
    environment = os.environ | {"MPLBACKEND": "no_such_backend"}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    assert (tmp_path / "out/diffusion/plot.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.slow
def test_the_callers_settings_neither_change_nor_count(command, tmp_path):
    command(f"{DIFFUSION} plot=false")
    with matplotlib.rc_context({"font.size": 30, "savefig.bbox": "tight"}):
        before = settings()
        figure = Results("out").plot(width=3.3, style="ggplot")
        figure.savefig(tmp_path / "figure.png", dpi=100)
        assert settings() == before
        assert max(text.get_fontsize() for text in drawn_texts(figure)) < 15
    assert matplotlib.image.imread(tmp_path / "figure.png").shape[1] == 330


def settings():
    return {key: matplotlib.rcParams[key] for key in matplotlib.rcParams if key != "backend"}

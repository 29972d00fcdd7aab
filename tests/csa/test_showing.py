import io

import pytest
from matplotlib import pyplot
from scipy import stats

import csa


@pytest.fixture
def figure():
    return csa.plots.sobol(csa.Expansion(csa.Basis([stats.norm()], 1), [0.0, 1.0]))


def test_a_figure_renders_in_a_notebook(figure):
    assert figure._repr_png_().startswith(b"\x89PNG")


def test_pyplot_holds_a_figure_only_while_it_is_shown(figure, monkeypatch):
    pyplot.switch_backend("agg")
    before, shown = pyplot.get_fignums(), []
    with pytest.warns(UserWarning, match="cannot open a window; use savefig"):
        figure.show()
    monkeypatch.setattr(pyplot, "get_backend", lambda: "tkagg")
    monkeypatch.setattr(pyplot, "show", lambda: shown.append(pyplot.gcf()))
    figure.show()
    figure.show()
    assert shown == [figure, figure]
    assert pyplot.get_fignums() == before
    figure.savefig(io.BytesIO())

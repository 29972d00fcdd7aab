import io

import numpy as np
import pytest
from helpers import DATA
from matplotlib import pyplot
from scipy import stats

import csa


def test_saved_surrogates_predict_identically_and_plot(tmp_path):
    inputs = {"$a_{": stats.lognorm(0.3), "b": stats.truncnorm(-1, np.inf), "c": stats.gumbel_r()}
    pce = csa.surrogate(lambda x: np.column_stack([x[:, 0] + x[:, 1], x[:, 2]]), inputs, 25, rng=0)
    pce.save(tmp_path / "model.npz")
    loaded, points = csa.load(tmp_path / "model.npz"), csa.design(inputs, 9, rng=1).points
    assert np.array_equal(loaded(points), pce(points))
    assert np.array_equal(loaded.error_estimate, pce.error_estimate)
    bars = csa.plots.sobol(loaded, output="y2")
    bars.savefig(tmp_path / "sobol.png")
    assert bars.axes[0].get_yticklabels()[0].get_text() == "c"
    assert len(csa.plots.predictions(loaded).axes[0].lines[-1].get_xdata()) == loaded.validation.shape[1] > 20
    assert csa.plots.coefficients(loaded, output=1).axes[0].lines[0].get_xdata().tolist() == [0, 1]


def test_the_plot_draws_the_intervals():
    pce = csa.load(DATA / "surrogate_v3.npz")
    axes, table = csa.plots.sobol(pce).axes[0], pce.sobol_table().sort_values("total", ascending=False)
    assert [label.get_text() for label in axes.get_yticklabels()] == table.index.tolist()
    drawn = np.array(axes.containers[-1].lines[2][0].get_segments())[..., 0]
    np.testing.assert_allclose(drawn, np.vstack([table[[f"{k}_low", f"{k}_high"]] for k in ("first", "total")]))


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

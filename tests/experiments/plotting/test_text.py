import numpy as np
import pytest
from csa_experiments.plotting.style import style_context
from csa_experiments.plotting.text import typeset, wrap
from figures import layout_faults
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure


def test_valid_mathematics_is_kept_and_all_else_stays_text():
    assert typeset(r"Ours, $\ell_1$") == r"Ours, $\ell_1$"
    assert typeset("$5 a run") == r"\$5 a run"
    with pytest.warns(UserWarning, match="cannot typeset"):
        assert typeset(r"$\nonsense{$") == r"\$\nonsense{\$"


def test_wrapped_text_fits_loses_nothing_and_keeps_its_formulas():
    rng = np.random.default_rng(0)
    pieces = ["word", "a,", r"$x + y^2$", r"\$", "my_module.a_very_long_name_indeed"]
    for _ in range(10):
        text, width = " ".join(rng.choice(pieces, 8)), rng.uniform(0.7, 2)
        wrapped = wrap(text, 8, width)
        assert "".join(wrapped.split()) == "".join(text.split())
        assert wrapped.count("$x + y^2$") == text.count("$x + y^2$")
        figure = Figure(dpi=200)
        with style_context({}):
            assert figure.text(0, 0, wrapped, size=8).get_window_extent().width <= 200 * width + 1


def test_the_test_of_layouts_finds_each_fault():
    figure = FigureCanvasAgg(Figure((2, 2), layout="constrained")).figure
    figure.subplots().plot([0, 1])
    figure.text(0.9, 0.5, "first", size=5)
    figure.text(0.9, 0.5, "the second")
    found = " ".join(layout_faults(figure))
    assert all(fault in found for fault in ("cut off", "only 5.0 points", "on a panel", "overlaps"))

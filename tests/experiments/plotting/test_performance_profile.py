import numpy as np
import pytest
from csa_experiments import Results, load_results
from figures import curves, layout_faults
from scipy import stats


def test_each_curve_is_the_share_of_cells_within_a_factor_of_the_best(command):
    sweep = "method=mc,csa,induced distribution=uniform,normal n_samples=[8,14]"
    command(f"run -m experiment=diffusion degree=6 test_points=50 trials=2 {sweep} backend=debug plot=false output=out")
    errors = load_results("out").groupby(["distribution", "n_samples", "method"])["error"].agg(stats.gmean).unstack()
    factors = errors.div(errors.min(axis=1), axis=0)
    figure = Results("out").plot("performance_profile", width=3.3)
    for method, name in {"mc": "MC", "csa": "CSA", "induced": "Induced"}.items():
        line = curves(figure.axes[0])[name]
        assert line.get_xdata()[0] == 1
        assert line.get_ydata() == pytest.approx([np.mean(factors[method] <= x * (1 + 1e-9)) for x in line.get_xdata()])
    assert not layout_faults(figure)
    assert Results("out").plot().axes[0].get_xlabel().startswith("Samples")

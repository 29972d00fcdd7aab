"""The models of the surrogate benchmark: for each, the function, its inputs and two budgets."""

from scipy import stats

from csa import models


def _with_inputs(model: models.benchmarks.Model, *budgets: int) -> tuple:
    return model, list(model.inputs.values()), budgets


MODELS = {
    "Ishigami": _with_inputs(models.Ishigami(), 100, 200),
    "Borehole": _with_inputs(models.Borehole(), 75, 150),
    "Wing weight": _with_inputs(models.WingWeight(), 75, 150),
    "Diffusion, d = 2": (models.Diffusion(2, 1.0), [stats.uniform(-1, 2)] * 2, (50, 100)),
    "Diffusion, d = 20": (models.Diffusion(20, 0.017), [stats.uniform(-1, 2)] * 20, (100, 200)),
    "Flood": _with_inputs(models.Flood(), 75, 150),
    "Oscillator": _with_inputs(models.Oscillator(), 60, 120),
    "Beam": _with_inputs(models.Beam(), 50, 100),
}

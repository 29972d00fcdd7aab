"""Sweeps that are only planned, with made-up trials: for testing how results are analysed and drawn."""

import shlex

import numpy as np
from csa_experiments.analysis.sweep import Sweep
from csa_experiments.plotting.layout import choose_layout
from csa_experiments.plotting.options import figure_options
from csa_experiments.plotting.sweep_plot import build_figure
from planning import cases_of


def sweep_of(keys, **study):
    """A diffusion sweep with these keys of the command line, and these entries of a study file."""
    return Sweep(cases_of(shlex.split(f"experiment=diffusion degree=6 n_samples=12 trials=2 {keys}"), study))


def made_up_trials(sweep):
    """A row for each trial of each cell, with its settings and a lognormal error."""
    cells = sweep.cells
    trials = cells.loc[cells.index.repeat(cells["wanted"])].drop(columns="wanted")
    trials = trials.assign(trial=trials.groupby(level=0).cumcount()).reset_index(drop=True)
    return trials.assign(error=np.random.default_rng(0).lognormal(-5, 0.5, len(trials)), converged=True)


def plot_of(sweep, trials=None, **figure):
    """The sweep's plot, with these `figure.*` keys."""
    trials = made_up_trials(sweep) if trials is None else trials
    return build_figure(choose_layout(sweep, figure, trials), figure_options(figure, []))

"""How two methods compare on the median model: the statistic of benchmark.yaml's claims, and a panel of it."""

import numpy as np
import pandas as pd
from csa_experiments import Results
from matplotlib.axes import Axes

RESAMPLES = 2000
SHOWN = (1e-3, 10.0)  # A few ratios lie many decades outside, and would squeeze the others together.


def log_ratios(trials: pd.DataFrame, of: str, over: str) -> pd.DataFrame:
    """log(error of ÷ error over), averaged over the numbers of runs. A row is a trial, and a column is a model."""
    errors = trials.pivot(index=["trial", "model", "n_samples"], columns="label", values="error")
    return np.log(errors[of] / errors[over]).groupby(["trial", "model"]).mean().unstack()


def median_ratio(logs: pd.DataFrame) -> dict[str, float]:
    """The median of the models' geometric means, with a 95% percentile interval from resampling whole trials."""
    chosen = np.random.default_rng(0).integers(len(logs), size=(RESAMPLES, len(logs)))
    resampled = np.median(logs.to_numpy()[chosen].mean(axis=1), axis=1)
    low, high = np.exp(np.quantile(resampled, [0.025, 0.975]))
    return {"value": np.exp(logs.mean().median()), "low": low, "high": high, "trials": len(logs)}


def ratio(results: Results, of: dict[str, str], over: dict[str, str], where: dict[str, list[str]]) -> dict[str, float]:
    """A claim's statistic. `where` may list the models to use."""
    logs = log_ratios(results.trials, of["label"], over["label"])
    return median_ratio(logs[where.get("model", logs.columns)])


def draw_ratios(ax: Axes, results: Results, reference: str, rough: list[str]) -> None:
    """A panel with a row for each method: its error over the reference's on each model, and on the median model."""
    trials = results.trials
    labels = [label for label in trials["label"].unique() if label != reference]
    by_model = pd.DataFrame({label: np.exp(log_ratios(trials, label, reference).mean()) for label in labels})
    medians = np.exp(np.log(by_model).median()).sort_values(ascending=False)
    ratios = by_model[medians.index].to_numpy()
    rows = np.broadcast_to(np.arange(len(medians)), ratios.shape)
    is_rough = by_model.index.isin(rough)

    _draw_models(ax, ratios[~is_rough], rows[~is_rough] + 0.15, "Smooth model", "tab:blue")
    _draw_models(ax, ratios[is_rough], rows[is_rough] - 0.15, "Rough model", "tab:orange")
    ax.scatter(medians, rows[0], s=250, marker="|", linewidths=2.5, color="black", label="Median model")
    ax.axvline(1, color="grey", linewidth=1, zorder=0)
    ax.set_yticks(rows[0], medians.index)
    ax.set(xscale="log", xlim=SHOWN, xlabel=f"Error ÷ {reference}'s error (a triangle lies beyond the axis)")


def _draw_models(ax: Axes, ratios: np.ndarray, rows: np.ndarray, label: str, colour: str) -> None:
    is_left, is_right = ratios < SHOWN[0], ratios > SHOWN[1]
    is_shown = ~(is_left | is_right)
    ax.scatter(ratios[is_shown], rows[is_shown], s=16, color=colour, alpha=0.7, label=label)
    for is_beyond, edge, marker in (is_left, SHOWN[0], "<"), (is_right, SHOWN[1], ">"):
        ax.scatter(np.full(is_beyond.sum(), edge), rows[is_beyond], marker=marker, color=colour, clip_on=False)

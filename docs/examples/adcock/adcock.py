import numpy as np
import pandas as pd


def exponential(points):
    """The model of their Figure 5."""
    return np.exp(-points.mean(axis=1))


def instability(basis, design):
    """A metric: the reciprocal of the least singular value of √W·Φ/√M."""
    return np.sqrt(len(design)) / np.linalg.svd(design.matrix(basis), compute_uv=False)[-1]


def l2_error(predictor, test_points, test_values):
    """A metric: the error over the function's norm. The built-in `error` divides by its standard deviation."""
    return np.linalg.norm(predictor(test_points) - test_values) / np.linalg.norm(test_values)


def _ours(results, metric):
    """For each method and sample count: the mean of the metric's logarithm, its standard error and the trials."""
    trials = results.trials
    return np.log(trials[metric]).groupby([trials["label"], trials["n_samples"]]).agg(["mean", "sem", "count"])


def _theirs(published):
    table = pd.DataFrame(published, columns=["label", "n_samples", "geometric_mean", "sem"])
    return table.set_index(["label", "n_samples"])


def overlay(ax, results, metric, published):
    """A panel: our geometric means as curves, and theirs as black circles, each with two standard errors."""
    for label, rows in _ours(results, metric).groupby("label"):
        counts = rows.index.get_level_values("n_samples")
        low, high = np.exp(rows["mean"] - 2 * rows["sem"]), np.exp(rows["mean"] + 2 * rows["sem"])
        ax.plot(counts, np.exp(rows["mean"]), label=label, **results.styles[label])
        ax.fill_between(counts, low, high, color=results.styles[label]["color"], alpha=0.2, linewidth=0)
    theirs = _theirs(published)
    counts = theirs.index.get_level_values("n_samples")
    means, factor = theirs["geometric_mean"], np.exp(2 * theirs["sem"])
    bars = [means - means / factor, means * factor - means]
    ax.errorbar(counts, means, bars, fmt="ko", markersize=7, fillstyle="none", capsize=2, label="Adcock et al.")
    ax.set(xlabel="Samples M", xticks=counts.unique(), yscale="log")


def distance(results, metric, of, where, published):
    """A statistic: how far our value lies from theirs, in standard errors of the difference of the logarithms."""
    point = of["label"], where["n_samples"]
    ours, theirs = _ours(results, metric).loc[point], _theirs(published).loc[point]
    value = abs(ours["mean"] - np.log(theirs["geometric_mean"])) / np.hypot(ours["sem"], theirs["sem"])
    note = f"ours {np.exp(ours['mean']):.3g}, theirs {theirs['geometric_mean']:.3g}"
    return {"value": value, "low": value, "high": value, "trials": int(ours["count"]), "note": note}

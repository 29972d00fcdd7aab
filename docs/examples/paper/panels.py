import numpy as np


def spread(ax, results, n_samples):
    """A panel: the distribution of each method's error over the trials."""
    trials = results.trials[results.trials["n_samples"] == n_samples]
    for label, rows in trials.groupby("label"):
        shares = np.arange(1, len(rows) + 1) / len(rows)
        ax.plot(np.sort(rows["error"]), shares, label=label, **results.styles[label])
    ax.set(xlabel="Error", ylabel="Share of trials")

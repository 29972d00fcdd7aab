"""A sampler to compare with CSA."""

from scipy.stats import qmc


def halton(basis, n_samples, rng):
    """Evenly spread points from the inputs' own distribution."""
    return basis.quantiles(qmc.Halton(basis.dimension, seed=rng).random(n_samples))

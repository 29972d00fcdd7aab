"""Where to run a model whose basis is not known yet."""

import math
from typing import Any

import numpy as np
from scipy.stats import qmc

from ..basis import Basis, product_space
from ..basis.indices import largest_degree
from ..inputs.joint import as_inputs
from ..sampling import Design, induced
from ..validation import Seed, generator, integer
from . import discrete_grid
from .limits import check_size, check_support, within_tails

# So many points follow the inputs' own distribution, which suits peaks and fronts. The induced ones suit the high
# degrees that a large budget reaches.
_MC_RUNS, _MIN_MC_FRACTION, _MAX_MC_FRACTION = 90, 0.2, 0.5
_TERMS_PER_RUN, _MAX_TERMS = 3, 6000
_MAX_DEGREE = 20
_MAX_SOBOL_INPUTS = 24


def design(inputs: Any, n_samples: int, rng: Seed = None, *, extend: Design | None = None) -> Design:
    """Points at which to run a model for `fit`, with their weights. Unlike `sample`, it needs no basis.

    Up to half follow the inputs' own distribution, and the rest the induced measure of a total-degree basis that suits
    the budget. None lies beyond an input's 1e-6 quantiles.

    Parameters
    ----------
    inputs : dict, list or Correlated
        By name or in order: scipy distributions, lists of levels, constants or `Empirical` inputs.
    n_samples : int
        The number of new points.
    rng : int or numpy.random.Generator, optional
        The seed.
    extend : Design, optional
        An earlier design, whose points then come first in the result.

    Returns
    -------
    Design
        The points, shape (samples, dimension), and their weights.

    Raises
    ------
    ValueError
        If an input is not valid, if `extend` does not suit the inputs, or for over 100,000 runs.

    References
    ----------
    Cohen and Migliorati, "Optimal weighted least-squares methods", SMAI J. Comput. Math. 3 (2017).

    Examples
    --------
    >>> from scipy import stats
    >>> first = design([stats.lognorm(0.5), stats.uniform()], 20, rng=0)
    >>> np.array_equal(design([stats.lognorm(0.5), stats.uniform()], 10, rng=0, extend=first).points[:20], first.points)
    True
    """
    inputs = as_inputs(inputs)
    if extend is None:
        extend = Design(np.empty((0, len(inputs))))
    if not isinstance(extend, Design) or extend.points.shape[1] != len(inputs):
        raise ValueError(f"extend must be a csa.Design with {len(inputs)} input(s), such as csa.Design(points)")
    n_samples = integer("n_samples", n_samples, 1)
    n_total = n_samples + len(extend)
    check_size(inputs=len(inputs), runs=n_total)
    check_support(inputs, extend.points)
    varying = inputs.without_constants()
    n_terms = min(_TERMS_PER_RUN * n_total, _MAX_TERMS)
    basis = Basis(varying, largest_degree(varying.max_degrees, n_terms, _MAX_DEGREE))
    mc_fraction = max(min(_MAX_MC_FRACTION, _MC_RUNS / n_total), _MIN_MC_FRACTION)
    # The count enters the seed, so that extending with the same seed gives new points.
    stream = np.random.default_rng([int(generator(rng).integers(2**63)), len(extend)])
    if discrete_grid.is_small_grid(varying):
        new = discrete_grid.draw(basis, n_samples, mc_fraction, extend.points[:, inputs.varies], stream)
    else:
        new = _draw_mixture(basis, n_samples, mc_fraction, stream)
    points = np.vstack([extend.points, inputs.with_constants(new.points)])
    return Design(points, log_weights=np.append(extend.log_weights, new.log_weights))


def _draw_mixture(basis: Basis, n_samples: int, mc_fraction: float, rng: np.random.Generator) -> Design:
    """From the inputs' own distribution with probability `mc_fraction`, and otherwise from the induced measure."""
    space = product_space(basis)
    inputs = space.inputs
    # With many inputs or few runs, some pairs of Sobol coordinates nearly coincide, which would confound their inputs.
    use_sobol = basis.dimension <= min(_MAX_SOBOL_INPUTS, n_samples / 4)
    sobol = qmc.Sobol(basis.dimension + 1, seed=rng) if use_sobol else None
    batch_size = 2 ** max(6, min(n_samples.bit_length(), 13))
    # With like degrees of the discrete inputs side by side, Sobol points give each of their levels its share.
    is_finite = [bool(marginal.family.atoms) for marginal in inputs.values()]
    indices = basis.indices[np.lexsort((np.arange(len(basis)), *basis.indices.T[is_finite]))]
    kept = np.empty((0, basis.dimension))
    uncoupled = kept  # The same points before a copula moved them. Their weights carry over.
    n_drawn = 0
    while len(kept) < n_samples:
        cube = sobol.random(batch_size) if sobol else rng.random((batch_size, basis.dimension + 1))
        # The last coordinate picks a term. The first term is the constant, whose induced density is the inputs' own.
        terms = (np.maximum(cube[:, -1] - mc_fraction, 0) / (1 - mc_fraction) * len(basis)).astype(int)
        independent = induced.quantiles(space, indices[terms], cube[:, :-1])
        standard = inputs.correlate(independent, rng)
        inside = within_tails(inputs, independent) & within_tails(inputs, inputs.marginal_coordinates(standard))
        kept = np.vstack([kept, standard[inside]])
        uncoupled = np.vstack([uncoupled, independent[inside]])
        n_drawn += batch_size
    log_induced_part = math.log1p(-mc_fraction) - space.log_weights(uncoupled[:n_samples])
    log_densities = np.logaddexp(math.log(mc_fraction), log_induced_part)
    # With the share that was kept, the weights average 1, so that designs made at different times can be pooled.
    log_weights = math.log(len(kept) / n_drawn) - log_densities
    return Design(inputs.from_standard(kept[:n_samples]), log_weights=log_weights)

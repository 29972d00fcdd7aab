"""Where to run a model whose basis is not known yet."""

import math
from typing import Any

import numpy as np
from scipy.stats import qmc

from ..basis import Basis, space_of
from ..basis.indices import count_terms
from ..basis.spaces import ProductSpace
from ..inputs.joint import as_inputs
from ..sampling import Design, induced
from ..sampling.induced_tables import naming_inputs
from ..validation import Seed, generator, integer
from . import discrete_grid as combinations
from .diagnostics import check_support
from .limits import MAX_RUNS, check_inputs, within_tails

# So many points follow the inputs' own distribution, which suits peaks and fronts. The induced ones suit the high
# degrees that a large budget reaches.
_OWN_RUNS, _OWN_SHARES = 90, (0.2, 0.5)
_TERMS_PER_RUN = 3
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

    Examples
    --------
    >>> from scipy import stats
    >>> first = design([stats.lognorm(0.5), stats.uniform()], 20, rng=0)
    >>> np.array_equal(design([stats.lognorm(0.5), stats.uniform()], 10, rng=0, extend=first).points[:20], first.points)
    True
    """
    marginals = as_inputs(inputs)
    check_inputs(len(marginals))
    if extend is not None:
        if not isinstance(extend, Design) or extend.points.shape[1] != len(marginals):
            raise ValueError(f"extend must be a csa.Design with {len(marginals)} input(s), such as csa.Design(points)")
        check_support(marginals, extend.points)
    n_samples, n_kept = integer("n_samples", n_samples, 1), 0 if extend is None else len(extend)
    if n_samples + n_kept > MAX_RUNS:
        raise ValueError(f"a design may have at most {MAX_RUNS:,} runs, not {n_samples + n_kept:,}")
    terms = _TERMS_PER_RUN * min(n_samples + n_kept, 2000)
    varying = marginals.without_constants()
    degree = max(n for n in range(1, _MAX_DEGREE + 1) if n == 1 or count_terms(varying.max_degrees, n) <= terms)
    own = max(min(_OWN_SHARES[1], _OWN_RUNS / (n_samples + n_kept)), _OWN_SHARES[0])
    # The count enters the seed, so that extending with the same seed gives new points.
    seed = [int(generator(rng).integers(2**63)), n_kept]
    basis, stream = Basis(varying, degree), np.random.default_rng(seed)
    if combinations.are_few(varying):
        earlier = np.empty((0, len(varying))) if extend is None else extend.points[:, marginals.varies]
        new = combinations.draw(basis, n_samples, own, earlier, stream)
    else:
        with naming_inputs(varying):
            new = _draw(basis, n_samples, own, stream)
    new = Design(marginals.with_constants(new.points), log_weights=new.log_weights)
    if extend is None:
        return new
    return Design(np.vstack([extend.points, new.points]), log_weights=np.append(extend.log_weights, new.log_weights))


def _draw(basis: Basis, n_samples: int, own: float, rng: np.random.Generator) -> Design:
    space = space_of(basis)
    assert isinstance(space, ProductSpace)
    inputs = space.inputs
    # With many inputs or few runs, some pairs of Sobol coordinates nearly coincide, which would confound their inputs.
    even = basis.dimension <= min(_MAX_SOBOL_INPUTS, n_samples / 4)
    sobol = qmc.Sobol(basis.dimension + 1, seed=rng) if even else None
    kept, drawn, batch = np.empty((0, basis.dimension)), 0, 1 << max(6, min(n_samples.bit_length(), 13))
    uncoupled = kept  # The same points before a copula moved them. Their weights carry over.
    # With like degrees of the discrete inputs side by side, even points give each of their levels its share.
    is_finite = [bool(marginal.family.atoms) for marginal in inputs.values()]
    indices = basis.indices[np.lexsort((np.arange(len(basis)), *basis.indices.T[is_finite]))]
    while len(kept) < n_samples:
        cube = sobol.random(batch) if sobol else rng.random((batch, basis.dimension + 1))
        # The first term is the constant, whose induced density is the inputs' own.
        terms = (np.maximum(cube[:, -1] - own, 0) / (1 - own) * len(basis)).astype(int)
        independent = induced.quantiles(space, indices[terms], cube[:, :-1])
        standard = inputs.coupled(independent, rng)
        inside = within_tails(inputs, independent) & within_tails(inputs, inputs.marginal_coordinates(standard))
        kept, uncoupled = np.vstack([kept, standard[inside]]), np.vstack([uncoupled, independent[inside]])
        drawn += len(cube)
    # With the share that was kept, the weights average 1, so that designs made at different times can be pooled.
    log_densities = np.logaddexp(math.log(own), math.log1p(-own) - space.log_weights(uncoupled[:n_samples]))
    log_weights = math.log(len(kept) / drawn) - log_densities
    return Design(space.from_standard(kept[:n_samples]), log_weights=log_weights)

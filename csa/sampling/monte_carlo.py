"""Equally weighted points from the inputs' own distribution: random, a Latin hypercube, or a Sobol' sequence.

References
----------
M. D. McKay, R. J. Beckman and W. J. Conover, "A comparison of three methods for selecting values of input variables in
    the analysis of output from a computer code", Technometrics 21(2), 1979.
I. M. Sobol', "On the distribution of points in a cube and the approximate evaluation of integrals", USSR Comput. Math.
    Math. Phys. 7(4), 1967.
"""

import inspect
from typing import Any

import numpy as np
from scipy.stats import qmc

from ..basis import Basis, space_of
from ..basis.spaces import ProductSpace
from ..validation import Array
from .design import Design, Scheme

_SOBOL_BITS = 30


def monte_carlo(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """Independent points."""
    space = space_of(basis)
    return Design(space.from_standard(space.draw(n_samples, rng)))


def _engine(engine: Any, basis: Basis, rng: np.random.Generator, **options: Any) -> Any:
    keyword = "rng" if "rng" in inspect.signature(engine).parameters else "seed"  # scipy 1.15 renamed it.
    return engine(basis.dimension, **{keyword: rng}, **options)


def _design(basis: Basis, probabilities: Array) -> Design:
    if not isinstance(space_of(basis), ProductSpace):
        raise ValueError("lhs and sobol need independent inputs; on a ball or simplex choose from mc, csa")
    return Design(basis.quantiles(probabilities))


def latin_hypercube(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """One point in each of `n_samples` equally likely intervals of every input."""
    return _design(basis, _engine(qmc.LatinHypercube, basis, rng).random(n_samples))


def sobol(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """The start of a scrambled sequence. It is most even when `n_samples` is a power of two."""
    engine = _engine(qmc.Sobol, basis, rng, bits=_SOBOL_BITS)
    cube = engine.random_base2((n_samples - 1).bit_length())[:n_samples]
    return _design(basis, cube + 0.5 ** (_SOBOL_BITS + 1))  # The quantile at 0 could be infinite.


MONTE_CARLO = Scheme(draw=monte_carlo, nested=True, gaussian_radius=False, christoffel_weights=False)
LATIN_HYPERCUBE = Scheme(draw=latin_hypercube, nested=False, gaussian_radius=False, christoffel_weights=False)
SOBOL = Scheme(draw=sobol, nested=True, gaussian_radius=False, christoffel_weights=False)

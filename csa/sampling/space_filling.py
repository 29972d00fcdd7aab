"""Latin hypercube and Sobol' points from scipy, carried to the inputs' own distribution. The weights are equal."""

import inspect
from typing import Any

import numpy as np
from scipy.stats import qmc

from ..basis import Basis, space_of
from ..basis.spaces import ProductSpace
from ..validation import Array
from .design import Design
from .scheme import Scheme

_SOBOL_BITS = 30


def _engine(engine: Any, basis: Basis, rng: np.random.Generator, **options: Any) -> Any:
    keyword = "rng" if "rng" in inspect.signature(engine).parameters else "seed"  # scipy 1.15 renamed it.
    return engine(basis.dimension, **{keyword: rng}, **options)


def _design(basis: Basis, levels: Array) -> Design:
    if not isinstance(space_of(basis), ProductSpace):
        raise ValueError("lhs and sobol need independent inputs; on a ball or simplex choose from mc, csa")
    return Design(basis.quantiles(levels))


def latin_hypercube(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    return _design(basis, _engine(qmc.LatinHypercube, basis, rng).random(n_samples))


def sobol(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    """The start of a scrambled sequence. It is most even when `n_samples` is a power of two."""
    levels = _engine(qmc.Sobol, basis, rng, bits=_SOBOL_BITS).random_base2((n_samples - 1).bit_length())
    return _design(basis, levels[:n_samples] + 0.5 ** (_SOBOL_BITS + 1))  # A level of 0 would be an infinite point.


LATIN_HYPERCUBE = Scheme(draw=latin_hypercube, nested=False, gaussian_radius=False, christoffel_weights=False)
SOBOL = Scheme(draw=sobol, nested=True, gaussian_radius=False, christoffel_weights=False)

"""Induced sampling: the density w/(Nλ), a uniform mixture of the densities φᵢ²·w, for which R = I exactly."""

import numpy as np

from ..basis import Basis, space_of
from ..basis.spaces import ProductSpace
from ..inputs.marginal import Family
from ..validation import Array
from .design import Design, christoffel_design
from .induced_tables import induced_table, naming_inputs
from .scheme import Scheme


def draw(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    space = space_of(basis)
    if not isinstance(space, ProductSpace):
        raise ValueError("induced sampling needs independent inputs; on a ball or simplex choose from mc, csa")
    terms = rng.integers(len(basis), size=n_samples)
    with naming_inputs(space.inputs):
        standard = quantiles(space, basis.indices[terms], rng.random((basis.dimension, n_samples)).T)
    return christoffel_design(basis, standard)


def quantiles(space: ProductSpace, degrees: Array, levels: Array) -> Array:
    """Standard points whose coordinates are quantiles of φₖ²·w. All three arrays have shape (samples, dimension)."""
    standard = np.empty(levels.shape[::-1])
    groups: dict[tuple[Family, int], list[int]] = {}
    for axis, (marginal, degree) in enumerate(zip(space.marginals, space.degrees, strict=True)):
        groups.setdefault((marginal.family, degree), []).append(axis)
    for (family, degree), axes in groups.items():
        standard[axes] = induced_table(family, degree).quantiles(degrees.T[axes], levels.T[axes])
    return standard.T


SCHEME = Scheme(draw=draw, nested=True, gaussian_radius=False, christoffel_weights=True)

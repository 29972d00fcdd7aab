"""Induced sampling: the density w/(Nλ), a uniform mixture of the densities φᵢ²·w, for which R = I exactly."""

import numpy as np

from ..basis import Basis
from ..basis.spaces import ProductSpace
from ..inputs.marginal import Family
from .design import Design, christoffel_design
from .induced_tables import induced_table


def draw(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    space = basis._space
    if not isinstance(space, ProductSpace):
        raise ValueError("induced sampling needs independent inputs; on a ball or simplex choose from mc, csa")
    degrees = basis.indices[rng.integers(len(basis), size=n_samples)].T
    standard = rng.random(degrees.shape)
    groups: dict[tuple[Family, int], list[int]] = {}
    for axis, (marginal, degree) in enumerate(zip(space.marginals, space.degrees, strict=True)):
        groups.setdefault((marginal.family, degree), []).append(axis)
    for (family, degree), axes in groups.items():
        standard[axes] = induced_table(family, degree).quantiles(degrees[axes], standard[axes])
    return christoffel_design(basis, standard.T)

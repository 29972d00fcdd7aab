"""Monte Carlo: the inputs' own distribution, with equal weights."""

import numpy as np

from ..basis import Basis, space_of
from .design import Design
from .scheme import Scheme


def draw(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    space = space_of(basis)
    return Design(space.from_standard(space.draw(n_samples, rng)))


SCHEME = Scheme(draw=draw, nested=True, gaussian_radius=False, christoffel_weights=False)

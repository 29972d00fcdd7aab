"""Monte Carlo: the inputs' own distribution, with equal weights."""

import numpy as np

from ..basis import Basis
from .design import Design


def draw(basis: Basis, n_samples: int, rng: np.random.Generator) -> Design:
    return Design(basis._space.from_standard(basis._space.draw(n_samples, rng)))

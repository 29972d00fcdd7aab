"""What a sampling scheme declares about itself, so that no other code needs to know one by name."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..basis import Basis
from .design import Design

Sampler = Callable[[Basis, int, np.random.Generator], Design | ArrayLike]


@dataclass(frozen=True, kw_only=True)
class Scheme:
    """A way to draw designs. To add one, declare it as `SCHEME` in its own module and list it in `SCHEMES`.

    Attributes
    ----------
    draw : (basis, n_samples, rng) -> Design
    nested : the first M rows of a larger design are a valid design of M points.
    gaussian_radius : normal inputs are drawn within the radius that the paper gives.
    christoffel_weights : the weights are W = Nλ, a function of the basis and the points alone.
    chebyshev_weights : the weights of bounded inputs hold their density, which the paper prints without its constant.
    """

    draw: Callable[[Basis, int, np.random.Generator], Design]
    nested: bool
    gaussian_radius: bool
    christoffel_weights: bool
    chebyshev_weights: bool = False

"""The paper's elliptic problem: −(a·u')' = 1 on (0, 1), with u(0) = u(1) = 0 and a log-diffusivity that is random.

We collocate the first-order form, u' = (C − x)/a, at the Chebyshev points of the elements [0, ½] and [½, 1].
Eliminating the interior values and the constant C from those equations leaves

    u(½) = (L₀·R₁ + L₁·R₀) / (L₀ + R₀),    Lₖ and Rₖ = Σ wᵢ·|xᵢ − ½|ᵏ / a(xᵢ) over the left and right element,

where w is the last row of the inverse differentiation matrix (the Clenshaw-Curtis weights). Every term is positive,
so no digits cancel. Collocating the second-order form loses three digits at a = 1, and all at a contrast of 1e16.

References
----------
R. G. Ghanem and P. D. Spanos, "Stochastic Finite Elements: A Spectral Approach", Springer, 1991.
L. N. Trefethen, "Spectral Methods in MATLAB", SIAM, 2000.
"""

import warnings
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy import fft, linalg, special
from scipy.interpolate import BarycentricInterpolator

from ..validation import AccuracyWarning, Array, choice, integer, number, point_array

MIN_CORRELATION_LENGTH = 0.005
_RESOLVED = 1e-14  # Smaller eigenvalues, relative to the first, are rounding noise.
_EPS = np.finfo(float).eps
_POINTS_AT_ONCE = 500
_SIGNS = {"positive": 1.0, "negative": -1.0}


@lru_cache(maxsize=16)
def karhunen_loeve(correlation_length: float) -> tuple[Array, BarycentricInterpolator]:
    """The eigenpairs of exp(−(x − x′)²/l²) on [0, 1] that rounding leaves meaningful, by Nyström's method.

    Each eigenfunction is positive at x = 0. It is interpolated from the Gauss points, which does not amplify rounding.
    """
    roots, weights = special.roots_legendre(32 + int(7 / correlation_length))
    nodes = (roots + 1) / 2
    root_weights = np.sqrt(weights / 2)
    covariance = np.exp(-(((nodes[:, None] - nodes) / correlation_length) ** 2))
    eigenvalues, vectors = linalg.eigh(root_weights[:, None] * covariance * root_weights)
    kept = np.flatnonzero(eigenvalues > _RESOLVED * eigenvalues[-1])[::-1]
    barycentric_weights = (-1.0) ** np.arange(len(roots)) * np.sqrt((1 - roots**2) * weights)
    values = vectors[:, kept] / root_weights[:, None]
    signs = np.sign(BarycentricInterpolator(nodes, values, wi=barycentric_weights)(0.0))
    return eigenvalues[kept], BarycentricInterpolator(nodes, values * signs, wi=barycentric_weights)


@lru_cache(maxsize=32)
def _element(resolution: int) -> tuple[Array, Array]:
    """Distances from x = ½ of one element's Chebyshev points, and the weights w."""
    moments = np.zeros(resolution + 1)
    moments[::2] = 2 / (1 - np.arange(0, resolution + 1, 2.0) ** 2)
    weights = fft.dct(moments, type=1) / (4 * resolution)
    weights[[0, -1]] /= 2
    return np.sin(np.pi * np.arange(resolution + 1) / (2 * resolution)) ** 2 / 2, weights


@lru_cache(maxsize=32)
def _scaled_modes(correlation_length: float, dimension: int, resolution: int) -> Array:
    """√γₖ·φₖ at the points of both elements, shape (modes, 2·(resolution + 1))."""
    eigenvalues, eigenfunctions = karhunen_loeve(correlation_length)
    distances = _element(resolution)[0]
    modes = eigenfunctions(np.concatenate([0.5 - distances, 0.5 + distances])) * np.sqrt(eigenvalues)
    return np.ascontiguousarray(modes[:, :dimension].T)


@dataclass(frozen=True)
class Diffusion:
    """The paper's diffusion problem: z ↦ u(½), where −(a·u′)′ = 1 on (0, 1) and u(0) = u(1) = 0.

    The diffusivity is a Karhunen-Loève expansion, log a = mean + sigma·Σ √γₖ·φₖ(x)·zₖ. The first-order form is
    collocated at Chebyshev points on two elements. That keeps full relative accuracy at contrasts where collocation of
    the second-order form is wrong in every digit, such as z = (100, 20).

    Parameters
    ----------
    dimension : int
        The number of inputs zₖ.
    sigma : float
        The strength of the random field log a.
    correlation_length : float
        Its correlation length, at least 0.005.
    mean : float
        Its mean.
    mode_sign : str
        The sign of every φₖ(0), "positive" or "negative".
    resolution : int
        The degree with which each point starts. It doubles until the value settles to rounding.
    max_resolution : int
        The highest such degree.

    Raises
    ------
    ValueError
        For a parameter out of range; and on a call, for a point that needs more than `max_resolution`.

    Examples
    --------
    >>> Diffusion(dimension=2, sigma=1.0)([[0.5, -0.25]]).round(12)
    array([0.09708776])
    """

    dimension: int = 2
    sigma: float = 1.0
    correlation_length: float = 0.1
    mean: float = 0.1
    mode_sign: str = "positive"
    resolution: int = 32
    max_resolution: int = 8192

    def __post_init__(self) -> None:
        integer("dimension", self.dimension, 1)
        number("sigma", self.sigma, minimum=0)
        number("correlation_length", self.correlation_length, minimum=MIN_CORRELATION_LENGTH)
        number("mean", self.mean)
        choice("mode_sign", self.mode_sign, _SIGNS)
        integer("max_resolution", self.max_resolution, 2 * integer("resolution", self.resolution, 4))
        resolved = len(karhunen_loeve(self.correlation_length)[0])
        if self.dimension > resolved:
            message = (
                f"at correlation_length={self.correlation_length:g} only {resolved} Karhunen-Loève eigenvalues "
                "stand above rounding, so the later inputs have no effect"
            )
            warnings.warn(message, AccuracyWarning, stacklevel=3)

    @property
    def eigenvalues(self) -> Array:
        """γₖ, shape (dimension,)."""
        values = karhunen_loeve(self.correlation_length)[0][: self.dimension]
        return np.pad(values, (0, self.dimension - len(values)))

    def __call__(self, points: ArrayLike) -> Array:
        """u(½), shape (samples,), at points of shape (samples, dimension)."""
        return self._solve(points)[0]

    def error_estimate(self, points: ArrayLike) -> Array:
        """How far each value may be off, shape (samples,): its change in the last refinement, or at least rounding."""
        return self._solve(points)[1]

    def _solve(self, points: ArrayLike) -> Array:
        array = point_array(points, self.dimension)
        blocks = [
            self._refine(array[first : first + _POINTS_AT_ONCE]) for first in range(0, len(array), _POINTS_AT_ONCE)
        ]
        return np.hstack([np.empty((2, 0)), *blocks])

    def _refine(self, points: Array) -> Array:
        resolution = self.resolution
        pending = np.arange(len(points))
        values = self._collocate(points, resolution)[0]
        errors = np.zeros(len(points))
        while len(pending):
            resolution *= 2
            if resolution > self.max_resolution:
                raise ValueError(
                    f"u(1/2) at {points[pending[0]].tolist()} is not resolved with "
                    f"max_resolution={self.max_resolution}; raise it"
                )
            finer, contrast = self._collocate(points[pending], resolution)
            errors[pending] = np.maximum(np.abs(finer - values[pending]), _EPS * finer)
            values[pending] = finer
            # Rounding in log a is relative to its size, and exp turns that into a relative error of u.
            pending = pending[errors[pending] > 20 * _EPS * (1 + contrast) * finer]
        return np.array([values, errors])

    def _collocate(self, points: Array, resolution: int) -> tuple[Array, Array]:
        """u(½), and the largest |log a − mean|."""
        modes = _scaled_modes(self.correlation_length, self.dimension, resolution)
        distances, weights = _element(resolution)
        with np.errstate(all="ignore"):
            field = (_SIGNS[self.mode_sign] * self.sigma * points[:, : len(modes)]) @ modes
            compliance = np.exp(-field).reshape(len(points), 2, -1) * weights
            left, right = compliance.sum(axis=2).T
            left_moment, right_moment = (compliance * distances).sum(axis=2).T
            total = left + right
            values = (left / total * right_moment + right / total * left_moment) * np.exp(-self.mean)
        contrast = np.abs(field).max(axis=1)
        out_of_range = ~((contrast < 350) & (values > 1e-290) & np.isfinite(values))
        if out_of_range.any():
            raise ValueError(f"the diffusivity at {points[out_of_range][0].tolist()} spans more than floats can hold")
        return values, contrast

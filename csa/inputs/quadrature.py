"""Composite Gauss rules, and recurrence coefficients of a discretised measure."""

from functools import cache

import numpy as np
from scipy import special

from ..validation import Array

_RESCALE_ABOVE = 1e40


@cache
def _unit_rule(order: int) -> tuple[Array, Array]:
    nodes, weights = special.roots_legendre(order)
    return (nodes + 1) / 2, weights / 2


def panel_rule(edges: Array, order: int) -> tuple[Array, Array]:
    """Gauss-Legendre nodes and weights, `order` of them between each pair of neighbouring edges."""
    nodes, weights = _unit_rule(order)
    widths = np.diff(edges)[:, None]
    return (edges[:-1, None] + widths * nodes).ravel(), (widths * weights).ravel()


def stieltjes(nodes: Array, log_weights: Array, degree: int, symmetric: bool = False) -> tuple[Array, Array]:
    """Recurrence coefficients of the measure Σ wᵢδ(tᵢ), or with `symmetric` of it plus its mirror image.

    Each node carries φₖ√w as a value of modest size times its own scale, because in a tail w underflows and φₖ
    overflows while their product matters. The procedure is stable while the nodes far outnumber the degree.
    """
    a, b = np.zeros(degree + 1), np.zeros(degree + 1)
    log_scale = log_weights - special.logsumexp(log_weights)
    previous, current = np.zeros_like(nodes), np.ones_like(nodes)
    scale = np.exp(log_scale)
    for k in range(degree + 1):
        if not symmetric:
            mass = current**2 * scale
            a[k] = np.sum(nodes * mass) / np.sum(mass)
        if k == degree:
            break
        following = (nodes - a[k]) * current - b[k] * previous
        b[k + 1] = np.sqrt(np.sum(following**2 * scale))
        previous, current = current, following / b[k + 1]
        if np.abs(current).max() > _RESCALE_ABOVE:
            size = np.hypot(previous, current)
            previous, current, log_scale = previous / size, current / size, log_scale + 2 * np.log(size)
            scale = np.exp(log_scale)
    return a, b
